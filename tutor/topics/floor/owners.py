"""Which beam, column and load case a result of the lesson belongs to."""

from functools import cached_property

from ...algebra.exact import ONE, Exact, total
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...trace.equations import Result
from ...trace.roles import REACTION
from .cases import GOVERNING_MARK
from .layout import Carrier
from .problem import Floor
from .roles import BASE_LOAD, COLUMN_LOAD, LINE_LOAD, PRESSURE, ROOF_LOAD, TRIBUTARY_AREA, WEIGHT_CARRIED
from .routes import Routes

OF_COLUMNS = (COLUMN_LOAD, ROOF_LOAD, BASE_LOAD, TRIBUTARY_AREA, WEIGHT_CARRIED)


class Owners:
    def __init__(self, lesson: Lesson, floor: Floor) -> None:
        self.lesson, self.floor, self.routes = lesson, floor, Routes.of(floor)
        self._by_member = {carrier.name: carrier for carrier in floor.framing.carriers}
        self.combinations = {combination.name: combination for combination in floor.loading.combinations}

    @cached_property
    def results(self) -> dict[tuple[str, str], Result]:
        """By letter and subscript, even those that are not taught."""
        trace = self.lesson.trace.whole or self.lesson.trace
        return {(name.role.letter, name.subscript): result for name, result in trace.results.items()}

    @cached_property
    def one_of_each(self) -> list[Variable]:
        """A result to stand for each beam, column and load case of the lesson."""
        standing: dict[object, Variable] = {}
        for variable in sorted(self.lesson.variables, key=lambda one: one not in self.lesson.shown):
            key = self.carrier(variable), self.column(variable), self.case(variable)
            if variable.role in (LINE_LOAD, REACTION, COLUMN_LOAD, BASE_LOAD, PRESSURE):
                standing.setdefault((*key, variable.role), variable)
        return list(standing.values())

    def carrier(self, variable: Variable) -> Carrier | None:
        return self._by_member[variable.member.name] if variable.member else None

    def column(self, variable: Variable) -> str:
        place = variable.name.place
        return place[0] if variable.role in OF_COLUMNS and len(place) == 1 else ""

    def case(self, variable: Variable) -> str:
        """The last part of its subscript, if that names one."""
        *before, last = variable.name.subscript.split(",")
        is_own = not before and variable.name.place
        return last if not is_own and (last in self.combinations or last == GOVERNING_MARK) else ""

    def pressure(self, variable: Variable) -> Exact:
        case, pressures = self.case(variable), self.floor.loading.floor
        if case in self.combinations:
            return self.combinations[case].of(pressures)
        if case:
            return max((one.of(pressures) for one in self.combinations.values()), key=self.floor.order.size)
        return total(pressures.values())

    def on_weights(self, variable: Variable) -> Exact:
        combination = self.combinations.get(self.case(variable))
        return combination.on_weights if combination else ONE

    def beside(self, asked: Variable) -> list[Variable]:
        """The other results of its beam or column, under its load case or under none."""
        carrier, column, case = self.carrier(asked), self.column(asked), self.case(asked)
        alike = [
            variable
            for variable in self.lesson.variables
            if (self.carrier(variable), self.column(variable)) == (carrier, column)
            and self.case(variable) in (case, "")
        ]
        return sorted(alike, key=lambda variable: (variable is not asked, self.case(variable) != case))
