"""Reading the joints and members of a frame."""

import re
from dataclasses import dataclass
from itertools import accumulate, combinations, pairwise

from ..algebra.exact import ZERO, Exact
from ..algebra.plane import Point
from ..algebra.triangles import heading
from ..algebra.units import FORCE, RIGIDITY
from . import fields
from .fields import Fields
from .model import Member
from .source import Node
from .values import Values

MOST_JOINTS = 30
_JOINT_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_']{0,7}")


@dataclass(frozen=True)
class Run:
    """Members in a row, as one entry of `members` lists them, or any stretch of that."""

    members: tuple[Member, ...]
    node: Node

    @property
    def joints(self) -> list[str]:
        return [self.members[0].start, *(member.end for member in self.members)]

    @property
    def bounds(self) -> list[Exact]:
        """The distance along it to each joint."""
        return list(accumulate((member.length for member in self.members), initial=ZERO))


class Skeleton:
    def __init__(self, keys: Fields, values: Values) -> None:
        self.values = values
        self._joint_nodes: dict[str, Node] = {}
        self.joints: dict[str, Point] = {}
        for key, value in fields.pairs(keys.need("joints", "{A: [0, 0], B: [0, 4 m]}"), "'joints'"):
            self._add_joint(key, value)
        listed = keys.need("members", "[A-B]")
        self.runs: list[Run] = []
        for node in keys.items("members"):
            self.runs.append(self._run(node))
        if not self.runs:
            raise listed.fault("a frame needs at least one member, such as members: [A-B]")
        self._require_joined()

    @property
    def members(self) -> list[Member]:
        return [member for run in self.runs for member in run.members]

    def joint(self, node: Node, name: str | None = None) -> str:
        name = fields.text(node, "a joint") if name is None else name
        if name not in self.joints:
            near = fields.suggestion(name, self.joints)
            raise node.fault(f"there is no joint '{name}'{near} The joints are: {', '.join(self.joints)}")
        return name

    def find(self, node: Node) -> tuple[Run, bool]:
        """The members that a name stands for, and whether it names them backwards."""
        typed = self._joints_in(node)
        stretches = (
            Run(run.members[first:last], node)
            for run in self.runs
            for first, last in combinations(range(len(run.joints)), 2)
        )
        # The shortest first, so that A-C is the member of that name before it is short for A-B-C.
        for stretch in sorted(stretches, key=lambda each: len(each.members)):
            joints = stretch.joints
            for names in (typed, typed[::-1]):
                if names in (joints, [joints[0], joints[-1]]):
                    return stretch, names is not typed
        known = ", ".join("-".join(run.joints) for run in self.runs)
        raise node.fault(f"there is no member {'-'.join(typed)}. The members are: {known}")

    def _add_joint(self, key: Node, value: Node) -> None:
        name = key.text or ""
        if not _JOINT_NAME.fullmatch(name):
            raise key.fault(f"'{name}' cannot name a joint; use up to 8 plain letters and digits")
        if name in self.joints:
            raise key.fault(f"joint {name} is given twice; keep one")
        if len(self.joints) == MOST_JOINTS:
            raise key.fault(f"a frame may have at most {MOST_JOINTS} joints")
        self.joints[name], self._joint_nodes[name] = self.values.point(value, f"joint {name}"), key

    def _joints_in(self, node: Node) -> list[str]:
        if node.items is not None:
            names = [fields.text(item, "a joint") for item in node.items]
        else:
            typed = fields.text(node, "a member")
            names = re.split(r"\s*[-–—−]\s*", typed)
            names = list(typed) if len(names) == 1 and set(typed) <= set(self.joints) else names
        if len(names) < 2:
            raise node.fault("a member is named by the joints at its ends, as in A-B")
        return [self.joint(node, name) for name in names]

    def _run(self, node: Node) -> Run:
        pinned: tuple[Node, ...] = ()
        if node.pairs is not None:
            keys = Fields(node, "a member", ("name", "pinned", "EI", "EA"))
            node, pinned = keys.need("name", "A-B"), keys.items("pinned")
            for key, dimension in (("EI", RIGIDITY), ("EA", FORCE)):
                for given in keys.items(key):
                    self.values.unused(given, key, dimension)
        names = self._joints_in(node)
        for end in pinned:
            if self.joint(end) not in names:
                raise end.fault(
                    f"{'-'.join(names)} does not reach joint {end.text}, so it cannot be pinned there"
                )
        released = frozenset(map(self.joint, pinned))
        taken = [{member.start, member.end} for member in self.members]
        members = []
        for start, end_name in pairwise(names):
            if self.joints[start] == self.joints[end_name]:
                raise node.fault(f"member {start}-{end_name} has zero length; check its joints")
            if {start, end_name} in taken:
                raise node.fault(f"member {start}-{end_name} is repeated; list it once")
            taken.append({start, end_name})
            direction, length = heading(self.joints[start], self.joints[end_name], self.values.order)
            if self.values.order.sign(length) != 1 or not (
                direction.is_inclined
                or (direction.x.rational is not None and direction.y.rational is not None)
            ):
                raise node.fault(
                    f"it is not known which way {start}-{end_name} runs; order its symbols with 'assume'"
                )
            members.append(Member(start, end_name, direction, length, len(self.runs), released))
        return Run(tuple(members), node)

    def _require_joined(self) -> None:
        for name, point in self.joints.items():
            twin = next(other for other, at in self.joints.items() if at == point)
            if twin != name:
                raise self._joint_nodes[name].fault(
                    f"joints {twin} and {name} are at one point; use one name"
                )
            for member in self.members:
                if self._lies_within(point, member):
                    raise self._joint_nodes[name].fault(
                        f"joint {name} lies on member {member.name}, which does not list it; "
                        f"write that member as {member.start}-{name}-{member.end}"
                    )
            if not any(name in run.joints for run in self.runs):
                raise self._joint_nodes[name].fault(
                    f"joint {name} is connected to nothing; add a member or remove it"
                )
        reached, apart = set(self.runs[0].joints), self.runs[1:]
        while touching := [run for run in apart if reached & set(run.joints)]:
            reached |= {name for run in touching for name in run.joints}
            apart = [run for run in apart if run not in touching]
        if apart:
            raise apart[0].node.fault(
                f"member {'-'.join(apart[0].joints)} is not connected to {'-'.join(self.runs[0].joints)} "
                "or the rest of the frame; join them, or solve each as a problem of its own"
            )

    def _lies_within(self, point: Point, member: Member) -> bool:
        start, end = self.joints[member.start], self.joints[member.end]
        (ax, ay), (bx, by) = ((each.x - point.x, each.y - point.y) for each in (start, end))
        return not ax * by - ay * bx and self.values.order.sign(ax * bx + ay * by) == -1
