"""How one internal force runs along a member: its sign changes, peaks and greatest values."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from ...algebra.exact import ONE, Exact
from ...algebra.order import Order, UndecidedError
from ...algebra.roots import crossings, opening_sign
from ...trace.equations import Interval, Result
from ...trace.steps import Piece


@dataclass(frozen=True)
class Crossing:
    """`within` is the result whose root it is; None where the sign changes between two segments."""

    at: Exact
    within: Result | None
    is_jump: bool = False


@dataclass(frozen=True)
class Candidate:
    """A value that might be the greatest. `side` is -1 at a segment's end, 1 at its start, 0 inside."""

    at: Exact
    side: int
    value: Exact
    result: Result


def interval_of(result: Result) -> Interval:
    assert result.interval
    return result.interval


def of_greatest_magnitude(values: Sequence[Exact], order: Order) -> int | None:
    """Its index, the first on a tie; None where the symbols leave it undecided."""
    if not values:
        return None
    return _best(values, partial(_compare_magnitudes, order=order), lambda value: abs(order.size(value)))


def _compare_magnitudes(first: Exact, second: Exact, order: Order) -> int | None:
    """The sign of |first| − |second|, which is that of (first − second)(first + second)."""
    sign_of_difference, sign_of_sum = order.sign(first - second), order.sign(first + second)
    if sign_of_difference == 0 or sign_of_sum == 0:
        return 0
    if sign_of_difference and sign_of_sum:
        return sign_of_difference * sign_of_sum
    if not second:
        return 1
    return None if first else -1


def index_of_greatest(values: Sequence[Exact], order: Order) -> int | None:
    return _best(values, lambda first, second: order.sign(first - second), order.size)


def _best(
    values: Sequence[Exact], compare: Callable[[Exact, Exact], int | None], size: Callable[[Exact], float]
) -> int | None:
    best, is_proved = 0, True
    for index, value in enumerate(values[1:], 1):
        verdict = compare(value, values[best])
        if verdict is None:
            # Typical values only nominate; the nominee must then beat all others whatever the symbols are.
            is_proved = False
            if size(value) > size(values[best]):
                best = index
        elif verdict > 0:
            best = index
    return best if is_proved or all(compare(values[best], other) in (0, 1) for other in values) else None


class Profile:
    """Each finding is None where the symbols leave it undecided.

    A value and its slope, times the two positive functions in `clearing`, are simpler but keep their signs.
    """

    def __init__(
        self,
        results: Sequence[Result],
        order: Order,
        slope: "Profile | None" = None,
        clearing: tuple[Exact, Exact] = (ONE, ONE),
    ) -> None:
        self.results, self.order, self._slope, self.clearing = tuple(results), order, slope, clearing

    @cached_property
    def roots(self) -> list[list[Exact] | None]:
        return [self._crossings(result.value * self.clearing[0], result) for result in self.results]

    @cached_property
    def peaks(self) -> list[list[Exact] | None]:
        if self._slope:
            return self._slope.roots
        return [
            self._crossings(result.value.derivative() * self.clearing[1], result) for result in self.results
        ]

    @cached_property
    def ends(self) -> list[tuple[Exact, Exact]]:
        """Each segment's values at its start and at its end."""
        return [
            (result.value.at(interval_of(result).start), result.value.at(interval_of(result).end))
            for result in self.results
        ]

    @cached_property
    def crossings(self) -> list[Crossing] | None:
        """Where its sign changes, from left to right."""
        found, sign_before = [], 0
        for index, (result, roots) in enumerate(zip(self.results, self.roots, strict=True)):
            if roots is None:
                return None
            interval = interval_of(result)
            try:
                sign = opening_sign(result.value, interval.start, interval.end, roots, self.order)
            except UndecidedError:
                if len(self.results) > 1:
                    return None
                sign = 0
            if sign * sign_before < 0:
                (_, just_left), (just_right, _) = self.ends[index - 1], self.ends[index]
                found.append(Crossing(interval.start, None, is_jump=just_left != just_right))
            found += [Crossing(root, result) for root in roots]
            sign_before = -sign if len(roots) % 2 else sign
        return found

    @cached_property
    def candidates(self) -> list[Candidate]:
        """From left to right. Peaks that cannot be placed are missing."""
        found = []
        for result, peaks, (first, last) in zip(self.results, self.peaks, self.ends, strict=True):
            found.append(Candidate(interval_of(result).start, 1, first, result))
            found += [Candidate(peak, 0, result.value.at(peak), result) for peak in peaks or ()]
            found.append(Candidate(interval_of(result).end, -1, last, result))
        return found

    @cached_property
    def greatest(self) -> Candidate | None:
        """Of greatest magnitude; the leftmost on a tie."""
        if None in self.peaks:
            return None
        values = [candidate.value for candidate in self.candidates]
        return self._candidate(of_greatest_magnitude(values, self.order))

    def furthest(self, sign: int) -> Candidate | None:
        """The greatest positive or negative value, if there is one."""
        if None in self.peaks:
            return None
        values = [candidate.value * sign for candidate in self.candidates]
        best = self._candidate(index_of_greatest(values, self.order))
        return best if best and self.order.sign(best.value) == sign else None

    def pieces(self) -> tuple[Piece, ...]:
        """For its diagram."""
        return tuple(
            Piece(interval_of(result), result.value, tuple(peaks or ()))
            for result, peaks in zip(self.results, self.peaks, strict=True)
        )

    def _candidate(self, index: int | None) -> Candidate | None:
        return None if index is None else self.candidates[index]

    def _crossings(self, function: Exact, result: Result) -> list[Exact] | None:
        try:
            return crossings(function, interval_of(result).start, interval_of(result).end, self.order)
        except UndecidedError:
            return None
