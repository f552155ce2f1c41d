"""Finds tables, ruled or not, and tells each cell what stands above it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from ..mentions.tokens import UNIT
from ..wording import Language, pattern
from .columns import headers_by_cell, is_value
from .passage import Passage

_MOST_HEADER_ROWS = 5
_UNIT_CELL = re.compile(rf"(?:in )?[\[(]? ?(?:{UNIT}|-|1(?= ?[\])])) ?[\])]?")
_WITH_UNIT = re.compile(rf"[\[(](?:{UNIT}|-)[\])]|\bin (?:{UNIT})$")
_SYMBOL = re.compile(r"(?:\w+\.? )?(?:[^\W\d](?:_\S+|\d)?|[A-Za-z][a-zA-Z]{1,2}\d?|\S+_\S+)(?: ?/ ?\S+)?")
_LEVEL = re.compile(r"\b[xz] ?= ?(?:0(?![.,]?\d)|[\d.,]+(?: m)?(?= \())")
_DEFINITION = re.compile(r"= [\d.,]+ [-+] [^=\t]*?(?<![^\W\d])[a-zλ](?:_\w+)?(?:/\d|\^2)(?=\t|$)")
"""`Φ_1 = 1,6 - l/6`, which has no result."""
_SUM = re.compile(r"[Σ∑]|\bSum|SUMME|^(?:[Gg]esamt|insgesamt|zusammen)\b")
_STATEMENT = re.compile(rf"[=≈]\s*[-(]?\d|\d ?(?:{UNIT})(?![\w])")


@dataclass
class _Table:
    caption: str
    header: list[Passage]
    body: list[Passage] = field(default_factory=list)


def find_tables(passages: Sequence[Passage], language: Language) -> None:
    """Fills in the fields of the passages that concern tables and margins."""
    for number, table in enumerate(_tables(passages, pattern(*language.position)), 1):
        is_plain = table.header[0].line.em and not _is_strong(table.header[0])
        if is_plain and not any(is_value(cell.text) for row in table.body for cell in row.cells):
            continue
        if is_plain and _is_entry(table):
            table.header, table.body = [], [*table.header, *table.body]
        headers, loose = headers_by_cell(table.header, table.body) if table.header else ({}, "")
        for row in (*table.header, *table.body):
            row.table, row.is_header = number, row in table.header
            row.caption, row.headers = f"{table.caption} {loose}".strip(), headers.get(row, ())
    _find_margins(passages)


def _is_entry(table: _Table) -> bool:
    """What looks like its header is only a label with a designation for its value."""
    cells = table.header[0].cells
    if is_value(table.body[0].cells[0].text):
        return False
    return (
        len(table.header) == 1
        and len(cells) == 2
        and bool(re.search(r"\d", cells[1].text))
        and not _units(table.header[0])
    )


def _tables(passages: Sequence[Passage], position: re.Pattern[str]) -> Iterator[_Table]:
    table: _Table | None = None
    for at, row in enumerate(passages):
        following = passages[at + 1 : at + 4]
        if row.line.aside:
            continue
        id = position.match(row.text) if len(row.cells) < 5 or re.match(r"[^\t]*\d", row.text) else None
        id = None if len(row.cells) > 2 and _SUM.match(row.cells[-1].text) else id
        if row.is_pair or (id and not any(is_value(cell.text) for cell in row.cells if cell.start >= id.end())):
            yield from [table] if table else []
            table = None
        elif table and row.owner != table.header[0].owner:
            yield table
            table = _Table("", [row]) if _may_be_header(row, following) else None
        elif table and any(row.text == known.text for known in table.header):
            row.is_header = True
        elif table and not table.body and _extends_header(table.header, row):
            table.header.append(row)
        elif _may_be_header(row, following) and (table is None or _starts_anew(table, row, following)):
            yield from [table] if table else []
            before = passages[at - 1] if at else None
            titled = before and len(before.text) < 90 and len(before.cells) == 1
            table = _Table(before.text if before and titled else "", [row])
            if before and titled and _completes(before, row):
                table.header.insert(0, before)
        elif table and _belongs(table, row, following):
            table.body.append(row)
        elif table:
            yield table
            table = None
    yield from [table] if table else []


def _completes(line: Passage, header: Passage) -> bool:
    """The first line of a header's cell that has wrapped, and left only its unit on the main line."""
    own, units = line.cells[0], (cell for cell in header.cells[1:] if _UNIT_CELL.fullmatch(cell.text))
    return own.left > header.cells[0].right and any(own.left < cell.middle < own.right for cell in units)


