"""Reads the mentions of a position in order, and gives each its possible names and its section."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain

from ...model.vocabulary import Variable
from ..layout.passage import Passage
from ..mentions.mention import Mention
from ..mentions.statements import Statements
from ..mentions.tokens import Token
from ..mentions.units import NO_UNIT, without_unit
from ..wording import pattern
from .candidates import FIRM, LOOSELY_WORDED, SUBSTITUTED, Candidate, Rank, candidate_for
from .lexicon import Lexicon, Meaning
from .row_sections import sections_of_rows
from .symbols import Symbol

_CONJUNCTION = re.compile(r"\s*(?:,|/|\+|und|u\.|and|bzw\.|sowie)\s*(?:(?:am|in|an|at|the)\s+)*")
_BEFORE_SECTION = re.compile(r"[ \t]*(?:\(|(?<=\t))(?:am |in |an )?| (?:am|in|an|im|für|at)(?: the| de[rmn]| die)? ")
_GREATEST = re.compile(r"max|größte|maßgeb|höchste", re.IGNORECASE)
_HIGHEST_RATIO = 5
_OPENING = 14

Sections = tuple[str, ...]


class FigureReader:
    """Remembers the heading and the section that came last."""

    def __init__(self, lexicon: Lexicon, mark: str) -> None:
        self.lexicon, self.mark = lexicon, mark
        present = {lexicon.section_of(one) for one in (*lexicon.variables.values(), *lexicon.checks.values())}
        self.patterns = {
            name: pattern(rf"(?<![^\W\d_])(?:{'|'.join(forms)})(?![^\W\d_])")
            for name, forms in lexicon.words.sections.items()
            if name in present
        }
        unplaced = (check for check in lexicon.checks.values() if not lexicon.section_of(check))
        self._other_check = pattern(*(cue for check in unplaced for cue in lexicon.words.cues.get(check.base, ())[:1]))
        self.heading = ""
        self.announced: Sections = ()
        """Named by a heading."""
        self.carried: Sections = ()
        """Named on an earlier line."""
        self.named: dict[Mention, Sections] = {}
        """Named beside the figure itself."""
        self._below_one: set[Mention | None] = set()
        self._own_lines: Mapping[Passage, Sections] = {}
        """Where each section is checked on a line of its own, which its name opens."""
        self._of_row: Mapping[Passage, str] = {}
        self._taken: dict[Mention, int] = {}
        """How much of the words after a mention name its section."""

    def read(self, passages: Sequence[Passage], statements: Mapping[Passage, Statements]) -> Iterator[Candidate]:
        checked = (passage for passage in passages if any(one.partner for one in statements[passage].mentions))
        opened = {passage: found for passage in checked if len(found := self.sections_in(passage.text[:_OPENING])) == 1}
        self._own_lines = opened if len(set(opened.values())) == len(self.patterns) > 1 else {}
        rows = [one for one in passages if one.table and sum(m.in_cell for m in statements[one].mentions) > 1]
        self._of_row = sections_of_rows(rows, tuple(self.patterns), self.sections_in)
        for index, passage in enumerate(passages):
            mentions, text = statements[passage].mentions, passage.text
            self._below_one = {one.partner for one in mentions if one.relation in ("<", "≤") and one.value == 1}
            if not mentions and (passage.heading or passage.alone or text.endswith(":")) and not passage.is_header:
                self._see_heading(text if index else "")
                continue
            if self._other_check.search(text[: 2 * _OPENING]):
                self.announced = self.carried = ()
            for mention in mentions:
                if (candidate := self._candidate(mention)) is not None:
                    yield candidate
                    yield from self._operands(mention, candidate)
                    yield from self._quotient(mention, candidate)
            if named := self.sections_in(text.rpartition(". ")[2]) or self.sections_in(text):
                self.announced, self.carried = self.announced if named == self.announced else (), named

    def _see_heading(self, text: str) -> None:
        sections = self.sections_in(text)
        language = self.lexicon.language
        is_of_check = len(text.split()) < 4 or pattern(*language.verification).search(text)
        certain = is_of_check and not pattern("last", *language.governing).search(text)
        self.heading, self.announced, self.carried = text, sections if certain else (), sections

    def sections_in(self, text: str) -> Sections:
        """The last that the text names, with those joined to it by `and`."""
        found = sorted((*match.span(), name) for name, form in self.patterns.items() for match in form.finditer(text))
        last = found[-1:]
        for earlier in reversed(found[:-1]):
            if earlier[0] == last[0][0] or _CONJUNCTION.fullmatch(text[earlier[1] : last[0][0]]):
                last.insert(0, earlier)
        return tuple(dict.fromkeys(name for *_, name in last))

    def _of_cell(self, text: str) -> Sections:
        exact = self.lexicon.symbols.sections_of(text.strip()) if text.strip().isalpha() and text.islower() else ()
        return self.sections_in(text) or tuple(name for name in exact if name in self.patterns)

    def _beside(self, mention: Mention) -> Sections:
        lead = mention.lead
        if mention.previous and mention.part[0] == 0:
            lead = lead[self._taken.get(mention.previous, 0) :]
        own = (*(mention.symbols if mention.part[1] > 1 else ()), *reversed(mention.header))
        if found := next(filter(None, map(self._of_cell, map(without_unit, own))), ()):
            return found
        before = self.sections_in(lead) if mention.part[1] == 1 or not mention.symbols else ()
        joiner = _BEFORE_SECTION.match(mention.after)
        rest = mention.after[joiner.end() :] if joiner else ""
        words = re.match(r"(?:[^\s,;:.)]+(?:, | )?){1,4}", rest)
        starts = any(form.match(rest) for form in self.patterns.values())
        if starts and words and (not before or mention.after.lstrip().startswith("(")):
            first = next(match for form in self.patterns.values() if (match := form.match(rest)))
            joined = (match.end() for form in self.patterns.values() for match in form.finditer(rest[: words.end()]))
            end = max((end for end in joined if self._joins(rest[:end], mention)), default=first.end())
            self._taken[mention] = len(mention.after) - len(rest) + end
            return self.sections_in(rest[:end])
        cells = (self._of_cell(cell) for cell in mention.row.split("\t") if len(cell) < 30)
        in_order: Sections = (self._of_row[mention.passage],) if mention.passage in self._of_row else ()
        listed = self.sections_in(self.heading) if mention.part[1] < 3 else tuple(self.patterns)
        in_order = listed[mention.part[0] :][:1] if mention.part[1] == len(listed) > 1 else in_order
        return before or next(filter(None, cells), ()) or in_order

    def _joins(self, text: str, mention: Mention) -> bool:
        """After `am Kopf und am Fuß` there may follow a figure of its own for the foot."""
        is_followed = mention.after.rstrip().endswith((text.split()[-1], " zu", " auf"))
        return len(self.sections_in(text)) > 1 and (not is_followed or mention.passage.text.endswith(mention.after))

    def _candidate(self, mention: Mention) -> Candidate | None:
        beside = self.named[mention] = self._beside(mention)
        if mention.numbers_row or (
            mention.passage.is_header and mention.token.text.isdigit() and not mention.token.unit
        ):
            return None
        meaning = self._utilisation(mention) or self.lexicon.meaning(mention, self.heading)
        if meaning is None:
            return None
        symbol, section_of = meaning.symbol, self.lexicon.section_of
        named = (symbol.sections if symbol.certain else ()) or beside
        self.named[mention] = named
        is_check = meaning.variables[0].name in self.lexicon.checks
        if is_check and _GREATEST.search(" ".join((*mention.symbols, *mention.header, mention.lead))) and not named:
            return self._made(mention, meaning._replace(score=min(meaning.score, FIRM - 0.1)), meaning.variables)
        in_sentence = self.sections_in(mention.sentence)
        certain = named or (() if in_sentence else self.sections_in(mention.passage.margin) or self.announced)
        certain = certain or (self._own_lines.get(mention.passage, ()) if mention.partner else ())
        if "last" in mention.passage.margin.lower() and not named:
            certain = ()
        variables = meaning.variables
        at_section = tuple(v for v in variables if section_of(v) in certain)
        if named and len(variables) == 1 and section_of(variables[0]) and not at_section:
            # A load at the foot is not the load at the head.
            weaker = meaning._replace(score=min(meaning.score, FIRM - 0.6))
            return None if self.lexicon.is_input(variables[0].name) else self._made(mention, weaker, variables)
        if at_section:
            others = tuple(v for v in variables if not section_of(v))
            for_all = len(at_section) == len(certain) > 1 and not is_check
            return replace(self._made(mention, meaning, at_section + others, at_section), for_all=for_all)
        hinted = symbol.sections or in_sentence or self.carried
        likely = tuple(v for v in variables if section_of(v) in hinted)
        return replace(self._made(mention, meaning, variables, likely), for_all=len(symbol.sections) > 1)

    def _made(
        self, mention: Mention, meaning: Meaning, variables: tuple[Variable, ...], likely: Sequence[Variable] = ()
    ) -> Candidate:
        found = candidate_for(mention, variables, meaning.unit, self.mark)
        found = replace(
            found,
            by_symbol=variables[0].base in meaning.symbol.scores,
            score=meaning.score,
            likely=tuple(variable.name for variable in likely),
        )
        if mention.substituted:
            return replace(found, rank=Rank.OPERAND, doubt=SUBSTITUTED)
        is_guess = not mention.unit and bool(meaning.unit) and meaning.score >= FIRM - 0.5
        return found if meaning.score >= FIRM or is_guess else replace(found, rank=Rank.LOOSE, doubt=LOOSELY_WORDED)

    def _operands(self, mention: Mention, result: Candidate) -> Iterator[Candidate]:
        """The numbers in its formula, by the names that they have in the rule's."""
        node, lexicon = mention.calculation, self.lexicon
        found: dict[tuple[Token, str], list[Variable]] = {}
        for name in (result.likely or result.names) if result.score >= FIRM and result.name in lexicon.numbers else ():
            for operand, token in lexicon.shapes.operands(node, name).items() if node else ():
                if (variable := lexicon.numbers.get(operand)) and variable not in found.get((token, variable.base), ()):
                    found.setdefault((token, variable.base), []).append(variable)
        for (token, _), variables in found.items():
            inner = Mention(mention.passage, token, token.unit, substituted=True)
            same = lexicon.numbers[result.name].unit == variables[0].unit and not inner.unit
            unit = mention.unit if same and mention.unit else lexicon.unit_for(inner, variables[0])
            if unit is not None and variables[0].base in lexicon.measured_in(unit):
                one = candidate_for(inner, tuple(variables), unit, self.mark)
                if isinstance(one.value, float) and (
                    one.is_total or one.value in (variables[0].usual or variables[0].range)
                ):
                    yield replace(one, rank=Rank.OPERAND, score=0.0, doubt=SUBSTITUTED)

    def _quotient(self, mention: Mention, ratio: Candidate) -> Iterator[Candidate]:
        """`171,6 / 792,3 = 0,22` prints a check's demand and its resistance."""
        node, lexicon = mention.calculation, self.lexicon
        tokens = [part.bare.figure for part in node.operands] if node and node.kind == "/" else []
        shared = "".join(token.unit for token in tokens[1:] if token)
        rules = [lexicon.method.checks[name] for name in ratio.likely or ratio.names if name in lexicon.checks]
        for at, token in enumerate(tokens if all(tokens) else ()):
            names = dict.fromkeys((case.demand, case.resistance)[at] for rule in rules for case in rule.cases)
            variables = [lexicon.numbers[name] for name in names if name in lexicon.numbers]
            alike = tuple(variable for variable in variables if variable.unit == variables[0].unit)
            if token and alike and alike[0].base in lexicon.measured_in(unit := token.unit or shared or alike[0].unit):
                inner = Mention(mention.passage, token, token.unit, substituted=True)
                yield replace(candidate_for(inner, alike, unit, self.mark), rank=Rank.LOOSE, score=1.0)

    def _utilisation(self, mention: Mention) -> Meaning | None:
        lexicon = self.lexicon
        if mention.unit not in ("", NO_UNIT, "%") or mention.substituted or (mention.relation and not mention.symbols):
            return None
        words = pattern(*lexicon.language.utilisation)
        own = (*mention.symbols, *mention.header)
        texts = [*map(without_unit, own), without_unit(mention.label.strip("\t -").rpartition("\t")[2])]
        formulas = (
            "/".join(leaf.token.text for leaf in node.leaves()) for node in mention.formulas if node.kind == "/"
        )
        checks = next(filter(None, map(self._ratio, (*texts, *formulas))), ())
        nearby = (*own, mention.label[-60:], mention.after[:16] if mention.unit == "%" else "")
        named = any(words.search(text) for text in nearby)
        is_judged = pattern(*lexicon.language.passed).search(mention.after[:10])
        in_series = mention.unit == "%" and bool(words.search(mention.sentence) or is_judged)
        is_ratio = mention in self._below_one and not mention.symbols and not lexicon.meaning(mention, self.heading)
        quotient = [leaf.token.unit for node in mention.formulas[-1:] if node.kind == "/" for leaf in node.leaves()]
        is_ratio |= (
            len(quotient) == 2 and "N" in quotient[1] and quotient[0] in ("", quotient[1]) and not mention.symbols
        )
        if not (checks or named or in_series or is_ratio):
            return None
        other = lexicon.meaning(mention, self.heading) if not checks and mention.unit != "%" else None
        is_spelt = any(len(match[0]) > 4 for text in nearby for match in words.finditer(text))
        is_spelt |= mention in self._below_one or bool(re.match(r"\s*[≤<] ?1\b", mention.after))
        if other and other.symbol.scores and not is_spelt:
            # η may be a reduction factor, as the other figures of its row show.
            cues = pattern(*(cue for base in other.symbol.scores for cue in lexicon.words.cues.get(base, ())))
            row = " ".join((mention.passage.text, *chain(*mention.passage.headers)))
            if other.score > 4 or not any(map(words.search, own)) or cues.search(row):
                return None
        around = " ".join(
            (*own, mention.row, mention.lead, mention.passage.margin, mention.passage.caption, self.heading)
        )
        checks = checks or tuple(lexicon.checks.values())
        cued = tuple(v for v in checks if pattern(*lexicon.words.cues.get(v.base, ())).search(around))
        subscripts = (
            re.sub(r"^(?:η|eta)_?", "", text) for text in (*texts, *mention.row.split("\t")) if words.match(text)
        )
        sections = next(filter(None, map(lexicon.symbols.sections_of, subscripts)), ())
        unit = "%" if mention.unit == "%" or mention.value > _HIGHEST_RATIO else ""
        ordered = (*cued, *(check for check in checks if check not in cued))
        return Meaning(ordered, unit, FIRM + 1, Symbol({}, sections, len(sections) == 1))

    def _ratio(self, quotient: str) -> tuple[Variable, ...]:
        """The checks whose demand and resistance these are."""
        parts = quotient.split("/")
        names = [self.lexicon.symbols(part).scores for part in parts] if len(parts) == 2 else [{}]
        return tuple(
            self.lexicon.checks[name]
            for name, rule in self.lexicon.method.checks.items()
            if any(
                c.demand.partition(".")[0] in names[0] and c.resistance.partition(".")[0] in names[-1]
                for c in rule.cases
            )
        )
