"""Matches the cells of a table's body with those of its header, by where they stand."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from ..mentions.tokens import UNIT
from .passage import Cell, Passage

_NUMBER = r"[-+]? ?\d+(?:[.,']\d+)*(?: \d{3}(?:[.,]\d+)?)?"
_VALUE = re.compile(
    rf"(?:[≤<≥>] ?|[Σ∑] ?|(?:erf|vorh|zul|max|min)\.? )?{_NUMBER}(?:(?: ?/ ?| m / | u\. | und ){_NUMBER})* ?(?:{UNIT})?"
    r"(?: ?(?:[≤<] ?[\d.,]+ ?%?|\*+|\d\)|[✓✔!]|(?i:o\.?k\.?|i\. ?O\.)|erfüllt))*"
)
_LONE_UNIT = re.compile(rf"(?:in )?[\[(]?(?:{UNIT})[\])]?")
_FURTHEST = 7
"""In ems, between a header cell and its column."""


@dataclass
class _Column:
    left: float
    right: float
    numeric: bool

    def distance(self, cell: Cell) -> float:
        """Negative where they overlap."""
        return max(self.left, cell.left) - min(self.right, cell.right)

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


def is_value(text: str) -> bool:
    return bool(_VALUE.fullmatch(text))


def headers_by_cell(
    header: Sequence[Passage], body: Sequence[Passage]
) -> tuple[dict[Passage, list[tuple[str, ...]]], str]:
    """For each row, the header of each cell; and the words of the header that stand over no values."""
    columns = _columns(body)
    em = header[0].line.em or 0.1
    widest = max(len(row.cells) for row in header)
    stacks: list[list[str]] = [[] for _ in columns]
    loose: list[str] = []
    for at, row in enumerate(header):
        spans = any(len(lower.cells) > len(row.cells) for lower in header[at + 1 :]) and len(row.cells) < widest
        spans = spans and not (
            at and any(re.fullmatch(UNIT, cell.text) for cell in row.cells[:1]) and len(row.cells) > 1
        )
        texts = (
            _over_repeats(row, header[-1], columns, em) or _spanning(row, columns, em)
            if spans
            else _in_order(row, body, columns) or _one_to_one(row.cells, columns, em)
        )
        for stack, text in zip(stacks, texts, strict=True):
            if stack and stack[-1].count("[") > stack[-1].count("]"):
                stack[-1] += text
            elif text:
                stack.append(text)
        if len(header) == 1 and _LONE_UNIT.fullmatch(unit := row.cells[-1].text) and unit not in texts:
            # Printed once, after the last column.
            stacks = [
                [*stack, unit] if column.numeric else stack for stack, column in zip(stacks, columns, strict=True)
            ]
        over_values = {text for text, column in zip(texts, columns, strict=True) if column.numeric}
        loose += [cell.text for cell in row.cells[:1] if cell.text not in over_values or len(cell.text) > 13]

    def above(cell: Cell) -> tuple[str, ...]:
        near = min(range(len(columns)), key=lambda index: columns[index].distance(cell))
        return tuple(stacks[near]) if columns[near].distance(cell) <= 0 else ()

    return {row: [above(cell) for cell in row.cells] for row in body if columns}, " ".join(loose)


def _columns(body: Sequence[Passage]) -> list[_Column]:
    """Numbers first, and narrow cells before wide ones, which may run over several columns."""
    cells = [cell for row in body if len(row.cells) > 1 for cell in row.cells if cell.text != "="]
    columns: list[_Column] = []
    for cell in sorted(cells, key=lambda cell: (not is_value(cell.text), cell.right - cell.left)):
        touched = [column for column in columns if column.distance(cell) < 0]
        if not touched:
            columns.append(_Column(cell.left, cell.right, is_value(cell.text)))
        elif len(touched) == 1 and touched[0].numeric == is_value(cell.text):
            touched[0].left, touched[0].right = min(touched[0].left, cell.left), max(touched[0].right, cell.right)
    return sorted(columns, key=lambda column: column.left)


def _over_repeats(row: Passage, lowest: Passage, columns: Sequence[_Column], em: float) -> list[str]:
    """Where the same headers come again under each of its cells."""
    below = _one_to_one(lowest.cells, columns, em)
    repeated = [at for at, text in enumerate(below) if text and below.count(text) == len(row.cells) > 1]
    size = len(repeated) // len(row.cells)
    if size < 2 or [below[at] for at in repeated] != [below[at] for at in repeated[:size]] * len(row.cells):
        return []
    return [row.cells[repeated.index(at) // size].text if at in repeated else "" for at in range(len(columns))]


def _in_order(header: Passage, body: Sequence[Passage], columns: Sequence[_Column]) -> list[str]:
    """If the first row has one cell for each header, or a label and one number after each, at any width."""
    first = body[0].cells if body else ()
    is_labelled = len(first) == len(header.cells) + 1 and all(is_value(cell.text) for cell in first[1:])
    if not (is_labelled or len(first) == len(header.cells) > 2):
        return []
    texts = [""] * len(columns)
    edges = [-math.inf, *(cell.right for cell in first)][is_labelled:]
    for cell, edge, value in zip(header.cells, edges, first[is_labelled:], strict=False):
        if not edge <= cell.left < value.right:
            return []
        texts[min(range(len(columns)), key=lambda at: columns[at].distance(value))] = cell.text
    return texts


def _one_to_one(cells: Sequence[Cell], columns: Sequence[_Column], em: float) -> list[str]:
    """The order is kept, since numbers are set flush right under headers that may be flush left."""

    @cache
    def best(cell: int, column: int) -> tuple[float, tuple[tuple[int, int], ...]]:
        if cell == len(cells) or column == len(columns):
            return 0.0, ()
        options = [best(cell + 1, column), best(cell, column + 1)]
        distance = columns[column].distance(cells[cell]) / em
        if distance < _FURTHEST and (em > 0.1 or distance < 0):
            gain, pairs = best(cell + 1, column + 1)
            own = (1 + 0.4 * columns[column].numeric) * (1 if distance < 0 else 0.4 - 0.3 * distance / _FURTHEST)
            # A header may stand left of numbers that are flush right, but hardly right of them.
            own *= 0.4 if columns[column].numeric and cells[cell].left > columns[column].right else 1
            own -= abs(columns[column].middle - cells[cell].middle) / em / 1000
            options.append((gain + own, ((cell, column), *pairs)))
        return max(options)

    texts = [""] * len(columns)
    for index, column in best(0, 0)[1] if len(cells) + len(columns) < 120 else ():
        texts[column] = cells[index].text
    for cell in cells:
        covered = [at for at, column in enumerate(columns) if column.numeric and column.distance(cell) < 0]
        if len(covered) > 1 and all(texts[at] in ("", cell.text) for at in covered):
            for at, words in zip(covered, _parted(cell, [columns[at] for at in covered], em), strict=True):
                texts[at] = words
    return texts


def _parted(cell: Cell, columns: Sequence[_Column], em: float) -> list[str]:
    """A cell over several columns is theirs together, unless it is several headers that have run into each other."""
    words = re.findall(r"\S+(?: \[[^\]]*\]| \([^)]*\))?", cell.text)
    return words if len(words) == len(columns) and em > 0.1 else [cell.text] * len(columns)


def _spanning(row: Passage, columns: Sequence[_Column], em: float) -> list[str]:
    """Each cell of an upper row holds for a group of columns, over which it is centred or at whose left it starts."""
    cells, texts = row.cells, [""] * len(columns)
    if em <= 0.1:
        return [next((cell.text for cell in cells if column.distance(cell) < 0), "") for column in columns]
    free = 0
    for cell, following in zip(cells, [*cells[1:], None], strict=True):
        before_next = [at for at in range(free, len(columns)) if not following or columns[at].middle < following.left]
        groups = [(first, last) for first in before_next for last in before_next if first <= last]

        def offset(group: tuple[int, int], cell: Cell = cell, free: int = free) -> float:
            first, last = columns[group[0]], columns[group[1]]
            skipped = sum(column.numeric for column in columns[free : group[0]])
            return abs((first.left + last.right) / 2 - cell.middle) / em + 1.5 * skipped - 0.4 * (group[1] - group[0])

        if groups:
            first, last = min(groups, key=offset)
            if offset((first, last)) > 2:
                first = next((at for at in before_next if columns[at].right > cell.left), first)
                last = max(before_next[-1], first)
            texts[first : last + 1], free = [cell.text] * (last + 1 - first), last + 1
    return texts
