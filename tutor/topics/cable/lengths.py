"""The length of a cable, piece by piece."""

from collections.abc import Sequence

import sympy

from ...algebra import numeric
from ...algebra.exact import ONE, Exact
from ...algebra.order import Order
from ...algebra.triangles import hypotenuse
from ...algebra.units import LENGTH
from ...mechanics.equilibrium.resolving import by_pythagoras
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...trace.equations import Derivation, Interval, Line, Result
from ...trace.formula import (
    Alias,
    Applied,
    Formula,
    Name,
    Power,
    Product,
    Quantity,
    Ratio,
    Root,
    added,
    number,
    value_of,
)
from ...trace.steps import Evaluate, Remark, Step
from . import reasons
from .roles import CABLE_LENGTH, END_SLOPE, PIECE_LENGTH


def length_steps(pieces: Sequence[tuple[Interval, Exact]], names: Names, order: Order) -> list[Step]:
    working: list[Derivation] = []
    lengths: list[Result] = []
    shapes = set()
    for index, (interval, height) in enumerate(pieces, 1):
        name = names.of(PIECE_LENGTH, index=str(index)) if len(pieces) > 1 else names.of(CABLE_LENGTH)
        degree = len(height.coefficients() or "curve") - 1
        shapes.add(shape := "straight" if degree < 2 else "parabola" if degree == 2 else "curve")
        if shape == "straight":
            run, rise = interval.end - interval.start, height.at(interval.end) - height.at(interval.start)
            working.append(by_pythagoras(name, (run, order.magnitude(rise)[1]), hypotenuse(run, rise, order)))
        elif shape == "parabola":
            working += _of_parabola(name, interval, height.derivative(), names, order)
        elif (height.symbols | interval.start.symbols | interval.end.symbols) - {"x"}:
            return [Remark(reasons.LengthUndecided())]
        else:
            working.append(Derivation((), Result(name, _by_quadrature(interval, height.derivative()))))
        assert working[-1].result
        lengths.append(working[-1].result)
    steps: list[Step] = [
        Evaluate(reasons.CableLength(shapes=shapes), tuple(working), is_answer=len(pieces) == 1)
    ]
    if len(pieces) > 1:
        steps.append(
            Evaluate(
                reasons.WholeLength(),
                (defined(names.of(CABLE_LENGTH), added((1, each.quantity) for each in lengths)),),
                is_answer=True,
            )
        )
    return steps


def _of_parabola(
    name: Name, interval: Interval, slope: Exact, names: Names, order: Order
) -> list[Derivation]:
    working: list[Derivation] = []
    terms: list[tuple[int, Formula]] = []
    slopes = []
    for x, sign in ((interval.start, -1), (interval.end, 1)):
        own, value = names.of(END_SLOPE, index=names.next_index("slope")), slope.at(x)
        working.append(Derivation((Line((own, Quantity(value)), "define"),)))
        slopes.append(u := Alias(own, value))
        root = Root(added([(1, number(1)), (1, Power(u, 2))]), 2, hypotenuse(ONE, value, order))
        arc = Applied("asinh", u, Exact.from_sympy(sympy.asinh(value.to_sympy())))
        terms[:0] = [(sign, Product((u, root))), (sign, arc)]
    run, (first, last) = interval.end - interval.start, slopes
    formula = Product(
        (Ratio(Quantity(run, LENGTH), Product((number(2), added([(1, last), (-1, first)])))), added(terms))
    )
    return [*working, Derivation((Line((name, formula), "integrate"),), Result(name, value_of(formula, {})))]


def _by_quadrature(interval: Interval, slope: Exact) -> Exact:
    start, end = interval.start.evaluate({}), interval.end.evaluate({})
    with numeric.mp.workdps(25):
        found = numeric.mp.quad(
            lambda x: numeric.mp.hypot(1, slope.evaluate({"x": x})), numeric.mp.linspace(start, end, 9)
        )
    return Exact.of(numeric.fraction(found).limit_denominator(10**18), approximate=True)
