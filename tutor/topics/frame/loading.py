"""A frame's loads, placed in the plane."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import ONE, X
from ...algebra.units import FORCE, LENGTH, MOMENT
from ...algebra.vectors import Direction, Point
from ...mechanics.equilibrium.resultants import Replacement, Resultants, shape_of, spread
from ...mechanics.working.names import Names
from ...model.structure import CoupleLoad, LineLoad, Member, PointLoad
from ...trace.body import Action, Couple, Force
from ...trace.formula import Quantity
from ...trace.scene import DistributedLoad
from ...trace.steps import Evaluate, Replace, Step, Working
from . import reasons
from .lettering import Letters, letters_of
from .positions import is_measured_along, point_along, position_step
from .problem import Frame, MemberLoad
from .resolving import length_step
from .sources import resting_on


@dataclass(frozen=True)
class Loading:
    """What acts between the joints of each member. `steps` find and place what is among the `actions`.

    `of_load` has the same for each load. `lengths` find those of the inclined members.
    """

    actions: Mapping[Member, Sequence[Action]]
    distributed_loads: Mapping[Member, Sequence[DistributedLoad]]
    steps: Sequence[Step]
    of_load: Mapping[MemberLoad, Sequence[Action]]
    letters: Letters
    lengths: Mapping[Member, Evaluate]


def loading_of(frame: Frame, names: Names) -> Loading:
    actions: dict[Member, list[Action]] = {member: [] for member in frame.members}
    distributed_loads: dict[Member, list[DistributedLoad]] = {member: [] for member in frame.members}
    inclined = (member for member in frame.members if member.direction.is_inclined)
    lengths = {member: length_step(member, names, frame.order) for member in inclined}
    letters, resultants = letters_of(frame), Resultants(names, frame.order)
    steps: list[Step] = []
    of_load = {}
    for given in frame.member_loads:
        member, load = given.member, given.load
        if isinstance(load, LineLoad):
            distributed_loads[member].append(picture_of(frame, given, load))
            replacement = replacement_of(frame, given, load, resultants)
            if member in lengths and given.projection is None and load.end == member.length:
                steps.append(lengths[member])
                replacement = _resting_on(replacement, lengths[member])
        else:
            replacement = _placed(frame, names, member, load, letters[member, load.root])
        actions[member] += replacement.actions
        steps += replacement.steps
        of_load[given] = replacement.actions
    return Loading(actions, distributed_loads, list(dict.fromkeys(steps)), of_load, letters, lengths)


def _resting_on(replacement: Replacement, length: Evaluate) -> Replacement:
    found = (name for step in replacement.steps if isinstance(step, Working) for name in step.found)
    steps = resting_on(replacement.steps, dict.fromkeys(found, tuple(length.found)))
    return Replacement(replacement.actions, tuple(steps))


def _placed(
    frame: Frame, names: Names, member: Member, load: PointLoad | CoupleLoad, label: str
) -> Replacement:
    action = action_at(load, point_along(frame, member, load.root))
    if isinstance(action, Couple) or not is_measured_along(member, load.root):
        return Replacement((action,), ())
    return _located(frame, names, member, action, Quantity(load.root, LENGTH), label)


def _located(
    frame: Frame, names: Names, member: Member, force: Force, distance: Quantity, label: str
) -> Replacement:
    """An upright force needs only its reach, and a level one only its height."""
    axes = [axis for axis, part in (("x", force.direction.y), ("y", force.direction.x)) if part]
    step = position_step(frame, names, member, distance, label, axes)
    return Replacement((replace(force, placed_by=step.derivations[-1].outcome.name),), (step,))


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
    steps = [
        step.with_facts(member=member, is_projected=given.projection is not None, is_as_given=True)
        for step in replacement.steps
    ]
    is_axial = not (across or member.direction.is_inclined)
    is_whole = not load.start and load.end == member.length
    # Over a whole member in symbols, a fraction of the run or the rise says it better than a cosine does.
    is_plain = given.projection is not None or (is_whole and bool(member.length.symbols))
    needs_locating = member.direction.is_inclined and not is_plain
    actions: list[Action] = []
    for action in replacement.actions:
        on_frame = placed(action)
        if not (isinstance(on_frame, Force) and on_frame.placed_by):
            actions.append(on_frame)
        elif is_axial and len(replacement.actions) == 1 and shape_of(load) != "function":
            # It has the same line of action wherever it is put.
            actions.append(replace(on_frame, placed_by=None))
            (replacing,) = replacement.steps
            assert isinstance(replacing, Replace)
            steps = [Replace(reasons.AxialResultant(member=member), replacing.derivations[:1])]
        elif needs_locating:
            centroid = on_frame.placed_by
            distance = centroid.valued(action.at.x)
            located = _located(frame, resultants.names, member, on_frame, distance, centroid.subscript)
            actions += located.actions
            steps += located.steps
        else:
            actions.append(on_frame)
    return Replacement(tuple(actions), tuple(steps))
