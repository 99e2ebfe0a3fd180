"""The free bodies that show a stress: a shank, a contact, a net section and a throat. None is to scale."""

from collections.abc import Iterator
from math import cos, radians, sin

from ...trace.body import FreeBody
from ...trace.formula import Formula, number
from ...trace.illustration import (
    ArrowField,
    DimensionLine,
    Face,
    ForceArrow,
    Line,
    Part,
    Place,
    Tag,
    View,
    arc_of,
    rectangle_of,
)
from .drawing import DOWNWARD, LEFTWARD, RIGHTWARD, UPWARD, picture_of

_HOLE_RADIUS = 0.2


def cut_shank(planes: int, force: Formula, shear: Formula) -> FreeBody:
    """The stretches of it that lie in every other ply. `shear` is the force on one cut face."""
    parts: list[Part] = []
    for ply in range(0 if planes % 2 else 1, planes + 1, 2):
        top, bottom = -1.4 * ply, -1.4 * ply - 1.4
        cuts = [bottom, top] if ply else [bottom]
        share = _share_of(force, len(cuts), planes)
        parts.append(Face(rectangle_of(0, bottom, 1, top), "tint"))
        if not ply:
            parts.append(Face(rectangle_of(-0.3, top, 1.3, top + 0.4), "tint"))
        parts.append(ForceArrow((1, (top + bottom) / 2), RIGHTWARD, (share,)))
        for height in cuts:
            parts.append(Line(((0, height), (1, height)), "member", "internal"))
            parts.append(ForceArrow((0, height), LEFTWARD, (shear,), "internal"))
    return picture_of("shank", View(tuple(parts), 0.25 + 0.15 * ((planes + 1) // 2)))


def _share_of(force: Formula, faces: int, planes: int) -> Formula:
    if faces == planes:
        return force
    if planes % faces == 0:
        return force / (planes // faces)
    return number(faces) * force / planes


def contact(force: Formula, stress: Formula, diameter: Formula, thickness: Formula) -> FreeBody:
    """The shank from above, with the plate pressing on one side; and the area that it presents."""
    heights = (0.8, 0.4, 0.0, -0.4, -0.8)
    pressure = tuple(((-((1 - height**2) ** 0.5), height), RIGHTWARD) for height in heights)
    from_above = (
        Face(arc_of((0, 0), 1), "tint"),
        ArrowField(pressure, (stress,), "internal"),
        ForceArrow((1, 0), LEFTWARD, (force,), pushes=True),
    )
    projected = (
        Face(rectangle_of(0, 0, 1.2, 2), "grey"),
        DimensionLine((1.2, 0), (1.2, 2), (diameter,), RIGHTWARD),
        DimensionLine((0, 0), (1.2, 0), (thickness,), DOWNWARD),
    )
    return picture_of("contact", View(from_above, 0.4), View(projected, 0.4))


def net_section(holes: int, load: Formula, stress: Formula, width: Formula, hole: Formula) -> FreeBody:
    """The plate beyond a cut through the middles of its holes."""
    length = 0.6 * holes + 0.8
    ligaments = [0.15, *range(1, holes), holes - 0.15]
    parts = (
        Face(((length, 0), (length, holes), (0, holes), *_notches(holes), (0, 0))),
        ArrowField(
            tuple(((0, height), LEFTWARD) for height in ligaments), (stress,), "internal", pushes=False
        ),
        ForceArrow((length, holes / 2), RIGHTWARD, (load,)),
        Tag((_HOLE_RADIUS, holes - 0.5), label=(hole,), towards=RIGHTWARD),
        DimensionLine((length, 0), (length, holes), (width,), RIGHTWARD),
    )
    return picture_of("net_section", View(parts, min(0.45 + 0.1 * holes, 1.2)))


def _notches(holes: int) -> Iterator[Place]:
    for index in reversed(range(holes)):
        yield from arc_of((0, index + 0.5), _HOLE_RADIUS, 90, -90)


def throat(force: Formula, stress: Formula, leg: Formula, depth: Formula, length: Formula) -> FreeBody:
    """The fillet in section, and a short `length` of its throat seen face on."""
    face = (cos(radians(45)) ** 2, sin(radians(45)) ** 2)
    section = (
        Face(rectangle_of(-0.9, -0.35, 1.5, 0)),
        Face(rectangle_of(-0.9, 0, 0, 1), "white"),
        Face(((0, 0), (1, 0), (0, 1)), "tint"),
        Line(((0, 0), face), "member", "internal"),
        Tag(face, label=(depth,), towards=(1, 1), ink="internal"),
        DimensionLine((-0.9, 0), (-0.9, 1), (leg,), LEFTWARD),
    )
    face_on = (
        Face(rectangle_of(0, 0, 2, 1), "tint"),
        ForceArrow((2, 0.5), RIGHTWARD, (force * length,)),
        ForceArrow((0, 0.5), LEFTWARD, (stress * depth * length,), "internal"),
        DimensionLine((0, 1), (2, 1), (length,), UPWARD),
    )
    return picture_of("throat", View(section, 0.5), View(face_on, 0.35))
