"""The thin lines that tie a dimension to the point that it measures to."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import inf

from ..trace.drawing import Box, Spot, Stroke
from .sheet import Sheet

_GAP, _OVERRUN, _SHORTEST_PIECE = 0.4, 0.6, 0.9
_SAME = 1e-3


@dataclass(frozen=True)
class ExtensionLines:
    """Each starts at the nearest of the `points` in line with it, and is broken where it meets anything.

    With no point in line, it starts at the last thing that it would meet.
    Within the structure it is faint and dashed, so as not to be taken for a member.
    """

    sheet: Sheet
    points: Sequence[Spot] = ()

    def start_at_level(self, y: float, side: int) -> float | None:
        """For a dimension to the right if `side` is 1, and to the left if it is -1."""
        starts = [point.x for point in self.points if abs(point.y - y) < _SAME]
        starts = starts or [box.right if side > 0 else box.left for box in self._at_level(y)]
        return max(starts, key=lambda x: side * x, default=None)

    def draw_level(self, end: Spot, side: int) -> None:
        start = self.start_at_level(end.y, side)
        first = end.x - 2 * side if start is None else start + _GAP * side
        hidden = [(box.left, box.right) for box in self._at_level(end.y)]
        members = (box for box in self.sheet.solids if box.bottom < end.y < box.top)
        outermost = max((side * box.centre.x for box in members), default=-inf)
        for left, right in _pieces(first, end.x + _OVERRUN * side, hidden):
            self._draw(Spot(left, end.y), Spot(right, end.y), is_within=side * (left + right) / 2 < outermost)

    def upright(self, x: float, bottom: float) -> list[tuple[float, float]]:
        """Its pieces from the top down. The last reaches `bottom`, which is under everything."""
        near = self.sheet.obstacles.near(x - 0.3, x + 0.3)
        hidden = [(box.bottom, box.top) for box in near if box.left - 0.3 < x < box.right + 0.3]
        starts = [point.y for point in self.points if abs(point.x - x) < _SAME]
        top = min(starts or [low for low, _ in hidden], default=0) - _GAP
        pieces = list(_pieces(min(bottom, top) - 2, top, hidden))
        return pieces[::-1]

    def draw_upright(self, x: float, pieces: Sequence[tuple[float, float]], y: float) -> None:
        """Down to a dimension line at the level `y`."""
        *upper, (_, top) = pieces
        lowest = (
            min((box.top for box in self.sheet.solids if box.left < x < box.right), default=inf)
            if upper
            else inf
        )
        for low, high in (*upper, (y - _OVERRUN, top)):
            self._draw(Spot(x, high), Spot(x, low), is_within=low > lowest)

    def _draw(self, start: Spot, end: Spot, *, is_within: bool) -> None:
        self.sheet.add_guide(Stroke((start, end), "guide" if is_within else "thin", "note"))

    def _at_level(self, y: float) -> list[Box]:
        return [box for box in self.sheet.obstacles if box.bottom - 0.2 < y < box.top + 0.2]


def _pieces(first: float, last: float, hidden: list[tuple[float, float]]) -> Iterator[tuple[float, float]]:
    start, end = sorted((first, last))
    for low, high in sorted(hidden):
        stop = min(low - _GAP, end)
        if stop - start > _SHORTEST_PIECE:
            yield start, stop
        start = max(start, high + _GAP)
    if end - start > _SHORTEST_PIECE:
        yield start, end
