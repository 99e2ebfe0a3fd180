"""A drawing in the making, which knows what is where and finds room for labels."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import ceil, cos, dist, floor, hypot, sin, tau

from ..algebra.work_budget import spend
from ..trace.drawing import (
    Box,
    Caption,
    Drawing,
    Ink,
    Label,
    Primitive,
    Spot,
    Stroke,
)
from .boxes import Boxes
from .geometry import at_angle, divided, lies_on, side_of, square_around, widest_gap
from .guides import clear_of_labels, upright_clear_of
from .proportions import COMPACT, FULL, IN_CELLS, Proportions
from .raising import raised, raised_stroke

Size = tuple[float, float]
# Which way a label lies from its anchor. At ±0.5 it flies like a flag, with one end over the anchor.
Bearing = tuple[float, int]

_PAGE_WIDTH = 88
ENDLESS = 1e6
_MOST_PIECES = 500
# In radians: how far a label may swing from where it is wanted, close to its anchor and further off.
_NEAR_SWINGS = (0, 0.5, -0.5, 1, -1, 1.6, -1.6)
_ALL_SWINGS = (*_NEAR_SWINGS, 2.3, -2.3, 3.14)
_COMPASS = [at_angle(tau * n / 24) for n in range(24)]
ABOVE: tuple[Bearing, ...] = ((0, 1), (-0.5, 1), (0.5, 1))
BELOW: tuple[Bearing, ...] = ((0, -1), (-0.5, -1), (0.5, -1))
CORNERS: tuple[Bearing, ...] = ((-1, -1), (1, -1), (-1, 1), (1, 1))


@dataclass(frozen=True)
class Medium:
    """What a figure is drawn on: character cells if `is_grid`, and otherwise paper.

    Where `rows` is set, a figure in the plane is drawn small enough to keep to it, if it can be.
    On paper that makes it compact, and then its `width` too is only a wish: it grows rather than crowd.
    """

    width: float
    is_grid: bool
    measure: Callable[[Caption], Size]
    rows: int | None = None

    @property
    def is_compact(self) -> bool:
        return not self.is_grid and self.rows is not None

    @cached_property
    def sizes(self) -> Proportions:
        if self.is_grid:
            return IN_CELLS
        return COMPACT if self.is_compact else FULL

    @cached_property
    def edge(self) -> float:
        """Half a member's depth."""
        return self.sizes.edge

    @cached_property
    def limits(self) -> tuple[float, float]:
        """The columns that nothing may pass."""
        overhang = max(_PAGE_WIDTH - self.width, 0) / 2 if self.is_compact else 0
        return -0.5 - overhang, self.width - 0.5 + overhang

    def snap(self, spot: Spot) -> Spot:
        return Spot(floor(spot.x + 0.5), 2 * floor(spot.y / 2 + 0.5)) if self.is_grid else spot

    def snap_x(self, x: float) -> float:
        return floor(x + 0.5) if self.is_grid else x

    def snap_y(self, y: float) -> float:
        return 2 * floor(y / 2 + 0.5) if self.is_grid else y


