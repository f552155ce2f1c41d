"""Parts lists of labels and values that stand side by side, as on a spreadsheet."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from ..mentions.tokens import UNIT
from .columns import is_value
from .passage import Cell, Passage

_FEWEST_ROWS = 4
_FLUSH = 0.4
"""In ems."""
_UNIT = re.compile(UNIT)
_WORDS = re.compile(r"[^\W\d_]{4}")


def split_panels(passages: Sequence[Passage]) -> Iterator[Passage]:
    """The whole of the left list, and then the right one."""
    for page, group in groupby(passages, lambda passage: passage.line.page):
        rows = list(group)
        yield from _split(rows) if page else rows


def _split(rows: Sequence[Passage]) -> list[Passage]:
    for at, row in enumerate(rows):
        for index in _second_labels(row):
            edge = row.cells[index].left - _FLUSH * row.line.em
            start, end = _extent(rows, at, edge)
            if _is_panel(rows[start:end], edge):
                left, right = (_side(rows[start:end], edge, is_right) for is_right in (False, True))
                return [*rows[:start], *left, *_split(right), *_split(rows[end:])]
    return list(rows)


def _second_labels(row: Passage) -> list[int]:
    """The cells of words that come after a label with its value, and have a value of their own."""
    cells = row.cells
    values = [at for at, cell in enumerate(cells) if is_value(cell.text)]
    return [
        at
        for at in range(values[0] + 1 if values and values[0] else len(cells), max(values, default=0))
        if (_WORDS.search(cells[at].text) and at - 1 in values)
        or (_UNIT.fullmatch(cells[at - 1].text) and cells[at].text[0].isalpha())
    ]


def _is_flush(cell: Cell, row: Passage, edge: float) -> bool:
    return edge <= cell.left <= edge + 2 * _FLUSH * row.line.em


def _extent(rows: Sequence[Passage], at: int, edge: float) -> tuple[int, int]:
    """The rows around one that no text leads across the edge."""

    def is_outside(row: Passage) -> bool:
        is_title = row.heading and len(row.cells) == 1 and row.line.apart and row.cells[0].left < edge
        beyond = next((cell for cell in row.cells if cell.right > edge), None)
        within = [cell for cell in row.cells if cell.right <= edge]
        is_parted = beyond is None or (beyond.left > edge and len(within) > 2 and _UNIT.fullmatch(within[-1].text))
        return is_title or row.line.aside or not (is_parted or (beyond and _is_flush(beyond, row, edge)))

    start = next((index + 1 for index in reversed(range(at)) if is_outside(rows[index])), 0)
    end = next((index for index in range(at, len(rows)) if is_outside(rows[index])), len(rows))
    # The header of the next table may be flush with the edge too.
    is_header = len(rows[end - 1].cells) > 2 and not any(is_value(cell.text) for cell in rows[end - 1].cells)
    return start, end - is_header


def _is_panel(rows: Sequence[Passage], edge: float) -> bool:
    """In a table, a column has one kind of value, and every row has both sides."""
    entries = [row.cells[at:] for row in rows for at in _second_labels(row) if _is_flush(row.cells[at], row, edge)]
    units = {"".join(_UNIT.findall(" ".join(cell.text for cell in cells[1:]))[-1:]) for cells in entries}
    labels = {cells[0].text for cells in entries}
    is_ragged = any(row.cells[0].left >= edge for row in rows)
    is_ragged |= sum(row.cells[-1].right < edge and len(row.cells) > 2 for row in rows) > 2
    return len(labels) >= _FEWEST_ROWS and len(units) > 1 and is_ragged


def _side(rows: Sequence[Passage], edge: float, is_right: bool) -> list[Passage]:
    found = []
    for row in rows:
        cells = [cell for cell in row.cells if (cell.left >= edge) == is_right]
        if len(cells) == len(row.cells):
            found.append(row)
        elif cells:
            found.append(row.of_cells(cells))
            found[-1].alone = len(cells) == 1 and not is_value(cells[0].text)
    return found
