"""A structure on its supports, or a free body."""

from dataclasses import replace

from ..algebra.order import Order
from ..trace.body import FreeBody
from ..trace.drawing import Drawing, Spot, Stroke, Symbol
from ..trace.scene import Scene
from .actions import lay_out_actions
from .annotations import draw_axes, mark_angles
from .dimensions import draw_dimensions
from .distributed_loads import draw_distributed_loads
from .force_slopes import ForceSlopes
from .forces import ForceArrows
from .geometry import square_around
from .inclines import mark_apart
from .leaders import raise_leaders, room_to_grow, wished_places
from .lengths import draw_lengths
from .members import draw_members, write_rigidities
from .point_names import name_points
from .regions import draw_section
from .room import scale_along_axis, scale_in_plane
from .scale import PlaneScale, Scale, Sizes
from .sheet import Medium, Sheet
from .slender import write_notes
from .supports import draw_pins, draw_support, mark_support
from .symbols import extent


def draw_body(body: FreeBody, order: Order, medium: Medium) -> Drawing:
    if body.scene.illustration:
        # A beam or a frame starts sooner without it.
        from .illustrations import draw_illustration

        return draw_illustration(body.scene.illustration, medium)
    if body.scene.regions:
        return draw_section(body, order, medium)
    sheet, sizes = Sheet(medium), Sizes(order, body.scene.x_drawn)
    scale: Scale
    if body.scene.is_level:
        scale = scale_along_axis(body, sizes, medium)
    else:
        scale = scale_in_plane(body, sizes, medium)
    draw_structure(sheet, scale, body)
    draw_lengths(sheet, scale, body.scene.lengths)
    needs_points = not (scale.is_level or medium.is_grid)
    draw_dimensions(sheet, scale, body.scene, _measured_points(body, scale) if needs_points else ())
    return sheet.finish()


def _measured_points(body: FreeBody, scale: Scale) -> list[Spot]:
    """Those that a dimension may run to."""
    scene = body.scene
    points = [action.at for action in body.actions if action.drawn]
    points += [*(mark.at for mark in scene.marks), *scene.cuts, *scene.hinges]
    points += [end for bar in (*scene.bars, *scene.ties) for end in bar]
    points += [end for load in scene.distributed_loads for end in (load.start, load.end)]
    return [scale.spot(point) for point in dict.fromkeys(points)]


def draw_structure(sheet: Sheet, scale: Scale, body: FreeBody) -> None:
    """What cannot move comes first, and then the labels, from those with the least choice of place."""
    scene = body.scene
    draw_members(sheet, scale, scene)
    if isinstance(scale, PlaneScale):
        _draw_deflected_shape(sheet, scale, scene)
    if not (scene.bars or scene.curves or scene.ties):
        _draw_points(sheet, scale, body)
    elif isinstance(scale, PlaneScale) and scene.bars:
        _draw_points_off_the_body(sheet, scale, scene)
    symbols = [draw_support(sheet, scale, support, scene) for support in scene.supports]
    loads = draw_distributed_loads(sheet, scale, body)
    _draw_cuts(sheet, scale, scene)
    if not scene.deflected_shape:
        draw_pins(sheet, scale, scene)
    forces = ForceArrows(sheet, scale, scene)
    leaders = lay_out_actions(sheet, scale, body.actions, forces)
    if not sheet.is_grid:
        sheet.reserved.extend(room_to_grow(sheet, leaders))
    name_points(sheet, scale, scene, leaders)
    mark_angles(sheet, scale, scene)
    unmarked = ForceSlopes(sheet, scale, scene, forces.placed, leaders).mark()
    for support, symbol in zip(scene.supports, symbols, strict=True):
        mark_support(sheet, scale, support, symbol)
    write_notes(sheet, scale, scene)
    if loads:
        wished = wished_places(sheet, leaders)
        for load in loads:
            load.label(wished)
    raise_leaders(sheet, leaders)
    for leader, incline in unmarked:
        mark_apart(sheet, leader.point(leader.far), leader.out, incline)
    write_rigidities(sheet, scale, scene)
    draw_axes(sheet, scale, scene)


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


def _draw_points_off_the_body(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    """Such as a moment centre."""
    for mark in scene.marks:
        symbol = Symbol("dot", scale.spot(mark.at))
        if mark.at not in scene.pins and not sheet.obstacles.meeting(square_around(symbol.at, 0.2)):
            sheet.add(symbol, extent(symbol, is_grid=sheet.is_grid))


def _draw_cuts(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    if scene.is_slender and scene.bars:
        # One section line through them all is drawn with the bars.
        return
    for cut in map(scale.spot, scene.cuts):
        outward = scale.outward(cut)
        symbol = Symbol("cut", cut, outward) if outward else Symbol("section", cut)
        symbol = replace(symbol, scale=sheet.medium.sizes.supports)
        sheet.add(symbol, extent(symbol, is_grid=sheet.is_grid))
