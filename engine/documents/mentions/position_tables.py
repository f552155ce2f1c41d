"""Positions that are the columns or the rows of a table."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from ..layout.columns import is_value
from ..layout.passage import Cell, Passage
from ..opening.lines import Traced
from ..wording import Language, pattern
from .references import storeys_in
from .tokens import UNIT

_ID = re.compile(r"[A-ZÄÖÜ]{1,4}(?:[ .\-/]?[A-Z]{1,3})?[ .\-/]?\d{1,3}(?:[.\-/]\d{1,2})?[a-z]?")
_PLAIN_ID = re.compile(r"\d{1,4}(?:\.\d{1,2})?[a-z]?|[A-Z]")
_NUMBER_CELL = re.compile(rf"({_PLAIN_ID.pattern})$|\(?(\d{{1,3}})\) ")
_NEW_CHAPTER = re.compile(r"\d+(?:\.\d+)*\.?\s+[A-ZÄÖÜ][a-zäöüß]{3}")


def id_of(text: str, language: Language) -> str:
    """If the text is `Pos. W1`, or starts so."""
    match = next(filter(None, (pattern(form).match(text) for form in language.position)), None)
    return match["id"].replace(" ", "") if match else ""


def with_form_headings(passages: Sequence[Passage], furniture: Sequence[Passage], language: Language) -> list[Passage]:
    """A form names its position in a field, with the caption above the entry."""
    lines = sorted((*passages, *furniture), key=lambda line: line.content.origins[0].line)
    is_caption, set_aside = pattern(*language.position_word).fullmatch, set(furniture)
    headings: dict[Passage, Passage] = {}
    for above, row, below in zip(lines, lines[1:], lines[2:], strict=False):
        at = next((at for at, cell in enumerate(above.cells) if is_caption(cell.text)), None)
        if at is None or not 1 < len(row.cells) == len(above.cells) < 6 or not _is_id(row.cells[at].text):
            continue
        is_listed = len(below.cells) > max(at, 1) and _is_id(below.cells[at].text) and not below.heading
        if not is_listed and not any(is_value(cell.text) and "," in cell.text for cell in row.cells):
            title = row.of_cells(row.cells[at : at + 2])
            opening = above.content.cut(above.cells[at].start, above.cells[at].end)
            gap = Traced(" ", title.content.origins[:1])
            headings[row] = Passage(
                Traced(opening.text, [*gap.origins] * len(opening.text)) + gap + title.content, row.line, True
            )
            set_aside.add(above)
    return [headings.get(line, line) for line in lines if line in headings or line not in set_aside]


def _is_id(text: str) -> bool:
    return bool(_ID.fullmatch(text) or _PLAIN_ID.fullmatch(text))


def split_columns(passages: Sequence[Passage], language: Language) -> list[Passage]:
    """A table with a column for each position becomes, for each of them, the labels with its own column."""
    found: list[Passage] = []
    columns: dict[str, Cell] = {}
    rows: dict[str, list[Passage]] = {}
    current = ""
    for at, passage in enumerate(passages):
        position = "" if any("/" not in id for id in columns) else current
        named = _column_ids(passage, language) or _storey_columns(
            passage, passages[at + 1 : at + 40], position, language
        )
        is_title = len(passage.cells) == 1 and any(_column_ids(one, language) for one in passages[at + 1 : at + 2])
        if columns and (named.keys() - columns.keys() or is_title or (not named and _ends_table(passage, language))):
            found += [row for own in rows.values() for row in own]
            columns, rows = {}, {}
        if named:
            columns = named
        if not columns:
            found += [*_only_column(passage, language), passage]
            current = id_of(passage.text, language) or current
            continue
        for id, cells in _shared_out(passage, columns).items():
            if cells:
                row = passage.of_cells(cells)
                row.owner, row.alone = id, len(cells) == 1 and not is_value(cells[0].text)
                rows.setdefault(id, []).append(row)
    return found + [row for own in rows.values() for row in own]


def _only_column(row: Passage, language: Language) -> list[Passage]:
    """The header of a table that has a column for just one position is that position's heading."""
    *labels, last = row.cells
    is_header = len(labels) > 1 and row.line.bold and not re.search(r"\d|\baus\b", row.text[: last.start])
    if not (is_header and id_of(last.text, language)):
        return []
    heading = row.of_cells([last])
    heading.heading = True
    return [heading]


