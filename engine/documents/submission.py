"""A document after layout and mentions, which assigns its positions as they are asked for."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain, pairwise

from ..model.rules import Method
from ..model.text import Text
from ..readers.names import squeezed
from ..readers.project import method_name
from ..rulebook.library import Rulebook
from .assignment.candidates import Candidate, Rank
from .assignment.figures import FigureReader
from .assignment.gathering import candidates_in, is_of_members, model_of, sentences_of, text_of
from .assignment.lexicon import Lexicon, lexicon_of
from .assignment.load import PERMANENT, VARIABLE
from .assignment.load_lists import loads_in
from .assignment.load_path import Reaction, Source, reactions_of
from .assignment.load_symbols import Defined
from .assignment.position import Assigner, Assignment
from .assignment.preliminaries import Preliminaries
from .assignment.recognition import is_foreign, members_of, methods_of
from .layout.columns import is_value
from .layout.paragraphs import flow_of
from .layout.passage import Passage
from .mentions.arithmetic import terms_of
from .mentions.mention import Mention
from .mentions.outline import Segment, outline_of
from .mentions.references import References, storeys_in
from .mentions.statements import Statements, statements_of
from .mentions.tokens import Token, decimal_mark
from .opening.lines import OpenedDocument
from .opening.refusals import NO_TEXT, refusal
from .slips import recomputed
from .wording import pattern, wording_of

_CUT_OFF = Text(
    "Ihre letzte Tabelle geht weiter, wo die nächste Position zu beginnen scheint.",
    "Its last table goes on where the next position seems to start.",
)
_FEWEST_NUMBERS = 2
_LONGEST_FRONT = 2000
_LONGEST_CHAIN = 40
"""Positions that take their loads from each other."""


class Submission:
    def __init__(self, document: OpenedDocument, rulebook: Rulebook, override: str | None) -> None:
        self.document, self.rulebook, self.override = document, rulebook, override
        self.wording = wording = wording_of(rulebook)
        language = wording.language
        flow = flow_of(document, language)
        if not flow.passages:
            raise refusal(document.file, NO_TEXT)
        self.outline = outline = outline_of(flow, wording)
        self.mark = decimal_mark((passage.text for passage in flow.passages), language)
        members = (wording.all_members, *wording.members.values())
        symbols = {squeezed(symbol) for words in members for spelt in words.symbols.values() for symbol in spelt}
        self.statements: Mapping[Passage, Statements] = statements_of(
            outline.passages, self.mark, language, lambda text: squeezed(text) in symbols
        )
        stated = (one for found in self.statements.values() for one in found.mentions if one.unit and not one.formulas)
        sizes = {abs(one.value) for one in stated if one.unit in ("m", "cm", "mm")}
        self.chains = list(recomputed(self.statements, {*language.exact, *sizes}))
        wrong = (step for steps in self.chains for step in steps if not step.holds)
        self.corrected: Mapping[Token, float] = {
            figure: step.value for step in wrong if (figure := step.result.node.figure)
        }
        self.references = References([segment.id for segment in outline.segments], language, self.mark)
        self.general_text = text_of(outline.general[:_LONGEST_FRONT])
        self.title_blocks = "\n".join(dict.fromkeys(line.text for line in flow.furniture))
        self.whole_text = text_of(outline.passages)
        self.storeys: Sequence[str] = storeys_in(self.whole_text, language) or [""]
        self.foreign = {segment for segment in outline.segments if is_foreign(segment, wording)}
        self.slabs: Sequence[Segment] = [one for one in outline.segments if one in self.foreign and self._is_slab(one)]
        others = (passage for one in outline.segments if one in self.foreign for passage in one.passages)
        self.of_other_members: Sequence[Mention] = [
            one for passage in others for one in self.statements[passage].mentions
        ]
        self.open_method: set[Segment] = set()
        """Those whose words leave a choice of methods."""
        self._segments = {segment.id: segment for segment in outline.segments}
        self._following = dict(pairwise(outline.passages))
        self._order = {segment: at for at, segment in enumerate(outline.segments)}
        self._defined: list[Defined] = [{}]
        self._preliminaries: dict[Lexicon, Preliminaries] = {}
        self._sources: dict[str, Source | None] = {}
        self._assigned: dict[Segment, Assignment | None] = {}
        self._depth = 0

    def _is_slab(self, segment: Segment) -> bool:
        first = pattern(*self.wording.language.other_members).search(segment.title)
        subject = first[0] if first and not re.search("beton|stb", first[0].lower()) else segment.title
        return bool(pattern(*self.wording.language.slabs.title).search(subject))

    def segment(self, id: str) -> Segment | None:
        return self._segments.get(id)

    def before(self, segment: Segment) -> Segment | None:
        segments = self.outline.segments
        return next((one for one in reversed(segments[: self._order[segment]]) if one not in self.foreign), None)

    def preliminaries(self, lexicon: Lexicon) -> Preliminaries:
        if lexicon not in self._preliminaries:
            chapters = {
                one
                for segment in self.outline.segments
                if is_of_members(segment.chapter, lexicon)
                for one in segment.chapter
            }
            passages = [passage for passage in self.outline.general[:_LONGEST_FRONT] if passage not in chapters]
            found = candidates_in(passages, FigureReader(lexicon, self.mark), self)
            mentions = [mention for passage in passages for mention in self.statements[passage].mentions]
            self._preliminaries[lexicon] = Preliminaries(found, mentions, lexicon, self.references)
        return self._preliminaries[lexicon]

    def inputs_elsewhere(self, segment: Segment) -> Sequence[Candidate]:
        parts = next(parts for parts in self.outline.groups if segment in parts)
        earlier = filter(None, map(self.assignment, parts[: parts.index(segment)]))
        return [
            one
            for found in earlier
            for one in found.trial.inputs.values()
            if one.rank >= Rank.OWN
            and not (one.doubt or one.presumed)
            and found.trial.lexicon.is_input(one.name)
            and isinstance(one.value, float | bool | str)
            and not found.trial.lexicon.variables[one.name].designation
        ]

    def has_figures_elsewhere(self, segment: Segment) -> bool:
        return segment.id in self._in_general_tables

    @cached_property
    def _in_general_tables(self) -> set[str]:
        rows = (one for one in self.outline.general if sum(m.in_cell for m in self.statements[one].mentions) > 1)
        is_load = pattern(*self.wording.language.loads.sums, *self.wording.language.loads.words[PERMANENT]).search
        listing = (row for row in rows if is_load(" ".join((row.text, *chain(*row.headers)))))
        return {id for row in listing for id in self.references.ids_in(row.cells[0].text)}

    def said_of(self, id: str) -> Sequence[str]:
        return self._sentences.get(id, ())

    @cached_property
    def _sentences(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        others = ((f" (Pos. {one.id})", one.passages) for one in self.outline.segments if one in self.foreign)
        for speaker, passages in (("", self.outline.general[:_LONGEST_FRONT]), *others):
            for sentence in sentences_of(text_of([one for one in passages if not one.headers])):
                for id in self.references.ids_in(sentence):
                    found.setdefault(id, []).append(sentence + speaker)
        return found

    def source(self, id: str) -> Source | None:
        if id not in self._sources and (segment := self.segment(id)):
            self._sources[id] = None
            found = self.assignment(segment)
            self._sources[id] = (
                self._handed_down(id, found)
                if found and found.trial.lexicon.words.from_slab
                else self._reactions(segment)
            )
        return self._sources.get(id)

    def reactions_before(self, segment: Segment) -> Defined:
        """Of other members, by their symbols. A later one replaces an earlier, as on a sheet."""
        segments, known = self.outline.segments, self._defined
        for other in segments[len(known) - 1 : self._order[segment]]:
            source = self.source(other.id) if other in self.foreign else None
            mentions = [one.mention for one in source.reactions if one.mention] if source else []
            own = {symbol: (other.id, mention) for mention in mentions for symbol in mention.symbols}
            known.append({**known[-1], **own} if own else known[-1])
        return known[self._order[segment]]

    def _reactions(self, segment: Segment) -> Source:
        mentions = [mention for passage in segment.passages for mention in self.statements[passage].mentions]
        loads = loads_in(mentions, segment.passages, self.wording.language, self.general_text)
        reactions = []
        for reaction in reactions_of(loads, self.wording.language, self._masonry_in):
            right = self.corrected.get(reaction.mention.token) if reaction.mention else None
            reactions.append(reaction if right is None else reaction._replace(amount=right, printed=(reaction.amount,)))
        own = {reaction.mention for reaction in reactions}
        others = [load.amount for load in loads if load.mention not in own]
        terms = (term for one in own if one and one.calculation for _, term in terms_of(one.calculation))
        others += [term.figure.readings[0].value for term in terms if term.figure]
        return Source(segment.id, reactions, others, segment in self.slabs)

    def _masonry_in(self, text: str) -> list[str]:
        return [id for id in self.references.ids_in(text) if self._segments[id] not in self.foreign]

    def _handed_down(self, id: str, found: Assignment) -> Source:
        trial, names = found.trial, found.trial.lexicon.words.loads[0]
        length = trial.number(trial.lexicon.words.per_length) or 1.0

        def reactions(action: str, name: str, head: str) -> Iterator[Reaction]:
            true, at_head = trial.number(name), trial.number(head)
            if true is not None and at_head is not None:
                printed = found.believed.get(head, at_head) + true - at_head
                for scale in (1.0, length):
                    differs = (printed * scale,) if abs(printed - true) > 1e-6 else ()
                    yield Reaction(true * scale, action, scale is length, printed=differs)

        both = (
            *reactions(PERMANENT, names.lower_down[-1], names.permanent),
            *reactions(VARIABLE, names.variable, names.variable),
        )
        heads = {PERMANENT: trial.number(names.permanent) or 0.0, VARIABLE: trial.number(names.variable) or 0.0}
        return Source(id, both, is_wall=True, at_head=heads)

    def gaps_in(self, segment: Segment) -> list[Text]:
        """What could not be read between its first line and the next position's."""
        lines = [passage.content.origins[0].line for passage in segment.passages]
        later = (other.passages[0].content.origins[0].line for other in self.outline.segments)
        end = min((line for line in later if line > max(lines)), default=len(self.document.lines))
        reasons = [gap.reason for gap in self.document.gaps if min(lines) < gap.line <= end]
        last, following = segment.passages[-1], self._following.get(segment.passages[-1])
        is_cut = following and last.headers and not last.owner and following.table == last.table
        return [
            *reasons,
            *[_CUT_OFF] * bool(is_cut and following and any(is_value(c.text) for c in following.cells[1:])),
        ]

    def assignment(self, segment: Segment) -> Assignment | None:
        """Under the method that fits best. None for what is no member of the rulebook."""
        if segment not in self._assigned and self._depth < _LONGEST_CHAIN:
            self._assigned[segment] = None
            self._depth += 1
            self._assigned[segment] = None if segment in self.foreign else self._best(segment)
            self._depth -= 1
        return self._assigned.get(segment)

    def _methods(self, segment: Segment) -> list[Method]:
        members = members_of(segment, self.rulebook, self.wording)
        asked = [(member, method_name(self.override, member)) for member in members if self.override]
        model = model_of(segment, self.wording.language, self)
        nearby = text_of([*segment.chapter[:1], *(model.passages if model else ())])
        elsewhere = (nearby, self.general_text, self.title_blocks)
        return [member.method(name) for member, name in asked if member.has_method(name)] or [
            method for member in members for method in methods_of(member, segment, elsewhere, self.wording)
        ]

    def _is_other_design(self, segment: Segment, found: Assignment) -> bool:
        """A steel beam counts only where it is checked as the rulebook checks it, without partial factors."""
        demands = pattern(r"(?-i:[ER]d)\b", r"\bM_?d\b", r"1[,.]35")
        return bool(found.trial.lexicon.words.needs and demands.search(text_of(segment.passages)))

    def _best(self, segment: Segment) -> Assignment | None:
        methods = self._methods(segment)
        best: Assignment | None = None
        # One that is like another need only say what differs.
        enough = 1 if model_of(segment, self.wording.language, self) else _FEWEST_NUMBERS
        done: set[tuple[str, str]] = set()
        for method in methods:
            if (family := (method.member, method.family)) in done:
                continue
            assigner = Assigner(segment, lexicon_of(self.rulebook, method), self)
            if assigner.numbers < enough and not assigner.lexicon.words.needs:
                done.add(family)
                continue
            option = assigner.assign(self.gaps_in(segment))
            if any(name not in option.trial.inputs for name in assigner.lexicon.words.needs) or self._is_other_design(
                segment, option
            ):
                self.foreign.add(segment)
                return None
            if best is None or option.fit[0] > best.fit[0]:
                best = option
                if not option.fit[1]:
                    # Only a method that knows more of the figures could fit better.
                    enough = assigner.numbers + 1
                    done.add(family)
        if best and sum(method.member == best.trial.lexicon.member.name for method in methods) > 1:
            self.open_method.add(segment)
        return best
