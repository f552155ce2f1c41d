"""Parses the formulas that documents print, with their implied products."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...quantities.numbers import NumberReading
from .tokens import Token

FUNCTIONS = frozenset(
    ("min", "max", "abs", "sqrt", "√", "sin", "cos", "tan", "arcsin", "arccos", "arctan", "atan", "exp", "ln", "log")
)
_DEEPEST = 25
_ONE = (NumberReading(1.0, 0.0, ""),)


@dataclass(frozen=True, slots=True, eq=False)
class PrintedNode:
    """`kind` is number, symbol, a sign such as `+`, `negative`, `brackets` or a function."""

    kind: str
    token: Token
    operands: tuple[PrintedNode, ...] = ()

    def leaves(self) -> Iterator[PrintedNode]:
        if not self.operands:
            yield self
        for operand in self.operands:
            yield from operand.leaves()

    @property
    def bare(self) -> PrintedNode:
        return self.operands[0].bare if self.kind == "brackets" else self

    @property
    def numeric(self) -> bool:
        return all(leaf.kind == "number" for leaf in self.leaves())

    @property
    def figure(self) -> Token | None:
        """The number, if this is no more than one number with its sign."""
        node = self.operands[0] if self.kind == "negative" else self
        return node.token if node.kind == "number" else None


class _NoFormula(Exception):
    pass


def parse(tokens: Sequence[Token], start: int, *, loose: bool) -> tuple[PrintedNode, int] | None:
    """The longest formula from `start`, and where it ends. With `loose`, `0,9 a` is a product."""
    parser = _Parser(tokens, start, loose)
    try:
        return parser.sum(), parser.at
    except _NoFormula:
        return None


def looks_like_symbol(token: Token) -> bool:
    text = token.text
    return token.kind == "word" and " " not in text and (len(text) == 1 or "_" in text or "Α" <= text[0] <= "ω")


class _Parser:
    def __init__(self, tokens: Sequence[Token], at: int, loose: bool) -> None:
        self.tokens, self.at, self.loose, self.depth = tokens, at, loose, 0

    def peek(self) -> Token:
        return self.tokens[self.at] if self.at < len(self.tokens) else Token("stop", "", 0, 0)

    def take(self) -> Token:
        token = self.peek()
        self.at += 1
        return token

    def sum(self) -> PrintedNode:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise _NoFormula
        node = self.product()
        while self.peek().text in ("+", "-") and (extended := self.extend(node, self.peek().text, 1)):
            node = extended
        self.depth -= 1
        return node

    def product(self) -> PrintedNode:
        node = self.signed()
        while True:
            written = self.peek().text in ("·", "/")
            if not (written or self.implied()):
                return node
            extended = self.extend(node, self.peek().text if written else "·", int(written))
            if extended is None:
                return node
            node = extended

    def extend(self, left: PrintedNode, sign: str, skip: int) -> PrintedNode | None:
        """With one more operand, if one follows."""
        at, depth, token = self.at, self.depth, self.peek()
        self.at += skip
        try:
            return PrintedNode(sign, token, (left, self.product() if sign in "+-" else self.signed()))
        except _NoFormula:
            self.at, self.depth = at, depth
            return None

    def implied(self) -> bool:
        before, token = self.tokens[self.at - 1], self.peek()
        touches = before.end == token.start
        if before.kind == "word" and not (looks_like_symbol(before) and (self.loose or token.text in FUNCTIONS)):
            return False
        if token.text in FUNCTIONS:
            return True
        if token.kind == "open":
            return self.brackets_hold_formula() and (touches or self.loose or before.kind == "close")
        if token.kind == "number":
            return before.kind == "close" and touches
        return looks_like_symbol(token) and (touches or (self.loose and not before.unit))

    def brackets_hold_formula(self) -> bool:
        """Not a remark, nor one more figure, as in `0,45 (45 %)`."""
        inner = _Parser(self.tokens, self.at + 1, True)
        inner.depth = self.depth + 6
        try:
            node = inner.sum()
        except _NoFormula:
            return False
        if inner.peek().kind != "close":
            return False
        inner.take()
        wordy = any(
            leaf.kind == "symbol" and len(leaf.token.text) > 4 and "_" not in leaf.token.text for leaf in node.leaves()
        )
        is_factored = node.kind == "symbol" and "_" in node.token.text and self.tokens[self.at - 1].text[0] == "γ"
        return not wordy and (bool(node.operands) or is_factored or inner.peek().text == "^")

    def signed(self) -> PrintedNode:
        token = self.peek()
        if token.text in ("-", "+", "±"):
            self.take()
            return PrintedNode("negative", token, (self.power(),)) if token.text == "-" else self.power()
        return self.power()

    def power(self) -> PrintedNode:
        node = self.atom()
        if self.peek().text == "^":
            token = self.take()
            negative = self.peek().text == "-" and self.take()
            exponent = self.atom()
            node = PrintedNode(
                "^", token, (node, PrintedNode("negative", token, (exponent,)) if negative else exponent)
            )
        return node

    def atom(self) -> PrintedNode:
        token = self.take()
        if token.kind == "number":
            return PrintedNode("number", token)
        if token.kind == "open":
            node = PrintedNode("brackets", token, (self.closed(self.sum()),))
            if (unit := self.peek()).kind == "unit":
                one = Token("number", "1", unit.start, self.take().end, unit.unit, _ONE)
                return PrintedNode("·", unit, (node, PrintedNode("number", one)))
            return node
        if token.kind != "word":
            raise _NoFormula
        if token.text in FUNCTIONS:
            return PrintedNode(token.text, token, self.arguments())
        if token.text in ("π", "pi"):
            return PrintedNode(
                "number", Token("number", "π", token.start, token.end, "", (NumberReading(3.14159265359, 0, ""),))
            )
        return PrintedNode("symbol", token)

    def arguments(self) -> tuple[PrintedNode, ...]:
        if self.peek().kind != "open":
            if self.peek().text in FUNCTIONS:
                raise _NoFormula
            return (self.atom(),)
        self.take()
        arguments = [self.sum()]
        while self.peek().text in (";", ","):
            self.take()
            arguments.append(self.sum())
        return (*arguments[:-1], self.closed(arguments[-1]))

    def closed(self, node: PrintedNode) -> PrintedNode:
        if self.take().kind != "close":
            raise _NoFormula
        return node
