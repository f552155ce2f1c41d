"""Picks, from what the preliminary remarks say of all walls, what they say of this one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ..mentions.mention import Mention
from ..mentions.references import References, kinds_in, storeys_in
from ..wording import Language, pattern
from .candidates import FROM_ELSEWHERE, Candidate, Rank
from .lexicon import Lexicon
from .symbols import SPECIFIC

_SPECIAL = ("basement", "pier", "infill", "party")
"""Kinds that a position has only if its title says so."""
_CODE = re.compile(
    r"(?:(?:[A-Z]{1,4}|Mat\.?)[ -]?\d{1,2}|[A-Z]{1,3}-[A-Z]"
    r"|(?:\w+ (?=Typ))?(?:Typ|Material|Mauerwerk|Wandtyp|Aufbau) [A-Z\d]{1,3}(?:-[A-Z\d]{1,2})?)"
    r"(?![\w.,-])|(?![EKODU]G$)[A-Z]{2,3}$"
)
_SAYS_FOR_WHAT = re.compile(r"[ \t]*(?:\(|für |bei |im |in de[nmr] |an de[nmr] |auf die |innen\b|außen\b)[^,;]*")
_CLAUSE_END = re.compile(r"[.;] (?=[A-ZÄÖÜ]\w\w)|; ")
_EXCLUDED = -9.0


@dataclass(frozen=True, slots=True)
class Facets:
    """What tells a position from the others."""

    id: str
    title: str
    text: str
    kinds: frozenset[str]
    storeys: frozenset[str]


class Preliminaries:
    def __init__(
        self, candidates: Sequence[Candidate], mentions: Sequence[Mention], lexicon: Lexicon, references: References
    ) -> None:
        self.lexicon = lexicon
        named = {one.mention for one in candidates if one.rank > Rank.LOOSE}
        self.unnamed = [mention for mention in mentions if mention not in named and not mention.substituted]
        by_symbol = {one.mention for one in candidates if one.by_symbol and one.score >= SPECIFIC}
        self.stated = [mention for mention in mentions if mention not in by_symbol and not mention.substituted]
        """Those that no symbol of their own names."""
        stated = (one for one in candidates if one.rank >= Rank.LOOSE and not self._is_of_building(one))
        self.candidates = sorted(stated, key=lambda one: (one.passage.content.origins[0].line, one.start))
        self._scopes = {one: _Scope(one, lexicon.language, references) for one in self.candidates}
        self._codes = {scope.code for scope in self._scopes.values() if scope.code}

    def chosen(self, facets: Facets, own: Mapping[str, Candidate]) -> Iterator[Candidate]:
        """For each variable, those that fit best. Size and material come first, since they select the rest."""
        known, keys = dict(own), self.lexicon.words.keys
        groups: dict[tuple[str, ...], list[Candidate]] = {(key,): [] for key in keys}
        for one in self.candidates:
            groups.setdefault(one.names, []).append(one)
        for names, group in groups.items():
            fits = {one: self._fit(one, facets, known) + min(one.score, 2.5) / 5 for one in group}
            top = max(fits.values(), default=_EXCLUDED)
            for one in (one for one in group if fits[one] > max(top - 0.2, _EXCLUDED / 2)):
                known.setdefault(names[0], one)
                rank = Rank.GENERAL if one.rank > Rank.LOOSE else Rank.IMPLIED
                yield replace(one, rank=rank, doubt=one.doubt or FROM_ELSEWHERE)

    def _fit(self, one: Candidate, facets: Facets, known: Mapping[str, Candidate]) -> float:
        scope = self._scopes[one]
        if one.name in self.lexicon.words.shared:
            return 0.0
        if scope.ids:
            return 5.0 if facets.id in scope.ids else _EXCLUDED
        fit = 0.0
        named = {code for code in self._codes if _names_code(facets.text, code)}
        if scope.code and named:
            return 4.0 if scope.code in named else _EXCLUDED
        if shared := scope.kinds & facets.kinds:
            fit += 1 + any(kind in _SPECIAL for kind in shared)
        elif scope.kinds and (
            scope.kinds <= set(_SPECIAL) or facets.kinds - set(_SPECIAL) or "basement" in facets.kinds
        ):
            fit += _EXCLUDED
        if scope.storeys and facets.storeys:
            fit += (
                1.2 if scope.storeys & facets.storeys else _EXCLUDED if one.name in self.lexicon.words.generic else -3
            )
        fit += 1.5 * any(noun in facets.title.lower() for noun in scope.nouns)
        for key in self.lexicon.words.keys:
            if key in known and (companion := self._companion(one, key)):
                fit += 2 if companion.agrees_with(known[key]) else -3 if scope.kinds & facets.kinds else _EXCLUDED
        return fit

    def _is_of_building(self, one: Candidate) -> bool:
        """`Es ist 9,10 m hoch` has the unit, the size and the word of a figure that is looked for as a last resort."""
        lexicon, mention = self.lexicon, one.mention
        if not (mention and one.name in lexicon.words.generic and (word := re.match(r" [a-z]+\b", mention.after))):
            return False
        return any(
            pattern(*resort.near).search(word[0]) and mention.value >= resort.between[0]
            for name, resort in lexicon.words.last_resort.items()
            if name in lexicon.numbers and lexicon.numbers[name].unit == one.unit
        )

    def _companion(self, one: Candidate, key: str) -> Candidate | None:
        """The size or material that it is stated for: in its sentence, its row or its column."""
        is_key, header = (
            key in one.names or bool(one.whole and key != self.lexicon.words.keys[0]),
            one.passage.header_at(one.start),
        )
        if is_key or (one.mention is None and one.name not in self.lexicon.words.keys and not one.whole):
            return None
        others = [other for other in self.candidates if other.name == key and other.rank > Rank.LOOSE]
        in_column = [
            o
            for o in others
            if header and o.passage.table == one.passage.table and o.passage.header_at(o.start) == header
        ]
        start, end = self._scopes[one].sentence
        beside = [o for o in others if o.passage is one.passage and start <= o.start < end]
        before = [other for other in beside if other.start < one.start]
        after_first = bool(beside) and not any(other.start < o.start for other in beside[:1] for o in self._alike(one))
        found = in_column or ([o for o in beside if o.start > one.start][:1] if after_first else before[-1:])
        return found[0] if len(found) == 1 else None

    def _alike(self, one: Candidate) -> list[Candidate]:
        """The first of its kind in its passage."""
        return [other for other in self.candidates if other.passage is one.passage and other.names == one.names][:1]


def _names_code(text: str, code: str) -> bool:
    """`Wandtyp: A` names `Typ A`."""
    kind, _, key = code.rpartition(" ")
    opening = r"(?i:typ|material|mauerwerk|aufbau|mat\.?)[ :\t]+" if len(kind) > 2 and kind.istitle() else r"(?<!\w)"
    return bool(re.search(rf"{opening}{re.escape(key if '(?i' in opening else code)}(?!\w)", text))


class _Scope:
    """The positions, kinds of wall and storeys that the words nearest to a value name."""

    def __init__(self, one: Candidate, language: Language, references: References) -> None:
        passage, text = one.passage, one.passage.text
        ends = [
            match.end()
            for match in _CLAUSE_END.finditer(text)
            if not re.search(r"\b\w{1,4}\.$", text[: match.start() + 1])
            or re.search(r"(?:\d|\d ?[cm]?m|\^2)\.$", text[: match.start() + 1])
        ]
        start = max((end for end in ends if end <= one.start), default=0)
        self.sentence = (start, min((end for end in ends if end > one.start), default=len(text)))
        after = _SAYS_FOR_WHAT.match(one.mention.after if one.mention else text[one.end :])
        key = passage.cells[0].text if len(passage.cells) > 1 else text.partition(": ")[0] if ": " in text[:51] else ""
        lead = one.mention.lead if one.mention else ""
        if one.mention and one.mention.previous and (said := _SAYS_FOR_WHAT.match(lead)):
            lead = lead[len(re.split(r"\)| und ", said[0])[0]) :]
        clauses = re.split(r", (?=\D)", text[start : one.start])
        texts = (
            *(one.mention.symbols if one.mention and one.mention.part[1] > 1 else ()),
            " ".join(passage.header_at(one.start)),
            re.split(r" und (?:von |\d|$)", after[0])[0] if after else "",
            lead,
            *reversed(clauses),
            key if start else "",
            text[one.end : self.sentence[1]] if passage.headers else "",
            passage.margin,
            passage.caption if len(passage.caption) < 40 else "",
        )
        self.ids = next(filter(None, map(references.ids_in, texts)), [])
        self.kinds = next(filter(None, (kinds_in(words, language) for words in texts)), set())
        self.storeys = set(next(filter(None, (storeys_in(words, language) for words in texts)), ()))
        keyed = " ".join((*(text.split()[0] for text in passage.header_at(0)[:1]), key))
        # The types are either the columns of their table or its rows.
        are_columns = sum(bool(_CODE.match(text)) for header in passage.headers for text in header) > 1
        above = passage.header_at(one.start) if are_columns else ()
        codes = (_CODE.match(words) for words in (*above, key, keyed, passage.margin))
        self.code = next((code[0] for code in codes if code and not (one.whole and code[0] in one.whole.text)), "")
        nouns = re.findall(r"[A-ZÄÖÜ][a-zäöüß]{4,}", key if passage.headers else "")
        self.nouns = [noun.lower() for noun in nouns if not kinds_in(noun, language) and not storeys_in(noun, language)]
