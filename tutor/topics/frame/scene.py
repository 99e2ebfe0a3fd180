"""How a frame, or some of its members, is drawn and dimensioned."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH, RIGIDITY
from ...algebra.vectors import Point
from ...mechanics.equilibrium.sums import moment_terms
from ...model.structure import Member
from ...trace.body import Force, FreeBody
from ...trace.dimensioning import dimensions_between
from ...trace.formula import Quantity
from ...trace.scene import Distance, Mark, Rigidity, Scene
from .connectivity import START, Connectivity, RigidJoint, ends_of
from .loading import Loading
from .positions import is_measured_along, point_along
from .problem import Frame

# With more moment arms than this on one axis, a chain of dimensions is the easier to read.
_MOST_ARMS = 3


def scene_of(connectivity: Connectivity, loading: Loading, members: Sequence[Member]) -> Scene:
    """With no dimensions."""
    frame = connectivity.frame
    own_joints = {end.joint for member in members for end in ends_of(member)}
    marks = [Mark(name, at) for name, at in frame.joints.items() if name in own_joints]
    for (member, distance), letter in loading.letters.items():
        if member in members:
            marks.append(Mark(letter, point_along(frame, member, distance)))
    pins = dict.fromkeys(_pins(connectivity, members))
    continuous = _continuous_through_pins(connectivity, members)
    return Scene(
        bars=tuple(bar_of(frame, member) for member in members),
        distributed_loads=tuple(load for member in members for load in loading.distributed_loads[member]),
        hinges=tuple(at for at in pins if at not in continuous),
        pins=tuple(at for at in pins if at in continuous),
        marks=tuple(marks),
        is_level=False,
    )


def bar_of(frame: Frame, member: Member) -> tuple[Point, Point]:
    return frame.joints[member.start], frame.joints[member.end]


def with_ties(scene: Scene, connectivity: Connectivity) -> Scene:
    """A straight two-force member is drawn thin, unless the frame has no other kind."""
    links = (link.members for link in connectivity.links)
    ties = [bar_of(connectivity.frame, members[0]) for members in links if len(members) == 1]
    bars = tuple(bar for bar in scene.bars if bar not in ties)
    return replace(scene, bars=bars, ties=tuple(bar for bar in scene.bars if bar in ties)) if bars else scene


def as_given(scene: Scene, frame: Frame) -> Scene:
    """Dimensioned as the problem is: joints across and up, and places on a rafter along it."""
    both_ways = list(frame.joints.values())
    across_only: list[Point] = []
    lengths: list[Distance] = []
    for member in frame.members:
        stations = frame.stations[member][1:-1]
        along = [distance for distance in stations if is_measured_along(member, distance)]
        lengths += chain_along(frame, member, [ZERO, *along])
        others = (point_along(frame, member, distance) for distance in stations if distance not in along)
        (across_only if member.direction.x else both_ways).extend(others)
    dimensions = dimensions_between(both_ways, frame.order, across_only)
    return replace(scene, dimensions=dimensions, lengths=tuple(lengths))


def chain_along(frame: Frame, member: Member, distances: Sequence[Exact]) -> Iterator[Distance]:
    for start, end in pairwise(distances):
        ends = point_along(frame, member, start), point_along(frame, member, end)
        yield Distance(*ends, Quantity(end - start, LENGTH))


def with_rigidities(scene: Scene, frame: Frame) -> Scene:
    """Each member's EI, if they are not all alike. One that was given as E and I is left to the words."""
    if len({member.bending for member in frame.members}) == 1:
        return scene
    rigidities = (
        Rigidity(*bar, member.bending, None if frame.products else Quantity(member.bending, RIGIDITY))
        for member in frame.members
        if member.bending and (bar := bar_of(frame, member)) in scene.bars
    )
    return replace(scene, rigidities=tuple(rigidities))


def with_arms(body: FreeBody, centres: Iterable[Point], order: Order) -> FreeBody:
    """Dimensioned with just the arms that moments about these centres use."""
    across: dict[frozenset[Exact], Distance] = {}
    upward: dict[frozenset[Exact], Distance] = {}
    for centre in centres:
        for term in moment_terms(body.actions, centre, order):
            force = term.action
            if not (isinstance(force, Force) and term.arm):
                continue
            if force.direction.y and force.at.x != centre.x:
                across.setdefault(frozenset((force.at.x, centre.x)), _across(centre, force.at, order))
            if force.direction.x and force.at.y != centre.y:
                upward.setdefault(frozenset((force.at.y, centre.y)), _upward(centre, force.at, order))
    chains: list[Distance] = []
    arms: list[Distance] = []
    for distances in (list(across.values()), list(upward.values())):
        if len(distances) > _MOST_ARMS:
            chains += _as_chain(distances, order)
        else:
            arms += distances
    return body.with_scene(dimensions=tuple(chains), distances=tuple(arms), lengths=())


def _across(centre: Point, point: Point, order: Order) -> Distance:
    return Distance(centre, point, Quantity(order.magnitude(point.x - centre.x)[1], LENGTH))


def _upward(centre: Point, point: Point, order: Order) -> Distance:
    height = Quantity(order.magnitude(point.y - centre.y)[1], LENGTH)
    return Distance(Point(point.x, centre.y), point, height)


def _as_chain(arms: Sequence[Distance], order: Order) -> list[Distance]:
    is_upward = arms[0].start.x == arms[0].end.x
    chain = dimensions_between((point for arm in arms for point in (arm.start, arm.end)), order)
    return [link for link in chain if (link.start.x == link.end.x) == is_upward]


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
