"""Remarks on the application limits that a submitted calculation breaks."""

from __future__ import annotations

from collections.abc import Iterator

from ..model.audit import Remark
from ..model.results import LimitResult
from ..model.text import Text, join
from ..model.trail import Step, Unknown, trail_of
from ..quantities.printing import format_value
from .facts import TrueValues
from .open_inputs import find_answers, open_inputs

_BROKEN = Text("Anwendungsgrenze nicht eingehalten: {limit}", "An application limit is not met: {limit}")
_FOUND = Text("Hier ist {values}.", "Here {values}.")
_CONSEQUENCE = Text("Das Verfahren ist so nicht anwendbar.", "The method does not apply as it stands.")


def remarks_on_limits(facts: TrueValues) -> Iterator[Remark]:
    """Not yet numbered."""
    position = facts.envelope.position
    for limit in facts.envelope.limits.values():
        if limit.met is False and limit.unknown is None and not _rests_on_presumption(facts, limit):
            text = join(" ", (_BROKEN.format(limit=limit.rule.label), *_figures(limit)))
            defaults = (step.variable.assumed for step in limit.operands if step.origin == "default")
            assumed = (Text("Angenommen: {text}", "Assumed: {text}").format(text=one) for one in defaults if one)
            consequence = join(" ", (_CONSEQUENCE, *assumed))
            yield Remark(0, position.id, "limit", limit.name, text, "unsafe", position.place, consequence=consequence)


def only_presumably_broken(facts: TrueValues) -> bool:
    """Limits are broken, but each by an input that is not confirmed."""
    broken = [limit for limit in facts.envelope.limits.values() if limit.met is False]
    return bool(broken) and all(_rests_on_presumption(facts, limit) for limit in broken)


def _figures(limit: LimitResult) -> Iterator[Text]:
    values = [
        join(" = ", (step.name, format_value(step.outcome, step.variable)))
        for step in limit.operands
        if step.variable.kind == "number" and not isinstance(step.outcome, Unknown)
    ]
    if values:
        yield _FOUND.format(values=join(", ", values))


def _rests_on_presumption(facts: TrueValues, limit: LimitResult) -> bool:
    """What a reader only presumed is a question to our user, and no fault of the submitter."""
    presumed: list[Step] = [step for step in trail_of(limit.operands) if step.entry and step.entry.presumed]
    if any(step.variable.kind not in ("flag", "choice") for step in presumed):
        return True

    def holds(other: TrueValues) -> bool:
        found = other.envelope.limits.get(limit.name)
        return found is None or found.met is not False

    return bool(find_answers(facts, open_inputs(facts, presumed), holds))
