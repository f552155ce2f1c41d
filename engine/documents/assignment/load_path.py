"""Holds the loads that a position takes over against the positions that they come from."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..mentions.mention import Mention
from ..mentions.units import without_unit
from ..wording import Language, pattern
from .load import PERMANENT, VARIABLE, Load

_MOST_STOREYS = 8
_NOTICEABLE = 0.02
_ROUNDED_UP = 0.04
"""A load may be rounded up by this share."""


class Reaction(NamedTuple):
    amount: float
    action: str
    is_total: bool
    supports: tuple[str, ...] = ()
    """Its letters or numbers, and its side."""
    printed: tuple[float, ...] = ()
    """What the document holds it to be, where that differs."""
    mention: Mention | None = None
    variable_share: float = 0.0
    nouns: frozenset[str] = frozenset()
    """Of its row, such as `Firstpfette`."""


@dataclass(frozen=True, slots=True)
class Source:
    """A position as the others see it."""

    id: str
    reactions: Sequence[Reaction]
    figures: Sequence[float] = ()
    """All its other forces."""
    is_slab: bool = False
    is_wall: bool = False
    at_head: Mapping[str, float] = field(default_factory=dict)
    """A wall's loads per metre, by action."""

    @property
    def supports(self) -> list[str]:
        """The letters or numbers, in their order."""
        return sorted({name for reaction in self.reactions for name in reaction.supports if len(name) == 1})

    def unsplit(self) -> Source:
        """For a calculation that does not tell permanent from variable loads."""
        both = []
        for one in (one for one in self.reactions if one.action == PERMANENT):
            alike = (
                other for other in self.reactions if (other.supports, other.is_total) == (one.supports, one.is_total)
            )
            share = sum(other.amount for other in alike if other.action == VARIABLE)
            both.append(
                one._replace(
                    amount=one.amount + share, printed=tuple(p + share for p in one.printed), variable_share=share
                )
            )
        return replace(self, reactions=both)

    def at(self, action: str, wanted: Sequence[str], is_total: bool) -> list[Reaction]:
        """Of the supports that are meant; of all, if none is or the source names none."""
        own = [reaction for reaction in self.reactions if reaction.action == action]
        own = [reaction for reaction in own if reaction.is_total == is_total] if self.is_wall else own
        own = next(
            (found for noun in wanted if 0 < len(found := [one for one in own if noun in one.nouns]) < len(own)), own
        )
        order = self.supports
        sides = {"first": order[:1], "last": order[-1:], "middle": order[1:-1], "end": [*order[:1], *order[-1:]]}
        letters = [name for name in wanted if len(name) == 1 and name.isalpha()]
        if (
            letters
            and order
            and all(map(str.isalpha, order))
            and not any(set(letters) & set(one.supports) for one in own)
        ):
            return []
        for name in wanted:
            if found := [one for one in own if name in one.supports or set(sides.get(name, ())) & set(one.supports)]:
                return found
        return own


class Carried(NamedTuple):
    """What a load should have been."""

    amount: float
    reaction: Reaction
    factor: float
    is_mistake: bool
    """Else it only follows from a mistake in its source."""
    is_swapped: bool = False
    """It is the reaction of another support than the one that it names."""


def supports_in(text: str, language: Language) -> list[str]:
    """Letters and numbers first, then sides."""
    words = language.loads
    named = (match["name"] for form in words.supports for match in pattern(form).finditer(text))
    sides = (side for side, forms in words.support_sides.items() if pattern(*forms).search(text))
    return [*(name for found in named for name in re.findall(r"(?<![a-z])[A-F\d]", found)), *sides]


def factor_in(text: str, forms: Sequence[str], language: Language) -> float | None:
    for match in (match for form in forms for match in pattern(form).finditer(text)):
        word = match["count"].lower().removesuffix("n") if match["count"].isalpha() else match["count"]
        return (
            float(language.counts.get(word, 0) or word.replace(",", "."))
            if word in language.counts or word[0].isdigit()
            else None
        )
    return None


