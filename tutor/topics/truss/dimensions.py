"""The dimensions of a truss, as a drawing of one gives them."""

from collections.abc import Sequence
from typing import NamedTuple

from ...algebra.order import Order
from ...algebra.vectors import Point
from ...trace.dimensioning import dimensions_between
from ...trace.scene import Distance

_ACROSS, _UP = 0, 1


class Dimensions(NamedTuple):
    """The `chains` run below and beside it. Any `second_rows` place the joints that those leave out."""

    chains: tuple[Distance, ...] = ()
    second_rows: tuple[Distance, ...] = ()


def dimensions_of(points: Sequence[Point], order: Order) -> Dimensions:
    if len(points) < 2:
        return Dimensions()
    across, up = _rows(points, _ACROSS, order), _rows(points, _UP, order)
    return Dimensions(across.chains + up.chains, across.second_rows + up.second_rows)


def _rows(points: Sequence[Point], axis: int, order: Order) -> Dimensions:
    """Where the joints of two chords alternate, one chain through them all would be cut into slivers."""
    other_axis = _UP if axis == _ACROSS else _ACROSS
    edge = min((point[other_axis] for point in points), key=order.size)
    places = sorted((point[axis] for point in points), key=order.size)
    ends = {places[0], places[-1]}
    near = ends | {point[axis] for point in points if point[other_axis] == edge}
    far = ends | {point[axis] for point in points if point[other_axis] != edge}
    rows = [near | far, set()] if near <= far or far <= near else [near, far]
    in_line = ([Point(at, edge) if axis == _ACROSS else Point(edge, at) for at in row] for row in rows)
    return Dimensions(*(dimensions_between(row, order) for row in in_line))
