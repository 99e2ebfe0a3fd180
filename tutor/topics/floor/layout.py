"""A framing plan as data. Axis 0 is x and axis 1 is y; places are counted in grid lines."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...errors import InputError, Place
from ...model.plan import PlanBeam

Cell = tuple[int, int]


def in_order(values: Iterable[Exact], order: Order, place: Place) -> list[Exact]:
    """Each value once, the least first."""
    ordered = sorted(set(values), key=order.size)
    for lesser, greater in pairwise(ordered):
        if order.sign(greater - lesser) != 1:
            first, second = (str(value.to_sympy()).replace("**", "^") for value in (lesser, greater))
            raise InputError(
                f"it is not known whether {first} or {second} is the greater; "
                f"say which, as in assume: [{first} < {second}]",
                place,
            )
    return ordered


@dataclass(frozen=True)
class GridLines:
    """`lines` holds the x, then the y, of every joint. `joints` says on which two lines each lies."""

    lines: tuple[list[Exact], list[Exact]]
    joints: Mapping[str, Cell]

    def between(self, axis: int, first: int, last: int) -> Exact:
        return self.lines[axis][last] - self.lines[axis][first]


@dataclass(frozen=True, eq=False)
class Carrier:
    """A beam or a wall. It runs along its `axis` from the grid line `low` to `high`, on the line `level`."""

    line: PlanBeam
    axis: int
    level: int
    low: int
    high: int
    is_wall: bool
    weight: Exact = ZERO
    rests: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.line.name

    @property
    def noun(self) -> str:
        return "wall" if self.is_wall else "beam"

    def __str__(self) -> str:
        return f"{self.noun} {self.name}"


class Seat(NamedTuple):
    """One of the two joints at which a beam rests."""

    beam: Carrier
    joint: str


class Rectangle(NamedTuple):
    """From one corner's grid lines to those of the corner opposite."""

    low: Cell
    high: Cell

    def cells(self) -> list[Cell]:
        return [(i, j) for i in range(self.low[0], self.high[0]) for j in range(self.low[1], self.high[1])]

    def side(self, axis: int, grid: GridLines) -> Exact:
        return grid.between(axis, self.low[axis], self.high[axis])


@dataclass(frozen=True, eq=False)
class Deck:
    """It spans along one `axis`, or both ways if that is None. `spacing` is that of its joists."""

    number: int
    corners: tuple[str, str]
    extent: Rectangle
    axis: int | None
    spacing: Exact | None
    place: Place


@dataclass(frozen=True)
class Framing:
    """`borne` gives the beams that rest on each column, beam or wall.

    A beam's tier is 0 if no beam rests on it, and otherwise one more than that of any that does.
    """

    grid: GridLines
    columns: tuple[str, ...]
    beams: tuple[Carrier, ...]
    walls: tuple[Carrier, ...]
    borne: Mapping[str | Carrier, list[Seat]]
    tiers: Mapping[Carrier, int] = field(default_factory=dict)

    @property
    def carriers(self) -> list[Carrier]:
        """From the top down."""
        return [*sorted(self.beams, key=self.tiers.__getitem__), *self.walls]

    def above(self, holders: Iterable[str | Carrier]) -> set[Carrier]:
        """The beams whose loads come down to these."""
        reached: set[Carrier] = set()
        waiting = list(holders)
        while waiting:
            for seat in self.borne[waiting.pop()]:
                if seat.beam not in reached:
                    reached.add(seat.beam)
                    waiting.append(seat.beam)
        return reached
