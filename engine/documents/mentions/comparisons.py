"""Finds the printed comparisons and verdicts that their own numbers contradict."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...model.errors import Unreadable
from ...quantities.units import read_unit
from ..layout.passage import Passage
from ..wording import Language, pattern
from .mention import Mention

_TAKES_OTHER = re.compile(r"→|⇒|maßg|also|daher|angesetzt|gew(?:\.|ählt)|begrenzt")


class Contradiction(NamedTuple):
    left: Mention
    right: Mention | None
    """None for a utilisation above 1 that is printed as passed."""
    is_false: bool
    """Else the comparison is true, but shows that the check fails."""


def contradictions(
    mentions: Sequence[Mention], following: Passage | None, language: Language
) -> Iterator[Contradiction]:
    """Of one passage. A verdict may stand on the next line."""
    for mention in mentions:
        if mention.substituted:
            continue
        rest = mention.passage.text[mention.token.end :]
        words = rest if following is None or re.search(r"\d", following.text) else f"{rest} {following.text}"
        if pattern(*language.failed).search(words):
            continue
        passed = bool(pattern(*language.passed).search(words))
        left = mention.partner
        if left is None:
            compared = any(other.partner is mention for other in mentions)
            if passed and not compared and _is_utilisation(mention, language) and _exceeds_one(mention):
                yield Contradiction(mention, None, False)
            continue
        excess = _excess(left, mention)
        demand_first = _is_demand(left, language) and not _is_demand(mention, language)
        resistance_first = _is(left, language.resistances) and not _is(left, language.demands)
        if excess and (excess > 0) == (mention.relation in "<≤"):
            # `Φ = 0,95 ≤ 0,9` states a cap, and no comparison.
            is_check = demand_first or resistance_first or _has_force(mention)
            if (passed and is_check) or (is_check and not _TAKES_OTHER.search(rest)):
                yield Contradiction(left, mention, True)
        elif passed and excess:
            against_resistance = _is(mention, language.resistances) or _is_utilisation(left, language)
            if (excess > 0 and demand_first and against_resistance) or (
                excess < 0 and resistance_first and _is_demand(mention, language) and not _is(left, ("min",))
            ):
                yield Contradiction(left, mention, False)


def _is(mention: Mention, forms: Sequence[str]) -> bool:
    return bool(pattern(*forms).search(" ".join((*mention.symbols, *mention.header)) or mention.label[-30:]))


def _is_demand(mention: Mention, language: Language) -> bool:
    return _is(mention, language.demands) and not _is(mention, ("min|inf",))


def _is_utilisation(mention: Mention, language: Language) -> bool:
    return mention.unit in ("", "-", "%") and _is(mention, language.utilisation) and not mention.relation


def _exceeds_one(mention: Mention) -> bool:
    if mention.unit == "%":
        return mention.value > 100
    # Without its sign, a percentage above 200 is rather a figure of the next column.
    return 100 < mention.value < 200 or 1 < mention.value <= 5


def _has_force(mention: Mention) -> bool:
    return read_unit(mention.unit).kind[0] > 0


def _excess(left: Mention, right: Mention) -> float:
    """By how much the left is greater. 0 if rounding may explain it, or if the two cannot be compared."""
    try:
        units = [read_unit(side.unit) for side in (left, right)]
    except Unreadable:
        return 0.0
    if not units[0].measures_like(units[1]) or len(left.token.readings) + len(right.token.readings) > 2:
        return 0.0
    first, second = (abs(side.value) * unit.scale for side, unit in zip((left, right), units, strict=True))
    coarser = max(left.last_digit * units[0].scale, right.last_digit * units[1].scale * (right.value != 1))
    # A unit that only one side prints may not be the other's.
    if not second or (not (left.token.unit and right.token.unit) and not 0.12 < first / second < 8):
        return 0.0
    return first - second if abs(first - second) > 0.51 * coarser else 0.0
