"""Finds the loads that no word or unit names, by the printed forces that they combine to."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations, product, takewhile
from typing import NamedTuple

from ...quantities.units import read_unit
from ..mentions.mention import Mention
from .candidates import Candidate, Rank
from .load import DESIGN, FORCE, LINE_LOAD, PERMANENT, VARIABLE, Load
from .load_lists import label_of
from .trial import Trial

_MOST_FIGURES = 30
_MOST_PARTS = 6
_PROBES = ((100.0, 30.0), (110.0, 30.0), (100.0, 40.0))


class _Combination(NamedTuple):
    """A printed force, and how the rules make it of the two loads."""

    force: float
    last_digit: float
    permanent: float
    variable: float
    rest: float

    def is_of(self, first: Mention, second: Mention, scale: float) -> bool:
        combined = (self.permanent * first.value + self.variable * second.value) * scale + self.rest
        rounding = (self.permanent * first.last_digit + self.variable * second.last_digit) * scale + self.last_digit
        return abs(combined - self.force) < 0.51 * rounding


def printed_forces(trial: Trial, results: Sequence[Candidate]) -> list[tuple[Candidate, str]]:
    """With each name that they may have."""
    lexicon = trial.lexicon
    permanent = "".join(names.permanent for names in lexicon.words.loads[:1])
    bases = [base for base, sources in lexicon.words.derived_from.items() if permanent in sources]
    return [(one, name) for one in results for name in one.names if name.partition(".")[0] in bases]


def forces_given(trial: Trial, believed: Mapping[str, float], forces: Sequence[tuple[Candidate, str]]) -> int:
    """How many of them follow from the loads as the document has them."""
    changed = {
        name: replace(trial.inputs[name], value=value) for name, value in believed.items() if name in trial.inputs
    }
    theirs = trial.with_inputs(changed)
    return len({one for one, name in forces if theirs.agrees(one, name)})


def lists_that_fit(
    trial: Trial, forces: Sequence[tuple[Candidate, str]], unnamed: Sequence[Mention], loads: Sequence[Load]
) -> Iterator[list[Load]]:
    """Each has two sums that give a printed force, and the parts that add up to them, if there are any."""
    known = {load.mention: load for load in loads if not load.term}
    in_order = sorted({*unnamed, *known}, key=lambda one: (one.passage.content.origins[0].line, one.token.start))
    figures = [one for one in in_order if _may_be_load(one, known.get(one))][:_MOST_FIGURES]
    length, found = trial.number(trial.lexicon.words.per_length), list(_combinations(trial, forces))
    units = {"kN/m": 1.0} | ({"kN": 1 / length} if length else {})
    for (first, second), (unit, scale) in product(_pairs(figures, known), units.items()):
        is_unit = all(not one.unit or read_unit(one.unit).kind == read_unit(unit).kind for one in (first, second))
        if is_unit and any(combination.is_of(first, second, scale) for combination in found):
            others = [one for one in figures if one not in (first, second)]
            permanent = _parts(first, [one for one in others if _action(known.get(one)) != VARIABLE])
            rest = [one for one in others if one not in permanent and _action(known.get(one)) != PERMANENT]
            # Of two equal parts, the force may have lost one.
            if len(permanent) > 1 or first not in known or not known[first].is_part:
                yield [
                    *_listed(first, permanent, PERMANENT, unit, loads),
                    *_listed(second, _parts(second, rest), VARIABLE, unit, loads),
                ]


def _listed(total: Mention, parts: Sequence[Mention], action: str, unit: str, known: Sequence[Load]) -> Iterator[Load]:
    """Where no parts add up to it, those that were read before it stay, if they leave room for others."""
    earlier = takewhile(lambda load: load.mention is not total, known)
    kept = [load for load in earlier if load.is_part and (load.action, load.unit) == (action, unit)]
    closes = bool(total.passage.table) and all(load.mention.passage.table == total.passage.table for load in kept)
    if not parts and (closes or sum(load.amount for load in kept) < total.value):
        yield from kept
    yield from (Load(part, unit, label_of(part), action, is_part=True) for part in parts)
    yield Load(total, unit, label_of(total), action, by_symbol=True, is_sum=True)


def _action(load: Load | None) -> str:
    return load.action if load else ""


def _may_be_load(mention: Mention, load: Load | None) -> bool:
    is_force = read_unit(mention.unit).kind in (FORCE, LINE_LOAD) and read_unit(mention.unit).scale == 1
    is_bare = not mention.unit and mention.last_digit < 1 and mention.value > 1
    return (is_force or is_bare) and mention.value > 0 and _action(load) != DESIGN


def _pairs(figures: Sequence[Mention], known: Mapping[Mention, Load]) -> Iterator[tuple[Mention, Mention]]:
    """Neighbours, and loads that are known to be of the two actions. Any two figures might fit by chance."""
    for (at, first), (later, second) in combinations(enumerate(figures), 2):
        actions = (_action(known.get(first)), _action(known.get(second)))
        if actions == (PERMANENT, VARIABLE) or (later == at + 1 and actions[0] != VARIABLE):
            yield first, second


def _combinations(trial: Trial, forces: Sequence[tuple[Candidate, str]]) -> Iterator[_Combination]:
    names, sample = trial.lexicon.words.loads[0], replace(forces[0][0], rank=Rank.OWN, presumed=False)
    probes = [
        trial.with_inputs({name: replace(sample.named(name), value=value) for name, value in loads})
        for loads in (zip((names.permanent, names.variable), probe, strict=True) for probe in _PROBES)
    ]
    for one, name in forces:
        base, *others = (probe.number(name) for probe in probes)
        if isinstance(one.value, float) and base is not None:
            permanent, variable = (((other or 0.0) - base) / 10 for other in others)
            rest = base - permanent * _PROBES[0][0] - variable * _PROBES[0][1]
            yield from [_Combination(one.value, one.last_digit, permanent, variable, rest)] * (variable > 0)


def _parts(total: Mention, figures: Sequence[Mention]) -> list[Mention]:
    """The fewest figures that add up to it. A single one restates it."""
    smaller = [one for one in figures if one.value <= total.value][: 2 * _MOST_PARTS]
    subsets = (subset for size in (*range(2, _MOST_PARTS + 1), 1) for subset in combinations(smaller, size))
    fitting = (one for one in subsets if abs(sum(part.value for part in one) - total.value) < 0.6 * total.last_digit)
    return list(next(fitting, ()))
