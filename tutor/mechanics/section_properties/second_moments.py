"""The second moments and the product of inertia of a section, by the parallel-axis theorem.

Throughout, `axes` is "x" or "y" for a second moment, and "xy" for the product of inertia.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...algebra.exact import ZERO
from ...algebra.units import LENGTH, SECOND_MOMENT
from ...trace.formula import Formula, Name, Quantity, added
from ...trace.steps import Step
from ..working.worksheet import Worksheet
from .centroids import CentroidWorking, LocatedPart, coordinate_column
from .parts import OTHER_AXIS, Polygon, measured
from .reasons import MomentOfShape, NoProduct, OwnMoments, SameAboutY, WholeSecondMoment
from .roles import PART_PRODUCT, PART_SECOND_MOMENT, PRODUCT_OF_INERTIA, SECOND_MOMENT_X, SECOND_MOMENT_Y
from .tables import AREA_HEADING, TableColumn, TotalledColumn, totalled

_ROLES = {"x": SECOND_MOMENT_X, "y": SECOND_MOMENT_Y, "xy": PRODUCT_OF_INERTIA}


class SecondMomentWorking(NamedTuple):
    """It is found in the step `finding`. For a built-up section, the steps `of_parts` and a table come first.

    That table has the parts' `positions`, unless that for the centroid has them, and then its own `columns`.
    """

    second_moment: Quantity
    finding: Step
    of_parts: Sequence[Step] = ()
    positions: Sequence[TableColumn] = ()
    columns: Sequence[TableColumn] = ()


def find_second_moment(
    section: CentroidWorking, axes: str, sheet: Worksheet, *, is_answer: bool
) -> SecondMomentWorking:
    """About the centroid of the whole section."""
    if len(section.parts) == 1:
        return _of_one_shape(section.parts[0], axes, sheet, is_answer=is_answer)
    return _of_composite(section, axes, sheet, is_answer=is_answer)


def same_about_y(about_x: Quantity, sheet: Worksheet, *, is_answer: bool) -> SecondMomentWorking:
    moment = sheet.define(SECOND_MOMENT_Y, about_x)
    return SecondMomentWorking(moment, sheet.step(SameAboutY(), moment, is_answer=is_answer))


def no_product(sheet: Worksheet, *, is_answer: bool) -> SecondMomentWorking:
    """That of a section with an axis of symmetry along x or y."""
    product = sheet.define(PRODUCT_OF_INERTIA, measured(sheet.problem, ZERO, SECOND_MOMENT))
    return SecondMomentWorking(product, sheet.step(NoProduct(), product, is_answer=is_answer))


def _of_one_shape(row: LocatedPart, axes: str, sheet: Worksheet, *, is_answer: bool) -> SecondMomentWorking:
    moment = _own_moment(row, axes, sheet.names.of(_ROLES[axes]), sheet)
    finding = OwnMoments if isinstance(row.part, Polygon) else MomentOfShape
    reason = finding(
        axis=axes, is_single=True, needs_corners=_needs_corners([row], axes), is_zero=not moment.value
    )
    return SecondMomentWorking(moment, sheet.step(reason, moment, is_answer=is_answer))


def _of_composite(
    section: CentroidWorking, axes: str, sheet: Worksheet, *, is_answer: bool
) -> SecondMomentWorking:
    rows = section.parts
    own = totalled(Name("Ī", axes), own_moments(rows, axes, sheet), sheet)
    offsets, transfers = _transfer_columns(section, axes, sheet)
    nonzero = [moment for moment in own.values if moment.value]
    is_shifted = any(transfer.value for transfer in transfers.values)
    needs_corners = _needs_corners(rows, axes)

    terms = nonzero
    columns: list[TableColumn] = []
    if is_shifted:
        totals = [own, transfers] if nonzero else [transfers]
        columns = [*offsets, *totals]
        terms = [column.total for column in totals]
    formula = added((1, term) for term in terms)
    moment = sheet.define(
        _ROLES[axes], formula, uses=[*own.values, *transfers.values] if is_shifted else own.values
    )

    of_parts = OwnMoments(axis=axes, is_single=False, needs_corners=needs_corners, is_zero=not nonzero)
    adding = WholeSecondMoment(
        axis=axes, is_single=False, needs_corners=needs_corners, is_zero=not nonzero, is_shifted=is_shifted
    )
    positions = [TableColumn(AREA_HEADING, [row.area for row in rows])]
    if axes != "xy":
        positions.append(coordinate_column(rows, OTHER_AXIS[axes]))
    return SecondMomentWorking(
        moment,
        sheet.step(adding, moment, is_answer=is_answer),
        of_parts=[sheet.step(of_parts, *nonzero)] if nonzero else [],
        positions=positions,
        columns=columns,
    )


def own_moments(rows: Sequence[LocatedPart], axes: str, sheet: Worksheet) -> list[Quantity]:
    """A part that is like an earlier one is not worked again."""
    moments: list[Quantity] = []
    for row in rows:
        role = PART_PRODUCT if axes == "xy" else PART_SECOND_MOMENT
        name = sheet.names.of(role, row.part.number, subscript=axes + row.part.number)
        twins = [
            moment for earlier, moment in zip(rows, moments, strict=False) if earlier.part.is_like(row.part)
        ]
        moments.append(sheet.define(name, twins[0]) if twins else _own_moment(row, axes, name, sheet))
    return moments


def _own_moment(row: LocatedPart, axes: str, name: Name, sheet: Worksheet) -> Quantity:
    """That of one part, about its own centroid."""
    part, origin = row.part, row.own_origin
    formula = part.product_of_inertia(origin) if axes == "xy" else part.second_moment(axes, origin)
    if formula is None:
        formula = measured(sheet.problem, ZERO, SECOND_MOMENT)
    uses = [] if part.has_standard_formula(axes) else list(row.centroid.values())
    return sheet.define(name, formula, uses=uses)


def _transfer_columns(
    section: CentroidWorking, axes: str, sheet: Worksheet
) -> tuple[list[TableColumn], TotalledColumn]:
    """The offsets of the parts from the centroid, and the terms that the theorem adds."""
    directions = "xy" if axes == "xy" else OTHER_AXIS[axes]
    offsets = [
        {axis: sheet.worked_out(row.centroid[axis] - section.centroid[axis], LENGTH) for axis in directions}
        for row in section.parts
    ]
    transfers = [
        sheet.worked_out(_transfer_term(row.area, offset, axes), SECOND_MOMENT)
        for row, offset in zip(section.parts, offsets, strict=True)
    ]
    headings = {axis: Name("d", axis) for axis in directions}
    columns = [TableColumn(headings[axis], [offset[axis] for offset in offsets]) for axis in directions]
    return columns, totalled(_transfer_term(AREA_HEADING, headings, axes), transfers, sheet)


def _transfer_term(area: Formula, offset: Mapping[str, Formula], axes: str) -> Formula:
    if axes == "xy":
        return area * offset["x"] * offset["y"]
    return area * offset[OTHER_AXIS[axes]] ** 2


def _needs_corners(rows: Sequence[LocatedPart], axes: str) -> bool:
    return not all(row.part.has_standard_formula(axes) for row in rows)
