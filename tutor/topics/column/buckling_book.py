"""The quantities of buckling about one axis, each with its book formulas and their known mistakes."""

# The formulas use the book's letters, I among them.
# ruff: noqa: E741

from collections.abc import Iterator
from fractions import Fraction

from ...algebra.exact import ONE, Exact
from ...algebra.units import LENGTH, STRESS
from ...practice.formulas.declaring import Mistake, marked, result
from ...practice.formulas.quantities import Quantities, named
from ...practice.judging.variables import Variable
from ...practice.sections.section_book import SectionBook
from ...trace.formula import PI_SIGN, Formula, Quantity, sqrt, value_of
from ...trace.roles import Role
from . import roles
from .axes import Stretch
from .end_conditions import usual_name
from .problem import Column

WRONG_FACTOR = Mistake("wrong-effective-length")
FACTOR_NOT_SQUARED = Mistake("wrong-effective-length", ("wrong-power",), "factor_not_squared")
WRONG_AXIS = Mistake("wrong-axis")
PI_NOT_SQUARED = Mistake("wrong-power", ("factor-left-out",), "pi_not_squared")

_USUAL_FACTORS = [Exact.of(Fraction(factor)) for factor in ("0.5", "0.7", "1", "2")]
# Many books take this for a column that is fixed at one end and pinned at the other.
ROOT_HALF = ONE / Exact.of(2).root()


class BucklingBook:
    """`I` is about the axis, which is named in `axis` unless it governs. The `stretch` is what buckles."""

    def __init__(
        self,
        column: Column,
        quantities: Quantities,
        section: SectionBook | None,
        I: Formula,
        A: Formula | None,
        stretch: Stretch,
        axis: str = "",
    ) -> None:
        self.column, self.quantities, self.section, self.axis = column, quantities, section, axis
        self.I, self.A, self.K, self.ends = I, A, stretch.factor, usual_name(stretch.ends)
        self.E, self.L = Quantity(column.modulus, STRESS), Quantity(stretch.length, LENGTH)
        self.pi_squared = marked(PI_SIGN**2, instead=[(PI_NOT_SQUARED, PI_SIGN)])

    def length_factor(self) -> Variable:
        others = [factor for factor in (*_USUAL_FACTORS, ONE / self.K) if factor != self.K]
        if self.ends != "fixed-pinned":
            others.append(ROOT_HALF)
        K = marked(Quantity(self.K), instead=[(WRONG_FACTOR, Quantity(other)) for other in others])
        name = named(roles.LENGTH_FACTOR, self.axis if self.column.has_axes else "")
        return self.quantities.define(name, self.K, lambda: [K])

    def effective_length(self) -> Variable:
        formula = result(self.length_factor()) * self.L
        return self.quantities.define(named(roles.EFFECTIVE_LENGTH), value_of(formula, {}), lambda: [formula])

    def gyration(self) -> Variable:
        assert self.A
        formula = sqrt(self.I / self.A)
        return self._define(
            roles.RADIUS_OF_GYRATION, self.section.for_gyration(formula) if self.section else formula
        )

    def slenderness(self) -> Variable:
        return self._define(roles.SLENDERNESS, result(self.effective_length()) / result(self.gyration()))

    def critical_load(self) -> Variable:
        def others() -> Iterator[Formula]:
            # As in 4π²EI/L².
            yield Quantity(self.K**-2) * self.pi_squared * self.E * self.I / self.L**2
            if self.A:
                yield self.pi_squared * self.E * self.A / result(self.slenderness()) ** 2

        formula = self.pi_squared * self.E * self.I / self._length_squared()
        name = named(roles.AXIS_LOADS.get(self.axis, roles.CRITICAL_LOAD))
        return self.quantities.define(name, value_of(formula, {}), lambda: [formula, *others()])

    def critical_stress(self) -> Variable:
        assert self.A
        formula = result(self.critical_load()) / self.A

        def formulas() -> Iterator[Formula]:
            yield formula
            yield self.pi_squared * self.E / result(self.slenderness()) ** 2

        return self.quantities.define(
            named(roles.CRITICAL_STRESS, self.axis), value_of(formula, {}), formulas
        )

    def _length_squared(self) -> Formula:
        square = result(self.effective_length()) ** 2
        return marked(square, instead=[(FACTOR_NOT_SQUARED, Quantity(self.K) * self.L**2)])

    def _define(self, role: Role, formula: Formula) -> Variable:
        return self.quantities.define(named(role, self.axis), value_of(formula, {}), lambda: [formula])
