"""What each action on a span adds to M and N beyond it, as Macaulay's brackets."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate

from ...algebra.calculus import integral
from ...algebra.exact import ZERO, Exact, X
from ...algebra.order import Order
from ...algebra.vectors import Point
from ...model.structure import LineLoad
from ...trace.body import Force
from ...trace.equations import Derivation, Line
from ...trace.formula import Formula, Macaulay, Name, Quantity, added, value_of
from ...trace.rewriting import names_within, without_units
from ..equilibrium.span import Span, station_of
from ..equilibrium.sums import distance_to_cut, jumps_from
from ..working.arithmetic import Signed
from ..working.roots import raised, scaled_term
from ..working.symbols import multiple_of


@dataclass(frozen=True)
class MacaulayTerm:
    """factor·⟨x − start⟩^power. For a load that is no polynomial, the factor varies and the power is 0.

    The factor is a multiple of `size`, which is that of the force or couple that the term comes from.
    `written` is the factor as that load gives it, such as 8/2, without its sign.
    """

    factor: Exact
    start: Exact
    power: int
    size: Formula | None = field(default=None, compare=False)
    written: Formula | None = field(default=None, compare=False)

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
        x = station_of(action)
        jumps = jumps_from([action], Point(x), span.order)
        for letter, power in (("V", 1), ("M", 0)):
            for sign, term in jumps[letter]:
                brackets.append(MacaulayTerm(value_of(term, {}) * sign, x, power, action.size, term))
    for load in span.line_loads:
        brackets += [_moment_of(term, span.order) for term in _of_line_load(load, load.direction.y)]
    return _in_order(span, brackets)


def _moment_of(intensity: MacaulayTerm, order: Order) -> MacaulayTerm:
    moment = intensity.integral().integral()
    if intensity.factor.varies:
        return moment
    _, size = order.magnitude(intensity.factor)
    return replace(moment, written=Quantity(size) / (moment.power * (moment.power - 1)))


def moment_in_brackets(span: Span, name: Name, brackets: Sequence[MacaulayTerm]) -> Derivation:
    """A term for each load as it is given, and then with its factor worked out."""
    as_given: list[Signed] = []
    for bracket in brackets:
        ((sign, term),) = terms_of([bracket], span.order)
        if bracket.written and value_of(bracket.written, {}) * sign == bracket.factor != sign:
            term = without_units(bracket.written) * Macaulay(bracket.start, bracket.power)
        as_given.append((sign, term))
    lines = tuple(
        Line((name, added(terms)), "define") for terms in (as_given, terms_of(brackets, span.order))
    )
    sources = (*sources_of(brackets), *span.zeros_in("M", 0, len(span.stations) - 2, Point(X)))
    return Derivation(lines, uses=sources, drops_unit_factors=True)


def bracket_rules(brackets: Iterable[MacaulayTerm]) -> dict[str, Formula]:
    """The term that each kind of load among them gives, in letters, for one that starts at a."""
    start = Exact.symbol("a")
    rules = {
        1: ("force", Name("P") * Macaulay(start, 1)),
        0: ("couple", Name("M", "0") * Macaulay(start, 0)),
        2: ("uniform", Name("w") / 2 * Macaulay(start, 2)),
        3: ("ramp", Name("k") / 6 * Macaulay(start, 3)),
    }
    powers = {bracket.power for bracket in brackets if not bracket.factor.varies}
    return dict(rule for power, rule in rules.items() if power in powers)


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
