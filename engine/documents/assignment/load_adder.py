"""Adds up the loads at a member's head as they should be, and notes where the document differs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ...model.text import Text
from ..mentions.tokens import Token
from ..wording import pattern
from .load import PERMANENT, VARIABLE, Load
from .load_findings import ACTIONS, LoadFinding, Sum, amount_text, misplaced
from .load_omissions import Omissions
from .load_origins import Origins, Taken
from .load_path import Carried, Carrying, Source, factor_in, nouns_in
from .load_sums import Listing

_CARRIED = Text(
    "Die {action} aus Pos. {source} ist mit {printed} angesetzt; von dort kommen {right}.",
    "The {action} from position {source} is taken as {printed}; that position hands down {right}.",
)


def _has_weight_listed(own: Sequence[Load], source: Source, result: Carried, parts: Sequence[Load]) -> bool:
    """It is the load at the head of the wall above, whose weight has a row of its own."""
    listed = sum(load.amount for load in own)
    lacking = result.amount - listed
    is_head = source.is_wall and abs(source.at_head.get(own[0].action, 0.0) - listed) < 0.02 * lacking
    return result.is_mistake and is_head and any(0.96 < one.amount / lacking < 1.2 for one in parts if one not in own)


class Adder:
    def __init__(self, origins: Origins, corrected: Mapping[Token, float]) -> None:
        self.origins, self.corrected = origins, corrected
        self.bearer, self.language = origins.bearer, origins.language
        self.findings: list[LoadFinding] = []
        self.listing, self.omissions = Listing(origins, self.findings), Omissions(origins, self.findings)
        self._only_slab = False
        self._factors: dict[tuple[str, str], float] = {}

    def add_up(self, loads: Sequence[Load]) -> dict[str, Sum]:
        """`loads` have one unit."""
        sums = {}
        for action in ACTIONS:
            if own := [load for load in loads if load.action == action]:
                sums[action] = self.listing.as_printed(own)
        for _ in range(2):
            # The second time, each action knows the factor that the other was carried with.
            carried = {action: list(self._carried(found.parts)) for action, found in sums.items()}
        for action, found in sums.items():
            found.true += sum(self._right(load) - load.amount for load in found.parts)
            for parts, source, result in carried[action]:
                printed = sum(map(self._right, parts))
                lacking = result.amount - printed if result.is_mistake or result.reaction.printed else 0.0
                # What looks like too much may hold a part that the document does not name.
                is_certain = lacking > 0 or result.is_swapped
                found.true += lacking if is_certain else 0.0
                found.excess -= 0.0 if is_certain else lacking
                found.variable_share += result.factor * result.reaction.variable_share
                if result.is_mistake and is_certain:
                    figures = {"printed": amount_text(printed, parts[0]), "right": amount_text(result.amount, parts[0])}
                    text = _CARRIED.format(action=ACTIONS[action], source=source.id, **figures)
                    self.findings.append(misplaced(text, parts[0], result.amount, printed))
        if PERMANENT in sums:
            self.omissions.add_left_out(loads, sums, carried)
        return sums

    def _right(self, load: Load) -> float:
        return load.amount if load.term or load.times != 1 else self.corrected.get(load.mention.token, load.amount)

    def _carried(self, parts: Sequence[Load]) -> Iterator[Taken]:
        groups: dict[tuple[str, str], list[Load]] = {}
        for load in parts:
            is_mixed = not load.listed and pattern(*self.language.loads.sums).search(load.mention.sentence)
            if len(sources := self.origins.sources(load)) == 1 and not is_mixed:
                groups.setdefault(
                    (
                        sources[0].id,
                        "".join(
                            name
                            for name in self.origins.wanted(load.label, sources[0])[1:2]
                            if name not in nouns_in(load.label)
                        ),
                    ),
                    [],
                ).append(load)
        self._only_slab = sum(self.origins.sources(loads[0])[0].is_slab for loads in groups.values()) == 1
        for loads in groups.values():
            source = self.origins.sources(loads[0])[0]
            singly = [([load], self._judged([load], source)) for load in loads]
            are_printed = all(load.amount in source.figures for load in loads)
            if len(loads) > 1 and not are_printed and any(result is None or result.is_mistake for _, result in singly):
                together = self._judged(loads, source)
                rightly = any(result and not result.is_mistake for _, result in singly)
                singly = [(loads, together)] if together and not (together.is_mistake and rightly) else singly
            yield from (
                (own, source, result)
                for own, result in singly
                if result and not _has_weight_listed(own, source, result, parts)
            )

    def _judged(self, loads: Sequence[Load], source: Source) -> Carried | None:
        load = loads[0]
        factor = factor_in(load.label, self.language.loads.factors, self.language)
        factor = factor if load.times == 1 else load.times
        other = VARIABLE if load.action == PERMANENT else PERMANENT
        carrying = Carrying(loads, source, self.bearer.lengths, factor)
        wanted = self.origins.wanted(load.label, source)
        if self._only_slab and source.is_slab and "middle" in self.bearer.sides and len(source.supports) == 3:
            # A slab that runs over the wall rests there with its inner support, whatever the list says.
            wanted = ["middle"]
        found = carrying.judged(wanted, self._factors.get((source.id, other)))
        if found and not found.is_mistake:
            self._factors[source.id, load.action] = found.factor
        return found
