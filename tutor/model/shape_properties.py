"""The area, centroid and second moments of a shape, and of several together."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..algebra.exact import PI, ZERO, Exact, total
from ..algebra.vectors import Point
from .structure import Shape


class CircleByRadius(Shape):
    """A circle whose radius is given, and not its diameter."""


class Properties(NamedTuple):
    """The second moments are about its own centroid. All but the centroid are negative for a hole."""

    area: Exact
    centroid: Point
    about_x: Exact
    about_y: Exact
    product: Exact


def corners_of(shapes: Sequence[Shape]) -> list[Point]:
    """For a circle, two of those of the square around it."""
    return [
        Point(point.x + offset, point.y + offset)
        for shape in shapes
        for point in shape.points
        for offset in (-shape.radius, shape.radius)
    ]


def edges(points: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return zip(points, (*points[1:], points[0]), strict=True)


def twice_area(points: Sequence[Point]) -> Exact:
    """By the shoelace formula; negative if they run clockwise."""
    return total(_cross(a, b) for a, b in edges(points))


def _cross(a: Point, b: Point) -> Exact:
    return a.x * b.y - b.x * a.y


def properties_of(shape: Shape) -> Properties:
    solid = _of_circle(shape.points[0], shape.radius) if shape.kind == "circle" else _of_polygon(shape.points)
    if shape.is_hole:
        return Properties(-solid.area, solid.centroid, -solid.about_x, -solid.about_y, -solid.product)
    return solid


def _of_circle(centre: Point, radius: Exact) -> Properties:
    second_moment = PI * radius**4 / 4
    return Properties(PI * radius**2, centre, second_moment, second_moment, ZERO)


def _of_polygon(corners: Sequence[Point]) -> Properties:
    area = twice_area(corners) / 2
    centroid = Point(
        total((a.x + b.x) * _cross(a, b) for a, b in edges(corners)) / (area * 6),
        total((a.y + b.y) * _cross(a, b) for a, b in edges(corners)) / (area * 6),
    )
    from_centroid = [corner.offset_from(centroid) for corner in corners]
    about_x = about_y = product = ZERO
    for a, b in edges(from_centroid):
        cross = _cross(a, b)
        about_x += (a.y**2 + a.y * b.y + b.y**2) * cross
        about_y += (a.x**2 + a.x * b.x + b.x**2) * cross
        product += (a.x * b.y + b.x * a.y + (a.x * a.y + b.x * b.y) * 2) * cross
    return Properties(area, centroid, about_x / 12, about_y / 12, product / 24)


def whole_of(shapes: Sequence[Shape]) -> Properties:
    """By the parallel-axis theorem."""
    parts = list(map(properties_of, shapes))
    area = total(part.area for part in parts)
    centroid = Point(
        total(part.area * part.centroid.x for part in parts) / area,
        total(part.area * part.centroid.y for part in parts) / area,
    )
    about_x = about_y = product = ZERO
    for part in parts:
        dx, dy = part.centroid.offset_from(centroid).in_plane
        about_x += part.about_x + part.area * dy**2
        about_y += part.about_y + part.area * dx**2
        product += part.product + part.area * dx * dy
    return Properties(area, centroid, about_x, about_y, product)
