"""The length of a cable, piece by piece."""

from collections.abc import Sequence

import sympy

from ...algebra import numeric
from ...algebra.exact import ONE, Exact
from ...algebra.order import Order
from ...algebra.triangles import hypotenuse
from ...algebra.units import NUMBER
from ...mechanics.curved.span import length
from ...mechanics.equilibrium.resolving import by_pythagoras
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Alias, Applied, Name, Root, added, bare, number, value_of
from ...trace.steps import Evaluate, Remark, Step
from . import reasons
from .reasons import Shape
from .roles import CABLE_LENGTH, END_SLOPE, PIECE_LENGTH
from .segments import Segment


def length_steps(segments: Sequence[Segment], names: Names, order: Order) -> list[Step]:
    if any(_shape_of(segment) == "curve" and _has_symbols(segment) for segment in segments):
        return [Remark(reasons.LengthUndecided())]
    reason = reasons.CableLength(shapes={_shape_of(segment) for segment in segments})
    whole = names.of(CABLE_LENGTH)
    if len(segments) == 1:
        return [Evaluate(reason, tuple(_length_of(segments[0], whole, names, order)), is_answer=True)]
    working: list[Derivation] = []
    pieces = []
    for index, segment in enumerate(segments, 1):
        working += _length_of(segment, names.of(PIECE_LENGTH, index=str(index)), names, order)
        pieces.append(working[-1].outcome.quantity)
    total = defined(whole, added((1, piece) for piece in pieces))
    return [Evaluate(reason, tuple(working)), Evaluate(reasons.WholeLength(), (total,), is_answer=True)]


def _shape_of(segment: Segment) -> Shape:
    coefficients = segment.height.value.coefficients()
    if not coefficients or len(coefficients) > 3:
        return "curve"
    return "parabola" if len(coefficients) == 3 else "straight"


def _has_symbols(segment: Segment) -> bool:
    values = segment.height.value, segment.interval.start, segment.interval.end
    return any(value.symbols - {"x"} for value in values)


def _length_of(segment: Segment, name: Name, names: Names, order: Order) -> list[Derivation]:
    """The last derivation gives it."""
    match _shape_of(segment):
        case "straight":
            return [_of_straight_piece(segment, name, order)]
        case "parabola":
            return _of_parabola(segment, name, names, order)
        case "curve":
            return [_by_quadrature(segment, name)]


def _of_straight_piece(segment: Segment, name: Name, order: Order) -> Derivation:
    start, end, height = segment.interval.start, segment.interval.end, segment.height
    run, rise = end - start, height.value.at(end) - height.value.at(start)
    sides = run, order.magnitude(rise)[1]
    return by_pythagoras(name, sides, hypotenuse(run, rise, order)).using(height.name)


def _of_parabola(segment: Segment, name: Name, names: Names, order: Order) -> list[Derivation]:
    def secant(u: Alias) -> Root:
        return Root(number(1) + u**2, 2, hypotenuse(ONE, u.value, order))

    def asinh(u: Alias) -> Applied:
        return Applied("asinh", u, Exact.from_sympy(sympy.asinh(u.value.to_sympy())))

    start, end, height = segment.interval.start, segment.interval.end, segment.height
    slope = height.value.derivative()
    u1, u2 = (Alias(names.of(END_SLOPE, index=names.next_index("slope")), slope.at(x)) for x in (start, end))
    end_slopes = [
        Derivation((Line((u.shown, bare(u.value, NUMBER)), "define"),), uses=(height.name,)) for u in (u1, u2)
    ]
    run = length(end - start)
    arc_length = run / (2 * (u2 - u1)) * (u2 * secant(u2) + asinh(u2) - u1 * secant(u1) - asinh(u1))
    result = Result(name, value_of(arc_length, {}))
    return [*end_slopes, Derivation((Line((name, arc_length), "integrate"),), result)]


def _by_quadrature(segment: Segment, name: Name) -> Derivation:
    start, end = segment.interval.start.evaluate({}), segment.interval.end.evaluate({})
    slope = segment.height.value.derivative()
    with numeric.mp.workdps(25):
        arc_length = numeric.mp.quad(
            lambda x: numeric.mp.hypot(1, slope.evaluate({"x": x})), numeric.mp.linspace(start, end, 9)
        )
    value = Exact.of(numeric.fraction(arc_length).limit_denominator(10**18), approximate=True)
    return Derivation((), Result(name, value), uses=(segment.height.name,))
