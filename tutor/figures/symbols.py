"""The shapes of supports and marks on paper."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from math import tau

from ..trace.drawing import Area, Box, Disc, Drawing, Label, Primitive, Spot, Stroke, Symbol
from .geometry import at_angle, bounding_box, divided, dot, normal, square_around, way_from
from .glyphs import glyphs

# Each shape is drawn as (across, away from the point), with the ground at the depth given here.
_DEPTHS = {"pin": 2.3, "roller": 2.3, "fixed": 0.0, "slider": 1.1, "spring": 4.2}
_HALF_WIDTHS = {"fixed": 2.8, "slider": 2.8, "link": 1.2}
_HATCH = 0.7
# The layer of most strokes.
_LINES = 2
_SPRING = [(0, 0.55), (0, 1.1), *((0.7 * (-1) ** n, 1.3 + 0.45 * n) for n in range(6)), (0, 3.75), (0, 4.2)]


def on_paper(drawing: Drawing) -> Iterator[Primitive]:
    """Its primitives from back to front, with members and symbols as their outlines."""
    members = [part for part in drawing.primitives if isinstance(part, Stroke) and part.style == "member"]
    lowest = _LINES if drawing.keeps_order else 0
    for primitive in sorted(drawing.primitives, key=lambda part: max(_layer(part), lowest)):
        if isinstance(primitive, Symbol):
            yield from outline(primitive)
        elif not (isinstance(primitive, Stroke) and primitive.style == "member"):
            yield primitive
        elif primitive is members[0]:
            yield from _joined([member for member in members if member.points[0] != member.points[1]])


def _joined(members: list[Stroke]) -> Iterator[Stroke]:
    yield from (Stroke(shape, "member", "structure") for shape in _shapes(members, 0.0))
    if len(members) > 1:
        yield from (Stroke(shape, "core", "structure") for shape in _shapes(members, 0.08))


def _shapes(members: list[Stroke], inset: float) -> Iterator[tuple[Spot, ...]]:
    """A strip for each member. Those that meet at a right angle make a square corner, and others a round."""
    meeting: defaultdict[Spot, list[Stroke]] = defaultdict(list)
    for member in members:
        for end in member.points:
            meeting[end].append(member)
    for member in members:
        (start, end), half = member.points, member.edge - inset
        way = way_from(start, end)
        start = start.moved(way, inset - _overrun(way, meeting[start]))
        end, side = end.moved(way, _overrun(way, meeting[end]) - inset), normal(way)
        yield start.moved(side, half), end.moved(side, half), end.moved(side, -half), start.moved(side, -half)
    for joint, joined in meeting.items():
        if len(joined) > 1:
            radius = min(member.edge for member in joined) - inset
            yield tuple(joint.moved(at_angle(n * tau / 16), radius) for n in range(16))


def _overrun(way: Spot, joined: list[Stroke]) -> float:
    """To the far face of any member that is square to this one."""
    return max((other.edge for other in joined if abs(dot(way, way_from(*other.points))) < 1e-3), default=0.0)


def _layer(primitive: Primitive) -> int:
    match primitive:
        case Area() | Stroke(style="shade"):
            return 0
        case Stroke():
            return 1 if primitive.style == "arm" or primitive.ink == "note" else _LINES
        case Symbol(shape="hinge" | "rivet" | "dot"):
            return 4
    return 5 if isinstance(primitive, Label) else 3


@lru_cache(maxsize=256)
def outline(symbol: Symbol) -> tuple[Stroke | Disc, ...]:
    return tuple(_outline(symbol))


def _outline(symbol: Symbol) -> Iterator[Stroke | Disc]:
    scale = symbol.scale

    def spot(across: float, away: float) -> Spot:
        (x, y), (run, rise) = symbol.at, symbol.towards
        across, away = across * scale, away * scale
        return Spot(x + run * away - rise * across, y + rise * away + run * across)

    def line(*points: tuple[float, float]) -> Stroke:
        return Stroke(tuple(spot(*point) for point in points), "outline", "structure")

    match symbol.shape:
        case "pin":
            yield Stroke((spot(0, 0), spot(1.25, 2.3), spot(-1.25, 2.3)), "solid", "structure")
            yield Disc(symbol.at, 0.28)
        case "roller":
            gap = symbol.edge / scale
            yield Disc(spot(0, (2.3 + gap) / 2), scale * (2.3 - gap) / 2)
        case "slider":
            yield line((-1.8, 0), (1.8, 0))
            yield from (Disc(spot(across, 0.55), 0.55 * scale) for across in (-1, 1))
        case "link":
            anchor = spot(0, symbol.length / scale)
            yield Stroke((symbol.at, anchor), "arm", "structure")
            yield from (Disc(symbol.at, 0.3), Disc(anchor, 0.3))
        case "spring":
            yield line(*_SPRING)
        case "hinge":
            yield Disc(symbol.at, 0.62 * scale)
        case "rivet":
            yield Disc(symbol.at, 0.3)
        case "dot":
            yield Disc(symbol.at, 0.22, is_filled=True)
        case "column":
            # Two squares of a broad line fill it.
            for half in (0.12, 0.36):
                corners = ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1), (1, -1))
                yield Stroke(tuple(spot(half * x, half * y) for x, y in corners), "arm", "structure")
        case "section":
            yield Stroke((spot(0, -3), spot(0, 3)), "axis", "internal")
        case "cut":
            yield Stroke((spot(-0.95, 0), spot(0.95, 0)), "outline", "internal")
    depth = (symbol.length + 0.3) / scale if symbol.shape == "link" else _DEPTHS.get(symbol.shape)
    if depth is not None:
        half = _HALF_WIDTHS.get(symbol.shape, 1.9)
        yield line((-half, depth), (half, depth))
        for index in range(int((2 * half - _HATCH) / 0.5) + 1):
            across = half - 0.5 * index
            yield Stroke((spot(across, depth), spot(across - _HATCH, depth + _HATCH)), "thin", "structure")


@lru_cache(maxsize=256)
def extent(symbol: Symbol, *, is_grid: bool) -> list[Box]:
    """The room it takes up."""
    x, y = symbol.at
    if is_grid:
        return [
            Box(x + column - 0.5, y + 2 * row - 1, x + column + 0.5, y + 2 * row + 1)
            for column, row, _ in glyphs(symbol)
        ]
    boxes = []
    for part in outline(symbol):
        if isinstance(part, Disc):
            boxes.append(square_around(part.centre, part.radius))
        elif symbol.shape == "column":
            boxes.append(square_around(symbol.at, 0.56 * symbol.scale))
        elif part.style == "arm":
            boxes += (square_around(spot, 0.3) for spot in divided(part.points[0], part.points[1], 12))
        else:
            left, bottom, right, top = bounding_box(part.points)
            boxes.append(Box(left - 0.05, bottom - 0.05, right + 0.05, top + 0.05))
    return boxes
