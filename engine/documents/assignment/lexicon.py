"""Weighs the evidence for what a mention means under one method: symbol, label, unit, usual range and formula."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from ...model.rules import Member, Method
from ...model.vocabulary import Variable
from ...quantities.units import read_unit
from ...readers.inputs import inputs_of
from ...readers.names import claim_names, loose
from ...rulebook.library import Rulebook
from ..layout.columns import is_value
from ..mentions.mention import Mention
from ..mentions.units import NO_UNIT, unit_in, without_unit
from ..wording import VALUE, Language, MemberWords, pattern, wording_of
from .candidates import sign_of
from .load import FORCE, LINE_LOAD, PERMANENT, VARIABLE, action_of_symbol
from .shapes import Shapes
from .symbols import GENERIC, SPECIFIC, Symbol, Symbols

_LABEL, _PROSE, _SHAPE, _TAUGHT = 2.0, 3.2, 2.0, 9.0
_LEAST = 0.6
_TIE = 0.25
_MEASURED_NOUN = re.compile(
    r"(?: (?:dick|stark|hoh|lang|breit)e[nrsm]?(?:(?:,| und) [\d,]+ [cm]?m)?)+ ([A-ZÄÖÜ][\w-]+)"
)
_WORD = re.compile(r"[^\W\d_][\w']*(?:[,.]\w+)*")
_ENDING = re.compile(r"(?<=\w{3})(?:e[nrsm]?|s)$")
_EITHER = re.compile(r"(\S+) (?:bzw\.|oder) (\S+)")
_LISTED = re.compile(r"(\w_?\w+)(?:, ?| ?/ ?)(\w_?\w+)")
_LENGTHS = {(0, 1, 0, 0, 0): ("m", "cm", "mm"), (0, 2, 0, 0, 0): ("m^2", "cm^2")}


class Meaning(NamedTuple):
    variables: tuple[Variable, ...]
    """The sections of the best one, and of those as good."""
    unit: str
    score: float
    symbol: Symbol


@cache
def lexicon_of(rulebook: Rulebook, method: Method) -> Lexicon:
    wording, member = wording_of(rulebook), rulebook.member(method.member)
    return Lexicon(member, method, wording.of(member.name, method.family), wording.language)


def caption_of(mention: Mention) -> str:
    """The words by which an office's program names the figure: its column, its symbol or its label."""
    header = " ".join(filter(None, map(without_unit, mention.header)))
    label = " ".join(filter(None, map(without_unit, mention.label.strip(" \t=:").split("\t")))).strip(" ,;:=(")
    return header if any(map(str.isalpha, header)) and not mention.symbols else label[-60:].strip()


