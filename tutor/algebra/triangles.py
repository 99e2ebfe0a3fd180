"""The hypotenuse and the angle of a right triangle, in their plainest exact forms."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

import sympy

from .exact import ONE, PI, Exact, approximately, monomial, product, total
from .numeric import fraction, mp
from .order import Order
from .slopes import degrees_of, in_small_numbers
from .vectors import RIGHT, UP, Direction, Point

# The root of a longer sum of sines would fill pages, and take long to find.
_MOST_TERMS = 16


def hypotenuse(run: Exact, rise: Exact, order: Order) -> Exact:
    if not (run and rise):
        side = run or rise
        if order.sign(side) is None:
            return Exact.from_sympy(abs(side.to_sympy()))
        return order.magnitude(side)[1]
    if not (run.symbols or rise.symbols) and len([*run.terms(), *rise.terms()]) > _MOST_TERMS:
        return approximately(mp.hypot(run.evaluate({}), rise.evaluate({})))
    squared = _without_sine_squares(run**2 + rise**2)
    if not squared.symbols:
        return squared.root()
    # Squares come out of the root: √(L² + 2La + a²) is L + a.
    number, factors = squared.factors()
    outside = Exact.of(abs(number)).root() * product(
        order.magnitude(factor)[1] ** (power // 2)
        for factor, power in factors
        if power > 1 and factor.symbols and order.sign(factor)
    )
    return outside * (squared / outside**2).root()


def _without_sine_squares(value: Exact) -> Exact:
    """Lets sin² and cos² of one angle add up to 1."""
    cosines = {atom.args[0]: atom for atom in value.atoms if atom.func is sympy.cos}
    if not cosines:
        return value

    def reduced(atom: sympy.Expr, power: int) -> Exact:
        if atom.func is not sympy.sin or atom.args[0] not in cosines:
            return Exact.atom(atom) ** power
        sine_squared = ONE - Exact.atom(cosines[atom.args[0]]) ** 2
        squares, left_over = divmod(power, 2)
        return sine_squared**squares * Exact.atom(atom) ** left_over

    terms = (monomial(k, ()) * product(reduced(*pair) for pair in powers) for k, powers in value.terms())
    return total(terms) / value.denominator


def arctangent(ratio: Exact) -> Exact:
    """In degrees. SymPy alone would miss that a ratio of sines is the tangent of a round angle."""
    if not ratio:
        return ratio
    if ratio.approximate and not ratio.symbols:
        degrees = approximately(mp.degrees(mp.atan(ratio.evaluate({}))))
    else:
        degrees = Exact.atom(sympy.atan(ratio.to_sympy(), evaluate=False)) * 180 / PI
    if not degrees.symbols:
        found = fraction(degrees.evaluate({}))
        if abs(found - (near := found.limit_denominator(1000))) < Fraction(1, 10**40):
            return Exact.of(near)
    return degrees


def heading(
    start: Point, end: Point, order: Order, shortened: Callable[[Exact], Exact] = lambda length: length
) -> tuple[Direction, Exact]:
    """The direction and distance from one point to another. A round angle is kept as an angle."""
    run, rise = end.x - start.x, end.y - start.y
    length = shortened(hypotenuse(run, rise, order))
    run_sign, rise_sign = order.sign(run), order.sign(rise)
    if not (run and rise) and run_sign is not None and rise_sign is not None:
        axis = RIGHT if run else UP
        return axis.signed(run_sign or rise_sign or 1), length
    slope = sides = Point(run, rise)
    if run_sign and rise_sign and not (gradient := rise / run).symbols:
        tilt = degrees_of(gradient).rational
        if tilt is not None and tilt % 15 == 0:
            degrees = tilt * run_sign * rise_sign + (0 if run_sign > 0 else 180)
            return replace(Direction.at_angle(Exact.of(degrees % 360)), sides=sides), length
        if small := in_small_numbers(gradient):
            slope = Point(Exact.of(small[0] * run_sign), Exact.of(small[1] * rise_sign))
    return Direction(run / length, rise / length, slope=slope, sides=sides), length
