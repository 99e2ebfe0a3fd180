"""Supports, hinges and pins, and which way each support faces."""

from ..model.structure import Support
from ..trace.drawing import Spot, Stroke, Symbol
from ..trace.scene import Scene
from .geometry import dot, opposite, way_from
from .scale import PlaneScale, Scale
from .sheet import Sheet
from .symbols import extent

_DOWN, _LEFT, _RIGHT, _UP = Spot(0, -1), Spot(-1, 0), Spot(1, 0), Spot(0, 1)


def draw_pins(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    for point in (*scene.hinges, *scene.pins):
        _draw_symbol(sheet, Symbol("rivet" if point in scene.pins else "hinge", scale.spot(point)))


def draw_support(sheet: Sheet, scale: Scale, support: Support, scene: Scene) -> None:
    at = scale.spot(support.at)
    if isinstance(scale, PlaneScale) and scene.is_slender and support.kind in ("pin", "roller"):
        _draw_symbol(sheet, Symbol(support.kind, at, _clear_of_bars(scale, support, scene)))
        return
    outward = scale.outward(at)
    towards = _towards_ground(scale, support, outward)
    if not towards.y and not outward and scale.is_level:
        # Inside the span there is no end to bear on, so it bears on a stub.
        foot = at.raised(-4)
        sheet.add_solid(Stroke((at, foot), "arm", "structure"), sheet.along(at, foot, 0.4))
        at = foot
    _draw_symbol(sheet, Symbol(support.kind, at, towards))


def _draw_symbol(sheet: Sheet, symbol: Symbol) -> None:
    sheet.add_solid(symbol, extent(symbol, is_grid=sheet.is_grid))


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


def _clear_of_bars(scale: PlaneScale, support: Support, scene: Scene) -> Spot:
    """Below its joint if there is room, as on the ground; otherwise as on a wall or a ceiling."""
    at = scale.spot(support.at)
    ways = [_DOWN, _LEFT, _RIGHT, _UP]
    if support.line:
        line = scale.sizes.heading(support.line)
        ways = sorted((line, opposite(line)), key=lambda way: way.y)
    is_on_wall = any(other.at.x == support.at.x for other in scene.supports if other is not support)
    if scene.curves or is_on_wall:
        away = scale.away(at)
        ways.sort(key=lambda way: (not way.x, -way.x * away.x))
    ends = [scale.spot(end) for bar in scene.bars if support.at in bar for end in bar]
    bar_directions = [way_from(at, end) for end in ends if end != at]
    for way in ways:
        if all(dot(way, direction) < 0.5 for direction in bar_directions):
            return way
    return ways[0]
