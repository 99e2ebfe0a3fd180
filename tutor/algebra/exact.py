"""The one type for every value: a number, an expression in symbols, or a function of x."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any

import sympy
from sympy.polys.domains import QQ
from sympy.polys.rings import PolyElement

from . import numeric
from .rings import Polynomial, common_ring, factored, is_zero, lift, lowest_terms, ring_of

POSITION = sympy.Symbol("x", positive=True)
_APPROXIMATE_NOISE = QQ(1, 10**22)

Powers = tuple[tuple[sympy.Expr, int], ...]


class Exact:
    """A rational number, or a quotient of polynomials in lowest terms.

    Arithmetic stays in SymPy's polynomial rings, which are far quicker than its expressions and
    need no `simplify`. A value built on a root with no closed form is marked `approximate`.
    """

    __slots__ = ("_bottom", "_expression", "_hash", "_terms", "_top", "approximate")

    def __init__(self, top: Any, bottom: Polynomial | None = None, approximate: bool = False) -> None:
        self._top = top
        self._bottom = bottom
        self._expression: sympy.Expr | None = None
        self._hash: int | None = None
        self._terms: tuple[tuple[Fraction, Powers], ...] | None = None
        self.approximate = approximate

    @staticmethod
    def of(number: int | Fraction, approximate: bool = False) -> Exact:
        return Exact(QQ(number.numerator, number.denominator), None, approximate)

    @staticmethod
    def symbol(name: str) -> Exact:
        return Exact.atom(sympy.Symbol(name, positive=True))

    @staticmethod
    @lru_cache(maxsize=1024)
    def atom(generator: sympy.Expr) -> Exact:
        """A symbol, root or function value, taken as indivisible."""
        ring = ring_of([generator])
        return Exact(ring.gens[ring.symbols.index(generator)])

    @staticmethod
    def from_sympy(expression: sympy.Expr) -> Exact:
        """Raises ArithmeticError for what is infinite, not real, or an unknown function."""
        if expression.is_Rational:
            return Exact(QQ(expression.p, expression.q))
        if expression.is_Add:
            return total(map(Exact.from_sympy, expression.args))
        if expression.is_Mul:
            return product(map(Exact.from_sympy, expression.args))
        if expression.is_Pow and expression.exp.is_Integer:
            return Exact.from_sympy(expression.base) ** int(expression.exp)
        if not numeric.is_known(expression) or (expression.is_number and not expression.is_real):
            raise ArithmeticError(f"{expression} is not a real number")
        if expression.is_Pow and expression.exp.is_Rational:
            return _root(expression.base, expression.exp.q) ** int(expression.exp.p)
        if expression.is_Function and not expression.is_number:
            tidy = _tidied(expression)
            return Exact.atom(tidy) if tidy.func is expression.func else Exact.from_sympy(tidy)
        return Exact.atom(expression)

    def to_sympy(self) -> sympy.Expr:
        if self._expression is None:
            top = self._top.as_expr() if self._is_polynomial else QQ.to_sympy(self._top)
            self._expression = top if self._bottom is None else top / self._bottom.as_expr()
        return self._expression

    # Arithmetic

    @property
    def _is_polynomial(self) -> bool:
        return isinstance(self._top, PolyElement)

    def _beside(self, other: Exact) -> tuple[Any, Any, Any, Any]:
        """Both tops and bottoms in one ring."""
        rings = [value._top.ring for value in (self, other) if value._is_polynomial]
        ring = rings[0] if rings[0] is rings[-1] else common_ring(*rings)
        parts = []
        for value in (self, other):
            parts.append(lift(value._top, ring) if value._is_polynomial else ring.ground_new(value._top))
            parts.append(None if value._bottom is None else lift(value._bottom, ring))
        return parts[0], parts[1], parts[2], parts[3]

    def __add__(self, operand: Exact | int) -> Exact:
        other = _exact(operand)
        rough = self.approximate or other.approximate
        if not other._top:
            return self
        if not self._top:
            return other
        if not (self._is_polynomial or other._is_polynomial):
            result = self._top + other._top
            lost = rough and abs(result) < _APPROXIMATE_NOISE * abs(self._top)
            return ZERO if lost else Exact(result, None, rough)
        a, b, c, d = self._beside(other)
        if b != d:
            a, c, b = _times(a, d), _times(c, b), _times(b, d)
        top = a + c
        if rough:
            kept = {p: k for p, k in top.items() if abs(k) >= _APPROXIMATE_NOISE * abs(a.get(p, k))}
            top = top.ring.from_dict(kept)
        return _quotient(top, b, rough)

    def __mul__(self, operand: Exact | int) -> Exact:
        other = _exact(operand)
        rough = self.approximate or other.approximate
        if not (self._top and other._top):
            return ZERO
        if not other._is_polynomial:
            scaled = self._top.mul_ground(other._top) if self._is_polynomial else self._top * other._top
            return Exact(scaled, self._bottom, rough)
        if not self._is_polynomial:
            return other * self
        a, b, c, d = self._beside(other)
        # Cancelling first matters with radicals: once √17·√17 is 17, a shared factor no longer shows.
        if d is not None and len(d) > 1:
            a, d = lowest_terms(a, d)
        if b is not None and len(b) > 1:
            c, b = lowest_terms(c, b)
        return _quotient(a * c, _times(b, d), rough)

    def __neg__(self) -> Exact:
        return Exact(-self._top, self._bottom, self.approximate)

    def __sub__(self, other: Exact | int) -> Exact:
        return self + -other

    def __truediv__(self, other: Exact | int) -> Exact:
        return self * _exact(other) ** -1

    def __pow__(self, power: int) -> Exact:
        if power < 0:
            if not self._top:
                raise ZeroDivisionError("division by zero")
            if not self._is_polynomial:
                return Exact((QQ.one / self._top) ** -power, None, self.approximate)
            top = self._top.ring.one if self._bottom is None else self._bottom
            return _quotient(top, self._top, self.approximate) ** -power
        if power <= 1:
            return self if power else ONE
        if not self._is_polynomial:
            return Exact(self._top**power, None, self.approximate)
        bottom = None if self._bottom is None else self._bottom**power
        return _quotient(self._top**power, bottom, self.approximate)

    def root(self, order: int = 2) -> Exact:
        radicand = sympy.factor_terms(sympy.together(self.to_sympy()))
        return Exact.from_sympy(sympy.root(radicand, order))._marked(self.approximate)

    def _marked(self, approximate: bool) -> Exact:
        return Exact(self._top, self._bottom, True) if approximate and self else self

    def __bool__(self) -> bool:
        return bool(self._top)

    def __eq__(self, other: object) -> bool:
        if self is other or not isinstance(other, Exact | int):
            return self is other
        other = _exact(other)
        if self.approximate or other.approximate:
            return not self - other
        if not (self._is_polynomial or other._is_polynomial):
            return bool(self._top == other._top)
        # Their difference need not be brought to lowest terms.
        a, b, c, d = self._beside(other)
        return is_zero(a - c if b == d else _times(a, d) - _times(c, b))

    def __hash__(self) -> int:
        if self._hash is None:
            self._hash = hash(frozenset(self.terms())) if self._is_polynomial else hash(self._top)
        return self._hash

    def __repr__(self) -> str:
        return f"Exact({self.to_sympy()})"

    # Looking inside

    @property
    def rational(self) -> Fraction | None:
        return None if self._is_polynomial else _fraction(self._top)

    @property
    def numerator(self) -> Exact:
        return self if self._bottom is None else _quotient(self._top, None, self.approximate)

    @property
    def denominator(self) -> Exact:
        return ONE if self._bottom is None else Exact(self._bottom)

    @property
    def atoms(self) -> list[sympy.Expr]:
        if not self._is_polynomial:
            return []
        used = map(any, zip(*self._top, *(self._bottom or ()), strict=True))
        return [atom for atom, is_used in zip(self._top.ring.symbols, used, strict=True) if is_used]

    @property
    def symbols(self) -> set[str]:
        """The names of its symbols, x among them."""
        return {name for atom in self.atoms for name in names_in(atom)}

    @property
    def varies(self) -> bool:
        return "x" in self.symbols

    def terms(self) -> Iterator[tuple[Fraction, Powers]]:
        """The terms of the numerator: each a coefficient and its atoms with their powers."""
        if not self._is_polynomial:
            return iter([(_fraction(self._top), ())] if self._top else [])
        if self._terms is None:
            atoms = self._top.ring.symbols
            self._terms = tuple(
                (_fraction(coefficient), tuple((a, p) for a, p in zip(atoms, powers, strict=True) if p))
                for powers, coefficient in self._top.items()
            )
        return iter(self._terms)

    def factors(self) -> tuple[Fraction, list[tuple[Exact, int]]]:
        """A number and irreducible factors; those of the denominator have negative powers."""
        if not self._is_polynomial:
            return _fraction(self._top), []
        number, found = Fraction(1), []
        for polynomial, side in ((self._top, 1), (self._bottom, -1)):
            if polynomial is not None:
                content, factors = factored(polynomial)
                number *= _fraction(content) ** side
                found += [(Exact(factor, None, self.approximate), side * power) for factor, power in factors]
        return number, found

    def evaluate(self, values: Mapping[str, numeric.Real]) -> numeric.Real:
        if not self._is_polynomial:
            return numeric.real(self._top)
        return numeric.evaluate(self.to_sympy(), values).real

    # As a function of x

    def coefficients(self) -> list[Exact] | None:
        """Those of 1, x, x², ..., or None unless it is a polynomial in x."""
        varying = [atom for atom in self.atoms if "x" in names_in(atom)]
        if not varying:
            return [self]
        ring = self._top.ring
        if varying != [POSITION]:
            return None
        at = ring.symbols.index(POSITION)
        if any(powers[at] for powers in self._bottom or ()):
            return None
        parts = [ring.zero for _ in range(self._top.degree(at) + 1)]
        for powers, coefficient in self._top.items():
            parts[powers[at]][(*powers[:at], 0, *powers[at + 1 :])] = coefficient
        return [_quotient(part, self._bottom, self.approximate) for part in parts]

    def at(self, position: Exact) -> Exact:
        coefficients = self.coefficients()
        if coefficients is None:
            value = Exact.from_sympy(self.to_sympy().xreplace({POSITION: position.to_sympy()}))
            value = value._marked(self.approximate or position.approximate)
        else:
            value = ZERO
            for coefficient in reversed(coefficients):
                value = value * position + coefficient
        return value.in_decimals() if value.approximate else value

    def in_decimals(self) -> Exact:
        """Exact surds and sines are of no use beside an approximate root, and would hide ties."""
        top, bottom = (
            total(monomial(k, powers)._marked(True) for k, powers in numbers_folded(part))
            for part in (self, self.denominator)
        )
        return top / bottom

    def derivative(self) -> Exact:
        coefficients = self.coefficients()
        if coefficients is None:
            return Exact.from_sympy(slope_of(self.to_sympy()))
        return polynomial([each * power for power, each in enumerate(coefficients)][1:])


def _exact(value: Exact | int) -> Exact:
    return value if isinstance(value, Exact) else Exact(QQ(value))


def _fraction(number: Any) -> Fraction:
    return Fraction(int(number.numerator), int(number.denominator))


def _times(first: Any, second: Any) -> Any:
    """A product in which None stands for 1."""
    return second if first is None else first if second is None else first * second


def _quotient(top: Polynomial, bottom: Polynomial | None, approximate: bool) -> Exact:
    top, bottom = lowest_terms(top, bottom)
    if not top:
        return ZERO
    if bottom is None and top.is_ground:
        return Exact(top[top.ring.zero_monom], None, approximate)
    return Exact(top, bottom, approximate)


def _tidied(call: sympy.Expr) -> sympy.Expr:
    """One form for equal arguments. log(2L) is log 2 + log L, so that the scale can cancel."""
    argument = sympy.expand(call.args[0])
    if call.func in (sympy.log, sympy.Abs):
        return sympy.expand_log(call.func(sympy.factor_terms(argument)))
    return call.func(argument)


def _root(base: sympy.Expr, order: int) -> Exact:
    # √6 is kept as √2·√3, so that equal values have equal forms.
    share = sympy.Rational(1, order)
    if base.is_Integer:
        primes = sympy.factorint(base, limit=1000).items()
        return product(Exact.atom(sympy.Pow(p, share, evaluate=False)) ** n for p, n in primes)
    if base.is_number and not base.is_positive:
        raise ArithmeticError(f"the root of {base} is not a real number")
    radical = sympy.factor_terms(sympy.expand(base)) ** share
    return Exact.atom(radical) if radical.is_Pow and radical.exp == share else Exact.from_sympy(radical)


def slope_of(expression: sympy.Expr) -> sympy.Expr:
    """SymPy's derivative of |u| holds sign(u), which is none of our functions."""
    return expression.diff(POSITION).replace(sympy.sign, lambda inner: inner / abs(inner))


