"""How a frame hangs together: its rigid parts, and the pins between them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...errors import InputError
from ...model.structure import CoupleLoad, JointLoad, Member
from .problem import Frame

_RIGID = -1


class RigidJoint(NamedTuple):
    """The ends at one joint that turn together: all the rigid ones, or those of one pinned run."""

    joint: str
    run: int


@dataclass(frozen=True, eq=False)
class Part:
    """Members rigidly joined."""

    members: tuple[Member, ...]
    knots: tuple[RigidJoint, ...]

    @property
    def loops(self) -> int:
        return len(self.members) - len(self.knots) + 1


class Connectivity:
    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self._firsts = {member.run: member for member in reversed(frame.members)}
        self.knots_at: dict[str, list[RigidJoint]] = {joint: [] for joint in frame.joints}
        self.parts: list[Part] = []
        self.part_of: dict[RigidJoint, Part] = {}
        for member in frame.members:
            for knot in self.ends(member):
                if knot not in self.knots_at[knot.joint]:
                    self.knots_at[knot.joint].append(knot)
                if knot not in self.part_of:
                    knots, members = self.reach(knot, None)
                    self.parts.append(Part(tuple(m for m in frame.members if m in members), tuple(knots)))
                    self.part_of |= dict.fromkeys(knots, self.parts[-1])

    def ends(self, member: Member) -> tuple[RigidJoint, RigidJoint]:
        # A run that comes back to where it began is not continuous there.
        apart = len(self._firsts) if self._firsts[member.run] is member else 0
        start, end = (
            RigidJoint(joint, run if joint in self.frame.hinges or joint in member.released else _RIGID)
            for joint, run in ((member.start, member.run + apart), (member.end, member.run))
        )
        return start, end

    def reach(self, start: RigidJoint, without: Member | None) -> tuple[list[RigidJoint], list[Member]]:
        """All that is rigidly joined to a knot, other than through one member."""
        knots, members = [start], []
        for knot in knots:
            for member in self.frame.members:
                if member is not without and member not in members and knot in self.ends(member):
                    members.append(member)
                    knots += [end for end in self.ends(member) if end not in knots]
        return knots, members

    def clamped(self, joint: str) -> RigidJoint | None:
        """What a support keeps from turning, if anything: nothing, where every end is pinned."""
        support = self.frame.supports.get(joint)
        if support is None or support.kind not in ("fixed", "slider"):
            return None
        if RigidJoint(joint, _RIGID) in self.knots_at[joint]:
            return RigidJoint(joint, _RIGID)
        if any(
            sum(knot in self.ends(each) for each in self.frame.members) > 1 for knot in self.knots_at[joint]
        ):
            raise InputError(
                f"this {support.kind} support is on a hinge, so it is unclear what it keeps from turning; "
                "release the other members with 'pinned' in place of the hinge",
                support.place,
            )
        return None

    def turned_by(self, load: JointLoad) -> RigidJoint:
        """What a couple at a joint acts on."""
        if load.member:
            return self.ends(load.member)[load.joint == load.member.end]
        knots = self.knots_at[load.joint]
        if RigidJoint(load.joint, _RIGID) in knots:
            return RigidJoint(load.joint, _RIGID)
        if len(knots) > 1:
            raise InputError(
                f"this couple is on the hinge at {load.joint}, which passes no moment; "
                "say which side it acts on by adding 'member'",
                load.place,
            )
        return knots[0]

    @cached_property
    def links(self) -> dict[Part, tuple[RigidJoint, RigidJoint]]:
        """The two-force members: parts that are held at two pins and loaded nowhere else."""
        if len(self.parts) == 1:
            return {}
        return {
            part: (pins[0], pins[1])
            for part in self.parts
            if len(pins := list(self._pins_if_bare(part))) == 2
        }

    def _pins_if_bare(self, part: Part) -> Iterator[RigidJoint]:
        frame = self.frame
        pins = [
            knot for knot in part.knots if len(self.knots_at[knot.joint]) > 1 or knot.joint in frame.supports
        ]
        burdened = {self.clamped(knot.joint) for knot in pins}
        for each in frame.joint_loads:
            if isinstance(each.load, CoupleLoad):
                burdened.add(self.turned_by(each))
            else:
                burdened |= set(self.knots_at[each.joint]) - set(pins)
        if not (
            burdened & set(part.knots) or any(each.member in part.members for each in frame.member_loads)
        ):
            yield from pins

    def owner(self, joint: str) -> RigidJoint | None:
        """What the pin stays with when the frame is taken apart; None if only links meet there."""
        knots = [knot for knot in self.knots_at[joint] if self.part_of[knot] not in self.links]
        return min(knots, key=lambda knot: knot.run != _RIGID, default=None)
