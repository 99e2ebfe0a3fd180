"""What each action on a span adds to M and N beyond it, as Macaulay's brackets."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate

from ...algebra.calculus import integral
from ...algebra.exact import ZERO, Exact, X
from ...algebra.order import Order
from ...algebra.vectors import Point
from ...model.structure import LineLoad
from ...trace.body import Force
from ...trace.formula import Formula, Macaulay, Name, Quantity, value_of
from ...trace.rewriting import names_within, without_units
from ..equilibrium.span import Span, station_of
from ..equilibrium.sums import distance_to_cut, unit_effect
from ..working.arithmetic import Signed
from ..working.roots import raised, scaled_term
from ..working.symbols import multiple_of


@dataclass(frozen=True)
class MacaulayTerm:
    """factor·⟨x − start⟩^power. For a load that is no polynomial, the factor varies and the power is 0.

    The factor is a multiple of `size`, which is that of the force or couple that the term comes from.
    """

    factor: Exact
    start: Exact
    power: int
    size: Formula | None = field(default=None, compare=False)

    @property
    def value(self) -> Exact:
        return self.factor * (X - self.start) ** self.power

    def integral(self) -> "MacaulayTerm":
        if self.factor.varies:
            return MacaulayTerm(integral(self.factor, self.start, X), self.start, 0)
        return MacaulayTerm(self.factor / (self.power + 1), self.start, self.power + 1, self.size)

    def derivative(self) -> "MacaulayTerm":
        if self.factor.varies:
            return MacaulayTerm(self.factor.derivative(), self.start, 0)
        return MacaulayTerm(self.factor * self.power, self.start, max(self.power - 1, 0), self.size)


def moment_brackets(span: Span) -> list[MacaulayTerm]:
    brackets = []
    for action in span.actions:
        x, size = station_of(action), value_of(action.size, {})
        _, upward, moment = unit_effect(action, Point(x))
        brackets.append(MacaulayTerm(size * upward, x, 1, action.size))
        brackets.append(MacaulayTerm(-size * moment, x, 0, action.size))
    for load in span.line_loads:
        brackets += [term.integral().integral() for term in _of_line_load(load, load.direction.y)]
    return _in_order(span, brackets)


def normal_brackets(span: Span) -> list[MacaulayTerm]:
    brackets = []
    for action in span.actions:
        if isinstance(action, Force):
            leftward = -value_of(action.size, {}) * action.direction.x
            brackets.append(MacaulayTerm(leftward, station_of(action), 0, action.size))
    for load in span.line_loads:
        brackets += [term.integral() for term in _of_line_load(load, -load.direction.x)]
    return _in_order(span, brackets)


def by_segment(span: Span, brackets: Iterable[MacaulayTerm]) -> list[Exact]:
    """What they add up to in each segment."""
    changes = [ZERO] * len(span.stations)
    for term in brackets:
        changes[span.rank[term.start]] += term.value
    return list(accumulate(changes[:-1]))


def terms_of(brackets: Sequence[MacaulayTerm], order: Order, *, are_open: bool = False) -> list[Signed]:
    """Those that `are_open` are written as ordinary powers."""
    terms = []
    for term in brackets:
        if not term.factor:
            continue
        sign, size = (1, term.factor) if term.factor.varies else order.magnitude(term.factor)
        bracket: Formula | None = Macaulay(term.start, term.power)
        if are_open:
            bracket = raised(without_units(distance_to_cut(term.start, order)), term.power)
        terms.append((sign, scaled_term(Quantity(size, symbol=_symbol_of(size, term.size)), bracket)))
    return terms


def sources_of(brackets: Iterable[MacaulayTerm]) -> list[Name]:
    """The results that they come from. A factor of 1 is not written, so a formula may not show them all."""
    return [name for term in brackets if term.factor and term.size for name in names_within(term.size)]


def _symbol_of(factor: Exact, size: Formula | None) -> Formula | None:
    if isinstance(size, Quantity) and size.symbol:
        return multiple_of(size.symbol, factor / size.value)
    return None


def _of_line_load(load: LineLoad, share: Exact) -> Iterator[MacaulayTerm]:
    """That share of its intensity runs on to the far end, and its opposite cancels it from where it stops."""
    intensity = load.intensity * share
    for x, sign in ((load.start, 1), (load.end, -1)):
        factors = intensity.at(X + x).coefficients() or [intensity]
        for power, factor in enumerate(factors):
            yield MacaulayTerm(factor * sign, x, power)


def _in_order(span: Span, brackets: Iterable[MacaulayTerm]) -> list[MacaulayTerm]:
    """One that starts at the far end never opens."""
    kept = (term for term in brackets if term.factor and term.start != span.length)
    return sorted(kept, key=lambda term: span.rank[term.start])
