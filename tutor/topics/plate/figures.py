"""The plate in plan, and its free bodies."""

from collections.abc import Iterator

from ...trace.body import FreeBody
from ...trace.formula import Formula, Name, Quantity
from ...trace.illustration import (
    ArrowField,
    DimensionLine,
    Face,
    ForceArrow,
    Illustration,
    Legend,
    Line,
    Marker,
    MomentArrow,
    Part,
    Place,
    View,
    arc_of,
    rectangle_of,
)
from ...trace.pictures import pictured
from ...trace.rewriting import in_symbols
from . import reasons, roles
from .series import ACROSS
from .sheet import PlateSheet, letter

# A longer plate is drawn shortened.
_LONGEST = 2.5
_HALF_STRIP = 0.07
_ARROWS = 8
_SAG, _STATIONS = 0.15, 16


def _labelled(datum: Quantity) -> Legend:
    return in_symbols(datum), datum


def whole_plate(sheet: PlateSheet) -> FreeBody:
    """Its plan, and a section that shows the load and how the edges are held."""
    views = _circle(sheet) if sheet.plate.radius else _rectangle(sheet)
    return pictured(reasons.WholePlate(), *views, is_level=False)


def _drawn_sides(sheet: PlateSheet) -> dict[str, float]:
    return {axis: min(side, _LONGEST) for axis, side in sheet.plate.proportions.items()}


def _rectangle(sheet: PlateSheet) -> tuple[View, ...]:
    plate = sheet.plate
    width, height = _drawn_sides(sheet).values()
    corners = rectangle_of(0, 0, width, height)
    parts: list[Part] = []
    if plate.case == "corners":
        parts += [Face(corners, "tint"), *(Marker(corner, "column") for corner in corners)]
    else:
        x, y = width / 2, height / 2
        parts += [
            Face(rectangle_of(0, y - _HALF_STRIP, width, y + _HALF_STRIP), "tint", is_outlined=False),
            Face(rectangle_of(x - _HALF_STRIP, 0, x + _HALF_STRIP, height), "tint", is_outlined=False),
        ]
        for start, end in zip(corners, (*corners[1:], corners[0]), strict=True):
            ends_strips_along = "x" if start[0] == end[0] else "y"
            parts.append(Line((start, end), "wall" if ends_strips_along in plate.fixed else "edge"))
    parts += [
        DimensionLine((0, 0), (width, 0), _labelled(sheet.spans["x"]), (0, -1)),
        DimensionLine((0, 0), (0, height), _labelled(sheet.spans["y"]), (-1, 0)),
    ]
    axes = "xy" if len(plate.fixed) == 1 else "x"
    sections: list[Part] = []
    for index, axis in enumerate(axes):
        sections += _section(sheet, axis, level=-0.75 * index)
        sections.append(
            DimensionLine((0, -0.75 * index), (1, -0.75 * index), (in_symbols(sheet.spans[axis]),), (0, -1))
        )
    return View(tuple(parts), 0.95), View(tuple(sections), 0.6)


def _circle(sheet: PlateSheet) -> tuple[View, ...]:
    assert sheet.plate.radius
    radius = _labelled(sheet.given(roles.RADIUS, sheet.plate.radius))
    rim = arc_of((0, 0), 1)
    plan = (
        Face(rim, "tint", is_outlined=False),
        Line(rim, "wall" if sheet.plate.fixed else "edge"),
        Marker((0, 0)),
        DimensionLine((0, 0), (1, 0), radius, (0, -1)),
    )
    section = (*_section(sheet, "x", level=0), DimensionLine((0, 0), (1, 0), (2 * radius[0],), (0, -1)))
    return View(plan, 0.85), View(section, 0.6)


def _section(sheet: PlateSheet, axis: str, level: float) -> Iterator[Part]:
    left, right = (0, level), (1, level)
    yield Line((left, right), "member")
    yield _pressure(left, right, _labelled(sheet.load_as_stated))
    if axis in sheet.plate.fixed:
        yield from (Marker(left, "fixed", (-1, 0)), Marker(right, "fixed", (1, 0)))
    else:
        yield from (Marker(left, "pin"), Marker(right, "roller"))


def _pressure(left: Place, right: Place, label: Legend) -> ArrowField:
    places = ((left[0] + (right[0] - left[0]) * index / _ARROWS, left[1]) for index in range(_ARROWS + 1))
    return ArrowField(tuple((place, (0, -1)) for place in places), label)


