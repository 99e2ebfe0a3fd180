"""A drawing as rows of character cells."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from math import ceil, dist, floor

from ..figures.panels import bars
from ..figures.glyphs import glyphs
from ..trace.drawing import Area, Arrow, Caption, Drawing, Ink, Label, Measure, Spot, Stroke, Symbol

Cell = tuple[int, int]
Painted = tuple[str, Ink]

# Indexed by the sum of the directions in which a line leaves the cell.
_LEFT, _RIGHT, _UP, _DOWN = 1, 2, 4, 8
_LIGHT = " ───│┘└┴│┐┌┬│┤├┼"
_HEAVY = " ━━━┃┛┗┻┃┓┏┳┃┫┣╋"
_HEADS = {(0, -1): "▼", (0, 1): "▲", (1, 0): "►", (-1, 0): "◄"}
_LIGHT_HEADS = {(0, -1): "↓", (0, 1): "↑", (1, 0): "→", (-1, 0): "←"}
_LIGHT_HEADS |= {(1, 1): "↗", (-1, 1): "↖", (1, -1): "↘", (-1, -1): "↙"}
_SLOPE = "_.-'"
# A line steeper than this takes one slash to a row.
_MOST_CORNERS = 60
_STEEP = 1.3
_ASCII = str.maketrans(
    {
        **dict.fromkeys("┘└┴┐┌┬┼┛┗┻┓┏┳╋", "+"),
        **dict.fromkeys("│┃┤├┫┣", "|"),
        **{
            "─": "-",
            "━": "=",
            "╱": "/",
            "╲": "\\",
            "╎": "!",
            "╌": "-",
            "┄": ".",
            "┆": ":",
            "┊": ":",
            "▒": "#",
        },
        **{"▼": "v", "▲": "^", "►": ">", "◄": "<", "↓": "v", "↑": "^", "→": ">", "←": "<"},
        **{
            "↗": "^",
            "↖": "^",
            "↘": "v",
            "↙": "v",
            "△": "^",
            "▽": "v",
            "▷": ">",
            "◁": "<",
            "⊙": "o",
            "░": ":",
            "○": "o",
            "●": "*",
            "§": "Z",
            "╳": "X",
            "·": ".",
        },
        **{"█": "#", "▄": ".", "▀": "'"},
    }
)


def rasterised(drawing: Drawing, text_of: Callable[[Caption], str], ascii_only: bool) -> list[list[Painted]]:
    grid = _Grid()
    for primitive in drawing.primitives:
        match primitive:
            case Stroke():
                grid.stroke(primitive)
            case Area():
                grid.area(primitive)
            case Measure():
                grid.measure(primitive)
            case Arrow():
                grid.arrow(primitive)
    grid.cells |= grid.heads
    for symbol in drawing.primitives:
        if isinstance(symbol, Symbol):
            column, row = _cell(symbol.at)
            ink: Ink = "internal" if symbol.shape == "section" else "structure"
            for c, r, glyph in glyphs(symbol):
                if symbol.shape != "section" or grid.cells.get((column + c, row + r), " ")[0] not in "▼▲":
                    grid.cells[column + c, row + r] = (glyph, ink)
    cells = {
        at: (glyph.translate(_ASCII) if ascii_only else glyph, ink) for at, (glyph, ink) in grid.cells.items()
    }
    for label in drawing.primitives:
        if isinstance(label, Label):
            column, row = _cell(Spot(label.box.left + 0.5, label.box.centre.y))
            text = text_of(label.caption)
            for end in (column - 1, column + len(text)):
                if cells.get((end, row), " ")[0] in "─-" and label.ink == "note":
                    del cells[end, row]
            cells |= {(column + n, row): (each, label.ink) for n, each in enumerate(text)}
    rows = [row for _, row in cells]
    first, last = min(0, *(column for column, _ in cells)), max(column for column, _ in cells)
    return [
        [cells.get((column, row), (" ", "note")) for column in range(first, last + 1)]
        for row in range(max(rows), min(rows) - 1, -1)
    ]


def _cell(spot: Spot) -> Cell:
    return floor(spot.x + 0.5), floor(spot.y / 2 + 0.5)


def _sign(number: float) -> int:
    return 0 if abs(number) < 1e-6 else 1 if number > 0 else -1


def _cells_between(start: Spot, end: Spot) -> list[Cell]:
    """Those whose middle row, or for a flat line whose middle column, the line reaches."""
    run, rise = end.x - start.x, end.y - start.y
    if abs(run) > abs(rise) / _STEEP + 1e-6:
        low, high = sorted((start.x, end.x))
        steps = [
            (x, start.y + rise * (x - start.x) / run) for x in range(ceil(low - 1e-6), floor(high + 1e-6) + 1)
        ]
        return [_cell(Spot(*each)) for each in steps][:: _sign(run)]
    if not rise:
        return []
    low, high = sorted((start.y, end.y))
    levels = range(2 * ceil(low / 2 - 1e-6), floor(high + 1e-6) + 1, 2)
    return [_cell(Spot(start.x + run * (y - start.y) / rise, y)) for y in levels][:: _sign(rise)]


class _Grid:
    def __init__(self) -> None:
        self.cells: dict[Cell, Painted] = {}
        self.heads: dict[Cell, Painted] = {}
        self._halves: dict[Cell, int] = {}
        self._links: dict[tuple[Cell, str], int] = {}

    def _link(self, cell: Cell, directions: int, weight: str, ink: Ink) -> None:
        self._links[cell, weight] = self._links.get((cell, weight), 0) | directions
        if weight is _HEAVY or (cell, _HEAVY) not in self._links:
            self.cells[cell] = (weight[self._links[cell, weight]], ink)

    def _line(self, start: Spot, end: Spot, weight: str, ink: Ink) -> None:
        (left, bottom), (right, top) = sorted((_cell(start), _cell(end)))
        if bottom == top:
            for column in range(left, right + 1):
                self._link((column, top), _LEFT * (column > left) + _RIGHT * (column < right), weight, ink)
        elif left == right:
            for row in range(bottom, top + 1):
                self._link((left, row), _DOWN * (row > bottom) + _UP * (row < top), weight, ink)
        elif weight is _HEAVY:
            self._thick(start, end, ink)
        else:
            self.cells |= {cell: (glyph, ink) for cell, glyph in _thin(start, end)}

    def _thick(self, start: Spot, end: Spot, ink: Ink) -> None:
        """In half cells, which are square."""
        steps = ceil(2 * dist(start, end))
        for n in range(steps + 1):
            x, y = (a + (b - a) * n / steps for a, b in zip(start, end, strict=True))
            for edge in (-0.3, 0.3):
                cell = _cell(Spot(x, y + edge))
                self._halves[cell] = self._halves.get(cell, 0) | (1 if y + edge >= 2 * cell[1] else 2)
                if (cell, _HEAVY) not in self._links:
                    self.cells[cell] = (" ▀▄█"[self._halves[cell]], ink)

    def _shade(self, points: tuple[Spot, ...], glyph: str) -> None:
        (left, bottom), (right, top) = (
            _cell(Spot(*map(pick, zip(*points, strict=True)))) for pick in (min, max)
        )
        for row in range(bottom, top + 1):
            y = 2 * row + 0.01
            sides = ((a, b) for a, b in pairwise((*points, points[0])) if (a.y > y) != (b.y > y))
            crossings = [a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y) for a, b in sides]
            for column in range(left, right + 1):
                if sum(x > column + 0.01 for x in crossings) % 2:
                    self.cells[column, row] = (glyph, "diagram")

    def stroke(self, stroke: Stroke) -> None:
        points = stroke.points
        first, last = points[0], points[-1]
        if stroke.style in ("shade", "solid"):
            self._shade(points, "░" if stroke.style == "shade" else " ")
            # A thin part of a section would fall between the cells.
            for start, end in pairwise((*points, first)) if stroke.ink == "structure" else ():
                if len(points) <= _MOST_CORNERS and _cell(start) != _cell(end):
                    self._line(start, end, _LIGHT, stroke.ink)
        elif stroke.style == "leader" and stroke.ink != "note":
            self.cells |= {cell: (glyph, stroke.ink) for cell, glyph in _thin(first, last)}
        elif stroke.style == "strut" and len(points) > 2:
            for start, end in pairwise(points):
                self._thick(start, end, stroke.ink)
        elif stroke.style == "curve" or (stroke.style == "bar" and len(points) > 2):
            self.cells |= {
                cell: (glyph, stroke.ink) for pair in pairwise(points) for cell, glyph in _thin(*pair)
            }
        elif stroke.style == "slack":
            self.cells |= {cell: ("·", stroke.ink) for cell, _ in _thin(first, last)}
        elif stroke.style in ("guide", "leader"):
            glyph = "┄" if first.y == last.y else "┊"
            self.cells |= dict.fromkeys(_cells_between(first, last), (glyph, stroke.ink))
        elif stroke.ink == "load" and abs(last.y - first.y) > abs(last.x - first.x):
            self.cells |= {cell: (glyph, "load") for pair in pairwise(points) for cell, glyph in _thin(*pair)}
        elif stroke.ink == "load" and len({round(point.y, 3) for point in points}) > 1:
            self._slope(stroke)
        else:
            weight = _HEAVY if stroke.style in ("member", "arm", "strut") else _LIGHT
            for start, end in [(points[0], points[-1])] if stroke.ink == "load" else pairwise(points):
                if abs(start.x - end.x) < 1e-6 and abs(start.y - end.y) < 1.5:
                    self._link(_cell(start), _DOWN, weight, stroke.ink)
                else:
                    self._line(start, end, weight, stroke.ink)

    def _slope(self, stroke: Stroke) -> None:
        heights = list(_heights(stroke))
        middle = sum(height for _, height in heights) / max(len(heights), 1)
        for column, height in heights:
            # A height on the border of two cells goes to the one nearer the rest of the outline.
            height += 0.01 * _sign(middle - height)
            row = _cell(Spot(0, height))[1]
            self.cells[column, row] = (_SLOPE[min(int((height - 2 * row + 1) * 2), 3)], "load")

    def area(self, area: Area) -> None:
        base = _cell(Spot(0, area.base))[1]
        for column, halves in bars(area).items():
            whole, half = divmod(abs(halves), 2)
            for step, glyph in enumerate("█" * whole + ("▄" if halves > 0 else "▀") * half, 1):
                self.cells[column, base + step * _sign(halves)] = (glyph, "diagram")

    def measure(self, measure: Measure) -> None:
        self._line(measure.start, measure.end, _LIGHT, "note")
        is_level = measure.start.y == measure.end.y
        for end in (measure.start, measure.end):
            self._link(_cell(end), _UP + _DOWN if is_level else _LEFT + _RIGHT, _LIGHT, "note")

    def arrow(self, arrow: Arrow) -> None:
        way = _sign(arrow.tip.x - arrow.tail.x), _sign(arrow.tip.y - arrow.tail.y)
        line = list(_thin(arrow.tail, arrow.tip))
        if arrow.light and (all(way) or dist(arrow.tail, arrow.tip) < 1.9):
            middle = Spot((arrow.tail.x + arrow.tip.x) / 2, (arrow.tail.y + arrow.tip.y) / 2)
            line = [(_cell(middle), "")] if way[0] else line
        elif arrow.light:
            start = _cell(arrow.tail.moved(Spot(*way), 0.01))
            line = [(cell, glyph) for cell, glyph in line if cell != start]
            if way[1] and abs(arrow.tail.y - 2 * start[1]) < 1e-3:
                self._link(start, _UP if way[1] > 0 else _DOWN, _LIGHT, arrow.ink)
        dashes = {"│": "┆", "─": "┄"} if arrow.ink == "resultant" else {}
        self.cells |= {cell: (dashes.get(glyph, glyph), arrow.ink) for cell, glyph in line}
        for cell, _ in line[-1:]:
            (self.cells if arrow.light else self.heads)[cell] = (
                _LIGHT_HEADS[way] if arrow.light or all(way) else _HEADS[way],
                arrow.ink,
            )


def _thin(start: Spot, end: Spot) -> Iterator[tuple[Cell, str]]:
    """A line's cells in order, each with the character nearest to its slope and height."""
    run, rise = end.x - start.x, end.y - start.y
    for column, row in _cells_between(start, end):
        if not _sign(rise) or abs(run) < 0.15 * abs(rise):
            yield (column, row), "│" if _sign(rise) else "─"
        elif abs(rise) > _STEEP * abs(run):
            yield (column, row), "╱" if run * rise > 0 else "╲"
        else:
            height = start.y + rise * (column - start.x) / run - 2 * row
            yield (column, row), _SLOPE[max(0, min(int((height + 1) * 2), 3))]


def _heights(stroke: Stroke) -> Iterator[tuple[int, float]]:
    for start, end in map(sorted, pairwise(stroke.points)):
        for column in range(ceil(start.x - 1e-6), floor(end.x + 1e-6) + 1) if end.x > start.x else ():
            yield column, start.y + (end.y - start.y) * (column - start.x) / (end.x - start.x)
