"""A structure on its supports, or a free body."""

from ..algebra.order import Order
from ..trace.body import Force, FreeBody
from ..trace.drawing import Caption, Drawing, Spot, Stroke, Symbol
from ..trace.scene import Scene
from .actions import lay_out_actions
from .dimensions import draw_dimensions, room_for
from .distributed_loads import draw_distributed_loads
from .leaders import raise_leaders
from .point_names import name_points
from .regions import draw_section
from .scale import LevelScale, PlaneScale, Scale, Sizes, level_scale, plane_scale
from .sheet import Medium, Sheet, Size
from .slender import draw_guides, draw_slender, write_notes
from .supports import draw_pins, draw_support
from .symbols import extent

MARGIN = 8
_LONGEST_BODY = 72
_SHORTEST_SEGMENT = 4


def draw_body(body: FreeBody, order: Order, medium: Medium) -> Drawing:
    if body.scene.regions:
        return draw_section(body, order, medium)
    sheet, sizes = Sheet(medium), Sizes(order, body.scene.x_drawn)
    scale = _level_scale(body, sizes, medium) if body.scene.is_level else _plane_scale(body, sizes, medium)
    draw_structure(sheet, scale, body)
    draw_dimensions(sheet, scale, body.scene)
    return sheet.finish()


def _plane_scale(body: FreeBody, sizes: Sizes, medium: Medium) -> PlaneScale:
    scene = body.scene
    points = [end for bar in scene.bars for end in bar]
    points += [action.at for action in body.actions]
    points += [mark.at for mark in scene.marks]
    width, height = _room_in_plane(body, medium)
    if medium.rows:
        rows_for_labels = 8 if scene.bars or scene.curves else 11
        height = min(height, max(2 * (medium.rows - rows_for_labels), 6))
    return plane_scale(points, sizes, medium, (width, height), bars=scene.bars, curves=scene.curves)


def _room_in_plane(body: FreeBody, medium: Medium) -> Size:
    scene = body.scene
    if scene.deflected_shape and not body.actions:
        return max(12, min(52, medium.width - 26)), 22
    if scene.is_slender or scene.curves:
        return _room_for_slender(body, medium)
    dimension_count = min(len(scene.dimensions), 8)
    return max(8, min(30 + 3 * dimension_count, medium.width - 36)), 12 + 1.5 * dimension_count


def _room_for_slender(body: FreeBody, medium: Medium) -> Size:
    scene = body.scene
    is_cut_off = any(action.role in ("member", "internal") for action in body.actions)
    if scene.bars:
        wanted = 14 + 5 * len(scene.bars)
    elif is_cut_off:
        wanted = 14 + 10 * len(scene.dimensions)
    else:
        wanted = 56
    margins = 36 if is_cut_off or scene.curves else 22
    width = max(12, min(wanted, medium.width - margins, 76))
    if medium.is_grid and scene.bars:
        return width, 24
    return width, 14 if is_cut_off else 19


def _level_scale(body: FreeBody, sizes: Sizes, medium: Medium) -> LevelScale:
    scene = body.scene
    wanted = {
        sizes.of(distance.start.x): room_for(medium.measure(Caption((distance.label,)))[0])
        for distance in scene.dimensions
    }
    for_labels = sum(wanted.values())
    is_cut_off = any(action.role == "internal" for action in body.actions)
    margins = 2 * MARGIN + (3 if is_cut_off else 0)
    length = min(medium.width - margins, _LONGEST_BODY if medium.is_grid else max(58, 1.2 * for_labels))
    if _has_axial_force_at_an_end(body):
        # It needs room beyond the end for its label.
        length = min(length, max(medium.width - 42, min(length, for_labels + 8), 24))
    if is_cut_off:
        for_loads = 12 if scene.distributed_loads else 0
        length = min(length, max(14 + 12 * len(scene.dimensions) + for_loads, for_labels + 8))
    left = (medium.width - length) // 2
    if is_cut_off and scene.cuts:
        left -= 2
    return level_scale(body, sizes, medium, (left, left + length), _SHORTEST_SEGMENT, wanted)


def _has_axial_force_at_an_end(body: FreeBody) -> bool:
    forces = (action for action in body.actions if isinstance(action, Force) and action.role != "internal")
    return any(not force.direction.y and force.at in body.scene.bars[0] for force in forces)


def draw_structure(sheet: Sheet, scale: Scale, body: FreeBody) -> None:
    scene = body.scene
    draw_members(sheet, scale, scene)
    if isinstance(scale, PlaneScale):
        _draw_deflected_shape(sheet, scale, scene)
    has_no_members = not (scene.bars or scene.curves)
    if has_no_members:
        _draw_points(sheet, scale, body)
    for support in scene.supports:
        draw_support(sheet, scale, support, scene)
    loads = draw_distributed_loads(sheet, scale, body)
    _draw_cuts(sheet, scale, scene)
    if not scene.deflected_shape:
        draw_pins(sheet, scale, scene)
    leaders = lay_out_actions(
        sheet, scale, body.actions, stand_alone=has_no_members, on_bars=scene.is_slender
    )
    name_points(sheet, scale, scene)
    write_notes(sheet, scale, scene)
    for load in loads:
        load.label()
    raise_leaders(sheet, leaders)


def draw_members(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    if scene.deflected_shape:
        draw_guides(sheet, scale, scene)
        for bar in scene.bars:
            ends = tuple(map(scale.spot, bar))
            sheet.add(Stroke(ends, "slack", "structure"), sheet.along_path(ends))
    elif isinstance(scale, PlaneScale) and (scene.is_slender or scene.curves):
        draw_slender(sheet, scale, scene)
    else:
        for bar in scene.bars:
            start, end = map(scale.spot, bar)
            boxes = sheet.along(start, end, 0.5 if sheet.is_grid else sheet.medium.edge)
            if sheet.is_grid:
                boxes += [sheet.box_at(start, (1, 2)), sheet.box_at(end, (1, 2))]
            sheet.add_solid(Stroke((start, end), "member", "structure"), boxes)


def _draw_deflected_shape(sheet: Sheet, scale: PlaneScale, scene: Scene) -> None:
    """A line of one point is a hinge."""
    for line in scene.deflected_shape:
        spots = tuple(scale.placed(Spot(x, y)) for x, y in line)
        if len(spots) > 1:
            sheet.add(Stroke(spots, "curve", "diagram"), sheet.along_path(spots))
        else:
            pin = Symbol("rivet" if scene.is_slender else "hinge", sheet.medium.snap(spots[0]))
            sheet.add(pin, extent(pin, is_grid=sheet.is_grid))


def _draw_points(sheet: Sheet, scale: Scale, body: FreeBody) -> None:
    points = [action.at for action in body.actions] + [mark.at for mark in body.scene.marks]
    for point in dict.fromkeys(points):
        symbol = Symbol("dot", scale.spot(point))
        sheet.add(symbol, extent(symbol, is_grid=sheet.is_grid))


def _draw_cuts(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    if scene.is_slender and scene.bars:
        # One section line through them all is drawn with the bars.
        return
    for cut in map(scale.spot, scene.cuts):
        outward = scale.outward(cut)
        symbol = Symbol("cut", cut, outward) if outward else Symbol("section", cut)
        sheet.add(symbol, extent(symbol, is_grid=sheet.is_grid))
