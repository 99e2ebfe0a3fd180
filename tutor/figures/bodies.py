"""A structure on its supports, or a free body."""

from ..algebra.exact import Exact
from ..algebra.order import Order
from ..problem.model import Support
from ..trace.body import Body, Force
from ..trace.drawing import Caption, Drawing, Spot, Stroke, Symbol
from ..trace.formula import Formula, angle
from .actions import Actions
from .dimensions import draw_dimensions, room_for
from .inclines import incline_of
from .poles import raise_poles
from .scale import LevelScale, PlaneScale, Scale, Sizes
from .sheet import ABOVE, BELOW, CORNERS, Medium, Sheet
from .spreads import draw_spreads
from .symbols import extent

MARGIN = 8
_LONGEST_BODY = 72
_LEAST_STRETCH = 4


def draw_body(body: Body, order: Order, medium: Medium) -> Drawing:
    sheet, sizes = Sheet(medium), Sizes(order, body.x_drawn)
    scale: Scale = _level_scale(body, sizes, medium) if body.is_level else _plane_scale(body, sizes, medium)
    draw_structure(sheet, scale, body)
    draw_dimensions(sheet, scale, body)
    return sheet.finish()


def _plane_scale(body: Body, sizes: Sizes, medium: Medium) -> PlaneScale:
    points = [
        *(end for bar in body.bars for end in bar),
        *(each.at for each in body.actions),
        *(m.at for m in body.marks),
    ]
    busy = min(len(body.chain), 8)
    room = (max(8, min(30 + 3 * busy, medium.width - 36)), 12 + 1.5 * busy)
    if medium.rows:
        room = room[0], min(room[1], max(2 * (medium.rows - (8 if body.bars else 11)), 6))
    return PlaneScale(points, body.bars, sizes, medium, room)


def _level_scale(body: Body, sizes: Sizes, medium: Medium) -> LevelScale:
    wanted = {
        sizes.of(each.start.x): room_for(medium.measure(Caption((each.label,)))[0]) for each in body.chain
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
    if any(each.at in body.bars[0] for each in pushes):
        # A force along the axis needs room beyond the end for its label.
        room = min(room, max(medium.width - 42, min(room, sum(wanted.values()) + 8), 24))
    if is_cut_off:
        room = min(room, max(14 + 12 * len(body.chain) + 12 * bool(body.spreads), sum(wanted.values()) + 8))
    left = (medium.width - room) // 2 - 2 * (is_cut_off and bool(body.cuts))
    return LevelScale(body, sizes, medium, (left, left + room), _LEAST_STRETCH, wanted)


def draw_members(sheet: Sheet, scale: Scale, body: Body) -> None:
    for bar in body.bars:
        ends = scale.spot(bar[0]), scale.spot(bar[1])
        boxes = sheet.along(*ends, 0.5 if sheet.medium.is_grid else sheet.medium.edge)
        if sheet.medium.is_grid:
            boxes += [sheet.box_at(end, (1, 2)) for end in ends]
        sheet.add_solid(Stroke(ends, "member", "structure"), boxes)


def draw_pins(sheet: Sheet, scale: Scale, body: Body) -> None:
    for point in (*body.hinges, *body.rivets):
        _stamp(sheet, Symbol("rivet" if point in body.rivets else "hinge", scale.spot(point)))


def name_points(sheet: Sheet, scale: Scale, body: Body) -> None:
    inclines = {support.name: _incline(support, scale.sizes.order) for support in body.supports}
    for mark in body.marks:
        _name(sheet, scale, Caption(name=mark.name, incline=inclines.get(mark.name, ())), scale.spot(mark.at))


def draw_structure(sheet: Sheet, scale: Scale, body: Body) -> None:
    draw_members(sheet, scale, body)
    for point in (
        ()
        if body.bars
        else dict.fromkeys((*(action.at for action in body.actions), *(m.at for m in body.marks)))
    ):
        sheet.add(symbol := Symbol("dot", scale.spot(point)), extent(symbol, sheet.medium.is_grid))
    for support in body.supports:
        _draw_support(sheet, scale, support)
    fields = draw_spreads(sheet, scale, body)
    for cut in map(scale.spot, body.cuts):
        outward = scale.outward(cut)
        symbol = Symbol("cut", cut, outward) if outward else Symbol("section", cut)
        sheet.add(symbol, extent(symbol, sheet.medium.is_grid))
    draw_pins(sheet, scale, body)
    poles = Actions(sheet, scale, not body.bars).poles(body.actions)
    name_points(sheet, scale, body)
    for field in fields:
        field.label()
    raise_poles(sheet, poles)


def _stamp(sheet: Sheet, symbol: Symbol) -> None:
    sheet.add_solid(symbol, extent(symbol, sheet.medium.is_grid))


def _draw_support(sheet: Sheet, scale: Scale, support: Support) -> None:
    at = scale.spot(support.at)
    outward = scale.outward(at)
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


def _incline(support: Support, order: Order) -> tuple[Formula, ...]:
    """The slope of a link, or of the surface that a roller runs on."""
    line = support.line
    if line is None or not line.is_inclined:
        return ()
    if support.kind != "roller" or line.degrees is None:
        return incline_of(line, order)
    return (angle(Exact.of(90) - line.tilt if line.tilt else line.degrees - 90),)


def _name(sheet: Sheet, scale: Scale, caption: Caption, at: Spot) -> None:
    size, edge = sheet.medium.measure(caption), sheet.medium.edge
    outward = scale.outward(at)
    boxes = list(sheet.around(at, size, [(outward.x, 0)])) if outward and not outward.y else []
    for reach in (0, 0.7, 1.4, 2.1):
        for across, up in (*BELOW[:1], *ABOVE[:1], *CORNERS, *(() if scale.is_level else ((-1, 0), (1, 0)))):
            anchor = Spot(at.x + across * reach, at.y + up * edge)
            boxes += sheet.around(anchor, size, [(across, up)])
    sheet.label(caption, boxes, "structure", Spot(at.x + 1, at.y - edge), -1)
