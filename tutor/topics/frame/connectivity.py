"""How a frame hangs together: its rigid parts, and the pins between them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...algebra.exact import Exact, total
from ...errors import InputError
from ...model.structure import CoupleLoad, JointLoad, Member
from .problem import Frame

START, END = 0, 1


class MemberEnd(NamedTuple):
    """`side` is START or END."""

    member: Member
    side: int

    @property
    def joint(self) -> str:
        return self.member.end if self.side == END else self.member.start

    @property
    def far_end(self) -> "MemberEnd":
        return MemberEnd(self.member, START if self.side == END else END)


def ends_of(member: Member) -> tuple[MemberEnd, MemberEnd]:
    return MemberEnd(member, START), MemberEnd(member, END)


class RigidJoint(NamedTuple):
    """The ends at one joint that turn together: all the unreleased ones, or those of one `pinned_run`."""

    joint: str
    pinned_run: int | None = None

    @property
    def is_pinned(self) -> bool:
        return self.pinned_run is not None


RigidJointsOf = Mapping[Member, tuple[RigidJoint, RigidJoint]]


@dataclass(frozen=True, eq=False)
class RigidPart:
    """Members that are rigidly joined."""

    members: tuple[Member, ...]
    rigid_joints: tuple[RigidJoint, ...]

    @property
    def closed_rings(self) -> int:
        return len(self.members) - len(self.rigid_joints) + 1


@dataclass(frozen=True, eq=False)
class Connectivity:
    """Where a joint has several rigid joints, a pin passes through them."""

    frame: Frame
    rigid_joints_of: RigidJointsOf
    rigid_joints_at: Mapping[str, Sequence[RigidJoint]]
    parts: Sequence[RigidPart]
    part_of: Mapping[RigidJoint, RigidPart]

    def rigid_joint(self, end: MemberEnd) -> RigidJoint:
        return self.rigid_joints_of[end.member][end.side]

    def ends_at(self, rigid_joint: RigidJoint) -> list[MemberEnd]:
        ends = (end for member in self.frame.members for end in ends_of(member))
        return [end for end in ends if self.rigid_joint(end) == rigid_joint]

    def is_pin(self, joint: str) -> bool:
        return len(self.rigid_joints_at[joint]) > 1

    def beyond(self, end: MemberEnd) -> RigidPart:
        """All that is rigidly joined to this end, other than through its own member."""
        return _rigidly_joined(self.rigid_joint(end), self.rigid_joints_of, without=end.member)

    def clamped(self, joint: str) -> RigidJoint | None:
        """What a support keeps from turning, if anything: nothing, where every end is pinned."""
        support = self.frame.supports.get(joint)
        if support is None or support.kind not in ("fixed", "slider"):
            return None
        if RigidJoint(joint) in self.rigid_joints_at[joint]:
            return RigidJoint(joint)
        if any(len(self.ends_at(rigid_joint)) > 1 for rigid_joint in self.rigid_joints_at[joint]):
            raise InputError(
                f"this {support.kind} support is on a hinge, so it is unclear what it keeps from turning; "
                "release the other members with 'pinned' in place of the hinge",
                support.place,
            )
        return None

    def turned_by(self, couple: JointLoad) -> RigidJoint:
        """What a couple at a joint acts on."""
        if couple.member:
            side = END if couple.joint == couple.member.end else START
            return self.rigid_joint(MemberEnd(couple.member, side))
        if RigidJoint(couple.joint) in self.rigid_joints_at[couple.joint]:
            return RigidJoint(couple.joint)
        if self.is_pin(couple.joint):
            raise InputError(
                f"this couple is on the hinge at {couple.joint}, which passes no moment; "
                "say which side it acts on by adding 'member'",
                couple.place,
            )
        return self.rigid_joints_at[couple.joint][0]

    def applied_couple(self, rigid_joint: RigidJoint) -> Exact:
        """Counter-clockwise."""
        return total(
            given.load.size * given.load.turn
            for given in self.frame.joint_loads
            if isinstance(given.load, CoupleLoad) and self.turned_by(given) == rigid_joint
        )

    @cached_property
    def links(self) -> dict[RigidPart, tuple[RigidJoint, RigidJoint]]:
        """The two-force members: parts that are held at two pins and loaded nowhere else."""
        if len(self.parts) == 1:
            return {}
        links = {}
        for part in self.parts:
            pins = [
                rigid_joint
                for rigid_joint in part.rigid_joints
                if self.is_pin(rigid_joint.joint) or rigid_joint.joint in self.frame.supports
            ]
            if not self._carries_more_than_pin_forces(part, pins) and len(pins) == 2:
                links[part] = pins[0], pins[1]
        return links

    def _carries_more_than_pin_forces(self, part: RigidPart, pins: Sequence[RigidJoint]) -> bool:
        loaded = {self.clamped(pin.joint) for pin in pins}
        for given in self.frame.joint_loads:
            if isinstance(given.load, CoupleLoad):
                loaded.add(self.turned_by(given))
            else:
                loaded |= set(self.rigid_joints_at[given.joint]) - set(pins)
        has_member_loads = any(given.member in part.members for given in self.frame.member_loads)
        return has_member_loads or not loaded.isdisjoint(part.rigid_joints)

    def outside_links(self, joint: str) -> list[RigidJoint]:
        """The rigid joints there that belong to no two-force member."""
        at_joint = self.rigid_joints_at[joint]
        return [rigid_joint for rigid_joint in at_joint if self.part_of[rigid_joint] not in self.links]

    def pin_holder(self, joint: str) -> RigidJoint | str:
        """What the pin stays with when the frame is taken apart. If only links meet there, it stays alone."""
        candidates = self.outside_links(joint)
        if not candidates:
            return joint
        return RigidJoint(joint) if RigidJoint(joint) in candidates else candidates[0]


def connectivity_of(frame: Frame) -> Connectivity:
    rigid_joints_of = _rigid_joints(frame)
    rigid_joints_at: dict[str, list[RigidJoint]] = {joint: [] for joint in frame.joints}
    parts: list[RigidPart] = []
    part_of: dict[RigidJoint, RigidPart] = {}
    for rigid_joint in dict.fromkeys(end for pair in rigid_joints_of.values() for end in pair):
        rigid_joints_at[rigid_joint.joint].append(rigid_joint)
        if rigid_joint not in part_of:
            joined = _rigidly_joined(rigid_joint, rigid_joints_of)
            as_listed = tuple(member for member in frame.members if member in joined.members)
            parts.append(RigidPart(as_listed, joined.rigid_joints))
            part_of |= dict.fromkeys(joined.rigid_joints, parts[-1])
    return Connectivity(frame, rigid_joints_of, rigid_joints_at, parts, part_of)


def _rigid_joints(frame: Frame) -> RigidJointsOf:
    first_of_run = {member.run: member for member in reversed(frame.members)}

    def at(joint: str, member: Member, run: int) -> RigidJoint:
        is_pinned = joint in frame.hinges or joint in member.released
        return RigidJoint(joint, run if is_pinned else None)

    found = {}
    for member in frame.members:
        # A run that comes back to where it began is not continuous there, so its start is numbered apart.
        run_at_start = member.run + len(first_of_run) if first_of_run[member.run] is member else member.run
        found[member] = at(member.start, member, run_at_start), at(member.end, member, member.run)
    return found


def _rigidly_joined(
    start: RigidJoint, rigid_joints_of: RigidJointsOf, without: Member | None = None
) -> RigidPart:
    """In the order in which they are reached."""
    reached = [start]
    members: list[Member] = []
    for rigid_joint in reached:
        for member, ends in rigid_joints_of.items():
            if member is not without and member not in members and rigid_joint in ends:
                members.append(member)
                reached += [end for end in ends if end not in reached]
    return RigidPart(tuple(members), tuple(reached))
