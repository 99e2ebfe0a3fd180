"""The arrow of each force: on which side of its point it lies, and how long it is."""

from dataclasses import dataclass, field

from ..trace.body import Force
from ..trace.drawing import Spot, Symbol
from .action_labels import caption_of, ink_of
from .geometry import dot, opposite, side_of
from .inclines import mark_incline
from .leaders import Leader
from .scale import PlaneScale, Scale
from .sheet import Sheet


@dataclass
class ForceArrows:
    """Forces that `stand_alone`, with no member to act on, are drawn long and away from their points."""

    sheet: Sheet
    scale: Scale
    stand_alone: bool
    on_bars: bool
    _placed: dict[Leader, Force] = field(default_factory=dict)

    def add(self, force: Force, at: Spot, outward: Spot | None) -> Leader:
        heading = self.scale.sizes.heading(force.direction)
        if self.stand_alone or force.role == "member":
            leader = self._long_arrow(force, at, heading)
        else:
            leader = self._arrow_on_member(force, at, heading, outward)
        self._placed[leader] = force
        return leader

    def mark_inclines(self) -> None:
        for leader, force in self._placed.items():
            direction = force.direction
            if not direction.is_inclined or direction.x.varies:
                continue
            # Arcs within arcs could not be told apart.
            is_alone = not any(
                _share_a_quadrant(leader, other) for other in self._placed if other is not leader
            )
            may_draw = is_alone or (self.on_bars and bool(direction.slope))
            mark_incline(self.sheet, leader, direction, self.scale.sizes.order, may_draw=may_draw)

    def _long_arrow(self, force: Force, at: Spot, heading: Spot) -> Leader:
        medium = self.sheet.medium
        if force.role == "member":
            pushes = force.is_reversed
        else:
            ahead, behind = self._crowding(at, heading), self._crowding(at, opposite(heading))
            pushes = self.on_bars and ahead > max(behind, 0.5)
        gap_on_paper = 0.55 if self.on_bars else 0.25
        near = 1.0 if medium.is_grid else gap_on_paper
        far = 9 if medium.rows or self.on_bars else 11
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
        choices = self._best_side_first(force, at, heading, outward)
        leader = next(filter(self._is_clear, choices), choices[0])
        is_along_axis = self.scale.is_level and not heading.y and not force.root
        if is_along_axis and not outward and not is_grid:
            self.sheet.add(Symbol("dot", at))
        return leader

    def _best_side_first(self, force: Force, at: Spot, heading: Spot, outward: Spot | None) -> list[Leader]:
        """The arrow pushing on its point and pulling on it. Where nothing else decides, it pushes."""
        scale = self.scale
        choices = [self._arrow(force, at, heading, sense) for sense in (-1, 1)]
        is_load = force.role == "load"
        if outward and (not heading.y or not (is_load or scale.is_level)):
            choices.sort(key=lambda leader: -round(dot(leader.out, outward), 3))
        elif self.on_bars and is_load and heading.y < 0 and isinstance(scale, PlaneScale):
            hangs = scale.away(at).y < 0
            choices.sort(key=lambda leader: (leader.out.y > 0) == hangs)
        elif force.role in ("reaction", "joint") or (force.root and at.y < 0):
            choices.sort(key=lambda leader: leader.out.y > 0)
        elif force.root:
            choices.sort(key=lambda leader: leader.out.y < 0)
        return choices

    def _arrow(self, force: Force, at: Spot, heading: Spot, sense: int) -> Leader:
        out = Spot(heading.x * sense, heading.y * sense)
        near = self._gap_to_point(force, out)
        length_on_paper = 7.2 if out.x and out.y else 4.6
        far = near + (4.0 if self.sheet.is_grid else length_on_paper)
        if not self.scale.is_level and force.role in ("resultant", "load"):
            far += 2.0
        if abs(out.y) > 0.3:
            longest = 9 if out.x else 40
            far = max(far, min(self._depth_of_loads(force, at, out) + 2, longest))
        caption = caption_of(force, self.sheet.medium)
        return Leader(at, out, near, far, "pull" if sense > 0 else "push", caption, ink_of(force))

    def _gap_to_point(self, force: Force, out: Spot) -> float:
        """An arrow stops at the face of its member."""
        if self.sheet.is_grid:
            return 1.0 if out.y else 0.5
        half_depth = 0.25 if force.root else self.sheet.medium.edge
        if out.y:
            return min(half_depth / abs(out.y), 1.0)
        return 0.1 if self.scale.is_level else half_depth

    def _depth_of_loads(self, force: Force, at: Spot, out: Spot) -> float:
        """How far an arrow runs before it is clear of the distributed loads at its point."""
        depth = 0.0
        for box in self.sheet.loads.get(0 if force.root else at.y, ()):
            if box.left - 1 < at.x < box.right + 1:
                face = box.top if out.y > 0 else box.bottom
                depth = max(depth, (face - at.y) / out.y)
        return depth

    def _is_clear(self, leader: Leader) -> bool:
        sheet = self.sheet
        obstacles = list(sheet.solids)
        for other, force in self._placed.items():
            if force.role == "member" and other.shares_line_with(leader):
                return False
            may_cross = other.at != leader.at and (other.out.x or leader.out.x)
            if may_cross:
                obstacles += sheet.along(other.point(other.near), other.point(other.far), 1.5)
        shaft = sheet.along(leader.point(leader.near + 0.9), leader.point(leader.far))
        return not any(part.meets(obstacle) for part in shaft for obstacle in obstacles)


def _share_a_quadrant(first: Leader, second: Leader) -> bool:
    return first.at == second.at and first.out.x * second.out.x > 0 and first.out.y * second.out.y > 0
