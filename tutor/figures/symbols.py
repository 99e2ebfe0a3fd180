"""The shapes of supports and marks on paper."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from math import cos, sin, tau

from ..trace.drawing import Area, Box, Disc, Drawing, Label, Primitive, Spot, Stroke, Symbol
from .scale import unit
from .sheet import PAPER_EDGE

# Each shape is drawn as (across, away from the point), with the ground at the depth given here.
_DEPTHS = {"pin": 2.3, "roller": 2.3, "fixed": 0.0, "slider": 1.1, "link": 4.6, "spring": 4.2}
_HALF_WIDTHS = {"fixed": 2.8, "slider": 2.8, "link": 1.2}
_HATCH = 0.7
_SPRING = [(0, 0.55), (0, 1.1), *((0.7 * (-1) ** n, 1.3 + 0.45 * n) for n in range(6)), (0, 3.75), (0, 4.2)]


def on_paper(drawing: Drawing) -> Iterator[Primitive]:
    """Its primitives from back to front, with members and symbols as their outlines."""
    members = [each for each in drawing.primitives if isinstance(each, Stroke) and each.style == "member"]
    for primitive in sorted(drawing.primitives, key=_layer):
        if isinstance(primitive, Symbol):
            yield from outline(primitive)
        elif not (isinstance(primitive, Stroke) and primitive.style == "member"):
            yield primitive
        elif primitive is members[0]:
            yield from _joined([each for each in members if each.points[0] != each.points[1]])


def _joined(members: list[Stroke]) -> Iterator[Stroke]:
    yield from (Stroke(shape, "member", "structure") for shape in _shapes(members, PAPER_EDGE))
    if len(members) > 1:
        yield from (Stroke(shape, "core", "structure") for shape in _shapes(members, PAPER_EDGE - 0.08, 0.08))


def _shapes(members: list[Stroke], half: float, inset: float = 0.0) -> Iterator[tuple[Spot, ...]]:
    """A strip for each member, and a round where two meet."""
    for start, end in (member.points for member in members):
        way = unit(Spot(end.x - start.x, end.y - start.y))
        start, end, side = start.moved(way, inset), end.moved(way, -inset), Spot(-way.y, way.x)
        yield tuple(spot.moved(side, n * half) for spot, n in ((start, 1), (end, 1), (end, -1), (start, -1)))
    ends = Counter(spot for member in members for spot in member.points)
    for joint in (spot for spot, count in ends.items() if count > 1):
        yield tuple(joint.moved(Spot(cos(n * tau / 16), sin(n * tau / 16)), half) for n in range(16))


def _layer(primitive: Primitive) -> int:
    match primitive:
        case Area() | Stroke(style="shade"):
            return 0
        case Stroke():
            return 1 if primitive.style == "arm" or primitive.ink == "note" else 2
        case Symbol(shape="hinge" | "rivet" | "dot"):
            return 4
    return 5 if isinstance(primitive, Label) else 3


@lru_cache(maxsize=256)
def outline(symbol: Symbol) -> tuple[Stroke | Disc, ...]:
    return tuple(_outline(symbol))


def _outline(symbol: Symbol) -> Iterator[Stroke | Disc]:
    def spot(across: float, away: float) -> Spot:
        (x, y), (run, rise) = symbol.at, symbol.towards
        return Spot(x + run * away - rise * across, y + rise * away + run * across)

    def line(*points: tuple[float, float]) -> Stroke:
        return Stroke(tuple(spot(*point) for point in points), "outline", "structure")

    match symbol.shape:
        case "pin":
            yield Stroke((spot(0, 0), spot(1.25, 2.3), spot(-1.25, 2.3)), "solid", "structure")
            yield Disc(symbol.at, 0.28)
        case "roller":
            gap = PAPER_EDGE * abs(symbol.towards.y)
            yield Disc(spot(0, (2.3 + gap) / 2), (2.3 - gap) / 2)
        case "slider":
            yield line((-1.8, 0), (1.8, 0))
            yield from (Disc(spot(across, 0.55), 0.55) for across in (-1, 1))
        case "link":
            yield Stroke((symbol.at, spot(0, 4.3)), "arm", "structure")
            yield from (Disc(symbol.at, 0.3), Disc(spot(0, 4.3), 0.3))
        case "spring":
            yield line(*_SPRING)
        case "hinge":
            yield Disc(symbol.at, 0.62)
        case "rivet":
            yield Disc(symbol.at, 0.3)
        case "dot":
            yield Disc(symbol.at, 0.22, is_filled=True)
        case "section":
            yield Stroke((spot(0, -3), spot(0, 3)), "axis", "internal")
        case "cut":
            yield Stroke((spot(-0.95, 0), spot(0.95, 0)), "outline", "internal")
    if symbol.shape in _DEPTHS:
        depth, half = _DEPTHS[symbol.shape], _HALF_WIDTHS.get(symbol.shape, 1.9)
        yield line((-half, depth), (half, depth))
        for index in range(int((2 * half - _HATCH) / 0.5) + 1):
            across = half - 0.5 * index
            yield Stroke((spot(across, depth), spot(across - _HATCH, depth + _HATCH)), "thin", "structure")


@lru_cache(maxsize=256)
def extent(symbol: Symbol, is_grid: bool) -> list[Box]:
    """The room it takes up."""
    x, y = symbol.at
    if is_grid:
        return [Box(x + c - 0.5, y + 2 * r - 1, x + c + 0.5, y + 2 * r + 1) for c, r, _ in glyphs(symbol)]
    boxes = []
    for part in outline(symbol):
        if isinstance(part, Disc):
            (x, y), radius = part.centre, part.radius
            boxes.append(Box(x - radius, y - radius, x + radius, y + radius))
        else:
            xs, ys = zip(*part.points, strict=True)
            boxes.append(Box(min(xs) - 0.05, min(ys) - 0.05, max(xs) + 0.05, max(ys) + 0.05))
    return boxes


def glyphs(symbol: Symbol) -> list[tuple[int, int, str]]:
    """The same shapes in character cells: columns right and rows up from the point."""
    across, up = (0 if abs(part) < 0.25 else 1 if part > 0 else -1 for part in symbol.towards)
    slant = "─" if not up else "│" if not across else "╱" if across == up else "╲"
    match symbol.shape:
        case "pin":
            return [(across, up, "▽" if up > 0 else "△" if up else "◁" if across > 0 else "▷")]
        case "roller" if across and up:
            return [(0, up, "○"), (across, up, "╲" if across == up else "╱")]
        case "roller":
            return [(across, up, "○"), *([(2 * across, 0, "▒")] if across else [])]
        case "fixed" if across and not up:
            return [(across, row, "▒") for row in (-1, 0, 1)]
        case "fixed":
            return [(across + column, up, "▒") for column in (-1, 0, 1)]
        case "slider":
            plate = [(0, row, "┃") for row in (-1, 1)] + [(across, row, "○") for row in (-1, 1)]
            return plate + [(2 * across, row, "▒") for row in (-1, 0, 1)]
        case "link":
            return [(across, up, slant), (2 * across, 2 * up, "○")]
        case "spring":
            return [(0, -1, "§"), (0, -2, "┴")]
        case "section":
            return [(0, row, "╎") for row in (-1, 0, 1)] if up else [(n, 0, "╌") for n in range(-2, 3)]
        case "cut":
            return [(0, 0, "┫" if across > 0 else "┣" if across else "┳" if up > 0 else "┻")]
    return [(0, 0, {"hinge": "○", "rivet": "⊙", "cross": "╳"}.get(symbol.shape, "●"))]
