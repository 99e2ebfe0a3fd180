"""In cells, a wall thinner than a cell is widened, so that it can be seen and dimensioned."""

from bisect import bisect
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from ..trace.drawing import Spot

# Two columns, or one row.
_THINNEST = 2.0
# More than this many would be widened out of all shape.
_MOST_LEVELS = 9


def widening(corners: Sequence[Spot], factor: float) -> Callable[[Spot], Spot]:
    """Where each place goes, in a section with these `corners` drawn at `factor` columns to the unit."""
    across = _widening_along((corner.x for corner in corners), _THINNEST / factor)
    up = _widening_along((corner.y for corner in corners), _THINNEST / factor)
    return lambda place: Spot(across(place.x), up(place.y))


def _widening_along(coordinates: Iterable[float], least: float) -> Callable[[float], float]:
    levels = sorted(set(coordinates))
    stretches = list(pairwise(levels)) if len(levels) <= _MOST_LEVELS else []
    thin = [(start, end) for start, end in stretches if 1e-6 * least < end - start < least]

    def moved(level: float) -> float:
        gained = 0.0
        for start, end in thin[: bisect(thin, (level, level))]:
            share_passed = min((level - start) / (end - start), 1)
            gained += share_passed * (least - (end - start))
        return level + gained

    return moved
