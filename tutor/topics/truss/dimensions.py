"""The dimensions of a truss, as a drawing of one gives them."""

from collections.abc import Collection
from typing import NamedTuple

from ...algebra.order import Order
from ...algebra.vectors import Point
from ...trace.dimensioning import dimensions_between
from ...trace.scene import Distance


class Dimensions(NamedTuple):
    """The `chains` run below and beside it. Any `second_row` places the joints above the lowest."""

    chains: tuple[Distance, ...]
    second_row: tuple[Distance, ...] = ()


def dimensions_of(points: Collection[Point], order: Order) -> Dimensions:
    """Where upper and lower joints alternate, one chain through them all would be cut into slivers."""
    if len(points) < 2:
        return Dimensions(())
    whole = dimensions_between(points, order)
    lowest = min((point.y for point in points), key=order.size)
    places = sorted((point.x for point in points), key=order.size)
    ends = {places[0], places[-1]}
    lower = ends | {point.x for point in points if point.y == lowest}
    upper = ends | {point.x for point in points if point.y != lowest}
    if lower <= upper or upper <= lower:
        return Dimensions(whole)
    heights = tuple(distance for distance in whole if distance.start.x == distance.end.x)
    first_row, second_row = (
        dimensions_between([Point(x, lowest) for x in row], order) for row in (lower, upper)
    )
    return Dimensions((*first_row, *heights), second_row)
