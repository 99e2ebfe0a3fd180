"""The section of a dome or a barrel, with its centre at the origin and a radius of 1."""

from collections.abc import Iterator, Mapping
from math import asin, degrees

from ...mechanics.surfaces.figures import named_value
from ...mechanics.surfaces.outlines import arc_points, on_arc, spaced
from ...trace.formula import Quantity
from ...trace.illustration import AngleMark, ArrowField, DimensionLine, Line, Marker, Part, Tag
from .problem import BASE, BETWEEN, TOP, Dome, Vault

_DOWN = 0, -1
# The centre of a flatter arc is too far away to draw.
_FLATTEST_WITH_CENTRE = 12


def top_angle(vault: Vault) -> float:
    if not (isinstance(vault, Dome) and vault.oculus):
        return 0.0
    return degrees(asin(min(vault.order.size(vault.oculus.radius / vault.radius), 1)))


def shell_section(top: float, edge: float) -> Iterator[Part]:
    if top:
        yield Line(arc_points(1, -edge, -top), "member")
        yield Line(arc_points(1, top, edge), "member")
    else:
        yield Line(arc_points(1, -edge, edge), "member")


def given_section(vault: Vault, data: Mapping[str, Quantity]) -> Iterator[Part]:
    """With its lettered points, and only the sizes that the problem gives."""
    top, edge = top_angle(vault), vault.order.size(vault.arc.degrees)
    reach, level = on_arc(1, edge)
    yield from shell_section(top, edge)
    points = {TOP: top, BASE: edge} | ({BETWEEN: vault.order.size(vault.at)} if vault.at else {})
    for point, angle in points.items():
        yield Marker(on_arc(1, angle))
        # C lies among the arrows of the load, so its letter goes under the shell.
        yield Tag(on_arc(1, angle), point, towards=on_arc(-1 if point == BETWEEN else 1, angle))
    if "span" in data:
        yield DimensionLine((-reach, level), (reach, level), named_value(data["span"]), _DOWN)
    if "rise" in data:
        side = 1 if level < 0 else reach
        yield DimensionLine((side, level), (side, 1), named_value(data["rise"]), (1, 0))
    if edge < _FLATTEST_WITH_CENTRE or not data.keys() & {"radius", "angle"}:
        return
    yield Line(((0, min(level, 0)), (0, 1)), "centre")
    yield Line(((0, 0), (reach, level)), "thin")
    if "angle" in data:
        yield AngleMark((0, 0), (0, 1), (reach, level), (data["angle"],))
    if "radius" in data:
        yield Line(((0, 0), (-reach, level)), "thin")
        yield Tag((-reach / 2, level / 2), label=named_value(data["radius"]), towards=(-abs(level), -reach))


def roof_loads(vault: Vault, data: Mapping[str, Quantity]) -> Iterator[Part]:
    """Snow is drawn along a level line, since it is per area of plan."""
    top, edge = top_angle(vault), min(vault.order.size(vault.arc.degrees), 90)
    reach, inner = on_arc(1, edge)[0], on_arc(1, top)[0]
    if "load" in data:
        outermost, *others = spaced(-edge * 0.85 - top * 0.15, -top - (edge - top) * 0.25, 4)
        # Only beside the lowest arrow is there room for the label.
        yield ArrowField(((on_arc(1, outermost), _DOWN),), named_value(data["load"]))
        for angles in (others, [-angle for angle in (outermost, *others)]):
            yield ArrowField(tuple((on_arc(1, angle), _DOWN) for angle in angles))
    if "snow" in data:
        height = 1 + 0.5 * reach
        stretches = (
            [spaced(-reach, -inner, 4), spaced(inner, reach, 4)] if top else [spaced(-reach, reach, 9)]
        )
        for places in stretches:
            label = named_value(data["snow"]) if places is stretches[-1] else ()
            yield ArrowField(tuple(((x, height), _DOWN) for x in places), label)
            yield Line(((places[0], height), (places[-1], height)), "thin", "load")
