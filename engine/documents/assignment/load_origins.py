"""Tells from the words of a load which position and which support it comes from."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from ..mentions.references import References, storeys_in
from ..wording import Language, pattern
from .load import Load
from .load_path import Carried, Source, nouns_in, onto, supports_in

Taken = tuple[list[Load], Source, Carried]
"""Loads of the list, the position that they come from, and what they should be."""


@dataclass(frozen=True, slots=True)
class Bearer:
    """What is known of the position that carries the loads."""

    id: str
    text: str
    storeys: Sequence[str]
    sides: Sequence[str]
    """Which support of a slab it is."""
    lengths: Sequence[float]
    own_weight: float | None
    """In the unit of the loads."""
    slab_count: float | None
    height: float | None
    slabs: Mapping[str, str]
    """The titles of the document's slabs."""
    said_of: Sequence[str]
    """The sentences elsewhere that name it."""


@dataclass(frozen=True, slots=True)
class Origins:
    bearer: Bearer
    source_of: Callable[[str], Source | None]
    references: References
    language: Language

    def sources(self, load: Load) -> list[Source]:
        ids = [id for id in self.references.ids_in(load.label) if id != self.bearer.id]
        ids = ids or self._by_title(load)
        sources = [source for id in ids if (source := self.source_of(id)) and source.reactions]
        # A pier may take the loads that rest on the wall beside it.
        is_beside = pattern(*self.language.loads.at_head).search(load.label)
        is_beside = is_beside or pattern(*self.language.like).match(load.label.removeprefix(self.bearer.id).strip())
        return [source for source in sources if not (source.is_wall and is_beside)]

    def _by_title(self, load: Load) -> list[str]:
        """The slab that a row names by its title alone, as `Decke über EG`."""
        cells = {re.sub(r"^aus |:$", "", cell.text).casefold() for cell in load.mention.passage.cells}
        named = [id for id, title in self.bearer.slabs.items() if title.casefold() in cells]
        return named if len(named) == 1 else []

    def wanted(self, label: str, source: Source) -> list[str]:
        """The supports that the load's own words name, else those that the position's do."""
        near = [
            self.bearer.text[max(found.start - 45, 0) : found.end + 14].rpartition("\n")[2]
            for found in self.references.within(self.bearer.text)
            if found.id == source.id
        ]
        stated = [name for text in near for name in supports_in(text, self.language) if len(name) == 1]
        own = supports_in(label, self.language)
        return [
            onto(self.bearer.id),
            *own,
            *(stated if len(set(stated)) == 1 else ()),
            *(self.bearer.sides if not source.is_wall else ()),
            *nouns_in(label),
        ]

    def names_other(self, load: Load) -> bool:
        words = self.language.loads
        storeys = storeys_in(pattern(*words.own_weight).sub("", load.label), self.language)
        others = [id for id in self.references.ids_in(load.label) if id != self.bearer.id]
        return bool(
            others or pattern(*words.above, *words.slabs).search(load.label) or set(storeys) - {*self.bearer.storeys}
        )
