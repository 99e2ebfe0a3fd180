"""Forces drawn to scale: with their components, or tip to tail."""

from math import atan2, cos, hypot, sin, tau

from ..algebra.order import Order
from ..algebra.vectors import Point
from ..trace.drawing import Arrow, Caption, Drawing, Spot, Stroke
from ..trace.formula import Formula
from ..trace.scene import Vector
from ..trace.steps import Sketch
from .scale import PlaneScale, Sizes, unit
from .sheet import Medium, Sheet


def draw_vectors(sketch: Sketch, order: Order, medium: Medium) -> Drawing:
    points = [point for vector in sketch.vectors for point in (vector.tail, vector.tip)]
    height = 14 + 2 * min(len(sketch.vectors), 4)
    scale = PlaneScale(
        points, (), Sizes(order, None), medium, (min(44 if medium.is_grid else 34, medium.width - 22), height)
    )
    sheet = Sheet(medium)
    origin = scale.spot(sketch.vectors[0].tail)
    ends = {vector: (scale.spot(vector.tail), scale.spot(vector.tip)) for vector in sketch.vectors}
    if sketch.has_axes:
        draw_axes(sheet, origin, [tip for _, tip in ends.values()])
    for vector in sketch.vectors:
        _draw_components(sheet, scale, vector)
    for vector, (tail, tip) in ends.items():
        if tail != tip:
            sheet.add(Arrow(tail, tip, vector.role), sheet.along(tail, tip))
    middle = Spot(*(sum(tip[axis] for _, tip in ends.values()) / len(ends) for axis in (0, 1)))
    for vector, (tail, tip) in ends.items():
        way = unit(Spot(tip.x - tail.x, tip.y - tail.y)) if tail != tip else Spot(1, 0)
        if sketch.has_axes:
            sheet.label_near(Caption((vector.name,)), vector.role, tip, way)
        else:
            halfway, side = Spot((tail.x + tip.x) / 2, (tail.y + tip.y) / 2), Spot(-way.y, way.x)
            faces_in = (middle.x - halfway.x) * side.x + (middle.y - halfway.y) * side.y > 0
            sheet.label_near(
                Caption((vector.name,)), vector.role, halfway, Spot(0, 0).moved(side, -1 if faces_in else 1)
            )
        if vector.angle:
            _draw_angle(sheet, vector.angle, tail, tip)
    for vector in sketch.vectors:
        _label_components(sheet, scale, vector)
    return sheet.finish()


def draw_axes(sheet: Sheet, origin: Spot, reaching: list[Spot]) -> None:
    xs, ys = zip(origin, *reaching, strict=True)
    for name, start, end, way in (
        ("x", Spot(min(xs) - 3, origin.y), Spot(max(xs) + 5, origin.y), Spot(1, 0)),
        ("y", Spot(origin.x, min(ys) - 2), Spot(origin.x, max(ys) + 4), Spot(0, 1)),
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
        sheet.label_near(Caption((name,)), "resultant", foot, unit(Spot(foot.x - tip.x, foot.y - tip.y)))


def _draw_angle(sheet: Sheet, name: Formula, centre: Spot, tip: Spot) -> None:
    """Counter-clockwise from the x axis. Cells are too coarse for an arc."""
    turned = atan2(tip.y - centre.y, tip.x - centre.x) % tau
    if turned and not sheet.medium.is_grid:
        radius = min(4.0, hypot(tip.x - centre.x, tip.y - centre.y) / 2)
        ways = [Spot(cos(turned * n / 24), sin(turned * n / 24)) for n in range(25)]
        sheet.add(Stroke(tuple(centre.moved(way, radius) for way in ways), "thin", "note"))
        way = ways[min(12, round(24 * 0.8 / turned))]
        sheet.label_near(Caption((name,)), "note", centre.moved(way, radius), way)
