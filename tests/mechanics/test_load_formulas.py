"""The handbook's formulas for a span, each against the point load's that it must add up from."""

import pytest

from tutor.algebra.calculus import integral
from tutor.algebra.exact import ONE, Exact, X
from tutor.mechanics.deformation.load_formulas import FIXING, TURNING, LoadFormulas
from tutor.trace.formula import Quantity, value_of

SPAN = Exact.of(7)


@pytest.mark.parametrize("end", [0, 1])
@pytest.mark.parametrize("table", [FIXING, TURNING], ids=["fixing", "turning"])
def test_each_formula_follows_from_the_point_load(table: tuple[LoadFormulas, ...], end: int) -> None:
    formulas, unit, L = table[end], Quantity(ONE), Quantity(SPAN)
    a, b = Quantity(X), Quantity(SPAN - X)
    influence = value_of(formulas.point(unit, a, b, L), {})
    towards_here = X / SPAN if end else ONE - X / SPAN

    def under(intensity: Exact) -> Exact:
        return integral(intensity * influence, Exact.of(0), SPAN)

    assert value_of(formulas.central(unit, L), {}) == influence.at(SPAN / 2)
    assert value_of(formulas.couple(unit, a, b, L), {}) == -influence.derivative()
    assert value_of(formulas.uniform(unit, L), {}) == under(ONE)
    assert value_of(formulas.peak_here(unit, L), {}) == under(towards_here)
    assert value_of(formulas.peak_there(unit, L), {}) == under(ONE - towards_here)
