"""Forces drawn to scale: with their components, or tip to tail."""

from math import atan2, hypot, pi, tau

from ..algebra.order import Order
from ..trace.drawing import Arrow, Caption, Drawing, Spot, Stroke
from ..trace.formula import Formula
from ..trace.scene import Vector
from ..trace.steps import Sketch
from .geometry import (
    at_angle,
    bounding_box,
    dot,
    mean_point,
    midpoint,
    normal,
    offset,
    opposite,
    square_around,
    way_from,
)
from .scale import PlaneScale, Sizes, plane_scale
from .sheet import Medium, Sheet


def draw_vectors(sketch: Sketch, order: Order, medium: Medium) -> Drawing:
    points = [point for vector in sketch.vectors for point in (vector.tail, vector.tip)]
    height = 14 + 2 * min(len(sketch.vectors), 4)
    width = min(44 if medium.is_grid else 34, medium.width - 22)
    if medium.is_compact:
        width, height = (22, 17) if len(sketch.vectors) > 1 else (13, 9)
    scale = plane_scale(points, Sizes(order, None), medium, (width, height))
    sheet = Sheet(medium)
    ends = {vector: (scale.spot(vector.tail), scale.spot(vector.tip)) for vector in sketch.vectors}
    tips = [tip for _, tip in ends.values()]
    is_alone = sum(bool(vector.components) for vector in sketch.vectors) == 1
    components = {vector: _components(scale, vector, is_alone=is_alone) for vector in sketch.vectors}
    if sketch.has_axes:
        _draw_axes(sheet, scale.spot(sketch.vectors[0].tail), tips)
    for vector in sketch.vectors:
        _draw_components(sheet, components[vector], ends[vector][1])
    for vector, (tail, tip) in ends.items():
        if tail != tip:
            sheet.add(Arrow(tail, tip, vector.role), sheet.along(tail, tip))
    polygon_middle = None if sketch.has_axes else mean_point(tips)
    for vector, (tail, tip) in ends.items():
        _label_vector(sheet, vector, tail, tip, polygon_middle)
    for vector in sketch.vectors:
        _label_components(sheet, vector, components[vector], ends[vector])
    return sheet.finish()


def _label_vector(sheet: Sheet, vector: Vector, tail: Spot, tip: Spot, polygon_middle: Spot | None) -> None:
    """Beyond its tip or, for a side of a force polygon, on the outside of that."""
    caption = Caption((vector.name,))
    way = way_from(tail, tip) if tail != tip else Spot(1, 0)
    if polygon_middle is None:
        sheet.label_near(caption, vector.role, tip, way)
    else:
        halfway, side = midpoint(tail, tip), normal(way)
        faces_in = dot(offset(halfway, polygon_middle), side) > 0
        sheet.label_near(caption, vector.role, halfway, opposite(side) if faces_in else side)
    if vector.angle:
        _draw_angle(sheet, vector.angle, tail, tip)


def _draw_axes(sheet: Sheet, origin: Spot, reaching: list[Spot]) -> None:
    left, bottom, right, top = bounding_box([origin, *reaching])
    beyond = 0.6 if sheet.medium.is_compact else 1
    for name, start, end, way in (
        ("x", Spot(left - 3 * beyond, origin.y), Spot(right + 5 * beyond, origin.y), Spot(1, 0)),
        ("y", Spot(origin.x, bottom - 2 * beyond), Spot(origin.x, top + 4 * beyond), Spot(0, 1)),
    ):
        sheet.add(Stroke((start, end), "thin", "note"), sheet.along(start, end))
        sheet.label_near(Caption(name=name), "note", end, way)


def _components(scale: PlaneScale, vector: Vector, *, is_alone: bool) -> list[tuple[Spot, Spot]]:
    """Their tails and tips; none for a vector along an axis.

    Several y components would hide one another on the axis, so then each ends at its vector's tip.
    """
    tail, tip = scale.spot(vector.tail), scale.spot(vector.tip)
    across, up = Spot(tip.x, tail.y), Spot(tail.x, tip.y)
    if not vector.components or tail in (across, up):
        return []
    return [(tail, across), (tail, up) if is_alone else (across, tip)]


def _draw_components(sheet: Sheet, components: list[tuple[Spot, Spot]], vector_tip: Spot) -> None:
    for tail, tip in components:
        if components[0][0] == components[1][0]:
            sheet.add_guide(Stroke((tip, vector_tip), "guide", "note"))
        sheet.add(Arrow(tail, tip, "resultant"), sheet.along(tail, tip))


def _label_components(
    sheet: Sheet, vector: Vector, components: list[tuple[Spot, Spot]], ends: tuple[Spot, Spot]
) -> None:
    for name, (tail, tip) in zip(vector.components or (), components, strict=False):
        if tail == ends[0]:
            sheet.label_near(Caption((name,)), "resultant", tip, way_from(ends[1], tip))
        else:
            sheet.label_near(Caption((name,)), "resultant", midpoint(tail, tip), way_from(ends[0], tail))


def _draw_angle(sheet: Sheet, name: Formula, centre: Spot, tip: Spot) -> None:
    """Counter-clockwise from the x axis. Cells are too coarse for an arc."""
    turned = atan2(tip.y - centre.y, tip.x - centre.x) % tau
    if turned and not sheet.medium.is_grid:
        radius = min(2.2 if turned > pi else 4.0, hypot(tip.x - centre.x, tip.y - centre.y) / 2)
        ways = [at_angle(turned * n / 24) for n in range(25)]
        curve = tuple(centre.moved(way, radius) for way in ways)
        sheet.add(Stroke(curve, "thin", "note"), [square_around(spot, 0.1) for spot in curve])
        way = ways[min(12, round(24 * 0.8 / turned))]
        sheet.label_near(Caption((name,)), "note", centre.moved(way, radius), way)
