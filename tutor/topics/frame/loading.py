"""A frame's loads, placed in the plane."""

from collections.abc import Iterator
from dataclasses import replace

from ...algebra.exact import Exact, X
from ...algebra.units import FORCE, MOMENT
from ...algebra.vectors import Direction, Point
from ...mechanics.equilibrium.resultants import Resultants, spread
from ...mechanics.working.names import Names
from ...model.structure import CoupleLoad, LineLoad, Member, PointLoad
from ...trace.body import Action, Couple, Force
from ...trace.formula import Quantity
from ...trace.scene import DistributedLoad
from ...trace.steps import Step
from .problem import Frame, MemberLoad


def along(frame: Frame, member: Member, distance: Exact) -> Point:
    start = frame.joints[member.start]
    return Point(start.x + member.direction.x * distance, start.y + member.direction.y * distance)


def action_at(load: PointLoad | CoupleLoad, at: Point) -> Action:
    if isinstance(load, CoupleLoad):
        return Couple(Quantity(load.size, MOMENT), load.turn, at, "load")
    return Force(Quantity(load.size, FORCE), load.direction, at, "load")


class Loading:
    """What acts between the joints of each member. `steps` find the resultants among the `actions`."""

    def __init__(self, frame: Frame, names: Names) -> None:
        self.frame = frame
        self.actions: dict[Member, list[Action]] = {member: [] for member in frame.members}
        self.distributed_loads: dict[Member, list[DistributedLoad]] = {member: [] for member in frame.members}
        self.steps: list[Step] = []
        self._resultants = Resultants(names, frame.order)
        for each in frame.member_loads:
            if isinstance(each.load, LineLoad):
                self.distributed_loads[each.member].append(self._picture(each, each.load))
                self.actions[each.member] += self._replaced(each, each.load)
            else:
                self.actions[each.member].append(
                    action_at(each.load, along(frame, each.member, each.load.root))
                )

    def _picture(self, given: MemberLoad, load: LineLoad) -> DistributedLoad:
        start, end = (along(self.frame, given.member, distance) for distance in (load.start, load.end))
        drawn = spread(load, load.start, load.end, self.frame.order)
        return replace(drawn, start=start, end=end, is_projected=given.projection is not None)

    def _replaced(self, given: MemberLoad, load: LineLoad) -> Iterator[Action]:
        """Worked out along the member, or along its projection, and then put in its place."""
        member, share = given.member, given.projection or Exact.of(1)
        way = Direction(member.direction.dot(load.direction), member.direction.turned().dot(load.direction))
        local = LineLoad(
            load.intensity.at(X / share),
            Direction(way.x / share, way.y / share),
            load.start * share,
            load.end * share,
            load.place,
        )
        replacement = self._resultants.of(local, local.start, local.end)
        self.steps += [
            step.with_facts(member=member, is_projected=given.projection is not None, is_as_given=True)
            for step in replacement.steps
        ]
        for action in replacement.actions:
            placed = replace(action, at=along(self.frame, member, action.at.x / share))
            if isinstance(placed, Force):
                is_reversed = (placed.direction.x, placed.direction.y) != (
                    local.direction.x,
                    local.direction.y,
                )
                placed = replace(placed, direction=-load.direction if is_reversed else load.direction)
                if patch := placed.patch:
                    start, end = (along(self.frame, member, at.x / share) for at in (patch.start, patch.end))
                    placed = replace(placed, patch=replace(patch, start=start, end=end))
            yield placed
