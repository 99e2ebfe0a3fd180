"""Lines, areas and arrows painted in character cells."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import ceil, dist

from ..figures.geometry import bounding_box, divided, midpoint, sign
from ..figures.panels import bars
from ..trace.drawing import Area, Arrow, Ink, Measure, Spot, Stroke
from .cell_lines import Cell, cell_of, cells_between, gentle_slope, thin_line

Painted = tuple[str, Ink]

# Box-drawing characters are indexed by the sum of the directions in which a line leaves the cell.
_LEFT, _RIGHT, _UP, _DOWN = 1, 2, 4, 8
_LIGHT = " ───│┘└┴│┐┌┬│┤├┼"
_HEAVY = " ━━━┃┛┗┻┃┓┏┳┃┫┣╋"
# And blocks by the sum of the halves that they fill.
_UPPER_HALF, _LOWER_HALF = 1, 2
_BLOCKS = " ▀▄█"
_HEADS = {(0, -1): "▼", (0, 1): "▲", (1, 0): "►", (-1, 0): "◄"}
_LIGHT_HEADS = {(0, -1): "↓", (0, 1): "↑", (1, 0): "→", (-1, 0): "←"}
_LIGHT_HEADS |= {(1, 1): "↗", (-1, 1): "↖", (1, -1): "↘", (-1, -1): "↙"}
_DASHED = {"│": "┆", "─": "┄"}
# A shape with more is a circle, which is shaded but not outlined.
_MOST_CORNERS = 60


class Grid:
    """The `heads` of arrows are kept apart, so that no later line hides one."""

    def __init__(self) -> None:
        self.cells: dict[Cell, Painted] = {}
        self.heads: dict[Cell, Painted] = {}
        self._halves: dict[Cell, int] = {}
        self._links: dict[tuple[Cell, str], int] = {}

    def stroke(self, stroke: Stroke) -> None:
        points, ink = stroke.points, stroke.ink
        first, last = points[0], points[-1]
        is_curved = len(points) > 2
        match stroke.style:
            case "shade" | "solid":
                self._closed_shape(stroke)
            case "core":
                self._fill(points, "·")
            case "leader" if ink != "note":
                self._paint(thin_line(first, last), ink)
            case "guide" | "leader":
                glyph = "┄" if first.y == last.y else "┊"
                self.cells |= dict.fromkeys(cells_between(first, last), (glyph, ink))
            case "strut" if is_curved:
                for start, end in pairwise(points):
                    self._thick_line(start, end, ink)
            case "bar" if is_curved:
                self._thin_path(points, ink)
            case "curve":
                self._thin_path(points, ink)
            case "slack" if ink == "note":
                self._dots_behind(first, last)
            case "slack":
                self.cells |= dict.fromkeys(cells_between(first, last), ("·", ink))
            case _ if ink == "load":
                self._load_outline(points)
            case "member" | "arm" | "strut":
                self._ruled_path(points, _HEAVY, ink)
            case _:
                self._ruled_path(points, _LIGHT, ink)

    def area(self, area: Area) -> None:
        _, base = cell_of(Spot(0, area.base))
        for column, halves in bars(area).items():
            whole_count, has_half = divmod(abs(halves), 2)
            blocks = "█" * whole_count
            if has_half:
                blocks += "▄" if halves > 0 else "▀"
            for step, glyph in enumerate(blocks, 1):
                self.cells[column, base + step * sign(halves)] = (glyph, "diagram")

    def measure(self, measure: Measure) -> None:
        self._ruled_line(measure.start, measure.end, _LIGHT, "note")
        tick = _UP + _DOWN if measure.start.y == measure.end.y else _LEFT + _RIGHT
        for end in (measure.start, measure.end):
            self._link(cell_of(end), tick, _LIGHT, "note")

    def arrow(self, arrow: Arrow) -> None:
        way = sign(arrow.tip.x - arrow.tail.x), sign(arrow.tip.y - arrow.tail.y)
        shaft = self._light_shaft(arrow, *way) if arrow.light else list(thin_line(arrow.tail, arrow.tip))
        if not shaft:
            return
        if arrow.ink == "resultant":
            shaft = [(cell, _DASHED.get(glyph, glyph)) for cell, glyph in shaft]
        self._paint(shaft, arrow.ink)
        tip, _ = shaft[-1]
        if arrow.light:
            self.cells[tip] = (_LIGHT_HEADS[way], arrow.ink)
        else:
            self.heads[tip] = (_HEADS.get(way) or _LIGHT_HEADS[way], arrow.ink)

    def _light_shaft(self, arrow: Arrow, across: int, up: int) -> list[tuple[Cell, str]]:
        """It leaves its first cell to the load's outline, and joins that. A short one is only a head."""
        is_short = dist(arrow.tail, arrow.tip) < 1.9
        if (across and (up or is_short)) or dist(arrow.tail, arrow.tip) < 0.81:
            return [(cell_of(midpoint(arrow.tail, arrow.tip)), "")]
        shaft = list(thin_line(arrow.tail, arrow.tip))
        if is_short:
            return shaft
        first_cell = cell_of(arrow.tail.moved(Spot(across, up), 0.01))
        if up and abs(arrow.tail.y - 2 * first_cell[1]) < 1e-3:
            self._link(first_cell, _UP if up > 0 else _DOWN, _LIGHT, arrow.ink)
        return [(cell, glyph) for cell, glyph in shaft if cell != first_cell]

    def _paint(self, glyphs: Iterable[tuple[Cell, str]], ink: Ink) -> None:
        for cell, glyph in glyphs:
            self.cells[cell] = (glyph, ink)

    def _dots_behind(self, start: Spot, end: Spot) -> None:
        """A hidden line gives way to every other line."""
        for cell in cells_between(start, end):
            if self.cells.get(cell, (" ", "note"))[0] in " ░":
                self.cells[cell] = ("·", "note")

    def _thin_path(self, points: Sequence[Spot], ink: Ink) -> None:
        for start, end in pairwise(points):
            self._paint(thin_line(start, end), ink)

    def _load_outline(self, points: Sequence[Spot]) -> None:
        first, last = points[0], points[-1]
        if abs(last.y - first.y) > abs(last.x - first.x):
            self._thin_path(points, "load")
        elif len({round(point.y, 3) for point in points}) > 1:
            self._paint(gentle_slope(points), "load")
        else:
            self._ruled_path((first, last), _LIGHT, "load")

    def _ruled_path(self, points: Sequence[Spot], weight: str, ink: Ink) -> None:
        for start, end in pairwise(points):
            is_tick = abs(start.x - end.x) < 1e-6 and abs(start.y - end.y) < 1.5
            if is_tick:
                self._link(cell_of(start), _DOWN, weight, ink)
            else:
                self._ruled_line(start, end, weight, ink)

    def _ruled_line(self, start: Spot, end: Spot, weight: str, ink: Ink) -> None:
        """In box-drawing characters, if it is level or upright."""
        (left, bottom), (right, top) = sorted((cell_of(start), cell_of(end)))
        if bottom == top:
            for column in range(left, right + 1):
                directions = (_LEFT if column > left else 0) + (_RIGHT if column < right else 0)
                self._link((column, top), directions, weight, ink)
        elif left == right:
            for row in range(bottom, top + 1):
                directions = (_DOWN if row > bottom else 0) + (_UP if row < top else 0)
                self._link((left, row), directions, weight, ink)
        elif weight is _HEAVY:
            self._thick_line(start, end, ink)
        else:
            self._paint(thin_line(start, end), ink)

    def _link(self, cell: Cell, directions: int, weight: str, ink: Ink) -> None:
        """Lines of one weight join where they meet, and a heavy line hides a light one."""
        directions |= self._links.get((cell, weight), 0)
        self._links[cell, weight] = directions
        if weight is _HEAVY or (cell, _HEAVY) not in self._links:
            self.cells[cell] = (weight[directions], ink)

    def _thick_line(self, start: Spot, end: Spot, ink: Ink) -> None:
        """In half cells, which are square."""
        for x, y in divided(start, end, ceil(2 * dist(start, end))):
            for edge in (y - 0.3, y + 0.3):
                cell = cell_of(Spot(x, edge))
                half = _UPPER_HALF if edge >= 2 * cell[1] else _LOWER_HALF
                self._halves[cell] = self._halves.get(cell, 0) | half
                if (cell, _HEAVY) not in self._links:
                    self.cells[cell] = (_BLOCKS[self._halves[cell]], ink)

    def _closed_shape(self, stroke: Stroke) -> None:
        points = stroke.points
        self._fill(points, "░" if stroke.style == "shade" else " ")
        # Without its outline, a thin part of a section would fall between the cells.
        if stroke.ink == "structure" and len(points) <= _MOST_CORNERS:
            for start, end in pairwise((*points, points[0])):
                if cell_of(start) != cell_of(end):
                    self._ruled_line(start, end, _LIGHT, stroke.ink)

    def _fill(self, points: Sequence[Spot], glyph: str) -> None:
        """A cell is inside if an odd number of sides cross its row to the right of it."""
        bounds = bounding_box(points)
        left, bottom = cell_of(Spot(bounds.left, bounds.bottom))
        right, top = cell_of(Spot(bounds.right, bounds.top))
        for row in range(bottom, top + 1):
            y = 2 * row + 0.01
            sides = ((a, b) for a, b in pairwise((*points, points[0])) if (a.y > y) != (b.y > y))
            crossings = [a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y) for a, b in sides]
            for column in range(left, right + 1):
                if sum(x > column + 0.01 for x in crossings) % 2:
                    self.cells[column, row] = (glyph, "diagram")
