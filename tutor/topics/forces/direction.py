"""The angle of a force, counter-clockwise from the x axis, from its components."""

from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...mechanics.working.defining import by_formula, defined
from ...mechanics.working.names import Names
from ...trace.equations import Derivation, Result
from ...trace.formula import Alias, ArcTan, Formula, Name, Quantity, angle, number, value_of
from ...trace.rewriting import without_units
from ...trace.steps import Evaluate, Step
from . import reasons
from .resolving import absolute
from .roles import RESULTANT_ANGLE

# By the signs of the x and y components.
_ALONG_AN_AXIS = {(1, 0): 0, (0, 1): 90, (-1, 0): 180, (0, -1): 270}


class Angle(NamedTuple):
    """The steps `aside` find an acute angle that the `steps` have no need of."""

    steps: list[Step]
    result: Result
    aside: list[Step]


def find_direction(x: Result, y: Result, magnitude: Result, names: Names, order: Order) -> Angle:
    theta, alpha = names.angle(RESULTANT_ANGLE), names.angle()
    across, up = order.sign(x.value), order.sign(y.value)
    steps: list[Step] = []
    aside: list[Step] = []
    reason: type[reasons.OfDirection]
    if across is None or up is None:
        reason = reasons.AnyQuadrant
        working = by_formula(theta, _in_any_quadrant(x.bare, y.bare, magnitude.bare))
    elif across == 0 or up == 0:
        reason = reasons.AlongAnAxis
        working = Derivation((), Result(theta, Exact.of(_ALONG_AN_AXIS[across, up])))
    else:
        reason = reasons.Quadrant
        acute = _acute_angle(alpha, x, y, order)
        finding_acute = Evaluate(reasons.AcuteAngle(alpha=alpha), (acute,))
        if across > 0 and up > 0:
            aside.append(finding_acute)
            working = _acute_angle(theta, x, y, order)
        else:
            steps.append(finding_acute)
            working = by_formula(theta, _in_quadrant(acute.outcome.quantity, across, up))
    finding = reason(across=across, up=up, x_part=x.name, y_part=y.name, theta=theta)
    steps.append(Evaluate(finding, (working.using(x.name, y.name),), is_answer=True))
    return Angle(steps, working.outcome, aside)


def _acute_angle(name: Name, x: Result, y: Result, order: Order) -> Derivation:
    with_numbers = without_units(ArcTan(absolute(y, order) / absolute(x, order)))
    have_one_sign = order.sign(x.value) == order.sign(y.value)
    in_letters = ArcTan(y.name / x.name if have_one_sign else -(y.name / x.name))
    return defined(name, Alias(in_letters, value_of(with_numbers, {})), with_numbers)


def _in_quadrant(acute: Formula, across: int, up: int) -> Formula:
    """Any but the first."""
    if across > 0:
        return _degrees(360) - acute
    return _degrees(180) - acute if up > 0 else _degrees(180) + acute


def _in_any_quadrant(R_x: Quantity, R_y: Quantity, R: Quantity) -> Formula:
    """The half-angle form, which holds whatever the signs of the components."""
    if not R_y.value:
        return _degrees(90) * (number(1) - R_x / R)
    return _degrees(180) - 2 * ArcTan(R_y / (R - R_x))


def _degrees(whole: int) -> Quantity:
    return angle(Exact.of(whole))
