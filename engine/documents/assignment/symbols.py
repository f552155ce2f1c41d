"""What a printed symbol stands for: `nRd,1`, `zul. σ`, `Phi2`, `N_Ed,Wandkopf`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ...model.vocabulary import Variable
from ...readers.names import loose, squeezed
from ..wording import Language, MemberWords, pattern

SPECIFIC = 3.0
GENERIC = 2.0
"""The evidence of a single letter."""
_OTHER_CASE = 0.3
_SHORTENED = 0.2
_LONGEST = 40

_Key = tuple[str, frozenset[str]]


class Symbol(NamedTuple):
    scores: Mapping[str, float]
    """By variable, without its section."""
    sections: tuple[str, ...] = ()
    certain: bool = False
    """The subscript names the sections in words or by their letters, and not by a number."""
    is_limit: bool = False
    """It is marked as a greatest or least value, which no variable is."""


class Symbols:
    def __init__(self, variables: Mapping[str, Variable], words: MemberWords, language: Language) -> None:
        self.words, self.language = words, language
        qualifiers = "|".join(language.qualifiers)
        self._qualifier = re.compile(rf"^({qualifiers})(?:[. ]+|(?=[A-ZΑ-ω]))|[_,. ]?({qualifiers})\.?(?=$|,)")
        self._exact: dict[_Key, dict[str, float]] = {}
        self._any_case: dict[_Key, dict[str, float]] = {}
        self._known: dict[str, Symbol] = {}
        for variable in variables.values():
            own = (variable.base, variable.symbol, *(alias for alias in variable.aliases if _is_symbol(alias)))
            # The rows of a list are numbered: P1, P2.
            numbered = (f"{variable.symbol}{row}" for row in range(1, 10) if "." in variable.base)
            for spelling in (*own, *numbered, *words.symbols.get(variable.base, ())):
                core, marks = self._key(spelling)
                score = GENERIC if len(core) == 1 and not marks else SPECIFIC
                score -= 0.5 * variable.internal + 0.1 * (spelling not in own)
                for index, key in ((self._exact, squeezed(core)), (self._any_case, loose(core))):
                    scores = index.setdefault((key, marks), {})
                    scores[variable.base] = max(score, scores.get(variable.base, 0))

    def _key(self, symbol: str) -> _Key:
        found = {match[1] or match[2] for match in self._qualifier.finditer(symbol)}
        core = self._qualifier.sub("", symbol).strip("_,. ")
        marks = frozenset(word for word in found if not pattern(*self.language.actual).fullmatch(word))
        # `vorh g` is not `g`, though `vorh σ` is `σ`.
        return core, marks or frozenset(found if len(core) == 1 and core.isascii() else ())

    def __call__(self, text: str) -> Symbol:
        if text not in self._known:
            self._known[text] = self._look_up(text.strip(" \t=:"))
        return self._known[text]

    def _look_up(self, text: str) -> Symbol:
        # The sign of a sum is no capital σ.
        if not 0 < len(text) <= _LONGEST or (
            text.startswith("Σ") and not self._exact.get((squeezed(text), frozenset()))
        ):
            return Symbol({})
        core, marks = self._key(text)
        is_limit = any(not pattern(*self.language.actual).fullmatch(mark) for mark in marks)
        whole: dict[str, float] = {}
        for rest, sections, certain in self._without_section(core):
            for key in (marks, *(() if is_limit else (frozenset[str](),))):
                penalty = _SHORTENED * bool(sections)
                other_case = penalty + (_OTHER_CASE if len(squeezed(rest)) > 1 else 1.0)
                scores = {name: s - other_case for name, s in self._any_case.get((loose(rest), key), {}).items()}
                scores |= {name: s - penalty for name, s in self._exact.get((squeezed(rest), key), {}).items()}
                if scores and not sections and re.search(",[A-Z]$", core):
                    # `M_Ed,F` may be at the foot or in the span.
                    whole = scores
                elif scores:
                    return Symbol({**whole, **scores}, sections, certain)
        return Symbol(whole, is_limit=is_limit and not whole)

    def _without_section(self, core: str) -> Iterator[tuple[str, tuple[str, ...], bool]]:
        yield core, (), False
        for cut in reversed(range(1, len(core))):
            rest, ending = core[:cut].rstrip("_,. "), core[cut:]
            parted = len(rest) < cut or ending[0].isupper() or len(squeezed(rest)) > 2 or not rest.isascii()
            if rest and ending[0].isalnum() and parted and (sections := self.sections_of(ending)):
                yield rest, sections, not (ending.isdigit() or ending == "i")

    def sections_of(self, word: str) -> tuple[str, ...]:
        """Of a subscript or a whole cell; `o/u` names two."""
        parts = [
            self.words.subscripts.get(part)
            or tuple(name for name, forms in self.words.sections.items() if pattern(*forms).fullmatch(part))
            for part in re.split("[/,]", word)
        ]
        named = tuple(dict.fromkeys(name for part in parts for name in part)) if all(parts) else ()
        return parts[-1] if named and word[0].isdigit() else named


def _is_symbol(alias: str) -> bool:
    return len(alias) < 4 or not re.search(r"[a-zäöü]{4}", alias) or alias in ("beta", "lambda", "alpha")
