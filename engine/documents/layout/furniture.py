"""Finds the title blocks, footers and page numbers, which are no data."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from ..mentions.tokens import UNIT
from ..wording import Language, pattern
from .passage import Passage

_DEEPEST = 8
"""Lines from the top or bottom of a page."""
_PAGE_NUMBER = re.compile(r"[- –]*\d{1,3}(?: ?(?:/|von|of) ?\d{1,3})?[- –]*")
_DATE = re.compile(r"\t\d\d\.\d\d\.\d{4}(?=\t)")
_STATES_VALUE = re.compile(rf"=\s*-?\d|\d ?(?:{UNIT})(?!\w)|\t-?\d+[.,]\d+(?:\t|$)|\t\[?k?N(?:/m)?\]?(?:\t|$)")


def furniture_of(lines: Sequence[Passage], language: Language) -> set[Passage]:
    """The runs of lines that open or close most pages, and the lines that number a page."""
    finder = _Finder(language)
    pages = [list(group) for _, group in groupby(lines, lambda line: line.line.page)]
    found = {line for line in lines if finder.numbers_page(line) and (len(line.cells) > 1 or len(line.text) < 25)}
    for edge in ([page[:_DEEPEST] for page in pages], [page[: -_DEEPEST - 1 : -1] for page in pages]):
        seen: defaultdict[str, set[int]] = defaultdict(set)
        for number, page in enumerate(edge):
            for line in page:
                seen[finder.key(line)].add(number)
        repeated = {key: len(numbers) >= max(2, 0.6 * len(pages)) for key, numbers in seen.items()}
        found.update(line for page in edge if page and page[0].line.page for line in finder.run(page, repeated))
    return found


class _Finder:
    def __init__(self, language: Language) -> None:
        self.numbered, self.position = pattern(*language.furniture), pattern(*language.position)
        self.verdicts = pattern(*language.passed, *language.failed)

    def key(self, line: Passage) -> str:
        if len(line.cells) > 2 and (date := _DATE.search(line.text)) and date.start() > 20:
            # What follows the date may name the page's position.
            return line.text[: date.end()]
        return re.sub(
            r"\s+|(?<=\t)[^\d]{0,14}\d{1,3}[^\d]{0,2}$", "", self.numbered.sub("", self.position.sub("", line.text))
        )

    def holds_data(self, line: Passage) -> bool:
        return bool(_STATES_VALUE.search(self.numbered.sub("", line.text)) or self.verdicts.search(line.text))

    def numbers_page(self, line: Passage) -> bool:
        return bool(self.numbered.search(line.text)) and not (self.holds_data(line) or self.position.match(line.text))

    def run(self, edge: Sequence[Passage], repeated: Mapping[str, bool]) -> Iterator[Passage]:
        for at, line in enumerate(edge):
            following = edge[at + 1 : at + 3]
            is_heading = self.position.match(line.text) and not self.numbered.search(line.text)
            if self.holds_data(line) or _heads_table(line, following):
                return
            if (
                self.numbers_page(line)
                or (not at and _PAGE_NUMBER.fullmatch(line.text))
                or (repeated[self.key(line)] and not is_heading)
            ):
                yield line
            elif not any(map(self.numbers_page, following)):
                return


def _heads_table(line: Passage, following: Sequence[Passage]) -> bool:
    """A header that is repeated on each page may be the only one that its table has."""
    below = [other for other in following[:1] if other.content.origins[0].line > line.content.origins[0].line]
    cell = re.compile(rf"\t(?:-?\d+[.,]\d+|\[?(?:{UNIT})\]?)(?:\t|$)")
    has_symbols = any("_" in cell.text for cell in line.cells)
    return len(line.cells) > 2 and has_symbols and any(cell.search(other.text) for other in below)
