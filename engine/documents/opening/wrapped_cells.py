"""Finds the rows of a table whose cells have wrapped onto several lines."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from .glyphs import CELL_GAP, Bar, Glyph, Upright, main_of

Stack = list[list[Glyph]]
"""The lines of one cell, from the top down."""

_MOST_LINES = 5
_INTERLEAVED = 0.8
"""In em. Lines that are closer together cannot be those of one column."""
_FIGURE = re.compile(r"[-−–(]?\d[\d.,]*(?:/[\d.,]+)*\)?(?:[kM]?N.{0,4}|[cm]?m|%)?|.*=.*\d.*")


def table_rows(rows: Sequence[list[Glyph]], bars: Sequence[Bar], uprights: Sequence[Upright]) -> Iterator[list[Stack]]:
    """The cells of each row. A line that stands alone is one cell of one line."""
    for band, group in groupby(rows, lambda row: band_of(row, bars)):
        lines = list(group)
        if band and 1 < len(lines) <= _MOST_LINES and (cells := _ruled_cells(lines, band, uprights)):
            yield cells
            continue
        for cluster in _clusters(lines):
            cells = _centred_cells(cluster) if 2 < len(cluster) <= _MOST_LINES else []
            yield from [cells] if cells else ([[line]] for line in cluster)


def band_of(row: Sequence[Glyph], bars: Sequence[Bar], at: float | None = None) -> tuple[float, float] | None:
    """The levels of the nearest rules above and below it, at its start or at another place."""
    place, middle = row[0].right if at is None else at, row[0].baseline - 0.3 * row[0].size
    levels = [round(bar.level) for bar in bars if bar.left <= place <= bar.right]
    above, below = [level for level in levels if level < middle], [level for level in levels if level > middle]
    return (max(above), min(below)) if above and below else None


def _ruled_cells(lines: Sequence[list[Glyph]], band: tuple[float, float], uprights: Sequence[Upright]) -> list[Stack]:
    edges = sorted({round(rule.at) for rule in uprights if rule.top < band[0] + 3 and rule.bottom > band[1] - 3})
    columns = (
        [own for line in lines if (own := [glyph for glyph in line if left <= (glyph.left + glyph.right) / 2 < right])]
        for left, right in pairwise(edges)
    )
    cells = [stack for stack in columns if stack]
    is_whole = sum(len(line) for stack in cells for line in stack) == sum(map(len, lines))
    is_plain = all(len(_parts(line)) == 1 for stack in cells for line in stack)
    return cells if is_whole and is_plain and _is_one_row(cells) else []


def _clusters(lines: Sequence[list[Glyph]]) -> Iterator[list[list[Glyph]]]:
    cluster = [lines[0]]
    for line, (above, main) in zip(lines[1:], pairwise(map(main_of, lines)), strict=True):
        if not 0 < main.baseline - above.baseline < _INTERLEAVED * main.size:
            yield cluster
            cluster = []
        cluster.append(line)
    yield cluster


def _centred_cells(lines: Sequence[list[Glyph]]) -> list[Stack]:
    """Without rules, cells of one and of two lines show their row by their common middle."""
    cells: list[Stack] = []
    for part in sorted((part for line in lines for part in _parts(line)), key=lambda part: part[0].left):
        if cells and part[0].left < max(line[-1].right for line in cells[-1]):
            cells[-1] = sorted([*cells[-1], part], key=lambda line: main_of(line).baseline)
        else:
            cells.append([part])
    middles = [(main_of(stack[0]).baseline + main_of(stack[-1]).baseline) / 2 for stack in cells]
    is_centred = max(middles) - min(middles) < 0.25 * main_of(lines[0]).size
    is_stacked = all(len({round(main_of(line).baseline) for line in stack}) == len(stack) for stack in cells)
    return cells if is_centred and is_stacked and _is_one_row(cells) else []


def _parts(line: Sequence[Glyph]) -> Stack:
    parts = [[line[0]]]
    for before, glyph in pairwise(line):
        if glyph.left - before.right > CELL_GAP * max(before.size, glyph.size):
            parts.append([])
        parts[-1].append(glyph)
    return parts


def _is_one_row(cells: Sequence[Stack]) -> bool:
    """Several rows would have a figure on each line of some column."""
    figures = (sum(bool(_FIGURE.fullmatch("".join(g.text for g in line))) for line in stack) for stack in cells)
    return len(cells) > 1 and max(figures) < 2 and min(map(len, cells)) == 1
