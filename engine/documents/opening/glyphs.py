"""The characters and rules of a page, and the rows that the characters stand in."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

Mark = tuple[str, tuple[float, float, float, float]]
"""Text with its left, right, top and bottom."""

CELL_GAP = 0.92
"""In em."""
SMALLER = 0.92
"""The size of a subscript, at most."""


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


def main_of(row: Sequence[Glyph]) -> Glyph:
    """A glyph of the row's ordinary size on its baseline. Tall brackets stand off it."""
    plain = [glyph for glyph in row if glyph.text not in ("(", ")", "[", "]", "{", "}")] or row
    size = max(glyph.size for glyph in plain)
    full = sorted((glyph for glyph in plain if glyph.size > SMALLER * size), key=lambda glyph: glyph.baseline)
    return full[len(full) // 2]


def grouped(glyphs: Sequence[Glyph]) -> list[list[Glyph]]:
    """Rows from top to bottom, each from left to right. Small glyphs join the row they hang on."""
    levels: dict[tuple[float, float], list[Glyph]] = {}
    for glyph in glyphs:
        levels.setdefault((round(glyph.size, 1), round(glyph.baseline, 1)), []).append(glyph)
    rows: list[tuple[float, float, list[Glyph]]] = []
    for (size, baseline), level in sorted(levels.items(), key=lambda pair: (-pair[0][0], -len(pair[1]), pair[0][1])):
        homes = (row for row in rows if _hangs_on(size / row[0], (baseline - row[1]) / row[0]))
        tall = (row for row in rows if size < SMALLER * row[0] and _is_power_of_brackets(level[0], *row))
        if home := next(tall, None) or min(homes, key=lambda row: abs(baseline - row[1]), default=None):
            home[2].extend(level)
        elif above := next((row for row in rows if _are_subscripts(level, *row)), None):
            above[2].extend(glyph._replace(size=0.7 * above[0]) for glyph in level)
        else:
            rows.append((size, baseline, level))
    return [sorted(row, key=lambda glyph: glyph.left) for _, _, row in sorted(rows, key=lambda row: row[1])]


def _hangs_on(size: float, drop: float) -> bool:
    """Both are in em of the row."""
    return -0.62 < drop < 0.55 if size < SMALLER else -0.4 < drop < 0.45


def _are_subscripts(level: Sequence[Glyph], size: float, baseline: float, row: Sequence[Glyph]) -> bool:
    """Some programs lower a subscript without making it smaller. Each then starts where a letter above it ends."""
    if not 0.3 < (level[0].baseline - baseline) / size < 0.7:
        return False
    ordered = sorted(level, key=lambda glyph: glyph.left)
    starts = [ordered[0], *(after for before, after in pairwise(ordered) if after.left - before.right > 0.3 * size)]
    return all(any(abs(start.left - glyph.right) < 0.08 * size for glyph in row) for start in starts)


def _is_power_of_brackets(glyph: Glyph, size: float, baseline: float, row: Sequence[Glyph]) -> bool:
    """Beside brackets around a fraction, it stands higher than other powers."""
    if not 0.5 < (baseline - glyph.baseline) / size < 1.5:
        return False
    closing = (other for other in row if other.text in (")", "]") and abs(glyph.left - other.right) < 0.2 * size)
    return any(inner.marks and 0 <= other.left - inner.right < 4 * size for other in closing for inner in row)
