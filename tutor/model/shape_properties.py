"""The area, centroid and second moments of a shape, and of several together."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..algebra.exact import PI, ZERO, Exact, total
from ..algebra.vectors import Point
from .structure import Shape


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
        Point(point.x + each.radius * side, point.y + each.radius * side)
        for each in shapes
        for point in each.points
        for side in (-1, 1)
    ]


def edges(points: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return zip(points, (*points[1:], points[0]), strict=True)


def twice_area(points: Sequence[Point]) -> Exact:
    return total(a.x * b.y - b.x * a.y for a, b in edges(points))


def properties_of(shape: Shape) -> Properties:
    sign = -1 if shape.is_hole else 1
    if shape.kind == "circle":
        moment = PI * shape.radius**4 * sign / 4
        return Properties(PI * shape.radius**2 * sign, shape.points[0], moment, moment, ZERO)
    twice = twice_area(shape.points)
    sums = (
        total((a[axis] + b[axis]) * (a.x * b.y - b.x * a.y) for a, b in edges(shape.points))
        for axis in (0, 1)
    )
    centre = Point(*(each / (twice * 3) for each in sums))
    around = [Point(each.x - centre.x, each.y - centre.y) for each in shape.points]
    sides = [(a, b, (a.x * b.y - b.x * a.y) * sign) for a, b in edges(around)]
    about_y, about_x = (
        total((a[n] ** 2 + a[n] * b[n] + b[n] ** 2) * w for a, b, w in sides) / 12 for n in (0, 1)
    )
    product = total((a.x * b.y + b.x * a.y + (a.x * a.y + b.x * b.y) * 2) * w for a, b, w in sides) / 24
    return Properties(twice * sign / 2, centre, about_x, about_y, product)


def whole_of(shapes: Sequence[Shape]) -> Properties:
    parts = list(map(properties_of, shapes))
    area = total(each.area for each in parts)
    centre = Point(*(total(each.area * each.centroid[axis] for each in parts) / area for axis in (0, 1)))
    offsets = [(each, each.centroid.x - centre.x, each.centroid.y - centre.y) for each in parts]
    return Properties(
        area,
        centre,
        total(each.about_x + each.area * dy**2 for each, _, dy in offsets),
        total(each.about_y + each.area * dx**2 for each, dx, _ in offsets),
        total(each.product + each.area * dx * dy for each, dx, dy in offsets),
    )
