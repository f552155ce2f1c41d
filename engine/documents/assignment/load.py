"""One printed load, and the words and symbols that name its action."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...quantities.units import read_unit
from ..mentions.arithmetic import value_of
from ..mentions.expressions import PrintedNode
from ..mentions.mention import Mention
from ..wording import LoadWords, pattern

PERMANENT, VARIABLE, TOTAL, DESIGN = "permanent", "variable", "total", "design"
RESTATED = "restated"
"""It only restates what another column of its table adds."""
FORCE, LINE_LOAD = (1, 0, 0, 0, 0), (1, 0, 1, 0, 0)


@dataclass(slots=True, eq=False)
class Load:
    mention: Mention
    unit: str
    label: str
    """Its row or its words, with the footnote that they refer to."""
    action: str = ""
    by_symbol: bool = False
    is_sum: bool = False
    """It says that it is one."""
    is_part: bool = False
    """It says what it comes from."""
    term: PrintedNode | None = None
    """If it is one term of the mention's formula."""
    is_above: bool = False
    """It is not the member's own weight, however much it looks like it."""
    times: float = 1.0
    """The count that its row gives."""

    @property
    def amount(self) -> float:
        return abs(value_of(self.term) if self.term else self.mention.value) * read_unit(self.unit).scale * self.times

    @property
    def calculation(self) -> PrintedNode | None:
        return (self.term if self.term.operands else None) if self.term else self.mention.calculation

    @property
    def last_digit(self) -> float:
        return self.mention.last_digit * read_unit(self.unit).scale

    @property
    def is_total(self) -> bool:
        """In kN, and not per metre."""
        return read_unit(self.unit).kind == FORCE

    def is_sibling_of(self, other: Load) -> bool:
        """`Qk.N` and `Qk.S` are two loads of one action."""
        names = ["".join(one.mention.symbols[:1]) or one.mention.row.strip() for one in (self, other)]
        first, second = (re.fullmatch(r"(\w+?(?:[_,]k)?)[.,_ ]?((?<=[.,_ ])[^k\s]\w*|\d)", name) for name in names)
        return bool(first and second and first[1] == second[1] and first[2] != second[2] and not self.is_sum)

    @property
    def listed(self) -> bool:
        """It has a row or a line to itself."""
        return self.mention.in_cell or bool(self.term) or len(self.mention.passage.text) < 90


def action_of_symbol(text: str, words: LoadWords) -> str:
    for action in (DESIGN, TOTAL, PERMANENT, VARIABLE):
        if any(re.fullmatch(form, text) for form in words.symbols.get(action, ())):
            return action
    return ""


def action_in(text: str, words: LoadWords, *, symbols: bool = True) -> str:
    """That which the text names last."""
    found = [
        (match.end() if action == TOTAL else match.start(), action)
        for action, forms in words.words.items()
        for match in pattern(*forms).finditer(text)
    ]
    for word in re.finditer(r"[^\s():]+(?: ?\+ ?\w+)?", text) if symbols else ():
        if action := action_of_symbol(word[0].rstrip(",;"), words):
            found.append((word.start(), action))
    return DESIGN if any(action == DESIGN for _, action in found) else max(found, default=(0, ""))[1]


def figures_in(load: Load) -> list[float]:
    """The decimals that its line prints before it."""
    before = load.mention.passage.text[: load.mention.token.start]
    return [float(text.replace(",", ".")) for text in re.findall(r"\d+[.,]\d+", before)]
