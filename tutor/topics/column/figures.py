"""A column as it is given, and as it buckles."""

from ...algebra.exact import ZERO, Exact
from ...algebra.units import LENGTH
from ...algebra.vectors import DOWN, RIGHT, UP, Point
from ...model.structure import Support
from ...trace.body import Force, FreeBody
from ...trace.formula import Name, Quantity
from ...trace.scene import Distance, Scene
from .end_conditions import END_CONDITIONS, EndConditions
from .problem import Column

_SEGMENTS = 32
_HEIGHT_TO_SWAY = 6


def loaded_column(column: Column, load: Name) -> FreeBody:
    return _upright(column, END_CONDITIONS.get(column.ends), column.length, load)


def buckled_column(column: Column, effective_length: Exact, load: Name) -> FreeBody:
    """Where only K is given, it is the pin-ended column with the same critical load."""
    if column.ends:
        ends, length = END_CONDITIONS[column.ends], column.length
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
