"""Cuts plain text into numbers with their units, words and signs."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from ...model.errors import Unreadable
from ...quantities.numbers import NumberReading, split_quantity
from ...quantities.units import is_unit
from ..wording import Language, pattern

_LENGTH = r"(?:mm|cm|dm|lfm|qmm|qm|qcm|cbm|m)(?:\^?[234](?!\d))?"
_FORCE = r"(?:[kK]N|MN|N|kp|Mp)(?:[·]?(?:mm|cm|m))?"
UNIT = rf"(?:{_FORCE}|{_LENGTH})(?: ?/ ?{_LENGTH})?|[kMG]Pa|%|‰|°|Grad"

Kind = Literal["number", "unit", "word", "operator", "open", "close", "equals", "compares", "gap", "stop", "other"]

_TOKEN = re.compile(
    r"(?P<number>\d+(?:[.,'’]\d+)*(?:[eE][+-]?\d{1,2}(?!\d))?)"
    rf"|(?P<unit>[\[(](?:{UNIT}|-)[\])])"
    r"|(?P<word>[^\W\d_]{3,}(?:-[^\W\d_]{3,})+|[^\W\d_][\w']*(?:(?:,|(?<=_\w)\.|(?<=_\w\w)\.)\w+)*|√)"
    r"|(?P<operator>[-+·/^±])|(?P<open>[(\[{])|(?P<close>[)\]}])|(?P<equals>[=≈])|(?P<compares>[<>≤≥])"
    r"|(?P<gap>\t+)|(?P<stop>[,;:.!?→⇒✓✔„“”\"])|(?P<other>\S)"
)
_UNIT_AFTER = re.compile(
    rf"(?: ?(?:· ?(?=[kMcm][Nm]|m\s*$))?|\t(?=\S+(?:$|\t(?!=)| (?!=))))"
    rf"(?:[\[(]({UNIT}|-)[\])]|({UNIT}))(?![\w^]|/[^\W\d]|,\w+ ?=)(?<!\tN)"
)
_UNIT_CELL = re.compile(rf"(?:(?<=\t)|(?<= in ))(?=\S*[/^])(?:{UNIT})(?=[\t:]|$)")
_ITEM = re.compile(r"\d{1,2}\.\d{1,2}(?=\t[^\W\d]{4})")
"""The number of a line in a form, where a point is no decimal mark."""
_NUMBERED_LINE = re.compile(r"Z(?:\.|eile) ?\d")
_THOUSANDS = re.compile(r"(?: \d{3}(?![\d]))+(?:[.,]\d+)?")
_POWER_OF_TEN = re.compile(r" ?[·x] ?10\^\(?(-?\d{1,2})\)?")
_TIMES = re.compile(r"x ?(?=[\d(])")


@dataclass(frozen=True, slots=True)
class Token:
    kind: Kind
    text: str
    start: int
    end: int
    unit: str = ""
    readings: tuple[NumberReading, ...] = ()
    """Of a number; that which follows the document's decimal mark comes first."""


def decimal_mark(texts: Iterable[str], language: Language) -> str:
    """That of most numbers which can be read in only one way."""
    counts = {",": 0, ".": 0}
    for text in texts:
        bare = pattern(*language.references).sub(" ", text)
        for whole, mark, decimals in re.findall(r"(?<![\w.,])(?<!^)(\d+)([.,])(\d+)(?![.,]?\d)", bare):
            counts[mark] += len(decimals) != 3 or whole == "0"
    return "." if counts["."] > counts[","] else ","


def tokens_of(text: str, mark: str, language: Language) -> list[Token]:
    references = {match.start(): match.end() for match in pattern(*language.references).finditer(text)}
    qualified = pattern(rf"(?:{'|'.join(language.qualifiers)})(?:\.[ \t]?|[ \t])(?=[^\W\d_])")
    tokens: list[Token] = []
    at = 0
    while match := _TOKEN.search(text, at):
        start, previous = match.start(), tokens[-1] if tokens else None
        after_operand = previous is not None and previous.kind in ("number", "close")
        is_result = previous and previous.kind == "equals" and not _NUMBERED_LINE.match(text, start)
        if references.get(start, start) > start and not is_result:
            token = Token("stop", text[start : references[start]], start, references[start])
        elif mark == "," and not start and (item := _ITEM.match(text)):
            token = Token("stop", item[0], 0, item.end())
        elif cell := _UNIT_CELL.match(text, start):
            token = Token("unit", cell[0], start, cell.end(), cell[0])
        elif match.lastgroup == "number":
            token = _number(text, match, mark, previous)
        elif after_operand and _TIMES.match(text, start):
            token = Token("operator", "·", start, start + 1)
        elif previous and previous.kind == "close" and (unit := _UNIT_AFTER.match(text, previous.end)):
            token = Token("unit", unit[0], start, unit.end(), unit[1] or unit[2])
        elif (prefix := qualified.match(text, start)) and (word := _TOKEN.match(text, prefix.end())):
            token = Token("word", text[start : word.end()].replace("\t", " "), start, word.end())
        else:
            kind: Kind = match.lastgroup  # type: ignore[assignment]
            token = Token(kind, match[0], start, match.end(), match[0][1:-1] if kind == "unit" else "")
        tokens.append(token)
        at = token.end
    return _with_signs_settled(tokens)


