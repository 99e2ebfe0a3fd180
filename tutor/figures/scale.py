"""Where a body's points fall on the sheet."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import accumulate, pairwise
from math import cos, pi
from typing import Protocol

from ..algebra.exact import Exact
from ..algebra.order import Order
from ..algebra.vectors import Direction, Point
from ..trace.body import Force, FreeBody
from ..trace.drawing import Spot
from ..trace.scene import Curve
from .geometry import bounding_box, offset, way_from, widest_gap
from .sheet import Medium, Size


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

    def along(self, curve: Curve) -> tuple[Spot, ...]:
        return _traced(self.order, curve.height, self.of(curve.start), self.of(curve.end))

    def place(self, point: Point) -> Spot:
        return Spot(self.of(point.x), self.of(point.y))

    def heading(self, direction: Direction) -> Spot:
        return Spot(self.of(direction.x), self.of(direction.y))


@lru_cache(maxsize=32)
def _traced(order: Order, height: Exact, start: float, end: float) -> tuple[Spot, ...]:
    """Points on a curve, closer together near its ends, where an arch is steep. Many figures share them."""
    coefficients = height.coefficients()
    is_straight = coefficients is not None and 0 < len(coefficients) < 3
    count = 1 if is_straight else 32
    xs = (start + (end - start) * (1 - cos(pi * n / count)) / 2 for n in range(count + 1))
    return tuple(Spot(x, order.size(height, x)) for x in xs)


class Scale(Protocol):
    sizes: Sizes
    is_level: bool

    def spot(self, point: Point) -> Spot: ...

    def column(self, position: float) -> float: ...

    def outward(self, spot: Spot) -> Spot | None:
        """The way off the body, at a free end of it."""


@dataclass
class PlaneScale:
    """Points in the plane, to scale. `neighbours` holds, for each joint, the far ends of its bars.

    `moved` takes a point's sizes to where it is drawn, for a body that is not drawn just as it is given.
    """

    sizes: Sizes
    medium: Medium
    origin: Spot
    factor: float
    neighbours: defaultdict[Spot, list[Spot]] = field(default_factory=lambda: defaultdict(list))
    moved: Callable[[Spot], Spot] | None = None
    _spots: dict[Point, Spot] = field(default_factory=dict, init=False)
    is_level = False

    def spot(self, point: Point) -> Spot:
        spot = self._spots.get(point)
        if spot is None:
            spot = self._spots[point] = self.snapped(self.sizes.place(point))
        return spot

    def placed(self, place: Spot) -> Spot:
        """Where a point, given by its sizes, falls before it is snapped to any grid."""
        return self.origin.moved(self.moved(place) if self.moved else place, self.factor)

    def column(self, position: float) -> float:
        return self.placed(Spot(position, 0)).x

    def snapped(self, place: Spot) -> Spot:
        x, y = self.placed(place)
        return self.medium.snap(Spot(round(x, 6), round(y, 6)))

    def away(self, spot: Spot) -> Spot:
        """The middle of the widest gap between the bars that meet at a point."""
        return widest_gap(offset(spot, end) for end in self.neighbours.get(spot, ()))

    def outward(self, spot: Spot) -> Spot | None:
        others = self.neighbours.get(spot, [])
        if len(others) != 1 or others[0] == spot:
            return None
        return way_from(others[0], spot)


def plane_scale(
    points: Sequence[Point],
    sizes: Sizes,
    medium: Medium,
    room: Size,
    *,
    bars: Sequence[tuple[Point, Point]] = (),
    curves: Sequence[Curve] = (),
    left: float | None = None,
    moved: Callable[[Spot], Spot] | None = None,
) -> PlaneScale:
    """As large as `room` allows, and centred on the sheet unless `left` is given."""
    traced_curves = [sizes.along(curve) for curve in curves]
    places = [*map(sizes.place, points), *(place for line in traced_curves for place in line)]
    bounds = bounding_box(map(moved, places) if moved else places)
    width, height = bounds.right - bounds.left, bounds.top - bounds.bottom
    factor = min((most / span for most, span in zip(room, (width, height), strict=True) if span), default=1.0)
    if left is None:
        left = medium.width // 2 - width / 2 * factor
    origin = Spot(left - bounds.left * factor, -bounds.bottom * factor)
    scale = PlaneScale(sizes, medium, origin, factor, moved=moved)
    for line in traced_curves:
        for end, next_point in ((line[0], line[1]), (line[-1], line[-2])):
            tip = scale.snapped(end)
            scale.neighbours[tip].append(tip.moved(way_from(end, next_point)))
    for bar in bars:
        first, second = map(scale.spot, bar)
        scale.neighbours[first].append(second)
        scale.neighbours[second].append(first)
    return scale


@dataclass
class LevelScale:
    """A level body: each of its `stations` is at one of the `columns`, and it is to scale between them."""

    sizes: Sizes
    medium: Medium
    stations: list[float]
    columns: list[float]
    ends: set[Spot] = field(default_factory=set)
    _spots: dict[Exact, Spot] = field(default_factory=dict)
    is_level = True

    def column(self, position: float) -> float:
        after = min(max(bisect(self.stations, position), 1), len(self.stations) - 1)
        start, end = self.stations[after - 1], self.stations[after]
        left, right = self.columns[after - 1], self.columns[after]
        return left + (right - left) * (position - start) / (end - start)

    def spot(self, point: Point) -> Spot:
        """Its place along the axis. How far an arm stands off the axis is not to scale."""
        spot = self._spots.get(point.x)
        if spot is None:
            spot = self._spots[point.x] = self.medium.snap(Spot(self.column(self.sizes.of(point.x)), 0))
        return spot

    def outward(self, spot: Spot) -> Spot | None:
        if spot not in self.ends:
            return None
        return Spot(-1 if spot == min(self.ends) else 1, 0)


def level_scale(
    body: FreeBody,
    sizes: Sizes,
    medium: Medium,
    extent: tuple[float, float],
    least: float,
    wanted: Mapping[float, float],
) -> LevelScale:
    """To scale but for segments too short to read, which are widened.

    `wanted` holds the least room for the segment that starts at a position; `least` is for all others.
    """
    left, right = extent
    room = right - left
    stations = sorted({sizes.of(point.x) for point in _stations(body)})
    lengths = [end - start for start, end in pairwise(stations)]
    floors = [max(least, wanted.get(station, 0)) for station in stations[:-1]]
    if sum(floors) > room:
        floors = [min(floor, room / len(floors)) for floor in floors]
    columns = accumulate(_shared(room, lengths, floors), initial=left)
    scale = LevelScale(sizes, medium, stations, list(map(medium.snap_x, columns)))
    scale.ends.update(scale.spot(point) for bar in body.scene.bars for point in bar)
    return scale


def _stations(body: FreeBody) -> Iterable[Point]:
    for start, end in body.scene.bars:
        yield from (start, end)
    for distance in body.scene.dimensions:
        yield from (distance.start, distance.end)
    for load in body.scene.distributed_loads:
        yield from (load.start, load.end)
    for rigidity in body.scene.rigidities:
        yield from (rigidity.start, rigidity.end)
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
