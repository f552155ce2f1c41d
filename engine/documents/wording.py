"""The words and patterns of rules/reading, which docs/reading-words.md describes."""

from __future__ import annotations

import re
from functools import cache, lru_cache, partial, reduce
from typing import Annotated, Any

import yaml
from pydantic import AfterValidator, BaseModel, ConfigDict, ValidationError

from ..model.errors import Fault, Place, RuleError
from ..model.text import Text
from ..rulebook.library import Rulebook

VALUE = "{}"
"""Stands for the quantity in a prose pattern."""


@lru_cache(maxsize=8192)
def pattern(*alternatives: str) -> re.Pattern[str]:
    """In any letter case, and with umlauts spelt either way. No alternatives match nothing."""
    text = "|".join(f"(?:{alternative})" for alternative in alternatives) or "(?!)"
    text = text.replace("[aä]", "(?:a|ä)")
    for letter, spelt in (("ä", "ae"), ("ö", "oe"), ("ü", "ue"), ("ß", "ss")):
        text = re.sub(rf"{letter}(?![^\[]*\])", f"(?:{letter}|{spelt})", text)
    return re.compile(text, re.IGNORECASE)


def _valid(text: str) -> str:
    try:
        for part in text.split(VALUE):
            pattern(part)
    except re.error as error:
        raise ValueError(str(error)) from None
    return text


Regex = Annotated[str, AfterValidator(_valid)]
Patterns = tuple[Regex, ...]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class LoadWords(_Strict):
    symbols: dict[str, Patterns]
    """By action. They mind letter case."""
    words: dict[str, Patterns]
    natures: dict[str, Patterns]
    combinations: tuple[tuple[float, float], ...]
    sums: Patterns
    parts: Patterns
    neutral: Patterns
    counts: Patterns
    widths: Patterns
    openings: Patterns
    included: Patterns
    further: Patterns = ()
    own_weight: Patterns
    walls: Patterns
    slabs: Patterns
    roof_slab: Patterns
    two_beams: Patterns
    both: Patterns
    roof: Patterns
    at_head: Patterns
    from_outside: Patterns
    elsewhere: Patterns
    above: Patterns
    reactions: Patterns
    supports: Patterns
    support_sides: dict[str, Patterns]
    factors: Patterns
    carries: Patterns
    slab_count: Patterns
    slabs_over: Patterns

    @property
    def partial_factors(self) -> set[float]:
        return {factor for pair in self.combinations for factor in pair}


class SlabWords(_Strict):
    title: Patterns
    span: Patterns
    thickness: Patterns
    permanent: Patterns = ()
    imposed: Patterns


class Language(_Strict):
    position: Patterns
    references: Patterns
    furniture: Patterns
    captions: Patterns
    cases: Patterns
    codes: Patterns
    verification: Patterns
    abbreviations: Patterns
    fillers: Patterns
    articles: Patterns
    limiting: Patterns
    negation: Patterns
    qualifiers: Patterns
    actual: Patterns
    utilisation: Patterns
    governing: Patterns
    passed: Patterns
    failed: Patterns
    other_members: Patterns
    materials: Patterns
    material_words: Patterns
    masonry_figures: Patterns
    designation: Patterns
    exact: tuple[float, ...]
    position_word: Patterns
    position_columns: Patterns
    case_columns: Patterns
    listing: Patterns
    general: Patterns
    closing: Patterns
    waived: Patterns
    like: Patterns
    origins: Patterns
    clauses: Patterns
    columns: Patterns
    other_materials: Patterns
    foreign_standards: Patterns
    storeys: dict[str, Patterns]
    greatest: Patterns
    bounds: Patterns
    refusals: Patterns
    several_storeys: Patterns
    kinds: dict[str, Patterns]
    counts: dict[str, int]
    conditions: Patterns
    demands: Patterns
    resistances: Patterns
    acting: Patterns
    resisting: Patterns
    alarms: Patterns
    loads: LoadWords
    slabs: SlabWords


class Cue(_Strict):
    pattern: Regex
    methods: tuple[str, ...]
    weight: int
    standard: bool = False


class Implication(_Strict):
    given: dict[str, str]
    then: dict[str, str]


class Presumption(_Strict):
    values: tuple[str, ...]
    unless: Patterns = ()


class Resort(_Strict):
    between: tuple[float, float]
    """In the variable's unit."""
    near: Patterns
    unless: Patterns = ()
    least: bool = False
    """A smaller value is the more unfavourable."""


class Loads(_Strict):
    """The variables to which a list of loads adds up."""

    permanent: str
    variable: str
    total: str = ""
    lower_down: tuple[str, ...] = ()
    """The permanent force with the member's own weight; the last has all of it."""
    weight: str = ""
    """Per area."""
    height: str = ""
    displaces: tuple[str, ...] = ()
    """Inputs from which the same loads would otherwise be derived."""


