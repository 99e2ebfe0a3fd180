"""The dimensions of a body in the plane."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from ..algebra.order import Order
from ..algebra.units import LENGTH
from ..algebra.vectors import Point
from .formula import Quantity
from .scene import Distance


def dimensions_between(
    points: Iterable[Point], order: Order, across_only: Iterable[Point] = ()
) -> tuple[Distance, ...]:
    """From each point to the next across, and from each to the next up."""
    both = list(points)
    return (*_dimensions([*both, *across_only], 0, order), *_dimensions(both, 1, order))


def _dimensions(points: list[Point], axis: int, order: Order) -> Iterator[Distance]:
    for first, second in pairwise(sorted({point[axis] for point in points}, key=order.size)):
        ends = (Point(points[0].x, at) if axis else Point(at, points[0].y) for at in (first, second))
        yield Distance(next(ends), next(ends), Quantity(second - first, LENGTH))
