"""A grid as exact, checked data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...mechanics.plan_beams.loaded import LinePiece, PointForce
from ...model.plan import PlanBeam
from ...model.problem import Problem
from ...model.stiffness import Factors


class Contact(NamedTuple):
    """One beam at one of its joints."""

    joint: str
    beam: PlanBeam

    @property
    def x(self) -> Exact:
        return self.beam.joints[self.joint]


class Spot(NamedTuple):
    """Any place along a beam."""

    beam: PlanBeam
    x: Exact


@dataclass(frozen=True)
class Grid(Problem):
    """`supports` are simple or fixed, by their joints. Loads are positive downward.

    `joint_loads` are those at crossings, and `forces` and `lines` those that one beam alone receives.
    `products` are the stiffnesses that were given as E and I.
    """

    joints: Mapping[str, Point]
    beams: Sequence[PlanBeam]
    supports: Mapping[str, str]
    rigidities: Mapping[PlanBeam, Exact]
    products: Sequence[Factors]
    joint_loads: Mapping[str, Exact]
    forces: Mapping[PlanBeam, Sequence[PointForce]]
    lines: Mapping[PlanBeam, Sequence[LinePiece]]

    @cached_property
    def beams_at(self) -> dict[str, list[PlanBeam]]:
        """With the joints in the order that the beams reach them."""
        meeting: dict[str, list[PlanBeam]] = {}
        for beam in self.beams:
            for joint in beam.joints:
                meeting.setdefault(joint, []).append(beam)
        return meeting

    @cached_property
    def crossings(self) -> list[str]:
        """Where beams meet, unless a support there holds them all."""
        return [
            joint for joint, beams in self.beams_at.items() if len(beams) > 1 and joint not in self.supports
        ]

    @property
    def free_joints(self) -> list[str]:
        return [joint for joint in self.beams_at if joint not in self.supports]

    def own_loads(self, beam: PlanBeam) -> list[Exact]:
        """Each force on it alone, and the resultant of each distributed load."""
        resultants = [
            (first.value + last.value) * (end - start) / 2 for start, end, first, last in self.lines[beam]
        ]
        return [*(force.size.value for force in self.forces[beam]), *resultants]

    def contacts_at(self, joint: str) -> list[Contact]:
        return [Contact(joint, beam) for beam in self.beams_at[joint]]

    def crossings_of(self, beam: PlanBeam) -> list[str]:
        return [joint for joint in beam.joints if joint in self.crossings]

    def supports_of(self, beam: PlanBeam) -> list[str]:
        return [joint for joint in beam.joints if joint in self.supports]

    def walls_of(self, beam: PlanBeam) -> list[str]:
        return [joint for joint in beam.joints if self.supports.get(joint) == "fixed"]