def nouns_in(text: str) -> list[str]:
    return re.findall(r"[A-ZÄÖÜ][a-zäöüß]{3,}", text)


def onto(id: str) -> str:
    """The name of the support that a position is."""
    return f"Pos. {id}"


def reactions_of(loads: Sequence[Load], language: Language, bearers: Callable[[str], list[str]]) -> Iterator[Reaction]:
    """`bearers` gives the masonry positions that a text names."""
    for load in loads:
        mention = load.mention
        own = " ".join((*mention.header, mention.lead if mention.part[0] == 0 and not mention.in_cell else ""))
        texts = (own, mention.sentence.rpartition(";")[2], load.label, mention.passage.margin)
        symbols = (
            re.match(r"(?:max |min )?([A-D])(?:_?[gGqQpPsSkv]\S*)?$", text)
            for text in (*mention.symbols, *map(without_unit, mention.header))
        )
        opening = re.match(
            r"\s*((?:max\.? )?[A-D](?:(?: = |, | und )(?:max\.? )?[A-D])*)(?:[ \t]*[(:=\t])",
            mention.sentence.rpartition(";")[2] + "\t",
        )
        letters = re.findall("[A-D]", opening[1]) if opening else []
        named = next(filter(None, (supports_in(text, language) for text in texts)), [])
        numbered = [
            cell.text
            for cell, head in zip(mention.passage.cells, mention.passage.headers, strict=False)
            if re.fullmatch("[1-6A-F]", cell.text) and re.search("ager|Aufl|Achse|Stütze|Knoten", " ".join(head))
        ]
        numbered += [text for text in mention.header if re.fullmatch("[1-6]", text)]
        supports = (*(name for name in named if len(name) == 1), *letters, *numbered) or tuple(
            m[1] for m in symbols if m
        )
        supports = (*supports, *(name for name in named if len(name) > 1))
        if "aus " not in load.label:
            supports += tuple(map(onto, bearers(" ".join(mention.header)) or bearers(load.label)))
        says_so = pattern(*language.loads.reactions).search(" ".join((*texts, mention.passage.caption)))
        is_force = any(re.match("[FRV]_?[GQgq]|[GQ](?:_?k)?$", symbol) for symbol in mention.symbols)
        if load.action in (PERMANENT, VARIABLE) and (supports or says_so or is_force):
            yield Reaction(
                load.amount,
                load.action,
                load.is_total,
                supports,
                mention=mention,
                nouns=frozenset(nouns_in(mention.passage.cells[0].text if len(mention.passage.cells) > 1 else "")),
            )


def _is_near(amount: float, expected: float, last_digit: float) -> bool:
    return -0.006 * expected - 0.6 * last_digit <= amount - expected <= max(_ROUNDED_UP * expected, last_digit)


