"""A free body's equations of equilibrium, term by term, in the plane or in space."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Literal

from ...algebra.exact import ZERO, Exact, X
from ...algebra.order import Order
from ...algebra.units import AREA, LENGTH, NUMBER
from ...algebra.vectors import Direction, Point
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Equation, Term
from ...trace.formula import POSITION, Formula, Name, Quantity, Root, Trig, added, bare
from ..working.arithmetic import Signed
from ..working.symbols import sign_and_size

CoordinateAxis = Literal["x", "y", "z"]
# A positive moment about each axis turns the first of these towards the second.
_PLANE_ACROSS = {"x": ("y", "z"), "y": ("z", "x"), "z": ("x", "y")}


def force_sum(body: FreeBody, axis: CoordinateAxis, order: Order, numbered: bool = False) -> Equation:
    return Equation(axis, tuple(force_terms(body.actions, axis, order)), body, numbered=numbered)


def moment_sum(
    body: FreeBody,
    centre: Point,
    about: str,
    order: Order,
    numbered: bool = False,
    *,
    axis: CoordinateAxis = "z",
) -> Equation:
    """About the line through `centre` along that axis."""
    terms = tuple(moment_terms(body.actions, centre, order, axis=axis))
    # Even a resultant that has no moment arm was found to have none.
    positions = (action.placed_by for action in body.actions if isinstance(action, Force))
    return Equation("moment", terms, body, about, numbered, uses=tuple(filter(None, positions)))


def force_terms(actions: Iterable[Action], axis: CoordinateAxis, order: Order) -> Iterator[Term]:
    for action in actions:
        if isinstance(action, Force) and (part := component(action.direction, axis, order)):
            sign, factor = part
            yield Term(sign, action, factor)


def moment_terms(
    actions: Iterable[Action], centre: Point, order: Order, *, axis: CoordinateAxis = "z"
) -> Iterator[Term]:
    """Counter-clockwise is positive, seen from the tip of the axis: about z, a force gives Fy·Δx − Fx·Δy."""
    for action in actions:
        if isinstance(action, Force):
            yield from _moments_of_force(action, centre, axis, order)
        elif part := component(action.axis, axis, order):
            sign, factor = part
            yield Term(sign * action.turn, action, factor)


def _moments_of_force(force: Force, centre: Point, axis: CoordinateAxis, order: Order) -> Iterator[Term]:
    # The moments of its components would only cancel.
    if force.direction.is_inclined and not _unit_moment(force, centre, axis):
        return
    first, second = _PLANE_ACROSS[axis]
    for turn, force_axis, arm_axis in ((1, second, first), (-1, first, second)):
        part = component(force.direction, force_axis, order)
        if part and (arm := _moment_arm(force, centre, arm_axis, order)):
            (sign, factor), (side, distance) = part, arm
            yield Term(turn * sign * side, force, factor, distance)


def _moment_arm(force: Force, centre: Point, axis: str, order: Order) -> Signed | None:
    """How far the force lies from the centre along one axis; None if no distance at all."""
    position, origin = _along(force.at, axis), _along(centre, axis)
    if position == origin:
        return None
    if axis == "x" and origin is X:
        return -1, force.moment_arm or distance_to_cut(position, order)
    side, distance = order.magnitude(position - origin)
    return side, Quantity(distance, LENGTH)


def _unit_moment(force: Force, centre: Point, axis: CoordinateAxis) -> Exact:
    first, second = _PLANE_ACROSS[axis]
    run = _along(force.at, first) - _along(centre, first)
    rise = _along(force.at, second) - _along(centre, second)
    return run * _along(force.direction, second) - rise * _along(force.direction, first)


def _along(vector: Point | Direction, axis: str) -> Exact:
    if axis == "x":
        return vector.x
    return vector.y if axis == "y" else vector.z


def unit_effect(action: Action, centre: Point) -> tuple[Exact, Exact, Exact]:
    """In the plane: its force along x and y and its moment about a point, were its size 1."""
    if isinstance(action, Couple):
        return ZERO, ZERO, action.axis.z * action.turn
    return action.direction.x, action.direction.y, _unit_moment(action, centre, "z")


def component(direction: Direction, axis: str, order: Order) -> tuple[int, Formula | None] | None:
    """The sign and the factor that take a force to its part along an axis; None if it has none."""
    share = _along(direction, axis)
    if not share:
        return None
    sign, size = order.magnitude(share)
    if not direction.is_inclined:
        return sign, None
    if direction.ratio:
        sign, reach = order.magnitude(_along(direction.ratio, axis))
        return sign, bare(reach, LENGTH) / slant_length(reach / (share * sign))
    if found := direction.found_angle:
        is_adjacent = (axis == "x") != direction.is_turned
        return sign, Trig("cos" if is_adjacent else "sin", found.degrees, found)
    if tilt := direction.tilt:
        return sign, Trig("cos" if axis == "x" else "sin", tilt)
    return sign, bare(size, NUMBER)


def slant_length(length: Exact) -> Formula:
    """√13 stays under its root sign."""
    if length.rational is None and (length**2).is_whole:
        return Root(bare(length**2, AREA), 2, length)
    return bare(length, LENGTH)


def distance_to_cut(position: Exact, order: Order) -> Formula:
    """x − a, with the unit on a."""
    if not position:
        return POSITION
    sign, size = order.magnitude(position)
    return added([(1, POSITION), (-sign, Quantity(size, LENGTH))])


def signed(terms: Iterable[Term], sign: int = 1) -> list[Signed]:
    return [(term.sign * sign, term.formula) for term in terms]


def jumps_from(actions: Sequence[Action], at: Point, order: Order) -> dict[str, list[Signed]]:
    """The signed terms that these add to V, M and N, on a body whose cut is at that point."""
    return {
        "V": signed(force_terms(actions, "y", order)),
        "M": signed(moment_terms(actions, at, order), -1),
        "N": signed(force_terms(actions, "x", order), -1),
    }


def with_values(actions: Iterable[Action], values: Mapping[Name, Exact], order: Order) -> list[Action]:
    """The same actions with those values put in: each points its true way, and a zero is left out."""
    found = []
    for action in actions:
        if not isinstance(action.size, Name) or action.size not in values:
            found.append(action)
        elif values[action.size]:
            found.append(_with_value(action, action.size, values[action.size], order))
    return found


def _with_value(action: Action, name: Name, value: Exact, order: Order) -> Action:
    sign, size = sign_and_size(name, value, order)
    if isinstance(action, Couple):
        return replace(action, size=size, name=name, is_reversed=sign < 0, turn=action.turn * sign)
    return replace(
        action, size=size, name=name, is_reversed=sign < 0, direction=action.direction.signed(sign)
    )


def found_to_be_zero(actions: Iterable[Action], values: Mapping[Name, Exact]) -> list[Action]:
    """Those that `with_values` leaves out. An equation that would have held one still rests on it."""
    return [action for action in actions if isinstance(action.size, Name) and values.get(action.size) == ZERO]
