"""Reads what is said in words: choices, yes and no, designations, the governing section and the verdict."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from itertools import permutations

from ...model.errors import Unreadable
from ...model.project import GOVERNING, VERDICT
from ...model.vocabulary import Value, Variable
from ...quantities.designations import read_designation
from ...quantities.reading import read_value
from ...readers.inputs import inputs_of
from ...readers.names import Names
from ..layout.passage import Passage
from ..wording import Language, pattern
from .candidates import FIRM, Candidate, Rank, text_for
from .lexicon import Lexicon

SAME_AS = "="
"""Before the name of another input, in place of a value."""

_LONGEST_DESIGNATION = 60
_NEAR = 45
"""In `Kalksand-Lochstein KS L-P 12`, the words only describe the designation."""
_ANSWER = re.compile(r"(?:ja|nein|yes|no)\b", re.IGNORECASE)


def read_phrases(passages: Sequence[Passage], lexicon: Lexicon, *, titled: bool = False) -> list[Candidate]:
    """With `titled`, the first passage is the position's heading."""
    found: list[Candidate] = []
    for index, passage in enumerate(passages):
        labelled = [*_designations(passage, lexicon), *_labelled(passage, lexicon), *_in_cells(passage, lexicon)]
        labelled += _refused(passage, lexicon)
        mentioned = [
            one
            for one in _mentioned(passage, lexicon)
            if all(one.name != other.name or abs(one.start - other.start) > _NEAR for other in labelled)
        ]
        mentioned = [_as_answered(one, passages[index + 1 : index + 2]) for one in mentioned]
        if titled and not index:
            mentioned = [
                replace(one, rank=Rank.TITLE) if one.name not in lexicon.words.keys else one for one in mentioned
            ]
        found += [*labelled, *mentioned, *_same(passage, lexicon), *_conclusions(passage, lexicon)]
    return found


def _as_answered(one: Candidate, below: Sequence[Passage]) -> Candidate:
    """A form may have its yes or no in the cell below the question."""
    cells, at = one.passage.cells, one.passage.cell_at(one.start)
    answers = [other.cells[at].text for other in below if len(other.cells) == len(cells) > 1]
    if isinstance(one.value, bool) and any(answer.lower() in ("nein", "no") for answer in answers):
        return replace(one, value=not one.value, text=text_for(not one.value))
    return one


def _candidate(name: str, value: Value, passage: Passage, span: tuple[int, int], score: float = FIRM) -> Candidate:
    return Candidate((name,), value, text_for(value), passage, *span, score=score)


def affirmed(forms: Sequence[str], passage: Passage, language: Language) -> Iterator[re.Match[str]]:
    """The matches that no negation comes before."""
    for match in _found(pattern(*forms), passage, "\t" in passage.text):
        before = re.sub(r"\w+$", "", passage.text[max(match.start() - 60, 0) : match.start()].rstrip("-"))
        if not pattern(*language.negation).search(before + " ") and not _is_refused(match, passage, language):
            yield match


@lru_cache(maxsize=8192)
def _found(form: re.Pattern[str], passage: Passage, across_cells: bool) -> list[re.Match[str]]:
    """Each method that is tried on a position searches it for mostly the same words."""
    return list(form.finditer(passage.text.replace("\t", " ") if across_cells else passage.text))


def _is_refused(match: re.Match[str], passage: Passage, language: Language) -> bool:
    """In a row of several answers, a "no" is that to another question."""
    is_answer = any(cell.text[0].isalpha() for cell in passage.cells[: passage.cell_at(match.start())][-1:])
    is_answer &= passage.text[match.end() :].count("\t") == 1 and len(passage.cells) == 3
    return not is_answer and bool(pattern(*language.refusals).match(passage.text, match.end()))


def _refused(passage: Passage, lexicon: Lexicon) -> Iterator[Candidate]:
    """`Endauflager? nein` gives the other of two values."""
    for name, answers in lexicon.words.phrases.items():
        for text, other in permutations(answers, 2) if len(answers) == 2 and name in lexicon.variables else ():
            for match in _found(pattern(*answers[text]), passage, False):
                if _is_refused(match, passage, lexicon.language):
                    yield _candidate(name, read_value(other, lexicon.variables[name]), passage, match.span(), FIRM + 1)


