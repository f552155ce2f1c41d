"""What a wall takes from the position of the slab that it carries, and whether that slab is the topmost."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...quantities.units import read_unit
from ..mentions.mention import Mention
from ..mentions.outline import Segment
from ..mentions.references import storeys_in
from ..mentions.units import without_unit
from ..wording import FromSlab, pattern
from .candidates import FIRM, FROM_ELSEWHERE, IMPLIED, Candidate, Rank, candidate_for, text_for
from .gathering import model_of, text_of
from .lexicon import Lexicon
from .load import PERMANENT, Load
from .load_path import supports_in
from .phrases import read_phrases
from .preliminaries import Facets
from .surroundings import Surroundings


def slab_of(segment: Segment, facets: Facets, lexicon: Lexicon, around: Surroundings) -> tuple[list[Segment], bool]:
    """The slabs that may rest on it, and whether it names them."""
    model = model_of(segment, lexicon.language, around)
    named: list[Segment] = []
    for text in (facets.text, text_of(model.passages) if model else ""):
        ids = around.references.ids_in(text)
        named = named or [slab for id in ids for slab in around.slabs if slab.id == id]
    options = named or list(around.slabs)
    storeys = {slab: set(storeys_in(slab.title, lexicon.language)) for slab in options}
    roof = pattern(*lexicon.words.from_slab.roof if lexicon.words.from_slab else ())
    over_it = [slab for slab in options if storeys[slab] & facets.storeys]
    floors = [slab for slab in options if not (storeys[slab] and facets.storeys) and not roof.search(slab.title)]
    return over_it or floors or options, bool(named)


def from_slab(
    segment: Segment, facets: Facets, chosen: Mapping[str, Candidate], lexicon: Lexicon, around: Surroundings
) -> Iterator[Candidate]:
    names = lexicon.words.from_slab
    if names is None:
        return
    slabs, is_named = slab_of(segment, facets, lexicon, around)
    if names.span in chosen and len(slabs) > 1:
        # The wall's own span tells which of them it carries.
        span = chosen[names.span].value
        slabs = [
            slab
            for slab in slabs
            if any(one.value == span for passage in slab.passages for one in around.statements[passage].mentions)
        ] or slabs
    is_roof, ids = pattern(*names.roof).search, around.references.ids_in(facets.text)
    has_floor = any(slab.id in ids and not is_roof(slab.title) for slab in around.slabs)
    for slab in slabs:
        mentions = [
            one for passage in slab.passages for one in around.statements[passage].mentions if not one.substituted
        ]
        gives_loads = not (has_floor and is_roof(slab.title))
        found = [
            *_spans(mentions, slab, facets, chosen, names, lexicon, around),
            *(_imposed(mentions, names, lexicon, around) if gives_loads else ()),
            *_of(mentions, names.thickness, lexicon.language.slabs.thickness, lexicon, around.mark)[:1],
        ]
        for name in names.permanent if gives_loads else ():
            loads = _of(mentions, name, lexicon.language.slabs.permanent, lexicon, around.mark)
            # The greatest is the sum of the others.
            found += sorted(loads, key=lambda one: one.value)[-1:]
        yield from _support(slab, segment, facets, names, lexicon, around)
        found += [one for one in read_phrases(slab.passages, lexicon) if one.name in lexicon.words.hints]
        for one in (*found, *_material(slab, names, lexicon)):
            is_snow = bool(one.mention and any(symbol.startswith("s") for symbol in one.mention.symbols))
            rank = (
                Rank.SLAB
                if (is_named and not is_snow and one.score >= FIRM) or one.name != names.imposed
                else Rank.LOOSE
            )
            yield replace(one, rank=rank, doubt=FROM_ELSEWHERE)


def _stated_supports(
    slab: Segment, facets: Facets, lexicon: Lexicon, around: Surroundings
) -> tuple[list[str], list[str]]:
    """Those that the position names beside the slab, and all that the slab has."""
    source = around.source(slab.id)
    order = source.supports if source else []
    found = (one for one in around.references.within(facets.text) if one.id == slab.id)
    near = (facets.text[max(one.start - 45, 0) : one.end + 16] for one in found)
    return [name for text in near for name in supports_in(text, lexicon.language) if name in order], order


def _support(
    slab: Segment, segment: Segment, facets: Facets, names: FromSlab, lexicon: Lexicon, around: Surroundings
) -> Iterator[Candidate]:
    stated, order = _stated_supports(slab, facets, lexicon, around)
    if len(set(stated)) == 1 and names.support in lexicon.variables:
        text, heading = names.supports[stated[0] in order[1:-1]], segment.passages[0]
        yield Candidate((names.support,), text, text, heading, 0, len(heading.text), Rank.IMPLIED, doubt=IMPLIED)


def _material(slab: Segment, names: FromSlab, lexicon: Lexicon) -> Iterator[Candidate]:
    for text, forms in names.materials.items() if names.material in lexicon.variables else ():
        for passage in slab.passages:
            if match := pattern(*forms).search(passage.text):
                yield Candidate((names.material,), text, text, passage, *match.span())
                return


def _named(mention: Mention, forms: Sequence[str]) -> bool:
    if mention.part[1] > 1 and mention.symbols and mention.header:
        return bool(pattern(*forms).search(mention.symbols[0]))
    texts = (*mention.symbols, *map(without_unit, mention.header)) or (mention.label[-50:],)
    in_series = (
        mention.previous and mention.previous.unit == mention.unit and len(mention.lead) < 8 and not mention.symbols
    )
    trailing = re.match(r" ([A-ZÄÖÜ][a-zäöüß]{4,}|dick|stark)\b(?! ?[:=\d]| von)", mention.after)
    texts = (*texts, trailing[1]) if trailing else texts
    return any(map(pattern(*forms).search, (*texts, mention.label[-40:] if not mention.header else ""))) or bool(
        in_series and mention.previous and _named(mention.previous, forms)
    )


def _of(mentions: Sequence[Mention], name: str, forms: Sequence[str], lexicon: Lexicon, mark: str) -> list[Candidate]:
    variable = lexicon.variables.get(name)
    fitting = (m for m in mentions if variable and m.unit and read_unit(m.unit).measures_like(read_unit(variable.unit)))
    found = [
        candidate_for(m, (variable,), m.unit, mark) for m in fitting if variable and _named(m, forms) and not m.relation
    ]
    return [
        one
        for one in found
        if variable and isinstance(one.value, float) and one.value in (variable.usual or variable.range)
    ]


def _imposed(mentions: Sequence[Mention], names: FromSlab, lexicon: Lexicon, around: Surroundings) -> list[Candidate]:
    """The greatest is the sum of the others."""
    characteristic = [one for one in mentions if not re.search(r"d\b", " ".join((*one.symbols, *one.header)))]
    found = _of(characteristic, names.imposed, lexicon.language.slabs.imposed, lexicon, around.mark)
    # Of two loads per area without names, the second is the variable one.
    seconds = [one for one in characteristic if one.previous and not one.symbols and _is_second(one, one.previous)]
    found = found or [replace(one, score=1.0) for one in _of(seconds, names.imposed, ("",), lexicon, around.mark)]
    has_p = [one for one in found if one.mention and "p" in one.mention.symbols]
    return sorted(has_p or found, key=lambda one: one.value)[-1:]


def _is_second(mention: Mention, first: Mention) -> bool:
    return mention.part == (1, 2) or not (first.token.unit or mention.lead.strip() or mention.header)


def _spans(
    mentions: Sequence[Mention],
    slab: Segment,
    facets: Facets,
    chosen: Mapping[str, Candidate],
    names: FromSlab,
    lexicon: Lexicon,
    around: Surroundings,
) -> list[Candidate]:
    """Those beside its support."""
    spans = _of(mentions, names.span, lexicon.language.slabs.span, lexicon, around.mark)
    unnamed = [one for one in mentions if one.unit == "m" and not one.symbols and one.value > 2 and len(one.label) < 6]
    spans = spans or _of(unnamed, names.span, ("",), lexicon, around.mark)
    (stated, order), support = _stated_supports(slab, facets, lexicon, around), chosen.get(names.support)
    if stated and len(order) == len(spans) + 1:
        at = order.index(stated[0])
        is_inner = 0 < at < len(spans)
        if not support or is_inner == (support.value != names.supports[0]):
            return spans[max(at - 1, 0) : at + 1]
    if support and support.value == names.supports[0] and len({one.value for one in spans}) > 1:
        ends = [spans[0], spans[-1]]
        hinted = [one for one in ends if names.span in chosen and one.agrees_with(chosen[names.span])]
        return hinted[:1] or [max(ends, key=lambda one: one.value)]
    others = [second for first, second in lexicon.words.ranked if first == names.span and second in lexicon.variables]
    if support and support.value == names.supports[1] and len({one.value for one in spans}) == 1:
        # All its spans are alike.
        return [spans[0], *(spans[0].named(name) for name in others)]
    return spans


def top_storey(
    segment: Segment, facets: Facets, loads: Sequence[Load], lexicon: Lexicon, around: Surroundings
) -> Candidate | None:
    """Where the document does not say it in so many words."""
    names, words = lexicon.words.from_slab, lexicon.language.loads
    if names is None or names.top not in lexicon.variables:
        return None

    def inferred(value: bool, load: Load | None = None) -> Candidate:
        passage = load.mention.passage if load else segment.passages[0]
        return Candidate(
            (names.top,), value, text_for(value), passage, 0, len(passage.text), Rank.IMPLIED, doubt=IMPLIED
        )

    order = list(lexicon.language.storeys)
    slabs, is_named = slab_of(segment, facets, lexicon, around)
    of_slab = storeys_in(slabs[0].title, lexicon.language) if is_named and len(slabs) == 1 else []
    own = max((order.index(storey) for storey in facets.storeys or of_slab * (len(of_slab) == 1)), default=None)
    listed = [load for load in loads if load.is_part and load.action == PERMANENT]
    if (
        len(carried := [load for load in listed if pattern(*words.slabs).search(load.label)]) > 1
        and any(pattern(*words.walls).search(load.label) for load in listed)
        and len({bool(pattern(*names.roof).search(load.label)) for load in carried}) > 1
    ):
        # A floor as well as the roof.
        return inferred(False, carried[0])
    for load in loads:
        sources = [around.source(id) for id in around.references.ids_in(load.label) if id != segment.id]
        higher = [
            s
            for s in storeys_in(load.label, lexicon.language)
            if s not in facets.storeys and (own is None or order.index(s) > own)
        ]
        is_upper_wall = (
            own is None and any(order.index(s) > 1 for s in higher) and pattern(*words.walls).search(load.label)
        )
        is_above = (
            (higher and own is not None) or is_upper_wall or pattern(*words.above).search(load.label) or len(higher) > 1
        )
        if (load.is_part and is_above and pattern(*words.walls, *words.slabs).search(load.label)) or any(
            s and s.is_wall for s in sources
        ):
            return inferred(False, load)
    roof = pattern(*names.roof)
    only_roof = is_named and all(roof.search(slab.title) and " und " not in slab.title for slab in slabs)
    is_last = own is not None and order[own] == around.storeys[-1] and own > 1
    if (
        only_roof
        or roof.search(segment.title)
        or (roof.search(facets.text) and (is_last or own is None) and not is_named)
    ):
        return inferred(True)
    is_lower = own is not None and (
        order[own] != around.storeys[-1]
        or (own < 2 and pattern(*lexicon.language.several_storeys).search(around.general_text))
    )
    if is_lower or (own is None and re.search("Geschossdecke", facets.text)):
        return inferred(False)
    return inferred(True) if is_last else None
