"""The angle of a force, counter-clockwise from the x axis, from its components."""

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...trace.equations import Derivation, Result
from ...trace.formula import ArcTan, Formula, Quantity, angle, number
from ...trace.rewriting import without_units
from ...trace.steps import Evaluate, Step
from . import reasons
from .resolving import absolute
from .roles import RESULTANT_ANGLE

# By the signs of the x and y components.
_ALONG_AN_AXIS = {(1, 0): 0, (0, 1): 90, (-1, 0): 180, (0, -1): 270}


def find_direction(
    x: Result, y: Result, magnitude: Result, names: Names, order: Order
) -> tuple[list[Step], Result]:
    theta, alpha = names.angle(RESULTANT_ANGLE), names.angle()
    across, up = order.sign(x.value), order.sign(y.value)
    steps: list[Step] = []
    reason: type[reasons.OfDirection]
    if across is None or up is None:
        reason = reasons.AnyQuadrant
        working = defined(theta, _in_any_quadrant(x.bare, y.bare, magnitude.bare))
    elif across == 0 or up == 0:
        reason = reasons.AlongAnAxis
        working = Derivation((), Result(theta, Exact.of(_ALONG_AN_AXIS[across, up])))
    else:
        acute = defined(alpha, without_units(ArcTan(absolute(y, order) / absolute(x, order))))
        steps.append(Evaluate(reasons.AcuteAngle(alpha=alpha), (acute,)))
        reason = reasons.Quadrant
        working = defined(
            theta, _in_quadrant(alpha, across, up), _in_quadrant(acute.outcome.quantity, across, up)
        )
    finding = reason(across=across, up=up, x_part=x.name, y_part=y.name, theta=theta)
    steps.append(Evaluate(finding, (working.using(x.name, y.name),), is_answer=True))
    return steps, working.outcome


def _in_quadrant(acute: Formula, across: int, up: int) -> Formula:
    if across > 0:
        return acute if up > 0 else _degrees(360) - acute
    return _degrees(180) - acute if up > 0 else _degrees(180) + acute


def _in_any_quadrant(R_x: Quantity, R_y: Quantity, R: Quantity) -> Formula:
    """The half-angle form, which holds whatever the signs of the components."""
    if not R_y.value:
        return _degrees(90) * (number(1) - R_x / R)
    return _degrees(180) - 2 * ArcTan(R_y / (R - R_x))


def _degrees(whole: int) -> Quantity:
    return angle(Exact.of(whole))