class FromSlab(_Strict):
    span: str
    imposed: str
    thickness: str = ""
    permanent: tuple[str, ...] = ()
    support: str
    supports: tuple[str, str]
    """Its choices for an end and for an inner support."""
    top: str
    roof: Patterns = ()
    material: str = ""
    materials: dict[str, Patterns] = {}


class MemberWords(_Strict):
    title: Patterns = ()
    body: Patterns = ()
    own_nouns: Patterns = ()
    other_nouns: Patterns = ()
    generic: tuple[str, ...] = ()
    sections: dict[str, Patterns] = {}
    section_of: dict[str, str] = {}
    symbols: dict[str, tuple[str, ...]] = {}
    labels: dict[str, tuple[str, ...]] = {}
    prose: dict[str, Patterns] = {}
    phrases: dict[str, dict[str, Patterns]] = {}
    implied: tuple[Implication, ...] = ()
    inputs: tuple[str, ...] = ()
    may_be_given: tuple[str, ...] = ()
    moment_steps: Patterns = ()
    inputs_if: dict[Regex, tuple[str, ...]] = {}
    presumed: dict[str, Presumption] = {}
    last_resort: dict[str, Resort] = {}
    shared: tuple[str, ...] = ()
    hints: dict[str, Patterns] = {}
    denials: dict[str, Patterns] = {}
    totals: dict[str, tuple[str, ...]] = {}
    under: dict[str, MemberWords] = {}
    cues: dict[str, Patterns] = {}
    taught: dict[str, tuple[str, ...]] = {}
    unless: dict[str, Patterns] = {}
    ignored: Patterns = ()
    allowances: dict[str, Patterns] = {}
    needs_cue: tuple[str, ...] = ()
    subscripts: dict[str, tuple[str, ...]] = {}
    incidental: Patterns = ()
    cells: dict[str, dict[str, Patterns]] = {}
    same_as: dict[str, dict[str, Patterns]] = {}
    depends_on: dict[str, str] = {}
    keys: tuple[str, ...] = ()
    yields: dict[str, tuple[str, str]] = {}
    ranked: tuple[tuple[str, str], ...] = ()
    all_sections: tuple[str, ...] = ()
    derived_from: dict[str, tuple[str, ...]] = {}
    per_length: str = ""
    loads: tuple[Loads, ...] = ()
    from_slab: FromSlab | None = None
    kind: str = ""
    needs: tuple[str, ...] = ()
    sum_suffices: bool = False
    sizes: dict[Regex, tuple[str, str]] = {}


class Wording(_Strict):
    language: Language
    methods: tuple[Cue, ...]
    editions: dict[str, Patterns]
    all_members: MemberWords
    members: dict[str, MemberWords]

    def of(self, member: str, family: str) -> MemberWords:
        own = self.members.get(member, MemberWords())
        layers = (own.under.get(family, MemberWords()), own, self.all_members)
        dumps = (layer.model_dump(exclude_defaults=True) for layer in layers)
        return MemberWords.model_validate(reduce(partial(_merged, keep_first=True), dumps))


def _merged(first: Any, second: Any, *, keep_first: bool = False) -> Any:
    """Lists are joined. Of two single values the second counts, unless `keep_first`."""
    if isinstance(first, dict) and isinstance(second, dict):
        both = {key: _merged(first[key], second[key], keep_first=keep_first) for key in first.keys() & second.keys()}
        return {**first, **second, **both}
    if isinstance(first, list | tuple) and isinstance(second, list | tuple):
        return [*first, *second]
    return first if keep_first else second


@cache
def wording_of(rulebook: Rulebook) -> Wording:
    """All files merged; a user's own add to the lists."""
    data: Any = {}
    sources = sorted(rulebook.sources.under("rules/reading"), key=lambda source: source.own)
    for source in sources:
        try:
            data = _merged(data, yaml.load(source.text(), getattr(yaml, "CBaseLoader", yaml.BaseLoader)) or {})
            if source.own:
                Wording.model_validate(data)
        except (yaml.YAMLError, ValidationError) as error:
            found = error.errors()[0] if isinstance(error, ValidationError) else None
            place = Place(source.shown, field=".".join(map(str, found["loc"])) if found else "")
            problem = Text("Die Lesemuster sind fehlerhaft ({why}).", "The reading patterns are faulty ({why}).")
            remedy = Text(
                "docs/reading-words.md beschreibt die Schlüssel.", "docs/reading-words.md describes the keys."
            )
            raise RuleError([Fault(place, problem.format(why=found["msg"] if found else "YAML"), remedy)]) from None
    return Wording.model_validate(data)
