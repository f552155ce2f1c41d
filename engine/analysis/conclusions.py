"""Judges the two claims that are words: the governing check and the verdict."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from ..evaluation.arithmetic import same
from ..evaluation.position import operands_of
from ..evaluation.verdict import assess
from ..model.expression import TOLERANCE
from ..model.project import GOVERNING, VERDICT
from .broken_limits import only_presumably_broken
from .facts import TrueValues, utilisation_of
from .judging import Judge, Judgement, SubmittedValue
from .open_inputs import answered, find_answers, open_inputs


def _utilisations(judge: Judge) -> dict[str, SubmittedValue]:
    submitted_values = {name: judge.submitted_value(name) for name in judge.facts.envelope.checks}
    return {name: submitted for name, submitted in submitted_values.items() if submitted is not None}


def _following(errors: Iterable[str]) -> Judgement:
    origins = tuple(dict.fromkeys(errors))
    return Judgement("follow_on", origins) if origins else Judgement("error")


def judge_governing(judge: Judge, claimed: str) -> Judgement:
    def explains(other: TrueValues) -> bool:
        governing = other.envelope.governing
        return governing is not None and governing.name == claimed

    return _unless_open(judge, _governing(judge, claimed), explains)


def judge_verdict(judge: Judge) -> Judgement:
    """Rounding never excuses a wrong verdict."""
    found = _verdict(judge)
    if found.status == "error" and only_presumably_broken(judge.facts):
        return Judgement("unchecked")
    if assess(judge.facts.envelope).verdict == "out_of_scope":
        return found
    return _unless_open(judge, found, lambda other: assess(other.envelope).verdict == judge.claims[VERDICT].value)


def _unless_open(judge: Judge, found: Judgement, explains: Callable[[TrueValues], bool]) -> Judgement:
    """A conclusion is no error if it holds with other values of the inputs that we chose."""
    if found.status != "error":
        return found
    facts = judge.facts
    figures = (name for name in judge.claims if name not in (GOVERNING, VERDICT))
    # The printed figures tell which values the submitter took; only without such a hint is any value tried.
    answers = {name: value for figure in figures for name, value in judge.judge(figure).answers.items()}
    if not answers:
        candidates = open_inputs(facts, operands_of(facts.envelope))
        answers = dict(
            find_answers(facts, candidates, lambda other: explains(other) and judge.is_consistent_with(other))
        )
    return Judgement("unchecked", answers=answers) if answers and explains(answered(facts, answers)) else found


def _governing(judge: Judge, claimed: str) -> Judgement:
    envelope = judge.facts.envelope
    governing, named = envelope.governing, envelope.checks.get(claimed)
    if governing is None or (named is not None and named.passed is None):
        return Judgement("unchecked")
    if named is None:
        return Judgement("error")
    highest, own = utilisation_of(governing), utilisation_of(named)
    assert isinstance(highest, float) and isinstance(own, float)
    if own >= highest * (1 - judge.tolerance):
        return Judgement("agrees")
    submitted_values = _utilisations(judge)
    figures = {
        name: submitted.value for name, submitted in submitted_values.items() if isinstance(submitted.value, float)
    }
    if claimed not in figures or figures[claimed] < max(figures.values()) * (1 - judge.tolerance):
        return Judgement("error")
    overtaken = [
        submitted
        for submitted in submitted_values.values()
        if isinstance(submitted.true, float) and submitted.true >= own
    ]
    errors = [error for submitted in overtaken for error in submitted.errors]
    return _following(errors) if errors else Judgement("agrees")


def _verdict(judge: Judge) -> Judgement:
    envelope = judge.facts.envelope
    state = assess(envelope)
    claimed, true = judge.claims[VERDICT].value, state.verdict
    if claimed == true:
        return Judgement("agrees")
    if true == "incomplete" or state.withheld:
        return Judgement("unchecked")
    if true == "out_of_scope":
        for name in judge.claims.keys() & judge.facts.method.variables.keys():
            if judge.judge(name).status == "error":
                supposed = judge.facts.supposing({name: judge.claims[name].value})
                if assess(supposed).verdict != "out_of_scope":
                    return Judgement("follow_on", (name,))
        return Judgement("error")

    def fails(utilisation: object) -> bool:
        return isinstance(utilisation, float) and utilisation > 1 + TOLERANCE

    submitted_values = list(_utilisations(judge).values())
    if not same(claimed, "fail" if any(fails(submitted.value) for submitted in submitted_values) else "pass"):
        return Judgement("error")
    return _following(
        e for submitted in submitted_values if fails(submitted.value) != fails(submitted.true) for e in submitted.errors
    )
