"""Forms that put two or three pairs of label and value on one line."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from ..mentions.tokens import UNIT
from .columns import is_value
from .passage import Passage

_UNIT = re.compile(UNIT)
_LABEL = re.compile(r"(?!.*\d\d)(?!.*=).*[^\W\d].*")


def split_pairs(passages: Sequence[Passage]) -> list[Passage]:
    """Each pair gets a line of its own, so that no line of the form is taken for the header of a table."""
    found: list[Passage] = []
    for is_paired, group in groupby(_with_labels_first(_with_captions_above(_with_tiles(passages))), _is_paired):
        rows = list(group)
        if not (is_paired and _is_form(rows)):
            found += rows
            continue
        pairs = [row.of_cells(row.cells[at : at + 2]) for row in rows for at in range(0, len(row.cells), 2)]
        for pair in pairs:
            pair.heading, pair.is_pair = False, True
        is_headed = found and len(found[-1].cells) == len(rows[0].cells) / 2 and found[-1].line.bold
        found += _under_headings(found.pop(), pairs) if is_headed and not _has_values(found[-1]) else pairs
    return found


def _has_values(row: Passage) -> bool:
    return any(is_value(cell.text) for cell in row.cells)


def _under_headings(headings: Passage, pairs: Sequence[Passage]) -> Iterator[Passage]:
    """Each block of pairs after its own heading."""
    for cell in headings.cells:
        heading = headings.of_cells([cell])
        heading.heading = True
        yield heading
        yield from (one for one in pairs if min(headings.cells, key=lambda c: abs(c.left - one.cells[0].left)) is cell)


def _with_tiles(passages: Sequence[Passage]) -> list[Passage]:
    """A tile has a small caption above its entry."""
    rows, at = list(passages), 0
    while at < len(rows) - 1:
        captions, entries, below = rows[at], rows[at + 1], rows[at + 2 : at + 3]
        is_table = any(len(row.cells) == len(entries.cells) > 1 and row.line.em == entries.line.em for row in below)
        if _are_tiles(captions, entries) and not is_table:
            pairs = zip(captions.cells, entries.cells, strict=True)
            rows[at : at + 2] = [entries.captioned(captions.of_cells([label]), cell) for label, cell in pairs]
            at += len(entries.cells) - 1
        at += 1
    return rows


def _are_tiles(captions: Passage, entries: Passage) -> bool:
    if len(captions.cells) != len(entries.cells) or captions.owner or not 0 < 1.07 * captions.line.em < entries.line.em:
        return False
    return (
        (entries.line.bold or entries.heading)
        and not captions.line.bold
        and (len(entries.cells) > 1 or is_value(entries.text))
        and all(
            _LABEL.fullmatch(label.text) and len(label.text) < 45 and abs(label.left - cell.left) < captions.line.em
            for label, cell in zip(captions.cells, entries.cells, strict=True)
        )
    )


def _with_captions_above(passages: Sequence[Passage]) -> list[Passage]:
    """On a card, the captions stand below their values."""
    rows, at = list(passages), 0

    def are_captions(row: Passage, count: int) -> bool:
        return len(row.cells) == count and not any(is_value(cell.text) for cell in row.cells)

    while at < len(rows) - 1:
        values, count = rows[at], len(rows[at].cells)
        is_card = count > 1 and all(is_value(cell.text) for cell in values.cells) and _UNIT.search(values.text)
        is_headed = at and len(rows[at - 1].cells) >= count and not rows[at - 1].is_pair
        if is_card and not is_headed and are_captions(rows[at + 1], count):
            pairs = zip(rows[at + 1].cells, values.cells, strict=True)
            rows[at : at + 2] = [values.captioned(rows[at + 1].of_cells([label]), cell) for label, cell in pairs]
        at += 1
    return rows


def _with_labels_first(passages: Sequence[Passage]) -> Iterator[Passage]:
    """Some printouts put each value before its label."""

    def is_turned(row: Passage) -> bool:
        pairs = list(zip(row.cells[::2], row.cells[1::2], strict=False))
        is_value_first = all(is_value(value.text) and _LABEL.fullmatch(label.text) for value, label in pairs)
        is_entry = row.owner or row.cells[0].text.isdigit() or any(_UNIT.fullmatch(cell.text) for cell in row.cells)
        return len(row.cells) in (2, 4, 6) and is_value_first and not is_entry

    for turned, group in groupby(passages, is_turned):
        rows = list(group)
        if not (turned and any(len(row.cells) > 2 and not _has_item_number(row) for row in rows)):
            yield from rows
            continue
        for row in rows:
            for value, label in zip(row.cells[::2], row.cells[1::2], strict=True):
                pair = row.of_cells((label, value))
                pair.heading, pair.is_pair = False, True
                yield pair


def _has_item_number(row: Passage) -> bool:
    return bool(re.fullmatch(r"\d+\.\d", row.cells[0].text))


def _is_paired(row: Passage) -> bool:
    labels = row.cells[::2]
    return (
        len(row.cells) in (4, 6)
        and not row.owner
        and not (row.line.bold and not any(is_value(cell.text) for cell in row.cells))
        and not any(is_value(cell.text) or "=" in cell.text for cell in labels)
    )


def _is_form(rows: Sequence[Passage]) -> bool:
    """In a table, a column has one kind of value and states its unit once."""
    filled = [row for row in rows if all(is_value(cell.text) for cell in row.cells[1::2])]
    labels = [row.cells[2].text for row in filled]
    units = {re.sub(r"[-\d.,\s]+", "", row.cells[at].text, count=1) for row in filled for at in (1, 3)}
    units |= {unit for row in filled for at in (0, 2) for unit in re.findall(r"\[.+\]", row.cells[at].text)}
    named = sum(bool(_LABEL.fullmatch(label)) for label in labels)
    return len(set(labels)) == len(labels) > 1 and named > len(labels) / 2 and len(units) > 1
