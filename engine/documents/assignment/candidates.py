"""A value that a document may state, before the rest of its position has been weighed."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from enum import IntEnum

from ...model.errors import NOWHERE, Place
from ...model.project import Claim
from ...model.text import Text
from ...model.vocabulary import Value, Variable
from ...quantities.units import read_unit
from ..layout.passage import Passage
from ..mentions.mention import Mention

FIRM = 1.9
"""With less evidence than this, a figure may confirm a value but cannot be called wrong."""


class Rank(IntEnum):
    """Where a value comes from. Of several for one input, only those of the highest rank count."""

    IMPLIED = 0
    OPERAND = 1
    LOOSE = 2
    GENERAL = 3
    SLAB = 4
    CHAPTER = 5
    LIKE = 6
    OWN = 7
    TITLE = 8


LOOSELY_WORDED = Text("Der Wortlaut lässt eine andere Bedeutung zu.", "The wording allows another meaning.")
SUBSTITUTED = Text(
    "Aus einer Formel mit eingesetzten Zahlen entnommen.", "Taken from a formula with its numbers put in."
)
NO_SECTION = Text("Die Stelle ist nicht genannt und wurde erschlossen.", "The section is not named, and was inferred.")
IMPLIED = Text("Nicht genannt, sondern aus dieser Angabe gefolgert.", "Not stated, but inferred from these words.")
FROM_ELSEWHERE = Text("Steht außerhalb dieser Position.", "Stands outside this position.")
AS_PRINTED = Text(
    "Das Dokument leitet diesen Wert her, aber eine Angabe dazu wurde nicht gefunden.",
    "The document derives this value, but something that it needs was not found.",
)
BY_FIT = Text(
    "Nicht benannt; zugeordnet, weil die Ergebnisse dazu passen.", "Not named; assigned because the results fit."
)
PRESUMED = Text(
    "Nicht genannt. Angenommen, um die Zahlen prüfen zu können.",
    "Not stated. Presumed, so that the figures can be judged.",
)
HARMLESS = Text(
    "Nicht genannt. Angenommen ist, was zu den Zahlen passt; die Nachweise gelingen in jedem Fall.",
    "Not stated. What fits the figures is presumed; the checks hold in every case.",
)
SUSPECT = Text(
    "Diese Zeile nennt vielleicht einen anderen Wert. Angenommen ist der übliche.",
    "This line may give another value. The usual one is presumed.",
)
ADDED_UP = Text("Aus den genannten Lasten zusammengezählt.", "Added up from the loads that are named.")
PER_METRE = Text("Gesamtwert, durch die Länge geteilt.", "A total, divided by the length.")
DISPUTED = Text("Das Dokument nennt mehrere Werte.", "The document gives several values.")


@dataclass(frozen=True, slots=True, eq=False)
class Candidate:
    names: tuple[str, ...]
    """More than one if the section, the check or the symbol leaves a choice."""
    value: Value
    text: str
    passage: Passage
    start: int
    end: int
    rank: Rank = Rank.OWN
    score: float = FIRM
    doubt: Text | None = None
    presumed: bool = False
    """No pass may rest on it."""
    last_digit: float = 0.0
    unit: str = ""
    mention: Mention | None = None
    likely: tuple[str, ...] = ()
    """Those of the names that the lines before suggest."""
    for_all: bool = False
    """The document says that it holds for each of the names."""
    is_total: bool = False
    """It is for the member's whole length, and the variable is per metre."""
    by_symbol: bool = False
    whole: Candidate | None = None
    """The designation that it is a part of."""

    @property
    def name(self) -> str:
        return self.names[0]

    def named(self, name: str) -> Candidate:
        return replace(self, names=(name,), likely=())

    def agrees_with(self, other: Candidate) -> bool:
        """One may be the other rounded."""
        if isinstance(self.value, float) and isinstance(other.value, float):
            return abs(self.value - other.value) <= 0.5001 * max(self.last_digit, other.last_digit)
        return self.value == other.value

    def claim(self, place: Place = NOWHERE) -> Claim:
        return Claim(self.name, self.value, self.text, self.last_digit, self.unit, place)


def shown_unit(unit: str) -> str:
    return re.sub(r"\^?([234])", lambda power: "²³⁴"[int(power[1]) - 2], unit).strip("-")


def figure_text(value: float, last_digit: float, unit: str, mark: str) -> str:
    decimals = len(f"{last_digit:.12f}".rstrip("0").partition(".")[2])
    shown = shown_unit(unit)
    return f"{f'{value:.{decimals}f}'.replace('.', mark)}{'' if shown == '°' else ' '}{shown}".strip()


def sign_of(mention: Mention, variable: Variable) -> int:
    """Programs print compression and suction as negative, where the rules know only their size."""
    is_size = read_unit(variable.unit).kind[0] > 0 and -1.0 not in variable.range
    return -1 if mention.negative and not is_size else 1


def candidate_for(mention: Mention, variables: tuple[Variable, ...], unit: str, mark: str) -> Candidate:
    """Of `1.200`, the reading inside the variable's range; else that by the document's decimal mark."""
    token, variable = mention.token, variables[0]
    scale, sign = read_unit(unit).scale, sign_of(mention, variable)
    fitting = (
        r for bounds in (variable.usual, variable.range) if bounds for r in token.readings if r.value * scale in bounds
    )
    reading = next(fitting, token.readings[0])
    return Candidate(
        tuple(variable.name for variable in variables),
        sign * reading.value * scale + 0.0,
        figure_text(sign * reading.value, min(reading.last_digit, 1), unit, mark),
        mention.passage,
        token.start,
        token.end,
        last_digit=min(reading.last_digit, 1) * scale,
        unit=shown_unit(unit),
        mention=mention,
        is_total=not read_unit(unit).measures_like(read_unit(variable.unit)),
    )


def with_amount(one: Candidate, value: float, last_digit: float, variable: Variable, mark: str) -> Candidate:
    """A figure that was worked out from printed ones, in the variable's own unit."""
    step = 10.0 ** int(f"{last_digit / variable.scale:e}".partition("e")[2]) if last_digit else 0.01
    text = figure_text(value / variable.scale, step, variable.unit, mark)
    return replace(one, value=value, text=text, last_digit=last_digit, unit=variable.unit, is_total=False)


def text_for(value: Value) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)
