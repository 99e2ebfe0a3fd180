"""The character cells that a line passes through."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil, floor

from ..figures.geometry import sign
from ..trace.drawing import Spot

# A column and a row.
Cell = tuple[int, int]

# From the bottom of a cell to its top.
_BY_HEIGHT = "_.-'"
# A line steeper than this takes one slash to a row.
_STEEP = 1.3


def cell_of(spot: Spot) -> Cell:
    return floor(spot.x + 0.5), floor(spot.y / 2 + 0.5)


def cells_between(start: Spot, end: Spot) -> list[Cell]:
    """In order, those whose middle row, or for a flat line whose middle column, the line reaches."""
    run, rise = end.x - start.x, end.y - start.y
    if abs(run) > abs(rise) / _STEEP + 1e-6:
        cells = [cell_of(Spot(x, start.y + rise * (x - start.x) / run)) for x in _columns(start, end)]
        is_backwards = run < 0
    elif rise:
        low, high = sorted((start.y, end.y))
        levels = range(2 * ceil(low / 2 - 1e-6), floor(high + 1e-6) + 1, 2)
        cells = [cell_of(Spot(start.x + run * (y - start.y) / rise, y)) for y in levels]
        is_backwards = rise < 0
    else:
        return []
    if is_backwards:
        cells.reverse()
    return cells


def _columns(start: Spot, end: Spot) -> range:
    left, right = sorted((start.x, end.x))
    return range(ceil(left - 1e-6), floor(right + 1e-6) + 1)


def thin_line(start: Spot, end: Spot) -> Iterator[tuple[Cell, str]]:
    """A line's cells in order, each with the character nearest to its slope and height."""
    run, rise = end.x - start.x, end.y - start.y
    for column, row in cells_between(start, end):
        if not sign(rise):
            glyph = "─"
        elif abs(run) < 0.15 * abs(rise):
            glyph = "│"
        elif abs(rise) > _STEEP * abs(run):
            glyph = "╱" if run * rise > 0 else "╲"
        else:
            glyph = _glyph_at_height(start.y + rise * (column - start.x) / run - 2 * row)
        yield (column, row), glyph


def gentle_slope(points: Sequence[Spot]) -> Iterator[tuple[Cell, str]]:
    """One character to a column, for the outline of a varying load."""
    heights = list(_heights(points))
    middle = sum(height for _, height in heights) / max(len(heights), 1)
    for column, height in heights:
        # A height on the border of two cells goes to the one nearer the rest of the outline.
        height += 0.01 * sign(middle - height)
        _, row = cell_of(Spot(0, height))
        yield (column, row), _glyph_at_height(height - 2 * row)


def _glyph_at_height(above_middle: float) -> str:
    return _BY_HEIGHT[max(0, min(int((above_middle + 1) * 2), 3))]


def _heights(points: Sequence[Spot]) -> Iterator[tuple[int, float]]:
    for start, end in map(sorted, pairwise(points)):
        if end.x > start.x:
            for column in _columns(start, end):
                yield column, start.y + (end.y - start.y) * (column - start.x) / (end.x - start.x)
