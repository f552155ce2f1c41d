"""Finds the checks that a row prints without a header or a sign: demand, resistance and their ratio."""

from __future__ import annotations

from collections.abc import Sequence

from .mention import Mention


def pair_by_ratios(row: Sequence[Mention]) -> None:
    for demand, resistance, ratio in zip(row, row[1:], row[2:], strict=False):
        is_unnamed = not (demand.symbols or resistance.symbols or resistance.partner or ratio.symbols or ratio.header)
        scale = 100 if ratio.unit == "%" else 1
        is_ratio = ratio.unit == "%" or (not ratio.unit and ratio.last_digit < 0.1)
        if not (is_unnamed and is_ratio and demand.in_cell and resistance.in_cell and resistance.value > 0):
            continue
        if (
            demand.unit in ("", resistance.unit)
            and abs(scale * demand.value / resistance.value - ratio.value) < ratio.last_digit
        ):
            resistance.partner, ratio.symbols = demand, ("η",)
