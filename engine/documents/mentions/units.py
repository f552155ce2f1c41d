"""Gives a number the unit that is printed for its row, column or table."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from ..layout.passage import Passage
from .mention import Mention
from .tokens import UNIT

NO_UNIT = "-"
"""Printed where a figure has none."""

_CELL = re.compile(rf"(?:in )?[\[(]? ?({UNIT}|-(?= ?[\])])) ?[\])]?:?")
_IN_TEXT = re.compile(
    rf"[\[(] ?(?:in )?({UNIT}|-) ?[\])]|(?:\bin |, | )({UNIT})(?<![ ,][mN])(?=:?$|[)\t])|\bin ({UNIT})(?![\w/])"
)
_PAIR = re.compile(r"(\w*?)[gG](\S*) \1[pqsPQS]\2")
_LETTER = re.compile(r"[gGpPqQ](?:_?k)?")
_FACTOR = re.compile(r"[Φφηλβ]|[Pp]hi|eta|\w+/\w+$")
_WITH_VALUE = re.compile(rf"\d,\d+ (?:{UNIT})$")
_UNIT_COLUMN = re.compile(r"Einh|Dim|[Uu]nit")
_DITTO = re.compile(r'\t(?:"|„|“|”|〃|-"-|dto\.?)(?:\t|$)')


def unit_in(text: str) -> str:
    match = _CELL.fullmatch(text.strip()) or next(reversed(list(_IN_TEXT.finditer(text.rstrip("\t :=")))), None)
    return next(filter(None, match.groups())).replace(" ", "") if match else ""


def without_unit(text: str) -> str:
    return "" if _CELL.fullmatch(text.strip()) else _IN_TEXT.sub("", text).strip()


def fill_in_units(rows: Sequence[tuple[Passage, Sequence[Mention]]]) -> None:
    above, listed = "", dict[str, str]()
    for passage, mentions in rows:
        stated = [mention for mention in mentions if not mention.substituted]
        for mention in stated:
            mention.unit = mention.unit or _of_row(mention, stated) or (above if _DITTO.search(passage.text) else "")
        for mention, following in pairwise(stated):
            # `g = 3,1  p = 1,9 kN/m`
            letters = [names[-1] for one in (mention, following) if (names := one.symbols[:1] or one.header)]
            if not mention.unit and "N" in following.unit and len(letters) == 2 and _PAIR.fullmatch(" ".join(letters)):
                mention.unit = following.unit
        for mention in stated:
            if (partner := mention.partner) and "%" not in (mention.unit, partner.unit):
                mention.unit, partner.unit = mention.unit or partner.unit, partner.unit or mention.unit
        for mention in stated:
            # In a list, the unit may end only the lines that have both actions.
            if not mention.unit and mention.symbols and _LETTER.fullmatch(mention.symbols[0]):
                mention.unit = listed.get(mention.symbols[0], "")
        listed = {one.symbols[0]: one.unit for one in stated if one.symbols and one.unit == "kN/m"}
        above = next((mention.unit for mention in reversed(stated) if mention.unit), above)
    _fill_in_columns([mention for _, mentions in rows for mention in mentions if mention.header and mention.in_cell])


def _fill_in_columns(cells: Sequence[Mention]) -> None:
    """A cell has the unit on which the others of its column agree."""
    units: dict[tuple[int, tuple[str, ...]], set[str]] = {}
    for cell in (cell for cell in cells if cell.unit):
        units.setdefault((cell.passage.table, cell.header), set()).add(cell.unit)
    for cell in (cell for cell in cells if not (cell.unit or cell.formulas) and _LETTER.fullmatch(cell.header[-1])):
        if len(found := units.get((cell.passage.table, cell.header), set())) == 1:
            (cell.unit,) = found


def _is_like(first: Mention, second: Mention) -> bool:
    """Of two loads side by side, only the second may have the unit."""
    is_load = second.token.unit in ("kN", "kN/m") and second.in_cell and not (first.header or second.header)
    return is_load and first.last_digit == second.last_digit < 1 < first.value


def _of_row(mention: Mention, row: Sequence[Mention]) -> str:
    passage = mention.passage
    if (
        mention.in_cell
        and not passage.cell_at(mention.token.start)
        and mention.token.text.isdigit()
        and mention.value < 30
    ):
        # The number of the row, unless its header is a symbol with a unit.
        return next(
            filter(None, map(unit_in, (text for text in mention.header if len(text) < 14 or text.endswith("m]")))), ""
        )
    if found := next(filter(None, map(unit_in, reversed(mention.header))), ""):
        return found
    is_ratio = any(node.kind == "/" for node in mention.formulas) and re.match(r"\w+d/\w+d\b", mention.label)
    if is_ratio or any(map(_FACTOR.match, mention.symbols)):
        return ""
    label_cells = [cell for cell in mention.label.split("\t") if cell.strip(" =") and not _WITH_VALUE.search(cell)]
    if found := next(
        filter(None, map(unit_in, reversed(label_cells[-2:] if not mention.in_cell else label_cells))), ""
    ):
        return found
    if not mention.in_cell:
        return ""
    for cell in passage.cells[passage.cell_at(mention.token.start) + 1 :]:
        later = next((other for other in row if cell.start <= other.token.start < cell.end), None)
        if later and later.token.unit and later.in_cell and later.token.end > cell.end:
            return later.token.unit
        if later and later.previous is mention and _is_like(mention, later):
            return later.token.unit
        if cell.text == "-" and _UNIT_COLUMN.search(" ".join(passage.header_at(cell.start))):
            return NO_UNIT
        if not later and cell.text != "-":
            return unit_in(cell.text) if _CELL.fullmatch(cell.text) else ""
    return ""
