"""A table with a row for each part of a section, and a row of totals."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import Exact
from ...model.problem import Problem
from ...trace.formula import Alias, Formula, Name, Quantity, Total, added
from ...trace.reasons import Reason
from ...trace.steps import Cell, Listing
from ..working.reasons import NameLabel
from ..working.reasons import Total as TotalLabel
from ..working.worksheet import Worksheet
from .reasons import OfPartsLabel, PartLabel

AREA_HEADING = Name("A")


@dataclass(frozen=True)
class TableColumn:
    """It has a value for each part."""

    heading: Formula
    values: Sequence[Quantity]


@dataclass(frozen=True)
class TotalledColumn(TableColumn):
    total: Quantity


def totalled(heading: Formula, values: Sequence[Quantity], sheet: Worksheet) -> TotalledColumn:
    """In letters, its total is the heading after a Σ."""
    total = sheet.worked_out(added((1, value) for value in values), values[0].dimension)
    return TotalledColumn(heading, values, replace(total, symbol=Total(heading, total.value)))


def table_of_parts(reason: Reason, columns: Sequence[TableColumn], problem: Problem) -> Listing:
    count = len(columns[0].values)
    labels: list[Cell] = [PartLabel(), *(NameLabel(name=str(row + 1)) for row in range(count)), TotalLabel()]
    header, *rows = zip(labels, *(_cells(column, problem) for column in columns), strict=True)
    return Listing(reason, header, tuple(rows))


def _cells(column: TableColumn, problem: Problem) -> list[Cell]:
    """From the heading down. The unit goes in the heading, unless there are symbols."""
    first = column.values[0]
    if any(quantity.value.symbols for quantity in column.values):
        unit, unit_name = None, ""
    elif first.unit:
        unit, unit_name = first.unit, first.unit.name
    else:
        unit, unit_name = None, problem.notation.units.name(first.dimension)

    def cell(quantity: Quantity) -> Formula:
        return _in_full(quantity.value / unit.size if unit else quantity.value)

    heading = OfPartsLabel(heading=column.heading, unit=unit_name)
    total = cell(column.total) if isinstance(column, TotalledColumn) else None
    return [heading, *map(cell, column.values), total]


def _in_full(value: Exact) -> Formula:
    """With all the figures that the working after the table uses."""
    return Alias(Quantity(value), value)
