"""Recognises a printed formula by its shape and its constants, whatever its result is called."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import permutations
from typing import NamedTuple

from ...model import expression
from ...model.rules import Method
from ..mentions.expressions import PrintedNode
from ..mentions.tokens import Token

_MOST_TERMS = 4
_COMMON = (1.0, 2.0, 3.0, 0.5)
"""Constants that say nothing about a formula."""


class _Factor(NamedTuple):
    """A number, a name or a bracketed sum, raised to a power."""

    power: float
    number: float | None = None
    name: str = ""
    terms: tuple[_Term, ...] = ()
    token: Token | None = None


class _Term(NamedTuple):
    sign: int
    factors: tuple[_Factor, ...]


Operands = dict[str, Token]


class Shapes:
    def __init__(self, method: Method) -> None:
        self._shapes: dict[int, list[tuple[str, tuple[_Term, ...], bool]]] = {}
        self._found: dict[tuple[PrintedNode, str], list[tuple[str, Operands]]] = {}
        for name, rule in method.values.items():
            for node in (part for case in rule.cases if case.formula for part in _branches(case.formula.written)):
                constants = [leaf.value for leaf in node.walk() if leaf.op == "number"]
                terms = _rule_terms(node)
                if len(terms) > 1 or len(terms[0].factors) > 1:
                    is_telling = any(value not in _COMMON for value in constants) and bool(node.names())
                    self._shapes.setdefault(len(terms), []).append((name, terms, is_telling))

    def results(self, formulas: Iterable[PrintedNode]) -> set[str]:
        """The variables, without section, whose formula has constants of its own and is one of these."""
        return {name.partition(".")[0] for node in formulas for name, _ in self._matches(node, "")}

    def operands(self, node: PrintedNode, name: str) -> Operands:
        """The printed numbers that stand where this variable's formula has a name."""
        return next((operands for _, operands in self._matches(node, name)), {})

    def _matches(self, node: PrintedNode, wanted: str) -> list[tuple[str, Operands]]:
        """With the formulas of one variable, or else with all that have constants of their own. Those come first."""
        if (node, wanted) not in self._found:
            if len(self._found) > 5000:
                self._found.clear()
            branches = map(_printed_terms, node.bare.operands if node.bare.kind in ("min", "max") else (node,))
            found = [
                (not is_telling, name, operands)
                for printed in branches
                for name, terms, is_telling in self._shapes.get(len(printed), ())
                if len(printed) <= _MOST_TERMS and (name == wanted if wanted else is_telling)
                if (operands := _match(terms, printed)) is not None
            ]
            self._found[node, wanted] = [match[1:] for match in sorted(found, key=lambda match: match[0])]
        return self._found[node, wanted]


def _branches(node: expression.Node) -> Sequence[expression.Node]:
    return node.args if node.op == "call" and node.text in ("min", "max") else (node,)


def _rule_terms(node: expression.Node, sign: int = 1) -> tuple[_Term, ...]:
    if node.op in ("+", "-"):
        return (*_rule_terms(node.args[0], sign), *_rule_terms(node.args[1], sign if node.op == "+" else -sign))
    return (_Term(sign, tuple(_rule_factors(node, 1))),)


def _rule_factors(node: expression.Node, power: float) -> Iterator[_Factor]:
    if node.op == "group":
        yield from _rule_factors(node.args[0], power)
    elif node.op in ("*", "/"):
        yield from _rule_factors(node.args[0], power)
        yield from _rule_factors(node.args[1], power if node.op == "*" else -power)
    elif node.op == "**" and node.args[1].op == "number":
        yield from _rule_factors(node.args[0], power * node.args[1].value)
    elif node.op in ("+", "-"):
        yield _Factor(power, terms=_rule_terms(node))
    else:
        yield _Factor(power, node.value) if node.op == "number" else _Factor(power, name=node.text or "?")


def _printed_terms(node: PrintedNode, sign: int = 1) -> tuple[_Term, ...]:
    node = node.bare
    if node.kind in ("+", "-"):
        second = sign if node.kind == "+" else -sign
        return (*_printed_terms(node.operands[0], sign), *_printed_terms(node.operands[1], second))
    return (_Term(sign, tuple(_printed_factors(node, 1))),)


def _printed_factors(node: PrintedNode, power: float) -> Iterator[_Factor]:
    node = node.bare
    if node.kind in ("·", "/"):
        yield from _printed_factors(node.operands[0], power)
        yield from _printed_factors(node.operands[1], power if node.kind == "·" else -power)
    elif node.kind == "^" and (exponent := node.operands[1].figure):
        yield from _printed_factors(node.operands[0], power * exponent.readings[0].value)
    elif node.kind in ("+", "-"):
        yield _Factor(power, terms=_printed_terms(node))
    elif node.kind == "number":
        yield _Factor(power, node.token.readings[0].value, token=node.token)
    else:
        yield _Factor(power, name=node.token.text)


def _match(rule: Sequence[_Term], printed: Sequence[_Term]) -> Operands | None:
    for order in permutations(printed) if len(rule) == len(printed) <= _MOST_TERMS else ():
        parts = []
        for ours, theirs in zip(rule, order, strict=True):
            if ours.sign != theirs.sign or (part := _match_product(ours.factors, theirs.factors)) is None:
                break
            parts.append(part)
        else:
            return {name: token for part in parts for name, token in part.items()}
    return None


def _match_product(rule: Sequence[_Factor], printed: Sequence[_Factor]) -> Operands | None:
    left, found = list(printed), Operands()
    for ours in (factor for factor in rule if not factor.name):
        for theirs in (factor for factor in left if factor.power == ours.power):
            inner = _match(ours.terms, theirs.terms) if ours.terms else None
            same = ours.number is not None and theirs.number is not None and math.isclose(ours.number, theirs.number)
            if same or inner is not None:
                left.remove(theirs)
                found |= inner or {}
                break
        else:
            return None
    names = [factor for factor in rule if factor.name]
    if sorted(factor.power for factor in names) == sorted(factor.power for factor in left):
        pairs = zip(*(sorted(side, key=lambda factor: factor.power) for side in (names, left)), strict=True)
        return found | {ours.name: theirs.token for ours, theirs in pairs if theirs.token}
    # A name may be written out, and a ratio that is 1 left out.
    vanishes = len(names) == 2 and not left and names[0].power == -names[1].power
    return found if vanishes or (len(names) == 1 and len(left) > 1 and len(rule) > 1) else None