def _names_values(row: Passage) -> bool:
    """By a symbol before one of them, or by a comparison."""
    names = (name.text for name, value in pairwise(row.cells[1:]) if is_value(value.text) and len(name.text) < 9)
    return any(map(_SYMBOL.fullmatch, names)) or bool(re.search("[≤≥<>]", row.text))


def _values(row: Passage) -> int:
    return sum(is_value(cell.text) for cell in row.cells)


def _counts_up(row: Passage) -> bool:
    """`Lager 1 2 3`."""
    texts = [cell.text for cell in row.cells if is_value(cell.text)]
    return len(texts) > 1 and texts == [str(number) for number in range(1, len(texts) + 1)]


def _is_wordy(row: Passage) -> bool:
    words = _DEFINITION.sub("", _LEVEL.sub("", row.text))
    return (not _values(row) or _counts_up(row)) and not _STATEMENT.search(words)


def _may_be_header(row: Passage, following: Sequence[Passage]) -> bool:
    is_entry = len(row.cells) == 3 and row.cells[2].text == "-"
    is_entry |= len(row.cells) == 2 and row.cells[0].text.endswith(":") and len(row.cells[1].text) > 20
    if is_entry or not _is_wordy(row) or not following or any(len(cell.text) > 60 for cell in row.cells):
        return False
    return len(row.cells) > 1 and any(len(other.cells) > 1 for other in following[:2])


def _units(row: Passage) -> int:
    return sum(bool(_UNIT_CELL.fullmatch(cell.text)) for cell in row.cells)


def _has_units(rows: Sequence[Passage]) -> bool:
    return any(_UNIT_CELL.fullmatch(cell.text) and cell.text != "-" for row in rows for cell in row.cells)


def _is_strong(row: Passage) -> bool:
    symbols = sum(bool(_SYMBOL.fullmatch(cell.text) or _WITH_UNIT.search(cell.text)) for cell in row.cells)
    distinct = len({cell.text for cell in row.cells}) > len(row.cells) / 2
    return row.line.bold or row.heading or (symbols > 1 and distinct) or bool(_WITH_UNIT.search(row.cells[-1].text))


def _extends_header(header: Sequence[Passage], row: Passage) -> bool:
    if len(header) >= _MOST_HEADER_ROWS:
        return False
    if _units(row) and _units(row) >= len(row.cells) / 3:
        return not _values(row)
    if not _is_wordy(row) or any(len(cell.text) > 45 for cell in row.cells) or _units(header[-1]) > 1:
        return False
    if (row.line.bold and not (header[-1].line.bold or header[-1].heading)) or max(
        len(c.text) for c in header[-1].cells
    ) > 40:
        return False
    indented = row.cells[0].left > min(other.cells[0].right for other in header)
    both_bold = (row.line.bold or row.heading) and (header[-1].line.bold or header[-1].heading)
    spanned = len(row.cells) > len(header[-1].cells) and _is_strong(row)
    return indented or spanned or (len(row.cells) > 1 and (both_bold or _is_strong(row)))


