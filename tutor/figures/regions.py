"""A cross-section, alone with its dimensions or beside its stresses."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import pi, radians

from ..algebra.order import Order
from ..algebra.vectors import Point
from ..model.shape_properties import corners_of
from ..model.structure import Shape
from ..trace.body import FreeBody
from ..trace.drawing import Arrow, Caption, Drawing, Measure, Spot, Stroke, Symbol
from ..trace.formula import Name, Quantity
from ..trace.scene import Diameter, Scene
from ..trace.steps import StressDiagram, Stresses
from .dimensions import draw_dimensions
from .geometry import at_angle, bounding_box, is_inside, mean_point, side_of, square_around
from .lengths import draw_lengths
from .scale import PlaneScale, Sizes, plane_scale
from .sheet import Medium, Sheet, Size
from .thin_walls import widening

_UP_RIGHT, _UP_LEFT = Spot(0.7, 0.7), Spot(-0.7, 0.7)
_DIAMETER, _RADIUS = Name("D"), Name("r")
# The lines of circles that share a centre must not lie on one another.
_DIAMETER_WAYS = [at_angle(radians(degrees)) for degrees in (35, -35, 145, -145, 65, -65)]


def draw_section(body: FreeBody, order: Order, medium: Medium) -> Drawing:
    sheet, scene = Sheet(medium), body.scene
    is_round = all(shape.kind == "circle" for shape in scene.regions)
    scale = plane_scale(_points_of(scene), Sizes(order, None), medium, _room(medium, is_round=is_round))
    if medium.is_grid and scene.distances and all(shape.kind != "circle" for shape in scene.regions):
        scale.moved = widening([*map(scale.sizes.place, corners_of(scene.regions))], scale.factor)
    _draw_regions(sheet, scale, scene.regions)
    _draw_marks(sheet, scale, scene)
    if not scene.marks and not (is_round and scene.diameters):
        _draw_origin(sheet, scale)
        if scene.numbers_parts and len(scene.regions) > 1:
            for number, shape in enumerate(scene.regions, 1):
                _number_part(sheet, scale, shape, number, scene.regions)
    for index, diameter in enumerate(scene.diameters):
        _draw_diameter(sheet, scale, diameter, _DIAMETER_WAYS[index % len(_DIAMETER_WAYS)])
    outlines = [_outline(shape, scale) for shape in scene.regions]
    draw_lengths(sheet, scale, (*scene.lengths, *scene.distances), outlines)
    points = [spot for outline in outlines for spot in outline]
    points += [scale.spot(shape.points[0]) for shape in scene.regions]
    points += [scale.spot(mark.at) for mark in scene.marks]
    draw_dimensions(sheet, scale, replace(scene, distances=()), points)
    return sheet.finish()


def _room(medium: Medium, *, is_round: bool) -> Size:
    if medium.is_compact:
        return (10, 10) if is_round else (22, 16)
    width = max(12, min(40, medium.width - 30))
    if medium.rows:
        return width, min(20, max(2 * medium.rows - 10, 8))
    return width, 15 if is_round and not medium.is_grid else 20


def draw_stresses(step: StressDiagram, order: Order, medium: Medium) -> Drawing:
    sheet, scene = Sheet(medium), step.section.scene
    panel_count = len(step.stresses) + 1
    panel_width = 16 if medium.is_compact else min(medium.width / panel_count, 24)
    room = (panel_width - 6, 11 if medium.is_compact else 16)
    left = (medium.width - panel_width * panel_count) / 2
    scale = plane_scale(_points_of(scene), Sizes(order, None), medium, room, left=left + 3)
    _draw_regions(sheet, scale, scene.regions)
    _draw_marks(sheet, scale, scene)
    for index, stresses in enumerate(step.stresses, 1):
        _draw_distribution(sheet, scale, stresses, left + panel_width * (index + 0.5), panel_width / 4)
    level = scale.spot(scene.marks[0].at).y
    centroidal_axis = Spot(left + panel_width, level), Spot(medium.width - left - 2, level)
    sheet.add_guide(Stroke(centroidal_axis, "guide", "note"))
    return sheet.finish()


def _points_of(scene: Scene) -> list[Point]:
    return [*corners_of(scene.regions), *(mark.at for mark in scene.marks)]


def _outline(shape: Shape, scale: PlaneScale) -> tuple[Spot, ...]:
    if shape.kind != "circle":
        return tuple(map(scale.spot, shape.points))
    centre, radius = scale.sizes.place(shape.points[0]), scale.sizes.of(shape.radius)
    return tuple(scale.placed(centre.moved(at_angle(pi * n / 32), radius)) for n in range(64))


def _twice_area(spots: Sequence[Spot]) -> float:
    return abs(sum(start.x * end.y - end.x * start.y for start, end in pairwise((*spots, spots[0]))))


def _draw_regions(sheet: Sheet, scale: PlaneScale, regions: Sequence[Shape]) -> None:
    """The largest first, so that a hole shows in its part, and a part in its hole."""
    outlines = {shape: _outline(shape, scale) for shape in regions}
    for shape in sorted(regions, key=lambda shape: (-round(_twice_area(outlines[shape]), 6), shape.is_hole)):
        spots = outlines[shape]
        boxes = sheet.along_path((*spots, spots[0])) or [sheet.box_at(spots[0], (1, 1))]
        sheet.add_solid(Stroke(spots, "solid" if shape.is_hole else "shade", "structure"), boxes)
    if sheet.is_grid:
        # The shading of a thin wall would fall between the cells.
        for shape in regions:
            if shape.kind == "circle":
                sheet.add(Stroke((*outlines[shape][::4], outlines[shape][0]), "curve", "structure"))


def _draw_diameter(sheet: Sheet, scale: PlaneScale, diameter: Diameter, way: Spot) -> None:
    """A line across the circle, or from its centre, which runs on to a label outside the section."""
    centre, radius = scale.spot(diameter.centre), scale.sizes.of(diameter.radius) * scale.factor
    rim = end = centre.moved(way, radius)
    name = diameter.name or (_RADIUS if diameter.is_radius else _DIAMETER)
    caption = Caption((name, diameter.label))
    outlines = [
        part.points for part in sheet.primitives if isinstance(part, Stroke) and part.style == "shade"
    ]
    while any(is_inside(end.moved(way, 0.1), outline) for outline in outlines):
        end = end.moved(way, 0.5)
    end = end.moved(way, 1.2)
    if sheet.is_grid:
        sheet.label_near(caption, "note", end, way)
        return
    if radius < 1.2 or sheet.labels.meeting(square_around(centre, radius / 2)):
        sheet.add(Arrow(end, rim, "note", light=True), sheet.along(rim, end))
    else:
        start = centre if diameter.is_radius else centre.moved(way, -radius)
        line = Arrow(start, rim, "note", light=True) if diameter.is_radius else Measure(start, rim)
        sheet.add(line, sheet.along(start, end))
        sheet.add(Stroke((rim, end), "thin", "note"))
    sheet.label_with_leader(caption, "note", end, way)


def _draw_marks(sheet: Sheet, scale: PlaneScale, scene: Scene) -> None:
    """On paper, each has a pair of axes through it."""
    bounds = sheet.bounds
    for mark in scene.marks:
        at = scale.spot(mark.at)
        if not sheet.is_grid:
            x_axis = Spot(bounds.left - 1, at.y), Spot(bounds.right + 1, at.y)
            y_axis = Spot(at.x, bounds.bottom - 0.5), Spot(at.x, bounds.top + 1)
            for ends in (x_axis, y_axis):
                sheet.add(Stroke(ends, "axis", "note"), sheet.along(*ends))
        sheet.add(Symbol("dot", at))
        sheet.label_near(Caption(name=mark.name), "structure", at, _UP_RIGHT)


def _draw_origin(sheet: Sheet, scale: PlaneScale) -> None:
    at = sheet.medium.snap(scale.placed(Spot(0, 0)))
    if sheet.bounds.meets(sheet.box_at(at, (2, 2))):
        sheet.add(Symbol("dot", at), [sheet.box_at(at, (0.6, 0.6))])
        sheet.label_near(Caption(name="O"), "note", at, Spot(-0.9, 0.4))


def _number_part(
    sheet: Sheet, scale: PlaneScale, shape: Shape, number: int, regions: Sequence[Shape]
) -> None:
    """In its middle or to one side of that, clear of any hole; failing that, beside it."""
    spots = _outline(shape, scale)
    places = _places_inside(shape, spots)
    if not shape.is_hole:
        holes = [bounding_box(_outline(region, scale)) for region in regions if region.is_hole]
        places = [place for place in places if not any(map(square_around(place, 0).meets, holes))]
    caption = Caption(name=str(number))
    size = sheet.medium.measure(caption)
    if sheet.try_label(caption, (sheet.box_at(place, size) for place in places), "structure"):
        return
    bounds = bounding_box(spots)
    is_roomy = bounds.right - bounds.left > 1.5 and bounds.top - bounds.bottom > 1.7 and not sheet.is_grid
    if places and is_roomy and not sheet.labels.meeting(sheet.box_at(places[0], size)):
        sheet.put(caption, sheet.box_at(places[0], size), "structure")
    elif places:
        place = sheet.label_near if sheet.is_grid else sheet.label_with_leader
        place(caption, "structure", places[0], _UP_RIGHT)
    else:
        top_left_corner = max(spots, key=lambda spot: spot.y - spot.x)
        sheet.label_near(caption, "structure", top_left_corner, _UP_LEFT)


def _places_inside(shape: Shape, spots: Sequence[Spot]) -> list[Spot]:
    middle = mean_point(spots)
    if shape.kind == "polygon":
        return [middle]
    left, bottom, right, top = bounding_box(spots)
    across, up = Spot(right - left, 0), Spot(0, top - bottom)
    sideways = [middle.moved(across, -0.25), middle.moved(across, 0.25)]
    return [middle, *sideways, middle.moved(up, 0.25), middle.moved(up, -0.25)]


def _draw_distribution(
    sheet: Sheet, scale: PlaneScale, stresses: Stresses, axis: float, reach: float
) -> None:
    """One stress over the depth of the section, drawn at most `reach` to either side of the column `axis`."""
    factor = reach / (max(abs(value) for _, value in stresses.samples) or 1.0)

    def spot(height: float, value: float) -> Spot:
        return Spot(axis + value * factor, scale.placed(Spot(0, height)).y)

    top, bottom = spot(stresses.samples[0][0], 0), spot(stresses.samples[-1][0], 0)
    edge = (top, *(spot(height, value) for height, value in stresses.samples), bottom)
    sheet.add(Stroke(edge, "shade", "diagram"), sheet.along_path((*edge, top)))
    sheet.add(Stroke((top, bottom), "outline", "structure"))
    for height, stress in stresses.keys:
        shown = stress.value / stress.unit.size if stress.unit and not stress.value.symbols else stress.value
        caption, value = Caption((Quantity(shown),), is_result=True), scale.sizes.of(stress.value)
        at = spot(scale.sizes.of(height), value)
        bearings = [(side_of(value), 0), (side_of(value), 1)]
        if at.y == top.y:
            bearings.append((0, 1))
        if at.y == bottom.y:
            bearings.append((0, -1))
        sheet.try_label(caption, sheet.around(at, sheet.medium.measure(caption), bearings), "diagram")
    units = [stress.unit.name for _, stress in stresses.keys if stress.unit and not stress.value.symbols]
    sheet.label_near(
        Caption((stresses.name,), unit=units[0] if units else ""),
        "structure",
        Spot(axis, top.y + (1.4 if sheet.medium.is_compact else 2)),
        Spot(0, 1),
    )
