"""A vessel or a roof as it is given: a sketch of the whole, and a section with its data."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...mechanics.surfaces.figures import legible_angle, named_value
from ...mechanics.surfaces.outlines import arc_points, on_arc, spaced
from ...trace.body import FreeBody
from ...trace.formula import Quantity
from ...trace.illustration import (
    AngleMark,
    ArrowField,
    DimensionLine,
    Face,
    Line,
    Marker,
    Part,
    Place,
    Tag,
    View,
    arc_of,
)
from ...trace.pictures import pictured
from ...trace.reasons import Subject
from .problem import Inflated

_FLATTEST, _DEEPEST, _USUAL_DEGREES = 32, 150, 55
# How much a level circle is foreshortened in a sketch.
_FLATTENING = 0.25


class WholeMembrane(Subject, id="inflated"):
    shape: str
    is_roof: bool


def as_given(membrane: Inflated, data: Mapping[str, Quantity]) -> FreeBody:
    subject = WholeMembrane(shape=membrane.shape, is_roof=bool(membrane.arc))
    if not membrane.arc:
        sketch = _ball() if membrane.is_sphere else _tube()
        section = (*_vessel_section(data), *_pressures(membrane, data, 150, 0))
        return pictured(subject, View(sketch, 0.55), View(section, 0.9))
    order = membrane.order
    degrees = _USUAL_DEGREES if membrane.arc.degrees.symbols else order.size(membrane.arc.degrees)
    degrees = legible_angle(degrees) if "angle" in data else min(max(degrees, _FLATTEST), _DEEPEST)
    sketch = _dome(degrees) if membrane.is_sphere else _vault(degrees)
    section = (
        *_roof_section(data, degrees),
        *_pressures(membrane, data, degrees * 0.7, -0.45 if "angle" in data else 0),
    )
    return pictured(subject, View(sketch, 0.55), View(section, 1.3 if degrees < 90 else 1.1))


def _vessel_section(data: Mapping[str, Quantity]) -> Iterator[Part]:
    yield Line(arc_of((0, 0), 1), "member")
    if "diameter" in data:
        yield DimensionLine((-1, -1), (1, -1), named_value(data["diameter"]), (0, -1))
    else:
        yield Line(((0, -0.1), (0, -1)), "centre")
        yield DimensionLine((0, -1), (1, -1), named_value(data["radius"]), (0, -1))
    if "thickness" in data:
        yield Tag(on_arc(1, 100), label=named_value(data["thickness"]), towards=(1, 0), has_leader=True)


def _roof_section(data: Mapping[str, Quantity], degrees: float) -> Iterator[Part]:
    reach, level = edge = on_arc(1, degrees)
    widest = 1 if level < 0 else reach
    yield Line(arc_points(1, -degrees, degrees), "curve")
    yield from (Marker((x, level), "pin") for x in (-reach, reach))
    if "angle" in data:
        yield Line(((0, 0), (0, 1)), "centre")
        yield Line(((0, 0), edge), "centre")
        yield AngleMark((0, 0), (0, 1), edge, named_value(data["angle"]))
    if "span" in data:
        below = min(level, 0) if "angle" in data else level
        yield DimensionLine((-reach, below), (reach, below), named_value(data["span"]), (0, -1))
    if "rise" in data:
        yield DimensionLine((widest, level), (widest, 1), named_value(data["rise"]), (1, 0))
    for key, side in (("radius", -0.9), ("thickness", 0.8 if "radius" in data else -0.9)):
        if key in data:
            at = on_arc(1, side * degrees)
            yield Tag(at, label=named_value(data[key]), towards=(side, 0.6), has_leader=True)


def _pressures(
    membrane: Inflated, data: Mapping[str, Quantity], reach: float, aside: float
) -> Iterator[Part]:
    """They go `reach` degrees from the crown. The label inside stands that share of it `aside`."""
    places = [on_arc(1, degrees) for degrees in spaced(-reach, reach, 7)]
    inside = tuple((at, _scaled(at, 0.8)) for at in places)
    if aside:
        yield ArrowField(inside)
        yield Tag(
            on_arc(0.8, aside * reach), label=named_value(data["pressure"]), towards=(0, -1), ink="load"
        )
    else:
        yield ArrowField(inside, named_value(data["pressure"]))
    if "load" not in data:
        return
    over = [on_arc(1, degrees) for degrees in spaced(-min(reach, 60), min(reach, 60), 7)]
    if membrane.order.sign(membrane.load) == -1:
        suction = replace(data["load"], value=-membrane.load)
        yield ArrowField(tuple((at, _scaled(at, 0.8)) for at in over), (suction,), pushes=False)
    else:
        yield ArrowField(tuple((at, _scaled(at, -0.8)) for at in over), named_value(data["load"]))


def _scaled(place: Place, factor: float) -> Place:
    return tuple(factor * length for length in place)


def _level_circle(radius: float, height: float, start: float, end: float) -> tuple[Place, ...]:
    return tuple((x, height + y * _FLATTENING) for x, y in arc_of((0, 0), radius, start, end))


def _ball() -> tuple[Part, ...]:
    return (
        Face(arc_of((0, 0), 1), "tint", is_outlined=False),
        Line(arc_of((0, 0), 1)),
        Line(_level_circle(1, 0, 180, 360), "mesh"),
        Line(tuple((x * 0.4, y) for x, y in arc_of((0, 0), 1, -90, 90)), "mesh"),
    )


def _tube() -> tuple[Part, ...]:
    def across(middle: float, start: float, end: float) -> tuple[Place, ...]:
        return tuple((middle + x / 2, y) for x, y in arc_of((0, 0), 1, start, end))

    far, near = across(0, 90, 270), across(4, -90, 90)
    return (
        Face((*far, *near), "tint", is_outlined=False),
        *(Line(points) for points in (far, near, (far[0], near[-1]), (far[-1], near[0]))),
        *(Line(across(middle, 90, 270), "mesh") for middle in (4 / 3, 8 / 3, 4)),
    )


def _dome(degrees: float) -> tuple[Part, ...]:
    """It is seen from a little above, so that the front of its ring shows."""
    reach, level = on_arc(1, degrees)
    outline, ring = arc_points(1, degrees, -degrees), _level_circle(reach, level, 180, 360)
    seams = []
    for x, y in ((-0.75, -0.66), (-0.28, -0.96), (0.28, -0.96), (0.75, -0.66)):
        seam = tuple((r * x, z + r * y * _FLATTENING) for r, z in arc_points(1, 0, degrees))
        seams.append(Line(seam, "mesh"))
    return Face((*outline, *ring), "tint", is_outlined=False), *seams, Line(outline), Line(ring, "member")


def _vault(degrees: float) -> tuple[Part, ...]:
    """Its near end is seen square on, and its length runs back to the right."""
    reach, _ = on_arc(1, degrees)
    back = (1.1 * reach, 0.4 * reach)
    # Past this angle, the far side is hidden behind the vault.
    skyline = -min(degrees, 20)

    def rib(share: float, start: float) -> tuple[Place, ...]:
        return tuple((x + back[0] * share, y + back[1] * share) for x, y in arc_points(1, start, degrees))

    near, far = rib(0, skyline), rib(1, skyline)
    return (
        Face((*near, *reversed(far)), "tint", is_outlined=False),
        *(Line(rib(share, skyline), "mesh") for share in (1 / 3, 2 / 3)),
        *(Line(points) for points in (rib(0, -degrees), far, (near[0], far[0]), (near[-1], far[-1]))),
    )
