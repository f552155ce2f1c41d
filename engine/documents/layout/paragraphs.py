"""Joins wrapped lines into passages."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..mentions.tokens import UNIT
from ..opening.lines import OpenedDocument, Traced
from ..wording import Language, pattern
from .furniture import furniture_of
from .margin_notes import with_notes_aside
from .markup import plain
from .passage import Passage
from .spacing import mended

_MOST_JOINED = 40
_LONGEST = 4000
_DOLLARS = re.compile(r"\$\$|(?<![\\\s])(?<!^)\$|(?<!\\)\$(?=\S)")
"""A single one between spaces opens a comment, and no formula."""
_OPEN_END = re.compile(r"(?:[=+·/(≈<≤≥_^]| [-x])\s*$")
_OPEN_START = re.compile(r"\s*(?:[=≈·/]|[+-] ?[\d(].*=)")
_GOES_ON = re.compile(r"\s*[=≈≤≥<>]")
_RESULT_END = re.compile(rf"[=≈]\s*-?[\d.,]+\s*(?:{UNIT})?\s*$")
_ROW_END = re.compile(rf"\t[\d.,]+(?: / [\d.,]+)? ?(?:{UNIT})$")
_UNIT_START = re.compile(rf"(?:{UNIT})(?![\w/]|\s*=)")
_ONLY_VALUE = re.compile(rf"[\d.,]+ ?(?:{UNIT})\.?")
_VALUE_START = re.compile(rf"[\d.,]+ ?(?:{UNIT})[.,;]")
_SUM_OF_PAIRS = re.compile(r"=\s+[\d.,]+ / [\d.,]+\s+kN")
_LOWER_START = re.compile(r"[a-zäöü]{2,}(?:[,.;]? (?![=\s]|\S+ =)|[.,;]?$)")
_WORD_END = re.compile(r"(?:[^\W\d]{2}|,| \d\.|\b(?:ca|bzw|vorh|zul|erf|Pos|einschl|inkl)\.)$")
_IN_SENTENCE = re.compile(r"(?:\b[a-zäöü]{2,5}|\b(?:Pos|ca|bzw)\.|\w,|(?<=[a-z] )\d\.)$")
_EQUATION_START = re.compile(r"\S+ ?=")
_BROKEN_WORD = re.compile(r"[a-zäöüß][-\u00ad]$")
_RULE = re.compile(r"([=^~])\1{4,}")
_DASHES = re.compile(r"[-=─━═\s]*[-=─━═]{4}[-=─━═\s]*")
_SHORT_TITLE = re.compile(r"(?:\d+(?:\.\d+)*(?:\.?\s+| ?· ?))?[A-ZÄÖÜ][^=<>≤≥\t]{2,70}(?<![.,;])")


class Flow(NamedTuple):
    passages: list[Passage]
    furniture: list[Passage]


def flow_of(document: OpenedDocument, language: Language) -> Flow:
    lines = [
        Passage(content, line, line.heading)
        for line in mended(list(with_notes_aside(document.lines, language)))
        if (content := plain(line.content.cut(0, _LONGEST))).text.strip()
    ]
    for above, line in pairwise(lines):
        # A printout underlines its headings.
        above.heading |= bool(_RULE.fullmatch(line.text)) and abs(len(above.text) - len(line.text)) < 6
    lines = [line for line in lines if not (_RULE.fullmatch(line.text) or _DASHES.fullmatch(line.text))]
    furniture = furniture_of([line for line in lines if not line.line.aside], language)
    body = [line for line in lines if line not in furniture and not line.line.aside]
    passages = [part for group in _wrapped(body, _right_margin(body), language) for part in _joined(group)]
    is_page_number = pattern(*language.furniture).fullmatch
    passages += [line for line in lines if line.line.aside and not is_page_number(line.text)]
    passages.sort(key=lambda passage: passage.content.origins[0].line)
    return Flow(passages, [line for line in lines if line in furniture])


def _joined(group: Sequence[Passage]) -> Iterator[Passage]:
    first = group[0]
    content = first.line.content
    if len(group) == 1 and len(content.text) <= _LONGEST:
        first.alone = bool(_SHORT_TITLE.fullmatch(first.text))
        yield first
        return
    for line in (passage.line for passage in group[1:]):
        following = line.content.stripped(" \t")
        if _BROKEN_WORD.search(content.text) and re.match(r"(?!und |oder |bzw)[a-zäöü]", following.text):
            content = content.cut(0, len(content.text) - 1) + following
        else:
            hyphened = (re.search(r"\w-$", content.text) and following.text[0].isupper()) or content.text.endswith("N/")
            content += following if hyphened else Traced(" ", content.origins[-1:]) + following
    for start in range(0, len(content.text), _LONGEST):
        if (part := plain(content.cut(start, start + _LONGEST))).text.strip():
            yield Passage(part, first.line, first.heading)


def _right_margin(lines: Sequence[Passage]) -> float:
    """Where running text wraps. Infinite if too few lines show it."""
    ends = sorted(line.cells[-1].right for line in lines if line.line.em and _is_prose(line.cells[-1].text))
    return ends[-1 - len(ends) // 10] if len(ends) > 2 else float("inf")


def _is_prose(text: str) -> bool:
    return len(text) > 38 and len(re.findall(r"[^\W\d_]{3,}", text)) >= 4


def _wrapped(lines: Sequence[Passage], margin: float, language: Language) -> Iterator[list[Passage]]:
    group: list[Passage] = []
    dollars = 0
    opening = pattern(rf"(?:[\d.]+\s+)?(?:{'|'.join(language.verification)})")
    for line in lines:
        text = line.text.strip("\t")
        in_formula = dollars % 2 == 1 and (not line.line.apart or len(group) < 3)
        in_sentence = bool(group and _IN_SENTENCE.search(group[-1].text))
        fresh = pattern(*language.position).match(text) or (_SHORT_TITLE.fullmatch(text) and opening.match(text))
        continues = bool(group) and (in_sentence or not fresh) and (in_formula or _continues(group[-1], line, margin))
        if group and (len(group) >= _MOST_JOINED or not continues):
            yield group
            group, dollars = [], 0
        group.append(line)
        dollars += len(_DOLLARS.findall(line.line.content.text))
    if group:
        yield group


def _continues(previous: Passage, line: Passage, margin: float) -> bool:
    before, text = previous.text.strip("\t"), line.text.strip("\t")
    if previous.heading or (line.heading and not _GOES_ON.match(text)):
        return False
    # A dash at the end may say that the value has no unit.
    is_dash = before.endswith("-") and not re.match(r"[\d(]", text)
    if _SUM_OF_PAIRS.match(text) and "=" not in before:
        return False
    if before.endswith(("=", "≈", "N/")) or (_OPEN_END.search(before) and "=" in before and not is_dash):
        return True
    if _GOES_ON.match(text) and "=" in before and not (text[0] in "=≈" and _RESULT_END.search(before)):
        return True
    if text.startswith("=") and before[-1].isalpha() and not _RESULT_END.search(before) and not _ROW_END.search(before):
        return True
    if _OPEN_START.match(text) and "=" in before and not _RESULT_END.search(before):
        return True
    last = previous.cells[-1]
    if len(line.cells) > 1 or (len(previous.cells) > 1 and line.cells[0].left < last.left - 2 * line.line.em - 0.1):
        return False
    in_sentence = bool(_IN_SENTENCE.search(before))
    if _ONLY_VALUE.fullmatch(text) and re.search(r"[,;] [^\W\d]{4,}$", before):
        return True
    if (
        re.search(r"[^\W\d]:?$", before)
        and len(last.text.split()) > 3
        and _VALUE_START.match(text)
        and not line.line.apart
    ):
        return True
    if not line.line.em:
        return before.endswith(",") or (in_sentence and bool(_LOWER_START.match(text)) and not line.line.apart)
    first_word = line.cells[0].left + (line.cells[0].right - line.cells[0].left) * (text + " ").index(" ") / len(text)
    full = last.right + first_word - line.cells[0].left + 2 * line.line.em >= margin
    if line.line.apart and not (full and (in_sentence or _LOWER_START.match(text) or text[0].isdigit())):
        return False
    if full and re.search(r"(?<!\d)(?<!\d )\b[a-z]\.$", before):
        # Half of an abbreviation.
        return True
    if before.count("(") > before.count(")") or (_BROKEN_WORD.search(before) and text[0].isalpha()):
        return True
    if (before[-1].isdigit() and _UNIT_START.match(text)) or before.endswith(","):
        return True
    ends_in_unit = re.search(rf"\d ?(?:{UNIT})$", before)
    prose = _is_prose(last.text)
    if _EQUATION_START.match(text) and not in_sentence:
        return prose and "=" in before and not ends_in_unit and before[-1].isalpha()
    if _LOWER_START.match(text) and (prose or full):
        return "=" not in text or not ends_in_unit or (full and prose and "=" not in text[:25])
    return (
        prose
        and bool(_WORD_END.search(before))
        and not ends_in_unit
        and (full or in_sentence or margin == float("inf"))
    )
