"""The section that a table's row is for, where its label does not say so."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import groupby

from ..layout.columns import is_value
from ..layout.passage import Passage

Namer = Callable[[str], tuple[str, ...]]


def sections_of_rows(rows: Sequence[Passage], sections: Sequence[str], named_in: Namer) -> dict[Passage, str]:
    """Of the tables that have as many rows as there are sections."""
    tables = [list(group) for _, group in groupby(rows, lambda row: row.table)]
    tables = [table for table in tables if len(table) == len(sections) > 2]
    found: dict[Passage, str] = {}
    for table in tables:
        found |= _by_last_cell(table, named_in) or _by_order(table, sections, named_in)
    # Another table may give the same places by their coordinate alone.
    places = {_coordinate(row): section for row, section in found.items()}
    for table in tables:
        named = [places.get(_coordinate(row), "") for row in table]
        if sorted(named) == sorted(sections):
            found = dict(zip(table, named, strict=True)) | found
    return found


def _by_last_cell(table: Sequence[Passage], named_in: Namer) -> dict[Passage, str]:
    named = {row: own[0] for row in table if len(own := named_in(row.cells[-1].text)) == 1}
    return named if len(set(named.values())) == len(table) else {}


def _by_order(table: Sequence[Passage], sections: Sequence[str], named_in: Namer) -> dict[Passage, str]:
    """Only some of the rows need name theirs."""
    named = [named_in(row.cells[0].text) for row in table]
    fits = all(
        own == (name,) if own else not re.search(r"[^\W\d]{3}", row.cells[0].text)
        for own, name, row in zip(named, sections, table, strict=True)
    )
    return dict(zip(table, sections, strict=True)) if fits and any(named) else {}


def _coordinate(row: Passage) -> tuple[tuple[str, ...], str]:
    """Its first figure, with that column's header."""
    first = next((cell for cell in row.cells if is_value(cell.text)), row.cells[0])
    return row.header_at(first.start), first.text
