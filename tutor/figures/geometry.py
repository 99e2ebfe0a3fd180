"""Vector arithmetic on the sheet."""

from collections.abc import Iterable, Sequence
from math import cos, hypot, sin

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


def side_of(value: float) -> int:
    """-1 for a negative value, and otherwise 1."""
    return -1 if value < 0 else 1


def sign(value: float, tolerance: float = 1e-6) -> int:
    return 0 if abs(value) < tolerance else side_of(value)
