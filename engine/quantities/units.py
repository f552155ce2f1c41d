"""Units as engineers write them. Values are held in kN, m and rad.

pint's parser misreads many of these spellings and is slow to import, so it only checks this table, in the tests.
"""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from ..model.errors import Unreadable, quoted
from ..model.text import Text

NO_UNIT = ("", "-", "–", "1")

_KILOPOND = 9.80665e-3

# spelling → (what it measures, size, pint's name)
_ATOMS: dict[str, tuple[str, float, str]] = {
    "mm": ("length", 1e-3, "millimeter"),
    "cm": ("length", 1e-2, "centimeter"),
    "dm": ("length", 1e-1, "decimeter"),
    "m": ("length", 1.0, "meter"),
    "lfm": ("length", 1.0, "meter"),
    "N": ("force", 1e-3, "newton"),
    "kN": ("force", 1.0, "kilonewton"),
    "MN": ("force", 1e3, "meganewton"),
    "kp": ("force", _KILOPOND, "kilogram_force"),
    "Mp": ("force", 1e3 * _KILOPOND, "metric_ton_force"),
    "Pa": ("pressure", 1e-3, "pascal"),
    "kPa": ("pressure", 1.0, "kilopascal"),
    "MPa": ("pressure", 1e3, "megapascal"),
    "GPa": ("pressure", 1e6, "gigapascal"),
    "°": ("angle", math.pi / 180, "degree"),
    "deg": ("angle", math.pi / 180, "degree"),
    "Grad": ("angle", math.pi / 180, "degree"),
    "rad": ("angle", 1.0, "radian"),
    "K": ("temperature", 1.0, "kelvin"),
    "%": ("ratio", 1e-2, "percent"),
    "‰": ("ratio", 1e-3, "permille"),
}
# Case is forgiven where no other unit could be meant; "mN", "mp" and "mPa" are not guessed.
_ANY_CASE = {"kn": "kN", "n": "N", "mm": "mm", "cm": "cm", "m": "m", "kpa": "kPa", "grad": "Grad"}
_SPELLINGS = {"qm": "m2", "qcm": "cm2", "qmm": "mm2", "cbm": "m3", "Mpa": "MPa", "mpa": "MPa", "MPA": "MPa"}
_MOMENT = re.compile(r"^([kK][nN]|MN|N|kp|Mp)(mm|cm|m|(?<=KN)M)(\d?)$")
_FACTOR = re.compile(r"([^\d^]+)\^?([2-4])?")


@dataclass(frozen=True, slots=True)
class Unit:
    scale: float
    kind: tuple[int, int, int, int, int]
    """Powers of force, length above and below the line, angle and temperature: kNm/m is not kN."""
    factors: tuple[tuple[str, int], ...]
    """pint's names with their powers."""

    def measures_like(self, other: Unit) -> bool:
        return self.kind == other.kind or (self._is_ratio() and other._is_ratio())

    def _is_ratio(self) -> bool:
        force, above, below, angle, temperature = self.kind
        return above == below and not (force or angle or temperature)


@lru_cache(maxsize=512)
def read_unit(text: str) -> Unit:
    """`N/mm2`, `MN/m²`, `kNm/m`, `kN·m`; an empty text or a dash is a pure number."""
    plain = unicodedata.normalize("NFKC", text.replace("º", "°")).strip().replace("**", "^")
    if text.strip() in NO_UNIT:
        return Unit(1.0, (0, 0, 0, 0, 0), ())
    scale, factors = 1.0, []
    force = above = below = angle = temperature = 0
    for index, side in enumerate(plain.split("/")):
        sign = -1 if index else 1
        for atom, power in [] if side.strip() == "1" and not index and "/" in plain else _atoms(side, text):
            measure, size, pint_name = _ATOMS[atom]
            scale *= size ** (sign * power)
            factors.append((pint_name, sign * power))
            if measure in ("force", "pressure"):
                force += sign * power
            if measure in ("length", "pressure"):
                lengths = sign * power * (1 if measure == "length" else -2)
                above, below = above + max(lengths, 0), below + max(-lengths, 0)
            angle += sign * power * (measure == "angle")
            temperature += sign * power * (measure == "temperature")
    if sum(abs(power) for name, power in factors if name in ("percent", "permille")) > 1:
        raise _unknown(text)
    return Unit(scale, (force, above, below, angle, temperature), tuple(factors))


def is_unit(text: str) -> bool:
    try:
        read_unit(text)
    except Unreadable:
        return False
    return True


def _atoms(side: str, whole: str) -> list[tuple[str, int]]:
    found = []
    words = [_SPELLINGS.get(word, word) for word in re.split(r"[\s·⋅*]+", side.strip())]
    for word in " ".join(_MOMENT.sub(r"\1 \2\3", joined) for joined in words).split(" "):
        match = _FACTOR.fullmatch(word)
        atom = match and (match[1] if match[1] in _ATOMS else _ANY_CASE.get(match[1].lower()))
        if not match or not atom or len(whole) > 40:
            raise _unknown(whole)
        found.append((atom, int(match[2] or 1)))
    return found


def _unknown(text: str) -> Unreadable:
    return Unreadable(
        Text("Die Einheit {unit} ist unbekannt.", "The unit {unit} is unknown.").format(unit=quoted(text)),
        Text("Schreiben Sie etwa mm, kN/m oder N/mm².", "Write, for instance, mm, kN/m or N/mm²."),
    )
