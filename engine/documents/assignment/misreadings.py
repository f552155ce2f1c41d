"""Tells the printed results that look misread from those that look wrong."""

from __future__ import annotations

import math
from collections.abc import Mapping

from .candidates import Candidate
from .trial import Trial

_GROSS = 4.0
"""No slip in a formula or a table changes a result by such a factor, but a neighbouring column does."""


def misread(trial: Trial, placed: Mapping[str, Candidate]) -> dict[str, Candidate]:
    """The wrong figures that have their name only from a column or a heading, where that name is in doubt."""
    wrong = {
        name: one
        for name, one in placed.items()
        if one.mention and trial.number(name) is not None and not trial.follows(one, name, placed)
        if name not in trial.lexicon.words.totals
    }
    unnamed = {name: one for name, one in wrong.items() if one.mention and not one.mention.symbols}
    gross = [one for name, one in unnamed.items() if _is_gross(one, trial.number(name))]
    # Two figures of a row cannot both be one input.
    gross += [one for name, one in unnamed.items() if name in trial.inputs and _is_beside(one, trial.inputs[name])]
    tables = {one.passage.table for one in gross if one.passage.table}
    return {name: one for name, one in unnamed.items() if one in gross or one.passage.table in tables}


def _is_beside(one: Candidate, other: Candidate) -> bool:
    return one.passage is other.passage and one.mention is not other.mention


def _is_gross(one: Candidate, true: float | None) -> bool:
    """A slip by a power of ten is a common mistake."""
    if not (true and math.isfinite(true) and one.value and isinstance(one.value, float)):
        return False
    powers = abs(math.log10(abs(one.value / true)))
    return powers > math.log10(_GROSS) and abs(powers - round(powers)) > 0.01
