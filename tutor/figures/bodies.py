"""A structure on its supports, or a free body."""

from collections.abc import Iterator
from itertools import pairwise

from ..algebra.exact import Exact
from ..algebra.order import Order
from ..model.structure import Support
from ..trace.body import Force, FreeBody
from ..trace.drawing import Box, Caption, Drawing, Spot, Stroke, Symbol
from ..trace.formula import Formula, angle
from .actions import Actions
from .dimensions import draw_dimensions, room_for
from .distributed_loads import draw_spreads
from .inclines import incline_of
from .leaders import raise_leaders
from .regions import draw_section
from .scale import LevelScale, PlaneScale, Scale, Sizes, unit
from .sheet import ABOVE, BELOW, CORNERS, Medium, Sheet, Size
from .slender import draw_slender, write_notes
from .symbols import extent

MARGIN = 8
_LONGEST_BODY = 72
_LEAST_STRETCH = 4


def draw_body(body: FreeBody, order: Order, medium: Medium) -> Drawing:
    if body.scene.regions:
        return draw_section(body, order, medium)
    sheet, sizes = Sheet(medium), Sizes(order, body.scene.x_drawn)
    scale: Scale = (
        _level_scale(body, sizes, medium) if body.scene.is_level else _plane_scale(body, sizes, medium)
    )
    draw_structure(sheet, scale, body)
    draw_dimensions(sheet, scale, body)
    return sheet.finish()


def _plane_scale(body: FreeBody, sizes: Sizes, medium: Medium) -> PlaneScale:
    points = [
        *(end for bar in body.scene.bars for end in bar),
        *(each.at for each in body.actions),
        *(m.at for m in body.scene.marks),
    ]
    busy = min(len(body.scene.dimensions), 8)
    room = (max(8, min(30 + 3 * busy, medium.width - 36)), 12 + 1.5 * busy)
    if body.scene.deflected_shape and not body.actions:
        room = max(12, min(52, medium.width - 26)), 22
    elif body.scene.is_slender or body.scene.curves:
        is_part = any(each.role in ("member", "internal") for each in body.actions)
        widest = (
            14 + 5 * len(body.scene.bars)
            if body.scene.bars
            else 14 + 10 * len(body.scene.dimensions)
            if is_part
            else 56
        )
        width = max(12, min(widest, medium.width - (36 if is_part or body.scene.curves else 22), 76))
        room = width, 24 if medium.is_grid and body.scene.bars else 14 if is_part else 19
    if medium.rows:
        room = (
            room[0],
            min(room[1], max(2 * (medium.rows - (8 if body.scene.bars or body.scene.curves else 11)), 6)),
        )
    return PlaneScale(points, body.scene.bars, sizes, medium, room, body.scene.curves)


def _level_scale(body: FreeBody, sizes: Sizes, medium: Medium) -> LevelScale:
    wanted = {
        sizes.of(each.start.x): room_for(medium.measure(Caption((each.label,)))[0])
        for each in body.scene.dimensions
    }
    is_cut_off = any(action.role == "internal" for action in body.actions)
    room = min(
        medium.width - 2 * MARGIN - 3 * is_cut_off,
        _LONGEST_BODY if medium.is_grid else max(58, 1.2 * sum(wanted.values())),
    )
    pushes = [
        each
        for each in body.actions
        if isinstance(each, Force) and each.role != "internal" and not each.direction.y
    ]
    if any(each.at in body.scene.bars[0] for each in pushes):
        # A force along the axis needs room beyond the end for its label.
        room = min(room, max(medium.width - 42, min(room, sum(wanted.values()) + 8), 24))
    if is_cut_off:
        room = min(
            room,
            max(
                14 + 12 * len(body.scene.dimensions) + 12 * bool(body.scene.distributed_loads),
                sum(wanted.values()) + 8,
            ),
        )
    left = (medium.width - room) // 2 - 2 * (is_cut_off and bool(body.scene.cuts))
    return LevelScale(body, sizes, medium, (left, left + room), _LEAST_STRETCH, wanted)


