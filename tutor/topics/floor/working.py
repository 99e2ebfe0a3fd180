"""A floor's working under every load case, in the order in which it is read."""

from collections.abc import Iterator
from dataclasses import replace

from ...algebra.exact import ZERO
from ...mechanics.working.names import Names
from ...trace.equations import FINEST, Derivation, Result
from ...trace.formula import Name
from ...trace.steps import Depict, Heading, Step, deeper
from . import reasons, tables
from .cases import GOVERNING_MARK, LoadCase, choosing, factored, governing, unfactored
from .checks import area_check, whole_check
from .columns import Columns, half_way_areas
from .figures import tributary_plan
from .layout import Carrier, Deck
from .members import Members
from .problem import Floor
from .questions import GOVERNING, UNFACTORED, FloorQuestion
from .routes import Routes
from .strip import joists, strip
from .widths import widths_of


class FloorWorking:
    """`members` and `joists` are by the names of load cases.

    Where the beams weigh nothing, every force is in proportion to the pressure. A combination is then
    worked only if a question asks for it, and the greatest pressure is a case of its own, `worst`.
    """

    def __init__(self, floor: Floor, names: Names) -> None:
        self.floor, self.routes = floor, Routes.of(floor)
        self.service, self._totals = unfactored(floor, names)
        self.combinations, self._factoring = factored(floor, names)
        self.half_way = half_way_areas(self.routes)
        self.widths = {model: widths_of(model, floor.stretches[model], names) for model in self.routes.groups}
        self.members: dict[str, Members] = {}
        self.joists: dict[str, dict[Deck, Result]] = {}
        self.worst: LoadCase | None = None
        self.governing: dict[str, Result] = {}
        self.plan: Depict | None = None
        self.columns_heading = Heading(reasons.ColumnsHeading())
        self._has_strip = False
        self._shown_anywhere: set[Carrier] = set()
        self._without_widths = set(self.widths)

    def steps(self) -> list[Step]:
        is_whole = self.routes.is_whole
        worst = list(self._worst_pressure())
        cases = [*self.combinations, *filter(None, [self.worst])]
        shown = {case: self._shown_under(case) for case in (self.service, *cases)}
        self._shown_anywhere = set[Carrier]().union(*shown.values())
        steps: list[Step] = [*self._totals, *self._members_under(self.service, shown[self.service])]
        self.columns = Columns(self.members[UNFACTORED], self.half_way)
        if is_whole:
            steps += tables.other_carriers(self.members[UNFACTORED])
        if self.floor.framing.columns:
            steps += (self.columns_heading, *self.columns.work(), *area_check(self.columns))
        if is_whole:
            steps += (*tables.other_columns(self.columns), *tables.take_down(self.columns))
        steps.append(whole_check(self.columns))
        if not self.combinations:
            return steps
        if is_whole:
            steps.append(Heading(reasons.CombinationsHeading()))
        steps += (*self._factoring, *worst, *self.columns.under(self.combinations, self._is_column_shown))
        if is_whole:
            steps += tables.under_combinations(self.columns)
        steps += self._governing_bases()
        for case in cases:
            if shown[case] or self.floor.has_weights:
                steps += self._members_under(case, shown[case])
            else:
                steps += self._joists_under(case, None)
        return steps

    def _questions_under(self, case: LoadCase) -> list[FloorQuestion]:
        is_rival = case is self.worst or (case is not self.service and not self.worst)
        return [q for q in self.routes.questions if q.case == case.name or (q.case == GOVERNING and is_rival)]

    def _shown_under(self, case: LoadCase) -> set[Carrier]:
        routes, questions = self.routes, self._questions_under(case)
        if self.floor.has_weights:
            questions = [q for q in questions if q.case != GOVERNING or self.heaviest_for(q) is case]
        subjects = [question.subject for question in questions if isinstance(question.subject, Carrier)]
        if case is not self.service:
            return routes.needed_by(subjects)
        if routes.is_whole:
            return routes.shown
        for question in routes.questions:
            if isinstance(question.subject, str) and self.follows_beams(question):
                subjects += (seat.beam for seat in self.floor.framing.borne[question.subject])
        return routes.needed_by(subjects)

    def heaviest_for(self, question: FloorQuestion) -> LoadCase | None:
        """The one combination that is worked in full for a beam or wall. The others are tabulated."""
        carrier, size = question.subject, self.floor.order.size
        if not isinstance(carrier, Carrier):
            return None
        area, weight = self.routes.whole_burden(carrier)
        if question.sought == "line_load":
            area, weight = max(self.widths[carrier].results, key=size, default=ZERO), carrier.weight
        return max(
            self.combinations, key=lambda one: size(one.pressure.value * area + one.on_weights * weight)
        )

    def follows_beams(self, question: FloorQuestion) -> bool:
        """A column's area, and so its factored load, needs no beam where the half-way rule holds."""
        is_by_area = question.sought == "area" or question.case != UNFACTORED
        return not (is_by_area and question.subject in self.half_way)

    def _joists_under(self, case: LoadCase, carrying: Deck | None) -> Iterator[Step]:
        """They are shown if all is, if they are asked for, or if the strip is one of them."""
        found = joists(self.floor, case)
        self.joists[case.name] = found.loads
        is_asked = any(question.sought == "joist" for question in self._questions_under(case))
        is_shown = (
            is_asked or (carrying and carrying.spacing) or (case is self.service and self.routes.is_whole)
        )
        yield from found.steps if is_shown else deeper(FINEST, found.steps)

    def _members_under(self, case: LoadCase, shown: set[Carrier]) -> Iterator[Step]:
        floor = self.floor
        in_order = [model for model in self.routes.groups if model in shown]
        panels = [share.panel for model in in_order for share in floor.shares[model]]
        one_way = None if self._has_strip else next((p for p in panels if p.deck.axis is not None), None)
        yield from self._joists_under(case, one_way.deck if one_way else None)
        reaction: Name | None = None
        if one_way:
            self._has_strip = True
            steps, reaction = strip(one_way, case, self.joists[case.name].get(one_way.deck), floor.order)
            yield from steps
        if panels and not self.plan:
            self.plan = self._tributary_plan()
            yield self.plan
        with_widths = {m for m in self._without_widths if m in shown or m not in self._shown_anywhere}
        self._without_widths -= with_widths
        members = self.members[case.name] = Members(self.routes, case, self.widths, shown, reaction)
        yield from members.work(with_widths)

    def _tributary_plan(self) -> Depict:
        floor = self.floor
        shaded = [
            model for model in self.routes.groups if model in self._shown_anywhere and floor.shares[model]
        ]
        axes = {share.panel.deck.axis for model in shaded for share in floor.shares[model]}
        reason = reasons.DepictWidths(shaded=shaded, has_one_way=axes != {None}, has_two_way=None in axes)
        return Depict(reason, tributary_plan(floor, shaded))

    def _worst_pressure(self) -> Iterator[Step]:
        questions = (
            q for q in self.routes.questions if q.case == GOVERNING and not isinstance(q.subject, str)
        )
        if self.floor.has_weights or not any(questions):
            return
        pressures = self._factoring[0].found.values()
        rivals = {case.name: result for case, result in zip(self.combinations, pressures, strict=True)}
        if chosen := governing(rivals, self.floor.order):
            _, derivation = chosen
            self.worst = replace(self.service, name=GOVERNING_MARK, pressure=derivation.outcome.quantity)
            yield choosing([chosen])

    def _is_column_shown(self, column: str, is_base: bool) -> bool:
        shown = self.routes.shown_columns
        # With several combinations, one column shows the way and a table gives the rest.
        is_worked = self.routes.is_whole and column in (shown if len(self.combinations) == 1 else shown[:1])
        if is_worked and is_base == (self.floor.loading.storeys > 1):
            return True
        return any(
            question.subject == column and question.case and (question.sought == "base") == is_base
            for question in self.routes.questions
        )

    def _governing_bases(self) -> Iterator[Step]:
        choices: dict[str, tuple[str, Derivation]] = {}
        for column in self.routes.column_groups:
            rivals = {case.name: self.columns.loads[case.name][column].base for case in self.combinations}
            if len(rivals) == 1:
                (self.governing[column],) = rivals.values()
            elif best := governing(rivals, self.floor.order):
                choices[column] = best
                self.governing[column] = best[1].outcome
        shown = [choices.pop(column) for column in self.routes.shown_columns if column in choices]
        groups = [shown] if self.routes.is_whole else [[choice] for choice in shown]
        yield from (choosing(group) for group in groups if group)
        if choices:
            yield replace(choosing(list(choices.values())), depth=FINEST)
