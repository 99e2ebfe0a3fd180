"""Forces drawn to scale: with their components, or tip to tail."""

from collections.abc import Sequence
from dataclasses import replace
from math import atan2, ceil, hypot, pi, tau

from ..algebra.order import Order
from ..algebra.vectors import Point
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

# Each of several forces that are resolved side by side has this room, and its labels a margin around that.
_PANEL, _COMPACT_PANEL, _PANEL_MARGIN = (9.0, 8.0), (6.5, 6.0), (8.0, 7.0)


def draw_vectors(sketch: Sketch, order: Order, medium: Medium) -> Drawing:
    sheet, sizes = Sheet(medium), Sizes(order, None)
    resolved = [vector for vector in sketch.vectors if vector.components and vector.tip.x and vector.tip.y]
    if len(resolved) > 1 and not medium.is_grid:
        _draw_side_by_side(sheet, sizes, resolved)
        return sheet.finish()
    points = [point for vector in sketch.vectors for point in (vector.tail, vector.tip)]
    height = 14 + 2 * min(len(sketch.vectors), 4)
    width = min(44 if medium.is_grid else 34, medium.width - 22)
    if medium.is_compact:
        width, height = (22, 9 + 2 * min(len(sketch.vectors), 5)) if len(sketch.vectors) > 1 else (13, 9)
    _draw_together(
        sheet, plane_scale(points, sizes, medium, (width, height)), sketch.vectors, has_axes=sketch.has_axes
    )
    return sheet.finish()


def _draw_side_by_side(sheet: Sheet, sizes: Sizes, vectors: Sequence[Vector]) -> None:
    """Each on axes of its own, since on one pair their components would hide one another."""
    medium = sheet.medium
    room = _COMPACT_PANEL if medium.is_compact else _PANEL
    width, height = room[0] + _PANEL_MARGIN[0], room[1] + _PANEL_MARGIN[1]
    low, high = medium.limits
    row_count = ceil(len(vectors) / max(1, (high - low) // width))
    in_a_row = ceil(len(vectors) / row_count)
    for index, vector in enumerate(vectors):
        row, column = divmod(index, in_a_row)
        scale = plane_scale((vector.tail, vector.tip), sizes, medium, room)
        shift = Spot((column - (in_a_row - 1) / 2) * width, -row * height)
        _draw_together(sheet, replace(scale, origin=scale.origin.moved(shift)), [vector], has_axes=True)


def _draw_together(sheet: Sheet, scale: PlaneScale, vectors: Sequence[Vector], *, has_axes: bool) -> None:
    ends = {vector: (scale.spot(vector.tail), scale.spot(vector.tip)) for vector in vectors}
    tips = [tip for _, tip in ends.values()]
    if has_axes:
        _draw_axes(sheet, scale.spot(vectors[0].tail), tips)
    for vector in vectors:
        _draw_components(sheet, scale, vector)
    for vector, (tail, tip) in ends.items():
        if tail != tip:
            sheet.add(Arrow(tail, tip, vector.role), sheet.along(tail, tip))
    polygon_middle = None if has_axes else mean_point(tips)
    for vector, (tail, tip) in ends.items():
        _label_vector(sheet, vector, tail, tip, polygon_middle)
    for vector in vectors:
        _label_components(sheet, scale, vector)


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
    left, bottom, right, top = bounding_box([origin, origin.moved(Spot(1, 0), 1.5), *reaching])
    behind, ahead = (Spot(3, 2), Spot(5, 4)) if sheet.is_grid else (Spot(1, 1), Spot(2.2, 1.8))
    for name, start, end, way in (
        ("x", Spot(left - behind.x, origin.y), Spot(right + ahead.x, origin.y), Spot(1, 0)),
        ("y", Spot(origin.x, bottom - behind.y), Spot(origin.x, top + ahead.y), Spot(0, 1)),
    ):
        sheet.add(Stroke((start, end), "thin", "note"), sheet.along(start, end))
        sheet.label_near(Caption(name=name), "note", end, way)


def _feet(scale: PlaneScale, vector: Vector) -> list[Spot]:
    """Where its components end; none for a vector along an axis."""
    feet = [scale.spot(Point(vector.tip.x, vector.tail.y)), scale.spot(Point(vector.tail.x, vector.tip.y))]
    return feet if vector.components and scale.spot(vector.tail) not in feet else []


def _draw_components(sheet: Sheet, scale: PlaneScale, vector: Vector) -> None:
    for foot in _feet(scale, vector):
        sheet.add_guide(Stroke((foot, scale.spot(vector.tip)), "guide", "note"))
        sheet.add(Arrow(scale.spot(vector.tail), foot, "resultant"))


def _label_components(sheet: Sheet, scale: PlaneScale, vector: Vector) -> None:
    tip = scale.spot(vector.tip)
    for name, foot in zip(vector.components or (), _feet(scale, vector), strict=False):
        sheet.label_near(Caption((name,)), "resultant", foot, way_from(tip, foot))


def _draw_angle(sheet: Sheet, name: Formula, centre: Spot, tip: Spot) -> None:
    """Counter-clockwise from the x axis. Cells are too coarse for an arc."""
    turned = atan2(tip.y - centre.y, tip.x - centre.x) % tau
    if turned and not sheet.medium.is_grid:
        radius = min(2.2 if turned > pi / 2 else 4.0, hypot(tip.x - centre.x, tip.y - centre.y) / 2)
        ways = [at_angle(turned * n / 24) for n in range(25)]
        curve = tuple(centre.moved(way, radius) for way in ways)
        sheet.add(Stroke(curve, "thin", "note"), [square_around(spot, 0.1) for spot in curve])
        way = ways[min(12, round(24 * 0.8 / turned))]
        sheet.label_near(Caption((name,)), "note", centre.moved(way, radius), way)
