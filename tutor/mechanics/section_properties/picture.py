"""The picture of a section, with the sizes that its parts were given."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from ...algebra.exact import ZERO, Exact
from ...algebra.substituting import with_symbols
from ...algebra.vectors import Point
from ...model.problem import Problem
from ...model.shape_properties import CircleByRadius, corners_of
from ...model.structure import Shape
from ...trace.body import FreeBody
from ...trace.formula import Formula, Name, Quantity
from ...trace.scene import Diameter, Distance, Mark, Scene
from .parts import OTHER_AXIS, Circle, Part, coordinate, measured
from .symmetry import Symmetry

_Stretch = tuple[Exact, Exact]


def as_given(
    shapes: Sequence[Shape], parts: Sequence[Part], symmetry: Symmetry, problem: Problem
) -> FreeBody:
    """Each part has its own sizes, and an offset if neither symmetry nor another part's edge places it."""
    distances = [
        _distance(stretch, axis, shapes, problem)
        for axis in "xy"
        for stretch in _stretches(shapes, axis, symmetry, problem)
    ]
    circles = [piece for part in parts for piece in part.pieces if isinstance(piece, Circle)]
    diameters = {circle.shape.radius: _diameter(circle) for circle in reversed(circles)}
    scene = Scene(
        regions=tuple(shapes),
        distances=tuple(distances),
        diameters=tuple(diameters.values()),
        is_level=False,
        numbers_parts=len(parts) > 1,
    )
    return FreeBody(scene=scene)


def with_centroid(shapes: Sequence[Shape], centroid: Point, problem: Problem) -> FreeBody:
    """With its distances from the left and the bottom."""
    corners, size = corners_of(shapes), problem.order.size
    left, bottom = (min((coordinate(point, axis) for point in corners), key=size) for axis in "xy")
    dimensions = (
        Distance(Point(left, bottom), Point(centroid.x, bottom), measured(problem, centroid.x - left)),
        Distance(Point(left, bottom), Point(left, centroid.y), measured(problem, centroid.y - bottom)),
    )
    marks = (Mark("C", centroid),)
    return FreeBody(scene=Scene(regions=tuple(shapes), dimensions=dimensions, marks=marks, is_level=False))


def _diameter(circle: Circle) -> Diameter:
    """By the letter that its formulas use."""
    shape, size = circle.shape, circle.size()
    name = size.symbol if isinstance(size.symbol, Name) else None
    return Diameter(
        shape.points[0], shape.radius, _with_its_unit(size), isinstance(shape, CircleByRadius), name
    )


def _with_its_unit(size: Quantity) -> Formula:
    """A bore of 160 mm − 2t is not written 0.16 − 2t."""
    whole = (
        with_symbols(size.value, dict.fromkeys(size.value.symbols, ZERO)) if _is_linear(size.value) else ZERO
    )
    if not whole or whole == size.value:
        return size
    given, rest = replace(size, value=whole, symbol=None), size.value - whole
    return (
        given - Quantity(-rest) if all(number < 0 for number, _ in rest.terms()) else given + Quantity(rest)
    )


def _is_linear(value: Exact) -> bool:
    return not value.denominator.symbols and len(list(value.terms())) == 2


def _levels(shape: Shape, axis: str, problem: Problem) -> list[Exact]:
    """The x or the y of its corners, in order. A circle has only that of its centre."""
    return sorted({coordinate(point, axis) for point in shape.points}, key=problem.order.size)


def _stretches(shapes: Sequence[Shape], axis: str, symmetry: Symmetry, problem: Problem) -> list[_Stretch]:
    levels = [_levels(shape, axis, problem) for shape in shapes]
    sizes = list(dict.fromkeys(stretch for own in levels for stretch in pairwise(own)))
    groups = _groups(levels, symmetry.centroid.get(axis))
    return [*sizes, *_offsets(groups, problem)]


def _groups(levels: Sequence[Sequence[Exact]], middle: Exact | None) -> list[set[Exact]]:
    """The levels that the parts' own sizes fix, one from another. `middle` is that of any symmetry."""
    groups: list[set[Exact]] = []
    for own in levels:
        group = set(own)
        if middle is not None and own[0] + own[-1] == middle * 2:
            group.add(middle)
        touching = [other for other in groups if other & group]
        groups = [other for other in groups if other not in touching]
        groups.append(group.union(*touching))
    return groups


def _offsets(groups: Sequence[set[Exact]], problem: Problem) -> Iterator[_Stretch]:
    """From the nearest level before it that is already fixed, to the start of each further group."""
    size = problem.order.size
    first, *others = sorted(groups, key=lambda group: min(map(size, group)))
    fixed = set(first)
    for group in others:
        start = min(group, key=size)
        yield max((level for level in fixed if size(level) <= size(start)), key=size), start
        fixed |= group


def _distance(stretch: _Stretch, axis: str, shapes: Sequence[Shape], problem: Problem) -> Distance:
    start, end = stretch
    line = _line_for(stretch, axis, shapes, problem)
    ends = (Point(level, line) if axis == "x" else Point(line, level) for level in stretch)
    return Distance(next(ends), next(ends), measured(problem, end - start))


def _line_for(stretch: _Stretch, axis: str, shapes: Sequence[Shape], problem: Problem) -> Exact:
    """Along an outer edge of the section if it has one there. A web is measured across its middle."""
    across, size = OTHER_AXIS[axis], problem.order.size
    points = [point for shape in shapes for point in shape.points]
    at_start, at_end = (
        {coordinate(point, across) for point in points if coordinate(point, axis) == level}
        for level in stretch
    )
    sides = sorted(at_start & at_end or at_end or at_start, key=size)
    first, *_, last = sorted((coordinate(point, across) for point in corners_of(shapes)), key=size)
    outer = [side for side in sides if side in (first, last)]
    if outer:
        return outer[0]
    is_thickness = size(stretch[1] - stretch[0]) * 2 < size(sides[-1] - sides[0])
    return (sides[0] + sides[-1]) / 2 if is_thickness else sides[0]
