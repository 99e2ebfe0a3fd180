"""Arithmetic on quotients of polynomials, which may belong to different rings."""

from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache, reduce
from itertools import repeat
from math import lcm, prod
from typing import Any

import sympy
from sympy.polys.domains import QQ
from sympy.polys.rings import PolyRing

from . import numeric
from .dense import NOISE, Dense
from .rings import Polynomial, Quotient, common_ring, coprime, factored, lift, lowest_terms, ring_of, times
from .work_budget import spend

POSITION = sympy.Symbol("x", positive=True)
Powers = tuple[tuple[sympy.Expr, int], ...]

_OF_X = ring_of([POSITION])
_OF_NUMBERS = ring_of([])


def from_dense(plain: Dense) -> Quotient:
    wholes, over = plain
    if len(wholes) < 2:
        return _OF_NUMBERS.ground_new(QQ(sum(wholes), over)), None
    top = _OF_X.zero
    top.update({(power,): QQ(whole, over) for power, whole in enumerate(wholes) if whole})
    return top, None


@lru_cache(maxsize=1024)
def _index_of_x(ring: PolyRing) -> int | None:
    return ring.symbols.index(POSITION) if POSITION in ring.symbols else None


def as_dense(quotient: Quotient) -> Dense | None:
    top, bottom = quotient
    if bottom is not None:
        return None
    at = _index_of_x(top.ring)
    found = {}
    for powers, coefficient in top.items():
        if (power := sum(powers)) and (at is None or powers[at] != power):
            return None
        found[power] = _fraction(coefficient)
    over = lcm(*(number.denominator for number in found.values()))
    return tuple(int(found.get(power, 0) * over) for power in range(max(found, default=-1) + 1)), over


def _in_one_ring(first: Quotient, second: Quotient) -> list[Any]:
    """Both tops and bottoms."""
    if first[0].ring is second[0].ring:
        return [*first, *second]
    ring = common_ring(first[0].ring, second[0].ring)
    return [None if part is None else lift(part, ring) for part in (*first, *second)]


def add(first: Quotient, second: Quotient, is_rough: bool) -> Quotient:
    """a/b + c/d, over the least common denominator."""
    a, b, c, d = _in_one_ring(first, second)
    if b != d:
        own, other = coprime(b, d) if b and d else (b, d)
        a, c, b = times(a, other), times(c, own), times(b, other)
    top = a + c
    if is_rough:
        significant = {powers: k for powers, k in top.items() if abs(k) * NOISE >= abs(a.get(powers, k))}
        top = top.ring.from_dict(significant)
    return lowest_terms(top, b)


def scaled(quotient: Quotient, top: int, bottom: int) -> Quotient:
    spend(2 * len(quotient[0]))
    return quotient[0].mul_ground(QQ(top, bottom)), quotient[1]


def multiply(first: Quotient, second: Quotient) -> Quotient:
    a, b, c, d = _in_one_ring(first, second)
    # Cancelling first matters with radicals: once √17·√17 is 17, a shared factor no longer shows.
    if d is not None and len(d) > 1:
        a, d = lowest_terms(a, d)
    if b is not None and len(b) > 1:
        c, b = lowest_terms(c, b)
    return lowest_terms(times(a, c), times(b, d))


def inverse(quotient: Quotient) -> Quotient:
    top, bottom = quotient
    return lowest_terms(top.ring.one if bottom is None else bottom, top)


def raised(quotient: Quotient, power: int) -> Quotient:
    top, bottom = quotient
    return lowest_terms(reduce(times, repeat(top, power)), reduce(times, repeat(bottom, power)))


def are_equal(first: Quotient, second: Quotient) -> bool:
    """Their difference need not be brought to lowest terms."""
    a, b, c, d = _in_one_ring(first, second)
    difference = a - c if b == d else times(a, d) - times(c, b)
    top, _ = lowest_terms(difference, None)
    return not top


def atoms(quotient: Quotient) -> list[sympy.Expr]:
    top, bottom = quotient
    used = map(any, zip(*top, *(bottom or ()), strict=True))
    return [atom for atom, is_used in zip(top.ring.symbols, used, strict=True) if is_used]


def terms(polynomial: Polynomial) -> tuple[tuple[Fraction, Powers], ...]:
    generators = polynomial.ring.symbols
    spend(len(polynomial) * (4 + len(generators) / 8))
    return tuple(
        (_fraction(coefficient), tuple((a, p) for a, p in zip(generators, powers, strict=True) if p))
        for powers, coefficient in polynomial.items()
    )


def dense_terms(plain: Dense) -> tuple[tuple[Fraction, Powers], ...]:
    """In falling powers of x."""
    wholes, over = plain
    rising = [
        (Fraction(whole, over), ((POSITION, power),) if power else ())
        for power, whole in enumerate(wholes)
        if whole
    ]
    return tuple(reversed(rising))


def factors(quotient: Quotient) -> tuple[Fraction, list[tuple[Polynomial, int]]]:
    number, found = Fraction(1), []
    for polynomial, exponent in zip(quotient, (1, -1), strict=True):
        if polynomial is not None:
            content, own = factored(polynomial)
            number *= _fraction(content) ** exponent
            found += [(factor, exponent * power) for factor, power in own]
    return number, found


def coefficients(quotient: Quotient) -> list[Quotient] | None:
    """By the power of x, unless x is in the denominator."""
    top, bottom = quotient
    at = top.ring.symbols.index(POSITION)
    if any(powers[at] for powers in bottom or ()):
        return None
    parts = [top.ring.zero for _ in range(top.degree(at) + 1)]
    for powers, coefficient in top.items():
        parts[powers[at]][(*powers[:at], 0, *powers[at + 1 :])] = coefficient
    return [lowest_terms(part, bottom) for part in parts]


def evaluate(quotient: Quotient, values: Mapping[str, numeric.Real]) -> numeric.Real:
    sizes = {atom: numeric.evaluate(atom, values) for atom in atoms(quotient)}

    def of(polynomial: Polynomial) -> numeric.Real:
        spend(15 * len(polynomial))
        return numeric.mp.fsum(
            prod((sizes[atom] ** power for atom, power in powers), start=numeric.real(number))
            for number, powers in terms(polynomial)
        )

    top, bottom = quotient
    return (of(top) if bottom is None else of(top) / of(bottom)).real


def _fraction(number: Any) -> Fraction:
    return Fraction(int(number.numerator), int(number.denominator))
