"""A diagram's curve as points, and the values on it that deserve a label."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from math import fsum

from ..algebra.exact import ZERO, Exact
from ..trace.steps import Diagram, Piece
from .scale import Sizes


@dataclass(frozen=True)
class KeyValue:
    """`lean` is the side on which its own segment of the curve lies."""

    position: float
    value: Exact
    lean: int
    is_level: bool = False


def samples(piece: Piece, sizes: Sizes, count: int) -> Iterator[tuple[float, float]]:
    """Positions and values, in `count` steps if it is curved."""
    start, end = sizes.of(piece.interval.start), sizes.of(piece.interval.end)
    coefficients = piece.function.coefficients()
    count = 1 if coefficients is not None and len(coefficients) < 3 else count
    inner = {start + (end - start) * n / count for n in range(1, count)} | set(map(sizes.of, piece.peaks))
    if coefficients is None:
        yield start, sizes.of(piece.function.at(piece.interval.start))
        yield from ((x, sizes.order.size(piece.function, x)) for x in sorted(inner))
        yield end, sizes.of(piece.function.at(piece.interval.end))
        return
    factors = list(map(sizes.of, coefficients))
    for x in (start, *sorted(inner), end):
        terms = [factor * x**power for power, factor in enumerate(factors)]
        yield x, fsum(terms) if abs(fsum(terms)) > 1e-12 * max(map(abs, terms)) else 0.0


def key_values(diagram: Diagram, sizes: Sizes) -> list[KeyValue]:
    """Those at ends and peaks, and one for each level segment. Zero is labelled only if there is no other."""
    keys: list[KeyValue] = []
    for function, group in groupby(diagram.pieces, key=lambda piece: piece.function):
        pieces = list(group)
        start, end = pieces[0].interval.start, pieces[-1].interval.end
        first = function.at(start)
        continues = bool(keys) and keys[-1].value == first
        if not function.varies:
            if continues:
                keys.pop()
            keys.append(KeyValue((sizes.of(start) + sizes.of(end)) / 2, function, 0, is_level=True))
            continue
        if not continues:
            keys.append(KeyValue(sizes.of(start), first, 1))
        elif not keys[-1].is_level:
            keys[-1] = replace(keys[-1], lean=0)
        for piece in pieces:
            keys += [KeyValue(sizes.of(peak), function.at(peak), 0) for peak in piece.peaks]
            keys.append(KeyValue(sizes.of(piece.interval.end), function.at(piece.interval.end), -1))
    middle = sizes.of(diagram.pieces[-1].interval.end) / 2
    return [key for key in keys if key.value] or [KeyValue(middle, ZERO, 0, is_level=True)]


def apart_from_peaks(keys: list[KeyValue], diagram: Diagram, sizes: Sizes) -> list[KeyValue]:
    """A smooth curve is flat near a peak, so a second label there would say the same."""
    peaks = [sizes.of(peak) for piece in diagram.pieces for peak in piece.peaks]
    near = sizes.of(diagram.pieces[-1].interval.end) / 12
    return [
        key for key in keys if key.position in peaks or all(abs(key.position - peak) > near for peak in peaks)
    ]
