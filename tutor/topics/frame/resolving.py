"""Resolving forces along a member and across it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...algebra.units import NUMBER
from ...algebra.vectors import RIGHT, UP, Direction
from ...mechanics.equilibrium.resolving import by_pythagoras
from ...mechanics.equilibrium.sums import component
from ...mechanics.working.names import Names
from ...model.structure import Member
from ...trace.body import Action, Force
from ...trace.equations import Term
from ...trace.formula import Formula, bare, times
from ...trace.roles import MEMBER_LENGTH, NORMAL_FORCE, SHEAR_FORCE, Role
from ...trace.steps import Evaluate
from . import reasons
from .roles import FORCE_ACROSS, FORCE_ALONG, INTENSITY_ACROSS, INTENSITY_ALONG


class Directed(NamedTuple):
    """A force or an intensity in the plane of the frame."""

    size: Formula
    direction: Direction


@dataclass(frozen=True, eq=False)
class LocalAxis:
    """Along a member or across it. It points `when_level` once the member is laid level.

    `products` give the part of a force on it: each is a sign, an axis of the force, and one of the member.
    """

    when_level: Direction
    internal_force: Role
    force_role: Role
    intensity_role: Role
    products: tuple[tuple[int, str, str], ...]

    def in_plane(self, member: Member) -> Direction:
        return member.direction if self is ALONG else member.direction.turned()


# Fx cos θ + Fy sin θ
ALONG = LocalAxis(RIGHT, NORMAL_FORCE, FORCE_ALONG, INTENSITY_ALONG, ((1, "x", "x"), (1, "y", "y")))
# −Fx sin θ + Fy cos θ
ACROSS = LocalAxis(UP, SHEAR_FORCE, FORCE_ACROSS, INTENSITY_ACROSS, ((-1, "x", "y"), (1, "y", "x")))


def resolved_terms(
    forces: Iterable[Directed], member: Member, axis: LocalAxis, order: Order
) -> list[tuple[int, Formula]]:
    terms = []
    for size, direction in forces:
        share = axis.in_plane(member).dot(direction)
        if share == 1:
            terms.append((1, size))
        elif share == -1:
            terms.append((-1, size))
        elif share:
            terms += _inclined_terms(Directed(size, direction), member, axis, order)
    return terms


def _inclined_terms(
    force: Directed, member: Member, axis: LocalAxis, order: Order
) -> list[tuple[int, Formula]]:
    terms = []
    for sign, force_axis, member_axis in axis.products:
        of_force = component(force.direction, force_axis, order)
        of_member = component(member.direction, member_axis, order)
        if of_force and of_member:
            (force_sign, force_factor), (member_sign, member_factor) = of_force, of_member
            terms.append((sign * force_sign * member_sign, times(force.size, force_factor, member_factor)))
    return terms


def projection_factor(member: Member, load_direction: Direction, share: Exact, order: Order) -> Formula:
    """The projected length over the true one: the member's cosine or sine, for an upright or level load."""
    if not load_direction.is_inclined:
        part = component(member.direction, "x" if load_direction.y else "y", order)
        if part and part[1]:
            return part[1]
    return bare(share, NUMBER)


def length_step(member: Member, names: Names, order: Order) -> Evaluate:
    """For an inclined member."""
    _, run = order.magnitude(member.direction.x * member.length)
    _, rise = order.magnitude(member.direction.y * member.length)
    working = by_pythagoras(names.of(MEMBER_LENGTH, member.start, member.end), (run, rise), member.length)
    parts = (component(member.direction, axis, order) for axis in "xy")
    shares = [part[1] for part in parts if part and part[1]]
    return Evaluate(
        reasons.MemberLength(member=member, tilt=member.direction.tilt, shares=shares), (working,)
    )


def terms_along(actions: Iterable[Action], way: Direction, order: Order) -> Iterator[Term]:
    """The part of each force in one direction. A slanting force goes by its components."""
    for force in actions:
        share = force.direction.dot(way) if isinstance(force, Force) else ZERO
        if share in (1, -1):
            yield Term(1 if share == 1 else -1, force)
        elif share and isinstance(force, Force):
            yield from _by_components(force, way, order)


def _by_components(force: Force, way: Direction, order: Order) -> Iterator[Term]:
    for axis in "xy":
        of_force, of_way = component(force.direction, axis, order), component(way, axis, order)
        if of_force and of_way:
            (force_sign, force_factor), (way_sign, way_factor) = of_force, of_way
            yield Term(force_sign * way_sign, force, times(force_factor, way_factor))
