"""What each action on a span adds to M and N beyond it, as Macaulay's brackets."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

from ...algebra.calculus import integral
from ...algebra.exact import ZERO, Exact, X
from ...algebra.order import Order
from ...algebra.vectors import Point
from ...trace.formula import Formula, Macaulay, Power, Quantity, added, times, value_of
from ...trace.rewriting import without_units
from ..equilibrium.span import Span, station_of
from ..equilibrium.sums import distance_to_cut, unit_effect


@dataclass(frozen=True)
class MacaulayTerm:
    """factor·⟨x − start⟩^power. For a load that is no polynomial, the factor varies and the power is 0."""

    factor: Exact
    start: Exact
    power: int

    @property
    def value(self) -> Exact:
        return self.factor * (X - self.start) ** self.power

    def integral(self) -> "MacaulayTerm":
        if self.factor.varies:
            return MacaulayTerm(integral(self.factor, self.start, X), self.start, 0)
        return MacaulayTerm(self.factor / (self.power + 1), self.start, self.power + 1)

    def derivative(self) -> "MacaulayTerm":
        if self.factor.varies:
            return MacaulayTerm(self.factor.derivative(), self.start, 0)
        return MacaulayTerm(self.factor * self.power, self.start, max(self.power - 1, 0))


def moment_brackets(span: Span) -> list[MacaulayTerm]:
    found = []
    for action in span.actions:
        at, size = station_of(action), value_of(action.size, {})
        _, lift, turn = unit_effect(action, Point(at))
        found += [MacaulayTerm(size * lift, at, 1), MacaulayTerm(-size * turn, at, 0)]
    return _in_order(span, [*found, *(each.integral().integral() for each in _of_line_loads(span, 1))])


def normal_brackets(span: Span) -> list[MacaulayTerm]:
    pushes = (
        MacaulayTerm(value_of(a.size, {}) * unit_effect(a, a.at)[0], station_of(a), 0) for a in span.actions
    )
    found = (*pushes, *(each.integral() for each in _of_line_loads(span, 0)))
    return _in_order(span, (MacaulayTerm(-each.factor, each.start, each.power) for each in found))


def by_segment(span: Span, brackets: Iterable[MacaulayTerm]) -> list[Exact]:
    changes = [ZERO] * len(span.stations)
    for each in brackets:
        changes[span.rank[each.start]] += each.value
    return list(accumulate(changes[:-1]))


def terms_of(
    brackets: Sequence[MacaulayTerm], order: Order, are_open: bool = False
) -> list[tuple[int, Formula]]:
    """Those that `are_open` are written as ordinary powers."""
    terms = []
    for each in (each for each in brackets if each.factor):
        sign, size = (1, each.factor) if each.factor.varies else order.magnitude(each.factor)
        run = without_units(distance_to_cut(each.start, order))
        plain = None if not each.power else run if each.power == 1 else Power(run, each.power)
        bracket = plain if are_open else Macaulay(each.start, each.power)
        terms.append((sign, times(Quantity(size) if size != 1 or bracket is None else None, bracket)))
    return terms


def written(brackets: Sequence[MacaulayTerm], order: Order) -> Formula:
    return added(terms_of(brackets, order))


def _of_line_loads(span: Span, axis: int) -> Iterator[MacaulayTerm]:
    """Each runs on to the far end, and its opposite cancels it from where it stops."""
    for load in span.line_loads:
        intensity = load.intensity * (load.direction.x, load.direction.y)[axis]
        for at, sign in ((load.start, 1), (load.end, -1)):
            factors = intensity.at(X + at).coefficients() or [intensity]
            yield from (MacaulayTerm(factor * sign, at, power) for power, factor in enumerate(factors))


def _in_order(span: Span, brackets: Iterable[MacaulayTerm]) -> list[MacaulayTerm]:
    """One that starts at the far end never opens."""
    kept = (each for each in brackets if each.factor and each.start != span.length)
    return sorted(kept, key=lambda each: span.rank[each.start])
