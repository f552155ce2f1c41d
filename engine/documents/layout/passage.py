"""What the layout hands on: a paragraph, formula, heading or row of a table, in plain notation."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..opening.lines import Line, Traced


class Cell(NamedTuple):
    text: str
    start: int
    end: int
    left: float
    right: float

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


@dataclass(eq=False)
class Passage:
    """Tabs part its cells."""

    content: Traced
    line: Line
    """The first."""
    heading: bool = False
    alone: bool = False
    """A short line without a sentence, which may be a heading too."""
    is_pair: bool = False
    """A label and its value, from a form."""
    table: int = 0
    """Numbers the table that it belongs to."""
    is_header: bool = False
    headers: Sequence[tuple[str, ...]] = ()
    """For each cell, what stands above it in the table's header, from the top down."""
    caption: str = ""
    """The line above its table, and the part of the header that belongs to no column of values."""
    margin: str = ""
    """A first cell further up that also holds for this line."""
    owner: str = ""
    """The position to which its row or column belongs."""

    @property
    def text(self) -> str:
        return self.content.text

    @cached_property
    def cells(self) -> tuple[Cell, ...]:
        origins, found = self.content.origins, []
        for match in re.finditer(r"[^\t ](?:[^\t]*[^\t ])?", self.text):
            own = [
                origin for origin in origins[match.start() : match.end()] if origin.line == origins[match.start()].line
            ]
            found.append(Cell(match[0], *match.span(), min(o.left for o in own), max(o.right for o in own)))
        return tuple(found)

    def cell_at(self, offset: int) -> int:
        return next((index for index, cell in enumerate(self.cells) if offset < cell.end), len(self.cells) - 1)

    def header_at(self, offset: int) -> tuple[str, ...]:
        return self.headers[self.cell_at(offset)] if self.headers else ()

    def captioned(self, caption: Passage, cell: Cell) -> Passage:
        """One of its cells, after a label from another line."""
        content = caption.content + Traced("\t", caption.content.origins[-1:]) + self.content.cut(cell.start, cell.end)
        return Passage(content, self.line, is_pair=True)

    def of_cells(self, cells: Sequence[Cell]) -> Passage:
        content = self.content.cut(cells[0].start, cells[0].end)
        for cell in cells[1:]:
            content += Traced("\t", content.origins[-1:]) + self.content.cut(cell.start, cell.end)
        return Passage(content, self.line, self.heading)
