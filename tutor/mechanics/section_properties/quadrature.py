"""A section's properties by Gauss quadrature, in floats, to check those from the table of parts.

Each part gives way to a few point areas, which integrate any quadratic over it exactly. No standard formula
for a centroid or a second moment is used, and nor is the parallel-axis theorem.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import fsum, hypot, pi, sqrt
from typing import NamedTuple

from ...algebra.order import Order
from ...algebra.vectors import Point
from ...model.structure import Shape

# Where less than this share of the parts' bounding boxes is material, rounding spoils the area.
_THINNEST = 1e-7
# A second moment below this share of (boxed area)(reach)² is checked as if it were that large.
_SMALLEST_MOMENT = 1e-6


class Integrals(NamedTuple):
    """The centroid is at (`x`, `y`) from `origin`, and the second moments are about the centroid.

    Rounding errors are in proportion to `length_scale` and `moment_scale`, however small the value itself.
    """

    origin: Point
    area: float
    x: float
    y: float
    about_x: float
    about_y: float
    product: float
    length_scale: float
    moment_scale: float

    @property
    def least_second_moment(self) -> float:
        """The smaller eigenvalue of the inertia tensor, as its determinant over the larger."""
        trace = self.about_x + self.about_y
        larger = (trace + hypot(self.about_x - self.about_y, 2 * self.product)) / 2
        if larger <= 0:
            return trace - larger
        return self.about_x / larger * self.about_y - self.product / larger * self.product


class _PointArea(NamedTuple):
    x: float
    y: float
    area: float


def integrate_section(shapes: Sequence[Shape], order: Order) -> Integrals | None:
    """With any symbols at typical values. None if the walls are too thin for floats to tell."""
    # Distances are taken exactly before they are rounded, so a section may lie far from (0, 0).
    origin = shapes[0].points[0]
    points: list[_PointArea] = []
    boxed_area = 0.0
    for shape in shapes:
        x, y = _offset(shape.points[0], origin, order)
        sign = -1 if shape.is_hole else 1
        own_points, box = _circle(shape, order) if shape.kind == "circle" else _polygon(shape, order)
        points += [_PointArea(x + point.x, y + point.y, sign * point.area) for point in own_points]
        boxed_area += box

    area = fsum(point.area for point in points)
    if area <= _THINNEST * boxed_area:
        return None
    x = fsum(point.area * point.x for point in points) / area
    y = fsum(point.area * point.y for point in points) / area
    reach = max(hypot(point.x, point.y) for point in points)
    return Integrals(
        origin=origin,
        area=area,
        x=x,
        y=y,
        about_x=fsum(point.area * (point.y - y) ** 2 for point in points),
        about_y=fsum(point.area * (point.x - x) ** 2 for point in points),
        product=fsum(point.area * (point.x - x) * (point.y - y) for point in points),
        length_scale=reach,
        moment_scale=_SMALLEST_MOMENT * boxed_area * reach**2,
    )


def _circle(shape: Shape, order: Order) -> tuple[list[_PointArea], float]:
    """A quarter of its area at each of four points round its centre; and the area of its bounding box."""
    radius = order.size(shape.radius)
    ring, quarter = radius / sqrt(2), pi * radius**2 / 4
    places = ((ring, 0.0), (0.0, ring), (-ring, 0.0), (0.0, -ring))
    return [_PointArea(x, y, quarter) for x, y in places], (2 * radius) ** 2


def _polygon(shape: Shape, order: Order) -> tuple[list[_PointArea], float]:
    """As a fan of triangles from its first corner; and the area of its bounding box."""
    corners = [_offset(corner, shape.points[0], order) for corner in shape.points]
    points = [point for second, third in pairwise(corners[1:]) for point in _triangle(second, third)]
    across, up = zip(*corners, strict=True)
    return points, (max(across) - min(across)) * (max(up) - min(up))


def _triangle(second: tuple[float, float], third: tuple[float, float]) -> Iterator[_PointArea]:
    """A third of its signed area at the middle of each side. Its first corner is at (0, 0)."""
    (x2, y2), (x3, y3) = second, third
    area = (x2 * y3 - x3 * y2) / 2
    for x, y in ((x2, y2), (x2 + x3, y2 + y3), (x3, y3)):
        yield _PointArea(x / 2, y / 2, area / 3)


def _offset(point: Point, origin: Point, order: Order) -> tuple[float, float]:
    return order.size(point.x - origin.x), order.size(point.y - origin.y)
