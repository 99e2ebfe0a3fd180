"""The parts into which one cut divides a frame, and what acts on each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import ZERO, Exact
from ...algebra.vectors import Point
from ...mechanics.equilibrium.reasons import OfLoad
from ...mechanics.equilibrium.resultants import Resultants
from ...model.structure import LineLoad, Load, Member
from ...trace.body import Action
from ...trace.formula import Name
from ...trace.scene import DistributedLoad, Mark, Scene
from ...trace.steps import Step
from . import inline_loads
from .bodies import FreeBodies
from .connectivity import END, START, MemberEnd, RigidJoint, ends_of
from .end_forces import actions_beyond
from .loading import picture_of, replacement_of
from .places import BEFORE, PAST, Face
from .positions import point_along
from .problem import MemberLoad
from .scene import scene_of


@dataclass(frozen=True)
class Part:
    """The stub of the cut member that reaches its `end`, with the whole `members` beyond.

    `actions` are all that act beyond the stub. One that `is_taken_apart` ends at pins.
    """

    face: Face
    end: MemberEnd
    members: Sequence[Member]
    actions: Sequence[Action]
    is_taken_apart: bool = False

    @property
    def side(self) -> int:
        """That of the cut on which it lies."""
        return BEFORE if self.end.side == START else PAST

    @property
    def unknowns(self) -> list[Name]:
        return [action.size for action in self.actions if isinstance(action.size, Name)]

    @property
    def stub(self) -> tuple[Exact, Exact]:
        """From where to where along the cut member."""
        return (ZERO, self.face.x) if self.side == BEFORE else (self.face.x, self.face.member.length)

    @property
    def has_stub(self) -> bool:
        return self.face.joint != self.end.joint


@dataclass(frozen=True)
class StubLoads:
    """What acts between the cut and the joint. `steps` find the resultants among the `actions`."""

    actions: Sequence[Action]
    pictures: Sequence[DistributedLoad]
    steps: Sequence[Step]


def parts_at(face: Face, bodies: FreeBodies) -> Iterator[Part]:
    """On each side, all of the frame that comes away, and then just what is rigidly joined to the cut."""
    for end in ends_of(face.member):
        rigid = bodies.connectivity.beyond(end)
        joints, members = _hanging_from(end, bodies)
        comes_away = end.far_end.joint not in joints
        if comes_away:
            yield Part(face, end, members, _external_actions(joints, members, bodies))
        is_in_a_ring = bodies.connectivity.rigid_joint(end.far_end) in rigid.rigid_joints
        if not is_in_a_ring and not (comes_away and len(members) == len(rigid.members)):
            yield Part(face, end, rigid.members, actions_beyond(end, bodies), is_taken_apart=True)


def simplest(parts: Sequence[Part], bodies: FreeBodies) -> Part:
    """Best is one with no unknown forces, and next one that needs the frame's reactions alone."""

    def effort(part: Part) -> tuple[int, ...]:
        on_stub = len(list(_on_stub(part, bodies)))
        for_pins = 2 if any(action.role == "joint" for action in part.actions) else 0
        return bool(part.unknowns), len(part.actions) + on_stub + for_pins, len(part.members)

    return min(parts, key=effort)


def stub_loads(part: Part, bodies: FreeBodies) -> StubLoads:
    frame = bodies.frame
    actions: list[Action] = []
    pictures = []
    steps: list[Step] = []
    for given, load in _on_stub(part, bodies):
        if isinstance(load, LineLoad):
            pictures.append(picture_of(frame, given, load))
        if load is given.load:
            actions += bodies.loading.of_load[given]
        elif isinstance(load, LineLoad):
            replacement = replacement_of(frame, given, load, Resultants(bodies.names, frame.order))
            actions += replacement.actions
            # Part of a triangle may be a trapezoid, so a varying load is called by the part's own shape.
            is_part = not load.intensity.varies
            steps += [
                step.with_facts(is_part=is_part) if isinstance(step.reason, OfLoad) else step
                for step in replacement.steps
            ]
    return StubLoads(actions, pictures, steps)


def actions_for_a_check(part: Part, bodies: FreeBodies) -> list[Action]:
    """Each resultant on the stub shows its own working, so that the check needs no steps before it."""
    on_stub = (inline_loads.of_load(bodies.frame, given, load) for given, load in _on_stub(part, bodies))
    return [*part.actions, *(action for actions in on_stub for action in actions)]


def scene_of_part(part: Part, loads: StubLoads, label: str, bodies: FreeBodies) -> Scene:
    frame, member = bodies.frame, part.face.member
    cut, joint = point_along(frame, member, part.face.x), frame.joints[part.end.joint]
    beyond = scene_of(bodies.connectivity, bodies.loading, part.members) if part.members else Scene()
    marks = dict.fromkeys([*beyond.marks, Mark(part.end.joint, joint), Mark(label, cut)])
    stub: tuple[tuple[Point, Point], ...] = ()
    if part.has_stub:
        stub = ((cut, joint) if part.end.side == END else (joint, cut),)
    return replace(
        beyond,
        bars=(*beyond.bars, *stub),
        distributed_loads=(*beyond.distributed_loads, *loads.pictures),
        marks=tuple(marks),
        is_level=False,
    )


def _hanging_from(end: MemberEnd, bodies: FreeBodies) -> tuple[list[str], list[Member]]:
    """The joints and members that can be reached from it without passing along its own member."""
    joints = [end.joint]
    members: list[Member] = []
    for joint in joints:
        for member in bodies.frame.members:
            if member is not end.member and member not in members and joint in (member.start, member.end):
                members.append(member)
                joints += [other for other in (member.start, member.end) if other not in joints]
    return joints, members


def _external_actions(joints: Sequence[str], members: Sequence[Member], bodies: FreeBodies) -> list[Action]:
    holders: list[RigidJoint | str] = []
    for joint in joints:
        holders.append(joint)
        holders += bodies.connectivity.rigid_joints_at[joint]
    at_joints = [action for holder in holders for action in bodies.external.get(holder, ())]
    return at_joints + [action for member in members for action in bodies.loading.actions[member]]


def _on_stub(part: Part, bodies: FreeBodies) -> Iterator[tuple[MemberLoad, Load]]:
    """As much of each load as the stub carries. One at the cut is on the part that reaches past it."""
    face = part.face
    rank = bodies.frame.stations[face.member].index
    first, last = part.stub
    for given in bodies.frame.member_loads:
        load = given.load
        if given.member is not face.member:
            continue
        if isinstance(load, LineLoad):
            start, end = max(load.start, first, key=rank), min(load.end, last, key=rank)
            if (start, end) == (load.start, load.end):
                yield given, load
            elif rank(start) < rank(end):
                yield given, replace(load, start=start, end=end)
        elif load.root == face.x:
            if face.side != part.side:
                yield given, load
        elif rank(first) < rank(load.root) < rank(last):
            yield given, load
