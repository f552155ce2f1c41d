"""Finds where a text names positions and storeys."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..wording import Language, pattern

_JOINT = re.compile(r" ?(?:,|und|u\.|\+|/|and|sowie) ?")
_RANGE = re.compile(r" ?(?:bis|-|\.\.\.|to) ?")


class Reference(NamedTuple):
    id: str
    start: int
    end: int


class References:
    """An id of letters and digits is known alone; any other needs `Pos.` before it, or before its list."""

    def __init__(self, ids: Sequence[str], language: Language, mark: str) -> None:
        self.ids, self._mark = list(ids), mark
        letters = (id for id in ids if re.fullmatch("[A-Z]{2,3}", id))
        self._initials = {id for id in letters if not (storeys_in(id, language) or kinds_in(id, language))}
        self._by_key = {_key(id): id for id in ids}
        forms = ("[ .-]?".join(map(re.escape, re.findall(r"[^\W\d]+|\d+", id))) or "(?!)" for id in ids)
        plain = (
            form.replace("[ .-]?", "[./-]") if id[0].isdigit() else form for form, id in zip(forms, ids, strict=True)
        )
        self._id = re.compile(
            rf"(?<![\w,])(?:{'|'.join(sorted(plain, key=len, reverse=True)) or '(?!)'})(?!\w|[.,:]\d)"
        )
        self._word = pattern(rf"\b(?:{'|'.join(language.position_word)})[ \t:]*$", r"\[$")
        self._origin = pattern(rf"(?:{'|'.join((*language.origins, *language.other_members))}) \(?$")
        self._other = pattern(rf"\b(?:{'|'.join((*language.captions, *language.clauses))})\w*\.? \(?$|= ?$|\d\.$")

    def within(self, text: str) -> list[Reference]:
        found: list[Reference] = []
        for match in self._id.finditer(text):
            id = self._by_key.get(_key(match[0]))
            between = text[found[-1].end : match.start()] if found else "?"
            is_value = re.match(r" ?(?:[cm]?m\b|kN|x\b|·|[A-Za-z]*[dD]ecken)", text[match.end() :])
            in_list = (_JOINT.fullmatch(between) or _RANGE.fullmatch(between)) and not is_value
            announced = self._word.search(text[max(match.start() - 20, 0) : match.start()])
            # Beside decimal commas, `Decke nach 2.2` is no number.
            before = text[max(match.start() - 24, 0) : match.start()]
            is_named = self._origin.search(before) or (self._mark == "," and not self._other.search(before))
            dotted = "." in match[0] and is_named
            if id and (
                announced
                or id in self._initials
                or (dotted and not is_value)
                or in_list
                or re.match(r"[^\W\d][^\d]*\d", id)
            ):
                if _RANGE.fullmatch(between):
                    inner = self.ids[self.ids.index(found[-1].id) + 1 : self.ids.index(id)]
                    found += [Reference(other, *match.span()) for other in inner]
                found.append(Reference(id, *match.span()))
        return found

    def ids_in(self, text: str) -> list[str]:
        return list(dict.fromkeys(reference.id for reference in self.within(text)))


def _key(id: str) -> str:
    return re.sub(r"(?<=\D)[ .-]|[ .-](?=\D)", "", id)


def storeys_in(text: str, language: Language) -> list[str]:
    """From the bottom up. `EG bis 2. OG` names those between too."""
    names = list(language.storeys)
    found = [name for name, forms in language.storeys.items() if pattern(*forms).search(text)]
    if len(found) == 2 and re.search(r"(?:G|geschoss|\d\.) ?(?:bis|-) ?(?:zum )?(?:\d\.|[OE]G)", text):
        return names[names.index(found[0]) : names.index(found[1]) + 1]
    return found


def kinds_in(text: str, language: Language) -> set[str]:
    return {name for name, forms in language.kinds.items() if pattern(*forms).search(text)}
