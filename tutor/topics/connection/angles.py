"""The angles that books use to add the direct and torsional parts, by the cosine rule or by resolving."""

from collections.abc import Iterator

from ...algebra.exact import Exact
from ...algebra.triangles import arctangent
from ...practice.judging.quantities import Helper
from .eccentric import ElasticMethod

_RIGHT_ANGLE, _HALF_TURN = Exact.of(90), Exact.of(180)


def angles_of(method: ElasticMethod) -> Iterator[Helper]:
    """At the most loaded place first."""
    for share in (*method.candidates, *method.shares):
        direct, torsional = share.direct, share.torsional
        across = direct.x * torsional.y - direct.y * torsional.x
        along = direct.x * torsional.x + direct.y * torsional.y
        if between := _acute_angle(along, across):
            yield Helper("angle_between", between)
            yield Helper("angle_between", _HALF_TURN - between)
        for line in (share.offset, share.force):
            if line.x and (tilt := _acute_angle(line.x, line.y)):
                yield Helper("angle_with_horizontal", tilt)
                yield Helper("angle_with_vertical", _RIGHT_ANGLE - tilt)


def _acute_angle(run: Exact, rise: Exact) -> Exact | None:
    """None if there is no such angle, or it depends on symbols."""
    if not run:
        return _RIGHT_ANGLE if rise else None
    gradient = rise / run
    if gradient.symbols:
        return None
    gradient = gradient.in_decimals()
    return arctangent(-gradient if gradient.evident_sign == -1 else gradient)
