"""A circular axis, from its centre and its radius."""

from dataclasses import replace

from ...algebra.exact import ONE, Exact
from ...algebra.order import Order
from ...algebra.triangles import hypotenuse
from ...algebra.vectors import Point
from ...errors import InputError, UnsupportedError
from ...mechanics.curved.span import length
from ...mechanics.curved.supports import found_in
from ...mechanics.curved.uniform import with_letters
from ...mechanics.equilibrium.resolving import by_pythagoras
from ...mechanics.working.conditions import condition
from ...mechanics.working.defining import by_formula, defined, in_letters
from ...mechanics.working.elimination import Solver
from ...mechanics.working.names import Names
from ...model.problem import Goal
from ...trace.equations import Derivation, Equation, Line
from ...trace.formula import POSITION, Alias, Applied, Formula, Name, Quantity, Root, value_of
from ...trace.roles import HEIGHT
from ...trace.steps import Balance, Evaluate, Solve, Step
from . import reasons
from .axis import Axis, Tangent, measured_from, span_and_rise
from .problem import Arch
from .roles import CENTRE_X, CENTRE_Y, RADIUS, TANGENT_ANGLE


class Circle(Axis):
    """Its centre is at `x_O` and `y_O`, and its radius is `r`."""

    def __init__(self, arch: Arch, names: Names) -> None:
        self.order, self.angle = arch.order, names.angle(TANGENT_ANGLE)
        self.steps = (
            _by_span_and_rise(arch, names) if arch.is_symmetric else _through_three_points(arch, names)
        )
        found = {name.role: result.bare for name, result in found_in(self.steps).items()}
        self.x_O, self.y_O, self.r = found[CENTRE_X], found[CENTRE_Y], found[RADIUS]
        _require_upper_half(arch, self.y_O.value)
        if arch.goal > Goal.REACTIONS:
            _require_plain_ends(arch, self._above_centre(POSITION).value, self.y_O.value)

        formula = self.height_formula(POSITION)
        height = by_formula(names.of(HEIGHT), formula, numbered=True)
        self.height = replace(height.outcome, form=formula)
        centre = (name for name in found_in(self.steps) if name.role is not RADIUS)
        self.steps.append(
            Evaluate(reasons.CircularAxis(), (replace(height, result=self.height).using(*centre),))
        )

    def _above_centre(self, x: Quantity) -> Root:
        radicand = self.r**2 - measured_from(self.x_O, x, self.order) ** 2
        return Root(radicand, 2, value_of(radicand, {}).root())

    def height_formula(self, x: Quantity) -> Formula:
        return self.y_O + self._above_centre(x) if self.y_O.value else self._above_centre(x)

    def slope_formula(self, x: Quantity) -> Formula:
        return self._to_centre(x) / self._above_centre(x)

    def _to_centre(self, x: Quantity) -> Formula:
        return self.x_O - x if self.x_O.value else -x

    def _tangent(self) -> Tangent:
        y = Alias(self.height.name, self.height.value)
        of_cosine = (y - self.y_O if self.y_O.value else y) / self.r
        of_sine = self._to_centre(POSITION) / self.r
        cosine = Applied("cos", self.angle, value_of(of_cosine, {}))
        sine = Applied("sin", self.angle, value_of(of_sine, {}))
        lines = (
            Line((cosine, in_letters(of_cosine), of_cosine), "define"),
            Line((sine, in_letters(of_sine), of_sine), "define"),
        )
        step = Evaluate(reasons.TangentOfCircle(angle=self.angle), (Derivation(lines),))
        return Tangent(self.angle, cosine, sine, (ONE, self._above_centre(POSITION).value), step)


def _by_span_and_rise(arch: Arch, names: Names) -> list[Step]:
    L, f = span_and_rise(arch, names)
    radius = by_formula(names.of(RADIUS), L**2 / (8 * f) + f / 2)
    r = radius.outcome.quantity
    x_O = defined(names.of(CENTRE_X), length(arch.crown.x))
    y_O = defined(names.of(CENTRE_Y), length(arch.crown.y) - r)
    pythagoras = in_letters(r**2), in_letters((L / 2) ** 2 + (r - f) ** 2)
    reason = reasons.RadiusFromRise(given=with_letters([L, f]), pythagoras=pythagoras)
    return [Evaluate(reason, (radius, x_O, y_O))]


def _through_three_points(arch: Arch, names: Names) -> list[Step]:
    order, crown = arch.order, arch.crown
    centre = names.of(CENTRE_X), names.of(CENTRE_Y)
    equations = tuple(_equally_far(centre, crown, end.at, order) for end in arch.ends)
    solving = Solve(reasons.SolveCircle(), tuple(Solver(order).solve(equations)))
    x_O, y_O = (solving.found[name].value for name in centre)
    to_crown = order.magnitude(crown.x - x_O)[1], crown.y - y_O
    radius = by_pythagoras(names.of(RADIUS), to_crown, hypotenuse(*to_crown, order)).using(*centre)
    return [
        Balance(reasons.BalanceCircle(centre=centre), equations),
        solving,
        Evaluate(reasons.Radius(), (radius,)),
    ]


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
