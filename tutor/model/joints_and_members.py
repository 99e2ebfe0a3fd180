"""Reading the joints and members of a frame or truss."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, combinations, pairwise

from ..algebra.exact import ZERO, Exact
from ..algebra.vectors import Point
from ..files.node import Node
from .fields import Fields, peek
from .named_joints import NamedJoints, some_of
from .stiffness import Stiffness
from .structure import Member, Support
from .supports import read_support
from .values import Values


@dataclass(frozen=True)
class Run:
    """Members in a row, as one entry of `members` lists them, or any part of that row."""

    members: tuple[Member, ...]
    node: Node

    @property
    def joints(self) -> list[str]:
        return [self.members[0].start, *(member.end for member in self.members)]

    @property
    def bounds(self) -> list[Exact]:
        """The distance along it to each joint."""
        return list(accumulate((member.length for member in self.members), initial=ZERO))


class JointsAndMembers(NamedJoints):
    """`what` is what messages call the structure."""

    def __init__(self, values: Values, what: str, stiffness: Stiffness) -> None:
        super().__init__(values)
        self.what, self.stiffness = what, stiffness
        self.runs: list[Run] = []
        self.members: list[Member] = []
        self._pairs: set[frozenset[str]] = set()

    def read(self, keys: Fields) -> None:
        for key, value in keys.need("joints", "{A: [0, 0], B: [0, 4 m]}").pairs or ():
            self.add_joint(key.text or "", self.values.point(value, f"joint {key.text}"), key)
        listed = keys.need("members", "[A-B]")
        for node in keys.items("members"):
            self._read_run(node)
        if not self.runs:
            raise listed.fault(f"a {self.what} needs at least one member, such as members: [A-B]")
        self._require_apart()
        self._require_no_joint_within_a_member()
        self._require_joined()

    def require_no_joint_as_direction(self, node: Node | None) -> None:
        """It would pass for a symbol, or for a point of the compass."""
        if node is None or not node.text:
            return
        names = re.split("[- ]", node.text)
        if len(names) == 1 and node.text not in self.joints:
            names = list(node.text)
        is_of_joints = all(name in self.joints and not name.isdigit() for name in names)
        if is_of_joints and not self.values.is_declared(node.text):
            raise node.fault(
                f"'{node.text}' names a joint or member, not a direction; write a word such as down or east, "
                "an angle, or how far across and up, as in [4, 3]"
            )

    def find(self, node: Node) -> tuple[Run, bool]:
        """The members that a name stands for, and whether it names them backwards."""
        typed = self._joints_in(node)
        candidates = (
            Run(run.members[first:last], node)
            for run in self.runs
            for first, last in combinations(range(len(run.joints)), 2)
        )
        # The shortest first, so that A-C is the member of that name before it is short for A-B-C.
        for candidate in sorted(candidates, key=lambda run: len(run.members)):
            joints = candidate.joints
            spellings = (joints, [joints[0], joints[-1]])
            if typed in spellings:
                return candidate, False
            if typed[::-1] in spellings:
                return candidate, True
        known = some_of("-".join(run.joints) for run in self.runs)
        raise node.fault(f"there is no member {'-'.join(typed)}. The members are: {known}")

    def add_run(
        self,
        names: Sequence[str],
        node: Node,
        released: frozenset[str] = frozenset(),
        own: Fields | None = None,
    ) -> None:
        members = []
        bending, axial = self.stiffness.of_member(own)
        for start, end in pairwise(names):
            if self.joints[start] == self.joints[end]:
                raise node.fault(f"member {start}-{end} has zero length; check its joints")
            if frozenset((start, end)) in self._pairs:
                raise node.fault(f"member {start}-{end} is repeated; list it once")
            self._pairs.add(frozenset((start, end)))
            direction, length = self._heading(start, end, node)
            members.append(Member(start, end, direction, length, len(self.runs), released, bending, axial))
        self.runs.append(Run(tuple(members), node))
        self.members += members

    def _read_run(self, node: Node) -> None:
        pinned: tuple[Node, ...] = ()
        keys = None
        if node.pairs is not None:
            keys = Fields(node, "a member")
            node, pinned = keys["name"], keys.items("pinned")
        names = self._joints_in(node)
        for end in pinned:
            if self.joint(end) not in names:
                raise end.fault(
                    f"{'-'.join(names)} does not reach joint {end.text}, so it cannot be pinned there"
                )
        self.add_run(names, node, frozenset(map(self.joint, pinned)), keys)

    def _require_no_joint_within_a_member(self) -> None:
        # Floats rule out nearly every pair, which matters in a large truss.
        places = {
            name: complex(*map(self.values.order.size, at.in_plane)) for name, at in self.joints.items()
        }
        for member in self.members:
            start, reach = places[member.start], places[member.end] - places[member.start]
            for name, place in places.items():
                share = (place - start) / reach if reach else 0
                seems_within = abs(share.imag) < 1e-9 and 0 < share.real < 1
                if seems_within and self._lies_within(self.joints[name], member):
                    raise self._joint_nodes[name].fault(
                        f"joint {name} lies on member {member.name}, which does not list it; "
                        f"write that member as {member.start}-{name}-{member.end}"
                    )

    def _require_joined(self) -> None:
        neighbours: dict[str, list[str]] = {name: [] for name in self.joints}
        for member in self.members:
            neighbours[member.start].append(member.end)
            neighbours[member.end].append(member.start)
        for name, others in neighbours.items():
            if not others:
                raise self._joint_nodes[name].fault(
                    f"joint {name} is connected to nothing; add a member or remove it"
                )
        reached = _reached_from(self.members[0].start, neighbours)
        for run in self.runs:
            if run.joints[0] not in reached:
                raise run.node.fault(
                    f"member {'-'.join(run.joints)} is not connected to {'-'.join(self.runs[0].joints)} "
                    f"or the rest of the {self.what}; join them, or solve each as a problem of its own"
                )

    def _lies_within(self, point: Point, member: Member) -> bool:
        to_start = self.joints[member.start].offset_from(point)
        to_end = self.joints[member.end].offset_from(point)
        is_in_line = not to_start.x * to_end.y - to_start.y * to_end.x
        return is_in_line and self.values.order.sign(to_start.x * to_end.x + to_start.y * to_end.y) == -1


def _reached_from(first: str, neighbours: Mapping[str, Sequence[str]]) -> set[str]:
    reached = set()
    waiting = [first]
    while waiting:
        joint = waiting.pop()
        if joint not in reached:
            reached.add(joint)
            waiting += neighbours[joint]
    return reached


def joint_supports(keys: Fields, structure: JointsAndMembers, values: Values) -> dict[str, Support]:
    supports: dict[str, Support] = {}
    for node in keys.items("supports"):
        structure.require_no_joint_as_direction(peek(node, "direction"))
        support = read_support(node, values, lambda at: structure.joints[structure.joint(at)])
        joint = next(name for name, point in structure.joints.items() if point == support.at)
        if joint in supports:
            raise node.fault(f"joint {joint} has two supports; give it one that does the work of both")
        if support.name not in ("", joint):
            raise node.fault(f"a {structure.what}'s support takes its joint's name, {joint}; remove 'name'")
        supports[joint] = replace(support, name=joint)
    return supports
