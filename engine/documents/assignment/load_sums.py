"""Follows a list of loads as it is printed: its parts, its sums, and the member's own weight."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise, takewhile

from ...model.text import Text, join
from ...quantities.printing import format_number
from ..mentions.references import storeys_in
from ..wording import pattern
from .load import PERMANENT, Load, figures_in
from .load_findings import LoadFinding, Sum, amount_text
from .load_origins import Origins

_WRONG_SUM = Text(
    "Die Summe der Lasten ({parts}) ist {right}, nicht {printed}.",
    "The loads ({parts}) add up to {right}, not {printed}.",
)


def _with_sum_last(loads: list[Load]) -> list[Load]:
    """A sketch or a heading may give the sum before the list of its parts."""
    for end, total in enumerate(loads):
        # What adds up to a printed sum is a part of it, whatever it is called.
        is_first_sum = end > 1 and total.is_sum and not any(load.is_sum for load in loads[:end])
        if is_first_sum and abs(sum(load.amount for load in loads[:end]) - total.amount) <= total.last_digit:
            for load in loads[:end]:
                load.is_part = True
    parts = list(takewhile(lambda load: load.is_part, loads[1:]))
    is_first = len(parts) > 1 and not loads[0].is_part and loads[0].amount >= max(part.amount for part in parts)
    if is_first and abs(sum(part.amount for part in parts) - loads[0].amount) <= loads[0].last_digit:
        return [*parts, loads[0], *loads[len(parts) + 1 :]]
    return loads


class Listing:
    def __init__(self, origins: Origins, findings: list[LoadFinding]) -> None:
        self.origins, self.findings = origins, findings
        self.bearer, self.references, self.language = origins.bearer, origins.references, origins.language
        self.own_weights: list[Load] = []

    def as_printed(self, loads: Sequence[Load]) -> Sum:
        found, running, own, since = Sum(loads[0]), 0.0, 0.0, list[Load]()
        weight = self.bearer.own_weight if loads[0].action == PERMANENT else None
        for load in _with_sum_last([load for load in loads if load.amount]) or loads[:1]:
            slack = 0.51 * load.last_digit + 0.5 * sum(part.last_digit for part in since) + 0.002 * load.amount

            def is_sum_of(amount: float, load: Load = load, slack: float = slack) -> bool:
                return abs(load.amount - amount) <= slack

            begun = bool(found.parts or (own and load.is_sum)) and not (
                since and load.is_sibling_of(since[-1]) and not is_sum_of(running)
            )
            # A row with words of its own is no sum if it is less than one of the parts.
            is_small = (
                bool(load.mention.row.strip("\t="))
                and any(part.amount > load.amount for part in since)
                and not load.mention.symbols
            )
            says_sum = load.is_sum or (not (load.is_part or is_small) and (load.by_symbol or not load.listed))
            # A load from another position may equal the sum so far by chance.
            begun = begun and not (load.is_part and load.listed and self.origins.sources(load))
            if begun and is_sum_of(running) and not load.term and (says_sum or len(since) > 1 or not load.listed):
                found.with_own_weight += [load] if own else []
                found.shown, since = found.shown if own else load, []
            elif begun and says_sum and len(since) > 1 and is_sum_of(sum(part.amount for part in since)):
                since = []
            elif begun and says_sum and own and is_sum_of(running - own):
                found.shown = load
            elif (
                begun
                and not (load.is_part and since)
                and weight
                and any(is_sum_of(running - own + weight * share) for share in (0.5, 1))
            ):
                found.with_own_weight.append(load)
            elif since and not load.term and since[-1].term and since[-1].mention is load.mention:
                # Its arithmetic has a remark of its own.
                found.believed += load.amount - running
                found.shown, running, since = load, load.amount, []
            elif begun and says_sum and self._closes_list(load, since, running):
                self._note_wrong_sum(load, since, running)
                found.believed += load.amount - running
                found.with_own_weight += [load] if own else []
                found.shown, running, since = found.shown if own else load, load.amount, []
            elif begun and says_sum and (load.amount > running or not any(part.is_part for part in found.parts)):
                # Either a part was not read, or the document gives two values.
                if not (load.is_sum or any(part.is_part for part in found.parts)):
                    found.rivals.append(min(load, found.shown, key=lambda one: one.amount))
                if load.amount > running:
                    found.with_own_weight += [load] if own else []
                    found.true, found.believed = (
                        value + load.amount - running for value in (found.true, found.believed)
                    )
                    found.shown, running, since = found.shown if own else load, load.amount, []
            elif begun and load.is_sum:
                found.rivals.append(load)
            else:
                running += load.amount
                since.append(load)
                if load.action == PERMANENT and self._is_own_weight(load):
                    own += load.amount
                    self.own_weights.append(load)
                    continue
                found.parts.append(load)
                found.shown, found.true, found.believed = load, found.true + load.amount, found.believed + load.amount
                if weight and not own and load.amount >= 0.99 * weight and self._may_hold_own_weight(load, weight):
                    found.perhaps_own = weight
        found.perhaps_own *= not own
        return found

    def _closes_list(self, load: Load, parts: Sequence[Load], running: float) -> bool:
        """The parts stand line below line, so that none can have been missed."""
        lines = [one.mention.passage.content.origins[0].line for one in (*parts, load)]
        steps = [later - earlier for earlier, later in pairwise(lines)]
        # A formula of its own may hold more than the list.
        is_own_formula = load.mention.formulas and not re.search(r"= ?(?:Σ|sum\b)", load.mention.passage.text)
        is_near = (
            max(steps, default=0) < 4 or len({one.mention.passage.table or -at for at, one in enumerate(parts, 1)}) == 1
        )
        tight = (load.amount < running and is_near) or (all(step == 1 for step in steps) and not is_own_formula)
        if 1 < len(set(lines[:-1])) < len(parts) and not any(part.term for part in parts):
            # Two of them on one line are hardly both entries of the list.
            return False
        if len(parts) == 1:
            return load.is_sum and parts[0].is_part and parts[0].listed and 0 < steps[0] < 3 and load.amount < running
        return bool(parts) and tight and all(one.listed for one in (*parts, load)) and (load.is_sum or steps[-1] <= 2)

    def _is_own_weight(self, load: Load) -> bool:
        words, weight = self.language.loads, self.bearer.own_weight
        rest = pattern(*words.own_weight, *words.walls, r"\baus\b").sub("", load.label)
        if load.is_above or self.origins.names_other(load) or pattern(*words.parts).search(rest) or self.own_weights:
            return False
        fits = weight is not None and any(
            abs(load.amount - weight * share) <= 0.03 * weight + load.last_digit for share in (0.5, 1)
        )
        if pattern(*words.own_weight).search(load.label):
            return weight is None or fits or load.amount < 1.5 * weight
        return bool(pattern(*words.walls).search(load.label)) and (
            fits
            or bool(
                weight is None and (storeys_in(load.label, self.language) or self.bearer.height in figures_in(load))
            )
        )

    def _may_hold_own_weight(self, load: Load, weight: float) -> bool:
        words = self.language.loads
        storeys = storeys_in(load.label, self.language)
        own_storey = not storeys or not self.bearer.storeys or self.bearer.storeys[0] in storeys
        return (
            own_storey
            and bool(pattern(*words.walls, *words.own_weight).search(load.label))
            and not self.references.ids_in(load.label)
        )

    def _note_wrong_sum(self, load: Load, parts: Sequence[Load], total: float) -> None:
        listed, right = join(" + ", (format_number(part.amount) for part in parts)), amount_text(total, load)
        text = _WRONG_SUM.format(parts=listed, right=right, printed=amount_text(load.amount, load))
        at_foot = load.action == PERMANENT and bool(self.own_weights)
        self.findings.append(
            LoadFinding("arithmetic", text, load.mention, right, load.action, load.amount < total, at_foot)
        )
