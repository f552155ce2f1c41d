"""Completes the inputs: with figures that come from outside, and with what calculations take for granted."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

from ...evaluation.position import result_of
from ...evaluation.verdict import assess
from ...model.trail import Unknown
from ...quantities.reading import read_value
from ...readers.inputs import inputs_of
from ..layout.passage import Passage
from ..wording import pattern
from .candidates import AS_PRINTED, FIRM, HARMLESS, NO_SECTION, PRESUMED, Candidate, Rank
from .inputs import best_of
from .trial import Trial

_OPEN = "open"


def with_presumptions(trial: Trial, heading: Passage, text: str) -> Trial:
    """The first of each input's usual values."""
    for name, usual in trial.lexicon.words.presumed.items():
        is_open = name in trial.lexicon.method.variables and isinstance(trial.true(name), Unknown)
        if is_open and not pattern(*usual.unless).search(text):
            first = next(_usual(name, trial, heading), None)
            trial = trial.with_inputs({name: first}) if first else trial
    return trial


def _usual(name: str, trial: Trial, heading: Passage) -> Iterator[Candidate]:
    """A word may name another input, whose value is then taken."""
    for word in trial.lexicon.words.presumed[name].values:
        if word != _OPEN and (word not in trial.lexicon.variables or word in trial.inputs):
            text = trial.inputs[word].text if word in trial.inputs else word
            value = read_value(text, trial.lexicon.variables[name])
            yield Candidate((name,), value, text, heading, 0, len(heading.text), Rank.IMPLIED, 0.0, PRESUMED, True)


def with_kindest_presumptions(trial: Trial, figures: Sequence[Candidate]) -> Trial:
    """Those that the printed results fit best, and only those that a check or a figure needs."""
    for name, one in list(trial.inputs.items()):
        if one.doubt is PRESUMED:
            options = [
                trial,
                *(trial.with_inputs({name: other}) for other in list(_usual(name, trial, one.passage))[1:]),
            ]
            trial = max(options, key=lambda option: (not option.refused, option.fit(figures)))
    for name in [name for name, one in trial.inputs.items() if one.doubt is PRESUMED]:
        fewer = trial.without([name])
        outcomes = (fewer.true(key) for one in figures for key in one.names)
        needed = any(isinstance(outcome, Unknown) and name in outcome.missing for outcome in outcomes)
        trial = trial if needed or name in assess(fewer.facts.envelope).missing else fewer
    return trial


def with_harmless_presumptions(trial: Trial, placed: Mapping[str, Candidate]) -> Trial:
    """A choice that is not stated does not withhold the pass, if the position passes whichever is made."""
    open_ones = [one for one in trial.inputs.values() if one.doubt is PRESUMED and not isinstance(one.value, float)]
    choices = product(*(_usual(one.name, trial, one.passage) for one in open_ones)) if open_ones else ()
    options = [trial.with_inputs({one.name: one for one in chosen}) for chosen in choices]
    if not options or any(assess(option.facts.envelope).verdict != "pass" for option in options):
        return trial
    right = [{name for name, one in placed.items() if option.agrees(one, name)} for option in (trial, *options)]
    if any(names - right[0] for names in right):
        # The choice would decide what is called wrong.
        return trial
    return trial.with_inputs({one.name: replace(one, presumed=False, doubt=HARMLESS) for one in open_ones})


def without_contradiction(trial: Trial) -> Trial:
    """What stands elsewhere and does not go with this position is left out, unless that flatters the position."""
    if not trial.refused:
        return trial
    before = result_of(trial.facts.envelope)
    options = (trial.without([name]) for name, one in trial.inputs.items() if one.rank < Rank.OWN)
    for fewer in (option for option in options if not option.refused):
        after = result_of(fewer.facts.envelope)
        if before.verdict in (after.verdict, "incomplete") and (after.utilisation or 0) >= (before.utilisation or 0):
            return fewer
    return trial


