"""The area and the centroid of a section, from those of its parts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...algebra.units import FIRST_MOMENT
from ...algebra.vectors import Point
from ...trace.formula import Name, Quantity, added, value_of
from ...trace.steps import Step
from ..working.worksheet import Worksheet
from .parts import Part, Polygon
from .reasons import AreasOfParts, CentroidsOfParts, FindCentroid, OfShapes, TableOfParts, WholeArea
from .roles import CENTROID_X, CENTROID_Y, PART_AREA, PART_CENTROID_X, PART_CENTROID_Y, SECTION_AREA
from .tables import TableColumn, table_of_parts

_CENTROID = {"x": CENTROID_X, "y": CENTROID_Y}
_PART_CENTROID = {"x": PART_CENTROID_X, "y": PART_CENTROID_Y}


@dataclass(frozen=True)
class LocatedPart:
    """A part with its area, and with those coordinates of its centroid that the working shows."""

    part: Part
    area: Quantity
    centroid: Mapping[str, Quantity]

    @cached_property
    def own_origin(self) -> Point:
        """Its centroid in full, from which the corners of a polygon are measured."""
        x, y = (self.centroid.get(axis) or self.part.centroid(axis, self.area) for axis in "xy")
        return Point(value_of(x, {}), value_of(y, {}))


class CentroidWorking(NamedTuple):
    steps: list[Step]
    parts: list[LocatedPart]
    area: Quantity
    centroid: Mapping[str, Quantity]


def find_centroid(
    parts: Sequence[Part], coordinates: str, sheet: Worksheet, *, is_answer: bool
) -> CentroidWorking:
    """`coordinates` are those that are wanted: "y" or "xy"."""
    if len(parts) == 1:
        return _of_one_shape(parts[0], coordinates, sheet, is_answer=is_answer)
    return _of_composite(parts, coordinates, sheet, is_answer=is_answer)


def _of_one_shape(part: Part, coordinates: str, sheet: Worksheet, *, is_answer: bool) -> CentroidWorking:
    area = sheet.define(SECTION_AREA, part.area())
    centroid = {
        axis: sheet.define(_centroid_name(axis, sheet), part.centroid(axis, area)) for axis in coordinates
    }
    steps: list[Step] = [
        sheet.step(_describing(AreasOfParts, [part]), area, is_answer=is_answer),
        sheet.step(_describing(CentroidsOfParts, [part]), *centroid.values(), is_answer=is_answer),
    ]
    return CentroidWorking(steps, [LocatedPart(part, area, centroid)], area, centroid)


def _of_composite(
    parts: Sequence[Part], coordinates: str, sheet: Worksheet, *, is_answer: bool
) -> CentroidWorking:
    rows = [_located(part, coordinates, sheet) for part in parts]
    areas = [row.area for row in rows]
    steps: list[Step] = [sheet.step(_describing(AreasOfParts, parts), *areas)]
    of_polygons = [
        row.centroid[axis] for row in rows if isinstance(row.part, Polygon) for axis in coordinates
    ]
    if of_polygons:
        steps.append(sheet.step(_describing(CentroidsOfParts, parts), *of_polygons))

    area = sheet.define(SECTION_AREA, added((1, part_area) for part_area in areas))
    columns = [TableColumn(Name("A"), areas, area)]
    centroid = {}
    for axis in coordinates:
        moments = [sheet.worked_out(row.area * row.centroid[axis], FIRST_MOMENT) for row in rows]
        first_moment = sheet.worked_out(added((1, moment) for moment in moments), FIRST_MOMENT)
        centroid[axis] = sheet.define(_centroid_name(axis, sheet), first_moment / area)
        columns.append(TableColumn(Name(axis), [row.centroid[axis] for row in rows]))
        columns.append(TableColumn(Name("A") * Name(axis), moments, first_moment))
    found = [area, *centroid.values()]
    if is_answer and sheet.problem.questions:
        # The area alone needs no table.
        steps.insert(1, sheet.step(WholeArea(), found.pop(0), is_answer=True))
    steps.append(table_of_parts(TableOfParts(), columns, sheet.problem))
    steps.append(sheet.step(FindCentroid(), *found, is_answer=is_answer))
    return CentroidWorking(steps, rows, area, centroid)


def _located(part: Part, coordinates: str, sheet: Worksheet) -> LocatedPart:
    """The centroid of a polygon is worked out, but that of a rectangle or a circle can be seen."""
    area = sheet.define(sheet.names.of(PART_AREA, part.number), part.area())
    centroid = {}
    for axis in coordinates:
        role, formula = _PART_CENTROID[axis], part.centroid(axis, area)
        if isinstance(part, Polygon):
            centroid[axis] = sheet.define(sheet.names.of(role, part.number), formula)
        else:
            centroid[axis] = sheet.given(role, value_of(formula, {}), part.number)
    return LocatedPart(part, area, centroid)


def _centroid_name(axis: str, sheet: Worksheet) -> Name:
    return sheet.names.of(_CENTROID[axis], "C", subscript="C")


def _describing(reason: type[OfShapes], parts: Sequence[Part]) -> OfShapes:
    return reason(
        kinds={part.kind for part in parts},
        has_holes=any(part.shape.is_hole for part in parts),
        is_single=len(parts) == 1,
        needs_corners=not all(
            part.has_standard_formula("x") or part.has_standard_formula("y") for part in parts
        ),
    )
