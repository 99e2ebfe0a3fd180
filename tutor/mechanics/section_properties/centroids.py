"""The area and the centroid of a section, from those of its parts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ...algebra.units import FIRST_MOMENT
from ...algebra.vectors import Point
from ...trace.formula import Name, Quantity, added, value_of
from ...trace.steps import Step
from ..working.worksheet import Worksheet
from .parts import Part, Polygon, measured
from .reasons import (
    AreaOfShape,
    AreasOfParts,
    CentroidBySymmetry,
    CentroidsOfParts,
    FindCentroid,
    OfShapes,
    WholeArea,
)
from .roles import CENTROID_X, CENTROID_Y, PART_AREA, PART_CENTROID_X, PART_CENTROID_Y, SECTION_AREA
from .symmetry import Symmetry
from .tables import AREA_HEADING, TableColumn, totalled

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


@dataclass(frozen=True)
class CentroidWorking:
    """`steps` come before any table.

    A coordinate that needs a table has its `columns` there, and then the step of its own in `from_table`.
    """

    steps: list[Step]
    parts: list[LocatedPart]
    area: Quantity
    centroid: Mapping[str, Quantity]
    columns: Mapping[str, list[TableColumn]] = field(default_factory=dict)
    from_table: Mapping[str, Step] = field(default_factory=dict)


def find_centroid(
    parts: Sequence[Part], coordinates: str, symmetry: Symmetry, sheet: Worksheet, *, is_answer: bool
) -> CentroidWorking:
    """`coordinates` are those that are wanted: "y" or "xy"."""
    seen = {
        axis: sheet.define(_centroid_name(axis, sheet), measured(sheet.problem, symmetry.centroid[axis]))
        for axis in coordinates
        if axis in symmetry.centroid
    }
    others = "".join(axis for axis in coordinates if axis not in seen)
    if len(parts) == 1:
        working = _of_one_shape(parts[0], others, sheet, is_answer=is_answer)
    else:
        working = _of_composite(parts, coordinates, others, sheet, is_answer=is_answer)
    steps = working.steps
    if seen:
        mirrors = "".join(axis for axis in symmetry.mirrors if axis in seen)
        steps = [sheet.step(CentroidBySymmetry(mirrors=mirrors), *seen.values(), is_answer=is_answer), *steps]
    centroid = {axis: seen.get(axis) or working.centroid[axis] for axis in coordinates}
    rows = working.parts if len(parts) > 1 else [LocatedPart(parts[0], working.area, centroid)]
    return replace(working, steps=steps, parts=rows, centroid=centroid)


def _of_one_shape(part: Part, unknown: str, sheet: Worksheet, *, is_answer: bool) -> CentroidWorking:
    area = sheet.define(SECTION_AREA, part.area())
    reason = AreasOfParts if isinstance(part, Polygon) else AreaOfShape
    steps: list[Step] = [sheet.step(_describing(reason, [part]), area, is_answer=is_answer)]
    centroid = {
        axis: sheet.define(_centroid_name(axis, sheet), part.centroid(axis, area)) for axis in unknown
    }
    if centroid:
        steps.append(
            sheet.step(_describing(CentroidsOfParts, [part]), *centroid.values(), is_answer=is_answer)
        )
    return CentroidWorking(steps, [], area, centroid)


def _of_composite(
    parts: Sequence[Part], coordinates: str, unknown: str, sheet: Worksheet, *, is_answer: bool
) -> CentroidWorking:
    rows = located(parts, coordinates, sheet)
    areas = totalled(AREA_HEADING, [row.area for row in rows], sheet)
    area = sheet.define(SECTION_AREA, added((1, row.area) for row in rows))
    steps: list[Step] = [
        sheet.step(_describing(AreasOfParts, parts), *areas.values),
        sheet.step(WholeArea(), area, is_answer=is_answer),
    ]
    of_polygons = [
        row.centroid[axis] for row in rows if isinstance(row.part, Polygon) for axis in coordinates
    ]
    if of_polygons:
        steps.append(sheet.step(_describing(CentroidsOfParts, parts), *of_polygons))

    centroid, columns, from_table = {}, {}, {}
    for axis in unknown:
        moments = [sheet.worked_out(row.area * row.centroid[axis], FIRST_MOMENT) for row in rows]
        first_moments = totalled(AREA_HEADING * Name(axis), moments, sheet)
        centroid[axis] = sheet.define(
            _centroid_name(axis, sheet), first_moments.total / areas.total, uses=[*moments, area]
        )
        columns[axis] = [areas, coordinate_column(rows, axis), first_moments]
        from_table[axis] = sheet.step(FindCentroid(), centroid[axis], is_answer=is_answer)
    return CentroidWorking(steps, rows, area, centroid, columns, from_table)


def located(parts: Sequence[Part], coordinates: str, sheet: Worksheet) -> list[LocatedPart]:
    rows: list[LocatedPart] = []
    for part in parts:
        twin = next((row for row in rows if row.part.is_like(part)), None)
        area = sheet.define(sheet.names.of(PART_AREA, part.number), twin.area if twin else part.area())
        centroid = {axis: _coordinate_of(part, axis, area, sheet) for axis in coordinates}
        rows.append(LocatedPart(part, area, centroid))
    return rows


def coordinate_column(rows: Sequence[LocatedPart], axis: str) -> TableColumn:
    return TableColumn(Name(axis), [row.centroid[axis] for row in rows])


def _coordinate_of(part: Part, axis: str, area: Quantity, sheet: Worksheet) -> Quantity:
    """The centroid of a polygon is worked out, but that of a rectangle or a circle can be seen."""
    role, formula = _PART_CENTROID[axis], part.centroid(axis, area)
    if isinstance(part, Polygon):
        return sheet.define(sheet.names.of(role, part.number), formula)
    return sheet.given(role, value_of(formula, {}), part.number)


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
