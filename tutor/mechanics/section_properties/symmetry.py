"""The symmetry of a section as a whole, however it is divided into parts."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from ...algebra.exact import Exact, total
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


def symmetry_of(shapes: Sequence[Shape]) -> Symmetry:
    outline = _outline_of(shapes)
    points = {point for _, point, _ in outline}
    # Any axis or centre of symmetry passes through the mean of the outline's corners.
    middle = Point(
        total(point.x for point in points) / len(points), total(point.y for point in points) / len(points)
    )

    def is_unchanged_by(move: Callable[[Point], Point], *, is_mirror: bool = True) -> bool:
        moved = partial(_moved, move=move, middle=middle, is_mirror=is_mirror)
        return _outline_of(list(map(moved, shapes))) == outline

    mirrors = "x" if is_unchanged_by(lambda point: Point(-point.x, point.y)) else ""
    mirrors += "y" if is_unchanged_by(lambda point: Point(point.x, -point.y)) else ""
    has_centre = not mirrors and is_unchanged_by(lambda point: Point(-point.x, -point.y), is_mirror=False)
    has_diagonal = is_unchanged_by(lambda point: Point(point.y, point.x)) or is_unchanged_by(
        lambda point: Point(-point.y, -point.x)
    )
    fixed = {axis: middle.x if axis == "x" else middle.y for axis in ("xy" if has_centre else mirrors)}
    return Symmetry(fixed, mirrors, has_diagonal)


def _moved(shape: Shape, move: Callable[[Point], Point], middle: Point, *, is_mirror: bool) -> Shape:
    """About the `middle`, with its corners still counter-clockwise."""
    offsets = [move(point.offset_from(middle)) for point in shape.points]
    points = [Point(middle.x + offset.x, middle.y + offset.y) for offset in offsets]
    return replace(shape, points=tuple(reversed(points) if is_mirror else points))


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
