"""How a frame, or some of its members, is drawn."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from ...algebra.vectors import Point
from ...model.structure import Member
from ...trace.body import Action, Force
from ...trace.dimensioning import dimensions_between
from ...trace.scene import Distance, Mark, Scene
from .connectivity import START, Connectivity, RigidJoint, ends_of
from .loading import Loading, point_along
from .problem import Frame


def scene_of(
    connectivity: Connectivity, loading: Loading, members: Sequence[Member], dimensioned: Iterable[Action]
) -> Scene:
    """Its dimensions show the joints, the loads as given, and where the `dimensioned` forces act."""
    frame = connectivity.frame
    own_joints = {end.joint for member in members for end in ends_of(member)}
    joints = {name: at for name, at in frame.joints.items() if name in own_joints}
    pins = dict.fromkeys(_pins(connectivity, members))
    continuous = _continuous_through_pins(connectivity, members)
    return Scene(
        bars=tuple((joints[member.start], joints[member.end]) for member in members),
        distributed_loads=tuple(load for member in members for load in loading.distributed_loads[member]),
        hinges=tuple(at for at in pins if at not in continuous),
        pins=tuple(at for at in pins if at in continuous),
        marks=tuple(Mark(name, at) for name, at in joints.items()),
        dimensions=dimensions_of(frame, joints.values(), members, dimensioned),
        is_level=False,
    )


def dimensions_of(
    frame: Frame, joints: Iterable[Point], members: Sequence[Member], actions: Iterable[Action]
) -> tuple[Distance, ...]:
    both_ways = list(joints)
    horizontally: list[Point] = []
    for member in members:
        load_points = [point_along(frame, member, distance) for distance in frame.stations[member][1:-1]]
        if member.direction.x:
            horizontally += load_points
        else:
            both_ways += load_points
    forces = [action for action in actions if isinstance(action, Force)]
    both_ways += [force.at for force in forces if force.direction.x]
    horizontally += [force.at for force in forces if not force.direction.x]
    return dimensions_between(both_ways, frame.order, horizontally)


def _continuous_through_pins(connectivity: Connectivity, members: Sequence[Member]) -> list[Point]:
    meeting = Counter(end for member in members for end in connectivity.rigid_joints_of[member])
    return [
        connectivity.frame.joints[rigid_joint.joint]
        for rigid_joint, count in meeting.items()
        if count > 1 and rigid_joint.is_pinned
    ]


def _pins(connectivity: Connectivity, members: Sequence[Member]) -> Iterator[Point]:
    """A pin that releases one member from others rigidly joined is drawn a little way along it."""
    frame = connectivity.frame
    is_taken_apart = len(members) < len(frame.members)
    meeting = Counter(end for member in members for end in connectivity.rigid_joints_of[member])
    for member in members:
        for end in ends_of(member):
            is_pinned = connectivity.rigid_joint(end).is_pinned
            if is_pinned and meeting[RigidJoint(end.joint)] > 1:
                twelfths = 1 if end.side == START else 11
                yield point_along(frame, member, member.length * twelfths / 12)
            elif is_pinned or (is_taken_apart and connectivity.is_pin(end.joint)):
                yield frame.joints[end.joint]
