"""Finds the headings that open a position, and its id in them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..layout.passage import Passage
from ..wording import Wording, pattern

Heading = tuple[str, str]
"""The id and the title."""

NUMBERED = re.compile(r"(?:§ ?)?(\d+(?:\.\d+)*)(?: ?· ?(?=[A-ZÄÖÜ])|[.)]?\s+)")
STATES_VALUES = re.compile(r"=|\d ?(?:[cm]?m|kN|N)\b|\t-?\d+[.,]\d")
_LOAD = re.compile(r"\d\s?(?:kN|MN)(?!/m\^?[23]|/qm)")
_ID = r"(?:\d\.OG-)?[A-ZÄÖÜ]{1,4}(?:[ .\-/_][A-Z]{1,3})?[ .\-/_]?\d{1,3}(?:[.\-/]\d{1,2})?[a-z]?"
_LETTERED = re.compile(
    rf"(?:(?:Bauteil|Wand|Nachweis|Element|System|Nr)[.:]?\s+)?[\[(<]?({_ID}|(?<=[\[(<])[a-z]{{0,2}}\d{{1,4}}(?:\.\d\d?)?"
    r"|(?<=\[)[A-Z]{1,3}(?=\] [A-ZÄÖÜ][a-zäöü]))\b[\])>]?[\s:.-]*"
)
_ANYWHERE = re.compile(rf"(?<![\w.,/-])(?:{_ID}|\d{{1,4}}(?:\.\d\d?)?[a-z]?)(?![\w/]|[.,]\d|\. ?[OU]G)")
_LONGEST = 90
_TRIM = ' :-.,„“"#·>'


def has_values(passages: Sequence[Passage]) -> bool:
    return sum(len(STATES_VALUES.findall(passage.text)) for passage in passages) >= 2


def tidy(title: str) -> str:
    text = " ".join(title.split()).lstrip(")").lstrip(f"{_TRIM}[]")
    bare = text.rstrip(f"{_TRIM}[]")
    # A bracket that the title opens stays closed.
    return (text.rstrip(_TRIM) if "[" in bare else bare)[:120]


def position_heading(passage: Passage, wording: Wording) -> Heading | None:
    """Not a load that comes from another position."""
    matches = (pattern(form).match(passage.text.lstrip("\t")) for form in wording.language.position)
    match = next(filter(None, matches), None)
    if match is None or (passage.table and not passage.heading):
        return None
    rest = re.split(r"(?<=[a-zäöü]{4})\. ", passage.text.lstrip("\t")[match.end() :])[0]
    is_row = re.match(r",\d|\s*=|[\t ]+-?\d+[.,]\d+(?:\t|$)", rest) or re.search(r"\t\d+[.,]\d+(?:\t|$)", rest)
    if passage.heading and re.match(r" (?:bis|und) (?:Pos\. )?[A-Z]{0,3}[ .-]?\d", rest):
        # The heading of several positions is that of a chapter.
        return None
    is_header = rest.count("\t") > 1 and pattern(*wording.language.loads.sums).fullmatch(passage.cells[-1].text)
    if is_header or len(re.findall(r"\t\d+[.,]\d+(?=\t|$)", rest)) > 1:
        return None
    if not (passage.heading or rest.startswith(") ")) and (
        any(load.start() < 80 for load in _LOAD.finditer(rest)) or is_row or re.match(r" [a-zäöü]{2,5} ", rest)
    ):
        return None
    return match["id"].replace(" ", ""), tidy(rest)


def numbered_headings(passages: Sequence[Passage], wording: Wording) -> list[Heading | None]:
    """Those that start with `Pos.`, and the walls' own series where only other members have such."""
    found = [position_heading(passage, wording) for passage in passages]
    is_masonry = pattern(*(form for words in wording.members.values() for form in words.title if not words.needs))
    known = {one[0] for one in found if one} | {passage.owner for passage in passages}
    owners = Counter(passage.owner for passage in passages if passage.owner)
    if owners and max(owners.values()) < 2:
        return found
    if owners:
        # Beside a table of the walls, the slab may have a chapter of its own.
        headed = [_member_heading(one, wording) if one.heading and not one.table else None for one in passages]
        found = [first or (one if one and one[0] in owners else None) for first, one in zip(found, headed, strict=True)]
        others = [
            one if one and (one[0][:1].isalpha() or "Pos" in line.text) and one[0] not in known else None
            for line, one in zip(passages, headed, strict=True)
        ]
        return [
            first or (second if second and not is_masonry.search(second[1]) else None)
            for first, second in zip(found, others, strict=True)
        ]
    if not any(found) or any(one and is_masonry.search(one[1]) for one in found):
        return found
    further = [one if one and one[0] and one[0] not in known else None for one in other_headings(passages, wording)]
    is_series = sum(bool(one and is_masonry.search(one[1])) for one in further) > 1
    return [first or second for first, second in zip(found, further, strict=True)] if is_series else found


