"""A frame's loads, placed in the plane."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import ONE, Exact, X
from ...algebra.units import FORCE, MOMENT
from ...algebra.vectors import Direction, Point
from ...mechanics.equilibrium.resultants import Replacement, Resultants, spread
from ...mechanics.working.names import Names
from ...model.structure import CoupleLoad, LineLoad, Member, PointLoad
from ...trace.body import Action, Couple, Force
from ...trace.formula import Quantity
from ...trace.scene import DistributedLoad
from ...trace.steps import Step
from .problem import Frame, MemberLoad


@dataclass(frozen=True)
class Loading:
    """What acts between the joints of each member. `steps` find the resultants among the `actions`."""

    actions: Mapping[Member, Sequence[Action]]
    distributed_loads: Mapping[Member, Sequence[DistributedLoad]]
    steps: Sequence[Step]
    resultants: Mapping[LineLoad, Sequence[Action]]


def loading_of(frame: Frame, names: Names) -> Loading:
    actions: dict[Member, list[Action]] = {member: [] for member in frame.members}
    distributed_loads: dict[Member, list[DistributedLoad]] = {member: [] for member in frame.members}
    steps: list[Step] = []
    resultants = Resultants(names, frame.order)
    of_load = {}
    for given in frame.member_loads:
        member, load = given.member, given.load
        if isinstance(load, LineLoad):
            distributed_loads[member].append(picture_of(frame, given, load))
            replacement = replacement_of(frame, given, load, resultants)
            actions[member] += replacement.actions
            steps += replacement.steps
            of_load[load] = replacement.actions
        else:
            actions[member].append(action_at(load, point_along(frame, member, load.root)))
    return Loading(actions, distributed_loads, steps, of_load)


def point_along(frame: Frame, member: Member, distance: Exact) -> Point:
    start = frame.joints[member.start]
    return Point(start.x + member.direction.x * distance, start.y + member.direction.y * distance)


def action_at(load: PointLoad | CoupleLoad, at: Point) -> Action:
    if isinstance(load, CoupleLoad):
        return Couple(Quantity(load.size, MOMENT), load.turn, at, "load")
    return Force(Quantity(load.size, FORCE), load.direction, at, "load")


def picture_of(frame: Frame, given: MemberLoad, load: LineLoad) -> DistributedLoad:
    return replace(
        spread(load, load.start, load.end, frame.order),
        start=point_along(frame, given.member, load.start),
        end=point_along(frame, given.member, load.end),
        is_projected=given.projection is not None,
    )


def replacement_of(frame: Frame, given: MemberLoad, load: LineLoad, resultants: Resultants) -> Replacement:
    """Worked out along the member, or along its projection, and then put in its place."""
    member, share = given.member, given.projection or ONE
    along, across = member.direction.dot(load.direction), member.direction.turned().dot(load.direction)
    local = LineLoad(
        load.intensity.at(X / share),
        Direction(along / share, across / share),
        load.start * share,
        load.end * share,
        load.place,
    )

    def in_plane(at: Point) -> Point:
        return point_along(frame, member, at.x / share)

    def placed(action: Action) -> Action:
        if isinstance(action, Couple):
            return replace(action, at=in_plane(action.at))
        is_with_load = (action.direction.x, action.direction.y) == (local.direction.x, local.direction.y)
        direction = load.direction if is_with_load else -load.direction
        patch = action.patch
        if patch:
            patch = replace(patch, start=in_plane(patch.start), end=in_plane(patch.end))
        return replace(action, at=in_plane(action.at), direction=direction, patch=patch)

    replacement = resultants.of(local, local.start, local.end)
    steps = tuple(
        step.with_facts(member=member, is_projected=given.projection is not None, is_as_given=True)
        for step in replacement.steps
    )
    return Replacement(tuple(map(placed, replacement.actions)), steps)
