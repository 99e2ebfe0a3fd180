"""Where a body's points fall on the sheet."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, pairwise
from math import atan2, cos, hypot, pi, sin
from typing import Protocol

from ..algebra.exact import Exact
from ..algebra.order import Order
from ..algebra.vectors import Direction, Point
from ..trace.body import Force, FreeBody
from ..trace.drawing import Spot
from ..trace.scene import Curve
from .sheet import Medium


class Sizes:
    """Values as floats, with symbols at typical values and x where the body is cut."""

    def __init__(self, order: Order, x_drawn: Exact | None) -> None:
        self.order = order
        self._x = order.size(x_drawn) if x_drawn is not None else 0.0
        self._known: dict[Exact, float] = {}

    def of(self, value: Exact) -> float:
        size = self._known.get(value)
        if size is None:
            size = self._known[value] = self.order.size(value, self._x)
        return size

    def along(self, curve: Curve) -> list[Spot]:
        """Points on it, closer together near its ends, where an arch is steep."""
        start, end = self.of(curve.start), self.of(curve.end)
        count = 1 if len(curve.height.coefficients() or "any") < 3 else 32
        xs = (start + (end - start) * (1 - cos(pi * n / count)) / 2 for n in range(count + 1))
        return [Spot(x, self.order.size(curve.height, x)) for x in xs]

    def heading(self, direction: Direction) -> Spot:
        return Spot(self.of(direction.x), self.of(direction.y))


def unit(vector: Spot) -> Spot:
    length = hypot(*vector)
    return Spot(vector.x / length, vector.y / length)


class Scale(Protocol):
    sizes: Sizes
    is_level: bool

    def spot(self, point: Point) -> Spot: ...

    def column(self, position: float) -> float: ...

    def outward(self, spot: Spot) -> Spot | None:
        """The way off the body, at a free end of it."""


class PlaneScale:
    """Points in the plane, as large as `room` allows.

    They are centred on the sheet, unless `left` is given.
    """

    is_level = False

    def __init__(
        self,
        points: Sequence[Point],
        bars: Sequence[tuple[Point, Point]],
        sizes: Sizes,
        medium: Medium,
        room: tuple[float, float],
        curves: Sequence[Curve] = (),
        left: float | None = None,
    ) -> None:
        self.sizes, self.medium = sizes, medium
        traced = [sizes.along(curve) for curve in curves]
        places = [Spot(*map(sizes.of, point.in_plane)) for point in points] + [
            each for line in traced for each in line
        ]
        xs, ys = zip(*places, strict=True)
        spans = (max(each) - min(each) for each in (xs, ys))
        self._factor = min((most / span for most, span in zip(room, spans, strict=True) if span), default=1.0)
        if left is None:
            left = medium.width // 2 - (max(xs) - min(xs)) / 2 * self._factor
        self._origin = Spot(left - min(xs) * self._factor, -min(ys) * self._factor)
        self._neighbours: defaultdict[Spot, list[Spot]] = defaultdict(list)
        for line in traced:
            for end, before in (line[:2], line[:-3:-1]):
                tip = self._snapped(end)
                self._neighbours[tip].append(tip.moved(unit(Spot(before.x - end.x, before.y - end.y))))
        for bar in bars:
            for here, there in (bar, bar[::-1]):
                self._neighbours[self.spot(here)].append(self.spot(there))

    def spot(self, point: Point) -> Spot:
        return self._snapped(Spot(self.sizes.of(point.x), self.sizes.of(point.y)))

    def placed(self, place: Spot) -> Spot:
        """Where a point, given by its sizes, falls before it is snapped to any grid."""
        return self._origin.moved(place, self._factor)

    def column(self, position: float) -> float:
        return self.placed(Spot(position, 0)).x

    def _snapped(self, place: Spot) -> Spot:
        x, y = self.placed(place)
        return self.medium.snap(Spot(round(x, 6), round(y, 6)))

    def away(self, spot: Spot) -> Spot:
        """The middle of the widest gap between the bars that meet at a point."""
        angles = sorted(
            atan2(each.y - spot.y, each.x - spot.x) for each in self._neighbours.get(spot, ())
        ) or [-pi / 2]
        first, last = max(pairwise((*angles, angles[0] + 2 * pi)), key=lambda gap: round(gap[1] - gap[0], 3))
        return Spot(cos((first + last) / 2), sin((first + last) / 2))

    def outward(self, spot: Spot) -> Spot | None:
        others = self._neighbours.get(spot, [])
        if len(others) != 1 or others[0] == spot:
            return None
        return unit(Spot(spot.x - others[0].x, spot.y - others[0].y))


class LevelScale:
    """A level body, to scale but for stretches too short to read, which are widened.

    `wanted` holds the least room for the stretch that starts at a position; `least` is for all others.
    """

    is_level = True

    def __init__(
        self,
        body: FreeBody,
        sizes: Sizes,
        medium: Medium,
        extent: tuple[float, float],
        least: float,
        wanted: Mapping[float, float] | None = None,
    ) -> None:
        self.sizes, self.medium = sizes, medium
        self._spots: dict[Exact, Spot] = {}
        self._keys = sorted({sizes.of(point.x) for point in _stations(body)})
        lengths = [b - a for a, b in pairwise(self._keys)]
        room = extent[1] - extent[0]
        floors = [max(least, (wanted or {}).get(key, 0)) for key in self._keys[:-1]]
        if sum(floors) > room:
            floors = [min(each, room / len(floors)) for each in floors]
        self._columns = list(accumulate(_shared(room, lengths, floors), initial=extent[0]))
        if medium.is_grid:
            self._columns = [medium.snap(Spot(column, 0)).x for column in self._columns]
        self._ends = {self.spot(point) for bar in body.scene.bars for point in bar}

    def column(self, position: float) -> float:
        after = min(max(bisect(self._keys, position), 1), len(self._keys) - 1)
        (a, b), (left, right) = self._keys[after - 1 : after + 1], self._columns[after - 1 : after + 1]
        return left + (right - left) * (position - a) / (b - a)

    def spot(self, point: Point) -> Spot:
        """Its place along the axis. How far an arm stands off the axis is not to scale."""
        spot = self._spots.get(point.x)
        if spot is None:
            spot = self._spots[point.x] = self.medium.snap(Spot(self.column(self.sizes.of(point.x)), 0))
        return spot

    def outward(self, spot: Spot) -> Spot | None:
        if spot not in self._ends:
            return None
        return Spot(-1 if spot == min(self._ends) else 1, 0)


def _stations(body: FreeBody) -> Iterable[Point]:
    for start, end in body.scene.bars:
        yield from (start, end)
    yield from (point for each in body.scene.dimensions for point in (each.start, each.end))
    yield from (point for each in body.scene.distributed_loads for point in (each.start, each.end))
    for action in body.actions:
        if action.role != "resultant":
            yield action.at
        if isinstance(action, Force) and action.root:
            yield action.root
    yield from (support.at for support in body.scene.supports)
    yield from (*body.scene.hinges, *body.scene.cuts)


def _shared(room: float, lengths: list[float], floors: list[float]) -> list[float]:
    """Room shared in proportion to the lengths, with none below its floor."""
    held: set[int] = set()
    while True:
        free = sum(length for n, length in enumerate(lengths) if n not in held)
        factor = (room - sum(floors[n] for n in held)) / free if free else 0.0
        short = {n for n, length in enumerate(lengths) if n not in held and length * factor < floors[n]}
        if not short:
            return [floors[n] if n in held else length * factor for n, length in enumerate(lengths)]
        held |= short
