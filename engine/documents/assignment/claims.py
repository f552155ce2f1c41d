"""Places a position's printed results: at their section, their check, and under their name."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from ...analysis.audit import DEFAULT_TOLERANCE
from ...analysis.direction import direction
from ...analysis.judging import within
from ...evaluation.arithmetic import same
from ...evaluation.position import operands_of
from ...model.project import GOVERNING, VERDICT
from ...model.trail import trail_of
from ...quantities.units import read_unit
from ..mentions.mention import Mention
from .candidates import (
    BY_FIT,
    DISPUTED,
    FIRM,
    IMPLIED,
    NO_SECTION,
    SUBSTITUTED,
    Candidate,
    Rank,
    candidate_for,
    figure_text,
)
from .loads import per_metre
from .trial import Trial

_COARSEST = 0.06
"""A figure further than this from a value is no rounding of it."""
_OTHER_UNITS = {"N/mm²": ("kN/cm^2", "kN/m^2"), "kN/m": ("MN/m",)}
_POWERS = (1.0, 1e3, 1e-3, 1e2, 1e-2, 1e4, 1e-4, 1e6)


class Claims:
    """Agreement may tell which of its possible names a figure has. It never takes a name from a labelled figure."""

    def __init__(self, trial: Trial, mark: str) -> None:
        self.trial, self.lexicon, self.mark = trial, trial.lexicon, mark
        self.placed: dict[str, Candidate] = {}
        self.conflicts: dict[str, list[Candidate]] = {}
        self.names_of: dict[Mention, list[str]] = {}
        """All mentions that were understood."""
        self.covered: set[str] = set()
        """Values for which a figure on the safe side is printed."""
        self._mentions: Sequence[Mention] = ()
        self._length = trial.number(self.lexicon.words.per_length)

    def place(self, candidates: Sequence[Candidate], mentions: Sequence[Mention]) -> None:
        """`mentions` are those that no input has taken."""
        stated = [one for one in candidates if one.rank > Rank.OPERAND and isinstance(one.value, float)]
        figures = [one for one in stated if one.name not in self.lexicon.checks]
        order = {name: at for at, name in enumerate(self._derived)}
        self._mentions, resistances = mentions, {resistance for *_, resistance in self._sides()}

        def rank(one: Candidate) -> tuple[int, int]:
            return max(order.get(name, -1) for name in one.names), len(one.names)

        for one in sorted(figures, key=lambda one: (one.name in resistances, *rank(one))):
            self._place(one)
        for mention in mentions:
            if mention.partner and not self.names_of.keys() & {mention, mention.partner} and "N" in mention.unit:
                self._by_agreement(mention.partner, digits=3)
            if mention.partner and mention not in self.names_of:
                self._counterpart(mention, mention.partner)
            if mention.partner and mention.partner not in self.names_of:
                self._counterpart(mention.partner, mention)
        for one in sorted((one for one in stated if one not in figures), key=lambda one: one.score < FIRM):
            self._place_utilisation(one)
        for mention in mentions:
            if mention not in self.names_of and not mention.substituted:
                self._by_agreement(mention)
        self._add_conclusions(candidates)

    @cached_property
    def _derived(self) -> list[str]:
        """The numbers that the checks rest on, each after those that it rests on."""
        steps = trail_of(operands_of(self.trial.facts.envelope))
        return list(dict.fromkeys(step.name for step in steps if step.rule and step.variable.kind == "number"))

    def _note(self, one: Candidate, names: Iterable[str]) -> None:
        if one.mention:
            self.names_of.setdefault(one.mention, []).extend(names)

    def _fitting(self, one: Candidate, names: Iterable[str]) -> list[str]:
        names = list(names)
        right = [name for name in names if self.trial.agrees(one, name)]
        most = max((self._operands_shown(one, name) for name in right), default=-1)
        # A figure that rests on a wrong one may be right for another section by chance.
        others = (name for name in names if self._operands_shown(one, name) > most)
        return [name for name in others if self.trial.follows(one, name, self.placed)] or right

    def _operands_shown(self, one: Candidate, name: str) -> int:
        """How many of the printed figures that the value rests on stand in its formula."""
        node = one.mention.calculation if one.mention else None
        shown = {leaf.token.text for leaf in node.leaves()} if node else set()
        placed = (self.placed.get(step.name) for step in (trail_of(self.trial.facts.operands(name)) if shown else ()))
        return len({other.mention for other in placed if other and other.mention and other.mention.token.text in shown})

    def _place(self, one: Candidate) -> None:
        if one.is_total:
            if not self._length:
                return
            one = per_metre(one, self._length, self.lexicon, self.mark)
        if repeated := [
            n
            for n in one.names
            if n in self.trial.inputs and not self.trial.inputs[n].presumed and one.agrees_with(self.trial.inputs[n])
        ]:
            self._note(one, repeated)
            return
        one = self._in_its_unit(one)
        if one.score >= FIRM:
            self._add_operands(one)
        one = self._as_its_line(one)
        others = [name for name in one.names if name not in one.likely]
        fitting = self._fitting(one, one.likely)
        twins = [
            name
            for name in others
            if fitting
            and name not in self.placed
            and self.trial.number(name) is not None
            and same(self.trial.true(name), self.trial.true(fitting[0]))
        ]
        fitting = [*fitting, *twins] or self._fitting(one, others)
        if not fitting and (capped := self._capped(one)):
            self._note(one, capped.names)
            one, fitting = capped, list(capped.names)
        fitting = fitting or self._greater_demand(one)
        if fitting:
            names = self._with_unsafe(
                one, [name for name in fitting if name.partition(".")[0] == fitting[0].partition(".")[0]]
            )
        elif not one.by_symbol and self._by_agreement(one.mention, digits=3):
            # A label such as `Widerstand` fits several values.
            return
        elif self._is_no_claim(one):
            return
        else:
            names = self._nearest(one)
        for name in names:
            is_inferred = len(one.names) > 1 and name not in one.likely and not one.for_all
            self._take(name, replace(one, doubt=one.doubt or (NO_SECTION if is_inferred else None)))

    def _in_its_unit(self, one: Candidate) -> Candidate:
        """Where no unit is printed, any usual one may be meant."""
        if one.mention is None or one.mention.unit or one.unit not in _OTHER_UNITS:
            return one
        variables = tuple(self.lexicon.numbers[name] for name in one.names)
        others = (candidate_for(one.mention, variables, unit, self.mark) for unit in _OTHER_UNITS[one.unit])
        options = [
            one,
            *(replace(one, value=o.value, text=o.text, last_digit=o.last_digit, unit=o.unit) for o in others),
        ]
        true = next(filter(None, map(self.trial.number, one.names)), 0.0)
        near = (o for o in options if isinstance(o.value, float) and true and 1 / 3 < o.value / true < 3)
        return next(near, one)

    def _as_its_line(self, one: Candidate) -> Candidate:
        """A resistance is at the section of the demand on its line, whatever earlier lines suggest."""
        in_line = [names for other, names in self.names_of.items() if other.passage is one.passage and names]
        pairs = [(demand, resistance) for _, demand, resistance in self._sides() if resistance in one.names]
        named = [resistance for demand, resistance in pairs if [demand] in in_line]
        return replace(one, likely=tuple(named)) if len(named) == 1 < len(one.names) and not one.for_all else one

    def _is_no_claim(self, one: Candidate) -> bool:
        """A figure that is right nowhere, and yet cannot be called wrong."""
        if self._rests_on_rival(one) or (self._is_second_column(one) and self._by_agreement(one.mention, digits=3)):
            return True
        return one.score < FIRM and not any(self._stands_in(name, one) for name in one.names)

    def _is_second_column(self, one: Candidate) -> bool:
        """Its row already has the right figure for this name, under another header."""
        known = (self.placed[name] for name in one.names if name in self.placed)
        return any(
            other.passage is one.passage
            and other.mention
            and one.mention
            and other.mention.header != one.mention.header
            and self.trial.agrees(other, other.name)
            for other in known
        )

    def _rests_on_rival(self, one: Candidate) -> bool:
        """The document gives two values for a figure, and this one follows from the other."""
        others = ({**self.placed, key: rival} for key, rivals in self.conflicts.items() for rival in rivals[1:])
        return any(self.trial.follows(one, name, claims) for claims in others for name in one.names)

    def _stands_in(self, name: str, one: Candidate) -> bool:
        return name in self.trial.inputs and self.trial.inputs[name].mention is one.mention

    def _with_unsafe(self, one: Candidate, fitting: list[str]) -> list[str]:
        """A figure for several sections is wrong at those where it is too favourable."""
        base = fitting[0].partition(".")[0]
        for_all = base in self.lexicon.words.all_sections and not any(n.partition(".")[0] == base for n in self.placed)
        others = (one.likely or one.names) if one.for_all else one.names if for_all and self._is_only(one) else ()
        names = list(fitting)
        for name in (name for name in others if name not in fitting and name.partition(".")[0] == base):
            true = self.trial.true(name)
            if isinstance(true, float) and direction(self.trial.facts, name, true, one.value) == "unsafe":
                names.append(name)
            else:
                self.covered.add(name)
        return names

    def _is_only(self, one: Candidate) -> bool:
        """No other figure is printed under its symbol."""
        own = one.mention
        alike = (m for m in self._mentions if own and m.symbols == own.symbols and m.header == own.header)
        return bool(own and own.symbols) and all(own and other.value == own.value for other in alike)

    def _greater_demand(self, one: Candidate) -> list[str]:
        """The force at the foot may be used at every section."""
        demands = {case.demand for rule in self.lexicon.method.checks.values() for case in rule.cases}
        siblings = self.lexicon.by_base.get(one.name.partition(".")[0], ()) if one.name in demands else ()
        greater = [
            v.name for v in siblings if (self.trial.number(v.name) or 0) > (self.trial.number(one.name) or math.inf)
        ]
        found = self._fitting(one, greater)
        self.covered.update(one.names if found else ())
        return found

    def _nearest(self, one: Candidate) -> list[str]:
        """For a figure that is right nowhere, or cannot be judged."""
        options = list(one.likely or one.names)
        known = {name: value for name in options if (value := self.trial.number(name)) is not None}
        if len(options) == 1 or (one.for_all and len({name.partition(".")[0] for name in options}) == 1):
            return options
        is_all_known = {name.partition(".")[0] for name in options} <= {name.partition(".")[0] for name in known}
        if len(known) < len(options) and not (is_all_known and one.likely):
            return []
        assert isinstance(one.value, float)
        value = one.value
        nearest = min(known, key=lambda name: (name in self.placed, abs(known[name] - value)))
        base = nearest.partition(".")[0]
        return [
            n
            for n in known
            if n.partition(".")[0] == base
            and math.isclose(known[n], known[nearest])
            and (n == nearest or n not in self.placed)
        ]

    def _capped(self, one: Candidate) -> Candidate | None:
        """A figure above its cap is only a step on the way to the value, which follows on the same line."""
        later = [
            m for m in self._mentions if m.passage is one.passage and m.token.start > one.start and not m.substituted
        ]
        sides = {
            side
            for rule in self.lexicon.method.checks.values()
            for c in rule.cases
            for side in (c.demand, c.resistance)
        }
        for mention in later[:3] if one.name not in sides and one.mention else ():
            own_symbol = one.mention and mention.symbols[:1] == one.mention.symbols[:1]
            if (
                one.mention
                and mention.unit == one.mention.unit
                and not mention.in_cell
                and (mention.relation or own_symbol or not mention.symbols)
            ):
                other = candidate_for(mention, (self.lexicon.numbers[one.name],), one.unit, self.mark)
                if fitting := [name for name in one.names if self.trial.agrees(other, name)]:
                    return replace(other, names=tuple(fitting), doubt=one.doubt)
        return None

    def _take(self, name: str, one: Candidate) -> None:
        one, known = one.named(name), self.placed.get(name)
        self._note(one, [name])
        if known is None or known.rank == Rank.OPERAND:
            self.placed[name] = one
        elif known.agrees_with(one):
            self.placed[name] = one if one.last_digit < 0.99 * known.last_digit and one.value != known.value else known
        elif not all(
            self.trial.follows(other, name, self.placed) for other in (known, one)
        ) and not self._in_other_case(name, known, one):
            rivals = self.conflicts.setdefault(name, [known])
            rivals.append(one)
            rivals.sort(key=lambda other: (other.score < FIRM, not self.trial.agrees(other, name)))
            self.placed[name] = replace(rivals[0], doubt=DISPUTED)

    def _in_other_case(self, name: str, known: Candidate, one: Candidate) -> bool:
        """Of a column with a row for each combination, the figure that is right for the governing one counts."""
        first, second = known.mention, one.mention
        in_column = (
            first
            and second
            and first.header
            and first.header == second.header
            and first.passage.table == second.passage.table
        )
        if not (in_column and first and second and first.row != second.row):
            return False
        is_greater = isinstance(one.value, float) and isinstance(known.value, float) and one.value > known.value
        if self.trial.agrees(one, name) or (is_greater and not self.trial.agrees(known, name)):
            self.placed[name] = one
        return True

    def _add_operands(self, one: Candidate) -> None:
        """The figures that are printed only inside its formula. The result may rest on their rounding."""
        node = one.mention.calculation if one.mention else None
        names = [name for name in one.names if self.trial.agrees(one, name)]
        direct = [step for name in names or one.likely or one.names for step in self.trial.facts.operands(name)]
        direct += [inner for step in direct if step.variable.internal for inner in step.operands]
        sides = {side for _, *pair in self._sides() for side in pair}
        tokens = [leaf.token for leaf in node.leaves() if leaf.kind == "number"] if node else []
        for step in direct if names else trail_of(direct):
            true, variable = step.outcome, step.variable
            if (
                not (step.rule and isinstance(true, float) and true)
                or step.name in {*self.placed, *sides}
                or variable.internal
                or step.name not in self.lexicon.numbers
            ):
                continue
            for token, power in (
                (token, power) for token in tokens for power in (_POWERS if variable.unit else (1.0,))
            ):
                value, digit = token.readings[0].value * power, token.readings[0].last_digit * power
                if abs(value - true) <= min(0.5001 * digit, _COARSEST * abs(true)) and (
                    step in direct or not math.isclose(value, true)
                ):
                    text = figure_text(value / variable.scale, digit / variable.scale, variable.unit, self.mark)
                    operand = Candidate((step.name,), value, text, one.passage, token.start, token.end, Rank.OPERAND)
                    self.placed[step.name] = replace(operand, doubt=SUBSTITUTED, last_digit=digit, unit=variable.unit)

    def _sides(self) -> Iterator[tuple[str, str, str]]:
        for name, check in self.trial.facts.envelope.checks.items():
            yield name, check.case.demand, check.case.resistance

    def _counterpart(self, mention: Mention, other: Mention) -> None:
        """What a check's demand is compared with is its resistance, and the reverse."""
        known = self.names_of.get(other, ())
        bases = {name.partition(".")[0] for name in known}
        pairs = [
            pair for _, demand, resistance in self._sides() for pair in ((demand, resistance), (resistance, demand))
        ]
        names = list(dict.fromkeys(second for first, second in pairs if first.partition(".")[0] in bases))
        names = [
            name
            for name in names
            if name in self.lexicon.numbers
            and self.lexicon.numbers[name].base in self.lexicon.measured_in(mention.unit)
        ]
        if not names or not (mention.unit or not self.lexicon.numbers[names[0]].unit):
            return
        likely = tuple(dict.fromkeys(second for first, second in pairs if first in known and second in names))
        one = candidate_for(mention, tuple(self.lexicon.numbers[name] for name in names), mention.unit, self.mark)
        repeats = [m for m, found in self.names_of.items() if m.value == mention.value and set(found) & set(names)]
        rows = {m.row for m in self._mentions if m.partner and m.unit == mention.unit and m.row}
        if mention.row and len(likely) == 1 < len(names) <= len(rows):
            # Each section has a row of its own.
            self._place(replace(one, names=likely, score=FIRM))
        elif repeats:
            self.names_of[mention] = list(self.names_of[repeats[0]])
        else:
            self._place(
                replace(
                    one,
                    likely=likely[:1] if mention.calculation else (),
                    score=FIRM if mention.calculation or len(names) == 1 else 1.0,
                )
            )

    def _believed(self, name: str) -> float | None:
        value = self.placed[name].value if name in self.placed else self.trial.number(name)
        return value if isinstance(value, float) else None

    def _place_utilisation(self, one: Candidate) -> None:
        sides = {name: pair for name, *pair in self._sides() if name in one.names}
        mention = one.mention
        assert mention is not None
        earlier = [m for m in self._mentions[: self._mentions.index(mention)] if self.names_of.get(m)]
        recent = [name for m in reversed(earlier) for name in self.names_of[m]]
        in_row = {name for m in earlier if m.passage is mention.passage for name in self.names_of[m]}

        def nearness(check: str) -> tuple[bool, bool, bool, int]:
            demand, resistance = sides[check]
            last = min((recent.index(side) for side in (resistance, demand) if side in recent), default=len(recent))
            return check not in one.likely, check in self.placed, not {demand, resistance} <= in_row, last

        ordered = sorted(sides, key=nearness)

        def is_ratio(check: str) -> bool:
            demand, resistance = map(self._believed, sides[check])
            return bool(demand and resistance) and within(
                one.claim(), (demand or 0) / (resistance or 1), DEFAULT_TOLERANCE
            )

        fitting = [name for name in ordered if is_ratio(name)] or self._fitting(one, ordered)
        repeats = one.score < FIRM and any(self.placed[name].agrees_with(one) for name in self.placed.keys() & sides)
        has_demand = any(sides[name][0] in self.placed for name in fitting)
        if repeats or (not has_demand and self._is_any_ratio(one, printed=True)):
            self._note(one, ())
        elif fitting:
            twins = [name for name in fitting if name in one.likely] if len(one.likely) > 1 else []
            for name in twins or fitting[:1]:
                self._take(
                    name,
                    replace(one, doubt=one.doubt or (NO_SECTION if "." in name and name not in one.likely else None)),
                )
        elif self._is_any_ratio(one):
            self._note(one, ())
            self.covered.update(one.likely)
        elif ordered and one.score >= FIRM and (len(sides) == 1 or one.likely or nearness(ordered[0])[3] < 3):
            self._take(ordered[0], one)

    def _is_any_ratio(self, one: Candidate, *, printed: bool = False) -> bool:
        """The greatest force may be held against the resistance of each section."""
        pairs = [
            (d, r)
            for name, d, _ in self._sides()
            for other, _, r in self._sides()
            if name.partition(".")[0] == other.partition(".")[0] and other in one.names
        ]
        pairs = [pair for pair in pairs if not printed or self.placed.keys() >= set(pair)]
        values = ((self._believed(demand), self._believed(resistance)) for demand, resistance in pairs)
        return any(
            demand and resistance and within(one.claim(), demand / resistance, DEFAULT_TOLERANCE)
            for demand, resistance in values
        )

    def _by_agreement(self, mention: Mention | None, digits: int = 2) -> bool:
        """A figure without a known name is identified by the one value that it agrees with."""
        if (
            mention is None
            or len(mention.token.text.lstrip("0,.").replace(",", "").replace(".", "")) < digits
            or (mention.relation and not mention.unit)
            or self.lexicon.is_further_force(mention)
        ):
            return False
        unit, lexicon = mention.unit.strip("-"), self.lexicon
        names = [n for n in self._derived if n in lexicon.numbers and not lexicon.numbers[n].internal]
        has_wrong_input = bool(self.placed.keys() & self.trial.inputs.keys())
        in_row = [name for other, found in self.names_of.items() if other.passage is mention.passage for name in found]
        found: list[Candidate] = []
        for variable in (*(lexicon.numbers[name] for name in names), *lexicon.checks.values()):
            if variable.name in lexicon.checks:
                fits = unit in ("", "%")
            else:
                fits = variable.base in lexicon.measured_in(unit or "-") or (
                    not unit and mention.in_cell and read_unit(variable.unit).kind[0] > 0
                )
            one = candidate_for(mention, (variable,), unit or variable.unit, self.mark) if fits else None
            is_beside = any(name == variable.name and resistance in in_row for name, _, resistance in self._sides())
            may_follow = is_beside or (has_wrong_input and "N" in unit)
            one = per_metre(one, self._length, lexicon, self.mark) if one and one.is_total and self._length else one
            if (
                one
                and not one.is_total
                and (
                    self.trial.agrees(one, variable.name)
                    or (variable.name in self.placed and one.agrees_with(self.placed[variable.name]))
                    or (may_follow and self.trial.follows(one, variable.name, self.placed))
                )
            ):
                found.append(one)
        if found:
            self.names_of[mention] = [one.name for one in found]
        is_new = not any(one.name in self.placed for one in found)
        if (
            is_new
            and len({one.name.partition(".")[0] for one in found}) == 1
            and not (mention.relation and not mention.calculation)
        ):
            self.placed |= {one.name: replace(one, doubt=BY_FIT) for one in found}
        return bool(found)

    def _add_conclusions(self, candidates: Sequence[Candidate]) -> None:
        self.placed |= {one.name: one for one in candidates if one.name == GOVERNING}
        verdicts = [one for one in candidates if one.name == VERDICT]
        # One check that fails makes the verdict, however many others pass.
        if said := [one for one in verdicts if one.value == "fail"] or verdicts:
            self.placed[VERDICT] = said[-1]
            return
        ratios = [
            (
                self.placed.get(name) or self.placed[resistance],
                self.placed[name].value
                if name in self.placed
                else (self._believed(demand) or math.inf) / (self._believed(resistance) or math.nan),
            )
            for name, demand, resistance in self._sides()
            if name in self.placed
            or (resistance in self.placed and (demand in self.placed or self._is_compared(resistance)))
        ]
        ratios += [(one, one.value) for one in candidates if one.name in self.lexicon.checks and one.score >= FIRM]
        if ratios and all(isinstance(ratio, float) and ratio <= 1 for _, ratio in ratios):
            self.placed[VERDICT] = replace(
                ratios[-1][0], names=(VERDICT,), value="pass", text="pass", doubt=IMPLIED, last_digit=0.0, unit=""
            )

    def _is_compared(self, name: str) -> bool:
        own = [mention for mention, names in self.names_of.items() if name in names]
        return any(mention.partner for mention in own) or any(mention.partner in own for mention in self._mentions)
