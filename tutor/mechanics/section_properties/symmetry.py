"""The symmetry of a section as a whole, however it is divided into parts."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact, total
from ...algebra.vectors import Point
from ...model.shape_properties import edges
from ...model.structure import Shape

# A corner with the slope of a side that meets it, or a centre with its radius; and how often that is counted.
_Outline = dict[tuple[str, Point, Exact | None], int]


@dataclass(frozen=True)
class Symmetry:
    """`centroid` holds the coordinates that symmetry fixes.

    `mirrors` holds "x" for a vertical axis of symmetry, which fixes x, and "y" for a horizontal one.
    A section `is_alike_both_ways` if it is the same with its x and y axes exchanged.
    """

    centroid: Mapping[str, Exact] = field(default_factory=dict)
    mirrors: str = ""
    is_alike_both_ways: bool = False


class _Move(NamedTuple):
    """About the middle of a section. It may exchange x and y, and then multiplies each by its sign."""

    x_sign: int
    y_sign: int
    exchanges: bool = False


_MIRRORS = {"x": _Move(-1, 1), "y": _Move(1, -1)}
_HALF_TURN = _Move(-1, -1)
_DIAGONAL_MIRRORS = _Move(1, 1, exchanges=True), _Move(-1, -1, exchanges=True)


def symmetry_of(shapes: Sequence[Shape]) -> Symmetry:
    outline = _outline_of(shapes)
    points = {point for _, point, _ in outline}
    # Any axis or centre of symmetry passes through the mean of the outline's corners.
    middle = Point(
        total(point.x for point in points) / len(points), total(point.y for point in points) / len(points)
    )
    centred = {
        (kind, point.offset_from(middle), size): count for (kind, point, size), count in outline.items()
    }

    mirrors = "".join(axis for axis, move in _MIRRORS.items() if _is_unchanged(centred, move))
    has_centre = not mirrors and _is_unchanged(centred, _HALF_TURN)
    fixed = {axis: middle.x if axis == "x" else middle.y for axis in ("xy" if has_centre else mirrors)}
    return Symmetry(fixed, mirrors, any(_is_unchanged(centred, move) for move in _DIAGONAL_MIRRORS))


def _is_unchanged(outline: _Outline, move: _Move) -> bool:
    # A mirror turns the outline clockwise, so that its sides run the other way.
    is_mirror = move.exchanges or move.x_sign != move.y_sign
    for (kind, point, size), count in outline.items():
        x, y = (point.y, point.x) if move.exchanges else (point.x, point.y)
        moved = Point(x * move.x_sign, y * move.y_sign)
        if kind == "centre":
            image = outline.get((kind, moved, size), 0)
        else:
            image = outline.get((kind, moved, _moved_slope(size, move)), 0) * (-1 if is_mirror else 1)
        if image != count:
            return False
    return True


def _moved_slope(slope: Exact | None, move: _Move) -> Exact | None:
    """None is that of a vertical side."""
    if slope is None:
        return ZERO if move.exchanges else None
    if move.exchanges:
        return slope**-1 if slope else None
    return slope * (move.x_sign * move.y_sign)


def _outline_of(shapes: Sequence[Shape]) -> _Outline:
    """Where two parts touch, their sides run opposite ways and so cancel."""
    counts: Counter[tuple[str, Point, Exact | None]] = Counter()
    for shape in shapes:
        sign = -1 if shape.is_hole else 1
        if shape.kind == "circle":
            counts["centre", shape.points[0], shape.radius] += sign
            continue
        for start, end in edges(shape.points):
            slope = None if start.x == end.x else (end.y - start.y) / (end.x - start.x)
            counts["corner", start, slope] += sign
            counts["corner", end, slope] -= sign
    return {feature: count for feature, count in counts.items() if count}
