"""What the tutor knows of a column that is worked about both its axes."""

# The formulas use the book's letters, I among them.
# ruff: noqa: E741

from collections.abc import Iterator, Mapping
from functools import cached_property

from ...algebra.exact import Exact
from ...algebra.units import LENGTH
from ...practice.formulas.declaring import Mistake, Rival, marked, result
from ...practice.formulas.quantities import Quantities, named
from ...practice.judging.variables import Variable
from ...practice.sections.section_book import SectionBook
from ...trace.formula import Formula, Quantity, value_of
from . import roles
from .axes import Axis
from .buckling_book import WRONG_AXIS, WRONG_FACTOR, BucklingBook
from .end_conditions import END_CONDITIONS
from .problem import Column

BRACE_ON_BOTH_AXES = Mistake("brace-on-both-axes", ("wrong-effective-length",))
BRACE_LEFT_OUT = Mistake("brace-left-out", ("wrong-effective-length",))
LEAST_I_GOVERNS = Mistake("least-second-moment", ("wrong-axis",))
_SHORTER_STRETCH = WRONG_FACTOR._replace(wording="shorter_stretch")
_OTHER_SECOND_MOMENT = WRONG_AXIS._replace(wording="other_second_moment")


class AxisBook(BucklingBook):
    """Its length and its K are those of the stretch that governs. `I` holds both second moments."""

    def __init__(
        self,
        column: Column,
        quantities: Quantities,
        section: SectionBook | None,
        I: Mapping[str, Formula],
        A: Formula | None,
        about: Axis,
    ) -> None:
        self.about = about
        self.other = next(axis for axis in column.axes if axis is not about)
        own = marked(I[about.name], instead=[(_OTHER_SECOND_MOMENT, I[self.other.name])])
        super().__init__(column, quantities, section, own, A, about.longest, about.name)

    def effective_length(self) -> Variable:
        formula = marked(result(self.length_factor()) * self.L, instead=self._other_lengths())
        name = named(roles.AXIS_EFFECTIVE_LENGTHS[self.axis])
        return self.quantities.define(name, value_of(formula, {}), lambda: [formula])

    def _other_lengths(self) -> Iterator[Rival]:
        own, other = self.about, self.other
        if other.braces and other.braces != own.braces:
            yield BRACE_ON_BOTH_AXES, Quantity(other.longest.effective_length, LENGTH)
            yield BRACE_ON_BOTH_AXES, Quantity(self.K) * Quantity(other.longest.length, LENGTH)
        if own.braces:
            whole = Quantity(self.column.length, LENGTH)
            yield BRACE_LEFT_OUT, Quantity(Exact.of(END_CONDITIONS[own.ends].factor)) * whole
            shorter = (
                part for part in own.stretches if part.effective_length != own.longest.effective_length
            )
            yield from ((_SHORTER_STRETCH, Quantity(part.effective_length, LENGTH)) for part in shorter)

    @cached_property
    def stretch_lengths(self) -> list[Variable]:
        """Those that a plain L_e may mean while this axis is being worked."""
        own = {stretch.effective_length for stretch in self.about.stretches}
        stretches = self.quantities.lesson.with_role(roles.STRETCH_EFFECTIVE_LENGTH)
        return [self.effective_length(), *(variable for variable in stretches if variable.value in own)]


class GoverningBook(BucklingBook):
    """The quantities that have no axis in their names."""

    def __init__(self, lesser: AxisBook, other: AxisBook) -> None:
        stretch = lesser.about.longest
        super().__init__(lesser.column, lesser.quantities, lesser.section, lesser.I, lesser.A, stretch)
        self.lesser, self.other = lesser, other

    def effective_length(self) -> Variable:
        return self.lesser.effective_length()

    def critical_load(self) -> Variable:
        own, other = self.lesser.critical_load(), self.other.critical_load()
        formula = marked(result(own), instead=[(self.other_axis_taken, result(other))])

        def formulas() -> Iterator[Formula]:
            yield formula
            yield from self.quantities.formulas_of(own)

        return self.quantities.define(named(roles.CRITICAL_LOAD), own.value, formulas)

    @property
    def other_axis_taken(self) -> Mistake:
        is_stiffer = self.column.order.sign(value_of(self.I, {}) - value_of(self.other.I, {})) == 1
        return LEAST_I_GOVERNS if is_stiffer else WRONG_AXIS
