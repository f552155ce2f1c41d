"""Rebuilds lines, subscripts, powers, roots and fractions from where the characters stand on a page."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from statistics import median
from typing import NamedTuple

from .lines import Line, Origin, Traced

Mark = tuple[str, tuple[float, float, float, float]]
"""Text with its left, right, top and bottom."""

# Distances are in em.
_SPACE = 0.14
_CELL_GAP = 0.92
_TIGHT_CELL_GAP = 0.75
"""In a row that a wider gap shows to be part of a table."""
_AXIS = 0.27
"""How far above the baseline a fraction bar lies."""
_SMALLER = 0.88
_FEWEST_RULES = 5
_ON_AXIS = frozenset("=≈<>≤≥+-−–·⋅∙×*∗±()[]")


class Glyph(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    size: float
    bold: bool = False
    marks: tuple[Mark, ...] = ()
    """The content, if this stands for a whole fraction or radicand."""
    opens_cell: bool = False

    def mark(self, text: str) -> Mark:
        return text, (self.left, self.right, self.baseline - 0.8 * self.size, self.baseline + 0.22 * self.size)


class Bar(NamedTuple):
    left: float
    right: float
    level: float


class Upright(NamedTuple):
    """A vertical rule."""

    at: float
    top: float
    bottom: float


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
        heading = (row.bold or large) and text.count("\t") < 3
        yield Line(Traced(text, origins), at + 1, page, heading, apart, row.size, row.bold, scanned=row.scanned)


def rows_of(glyphs: list[Glyph], bars: Sequence[Bar], uprights: Sequence[Upright], width: float) -> list[Row]:
    glyphs = sorted(glyphs, key=lambda glyph: glyph.baseline)
    for bar in sorted(set(bars), key=lambda bar: bar.right - bar.left):
        if bar.right - bar.left < 0.75 * width:
            _fold(glyphs, bar)
    rows = _grouped(glyphs)
    if (gutter := _between_tables(rows, bars, width) or _gutter(rows, width) or _second_margin(rows, width)) is not None:
        rows = [row for block in _blocks(rows, gutter) for row in _grouped(block)]
    return [_row(_with_cells(row, uprights)) for row in rows]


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
    row = min(_grouped(glyphs), key=lambda row: abs(_main(row).baseline - bar.level), default=[])
    if not row:
        return []
    main = _main(row)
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
    size = _main(rows[0]).size
    centred = all(abs(row[0].left + row[-1].right - bar.left - bar.right) < 1.2 * size for row in rows)
    return centred and bar.right - bar.left - max(row[-1].right - row[0].left for row in rows) < size


def _bracketed(glyphs: list[Glyph]) -> list[Mark]:
    marks = list(_row(glyphs).marks)
    simple = all(text.isalnum() or text in (",", ".", "_{", "}") for text, _ in marks)
    mixed = marks[0][0].isdigit() and any(text.isalpha() for text, _ in marks)
    return marks if simple and not mixed else [glyphs[0].mark("("), *marks, glyphs[-1].mark(")")]


def _main(row: Sequence[Glyph]) -> Glyph:
    """A glyph of the row's ordinary size on its baseline. Tall brackets stand off it."""
    plain = [glyph for glyph in row if glyph.text not in ("(", ")", "[", "]", "{", "}")] or row
    size = max(glyph.size for glyph in plain)
    full = sorted((glyph for glyph in plain if glyph.size > _SMALLER * size), key=lambda glyph: glyph.baseline)
    return full[len(full) // 2]


def _grouped(glyphs: Sequence[Glyph]) -> list[list[Glyph]]:
    """Rows from top to bottom, each from left to right. Small glyphs join the row they hang on."""
    levels: dict[tuple[float, float], list[Glyph]] = {}
    for glyph in glyphs:
        levels.setdefault((round(glyph.size, 1), round(glyph.baseline, 1)), []).append(glyph)
    rows: list[tuple[float, float, list[Glyph]]] = []
    for (size, baseline), level in sorted(levels.items(), key=lambda pair: (-pair[0][0], -len(pair[1]), pair[0][1])):
        homes = (row for row in rows if _hangs_on(size / row[0], (baseline - row[1]) / row[0]))
        tall = (row for row in rows if size < _SMALLER * row[0] and _is_power_of_brackets(level[0], *row))
        if home := next(tall, None) or min(homes, key=lambda row: abs(baseline - row[1]), default=None):
            home[2].extend(level)
        else:
            rows.append((size, baseline, level))
    return [sorted(row, key=lambda glyph: glyph.left) for _, _, row in sorted(rows, key=lambda row: row[1])]


def _hangs_on(size: float, drop: float) -> bool:
    """Both are in em of the row."""
    return -0.62 < drop < 0.55 if size < _SMALLER else -0.4 < drop < 0.45


def _is_power_of_brackets(glyph: Glyph, size: float, baseline: float, row: Sequence[Glyph]) -> bool:
    """Beside brackets around a fraction, it stands higher than other powers."""
    if not 0.5 < (baseline - glyph.baseline) / size < 1.5:
        return False
    closing = (other for other in row if other.text in (")", "]") and abs(glyph.left - other.right) < 0.2 * size)
    return any(inner.marks and 0 <= other.left - inner.right < 4 * size for other in closing for inner in row)


def _row(glyphs: Sequence[Glyph]) -> Row:
    main = _main(glyphs)

    def is_script(glyph: Glyph) -> bool:
        return glyph.size < _SMALLER * main.size and abs(glyph.baseline - main.baseline) > 0.06 * main.size

    marks: list[Mark] = []
    edge, widest = glyphs[0].left, max(_CELL_GAP, 1.03 * _word_space(glyphs) / main.size)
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
    gaps = sorted(gap for a, b in pairwise(glyphs) if _CELL_GAP * a.size < (gap := b.left - a.right) < 3 * a.size)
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


def _gutter(rows: Sequence[list[Glyph]], width: float) -> float | None:
    """The middle of a page set in two columns: many rows have running text on both sides of it."""
    middles = []
    for row in rows:
        gaps = [(a.right, b.left) for a, b in pairwise(row) if b.left - a.right > _CELL_GAP * a.size]
        if len(gaps) == 1 and min(gaps[0][0] - row[0].left, row[-1].right - gaps[0][1]) > 0.27 * width:
            middles.append(gaps[0][1] - 3)
    middle = sorted(middles)[len(middles) // 2] if len(middles) >= 5 else 0
    return middle if 0.42 * width < middle < 0.58 * width else None


def _second_margin(rows: Sequence[list[Glyph]], width: float) -> float | None:
    """Where a second column of headings, lines and tables starts. Unlike a table's, its lines go their own way."""
    starts = [
        (row, at)
        for row in rows
        for at, glyph in enumerate(row)
        if 0.45 * width < glyph.left < 0.58 * width and (not at or glyph.left - row[at - 1].right > glyph.size)
    ]
    edge = median(row[at].left for row, at in starts) if len(starts) > 5 else 0.0
    flush = [(row, at) for row, at in starts if abs(row[at].left - edge) < 6]
    alone = sum(not at or abs(_main(row[:at]).baseline - _main(row[at:]).baseline) > 1 for row, at in flush)
    headings = sum(row[at].bold and any(glyph.text.isalpha() for glyph in row[at:]) for row, at in flush)
    beside = rows[rows.index(flush[0][0]) : rows.index(flush[-1][0]) + 1] if flush else []
    beside = [row for row in beside if row[0].baseline < rows[-1][0].baseline - 3 * row[0].size]
    crossing = sum(any(glyph.left < edge - 8 < glyph.right + 3 for glyph in row) for row in beside)
    return edge - 8 if alone > 2 and headings > 1 and crossing < 0.15 * len(beside) else None


def _between_tables(rows: Sequence[list[Glyph]], bars: Sequence[Bar], width: float) -> float | None:
    """Two ruled tables side by side: many rules end before the middle of the page, and as many start after it."""
    ends = Counter(round(bar.right) for bar in bars if 0.35 * width < bar.right < 0.65 * width)
    for end in (end for end, count in ends.items() if count >= _FEWEST_RULES):
        starts = [bar for bar in bars if end + 3 < bar.left < end + 0.08 * width]
        crossing = [bar for bar in bars if bar.left < end + 2 < bar.right]
        if len(starts) >= _FEWEST_RULES and len(crossing) < ends[end]:
            start, levels = min(bar.left for bar in starts), [bar.level for bar in starts]
            right = ([g for g in row if g.left >= start] for row in rows if min(levels) < row[0].baseline < max(levels))
            # The cells of one table may have gaps too, but then the right-hand ones hold numbers.
            labelled = [row[0].text.isalpha() and any(glyph.text.isdigit() for glyph in row) for row in right if row]
            if sum(labelled) > max(0.5 * len(labelled), 3) and not any(min(levels) < bar.level < max(levels) for bar in crossing):
                return (end + start) / 2
    return None


def _blocks(rows: Sequence[list[Glyph]], gutter: float) -> Iterator[list[Glyph]]:
    """In reading order; a row that crosses the gutter stands above or below both columns."""

    def is_across(row: list[Glyph]) -> bool:
        # A title block ends in the page's number.
        numbered = row in (rows[0], rows[-1]) and row[-1].text.isdigit() and row[-1].right > 1.6 * gutter
        return numbered or any(g.left - 3 < gutter < g.right + 3 and g.left < gutter for g in row)

    for crosses, group in groupby(rows, is_across):
        glyphs = [glyph for row in group for glyph in row]
        if crosses:
            yield glyphs
        else:
            yield [glyph for glyph in glyphs if glyph.left < gutter]
            yield [glyph for glyph in glyphs if glyph.left >= gutter]
