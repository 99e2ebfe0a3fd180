"""A column as it is given, and as it buckles."""

from collections.abc import Iterator

from ...algebra.exact import ZERO, Exact
from ...algebra.units import LENGTH
from ...algebra.vectors import DOWN, RIGHT, UP, Point
from ...model.structure import Support
from ...trace.body import Force, FreeBody
from ...trace.formula import Name, Quantity
from ...trace.illustration import DimensionLine, ForceArrow, Line, Marker, Part, View
from ...trace.pictures import pictured
from ...trace.scene import Distance, Scene
from .axes import Axis
from .end_conditions import END_CONDITIONS, EndConditions
from .problem import Column
from .reasons import BuckledBothWays, HeldBothWays

_SEGMENTS = 32
_HEIGHT_TO_SWAY = 6
_LEFT = -1, 0


def loaded_column(column: Column, load: Name) -> FreeBody:
    return _upright(column, END_CONDITIONS.get(column.axes[0].ends), column.length, load)


def buckled_column(column: Column, effective_length: Exact, load: Name) -> FreeBody:
    """Where only K is given, it is the pin-ended column with the same critical load."""
    if column.ends:
        ends, length = END_CONDITIONS[column.axes[0].ends], column.length
    else:
        ends, length = END_CONDITIONS["pinned-pinned"], effective_length
    height = column.order.size(length)
    shares = [index / _SEGMENTS for index in range(_SEGMENTS + 1)]
    curve = tuple((ends.buckled_shape(share) * height / _HEIGHT_TO_SWAY, height * share) for share in shares)
    return _upright(column, ends, length, load).with_scene(deflected_shape=(curve,))


def _upright(column: Column, ends: EndConditions | None, length: Exact, load: Name) -> FreeBody:
    """With no supports to draw, it is loaded at both ends."""
    foot, head = Point(ZERO), Point(ZERO, length)
    forces = [Force(load, DOWN, head, "load")]
    supports = []
    if ends:
        supports.append(Support("A", ends.foot, foot, None, column.place))
    else:
        forces.append(Force(load, UP, foot, "load"))
    if ends and ends.head:
        direction = RIGHT if ends.head == "roller" else None
        supports.append(Support("B", ends.head, head, direction, column.place))
    scene = Scene(
        bars=((foot, head),),
        supports=tuple(supports),
        dimensions=(Distance(foot, head, Quantity(length, LENGTH)),),
        is_level=False,
    )
    return FreeBody(tuple(forces), scene)


def held_both_ways(column: Column, load: Name) -> FreeBody:
    """Two elevations, each in the plane in which it bends about one axis."""
    label = (load, load.valued(column.load)) if column.load and not column.load.symbols else (load,)
    views = []
    for axis in column.axes:
        parts = [*_elevation(column, axis)]
        parts.append(ForceArrow((0, column.order.size(column.length)), (0, -1), label, pushes=True))
        for stretch in axis.stretches:
            foot, head = ((0, column.order.size(height)) for height in (stretch.start, stretch.end))
            parts.append(DimensionLine(foot, head, (Quantity(stretch.length, LENGTH),), (1, 0)))
        views.append(View(tuple(parts), _size_for(column), f"about {axis.name}"))
    return pictured(HeldBothWays(), *views, is_level=False)


def buckled_both_ways(column: Column) -> FreeBody:
    views = []
    for axis in column.axes:
        parts = [*_elevation(column, axis), *_buckled_stretches(column, axis)]
        views.append(View(tuple(parts), _size_for(column), f"about {axis.name}"))
    return pictured(BuckledBothWays(), *views, is_level=False)


def _size_for(column: Column) -> float:
    return min(0.7 + 0.15 * max(len(axis.stretches) for axis in column.axes), 1.8)


def _elevation(column: Column, axis: Axis) -> Iterator[Part]:
    height = column.order.size(column.length)
    yield Line(((0, 0), (0, height)), "member")
    if ends := END_CONDITIONS.get(axis.ends):
        yield Marker((0, 0), "fixed" if ends.foot == "fixed" else "pin")
        if ends.head:
            yield Marker((0, height), "slider" if ends.head == "slider" else "roller", _LEFT)
    for brace in axis.braces:
        yield Marker((0, column.order.size(brace)), "roller", _LEFT)


def _buckled_stretches(column: Column, axis: Axis) -> Iterator[Part]:
    """Each as if it stood alone, to either side in turn. With only K given, the shape is not known."""
    size = column.order.size
    for index, stretch in enumerate(axis.stretches if axis.ends else ()):
        shape, length = END_CONDITIONS[stretch.ends].buckled_shape, size(stretch.length)
        sway = (-1) ** index * length / _HEIGHT_TO_SWAY
        shares = (step / _SEGMENTS for step in range(_SEGMENTS + 1))
        points = tuple((shape(share) * sway, size(stretch.start) + share * length) for share in shares)
        yield Line(points, "curve", "diagram")
