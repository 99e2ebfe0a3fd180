"""A deck divided into panels, and each panel into the shares that go to its edges."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...algebra.units import UnitSystem
from ...errors import UnstableError, UnsupportedError
from .layout import Carrier, Cell, Deck, Framing, Rectangle, in_order


@dataclass(frozen=True, eq=False)
class Panel:
    """A rectangle of deck with no support inside it. `span` is the shorter side of a two-way one."""

    deck: Deck
    extent: Rectangle
    span: Exact


@dataclass(frozen=True, eq=False)
class Share:
    """The part of a panel that one beam or wall carries, on its `side` of greater or lesser coordinates.

    Its `outline` pairs coordinates along the carrier with how far the share reaches out from it there.
    """

    panel: Panel
    carrier: Carrier
    side: int
    outline: tuple[tuple[Exact, Exact], ...]


class Panels:
    """`edges` gives the beam or wall, if any, along an axis, on a level, from one grid line to the next."""

    def __init__(self, framing: Framing, order: Order, units: UnitSystem) -> None:
        self.grid, self.order, self.units = framing.grid, order, units
        self.edges = {
            (carrier.axis, carrier.level, station): carrier
            for carrier in framing.carriers
            for station in range(carrier.low, carrier.high)
        }

    def of(self, deck: Deck) -> list[Panel]:
        return list(self._two_way(deck) if deck.axis is None else self._one_way(deck, deck.axis))

    def _one_way(self, deck: Deck, axis: int) -> Iterator[Panel]:
        """Neighbouring strips between the same two lines make one panel."""
        across, (low, high) = 1 - axis, deck.extent
        stretches: dict[tuple[int, int], list[list[int]]] = {}
        for station in range(low[across], high[across]):
            for level in (low[axis], high[axis]):
                self._require_support(deck, across, level, station)
            levels = [n for n in range(low[axis], high[axis] + 1) if (across, n, station) in self.edges]
            for gap in pairwise(levels):
                runs = stretches.setdefault(gap, [])
                if runs and runs[-1][1] == station:
                    runs[-1][1] += 1
                else:
                    runs.append([station, station + 1])
        for (near, far), runs in stretches.items():
            for first, last in runs:
                extent = Rectangle(_cell(axis, near, first), _cell(axis, far, last))
                yield Panel(deck, extent, self.grid.between(axis, near, far))

    def _two_way(self, deck: Deck) -> Iterator[Panel]:
        low, high = deck.extent
        for axis in (0, 1):
            for station in range(low[axis], high[axis]):
                for level in (low[1 - axis], high[1 - axis]):
                    self._require_support(deck, axis, level, station)
        covered: set[Cell] = set()
        for i, j in deck.extent.cells():
            if (i, j) in covered:
                continue
            right = next(n for n in range(i + 1, high[0] + 1) if (1, n, j) in self.edges)
            top = next(n for n in range(j + 1, high[1] + 1) if (0, n, i) in self.edges)
            extent = Rectangle((i, j), (right, top))
            self._require_framed(deck, extent)
            covered.update(extent.cells())
            sides = in_order((extent.side(axis, self.grid) for axis in (0, 1)), self.order, deck.place)
            yield Panel(deck, extent, sides[0])

    def _require_framed(self, deck: Deck, extent: Rectangle) -> None:
        low, high = extent
        for axis in (0, 1):
            rim = low[1 - axis], high[1 - axis]
            for level in range(rim[0], rim[1] + 1):
                for station in range(low[axis], high[axis]):
                    if ((axis, level, station) in self.edges) != (level in rim):
                        raise UnsupportedError(
                            f"a two-way deck needs rectangular panels, but in deck {deck.number} one has a "
                            f"stray beam or an unsupported edge {self._where(axis, level, station)}; "
                            "carry each beam right across its panel",
                            deck.place,
                        )

    def _require_support(self, deck: Deck, axis: int, level: int, station: int) -> None:
        if (axis, level, station) not in self.edges:
            way = "both ways" if deck.axis is None else f"along {'xy'[deck.axis]}"
            raise UnstableError(
                f"deck {deck.number} spans {way}, but its edge is unsupported "
                f"{self._where(axis, level, station)}; put a beam or a wall there, or change its 'span'",
                deck.place,
            )

    def _where(self, axis: int, level: int, station: int) -> str:
        lines, describe = self.grid.lines, self.units.describe
        start, end = (describe(lines[axis][n]) for n in (station, station + 1))
        return f"at {'yx'[axis]} = {describe(lines[1 - axis][level])}, from {'xy'[axis]} = {start} to {end}"

    def shares_of(self, panel: Panel) -> Iterator[Share]:
        low, high = panel.extent
        for axis in (0, 1):
            if axis == panel.deck.axis:
                continue
            stations, lines = range(low[axis], high[axis]), self.grid.lines[axis]
            outline = _outline(panel, lines[low[axis]], lines[high[axis]])
            for side, level in ((1, low[1 - axis]), (-1, high[1 - axis])):
                for carrier in dict.fromkeys(self.edges[axis, level, station] for station in stations):
                    ends = lines[max(carrier.low, low[axis])], lines[min(carrier.high, high[axis])]
                    yield Share(panel, carrier, side, self._clipped(outline, ends, panel.deck))

    def _clipped(
        self, outline: Sequence[tuple[Exact, Exact]], ends: tuple[Exact, Exact], deck: Deck
    ) -> tuple[tuple[Exact, Exact], ...]:
        places = in_order((*ends, *(at for at, _ in outline)), self.order, deck.place)
        kept = places[places.index(ends[0]) : places.index(ends[1]) + 1]
        return tuple((at, reach_at(outline, at, self.order)) for at in kept)


def _cell(axis: int, along: int, across: int) -> Cell:
    return (across, along) if axis else (along, across)


def _outline(panel: Panel, start: Exact, end: Exact) -> list[tuple[Exact, Exact]]:
    """Half the span all along; or, within lines at 45° from the corners, a triangle or a trapezoid."""
    half = panel.span / 2
    if panel.deck.axis is not None:
        return [(start, half), (end, half)]
    return list(dict.fromkeys([(start, ZERO), (start + half, half), (end - half, half), (end, ZERO)]))


def reach_at(outline: Sequence[tuple[Exact, Exact]], at: Exact, order: Order) -> Exact:
    for (start, first), (end, last) in pairwise(outline):
        if order.size(at) <= order.size(end):
            return first if first == last else first + (last - first) * (at - start) / (end - start)
    return outline[-1][1]
