"""Splits a document into its positions and what holds for all of them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..layout.columns import is_value
from ..layout.pairs import split_pairs
from ..layout.panels import split_panels
from ..layout.paragraphs import Flow
from ..layout.passage import Passage
from ..layout.tables import find_tables
from ..wording import Wording, pattern
from .headings import NUMBERED, STATES_VALUES, has_values, numbered_headings, other_headings, position_heading, tidy
from .position_tables import id_of, mark_rows, split_columns, with_form_headings
from .references import storeys_in

_PAGE_NUMBER = re.compile(r"\t(?:S\. |Seite )?\d{1,4}$")


@dataclass(slots=True, eq=False)
class Segment:
    id: str
    title: str
    passages: list[Passage] = field(default_factory=list)
    common: Sequence[Passage] = ()
    """Where one member is verified under several standards: what is said before the first of them."""
    chapter: Sequence[Passage] = ()
    """The heading above it that it shares with others, and the text below that."""


@dataclass(frozen=True)
class Outline:
    passages: Sequence[Passage]
    general: Sequence[Passage]
    """What belongs to no position."""
    groups: Sequence[Sequence[Segment]]
    """Each position with its parts."""

    @cached_property
    def segments(self) -> list[Segment]:
        return [segment for parts in self.groups for segment in parts]


def outline_of(flow: Flow, wording: Wording) -> Outline:
    language = wording.language
    passages = list(split_panels(_with_running_positions(flow, wording)))
    passages = split_pairs(split_columns(passages, language))
    find_tables(passages, language)
    mark_rows(passages, language, cases=not any(p.owner or id_of(p.text, language) for p in passages))
    named = _by_headings(passages, wording, numbered=True)
    if not any(has_values(segment.passages) for segment in named):
        named = _by_headings(passages, wording, numbered=False)
        if sum(has_values(segment.passages) for segment in named) < 2:
            title = passages[0].text if passages[0].heading or len(passages[0].text) < 160 else ""
            single = next(
                (one for one in named if has_values(one.passages) and one.passages[0] is not passages[0]), None
            )
            named = [Segment("", tidy(f"{title}: {single.title}" if single else title), list(passages))]
    is_general = pattern(rf"\W*(?:{'|'.join(language.general)})").match
    kept = [one for one in named if not (is_general(one.title) and one.id) and (one.id or has_values(one.passages))]
    parents = {one.id.rpartition(".")[0] for one in kept}
    kept = [one for one in kept if not one.id or one.id not in parents or len(one.passages) > 1]
    groups = [list(_by_standard(segment, wording)) for segment in kept]
    _make_ids_unique([part for parts in groups for part in parts])
    owned = {passage for segment in kept for passage in segment.passages}
    return Outline(passages, [passage for passage in passages if passage not in owned], groups)


def _with_running_positions(flow: Flow, wording: Wording) -> list[Passage]:
    """A position that only the title blocks name starts at the top of its first page."""
    language = wording.language
    known = {id_of(passage.text, language) for passage in flow.passages}
    passages = with_form_headings(flow.passages, flow.furniture, language)
    for line in flow.furniture:
        for at, cell in enumerate(line.cells):
            rest = line.of_cells(line.cells[at : at + 2 + (not id_of(cell.text, language))])
            first = next((index for index, one in enumerate(passages) if one.line.page == line.line.page), None)
            if (id := id_of(rest.text, language)) and id not in known and first is not None:
                rest.heading = True
                known.add(id)
                passages.insert(first, rest)
    return passages


def _by_headings(passages: Sequence[Passage], wording: Wording, *, numbered: bool) -> list[Segment]:
    segments: dict[str | int, Segment] = {}
    headings = (numbered_headings if numbered else other_headings)(passages, wording)
    # A row of figures may start with the id of the position that they come from.
    rows = [bool(one.headers) and _has_figures(one) for one in passages]
    headings = [None if is_row else found for found, is_row in zip(headings, rows, strict=True)]
    last = {found[0]: index for index, found in enumerate(headings) if found}
    last |= {passage.owner: len(passages) for passage in passages}
    current: Segment | None = None
    chapter: list[Passage] = []
    before_page = None
    for index, (passage, found) in enumerate(zip(passages, headings, strict=True)):
        if passage.owner:
            parent = segments.get(passage.owner.rpartition("/")[0])
            above = parent.passages if parent else chapter
            segments.setdefault(passage.owner, Segment(passage.owner, "", chapter=above)).passages.append(passage)
            current = None
            continue
        is_label = found and not found[1] and found[0] in segments and before_page == passage.line.page
        before_page = passage.line.page
        if (
            found
            and not (is_label and passage.line.page and current)
            and not (last[found[0]] > index and _PAGE_NUMBER.search(passage.text))
        ):
            key = found[0] or index
            earlier = segments.get(key)
            if earlier and earlier is not current and has_values(earlier.passages) and found[1] != earlier.title:
                key = index if _continues_with_values(passages[index + 1 :], headings[index + 1 :]) else key
            elif earlier and not has_values(earlier.passages):
                # A position may be listed before it is calculated.
                del segments[key]
            current = segments.setdefault(key, Segment(*found, chapter=chapter))
        elif _starts_chapter(passage, current, passages[index + 1 : index + 2], wording):
            current, chapter = None, []
        (current.passages if current else chapter).append(passage)
    parents = {str(key).rpartition("/")[0] for key, segment in segments.items() if segment.passages[0].owner}
    found_segments = [segment for key, segment in segments.items() if key not in parents]
    for segment in found_segments:
        segment.title = _title(segment, wording)
    return found_segments


def _has_figures(row: Passage) -> bool:
    values = [cell.text for cell in row.cells[1:] if is_value(cell.text)]
    return len(values) > 1 or any("kN" in text for text in values)


def _continues_with_values(passages: Sequence[Passage], headings: Sequence[object]) -> bool:
    end = next((index for index, found in enumerate(headings) if found), len(headings))
    return end > 2 and has_values(passages[:end])


def _starts_chapter(passage: Passage, current: Segment | None, following: Sequence[Passage], wording: Wording) -> bool:
    number = NUMBERED.match(passage.text)
    if not (passage.heading or (passage.alone and number)) or STATES_VALUES.search(passage.text) or passage.is_header:
        return False
    if not any(map(str.isalpha, passage.text)):
        return False
    if current is None:
        return bool(number) or len(passage.cells) == 1
    own = NUMBERED.match(current.passages[0].text)
    if number and own:
        return not number[1].startswith(f"{own[1]}.")
    if number and number[1].startswith(f"{current.id}."):
        return False
    is_numbered_within = any(
        NUMBERED.match(other.text) and (other.heading or other.alone) for other in current.passages[1:]
    )
    is_result = pattern(*wording.language.passed, *wording.language.failed).search(passage.text)
    leads_position = not is_result and any(position_heading(other, wording) or other.owner for other in following)
    starts_late = number is not None and number[1] != "1" and not is_numbered_within
    return (leads_position and ":" not in passage.text) or (starts_late and "." not in number[1] if number else False)


def _title(segment: Segment, wording: Wording) -> str:
    """A row or column may name its member and its storey in any cell, or leave that to its chapter."""
    members = pattern(*(form for words in wording.members.values() for form in words.title))
    others = pattern(*wording.language.other_members)

    def names_member(text: str) -> bool:
        return bool(members.search(text) or others.search(text))

    if names_member(segment.title) or (len(segment.title) > 5 and not segment.passages[0].owner):
        return segment.title
    first = segment.passages[:4] if len(segment.passages[0].cells) < 5 else segment.passages[:1]
    lone = [cell.text for passage in first for cell in passage.cells[-1:] if len(passage.cells) < 3]
    cells = lone or [cell.text for passage in first for cell in passage.cells]
    texts = [text for text in cells if not is_value(text) and not id_of(text, wording.language) and len(text) < 90]
    texts = [text.partition(",")[0] if "=" in text else text for text in texts if text != segment.id]
    named = [text for text in texts if names_member(text) and text.lower() not in ("wand", "wall")][:1]
    heading = [NUMBERED.sub("", one.text, 1) for one in segment.chapter[:1] if one.heading or one.alone]
    storey = [text for text in texts if storeys_in(text, wording.language) and text not in named and len(text) < 20]
    parts = named or [text for text in heading if names_member(text)] or [segment.title or "".join(texts[:1])]
    return tidy(", ".join(dict.fromkeys((*parts, *storey[:1]))))


def _by_standard(segment: Segment, wording: Wording) -> Iterator[Segment]:
    starts: list[tuple[int, frozenset[str]]] = []
    for index, passage in enumerate(segment.passages):
        if passage.heading or (passage.alone and pattern(*wording.language.verification).search(passage.text)):
            cues = (
                cue.pattern for cue in wording.methods if cue.standard and pattern(cue.pattern).search(passage.text)
            )
            if named := frozenset(cues):
                starts.append((index, named))
    ends = [index for index, _ in starts[1:]] + [len(segment.passages)]
    kept: list[tuple[int, frozenset[str]]] = []
    for (index, named), end in zip(starts, ends, strict=False):
        if (
            index
            and has_values(segment.passages[index:end])
            and not (kept and named & kept[-1][1] in (named, kept[-1][1]))
        ):
            kept.append((index, named))
    if len(kept) < 2:
        yield segment
        return
    common = segment.passages[: kept[0][0]]
    ends = [index for index, _ in kept[1:]] + [len(segment.passages)]
    for number, ((start, _), end) in enumerate(zip(kept, ends, strict=True), 1):
        own = segment.passages[start:end]
        title = ": ".join(filter(None, (segment.title, tidy(own[0].text))))
        yield replace(segment, id=segment.id and f"{segment.id}/{number}", title=title, passages=own, common=common)


def _make_ids_unique(segments: Sequence[Segment]) -> None:
    seen: Counter[str] = Counter()
    for number, segment in enumerate(segments, 1):
        segment.id = segment.id or str(number)
        seen[segment.id] += 1
        if seen[segment.id] > 1:
            segment.id += f" ({seen[segment.id]})"
