"""Follows the symbols in a sum of loads, as a sheet with `:=` prints it, to the positions that define them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ..mentions.arithmetic import terms_of, value_of
from ..mentions.expressions import PrintedNode
from ..mentions.mention import Mention
from .load import PERMANENT, VARIABLE, Load

Defined = Mapping[str, tuple[str, Mention]]
"""For a symbol, the position that defines it, and its value there."""


def with_named_parts(loads: Sequence[Load], mentions: Sequence[Mention], reactions: Defined) -> Iterator[Load]:
    """In `n_G = 3 · B_g + g_o`, the first term is a load from the position that has the reaction B_g."""
    own = {symbol: ("", mention) for mention in mentions for symbol in mention.symbols}
    used = {leaf.token.text for load in loads for node in load.mention.formulas[:1] for leaf in node.leaves()}
    for load in (load for load in loads if used.intersection(load.mention.symbols) and not load.mention.formulas):
        load.is_part = not load.is_sum
    listed = {symbol for load in loads for symbol in load.mention.symbols}
    for at, load in enumerate(loads):
        _count_parts(load, loads[:at])
    for load in loads:
        is_sum = load.action in (PERMANENT, VARIABLE) and load.mention.formulas and not load.term
        parts = _parts(load, {**reactions, **own}, listed) if is_sum and reactions else []
        yield from parts
        yield replace(load, is_sum=True, is_part=False) if parts else load


def _count_parts(total: Load, earlier: Sequence[Load]) -> None:
    """`G = 2 · G_1 + G_2` says how often a load of the list counts."""
    terms = [term for node in total.mention.formulas[:1] for _, term in terms_of(node)]
    for count, part in (term.operands for term in terms if term.kind == "·" and len(terms) > 1 and not total.is_part):
        alike = (one for one in earlier if one.is_part and one.action == total.action and not one.term)
        named = [one for one in alike if part.token.text in (*one.mention.symbols, one.mention.token.text)]
        if count.figure and not part.operands and len(named) == 1:
            named[0].times = count.figure.readings[0].value


def _parts(load: Load, defined: Defined, listed: set[str]) -> list[Load]:
    """None unless every symbol is known, and the terms give at least the printed sum."""
    parts, total = [], 0.0
    for sign, term in terms_of(load.mention.formulas[0]):
        symbols = [leaf.token.text for leaf in term.leaves() if leaf.kind == "symbol"]
        if sign < 0 or any(symbol not in defined for symbol in symbols):
            return []
        filled = _filled_in(term, defined)
        total += value_of(filled)
        sources = [defined[symbol][0] for symbol in symbols if defined[symbol][0]]
        if not (symbols and listed.issuperset(symbols)):
            label = f"aus Pos. {sources[0]}" if len(sources) == 1 else ""
            parts.append(Load(load.mention, load.unit, label, load.action, is_part=True, term=filled))
    is_enough = total > load.mention.value - load.mention.last_digit - 0.005 * total
    return parts if is_enough and any(part.label for part in parts) else []


def _filled_in(node: PrintedNode, defined: Defined) -> PrintedNode:
    if node.kind == "symbol":
        return PrintedNode("number", replace(defined[node.token.text][1].token, unit=""))
    return replace(node, operands=tuple(_filled_in(operand, defined) for operand in node.operands))