def _column_ids(row: Passage, language: Language) -> dict[str, Cell]:
    if len(row.cells) < 2 or re.search(r"\b(?:aus|von|from)\b|=", row.text):
        return {}
    if any(pattern(*language.loads.sums).fullmatch(cell.text) for cell in row.cells):
        # The columns are loads from these positions.
        return {}
    if len(row.cells) == 2 and row.cells[0].text.count(" ") > 2 and row.cells[1].text.count(" ") == 1:
        # `Pos. 9 Auflager des Trägers  Pos. 6` is a heading that refers to another position.
        return {}
    ids = {cell: id_of(cell.text, language) for cell in row.cells if len(cell.text) < 40}
    if sum(map(bool, ids.values())) < 2:
        headed = pattern(*language.position_columns).fullmatch(row.cells[0].text.rstrip(":"))
        lettered = {cell: match[0] for cell in row.cells if (match := _ID.match(cell.text)) and len(cell.text) < 30}
        lettered = lettered if len(lettered) >= max(len(row.cells) - 4, len(row.cells) * 0.4) else {}
        plain = {cell: match[1] or match[2] for cell in row.cells[1:] if (match := _NUMBER_CELL.match(cell.text))}
        is_header = row.line.bold or row.heading
        wallish = is_header and len(lettered) > 1 and all(re.match(r"[AIK]?W|P\b|PF", id) for id in lettered.values())
        ids = (lettered or (plain if id_of(f"{row.cells[0].text} 1", language) else {})) if headed or wallish else {}
    named = {id.replace(" ", ""): cell for cell, id in ids.items() if id}
    return named if len(named) == sum(map(bool, ids.values())) > 1 else {}


def _storey_columns(row: Passage, following: Sequence[Passage], position: str, language: Language) -> dict[str, Cell]:
    """Where each storey has a check of its own, each is a position."""
    named = {
        found[0]: cell
        for cell in row.cells
        if len(cell.text) < 18 and len(found := storeys_in(cell.text, language)) == 1
    }
    if len(named) < 2 or not position or any(is_value(cell.text) for cell in row.cells):
        return {}
    for other in following:
        if _ends_table(other, language) or _column_ids(other, language):
            break
        if pattern(*language.resistances).search(other.text) and len(other.cells) > len(named):
            return {f"{position}/{storey}": cell for storey, cell in named.items()}
    return {}


def _ends_table(row: Passage, language: Language) -> bool:
    if len(row.cells) == 1 and len(row.text) > 90:
        return True
    return bool(id_of(row.text, language) or (len(row.cells) <= 2 and _NEW_CHAPTER.match(row.text.replace("\t", " "))))


def _shared_out(row: Passage, columns: dict[str, Cell]) -> dict[str, list[Cell]]:
    """Each position gets the cells left and right of the columns, and those of its own."""
    middles = [cell.middle for cell in columns.values()]
    half = (middles[-1] - middles[0]) / (len(middles) - 1) / 2
    flush_left = [cell.left for cell in columns.values()]
    first = min(middles[0] - half, flush_left[0]) - row.line.em
    inside = [cell for cell in row.cells if first < cell.middle < middles[-1] + 2 * half and cell.left > first - half]
    inside = [cell for cell in inside if cell.left < middles[-1] + half or len(inside) <= len(columns)]
    if len(inside) == len(columns) + 1 and re.fullmatch(UNIT, inside[0].text):
        inside = inside[1:]
    if len(inside) == len(columns):
        own = {id: [cell] for id, cell in zip(columns, inside, strict=True)}
    elif len(inside) == 1 and inside[0].left < middles[0] + half and inside[0].right > middles[-1] - half:
        own = dict.fromkeys(columns, inside)
    else:
        own = {id: [] for id in columns}
        for cell in inside:
            own[min(columns, key=lambda id: abs(columns[id].middle - cell.middle))].append(cell)
    return {id: [cell for cell in row.cells if cell in cells or cell not in inside] for id, cells in own.items()}


