"""Adds up the loads at a member's head as they should be, and notes where the document differs."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, permutations, takewhile
from typing import Literal, NamedTuple

from ...model.text import Text, join
from ...quantities.printing import format_number, with_unit
from ..layout.passage import Passage
from ..mentions.mention import Mention
from ..mentions.references import References, storeys_in
from ..mentions.tokens import Token
from ..wording import VALUE, Language, pattern
from .load import PERMANENT, VARIABLE, Load, figures_in
from .load_path import Carried, Carrying, Source, factor_in, nouns_in, onto, supports_in

ACTIONS = {PERMANENT: Text("ständige Last", "permanent load"), VARIABLE: Text("veränderliche Last", "variable load")}
_WRONG_SUM = Text(
    "Die Summe der Lasten ({parts}) ist {right}, nicht {printed}.",
    "The loads ({parts}) add up to {right}, not {printed}.",
)
_CARRIED = Text(
    "Die {action} aus Pos. {source} ist mit {printed} angesetzt; von dort kommen {right}.",
    "The {action} from position {source} is taken as {printed}; that position hands down {right}.",
)
_LEFT_OUT = Text(
    "Die {action} aus Pos. {source} ({right}) fehlt in der Belastung.",
    "The {action} from position {source} ({right}) is missing from the loads.",
)
_SLAB_LEFT_OUT = Text(
    "Das Dokument nennt {due} Decken, die Belastung enthält nur {listed}. Es fehlen {right} ({action}).",
    "The document names {due} slabs, and the loads hold only {listed}. {right} are missing ({action}).",
)


Taken = tuple[list[Load], Source, Carried]
"""Loads of the list, the position that they come from, and what they should be."""


class LoadFinding(NamedTuple):
    kind: Literal["arithmetic", "load_path"]
    text: Text
    mention: Mention
    right: Text
    action: str
    too_low: bool
    at_foot: bool = False


@dataclass(slots=True)
class Sum:
    """Of one action. All amounts are in the unit of the first load."""

    shown: Load
    """Its printed sum, or else its last part."""
    parts: list[Load] = field(default_factory=list)
    true: float = 0.0
    believed: float = 0.0
    with_own_weight: list[Load] = field(default_factory=list)
    """Printed sums that hold further down."""
    rivals: list[Load] = field(default_factory=list)
    perhaps_own: float = 0.0
    """A part that may be the member's own weight."""
    excess: float = 0.0
    """By how much it holds more than its sources hand down."""
    variable_share: float = 0.0
    """Of loads that the document does not split, as far as their sources tell."""


@dataclass(frozen=True, slots=True)
class Bearer:
    """What is known of the position that carries the loads."""

    id: str
    text: str
    storeys: Sequence[str]
    sides: Sequence[str]
    """Which support of a slab it is."""
    lengths: Sequence[float]
    own_weight: float | None
    """In the unit of the loads."""
    slab_count: float | None
    height: float | None
    slabs: Mapping[str, str]
    """The titles of the document's slabs."""


def amount_text(amount: float, load: Load) -> Text:
    return with_unit(format_number(amount), "kN" if load.is_total else "kN/m")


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


