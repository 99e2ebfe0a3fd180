"""The table of virtual work for members that only stretch, with the totals that give the gaps."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations_with_replacement
from typing import NamedTuple

from ...algebra.exact import ONE, Exact, total
from ...algebra.units import FORCE, LENGTH, MOMENT, NUMBER, Dimension, UnitSystem
from ...trace.formula import Alias, Formula, Name, Quantity, bare, times
from ...trace.steps import Cell, Listing
from ..section_properties.reasons import OfPartsLabel
from ..working.reasons import Total
from .reasons import MemberHeading, TableOfWork

# With more redundants there are too many products for a page.
MOST_REDUNDANTS = 2
_MOST_COLUMNS = 6
_LENGTH, _RIGIDITY = Name("L"), Name("EA")


class Bar(NamedTuple):
    """`forces` are its N under the loads, and under each unit redundant."""

    label: Cell
    length: Exact
    rigidity: Exact
    forces: Sequence[Exact]


class _Column(NamedTuple):
    heading: Formula
    dimension: Dimension
    values: Sequence[Exact]
    is_totalled: bool = False


@dataclass(frozen=True)
class WorkTable:
    """Where all the `bars` have one EA, the table leaves it out and each total is divided by it."""

    bars: Sequence[Bar]
    units: UnitSystem

    def listings(self) -> Iterator[Listing]:
        """The products take a second table if they would not fit beside the forces."""
        given, products = self._given_columns(), list(self._product_columns().values())
        fits = len(given) + len(products) <= _MOST_COLUMNS
        for index, columns in enumerate([given + products] if fits else [given, products]):
            has_totals = any(column.is_totalled for column in columns)
            labels = [MemberHeading(), *(bar.label for bar in self.bars), Total()]
            header, *rows, totals = zip(labels, *map(self._cells, columns), strict=True)
            reason = TableOfWork(has_forces=not index, has_products=has_totals)
            yield Listing(reason, header, (*rows, totals) if has_totals else tuple(rows))

    def work(self, unit_case: int, other_case: int) -> Formula:
        """ΣNnL/EA, from the total of its column."""
        column_total = bare(total(self._products(unit_case, other_case)), None)
        common = self._common_rigidity
        return column_total / bare(common, None) if common else column_total

    @property
    def _common_rigidity(self) -> Exact | None:
        first, *others = (bar.rigidity for bar in self.bars)
        return first if all(other == first for other in others) else None

    def _given_columns(self) -> list[_Column]:
        columns = [_Column(_LENGTH, LENGTH, [bar.length for bar in self.bars])]
        if not self._common_rigidity:
            columns.append(_Column(_RIGIDITY, FORCE, [bar.rigidity for bar in self.bars]))
        for case, forces in enumerate(zip(*(bar.forces for bar in self.bars), strict=True)):
            columns.append(_Column(_force_in(case), NUMBER if case else FORCE, forces))
        return columns

    def _product_columns(self) -> Mapping[tuple[int, int], _Column]:
        unit_cases = range(1, len(self.bars[0].forces))
        pairs = [*((i, 0) for i in unit_cases), *combinations_with_replacement(unit_cases, 2)]
        columns = {}
        for i, j in pairs:
            forces = [_force_in(i) ** 2] if i == j else [_force_in(case) for case in sorted((i, j))]
            heading, dimension = times(*forces, _LENGTH), LENGTH if j else MOMENT
            if not self._common_rigidity:
                heading, dimension = heading / _RIGIDITY, dimension.times(FORCE, -1)
            columns[i, j] = _Column(heading, dimension, self._products(i, j), is_totalled=True)
        return columns

    def _products(self, i: int, j: int) -> list[Exact]:
        is_uniform = bool(self._common_rigidity)
        return [
            bar.forces[i] * bar.forces[j] * bar.length / (ONE if is_uniform else bar.rigidity)
            for bar in self.bars
        ]

    def _cells(self, column: _Column) -> list[Cell]:
        """From the heading down, with all the figures that the working after the table uses."""
        has_symbols = any(value.symbols for value in column.values)
        heading = OfPartsLabel(
            heading=column.heading, unit="" if has_symbols else self.units.name(column.dimension)
        )
        values = [*column.values, total(column.values) if column.is_totalled else None]
        return [heading, *(None if value is None else Alias(Quantity(value), value) for value in values)]


def _force_in(case: int) -> Name:
    return Name("n" if case else "N", str(case))
