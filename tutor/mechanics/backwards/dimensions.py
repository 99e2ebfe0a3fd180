"""The dimensions of a beam on which a place is unknown."""

from itertools import pairwise

from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...trace.body import FreeBody
from ...trace.formula import Quantity
from ...trace.scene import Distance
from .unknown import Unknown


def with_unknown_dimensioned(body: FreeBody, unknown: Unknown) -> FreeBody:
    """The known places keep a row to themselves, and the unknown one is measured from the left end."""
    scene = body.scene
    row = [line for line in scene.dimensions if line.start.x != line.end.x]
    stations = list(dict.fromkeys(end for line in row for end in (line.start, line.end)))
    moving = [point for point in stations if unknown.is_in(point.x)]
    if not (scene.is_level and moving) or stations[0] in moving or stations[-1] in moving:
        return body
    known = [_between(*pair) for pair in pairwise(point for point in stations if point not in moving)]
    measured = []
    for before, point in pairwise([stations[0], *moving]):
        moves_with_it = not unknown.is_in(point.x - before.x)
        measured.append(_between(before if moves_with_it else stations[0], point))
    heights = (line for line in scene.dimensions if line not in row)
    return body.with_scene(dimensions=(*known, *heights), distances=(*scene.distances, *measured))


def _between(start: Point, end: Point) -> Distance:
    return Distance(start, end, Quantity(end.x - start.x, LENGTH))
