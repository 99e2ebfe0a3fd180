"""Where a point along an inclined member lies, worked out before its moment arms are used."""

from collections.abc import Iterable

from ...algebra.exact import Exact
from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...mechanics.equilibrium.sums import component
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...model.structure import Member
from ...trace.equations import Derivation
from ...trace.formula import Quantity, added, times
from ...trace.roles import LOAD_POSITION
from ...trace.steps import Evaluate
from . import reasons
from .problem import Frame
from .roles import HEIGHT_OF_POINT, REACH_OF_POINT


def point_along(frame: Frame, member: Member, distance: Exact) -> Point:
    start = frame.joints[member.start]
    return Point(start.x + member.direction.x * distance, start.y + member.direction.y * distance)


def is_measured_along(member: Member, distance: Exact) -> bool:
    """Whether a place on an inclined member is best given by that distance, and not by its run and rise."""
    if not member.direction.is_inclined:
        return False
    return _is_plain(distance) or not _is_plain(distance / member.length)


def _is_plain(value: Exact) -> bool:
    return all(atom.is_Symbol for atom in value.atoms) and not value.approximate


def position_step(
    frame: Frame, names: Names, member: Member, distance: Quantity, label: str, axes: Iterable[str]
) -> Evaluate:
    """Its distances to the right of the first support and above it. The last result rests on any other."""
    origin = next(iter(frame.supports), member.start)
    offset = frame.joints[member.start].offset_from(frame.joints[origin])
    working: dict[str, Derivation] = {}
    for axis in axes:
        share = component(member.direction, axis, frame.order)
        assert share
        sign, size = frame.order.magnitude(offset.x if axis == "x" else offset.y)
        terms: list[Signed] = [(sign, Quantity(size, LENGTH))] if size else []
        terms.append((share[0], times(distance, share[1])))
        role = REACH_OF_POINT if axis == "x" else HEIGHT_OF_POINT
        # That of a resultant is numbered with it.
        name = (
            names.of(LOAD_POSITION, index=label, letter=role.letter)
            if distance.symbol
            else names.of(role, label)
        )
        working[axis] = defined(name, added(terms)).using(*(it.outcome.name for it in working.values()))
    found = {axis: derivation.outcome.name for axis, derivation in working.items()}
    ratio = member.direction.ratio
    reason = reasons.PositionOfPoint(
        on=member,
        slope=[Quantity(frame.order.magnitude(side)[1]) for side in ratio.in_plane] if ratio else [],
        origin=origin,
        point="" if distance.symbol else label,
        reach=found.get("x"),
        height=found.get("y"),
    )
    return Evaluate(reason, tuple(working.values()))
