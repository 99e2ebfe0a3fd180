"""The standard results for a pipe or a box: a circle or a rectangle, less another with the same centre."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.exact import total
from ...algebra.vectors import Point
from ...model.shape_properties import CircleByRadius
from ...model.structure import Shape
from ...trace.formula import Formula, Quantity
from ..working.worksheet import Worksheet
from .parts import OTHER_AXIS, Circle, Part, Rectangle
from .roles import OUTER_DIAMETER, OUTER_HEIGHT, OUTER_WIDTH


class _OuterRectangle(Rectangle):
    size_roles = (OUTER_WIDTH, OUTER_HEIGHT)


class _OuterCircle(Circle):
    diameter_role = OUTER_DIAMETER


class Hollow(Part):
    """Both of its parts are taken as solid, and the inner is subtracted."""

    kind = "hollow"

    def __init__(self, outer: Part, inner: Part) -> None:
        super().__init__(outer.shape, "", outer.sheet)
        self.outer, self.inner = outer, inner

    @property
    def pieces(self) -> Sequence[Part]:
        return [self.outer, self.inner]

    def area(self) -> Formula:
        return self.outer.area() - self.inner.area()

    def centroid(self, axis: str, area: Quantity) -> Formula:
        return self.outer.centroid(axis, area)

    def second_moment(self, axis: str, centroid: Point) -> Formula:
        return self.outer.second_moment(axis, centroid) - self.inner.second_moment(axis, centroid)


class Pipe(Hollow):
    kind = "pipe"
    outer: Circle
    inner: Circle

    def area(self) -> Formula:
        D, d = self.outer.size(), self.inner.size()
        return self.outer.area_from(D**2 - d**2)

    def second_moment(self, axis: str, centroid: Point) -> Formula:
        D, d = self.outer.size(), self.inner.size()
        return self.outer.second_moment_from(D**4 - d**4)


class Box(Hollow):
    kind = "box"
    outer: Rectangle
    inner: Rectangle

    def second_moment(self, axis: str, centroid: Point) -> Formula:
        B, H = self.outer.side(axis), self.outer.side(OTHER_AXIS[axis])
        b, h = self.inner.side(axis), self.inner.side(OTHER_AXIS[axis])
        return (B * H**3 - b * h**3) / 12


def is_hollow(shapes: Sequence[Shape]) -> bool:
    if len(shapes) != 2 or any(shape.kind == "polygon" for shape in shapes):
        return False
    first, second = shapes
    return first.is_hole != second.is_hole and _centre(first) == _centre(second)


def hollow_part(shapes: Sequence[Shape], sheet: Worksheet) -> Hollow:
    """The whole of a section that `is_hollow`."""
    solid, hole = sorted(shapes, key=lambda shape: shape.is_hole)
    core = replace(hole, is_hole=False)
    if isinstance(solid, CircleByRadius) and isinstance(hole, CircleByRadius):
        return Pipe(Circle(solid, "o", sheet), Circle(core, "i", sheet))
    outer = (_OuterCircle if solid.kind == "circle" else _OuterRectangle)(solid, "", sheet)
    inner = (Circle if hole.kind == "circle" else Rectangle)(core, "", sheet)
    if solid.kind != hole.kind or type(solid) is not type(hole):
        return Hollow(outer, inner)
    return Pipe(outer, inner) if solid.kind == "circle" else Box(outer, inner)


def _centre(shape: Shape) -> Point:
    count = len(shape.points)
    return Point(
        total(point.x for point in shape.points) / count, total(point.y for point in shape.points) / count
    )
