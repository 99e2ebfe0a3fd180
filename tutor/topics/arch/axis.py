"""The axis of an arch, through its ends and its crown."""

from dataclasses import dataclass
from typing import NamedTuple

from ...algebra.exact import ONE, Exact, X
from ...algebra.order import Order
from ...algebra.triangles import hypotenuse
from ...algebra.units import LENGTH, NUMBER
from ...algebra.vectors import Direction, Point
from ...errors import InputError, UnsupportedError
from ...mechanics.curved.span import chord_of
from ...mechanics.equilibrium.resolving import by_pythagoras
from ...mechanics.working.conditions import condition
from ...mechanics.working.defining import defined
from ...mechanics.working.elimination import Solver
from ...mechanics.working.names import Names
from ...model.problem import Goal
from ...trace.equations import Derivation, Equation, Line, Result
from ...trace.formula import POSITION, Applied, Formula, Name, Quantity, Root, bare, number, sqrt
from ...trace.roles import HEIGHT
from ...trace.steps import Balance, Evaluate, Solve, Step
from . import reasons
from .problem import Arch
from .roles import CENTRE_X, CENTRE_Y, PARABOLA_FACTOR, RADIUS


class Circle(NamedTuple):
    """Its centre and its radius."""

    x: Quantity
    y: Quantity
    radius: Quantity


@dataclass(frozen=True)
class Axis:
    """`cosine` and `sine` are those of the tangent's angle, as written.

    V and N times the first of `clearing`, and their slopes times the second, have no roots in a denominator.
    """

    height: Result
    cosine: Applied
    sine: Applied
    clearing: tuple[Exact, Exact]
    steps: tuple[Step, ...]
    angle: Name
    circle: Circle | None = None

    @property
    def steps_to_height(self) -> tuple[Step, ...]:
        """The last of all gives the tangent's angle."""
        return self.steps[:-1]

    @property
    def tangent(self) -> Direction:
        return Direction(self.cosine.value, self.sine.value)


def axis_of(arch: Arch, names: Names) -> Axis:
    rise = arch.crown.y - chord_of(arch).at(arch.crown.x)
    if not rise:
        raise InputError(
            "the arch is unstable: its crown is in line with its ends, so the three hinges can move. "
            "Raise the crown",
            arch.fixed_by,
        )
    if arch.order.sign(rise) == -1:
        raise InputError(
            "the crown is below the line between the ends; raise it, or use kind: cable", arch.fixed_by
        )
    return _parabola(arch, names) if arch.shape == "parabola" else _circle(arch, names)


def _parabola(arch: Arch, names: Names) -> Axis:
    left, right = (end.at for end in arch.ends)
    crown, chord = arch.crown, chord_of(arch)
    rise: Formula = _length(crown.y)
    if chord_at_crown := chord.at(crown.x):
        rise -= _length(chord_at_crown)
    factor = defined(
        names.of(PARABOLA_FACTOR), rise / (_length(crown.x - left.x) * _length(right.x - crown.x))
    )
    k = factor.outcome.bare
    above_chord = k * _x_minus(_length(left.x), arch.order) * (_length(right.x) - POSITION)
    height = defined(names.of(HEIGHT), _length(chord) + above_chord if chord else above_chord, numbered=True)

    angle = names.angle()
    slope = bare(height.outcome.value.derivative(), NUMBER)
    secant = sqrt(number(1) + slope**2)
    tangent = Applied("tan", angle, slope.value)
    cosine = Applied("cos", angle, secant.value**-1)
    sine = Applied("sin", angle, slope.value / secant.value)
    of_angle = _stated(tangent, slope), _stated(cosine, 1 / secant), _stated(sine, slope / secant)
    finding_height, finding_angle = (
        reason(factor=factor.outcome.name, has_chord=bool(chord), angle=angle)
        for reason in (reasons.Parabola, reasons.TangentOfParabola)
    )
    steps = (
        Evaluate(finding_height, (factor, height)),
        Evaluate(finding_angle, tuple(derivation.using(height.outcome.name) for derivation in of_angle)),
    )
    return Axis(height.outcome, cosine, sine, (secant.value, secant.value**3), steps, angle)


