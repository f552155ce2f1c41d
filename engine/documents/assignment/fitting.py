"""Finds the inputs that have no known name, by the printed results that follow from them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...evaluation.verdict import assess
from ...model.vocabulary import Variable
from ..mentions.mention import Mention
from ..mentions.units import without_unit
from ..wording import pattern
from .candidates import BY_FIT, FIRM, PER_METRE, PRESUMED, Candidate, Rank, candidate_for
from .lexicon import Lexicon
from .trial import Trial

_MOST_TRIED = 8
_MOST_FOUND = 5
_INITIAL = re.compile(r"([A-Za-z])(?:_\w{1,5}|\w{1,2})")


def _usual(mentions: Sequence[Mention], variable: Variable, lexicon: Lexicon, mark: str) -> list[Candidate]:
    """One for each different value that the variable could well have."""
    found: dict[float, Candidate] = {}
    for mention in mentions:
        if mention.unit and not mention.relation and variable.base in lexicon.measured_in(mention.unit):
            one = candidate_for(mention, (variable,), mention.unit, mark)
            if isinstance(one.value, float) and not one.is_total and one.value in (variable.usual or variable.range):
                found.setdefault(round(one.value, 9), replace(one, rank=Rank.LOOSE, doubt=BY_FIT, presumed=True))
    return list(found.values())[:_MOST_TRIED]


def by_initial(
    unnamed: Sequence[Mention], chosen: Mapping[str, Candidate], lexicon: Lexicon, mark: str
) -> Iterator[Candidate]:
    """`d0` is a thickness and `Ls` a length, if nothing else is. They are presumed until the results confirm them."""
    initials = {
        mention: match[1]
        for mention in unnamed
        for text in (*mention.symbols, *map(without_unit, mention.header))
        if (match := _INITIAL.fullmatch(text))
    }
    for name in (*lexicon.words.generic, *(names.weight for names in lexicon.words.loads)):
        if name in lexicon.numbers and name not in chosen:
            own = [mention for mention, letter in initials.items() if name in lexicon.symbols(letter).scores]
            found = _usual(own, lexicon.numbers[name], lexicon, mark)
            yield from found if len(found) == 1 else ()


def with_fitting_figures(trial: Trial, unnamed: Sequence[Mention], results: Sequence[Candidate], mark: str) -> Trial:
    """An unnamed figure stands for a missing or presumed input, if more results then agree."""
    lexicon, free = trial.lexicon, list(unnamed)
    for _ in range(_MOST_FOUND if results else 0):
        presumed = (name for name, one in trial.inputs.items() if one.doubt is PRESUMED and name in lexicon.words.hints)
        has_misfit = trial.fit(results) < len(results) - 2
        weak = (name for name, one in trial.inputs.items() if has_misfit and _is_weak(one) and one.doubt is not BY_FIT)
        # Another length would excuse a document that overlooks what a short member loses.
        weak = (name for name in weak if name != lexicon.words.per_length)
        names = dict.fromkeys((*presumed, *assess(trial.facts.envelope).missing, *weak))
        options = {
            one: option
            for name in names
            if name in lexicon.numbers and lexicon.is_input(name) and name not in lexicon.words.totals
            for one in _usual(free, lexicon.numbers[name], lexicon, mark)
            if not (option := trial.with_inputs({name: one})).refused
            and option.fit(results) > trial.fit(results) + _margin(trial.inputs.get(name))
            and _is_told(option, name, results)
        }
        if not options:
            break
        best = max(options, key=lambda one: options[one].fit(results))
        trial, free = options[best], [mention for mention in free if mention is not best.mention]
    told = {
        name: replace(one, presumed=False)
        for name, one in trial.inputs.items()
        if one.doubt is BY_FIT and _is_told(trial, name, results) and not _may_be_shorter(trial, one, unnamed, mark)
    }
    return trial.with_inputs(told) if told else trial


def with_hinted_figures(
    trial: Trial, mentions: Sequence[Mention], results: Sequence[Candidate], text: str, mark: str
) -> Trial:
    """An optional input that the text speaks of may have the value of another figure, if more results then agree."""
    lexicon = trial.lexicon
    for name, hints in lexicon.words.hints.items():
        is_optional = name in lexicon.numbers and name not in lexicon.words.presumed
        if is_optional and name not in trial.inputs and pattern(*hints).search(text):
            figures = (replace(one, presumed=False) for one in _usual(mentions, lexicon.numbers[name], lexicon, mark))
            options = [trial, *(trial.with_inputs({name: one}) for one in figures)]
            trial = max(options, key=lambda option: (not option.refused, option.fit(results)))
    return trial


def _may_be_shorter(trial: Trial, one: Candidate, unnamed: Sequence[Mention], mark: str) -> bool:
    """A document that overlooks what a short member loses fits a longer one best."""
    lexicon = trial.lexicon
    if one.name != lexicon.words.per_length or not isinstance(one.value, float):
        return False
    lengths = (other.value for other in _usual(unnamed, lexicon.numbers[one.name], lexicon, mark))
    return any(isinstance(length, float) and length < one.value for length in lengths)


def _margin(known: Candidate | None) -> int:
    """A value that was read gives way only to one that fits much better."""
    return 2 if known and not known.presumed else 0


def _is_weak(one: Candidate) -> bool:
    """It stands elsewhere, or has only a general word for its name."""
    return one.mention is not None and (one.rank < Rank.OWN or (not one.by_symbol and one.score < FIRM + 0.5))


def _is_told(trial: Trial, name: str, results: Sequence[Candidate]) -> bool:
    """With a somewhat greater or smaller value, a result that agrees now would not."""
    one = trial.inputs[name]
    assert isinstance(one.value, float)
    divided = [result for result in results if result.doubt is PER_METRE]
    if name == trial.lexicon.words.per_length and divided and trial.fit(divided) > len(divided) / 2:
        return True
    others = [trial.with_inputs({name: replace(one, value=one.value * factor)}) for factor in (0.6, 1.6)]
    agreeing = [(result, key) for result in results for key in result.names if trial.agrees(result, key)]
    return all(not all(other.agrees(*pair) for pair in agreeing) for other in others)