def draw_members(sheet: Sheet, scale: Scale, body: FreeBody) -> None:
    if body.scene.deflected_shape:
        for ends in (tuple(map(scale.spot, bar)) for bar in body.scene.bars):
            sheet.add(
                Stroke(ends, "slack", "structure"),
                sheet.along(ends[0], ends[1]) if ends[0] != ends[1] else [],
            )
        return
    if isinstance(scale, PlaneScale) and (body.scene.is_slender or body.scene.curves):
        draw_slender(sheet, scale, body)
        return
    for bar in body.scene.bars:
        ends = scale.spot(bar[0]), scale.spot(bar[1])
        boxes = sheet.along(*ends, 0.5 if sheet.medium.is_grid else sheet.medium.edge)
        if sheet.medium.is_grid:
            boxes += [sheet.box_at(end, (1, 2)) for end in ends]
        sheet.add_solid(Stroke(ends, "member", "structure"), boxes)


def draw_pins(sheet: Sheet, scale: Scale, body: FreeBody) -> None:
    for point in (*body.scene.hinges, *body.scene.pins):
        _stamp(sheet, Symbol("rivet" if point in body.scene.pins else "hinge", scale.spot(point)))


def name_points(sheet: Sheet, scale: Scale, body: FreeBody) -> None:
    inclines = {support.name: _incline(support, scale.sizes.order) for support in body.scene.supports}
    columns = {round(scale.spot(mark.at).x, 3) for mark in body.scene.marks}
    # Names that could not be told apart are left out, but for those of the supports.
    is_crowded = len(columns) > sheet.medium.width / 2
    for mark in body.scene.marks:
        caption, at = Caption(name=mark.name, incline=inclines.get(mark.name, ())), scale.spot(mark.at)
        if is_crowded and mark.name not in inclines:
            continue
        if isinstance(scale, PlaneScale) and (body.scene.is_slender or body.scene.curves):
            sheet.label_near(caption, "structure", at, scale.away(at))
        else:
            _name(sheet, scale, caption, at)


def draw_structure(sheet: Sheet, scale: Scale, body: FreeBody) -> None:
    draw_members(sheet, scale, body)
    if isinstance(scale, PlaneScale):
        _draw_bent(sheet, scale, body)
    stands_alone = not (body.scene.bars or body.scene.curves)
    for point in dict.fromkeys(each.at for each in (*body.actions, *body.scene.marks) if stands_alone):
        sheet.add(symbol := Symbol("dot", scale.spot(point)), extent(symbol, sheet.medium.is_grid))
    for support in body.scene.supports:
        _draw_support(sheet, scale, support, body)
    fields = draw_spreads(sheet, scale, body)
    for cut in map(scale.spot, () if body.scene.is_slender and body.scene.bars else body.scene.cuts):
        outward = scale.outward(cut)
        symbol = Symbol("cut", cut, outward) if outward else Symbol("section", cut)
        sheet.add(symbol, extent(symbol, sheet.medium.is_grid))
    draw_pins(sheet, scale, body.with_scene(hinges=(), pins=()) if body.scene.deflected_shape else body)
    leaders = Actions(sheet, scale, stands_alone, body.scene.is_slender).leaders(body.actions)
    name_points(sheet, scale, body)
    write_notes(sheet, scale, body)
    for field in fields:
        field.label()
    raise_leaders(sheet, leaders)


def _draw_bent(sheet: Sheet, scale: PlaneScale, body: FreeBody) -> None:
    for line in body.scene.deflected_shape:
        spots = tuple(scale.placed(Spot(*each)) for each in line)
        boxes = [box for pair in pairwise(spots) if pair[0] != pair[1] for box in sheet.along(*pair)]
        sheet.add(Stroke(spots, "curve", "diagram"), boxes)


