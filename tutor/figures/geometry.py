"""Vector arithmetic on the sheet."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import atan2, cos, dist, hypot, inf, pi, sin

from ..trace.drawing import Box, Spot


def unit(vector: Spot) -> Spot:
    length = hypot(*vector)
    return Spot(vector.x / length, vector.y / length)


def offset(start: Spot, end: Spot) -> Spot:
    return Spot(end.x - start.x, end.y - start.y)


def way_from(start: Spot, end: Spot) -> Spot:
    """The unit vector from one point towards another."""
    return unit(offset(start, end))


def at_angle(radians: float) -> Spot:
    return Spot(cos(radians), sin(radians))


def opposite(way: Spot) -> Spot:
    return Spot(-way.x, -way.y)


def normal(way: Spot) -> Spot:
    """A quarter turn counter-clockwise."""
    return Spot(-way.y, way.x)


def dot(first: Spot, second: Spot) -> float:
    return first.x * second.x + first.y * second.y


def cross(first: Spot, second: Spot) -> float:
    return first.x * second.y - first.y * second.x


def lies_on(spot: Spot, start: Spot, end: Spot) -> bool:
    return dist(spot, start) + dist(spot, end) < dist(start, end) + 0.02


def distance_to_line(spot: Spot, start: Spot, end: Spot) -> float:
    run, rise, x, y = end.x - start.x, end.y - start.y, spot.x - start.x, spot.y - start.y
    share = min(max((x * run + y * rise) / (run**2 + rise**2 or 1.0), 0), 1)
    return hypot(x - share * run, y - share * rise)


def is_inside(spot: Spot, polygon: Sequence[Spot]) -> bool:
    """It is if an odd number of sides cross its level to the right of it."""
    sides = ((a, b) for a, b in pairwise((*polygon, polygon[0])) if (a.y > spot.y) != (b.y > spot.y))
    return bool(sum(a.x + (b.x - a.x) * (spot.y - a.y) / (b.y - a.y) > spot.x for a, b in sides) % 2)


def widest_gap(ways: Iterable[Spot]) -> Spot:
    """The direction midway across the widest angle between these. With none, it is up."""
    angles = sorted(atan2(way.y, way.x) for way in ways) or [-pi / 2]
    gaps = pairwise((*angles, angles[0] + 2 * pi))
    first, last = max(gaps, key=lambda gap: round(gap[1] - gap[0], 3))
    return at_angle((first + last) / 2)


def midpoint(start: Spot, end: Spot) -> Spot:
    return Spot((start.x + end.x) / 2, (start.y + end.y) / 2)


def mean_point(spots: Sequence[Spot]) -> Spot:
    return Spot(sum(spot.x for spot in spots) / len(spots), sum(spot.y for spot in spots) / len(spots))


def divided(start: Spot, end: Spot, count: int) -> list[Spot]:
    """The points that divide a line into equal parts, with its ends."""
    run, rise = end.x - start.x, end.y - start.y
    return [Spot(start.x + run * n / count, start.y + rise * n / count) for n in range(count + 1)]


def bounding_box(spots: Iterable[Spot]) -> Box:
    xs, ys = zip(*spots, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def square_around(centre: Spot, half: float) -> Box:
    x, y = centre
    return Box(x - half, y - half, x + half, y + half)


def short_of_neighbours(boxes: Iterable[Box], x: float, others: Iterable[float]) -> Iterator[Box]:
    """Those fit for the label of a point at x. One beyond the next point would be taken for that point's."""
    apart = [other for other in others if abs(other - x) > 1e-6]
    left = max((other for other in apart if other < x), default=-inf)
    right = min((other for other in apart if other > x), default=inf)
    return (box for box in boxes if left < box.centre.x < right)


def side_of(value: float) -> int:
    """-1 for a negative value, and otherwise 1."""
    return -1 if value < 0 else 1


def sign(value: float, tolerance: float = 1e-6) -> int:
    return 0 if abs(value) < tolerance else side_of(value)
