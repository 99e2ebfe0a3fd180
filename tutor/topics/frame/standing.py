"""One member as a free body, standing as it does in the frame."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...mechanics.equilibrium.sums import with_values
from ...model.structure import Member
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.formula import Name
from ...trace.roles import COUNTER_CLOCKWISE
from .bodies import FreeBodies
from .connectivity import START, MemberEnd
from .scene import chain_along, scene_of


class MemberEndForces(NamedTuple):
    """On a member's end. The shear turns the member clockwise, and the moment counter-clockwise."""

    tension: Name
    shear: Name
    moment: Name

    def as_forces(self, end: MemberEnd, at: Point) -> tuple[Force, Force]:
        return tension_on(end, self.tension, at), shear_on(end, self.shear, at)


def tension_on(end: MemberEnd, name: Name, at: Point) -> Force:
    return Force(name, end.member.direction.signed(-1 if end.side == START else 1), at, "joint")


def shear_on(end: MemberEnd, name: Name, at: Point) -> Force:
    return Force(name, end.member.direction.turned().signed(1 if end.side == START else -1), at, "joint")


def moment_on(name: Name, at: Point) -> Couple:
    return Couple(name, COUNTER_CLOCKWISE, at, "joint")


def opposed(force: Force) -> Force:
    """As the joint feels it."""
    return replace(force, direction=-force.direction)


def as_found(actions: Iterable[Action], values: Mapping[Name, Exact], bodies: FreeBodies) -> Iterator[Action]:
    """Those that are known point their true way, and are labelled by their sizes alone."""
    return (replace(action, name=None) for action in with_values(actions, values, bodies.frame.order))


def standing(member: Member, bodies: FreeBodies, on_ends: Iterable[Action]) -> FreeBody:
    """With its own loads as they were given, and dimensioned along its length."""
    frame = bodies.frame
    loads = (action for action in bodies.loading.actions[member] if action.role == "load")
    unplaced = (replace(load, placed_by=None) if isinstance(load, Force) else load for load in loads)
    scene = scene_of(bodies.connectivity, bodies.loading, [member])
    lengths = tuple(chain_along(frame, member, frame.stations[member]))
    return FreeBody((*on_ends, *unplaced), replace(scene, lengths=lengths, hinges=(), pins=()))
