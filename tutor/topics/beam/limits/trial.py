"""Where a greatest value lies depends on the symbol, so trial values in floats find the places that matter.

The working is then exact at those places.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from math import ceil, floor
from typing import NamedTuple

from ....algebra.exact import Exact, numbers_folded
from ....algebra.numeric import mp
from ....errors import InputError, UnsupportedError
from ....model.questions import SolveFor

OfSymbol = Callable[[float], float]
_DECADES = range(-8, 12)
_TRIALS_IN_A_DECADE = 6
_CELLS, _HALVINGS = 12, 55
_NEAR = 1e-9


def in_floats(value: Exact, sought: SolveFor) -> OfSymbol:
    if value.symbols - {sought.symbol}:
        raise UnsupportedError(
            f"which place is critical depends on {sought.symbol} and on the other symbols; give them values",
            sought.place,
        )
    if any(atom.free_symbols and not atom.is_Symbol for atom in value.atoms):
        return lambda trial: float(value.evaluate({sought.symbol: mp.mpf(trial)}).real)
    top, bottom = (
        [(float(share), sum(power for _, power in powers)) for share, powers in numbers_folded(part)]
        for part in (value.numerator, value.denominator)
    )
    return lambda trial: _sum_of(top, trial) / _sum_of(bottom, trial)


def _sum_of(terms: Sequence[tuple[float, int]], at: float) -> float:
    return sum(share * at**power for share, power in terms)


def _bisected(is_beyond: Callable[[float], bool], low: float, high: float) -> float:
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (low, middle) if is_beyond(middle) else (middle, high)
    return (low + high) / 2


class Piece(NamedTuple):
    """A polynomial in x."""

    start: Exact
    end: Exact
    function: Exact


class Spot(NamedTuple):
    """So far along one piece, as a `share` of its length."""

    piece: int
    share: float
    value: float

    @property
    def is_peak(self) -> bool:
        return self.share not in (0, 1)


class TrialCurve:
    """A function along the beam, or over the depth, that holds the symbol."""

    def __init__(self, pieces: Sequence[Piece], sought: SolveFor) -> None:
        self.pieces = pieces
        self._compiled = []
        for piece in pieces:
            coefficients = piece.function.coefficients()
            if coefficients is None:
                raise UnsupportedError(
                    f"which place is critical depends on {sought.symbol}, and cannot be found for this load "
                    "or shape; give it a value, and check that",
                    sought.place,
                )
            parts = (piece.start, piece.end, *coefficients)
            self._compiled.append([in_floats(part, sought) for part in parts])

    def spots(self, trial: float) -> Iterator[Spot]:
        """The ends of each piece, and its peaks."""
        for index in range(len(self.pieces)):
            yield from (Spot(index, share, self.value(index, share, trial)) for share in (0, 1))
            peaks = self.peaks(index, trial)
            yield from (Spot(index, share, self.value(index, share, trial)) for share in peaks)

    def value(self, index: int, share: float, trial: float) -> float:
        start, end, *rising = (part(trial) for part in self._compiled[index])
        return _sum_of([(own, power) for power, own in enumerate(rising)], start + share * (end - start))

    def peaks(self, index: int, trial: float) -> Iterator[float]:
        start, end, *rising = (part(trial) for part in self._compiled[index])
        slope = [(own * power, power - 1) for power, own in enumerate(rising) if power]

        def rises(share: float) -> bool:
            return _sum_of(slope, start + share * (end - start)) > 0

        shares = [_NEAR + (1 - 2 * _NEAR) * cell / _CELLS for cell in range(_CELLS + 1)]
        for low, high in pairwise(shares if len(slope) > 1 else ()):
            if rises(low) != (later := rises(high)):
                yield _bisected(lambda share: rises(share) == later, low, high)

    def greatest(self, trial: float, sign: int = 0) -> Spot:
        """Of that sign, or else in magnitude. The end of a piece wins a tie."""

        def size(spot: Spot) -> float:
            own = spot.value * sign if sign else abs(spot.value)
            return own if spot.is_peak else own + abs(own) * _NEAR

        return max(self.spots(trial), key=size)

    def place_of(self, spot: Spot) -> Exact:
        start, end, _ = self.pieces[spot.piece]
        if not spot.is_peak:
            return end if spot.share else start
        simple = Fraction(spot.share).limit_denominator(24)
        is_simple = abs(simple - spot.share) < _NEAR
        return start + (end - start) * Exact.of(simple if is_simple else Fraction(spot.share), not is_simple)


@dataclass(frozen=True)
class Trials:
    """`ratios` give the share of each allowable that is used, by the names of the limits."""

    sought: SolveFor
    ratios: Mapping[str, OfSymbol]

    @cached_property
    def _bounds(self) -> list[OfSymbol]:
        own = (bound.value for bound in self.sought.bounds if bound.value.symbols == {self.sought.symbol})
        return [in_floats(bound, self.sought) for bound in own]

    def _is_possible(self, trial: float) -> bool:
        return all(bound(trial) > 0 for bound in self._bounds)

    @cached_property
    def _grid(self) -> list[float]:
        """With a value just inside each bound."""
        steps = range(_DECADES.start * _TRIALS_IN_A_DECADE, _DECADES.stop * _TRIALS_IN_A_DECADE)
        grid = [10 ** ((step + 0.3) / _TRIALS_IN_A_DECADE) for step in steps]
        edges = [edge for bound in self._bounds for edge in _changes(lambda own: bound(own) > 0, grid)]  # noqa: B023
        inside = [edge * (1 + side * 1e-6) for edge in edges for side in (-1, 1)]
        return sorted(filter(self._is_possible, (*grid, *inside)))

    @cached_property
    def reached(self) -> dict[str, list[float]]:
        """The values at which each limit is just reached."""
        return {
            name: list(_changes(lambda trial: ratio(trial) > 1, self._grid))  # noqa: B023
            for name, ratio in self.ratios.items()
        }

    def _is_safe(self, trial: float) -> bool:
        return self._is_possible(trial) and all(ratio(trial) <= 1 for ratio in self.ratios.values())

    @cached_property
    def chosen(self) -> list[float]:
        """The ends of the safe range, each rounded inward to any step."""
        ends = []
        for root in (root for roots in self.reached.values() for root in roots):
            for side, rounded in ((1, ceil), (-1, floor)):
                if self._is_safe(root * (1 + side * _NEAR)):
                    step = float(self.sought.step.evaluate({})) if self.sought.step else 0
                    ends.append(step * rounded(root / step - side * _NEAR) if step else root)
        if not ends:
            raise self._no_solution()
        return [end for end in ends if end > 0 and self._is_possible(end)]

    def _no_solution(self) -> InputError:
        symbol = self.sought.symbol
        unreached = (name for name, roots in self.reached.items() if not roots)
        if failing := [name for name in unreached if self._grid and self.ratios[name](self._grid[0]) > 1]:
            cause = f"the limit on {failing[0]} is exceeded whatever {symbol} is"
        elif any(self.reached.values()):
            cause = f"no one value of {symbol} meets every limit"
        else:
            cause = f"no possible value of {symbol} reaches any limit"
        advice = "change the other sizes, the loads or the allowables"
        return InputError(f"no solution: {cause}; {advice}", self.sought.place)


def _changes(holds: Callable[[float], bool], grid: Sequence[float]) -> Iterator[float]:
    for (low, before), (high, after) in pairwise((trial, holds(trial)) for trial in grid):
        if before != after:
            yield _bisected(lambda trial: holds(trial) == after, low, high)  # noqa: B023
