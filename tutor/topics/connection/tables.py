"""A table with a row for each bolt, weld or end of a weld."""

from collections.abc import Sequence
from typing import NamedTuple

from ...algebra.exact import Exact, total
from ...algebra.units import Dimension
from ...mechanics.section_properties.reasons import OfPartsLabel
from ...mechanics.working.reasons import NameLabel, Total
from ...trace.formula import Alias, Formula, Quantity
from ...trace.reasons import Reason
from ...trace.steps import Cell, Listing
from .reasons import RowHeading
from .sheet import Sheet


class Column(NamedTuple):
    heading: Formula
    dimension: Dimension
    values: Sequence[Exact]
    has_total: bool = False


def table(
    reason: Reason, noun: str, labels: Sequence[str], columns: Sequence[Column], sheet: Sheet
) -> Listing:
    header = (RowHeading(row=noun), *(_heading(column, sheet) for column in columns))
    rows: list[tuple[Cell, ...]] = [
        (NameLabel(name=label), *(_cell(column.values[row], column, sheet) for column in columns))
        for row, label in enumerate(labels)
    ]
    if any(column.has_total for column in columns):
        totals = (
            _cell(total(column.values), column, sheet) if column.has_total else None for column in columns
        )
        rows.append((Total(), *totals))
    return Listing(reason, header, tuple(rows))


def _has_symbols(column: Column) -> bool:
    return any(value.symbols for value in column.values)


def _heading(column: Column, sheet: Sheet) -> Cell:
    unit = sheet.unit_of_statics(column.dimension)
    name = unit.name if unit else sheet.problem.notation.units.name(column.dimension)
    return OfPartsLabel(heading=column.heading, unit="" if _has_symbols(column) else name)


def _cell(value: Exact, column: Column, sheet: Sheet) -> Formula:
    """With all the figures that the working after the table uses."""
    unit = sheet.unit_of_statics(column.dimension)
    number = value / unit.size if unit and not _has_symbols(column) else value
    return Alias(Quantity(number), number)
