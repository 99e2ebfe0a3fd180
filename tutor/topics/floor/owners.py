"""Which beam, column and load case a result of the lesson belongs to."""

from ...algebra.exact import ONE, Exact, total
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from .cases import GOVERNING_MARK
from .layout import Carrier
from .problem import Floor
from .roles import BASE_LOAD, COLUMN_LOAD, ROOF_LOAD, TRIBUTARY_AREA, WEIGHT_CARRIED
from .routes import Routes

OF_COLUMNS = (COLUMN_LOAD, ROOF_LOAD, BASE_LOAD, TRIBUTARY_AREA, WEIGHT_CARRIED)


class Owners:
    def __init__(self, lesson: Lesson, floor: Floor) -> None:
        self.lesson, self.floor, self.routes = lesson, floor, Routes.of(floor)
        self._by_member = {carrier.name: carrier for carrier in floor.framing.carriers}
        self._combinations = {combination.name: combination for combination in floor.loading.combinations}

    def carrier(self, variable: Variable) -> Carrier | None:
        return self._by_member[variable.member.name] if variable.member else None

    def column(self, variable: Variable) -> str:
        return variable.name.place[0] if variable.role in OF_COLUMNS else ""

    def case(self, variable: Variable) -> str:
        """The last part of its subscript, if that names one."""
        *before, last = variable.name.subscript.split(",")
        is_own = not before and variable.name.place
        return last if not is_own and (last in self._combinations or last == GOVERNING_MARK) else ""

    def pressure(self, variable: Variable) -> Exact:
        case, pressures = self.case(variable), self.floor.loading.floor
        if case in self._combinations:
            return self._combinations[case].of(pressures)
        if case:
            return max((one.of(pressures) for one in self._combinations.values()), key=self.floor.order.size)
        return total(pressures.values())

    def on_weights(self, variable: Variable) -> Exact:
        combination = self._combinations.get(self.case(variable))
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