def _number(text: str, match: re.Match[str], mark: str, previous: Token | None) -> Token:
    digits, start, end = match[0], match.start(), match.end()
    if previous and previous.text == "^":
        return Token("number", digits, start, end, readings=readings_of(digits, mark))
    if digits.isdigit() and (groups := _THOUSANDS.match(text, end)):
        digits, end = digits + groups[0].replace(" ", ""), groups.end()
        if not (previous and previous.kind in ("equals", "compares", "operator", "open")):
            # Either one number or two.
            return Token("other", text[start:end], start, end)
    if (power := _POWER_OF_TEN.match(text, end)) and _UNIT_AFTER.match(text, power.end()):
        digits, end = f"{digits}e{power[1]}", power.end()
    readings = readings_of(digits, mark)
    after = _UNIT_AFTER.match(text, end)
    unit = (after[1] or after[2]).replace(" ", "") if after else ""
    if not readings or not is_unit(unit):
        return Token("other", digits, start, end)
    return Token("number", digits, start, after.end() if after else end, "" if unit == "-" else unit, readings)


def readings_of(digits: str, mark: str) -> tuple[NumberReading, ...]:
    try:
        readings = split_quantity(digits).readings
    except Unreadable:
        return ()
    if readings[0].decimal_mark == mark:
        return readings[:1]
    return tuple(sorted(readings, key=lambda reading: reading.decimal_mark != mark))


def _divides_symbols(before: Token, colon: Token, after: Token) -> bool:
    is_spaced = before.end < colon.start and colon.end < after.start
    return is_spaced and all(one.kind == "word" and (len(one.text) < 3 or "_" in one.text) for one in (before, after))


def _leads_to_result(tokens: list[Token], arrow: int) -> bool:
    """A sheet may print `f_d = 0,85 · f_k/1,5 → 2,83`."""
    signs = [at for at, token in enumerate(tokens[:arrow]) if token.kind in ("equals", "compares")]
    is_formula = len(signs) == 1 and tokens[signs[0]].kind == "equals" and arrow - signs[0] > 3
    is_last = all(token.kind == "gap" for token in tokens[arrow + 2 : arrow + 3])
    return is_formula and is_last and tokens[arrow + 1].kind == "number"


def _opens_phrase(tokens: list[Token]) -> bool:
    """A dot may part the items of a line."""
    is_word = tokens[0].text.isalpha() and len(tokens[0].text) > 3
    return is_word and (len(tokens) < 2 or tokens[1].kind in ("word", "number", "stop"))


def _with_signs_settled(tokens: list[Token]) -> list[Token]:
    """Between two operands, x multiplies and a spaced colon divides. Before a noun, a plus means "with"."""
    for index in range(1, len(tokens) - 1):
        before, token, after = tokens[index - 1 : index + 2]
        between_figures = before.kind in ("number", "close") and after.kind in ("number", "open")
        if (
            token.text == "x"
            and not (
                before.unit
                and any(other.kind == "equals" for other in tokens[index + 2 : index + 3])
                and after.kind == "word"
            )
            and before.kind in ("number", "word", "close")
            and after.kind in ("number", "word", "open")
            and all(other.kind != "word" or len(other.text) < 3 or "_" in other.text for other in (before, after))
        ) or (token.text == "•" and between_figures):
            tokens[index] = replace(token, kind="operator", text="·")
        elif token.text == "+" and before.unit.endswith("m") and after.text.isalpha() and len(after.text) > 3:
            # `30 cm + WDVS`
            tokens[index] = replace(token, kind="stop", text=",")
        elif token.text == "·" and before.unit and _opens_phrase(tokens[index + 1 : index + 3]):
            tokens[index] = replace(token, kind="stop", text=",")
        elif token.text == ":" and _divides_symbols(before, token, after):
            tokens[index] = replace(token, kind="operator", text="/")
        elif token.text == "→" and _leads_to_result(tokens, index):
            tokens[index] = replace(token, kind="equals", text="=")
        elif token.text == ":" and between_figures and (token.start > before.end) == (after.start > token.end):
            tokens[index] = replace(token, kind="operator", text="/")
    return tokens
