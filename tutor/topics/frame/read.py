"""Reading `kind: frame`."""

from collections import defaultdict
from dataclasses import replace

from ...algebra.exact import ZERO, Exact, X
from ...algebra.vectors import DOWN, UP, Point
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
from .problem import Frame, MemberLoad


def read_frame(root: Node) -> Frame:
    keys = Fields(root, "a frame")
    values = common.open_values(keys)
    structure = JointsAndMembers(values, "frame", stiffness := Stiffness(keys, values, "EI"))
    structure.read(keys)
    supports = joint_supports(keys, structure, values)
    loads = _Loads(structure, values)
    for node in load_entries(keys, values):
        loads.read(node)
    stiffness.require_comparable()
    return Frame(
        joints=structure.joints,
        members=tuple(structure.members),
        supports=supports,
        hinges=frozenset(map(structure.joint, keys.items("hinges"))),
        joint_loads=tuple(loads.at_joints),
        member_loads=tuple(loads.on_members),
        stations={member: loads.axis(member).stations() for member in structure.members},
        method=common.method(keys),
        has_stiffness=stiffness.is_given,
        **common.common_fields(keys, values, draws_moments=True, idle=common.idle_stiffness(keys)),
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

    def read(self, node: Node) -> None:
        kind, keys = kind_of_load(node)
        self.structure.require_no_joint_as_direction(keys.get("direction"))
        if kind == "distributed" or keys.get("member"):
            self._on_members(kind, keys)
            return
        at = keys["at"]
        if at.text not in self.structure.joints and (at.text or " ")[0] in "0123456789.":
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
        name = "-".join(run.joints)
        axis = Axis(self.values, run.bounds[-1], named, f"member {name}")
        axis.named_at |= dict.fromkeys(run.bounds, named)
        axis.points = {
            joint: x for joint, x in zip(run.joints, run.bounds, strict=True) if not joint.isdigit()
        }
        axis.how_to_name = "name one of its joints"

        def position(node: Node, what: str) -> Exact:
            typed = node.text or ""
            if typed in run.joints and not typed.isdigit():
                return run.bounds[run.joints.index(typed)]
            if typed in self.structure.joints and not typed.isdigit() and not self.values.has_met(typed):
                raise node.fault(f"joint {typed} is not on member {name}")
            return axis.position(node, what)

        direction = keys.get("direction")
        is_normal = kind != "couple" and direction is not None and direction.text == "normal"
        reader = LoadReader(self.values, axis.length, (), position, DOWN if is_normal else None)
        with self.values.along(axis.length):
            load = reader.of_kind(kind, keys)
        is_whole = isinstance(load, LineLoad) and not (
            load.intensity.varies or keys.get("from") or keys.get("to")
        )
        if is_backwards and (is_normal or not is_whole):
            raise named.fault(f"distances and sides follow the member as it is listed; write member: {name}")
        if acts(load):
            self._share_out(load, run, axis, keys, is_normal)

    def _share_out(self, load: Load, run: Run, axis: Axis, keys: Fields, is_normal: bool) -> None:
        rank = axis.stations().index
        is_projected = keys.text("per") == "projection"
        before = len(self.on_members)
        for member, first, last in zip(run.members, run.bounds, run.bounds[1:], strict=False):
            turned = load
            if is_normal and not isinstance(load, CoupleLoad):
                sense = 1 if load.direction == UP else -1
                turned = replace(load, direction=member.direction.turned().signed(sense))
            if isinstance(turned, LineLoad):
                start, end = max(turned.start, first, key=rank), min(turned.end, last, key=rank)
                if rank(start) < rank(end):
                    piece = replace(
                        turned, intensity=turned.intensity.at(X + first), start=start - first, end=end - first
                    )
                    self._add_line(member, piece, is_projected, keys)
            elif rank(first) <= rank(turned.root) <= rank(last):
                self._add_point(member, turned, turned.root - first, keys)
                return
        if len(self.on_members) == before:
            raise keys["per"].fault(
                f"member {'-'.join(run.joints)} has no projection at right angles to this load; "
                "use per: length"
            )

    def _add_line(self, member: Member, load: LineLoad, is_projected: bool, keys: Fields) -> None:
        across = member.direction.turned().dot(load.direction)
        if is_projected and not across:
            return
        if is_projected and self.values.order.sign(across) is None:
            likely = 1 if self.values.order.size(across) > 0 else -1
            reach = self.values.system.describe(across * member.length * likely)
            raise keys["per"].fault(
                f"it is not known whether the projection of member {member.name} is {reach} or its opposite; "
                f"say so with assume: [{reach} > 0] or assume: [{reach} < 0]"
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
