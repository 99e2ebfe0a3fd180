"""Straight lines that give way to labels and solids."""

from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise
from math import ceil, hypot

from ..trace.drawing import Box, Spot, Stroke
from .boxes import Boxes
from .geometry import offset, square_around


def clear_of_labels(guide: Stroke, labels: Boxes) -> Iterator[Stroke]:
    def is_under_label(spot: Spot) -> bool:
        return labels.meeting(square_around(spot, 0.2)) is not None

    start, end = guide.points
    span = offset(start, end)
    count = ceil(2 * hypot(*span))
    spots = (start.moved(span, n / count) for n in range(count + 1))
    for is_hidden, (first, *rest) in groupby(spots, key=is_under_label):
        if rest and not is_hidden:
            yield Stroke((first, rest[-1]), guide.style, guide.ink)


def upright_clear_of(upright: Stroke, boxes: Iterable[Box]) -> Iterator[Stroke]:
    start, end = upright.points
    x = start.x
    low, high = sorted((start.y, end.y))
    hidden = sorted(
        (box.bottom, box.top)
        for box in boxes
        if box.left - 0.2 < x < box.right + 0.2 and box.top > low and box.bottom < high
    )
    covered = low
    for (_, top), (bottom, _) in pairwise([(low, low), *hidden, (high, high)]):
        covered = max(covered, top)
        if bottom - covered > 0.3:
            yield Stroke((Spot(x, covered), Spot(x, bottom)), upright.style, upright.ink)