def without_unused(trial: Trial) -> Trial:
    """What stands elsewhere in the document, or only in a formula, is an input only if a rule reads it."""
    result = result_of(trial.facts.envelope)
    if result.missing:
        return trial
    return trial.without(name for name in result.unused if trial.inputs[name].rank < Rank.OWN)


def with_given(
    trial: Trial, figures: Sequence[Candidate], text: str, whole_text: str, *, has_loads: bool
) -> tuple[Trial, dict[str, list[Candidate]]]:
    """A strength or force that the rules could derive is an input where the document takes it from outside.

    One that the document derives, though not all that it needs was found, only stands in for the true value.
    Returns the rivals too.
    """
    lexicon, rivals = trial.lexicon, dict[str, list[Candidate]]()
    variables, words = lexicon.variables, lexicon.words
    outside = {name for form, names in words.inputs_if.items() if pattern(form).search(text) for name in names}
    for base in dict.fromkeys((*words.may_be_given, *outside)):
        groups: dict[str, list[Candidate]] = {}
        for one in (one for one in figures if one.score >= FIRM - 0.5 or one.rank == Rank.OPERAND):
            names = [n for n in one.likely or one.names if n in inputs_of(lexicon.member) and variables[n].base == base]
            for name in (name for name in names if isinstance(one.value, float) and one.value in variables[name].range):
                if name not in trial.inputs and (base in outside or isinstance(trial.true(name), Unknown)):
                    vague = len(names) > 1 and not one.for_all
                    rank = min(one.rank, Rank.LOOSE) if vague else one.rank
                    groups.setdefault(name, []).append(
                        replace(one.named(name), rank=rank, doubt=one.doubt or (NO_SECTION if vague else None))
                    )
        given = {}
        for name, group in groups.items():
            first, *others = best_of(group)
            if base not in outside and _is_derived(first, trial, has_loads, whole_text):
                first = replace(first, presumed=True, doubt=AS_PRINTED)
            given[name] = first
            rivals |= {name: others} if others else {}
        trial = trial.with_inputs(given) if given else trial
    return trial, rivals


def _is_derived(one: Candidate, trial: Trial, has_loads: bool, text: str) -> bool:
    lexicon, outcome = trial.lexicon, trial.true(one.name)
    if isinstance(outcome, Unknown) and outcome.breaches:
        # No table has it.
        return False
    sources = lexicon.words.derived_from.get(lexicon.variables[one.name].base, ())
    entries = trial.facts.envelope.entries
    from_loads = has_loads and any(names.permanent in sources for names in lexicon.words.loads)
    calculated = bool(one.mention and one.mention.calculation and sources)
    is_named = bool(set(sources) & set(lexicon.words.keys)) and pattern(*lexicon.language.designation).search(text)
    return calculated or from_loads or bool(is_named) or any(name in entries for name in sources)


def with_operands(trial: Trial, figures: Sequence[Candidate]) -> Trial:
    """Loads that the document shows only inside its combination."""
    for names in trial.lexicon.words.loads:
        lower = {name.partition(".")[0] for name in names.lower_down}
        for one in figures if names.permanent not in trial.inputs else ():
            if one.rank == Rank.OPERAND and one.name.partition(".")[0] in lower and one.name not in trial.inputs:
                name = one.name if len(one.names) == 1 and one.name in names.lower_down else names.permanent
                trial = trial.with_inputs({name: one.named(name)}) if name not in trial.inputs else trial
    return trial


def with_operands_doubted(trial: Trial, results: Sequence[Candidate]) -> Trial:
    """A number taken from inside a formula is only presumed, unless that formula's result comes out right."""
    operands = {name: one for name, one in trial.inputs.items() if one.rank == Rank.OPERAND}
    unconfirmed = {
        name: replace(one, presumed=True)
        for name, one in operands.items()
        if not trial.fit(result for result in results if result.passage is one.passage)
    }
    return trial.with_inputs(unconfirmed) if unconfirmed else trial
