"""The free bodies of a vessel or a roof, in letters and not to scale."""

from math import cos, radians, sin

from ...mechanics.surfaces.figures import legible_angle, letter_of
from ...mechanics.surfaces.outlines import spaced
from ...trace.body import FreeBody
from ...trace.formula import PI_SIGN, Quantity
from ...trace.illustration import (
    AngleMark,
    ArrowField,
    Face,
    ForceArrow,
    Line,
    Marker,
    Part,
    Tag,
    View,
    arc_of,
    rectangle_of,
)
from ...trace.pictures import pictured
from ...trace.reasons import Subject
from ...trace.rewriting import in_symbols


class HalfOfSphere(Subject, id="half_sphere"): ...


class HalfOfCylinder(Subject, id="half_cylinder"): ...


class EndOfCylinder(Subject, id="cylinder_end"): ...


class AnchorBlock(Subject, id="anchor"): ...


def half_sphere(p: Quantity, R: Quantity, N: Quantity) -> FreeBody:
    return pictured(HalfOfSphere(), _upper_half(p, R, N), _circular_cut(R))


def half_cylinder(p: Quantity, R: Quantity, N: Quantity, b: Quantity) -> FreeBody:
    cut_face = (
        Face(rectangle_of(-1, 0, 1, 1.2), "tint"),
        Line(((-1, 0), (-1, 1.2)), "member"),
        Line(((1, 0), (1, 1.2)), "member"),
        Tag((0, 0.6), label=(in_symbols(2 * R * b),), is_centred=True),
        Tag((-1, 0.6), label=letter_of(b), towards=(-1, 0)),
        Tag((1, 0.6), label=letter_of(b), towards=(1, 0)),
    )
    return pictured(HalfOfCylinder(), _upper_half(p, R, N), View(cut_face, 0.4))


def end_of_cylinder(p: Quantity, R: Quantity, N: Quantity) -> FreeBody:
    head = tuple((x / 2, y) for x, y in arc_of((0, 0), 1, 90, 270))
    wall = ((1.6, 1), *head, (1.6, -1))
    parts = (
        Face(wall, "tint", is_outlined=False),
        Line(head, "member"),
        Line((wall[0], head[0]), "member"),
        Line((wall[-1], head[-1]), "member"),
        Line((wall[0], wall[-1]), "hidden"),
        ArrowField(tuple(((1.6, y), (-1, 0)) for y in spaced(-0.6, 0.6, 3)), letter_of(p)),
        ForceArrow(wall[0], (1, 0), letter_of(N), "internal"),
        ForceArrow(wall[-1], (1, 0), letter_of(N), "internal"),
    )
    return pictured(EndOfCylinder(), View(parts, 0.6), _circular_cut(R))


def _upper_half(p: Quantity, R: Quantity, N: Quantity) -> View:
    """The air within it is part of the body, so the pressure acts on the flat cut."""
    skin = arc_of((0, 0), 1, 0, 180)
    parts = (
        Face(skin, "tint", is_outlined=False),
        Line(skin, "member"),
        Line(((-1, 0), (1, 0)), "hidden"),
        Line(((0, 0), skin[len(skin) // 4]), "thin"),
        ArrowField(tuple(((x, 0), (0, 1)) for x in spaced(-0.66, 0.66, 5)), letter_of(p)),
        ForceArrow((-1, 0), (0, -1), letter_of(N), "internal"),
        ForceArrow((1, 0), (0, -1), letter_of(N), "internal"),
        Tag((0.35, 0.35), label=letter_of(R), towards=(-1, 1)),
    )
    return View(parts, 0.6)


def _circular_cut(R: Quantity) -> View:
    """Seen face on, with its area and the length of its edge."""
    edge = arc_of((0, 0), 1)
    parts = (
        Face(edge, "tint", is_outlined=False),
        Line(edge, "member"),
        Tag((0, 0), label=(in_symbols(PI_SIGN * R**2),), is_centred=True),
        Tag((0, -1), label=(in_symbols(2 * PI_SIGN * R),), towards=(0, -1)),
    )
    return View(parts, 0.55)


def anchor(degrees: float | None, angle: Quantity, N: Quantity, V: Quantity, H: Quantity) -> FreeBody:
    """On the left of the roof. The slope is None where symbols leave it open."""
    slope = radians(legible_angle(degrees or 45))
    way = cos(slope), sin(slope)
    parts: tuple[Part, ...] = (
        Line(((0, 0), way), "curve"),
        Line(((0, 0), (1.3, 0)), "hidden"),
        Marker((0, 0), "hinge"),
        ForceArrow(way, way, letter_of(N), "internal"),
        ForceArrow((0, 0), (0, -1), letter_of(V), "reaction"),
        ForceArrow((0, 0), (-1, 0), letter_of(H), "reaction"),
        AngleMark((0, 0), (1, 0), way, letter_of(angle)),
    )
    return pictured(AnchorBlock(), View(parts, 0.35))
