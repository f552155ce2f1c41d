"""Turns the loads that a position lists into its inputs, and its printed sums into claims."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...model.text import Text
from ...quantities.printing import format_number
from ...quantities.units import read_unit
from ..mentions.mention import Mention
from ..mentions.references import References, storeys_in
from ..mentions.units import without_unit
from ..wording import Language, Loads, pattern
from .candidates import ADDED_UP, FIRM, FROM_ELSEWHERE, PER_METRE, Candidate, candidate_for, with_amount
from .figures import FigureReader
from .gathering import sentences_of
from .lexicon import Lexicon
from .load import DESIGN, FORCE, PERMANENT, RESTATED, TOTAL, VARIABLE, Load, action_in, action_of_symbol, figures_in
from .load_adder import Adder
from .load_findings import LoadFinding, Sum
from .load_origins import Bearer, Origins
from .load_path import Source, factor_in, nouns_in, supports_in
from .preliminaries import Facets
from .surroundings import Surroundings

NOT_SPLIT = Text(
    "Das Dokument trennt ständige und veränderliche Lasten nicht; für dieses Verfahren zählt ihre Summe.",
    "The document does not split permanent and variable loads; this method needs only their sum.",
)
_WIDTH = Text(
    "Der Pfeiler erhält nur die Linienlast auf seiner eigenen Länge. Mit der Einflussbreite {width} m ist sie "
    "{factor}-mal so groß.",
    "The pier takes only the line load on its own length. With its tributary width of {width} m, the load is {factor} "
    "times as great.",
)


@dataclass(slots=True)
class HeadLoads:
    inputs: dict[str, Candidate] = field(default_factory=dict)
    alternatives: list[dict[str, Candidate]] = field(default_factory=list)
    """Other ways to understand the list, between which the printed results decide."""
    rivals: dict[str, list[Candidate]] = field(default_factory=dict)
    claims: list[Candidate] = field(default_factory=list)
    findings: list[tuple[LoadFinding, str]] = field(default_factory=list)
    """Each with the claim that it makes wrong."""
    used: list[Load] = field(default_factory=list)
    believed: dict[str, float] = field(default_factory=dict)
    lower: dict[str, Candidate] = field(default_factory=dict)
    """The loads without what their sources do not hand down."""
    own_weights: Sequence[Load] = ()
    is_closed: bool = False
    """The permanent loads are a list whose printed sum is right."""
    left_out: list[tuple[dict[str, Candidate], list[tuple[LoadFinding, str]]]] = field(default_factory=list)
    """The inputs with a load that the text names without a figure, and the findings if the results lack it."""


def load_mentions(
    mentions: Sequence[Mention], figures: Sequence[Candidate], reader: FigureReader, references: References
) -> list[Mention]:
    """Those that are not a design force, a resistance or a load further down."""
    lexicon, words = reader.lexicon, reader.lexicon.language.loads
    lower = {name.partition(".")[0] for names in lexicon.words.loads for name in names.lower_down}
    bases = {name for names in lexicon.words.loads for name in (names.permanent, names.variable, *names.displaces)}
    meant = {one.mention: one for one in figures if one.mention and one.name in lexicon.numbers}

    ratios = {one.mention for one in figures if one.name in lexicon.checks}
    checked = {one.passage for one in ratios if one and one.in_cell and len(one.passage.cells) < 7}
    compared = {mention.partner for mention in mentions}

    def is_load(mention: Mention) -> bool:
        is_compared = mention in compared or mention.partner or re.search(r"[≤≥<>] ?[^\W\d]+\.? ?$", mention.lead)
        if (
            mention in ratios
            or lexicon.row_symbols(mention)
            or ((is_compared or mention.passage in checked) and not mention.symbols)
        ):
            return False
        one, named = meant.get(mention), reader.named.get(mention, ())
        own = (*mention.symbols, *map(without_unit, mention.header))
        by_symbol = {action_of_symbol(text, words) for text in own} & {PERMANENT, VARIABLE}
        if mention.header and any(
            action_of_symbol(cell, words) in (PERMANENT, VARIABLE) for cell in mention.row.split("\t")[1:]
        ):
            return DESIGN not in {action_of_symbol(text, words) for text in own}
        head = lexicon.words.section_of.get(lexicon.words.loads[0].permanent, "head")
        is_listed = bool(pattern(*words.parts, *words.sums).search(" ".join((mention.label, *mention.symbols))))
        # `D1 Mitte` is a support of that slab, and no section.
        is_listed = is_listed or bool(
            references.within(mention.passage.text[: mention.token.start]) and not mention.passage.owner
        )
        is_listed = is_listed or bool(mention.in_cell and re.search(r"\b[A-Z]{1,3}[ -]?\d", mention.row))
        if (
            by_symbol
            and mention.header
            and not mention.symbols
            and references.within(mention.row)
            and not mention.passage.owner
        ):
            return True
        if named and head not in named and not is_listed and PERMANENT in by_symbol:
            return False
        if one is None or (variable := lexicon.numbers[one.name]).base in bases or variable.internal:
            return (
                not named
                or head in named
                or one is not None
                or is_listed
                or bool(by_symbol and re.search(r"\b(?:aus|Pos)\b", mention.sentence))
            )
        if variable.base in lower and by_symbol:
            return True
        if lexicon.symbol_of(mention).scores.get(variable.base):
            return bool(by_symbol) and variable.base not in lexicon.words.may_be_given
        worded = action_in(" ".join((*own, mention.lead[-50:], mention.after[:14])), words, symbols=False)
        return bool(by_symbol) or one.score < FIRM - 0.5 or worded in (PERMANENT, VARIABLE)

    return [mention for mention in mentions if is_load(mention)] if lexicon.words.loads else []


def per_metre(one: Candidate, length: float, lexicon: Lexicon, mark: str) -> Candidate:
    assert isinstance(one.value, float)
    found = with_amount(one, one.value / length, one.last_digit / length, lexicon.numbers[one.name], mark)
    return replace(found, doubt=one.doubt or PER_METRE)


def _unsplit(loads: Sequence[Load], in_totals: bool) -> bool:
    """If the list gives each load in one figure, as older calculations do, all of them are made permanent."""
    own = [load for load in loads if load.action != DESIGN and (load.is_total or not in_totals)]
    is_split = any(
        load.action == PERMANENT and (load.by_symbol or load.mention.header or load.term or load.mention.part[1] > 1)
        for load in own
    )
    if is_split or sum(load.is_part for load in own) < 2 or any("ständ" in load.label for load in own):
        return False
    for load in own:
        load.action = PERMANENT
    return True


def _slabs_in(clause: str, language: Language) -> float | None:
    count = factor_in(clause, language.loads.slab_count, language)
    return count and count + bool(re.search(r"Dachdecke und", clause))


def _bearing_storeys(clause: str, language: Language) -> set[str]:
    """Those of the walls that it is about."""
    verb = pattern(*language.loads.carries).search(clause)
    return set(storeys_in(clause[: verb.start()], language)) if verb else set()


class LoadReader:
    def __init__(
        self,
        loads: Sequence[Load],
        inputs: Mapping[str, Candidate],
        facets: Facets,
        lexicon: Lexicon,
        around: Surroundings,
    ) -> None:
        included = pattern(*lexicon.language.loads.included)
        self.loads = [load for load in loads if not included.search(load.label) and load.action != RESTATED]
        self.inputs, self.facets, self.lexicon, self.around = inputs, facets, lexicon, around
        self.found = HeadLoads(used=[load for load in loads if load not in self.loads])
        takes_totals = any(
            read_unit(lexicon.variables[one.permanent].unit).kind == FORCE for one in lexicon.words.loads
        )
        self.length = None if takes_totals else self._number(lexicon.words.per_length)
        self._unsplit = False
        self.mentions: Sequence[Mention] = ()

    def _number(self, name: str) -> float | None:
        value = self.inputs[name].value if name in self.inputs else None
        return value if isinstance(value, float) else None

    def read(self, mentions: Sequence[Mention], in_totals: bool) -> HeadLoads:
        """`in_totals`: the position prints its design forces in kN."""
        self.mentions = mentions
        sizes = (one for one in mentions if read_unit(one.unit).kind == (0, 1, 0, 0, 0) and one.value > 0)
        lengths = [one.value * read_unit(one.unit).scale for one in sizes]
        for names in self.lexicon.words.loads:
            wants_totals = read_unit(self.lexicon.variables[names.permanent].unit).kind == FORCE
            self._unsplit = self.lexicon.words.sum_suffices and bool(names.total) and _unsplit(self.loads, wants_totals)
            known = [load for load in self.loads if load.action in (PERMANENT, VARIABLE)]
            totals, lines = ([load for load in known if load.is_total == flag] for flag in (True, False))
            alike = [
                (a, b) for a in totals for b in lines if abs(a.amount - b.amount * (self.length or 0)) < 0.01 * a.amount
            ]
            # Where each total is spread, and there are further line loads, the totals are only their origin.
            restated = bool(alike) and not (
                len({a for a, _ in alike}) == len(totals) and len({b for _, b in alike}) < len(lines)
            )
            as_totals = wants_totals or bool(self.length and totals and (in_totals or restated or not lines))
            if own := totals if as_totals else lines:
                self._add(own, names, lengths, 1.0 if wants_totals or not as_totals else self.length or 1.0)
            elif wants_totals:
                self._take_over(names)
            self._claim_totals(names)
        return self.found

    def _claim_totals(self, names: Loads) -> None:
        """The sum of both actions, where the method works with it."""
        variables = [one for one in self.lexicon.by_base.get(names.total, ()) if one.name in self.lexicon.method.values]
        sums = [load for load in self.loads if load.action == TOTAL and load.is_sum and not load.is_total]
        for load in sums[-1:] if variables and self.lexicon.words.sum_suffices else ():
            figure = self._figure(variables[0].name, load, load.amount, 1.0)
            self.found.claims.append(replace(figure, names=tuple(one.name for one in variables)))

    def _source(self, id: str) -> Source | None:
        source = self.around.source(id)
        return source.unsplit() if source and self._unsplit else source

    def _add_unsplit(self, total: Sum, findings: Sequence[LoadFinding], names: Loads, length: float) -> None:
        found, variables = self.found, self.lexicon.by_base[names.total]
        for name, amount in (
            (names.permanent, total.true - total.variable_share),
            (names.variable, total.variable_share),
        ):
            found.inputs[name] = replace(self._figure(name, total.shown, amount, length), doubt=NOT_SPLIT)
        found.believed[names.permanent] = (total.believed - total.variable_share) / length
        is_wrong = abs(total.true - total.believed) > 0.6 * total.shown.last_digit
        found.claims += [
            self._figure(names.permanent, total.shown, total.believed - total.variable_share, length)
        ] * is_wrong
        for load in (total.shown, *total.with_own_weight):
            figure = self._figure(variables[0].name, load, load.amount, length)
            found.claims.append(replace(figure, names=tuple(variable.name for variable in variables), score=1.0))
        found.findings += [(finding, names.permanent) for finding in findings]

    def _bearer(self, names: Loads, lengths: Sequence[float], length: float) -> Bearer:
        weight, height = self._number(names.weight), self._number(names.height)
        slab, language = self.lexicon.words.from_slab, self.lexicon.language
        support = self.inputs.get(slab.support) if slab else None
        sides = ["end" if support.value == slab.supports[0] else "middle"] if support and slab else []
        over = pattern(*language.loads.slabs_over).search(self.facets.text)
        texts = (self.facets.text, self.around.general_text)
        clauses = (one for text in texts for one in re.split(r"\n|[,;]|(?<=[a-z]{3})\. ", text))
        own = (one for one in clauses if not (named := _bearing_storeys(one, language)) or named & self.facets.storeys)
        counts = [
            len(storeys_in(over[0], language)) if over else 0,
            *(_slabs_in(text, language) for text in own),
        ]
        return Bearer(
            self.facets.id,
            self.facets.text,
            sorted(self.facets.storeys),
            sides,
            lengths,
            weight * height * length if weight and height else None,
            next(filter(None, counts), None) if slab else None,
            height,
            {one.id: one.title for one in self.around.slabs},
            self.around.said_of(self.facets.id),
        )

    def _add(self, loads: Sequence[Load], names: Loads, lengths: Sequence[float], length: float) -> None:
        around, found = self.around, self.found
        origins = Origins(self._bearer(names, lengths, length), self._source, around.references, self.lexicon.language)
        adder = Adder(origins, around.corrected)
        sums = adder.add_up(loads)
        found.used += loads
        found.own_weights = adder.listing.own_weights
        permanent = sums.get(PERMANENT)
        found.is_closed = bool(permanent and permanent.shown not in permanent.parts and len(permanent.parts) > 1)
        found.is_closed &= all(finding.kind != "arithmetic" for finding in adder.findings)
        self._add_weight(adder.listing.own_weights, names, length)
        if self._unsplit:
            self._add_unsplit(sums[PERMANENT], adder.findings, names, length)
            return
        targets = {PERMANENT: names.permanent, VARIABLE: names.variable}
        for action, total in sums.items():
            name = targets[action]
            found.inputs[name] = self._figure(name, total.shown, total.true, length)
            found.believed[name] = total.believed / length
            found.rivals |= (
                {name: [self._figure(name, load, load.amount, length) for load in total.rivals]} if total.rivals else {}
            )
            slips_at_foot = any(finding.at_foot for finding in adder.findings) and action == PERMANENT
            if abs(total.true - total.believed) > 0.6 * total.shown.last_digit and not slips_at_foot:
                found.claims.append(self._figure(name, total.shown, total.believed, length))
            for load in total.with_own_weight if names.lower_down else ():
                figure = self._figure(names.lower_down[-1], load, load.amount, length)
                found.claims.append(
                    replace(
                        figure,
                        names=names.lower_down,
                        likely=names.lower_down[-1:],
                        score=FIRM if slips_at_foot else 1.0,
                    )
                )
            if 0 < total.excess < total.true:
                found.lower[name] = self._figure(name, total.shown, total.true - total.excess, length)
            if total.perhaps_own:
                found.alternatives.append(
                    {name: self._figure(name, total.shown, total.true - total.perhaps_own, length)}
                )
        for finding in adder.findings:
            found.findings.append(
                (finding, names.lower_down[-1] if finding.at_foot and names.lower_down else targets[finding.action])
            )
        self._add_named(adder, sums, targets, length)
        is_plain_sum = all(
            total.believed < 1.05 * sum(part.amount for part in total.parts) + 0.1 for total in sums.values()
        )
        if adder.omissions.whole_slabs and is_plain_sum and not loads[0].is_total:
            self._add_width(sums, targets)

    def _add_width(self, sums: Mapping[str, Sum], targets: Mapping[str, str]) -> None:
        """A pier also carries what rests on the openings beside it."""
        words = self.lexicon.language.loads
        sizes = [one for one in self.mentions if one.unit == "m" and not one.substituted]
        stated = [one.value for one in sizes if pattern(*words.widths).search(one.label[-45:])]
        openings = [
            one.value for one in sizes if pattern(*words.openings).search(one.sentence[-60:]) and not one.symbols
        ]
        if "pier" in self.facets.kinds and self.length and (stated or openings):
            width = stated[0] if stated else self.length + sum((openings * 2)[:2]) / 2
            factor = width / self.length
            inputs = {
                targets[action]: self._figure(targets[action], total.shown, total.true * factor, 1.0)
                for action, total in sums.items()
            }
            text = _WIDTH.format(width=format_number(width), factor=format_number(factor, 3))
            findings = [
                (LoadFinding("load_path", text, total.shown.mention, text, action, True), targets[action])
                for action, total in sums.items()
            ]
            self.found.left_out += [(inputs, findings)] * (factor > 1.05)

    def _take_over(self, names: Loads) -> None:
        """`Der Träger Pos. 11 liegt hier auf`, with no figure."""
        sources = filter(None, map(self.around.source, self.around.references.ids_in(self.facets.text)))
        for source in (source for source in sources if source.id != self.facets.id and not source.is_wall):
            for action, name in ((PERMANENT, names.permanent), (VARIABLE, names.variable)):
                due = source.at(action, supports_in(self.facets.text, self.lexicon.language), True)
                if due and due[0].is_total and due[0].mention and len({one.amount for one in due}) == 1:
                    one = candidate_for(
                        due[0].mention, (self.lexicon.numbers[name],), due[0].mention.unit or "kN", self.around.mark
                    )
                    if one.value != due[0].amount:
                        one = with_amount(
                            one, due[0].amount, one.last_digit, self.lexicon.numbers[name], self.around.mark
                        )
                    self.found.inputs.setdefault(name, replace(one, doubt=FROM_ELSEWHERE))

    def _figure(self, name: str, load: Load, amount: float, length: float) -> Candidate:
        variable = self.lexicon.numbers[name]
        printed = candidate_for(load.mention, (variable,), load.unit, self.around.mark)
        if abs(amount - load.amount) < 1e-9 and not printed.is_total and load.times == 1 and not load.term:
            return printed
        worked = with_amount(
            printed,
            amount / length,
            min(load.last_digit, 0.1) / max(length, 1) / (10 if length != 1 else 1),
            variable,
            self.around.mark,
        )
        return replace(worked, last_digit=load.last_digit / length, doubt=PER_METRE if printed.is_total else ADDED_UP)

    def _add_weight(self, own: Sequence[Load], names: Loads, length: float) -> None:
        """A wall whose weight per area is not stated may have its whole weight in the list."""
        height = self._number(names.height)
        if own and height and names.weight in self.lexicon.numbers and names.weight not in self.inputs:
            amount = own[0].amount / height / length
            amount = next((value for value in figures_in(own[0]) if abs(value - amount) < 0.02 * amount), amount)
            variable = self.lexicon.numbers[names.weight]
            one = candidate_for(own[0].mention, (variable,), own[0].unit, self.around.mark)
            self.found.inputs[names.weight] = replace(
                with_amount(one, amount, 0.01, variable, self.around.mark), doubt=ADDED_UP
            )

    def _may_be_listed(self, id: str, labels: Sequence[str]) -> bool:
        """A label may name a position by a word of its title, or take it in with all that is above."""
        words, segment = self.lexicon.language.loads, self.around.segment(id)
        stems = [noun[:5].lower() for noun in nouns_in(segment.title)] if segment else []
        is_roof = bool(segment and pattern(*words.roof).search(segment.title))
        alike = pattern(*map(re.escape, stems), *((*words.roof, *words.above) if is_roof else ()))
        return any(map(alike.search, labels))

    def _add_named(self, adder: Adder, sums: Mapping[str, Sum], targets: Mapping[str, str], length: float) -> None:
        references, words = self.around.references, self.lexicon.language.loads
        listed = {id for load in self.loads for id in references.ids_in(load.label)} | {self.facets.id}
        has_slab = any(pattern(*words.slabs).search(load.label) for total in sums.values() for load in total.parts)
        labels = [load.label for total in sums.values() for load in total.parts]
        has_wall = any(pattern(*words.walls, *words.above).search(label) for label in labels)
        elsewhere = self.around.said_of(self.facets.id)
        for sentence in (*sentences_of(self.facets.text), *elsewhere):
            for id in references.ids_in(sentence) if pattern(*words.carries).search(sentence) else ():
                source = self.around.source(id)
                if id in listed or source is None or (source.is_slab and has_slab) or (source.is_wall and has_wall):
                    continue
                if sentence in elsewhere and (source.is_wall or self._may_be_listed(id, labels)):
                    continue
                listed.add(id)
                if added := adder.omissions.add_named(sums, source, sentence):
                    before = len(adder.findings)
                    for action, amount in added.items():
                        adder.omissions.note_left_out(sums[action], source, amount)
                    inputs = {
                        targets[a]: self._figure(targets[a], sums[a].shown, sums[a].true + more, length)
                        for a, more in added.items()
                    }
                    is_list = (
                        all(load.is_part and load.label for total in sums.values() for load in total.parts)
                        or "hinzu" in sentence
                    )
                    findings = [(finding, targets[finding.action]) for finding in adder.findings[before:]]
                    self.found.left_out.append((inputs, findings if is_list else []))