class Lexicon:
    def __init__(self, member: Member, method: Method, words: MemberWords, language: Language) -> None:
        self.member, self.method, self.words, self.language = member, method, words, language
        carried = {*words.inputs, *words.may_be_given}
        computed = {name for other in member.methods.values() for name in other.values}
        is_ignored = pattern(*words.ignored).fullmatch
        self.variables = {
            name: variable
            for name, variable in member.variables.items()
            if name in method.variables
            or (name in inputs_of(member) and (name not in computed or variable.base in carried))
            if not is_ignored(variable.base)
        }
        self.fields = {
            f"{name}.{key}": replace(item, name=f"{name}.{key}")
            for name, variable in self.variables.items()
            if variable.numbers.keys() == variable.items.keys()
            for key, item in variable.items.items()
        }
        self.checks = {name: claim_names(member).variables[name] for name in method.checks}
        self.numbers = {name: v for name, v in {**self.variables, **self.fields}.items() if v.kind == "number"}
        self.by_base: dict[str, tuple[Variable, ...]] = {}
        for variable in self.numbers.values():
            self.by_base[variable.base] = (*self.by_base.get(variable.base, ()), variable)
        self.symbols, self.shapes = Symbols(self.numbers, words, language), Shapes(method)
        self._fillers = pattern(*language.fillers, *language.articles, *words.own_nouns)
        self._any_section = pattern(*(rf"\b(?:{form})\b" for forms in words.sections.values() for form in forms))
        self._labels = {base: pattern(*self._forms(found[0])) for base, found in self.by_base.items()}
        self._taught = {loose(text): name for name, texts in words.taught.items() for text in texts}
        self._measured: dict[str, list[str]] = {}
        self._labelled: dict[tuple[str, str], dict[str, float]] = {}

    def is_further_force(self, mention: Mention) -> bool:
        """One that is said to come on top is no repeat of another, even if their amounts are equal."""
        is_force = read_unit(mention.unit).kind in (FORCE, LINE_LOAD)
        return is_force and bool(pattern(*self.language.loads.further).search(mention.sentence))

    def is_input(self, name: str) -> bool:
        """Else the rules derive it, and a printed figure is a claim."""
        variable = self.variables.get(name)
        if variable is None or name not in inputs_of(self.member):
            return False
        return name not in self.method.values or variable.kind != "number" or variable.base in self.words.inputs

    def section_of(self, variable: Variable) -> str:
        return variable.section or self.words.section_of.get(variable.name, "")

    def _forms(self, variable: Variable) -> Iterator[str]:
        """Labels in any inflection. `Höhe des Sturzes` is `Sturzhöhe`."""
        yield from self.words.cues.get(variable.base, ())
        for case in (case for rule in self.method.checks.values() for case in rule.cases):
            for name, forms in ((case.demand, self.language.acting), (case.resistance, self.language.resisting)):
                yield from forms if name.partition(".")[0] == variable.base and name in self.method.values else ()
        between = rf"\W{{1,3}}(?:(?:{'|'.join(self.language.articles)}|am|in|für|auf) ){{0,2}}"
        articles = pattern(*self.language.articles, "am|in|für|auf")
        german = (variable.label.de, *variable.aliases, *self.words.labels.get(variable.base, ()))
        for label in (*german, variable.label.en):
            words = [word for word in _WORD.findall(label) if not articles.fullmatch(word)]
            if (
                len(label) > 3
                and not re.search(r"[_/.Α-ω]", label)
                and words
                and label not in ("beta", "lambda", "alpha")
            ):
                stems = [re.escape(_ENDING.sub("", word)) for word in words]
                # `dicke` is an adjective, and `Dicke` a label.
                start = r"\b(?!(?-i:[a-zäöü]))" if len(words) == 1 and label.istitle() and label in german else r"\b"
                yield start + between.join(rf"{stem}(?:e[nrsm]?|s)?" for stem in stems) + r"\b"
                for noun in ("höhe", "dicke", "breite", "länge", "tiefe", "last", "gewicht", "ausmitte"):
                    if len(words) == 1 and label.endswith(noun) and len(label) > len(noun) + 3:
                        yield rf"\b{noun}{between}{re.escape(label[: -len(noun)].rstrip('s'))}\w{{0,2}}\b"
                    elif len(words) == 2 and words[0].lower() == noun:
                        yield rf"\b{stems[1]}\w{{0,2}}{noun}\b"

    def measured_in(self, unit: str) -> list[str]:
        """The variables that a figure in this unit can be. Without one it can be any."""
        if unit not in self._measured:
            self._measured[unit] = [base for base, found in self.by_base.items() if self._fits(found[0], unit)]
        return self._measured[unit]

    def _fits(self, variable: Variable, unit: str) -> bool:
        own, printed = read_unit(variable.unit), read_unit(unit)
        if not unit or (printed.measures_like(own) and bool(printed.factors or not variable.unit)):
            return True
        force, above, below, *_ = printed.kind
        is_total = force == 1 and not below and own.kind == (1, above, 1, 0, 0)
        return is_total and self.words.per_length in self.variables

    def unit_for(self, mention: Mention, variable: Variable) -> str | None:
        """Where none is printed: that of its table, or the one that puts it in the usual range."""
        if mention.unit or not variable.unit:
            return mention.unit.replace(NO_UNIT, "")
        if (around := unit_in(mention.passage.caption)) and around != NO_UNIT and self._fits(variable, around):
            return around
        if around and variable.unit == "kN/m²" and read_unit(around).kind[0] > 0:
            # In a table of line loads, `g` and `q` are no loads per area.
            return None
        units = _LENGTHS.get(read_unit(variable.unit).kind)
        if units is None:
            return variable.unit
        ordered = sorted(units, key=lambda unit: unit != "cm") if mention.part[1] > 1 and mention.value > 9 else units
        return next(
            (u for u in ordered if variable.usual and mention.value * read_unit(u).scale in variable.usual), None
        )

    def symbol_of(self, mention: Mention) -> Symbol:
        """The first of its names, headers and labels that is a symbol for something of its unit."""
        measured, limit = self.measured_in(mention.unit), False
        for text in (mention.label, *map(without_unit, mention.header)):
            listed = _LISTED.fullmatch(text) if text is not mention.label and mention.part[1] == 1 else None
            either = _EITHER.search(text) or (listed if listed and listed[1][0] == listed[2][0] else None)
            if either and (both := {**self.symbols(either[1]).scores, **self.symbols(either[2]).scores}):
                return Symbol(both)
        for text in (*self.row_symbols(mention), *self._symbol_texts(mention)):
            found = self.symbols(text)
            if any(base in measured for base in found.scores):
                return found
            if found.is_limit:
                limit = True
                break
        return Symbol({}, is_limit=limit)

    def row_symbols(self, mention: Mention) -> list[str]:
        """A row that names its own value has nothing to do with the columns of loads above it."""
        words = self.language.loads
        actions = {action_of_symbol(without_unit(text), words) for text in mention.header}
        if not actions & {PERMANENT, VARIABLE} or (mention.passage.owner and len(mention.passage.cells) > 4):
            return []
        names = (re.split(r" = | \(", cell)[0] for cell in mention.row.split("\t"))
        specific = (name for name in names if max(self.symbols(name).scores.values(), default=0) > GENERIC + 0.3)
        return [name for name in specific if action_of_symbol(name, words) not in (PERMANENT, VARIABLE)]

    def _symbol_texts(self, mention: Mention) -> Iterator[str]:
        yield from sorted(mention.symbols, key=len, reverse=True)
        if mention.part[1] == 2 and mention.symbols in (("g",), ("p",), ("q",)) and mention.unit == "kN/m":
            return
        headers = [text for header in mention.header if (text := without_unit(header)) not in ("", "Nr.")]
        if mention.header[:1] == ("m",) and "N" in mention.unit:
            # Above a moment's own unit, this is no metre.
            headers.insert(0, "m")
        if len(headers) > 1:
            yield from (f"{headers[-2]} {headers[-1]}", f"{headers[-1]} {headers[-2]}")
        for text in reversed(headers):
            yield from _symbols_in(text.partition(" = ")[0], any_word=False) if " = " in text else ()
            yield from _symbols_in(text, any_word=True)
        is_section = mention.part[1] > 1 and self._any_section.fullmatch("".join(mention.symbols))
        if mention.symbols and (len(mention.symbols[0]) < 4) == (mention.part[1] == 1) and not is_section:
            return
        label = mention.row if mention.in_cell and " = " in mention.row else mention.label
        cells = [text for cell in label.split("\t") if (text := without_unit(cell).strip(" =:-"))]
        parted = mention.label.rstrip(" ").endswith(("\t", ":", "=", ")", "]")) or mention.in_cell
        for cell in reversed(cells):
            yield from cell.split(" = ")[:1] if " = " in cell and mention.in_cell else ()
            last = self._any_section.sub("", re.sub(r"\((?:[^()]*/[^()]*)?\)?$", "", cell)).strip(" (),")
            last = re.sub(r" ?\( (?:und|u\.|and)$", "", last)
            found = _symbols_in(re.sub(r" (?:am|in|an)$", "", last) or cell, any_word=False)
            yield from (text for text in found if parted or mention.part[1] > 1 or len(text) > 1)

    def meaning(self, mention: Mention, heading: str = "") -> Meaning | None:
        """`heading` is the last one above the mention."""
        symbol, bases = self.symbol_of(mention), self.measured_in(mention.unit)
        labels = self._label_scores(mention)
        shaped = self.shapes.results(mention.formulas)
        taught = self._taught.get(loose(caption_of(mention)), "") if self._taught else ""
        scored: list[tuple[float, str, str]] = []
        named = {*symbol.scores, *labels, *shaped, *self.words.prose, taught.partition(".")[0]}
        for base in filter(named.__contains__, bases):
            variable, by_symbol = self.by_base[base][0], symbol.scores.get(base, 0.0)
            by_label = max(labels.get(base, 0.0), self._prose(mention, base))
            if base == taught.partition(".")[0]:
                by_label = _TAUGHT
            elif by_label and not by_symbol and mention.symbols:
                by_label -= 9 * (symbol.is_limit and self.is_input(variable.name)) + 0.2
            if base in self.words.needs_cue and by_label < _LABEL:
                by_symbol = 0.0 if by_symbol < SPECIFIC else by_symbol
            score = by_symbol + by_label + _SHAPE * (base in shaped)
            if score > 0 and (unit := self.unit_for(mention, variable)) is not None:
                against = 0.0 if by_label == _TAUGHT else self._against(mention, variable, unit, by_symbol, heading)
                scored.append((score - against, base, unit))
        best = max(scored, default=(0.0, "", ""))
        if best[0] < _LEAST:
            return None
        if taught in self.numbers:
            return Meaning((self.numbers[taught],), best[2], best[0], symbol)
        tied = sorted((one for one in scored if one[0] > best[0] - _TIE and one[2] == best[2]), reverse=True)
        return Meaning(
            tuple(variable for _, base, _ in tied for variable in self.by_base[base]), best[2], best[0], symbol
        )

    def _label_scores(self, mention: Mention) -> Mapping[str, float]:
        label, after = mention.label, mention.after
        header = " ".join(filter(None, map(without_unit, mention.header)))
        trailing = re.match(r"\s*\(([^()=]{4,60})\)|\t+([^\t=]{4,60})$| (einschl|inkl|mit |m\. )[^,;]*", after)
        part = mention.symbols[0] if mention.symbols and mention.part[1] > 1 else ""
        contexts = [(label, 0.7 if part else 1.0), (part, 1.2), (header, 1.0), (trailing[0] if trailing else "", 0.7)]
        contexts.append((mention.legend, 1.0))
        if label is mention.lead and mention.previous:
            # In `von 265 kN/m am Kopf auf 278 kN/m am Fuß`, the second has its name from the first.
            earlier = (mention.previous, mention.previous.previous if "N" in mention.unit else None)
            same = any(one and one.unit == mention.unit for one in earlier) and not (mention.symbols or mention.in_cell)
            contexts.append((mention.sentence, 1.0 if same else 0.45))
        contexts.append((mention.passage.margin or (mention.row.partition("\t")[0] if mention.previous else ""), 0.45))
        scores: dict[str, float] = {}
        for text, weight in contexts:
            for base, score in self._in_text(text, mention.unit).items() if text else ():
                scores[base] = max(
                    scores.get(base, 0.0),
                    (
                        min(max(score, _LABEL), 2.1)
                        if weight < 0.7 or (text is mention.sentence and text is not label)
                        else score
                    )
                    * weight,
                )
        return scores

    def _in_text(self, text: str, unit: str) -> Mapping[str, float]:
        """A longer label says more, and one that is further away less."""
        if (text, unit) not in self._labelled:
            scores, near = dict[str, float](), text[-220:].strip(" \t=:")
            for base in self.measured_in(unit):
                for match in self._labels[base].finditer(near):
                    rest = self._any_section.sub("", near[match.end() :])
                    between = [
                        word for word in _WORD.findall(rest) if len(word) > 3 and not self._fillers.fullmatch(word)
                    ]
                    distance = sum(word.isalpha() for word in between) * 0.15
                    score = _LABEL + min(len(match[0]), 30) / 30 - min(distance, 1.2)
                    scores[base] = max(scores.get(base, 0.0), score)
            self._labelled[text, unit] = scores
        return self._labelled[text, unit]

    def _prose(self, mention: Mention, base: str) -> float:
        if not (mention.unit and base in self.words.prose):
            return 0.0
        text, token = mention.passage.text.replace("\t", " " if len(mention.passage.cells) < 3 else "\t"), mention.token
        for form in self.words.prose[base]:
            before, _, after = form.partition(VALUE)
            if pattern(after).match(text, token.end):
                opening = text[max(token.start - 220, 0) : token.start]
                if pattern(f"(?:{before})$").search(opening) or (
                    mention.symbols and pattern(f"(?:{before})$").search(re.sub(r"\S+ ?= ?$", "", opening))
                ):
                    return _PROSE + 0.3 * bool(before)
        return 0.0

    def _against(self, mention: Mention, variable: Variable, unit: str, by_symbol: float, heading: str) -> float:
        scale = read_unit(unit).scale * sign_of(mention, variable)
        values = [reading.value * scale for reading in mention.token.readings]
        is_input = self.is_input(variable.name) or variable.name in self.fields
        is_total = not read_unit(unit).measures_like(read_unit(variable.unit))
        if not any(value in variable.range for value in values) and (is_input or by_symbol < SPECIFIC - 0.6):
            return 9.0
        against = 0.5 * (unit != mention.unit.replace(NO_UNIT, "")) + 0.1 * is_total
        if variable.usual and not is_total and not any(value in variable.usual for value in values):
            against += 1.5
        if (resort := self.words.last_resort.get(variable.name)) and not by_symbol:
            against += 1.5 * (max(values) < resort.between[0] * variable.scale)
        against += 9 * bool(
            mention.relation and not (mention.symbols or mention.formulas or self._prose(mention, variable.base))
        )
        is_bare = not mention.unit and bool(variable.unit) and not by_symbol
        is_count = mention.value < 10 and mention.last_digit == 1
        is_count |= mention.value in self.language.exact and not (mention.in_cell or mention.symbols)
        against += 9 * (is_bare and (is_count or not (variable.usual or mention.in_cell or mention.formulas)))
        label = " ".join(("" if is_input else mention.passage.caption, mention.label[-70:], *mention.header)).lstrip()
        if by_symbol < SPECIFIC - 0.6 or not variable.unit:
            against += 9 * bool(pattern(*self.words.unless.get(variable.base, ())).search(label))
        if is_input and not self._prose(mention, variable.base) > _PROSE:
            against += self._as_limit(mention, variable)
        elif not is_input and not mention.symbols and not mention.in_cell:
            last = "".join(_WORD.findall(mention.lead)[-1:])
            is_label = any(map(self._labels[variable.base].search, (last, f"{last}.")))
            against += 9 * bool(pattern(*self.language.limiting).fullmatch(last) and not is_label)
        if (
            not mention.unit
            and variable.unit
            and not (by_symbol or variable.usual or mention.in_cell or mention.formulas)
        ):
            against += 9
        if variable.name in self.words.generic:
            against += self._of_something_else(mention, variable, heading)
        return against

    def _as_limit(self, mention: Mention, variable: Variable) -> float:
        """`zulässige Wandhöhe h` is not the height, and neither is the right-hand side of `h ≤ 2,75 m`."""
        if not mention.symbols and (mention.relation or pattern(*self.language.bounds).search(mention.lead)):
            return 9.0
        clause = re.split(r"[,;]|\t(?=\S.*\t.*\S)", mention.lead)[-1] if mention.lead.strip() else mention.row
        text = " ".join(mention.header) if mention.header and not mention.symbols else clause
        *before, after = self._labels[variable.base].split(text)
        words = [*_WORD.findall(" ".join(filter(None, before)))[-1:], *_WORD.findall(after or "")[-4:]]
        limiting = pattern(*self.language.limiting)
        found = [word for word in words if limiting.fullmatch(word)]
        # `höchstens w_k = 0,91` is the value that is designed for.
        is_stated = mention.symbols or mention.in_cell
        is_greatest = is_stated and all(pattern(*self.language.greatest).fullmatch(word) for word in found)
        return 0.0 if not found else 0.8 if is_greatest and variable.name not in self.words.generic else 9.0

    def _of_something_else(self, mention: Mention, variable: Variable, heading: str) -> float:
        """A slab and a plaster have a thickness too: the nearest noun decides."""
        own, other = pattern(*self.words.own_nouns), pattern(*self.words.other_nouns)
        compound = pattern(rf"(?:{other.pattern})(?:dicke|stärke|höhe|länge|breite|tiefe)")
        following = _MEASURED_NOUN.match(mention.passage.text, mention.token.end)
        clauses = re.split(r"[,;] ", re.split(r"\b(?:jedoch|aber|abweichend)\b", mention.sentence)[-1])
        words = " ".join((mention.lead, *mention.header, mention.legend))
        label = [match[0] for match in self._labels[variable.base].finditer(words)]
        if label and (own.search(label[-1]) or " " in label[-1]):
            return 9.0 * any(other.fullmatch(word) for word in _WORD.findall(mention.lead.rpartition(label[-1])[2]))
        nouns = [word for word in _WORD.findall(clauses[-1]) if own.fullmatch(word) or other.fullmatch(word)]
        is_form = (
            not any(map(unit_in, mention.header)) and sum(is_value(cell.text) for cell in mention.passage.cells) == 1
        )
        caption = mention.passage.caption
        is_sentence = bool(self._prose(mention, variable.base)) and not following
        contexts = (
            (following[1] if following else "", 9.0),
            ("".join(re.findall(r"(\w+) von (?:je )?$", mention.lead)), 9.0),
            ("".join(nouns[:1]) if is_sentence or following else "", 9.0),
            (" ".join(text for text in mention.header if len(text) < 30), 0.5 if is_form else 9.0),
            (clauses[-1] if not mention.header else "", 9.0 if len(clauses[-1]) < 70 else 0.9),
            (clauses[0].partition(":")[0].partition("\t")[0] if len(clauses[0]) < 40 and len(clauses) > 1 else "", 1.2),
            (" ".join(clauses[:-1]), 0.3),
            (mention.passage.margin, 1.2),
            (caption if mention.header and len(caption.split()) < 4 and not own.search(caption) else "", 9.0),
            (heading if len(heading.split()) < 4 and not own.search(heading) else "", 1.5),
        )
        for text, weight in contexts:
            for word in reversed(_WORD.findall(text)):
                if other.fullmatch(word) or compound.fullmatch(word):
                    return weight
                if own.fullmatch(word):
                    return 0.0
        return 0.0


def _symbols_in(text: str, *, any_word: bool) -> Iterator[str]:
    words = re.sub(r"(?<=\s)\((\S+)\)$", r"\1", text).split()
    yield text
    if len(words) > 2:
        yield " ".join(words[-2:])
    if len(words) > 1:
        # The last symbol of a formula does not name its result.
        yield from words[-1:] if words[-2] not in ("·", "+", "/", "≥", "≤") and not is_value(words[-2]) else ()
        yield from words[:1] if (any_word or "_" in words[0]) and words[1] not in ("≥", "≤") else ()
