"""The tributary width along a beam or wall, from the shares of deck on either side of it."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact, total
from ...algebra.order import Order
from .layout import Carrier, GridLines, in_order
from .panels import Share, reach_at


class Reach(NamedTuple):
    """How far the tributary area reaches to one side, into a panel of that `span`."""

    distance: Exact
    span: Exact


class Width(NamedTuple):
    reaches: tuple[Reach, ...]

    @property
    def value(self) -> Exact:
        return total(reach.distance for reach in self.reaches)


class WidthSegment(NamedTuple):
    """A length over which the width is constant or changes steadily, measured from the first joint."""

    start: Exact
    end: Exact
    first: Width
    last: Width

    @property
    def area(self) -> Exact:
        return (self.first.value + self.last.value) * (self.end - self.start) / 2

    @property
    def first_moment(self) -> Exact:
        """Of its area, about the first joint."""
        start, end = self.start, self.end
        return (
            (end - start) * (self.first.value * (start * 2 + end) + self.last.value * (start + end * 2)) / 6
        )

    @property
    def slope(self) -> Exact:
        return (self.last.value - self.first.value) / (self.end - self.start)


def stretches_of(
    carrier: Carrier, shares: Sequence[Share], grid: GridLines, order: Order
) -> list[WidthSegment]:
    """They cover its whole length, even where it has no deck."""
    lines = grid.lines[carrier.axis]
    low, high = lines[carrier.low], lines[carrier.high]
    corners = (at for share in shares for at, _ in share.outline)
    stations = in_order((low, high, *corners), order, carrier.line.place)
    rank = {station: index for index, station in enumerate(stations)}
    is_forward = grid.joints[carrier.line.start][carrier.axis] == carrier.low
    if not is_forward:
        stations.reverse()
    stretches: list[WidthSegment] = []
    for ends in pairwise(stations):
        lower = min(rank[at] for at in ends)
        beside = [
            share for share in shares if rank[share.outline[0][0]] <= lower < rank[share.outline[-1][0]]
        ]
        beside.sort(key=lambda share: share.side)
        start, end = (at - low if is_forward else high - at for at in ends)
        stretch = WidthSegment(start, end, _width(beside, ends[0], order), _width(beside, ends[1], order))
        if stretches and _runs_on(stretches[-1], stretch):
            stretches[-1] = stretches[-1]._replace(end=end, last=stretch.last)
        else:
            stretches.append(stretch)
    return stretches


def _width(shares: Sequence[Share], at: Exact, order: Order) -> Width:
    reaches = (Reach(reach_at(share.outline, at, order), share.panel.span) for share in shares)
    return Width(tuple(reach for reach in reaches if reach.distance != ZERO))


def _runs_on(before: WidthSegment, after: WidthSegment) -> bool:
    return before.last.value == after.first.value and before.slope == after.slope
