"""A hypar roof in an axonometric view, and its free bodies."""

from collections.abc import Iterator
from typing import NamedTuple

from ...algebra.exact import Exact
from ...mechanics.surfaces.figures import named_value
from ...mechanics.surfaces.outlines import spaced
from ...trace.body import FreeBody
from ...trace.formula import Formula, Name, Quantity, angle
from ...trace.illustration import (
    AngleMark,
    ArrowField,
    DimensionLine,
    Face,
    ForceArrow,
    Line,
    Marker,
    Part,
    Place,
    Tag,
    View,
)
from .problem import Hypar
from .working import picture_of

_RULINGS = 7
# Of the longer side. Outside these, a true picture would show little.
_LEAST_WIDTH, _LEAST_RISE, _MOST_RISE = 0.45, 0.14, 0.3


class _Roof(NamedTuple):
    """As it is drawn, with the origin under the middle of its plan."""

    half_x: float
    half_y: float
    rise: float
    is_umbrella: bool

    def at(self, x: float, y: float) -> Place:
        along, across = x / self.half_x, y / self.half_y
        if self.is_umbrella:
            return x, y, self.rise * (1 - (1 - abs(along)) * (1 - abs(across)))
        return x, y, self.rise * (1 + along * across) / 2

    @property
    def corners(self) -> list[Place]:
        """From the left one, by way of the nearest."""
        return [self.at(x * self.half_x, y * self.half_y) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]

    def surface(self) -> Iterator[Part]:
        for x in spaced(-self.half_x, self.half_x, _RULINGS):
            yield Line(tuple(self.at(x, y * self.half_y) for y in (-1, 0, 1)), "mesh")
        for y in spaced(-self.half_y, self.half_y, _RULINGS):
            yield Line(tuple(self.at(x * self.half_x, y) for x in (-1, 0, 1)), "mesh")
        if self.is_umbrella:
            yield Line(tuple(self.at(x * self.half_x, 0) for x in (-1, 0, 1)), "edge")
            yield Line(tuple(self.at(0, y * self.half_y) for y in (-1, 0, 1)), "edge")
        yield Line((*self.corners, self.corners[0]), "member")


def _roof_of(hypar: Hypar) -> _Roof:
    sides = [hypar.order.size(side) for side in hypar.plan]
    x, y = (max(side / max(sides), _LEAST_WIDTH) for side in sides)
    rise = min(max(hypar.order.size(hypar.rise) / max(sides), _LEAST_RISE), _MOST_RISE)
    return _Roof(x / 2, y / 2, rise, hypar.is_umbrella)


def whole_roof(hypar: Hypar, a: Quantity, b: Quantity, h: Quantity) -> FreeBody:
    roof = _roof_of(hypar)
    left, near, right, far = roof.corners
    parts: list[Part] = []
    if roof.is_umbrella:
        foot = 0, 0, -0.45
        parts += Line(((0, 0, 0), foot), "member"), Marker(foot, "fixed"), *roof.surface()
        parts.append(DimensionLine(far, right, named_value(a), (0, 1, 0)))
        parts.append(DimensionLine(left, far, named_value(b), (-1, 0, 0)))
        parts.append(Line(((0, 0, 0), (*right[:2], 0)), "hidden"))
    else:
        under_left, under_right = (*left[:2], 0), (*right[:2], 0)
        parts += (
            Line((left, under_left, near, under_right), "hidden"),
            Line((near, far), "thin"),
            *roof.surface(),
        )
        parts += Marker(near, "pin"), Marker(far, "roller")
        parts.append(DimensionLine(under_left, near, named_value(a), (0, -1, 0)))
        parts.append(DimensionLine(near, under_right, named_value(b), (1, 0, 0)))
    parts.append(DimensionLine((*right[:2], 0), right, named_value(h), (1, 0.5, 0)))
    return picture_of(hypar.shape, View(tuple(parts), 1.3))


def strips(hypar: Hypar, force: Name) -> FreeBody:
    """One of each sort, at 45° to the edges in plan. On an umbrella they cross the nearest panel."""
    roof = _roof_of(hypar)
    x, y, reach = 0.0, 0.0, min(roof.half_x, roof.half_y)
    if roof.is_umbrella:
        x, y, reach = roof.half_x / 2, roof.half_y / 2, reach / 2
    parts = list(roof.surface())
    for way in (1, -1):
        points = tuple(roof.at(x + step, y + way * step) for step in spaced(-reach, reach, 13))
        is_cable = points[0][2] + points[-1][2] > 2 * points[6][2]
        parts.append(Line(points, "curve", "internal"))
        parts.append(Tag(points[-2], label=(force if is_cable else -force,), ink="internal", has_leader=True))
    return picture_of("strips", View(tuple(parts), 1.1))


def arch_strip(thrust: Formula, load: Formula, length: Name, drop: Formula) -> FreeBody:
    curve = tuple((x, -0.45 * x**2) for x in spaced(0, 1, 13))
    end = curve[-1]
    parts = (
        Line(curve, "member"),
        ArrowField(tuple((place, (0, -1)) for place in curve[:-1:2]), (load,)),
        ForceArrow((0, 0), (1, 0), (thrust,), "internal", pushes=True),
        ForceArrow(end, (-1, 0.9), (), "internal", pushes=True),
        Marker(end),
        Tag(end, "O", towards=(-1, -0.5)),
        DimensionLine((0, end[1]), end, (length,), (0, -1)),
        DimensionLine(end, (1, 0), (drop,), (1, 0)),
    )
    return picture_of("arch_strip", View(parts, 0.6))


def wedge(strip_force: Name, shear: Name, width: Name) -> FreeBody:
    parts = (
        Face(((-1, 0), (1, 0), (0, 1))),
        AngleMark((-1, 0), (1, 0), (1, 1), (angle(Exact.of(45)),)),
        ForceArrow((-0.5, 0.5), (1, -1), (strip_force,), "internal", pushes=True),
        ForceArrow((0.5, 0.5), (1, 1), (strip_force,), "internal"),
        ForceArrow((0.4, -0.2), (-1, 0), (shear,), "internal"),
        DimensionLine((-1, -0.2), (1, -0.2), (width,), (0, -1)),
    )
    return picture_of("wedge", View(parts, 0.55))


def member(part: str, per_length: Formula, force: Name, length: Formula) -> FreeBody:
    """Drawn level, from the end where it carries nothing. Its force is drawn as a tension."""
    way = (-1, 0) if part == "level_edge" else (1, 0)
    parts: list[Part] = [
        Line(((0, 0), (1, 0)), "member"),
        ForceArrow((1, 0), (1, 0), (force,), "internal"),
        DimensionLine((0, 0), (1, 0), (length,), (0, -1)),
        Tag((0.5, 0.1), label=(per_length,), towards=(0, 1), ink="load"),
    ]
    parts += (ForceArrow((x - 0.06 * way[0], 0.08), way, length=0.6) for x in spaced(0.12, 0.88, 4))
    return picture_of(part, View(tuple(parts), 0.8))


def low_corner(a: float, b: float, pulls: tuple[Formula, Formula], tie: Name) -> FreeBody:
    """In plan, with every force drawn as a tension."""
    slope = min(max(b / a, 0.6), 1.6)
    ways = (1, 0), (0, 1), (1, slope)
    parts: list[Part] = [Marker((0, 0))]
    for way, label in zip(ways, (*pulls, tie), strict=True):
        parts += (
            Line(((0, 0), way), "thin" if label is tie else "member"),
            ForceArrow(way, way, (label,), "internal"),
        )
    return picture_of("low_corner", View(tuple(parts), 0.3))