def other_headings(passages: Sequence[Passage], wording: Wording) -> list[Heading | None]:
    """Where no line starts with `Pos.`: the series of headings that parts the most calculations."""
    is_member = pattern(*(form for words in wording.members.values() for form in words.body))
    by_member = dict(_with_siblings(passages, [_member_heading(passage, wording) for passage in passages]))

    def score(series: dict[int, Heading]) -> tuple[int, bool]:
        bodies = {series[start][0] or start: passages[start:end] for start, end in pairwise([*series, len(passages)])}
        calculated = sum(has_values(own) and any(is_member.search(one.text) for one in own) for own in bodies.values())
        return calculated, all(id for id, _ in series.values())

    others = (series for series in _series(passages, wording) if score(series)[0] > 1)
    best = max((by_member, *others), key=score)
    return [best.get(at) for at in range(len(passages))]


def _may_be_title(passage: Passage) -> bool:
    is_short = len(passage.text) < _LONGEST and len(passage.cells) < 4 and not STATES_VALUES.search(passage.text)
    return passage.heading or (is_short and (passage.alone or passage.line.apart) and not passage.text.endswith("."))


def _id_in(text: str, wording: Wording) -> re.Match[str] | None:
    """One that `Pos.` announces, else the first that is not of something else."""
    language = wording.language
    foreign = pattern(rf"\b(?:{'|'.join((*language.captions, *language.cases))})\w*\.? (?:Pos\w*\.? )?$")
    is_code = pattern(*language.designation, *language.codes).match
    found = [
        one
        for one in _ANYWHERE.finditer(text)
        if not (foreign.search(text[: one.start()]) or is_code(text, one.start()))
    ]
    announced = pattern(rf"(?:{'|'.join(language.position_word)})[ \t:]*$")
    return next((one for one in found if announced.search(text[: one.start()])), found[0] if found else None)


def _heading_with(text: str, id: re.Match[str], wording: Wording) -> Heading:
    before = pattern(rf"\(?(?:{'|'.join(wording.language.position_word)})[ \t:]*$").sub("", text[: id.start()])
    return id[0].replace(" ", ""), tidy(f"{before.rstrip(' „')} {text[id.end() :].lstrip(')“:')}")


def _series(passages: Sequence[Passage], wording: Wording) -> list[dict[int, Heading]]:
    """`Bauteil 1`, `Bauteil 2`: headings alike in type, with the same word before their id."""
    series: dict[tuple[str, bool, int], dict[int, Heading]] = {}
    for at, passage in enumerate(passages):
        if _may_be_title(passage) and (id := _id_in(passage.text, wording)):
            word = "".join(re.findall(r"[^\W\d]+", passage.text[: id.start()])[-1:])
            if word or not id[0][0].isdigit():
                key = (word, passage.heading, round(passage.line.em))
                series.setdefault(key, {})[at] = _heading_with(passage.text, id, wording)
    return [found for found in series.values() if len({id for id, _ in found.values()}) > len(found) / 2]


def _with_siblings(passages: Sequence[Passage], headings: Sequence[Heading | None]) -> Iterator[tuple[int, Heading]]:
    """A heading that is numbered like those of the members is a position too, whatever it is called."""

    def shape(id: str) -> str:
        return re.sub(r"\d+", "0", id.replace(" ", ""))

    shapes = {shape(found[0]) for found in headings if found}
    lettered = sum(
        bool(found and found[0][:1].isalpha()) or bool(found and _LETTERED.match(one.text))
        for one, found in zip(passages, headings, strict=True)
    )
    # Beside numbered positions, a heading without a number is a subheading.
    headings = [found if found and (found[0] or lettered < 2) else None for found in headings]
    for at, (passage, found) in enumerate(zip(passages, headings, strict=True)):
        label = _LETTERED.match(passage.text) if passage.heading and not found else None
        if label and shape(label[1]) in shapes:
            yield at, (label[1].replace(" ", ""), tidy(passage.text[label.end() :]))
        elif found:
            yield at, found


def _member_heading(passage: Passage, wording: Wording) -> Heading | None:
    """A heading whose first words name a member."""
    text, language = passage.text, wording.language
    number = NUMBERED.match(text)
    lettered = _LETTERED.match(text, number.end() if number else 0)
    inner = None if lettered or not _may_be_title(passage) else _id_in(text[number.end() if number else 0 :], wording)
    inner = inner if inner and (inner[0][0].isalpha() or "Pos" in text) else None
    is_listed = (number and (passage.alone or _may_be_title(passage))) or (
        lettered and len(text) < 80 and not passage.table
    )
    is_entry = passage.table and not (passage.heading or lettered or number)
    if not (passage.heading or is_listed or (inner and passage.line.apart)) or pattern(*language.captions).match(text):
        return None
    if is_entry and len(passage.cells) > 1:
        return None
    label = lettered or number
    title = text[label.end() if label else 0 :]
    subject = " ".join(pattern(*language.verification, r"\b(?:de[rs]|eine[rs])\b").sub("", title).split()[:2])
    named = any(pattern(*words.title).search(subject) for words in wording.members.values())
    foreign = (label or inner) and pattern(*language.other_members).search(subject)
    if (
        not (named or foreign)
        or pattern(*language.materials).fullmatch(subject)
        or ("=" in title and not (passage.heading or text.startswith("[")))
    ):
        return None
    return _heading_with(title, inner, wording) if inner else (label[1].replace(" ", "") if label else "", tidy(title))
