"""The length of a cable, piece by piece."""

from collections.abc import Callable, Sequence

import sympy

from ...algebra import numeric
from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.order import Order
from ...algebra.triangles import hypotenuse
from ...algebra.units import NUMBER
from ...mechanics.curved.uniform import lettered
from ...mechanics.equilibrium.resolving import by_pythagoras
from ...mechanics.equilibrium.roles import GIVEN_INTENSITY
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.defining import defined, in_letters
from ...mechanics.working.names import Names
from ...mechanics.working.roots import evaluated
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import (
    Alias,
    Applied,
    Formula,
    Integral,
    Name,
    Quantity,
    Root,
    added,
    bare,
    number,
    value_of,
)
from ...trace.rewriting import without_units
from ...trace.steps import Evaluate, Remark, Step
from . import reasons
from .reasons import Shape
from .roles import CABLE_LENGTH, END_SLOPE, PIECE_LENGTH
from .segments import Segment


def length_steps(segments: Sequence[Segment], thrust: Result, names: Names, order: Order) -> list[Step]:
    if any(_shape_of(segment) == "curve" and _has_symbols(segment) for segment in segments):
        return [Remark(reasons.LengthUndecided())]
    reason = reasons.CableLength(
        shapes={_shape_of(segment) for segment in segments},
        slope=bare(segments[0].height.value.derivative(), NUMBER) if len(segments) == 1 else None,
    )
    whole = names.of(CABLE_LENGTH)
    if len(segments) == 1:
        *slopes, finding = _length_of(segments[0], whole, thrust, names, order)
        if not slopes:
            return [Evaluate(reason, (finding,), is_answer=True)]
        return [Evaluate(reason, tuple(slopes)), Evaluate(reasons.ArcLength(), (finding,), is_answer=True)]
    working: list[Derivation] = []
    pieces = []
    for index, segment in enumerate(segments, 1):
        working += _length_of(segment, names.of(PIECE_LENGTH, index=str(index)), thrust, names, order)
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


def _length_of(segment: Segment, name: Name, thrust: Result, names: Names, order: Order) -> list[Derivation]:
    """The last derivation gives it."""
    match _shape_of(segment):
        case "straight":
            return [_of_straight_piece(segment, name, order)]
        case "parabola":
            return _of_parabola(segment, name, thrust, names, order)
        case "curve":
            return [_by_quadrature(segment, name)]


def _of_straight_piece(segment: Segment, name: Name, order: Order) -> Derivation:
    start, end, height = segment.interval.start, segment.interval.end, segment.height
    run, rise = end - start, height.value.at(end) - height.value.at(start)
    sides = run, order.magnitude(rise)[1]
    return by_pythagoras(name, sides, hypotenuse(run, rise, order)).using(height.name)


def _of_parabola(
    segment: Segment, name: Name, thrust: Result, names: Names, order: Order
) -> list[Derivation]:
    """With the slope u as the variable, dx is (H/w) du."""
    height, interval = segment.height, segment.interval
    slope = height.value.derivative()
    H = thrust.quantity
    w = lettered(GIVEN_INTENSITY, segment.vertical_tension.value.derivative(), names)

    def slope_at(x: Exact) -> Derivation:
        u = names.of(END_SLOPE, index=names.next_index("slope"))
        return evaluated(u, slope, x, slope.at(x), order).using(height.name)

    slopes = [slope_at(interval.start), slope_at(interval.end)]
    u_1, u_2 = (working.outcome.quantity for working in slopes)

    def arc_length(written: Callable[[Formula], Formula]) -> Formula:
        if u_1.value == -u_2.value:
            return written(H / w) * added(_primitive(1, u_2, written, order))
        terms = [*_primitive(1, u_2, written, order), *_primitive(-1, u_1, written, order)]
        return written(H / (2 * w)) * added(terms)

    in_numbers = arc_length(without_units)
    lines = (Line((name, arc_length(in_letters), in_numbers), "integrate"),)
    return [*slopes, Derivation(lines, Result(name, value_of(in_numbers, {})))]


def _primitive(sign: int, u: Quantity, written: Callable[[Formula], Formula], order: Order) -> list[Signed]:
    """Twice the integral of √(1 + u²), which is zero where the cable is level."""
    if not u.value:
        return []
    slope = written(u)
    secant = Root(number(1) + slope**2, 2, hypotenuse(ONE, u.value, order))
    asinh = Applied("asinh", slope, Exact.from_sympy(sympy.asinh(u.value.to_sympy())))
    return [(sign, slope * secant), (sign, asinh)]


def _by_quadrature(segment: Segment, name: Name) -> Derivation:
    interval, slope = segment.interval, segment.height.value.derivative()
    start, end = interval.start.evaluate({}), interval.end.evaluate({})
    with numeric.mp.workdps(25):
        arc_length = numeric.mp.quad(
            lambda x: numeric.mp.hypot(1, slope.evaluate({"x": x})), numeric.mp.linspace(start, end, 9)
        )
    value = Exact.of(numeric.fraction(arc_length).limit_denominator(10**18), approximate=True)
    # It has no primitive, and the root is only written.
    secant = Root(number(1) + bare(slope, NUMBER) ** 2, 2, ZERO)
    integral = Alias(Integral(secant, ZERO, interval.start, interval.end), value)
    return Derivation(
        (Line((name, integral), "integrate"),), Result(name, value), uses=(segment.height.name,)
    )