class Carrying:
    """One load, or several of one action, against one source."""

    def __init__(self, loads: Sequence[Load], source: Source, lengths: Sequence[float], factor: float | None) -> None:
        self.source, self.lengths, self.factor = source, lengths, factor
        self.load, self.is_single = loads[0], len(loads) == 1
        self.amount = sum(load.amount for load in loads)
        node = self.load.calculation if len(loads) == 1 else None
        self.operands = [leaf.token.readings[0] for leaf in node.leaves() if leaf.kind == "number"] if node else []

    def multiple_of(self, amount: float, is_total: bool) -> float | None:
        """By how much that reaction was multiplied, if this load is made of it."""
        if amount <= 0:
            return 1.0 if not self.amount else None
        if any(_is_near(operand.value, amount, operand.last_digit) for operand in self.operands):
            return self.amount / amount
        is_sum = bool(self.load.calculation and self.load.calculation.kind == "+")
        counts = [self.factor] if self.factor else [float(count) for count in range(1, _MOST_STOREYS)]
        if is_total != self.load.is_total:
            counts = [count * (1 / length if is_total else length) for count in counts for length in self.lengths]
        elif self.factor:
            counts += [self.factor * length for length in self.lengths if length < 1]
        fitting = (count for count in counts if _is_near(self.amount, count * amount, count * self.load.last_digit))
        return None if self.operands and not is_sum else next(fitting, None)

    def _made_of(self, reactions: Sequence[Reaction]) -> Carried | None:
        options = list(reactions)
        for supports in {reaction.supports for reaction in reactions}:
            # Imposed load and snow may be taken over as one.
            if len(same := [reaction for reaction in reactions if reaction.supports == supports]) > 1:
                options.append(same[0]._replace(amount=sum(reaction.amount for reaction in same)))
        found = [
            Carried(
                multiple * reaction.amount if printed != reaction.amount else self.amount, reaction, multiple, False
            )
            for reaction in options
            for printed in (reaction.amount, *reaction.printed)
            if (multiple := self.multiple_of(printed, reaction.is_total)) is not None
        ]
        return min(found, key=lambda one: abs(one.factor - round(one.factor)) + one.factor / 100, default=None)

    def judged(self, wanted: Sequence[str], sibling_factor: float | None = None) -> Carried | None:
        """None if the source does not tell."""
        meant = self.source.at(self.load.action, wanted, self.load.is_total)
        others = [reaction for reaction in self.source.reactions if reaction not in meant]
        taken = self._made_of([one for one in others if one.action == self.load.action])
        if taken and taken.factor not in (1, self.factor, sibling_factor) and not self.operands:
            is_exact = abs(taken.factor * taken.reaction.amount - self.amount) < taken.factor * self.load.last_digit
            taken = taken if is_exact else None
        # One support's reaction may be near a multiple of another's by chance.
        is_other = taken and taken.factor == 1 and abs(taken.reaction.amount - self.amount) < self.load.last_digit
        if (right := self._made_of(meant)) and not (
            is_other and right.factor > 1 and not (self.factor or self.operands)
        ):
            return right
        if re.search(r"[Aa]nteil|[Ss]treifen", self.load.label):
            # A strip of the slab is none of its reactions.
            return None
        counted = (
            Carrying([self.load], self.source, (), None)._made_of(meant) if self.factor and self.is_single else None
        )
        if counted and self.factor and round(counted.factor) < self.factor:
            # It is that reaction, taken less often than its own words say.
            return Carried(self.factor * counted.reaction.amount, counted.reaction, self.factor, True)
        if not meant or min(len({one.supports for one in meant}), len({one.amount for one in meant})) > 1:
            return None
        due = max(meant, key=lambda reaction: reaction.amount)
        if taken:
            factor = sibling_factor or taken.factor
        elif not due.amount or (
            any(self.multiple_of(figure, due.is_total) == (self.factor or 1) for figure in self.source.figures)
            and not self.source.is_wall
        ):
            return None
        elif self.operands:
            nearest = min(self.operands, key=lambda operand: abs(operand.value - due.amount))
            factor = (
                self.amount / nearest.value if 0.5 < nearest.value / due.amount < 1.6 and len(self.operands) < 4 else 0
            )
        else:
            plain = due.is_total == self.load.is_total and 0.45 < self.amount / due.amount < 1 and len(meant) == 1
            factor = self.factor or sibling_factor or (1.0 if plain else 0.0)
            factor *= due.is_total == self.load.is_total or bool(sibling_factor)
        is_mistake = factor and abs(factor * due.amount - self.amount) > _NOTICEABLE * self.amount
        is_swapped = bool(taken and taken.factor == 1 and self.is_single) and any(
            name in due.supports for name in wanted[1:2]
        )
        return Carried(factor * due.amount, due, factor, True, is_swapped) if is_mistake else None
