"""The formulas of a column for each way of taking its axes."""

from dataclasses import dataclass
from functools import cached_property

from ...algebra.units import AREA, SECOND_MOMENT
from ...practice.formulas.declaring import marked, result
from ...practice.formulas.quantities import Quantities
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...practice.sections.section_book import SectionBook
from ...trace.formula import Formula, Quantity
from . import roles
from .axes import Axis
from .axis_books import AxisBook, GoverningBook
from .buckling_book import WRONG_AXIS, BucklingBook
from .problem import Column


@dataclass(eq=False)
class ColumnBooks:
    lesson: Lesson
    column: Column
    quantities: Quantities
    section: SectionBook | None

    @cached_property
    def both_axes(self) -> dict[str, AxisBook]:
        """Empty unless the working takes each axis in turn."""
        if not self.lesson.with_role(*roles.AXIS_LOADS.values()):
            return {}
        second_moments = {axis.name: self._second_moment(axis) for axis in self.column.axes}
        return {
            axis.name: AxisBook(
                self.column, self.quantities, self.section, second_moments, self._area(), axis
            )
            for axis in self.column.axes
        }

    @cached_property
    def weakest(self) -> BucklingBook:
        if not self.both_axes:
            return self._book(self._least_moment())
        size = self.column.order.size
        return GoverningBook(
            *sorted(self.both_axes.values(), key=lambda book: size(book.critical_load().value))
        )

    def least_moment(self) -> Variable:
        assert self.section
        least, greatest = self.section.principal_moment(-1), self.section.principal_moment(1)
        rival = WRONG_AXIS._replace(also=("base-for-height",))
        formula = marked(result(least), instead=[(rival, result(greatest))])
        working = self.lesson.with_role(roles.LEAST_SECOND_MOMENT)
        return self.quantities.declare(working[0], lambda: [formula])

    def _least_moment(self) -> Formula:
        if self.column.second_moment:
            return Quantity(self.column.second_moment, SECOND_MOMENT)
        return result(self.least_moment())

    def _area(self) -> Formula | None:
        if self.section:
            return result(self.section.area())
        return Quantity(self.column.area, AREA) if self.column.area else None

    def _second_moment(self, axis: Axis) -> Formula:
        if axis.second_moment:
            return Quantity(axis.second_moment, SECOND_MOMENT)
        assert self.section
        return result(self.section.second_moment("y" if axis.name == "x" else "x"))

    def _book(self, second_moment: Formula, axis: str = "") -> BucklingBook:
        whole = self.column.axes[0].longest
        return BucklingBook(
            self.column, self.quantities, self.section, second_moment, self._area(), whole, axis
        )

    def about(self, axis: Axis) -> BucklingBook:
        return self.both_axes.get(axis.name) or self._book(self._second_moment(axis), axis.name)
