"""Reads the loads of a position: each one's action, whether it is a part or a sum, and where it comes from."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from ...quantities.units import read_unit
from ..layout.columns import is_value
from ..layout.passage import Cell, Passage
from ..mentions.arithmetic import terms_of
from ..mentions.mention import Mention
from ..mentions.units import NO_UNIT, unit_in, without_unit
from ..wording import Language, LoadWords, pattern
from .load import DESIGN, FORCE, LINE_LOAD, PERMANENT, TOTAL, VARIABLE, Load, action_in, action_of_symbol
from .load_tables import act_by_rows, apply_counts, find_scaled_sums, find_sum_rows, name_by_columns

_PURE = (0, 0, 0, 0, 0)
_BOTH = re.compile(
    r"\tg\t[pq]$|\tg ?\+ ?[pq]\t|(?:\(|als )g\s?\+\s?[pq]\b|ständige? (?:Last )?\+ (?:Verkehr|veränderl)"
)
_NEXT_LOAD = re.compile(r"[;•]|(?:,| sowie| außerdem| dazu| und zusätzlich) (?=aus |von |komm)")
_FOOTNOTE = re.compile(r"\([a-z]\)|(?<=\w)\^?\d\)|\*+\)?|\^\(?[a-z\d]\)?")


def loads_in(mentions: Sequence[Mention], passages: Sequence[Passage], language: Language, preface: str) -> list[Load]:
    """`mentions` are those that mean nothing else, and `preface` is what holds for all positions."""
    words = language.loads
    notes = {m[0].strip("^"): p.text for p in passages if (m := _FOOTNOTE.match(p.text) or re.match(r"\d\)", p.text))}
    loads: list[Load] = []
    for mention, unit in _with_units(mentions, words):
        label = label_of(mention)
        if (mention.passage.owner and len(mention.passage.cells) > 4) or (not label and _are_columns(mention, words)):
            # The position is a row, so its loads are named by their columns.
            label = f"{label} {' '.join(mention.header)}"
        marks = [notes[mark] for found in _FOOTNOTE.findall(label) if (mark := found.strip("^")) in notes]
        load = Load(mention, unit, " ".join((label, *marks)))
        load.is_sum = bool(pattern(*words.sums).search(" ".join((label, *mention.symbols))))
        load.is_part = not load.is_sum and _names_origin(load, words) and not _is_named_total(mention, words)
        _find_action(load, loads[-1] if loads else None, words)
        loads.append(load)
    name_by_columns(loads, words)
    act_by_rows(loads, words)
    _find_totals(loads, passages)
    _fill_in_actions(loads, passages, words)
    find_sum_rows(loads)
    find_scaled_sums(loads)
    apply_counts(loads, words)
    return [one for load in _split(loads, passages, words, preface) for one in (*_terms(load, words), load)]


def _are_columns(mention: Mention, words: LoadWords) -> bool:
    """The loads of a list stand side by side, each under its label."""
    return any(pattern(*words.parts).search(" ".join(header)) for header in mention.passage.headers)


def _is_named_total(mention: Mention, words: LoadWords) -> bool:
    """Where the position is a row, a column headed `N_Gk Kopf` holds all of that action."""
    header = " ".join(mention.header)
    is_symbol = any("_" in word and action_of_symbol(word, words) for word in header.split())
    is_row = mention.passage.owner and len(mention.passage.cells) > 4
    return bool(is_row and is_symbol and "kopf" in header.lower()) and not pattern(*words.parts).search(header)


def _names_origin(load: Load, words: LoadWords) -> bool:
    own = re.sub(r"\S*_\S*", lambda symbol: symbol[0] * (symbol[0] in load.mention.symbols), load.label)
    if pattern(*words.parts).search(re.sub(r"\bam \w+", "", own)):
        return True
    general = pattern(*(rf"\w*(?:{form})\w*" for forms in (*words.words.values(), words.neutral) for form in forms))
    rest = general.sub("", re.sub(r"\S*_\S*|=.*", "", load.label))
    is_entry = load.mention.in_cell or (load.listed and ":" in load.mention.sentence and not load.mention.symbols)
    return is_entry and bool(
        re.search(r"[^\W\d]{4}|[A-Z]{1,3}-?\d", rest if load.mention.in_cell else rest.partition(":")[0])
    )


def _is_pair(load: Load) -> bool:
    terms = [term for _, term in terms_of(load.calculation)] if load.calculation else []
    return len(terms) == 2 and all(term.figure for term in terms) and not load.is_sum


def _split(loads: Sequence[Load], passages: Sequence[Passage], words: LoadWords, preface: str) -> Iterator[Load]:
    """`A = 10,6 + 5,8 = 16,4 kN/m (g + p)` prints both actions, and so do the lines like it."""
    is_declared = any(map(_BOTH.search, (preface, *(passage.text for passage in passages))))
    is_declared |= (
        sum(load.is_part and not load.by_symbol and _is_pair(load) for load in loads if not load.mention.symbols) > 1
    )
    is_split, above = False, dict(zip(passages[1:], passages, strict=False))
    for load in loads:
        passage = load.mention.passage
        terms = [term for _, term in terms_of(load.calculation)] if load.calculation else []
        is_pair = _is_pair(load)
        notes = (
            load.mention.after.replace("\t", " "),
            above[passage].text if passage in above and not re.search(r"\d[.,]\d", above[passage].text) else "",
        )
        is_split = is_pair and (is_split or any(action_in(note.replace("(", " "), words) == TOTAL for note in notes))
        is_split |= is_pair and (load.is_part or not load.action) and is_declared
        for term, action in zip(terms, (PERMANENT, VARIABLE), strict=True) if is_split else ():
            yield replace(load, term=term, action=action, by_symbol=False)
        yield from () if is_split else (load,)


def _terms(load: Load, words: LoadWords) -> list[Load]:
    """`4,20 (Dach) + 13,03 (D2) = 17,23` is a list of loads on one line."""
    node, text = load.mention.calculation, load.mention.passage.text
    terms = [term for _, term in terms_of(node)] if node and node.numeric and not load.term else []
    notes = [re.match(r"\s?\(([^()]+)\)", text[[*term.leaves()][-1].token.end :]) for term in terms]
    if len(terms) < 2 or not any(notes) or (node and any(sign < 0 for sign, _ in terms_of(node))):
        return []
    load.is_sum, load.is_part, load.label = True, False, load.mention.lead
    parts = [
        Load(
            load.mention,
            load.unit,
            f"aus {note[1]}" if note else "",
            (note and action_in(note[1], words)) or load.action,
            is_part=True,
            term=term,
        )
        for term, note in zip(terms, notes, strict=True)
    ]
    if {part.action for part in parts} == {PERMANENT, VARIABLE}:
        load.action = TOTAL
    return parts


def _with_units(mentions: Sequence[Mention], words: LoadWords) -> Iterator[tuple[Mention, str]]:
    """In a list, the unit may stand only in its first row, its sum or its heading."""
    stated = [
        mention for mention in mentions if not mention.substituted and not (mention.relation and not mention.symbols)
    ]
    units = Counter(read_unit(mention.unit).kind for mention in mentions)
    summed = {one.passage.table for one in stated if one.passage.table and pattern(*words.sums).search(one.row)}
    usual = "kN" if units[FORCE] > 1 and not units[LINE_LOAD] else "kN/m"
    for at, mention in enumerate(stated):
        unit = mention.unit
        if (not mention.unit and mention.lead.endswith((" x ", " · "))) or _is_shear(mention):
            continue
        is_in_label = not (mention.in_cell or mention.symbols) and mention.passage.headers
        if is_in_label and any(other.in_cell for other in stated[at:] if other.passage is mention.passage):
            continue
        following = stated[at + 1] if stated[at + 1 :] and stated[at + 1].previous is mention else None
        if (
            not (unit or mention.header)
            and following
            and re.fullmatch(r"\t(?:[\d.,· ]+= ?)?", following.passage.text[mention.token.end : following.token.start])
        ):
            unit = (
                following.unit
                if re.search(r"[.,]", mention.token.text) and not mention.symbols and not mention.previous
                else ""
            )
        if not unit and mention.in_cell and re.search(r"[.,]", mention.token.text) and not _is_factor(mention):
            unit = unit_in(mention.passage.caption) or _unit_in_column(mention, stated[max(at - 12, 0) : at + 12])
        is_open = not mention.unit and read_unit(unit).kind not in (FORCE, LINE_LOAD)
        if is_open and _is_headed_as_load(mention, words, mention.passage.table in summed):
            unit = usual
        if unit and unit != NO_UNIT and read_unit(unit).kind in (FORCE, LINE_LOAD):
            yield mention, unit


def _is_shear(mention: Mention) -> bool:
    """Between the columns of the normal force and the moment, V is no vertical load."""
    letters = "".join(header[0][:1].lower() for header in mention.passage.headers if header)
    return "nvm" in letters and "".join(mention.header)[:1].lower() == "v"


def _is_headed_as_load(mention: Mention, words: LoadWords, has_sum: bool) -> bool:
    """A capital G or Q is no load per area, and neither is a column that is added up."""
    names = mention.symbols or (mention.header[-1:] if mention.in_cell else ())
    is_named = any(
        (name[0].isupper() or has_sum) and action_of_symbol(name, words) in (PERMANENT, VARIABLE) for name in names
    )
    return is_named and mention.last_digit < 1 and not _is_factor(mention)


def _is_factor(mention: Mention) -> bool:
    is_named = re.search(r"γ|ψ|Faktor|Anz|Anteil|gamma|^n$", " ".join((*mention.header, *mention.symbols)))
    is_quotient = 0 < mention.value < 1 and " / " in mention.row
    return bool(is_named or is_quotient or re.search(r"[Φφρλβηζ]|_ef\b", mention.row))


def _unit_in_column(mention: Mention, others: Sequence[Mention]) -> str:
    def place(one: Mention) -> tuple[int, float, float]:
        origins = one.passage.content.origins
        return (
            origins[one.token.start].line,
            origins[one.token.start].left,
            origins[one.token.start + len(one.token.text) - 1].right,
        )

    line, left, right = place(mention)
    above = [
        (abs(at - line), other.unit)
        for other in others
        for at, a, b in [place(other)]
        if other.unit and a < right and b > left
    ]
    return (
        min(above, default=(0, ""))[1] if not any("_" in name or name[-1].isdigit() for name in mention.symbols) else ""
    )


def label_of(mention: Mention) -> str:
    """In a row, all its words; in a sentence, those since the last load."""
    passage = mention.passage
    if mention.in_cell or (len(passage.cells) > 1 and len(passage.text) < 130):
        return " ".join(cell.text for cell in _block(mention) if re.search(r"[^\W\d_]", without_unit(cell.text)))
    if len(passage.text) < 160 and not re.search(r"\. [A-ZÄÖÜ]\w{2,} [a-z]", passage.text):
        first = mention
        while first.previous and (first.part[0] or read_unit(first.previous.unit).kind in (FORCE, LINE_LOAD, _PURE)):
            if _NEXT_LOAD.search(first.lead) and len(first.lead) > 12 and not first.part[0]:
                break
            first = first.previous
        before = first.sentence if not first.previous else first.lead
        after = "" if mention.after.endswith(("= ", "=")) else mention.after
        return f"{before} {mention.lead if first is not mention else ''} {after}"
    return _NEXT_LOAD.split(mention.sentence)[-1]


def _block(mention: Mention) -> Sequence[Cell]:
    """Two lists may stand side by side: the second starts with words after a unit, and has values of its own."""
    cells, own = mention.passage.cells, mention.passage.cell_at(mention.token.start)
    for at in range(2, len(cells) - 1):
        follows_unit = re.search(r"kN(?:/m)?$", cells[at - 1].text) and re.match(r"[^\W\d]{4}|[Φρλ]", cells[at].text)
        if follows_unit and any(is_value(cell.text) for cell in cells[at + 1 :]):
            return cells[:at] if own < at else cells[at:]
    return cells


def _find_action(load: Load, before: Load | None, words: LoadWords) -> None:
    mention = load.mention
    if mention.part[1] > 1 and action_in(mention.row or mention.label, words, symbols=False) == DESIGN:
        load.action = DESIGN
        return
    for text in (*mention.symbols, *map(without_unit, reversed(mention.header))):
        is_header = text not in mention.symbols
        if is_header and " / " in text and mention.part[1] == 1:
            # Under `g / q`, a single figure may be either.
            continue
        if action := action_of_symbol(text, words) or (
            action_in(text, words) if is_header or mention.part[1] > 1 else ""
        ):
            load.action = action
            load.by_symbol = not (is_header and load.is_part)
            return
    follows = re.match(r"[ \t]*\(?(?:aus |als )?[^\s,;]+", mention.after)
    after = action_in(follows[0], words, symbols="(" in follows[0]) if follows else ""
    lead = mention.label
    if before and before.mention is mention.previous and (taken := re.match(r"[ \t]*\(?(?:aus |als )?[^\s,;]+", lead)):
        lead = lead[taken.end() :] if action_in(taken[0], words) == before.action else lead
    is_row = mention.in_cell or len(lead) < 45
    if {PERMANENT, VARIABLE} <= {action_of_symbol(name, words) for name in re.findall(r"(\w+) = \d", mention.row)}:
        load.action = TOTAL
        return
    load.action = after or action_in(lead, words, symbols=is_row) or (action_in(mention.row, words) if is_row else "")
    is_entry = load.is_part or load.is_sum
    is_entry |= "last" in load.label.lower() and mention.in_cell and not mention.header
    if mention.part[1] == 2 and is_entry and not mention.symbols and load.action != DESIGN:
        # `aus Pos. 3: 12,4 / 5,1 kN/m`
        load.action = (PERMANENT, VARIABLE)[mention.part[0]]
    load.by_symbol = bool(load.action) and not load.is_part


def _find_totals(loads: Sequence[Load], passages: Sequence[Passage]) -> None:
    """Older calculations write g + p = q."""
    for first, second, third in zip(loads, loads[1:], loads[2:], strict=False):
        in_row = first.mention.passage is third.mention.passage and third.mention.in_cell
        adds_up = abs(first.amount + second.amount - third.amount) <= 1.5 * third.last_digit
        is_pair = (first.action, second.action) in ((PERMANENT, VARIABLE), ("", ""))
        if in_row and adds_up and is_pair and third.action not in (DESIGN, PERMANENT):
            first.action, second.action, third.action = PERMANENT, VARIABLE, TOTAL
    names = {load: {*load.mention.symbols, *map(without_unit, load.mention.header)} for load in loads}
    if any("p" in own for own in names.values()) or any(re.search(r"\bg ?\+ ?p\b", one.text) for one in passages):
        for load in (load for load in loads if any(re.fullmatch(r"(?:max\.? |Σ ?)?q", name) for name in names[load])):
            load.action = TOTAL


def _is_bare_pair(row: Sequence[Load], loads: Sequence[Load]) -> bool:
    """A list with two columns and no header gives the permanent load first."""
    rows = Counter(load.mention.passage for load in loads if not (load.mention.header or load.mention.symbols))
    is_bare = len(row) == 2 == rows[row[0].mention.passage] and row[0].unit == row[1].unit
    return is_bare and len(row[0].mention.passage.cells) > 2 and sum(count == 2 for count in rows.values()) > 1


def _is_variable_column(rest: Sequence[Load]) -> bool:
    return len(rest) == 1 and rest[0].action == VARIABLE and bool(rest[0].mention.header) and rest[0].is_part


def _fill_in_actions(loads: Sequence[Load], passages: Sequence[Passage], words: LoadWords) -> None:
    """From the pair before it, the heading above it, the sum below it, or what it is."""
    order: Mapping[Passage, int] = {passage: at for at, passage in enumerate(passages)}
    for at, load in enumerate(loads):
        if load.action:
            continue
        passage = load.mention.passage
        same_line = [other for other in loads if other.mention.passage is passage]
        place = same_line.index(load)
        if place >= 2 and {other.action for other in same_line[place - 2 : place]} == {PERMANENT, VARIABLE}:
            load.action = same_line[place - 2].action
            continue
        if _is_bare_pair(same_line, loads) or (not place and _is_variable_column(same_line[1:])):
            load.action = (PERMANENT, VARIABLE)[place]
            continue
        if place and same_line[place - 1].is_total != load.is_total and len(load.mention.lead) < 14:
            # The same load, per metre.
            load.action, load.is_part, load.by_symbol = same_line[place - 1].action, False, True
            continue
        closing = next((other for other in loads[at + 1 :] if other.is_sum or other.by_symbol), None)
        adjacent = closing and order[closing.mention.passage] - order[passage] <= loads.index(closing) - at + 1
        headings = (other for other in reversed(passages[: order[passage]]) if not re.search(r"\d[.,]\d", other.text))
        heading = next(headings, None) if load.listed else None
        if closing and not closing.is_sum and pattern(*words.own_weight).search(load.label):
            closing = None
        around = (passage.margin, heading.text if heading and len(heading.text) < 60 else "", passage.caption)
        load.action = (
            (
                closing.action
                if closing and adjacent and load.listed and len(same_line) == 1 and not closing.is_part
                else ""
            )
            or next(filter(None, (action_in(text, words, symbols=False) for text in around)), "")
            or next(
                (
                    action
                    for action, forms in words.natures.items()
                    if pattern(*forms).search(load.label if load.listed else load.mention.lead[-20:])
                ),
                "",
            )
        )
    for before, load in pairwise(loads):
        if load.is_sum and not load.action:
            load.action = before.action
