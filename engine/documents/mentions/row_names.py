"""Names the figures of a row that has no header, by the symbols before them and by their ratio."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..layout.columns import is_value
from ..layout.passage import Cell
from .mention import Mention
from .units import unit_in

_CONDITION = re.compile(r"([^\W\d]_\S+) [≤≥<>] (.+)")
_SYMBOL = re.compile(r"[^\W\d](?:k|_\S+)?")


def symbol_in_row(cells: Sequence[Cell], at: int) -> tuple[str, ...]:
    """From `n_Ed ≤ n_Rd` in the first cell, or from as many cells with a symbol as there are figures after them."""
    values = [index for index, cell in enumerate(cells) if is_value(cell.text)]
    if at not in values:
        return ()
    if (sides := _CONDITION.fullmatch(cells[0].text)) and values[:2] == [1, 2]:
        return (sides[at],) if at < 3 and " " not in sides[at] else ()
    names = [cell.text for cell in cells[: values[0]] if not unit_in(cell.text)][-len(values) :]
    is_listed = len(names) == len(values) == values[-1] - values[0] + 1 > 1 and all(map(_SYMBOL.fullmatch, names))
    return (names[values.index(at)],) if is_listed else ()


def pair_by_ratios(row: Sequence[Mention]) -> None:
    """Two figures and their ratio are a check."""
    for first, second, ratio in zip(row, row[1:], row[2:], strict=False):
        is_ratio = ratio.unit == "%" or (not ratio.unit and ratio.last_digit < 0.1)
        if ratio.symbols or ratio.header or ratio.relation or not (is_ratio and first.value > 0 < second.value):
            continue
        is_bare = first.in_cell and second.in_cell and not (first.symbols or second.symbols or second.partner)
        quotient = second.value / first.value if second.relation in ("≥", ">") else first.value / second.value
        fits = abs(quotient * (100 if ratio.unit == "%" else 1) - ratio.value) < ratio.last_digit
        if fits and (is_bare or second.partner is first) and first.unit in ("", second.unit):
            second.partner, ratio.symbols = first, ("η",)
