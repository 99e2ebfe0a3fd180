"""Supports, hinges and pins, and which way each support faces."""

from dataclasses import replace

from ..algebra.vectors import Direction
from ..model.structure import Support
from ..trace.drawing import Spot, Stroke, Symbol
from ..trace.scene import Scene
from .boxes import Boxes
from .geometry import cross, dot, normal, opposite, way_from
from .inclines import Shaft, incline_of, mark_apart, mark_incline
from .scale import PlaneScale, Scale
from .sheet import Sheet
from .symbols import extent

_DOWN, _LEFT, _RIGHT, _UP = Spot(0, -1), Spot(-1, 0), Spot(1, 0), Spot(0, 1)
_SLANTING_LINK = 7.5


def draw_pins(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    tie_ends = [end for tie in scene.ties for end in tie]
    for point in dict.fromkeys((*scene.hinges, *scene.pins, *tie_ends)):
        is_hinge = point in scene.hinges and point not in scene.pins
        draw_symbol(sheet, Symbol("hinge" if is_hinge else "rivet", scale.spot(point)))


def draw_support(sheet: Sheet, scale: Scale, support: Support, scene: Scene) -> Symbol:
    at = scale.spot(support.at)
    if isinstance(scale, PlaneScale) and scene.is_slender and support.kind in ("pin", "roller"):
        return draw_symbol(sheet, Symbol(support.kind, at, _clear_of_bars(scale, support, scene), edge=0.3))
    outward = scale.outward(at)
    towards = _towards_ground(scale, support, outward)
    if scene.has_anchored_links and support.kind == "link" and support.line:
        towards = scale.sizes.heading(support.line)
    if support.kind == "pin" and outward and abs(outward.x) > 0.5 and _is_on_wall(support, scene):
        towards = _RIGHT if outward.x > 0 else _LEFT
    if not towards.y and not outward and scale.is_level:
        # Inside the span there is no end to bear on, so it bears on a stub.
        foot = at.raised(-4 * sheet.medium.sizes.supports)
        sheet.add_solid(Stroke((at, foot), "arm", "structure"), sheet.along(at, foot, 0.4))
        at = foot
    along_member = Spot(1, 0) if scale.is_level else outward
    share_across = abs(cross(along_member, towards)) if along_member else 1.0
    symbol = Symbol(support.kind, at, towards, edge=sheet.face_at(at) * share_across)
    if support.kind == "link":
        symbol = replace(symbol, length=_length_of_link(sheet, towards, scene))
    return draw_symbol(sheet, symbol)


def _length_of_link(sheet: Sheet, towards: Spot, scene: Scene) -> float:
    """Long enough to show its slope, and to stand out from the arrows of a distributed load."""
    sizes = sheet.medium.sizes
    length = _SLANTING_LINK if towards.x and towards.y else sizes.arrow
    if scene.distributed_loads and towards.y > 0:
        return min(3.8 * sizes.loads / towards.y + length - 1.5, 2 * _SLANTING_LINK)
    return length


def draw_symbol(sheet: Sheet, symbol: Symbol) -> Symbol:
    """At the size that suits the medium."""
    symbol = replace(symbol, scale=sheet.medium.sizes.supports)
    sheet.add_solid(symbol, extent(symbol, is_grid=sheet.is_grid))
    return symbol


def sloping_line(support: Support) -> Direction | None:
    """The line of a link, or the surface that a roller runs on."""
    line = support.line
    if line is None or not line.is_inclined:
        return None
    if support.kind != "roller":
        return line
    return replace(line.turned(), is_turned=False)


def mark_support(sheet: Sheet, scale: Scale, support: Support, symbol: Symbol) -> None:
    """The slope of a link is marked on it, and that of a roller's surface on a line that carries it on."""
    line = sloping_line(support)
    incline = line and incline_of(line, scale.sizes, as_given=True)
    if not incline or sheet.is_grid:
        return
    if support.kind == "link":
        shafts = [Shaft(symbol.at, symbol.towards, 0.5, symbol.length + extra) for extra in (0.3, 1, -1)]
        if not mark_incline(sheet, shafts, incline, Boxes(sheet.reserved)):
            mark_apart(sheet, symbol.at.moved(symbol.towards, symbol.length), symbol.towards, incline)
        return
    ground, downhill = symbol.at.moved(symbol.towards, 2.3 * symbol.scale), normal(symbol.towards)
    if downhill.y > 0:
        downhill = opposite(downhill)
    shafts = [Shaft(ground, downhill, 1.5, far, is_lowest=False) for far in (6.5, 7.5, 8.5, 10, 11.5)]
    surface = sheet.along(ground, ground.moved(downhill, shafts[-1].far))
    if marked := mark_incline(sheet, shafts, incline, Boxes([*sheet.reserved, *surface])):
        ends = ground, marked.point(marked.far - 1.3)
        sheet.add(Stroke(ends, "thin", "note"), sheet.along(*ends))
    else:
        mark_apart(sheet, ground, downhill, incline)


def _towards_ground(scale: Scale, support: Support, outward: Spot | None) -> Spot:
    line = support.line
    if support.kind == "slider" or (line and not line.y):
        return _RIGHT if outward and outward.x > 0 else _LEFT
    if support.kind == "fixed":
        return outward or _DOWN
    if line and support.kind == "link":
        return scale.sizes.heading(line)
    if line and line.x:
        heading = scale.sizes.heading(line)
        return opposite(heading) if heading.y > 0 else heading
    is_atop_hanging_member = outward is not None and outward.y > 0.9
    return _UP if is_atop_hanging_member else _DOWN


def _is_on_wall(support: Support, scene: Scene) -> bool:
    """It is if another stands straight above or below it."""
    return any(other.at.x == support.at.x and other.at != support.at for other in scene.supports)


def _clear_of_bars(scale: PlaneScale, support: Support, scene: Scene) -> Spot:
    """Below its joint if there is room, as on the ground; otherwise as on a wall or a ceiling."""
    at = scale.spot(support.at)
    ways = [_DOWN, _LEFT, _RIGHT, _UP]
    if support.line:
        line = scale.sizes.heading(support.line)
        ways = sorted((line, opposite(line)), key=lambda way: way.y)
    if scene.curves or _is_on_wall(support, scene):
        away = scale.away(at)
        ways.sort(key=lambda way: (not way.x, -way.x * away.x))
    ends = [scale.spot(end) for bar in scene.bars if support.at in bar for end in bar]
    bar_directions = [way_from(at, end) for end in ends if end != at]
    for way in ways:
        if all(dot(way, direction) < 0.5 for direction in bar_directions):
            return way
    return ways[0]
