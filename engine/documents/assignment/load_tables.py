"""What the rows and columns of a table of loads say about each: its action, its count, and whether it is a sum."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, combinations, groupby, pairwise

from ..mentions.units import without_unit
from ..wording import LoadWords, pattern
from .load import DESIGN, PERMANENT, RESTATED, VARIABLE, Load, action_in

_COUNT = re.compile(r"(\d(?:[.,]\d\d?)?)( ?[x·])?")


def _rows(loads: Sequence[Load]) -> Iterator[list[Load]]:
    for _, group in groupby((load for load in loads if load.mention.in_cell), lambda load: load.mention.passage):
        yield list(group)


def act_by_rows(loads: Sequence[Load], words: LoadWords) -> None:
    """A table with one column of loads may call it `p`, and give the action in another."""
    for row in _rows(loads):
        cells = (cell for cell in row[0].mention.row.split("\t") if re.fullmatch(r"(?:LF ?\d+:? )?\S+", cell))
        actions = {action_in(cell, words) for cell in cells} & {PERMANENT, VARIABLE}
        if len(row) == len(actions) == 1 and row[0].mention.header and row[0].action != DESIGN:
            (row[0].action,) = actions


def name_by_columns(loads: Sequence[Load], words: LoadWords) -> None:
    """In a table with a row for each action, the header says what a load comes from."""
    for _, group in groupby(loads, lambda load: load.mention.passage):
        row = [load for load in group if load.mention.header and load.by_symbol]
        headers = [" ".join(map(without_unit, load.mention.header)) for load in row]
        origins = len(row) > 1 and any(pattern(*words.parts).search(text) for text in headers)
        for load, header in (
            zip(row, headers, strict=True) if origins and not any(action_in(text, words) for text in headers) else ()
        ):
            load.label, load.is_sum = header, bool(pattern(*words.sums).search(header))
            load.is_part = not load.is_sum and bool(pattern(*words.parts).search(header))


def find_sum_rows(loads: Sequence[Load]) -> None:
    """A row that adds up the loads of one action above it is a sum in its other columns too, whatever it is called."""
    for action in (PERMANENT, VARIABLE):
        _mark_sums([load for load in loads if load.action == action and load.mention.in_cell and load.amount], loads)


def _mark_sums(column: Sequence[Load], loads: Sequence[Load]) -> None:
    parts: list[Load] = []
    for load in column:
        is_below = bool(parts) and parts[0].mention.passage is not load.mention.passage
        if len(parts) > 1 and is_below and abs(sum(part.amount for part in parts) - load.amount) <= load.last_digit:
            row = [other for other in loads if other.mention.passage is load.mention.passage]
            # Two storeys may well weigh as much as the two rows before them.
            is_last = all(
                other.mention.passage.table != row[0].mention.passage.table
                for other in loads[loads.index(row[-1]) + 1 :]
            )
            if load.mention.passage.line.bold or load.is_sum or (is_last and len({one.amount for one in parts}) > 1):
                for other in row:
                    other.is_sum, other.is_part = True, False
            parts = [load]
        else:
            parts.append(load)


def find_scaled_sums(loads: Sequence[Load]) -> None:
    """A row may spread the sum above it over another length."""
    for above, row in pairwise(_rows(loads)):
        ratios = [one.amount / other.amount for one, other in zip(row, above, strict=False) if other.amount]
        is_scaled = len(ratios) == len(row) == len(above) == 2 and abs(ratios[0] - ratios[1]) < 0.005 * ratios[0]
        if is_scaled and above[0].is_sum and ratios[0] > 1 and re.search(r"· ?\w|\bx ?\d", row[0].label):
            for load in row:
                load.is_sum, load.is_part = True, False


def apply_counts(loads: Sequence[Load], words: LoadWords) -> None:
    rows = [[load for load in row if load.action in (PERMANENT, VARIABLE)] for row in _rows(loads)]
    for _, group in groupby(filter(None, rows), lambda row: row[0].mention.passage.table):
        table = list(group)
        if not _drop_restated(table):
            _multiply(table, words)


def _counts(load: Load) -> list[float]:
    matches = (_COUNT.fullmatch(cell.text) for cell in load.mention.passage.cells)
    return [float(match[1].replace(",", ".")) for match in matches if match]


def _pairs(row: Sequence[Load]) -> list[tuple[Load, Load]]:
    """If the row has two columns for each action."""
    pairs = [(a, b) for a, b in combinations(row, 2) if (a.action, a.unit) == (b.action, b.unit)]
    return pairs if len(pairs) == len(row) / 2 and all(a.mention.header != b.mention.header for a, b in pairs) else []


def _drop_restated(table: Sequence[list[Load]]) -> bool:
    """A second column has either the first times a count, which is then the load, or its running total."""
    paired = [pairs for row in table if (pairs := _pairs(row))]
    totals = accumulate(pairs[0][0].amount for pairs in paired)
    runs = [
        abs(pairs[0][1].amount - total) <= 2 * pairs[0][1].last_digit
        for pairs, total in zip(paired, totals, strict=True)
    ]
    is_running = len(runs) > 1 and all(runs)
    for pairs in paired:
        is_summed = all(re.search("[Σ∑]|ges|[Ss]umme", " ".join(second.mention.header)) for _, second in pairs)
        is_product = len(pairs) > 1 and any(
            all(abs(count * first.amount - second.amount) <= count * second.last_digit for first, second in pairs)
            for count in filter(None, _counts(pairs[0][0]))
        )
        for first, second in pairs if is_summed or is_product or is_running else ():
            (second if is_running else first).action = RESTATED
            first.is_part, first.by_symbol = (True, False) if is_running else (first.is_part, first.by_symbol)
    return bool(paired)


def _multiply(table: Sequence[list[Load]], words: LoadWords) -> None:
    """Where a row gives a count and no product, the sum shows whether its load is that of one or of all."""

    def count_of(row: list[Load]) -> float:
        passage = row[0].mention.passage
        for cell in passage.cells[: passage.cell_at(row[0].mention.token.start)]:
            match, header = _COUNT.fullmatch(cell.text), passage.header_at(cell.start)
            if match and (match[2] or any(map(pattern(*words.counts).search, header))):
                return float(match[1].replace(",", "."))
        return 1.0

    parts = [row for row in table if not row[0].is_sum]
    plain, counted = (sum(row[0].amount * count_of(row) ** power for row in parts) for power in (0, 1))
    printed = next((row[0].amount for row in table if row[0].is_sum), counted)
    for row in parts if abs(printed - counted) < abs(printed - plain) else ():
        for load in row:
            load.times = count_of(row)
