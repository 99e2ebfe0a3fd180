"""The triangle within an arc, and half of a ring."""

from collections.abc import Sequence
from math import cos, radians, sin

from ...trace.body import FreeBody
from ...trace.formula import Name, Quantity
from ...trace.illustration import (
    AngleMark,
    ArrowField,
    DimensionLine,
    Face,
    ForceArrow,
    Legend,
    Line,
    Marker,
    Part,
    Tag,
    View,
    arc_of,
)
from ...trace.pictures import pictured
from ...trace.reasons import Subject
from ...trace.rewriting import in_symbols
from .outlines import arc_points, on_arc, spaced


class ArcAndTriangle(Subject, id="arc_triangle"): ...


class HalfOfRing(Subject, id="half_ring"): ...


def named_value(value: Quantity) -> Legend:
    """The label of a datum. One that is only a letter is not set equal to itself."""
    name = value.symbol
    return (name, value) if isinstance(name, Name) and not value.value.is_symbol else (value,)


def letter_of(value: Quantity) -> Legend:
    return (in_symbols(value),)


def legible_angle(degrees: float) -> float:
    """A true sketch of a very flat, very deep or nearly semicircular arc has no room for its labels."""
    if degrees == 90:
        return degrees
    return min(max(degrees, 35), 68) if degrees < 90 else min(max(degrees, 115), 140)


def arc_triangle(degrees: float, R: Quantity, a: Quantity, angle: Quantity, f: Quantity | None) -> FreeBody:
    """In letters, and not to scale."""
    drawn = legible_angle(degrees)
    reach, level = edge = on_arc(1, drawn)
    centre, middle, crown = (0, 0), (0, level), (0, 1)
    parts: list[Part] = [
        Face((centre, middle, edge), "tint", is_outlined=False),
        Line(arc_points(1, -drawn, drawn), "curve"),
        Line(((-reach, level), middle), "hidden"),
        Line((centre if level < 0 else middle, crown), "centre"),
        Line((centre, middle, edge, centre), "thin"),
        Marker(centre),
        AngleMark(centre, crown, edge, letter_of(angle)),
        Tag((reach / 2, level / 2), label=letter_of(R), towards=(abs(level), -reach if level > 0 else reach)),
        Tag((reach / 2, level), label=letter_of(a), towards=(0, level)),
    ]
    if f:
        side = -1 if level < 0 else -reach
        parts.append(DimensionLine((side, level), (side, 1), letter_of(f), (-1, 0)))
    return pictured(ArcAndTriangle(), View(tuple(parts), 0.75))


def half_of_ring(force: Name, thrust: Name, radius: Quantity, *, is_outward: bool) -> FreeBody:
    """In plan, with its force drawn as a tension."""
    sign = 1 if is_outward else -1
    ways = [(cos(radians(degrees)), sin(radians(degrees))) for degrees in spaced(10, 170, 9)]
    arrows = tuple(((x, y), (sign * x, sign * y)) for x, y in ways)
    parts: Sequence[Part] = (
        Line(arc_of((0, 0), 1, 0, 180), "member"),
        ArrowField(arrows, (thrust,), pushes=not is_outward),
        ForceArrow((-1, 0), (0, -1), (force,), "internal"),
        ForceArrow((1, 0), (0, -1), (force,), "internal"),
        Line(((-1, 0), (1, 0)), "hidden"),
        Tag((0, 0), label=(in_symbols(2 * radius),), towards=(0, -1)),
    )
    return pictured(HalfOfRing(), View(tuple(parts), 0.6))
