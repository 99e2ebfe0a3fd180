"""The arrow of each force: on which side of its point it lies, and how long it is."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from math import atan2, copysign, degrees, dist, radians, remainder

from ..trace.body import Force
from ..trace.drawing import Box, Spot, Symbol
from ..trace.formula import Formula
from ..trace.scene import Scene
from .action_labels import caption_of, ink_of
from .boxes import Boxes
from .geometry import (
    at_angle,
    bounding_box,
    cross,
    dot,
    mean_point,
    normal,
    offset,
    opposite,
    side_of,
    square_around,
    way_from,
)
from .inclines import Incline, Shaft, in_label, incline_of, mark_incline
from .leaders import Leader, reserve, room_to_grow
from .scale import PlaneScale, Scale
from .sheet import Sheet

# How much longer an arrow may be made, to find room for the mark of its slope.
_GROWTHS = (0, 1.2, 2.4, 3.6, 4.8, 6, 7.5)
# Arrows closer than this, side by side, read as one.
_CLOSEST = 1.1
# In degrees.
_SMALL_ANGLE = 13


@dataclass
class ForceArrows:
    sheet: Sheet
    scale: Scale
    scene: Scene
    _placed: dict[Leader, Force] = field(default_factory=dict)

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
        self._placed[leader] = force
        return leader

    def mark_inclines(self, leaders: Sequence[Leader]) -> list[tuple[Leader, Incline]]:
        """Returns those that found no room. In cells a slope goes into its force's label."""
        sizes, unmarked = self.scale.sizes, []
        as_given = bool(self.scene.supports) or (self.stand_alone and not self.on_bars)
        on_ends: list[Counter[Formula]] = []
        # The flattest first, since only they can be marked where the arrows meet.
        for leader, force in sorted(self._placed.items(), key=lambda item: abs(item[0].out.y)):
            incline = incline_of(force.direction, sizes, as_given=as_given)
            if incline is None:
                continue
            if force.role == "joint" and not self.sheet.is_grid:
                # The forces on a member's ends lie along it and across it, so one mark serves for them all.
                if Counter(incline.values) in on_ends:
                    continue
                on_ends.append(Counter(incline.values))
            if self.sheet.is_grid:
                values = in_label(force.direction, sizes, as_given=as_given)
                leader.caption = replace(leader.caption, incline=values)
            elif not (self._is_marked_by_scene(force) or self._mark(leader, incline, leaders)):
                unmarked.append((leader, incline))
        return unmarked

    def _is_marked_by_scene(self, force: Force) -> bool:
        heading = self.scale.sizes.heading
        here = [angle for angle in self.scene.angles if angle.at == force.at]
        sides = [heading(side) for angle in here for side in (angle.first, angle.second)]
        return any(abs(cross(side, heading(force.direction))) < 1e-3 for side in sides)

    def _mark(self, leader: Leader, incline: Incline, leaders: Sequence[Leader]) -> bool:
        sheet = self.sheet
        is_lowest = not any(_lies_within(other, leader, incline) for other in self._placed)
        low, high = sheet.medium.limits
        kept_clear = Boxes([*sheet.promised, *room_to_grow(sheet, leaders)])
        # On a beam, an angle is measured from the face that the arrow meets.
        is_on_beam = self.scale.is_level and not (leader.at.y or incline.is_from_upright)
        root = min(sheet.face_at(leader.at) / abs(leader.out.y), 2.5) if is_on_beam else 0.0
        near, far = max(leader.near - root, 0), leader.far - root
        shafts = []
        for growth in _GROWTHS:
            shaft = Shaft(leader.point(root), leader.out, near, far + growth, is_lowest)
            added = sheet.along(shaft.point(shaft.far - 1.5), shaft.point(shaft.far + 1))
            is_blocked = any(map(sheet.labels.meeting, added)) or not low < shaft.point(shaft.far).x < high
            if growth and is_blocked:
                break
            shafts.append(shaft)
        marked = mark_incline(sheet, shafts, incline, kept_clear)
        if marked and marked.far > far:
            leader.far = marked.far + root
            self._keep_pace(leader)
            reserve(sheet, leaders)
        return marked is not None

    def ways_taken(self, at: Spot) -> list[Spot]:
        return [leader.out for leader in self._placed if leader.at == at]

    def _keep_pace(self, grown: Leader) -> None:
        """A level arrow that is the other side of a marked angle reaches past the arc."""
        reach = abs(grown.out.x) * grown.far
        for other in self._placed:
            if other.at == grown.at and not other.out.y and other.out.x * grown.out.x > 0:
                other.far = max(other.far, min(reach + 0.5, 8))

    def _long_arrow(self, force: Force, at: Spot, heading: Spot) -> Leader:
        medium = self.sheet.medium
        if force.role == "member":
            pushes = force.is_reversed
        elif self.scene.outline:
            plate = [self.scale.spot(corner) for corner in self.scene.outline]
            pushes = dot(offset(at, mean_point(plate)), heading) > 1e-6
        else:
            ahead, behind = self._crowding(at, heading), self._crowding(at, opposite(heading))
            pushes = self.on_bars and ahead > max(behind, 0.5)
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

    def _crowding(self, at: Spot, way: Spot) -> float:
        """The cosine of the angle to the nearest arrow that is already at the point."""
        return max((dot(way, leader.out) for leader in self._placed if leader.at == at), default=-1)

    def _arrow_on_member(self, force: Force, at: Spot, heading: Spot, outward: Spot | None) -> Leader:
        is_grid = self.sheet.is_grid
        if is_grid and heading.x and heading.y:
            heading = Spot(0.5 * side_of(heading.x), side_of(heading.y))
        is_along_axis = self.scale.is_level and not heading.y and not force.root
        if is_along_axis and not outward and not is_grid and force.role == "reaction":
            # It acts under the beam, as its support does, and not hidden within it.
            at, is_along_axis = at.raised(-self.sheet.face_at(at) - 0.6), False
        choices = self._best_side_first(force, at, heading, outward)
        if force.role in ("resultant", "joint", "reaction"):
            choices.sort(key=self._hides_another)
        leader = next(filter(self._is_clear, choices), choices[0])
        if not (is_grid or self.scale.is_level) and self._hides_another(leader):
            leader = self._beside_the_other(leader)
        if is_along_axis and not outward and not is_grid:
            self.sheet.add(Symbol("dot", at))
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
        if out.y:
            return min(half_depth / abs(out.y), 1.0)
        is_end_on = self.scale.is_level and (force.root or not at.y)
        return 0.1 if is_end_on else half_depth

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
            for other in self._placed
        )

    def _hugs_a_member(self, leader: Leader) -> bool:
        """Its label would have no room, until the arrow had grown far along the member."""
        if self.sheet.is_grid or self.on_bars or not isinstance(self.scale, PlaneScale):
            return False
        ends = (end for end in self.scale.neighbours.get(leader.at, ()) if end != leader.at)
        return any(dot(way_from(leader.at, end), leader.out) > 0.83 for end in ends)

    def _is_clear(self, leader: Leader) -> bool:
        sheet = self.sheet
        if self._hugs_a_member(leader):
            return False
        obstacles = list(sheet.solids)
        for other, force in self._placed.items():
            if force.role == "member" and other.shares_line_with(leader):
                return False
            may_cross = dist(other.at, leader.at) > 1.3 and (other.out.x or leader.out.x)
            if may_cross:
                obstacles += sheet.along(other.point(other.near), other.point(other.far), 1.5)
        ends = leader.point(leader.near + 0.9), leader.point(leader.far)
        left, bottom, right, top = bounding_box(ends)
        nearby = filter(Box(left - 1, bottom - 2, right + 1, top + 2).meets, obstacles)
        shaft = sheet.along(*ends)
        return not any(part.meets(obstacle) for obstacle in nearby for part in shaft)


def _lies_within(other: Leader, leader: Leader, incline: Incline) -> bool:
    """Whether another arrow lies in the angle that would be marked, where arcs could not be told apart."""
    if other.at != leader.at or other.out.x * leader.out.x < 1e-6 or other.out.y * leader.out.y < 1e-6:
        return False
    flatter_by = abs(leader.out.y) - abs(other.out.y)
    return flatter_by < -1e-6 if incline.is_from_upright else flatter_by > 1e-6


def _visibly_inclined(heading: Spot) -> Spot:
    """An angle of a few degrees with an axis is opened out, so that it can be seen and marked."""
    turned = degrees(atan2(heading.y, heading.x))
    off_axis = remainder(turned, 90)
    if not 1e-6 < abs(off_axis) < _SMALL_ANGLE:
        return heading
    return at_angle(radians(turned + (copysign(_SMALL_ANGLE, off_axis) - off_axis) * 0.7))
