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
from .centroids import CentroidWorking, LocatedPart
from .parts import OTHER_AXIS, measured
from .reasons import OwnMoments, TableOfParallelAxes, WholeSecondMoment
from .roles import PART_SECOND_MOMENT, PRODUCT_OF_INERTIA, SECOND_MOMENT_X, SECOND_MOMENT_Y
from .tables import TableColumn, table_of_parts

_ROLES = {"x": SECOND_MOMENT_X, "y": SECOND_MOMENT_Y, "xy": PRODUCT_OF_INERTIA}


class SecondMomentWorking(NamedTuple):
    steps: list[Step]
    second_moment: Quantity


def find_second_moment(
    section: CentroidWorking, axes: str, sheet: Worksheet, *, is_answer: bool
) -> SecondMomentWorking:
    """About the centroid of the whole section."""
    if len(section.parts) == 1:
        return _of_one_shape(section.parts[0], axes, sheet, is_answer=is_answer)
    return _of_composite(section, axes, sheet, is_answer=is_answer)


def _of_one_shape(row: LocatedPart, axes: str, sheet: Worksheet, *, is_answer: bool) -> SecondMomentWorking:
    moment = _own_moment(row, axes, sheet.names.of(_ROLES[axes]), sheet)
    reason = OwnMoments(
        axis=axes, is_single=True, needs_corners=_needs_corners([row]), is_zero=not moment.value
    )
    return SecondMomentWorking([sheet.step(reason, moment, is_answer=is_answer)], moment)


def _of_composite(
    section: CentroidWorking, axes: str, sheet: Worksheet, *, is_answer: bool
) -> SecondMomentWorking:
    rows = section.parts
    own = _own_moments(rows, axes, sheet)
    *offsets, transfers = _transfer_columns(section, axes, sheet)
    own_total, transfer_total = _total(own, sheet), _total(transfers.values, sheet)

    nonzero = [moment for moment in own if moment.value]
    is_zero = not nonzero
    is_shifted = any(transfer.value for transfer in transfers.values)
    needs_corners = _needs_corners(rows)

    steps: list[Step] = []
    if nonzero:
        finding = OwnMoments(axis=axes, is_single=False, needs_corners=needs_corners, is_zero=is_zero)
        steps.append(sheet.step(finding, *nonzero))
    if is_shifted:
        moving = TableOfParallelAxes(axis=axes, is_single=False, needs_corners=needs_corners, is_zero=is_zero)
        columns = [
            TableColumn(Name("I", axes), own, own_total),
            *offsets,
            transfers._replace(total=transfer_total),
        ]
        steps.append(table_of_parts(moving, columns, sheet.problem))
        terms = [own_total, transfer_total]
    else:
        terms = own

    # A total that comes to zero is not written, but it had to be found.
    formula = added((1, term) for term in terms if term.value)
    moment = sheet.define(_ROLES[axes], formula, uses=[own_total, transfer_total])
    adding = WholeSecondMoment(
        axis=axes, is_single=False, needs_corners=needs_corners, is_zero=is_zero, is_shifted=is_shifted
    )
    steps.append(sheet.step(adding, moment, is_answer=is_answer))
    return SecondMomentWorking(steps, moment)


def _own_moments(rows: Sequence[LocatedPart], axes: str, sheet: Worksheet) -> list[Quantity]:
    moments = []
    for row in rows:
        name = sheet.names.of(PART_SECOND_MOMENT, row.part.number, subscript=axes + row.part.number)
        moments.append(_own_moment(row, axes, name, sheet))
    return moments


def _own_moment(row: LocatedPart, axes: str, name: Name, sheet: Worksheet) -> Quantity:
    """That of one part, about its own centroid."""
    part, origin = row.part, row.own_origin
    formula = part.product_of_inertia(origin) if axes == "xy" else part.second_moment(axes, origin)
    if formula is None:
        formula = measured(sheet.problem, ZERO, SECOND_MOMENT)
    uses = [] if part.has_standard_formula(axes) else list(row.centroid.values())
    return sheet.define(name, formula, uses=uses)


def _transfer_columns(section: CentroidWorking, axes: str, sheet: Worksheet) -> list[TableColumn]:
    """The offsets of the parts from the centroid, and last the terms that the theorem adds."""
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
    return [*columns, TableColumn(_transfer_term(Name("A"), headings, axes), transfers)]


def _transfer_term(area: Formula, offset: Mapping[str, Formula], axes: str) -> Formula:
    if axes == "xy":
        return area * offset["x"] * offset["y"]
    return area * offset[OTHER_AXIS[axes]] ** 2


def _total(moments: Sequence[Quantity], sheet: Worksheet) -> Quantity:
    return sheet.worked_out(added((1, moment) for moment in moments), SECOND_MOMENT)


def _needs_corners(rows: Sequence[LocatedPart]) -> bool:
    return not all(row.part.has_standard_formula("xy") for row in rows)
