"""What a student is asked about a floor: each width, load and reaction on the way down."""

from collections.abc import Iterator
from itertools import groupby

from ...practice.judging.variables import Variable
from ...practice.teaching.tasks import Find, Goal
from ...trace.body import FreeBody
from ...trace.dependencies import Dependencies
from ...trace.formula import Name
from ...trace.roles import GREATEST_MOMENT, GREATEST_SHEAR, REACTION
from ...trace.steps import Isolate, Summarise
from . import reasons, roles
from .cases import GOVERNING_MARK
from .exercises import LOAD_PATHS
from .owners import Owners

_QUESTIONS = {
    roles.PRESSURE: "floor_pressure",
    roles.ROOF_PRESSURE: "floor_pressure",
    roles.JOIST_LOAD: "joist_load",
    roles.TRIBUTARY_WIDTH: "tributary_width",
    roles.LINE_LOAD: "line_load",
    roles.POINT_LOAD: "girder_load",
    REACTION: "beam_reaction",
    GREATEST_MOMENT: "beam_peak",
    GREATEST_SHEAR: "beam_peak",
    roles.WALL_LOAD: "wall_load",
    roles.COLUMN_LOAD: "column_load",
    roles.ROOF_LOAD: "column_load",
    roles.TRIBUTARY_AREA: "tributary_area",
    roles.WEIGHT_CARRIED: "weight_carried",
    roles.BASE_LOAD: "base_load",
}
_MOST_QUESTIONS = 16


class FloorGoals:
    """A long lesson keeps to the path to one column, its `only_column`."""

    def __init__(self, owners: Owners) -> None:
        self.owners, self.lesson = owners, owners.lesson
        self.dependencies = Dependencies(self.lesson.trace.whole or self.lesson.trace)
        summaries = (step for step in self.lesson.trace.steps() if isinstance(step, Summarise))
        self.answers = {result.found_as for summary in summaries for result in summary.results}
        self.only_column = ""
        self.asked = list(self._worth_asking())
        columns = owners.routes.shown_columns
        # A teacher's own statement cannot be made to ask for less.
        most = _MOST_QUESTIONS if self.lesson.problem.is_described else 2 * _MOST_QUESTIONS
        if len(self.asked) > most and columns and not self.lesson.problem.questions:
            self.only_column = columns[0]
            last = (v.name for v in self.asked if owners.column(v) == columns[0] and v.name in self.answers)
            path = self.dependencies.behind(last)
            self.asked = [variable for variable in self.asked if variable.name in path]

    def _worth_asking(self) -> Iterator[Variable]:
        """Not what is only copied: the second of two equal reactions, or a lone reaction passed on."""
        reactions: set[object] = set()
        is_replying = bool(self.lesson.problem.questions)
        for variable in self.lesson.variables:
            is_answer = variable.name in self.answers
            if variable not in self.lesson.shown or not (variable.role in _QUESTIONS or is_answer):
                continue
            is_copy = variable.role is roles.POINT_LOAD and len(self.dependencies.sources(variable.name)) == 1
            if variable.role is REACTION:
                key = variable.member, self.owners.case(variable), variable.value
                is_copy = key in reactions
                reactions.add(key)
            is_idle = isinstance(variable.reason, reasons.NoDeck) and not variable.reason.carries_beams
            if (is_replying and is_answer) or not (is_copy or is_idle):
                yield variable

    def goals(self) -> list[Goal]:
        owners = self.owners
        by_owner = groupby(self.asked, lambda v: (owners.carrier(v), owners.case(v)) if v.member else v.step)
        return [Goal([self._find(variable) for variable in group]) for _, group in by_owner]

    def _find(self, variable: Variable) -> Find:
        owners, reason = self.owners, variable.reason
        case, carrier = owners.case(variable), owners.carrier(variable)
        places = dict(reason.places) if isinstance(reason, reasons.Widths) else {}
        behind = self.dependencies.behind([variable.name]) - {variable.name}
        earlier = self.asked[: self.asked.index(variable)]
        return Find(
            reason="governing_case"
            if isinstance(reason, reasons.Governs)
            else _QUESTIONS.get(variable.role, "any"),
            skill=LOAD_PATHS,
            body=self._figure_for(variable),
            step=variable.step,
            serves=frozenset([variable]),
            facts={
                "name": variable.name,
                "carrier": carrier,
                "joint": variable.name.place[0] if len(variable.name.place) == 1 else "",
                "case": "" if case == GOVERNING_MARK else case,
                "is_roof": variable.role in (roles.ROOF_PRESSURE, roles.ROOF_LOAD),
                "where": places.get(variable.name, ()),
                "width": self._width_in(variable),
                "is_one_of_several": self._has_several_loads(variable),
                "is_tapered": carrier is not None
                and any(part.slope for part in owners.floor.stretches[carrier]),
                "unit": None,
            },
            variable=variable,
            recalls=self._recalled(variable, [other for other in earlier if other.name in behind]),
        )

    def _recalled(self, variable: Variable, behind: list[Variable]) -> list[Variable]:
        """The nearest results that it rests on, of those that the student has found."""
        further = set().union(*(self.dependencies.behind([v.name]) - {v.name} for v in behind))
        direct = self.dependencies.sources(variable.name)
        return [other for other in behind if other.name in direct or other.name not in further]

    def _has_several_loads(self, variable: Variable) -> bool:
        return (
            sum(
                other.role is roles.LINE_LOAD and other.step is variable.step
                for other in self.lesson.variables
            )
            > 1
        )

    def _width_in(self, variable: Variable) -> Name | None:
        sources = self.dependencies.sources(variable.name) if variable.role is roles.LINE_LOAD else []
        return next((name for name in sources if name.role is roles.TRIBUTARY_WIDTH), None)

    def _figure_for(self, variable: Variable) -> FreeBody:
        drawn = self.lesson.trace.opening.body
        if variable.role.family not in (REACTION, GREATEST_MOMENT.family, GREATEST_SHEAR.family):
            return drawn
        for step in self.lesson.steps:
            if isinstance(step, Isolate) and step.member and step.member == variable.member:
                drawn = step.body
            if step is variable.step:
                break
        return drawn