def mark_rows(passages: Sequence[Passage], language: Language, *, cases: bool) -> None:
    """Gives the rows of a table of positions their owners. With `cases`, `Fall A` counts as a position too."""
    heads = pattern(*language.position_columns, *(language.case_columns if cases else ()))
    inside = ""
    for number, group in groupby(
        (one for one in passages if one.table or not one.is_header), lambda passage: passage.table
    ):
        rows = list(group)
        if not number or rows[0].owner:
            for passage in rows:
                if passage.heading and pattern(*language.closing).search(passage.text):
                    inside = ""
                inside = id_of(passage.text, language) or inside
            continue
        header = " ".join(row.text for row in rows if row.is_header)
        if not inside or (pattern(*language.listing).search(header) and not re.search(r"\baus\b", header)):
            for row, id in _row_ids([row for row in rows if not row.is_header], heads, language):
                row.owner, inside = id, ""
    known = {passage.owner for passage in passages}
    for rows in (list(group) for number, group in groupby(passages, lambda passage: passage.table) if number):
        # A later table may repeat the ids under a header that was not understood.
        free = [row for row in rows if not (row.is_header or row.owner)]
        ids = {row: row.cells[0].text.replace(" ", "") for row in free}
        if any(map(is_value, ids.values())):
            ids |= _row_ids(free, heads, language)
        if len(set(ids.values())) > 1 and all(id in known and not id.isdigit() for id in ids.values()):
            for row, id in ids.items():
                row.owner = id


def _row_ids(rows: Sequence[Passage], heads: re.Pattern[str], language: Language) -> Iterator[tuple[Passage, str]]:
    def own_id(row: Passage) -> str:
        for cell, header in zip(row.cells[:2], row.headers, strict=False):
            plain = _PLAIN_ID.fullmatch(cell.text) and header and not re.match("Wand|Wall", header[0])
            if (id := id_of(cell.text, language)) and cell is row.cells[0]:
                return "" if re.search(r"(?:,|und|bis|/) ?\w*\d", cell.text) else id
            if (
                header
                and heads.fullmatch(header[0])
                and (plain or re.match(rf"(?:{_ID.pattern})(?:$| [^\W\d]{{4}})", cell.text))
            ):
                return (_ID.match(cell.text) or _PLAIN_ID.match(cell.text) or [""])[0].replace(" ", "")
        return ""

    ids = [own_id(row) for row in rows]
    edge = min((row.cells[0].right for row, id in zip(rows, ids, strict=True) if id), default=0.0)
    sums = [bool(pattern(*language.loads.sums).search(row.cells[0].text)) for row in rows]
    starts = [0, *(at + 1 for at, is_sum in enumerate(sums) if is_sum)]
    blocks = [{*filter(None, ids[start:end])} for start, end in pairwise(starts)]
    if len(blocks) > 1 and not ids[0] and all(len(block) == 1 for block in blocks):
        # The id stands halfway down the rows that its sum closes.
        for (start, end), (id,) in zip(pairwise(starts), blocks, strict=True):
            yield from ((row, id) for row in rows[start:end])
        return
    current = ""
    for row, id, is_sum in zip(rows, ids, sums, strict=True):
        current = id or (current if row.cells[0].left >= edge or is_sum else "")
        if current:
            yield row, current
