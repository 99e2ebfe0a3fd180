"""A free body's equations of equilibrium, term by term."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Literal

from ...algebra.exact import ZERO, Exact, X
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import Direction, Point
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Equation, Term
from ...trace.formula import POSITION, Formula, Name, Quantity, Ratio, Root, Sum, Trig


def force_sum(body: FreeBody, axis: Literal["x", "y"], order: Order, numbered: bool = False) -> Equation:
    return Equation(axis, tuple(force_terms(body.actions, axis, order)), body, numbered=numbered)


def moment_sum(body: FreeBody, centre: Point, about: str, order: Order, numbered: bool = False) -> Equation:
    return Equation("moment", tuple(moment_terms(body.actions, centre, order)), body, about, numbered)


def slanting_sum(body: FreeBody, way: Direction, order: Order) -> Equation:
    shares = ((each, each.direction.dot(way)) for each in body.actions if isinstance(each, Force))
    parts = ((force, *order.magnitude(share)) for force, share in shares if share)
    terms = (Term(sign, force, None if size == 1 else Quantity(size)) for force, sign, size in parts)
    return Equation("n", tuple(terms), body)


def force_terms(actions: Iterable[Action], axis: Literal["x", "y"], order: Order) -> Iterator[Term]:
    for action in actions:
        if isinstance(action, Force) and (part := component(action.direction, axis, order)):
            yield Term(part[0], action, part[1])


def moment_terms(actions: Iterable[Action], centre: Point, order: Order) -> Iterator[Term]:
    """Counter-clockwise is positive: a force gives Fy·Δx − Fx·Δy."""
    for action in actions:
        if isinstance(action, Couple):
            yield Term(action.turn, action)
            continue
        if action.direction.is_inclined and not unit_effect(action, centre)[2]:
            continue
        if (upward := component(action.direction, "y", order)) and (arm := _level_arm(action, centre, order)):
            yield Term(upward[0] * arm[0], action, upward[1], arm[1])
        rise = action.at.y - centre.y
        if rise and (along := component(action.direction, "x", order)):
            sign, height = order.magnitude(rise)
            yield Term(-along[0] * sign, action, along[1], Quantity(height, LENGTH))


def jumps_from(actions: Sequence[Action], at: Point, order: Order) -> dict[str, list[tuple[int, Formula]]]:
    """The signed terms that these add to V, M and N, on a body whose cut is at that point."""
    return {
        "V": signed(force_terms(actions, "y", order)),
        "M": signed(moment_terms(actions, at, order), -1),
        "N": signed(force_terms(actions, "x", order), -1),
    }


def signed(terms: Iterable[Term], sign: int = 1) -> list[tuple[int, Formula]]:
    return [(term.sign * sign, term.formula) for term in terms]


def unit_effect(action: Action, centre: Point) -> tuple[Exact, Exact, Exact]:
    """Its force along x and y and its moment about a point, were its size 1."""
    if isinstance(action, Couple):
        return ZERO, ZERO, Exact.of(action.turn)
    x, y = action.direction.x, action.direction.y
    return x, y, (action.at.x - centre.x) * y - (action.at.y - centre.y) * x


def with_values(actions: Iterable[Action], values: Mapping[Name, Exact], order: Order) -> list[Action]:
    """The same actions with those values put in: each points its true way, and a zero is left out."""
    found = []
    for action in actions:
        if not isinstance(action.size, Name) or action.size not in values:
            found.append(action)
        elif values[action.size]:
            sign, size = order.magnitude(values[action.size])
            known = replace(
                action, size=Quantity(size, action.size.dimension), name=action.size, is_reversed=sign < 0
            )
            if isinstance(known, Couple):
                found.append(replace(known, turn=known.turn * sign))
            else:
                found.append(replace(known, direction=known.direction.signed(sign)))
    return found


def component(direction: Direction, axis: str, order: Order) -> tuple[int, Formula | None] | None:
    """The sign and the factor that take a force to its part along an axis; None if it has none."""
    share = direction.x if axis == "x" else direction.y
    if not share:
        return None
    sign, size = order.magnitude(share)
    if not direction.is_inclined:
        return sign, None
    if direction.slope:
        sign, side = order.magnitude(direction.slope.x if axis == "x" else direction.slope.y)
        length = side / (share * sign)
        is_surd = length.rational is None and (length**2).is_whole
        return sign, Ratio(
            Quantity(side), Root(Quantity(length**2), 2, length) if is_surd else Quantity(length)
        )
    function: Literal["sin", "cos"] = "cos" if axis == "x" else "sin"
    if tilt := direction.tilt:
        return sign, Trig(function, tilt)
    return sign, Quantity(size)


def distance_to_cut(position: Exact, order: Order) -> Formula:
    """x − a, with the unit on a."""
    if not position:
        return POSITION
    sign, size = order.magnitude(position)
    return Sum(((1, POSITION), (-sign, Quantity(size, LENGTH))))


def _level_arm(force: Force, centre: Point, order: Order) -> tuple[int, Formula] | None:
    if force.at.x == centre.x:
        return None
    if centre.x is X:
        return -1, force.moment_arm or distance_to_cut(force.at.x, order)
    run = force.at.x - centre.x
    sign, size = order.magnitude(run)
    return sign, Quantity(size, LENGTH)