def _designations(passage: Passage, lexicon: Lexicon) -> Iterator[Candidate]:
    """Each part of each one."""
    done = 0
    for start in pattern(*lexicon.language.designation).finditer(passage.text):
        rest = passage.text[start.start() : start.start() + _LONGEST_DESIGNATION]
        # A table may give the type and its classes in cells of their own.
        others = (
            cell
            for cell in passage.cells
            if cell.start > start.start() and "/m" in "".join(passage.header_at(cell.start))
        )
        rest = rest[: next((cell.start - start.start() for cell in others), len(rest))]
        rest = rest.partition("\t")[0] if re.match(r"[^\t]*\d", rest) else rest.replace("\t", " ")
        rest = re.sub(r" / (?=\d)", "   ", rest)
        ends = [match.end() for match in re.finditer(r"[\w)](?!\w|[.,]\d)", rest)] if start.start() >= done else []
        for variable in (variable for variable in lexicon.variables.values() if variable.designation):
            for end in reversed(ends):
                with suppress(Unreadable):
                    parts = read_designation(rest[:end], variable, lexicon.member.variables)
                    # In `KS 24 cm`, the number is no strength class.
                    if not re.match(r" ?[cm]?m\b", rest[end:]):
                        span, done = (start.start(), start.start() + end), start.start() + end
                        whole = _candidate(variable.name, rest[:end], passage, span)
                        for name, value in parts.items():
                            text = f"{value:g}" if isinstance(value, float) else text_for(value)
                            yield replace(_candidate(name, value, passage, span, FIRM + 3), text=text, whole=whole)
                        break
        yield from _bare_type(start, passage, lexicon) if start.start() >= done else ()


def _bare_type(start: re.Match[str], passage: Passage, lexicon: Lexicon) -> Iterator[Candidate]:
    """A form may ask for the type of unit apart from its classes."""
    words = passage.text[start.start() :].partition("\t")[0]
    is_cell = re.search(r"[\t:] ?(?:[\w-]+ )?$", passage.text[: start.start()])
    if not is_cell and (code := re.match(r"[A-Z]\w*[A-Z](?= (?:der|mit) )", words)):
        words, is_cell = code[0], code
    for variable in filter(None, map(lexicon.variables.get, lexicon.words.keys)):
        with suppress(Unreadable):
            if variable.kind == "choice" and is_cell:
                span = (start.start(), start.start() + len(words))
                yield _candidate(variable.name, read_value(words, variable), passage, span, FIRM + 2)


@cache
def _labels(lexicon: Lexicon) -> tuple[re.Pattern[str], Names]:
    allowed = inputs_of(lexicon.member)
    worded = {name: v for name, v in lexicon.variables.items() if v.kind in ("flag", "choice") and name in allowed}
    labels = {label for v in worded.values() for label in (v.label.de, v.label.en, *v.aliases)}
    forms = "|".join(re.escape(label) for label in sorted(labels, key=lambda label: (-len(label), label))) or "(?!)"
    return pattern(rf"\b(?:{forms})\b"), Names(worded)


def _labelled(passage: Passage, lexicon: Lexicon) -> Iterator[Candidate]:
    """`Deckenart: Stahlbeton`, `Windzone 2`, `Rand oben frei`."""
    labels, names = _labels(lexicon)
    for label in labels.finditer(passage.text) if not passage.is_header or len(passage.cells) < 3 else ():
        section = re.compile(r" \w+").match(passage.text, label.end())
        for end in (*([section.end()] if section else []), label.end()):
            variable = names.find(passage.text[label.start() : end])
            gap = re.compile(r"[ \t]*[:=?]?[ \t]*(?:-\t)?").match(passage.text, end)
            if variable and gap and (answer := _answer(passage.text[gap.end() :], variable, gap[0] != " ")):
                yield _candidate(variable.name, answer[0], passage, (gap.end(), gap.end() + answer[1]), FIRM + 1)
                break


