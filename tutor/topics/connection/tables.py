"""A table with a row for each bolt, weld or end of a weld."""

from collections.abc import Sequence
from typing import NamedTuple

from ...algebra.exact import Exact, total
from ...algebra.units import Dimension, UnitSystem
from ...mechanics.section_properties.reasons import OfPartsLabel
from ...mechanics.working.reasons import NameLabel, Total
from ...trace.formula import Alias, Formula, Quantity
from ...trace.reasons import Reason
from ...trace.steps import Cell, Listing
from .reasons import RowHeading


class Column(NamedTuple):
    heading: Formula
    dimension: Dimension
    values: Sequence[Exact]
    has_total: bool = False


def table(
    reason: Reason, noun: str, labels: Sequence[str], columns: Sequence[Column], units: UnitSystem
) -> Listing:
    header = (RowHeading(row=noun), *(_heading(column, units) for column in columns))
    rows: list[tuple[Cell, ...]] = [
        (NameLabel(name=label), *(_cell(column.values[row]) for column in columns))
        for row, label in enumerate(labels)
    ]
    if any(column.has_total for column in columns):
        totals = (_cell(total(column.values)) if column.has_total else None for column in columns)
        rows.append((Total(), *totals))
    return Listing(reason, header, tuple(rows))


def _heading(column: Column, units: UnitSystem) -> Cell:
    has_symbols = any(value.symbols for value in column.values)
    return OfPartsLabel(heading=column.heading, unit="" if has_symbols else units.name(column.dimension))


def _cell(value: Exact) -> Formula:
    """With all the figures that the working after the table uses."""
    return Alias(Quantity(value), value)