def _circle(arch: Arch, names: Names) -> Axis:
    order, crown = arch.order, arch.crown
    centre = names.of(CENTRE_X), names.of(CENTRE_Y)
    equations = tuple(_equally_far(centre, crown, end.at, order) for end in arch.ends)
    solving = Solve(reasons.SolveCircle(), tuple(Solver(order).solve(equations)))
    x_O, y_O = (solving.found[name].bare for name in centre)
    _require_upper_half(arch, y_O.value)

    to_crown = order.magnitude(crown.x - x_O.value)[1], crown.y - y_O.value
    radius = by_pythagoras(names.of(RADIUS), to_crown, hypotenuse(*to_crown, order)).using(*centre)
    r = radius.outcome.bare
    above_centre = Root(r**2 - _x_minus(x_O, order) ** 2, 2, (r.value**2 - (X - x_O.value) ** 2).root())
    height = defined(names.of(HEIGHT), y_O + above_centre if y_O.value else above_centre, numbered=True)
    if arch.goal > Goal.REACTIONS:
        _require_plain_ends(arch, above_centre.value, y_O.value)

    angle = names.angle()
    cosine = Applied("cos", angle, above_centre.value / r.value)
    sine = Applied("sin", angle, (x_O.value - X) / r.value)
    of_angle = _stated(cosine, above_centre / r), _stated(sine, (x_O - POSITION) / r)
    steps = (
        Balance(reasons.BalanceCircle(centre=centre), equations),
        solving,
        Evaluate(reasons.Circle(), (radius, height.using(*centre))),
        Evaluate(reasons.TangentOfCircle(angle=angle), of_angle),
    )
    return Axis(height.outcome, cosine, sine, (ONE, above_centre.value), steps, angle, Circle(x_O, y_O, r))


def _equally_far(centre: tuple[Name, Name], crown: Point, end: Point, order: Order) -> Equation:
    """The squares of the centre's own coordinates cancel, which leaves a linear equation."""
    x_O, y_O = centre
    terms = [((crown.x - end.x) * 2, x_O), ((crown.y - end.y) * 2, y_O)]
    return condition(terms, crown.x**2 + crown.y**2 - end.x**2 - end.y**2, order)


def _require_upper_half(arch: Arch, centre_level: Exact) -> None:
    if any(arch.order.sign(end.at.y - centre_level) == -1 for end in arch.ends):
        raise InputError(
            "this circle bulges beyond an end, so it has two heights at one x; lower the crown, or "
            "use shape: parabola",
            arch.fixed_by,
        )


def _require_plain_ends(arch: Arch, above_centre: Exact, centre_level: Exact) -> None:
    """At an end the root is that of a square, which algebra cannot always take in symbols."""
    if any(above_centre.at(end.at.x) != end.at.y - centre_level for end in arch.ends):
        raise UnsupportedError(
            "the forces along this circular arch cannot be written in these symbols; give its span and rise "
            "as numbers or as multiples of one symbol, or add find: reactions",
            arch.fixed_by,
        )


def _length(value: Exact) -> Quantity:
    return bare(value, LENGTH)


def _x_minus(origin: Quantity, order: Order) -> Formula:
    """Written x + 3 where the origin is at −3, and x where it is at 0."""
    if not origin.value:
        return POSITION
    sign, distance = order.magnitude(origin.value)
    if sign > 0:
        return POSITION - origin
    return POSITION + Quantity(distance, symbol=-origin.symbol if origin.symbol else None, unwritten=LENGTH)


def _stated(function: Applied, formula: Formula) -> Derivation:
    return Derivation((Line((function, formula), "define"),))
