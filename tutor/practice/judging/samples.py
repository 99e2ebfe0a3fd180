"""Exact values as floats, at a few values of the symbols and of x."""

import random
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from math import fsum

import sympy

from ...algebra import numeric
from ...algebra.exact import Exact
from ...algebra.quotients import Powers
from ...model.problem import Problem
from ...trace.equations import Interval

Vector = tuple[float, ...]

_SYMBOL_SETS = 3
_SHARES = (0.618, 0.23, 0.91, 0.41, 0.07)


class Samples:
    """A symbol that is `solved` for has that value at every sample."""

    def __init__(
        self, problem: Problem, interval: Interval | None, solved: Mapping[str, Exact] | None = None
    ) -> None:
        self._has_roots = bool(solved)
        self._atoms: dict[sympy.Expr, Vector] = {}
        self._values: dict[Exact, Vector] = {}
        self._by_identity: dict[int, tuple[Exact, Vector]] = {}
        self.points = _points(problem, interval, solved or {})
        self._per_set = len(_SHARES) if interval else 1
        # Enough of them to tell a mistake from a coincidence.
        self.telling = sorted({0, *(n % len(self.points) for n in (2, 8, 14))})

    def greatest(self, value: Exact) -> Vector:
        """Its greatest magnitude along the segment."""
        values, count = self.of(value), self._per_set
        return tuple(max(map(abs, values[n - n % count :][:count])) for n in range(len(values)))

    def of(self, value: Exact) -> Vector:
        # Hashing an exact value costs more than all that is done with its floats.
        if id(value) not in self._by_identity:
            self._by_identity[id(value)] = value, self._evaluated(value)
        return self._by_identity[id(value)][1]

    def _evaluated(self, value: Exact) -> Vector:
        if (number := value.rational) is not None:
            return (float(number),) * len(self.points)
        if value not in self._values:
            top, bottom = self._sum(value.terms()), self._sum(value.denominator.terms())
            self._values[value] = tuple(a / (b or 1e-300) for a, b in zip(top, bottom, strict=True))
        return self._values[value]

    def _sum(self, terms: Iterable[tuple[Fraction, Powers]]) -> Vector:
        rows = [[0.0] * len(self.points)]
        for number, powers in terms:
            row = [float(number)] * len(self.points)
            for atom, power in powers:
                row = [so_far * base**power for so_far, base in zip(row, self._atom(atom), strict=True)]
            rows.append(row)
        return tuple(map(_cancelled if self._has_roots else fsum, zip(*rows, strict=True)))

    def _atom(self, atom: sympy.Expr) -> Vector:
        if atom not in self._atoms:
            self._atoms[atom] = tuple(_float_of(atom, point) for point in self.points)
        return self._atoms[atom]


def _cancelled(terms: Sequence[float]) -> float:
    """At a root, what is left of a sum may be only the error of its floats."""
    total = fsum(terms)
    return total if abs(total) > 1e-11 * max(map(abs, terms)) else 0.0


def _with_roots(symbols: dict[str, float], solved: Mapping[str, Exact]) -> dict[str, float]:
    found = dict(symbols)
    for symbol, root in solved.items():
        value = float(root.evaluate(_reals(symbols)))
        found[symbol] = value
        if symbol in ("EI", "EA"):
            # The working has it as a product.
            found[symbol[1]] = value / found.setdefault("E", 1.0)
    return found


def _points(
    problem: Problem, interval: Interval | None, solved: Mapping[str, Exact]
) -> list[dict[str, float]]:
    """Each set of symbols, with several values of x where there is an interval for it."""
    points = []
    shares = _SHARES if interval else _SHARES[:1]
    for free in _symbol_sets(problem):
        symbols = _with_roots(free, solved)
        start, end = 1.0, 2.0
        if interval:
            start, end = (float(x.evaluate(_reals(symbols))) for x in (interval.start, interval.end))
        points += [symbols | {"x": start + (end - start) * share} for share in shares]
    return points


def _reals(values: dict[str, float]) -> dict[str, numeric.Real]:
    return {name: numeric.mp.mpf(value) for name, value in values.items()}


def _float_of(atom: sympy.Expr, point: dict[str, float]) -> float:
    if atom.is_Symbol and atom.name in point:
        return point[atom.name]
    found = numeric.evaluate(atom, _reals(point))
    # Powers of it must not overflow, but the root of a whole number is never raised.
    limit = 1e100 if atom.is_Pow and atom.base.is_Integer and atom.exp == sympy.S.Half else 1e12
    return float(found.real) if abs(found) < limit else limit


def _symbol_sets(problem: Problem) -> list[dict[str, float]]:
    """Near the values used for drawing, but with no two alike, and within what is assumed."""
    order, names = problem.order, sorted(problem.notation.symbols)
    base = {name: order.size(Exact.symbol(name)) for name in names}
    chance = random.Random(0)
    found: list[dict[str, float]] = []
    for attempt in range(200 if names else 0):
        scatter = 0.6 * 0.95**attempt
        values = {name: size * (1 + chance.uniform(-scatter, scatter)) for name, size in base.items()}
        if all(fact.evaluate(_reals(values)) > 0 for fact in order.facts):
            found.append(values)
        if len(found) == _SYMBOL_SETS:
            break
    return found or [base]
