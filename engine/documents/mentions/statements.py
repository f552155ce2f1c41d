"""Finds the numbers of each passage that could be values, and the chains of arithmetic that lead to them."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from ..layout.columns import is_value
from ..layout.passage import Passage
from ..wording import Language, pattern
from .arithmetic import value_of
from .chains import Chain, Side, chains_of
from .expressions import FUNCTIONS, PrintedNode, looks_like_symbol, parse
from .legends import explain_symbols
from .mention import Mention
from .row_names import pair_by_ratios, symbol_in_row
from .substitutions import substitutions
from .tokens import UNIT, Token, tokens_of
from .units import fill_in_units, without_unit

_NAMES_IN_BRACKETS = re.compile(
    r"\(([^()/]{1,14}(?:/[^()/]{1,14})+)\)|(?<!\S)([^\s/·]{1,12}(?:(?: ?[/·] ?| x )[^\s/·]{1,12})+)(?!\S)"
)
_FORMULA_GOES_ON = re.compile(r"[ \t][^\W\d]\S{0,9} [-+] \d")
_LOAD_LETTERS = re.compile(r"g \+ [pq]")
_LOAD_LETTER = re.compile(r"[GQ]_?k")


@dataclass(frozen=True, slots=True)
class Statements:
    """What one passage states. `obscure` are the numbers that can be no value."""

    mentions: list[Mention]
    chains: list[Chain]
    obscure: list[Token]


def statements_of(
    passages: Sequence[Passage], mark: str, language: Language, is_name: Callable[[str], bool]
) -> dict[Passage, Statements]:
    found: dict[Passage, Statements] = {}
    open_chain: tuple[Passage, Chain] | None = None
    for passage in passages:
        tokens = _without_asides(tokens_of(passage.text, mark, language))
        chains = list(_continued(chains_of(passage, tokens, is_name)))
        for chain in chains:
            chain.sides += _result_in_next_cell(chain.sides[-1], tokens)
        put_in = [mention for chain in chains for mention in substitutions(chain.sides, chain.sides[1:])]
        if chains and open_chain:
            earlier, chain = open_chain[1], chains[0]
            put_in += substitutions(earlier.sides, chain.sides)
            if earlier.sides[0].text == chain.sides[0].text and _name(chain.sides[0]):
                # The same symbol again: the calculation goes on.
                ended = earlier.sides[-1]
                found[open_chain[0]].obscure[:] = [t for t in found[open_chain[0]].obscure if t.end <= ended.start]
                chain.sides.insert(1, ended)
        found[passage] = _Reader(passage, tokens, language).read(chains)
        stated = {mention.token for mention in found[passage].mentions}
        found[passage].mentions.extend(one for one in put_in if one.passage is passage and one.token not in stated)
        unfinished = chains and len(chains[-1].sides) > 1 and not chains[-1].sides[-1].node.figure
        is_group = any(mention.part[1] > 1 for mention in found[passage].mentions[-1:])
        open_chain = (passage, chains[-1]) if unfinished and not is_group else None
    for own in found.values():
        pair_by_ratios(own.mentions)
    fill_in_units([(passage, found[passage].mentions) for passage in passages])
    explain_symbols(passages, (mention for own in found.values() for mention in own.mentions))
    return found


def _continued(chains: Iterable[Chain]) -> Iterator[Chain]:
    """A sheet defines a symbol by a formula, and then prints its value: `n = a + b   n = 21,8`."""
    found: list[Chain] = []
    for chain in chains:
        sides = found[-1].sides if found else []
        is_open = len(sides) == 2 and not sides[1].node.figure and len(chain.sides) == 2 and not chain.compared
        if is_open and _name(sides[0]) and sides[0].text == chain.sides[0].text and chain.sides[1].node.figure:
            sides.append(chain.sides[1])
        elif len(sides) == 2 and not sides[1].node.figure and _has_two_results(chain):
            # `f_d = 0,85 · f_k/1,5 mit f_k = 3,9 N/mm² = 2,21 N/mm²`
            sides.append(chain.sides.pop())
            found.append(chain)
        else:
            found.append(chain)
    yield from found


def _has_two_results(chain: Chain) -> bool:
    figures = [side.node.figure for side in chain.sides[1:]]
    first, second = figures if len(figures) == 2 else (None, None)
    return bool(first and second and first.text != second.text and (first.unit == second.unit or not first.unit))


def _result_in_next_cell(side: Side, tokens: Sequence[Token]) -> list[Side]:
    """A printout may leave out the last `=`. Only agreement shows that the next column holds the result."""
    passage, node = side.passage, side.node
    cells = passage.cells[passage.cell_at(side.end - 1) :][:2]
    if len(cells) < 2 or cells[0].end != side.end or node.figure or not node.numeric:
        return []
    result = next((token for token in tokens if (token.start, token.kind) == (cells[1].start, "number")), None)
    if result is None or result.end < cells[1].end:
        return []
    value = value_of(node)
    agrees = any(math.isclose(result.readings[0].value, value * power, rel_tol=0.02) for power in (1, 1e3, 1e-3))
    return [Side(PrintedNode("number", result), passage, result.start, result.end)] * agrees


def _gives(formula: PrintedNode, cell: str) -> bool:
    printed = re.match(r"\d+(?:[.,](\d+))?", cell)
    result, digit = (float(printed[0].replace(",", ".")), 10.0 ** -len(printed[1] or "")) if printed else (0.0, 0.0)
    return any(abs(value_of(formula) * power - result) < digit + 0.01 * result for power in (1, 100))


def _without_asides(tokens: list[Token]) -> list[Token]:
    """In `n (h/2) = 18,2` and `0,9 · 0,67 (da l < 4,2) = 0,60`, the brackets are no part of the calculation."""
    for at in reversed(range(1, len(tokens))):
        before, token = tokens[at - 1], tokens[at]
        if token.text != "(" or before.kind not in ("word", "number") or before.end == token.start:
            continue
        end = next((index for index in range(at + 1, len(tokens)) if tokens[index].kind in ("open", "close")), at)
        inner = tokens[at + 1 : end]
        following = next((other for other in tokens[end + 1 : end + 3] if other.kind != "gap"), None)
        if tokens[end].kind != "close" or before.text in FUNCTIONS:
            continue
        is_list = len(inner) > 2 and all(other.kind == "word" or other.text == "/" for other in inner)
        wordy = any(other.kind == "word" and other.text.isalpha() and len(other.text) > 1 for other in inner)
        half = [other.text for other in inner[1:]] == ["/", "2"]
        names_term = (
            before.kind == "number" and following and following.text in "+=" and not any(o.text in "+·/" for o in inner)
        )
        names_term = names_term and any(other.kind in ("word", "stop") for other in inner)
        if (
            names_term
            or (half and before.kind == "word")
            or (following and following.kind == "equals" and wordy and not is_list)
        ):
            del tokens[at : end + 1]
    return tokens


def _listed(node: PrintedNode, signs: tuple[str, ...] = ("/", "·")) -> list[PrintedNode]:
    """The members of `a/b/c` or `a × b`, if each is one number or one word."""
    node = node.bare
    if node.kind not in signs:
        return [node] if node.kind == "symbol" or node.figure else []
    first, second = _listed(node.operands[0], (node.kind,)), node.operands[1]
    return [*first, second] if first and (second.kind == "symbol" or second.figure) else []


def _is_repeated_length(node: PrintedNode) -> bool:
    """`2 × 5,70 m`, said of two equal spans."""
    count, length = (part.figure for part in node.operands) if node.kind == "·" else (None, None)
    return bool(count and length and count.text in ("2", "3", "4") and not count.unit and length.unit == "m")


def _is_pair_of_loads(node: PrintedNode) -> bool:
    """`7,2 + 3,4 kN/m` without a result."""
    first, second = (part.figure for part in node.operands) if node.kind == "+" else (None, None)
    return bool(first and second and not first.unit and second.unit in ("kN", "kN/m"))


def _name(side: Side) -> str:
    """Of a side that is a symbol, or a sum or quotient of two."""
    node = side.node.bare
    if node.kind == "symbol":
        return node.token.text
    simple = node.kind in "/+" and all(part.bare.kind == "symbol" for part in node.operands)
    return node.kind.join(part.bare.token.text for part in node.operands) if simple and side.whole else ""


class _Reader:
    def __init__(self, passage: Passage, tokens: list[Token], language: Language) -> None:
        self.passage, self.text, self.tokens = passage, passage.text, tokens
        self.exact = language.exact
        abbreviation = pattern(rf"\b(?:{'|'.join(language.abbreviations)}|Pos|\w)$")
        number_ends = {token.end for token in tokens if token.kind == "number" or token.text[-1].isdigit()}
        self.stops = [
            match.end()
            for match in re.finditer(r"[.!?] +(?=[A-ZÄÖÜ])", self.text)
            if not abbreviation.search(self.text, max(match.start() - 12, 0), match.start())
            or match.start() in number_ends
        ]
        self.numbers = [t for t in tokens if t.kind == "number" or (t.text[0].isdigit() and t.kind == "other")]
        self.spans: dict[Mention, tuple[int, int, int]] = {}
        """Where its statement starts, where its name ends, and where the statement ends."""

    def read(self, chains: list[Chain]) -> Statements:
        obscure: list[Token] = []
        covered: set[Token] = set()
        before: Mention | None = None
        for chain in chains:
            own = [side for side in chain.sides if side.passage is self.passage]
            inside = [token for token in self.numbers if own[0].start <= token.start < own[-1].end]
            if len(own) == 1 and not chain.compared and not own[0].node.bare.figure:
                before = None
                continue
            covered.update(inside)
            found = self._group(own) or self._result(chain, own)
            if found and chain.compared:
                sign = re.search(r"[<>≤≥](?=[^<>≤≥]*$)", self.text[: own[0].start])
                found[0].relation, found[0].partner = sign[0] if sign else "", before
            if not found and (len(own) > 1 or (inside and inside[0].unit and not before)):
                obscure += inside
            before = found[-1] if found else None
        obscure += self._loose([token for token in self.numbers if token not in covered])
        return Statements(self._with_context(), chains, obscure)

    def _add(self, node: PrintedNode, span: tuple[int, int, int], **fields: object) -> Mention:
        token = node.figure
        assert token is not None
        mention = replace(Mention(self.passage, token, token.unit, node.kind == "negative"), **fields)  # type: ignore[arg-type]
        self.spans[mention] = span
        return mention

    def _result(self, chain: Chain, own: list[Side]) -> list[Mention]:
        results = [side for side in own if side.node.figure and side.whole]
        # After the result may come the same in another unit, or its name, but no further calculation.
        if not results or not all(_name(side) for side in own[own.index(results[-1]) + 1 :]):
            return []
        first, named = own[0], [side for side in chain.sides if _name(side)]
        formulas = tuple(side.node for side in chain.sides if side.node.bare.operands and not side.node.figure)
        names = [_name(side) for side in named if side is chain.sides[0] or side.node.bare.kind != "+"]
        is_label = first.node.bare.kind == "+" and not all(looks_like_symbol(t.token) for t in first.node.leaves())
        wordy = not any(leaf.kind == "number" for leaf in first.node.leaves())
        equals = self.text.find("=", first.end, own[1].start) if len(own) > 1 else -1
        span = (first.start, max(first.end, equals) if wordy else first.start, own[-1].end)
        mention = self._add(results[-1].node, span, symbols=() if is_label or not first.whole else tuple(names))
        mention.formulas = formulas[1:] if first in named and first.node.bare.operands else formulas
        mention.unit = mention.unit or chain.unit
        return [mention]

    def _group(self, own: list[Side]) -> list[Mention]:
        """`b/d = 49/24 cm` states two values."""
        last, before = own[-1], own[-2] if len(own) > 1 else None
        values = _listed(last.node)
        if len(own) == 2 and _LOAD_LETTERS.fullmatch(own[0].text) and len(parts := _listed(last.node, ("+",))) == 2:
            return (
                self._add_group(parts, own[0].text.split(" + "), (own[0].start, own[0].end, last.end))
                if last.node.numeric
                else []
            )
        if len(values) < 2 or not all(value.figure for value in values) or not last.whole or before is None:
            return []
        first = own[0]
        names = [node.token.text for node in _listed(first.node) if node.kind == "symbol"]
        if len(names) != len(values):
            is_list = last.node.bare.kind == "/" and " / " in last.text and not values[0].token.unit
            is_list |= last.node.bare.kind == "/" and bool(self._names_near(last.start, last.end, len(values)))
            is_list |= last.node.bare.kind == "/" and len(own) == 2 and all(one.token.unit == "m" for one in values)
            is_size = last.node.bare.kind == "/" and bool(values[-1].token.unit) and not values[0].token.unit
            if not (is_list or is_size) or first.node.numeric:
                return []
            names = self._names_near(last.start, last.end, len(values)) or names[:1] * len(values)
        return self._add_group(values, names, (first.start, first.end, last.end))

    def _add_group(
        self, values: Sequence[PrintedNode], names: Sequence[str], span: tuple[int, int, int]
    ) -> list[Mention]:
        unit = next((value.figure.unit for value in reversed(values) if value.figure), "")
        group = [self._add(value, span, part=(at, len(values))) for at, value in enumerate(values)]
        for at, mention in enumerate(group):
            mention.unit, mention.symbols = mention.unit or unit, tuple(names[at : at + 1])
        return group

    def _names_near(self, start: int, end: int, count: int) -> list[str]:
        texts = (self.text[max(start - 50, 0) : start], self.text[end : end + 30], *self.passage.header_at(start))
        for text in (texts[0].rpartition(";")[2], texts[1].partition(";")[0], *texts[2:]):
            for match in reversed(list(_NAMES_IN_BRACKETS.finditer(text))):
                names = [name.strip(" ,:") for name in re.split(r"[/·]| x ", match[1] or match[2])]
                is_product = re.search(r"\d $", text[: match.start()]) and re.fullmatch(UNIT, names[0])
                if (
                    len(names) == count
                    and not is_product
                    and not re.search(r"\d,\d|kN|^\d|/\d|N/[mc]?m(?:\^|\b)", match[0])
                ):
                    return names
        labels = re.split(" [/·] ", without_unit(re.split(r"[\t;]|: ", texts[0].rstrip(" \t:="))[-1]))
        return labels if len(labels) == count and not re.search(r"(?<![^\W\d])\d", " ".join(labels)) else []

    def _loose(self, numbers: Sequence[Token]) -> Iterator[Token]:
        """Takes the numbers outside any chain. Returns those that can be no value."""
        done = 0
        for token in numbers:
            if token.start < done:
                continue
            index = self.tokens.index(token)
            parsed = parse(self.tokens, index, loose=False) if token.kind == "number" else None
            node, end = parsed or (PrintedNode("number", token), index + 1)
            stop = self.tokens[end - 1].end
            values = _listed(node) if node.numeric else []
            names = self._names_near(token.start, stop, len(values)) if len(values) > 1 else []
            cells, at = self.passage.cells, self.passage.cell_at(token.start)
            following = cells[at + 1].text.partition(", ")[0] if at + 1 < len(cells) else ""
            is_formula = node.numeric and cells[at].end == stop and is_value(following)
            is_list = bool(names) or (bool(values) and node.kind == "/")
            if node.operands and is_formula and (not is_list or (len(values) == 2 and _gives(node, following))):
                self._add_result_cell(node, token.start, cells[at + 1].start)
                done = cells[at + 1].end
            elif _is_pair_of_loads(node) and cells[at].end == stop:
                letters = re.search(r"\b([gG]) ?\+ ?([pqPQ])\t$", self.text[: token.start])
                self._add_group(node.operands, letters.groups() if letters else (), (token.start, token.start, stop))
                done = stop
            elif node.kind == "+" and all(part.figure and part.figure.unit == "m" for part in node.operands):
                # The spans of a slab.
                self._add_group(node.operands, (), (token.start, token.start, stop))
                done = stop
            elif _is_repeated_length(node) and not names:
                self._add(values[1], (token.start, token.start, stop))
                done = stop
            elif len(values) > 1 and (names or self._is_size(values, token.start, stop)):
                self._add_group(values, names, (token.start, token.start, stop))
                done = stop
            elif node.numeric and not values and len([*node.leaves()]) > 2 and node.kind != "negative":
                yield from (other for other in numbers if token.start <= other.start < stop)
                done = stop
            elif (
                token.kind == "number"
                and token.readings[0].value in self.exact
                and _FORMULA_GOES_ON.match(self.text, token.end)
                and not token.unit
            ):
                continue
            elif token.kind == "number" and self._stands_alone(token):
                negative = bool(re.search(r"(?:^|[\s(:])-$", self.text[max(token.start - 2, 0) : token.start]))
                start = token.start - negative
                self._add(PrintedNode("number", token), (start, start, token.end)).negative = negative
            else:
                yield token

    def _add_result_cell(self, formula: PrintedNode, start: int, result: int) -> None:
        for token in [token for token in self.numbers if token.start >= result and token.kind == "number"][:1]:
            self._add(PrintedNode("number", token), (start, start, token.end), formulas=(formula,))

    def _is_size(self, values: Sequence[PrintedNode], start: int, end: int) -> bool:
        glued = re.search(r"[\w.,/·+-]$", self.text[:start]) or re.match(r"\w| ?[-+=] ?\d", self.text[end:])
        return not glued and (bool(values[-1].token.unit) or " / " in self.text[start:end] or len(values) == 2)

    def _stands_alone(self, token: Token) -> bool:
        """Not part of a formula, a range or a word."""
        before, after = self.text[max(token.start - 12, 0) : token.start], self.text[token.end : token.end + 12]
        if is_value(self.passage.cells[self.passage.cell_at(token.start)].text):
            return True
        joined = re.search(r"(?:(?<![a-zäöü]{2} )\+|\+ |[·^]|\d ?[-x/]|\d (?:bis|to)) ?-?$|\d\.$|[^\W\d][-/]$", before)
        is_count = token.text.isdigit() and not token.unit and re.match(r" ?[·x] ?[^\W\d]{3}", after)
        return not (joined or is_count) and not re.match(
            r"\w|-[^\W\d]| ?[-+·/x^] ?[\d(]| (?:bis|to) \d| ?[^\W\d]\w*/[^\W\d]\b", after
        )

    def _with_context(self) -> list[Mention]:
        mentions = sorted(self.spans, key=lambda mention: mention.token.start)
        cells, spans = self.passage.cells, sorted(set(self.spans.values()))
        for before, mention in zip([None, *mentions], mentions, strict=False):
            start, named, end = span = self.spans[mention]
            at = spans.index(span)
            opening = max((stop for stop in self.stops if stop <= start), default=0)
            closing = min((stop for stop in self.stops if stop > end), default=len(self.text))
            mention.lead = self.text[max(opening, spans[at - 1][2] if at else 0) : named]
            cell = self.passage.cell_at(mention.token.start)
            mention.in_cell = len(cells) > 1 and is_value(cells[cell].text)
            if mention.in_cell and at and cell and cells[cell - 1].start < spans[at - 1][2] < cells[cell - 1].end:
                # A number in its label does not cut that short.
                mention.lead = (
                    self.text[cells[cell - 1].start : named] if "=" not in cells[cell - 1].text else mention.lead
                )
            mention.sentence = self.text[opening:named]
            mention.after = self.text[end : min(closing, spans[at + 1][0] if at + 1 < len(spans) else closing)]
            mention.previous = before if before and before.token.start >= opening else None
            ends_cell = (
                end >= cells[cell].end and len(cells[cell].text) < 60 and not (mention.symbols or mention.relation)
            )
            ends_cell = ends_cell and (cell > 0 or not any(is_value(other.text) for other in cells))
            is_statement = len(mentions) < 3 and any("_" in name or len(name) < 3 for name in mention.symbols)
            is_statement &= "Σ" not in mention.symbols and sum(is_value(other.text) for other in cells) < 2
            if (mention.in_cell or ends_cell) and not is_statement:
                mention.header = self.passage.header_at(mention.token.start)
            if mention.in_cell and cell and _LOAD_LETTER.fullmatch(cells[cell - 1].text):
                mention.symbols = mention.symbols or (cells[cell - 1].text,)
            mention.row = "\t".join(left.text for left in cells[:cell] if not is_value(left.text))
            if mention.in_cell and not mention.symbols:
                mention.symbols = symbol_in_row(cells, cell)
        return mentions
