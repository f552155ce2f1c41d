"""Chooses a position's inputs among the candidates."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...quantities.designations import read_designation
from ...quantities.reading import read_value
from ..wording import pattern
from .candidates import ADDED_UP, IMPLIED, NO_SECTION, Candidate, Rank, with_amount
from .lexicon import Lexicon
from .phrases import SAME_AS

_AS_GOOD = 0.7


@dataclass(slots=True)
class Inputs:
    chosen: dict[str, Candidate] = field(default_factory=dict)
    rivals: dict[str, list[Candidate]] = field(default_factory=dict)
    """Other values with as good a right."""


def choose(candidates: Iterable[Candidate], lexicon: Lexicon) -> Inputs:
    groups: dict[str, list[Candidate]] = {}
    for one in candidates:
        names = [name for name in one.likely or one.names if lexicon.is_input(name)]
        bases = [lexicon.variables[name].base for name in names]
        for name in (name for name, base in zip(names, bases, strict=True) if base == bases[0]):
            vague = len(names) > 1 and not one.for_all and isinstance(one.value, float) and bases[-1] == bases[0]
            groups.setdefault(name, []).append(
                replace(one.named(name), doubt=one.doubt or (NO_SECTION if vague else None))
            )
    found = Inputs()
    for first, second in lexicon.words.ranked:
        _rank(groups, first, second, lexicon)
    for name, group in groups.items():
        found.chosen[name], *rivals = _with_allowance(_summed(best_of(group)), group, lexicon)
        found.rivals |= {name: rivals} if rivals else {}
    _drop_outdated(found, groups, lexicon)
    _resolve_same_as(found.chosen)
    _add_implied(found.chosen, lexicon)
    return found


def _resolve_same_as(chosen: dict[str, Candidate]) -> None:
    """All are taken out first, since two may name each other."""
    named = {name: one.value for name, one in chosen.items() if isinstance(one.value, str)}
    same = [(name, chosen.pop(name), value) for name, value in named.items() if value.startswith(SAME_AS)]
    for name, one, value in same:
        if other := chosen.get(value.removeprefix(SAME_AS)):
            chosen[name] = replace(one, value=other.value, text=other.text, doubt=one.doubt or IMPLIED)


def with_symbols_yielded(own: Sequence[Candidate], lexicon: Lexicon) -> list[Candidate]:
    """Beside `b = 1,99 m`, the plain `l = 4,90 m` is not the length too."""
    found = list(own)
    for symbol, (first, second) in lexicon.words.yields.items():
        named = [one for one in own if one.name == first and one.mention and one.rank >= Rank.OWN]
        plain = [one for one in named if one.mention and one.mention.symbols == (symbol,)]
        others = [one for one in named if one not in plain and not any(map(one.agrees_with, plain))]
        others = [one for one in others if one.by_symbol or (one.mention and one.mention.unit)]
        if (
            others
            and not any(one.mention and one.mention.part[1] > 1 and one.mention.unit == "cm" for one in plain)
            and second in lexicon.variables
            and not any(one.name == second and one.rank >= Rank.OWN for one in own)
        ):
            found = [one.named(second) if one in plain else one for one in found]
    return found


def best_of(group: Sequence[Candidate]) -> list[Candidate]:
    """The different values of the highest rank; of repeats, the first with the most digits. Of words, the first."""
    rank = max(one.rank for one in group)
    score = max(one.score for one in group if one.rank == rank)
    best = [one for one in group if one.rank == rank and one.score > score - _AS_GOOD]
    if any(one.mention and one.mention.token.unit for one in best):
        best = [one for one in best if not one.mention or one.mention.unit or one.mention.in_cell]
    distinct: list[Candidate] = []
    for one in sorted(best, key=lambda one: one.score < score - 0.35):
        index = next((index for index, known in enumerate(distinct) if one.agrees_with(known)), None)
        if index is None and (not distinct or isinstance(one.value, float) or one.whole):
            distinct.append(one)
        elif (
            index is not None
            and one.last_digit < distinct[index].last_digit * 0.99
            and one.value != distinct[index].value
        ):
            distinct[index] = one
    return distinct


def _summed(values: list[Candidate]) -> list[Candidate]:
    """In `1,5 kN/m² plus 1,2 kN/m², together 2,7 kN/m²`, the first two are only parts."""
    amounts = [one.value for one in values if isinstance(one.value, float) and "N" in one.unit]
    if len(amounts) == len(values) > 2 and math.isclose(2 * max(amounts), sum(amounts), rel_tol=0.005):
        return [values[amounts.index(max(amounts))]]
    return values


def _with_allowance(values: list[Candidate], group: Sequence[Candidate], lexicon: Lexicon) -> list[Candidate]:
    """`Nutzlast 1,5 kN/m²` and `Trennwandzuschlag 1,2 kN/m²`, with no sum."""
    words, name = pattern(*lexicon.words.allowances.get(values[0].name, ())), values[0].name
    alike = sorted((one for one in group if one.rank == values[0].rank and one.mention), key=lambda one: one.value)
    named = [one for one in alike if one.mention and words.search(one.mention.label[-45:] + one.mention.after[:25])]
    if len(alike) != 2 or alike[0] not in named or alike[0].agrees_with(alike[1]) or alike[0].mention is None:
        return values
    extra, main = alike
    if not (isinstance(extra.value, float) and isinstance(main.value, float) and main.mention):
        return values
    if main.mention.calculation or words.search(main.mention.label):
        return [main]
    total = with_amount(
        main, main.value + extra.value, main.last_digit, lexicon.numbers[name], "," if "," in main.text else "."
    )
    return [replace(total, doubt=ADDED_UP)]


def _rank(groups: dict[str, list[Candidate]], first: str, second: str, lexicon: Lexicon) -> None:
    """Of two spans, the longer is the first."""
    both = [one for name in (first, second) if name in groups for one in best_of(groups[name])]
    both = [one for one in both if isinstance(one.value, float)]
    if len(both) == 1 and both[0].mention:
        # Two equal spans, side by side.
        both += [one for one in groups.get(first, ()) if one.mention and one.mention.previous is both[0].mention][:1]
    rank = max((one.rank for one in both), default=0)
    ordered = sorted((one for one in both if one.rank == rank), key=lambda one: one.value, reverse=True)
    is_longest = bool(ordered) and max(both, key=lambda one: one.value).agrees_with(ordered[0])
    if len(ordered) > 1 or (ordered and first not in groups) or (is_longest and ordered[0].name == second):
        groups[first] = [ordered[0].named(first)]
        groups.pop(second, None)
        groups |= {second: [ordered[1].named(second)]} if len(ordered) > 1 and second in lexicon.variables else {}


def _drop_outdated(found: Inputs, groups: Mapping[str, list[Candidate]], lexicon: Lexicon) -> None:
    """What was said of another thickness or another unit does not hold for this one."""
    chosen, first = found.chosen, found.chosen.get("".join(lexicon.words.keys[1:2]))
    for name, one in list(chosen.items()):
        key = lexicon.words.depends_on.get(name, "")
        earlier = [other for other in groups.get(key, ()) if other.rank == one.rank == Rank.LIKE]
        resized = bool(earlier) and isinstance(one.value, float) and not earlier[0].agrees_with(chosen[key])
        other_unit = (
            bool(one.whole and first and first.whole) and one.rank < Rank.OWN and _differs(one, chosen, lexicon)
        )
        if resized or other_unit:
            rest = [
                other
                for other in groups[name]
                if other.rank != one.rank and not (other.whole and _differs(other, chosen, lexicon))
            ]
            del chosen[name]
            found.rivals.pop(name, None)
            chosen |= {name: best_of(rest)[0]} if rest else {}


def _parts(whole: Candidate, lexicon: Lexicon) -> Mapping[str, object]:
    variables = lexicon.member.variables
    return read_designation(whole.text, variables[whole.name], variables)


def _differs(part: Candidate, chosen: Mapping[str, Candidate], lexicon: Lexicon) -> bool:
    parts = _parts(part.whole, lexicon) if part.whole else {}
    return any(key in chosen and parts[key] != chosen[key].value for key in lexicon.words.keys if key in parts)


def _add_implied(chosen: dict[str, Candidate], lexicon: Lexicon) -> None:
    for implication in lexicon.words.implied:
        sources = [one for name, text in implication.given.items() if (one := chosen.get(name)) and one.text == text]
        for name, text in implication.then.items() if len(sources) == len(implication.given) else ():
            known = chosen.get(name)
            if name in lexicon.variables and (known is None or known.rank <= Rank.GENERAL < sources[0].rank):
                value = read_value(text, lexicon.variables[name])
                chosen[name] = replace(sources[0].named(name), value=value, text=text, doubt=IMPLIED)


def with_designations(chosen: Mapping[str, Candidate], lexicon: Lexicon) -> dict[str, Candidate]:
    """A designation stands in place of its parts, where all of them hold."""
    found = dict(chosen)
    wholes = sorted({one.whole for one in chosen.values() if one.whole}, key=lambda one: (-len(one.text), one.start))
    for whole in wholes:
        parts = _parts(whole, lexicon)
        if whole.name not in found and all(
            name in found and found[name].value == value for name, value in parts.items()
        ):
            doubts = [found.pop(name) for name in parts]
            found[whole.name] = replace(whole, rank=doubts[0].rank, doubt=doubts[0].doubt)
    return found


def with_whole_rivals(inputs: Inputs, taken: Mapping[str, Candidate]) -> dict[str, list[Candidate]]:
    """Where a designation stands in place of its parts, their rivals are other designations."""
    rivals = dict(inputs.rivals)
    for one in (one for found in inputs.rivals.values() for one in found if one.name not in taken):
        if one.whole and one.whole.name in taken:
            known = rivals.setdefault(one.whole.name, [])
            if all(other.text != one.whole.text for other in (taken[one.whole.name], *known)):
                known.append(replace(one.whole, rank=one.rank, doubt=one.doubt))
    return {name: found for name, found in rivals.items() if found}


def rows_of(fields: Sequence[Candidate], lexicon: Lexicon) -> dict[str, list[dict[str, Candidate]]]:
    """A list is read only if each of its fields comes equally often."""
    found = {}
    for name, variable in lexicon.variables.items():
        columns = {
            key: [one for one in fields if one.name == f"{name}.{key}" and one.rank > Rank.OPERAND]
            for key in variable.items
        }
        if len({len(column) for column in columns.values()}) == 1 and all(columns.values()):
            found[name] = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    return found
