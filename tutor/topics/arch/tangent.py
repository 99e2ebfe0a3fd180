"""The height of an arch's axis at one place, and the angle of its tangent there."""

from typing import NamedTuple

from ...algebra.exact import ONE, Exact
from ...algebra.units import NUMBER
from ...algebra.vectors import Direction, Point
from ...mechanics.curved.at_place import CutAtPlace
from ...mechanics.curved.reasons import HeightIsGiven
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...mechanics.working.roots import evaluated, substitution
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Applied, ArcTan, Formula, Name, bare, number, sqrt, value_of
from ...trace.roles import HEIGHT
from ...trace.steps import Evaluate, Step
from . import reasons
from .axis import Axis, Circle
from .problem import Arch


class OnAxis(NamedTuple):
    """`cosine` and `sine` are those of the tangent's angle, as written."""

    point: Point
    height: Result
    cosine: Applied
    sine: Applied
    degrees: Exact
    steps: list[Step]

    @property
    def tangent(self) -> Direction:
        """An angle in symbols would not show which way an arrow is turned, as a slope does."""
        cosine, sine = self.cosine.value, self.sine.value
        if self.degrees.symbols:
            return Direction(cosine, sine, slope=Point(ONE, sine / cosine))
        return Direction(cosine, sine, self.degrees)


class _Tangent(NamedTuple):
    cosine: Applied
    sine: Applied
    step: Evaluate


def given_height(arch: Arch, x: Exact) -> Point | None:
    hinges = (arch.crown, *(end.at for end in arch.ends))
    return next((hinge for hinge in hinges if hinge.x == x), None)


def on_axis(arch: Arch, axis: Axis, cut: CutAtPlace, names: Names) -> OnAxis:
    x, y = cut.face.in_plane
    name, spot = cut.name(names.of(HEIGHT), names), cut.spot._replace(side=0)
    if given_height(arch, x):
        finding = Evaluate(HeightIsGiven(spot=spot), (Derivation((), Result(name, y)),))
    else:
        working = evaluated(name, axis.height.value, x, y, arch.order).using(axis.height.name)
        finding = Evaluate(reasons.HeightAtPlace(spot=spot), (working,))
    height, angle = finding.found[name], cut.name_on_the_way(axis.angle, names)
    if axis.circle:
        tangent = _of_circle(axis.circle, height, angle, cut)
    else:
        tangent = _of_parabola(axis.height, angle, cut)
    degrees = tangent.step.found[angle].value
    return OnAxis(cut.face, height, tangent.cosine, tangent.sine, degrees, [finding, tangent.step])


def _of_parabola(height: Result, angle: Name, cut: CutAtPlace) -> _Tangent:
    derivative, x = height.value.derivative(), cut.face.x
    slope = bare(derivative.at(x), NUMBER)
    secant = sqrt(number(1) + slope**2)
    _, of_tangent = _ratio("tan", angle, substitution(derivative, x, NUMBER, cut.span.order))
    cosine, of_cosine = _ratio("cos", angle, 1 / secant)
    sine, of_sine = _ratio("sin", angle, slope / secant)
    working = of_tangent.using(height.name), of_cosine, of_sine, defined(angle, ArcTan(slope))
    reason = reasons.SlopeAtPlace(spot=cut.spot._replace(side=0), slope=bare(derivative, NUMBER), angle=angle)
    return _Tangent(cosine, sine, Evaluate(reason, working))


def _of_circle(circle: Circle, height: Result, angle: Name, cut: CutAtPlace) -> _Tangent:
    x, order = bare(cut.face.x, height.name.role.dimension), cut.span.order
    cosine, of_cosine = _ratio("cos", angle, (height.bare - circle.y) / circle.radius)
    sine, of_sine = _ratio("sin", angle, (circle.x - x) / circle.radius)
    if cosine.value:
        of_angle = defined(angle, ArcTan(bare(sine.value, NUMBER) / bare(cosine.value, NUMBER)))
    else:
        upward, _ = order.magnitude(sine.value)
        of_angle = Derivation((), Result(angle, Exact.of(90 * upward)))
    reason = reasons.RadiusAtPlace(spot=cut.spot._replace(side=0), angle=angle)
    return _Tangent(cosine, sine, Evaluate(reason, (of_cosine, of_sine, of_angle)))


def _ratio(function: str, angle: Name, formula: Formula) -> tuple[Applied, Derivation]:
    applied = Applied(function, angle, value_of(formula, {}))
    return applied, Derivation((Line((applied, formula, bare(applied.value, NUMBER)), "define"),))
