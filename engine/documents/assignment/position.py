"""Assigns the mentions of one position under one method."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, product
from typing import NamedTuple

from ...model.text import Text
from ...quantities.units import read_unit
from ..mentions.mention import Mention
from ..mentions.outline import Segment
from ..mentions.references import References
from ..wording import pattern
from .candidates import ADDED_UP, BY_FIT, FIRM, Candidate, Rank, candidate_for, with_amount
from .claims import Claims
from .completing import (
    with_given,
    with_harmless_presumptions,
    with_kindest_presumptions,
    with_operands,
    with_operands_doubted,
    with_presumptions,
    without_contradiction,
    without_unused,
)
from .figures import FigureReader
from .fitting import by_initial, with_fitting_figures, with_hinted_figures
from .gathering import candidates_in, facets_of, inherited, text_of
from .inputs import Inputs, choose, rows_of, with_designations, with_symbols_yielded, with_whole_rivals
from .last_resort import by_surroundings
from .lexicon import Lexicon
from .load import DESIGN, PERMANENT, VARIABLE
from .load_findings import LoadFinding
from .load_fitting import forces_given, lists_that_fit, printed_forces
from .load_lists import loads_in
from .load_symbols import with_named_parts
from .loads import HeadLoads, LoadReader, load_mentions, per_metre
from .misreadings import misread
from .questions import (
    MISFIT,
    UNREAD_PART,
    ask_about,
    doubt_breaches,
    doubt_excess,
    doubt_loads,
    doubt_unconfirmed,
    doubt_weak_inputs,
    perhaps_printed,
    unexplained,
    withhold_pass,
    without_steps_to_moments,
)
from .rivals import settled, with_fitting_loads
from .slabs import from_slab, top_storey
from .surroundings import Surroundings
from .trial import Trial

_MOST_TRIED = 6
_RECOMPUTED = Text("Aus der gedruckten Rechnung neu bestimmt.", "Worked out anew from the printed calculation.")


@dataclass(frozen=True, slots=True)
class Assignment:
    trial: Trial
    claims: Mapping[str, Candidate]
    conflicts: Mapping[str, Sequence[Candidate]]
    """The value in use comes first."""
    findings: Sequence[tuple[LoadFinding, str]]
    unexplained: Sequence[Mention]
    perhaps_printed: frozenset[str]
    believed: Mapping[str, float]
    """Its loads as the document has them."""
    fit: tuple[int, int]
    """How many of its figures the method knows and finds right, and how many it finds wrong."""


class _Draft(NamedTuple):
    trial: Trial
    rivals: dict[str, list[Candidate]]
    head: HeadLoads
    figures: list[Candidate]
    """The candidates that are no inputs."""
    slipped: list[Candidate]


def _without_findings(draft: _Draft) -> _Draft:
    """A list that does not give the printed forces was misread, so that nothing can be held against it."""
    inputs, head = draft.trial.inputs, draft.head
    doubted = {name: replace(inputs[name], doubt=MISFIT, presumed=True) for name in head.inputs if name in inputs}
    return draft._replace(
        trial=draft.trial.with_inputs(doubted), head=replace(head, findings=[], claims=[], left_out=[])
    )


def _results(figures: Sequence[Candidate]) -> list[Candidate]:
    return [one for one in figures if one.rank >= Rank.OWN and isinstance(one.value, float)]


def _is_near(one: Candidate, amount: float | None) -> bool:
    return bool(amount and one.mention and abs(one.mention.value - amount) < 1.5 * one.mention.last_digit)


def _is_id(mention: Mention, segment: Segment, references: References) -> bool:
    """The number of this position or of another."""
    if mention.token.unit or mention.symbols:
        return False
    named = (one.start <= mention.token.start < one.end for one in references.within(mention.passage.text))
    return any(named) or (mention.passage, mention.token.text) == (segment.passages[0], segment.id)


class Assigner:
    def __init__(self, segment: Segment, lexicon: Lexicon, around: Surroundings) -> None:
        self.segment, self.lexicon, self.around = segment, lexicon, around
        self.passages = [*segment.common, *segment.passages]
        self.mentions = [mention for passage in self.passages for mention in around.statements[passage].mentions]
        self.mentions = [one for one in self.mentions if not _is_id(one, segment, around.references)]
        reader = FigureReader(lexicon, around.mark)
        own = candidates_in(segment.common, reader, around) + candidates_in(
            segment.passages, reader, around, titled=True
        )
        own = with_symbols_yielded(own, lexicon)
        worded = {(one.passage, at) for one in own if not one.mention and one.whole for at in range(one.start, one.end)}
        self.mentions = [one for one in self.mentions if (one.passage, one.token.start) not in worded]
        loads = loads_in(
            load_mentions(self.mentions, own, reader, around.references),
            self.passages,
            lexicon.language,
            around.general_text,
        )
        self.loads = list(with_named_parts(loads, self.mentions, around.reactions_before(segment)))
        listed = {load.mention for load in self.loads if load.action}
        rows = {load.mention.passage for load in self.loads if load.is_part and load.listed and load.mention.in_cell}
        # `Außenwand OG` in a list of loads says nothing about this wall.
        in_row = {row: sum(load.amount for load in self.loads if load.mention.passage is row) for row in rows}
        # A third column may add up both actions of each load.
        totals = {one.mention for one in own if not one.passage.owner and _is_near(one, in_row.get(one.passage))}
        own = [one for one in own if one.mention not in totals]
        self.mentions = [one for one in self.mentions if one in listed or one not in totals]
        is_only = len({one.whole for one in own if one.whole}) == 1
        self.own = [
            one
            for one in own
            if one.mention not in listed
            and (
                one.mention or one.passage not in rows or one.passage.owner or (one.whole and is_only and not one.start)
            )
        ]
        self.text, self.is_relisted = text_of(self.passages), False

    @property
    def numbers(self) -> int:
        """How many figures the method has a name for."""
        return sum(bool(one.mention) and one.score >= FIRM - 0.5 for one in self.own) + sum(
            bool(one.action) for one in self.loads
        )

    def assign(self, gaps: Sequence[Text]) -> Assignment:
        lexicon = self.lexicon
        trial, rival_inputs, head, figures, slipped = self._relisted(self._with_wall_above(self._draft()))
        results = _results(figures)
        outside = "\n".join((self.text, *(one.passage.text for one in figures if one.rank < Rank.OWN)))
        trial, rivals = with_given(trial, figures, outside, self.around.whole_text, has_loads=self._has_loads())
        trial, conflicts = settled(trial, rival_inputs | head.rivals | rivals, results)
        trial = with_fitting_loads(with_kindest_presumptions(trial, results), head, results)
        trial = self._with_fitting(trial, results)
        trial = with_operands_doubted(without_unused(without_contradiction(trial)), results)
        claims = Claims(trial, self.around.mark)
        claims.placed |= {one.name: one for one in (*slipped, *head.claims) if one.name in trial.inputs}
        taken = [one.mention for one in self.own if one.mention and self._is_taken(one, trial, conflicts)]
        taken += [one.mention for one in trial.inputs.values() if one.mention and one.doubt is BY_FIT]
        free = [
            mention
            for mention in self.mentions
            if mention not in taken and all(mention is not load.mention for load in head.used)
        ]
        stated = [
            one for one in (*head.claims, *figures) if one.name not in claims.placed or one.name not in trial.inputs
        ]
        claims.place([one for one in stated if one.rank >= Rank.LOOSE or one.mention is None], free)
        suspect = misread(trial, claims.placed)
        claims.placed = {name: one for name, one in claims.placed.items() if name not in suspect}
        understood = [*taken, *(load.mention for load in head.used), *claims.names_of]
        left = unexplained(self.mentions, understood, self.loads, trial)
        left = without_steps_to_moments(left, trial, claims.placed)
        claims.trial = trial = with_harmless_presumptions(trial, claims.placed)
        is_added = any(one.doubt is ADDED_UP for one in head.inputs.values())
        if (is_added or sum(load.is_part for load in self.loads) > 2 or len(left) > 2) and not head.findings:
            claims.trial = doubt_loads(trial, claims.placed)
        is_unlisted = self.is_relisted or (bool(lexicon.words.loads) and not head.inputs)
        claims.trial = doubt_breaches(doubt_unconfirmed(claims.trial, claims.placed, left), claims.placed)
        claims.trial = doubt_excess(claims.trial, head.lower)
        doubts = [*(UNREAD_PART.format(reason=gap) for gap in gaps), *map(ask_about, suspect.values())]
        statements = [(one, self.around.statements[one]) for one in self.passages]
        claims.trial = trial = withhold_pass(doubt_weak_inputs(claims, left), left, statements, doubts, is_unlisted)
        judged = [trial.agrees(one, name) for name, one in claims.placed.items() if trial.number(name) is not None]
        used = sum(name in lexicon.method.variables and one.rank >= Rank.OWN for name, one in trial.inputs.items())
        return Assignment(
            trial,
            claims.placed,
            {**{name: found for name, found in conflicts.items() if name in trial.inputs}, **claims.conflicts},
            head.findings,
            left,
            perhaps_printed(claims, left, self.text),
            head.believed,
            (used + len(claims.placed) + 2 * sum(judged) - len(left), judged.count(False)),
        )

    def _has_loads(self) -> bool:
        """The document derives its forces, and does not take them from an analysis of the frame."""
        words = self.lexicon.language.loads
        if any(load.action in (PERMANENT, VARIABLE) for load in self.loads):
            return True
        if pattern(*words.from_outside).search(f"{self.text}\n{self.around.general_text}"):
            return False
        is_listed = any(load.action != DESIGN for load in self.loads) or pattern(*words.elsewhere).search(self.text)
        return bool(is_listed) or self.around.has_figures_elsewhere(self.segment)

    def _draft(self) -> _Draft:
        lexicon = self.lexicon
        inputs, figures = self._inputs()
        head = self._loads(inputs, figures)
        length = inputs.chosen[lexicon.words.per_length].value if lexicon.words.per_length in inputs.chosen else None
        if isinstance(length, float):
            figures = [per_metre(one, length, lexicon, self.around.mark) if one.is_total else one for one in figures]
        figures = [one for one in figures if not one.is_total]
        slipped = self._recompute_inputs(inputs)
        trial = Trial(lexicon, with_designations(inputs.chosen, lexicon), self._rows())
        trial = with_presumptions(with_operands(trial, figures), self.segment.passages[0], self.text)
        trial = self._with_fitting(trial, _results(figures))
        return _Draft(trial, with_whole_rivals(inputs, trial.inputs), head, figures, slipped)

    def _with_wall_above(self, draft: _Draft) -> _Draft:
        """The wall above may weigh as much as this one. The printed forces tell which of them the list means."""
        forces, loads = printed_forces(draft.trial, _results(draft.figures)), self.loads
        given = forces_given(draft.trial, draft.head.believed, forces)
        if not draft.head.own_weights or given == len({one for one, _ in forces}):
            return draft
        self.loads = [replace(load, is_above=True) for load in loads]
        other = self._draft()
        if forces_given(other.trial, other.head.believed, forces) > given:
            return other
        self.loads = loads
        return draft

    def _relisted(self, draft: _Draft) -> _Draft:
        """Where the loads as read give none of the printed forces, another reading of them may."""
        forces, loads = printed_forces(draft.trial, _results(draft.figures)), self.loads
        if len(self.lexicon.words.loads) != 1 or not forces or forces_given(draft.trial, draft.head.believed, forces):
            return draft
        named = {one.mention for one in self.own if one.score >= FIRM - 0.5}
        unnamed = [mention for mention in self.mentions if mention not in named and not mention.substituted]
        for listed in islice(lists_that_fit(draft.trial, forces, unnamed, loads), _MOST_TRIED):
            # A list that closes with its own sum stands: then the force is wrong.
            if not draft.head.is_closed or {one.mention for one in listed} >= {one.mention for one in draft.head.used}:
                self.loads = listed
                other = self._draft()
                if forces_given(other.trial, other.head.believed, forces):
                    self.is_relisted = True
                    return other
        self.loads = loads
        is_judged = any(draft.trial.number(name) is not None for _, name in forces)
        return _without_findings(draft) if is_judged and draft.head.findings else draft

    def _with_fitting(self, trial: Trial, results: Sequence[Candidate]) -> Trial:
        """Tried before printed results stand in for what is missing, and again after."""
        unnamed = [*self._unnamed(trial.inputs), *self.around.preliminaries(self.lexicon).unnamed]
        trial = with_fitting_figures(trial, unnamed, results, self.around.mark)
        return with_hinted_figures(trial, self.mentions, results, self.text, self.around.mark)

    def _unnamed(self, inputs: Mapping[str, Candidate]) -> list[Mention]:
        """Also those whose weak name went to another figure."""
        firm = (one for one in self.own if one.score >= FIRM or not self.lexicon.is_input(one.name))
        named = {one.mention for one in (*firm, *inputs.values())} | {one.mention for one in self.loads if one.action}
        leaves = (
            (one.passage, leaf.token) for one in self.mentions if one.calculation for leaf in one.calculation.leaves()
        )
        operands = [Mention(passage, token, token.unit) for passage, token in leaves if token.unit]
        return [mention for mention in self.mentions if mention not in named and not mention.substituted] + operands

    def _is_taken(self, one: Candidate, trial: Trial, conflicts: Mapping[str, Sequence[Candidate]]) -> bool:
        """It is an input, or repeats one, or is its rival."""
        if one.name in self.lexicon.fields:
            return bool(trial.rows)
        entries = trial.facts.envelope.entries
        for name in one.names:
            known = trial.inputs.get(name)
            if (
                known
                and not (known.presumed and not self.lexicon.is_input(name))
                and (known.mention is one.mention or known.agrees_with(one))
            ):
                return True
            if (name in entries and entries[name].value == one.value) or any(
                o.mention is one.mention for o in conflicts.get(name, ())
            ):
                return not (known and known.presumed and not self.lexicon.is_input(name))
        return False

    def _inputs(self) -> tuple[Inputs, list[Candidate]]:
        """And the candidates that are none."""
        lexicon, around, segment = self.lexicon, self.around, self.segment
        load_names = {name for names in lexicon.words.loads for name in (names.permanent, names.variable)}
        elsewhere = [one for one in inherited(segment, lexicon, around) if self._is_inherited(one, load_names)]
        found = [*self.own, *elsewhere]
        first = choose(found, lexicon).chosen
        self.facets = facets_of(segment, lexicon, around, [one.text for one in first.values()])
        general = around.preliminaries(lexicon).chosen(
            self.facets, {k: one for k, one in first.items() if one.rank > Rank.LOOSE}
        )
        found += [one for one in general if self._is_inherited(one, load_names) and not self._is_force(one.name)]
        found += self._sizes(choose(found, lexicon).chosen)
        found += from_slab(segment, self.facets, choose(found, lexicon).chosen, lexicon, around)
        chosen = choose(found, lexicon).chosen
        found += by_initial(self._unnamed(chosen), chosen, lexicon, around.mark)
        taken = {one.mention for one in chosen.values()}
        untaken = [mention for mention in around.preliminaries(lexicon).stated if mention not in taken]
        found += by_surroundings(
            (self._unnamed(chosen), untaken, around.of_other_members),
            choose(found, lexicon).chosen,
            lexicon,
            around.mark,
        )
        top = top_storey(segment, self.facets, self.loads, lexicon, around)
        if top:
            found = [one for one in found if one.name != top.name or one.rank in (Rank.CHAPTER, Rank.OWN, Rank.TITLE)]
            found.append(top)
        inputs = choose([one for one in found if not one.is_total], lexicon)
        own_names = {name for one in self.own if one.rank >= Rank.OWN for name in one.names}
        figures = [
            one for one in found if not any(map(lexicon.is_input, one.names[:1])) and one.name not in lexicon.fields
        ]
        return inputs, [one for one in figures if one in self.own or one.name not in own_names]

    def _sizes(self, chosen: Mapping[str, Candidate]) -> Iterator[Candidate]:
        """`Querschnitt 24/36,5 cm`. The second name takes the value that it has, else the second or smaller."""
        lexicon = self.lexicon
        is_part_size = pattern(
            *(form for form, names in lexicon.words.sizes.items() if names[1] not in lexicon.words.generic)
        ).search
        pairs = (
            (m.previous, m)
            for m in self.mentions
            if m.part == (1, 2) and m.previous and (is_part_size(m.previous.label) or not lexicon.symbol_of(m).scores)
        )
        for pair, (form, names) in product(list(pairs), lexicon.words.sizes.items()):
            variables = [lexicon.numbers[name] for name in names]
            units = [lexicon.unit_for(mention, variables[1]) for mention in pair]
            known_length = chosen.get(names[0])
            is_own = known_length and known_length.rank >= Rank.OWN
            if is_own and known_length and pattern(form).search(pair[0].label):
                # A word such as `Breite` may mean anything.
                is_own = known_length.by_symbol or not pair[1].unit or names[0] not in lexicon.words.generic
            if (
                not is_own
                and pattern(form).search(pair[0].label.strip() or self.segment.title)
                and all(unit in ("m", "cm", "mm") for unit in units)
            ):
                sizes = [candidate_for(mention, (variables[1],), units[1] or "", self.around.mark) for mention in pair]
                known = [one for one in sizes if names[1] in chosen and one.agrees_with(chosen[names[1]])]
                second = (
                    known or [min(sizes, key=lambda one: one.value) if names[1] in lexicon.words.generic else sizes[1]]
                )[-1]
                first = replace(sizes[1 - sizes.index(second)].named(names[0]), score=FIRM + 2.5 * bool(known_length))
                self.own = [*(one for one in self.own if one.mention not in pair), second, first]
                yield from self.own[-2:]

    def _is_force(self, name: str) -> bool:
        """Or a moment. The preliminary remarks give none for all positions."""
        force, _, below, *_ = read_unit(self.lexicon.variables[name].unit).kind
        return force > 0 and below < 2

    def _is_inherited(self, one: Candidate, load_names: set[str]) -> bool:
        """Inputs hold elsewhere too, and so do strengths. Other results are those of the position that prints them."""
        variable, words = self.lexicon.variables.get(one.name), self.lexicon.words
        if variable is None or (one.name in load_names and self.loads):
            return False
        is_strength = (
            variable.base in words.may_be_given and not variable.section and read_unit(variable.unit).kind[2] == 2
        )
        return (
            self.lexicon.is_input(one.name)
            or is_strength
            or (variable.base in words.may_be_given and one.rank == Rank.CHAPTER)
        )

    def _loads(self, inputs: Inputs, figures: Sequence[Candidate]) -> HeadLoads:
        in_totals = any(one.is_total and one.score >= FIRM for one in figures)
        head = LoadReader(self.loads, inputs.chosen, self.facets, self.lexicon, self.around).read(
            self.mentions, in_totals
        )
        for names in self.lexicon.words.loads:
            for name in (*names.displaces, names.permanent, names.variable) if names.permanent in head.inputs else ():
                if name in inputs.chosen and inputs.chosen[name].mention:
                    del inputs.chosen[name]
                    inputs.rivals.pop(name, None)
        inputs.chosen |= head.inputs
        return head

    def _recompute_inputs(self, inputs: Inputs) -> list[Candidate]:
        """An input that is the wrong result of a printed calculation is a claim. Returns those claims."""
        slipped = []
        loads = {load.mention for load in self.loads}
        for name, one in list(inputs.chosen.items()):
            if one.mention and one.mention not in loads and one.mention.token in self.around.corrected and one.unit:
                value = self.around.corrected[one.mention.token] * read_unit(one.unit).scale
                right = with_amount(one, value, one.last_digit, self.lexicon.variables[name], self.around.mark)
                inputs.chosen[name] = replace(right, doubt=_RECOMPUTED)
                slipped.append(one)
        return slipped

    def _rows(self) -> dict[str, list[dict[str, Candidate]]]:
        """Half a list of loads would be unsafe, so a figure that may be one more row keeps it from being read."""
        fields = [one for one in self.own if one.name in self.lexicon.fields]
        named, listing = {one.mention for one in self.own}, {one.passage for one in fields}
        for mention in (m for m in self.mentions if m not in named and not m.substituted and m.unit and fields):
            suspect = list(self.lexicon.fields.values())[
                : None if mention.passage in listing else int(not mention.symbols)
            ]
            if any(read_unit(mention.unit).measures_like(read_unit(field.unit)) for field in suspect):
                return {}
        return rows_of(fields, self.lexicon)