class Adder:
    def __init__(
        self,
        bearer: Bearer,
        source_of: Callable[[str], Source | None],
        references: References,
        corrected: Mapping[Token, float],
        language: Language,
    ) -> None:
        self.bearer, self.source_of, self.references, self.language = bearer, source_of, references, language
        self.corrected = corrected
        self.findings: list[LoadFinding] = []
        self.own_weights: list[Load] = []
        self._only_slab = False
        self._zeros: set[Passage] = set()
        """The rows that give their variable load as 0."""
        self.whole_slabs = False
        """A slab's reaction was taken over as it is, with no factor for a width."""
        self._factors: dict[tuple[str, str], float] = {}

    def add_up(self, loads: Sequence[Load]) -> dict[str, Sum]:
        """`loads` have one unit."""
        sums = {}
        self._zeros = {load.mention.passage for load in loads if load.action == VARIABLE and not load.amount}
        for action in ACTIONS:
            if own := [load for load in loads if load.action == action]:
                sums[action] = self._as_printed(own)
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
                    self._note("load_path", text, parts[0], result.amount, printed)
        if PERMANENT in sums:
            self._add_left_out(sums, carried)
        return sums

    def _right(self, load: Load) -> float:
        return load.amount if load.term or load.times != 1 else self.corrected.get(load.mention.token, load.amount)

    def _note(
        self,
        kind: Literal["arithmetic", "load_path"],
        text: Text,
        load: Load,
        right: float,
        printed: float,
        action: str = "",
    ) -> None:
        at_foot = kind == "arithmetic" and load.action == PERMANENT and bool(self.own_weights)
        right_text = amount_text(right, load)
        self.findings.append(
            LoadFinding(kind, text, load.mention, right_text, action or load.action, printed < right, at_foot)
        )

    def _as_printed(self, loads: Sequence[Load]) -> Sum:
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
            begun = begun and not (load.is_part and load.listed and self._sources(load))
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
                parts = join(" + ", (format_number(part.amount) for part in since))
                right, printed = amount_text(running, load), amount_text(load.amount, load)
                self._note(
                    "arithmetic",
                    _WRONG_SUM.format(parts=parts, right=right, printed=printed),
                    load,
                    running,
                    load.amount,
                )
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
        if len(parts) == 1:
            return load.is_sum and parts[0].is_part and parts[0].listed and 0 < steps[0] < 3 and load.amount < running
        return bool(parts) and tight and all(one.listed for one in (*parts, load)) and (load.is_sum or steps[-1] <= 2)

    def _names_other(self, load: Load) -> bool:
        words = self.language.loads
        storeys = storeys_in(pattern(*words.own_weight).sub("", load.label), self.language)
        others = [id for id in self.references.ids_in(load.label) if id != self.bearer.id]
        return bool(
            others or pattern(*words.above, *words.slabs).search(load.label) or set(storeys) - {*self.bearer.storeys}
        )

    def _is_own_weight(self, load: Load) -> bool:
        words, weight = self.language.loads, self.bearer.own_weight
        rest = pattern(*words.own_weight, *words.walls, r"\baus\b").sub("", load.label)
        if load.is_above or self._names_other(load) or pattern(*words.parts).search(rest) or self.own_weights:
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

    def _sources(self, load: Load) -> list[Source]:
        ids = [id for id in self.references.ids_in(load.label) if id != self.bearer.id]
        ids = ids or self._by_title(load)
        sources = [source for id in ids if (source := self.source_of(id)) and source.reactions]
        # A pier may take the loads that rest on the wall beside it.
        is_beside = pattern(*self.language.loads.at_head).search(load.label)
        return [source for source in sources if not (source.is_wall and is_beside)]

    def _by_title(self, load: Load) -> list[str]:
        """The slab that a row names by its title alone, as `Decke über EG`."""
        cells = {re.sub(r"^aus |:$", "", cell.text).casefold() for cell in load.mention.passage.cells}
        named = [id for id, title in self.bearer.slabs.items() if title.casefold() in cells]
        return named if len(named) == 1 else []

    def wanted(self, label: str, source: Source) -> list[str]:
        """The supports that the load's own words name, else those that the position's do."""
        near = [
            self.bearer.text[max(found.start - 45, 0) : found.end + 14].rpartition("\n")[2]
            for found in self.references.within(self.bearer.text)
            if found.id == source.id
        ]
        stated = [name for text in near for name in supports_in(text, self.language) if len(name) == 1]
        own = supports_in(label, self.language)
        return [
            onto(self.bearer.id),
            *own,
            *(stated if len(set(stated)) == 1 else ()),
            *(self.bearer.sides if not source.is_wall else ()),
            *nouns_in(label),
        ]

    def _carried(self, parts: Sequence[Load]) -> Iterator[Taken]:
        groups: dict[tuple[str, str], list[Load]] = {}
        for load in parts:
            is_mixed = not load.listed and pattern(*self.language.loads.sums).search(load.mention.sentence)
            if len(sources := self._sources(load)) == 1 and not is_mixed:
                groups.setdefault(
                    (
                        sources[0].id,
                        "".join(
                            name
                            for name in self.wanted(load.label, sources[0])[1:2]
                            if name not in nouns_in(load.label)
                        ),
                    ),
                    [],
                ).append(load)
        self._only_slab = sum(self._sources(loads[0])[0].is_slab for loads in groups.values()) == 1
        for loads in groups.values():
            source = self._sources(loads[0])[0]
            singly = [([load], self._judged([load], source)) for load in loads]
            are_printed = all(load.amount in source.figures for load in loads)
            if len(loads) > 1 and not are_printed and any(result is None or result.is_mistake for _, result in singly):
                together = self._judged(loads, source)
                rightly = any(result and not result.is_mistake for _, result in singly)
                singly = [(loads, together)] if together and not (together.is_mistake and rightly) else singly
            yield from ((own, source, result) for own, result in singly if result)

    def _judged(self, loads: Sequence[Load], source: Source) -> Carried | None:
        load = loads[0]
        factor = factor_in(load.label, self.language.loads.factors, self.language)
        factor = factor if load.times == 1 else load.times
        other = VARIABLE if load.action == PERMANENT else PERMANENT
        carrying = Carrying(loads, source, self.bearer.lengths, factor)
        wanted = self.wanted(load.label, source)
        if self._only_slab and source.is_slab and "middle" in self.bearer.sides and len(source.supports) == 3:
            # A slab that runs over the wall rests there with its inner support, whatever the list says.
            wanted = ["middle"]
        found = carrying.judged(wanted, self._factors.get((source.id, other)))
        if found and not found.is_mistake:
            self._factors[source.id, load.action] = found.factor
        return found

    def _add_other_action(
        self, found: Sum, action: str, parts: Sequence[Load], source: Source, result: Carried
    ) -> None:
        """One action of a source is carried, and the list lacks the other."""
        due = source.at(action, result.reaction.supports[:1], parts[0].is_total)
        is_listed = any(other.id == source.id for load in found.parts for other in self._sources(load))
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
            is_told = (parts[0].mention.passage in self._zeros and any(amounts)) or all(map(self._sources, found.parts))
            is_told |= not any(amounts) and parts[0].mention.in_cell
        if is_told and not any(abs(amount - other) <= 0.04 * amount for other in amounts):
            text = _LEFT_OUT.format(action=ACTIONS[action], source=source.id, right=amount_text(amount, parts[0]))
            found.true += amount
            self._note("load_path", text, parts[0], amount, 0.0, action)

    def _add_left_out(self, sums: dict[str, Sum], carried: Mapping[str, list[Taken]]) -> None:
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
                and due_count
                and round(count) < due_count
                and all(is_roof(load.label) for load in others)
            ):
                load, result = slabs[-1]
                amount = (due_count - round(count)) * result.amount / round(result.factor)
                figures = {"due": int(due_count), "listed": round(count), "right": amount_text(amount, load)}
                found.true += amount
                self._note("load_path", _SLAB_LEFT_OUT.format(action=ACTIONS[action], **figures), load, amount, 0.0)

    def _add_load_on_wall(self, sums: Mapping[str, Sum], carried: Mapping[str, Sequence[Taken]]) -> None:
        """A list that takes only the weight of the wall above must hold what rests on that wall too."""
        for load in (load for load in sums[PERMANENT].parts if not load.is_total and self.bearer.sides):
            walls = [source for source in self._sources(load) if source.is_wall]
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
            if is_once and is_only and any(map(pattern(*self.language.loads.two_beams).search, around)):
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
        titles = {self.bearer.slabs.get(source.id, "") for load in slabs for source in self._sources(load)}
        others = [load for load in parts if not any(source.is_slab for source in self._sources(load))]
        walls = [load for load in others if pattern(*words.walls).search(load.label)]
        is_itemised = all(
            load in walls or not (storeys_in(load.label, self.language) or self._names_other(load)) for load in others
        )
        if len(titles) != 1 or len(own) != 1 or not is_itemised or any(self._sources(load) for load in walls):
            return 0
        carried = {*own, *(storey for load in walls for storey in storeys_in(load.label, self.language))}
        is_mixed = any(re.search(r"[Dd]ach|[Dd]ecke", load.label) for load in walls)
        return 0 if is_mixed else len(carried.intersection(storeys_in(titles.pop(), self.language)))

    def add_named(self, sums: Mapping[str, Sum], source: Source, sentence: str) -> dict[str, float]:
        """What a source adds that the text names as a load and gives no figure for."""
        added = {}
        for action, found in sums.items():
            due = source.at(action, self.wanted(sentence, source), found.shown.is_total)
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
        self._note("load_path", text, found.shown, amount, 0.0)
