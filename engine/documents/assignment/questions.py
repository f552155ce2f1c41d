"""Keeps a position from passing where something that was not understood could undo the pass."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, product

from ...evaluation.verdict import assess
from ...model.text import Text
from ...model.trail import trail_of
from ...model.vocabulary import Value
from ...quantities.printing import format_value
from ...quantities.units import read_unit
from ..layout.passage import Passage
from ..mentions.mention import Mention
from ..mentions.statements import Statements
from ..mentions.tokens import Token
from ..mentions.units import without_unit
from ..wording import pattern
from .candidates import ADDED_UP, BY_FIT, FIRM, NO_SECTION, PER_METRE, PRESUMED, SUSPECT, Candidate, Rank, text_for
from .claims import Claims
from .load import FORCE, LINE_LOAD, Load, action_of_symbol
from .phrases import affirmed
from .trial import Trial

FURTHER_LOAD = Text(
    "Die Position nennt eine Kraft, die nicht zugeordnet ist: „{words}“. Kommt sie hinzu?",
    "The position gives a force that was not assigned: “{words}”. Is it a further load?",
)
STATEMENT = Text(
    "Diese Aussage ist nicht berücksichtigt: „{words}“. Ändert sie den Nachweis?",
    "This statement was not taken into account: “{words}”. Does it change the check?",
)
UNREAD_PART = Text("Ein Teil der Position ist nicht gelesen. {reason}", "A part of the position was not read. {reason}")
MISFIT = Text(
    "Mehrere Ergebnisse passen nicht zu den gelesenen Eingaben. Stimmt dieser Wert?",
    "Several results do not fit the inputs as they were read. Is this value right?",
)

EXCESS = Text(
    "Die Last ist größer als das, was die genannten Positionen abgeben, und nur mit ihr gelingt der Nachweis. "
    "Stimmt sie?",
    "The load is greater than what the positions named hand down, and the check holds only with it. Is it right?",
)

_FAR_OFF = Text(
    "{figure} in „{words}“ passt nicht zu den Eingaben, und die Spalte kann falsch zugeordnet sein. "
    "Was gibt die Zahl an?",
    "{figure} in “{words}” does not fit the inputs, and its column may be misread. What does the figure state?",
)

_MANY_ERRORS = 3
_MOMENTS = ((1, 1, 1, 0, 0), (1, 1, 0, 0, 0))


def unexplained(
    mentions: Sequence[Mention], understood: Sequence[Mention], loads: Sequence[Load], trial: Trial
) -> list[Mention]:
    """Neither assigned, nor a repeat of what was, nor a limit that it is held against, nor printed for information.

    A load is returned with the unit that its list gives it.
    """
    units = {load.mention: load.unit for load in loads if not load.mention.unit}
    with_unit = {mention: replace(mention, unit=unit) for mention, unit in units.items()}
    mentions, known = [with_unit.get(one, one) for one in mentions], {with_unit.get(one, one) for one in understood}
    operands = [
        leaf.token.readings[0].value
        for one in known
        for node in one.formulas
        for leaf in node.leaves()
        if leaf.kind == "number"
    ]
    totals = (trial.number(name) or 0.0 for name in trial.lexicon.words.totals if name in trial.inputs)
    amounts = [total * size for total in totals for size in (1.0, trial.number(trial.lexicon.words.per_length) or 1.0)]
    forces = [abs(one.value) for one in known if read_unit(one.unit).kind[0]]
    lengths = [
        1.0,
        *(
            one.value * read_unit(one.unit).scale
            for one in mentions
            if read_unit(one.unit).kind == (0, 1, 0, 0, 0) and one.value
        ),
    ]
    sizes = [length * scale for length in lengths[1:] for scale in (1, 100)]
    incidental, words = pattern(*trial.lexicon.words.incidental), trial.lexicon.language.loads

    def is_combined(mention: Mention) -> bool:
        """With its neighbour, it gives a design value that was understood."""
        pairs = [(one.previous, one) for one in mentions if one.previous and mention in (one, one.previous)]
        return any(
            abs(abs(a * first.value + b * second.value) - abs(other.value)) <= 1.5 * first.last_digit + other.last_digit
            for first, second in pairs
            for a, b in words.combinations[:2]
            for other in known
            if first.unit == second.unit == other.unit and first not in known and second not in known
        )

    def is_explained(mention: Mention) -> bool:
        value, slack = abs(mention.value), 0.6 * mention.last_digit
        if (
            mention in known
            or mention.substituted
            or mention.numbers_row
            or not value
            or _is_idle(mention, trial)
            or (not mention.symbols and _is_ruled_out(mention, trial))
            or (mention.relation and not mention.symbols and mention.partner)
        ):
            return True
        if any(abs(value - other) <= slack / 3 for other in operands):
            return True
        if trial.lexicon.is_further_force(mention):
            return False
        if any(abs(value - other) <= slack / 3 for other in amounts) or any(
            abs(value - abs(o.value)) <= slack / 3 and mention.unit in (o.unit, "") for o in known
        ):
            return True
        in_cells = (other.value for other in known if other.passage is mention.passage and other.in_cell)
        if (
            not mention.passage.cell_at(mention.token.start)
            and mention.passage.headers
            and value < max(in_cells, default=0)
        ):
            # A row's label may tell what its load is made of.
            return True
        if not any(map(str.isalpha, mention.passage.text)) and any(math.isclose(value, size) for size in sizes):
            # A dimension in a sketch.
            return True
        if mention.in_cell and read_unit(mention.unit).kind[0] and is_combined(mention):
            return True
        if read_unit(mention.unit).kind in (FORCE, LINE_LOAD):
            in_row = [abs(other.value) for other in mentions if other.passage is mention.passage and other in known]
            multiples = [force * factor for force in forces for factor in words.partial_factors]
            spread = [
                force * length**power
                for force in forces
                for length in lengths
                for power in (1, -1)
                if mention.passage.text.count("=") or mention.in_cell
            ]
            sums = [
                sum(in_row),
                *(a * first + b * second for first, second in product(in_row, repeat=2) for a, b in words.combinations),
                *(first + second for first in forces for second in forces if mention.calculation or mention.in_cell),
            ]
            return any(abs(value - other) <= slack + 0.002 * value for other in (*multiples, *spread, *sums))
        names = (*mention.symbols, *map(without_unit, mention.header), mention.label[-40:])
        return read_unit(mention.unit).kind not in _MOMENTS and any(incidental.search(text) for text in names)

    return [mention for mention in mentions if not is_explained(mention)]


def _is_ruled_out(mention: Mention, trial: Trial) -> bool:
    """`keine Einzellast über 15 kN`."""
    language = trial.lexicon.language
    return all(pattern(*forms).search(mention.lead) for forms in (language.bounds, language.negation))


def _is_idle(mention: Mention, trial: Trial) -> bool:
    """A count, a number in a name, or a factor of the standard."""
    is_bare = not (mention.unit or mention.symbols or mention.in_cell or mention.formulas)
    is_count = mention.last_digit == 1 and mention.value < 10
    return is_bare and (is_count or mention.value in trial.lexicon.language.exact)


def without_steps_to_moments(left: Sequence[Mention], trial: Trial, placed: Mapping[str, Candidate]) -> list[Mention]:
    """Where the rules arrive at the printed design moments themselves, the steps on the way bear on nothing."""
    lexicon = trial.lexicon
    names_step = pattern(*lexicon.words.moment_steps).search
    steps = [
        one
        for one in left
        if read_unit(one.unit).kind in _MOMENTS and names_step(" ".join((one.sentence, *chain(*one.passage.headers))))
    ]
    if not steps:
        return list(left)
    given = (one for base in lexicon.words.may_be_given for one in lexicon.by_base.get(base, ()))
    names = [one.name for one in given if read_unit(one.unit).kind in _MOMENTS and one.name in placed]
    are_derived = len(names) > 1 and all(n not in trial.inputs and trial.follows(placed[n], n, placed) for n in names)
    return [one for one in left if not (are_derived and one in steps)]


def withhold_pass(
    trial: Trial,
    left: Sequence[Mention],
    statements: Sequence[tuple[Passage, Statements]],
    questions: Sequence[Text],
    is_unlisted: bool,
) -> Trial:
    """Each question marks an input as presumed, so that it stays with the position in every form.

    `is_unlisted`: no list of loads was read by its words, so any figure without a unit or a name may belong to one.
    """
    read = {one.passage for one in trial.inputs.values() if one.mention}
    passages = [passage for passage, _ in statements]
    changed = {one.name: one for one in (*_denials(trial, passages), *_hinted(trial, left, statements))}
    doubts = list(questions)
    kinds = (FORCE, LINE_LOAD, *_MOMENTS)
    bare = [m for m in left if is_unlisted and not (m.unit or m.symbols) and m.last_digit < 1 < m.value]
    bare = [m for m in bare if m.in_cell or m.formulas or not m.token.start or m.previous or m.part[1] > 1]
    forceful = (m for m in left if read_unit(m.unit).kind in kinds or _is_in_load_column(m, trial) or m in bare)
    doubts += [FURTHER_LOAD.format(words=_words(m.passage, m.token.start)) for m in forceful]
    for passage in (passage for passage in passages[1:] if passage not in read and not passage.is_header):
        alarms = affirmed(trial.lexicon.language.alarms, passage, trial.lexicon.language)
        is_understood = bool(dict(statements)[passage].mentions) and not any(one.passage is passage for one in left)
        doubts += [STATEMENT.format(words=_words(passage, match.start())) for match in alarms if not is_understood]
    if doubts and trial.inputs:
        words = trial.lexicon.words
        forces = (name for name in trial.inputs if read_unit(trial.lexicon.variables[name].unit).kind in kinds)
        name = next((name for name in (*words.totals, *forces) if name in trial.inputs), next(iter(trial.inputs)))
        changed[name] = replace(trial.inputs[name], doubt=doubts[0], presumed=True)
    return trial.with_inputs(changed) if changed else trial


def doubt_unconfirmed(trial: Trial, placed: Mapping[str, Candidate], left: Sequence[Mention]) -> Trial:
    """Where figures remain unread, a pass needs a printed check that shows the inputs to be read rightly."""
    checks = trial.facts.envelope.checks
    sides = {*checks, *(side for check in checks.values() for side in (check.case.demand, check.case.resistance))}
    printed = [name for name in placed if name in sides and name not in trial.inputs and trial.number(name) is not None]
    if not (printed and any(one.unit for one in left)) or any(trial.follows(placed[n], n, placed) for n in printed):
        return trial
    sizes = {name: trial.inputs[name] for name in trial.lexicon.words.generic if name in trial.inputs}
    return trial.with_inputs({name: replace(one, doubt=MISFIT, presumed=True) for name, one in sizes.items()})


def doubt_excess(trial: Trial, lower: Mapping[str, Candidate]) -> Trial:
    """A check that asks for a least load may hold only with the part that no source hands down."""
    if not lower or assess(trial.with_inputs(lower).facts.envelope).verdict != "fail":
        return trial
    if assess(trial.facts.envelope).verdict == "fail":
        return trial
    return trial.with_inputs({name: replace(trial.inputs[name], doubt=EXCESS, presumed=True) for name in lower})


def _is_confirmed(one: Candidate, trial: Trial, placed: Mapping[str, Candidate]) -> bool:
    """A printed result agrees with it, and would not with a somewhat smaller value."""
    other = (
        trial.with_inputs({one.name: replace(one, value=0.8 * one.value)}) if isinstance(one.value, float) else trial
    )
    return any(trial.agrees(claim, name) and not other.agrees(claim, name) for name, claim in placed.items())


def doubt_breaches(trial: Trial, placed: Mapping[str, Candidate]) -> Trial:
    """A limit is not held against a figure whose name or unit was guessed."""
    broken = (limit for limit in trial.facts.envelope.limits.values() if limit.met is False)
    inputs = (trial.inputs.get(step.name) for limit in broken for step in trail_of(limit.operands))
    guessed = {
        one.name: replace(one, doubt=MISFIT, presumed=True)
        for one in inputs
        if one
        and one.mention
        and one.doubt is not BY_FIT
        and (one.rank == Rank.LOOSE or (one.unit and not (one.mention.unit or (one.by_symbol and one.score > FIRM))))
        if not _is_confirmed(one, trial, placed)
    }
    return trial.with_inputs(guessed) if guessed else trial


def _is_in_load_column(mention: Mention, trial: Trial) -> bool:
    names = (*mention.symbols, *mention.header)
    return not mention.unit and any(action_of_symbol(name, trial.lexicon.language.loads) for name in names)


def doubt_loads(trial: Trial, placed: Mapping[str, Candidate]) -> Trial:
    """Printed forces that the listed loads do not give suggest that one was missed, or counted twice.

    Too much load is no safe error, since some checks ask for a least load.
    """
    demands = {check.case.demand for check in trial.facts.envelope.checks.values()}
    forces = {name: one for name, one in placed.items() if name in demands and trial.number(name) is not None}
    wrong = {name: one.value for name, one in forces.items() if not trial.follows(one, name, placed)}
    loads = {
        name: trial.inputs[name] for name in trial.lexicon.words.totals if name in trial.inputs.keys() - placed.keys()
    }
    is_higher = any(isinstance(value, float) and value > (trial.number(name) or 0) for name, value in wrong.items())
    is_ours = any(
        one.doubt is ADDED_UP or (one.doubt is PER_METRE and wrong.keys() == forces.keys()) for one in loads.values()
    )
    ratios = [name for name in placed if name in trial.facts.envelope.checks and trial.number(name) is not None]
    is_unconfirmed = not forces and ratios and not any(_confirms(name, trial, placed) for name in ratios)
    is_misfit = is_ours and wrong and not any(_is_combined(value, trial) for value in wrong.values())
    if not (is_higher or is_misfit or is_unconfirmed):
        return trial
    return trial.with_inputs({name: replace(one, doubt=MISFIT, presumed=True) for name, one in loads.items()})


def _confirms(check: str, trial: Trial, placed: Mapping[str, Candidate]) -> bool:
    """The printed utilisation is that of the loads as they were read."""
    ratio, resistance = placed[check], trial.number(trial.facts.envelope.checks[check].case.resistance) or 0.0
    force = ratio.value * resistance if isinstance(ratio.value, float) else 0.0
    return trial.follows(ratio, check, placed) or _is_combined(force, trial, ratio.last_digit * resistance / 2)


def _is_combined(force: Value, trial: Trial, slack: float = 0.0) -> bool:
    """It is made of the loads as they were read, though with other factors."""
    names, factors = trial.lexicon.words.loads[0], trial.lexicon.language.loads.partial_factors
    permanent = filter(None, map(trial.number, (names.permanent, *names.lower_down)))
    combined = (
        first * load + second * (trial.number(names.variable) or 0)
        for load in permanent
        for first, second in product(factors, (0.0, *factors))
    )
    return isinstance(force, float) and any(abs(force - value) < 0.005 * value + slack for value in combined)


def doubt_weak_inputs(claims: Claims, left: Sequence[Mention]) -> Trial:
    """Several independent errors, in a position that was not read in full, point to a misread input."""
    trial, placed = claims.trial, claims.placed
    judged = (name for name in placed if name not in trial.inputs and trial.number(name) is not None)
    wrong = {name.partition(".")[0] for name in judged if not trial.follows(placed[name], name, placed)} if left else ()
    if len(wrong) < _MANY_ERRORS:
        return trial
    weak = {name: one for name, one in trial.inputs.items() if one.rank < Rank.OWN or one.score < FIRM + 1}
    return trial.with_inputs({name: replace(one, doubt=MISFIT, presumed=True) for name, one in weak.items()})


def ask_about(one: Candidate) -> Text:
    return _FAR_OFF.format(figure=one.text, words=_words(one.passage, one.start))


def _words(passage: Passage, at: int) -> str:
    return " ".join(passage.text[max(at - 60, 0) : at + 50].split())


def _denials(trial: Trial, passages: Sequence[Passage]) -> Iterator[Candidate]:
    """The text speaks of something that the method assumes to be absent."""
    lexicon = trial.lexicon
    for name, forms in lexicon.words.denials.items():
        known = trial.inputs.get(name)
        if name in lexicon.method.variables and (known is None or known.rank < Rank.OWN):
            found = ((passage, match) for passage in passages for match in affirmed(forms, passage, lexicon.language))
            denied = pattern(r"[^.;,]{0,40}\b(?:nicht|kein\w*|nein|entfällt|unzulässig)\b")
            first = next(((p, m) for p, m in found if not denied.match(p.text, m.end())), None)
            if first and isinstance(usual := trial.true(name), bool | str):
                yield Candidate(
                    (name,), usual, text_for(usual), first[0], *first[1].span(), doubt=SUSPECT, presumed=True
                )


def _hinted(
    trial: Trial, left: Sequence[Mention], statements: Sequence[tuple[Passage, Statements]]
) -> Iterator[Candidate]:
    """A line that was not understood speaks of an input for which the rules have a fallback."""
    unread: list[tuple[Passage, Token]] = [(mention.passage, mention.token) for mention in left if mention.unit]
    unread += [(passage, token) for passage, found in statements for token in found.obscure if "=" in passage.text]
    for name, hints in trial.lexicon.words.hints.items():
        variable, known, usual = trial.lexicon.method.variables.get(name), trial.inputs.get(name), trial.number(name)
        if variable is None or usual is None or (known and known.doubt is not PRESUMED):
            continue
        for passage, token in unread:
            fits = not token.unit or read_unit(token.unit).measures_like(read_unit(variable.unit))
            if fits and pattern(*hints).search(passage.text[max(token.start - 40, 0) : token.end + 20]):
                text = format_value(usual, variable).de
                yield Candidate((name,), usual, text, passage, token.start, token.end, doubt=SUSPECT, presumed=True)
                break


def perhaps_printed(claims: Claims, left: Sequence[Mention], text: str) -> frozenset[str]:
    """The checks that the position may hold, although no figure of theirs was found."""
    trial, lexicon = claims.trial, claims.lexicon
    results = [one for name, one in claims.placed.items() if isinstance(one.value, float) and name not in trial.inputs]
    is_misplaced = any(one.doubt is NO_SECTION and not trial.follows(one, one.name, claims.placed) for one in results)
    sides = {
        side for check in trial.facts.envelope.checks.values() for side in (check.case.demand, check.case.resistance)
    }
    has_check = any(one.name in sides or one.name in lexicon.checks for one in results)
    if is_misplaced or not has_check or any(one.presumed for one in trial.inputs.values()):
        return frozenset(lexicon.checks)
    kinds = {read_unit(one.unit).kind for one in left if one.unit or one.in_cell or one.calculation or one.symbols}
    found = set()
    for name, check in trial.facts.envelope.checks.items():
        pair = (check.case.demand, check.case.resistance)
        own = {read_unit(lexicon.variables[side].unit).kind for side in pair if side in lexicon.variables}
        cues = lexicon.words.cues.get(name.partition(".")[0], ())[:1]
        is_ratio = any(
            not one.unit.strip("-%") and 0 < one.value < 1.5 and not one.symbols
            for one in left
            if one.in_cell or one.calculation or one.previous
        )
        demand = claims.placed.get(pair[0])
        beside = (found for mention, found in claims.names_of.items() if demand and mention.passage is demand.passage)
        is_compared = any(other.partition(".")[0] == pair[1].partition(".")[0] for found in beside for other in found)
        if (
            own & kinds
            or is_compared
            or (LINE_LOAD in own and FORCE in kinds)
            or is_ratio
            or trial.number(pair[1]) is None
            or claims.covered & {name, pair[1]}
            or pattern(*cues).search(text)
        ):
            found.add(name)
    return frozenset(found)
