"""A barrel as it stands, half of it as a beam, its section, and its forces round that section."""

from collections.abc import Mapping
from math import cos, radians, sin

from ...algebra.exact import ZERO
from ...mechanics.surfaces.figures import legible_angle, named_value
from ...mechanics.surfaces.outlines import arc_points, on_arc, spaced
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...trace.body import FreeBody
from ...trace.formula import Formula, Name, Quantity, angle, name_for
from ...trace.illustration import (
    AngleMark,
    ArrowField,
    DimensionLine,
    Face,
    ForceArrow,
    Graph,
    GraphCurve,
    Line,
    Marker,
    MomentArrow,
    Part,
    Tag,
    View,
)
from .problem import BASE, TOP, Barrel
from .roles import LONGITUDINAL_FORCE, POLAR_ANGLE
from .vault_figures import given_section, roof_loads
from .working import bare_value, graph_unit, name_of, picture_of

_SAMPLES = 25
# In radii. A longer barrel is drawn foreshortened.
_LONGEST = 4


def whole_barrel(barrel: Barrel, data: Mapping[str, Quantity]) -> FreeBody:
    edge = barrel.order.size(barrel.arc.degrees)
    length = min(barrel.order.size(barrel.length / barrel.radius), _LONGEST) * on_arc(1, min(edge, 90))[0]
    section = arc_points(1, -edge, edge)
    front, back = (tuple((x, y, z) for x, z in section) for y in (0, length))
    parts: list[Part] = [Line(back, "edge")]
    for angle_from_crown in spaced(-edge, edge, 9):
        x, z = on_arc(1, angle_from_crown)
        parts.append(
            Line(((x, 0, z), (x, length, z)), "edge" if abs(angle_from_crown) >= edge - 1e-9 else "mesh")
        )
    parts.append(Face(front))
    parts += (Marker(corner, "pin") for corner in (front[0], front[-1], back[-1]))
    parts.append(DimensionLine(front[-1], back[-1], named_value(data["length"]), (1, 0, 0)))
    end_view = View((*given_section(barrel, data), *roof_loads(barrel, data)), 0.8)
    return picture_of("barrel", end_view, View(tuple(parts), 0.8))


def half_barrel(load: Name, reaction: Formula, length: Formula, moment: Name) -> FreeBody:
    parts = (
        Line(((0, 0), (1, 0)), "member"),
        ArrowField(tuple(((x, 0), (0, -1)) for x in spaced(0, 0.9, 7)), (load,)),
        ForceArrow((0, 0), (0, 1), (reaction,), "reaction", pushes=True),
        MomentArrow((1, 0), 1, (moment,), "internal", towards=(1, 0)),
        Marker((1, 0)),
        Tag((1, 0), "O", towards=(-0.5, -1)),
        DimensionLine((0, 0), (1, 0), (length,), (0, -1)),
    )
    return picture_of("half_barrel", View(parts, 0.8))


def arc_section(barrel: Barrel, radius: Quantity, edge_angle: Quantity, centroid: Quantity) -> FreeBody:
    """In letters, and not to scale."""
    edge = legible_angle(barrel.order.size(barrel.arc.degrees))
    reach, level = on_arc(1, edge)
    height = sin(radians(edge)) / radians(edge)
    parts = (
        Line(arc_points(1, -edge, edge), "member"),
        Line(((-1, height), (1, height)), "centre"),
        Line(((0, 1), (0, 0), (reach, level)), "thin"),
        AngleMark((0, 0), (0, 1), (reach, level), (name_of(edge_angle),)),
        Tag((reach / 2, level / 2), label=(name_of(radius),), towards=(abs(level), -reach)),
        DimensionLine((-1, 0), (-1, height), (name_of(centroid),), (-1, 0)),
        Line(((-1, 0), (0, 0)), "hidden"),
    )
    return picture_of("arc_section", View(parts, 0.7))


def force_plot(barrel: Barrel, sheet: SurfaceSheet, forces: Mapping[str, Quantity]) -> FreeBody:
    size = barrel.order.size
    edge = size(barrel.arc.degrees)
    unit, scale = graph_unit(sheet, list(forces.values()))
    top, base = (size(forces[point].value) / scale for point in (TOP, BASE))
    per_depth = (base - top) / (1 - cos(radians(edge)))
    samples = tuple(
        (place, top + per_depth * (1 - cos(radians(place)))) for place in spaced(0, edge, _SAMPLES)
    )
    keys = (0, top, bare_value(forces[TOP])), (edge, base, bare_value(forces[BASE]))
    ticks = (0, angle(ZERO)), (edge, angle(barrel.arc.degrees))
    curve = GraphCurve(name_for(LONGITUDINAL_FORCE), samples, keys)
    return picture_of("barrel_forces", Graph(name_for(POLAR_ANGLE), (curve,), ticks, unit))
