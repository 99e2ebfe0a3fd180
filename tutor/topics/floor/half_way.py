"""A column's tributary area by the usual rule: half-way to the next support on each side."""

from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.units import LENGTH
from ...trace.formula import Formula, Quantity, value_of
from .cases import sum_of
from .layout import Cell, Rectangle
from .problem import Floor


class Arm(NamedTuple):
    """From a column, one `way` along an axis, to the grid line of a support or else of the deck's edge."""

    way: int
    line: int
    length: Exact
    is_to_support: bool

    @property
    def reach(self) -> Exact:
        return self.length / 2 if self.is_to_support else self.length

    @property
    def formula(self) -> Formula:
        length = Quantity(self.length, LENGTH)
        return length / 2 if self.is_to_support else length


class HalfWayArea(NamedTuple):
    """Each of its `quarters` lies between an arm along x and one along y."""

    quarters: tuple[tuple[Arm, Arm], ...]

    @property
    def formula(self) -> Formula:
        across, up = (list(dict.fromkeys(quarter[axis] for quarter in self.quarters)) for axis in (0, 1))
        if len(across) * len(up) == len(self.quarters):
            return sum_of(arm.formula for arm in across) * sum_of(arm.formula for arm in up)
        return sum_of(first.formula * second.formula for first, second in self.quarters)

    @property
    def value(self) -> Exact:
        return value_of(self.formula, {})


class HalfWayRule:
    """It is only a guess, which a solver must set against the load that really comes down."""

    def __init__(self, floor: Floor) -> None:
        self.grid = floor.framing.grid
        self.covered = {cell for deck in floor.decks for cell in deck.extent.cells()}
        self.held: set[Cell] = {self.grid.joints[column] for column in floor.framing.columns}
        for wall in floor.framing.walls:
            stations = range(wall.low, wall.high + 1)
            self.held.update((wall.level, n) if wall.axis else (n, wall.level) for n in stations)

    def area_of(self, column: str) -> HalfWayArea | None:
        cell = self.grid.joints[column]
        arms = [[arm for way in (-1, 1) if (arm := self._arm(cell, axis, way))] for axis in (0, 1)]
        quarters = []
        for across, up in product(*arms):
            (left, right), (bottom, top) = sorted((cell[0], across.line)), sorted((cell[1], up.line))
            has_deck = {inner in self.covered for inner in Rectangle((left, bottom), (right, top)).cells()}
            if has_deck == {True}:
                quarters.append((across, up))
            elif True in has_deck:
                return None
        return HalfWayArea(tuple(quarters)) if quarters else None

    def _arm(self, column: Cell, axis: int, way: int) -> Arm | None:
        start = line = column[axis]

        def at(along: int, offset: int = 0) -> Cell:
            return (column[0] + offset, along) if axis else (along, column[1] + offset)

        while self._has_deck(at(min(line, line + way), offset) for offset in (-1, 0)):
            line += way
            if at(line) in self.held:
                break
        if line == start:
            return None
        return Arm(way, line, self.grid.between(axis, *sorted((start, line))), at(line) in self.held)

    def _has_deck(self, cells: Iterable[Cell]) -> bool:
        return not self.covered.isdisjoint(cells)