def _starts_anew(table: _Table, row: Passage, following: Sequence[Passage]) -> bool:
    if not table.body:
        weak = len(table.header) == 1 and not _is_strong(table.header[0])
        return weak or len(row.cells) != len(table.header[0].cells)
    if row.line.grid and row.line.grid != table.body[-1].line.grid:
        return True
    if row.line.bold or row.heading or (_units(following[0]) > 1 and not _values(following[0])):
        return True
    is_card = len(table.body) == 1 and len(row.cells) == len(following[0].cells) and len(following[0].cells) > 1
    if is_card and _values(table.body[0]) == len(table.body[0].cells) and not re.search(r"\d", row.text):
        return True
    if is_card and (is_value(following[0].cells[0].text) or (len(row.cells) > 2 and _values(following[0]))):
        return True
    texts = [cell.text for cell in row.cells]
    if len(set(texts)) < len(texts) and not _is_strong(row):
        return False
    return _is_strong(row) or (_values(following[0]) > 1 and not re.search(r"\b\d", row.text))


def _belongs(table: _Table, row: Passage, following: Sequence[Passage]) -> bool:
    if row.line.grid != table.header[0].line.grid and not row.line.page:
        return False
    is_paired = [is_value(cell.text) for cell in row.cells] == [False, True] * 2 and _STATEMENT.search(row.text)
    has_unit = (_has_units([row]) and _values(row)) or is_paired
    if (
        has_unit
        and table.body
        and not _has_units(table.body)
        and (_has_units(table.header) or _WITH_UNIT.search(table.header[-1].text))
    ):
        # Lines of label, unit and value follow the table.
        return False
    is_closed = any(_SUM.search(other.text) for other in table.body)
    if is_closed and _names_values(row) and not any(map(_names_values, table.body)):
        # After its sum come lines that name their own values.
        return False
    if not row.line.em and len(row.cells) == len(table.header[0].cells) > 2:
        return True
    if len(row.cells) > 1:
        # A line of the form `name = value` is no row, unless the table has such rows.
        named = re.search(rf"\S[ \t]=[ \t]+-?[\d.,]+[ \t]?(?:{UNIT})?$", row.text)
        has_such = any("=" in other.text for other in table.body) if table.body else _is_strong(table.header[0])
        return not named or has_such
    if table.body and _SUM.search(table.body[-1].text) and (row.text.endswith(":") or row.heading):
        return False
    # A subheading within the table, or a cell that has wrapped.
    width = max(len(other.cells) for other in (*table.header, *table.body))
    next_row = following[0] if following else None
    goes_on = next_row is not None and _values(next_row) > 0 and len(next_row.cells) >= min(width - 1, 3)
    return goes_on and len(row.text) < 70 and not re.match(r"Pos|\d+(?:\.\d+)*\.? ", row.text)


def _find_margins(passages: Sequence[Passage]) -> None:
    """A first cell holds for the indented lines below it, and a subheading for the rows of its table."""
    key, edge, reach, group = "", 0.0, 0.0, ""
    rows = [row for row in passages if not row.line.aside and (row.table or not row.is_header)]
    for before, row in zip([None, *rows], rows, strict=False):
        first = row.cells[0]
        if before is None or before.table != row.table or not row.table:
            group = ""
        if before and before.headers and before.table != row.table and before.cells[0].text == key:
            key = ""
        if key and edge < first.left < reach and not row.heading:
            row.margin = key
        elif (
            len(row.cells) > 1
            and not (row.heading and not row.table)
            and not is_value(first.text)
            and "=" not in first.text
            and len(first.text) < 45
        ):
            key, edge = first.text, max(first.left + row.line.em, row.cells[1].left - 3 * row.line.em - 0.1)
            edge = min(edge, first.right) if row.line.em else first.left
            reach = row.cells[-1].right
        else:
            key = ""
        if row.table and len(row.cells) == 1 and not row.is_header and "=" not in row.text:
            group = row.text
        row.margin = f"{group} {row.margin}".strip() if group != row.text else row.margin
