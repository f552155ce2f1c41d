"""Finds an input that has no known name by its unit, its size and a word in its sentence."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...quantities.units import read_unit
from ..mentions.mention import Mention
from ..wording import pattern
from .candidates import LOOSELY_WORDED, Candidate, Rank, candidate_for
from .lexicon import Lexicon

_NEAR = 90


def by_surroundings(
    groups: Sequence[Sequence[Mention]], chosen: Mapping[str, Candidate], lexicon: Lexicon, mark: str
) -> Iterator[Candidate]:
    """From the first group that has any. Of several, the most unfavourable is taken."""
    for name, resort in lexicon.words.last_resort.items():
        variable = lexicon.numbers.get(name)
        if variable is None or (name in chosen and (chosen[name].rank >= Rank.OWN or chosen[name].mention is None)):
            continue
        low, high = (bound * variable.scale for bound in resort.between)
        if name in chosen and isinstance(known := chosen[name].value, float) and low <= known <= high:
            continue
        unless = pattern(*resort.unless)
        for mentions in groups:
            found = [
                one
                for mention in mentions
                if mention.unit
                and not mention.relation
                and read_unit(mention.unit).kind == read_unit(variable.unit).kind
                if pattern(*resort.near).search(_words(mention)) and not unless.search(_label(mention))
                if isinstance((one := candidate_for(mention, (variable,), mention.unit, mark)).value, float)
                and low <= one.value <= high
            ]
            if found:
                taken = (min if resort.least else max)(found, key=lambda one: one.value)
                yield replace(taken, rank=Rank.LIKE, doubt=LOOSELY_WORDED)
                break


def _label(mention: Mention) -> str:
    return " ".join((mention.label[-22:].rpartition(", ")[2], *mention.symbols, *mention.header))


def _words(mention: Mention) -> str:
    return " ".join((mention.sentence[-_NEAR:], *mention.header, "{}", mention.after[: _NEAR // 2]))
