"""Where M turns within a segment, and its value at a section."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.triangles import hypotenuse
from ...algebra.units import FORCE, MOMENT
from ...mechanics.working.names import Names
from ...mechanics.working.roots import is_numerical, root_working, substitution, value_at
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import POSITION, Alias, Applied, ArcTan, Name, angle, bare, name_for, number
from ...trace.roles import HEIGHT, POSITION_FOUND
from ...trace.steps import Solve
from . import reasons
from .axis import Axis, plain_length
from .circle import Circle
from .segments import Segment, thrust_moment
from .tangent import height_at

_SLOPE_OF_MOMENT = Name("dM") / Name("dx")


def moment_peaks(segment: Segment, roots: Sequence[Exact], axis: Axis, names: Names) -> Solve:
    moment = segment.forces.moment
    working: list[Derivation] = []
    for root in roots:
        placing = (
            _on_circle(segment, root, axis) if isinstance(axis, Circle) else _on_parabola(moment, root, axis)
        )
        if working and isinstance(axis, Circle) and len(placing.lines) == 1:
            # The equation has been written for its first root.
            placing = replace(placing, lines=())
        *heights, value = moment_at(segment, root, axis, names)
        working += [placing.using(moment.name), *heights, value.using(placing.outcome.name)]
    by_angle = isinstance(axis, Circle) and _is_placed_by_angle(segment, axis)
    slope = moment.value.derivative()
    reason = reasons.MomentTurns(
        result=moment,
        is_numerical=not by_angle
        and (isinstance(axis, Circle) or any(is_numerical(slope, root) for root in roots)),
        is_cleared=False,
        has_several=len(roots) > 1,
        angle=axis.tangent.angle if by_angle else None,
    )
    return Solve(reason, tuple(working))


def _on_parabola(moment: Result, root: Exact, axis: Axis) -> Derivation:
    slope = moment.value.derivative()
    working = root_working(slope, root, axis.order)
    is_level, *solving = working.lines
    return replace(
        working, lines=(replace(is_level, sides=(Alias(_SLOPE_OF_MOMENT, slope), *is_level.sides)), *solving)
    )


def _is_placed_by_angle(segment: Segment, axis: Axis) -> bool:
    """With no distributed load, M turns where tan θ is the vertical force over the thrust."""
    lift, thrust = segment.beam_moment.derivative(), segment.thrust.value
    return axis.order.sign(thrust) == 1 and not (lift / thrust).symbols


def _on_circle(segment: Segment, root: Exact, circle: Circle) -> Derivation:
    lift, H = bare(segment.beam_moment.derivative(), FORCE), segment.thrust.bare
    slope = Alias(_SLOPE_OF_MOMENT, segment.forces.moment.value.derivative())
    result = Result(name_for(POSITION_FOUND), root)
    if not _is_placed_by_angle(segment, circle):
        is_level = Line((slope, lift - H * circle.slope_formula(POSITION), number(0)), "substitute", root)
        return Derivation((is_level,), result)
    theta, degrees = circle.tangent.angle, circle.degrees_at(root)
    tangent = Applied("tan", theta, circle.height.value.derivative())
    sine = Applied("sin", angle(degrees), lift.value / hypotenuse(lift.value, H.value, circle.order))
    lines = (
        Line((slope, lift - H * tangent, number(0)), "substitute", root),
        Line((Alias(theta, degrees), Alias(ArcTan(lift / H), degrees), angle(degrees)), "root"),
        Line((POSITION, circle.x_O - circle.r * sine), "root", root),
    )
    return Derivation(lines, result)


def moment_at(
    segment: Segment, x: Exact, axis: Axis, names: Names, height: Exact | None = None
) -> list[Derivation]:
    """The last gives it. On a circle the height comes first, unless that is given."""
    moment, order = segment.forces.moment, axis.order
    if not isinstance(axis, Circle):
        return [value_at(moment, x, moment.value.at(x), order)]
    working = [] if height is not None else [height_at(axis, names.of(HEIGHT).at(x), x)]
    y = plain_length(height) if height is not None else working[0].outcome.bare
    name = moment.name.at(x)
    formula = substitution(segment.beam_moment, x, MOMENT, order) - thrust_moment(
        segment.part, segment.thrust, y
    )
    line = Line((name, formula), "substitute")
    return [*working, Derivation((line,), Result(name, moment.value.at(x)), uses=(moment.name,))]
