"""Finds where a page is parted into two columns, and puts their blocks in reading order."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from statistics import median

from .glyphs import CELL_GAP, Bar, Glyph, grouped, main_of
from .wrapped_cells import band_of

_FEWEST_RULES = 5
_FEWEST_LINES = 8


def gutter_of(rows: Sequence[list[Glyph]], bars: Sequence[Bar], width: float) -> float | None:
    """Of several, the one that fewest lines cross."""
    found = (
        _between_tables(rows, bars, width),
        _between_texts(rows, width),
        _second_margin(rows, width),
        _between_unrelated(rows, width),
    )
    return min(filter(None, found), key=lambda gutter: sum(_crosses(row, gutter) for row in rows), default=None)


def _crosses(row: Sequence[Glyph], gutter: float) -> bool:
    return any(glyph.left < gutter < glyph.right + 3 for glyph in row)


def _between_texts(rows: Sequence[list[Glyph]], width: float) -> float | None:
    """The middle of a page set in two columns: many rows have running text on both sides of it."""
    middles = []
    for row in rows:
        gaps = [(a.right, b.left) for a, b in pairwise(row) if b.left - a.right > CELL_GAP * a.size]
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
    alone = sum(not at or abs(main_of(row[:at]).baseline - main_of(row[at:]).baseline) > 1 for row, at in flush)
    headings = sum(row[at].bold and any(glyph.text.isalpha() for glyph in row[at:]) for row, at in flush)
    beside = rows[rows.index(flush[0][0]) : rows.index(flush[-1][0]) + 1] if flush else []
    beside = [row for row in beside if row[0].baseline < rows[-1][0].baseline - 3 * row[0].size]
    crossing = sum(any(glyph.left < edge - 8 < glyph.right + 3 for glyph in row) for row in beside)
    # Two positions side by side open their lines with the same words.
    alike = sum(
        at > 5 and row[0].text.isalpha() and all(a.text == b.text for a, b in zip(row[:5], row[at:], strict=False))
        for row, at in flush
    )
    return edge - 8 if ((alone > 2 and headings > 1) or alike > 4) and crossing < 0.15 * len(beside) else None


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
            if sum(labelled) > max(0.5 * len(labelled), 3) and not any(
                min(levels) < bar.level < max(levels) for bar in crossing
            ):
                return (end + start) / 2
    return None


def _between_unrelated(rows: Sequence[list[Glyph]], width: float) -> float | None:
    """A clear strip, beside which the lines of the two sides mostly stand at different heights."""
    body = [glyph for row in rows[2:-2] for glyph in row]
    taken = {at for glyph in body for at in range(int(glyph.left), int(glyph.right) + 1)}
    strips = (
        list(run)
        for free, run in groupby(range(int(0.44 * width), int(0.56 * width)), lambda at: at not in taken)
        if free
    )
    strip = max(strips, key=len, default=[])
    if len(strip) < 8:
        return None
    middle = strip[len(strip) // 2]
    left, right = (grouped([glyph for glyph in body if (glyph.left > middle) == side]) for side in (False, True))
    levels = [main_of(row).baseline for row in left]
    beside = [row for row in right if levels and levels[0] <= main_of(row).baseline <= levels[-1]]
    apart = sum(all(abs(main_of(row).baseline - level) > 0.7 for level in levels) for row in beside)
    wordy = sum(row[0].text.isalpha() for row in beside)
    if sum(any(glyph.text.isdigit() for glyph in row) for row in beside) < 0.4 * len(beside):
        # These are comments on the lines to their left.
        return None
    return middle if min(len(left), apart, wordy) >= max(_FEWEST_LINES, 0.6 * len(beside)) else None


def _band_openers(rows: Sequence[list[Glyph]], gutter: float) -> list[list[Glyph]]:
    """A heading on the left, below a gap in both columns, stands above both."""
    found = []
    for above, row, below in zip(rows, rows[1:], rows[2:], strict=False):
        main = main_of(row)
        is_apart = main.baseline - main_of(above).baseline > 2.2 * main.size
        if is_apart and all(glyph.bold and glyph.left < gutter for glyph in row) and below[-1].left > gutter:
            found.append(row)
    return found


def blocks(rows: Sequence[list[Glyph]], gutter: float, bars: Sequence[Bar]) -> Iterator[list[Glyph]]:
    """In reading order; a row that crosses the gutter stands above or below both columns."""

    def is_across(row: list[Glyph]) -> bool:
        # A title block ends in the page's number.
        numbered = row in (rows[0], rows[-1]) and row[-1].text.isdigit() and row[-1].right > 1.6 * gutter
        band = band_of(row, bars, gutter)
        is_ruled = band is not None and band[1] - band[0] < 3.5 * main_of(row).size
        return numbered or is_ruled or _crosses(row, gutter)

    openers = _band_openers(rows, gutter)
    for crosses, group in groupby(rows, lambda row: is_across(row) or any(row is opener for opener in openers)):
        glyphs = [glyph for row in group for glyph in row]
        if crosses:
            yield glyphs
        else:
            yield [glyph for glyph in glyphs if glyph.left < gutter]
            yield [glyph for glyph in glyphs if glyph.left >= gutter]
