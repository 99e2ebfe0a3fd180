"""Marking the slope of each inclined force, whose arrow may grow to make room."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ..trace.body import Force
from ..trace.formula import Formula
from ..trace.scene import Scene
from .boxes import Boxes
from .geometry import cross
from .inclines import Incline, Shaft, in_label, incline_of, mark_incline
from .leaders import Leader, reserve, room_to_grow
from .scale import Scale
from .sheet import Sheet

# How much longer an arrow may be made, to find room for the mark of its slope.
_GROWTHS = (0, 1.2, 2.4, 3.6, 4.8, 6, 7.5)


@dataclass(frozen=True)
class ForceSlopes:
    """`placed` holds the force of each arrow, and `leaders` those of couples and cuts as well."""

    sheet: Sheet
    scale: Scale
    scene: Scene
    placed: Mapping[Leader, Force]
    leaders: Sequence[Leader]

    @property
    def as_given(self) -> bool:
        """Whether this is the problem's own figure, drawn before any angle has been found."""
        scene = self.scene
        return bool(scene.supports) or not (scene.bars or scene.curves or scene.ties or scene.is_slender)

    def mark(self) -> list[tuple[Leader, Incline]]:
        """Returns those that found no room. In cells a slope goes into its force's label."""
        sizes, unmarked = self.scale.sizes, []
        on_ends: list[Counter[Formula]] = []
        # The flattest first, since only they can be marked where the arrows meet.
        for leader, force in sorted(self.placed.items(), key=lambda item: abs(item[0].out.y)):
            incline = incline_of(force.direction, sizes, as_given=self.as_given)
            if incline is None:
                continue
            if force.role == "joint" and not self.sheet.is_grid:
                # The forces on a member's ends lie along it and across it, so one mark serves for them all.
                if Counter(incline.values) in on_ends:
                    continue
                on_ends.append(Counter(incline.values))
            if self.sheet.is_grid:
                values = in_label(force.direction, sizes, as_given=self.as_given)
                leader.caption = replace(leader.caption, incline=values)
            elif not (self._is_marked_by_scene(force) or self._mark(leader, incline)):
                unmarked.append((leader, incline))
        return unmarked

    def _is_marked_by_scene(self, force: Force) -> bool:
        heading = self.scale.sizes.heading
        here = [angle for angle in self.scene.angles if angle.at == force.at]
        sides = [heading(side) for angle in here for side in (angle.first, angle.second)]
        return any(abs(cross(side, heading(force.direction))) < 1e-3 for side in sides)

    def _mark(self, leader: Leader, incline: Incline) -> bool:
        sheet = self.sheet
        is_lowest = not any(_lies_within(other, leader, incline) for other in self.placed)
        low, high = sheet.medium.limits
        kept_clear = Boxes([*sheet.promised, *room_to_grow(sheet, self.leaders)])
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
            reserve(sheet, self.leaders)
        return marked is not None

    def _keep_pace(self, grown: Leader) -> None:
        """A level arrow that is the other side of a marked angle reaches past the arc."""
        reach = abs(grown.out.x) * grown.far
        for other in self.placed:
            if other.at == grown.at and not other.out.y and other.out.x * grown.out.x > 0:
                other.far = max(other.far, min(reach + 0.5, 8))


def _lies_within(other: Leader, leader: Leader, incline: Incline) -> bool:
    """Whether another arrow lies in the angle that would be marked, where arcs could not be told apart."""
    if other.at != leader.at or other.out.x * leader.out.x < 1e-6 or other.out.y * leader.out.y < 1e-6:
        return False
    flatter_by = abs(leader.out.y) - abs(other.out.y)
    return flatter_by < -1e-6 if incline.is_from_upright else flatter_by > 1e-6
