"""The arrow of each force: on which side of its point it lies, and how long it is."""

from dataclasses import dataclass, field, replace
from math import atan2, copysign, degrees, dist, radians, remainder

from ..trace.body import Force
from ..trace.drawing import Box, Spot, Symbol
from ..trace.scene import Scene
from .action_labels import caption_of, ink_of
from .geometry import (
    at_angle,
    bounding_box,
    cross,
    dot,
    lies_on,
    mean_point,
    normal,
    offset,
    opposite,
    side_of,
    square_around,
    way_from,
)
from .leaders import Leader
from .scale import PlaneScale, Scale
from .sheet import Sheet

# Arrows closer than this, side by side, read as one.
_CLOSEST = 1.1
# In degrees.
_SMALL_ANGLE = 13
# An arrow more nearly along its member would stop too far from its point.
_LEAST_SINE = 0.3
# How far a label reaches past the end of its arrow.
_LABEL_REACH = 3.5


@dataclass
class ForceArrows:
    sheet: Sheet
    scale: Scale
    scene: Scene
    placed: dict[Leader, Force] = field(default_factory=dict)

    @property
    def stand_alone(self) -> bool:
        """With no member to act on, they are drawn long and away from their points."""
        return not (self.scene.bars or self.scene.curves or self.scene.ties)

    @property
    def on_bars(self) -> bool:
        return self.scene.is_slender

    def add(self, force: Force, at: Spot, outward: Spot | None) -> Leader:
        heading = self.scale.sizes.heading(force.direction)
        if force.role in ("load", "reaction") and not self.sheet.is_grid:
            heading = _visibly_inclined(heading)
        if self.stand_alone or force.role == "member":
            leader = self._long_arrow(force, at, heading)
        else:
            leader = self._arrow_on_member(force, at, heading, outward)
        self.placed[leader] = force
        return leader

    def ways_taken(self, at: Spot) -> list[Spot]:
        return [leader.out for leader in self.placed if leader.at == at]

    def _long_arrow(self, force: Force, at: Spot, heading: Spot) -> Leader:
        medium, pushes = self.sheet.medium, self._pushes(force, at, heading)
        gap_on_paper = 0.55 if self.on_bars else 0.25
        near = 1.0 if medium.is_grid else gap_on_paper
        is_short = (
            self.on_bars or self.scene.outline or not self.stand_alone or (medium.is_grid and medium.rows)
        )
        far = medium.sizes.bar_arrow if is_short else medium.sizes.free_arrow
        if not medium.is_grid and heading.x and heading.y and is_short:
            far += 1
        out = opposite(heading) if pushes else heading
        return Leader(
            at, out, near, far, "push" if pushes else "pull", caption_of(force, medium), ink_of(force)
        )

    def _pushes(self, force: Force, at: Spot, heading: Spot) -> bool:
        if force.role == "member":
            return force.is_reversed
        if self.scene.outline:
            plate = [self.scale.spot(corner) for corner in self.scene.outline]
            return dot(offset(at, mean_point(plate)), heading) > 1e-6
        ahead, behind = self._crowding(at, heading), self._crowding(at, opposite(heading))
        return self.on_bars and ahead > max(behind, 0.5)

    def _crowding(self, at: Spot, way: Spot) -> float:
        """The cosine of the angle to the nearest arrow that is already at the point."""
        return max((dot(way, leader.out) for leader in self.placed if leader.at == at), default=-1)

    def _arrow_on_member(self, force: Force, at: Spot, heading: Spot, outward: Spot | None) -> Leader:
        is_grid = self.sheet.is_grid
        if is_grid and heading.x and heading.y:
            heading = Spot(0.5 * side_of(heading.x), side_of(heading.y))
        is_within_beam = self.scale.is_level and not (heading.y or force.root or outward or is_grid)
        if is_within_beam and force.role == "reaction":
            # It acts under the beam, as its support does, and not hidden within it.
            at = at.raised(-self.sheet.face_at(at) - 0.6)
        elif is_within_beam:
            self.sheet.add(Symbol("dot", at))
        choices = self._best_side_first(force, at, heading, outward)
        if force.role == "joint" and heading.x and heading.y and not is_grid:
            choices.sort(key=lambda leader: not self._is_clear(leader, _LABEL_REACH))
        if force.role in ("resultant", "joint", "reaction"):
            choices.sort(key=self._hides_another)
        leader = next(filter(self._is_clear, choices), choices[0])
        if not (is_grid or self.scale.is_level) and self._hides_another(leader):
            leader = self._beside_the_other(leader)
        return leader

    def _beside_the_other(self, leader: Leader) -> Leader:
        """Two arrows on one line would read as one. It moves aside, along a member if it can."""
        steps = [leader.at.moved(normal(leader.out), 1.4 * side) for side in (1, -1)]
        steps.sort(key=lambda at: (not any(map(square_around(at, 0.1).meets, self.sheet.solids)), at.y))
        choices = (replace(leader, at=at) for at in steps)
        return next((choice for choice in choices if not self._hides_another(choice)), leader)

    def _best_side_first(self, force: Force, at: Spot, heading: Spot, outward: Spot | None) -> list[Leader]:
        """The arrow pushing on its point and pulling on it. Where nothing else decides, it pushes."""
        scale = self.scale
        choices = [self._arrow(force, at, heading, sense) for sense in (-1, 1)]
        is_load = force.role == "load"
        is_under_load = bool(self.scene.curves and self.scene.distributed_loads) and not heading.x
        if is_under_load and force.role == "reaction":
            choices.sort(key=lambda leader: leader.out.y > 0)
        elif outward and (not heading.y or not (is_load or scale.is_level)):
            choices.sort(key=lambda leader: -round(dot(leader.out, outward), 3))
        elif self.on_bars and is_load and heading.y < 0 and isinstance(scale, PlaneScale):
            hangs = scale.away(at).y < 0
            choices.sort(key=lambda leader: (leader.out.y > 0) == hangs)
        elif is_load and not force.root and not self.sheet.is_grid and 0 < abs(heading.y) < 0.45:
            # So flat an arrow would run a long way through a distributed load.
            choices.sort(key=lambda leader: self._depth_of_loads(force, at, leader.out) > 0)
        elif force.role in ("reaction", "joint") or (force.root and at.y < 0):
            choices.sort(key=lambda leader: leader.out.y > 0)
        elif force.root:
            choices.sort(key=lambda leader: leader.out.y < 0)
        return choices

    def _arrow(self, force: Force, at: Spot, heading: Spot, sense: int) -> Leader:
        out = Spot(heading.x * sense, heading.y * sense)
        medium = self.sheet.medium
        near = self._gap_to_point(force, at, out)
        far = near + (medium.sizes.slanting_arrow if out.x and out.y else medium.sizes.arrow)
        if not self.scale.is_level and force.role in ("resultant", "load") and not medium.is_compact:
            far += 2.0 if medium.is_grid else 0.8
        if abs(out.y) > 0.3:
            longest = 9 if out.x else 40
            beyond_loads = 1.3 if medium.is_compact else 2
            far = max(far, min(self._depth_of_loads(force, at, out) + beyond_loads, longest))
        caption = caption_of(force, self.sheet.medium)
        return Leader(at, out, near, far, "pull" if sense > 0 else "push", caption, ink_of(force))

    def _gap_to_point(self, force: Force, at: Spot, out: Spot) -> float:
        """An arrow stops at the face of its member."""
        if self.sheet.is_grid:
            return 1.0 if out.y else 0.5
        half_depth = 0.25 if force.root else self.sheet.face_at(at)
        if not force.root and (slope := self._slope_of_member(at)):
            return half_depth / max(abs(cross(out, slope)), _LEAST_SINE)
        if out.y:
            return min(half_depth / abs(out.y), 1.0)
        is_end_on = self.scale.is_level and (force.root or not at.y)
        return 0.1 if is_end_on else half_depth

    def _slope_of_member(self, at: Spot) -> Spot | None:
        """The way along an inclined member, at a point between its ends."""
        if self.scale.is_level or self.on_bars:
            return None
        for bar in self.scene.bars:
            start, end = map(self.scale.spot, bar)
            is_inclined = start.x != end.x and start.y != end.y
            if is_inclined and at not in (start, end) and lies_on(at, start, end):
                return way_from(start, end)
        return None

    def _depth_of_loads(self, force: Force, at: Spot, out: Spot) -> float:
        """How far an arrow runs before it is clear of the distributed loads at its point."""
        depth = 0.0
        for box in self.sheet.loads.get(0 if force.root else at.y, ()):
            if box.left - 1 < at.x < box.right + 1:
                face = box.top if out.y > 0 else box.bottom
                depth = max(depth, (face - at.y) / out.y)
        return depth

    def _hides_another(self, leader: Leader) -> bool:
        return any(
            dist(leader.at, other.at) < _CLOSEST and dot(leader.out, other.out) > 0.98
            for other in self.placed
        )

    def _hugs_a_member(self, leader: Leader) -> bool:
        """Its label would have no room, until the arrow had grown far along the member."""
        if self.sheet.is_grid or self.on_bars or not isinstance(self.scale, PlaneScale):
            return False
        ends = (end for end in self.scale.neighbours.get(leader.at, ()) if end != leader.at)
        return any(dot(way_from(leader.at, end), leader.out) > 0.83 for end in ends)

    def _is_clear(self, leader: Leader, reach: float = 0.0) -> bool:
        """Each arrow counts as longer by the `reach`."""
        sheet = self.sheet
        if self._hugs_a_member(leader):
            return False
        obstacles = list(sheet.solids)
        for other, force in self.placed.items():
            if force.role == "member" and other.shares_line_with(leader):
                return False
            may_cross = dist(other.at, leader.at) > 1.3 and (other.out.x or leader.out.x)
            if may_cross:
                obstacles += sheet.along(other.point(other.near), other.point(other.far + reach), 1.5)
        ends = leader.point(leader.near + 0.9), leader.point(leader.far + reach)
        left, bottom, right, top = bounding_box(ends)
        nearby = filter(Box(left - 1, bottom - 2, right + 1, top + 2).meets, obstacles)
        shaft = sheet.along(*ends)
        return not any(part.meets(obstacle) for obstacle in nearby for part in shaft)


def _visibly_inclined(heading: Spot) -> Spot:
    """An angle of a few degrees with an axis is opened out, so that it can be seen and marked."""
    turned = degrees(atan2(heading.y, heading.x))
    off_axis = remainder(turned, 90)
    if not 1e-6 < abs(off_axis) < _SMALL_ANGLE:
        return heading
    return at_angle(radians(turned + (copysign(_SMALL_ANGLE, off_axis) - off_axis) * 0.7))
