"""Which member a position is about, and which methods its words allow."""

from __future__ import annotations

from collections.abc import Sequence

from ...model.rules import Member, Method
from ...rulebook.library import Rulebook
from ..mentions.outline import Segment
from ..wording import Wording, pattern
from .gathering import text_of

_MOST_MEMBERS = 3


def is_foreign(segment: Segment, wording: Wording) -> bool:
    """It is not of masonry: `Decke über der Innenwand`, `Stahlbetonwand`. A column of calcium silicate is."""
    language, body = wording.language, text_of(segment.passages)
    is_masonry = pattern(*language.designation, r"Mauerwerk|gemauert|\bf_?k\b|σ_?0|1996|1053").search(body)
    other = pattern(*language.other_members).search(segment.title)
    if other is None:
        return not is_masonry and bool(pattern(*language.other_materials).search(body)) and not _rests_on_slab(body)
    figures = sum(bool(pattern(form).search(body)) for form in language.masonry_figures)
    is_checked = figures > 1 and pattern(*language.designation).search(body)
    if is_checked or (is_masonry and pattern(*language.columns).fullmatch(other[0])):
        return False
    named = (pattern(*words.title).search(segment.title) for words in wording.members.values())
    comes_first = all(match is None or (match.start(), -match.end()) > (other.start(), -other.end()) for match in named)
    return comes_first and not (segment.id.isdigit() and len(segment.title.split()) > 6 and is_masonry)


def _rests_on_slab(body: str) -> bool:
    return bool(pattern("Knicklänge|Φ|Deckenauflager|Endauflager|Zwischenauflager").search(body))


def members_of(segment: Segment, rulebook: Rulebook, wording: Wording) -> list[Member]:
    """That which the title names; else those whose words the text has, of which the figures must choose one."""
    known = {name: words for name, words in wording.members.items() if name in rulebook.member_names}
    own = rulebook.usable(name for name in rulebook.member_names if name not in known)
    if named := [member for member in own if _is_named(member, segment.title)]:
        return named[:1]
    body = text_of((*segment.common, *segment.passages))
    general = list(known)[-1]
    matches = {name: match for name, words in known.items() if (match := pattern(*words.title).search(segment.title))}
    titled = next(iter(matches), None)
    special = [name for name, words in known.items() if pattern(*words.body).search(body)]
    if titled == general or pattern(*wording.language.columns).search(segment.title):
        # Its words may stand for any of the others.
        names = list(dict.fromkeys((general, *special)))
    elif titled and general in matches and matches[general].start() < matches[titled].start():
        # `Pfeiler unter dem Sturz`.
        names = [general, *([] if known[titled].needs else [titled])]
    elif titled:
        # A `Wandscheibe` may be checked for its vertical load alone.
        may_be_plain = "wand" in matches[titled][0].lower() and not known[titled].kind
        names = [titled, *[general] * may_be_plain]
    else:
        counts = {name: len(pattern(*words.title, *words.body).findall(body)) for name, words in known.items()}
        names = sorted((name for name in known if counts[name]), key=lambda name: -counts[name])
    return [rulebook.member(name) for name in names[:_MOST_MEMBERS]]


def _is_named(member: Member, title: str) -> bool:
    return any(word.casefold() in title.casefold() for word in (member.label.de, member.label.en, *member.aliases))


def methods_of(member: Member, segment: Segment, elsewhere: Sequence[str], wording: Wording) -> list[Method]:
    """Those that the words leave open, the usual one first. Nearer words count before farther ones."""
    texts = (segment.passages[0].text, text_of(segment.passages), text_of(segment.common), *elsewhere)
    cues = [[cue for cue in wording.methods if pattern(cue.pattern).search(text)] for text in texts]
    scores = {
        method: [sum(cue.weight for cue in found if method.family in cue.methods) for found in cues]
        for method in member.methods.values()
    }
    best = [method for method, score in scores.items() if score == max(scores.values())]
    for text in texts:
        if named := [edition for edition, forms in wording.editions.items() if pattern(*forms).search(text)]:
            best = [
                method for method in best if method.name in (method.family, f"{method.family}@{max(named)}")
            ] or best
            break
    usual = [member.method(name).family for name in reversed(member.compared)]
    if not any(map(any, (score[:3] for score in scores.values()))) and member.name != list(wording.members)[-1]:
        # The remarks may name one method for the walls, and another for this member.
        families = {
            family for found in cues for cue in found if cue.standard and cue.weight == 1 for family in cue.methods
        }
        editions = {method.name.partition("@")[2] for method in best}
        best += [m for m in scores if m not in best and m.family in families and m.name.partition("@")[2] in editions]
    return sorted(
        best,
        key=lambda method: (
            usual.index(method.family) if method.family in usual else len(usual),
            member.method(method.family) is not method,
        ),
    )
