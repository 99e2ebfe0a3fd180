"""Reading `kind: frame`."""

import re
from collections import defaultdict
from dataclasses import replace
from functools import partial
from itertools import pairwise

from ...algebra.exact import ZERO, Exact, X
from ...algebra.vectors import DOWN, UP, Direction, Point
from ...files.node import Node
from ...files.spelling import folded
from ...model import common
from ...model.axis import Axis
from ...model.fields import Fields
from ...model.joints_and_members import JointsAndMembers, Run, joint_supports
from ...model.loads import LoadReader, acts, kind_of_load, load_entries
from ...model.stiffness import Stiffness
from ...model.structure import CoupleLoad, JointLoad, LineLoad, Load, Member, PointLoad
from ...model.values import Values
from .approximate.questions import ApproximateQuestions
from .approximate.read import read_assumptions, without_areas
from .problem import Frame, MemberLoad
from .questions import FrameQuestions


def read_frame(root: Node) -> Frame:
    keys = Fields(root, "a frame")
    values = common.open_values(keys)
    elastic_keys = without_areas(keys)
    stiffness = Stiffness(elastic_keys, values, "EI")
    structure = JointsAndMembers(values, "frame", stiffness)
    structure.read(elastic_keys)
    supports = joint_supports(keys, structure, values)
    loads = _Loads(structure, values)
    for node in load_entries(keys, values):
        loads.read(node)
    stiffness.require_comparable()
    hinges = frozenset(map(structure.joint, keys.items("hinges")))
    assumptions = read_assumptions(keys, structure, values)
    reader = ApproximateQuestions if assumptions else FrameQuestions
    questions = reader(structure, supports, hinges, loads.add_station).read_all(keys, values)
    idle = () if assumptions else common.idle_stiffness(keys)
    return Frame(
        joints=structure.joints,
        members=tuple(structure.members),
        supports=supports,
        hinges=hinges,
        joint_loads=tuple(loads.at_joints),
        member_loads=tuple(loads.on_members),
        stations={member: loads.axis(member).stations() for member in structure.members},
        method=common.method(keys),
        has_stiffness=stiffness.is_given,
        products=tuple(stiffness.products),
        assumptions=assumptions,
        **common.common_fields(keys, values, questions=questions, draws_moments=True, idle=idle),
    )


