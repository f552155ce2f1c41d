"""Collects all that a document may say about one position, from the position itself and from elsewhere."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..layout.passage import Passage
from ..mentions.outline import Segment
from ..mentions.references import kinds_in, storeys_in
from ..wording import Language, pattern
from .candidates import FROM_ELSEWHERE, Candidate, Rank
from .figures import FigureReader
from .lexicon import Lexicon
from .phrases import read_phrases
from .preliminaries import Facets
from .surroundings import Surroundings

_AS_THERE = re.compile(r"\bwie (?:dort|vor|zuvor|oben)\b|\bw\. ?v\.")


def text_of(passages: Sequence[Passage]) -> str:
    return "\n".join(passage.text for passage in passages)


def sentences_of(text: str) -> list[str]:
    return re.split(r"\n|(?<=[a-zäöü)]{3})\. ", text)


def candidates_in(
    passages: Sequence[Passage], reader: FigureReader, around: Surroundings, *, titled: bool = False
) -> list[Candidate]:
    worded = read_phrases(passages, reader.lexicon, titled=titled)
    spans = {(one.passage, at) for one in worded if one.whole for at in range(one.start, one.end)}
    return worded + [one for one in reader.read(passages, around.statements) if (one.passage, one.start) not in spans]


def model_of(segment: Segment, language: Language, around: Surroundings) -> Segment | None:
    """The position that this one is said to be like."""
    text, like = text_of(segment.passages), pattern(rf"(?:{'|'.join(language.like)}) *(?:Pos\w*\.? ?)?$")
    named = [found for found in around.references.within(text) if found.id != segment.id]
    alike = [one for one in named if like.search(text[max(one.start - 40, 0) : one.start])]
    alike = [one for one in alike if around.segment(one.id) not in around.foreign]
    of_material = pattern(*language.material_words).search
    if alike:
        first = next((one for one in alike if of_material(text[: one.start].rpartition("\n")[2][-30:])), alike[0])
        return around.segment(first.id)
    if there := _AS_THERE.search(text[:400]):
        earlier = [found for found in named if 0 < there.start() - found.end < 30]
        return around.segment(earlier[-1].id) if earlier else around.before(segment) if "wie" in there[0] else None
    return None


def inherited(segment: Segment, lexicon: Lexicon, around: Surroundings) -> Iterator[Candidate]:
    """From the positions that it is like, from its chapter, and from its other standards."""
    seen, model = {segment}, model_of(segment, lexicon.language, around)
    known: set[str] = set()
    while model and model not in seen:
        seen.add(model)
        found = candidates_in(model.passages, FigureReader(lexicon, around.mark), around, titled=True)
        stated = [one for one in found if one.rank >= Rank.OWN and one.name not in known]
        known.update(one.name for one in stated)
        yield from (_from_elsewhere(one, Rank.LIKE) for one in stated)
        model = model_of(model, lexicon.language, around)
    if is_of_members(segment.chapter, lexicon):
        found = candidates_in(segment.chapter, FigureReader(lexicon, around.mark), around, titled=True)
        yield from (_from_elsewhere(one, Rank.CHAPTER) for one in found if one.rank >= Rank.OWN)
    yield from (
        _from_elsewhere(one, Rank.LIKE) for one in around.inputs_elsewhere(segment) if one.name in lexicon.variables
    )


def is_of_members(chapter: Sequence[Passage], lexicon: Lexicon) -> bool:
    """Its heading names a kind of wall or a position, so that it does not hold for the whole building."""
    heading = chapter[0].text if chapter and len(chapter[0].text) < 90 else ""
    return bool(kinds_in(heading, lexicon.language) or pattern(*lexicon.language.position).match(heading))


def _from_elsewhere(one: Candidate, rank: Rank) -> Candidate:
    return replace(one, rank=rank, doubt=one.doubt or FROM_ELSEWHERE)


def facets_of(segment: Segment, lexicon: Lexicon, around: Surroundings, choices: Sequence[str]) -> Facets:
    """`choices` are the values of its inputs, some of which name a kind."""
    language, model = lexicon.language, model_of(segment, lexicon.language, around)
    kinds = kinds_in(f"{segment.title} {segment.id}", language) | {*choices} & {*language.kinds}
    if lexicon.words.kind:
        kinds = {lexicon.words.kind}
    elif not kinds - {"pier"}:
        kinds |= kinds_in(text_of(segment.passages[:3]), language) - {"basement"}
    texts = (segment.title, segment.id, model.title if model else "", text_of(segment.chapter[:1]))
    opening = storeys_in(text_of(segment.passages[1:2])[:160], language)
    storeys = next(filter(None, (storeys_in(text, language) for text in texts)), opening if len(opening) == 1 else [])
    storeys = storeys or (list(language.storeys)[:1] if "basement" in kinds else [])
    # A column may refer to a list of materials by number.
    numbered = (
        f"{header[0]} {cell.text}"
        for row in segment.passages
        for cell, header in zip(row.cells, row.headers, strict=False)
        if header and cell.text.isdigit()
    )
    text = "\n".join((text_of(segment.passages), *numbered))
    return Facets(segment.id, segment.title, text, frozenset(kinds), frozenset(storeys))
