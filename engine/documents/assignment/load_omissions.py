"""Finds the loads that the document names and a list leaves out, and adds them to its sums."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from itertools import permutations

from ...model.text import Text
from ..layout.passage import Passage
from ..mentions.references import storeys_in
from ..wording import VALUE, pattern
from .load import PERMANENT, VARIABLE, Load
from .load_findings import ACTIONS, LoadFinding, Sum, amount_text, misplaced
from .load_origins import Origins, Taken
from .load_path import Carried, Source

_LEFT_OUT = Text(
    "Die {action} aus Pos. {source} ({right}) fehlt in der Belastung.",
    "The {action} from position {source} ({right}) is missing from the loads.",
)
_SLAB_LEFT_OUT = Text(
    "Das Dokument nennt {due} Decken, die Belastung enthält nur {listed}. Es fehlen {right} ({action}).",
    "The document names {due} slabs, and the loads hold only {listed}. {right} are missing ({action}).",
)


class Omissions:
    def __init__(self, origins: Origins, findings: list[LoadFinding]) -> None:
        self.origins, self.findings = origins, findings
        self.bearer, self.references, self.language = origins.bearer, origins.references, origins.language
        self._zeros: set[Passage] = set()
        """The rows that give their variable load as 0."""
        self.whole_slabs = False
        """A slab's reaction was taken over as it is, with no factor for a width."""

    def add_left_out(self, loads: Sequence[Load], sums: dict[str, Sum], carried: Mapping[str, list[Taken]]) -> None:
        self._zeros = {load.mention.passage for load in loads if load.action == VARIABLE and not load.amount}
        for present, action in permutations(sums, 2):
            for parts, source, result in carried[present]:
                self._add_other_action(sums[action], action, parts, source, result)
        self._add_load_on_wall(sums, carried)
        for action, found in sums.items():
            self._add_second_beam(found, carried[action])
            slabs = [(parts[0], result) for parts, source, result in carried[action] if source.is_slab]
            is_slab = pattern(*self.language.loads.slabs).search
            is_roof = pattern(*self.language.loads.roof_slab).search
            others = [load for load in found.parts if is_slab(load.label) and all(load is not one for one, _ in slabs)]
            count = sum(result.factor for _, result in slabs) + len(others)
            due_count = self.bearer.slab_count or self._storeys_spanned([load for load, _ in slabs])
            due_count = due_count or self._storeys_of_title(sums[PERMANENT].parts, [load for load, _ in slabs])
            whole = all(abs(result.factor - round(result.factor)) < 0.05 for _, result in slabs)
            self.whole_slabs |= bool(slabs) and whole
            if (
                slabs
                and whole
                and round(slabs[-1][1].factor)
                and due_count
                and round(count) < due_count
                and all(is_roof(load.label) for load in others)
            ):
                load, result = slabs[-1]
                amount = (due_count - round(count)) * result.amount / round(result.factor)
                figures = {"due": int(due_count), "listed": round(count), "right": amount_text(amount, load)}
                found.true += amount
                self.findings.append(
                    misplaced(_SLAB_LEFT_OUT.format(action=ACTIONS[action], **figures), load, amount, 0.0)
                )

    def _add_other_action(
        self, found: Sum, action: str, parts: Sequence[Load], source: Source, result: Carried
    ) -> None:
        """One action of a source is carried, and the list lacks the other."""
        due = source.at(action, result.reaction.supports[:1], parts[0].is_total)
        is_listed = any(other.id == source.id for load in found.parts for other in self.origins.sources(load))
        if (
            is_listed
            or len(due) != 1
            or not (due[0].amount and parts[0].listed and all(part.is_part or not part.amount for part in found.parts))
        ):
            return
        amount, amounts = result.factor * due[0].amount, [part.amount for part in found.parts]
        if action == PERMANENT:
            is_told = not any(pattern(*self.language.loads.slabs).search(part.label) for part in found.parts)
        else:
            is_told = (parts[0].mention.passage in self._zeros and any(amounts)) or all(
                map(self.origins.sources, found.parts)
            )
            is_told |= not any(amounts) and parts[0].mention.in_cell
        if is_told and not any(abs(amount - other) <= 0.04 * amount for other in amounts):
            text = _LEFT_OUT.format(action=ACTIONS[action], source=source.id, right=amount_text(amount, parts[0]))
            found.true += amount
            self.findings.append(misplaced(text, parts[0], amount, 0.0, action))

    def _add_load_on_wall(self, sums: Mapping[str, Sum], carried: Mapping[str, Sequence[Taken]]) -> None:
        """A list that takes only the weight of the wall above must hold what rests on that wall too."""
        for load in (load for load in sums[PERMANENT].parts if not load.is_total and self.bearer.sides):
            walls = [source for source in self.origins.sources(load) if source.is_wall]
            foot = walls[0].at(PERMANENT, (), False) if len(walls) == 1 else []
            if not foot or abs(foot[0].amount - walls[0].at_head[PERMANENT] - load.amount) > 0.04 * load.amount:
                continue
            for action, found in sums.items():
                slabs = [result.reaction.amount for _, source, result in carried[action] if source.is_slab]
                due = walls[0].at_head[action] + min(slabs, default=0.0) + load.amount * (action == PERMANENT)
                if slabs and due > 1.05 * found.true:
                    self.note_left_out(found, walls[0], due - found.true)
                    found.true = due

    def _add_second_beam(self, found: Sum, carried: Sequence[Taken]) -> None:
        """The text says that two beams of one position rest here."""
        text = self.bearer.text
        for parts, source, result in carried:
            own = [one for one in self.references.within(text) if one.id == source.id]
            around = (f"{text[max(one.start - 60, 0) : one.start]}{VALUE}{text[one.end : one.end + 40]}" for one in own)
            is_once = sum(other.factor for _, one, other in carried if one is source) == 1 and parts[0].is_total
            is_only = sum(abs(part.amount - result.amount) < 0.04 * result.amount for part in found.parts) == 1
            elsewhere = (one for one in self.bearer.said_of if source.id in self.references.ids_in(one))
            words = self.language.loads
            is_said = any(map(pattern(*words.two_beams).search, around)) or any(
                map(pattern(*words.both).search, elsewhere)
            )
            if is_once and is_only and is_said:
                self.note_left_out(found, source, result.amount)
                found.true += result.amount

    def _storeys_spanned(self, slabs: Sequence[Load]) -> int:
        """Slabs over the second floor and the ground floor have one between them."""
        order = list(self.language.storeys)[:-1]
        named = [storeys_in(load.label, self.language) for load in slabs]
        indexes = [order.index(own[0]) for own in named if len(own) == 1 and own[0] in order]
        return max(indexes) - min(indexes) + 1 if len(indexes) == len(slabs) > 1 else 0

    def _storeys_of_title(self, parts: Sequence[Load], slabs: Sequence[Load]) -> int:
        """The slabs `über EG und OG` both rest on a wall of the ground floor that carries the wall above."""
        words, own = self.language.loads, self.bearer.storeys
        titles = {self.bearer.slabs.get(source.id, "") for load in slabs for source in self.origins.sources(load)}
        others = [load for load in parts if not any(source.is_slab for source in self.origins.sources(load))]
        walls = [load for load in others if pattern(*words.walls).search(load.label)]
        is_itemised = all(
            load in walls or not (storeys_in(load.label, self.language) or self.origins.names_other(load))
            for load in others
        )
        if len(titles) != 1 or len(own) != 1 or not is_itemised or any(self.origins.sources(load) for load in walls):
            return 0
        carried = {*own, *(storey for load in walls for storey in storeys_in(load.label, self.language))}
        is_mixed = any(re.search(r"[Dd]ach|[Dd]ecke", load.label) for load in walls)
        return 0 if is_mixed else len(carried.intersection(storeys_in(titles.pop(), self.language)))

    def add_named(self, sums: Mapping[str, Sum], source: Source, sentence: str) -> dict[str, float]:
        """What a source adds that the text names as a load and gives no figure for."""
        added = {}
        for action, found in sums.items():
            due = source.at(action, self.origins.wanted(sentence, source), found.shown.is_total)
            amounts = [part.amount for part in found.parts]
            amounts.append(found.believed - sum(amounts))
            if len({one.amount for one in due}) != 1 or due[0].is_total != found.shown.is_total:
                continue
            multiples = [amount / due[0].amount for amount in amounts if due[0].amount]
            if not any(multiple > 0.9 and abs(multiple - round(multiple)) < 0.03 for multiple in multiples):
                added[action] = due[0].amount
        return added if added.keys() == sums.keys() else {}

    def note_left_out(self, found: Sum, source: Source, amount: float) -> None:
        text = _LEFT_OUT.format(
            action=ACTIONS[found.shown.action], source=source.id, right=amount_text(amount, found.shown)
        )
        self.findings.append(misplaced(text, found.shown, amount, 0.0))