def _stamp(sheet: Sheet, symbol: Symbol) -> None:
    sheet.add_solid(symbol, extent(symbol, sheet.medium.is_grid))


def _draw_support(sheet: Sheet, scale: Scale, support: Support, body: FreeBody) -> None:
    at = scale.spot(support.at)
    outward = scale.outward(at)
    if isinstance(scale, PlaneScale) and body.scene.is_slender and support.kind in ("pin", "roller"):
        _stamp(sheet, Symbol(support.kind, at, _clear_of_bars(scale, support, body)))
        return
    # A pin or roller at the top of a hanging member is drawn above it.
    towards = Spot(0, 1 if outward and outward.y > 0.9 else -1)
    if support.kind == "slider" or (support.line and not support.line.y):
        towards = Spot(1 if outward and outward.x > 0 else -1, 0)
    elif support.kind == "fixed":
        towards = outward or towards
    elif support.line and (support.line.x or support.kind == "link"):
        towards = scale.sizes.heading(support.line)
        if support.kind != "link" and towards.y > 0:
            towards = Spot(-towards.x, -towards.y)
    if not towards.y and not outward and scale.is_level:
        # Inside the span there is no end to bear on, so it bears on a stub.
        foot = Spot(at.x, at.y - 4)
        sheet.add_solid(Stroke((at, foot), "arm", "structure"), sheet.along(at, foot, 0.4))
        at = foot
    _stamp(sheet, Symbol(support.kind, at, towards))


def _clear_of_bars(scale: PlaneScale, support: Support, body: FreeBody) -> Spot:
    """Below its joint if there is room, as on the ground; otherwise as on a wall or a ceiling."""
    at = scale.spot(support.at)
    away = scale.away(at)
    ways = [Spot(0, -1), Spot(-1, 0), Spot(1, 0), Spot(0, 1)]
    if support.line:
        line = scale.sizes.heading(support.line)
        ways = sorted((line, Spot(-line.x, -line.y)), key=lambda way: way.y)
    is_on_wall = any(other.at.x == support.at.x for other in body.scene.supports if other is not support)
    if body.scene.curves or is_on_wall:
        ways.sort(key=lambda way: (not way.x, -way.x * away.x))
    others = [scale.spot(bar[bar[0] == support.at]) for bar in body.scene.bars if support.at in bar]
    taken = [unit(Spot(each.x - at.x, each.y - at.y)) for each in others if each != at]
    return next((w for w in ways if all(w.x * each.x + w.y * each.y < 0.5 for each in taken)), ways[0])


def _incline(support: Support, order: Order) -> tuple[Formula, ...]:
    """The slope of a link, or of the surface that a roller runs on."""
    line = support.line
    if line is None or not line.is_inclined:
        return ()
    if support.kind != "roller" or line.degrees is None:
        return incline_of(line, order)
    return (angle(Exact.of(90) - line.tilt if line.tilt else line.degrees - 90),)


def _name(sheet: Sheet, scale: Scale, caption: Caption, at: Spot) -> None:
    boxes = _places_for_a_name(sheet, scale, sheet.medium.measure(caption), at)
    sheet.label(caption, boxes, "structure", Spot(at.x + 1, at.y - sheet.medium.edge), -1)


def _places_for_a_name(sheet: Sheet, scale: Scale, size: Size, at: Spot) -> Iterator[Box]:
    outward, edge = scale.outward(at), sheet.medium.edge
    if outward and not outward.y:
        yield from sheet.around(at, size, [(outward.x, 0)])
    for reach in (0, 0.7, 1.4, 2.1):
        for across, up in (*BELOW[:1], *ABOVE[:1], *CORNERS, *(() if scale.is_level else ((-1, 0), (1, 0)))):
            anchor = Spot(at.x + across * reach, at.y + up * edge)
            yield from sheet.around(anchor, size, [(across, up)])