def bent_strips(sheet: PlateSheet) -> FreeBody:
    """Seen from above and to one side, within the plate's edges."""
    sides = _drawn_sides(sheet)
    corners = [(x, y, 0.0) for x, y in rectangle_of(0, 0, sides["x"], sides["y"])]
    parts: list[Part] = [Line((*corners, corners[0]), "thin")]
    for axis in "yx":
        near, far = (_sagging(sheet, axis, offset) for offset in (-_HALF_STRIP, _HALF_STRIP))
        parts.append(Face((*near, *reversed(far)), "grey"))
    parts += [
        DimensionLine(corners[0], corners[1], (in_symbols(sheet.spans["x"]),)),
        DimensionLine(corners[1], corners[2], (in_symbols(sheet.spans["y"]),)),
    ]
    return pictured(reasons.BentStrips(), View(tuple(parts), 0.9))


def _sagging(sheet: PlateSheet, axis: str, offset: float) -> list[Place]:
    """One side of the strip along that axis, in the shape of a uniformly loaded beam."""
    sides = _drawn_sides(sheet)
    places: list[Place] = []
    for station in range(_STATIONS + 1):
        share = station / _STATIONS
        bow = share * (1 - share)
        sag = 16 * bow**2 if axis in sheet.plate.fixed else 3.2 * bow * (1 + bow)
        place = {axis: share * sides[axis], ACROSS[axis]: sides[ACROSS[axis]] / 2 + offset}
        places.append((place["x"], place["y"], -_SAG * sag))
    return places


def half_strip(
    axis: str, load: Quantity, span: Quantity, reaction: Name, moment: Name, edge_moment: Name | None
) -> Illustration:
    end, cut = (0, 0), (1, 0)
    parts: list[Part] = [
        Line((end, cut), "member"),
        _pressure(end, cut, (in_symbols(load),)),
        ForceArrow(end, (0, 1), (reaction,), "reaction", pushes=True),
        MomentArrow(cut, 1, (moment,), "internal", towards=(1, 0)),
        DimensionLine(end, cut, (in_symbols(span) / 2,), (0, -1)),
    ]
    if edge_moment:
        parts.append(MomentArrow(end, -1, (edge_moment,), "reaction", towards=(-1, 0)))
    return Illustration(reasons.HalfStrip(axis=axis), (View(tuple(parts), 0.6),))


def central_disc(load: Quantity, radius: Name, shear: Name) -> Illustration:
    """In section. The shear and the radial moment act all round its rim."""
    left, centre, right = (-1, 0), (0, 0), (1, 0)
    moment = letter("M", "r")
    parts = (
        Line((left, right), "member"),
        Marker(centre),
        _pressure(left, right, (in_symbols(load),)),
        ForceArrow(left, (0, 1), (shear,), "internal", pushes=True),
        ForceArrow(right, (0, 1), (shear,), "internal", pushes=True),
        MomentArrow(left, -1, (moment,), "internal", towards=(-1, 0)),
        MomentArrow(right, 1, (moment,), "internal", towards=(1, 0)),
        DimensionLine(centre, right, (radius,), (0, -1)),
    )
    return Illustration(reasons.CentralDisc(r=radius), (View(parts, 0.6),))


def half_plate(sheet: PlateSheet, axis: str, load: Formula, reaction: Formula, moment: Name) -> Illustration:
    """In plan, and from the side, where one column hides the other."""
    span, width = (in_symbols(sheet.spans[own]) for own in (axis, ACROSS[axis]))
    sides = _drawn_sides(sheet)
    half, depth = sides[axis] / 2, sides[ACROSS[axis]]
    plan = (
        Face(rectangle_of(0, 0, half, depth), "tint", is_outlined=False),
        Line(((half, 0), (0, 0), (0, depth), (half, depth))),
        Line(((half, 0), (half, depth)), "hidden"),
        Marker((0, 0), "column"),
        Marker((0, depth), "column"),
        DimensionLine((0, 0), (half, 0), (span / 2,), (0, -1)),
        DimensionLine((0, 0), (0, depth), (width,), (-1, 0)),
    )
    end, middle, cut = (0, 0), (0.5, 0), (1, 0)
    side = (
        Line((end, cut), "member"),
        ForceArrow(middle, (0, -1), (in_symbols(load) / 2,), pushes=True),
        ForceArrow(end, (0, 1), (2 * in_symbols(reaction),), "reaction", pushes=True),
        MomentArrow(cut, 1, (moment,), "internal", towards=(1, 0)),
        DimensionLine(end, middle, (span / 4,), (0, -1)),
        DimensionLine(middle, cut, (span / 4,), (0, -1)),
    )
    return Illustration(reasons.HalfPlate(axis=axis), (View(plan, 0.6), View(side, 0.6)))
