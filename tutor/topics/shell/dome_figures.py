"""A dome in section, its free bodies, and its forces down the meridian."""

from collections.abc import Mapping, Sequence
from math import cos, degrees, radians, sin

from ...algebra.exact import ZERO
from ...mechanics.surfaces.figures import legible_angle, named_value
from ...mechanics.surfaces.outlines import arc_points, on_arc, spaced
from ...mechanics.surfaces.roles import HOOP_FORCE, MERIDIONAL_FORCE
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...trace.body import FreeBody
from ...trace.formula import Name, Quantity, angle, name_for
from ...trace.illustration import (
    AngleMark,
    Face,
    ForceArrow,
    Graph,
    GraphCurve,
    Line,
    Marker,
    Part,
    Tag,
    View,
    rectangle_of,
)
from .dome_strips import DomeInBands
from .problem import BASE, TOP, Dome
from .roles import POLAR_ANGLE
from .vault import Level
from .vault_figures import given_section, roof_loads, shell_section, top_angle
from .working import bare_value, graph_unit, name_of, picture_of

_CUT, _RIM = 50, 14
_SAMPLES = 33


def whole_dome(dome: Dome, data: Mapping[str, Quantity]) -> FreeBody:
    reach, level = on_arc(1, dome.order.size(dome.arc.degrees))
    parts = [
        *given_section(dome, data),
        *roof_loads(dome, data),
        Line(((-reach, level), (reach, level)), "hidden"),
    ]
    parts += (Marker((side * reach, level), "roller") for side in (-1, 1))
    if dome.oculus:
        inner, height = on_arc(1, top_angle(dome))
        parts.append(Line(((-inner, height), (inner, height)), "hidden"))
        parts.append(Tag((0, height), label=named_value(data["oculus"]), towards=(0, -1)))
        if "lantern" in data:
            for side, label in ((-1, ()), (1, named_value(data["lantern"]))):
                parts.append(ForceArrow((side * inner, height), (0, -1), label, pushes=True, length=0.7))
        elif "lantern_weight" in data:
            parts.append(ForceArrow((0, height), (0, -1), named_value(data["lantern_weight"]), pushes=True))
    return picture_of("dome", View(tuple(parts), 1.2))


def cap(dome: Dome, radius: Name, cut: Name, load: Name, force: Name) -> FreeBody:
    reach, level = on_arc(1, _CUT)
    parts: list[Part] = [
        *shell_section(_RIM if dome.oculus else 0, _CUT),
        Line(((-reach, level), (reach, level)), "hidden"),
        Line(((0, 0), (0, 1)), "centre"),
        Line(((0, 0), (reach, level)), "thin"),
        AngleMark((0, 0), (0, 1), (reach, level), (cut,)),
        Tag((reach / 2, level / 2), label=(radius,), towards=(level, -reach)),
        ForceArrow((0, 1), (0, -1), (load,), pushes=True),
    ]
    parts += (
        ForceArrow((side * reach, level), (side * level, -reach), (force,), "internal") for side in (-1, 1)
    )
    return picture_of("cap", View(tuple(parts), 0.7))


def element(meridional: Name, hoop: Name, load: Name, side: Name, radius: Name) -> FreeBody:
    """From outside, and edge on."""
    face: list[Part] = [Face(rectangle_of(-1, -1, 1, 1))]
    for way in (-1, 1):
        face.append(ForceArrow((0, way), (0, way), (meridional,), "internal", length=0.6))
        face.append(ForceArrow((way, 0), (way, 0), (hoop,), "internal", length=0.6))
    reach, level = on_arc(1, 25)
    edge_on: list[Part] = [
        Line(arc_points(1, -25, 25), "member"),
        Line(((-reach, level), (0, 0), (reach, level)), "thin"),
        AngleMark((0, 0), (-reach, level), (reach, level), (side / radius,)),
        ForceArrow((0, 1), (0, -1), (load,), pushes=True, length=0.7),
    ]
    for way in (-1, 1):
        edge_on.append(
            ForceArrow((way * reach, level), (way * level, -reach), (meridional,), "internal", length=0.7)
        )
    return picture_of("element", View(tuple(face), 0.25), View(tuple(edge_on), 0.6))


def ring_section(
    edge: float, edge_angle: Quantity, meridional: Quantity, thrust: Quantity, reaction: Quantity
) -> FreeBody:
    """The foot of the shell, on which the ring pushes inward. The shell's force is drawn as a tension."""
    slope = radians(legible_angle(edge))
    up_the_shell = -cos(slope), sin(slope)
    parts = (
        Line(((0, 0), up_the_shell), "member"),
        Line(((0, 0), (-1, 0)), "thin"),
        Marker((0, 0)),
        AngleMark((0, 0), (-1, 0), up_the_shell, (name_of(edge_angle),)),
        ForceArrow(up_the_shell, up_the_shell, (name_of(meridional),), "internal"),
        ForceArrow((0, 0), (-1, 0), (name_of(thrust),), "reaction", pushes=True),
        ForceArrow((0, 0), (0, 1), (name_of(reaction),), "reaction", pushes=True),
    )
    return picture_of("ring_section", View(parts, 0.4))


def forces_plot(
    dome: Dome,
    sheet: SurfaceSheet,
    forces: Mapping[str, tuple[Quantity, Quantity]],
    rim: Level | None,
    zeros: Sequence[Quantity],
) -> FreeBody:
    size, bands = dome.order.size, DomeInBands(dome)
    angles = {TOP: rim.angle.value if rim else ZERO, BASE: dome.arc.degrees}
    unit, scale = graph_unit(sheet, forces[BASE])
    places = spaced(bands.top, bands.base, _SAMPLES)
    curves = []
    for index, (role, force_at) in enumerate(
        ((MERIDIONAL_FORCE, bands.meridional), (HOOP_FORCE, bands.hoop))
    ):
        samples = tuple((degrees(place), force_at(place) / scale) for place in places)
        # At the crown the two forces are one.
        labelled = {point: forces[point][index] for point in (TOP, BASE) if point == BASE or rim or not index}
        keys = tuple(
            (size(angles[point]), size(force.value) / scale, bare_value(force))
            for point, force in labelled.items()
        )
        curves.append(GraphCurve(name_for(role), samples, keys))
    marked = [angles[TOP], *(zero.value for zero in zeros), angles[BASE]]
    ticks = tuple((size(place), angle(place)) for place in marked)
    return picture_of("dome_forces", Graph(name_for(POLAR_ANGLE), tuple(curves), ticks, unit))
