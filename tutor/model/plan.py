"""A structure in plan: named joints on one level, and straight beams between them."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from ..algebra.exact import ZERO, Exact
from ..algebra.vectors import Direction, Point
from ..errors import Place
from ..files.node import Node
from .fields import Fields, peek
from .named_joints import NamedJoints, some_of
from .structure import Member
from .values import Values

_HAIR = 1e-9


@dataclass(frozen=True, eq=False)
class PlanBeam:
    """Its x runs from its first joint. `joints` holds the x of every joint that lies on it, in order."""

    member: Member
    joints: Mapping[str, Exact]
    place: Place

    @property
    def name(self) -> str:
        return self.member.name

    @property
    def letters(self) -> str:
        """As a subscript has it."""
        return self.start + self.end

    @property
    def start(self) -> str:
        return self.member.start

    @property
    def end(self) -> str:
        return self.member.end

    @property
    def direction(self) -> Direction:
        return self.member.direction

    @property
    def length(self) -> Exact:
        return self.member.length


class Plan(NamedJoints):
    """`what` is what messages call the structure."""

    bar = "beam"

    def __init__(self, values: Values, what: str) -> None:
        super().__init__(values)
        self.what = what
        self.beams: list[PlanBeam] = []
        # Floats rule out nearly every joint as lying on a beam, which matters in a large floor.
        self._spots: dict[str, complex] = {}
        self._beams_at: dict[str, list[PlanBeam]] = {}

    def read_joints(self, keys: Fields) -> None:
        for key, value in keys.need("joints", "{A: [0, 0], B: [6 m, 0]}").pairs or ():
            self.add_joint(key.text or "", self.values.point(value, f"joint {key.text}"), key)
        self._require_apart()
        size = self.values.order.size
        self._spots = {name: complex(size(at.x), size(at.y)) for name, at in self.joints.items()}

    def node_of(self, joint: str) -> Node:
        return self._joint_nodes[joint]

    def beams_at(self, joint: str) -> list[PlanBeam]:
        return self._beams_at.get(joint, [])

    def line(self, node: Node) -> PlanBeam:
        """The straight line that a name such as A-C stands for, whether or not it is a beam."""
        node = peek(node, "name") or node
        start, *between, end = self._joints_in(node)
        if start == end:
            raise node.fault(f"{start}-{end} has zero length; name the joints at its two ends")
        direction, length = self._heading(start, end, node)
        member = Member(start, end, direction, length, len(self.beams), frozenset())
        joints = self._joints_along(member, node)
        for joint in between:
            if joint not in joints:
                raise node.fault(
                    f"joint {joint} is not on the straight line from {start} to {end}; "
                    "a beam cannot bend in plan, so list each straight piece"
                )
        return PlanBeam(member, joints, node.place)

    def add_beam(self, node: Node) -> PlanBeam:
        beam = self.line(node)
        met: set[PlanBeam] = set()
        for other in (other for joint in beam.joints for other in self.beams_at(joint)):
            if {other.start, other.end} == {beam.start, beam.end}:
                raise node.fault(f"beam {beam.name} is repeated; list it once")
            if other in met:
                raise node.fault(
                    f"beams {other.name} and {beam.name} overlap; let one end where the other starts"
                )
            met.add(other)
        self.beams.append(beam)
        for joint in beam.joints:
            self._beams_at.setdefault(joint, []).append(beam)
        return beam

    def beam(self, node: Node) -> PlanBeam:
        """One of `beams`, named by its ends in either order."""
        start, *_, end = self._joints_in(node)
        for beam in self.beams_at(start):
            if {beam.start, beam.end} == {start, end}:
                return beam
        known = some_of(beam.name for beam in self.beams)
        raise node.fault(f"there is no beam {start}-{end}. The beams are: {known}")

    def ends(self, node: Node) -> tuple[str, str]:
        """The first and last joints of a name such as A-C."""
        start, *_, end = self._joints_in(node)
        return start, end

    def _joints_along(self, member: Member, node: Node) -> dict[str, Exact]:
        origin = self._spots[member.start]
        reach = self._spots[member.end] - origin
        distances: dict[str, Exact] = {}
        for name, spot in self._spots.items():
            if name in (member.start, member.end):
                continue
            share = (spot - origin) / reach if reach else 0j
            is_in_symbols = bool(
                member.length.symbols or self.joints[name].x.symbols or self.joints[name].y.symbols
            )
            may_lie_on = abs(share.imag) < _HAIR and (is_in_symbols or 0 < share.real < 1)
            if may_lie_on and (distance := self._distance_along(name, member, node)):
                distances[name] = distance
        between = sorted(distances, key=lambda name: self.values.order.size(distances[name]))
        for earlier, later in pairwise(between):
            self._is_before(distances[earlier], distances[later], member, node)
        return {member.start: ZERO, **{name: distances[name] for name in between}, member.end: member.length}

    def _distance_along(self, joint: str, member: Member, node: Node) -> Exact | None:
        """None unless it lies between the ends."""
        start = self.joints[member.start]
        offset: Point = self.joints[joint].offset_from(start)
        reach = self.joints[member.end].offset_from(start)
        if offset.x * reach.y != offset.y * reach.x:
            return None
        distance = member.length * (offset.x / reach.x if reach.x else offset.y / reach.y)
        is_within = self._is_before(ZERO, distance, member, node) and self._is_before(
            distance, member.length, member, node
        )
        return distance if is_within else None

    def _is_before(self, first: Exact, second: Exact, member: Member, node: Node) -> bool:
        sign = self.values.order.sign(second - first)
        if sign is None:
            lesser, greater = map(self.values.system.describe, (first, second))
            raise node.fault(
                f"it is not known whether {lesser} or {greater} comes first along {member.name}; "
                f"say so with assume: [{lesser} < {greater}] or assume: [{greater} < {lesser}]"
            )
        return sign > 0