@lru_cache(maxsize=4096)
def names_in(atom: sympy.Expr) -> frozenset[str]:
    return frozenset(symbol.name for symbol in atom.free_symbols)


def total(values: Iterable[Exact]) -> Exact:
    return sum(values, ZERO)


def product(values: Iterable[Exact]) -> Exact:
    result = ONE
    for value in values:
        result = result * value
    return result


def monomial(coefficient: Fraction, powers: Powers) -> Exact:
    return product(Exact.atom(atom) ** power for atom, power in powers) * Exact.of(coefficient)


def numbers_folded(value: Exact) -> Iterator[tuple[Fraction, Powers]]:
    """The numerator's terms, with π, √2 and the like multiplied into the coefficients to 60 digits."""
    for coefficient, powers in value.terms():
        for atom, power in powers:
            if not names_in(atom):
                coefficient *= numeric.fraction(numeric.generic_value(atom).real) ** power
        yield coefficient, tuple(pair for pair in powers if names_in(pair[0]))


def polynomial(coefficients: Iterable[Exact]) -> Exact:
    return total(coefficient * X**power for power, coefficient in enumerate(coefficients))


def by_function_of_x(value: Exact) -> list[tuple[Exact, Exact]]:
    """A sum as (coefficient, function of x) pairs: functions, then falling powers, then the constant."""
    coefficients = value.coefficients()
    if coefficients is not None:
        return [(each, X**power) for power, each in enumerate(coefficients) if each][::-1]
    if value.denominator.varies:
        return [(ONE, value)]
    groups: dict[Powers, Exact] = {}
    for coefficient, powers in value.terms():
        varying = tuple(pair for pair in powers if "x" in names_in(pair[0]))
        fixed = tuple(pair for pair in powers if pair not in varying)
        groups[varying] = groups.get(varying, ZERO) + monomial(coefficient, fixed)
    ordered = sorted(
        groups, key=lambda p: (all(a == POSITION for a, _ in p), -dict(p).get(POSITION, 0), str(p))
    )
    return [(groups[powers] / value.denominator, monomial(Fraction(1), powers)) for powers in ordered]


ZERO = Exact.of(0)
ONE = Exact.of(1)
X = Exact.atom(POSITION)
PI = Exact.atom(sympy.pi)