def _in_cells(passage: Passage, lexicon: Lexicon) -> Iterator[Candidate]:
    """A word that means a choice only under its header, or beside its label."""
    labels, names = _labels(lexicon)
    for at, cell in enumerate(passage.cells if len(passage.cells) > 1 and not passage.is_header else ()):
        keys = (*(passage.headers[at] if passage.headers else ()), *(left.text for left in passage.cells[:at][:1]))
        for key in keys if cell.text[0].isalpha() and len(cell.text) < 30 else ():
            variable = names.find(key) if labels.fullmatch(key) else None
            if variable and (answer := _answer(cell.text, variable, True)):
                yield _candidate(variable.name, answer[0], passage, (cell.start, cell.end), FIRM + 1)
            for name, answers in lexicon.words.cells.items():
                for text, forms in answers.items() if name in lexicon.variables else ():
                    if pattern(*forms).search(f"{key}\t{cell.text}"):
                        value = read_value(text, lexicon.variables[name])
                        yield _candidate(name, value, passage, (cell.start, cell.end), FIRM + 1)


def _answer(text: str, variable: Variable, separated: bool) -> tuple[Value, int] | None:
    if variable.kind == "flag":
        match = _ANSWER.match(text)
        return (read_value(match[0], variable), match.end()) if match and separated else None
    ends = [match.end() for match in re.finditer(r"\w(?!\w|[.,]\d)", text[:50].partition("\t")[0])]
    for end in reversed(ends):
        # The label may have the first word of the choice: `Mörtelgruppe IIa` is `MG IIa`.
        lasts = [name for name, term in variable.choices.items() if term.label.de.split()[1:] == [text[:end]]]
        with suppress(Unreadable):
            return read_value(lasts[0] if lasts else text[:end], variable), end
    return None


def _mentioned(passage: Passage, lexicon: Lexicon) -> list[Candidate]:
    found = [
        _candidate(variable.name, read_value(text, variable), passage, match.span())
        for base, answers in lexicon.words.phrases.items()
        for text, forms in answers.items()
        for match in affirmed(forms, passage, lexicon.language)
        for variable in _named(lexicon, base)
        if not (passage.is_header and variable.kind == "flag")
        if not pattern(*lexicon.words.unless.get(base, ())).search(
            passage.text[max(match.start() - 40, 0) : match.start()]
        )
    ]
    return sorted(found, key=lambda one: one.start)


@cache
def _named(lexicon: Lexicon, base: str) -> list[Variable]:
    return [variable for variable in lexicon.variables.values() if variable.base == base]


def _same(passage: Passage, lexicon: Lexicon) -> Iterator[Candidate]:
    """`Die Decke liegt voll auf` gives the bearing depth."""
    for name, others in lexicon.words.same_as.items():
        for other, forms in others.items() if name in lexicon.variables else ():
            for match in affirmed(forms, passage, lexicon.language):
                yield _candidate(name, SAME_AS + other, passage, match.span(), FIRM - 0.6)


def _conclusions(passage: Passage, lexicon: Lexicon) -> Iterator[Candidate]:
    language = lexicon.language
    for verdict, forms in (("fail", language.failed), ("pass", language.passed)):
        is_conditional = pattern(*language.conditions).search
        matches = pattern(*forms).finditer(passage.text)
        if match := next((one for one in matches if not is_conditional(passage.text[: one.start()])), None):
            yield _candidate(
                VERDICT, "fail" if _is_refused(match, passage, language) else verdict, passage, match.span()
            )
    if match := pattern(*language.governing).search(passage.text):
        rest = passage.text[match.end() : match.end() + 40]
        named = [name for name, forms in lexicon.words.sections.items() if pattern(*forms).search(rest)]
        checks = [name for name, check in lexicon.checks.items() if check.section in named]
        if len(checks) == 1:
            yield _candidate(GOVERNING, checks[0], passage, match.span())
