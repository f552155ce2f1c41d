"""Rebuilds lines, subscripts, powers, roots and fractions from where the characters stand on a page."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from .glyphs import CELL_GAP, SMALLER, Bar, Glyph, Mark, Upright, grouped, main_of
from .gutters import blocks, gutter_of
from .lines import Line, Origin, Traced
from .wrapped_cells import Stack, table_rows

# Distances are in em.
_SPACE = 0.14
_TIGHT_CELL_GAP = 0.75
"""In a row that a wider gap shows to be part of a table."""
_AXIS = 0.27
"""How far above the baseline a fraction bar lies."""
_ON_AXIS = frozenset("=≈<>≤≥+-−–·⋅∙×*∗±()[]")


class Row(NamedTuple):
    marks: Sequence[Mark]
    baseline: float
    size: float
    bold: bool
    scanned: bool = False


def lines_of(rows: Sequence[Row], first: int, page: int | None, body: float | None) -> Iterator[Line]:
    """`first` is the index that the first line gets, and `body` the size of ordinary type, if sizes are known."""
    for at, row in enumerate(rows):
        text = "".join(text for text, _ in row.marks)
        origins = [origin for text, box in row.marks for origin in [Origin(first + at, *box)] * len(text)]
        apart = at > 0 and not 0 < row.baseline - rows[at - 1].baseline < 1.65 * row.size
        large = body is not None and not row.scanned and row.size > 1.12 * body
        # Where most type is small, a table's rows are large too.
        large = large and not re.search(r"\t\d+[.,]\d+$", text)
        heading = (row.bold or large) and text.count("\t") < 3
        yield Line(Traced(text, origins), at + 1, page, heading, apart, row.size, row.bold, scanned=row.scanned)


def rows_of(glyphs: list[Glyph], bars: Sequence[Bar], uprights: Sequence[Upright], width: float) -> list[Row]:
    glyphs = sorted(glyphs, key=lambda glyph: glyph.baseline)
    for bar in sorted(set(bars), key=lambda bar: bar.right - bar.left):
        if bar.right - bar.left < 0.75 * width:
            _fold(glyphs, bar)
    rows = grouped(glyphs)
    if (gutter := gutter_of(rows, bars, width)) is not None:
        rows = [row for block in blocks(rows, gutter, bars) for row in grouped(block)]
    return [
        _of_cells(cells) if len(cells) > 1 else _row(_with_cells(cells[0][0], uprights))
        for cells in table_rows(rows, bars, uprights)
    ]


def _of_cells(cells: Sequence[Stack]) -> Row:
    """One row, in which each cell has its lines one after the other."""
    marks: list[Mark] = []
    for stack in cells:
        for at, line in enumerate(stack):
            if at and marks[-1][0] == "-" and line[0].text.islower() and len(stack[at - 1]) > 2:
                marks.pop()
            elif marks:
                marks.append(line[0].mark(" " if at else "\t"))
            marks += _row(line).marks
    glyphs = [glyph for stack in cells for line in stack for glyph in line]
    main = main_of(glyphs)
    return Row(marks, main.baseline, main.size, all(glyph.bold for glyph in glyphs))


def _with_cells(row: list[Glyph], uprights: Sequence[Upright]) -> list[Glyph]:
    """The cells of a ruled table may stand closer together than those of an open one."""
    rules = sorted(rule.at for rule in uprights if rule.top < row[0].baseline < rule.bottom)
    return row[:1] + [
        glyph._replace(opens_cell=True) if bisect_left(rules, before.right) < bisect_left(rules, glyph.left) else glyph
        for before, glyph in pairwise(row)
    ]


def _fold(glyphs: list[Glyph], bar: Bar) -> None:
    """Replaces what stands above and below a fraction bar, or below a root's bar, by one glyph."""
    first = bisect_left(glyphs, bar.level - 30, key=lambda glyph: glyph.baseline)
    last = bisect_right(glyphs, bar.level + 36, key=lambda glyph: glyph.baseline)
    near = glyphs[first:last]
    within = [glyph for glyph in near if bar.left - 1 <= glyph.left and glyph.right <= bar.right + 1]
    below = _nearest_row([glyph for glyph in within if glyph.baseline > bar.level + 0.3 * glyph.size], bar)
    above = _nearest_row([glyph for glyph in within if glyph.baseline < bar.level], bar)
    if not below:
        return
    lower = _row(below)
    if root := next((glyph for glyph in near if glyph.text == "√" and abs(glyph.right - bar.left) < 1.5), None):
        parts, baseline, size = [root, *below], lower.baseline, lower.size
        marks = [root.mark("√("), *lower.marks, below[-1].mark(")")]
    elif above and (neighbour := _neighbour(near, bar)) and _spans(bar, above, below):
        parts, baseline, size = [*above, *below], neighbour.baseline, neighbour.size
        marks = [*_bracketed(above), above[-1].mark("/"), *_bracketed(below)]
        before = (glyph for glyph in near if 0 <= bar.left - glyph.right < size and abs(glyph.baseline - baseline) < 1)
        if any(glyph.text in "/:" or glyph.text.isalpha() for glyph in before) and len(above) + len(below) > 2:
            marks = [above[0].mark("("), *marks, below[-1].mark(")")]
    else:
        return
    folded = Glyph("", min(bar.left, parts[0].left), bar.right, baseline, size, marks=tuple(marks))
    kept = [glyph for glyph in near if glyph not in parts]
    glyphs[first:last] = sorted([*kept, folded], key=lambda glyph: glyph.baseline)