class Sheet:
    """`solids` are members and supports, and `loads` are distributed loads by their member's level.

    Arrows not yet drawn are `promised` their least length, and have more `reserved` if it can be spared.
    `stepped` members are not of the usual depth.
    """

    def __init__(self, medium: Medium) -> None:
        self.medium, self.is_grid = medium, medium.is_grid
        self.primitives: list[Primitive] = []
        self.obstacles = Boxes()
        self.labels = Boxes()
        self.solids: list[Box] = []
        self.loads: dict[float, list[Box]] = {}
        self.stepped: list[Stroke] = []
        self.reserved = Boxes()
        self.promised = Boxes()
        self._guides: list[Stroke] = []
        self._margin = 0.9 if medium.is_grid else 0.25

    def add(self, primitive: Primitive, boxes: Iterable[Box] = ()) -> None:
        self.primitives.append(primitive)
        self.obstacles.extend(boxes)

    def add_solid(self, primitive: Primitive, boxes: Sequence[Box]) -> None:
        self.add(primitive, boxes)
        self.solids += boxes

    def add_guide(self, stroke: Stroke) -> None:
        """A straight line that gives way to labels and solids."""
        self._guides.append(stroke)

    def paste(self, other: "Sheet", rise: float) -> None:
        """Takes in another sheet's drawing, moved up or down."""
        self.primitives += [raised(primitive, rise) for primitive in other.primitives]
        self._guides += [raised_stroke(guide, rise) for guide in other._guides]
        self.obstacles.extend(box.raised(rise) for box in other.obstacles)
        self.labels.extend(box.raised(rise) for box in other.labels)

    @property
    def bounds(self) -> Box:
        return self.obstacles.bounds

    def face_at(self, spot: Spot) -> float:
        """Half the depth of the member at a point."""
        edges = (member.edge for member in self.stepped if lies_on(spot, *member.points))
        return max(edges, default=self.medium.edge)

    def way_clear_of(self, at: Spot, arrows: Iterable[Spot]) -> Spot:
        """Midway between whatever is drawn around a point, and the `arrows` that are yet to be."""
        blocked = [way for way in _COMPASS if self.obstacles.meeting(square_around(at.moved(way, 2.2), 0.1))]
        return widest_gap([*blocked, *arrows])

    def along(self, start: Spot, end: Spot, half: float | None = None) -> list[Box]:
        """Boxes that cover a line."""
        half = half or (0.5 if self.is_grid else 0.2)
        run, rise = end.x - start.x, end.y - start.y
        if abs(rise) < 1e-6:
            depth = 1.0 if self.is_grid else half
            return [Box(min(start.x, end.x), start.y - depth, max(start.x, end.x), start.y + depth)]
        if abs(run) < 1e-6:
            return [Box(start.x - half, min(start.y, end.y), start.x + half, max(start.y, end.y))]
        pieces = min(ceil(hypot(run, rise) / 0.8), _MOST_PIECES)
        if self.is_grid:
            spots = divided(start, end, pieces)
            cells = {self.medium.snap(spot) for spot in spots[1:-1] or spots}
            return [Box(x - 0.5, y - 1, x + 0.5, y + 1) for x, y in cells]
        half += 0.1
        centres = ((start.x + run * n / pieces, start.y + rise * n / pieces) for n in range(pieces + 1))
        return [Box(x - half, y - half, x + half, y + half) for x, y in centres]

    def along_path(self, spots: Iterable[Spot]) -> list[Box]:
        """Boxes that cover a line through several points."""
        return [box for start, end in pairwise(spots) if start != end for box in self.along(start, end)]

    def box_at(self, centre: Spot, size: Size) -> Box:
        left, y = centre.x - size[0] / 2, centre.y
        if self.is_grid:
            left, y = floor(left + 0.99) - 0.5, self.medium.snap_y(centre.y)
        return Box(left, y - size[1] / 2, left + size[0], y + size[1] / 2)

    def around(self, anchor: Spot, size: Size, bearings: Iterable[Bearing]) -> Iterator[Box]:
        """In a grid, an anchor is at the middle of a cell's top or bottom edge, or at its centre."""
        clear, lift = (1.5, 0.0) if self.is_grid else (0.6, 0.32)
        for across, up in bearings:
            reach = size[0] / 2 + (clear if abs(across) == 1 else -0.5)
            shift = side_of(across) * reach if across else 0
            yield self.box_at(Spot(anchor.x + shift, anchor.y + up * (size[1] / 2 + lift)), size)

    def is_free(self, box: Box, also: Boxes) -> bool:
        return self._is_inside(box) and not self._in_the_way(box, also)

    def clearance(self, box: Box, up: int, also: Boxes) -> float | None:
        """How far a box must move `up` or down to be free; None if that will never do."""
        shift = 0.0
        while self._is_inside(box) and shift < ENDLESS / 2:
            moved = box.raised(up * shift) if shift else box
            other = self._in_the_way(moved, also)
            if other is None:
                return shift
            shift = other.top - box.bottom if up > 0 else box.top - other.bottom
            shift = 2 * ceil(shift / 2 - 1e-9) if self.is_grid else shift + 0.1
        return None

    def _is_inside(self, box: Box) -> bool:
        low, high = self.medium.limits
        return box.left >= low and box.right <= high

    def _in_the_way(self, box: Box, also: Boxes) -> Box | None:
        spend(5 + len(self.obstacles) / 50)
        margin = self._margin
        return (
            also.meeting(box, margin)
            or self.obstacles.meeting(box, margin)
            or self.labels.meeting(box, margin + 0.7)
        )

    def put(self, caption: Caption, box: Box, ink: Ink) -> None:
        self.add(Label(caption, box, ink), [box])
        self.labels.extend([box])

    def try_label(self, caption: Caption, boxes: Iterable[Box], ink: Ink) -> bool:
        box = next((box for box in boxes if self.is_free(box, self.reserved)), None)
        if box:
            self.put(caption, box, ink)
        return box is not None

    def label(self, caption: Caption, boxes: Iterable[Box], ink: Ink, anchor: Spot, up: int) -> None:
        """In the first free box; failing that, further `up` or down, with a leader to `anchor`.

        A label wider than the page is left out: its value stands in the working.
        """
        size = self.medium.measure(caption)
        low, high = self.medium.limits
        if size[0] > high - low or self.try_label(caption, boxes, ink):
            return
        inside = min(max(anchor.x, low + size[0] / 2), high - 0.01 - size[0] / 2)
        start = Spot(anchor.x, anchor.y + up * (2 if self.is_grid else 1))
        choices = [*self.around(start, size, ABOVE if up > 0 else BELOW)]
        choices.append(self.box_at(Spot(inside, choices[0].centre.y), size))
        for kept in (self.reserved, self.promised):
            shifts = {box: shift for box in choices if (shift := self.clearance(box, up, kept)) is not None}
            if shifts:
                box = min(shifts, key=shifts.__getitem__)
                self.put(caption, box.raised(up * shifts[box]), ink)
                self.add_guide(Stroke((anchor, start.raised(up * shifts[box])), "leader", "note"))
                return

    def label_near(self, caption: Caption, ink: Ink, anchor: Spot, way: Spot) -> None:
        """As near the anchor as there is room, and as nearly that way from it."""
        boxes = self.boxes_near(anchor, way, self.medium.measure(caption))
        self.label(caption, boxes, ink, anchor, side_of(way.y))

    def label_with_leader(self, caption: Caption, ink: Ink, anchor: Spot, way: Spot) -> None:
        """Likewise, with a line to the anchor unless it comes to stand next to that."""
        boxes = self.boxes_near(anchor, way, self.medium.measure(caption))
        box = next((box for box in boxes if self.is_free(box, self.reserved)), None)
        if box is None:
            self.label(caption, (), ink, anchor, side_of(way.y))
            return
        self.put(caption, box, ink)
        nearest = Spot(min(max(anchor.x, box.left), box.right), min(max(anchor.y, box.bottom), box.top))
        if dist(anchor, nearest) > 1:
            self.add_guide(Stroke((anchor, nearest), "leader", "note"))

    def boxes_near(self, anchor: Spot, way: Spot, size: Size) -> Iterator[Box]:
        width, height = size
        half_cell = 0.5 if self.is_grid else 0.0
        for gap in (0.6, 1.4, 2.4, 3.6) if self.is_grid else (0.6, 0.95, 1.4, 2.4, 3.6):
            for swing in _ALL_SWINGS if gap > 1 else _NEAR_SWINGS:
                x = way.x * cos(swing) - way.y * sin(swing)
                y = way.x * sin(swing) + way.y * cos(swing)
                to_centre = Spot(_within_one(1.6 * x) * width / 2, _within_one(1.6 * y) * height / 2)
                yield self.box_at(anchor.moved(to_centre).moved(Spot(x, y), gap + half_cell), size)

    def finish(self, *, keeps_order: bool = False) -> Drawing:
        guides = [piece for guide in self._guides for piece in self._visible_parts(guide)]
        if keeps_order and not self.is_grid:
            return Drawing((*self.primitives, *guides), self.bounds, keeps_order)
        return Drawing((*guides, *self.primitives), self.bounds)

    def _visible_parts(self, guide: Stroke) -> Iterable[Stroke]:
        start, end = guide.points
        if abs(start.x - end.x) <= 1e-6:
            return upright_clear_of(guide, (*self.labels.near(start.x - 0.2, start.x + 0.2), *self.solids))
        is_slanting_extension = guide.style == "thin" and start.y != end.y
        if (guide.style == "guide" or is_slanting_extension) and not self.is_grid:
            return clear_of_labels(guide, self.labels)
        return [guide]


def _within_one(value: float) -> float:
    return max(-1.0, min(1.0, value))