class _Loads:
    """A load on members in a row is shared out among them. One at a member's very end is at its joint."""

    def __init__(self, structure: JointsAndMembers, values: Values) -> None:
        self.structure, self.values = structure, values
        self.at_joints: list[JointLoad] = []
        self.on_members: list[MemberLoad] = []
        self._named: defaultdict[Member, dict[Exact, Node]] = defaultdict(dict)

    def axis(self, member: Member) -> Axis:
        axis = Axis(self.values, member.length, self.structure.runs[member.run].node, f"member {member.name}")
        axis.named_at |= self._named[member]
        return axis

    def add_station(self, member: Member, x: Exact, node: Node) -> None:
        self._named[member].setdefault(x, node)

    def read(self, node: Node) -> None:
        kind, keys = kind_of_load(node)
        self.structure.require_no_joint_as_direction(keys.get("direction"))
        if kind == "distributed" or keys.get("member"):
            self._on_members(kind, keys)
            return
        at = keys["at"]
        if at.text not in self.structure.joints and re.match(r"[0-9.]", at.text or ""):
            raise at.fault(f"there is no joint '{at.text}'; a distance needs 'member' too, as in member: A-B")
        if folded(at.text or "") in ("midspan", "middle", "centre", "center"):
            raise at.fault(f"'{at.text}' needs 'member' too, as in member: A-B")
        joint = self.structure.joint(at)
        load = LoadReader(self.values, ZERO, (), lambda *_: ZERO).of_kind(kind, keys)
        if acts(load) and not isinstance(load, LineLoad):
            self.at_joints.append(JointLoad(joint, load, None, node.place))

    def _on_members(self, kind: str, keys: Fields) -> None:
        named = keys.need("member", "B-C")
        run, is_backwards = self.structure.find(named)
        axis = self._axis_of_run(run, named)
        direction = keys.get("direction")
        is_normal = kind != "couple" and direction is not None and direction.text == "normal"
        position = partial(self._position, run, axis)
        reader = LoadReader(self.values, axis.length, (), position, DOWN if is_normal else None)
        with self.values.along(axis.length):
            load = reader.of_kind(kind, keys)
        if is_backwards and (is_normal or not _is_uniform_throughout(load, keys)):
            raise named.fault(
                f"distances and sides follow the member as it is listed; write member: {_name_of(run)}"
            )
        if not acts(load):
            return
        if isinstance(load, LineLoad):
            self._share_out(load, run, axis, keys, is_normal=is_normal)
        else:
            self._place(load, run, axis, keys, is_normal=is_normal)

    def _axis_of_run(self, run: Run, named: Node) -> Axis:
        axis = Axis(self.values, run.bounds[-1], named, f"member {_name_of(run)}")
        axis.named_at |= dict.fromkeys(run.bounds, named)
        joints = zip(run.joints, run.bounds, strict=True)
        axis.points = {joint: x for joint, x in joints if not joint.isdigit()}
        axis.how_to_name = "name one of its joints"
        return axis

    def _position(self, run: Run, axis: Axis, node: Node, what: str) -> Exact:
        """A distance along the run, or one of its joints. A number is always a distance."""
        typed = node.text or ""
        if not typed.isdigit():
            if typed in run.joints:
                return run.bounds[run.joints.index(typed)]
            if typed in self.structure.joints and not self.values.has_met(typed):
                raise node.fault(f"joint {typed} is not on member {_name_of(run)}")
        return axis.position(node, what)

    def _share_out(self, load: LineLoad, run: Run, axis: Axis, keys: Fields, *, is_normal: bool) -> None:
        rank = axis.stations().index
        count_before = len(self.on_members)
        for member, (first, last) in zip(run.members, pairwise(run.bounds), strict=True):
            start, end = max(load.start, first, key=rank), min(load.end, last, key=rank)
            if rank(start) < rank(end):
                on_member = replace(
                    load,
                    intensity=load.intensity.at(X + first),
                    direction=_normal_to(member, load.direction) if is_normal else load.direction,
                    start=start - first,
                    end=end - first,
                )
                self._add_line(member, on_member, keys)
        if len(self.on_members) == count_before:
            raise keys["per"].fault(
                f"member {_name_of(run)} has no projection at right angles to this load; use per: length"
            )

    def _place(
        self, load: PointLoad | CoupleLoad, run: Run, axis: Axis, keys: Fields, *, is_normal: bool
    ) -> None:
        """On the first member of the run that reaches it."""
        rank = axis.stations().index
        for member, (first, last) in zip(run.members, pairwise(run.bounds), strict=True):
            if rank(first) <= rank(load.root) <= rank(last):
                if is_normal and isinstance(load, PointLoad):
                    load = replace(load, direction=_normal_to(member, load.direction))
                self._add_point(member, load, load.root - first, keys)
                return

    def _add_line(self, member: Member, load: LineLoad, keys: Fields) -> None:
        is_projected = keys.text("per") == "projection"
        across = member.direction.turned().dot(load.direction)
        if is_projected and not across:
            return
        if is_projected and self.values.order.sign(across) is None:
            likely = 1 if self.values.order.size(across) > 0 else -1
            projection = self.values.system.describe(across * member.length * likely)
            raise keys["per"].fault(
                f"it is not known whether the projection of member {member.name} is {projection} "
                f"or its opposite; say so with assume: [{projection} > 0] or assume: [{projection} < 0]"
            )
        share = self.values.order.magnitude(across)[1] if is_projected else None
        self.on_members.append(MemberLoad(member, load, None if share == 1 else share))
        self._named[member] |= dict.fromkeys((load.start, load.end), keys.node)

    def _add_point(self, member: Member, load: PointLoad | CoupleLoad, at: Exact, keys: Fields) -> None:
        load = replace(load, root=at, at=Point(at)) if isinstance(load, PointLoad) else replace(load, root=at)
        if at in (ZERO, member.length):
            self.at_joints.append(
                JointLoad(member.end if at else member.start, load, member, keys.node.place)
            )
        else:
            self.on_members.append(MemberLoad(member, load))
            self._named[member][at] = keys.node


def _name_of(run: Run) -> str:
    return "-".join(run.joints)


def _is_uniform_throughout(load: Load, keys: Fields) -> bool:
    """Such a load is the same from whichever end its member is named."""
    return isinstance(load, LineLoad) and not (load.intensity.varies or keys.get("from") or keys.get("to"))


def _normal_to(member: Member, when_level: Direction) -> Direction:
    """A normal load is read as if its member were level, so it points up or down."""
    across = member.direction.turned()
    return across if when_level == UP else -across
