"""The one type for every value: a number, an expression in symbols, or a function of x."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from functools import lru_cache, reduce
from itertools import repeat
from math import gcd
from operator import neg

import sympy

from . import dense, long_forms, numeric, quotients
from .dense import LONGEST_DENOMINATOR, Dense
from .expressions import names_in as names_in
from .expressions import nth_root, with_tidy_argument
from .quotients import POSITION as POSITION
from .quotients import Powers as Powers
from .rings import Polynomial, Quotient, ring_of
from .work_budget import by_sympy, spend


class Exact:
    """A quotient of polynomials in lowest terms: `_dense` if it can be, and otherwise in a SymPy ring.

    Rings are far quicker than SymPy's expressions, and need no `simplify`.
    A value is `approximate`, and has 60 digits at most, if it is built on a root with no closed form or on an
    exact form that grew too long.
    """

    # These are worked out when first wanted.
    _expression: sympy.Expr | None = None
    _hash: int | None = None
    _terms: tuple[tuple[Fraction, Powers], ...] | None = None
    _atoms: list[sympy.Expr] | None = None
    _decimals: Exact | None = None

    def __init__(
        self, plain: Dense | None, approximate: bool = False, general: Quotient | None = None
    ) -> None:
        self._dense, self.approximate, self._general = plain, approximate, general

    @staticmethod
    def of(number: int | Fraction, approximate: bool = False) -> Exact:
        if type(number) is int and not approximate and number in _SMALL:
            return _SMALL[number]
        return Exact(((number.numerator,) if number else (), number.denominator), approximate)

    @staticmethod
    def symbol(name: str) -> Exact:
        return Exact.atom(sympy.Symbol(name, positive=True))

    @staticmethod
    @lru_cache(maxsize=1024)
    def atom(generator: sympy.Expr) -> Exact:
        """A symbol, root or function value, taken as indivisible."""
        ring = ring_of([generator])
        return _from_ring((ring.gens[ring.symbols.index(generator)], None), approximate=False)

    @staticmethod
    def from_sympy(expression: sympy.Expr) -> Exact:
        """Raises ArithmeticError for what is infinite, not real, or an unknown function."""
        if expression.is_Rational:
            return Exact(dense.reduced((int(expression.p),), int(expression.q)))
        if expression.is_Add:
            return total(map(Exact.from_sympy, expression.args))
        if expression.is_Mul:
            return product(map(Exact.from_sympy, expression.args))
        if expression.is_Pow and expression.exp.is_Integer:
            return Exact.from_sympy(expression.base) ** int(expression.exp)
        return _of_call(expression)

    def to_sympy(self) -> sympy.Expr:
        if self._expression is None and self._dense and len(self._dense[0]) < 2:
            wholes, over = self._dense
            spend(200 * len(wholes))
            self._expression = sympy.Rational(sum(wholes), over)
        if self._expression is None:
            top, bottom = self._in_ring
            spend(200 * len(top))
            self._expression = top.as_expr() / bottom.as_expr() if bottom else top.as_expr()
        return self._expression

    @property
    def _in_ring(self) -> Quotient:
        if self._general is None:
            assert self._dense
            self._general = quotients.from_dense(self._dense)
        return self._general

    # Arithmetic

    def __add__(self, operand: Exact | int) -> Exact:
        other = operand if isinstance(operand, Exact) else Exact.of(operand)
        first, second, rough = self._dense, other._dense, self.approximate or other.approximate
        if second and not second[0]:
            return self
        if first and not first[0]:
            return other
        if first and second:
            result = dense.add(first, second, rough)
            if result[1] > LONGEST_DENOMINATOR:
                return Exact(dense.rounded(result), approximate=True)
            return Exact(result, rough) if result[0] else ZERO
        if self.approximate != other.approximate:
            return self.in_decimals() + other.in_decimals()
        return _from_ring(quotients.add(self._in_ring, other._in_ring, rough), rough)

    def __mul__(self, operand: Exact | int) -> Exact:
        other = operand if isinstance(operand, Exact) else Exact.of(operand)
        if self is ONE or other is ONE:
            return other if self is ONE else self
        first, second, rough = self._dense, other._dense, self.approximate or other.approximate
        if (first and not first[0]) or (second and not second[0]):
            return ZERO
        if first and second:
            result = dense.multiply(first, second)
            if result[1] > LONGEST_DENOMINATOR:
                return Exact(dense.rounded(result), approximate=True)
            return Exact(result, rough)
        return self._multiplied_in_ring(other)

    def _multiplied_in_ring(self, other: Exact) -> Exact:
        if self.approximate != other.approximate:
            return self.in_decimals() * other.in_decimals()
        rough = self.approximate
        for number, rest in ((self._dense, other), (other._dense, self)):
            if number and len(number[0]) == 1:
                scaled = quotients.scaled(rest._in_ring, number[0][0], number[1])
                return _from_ring(scaled, rough) if rough else Exact(None, rough, scaled)
        return _from_ring(quotients.multiply(self._in_ring, other._in_ring), rough)

    def __neg__(self) -> Exact:
        if self is ZERO:
            return self
        if self._dense:
            return Exact((tuple(map(neg, self._dense[0])), self._dense[1]), self.approximate)
        top, bottom = self._in_ring
        return Exact(None, self.approximate, (-top, bottom))

    def __sub__(self, other: Exact | int) -> Exact:
        if other is ZERO:
            return self
        return self + -other

    def __truediv__(self, other: Exact | int) -> Exact:
        return self * (other if isinstance(other, Exact) else Exact.of(other))._inverse()

    def _inverse(self) -> Exact:
        if not self:
            raise ZeroDivisionError("division by zero")
        if self is ONE:
            return self
        if self._dense and len(self._dense[0]) == 1:
            (top,), bottom = self._dense
            return Exact(((bottom if top > 0 else -bottom,), abs(top)), self.approximate)
        return _from_ring(quotients.inverse(self._in_ring), self.approximate)

    def __pow__(self, power: int) -> Exact:
        if power < 0:
            return self._inverse() ** -power
        if power <= 1 or self._dense:
            return product(repeat(self, power))
        return _from_ring(quotients.raised(self._in_ring, power), self.approximate)

    def root(self, order: int = 2) -> Exact:
        if not self._dense and not self.approximate and long_forms.is_too_long_for_a_root(self._in_ring):
            return self.in_decimals().root(order)
        if self.approximate and (number := self.rational) is not None and number > 0:
            return approximately(numeric.mp.root(numeric.real(number), order))
        spend(1000 * len(self._in_ring[0]))
        radical = nth_root(sympy.together(self.to_sympy()), order)
        root = Exact.from_sympy(radical)
        return root.in_decimals() if self.approximate else root

    def __bool__(self) -> bool:
        return self._dense is None or self._dense[0] != ()

    def __eq__(self, operand: object) -> bool:
        if self is operand or not isinstance(operand, (Exact, int)):
            return self is operand
        other = operand if isinstance(operand, Exact) else Exact.of(operand)
        if self.approximate or other.approximate:
            return not self - other
        if self._dense and other._dense:
            return self._dense == other._dense
        return bool(self and other) and quotients.are_equal(self._in_ring, other._in_ring)

    def __hash__(self) -> int:
        if self._hash is None:
            if self._dense is None:
                self._hash = hash(frozenset(self.terms()))
            else:
                wholes, over = self._dense
                self._hash = hash(sum(wholes) if over == 1 and len(wholes) < 2 else self._dense)
        return self._hash

    def __repr__(self) -> str:
        return f"Exact({self.to_sympy()})"

    # Looking inside

    @property
    def rational(self) -> Fraction | None:
        if self._dense is None or len(self._dense[0]) > 1:
            return None
        return Fraction(sum(self._dense[0]), self._dense[1])

    @property
    def is_whole(self) -> bool:
        return self._dense is not None and self._dense[1] == 1 and len(self._dense[0]) < 2

    @property
    def evident_sign(self) -> int | None:
        """That of a rational number, or of a polynomial in x whose coefficients all share it."""
        if self._dense is None:
            return None
        wholes = self._dense[0]
        if not wholes:
            return 0
        if min(wholes) >= 0:
            return 1
        return -1 if max(wholes) <= 0 else None

    @property
    def numerator(self) -> Exact:
        if self._dense or self._in_ring[1] is None:
            return self
        return _from_ring((self._in_ring[0], None), self.approximate)

    @property
    def denominator(self) -> Exact:
        if self._dense or self._in_ring[1] is None:
            return ONE
        return _from_ring((self._in_ring[1], None), approximate=False)

    @property
    def atoms(self) -> list[sympy.Expr]:
        if self._dense:
            return [POSITION] if len(self._dense[0]) > 1 else []
        if self._atoms is None:
            self._atoms = quotients.atoms(self._in_ring)
        return self._atoms

    @property
    def symbols(self) -> set[str]:
        """The names of its symbols, x among them."""
        if self._dense:
            return {"x"} if len(self._dense[0]) > 1 else set()
        return {name for atom in self.atoms for name in names_in(atom)}

    @property
    def varies(self) -> bool:
        return len(self._dense[0]) > 1 if self._dense else "x" in self.symbols

    @property
    def is_symbol(self) -> bool:
        """It is one symbol, and no more."""
        return len(self.symbols) == 1 and self == Exact.symbol(*self.symbols)

    def terms(self) -> Iterator[tuple[Fraction, Powers]]:
        """The terms of the numerator: each a coefficient and its atoms with their powers."""
        if self._terms is None:
            plain = self._dense
            self._terms = quotients.dense_terms(plain) if plain else quotients.terms(self._in_ring[0])
        return iter(self._terms)

    def factors(self) -> tuple[Fraction, list[tuple[Exact, int]]]:
        """A number and the factors that can be found promptly; those of the bottom have negative powers."""
        if (number := self.rational) is not None:
            return number, []
        if self._dense and dense.is_plainly_irreducible(wholes := self._dense[0]):
            number = Fraction(gcd(*wholes) * (1 if wholes[-1] > 0 else -1), self._dense[1])
            return number, [(self / Exact.of(number), 1)]
        number, found = quotients.factors(self._in_ring)
        return number, [(_from_ring((factor, None), self.approximate), power) for factor, power in found]

    def evaluate(self, values: Mapping[str, numeric.Real]) -> numeric.Real:
        if (number := self.rational) is not None:
            return numeric.real(number)
        return quotients.evaluate(self._in_ring, values)

    def as_float(self, x: float) -> float | None:
        """Rounded only once. None for a value that is more than a polynomial in x."""
        if self._dense is None:
            return None
        position = x.as_integer_ratio() if self.varies else (0, 1)
        top, bottom = dense.value_at(self._dense, *position)
        return top / bottom

    # As a function of x

    def coefficients(self) -> list[Exact] | None:
        """Those of 1, x, x², ..., or None unless it is a polynomial in x."""
        if not self.varies:
            return [self]
        if self._dense:
            wholes, over = self._dense
            return [Exact(dense.reduced((k,), over), self.approximate) if k else ZERO for k in wholes]
        if [atom for atom in self.atoms if "x" in names_in(atom)] != [POSITION]:
            return None
        parts = quotients.coefficients(self._in_ring)
        return [_from_ring(part, self.approximate) for part in parts] if parts else None

    def at(self, position: Exact) -> Exact:
        rough, place = self.approximate or position.approximate, position._dense
        if self._dense and place and len(place[0]) < 2 and not rough:
            top, bottom = dense.value_at(self._dense, sum(place[0]), place[1])
            return Exact(dense.reduced((top,), bottom))
        coefficients = self.coefficients()
        if coefficients is None:
            substitute = self.to_sympy().xreplace
            replacements = {POSITION: position.to_sympy()}
            value = Exact.from_sympy(by_sympy(len(self._in_ring[0]), substitute, replacements))
            return value.in_decimals() if rough else value
        value = ZERO
        for coefficient in reversed(coefficients):
            value = value * position + coefficient
        return value

    def in_decimals(self) -> Exact:
        """Exact surds and sines are of no use beside an approximate root, and would hide ties."""
        if self.approximate or not self:
            return self
        if self._decimals is None:
            self._decimals = (
                Exact(self._dense, approximate=True)
                if self._dense
                else _from_ring(self._in_ring, approximate=True)
            )
        return self._decimals

    def derivative(self) -> Exact:
        coefficients = self.coefficients()
        if coefficients is not None:
            return polynomial(coefficient * power for power, coefficient in enumerate(coefficients[1:], 1))
        top, bottom = self._in_ring
        slope_of_top = self._slope_of_part(top)
        slope_of_bottom = self._slope_of_part(bottom) if bottom else ZERO
        return (slope_of_top - self * slope_of_bottom) / self.denominator

    def _slope_of_part(self, part: Polynomial) -> Exact:
        """The derivative of its top or bottom, by the chain rule."""
        slope = ZERO
        for atom in self.atoms:
            if "x" in names_in(atom):
                partial = part.diff(part.ring.symbols.index(atom))
                slope += _from_ring((partial, None), approximate=False) * _slope_of(atom)
        return slope


def _from_ring(quotient: Quotient, approximate: bool) -> Exact:
    plain = quotients.as_dense(quotient)
    if plain is None and (approximate or long_forms.is_too_long(quotient)):
        quotient, approximate = long_forms.in_decimals(quotient), True
        plain = quotients.as_dense(quotient)
    if plain is None:
        return Exact(None, approximate, quotient)
    return Exact(plain, approximate) if plain[0] else ZERO


def approximately(number: numeric.Real) -> Exact:
    return Exact.of(numeric.fraction(number), approximate=True) if number else ZERO


@lru_cache(maxsize=1024)
def _of_call(expression: sympy.Expr) -> Exact:
    if not numeric.is_known(expression) or (expression.is_number and not expression.is_real):
        raise ArithmeticError(f"{expression} is not a real number")
    if expression.is_Pow and expression.exp.is_Rational:
        return _root(expression.base, expression.exp.q) ** int(expression.exp.p)
    if expression.is_Function and not expression.is_number:
        tidy = with_tidy_argument(expression)
        return Exact.atom(tidy) if tidy.func is expression.func else Exact.from_sympy(tidy)
    return Exact.atom(expression)


def _root(base: sympy.Expr, order: int) -> Exact:
    # √6 is kept as √2·√3, so that equal values have equal forms.
    share = sympy.Rational(1, order)
    if base.is_Integer:
        primes = sympy.factorint(base, limit=1000).items()
        return product(Exact.atom(sympy.Pow(p, share, evaluate=False)) ** n for p, n in primes)
    if base.is_number and not base.is_positive:
        raise ArithmeticError(f"the root of {base} is not a real number")
    whole = Exact.from_sympy(base)
    spend(1500 * len(list(whole.terms())))
    if whole.denominator == 1:
        expanded = whole.to_sympy()
    else:
        expanded = by_sympy(sympy.count_ops(base), sympy.expand, base)
    radical = nth_root(expanded, order)
    return Exact.atom(radical) if radical.is_Pow and radical.exp == share else Exact.from_sympy(radical)


@lru_cache(maxsize=256)
def _slope_of(atom: sympy.Expr) -> Exact:
    """SymPy's derivative of |u| holds sign(u), which is none of our functions."""
    return Exact.from_sympy(atom.diff(POSITION).replace(sympy.sign, lambda inner: inner / abs(inner)))


def total(values: Iterable[Exact]) -> Exact:
    return reduce(Exact.__add__, values, ZERO)


def product(values: Iterable[Exact]) -> Exact:
    return reduce(Exact.__mul__, values, ONE)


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


_SMALL = {number: Exact(((number,) if number else (), 1)) for number in range(-1, 4)}
ZERO, ONE = _SMALL[0], _SMALL[1]
X = Exact.atom(POSITION)
PI = Exact.atom(sympy.pi)