def _nearest_row(glyphs: list[Glyph], bar: Bar) -> list[Glyph]:
    row = min(grouped(glyphs), key=lambda row: abs(main_of(row).baseline - bar.level), default=[])
    if not row:
        return []
    main = main_of(row)
    reach = (1.9 if main.baseline > bar.level else 1.3) if any(glyph.marks for glyph in row) else 0.0
    reach = reach or (1.45 if main.baseline > bar.level else 0.8)
    return row if abs(main.baseline - bar.level) < reach * main.size else []


def _neighbour(near: Sequence[Glyph], bar: Bar) -> Glyph | None:
    """A sign level with the bar, which tells a fraction from an underlined sum or a table's rule."""
    for glyph in near:
        beside = -0.1 < max(bar.left - glyph.right, glyph.left - bar.right) / glyph.size < 1.2
        if beside and abs(glyph.baseline - _AXIS * glyph.size - bar.level) < 0.16 * glyph.size:
            level = (other for other in near if abs(other.baseline - glyph.baseline) < 1)
            if any(other.text in _ON_AXIS for other in level):
                return glyph
    return None


def _spans(bar: Bar, *rows: list[Glyph]) -> bool:
    size = main_of(rows[0]).size
    centred = all(abs(row[0].left + row[-1].right - bar.left - bar.right) < 1.2 * size for row in rows)
    return centred and bar.right - bar.left - max(row[-1].right - row[0].left for row in rows) < size


def _bracketed(glyphs: list[Glyph]) -> list[Mark]:
    marks = list(_row(glyphs).marks)
    simple = all(text.isalnum() or text in (",", ".", "_{", "}") for text, _ in marks)
    mixed = marks[0][0].isdigit() and any(text.isalpha() for text, _ in marks)
    return marks if simple and not mixed else [glyphs[0].mark("("), *marks, glyphs[-1].mark(")")]


def _row(glyphs: Sequence[Glyph]) -> Row:
    main = main_of(glyphs)

    def is_script(glyph: Glyph) -> bool:
        return glyph.size < SMALLER * main.size and abs(glyph.baseline - main.baseline) > 0.06 * main.size

    marks: list[Mark] = []
    edge, widest = glyphs[0].left, max(CELL_GAP, 1.03 * _word_space(glyphs) / main.size)
    if any(b.left - a.right > max(widest, 1.5) * main.size for a, b in pairwise(glyphs)):
        widest = _TIGHT_CELL_GAP
    for scripted, group in groupby(glyphs, is_script):
        run = list(group)
        if scripted and marks and run[0].left - edge < 0.5 * main.size:
            lowered = [glyph for glyph in run if glyph.baseline > main.baseline]
            for opening, part in (("_{", lowered), ("^{", [glyph for glyph in run if glyph not in lowered])):
                if part:
                    marks += [
                        part[0].mark(opening),
                        *_spaced(part, part[0].left, main.size, widest),
                        part[-1].mark("}"),
                    ]
        else:
            marks += _spaced(run, edge, main.size, widest)
        edge = max(glyph.right for glyph in run)
    return Row(marks, main.baseline, main.size, all(glyph.bold for glyph in glyphs))


def _word_space(glyphs: Sequence[Glyph]) -> float:
    """In justified text the spaces may be as wide as the gaps of a table, but they are all alike."""
    gaps = sorted(gap for a, b in pairwise(glyphs) if CELL_GAP * a.size < (gap := b.left - a.right) < 3 * a.size)
    if len(gaps) < 3 or gaps[-1] > 1.02 * gaps[0]:
        return 0.0
    widths = {round(glyph.right - glyph.left, 1) for glyph in glyphs if glyph.text.isalpha()}
    return gaps[-1] if len(widths) > 4 else 0.0


def _spaced(glyphs: Sequence[Glyph], edge: float, size: float, widest: float) -> Iterator[Mark]:
    for index, glyph in enumerate(glyphs):
        gap = (glyph.left - edge) / size
        # Formula setters take a decimal comma for punctuation, and put a thin space after it.
        decimal = index > 1 and glyphs[index - 1].text == "," and (glyphs[index - 2].text + glyph.text).isdigit()
        if gap > (0.2 if decimal and glyph.text else _SPACE):
            yield glyph.mark("\t" if gap > widest or glyph.opens_cell else " ")
        yield from glyph.marks or (glyph.mark(glyph.text),)
        edge = glyph.right
