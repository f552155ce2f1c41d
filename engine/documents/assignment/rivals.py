"""Decides between rival readings of an input by the printed results."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...evaluation.verdict import assess
from .candidates import DISPUTED, Candidate, Rank
from .load_fitting import forces_given, printed_forces
from .loads import HeadLoads
from .trial import Trial

_MOST_TRIED = 6
_SEVERAL = 3


def settled(
    trial: Trial, rivals: Mapping[str, list[Candidate]], results: Sequence[Candidate]
) -> tuple[Trial, dict[str, list[Candidate]]]:
    """Of rival values, that which the printed results fit. Where they cannot tell, the position does not pass."""
    conflicts = {}
    for name, others in rivals.items():
        if name not in trial.inputs:
            continue
        options = {one: trial.with_inputs({name: one}) for one in (trial.inputs[name], *others[:_MOST_TRIED])}
        fits = {one: (not option.refused, option.fit(results)) for one, option in options.items()}
        fails = {
            one: assess(option.facts.envelope).verdict in ("fail", "out_of_scope") for one, option in options.items()
        }
        # A sketch may call the slab's span `l`.
        taken = [one.value for key, one in trial.inputs.items() if key != name and one.mention]
        best = max(options, key=lambda one: (fits[one], fails[one], one.value not in taken))
        undecided = sum(fit == fits[best] for fit in fits.values()) > 1
        is_unsure = name in trial.lexicon.words.totals or len(set(fails.values())) > 1
        trial = trial.with_inputs(
            {name: replace(best, doubt=DISPUTED, presumed=best.presumed or (undecided and is_unsure))}
        )
        if undecided or best.rank >= Rank.OWN:
            conflicts[name] = sorted(options, key=lambda one: one is not best)
    if sum(isinstance(found[0].value, float) for found in conflicts.values()) >= _SEVERAL:
        # These may be two positions that were not told apart.
        trial = trial.with_inputs({name: replace(trial.inputs[name], presumed=True) for name in conflicts})
    return trial, conflicts


def with_fitting_loads(trial: Trial, head: HeadLoads, results: Sequence[Candidate]) -> Trial:
    for inputs in head.alternatives:
        forces, other = printed_forces(trial, results), trial.with_inputs(inputs)
        if other.fit(results) > trial.fit(results) and (not forces or forces_given(other, {}, forces)):
            trial = other
    for inputs, findings in head.left_out:
        other = trial.with_inputs(inputs)
        if other.fit(results) > trial.fit(results):
            trial = other
        elif findings:
            head.claims += [trial.inputs[name] for name in inputs if all(one.name != name for one in head.claims)]
            head.findings += findings
            trial = other
    return trial
