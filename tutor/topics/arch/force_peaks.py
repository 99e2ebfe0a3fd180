"""Where V or N turns within a segment, from its slope, and its value there."""

from collections.abc import Iterator

from ...algebra.exact import Exact
from ...algebra.units import FORCE, INTENSITY, Dimension
from ...mechanics.curved.span import length
from ...mechanics.internal_forces.profile import Candidate
from ...mechanics.working.roots import root_working
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import (
    POSITION,
    Alias,
    Applied,
    ArcTan,
    Formula,
    Name,
    added,
    angle,
    bare,
    number,
    times,
    value_of,
)
from .axis import Axis
from .circle import Circle
from .segments import Resolved
from .tangent import in_place_of_x

_CURVATURE = Dimension(length=-1)


def force_at_peak(peak: Candidate, resolved: Resolved, axis: Axis, *, is_first: bool) -> Derivation:
    """The slope is written only for the peak that `is_first` in its segment."""
    x = peak.at
    lines = list(_slope_is_zero(peak, resolved, axis)) if is_first else []
    if isinstance(axis, Circle):
        lines += _place_on_circle(x, resolved, axis)
    else:
        lines += _place_on_parabola(x, resolved, axis)
    lines.append(_value_there(peak, resolved, axis))
    return Derivation(tuple(lines), Result(peak.result.name.at(x), peak.value), uses=(peak.result.name,))


def _slope_is_zero(peak: Candidate, resolved: Resolved, axis: Axis) -> Iterator[Line]:
    """By the product rule, since the angle varies, and so does the force under a distributed load."""
    tangent = axis.tangent
    turning: Formula
    if isinstance(axis, Circle):
        turning = -1 / (axis.r * tangent.cosine)
    else:
        turning = bare(axis.height.value.derivative().derivative(), _CURVATURE) * tangent.cosine**2
    rate = Alias(Name("d" + tangent.angle.letter) / Name("dx"), value_of(turning, {}))
    yield Line((rate, turning), "define")

    ratios = zip(resolved, (tangent.cosine, tangent.sine), strict=True)
    terms = [
        (1, times(bare(force.derivative(), INTENSITY), ratio)) for force, ratio in ratios if force.varies
    ]
    turned = Resolved(resolved.by_sine, -resolved.by_cosine)
    terms.append((1, turned.formula(tangent.cosine, tangent.sine, axis.order) * rate))
    slope = Alias(Name("d" + peak.result.name.letter) / Name("dx"), peak.result.value.derivative())
    yield Line((slope, added(terms), number(0)), "substitute", peak.at)


def _place_on_parabola(x: Exact, resolved: Resolved, axis: Axis) -> list[Line]:
    """The slope is divided by cos³θ, which leaves only x and tan θ."""
    slope = axis.height.value.derivative()
    by_cosine, by_sine = resolved
    of_load = (by_cosine.derivative() + by_sine.derivative() * slope) * (slope**2 + 1)
    of_turning = (by_sine - by_cosine * slope) * slope.derivative()
    lines = root_working(of_load + of_turning, x, axis.order).lines
    return [*lines, Line((POSITION, length(x)), "root", x), _angle_from_slope(x, axis)]


def _place_on_circle(x: Exact, resolved: Resolved, circle: Circle) -> list[Line]:
    """With no distributed load, the angle follows at once, and the radius then gives x."""
    by_cosine, by_sine = resolved
    written = _angle_at(x, circle)
    if by_cosine.varies or by_sine.varies or not by_cosine or isinstance(written, Name):
        return [Line((POSITION, length(x)), "root", x), _angle_from_slope(x, circle)]
    degrees, ratio = circle.degrees_at(x), bare(by_sine, FORCE) / bare(by_cosine, FORCE)
    sine = Applied("sin", written, circle.tangent.sine.value.at(x))
    return [
        Line((Alias(circle.tangent.angle, degrees), Alias(ArcTan(ratio), degrees), written), "define"),
        Line((POSITION, circle.x_O - circle.r * sine, length(x)), "root", x),
    ]


def _angle_at(x: Exact, axis: Axis) -> Formula:
    """In degrees, or by its name where it depends on symbols."""
    return axis.tangent.angle if axis.tangent.cosine.value.at(x).symbols else angle(axis.degrees_at(x))


def _angle_from_slope(x: Exact, axis: Axis) -> Line:
    theta, slope, written = axis.tangent.angle, axis.slope_formula(in_place_of_x(x)), _angle_at(x, axis)
    if isinstance(written, Name):
        gradient = axis.tangent.sine.value.at(x) / axis.tangent.cosine.value.at(x)
        return Line((Applied("tan", theta, gradient), Alias(slope, gradient)), "define")
    degrees = axis.degrees_at(x)
    return Line((Alias(theta, degrees), Alias(ArcTan(slope), degrees), written), "define")


def _value_there(peak: Candidate, resolved: Resolved, axis: Axis) -> Line:
    x, tangent = peak.at, axis.tangent
    written = _angle_at(x, axis)
    cosine = Applied("cos", written, tangent.cosine.value.at(x))
    sine = Applied("sin", written, tangent.sine.value.at(x))
    there = Resolved(resolved.by_cosine.at(x), resolved.by_sine.at(x))
    return Line((peak.result.name.at(x), there.formula(cosine, sine, axis.order)), "substitute")
