"""A tank in section, half of one hoop in plan, and the hoop force down the wall."""

from collections.abc import Mapping
from math import cos, radians, sin

from ...algebra.exact import ZERO
from ...mechanics.surfaces.figures import named_value
from ...mechanics.surfaces.outlines import spaced
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...trace.body import FreeBody
from ...trace.formula import Name, Quantity, name_for
from ...trace.illustration import (
    ArrowField,
    DimensionLine,
    Face,
    ForceArrow,
    Graph,
    GraphCurve,
    Line,
    Marker,
    Part,
    Tag,
    View,
    arc_of,
    rectangle_of,
)
from .problem import BASE, BETWEEN, TOP, Tank
from .roles import DEPTH
from .working import bare_value, graph_unit, picture_of

# Of the depth, in radii. A true section outside these has no room for its labels.
_SHALLOWEST, _DEEPEST = 0.7, 2.5


def tank_section(tank: Tank, data: Mapping[str, Quantity]) -> FreeBody:
    size = tank.order.size
    depth = min(max(size(tank.depth / tank.radius), _SHALLOWEST), _DEEPEST)
    brim = depth / 8
    parts: list[Part] = [
        Face(rectangle_of(-1, -depth, 1, 0), "tint", is_outlined=False),
        Line(((-1, 0), (1, 0)), "thin"),
        Line(((-1, brim), (-1, -depth), (1, -depth), (1, brim)), "member"),
        Tag((0, 0), label=named_value(data["liquid"]), towards=(0, 1)),
        DimensionLine((-1, -depth), (-1, 0), (data["depth"],), (-1, 0)),
    ]
    if tank.is_by_diameter:
        parts.append(DimensionLine((-1, -depth), (1, -depth), (data["diameter"],), (0, -1)))
    else:
        parts.append(Line(((0, -depth), (0, 0)), "centre"))
        parts.append(DimensionLine((0, -depth), (1, -depth), (data["radius"],), (0, -1)))
    heights = {TOP: 0.0, BASE: -depth}
    if tank.at:
        heights[BETWEEN] = -depth * size(tank.at / tank.depth)
        parts.append(DimensionLine((1, heights[BETWEEN]), (1, 0), (data["at"],), (1, 0)))
    for point, height in heights.items():
        parts += Marker((1, height)), Tag((1, height), point, towards=(-1, 0.6 if point != BETWEEN else 0))
    return picture_of("tank", View(tuple(parts), 0.9))


def half_hoop(force: Name, pressure: Name, radius: Name) -> FreeBody:
    ways = [(cos(radians(degrees)), sin(radians(degrees))) for degrees in spaced(10, 170, 9)]
    parts = (
        Line(arc_of((0, 0), 1, 0, 180), "member"),
        ArrowField(tuple((way, way) for way in ways), (pressure,), pushes=False),
        ForceArrow((-1, 0), (0, -1), (force,), "internal"),
        ForceArrow((1, 0), (0, -1), (force,), "internal"),
        Line(((-1, 0), (1, 0)), "hidden"),
        Tag((0, 0), label=(2 * radius,), towards=(0, -1)),
    )
    return picture_of("half_hoop", View(parts, 0.6))


def hoop_force_plot(
    sheet: SurfaceSheet, hoop: Name, depths: Mapping[str, Quantity], forces: Mapping[str, Quantity]
) -> FreeBody:
    size = sheet.problem.order.size
    unit, scale = graph_unit(sheet, list(forces.values()))
    keys = tuple(
        (size(z.value), size(forces[point].value) / scale, bare_value(forces[point]))
        for point, z in depths.items()
    )
    curve = GraphCurve(hoop, ((0, 0), keys[0][:2]), keys)
    ticks = ((0.0, Quantity(ZERO)), *((size(z.value), z) for z in depths.values()))
    return picture_of("tank_forces", Graph(name_for(DEPTH), (curve,), ticks, unit, is_downward=True))
