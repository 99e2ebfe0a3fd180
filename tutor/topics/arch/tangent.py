"""The height of an arch's axis at one place, and the angle of its tangent there."""

from typing import NamedTuple

from ...algebra.exact import ONE, Exact
from ...algebra.units import LENGTH, NUMBER
from ...algebra.vectors import Direction, Point
from ...mechanics.curved.at_place import CutAtPlace
from ...mechanics.curved.reasons import HeightIsGiven
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import (
    POSITION,
    Alias,
    Applied,
    ArcTan,
    Formula,
    Name,
    Quantity,
    bare,
    number,
    sqrt,
    value_of,
)
from ...trace.rewriting import in_symbols
from ...trace.roles import HEIGHT
from ...trace.steps import Evaluate, Step
from . import reasons
from .axis import Axis
from .circle import Circle
from .problem import Arch


class OnAxis(NamedTuple):
    """`cosine` and `sine` are those of the tangent's angle, as written."""

    point: Point
    height: Result
    angle: Name
    cosine: Applied
    sine: Applied
    degrees: Exact
    steps: list[Step]

    @property
    def direction(self) -> Direction:
        """An angle in symbols would not show which way an arrow is turned, as a slope does."""
        cosine, sine = self.cosine.value, self.sine.value
        if self.degrees.symbols:
            return Direction(cosine, sine, slope=Point(ONE, sine / cosine))
        return Direction(cosine, sine, self.degrees)


def given_height(arch: Arch, x: Exact) -> Point | None:
    hinges = (arch.crown, *(end.at for end in arch.ends))
    return next((hinge for hinge in hinges if hinge.x == x), None)


def in_place_of_x(x: Exact) -> Quantity:
    return Quantity(x, symbol=POSITION, unwritten=LENGTH)


def height_at(axis: Axis, name: Name, x: Exact) -> Derivation:
    line = Line((name, axis.height_formula(in_place_of_x(x))), "substitute")
    return Derivation((line,), Result(name, axis.height.value.at(x)), uses=(axis.height.name,))


def on_axis(arch: Arch, axis: Axis, cut: CutAtPlace, names: Names) -> OnAxis:
    x, y = cut.face.in_plane
    name, spot = cut.name(names.of(HEIGHT), names), cut.spot._replace(side=0)
    if given_height(arch, x):
        finding = Evaluate(HeightIsGiven(spot=spot), (Derivation((), Result(name, y)),))
    else:
        finding = Evaluate(reasons.HeightAtPlace(spot=spot), (height_at(axis, name, x),))
    angle = cut.name_on_the_way(axis.tangent.angle, names)
    working = [derivation.using(axis.height.name) for derivation in _angle_at(axis, angle, x)]
    degrees = working[-1].outcome

    values = axis.tangent.cosine.value.at(x), axis.tangent.sine.value.at(x)
    written = angle if degrees.value.symbols else degrees.quantity
    if degrees.value.symbols:
        slope = bare(value_of(axis.slope_formula(in_place_of_x(x)), {}), NUMBER)
        secant = sqrt(number(1) + slope**2)
        values = value_of(1 / secant, {}), value_of(slope / secant, {})
        working += [_ratio("cos", angle, 1 / secant), _ratio("sin", angle, slope / secant)]
    cosine, sine = (
        Applied(function, written, value) for function, value in zip(("cos", "sin"), values, strict=True)
    )

    reason: reasons.RadiusAtPlace | reasons.SlopeAtPlace
    if isinstance(axis, Circle):
        reason = reasons.RadiusAtPlace(spot=spot, angle=angle)
    else:
        reason = reasons.SlopeAtPlace(
            spot=spot, slope=bare(axis.height.value.derivative(), NUMBER), angle=angle
        )
    steps: list[Step] = [finding, Evaluate(reason, tuple(working))]
    return OnAxis(cut.face, finding.found[name], angle, cosine, sine, degrees.value, steps)


def _angle_at(axis: Axis, angle: Name, x: Exact) -> list[Derivation]:
    if not axis.tangent.cosine.value.at(x):
        upward, _ = axis.order.magnitude(axis.tangent.sine.value.at(x))
        return [Derivation((), Result(angle, Exact.of(90 * upward)))]
    formula = axis.slope_formula(in_place_of_x(x))
    slope = bare(value_of(formula, {}), NUMBER)
    in_general = Alias(in_symbols(axis.slope_formula(POSITION)), slope.value)
    of_tangent = Line((Applied("tan", angle, slope.value), in_general, formula, slope), "define")
    return [Derivation((of_tangent,)), defined(angle, ArcTan(slope))]


def _ratio(function: str, angle: Name, formula: Formula) -> Derivation:
    applied = Applied(function, angle, value_of(formula, {}))
    return Derivation((Line((applied, formula, bare(applied.value, NUMBER)), "define"),))
