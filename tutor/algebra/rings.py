"""SymPy polynomial rings whose generators are symbols, roots and functions, with lowest-terms quotients."""

import random
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from itertools import compress
from math import gcd, lcm, prod
from operator import mul
from typing import Any

import sympy
from sympy.polys.domains import QQ
from sympy.polys.rings import PolyRing

from .numeric import Real, generic_value, mp, real
from .work_budget import GaveUpError, by_sympy, spend

Polynomial = Any  # an element of a PolyRing
Quotient = tuple[Polynomial, Polynomial | None]

_NOISE = mp.mpf(10) ** -45
_FAR_BITS = 80
_MOST_FACTORS = 50
_LONGEST_FACTORED = 100  # bits
_FACTORING = 400_000  # units of the work budget


def is_radical(generator: sympy.Expr) -> bool:
    """Whether it is the nth root of a polynomial in symbols, so that its nth power can be removed."""
    if not (generator.is_Pow and generator.exp.is_Rational and generator.exp.p == 1):
        return False
    base = generator.base
    return not base.atoms(sympy.Function, sympy.NumberSymbol) and all(
        power.exp.is_Integer and power.exp > 0 for power in base.atoms(sympy.Pow)
    )


@lru_cache(maxsize=1024)
def _ring(generators: frozenset[sympy.Expr]) -> PolyRing:
    return PolyRing(sorted(generators, key=sympy.default_sort_key), QQ)


def ring_of(generators: Iterable[sympy.Expr]) -> PolyRing:
    found = set(generators)
    for generator in [atom for atom in found if is_radical(atom)]:
        found |= generator.free_symbols
    return _ring(frozenset(found))


@lru_cache(maxsize=4096)
def common_ring(first: PolyRing, second: PolyRing) -> PolyRing:
    return _ring(frozenset(first.symbols + second.symbols))


@lru_cache(maxsize=4096)
def _positions(source: PolyRing, target: PolyRing) -> tuple[int, ...]:
    return tuple(source.symbols.index(atom) if atom in source.symbols else -1 for atom in target.symbols)


def lift(polynomial: Polynomial, ring: PolyRing) -> Polynomial:
    if polynomial.ring is ring:
        return polynomial
    positions = _positions(polynomial.ring, ring)
    spend(len(polynomial) * (1 + ring.ngens / 16))
    lifted = ring.zero
    for powers, coefficient in polynomial.items():
        lifted[tuple([powers[at] if at >= 0 else 0 for at in positions])] = coefficient
    return lifted


@lru_cache(maxsize=1024)
def _radicals(ring: PolyRing) -> tuple[tuple[int, int, Polynomial], ...]:
    """The position, order and radicand of each radical among the generators."""
    return tuple(
        (position, generator.exp.q, ring.from_expr(generator.base))
        for position, generator in enumerate(ring.symbols)
        if is_radical(generator)
    )


@lru_cache(maxsize=1024)
def _may_hide_zero(ring: PolyRing) -> bool:
    return not all(generator.is_Symbol or generator is sympy.pi for generator in ring.symbols)


def _reduce_radicals(polynomial: Polynomial) -> Polynomial:
    ring = polynomial.ring
    for position, order, radicand in _radicals(ring):
        if any(powers[position] >= order for powers in polynomial):
            spend(len(polynomial) * (30 + len(polynomial) / 30) * len(radicand))
            reduced = ring.zero
            for powers, coefficient in polynomial.items():
                whole, left = divmod(powers[position], order)
                rest = (*powers[:position], left, *powers[position + 1 :])
                reduced += (radicand**whole).mul_term((rest, coefficient))
            polynomial = reduced
    return polynomial


@lru_cache(maxsize=1024)
def _rough_values(ring: PolyRing) -> tuple[complex, ...]:
    return tuple(complex(generic_value(generator)) for generator in ring.symbols)


def _is_clearly_not_zero(polynomial: Polynomial) -> bool:
    """Machine floats settle nearly every case, many times quicker than 60 digits."""
    try:
        values = _rough_values(polynomial.ring)
        terms = [float(k) * prod(map(pow, values, powers)) for powers, k in polynomial.items()]
        return bool(abs(sum(terms)) > 1e-9 * max(map(abs, terms)) > 1e-200)
    except OverflowError:
        return False


def _is_hidden_zero(polynomial: Polynomial) -> bool:
    """Catches identities that the ring does not know, such as sin² + cos² = 1."""
    if len(polynomial) < 2 or _is_clearly_not_zero(polynomial):
        return False
    values = [generic_value(generator) for generator in polynomial.ring.symbols]
    # |u| - u vanishes at half of all points. A true identity still holds with -|u| for |u|.
    moduli = [at for at, generator in enumerate(polynomial.ring.symbols) if generator.func is sympy.Abs]
    flipped = ([-value if at == modulus else value for at, value in enumerate(values)] for modulus in moduli)
    return all(_vanishes(polynomial, point) for point in (values, *flipped))


def _vanishes(polynomial: Polynomial, values: list[Real]) -> bool:
    terms = [
        real(coefficient)
        * mp.fprod(value**power for value, power in zip(values, powers, strict=True) if power)
        for powers, coefficient in polynomial.items()
    ]
    return bool(abs(mp.fsum(terms)) < _NOISE * max(map(abs, terms)))


def _rationalise(top: Polynomial, bottom: Polynomial) -> tuple[Polynomial, Polynomial]:
    ring = bottom.ring
    surds = [at for at, order, radicand in _radicals(ring) if order == 2 and radicand.is_ground]
    others = {tuple(power for at, power in enumerate(powers) if at not in surds) for powers in bottom}
    for position, order, _ in _radicals(ring):
        present = {powers[position] for powers in bottom}
        if present == {0}:
            continue
        if len(present) == 1:
            factor = ring.gens[position] ** (order - present.pop())
        elif position in surds and len(others) == 1:
            factor = ring.from_dict({p: -c if p[position] else c for p, c in bottom.items()})
        else:
            continue
        top, bottom = _reduce_radicals(times(top, factor)), _reduce_radicals(times(bottom, factor))
    return top, bottom


@lru_cache(maxsize=4096)
def _far_power(position: int, power: int) -> int:
    return int((random.Random(position).getrandbits(_FAR_BITS) | 1 << _FAR_BITS) ** power)


def _far_value(polynomial: Polynomial) -> int:
    """Its value at a point of huge whole coordinates, once scaled to whole, coprime coefficients."""
    scale = lcm(*(int(k.denominator) for k in polynomial.values()))
    wholes = [int(k.numerator) * (scale // int(k.denominator)) for k in polynomial.values()]
    sizes = (prod(_far_power(at, power) for at, power in enumerate(powers) if power) for powers in polynomial)
    return sum(map(mul, wholes, sizes)) // gcd(*wholes)


def _cancelled(top: Polynomial, bottom: Polynomial) -> tuple[Polynomial, Polynomial]:
    """A shared factor is huge at a far point and divides both values, so SymPy's slow gcd is seldom needed.

    Most often nothing is shared, or else a factor that was met before.
    """
    shared = gcd(_far_value(top), _far_value(bottom))
    known = _factors_met(top.ring)
    for factor, value in list(known.items()):
        while shared and shared % value == 0:
            spend(len(top) * (len(top) / 8 + 6 * len(factor)))
            above, remainder_above = top.div(factor)
            below, remainder_below = bottom.div(factor)
            if remainder_above or remainder_below:
                break
            top, bottom, shared = above, below, shared // value
    if 0 < shared.bit_length() < _FAR_BITS // 2:
        return top, bottom
    spend(_integer_work(top, bottom))
    factor, top, bottom = by_sympy(len(top) + len(bottom), top.cofactors, bottom)
    if len(known) < _MOST_FACTORS and abs(value := _far_value(factor)) > 1:
        known[factor] = abs(value)
    return top, bottom


def _integer_work(first: Polynomial, second: Polynomial) -> float:
    """SymPy's gcd packs each polynomial into one integer, and a gcd of huge ones cannot be interrupted."""
    bits = [20.0 + max(int(k.numerator).bit_length() for k in part.values()) for part in (first, second)]
    for degrees in zip(first.degrees(), second.degrees(), strict=True):
        step = min(bits) / 2
        bits = [size + degree * step for size, degree in zip(bits, degrees, strict=True)]
    return max(bits) * min(bits) / 2e4


@lru_cache(maxsize=256)
def _factors_met(_ring: PolyRing) -> dict[Polynomial, int]:
    """Shared factors with their far values."""
    return {}


def factored(polynomial: Polynomial) -> tuple[Any, list[tuple[Polynomial, int]]]:
    """SymPy's time grows with every generator, so those absent or common to all terms are left out."""
    ring = polynomial.ring
    common = tuple(map(min, zip(*polynomial, strict=True)))
    found = [(generator, power) for generator, power in zip(ring.gens, common, strict=True) if power]
    rest = polynomial.quo_term((common, QQ.one))
    if rest.is_ground:
        return rest.LC, found
    used = frozenset(compress(ring.symbols, map(any, zip(*rest, strict=True))))
    content, factors = _factor_list(lift(rest, _ring(used)))
    return content, found + [(lift(factor, ring), power) for factor, power in factors]


@lru_cache(maxsize=1024)
def _factor_list(polynomial: Polynomial) -> Any:
    """Factors make a value plainer, but no result rests on them, so a hard one is left whole."""
    content, rest = polynomial.primitive()
    count = polynomial.ring.ngens
    bits = max(int(coefficient.numerator).bit_length() for coefficient in rest.values())
    longest = 4 * _LONGEST_FACTORED if count == 1 else _LONGEST_FACTORED
    is_hard = bits > longest
    if not (is_hard or (count > 2 and _is_surely_irreducible(polynomial))):
        with suppress(GaveUpError):
            size = len(polynomial) * count // 2 + bits // 3
            return by_sympy(size, polynomial.factor_list, allowance=_FACTORING)
    return (content, [(rest, 1)]) if rest.LC > 0 else (-content, [(-rest, 1)])


def _is_surely_irreducible(polynomial: Polynomial) -> bool:
    """Any factor would be shared by its coefficients in one generator, or outlast fixing all the others."""
    degree, at = min((highest, at) for at, highest in enumerate(polynomial.degrees()))
    scale = lcm(*(int(k.denominator) for k in polynomial.values()))
    spend(20 * len(polynomial) + 1000 * (degree - 1))
    values = [0] * (degree + 1)
    for powers, k in polynomial.items():
        others = (_far_power(other, power) for other, power in enumerate(powers) if other != at)
        values[powers[at]] += int(k.numerator) * (scale // int(k.denominator)) * prod(others)
    if not values[-1] or gcd(*values).bit_length() >= _FAR_BITS // 2 or degree > 4:
        return False
    return degree == 1 or bool(sympy.Poly(values[::-1], sympy.Symbol("t")).is_irreducible)


def times(first: Polynomial | None, second: Polynomial | None) -> Polynomial:
    """A product in which None stands for 1."""
    if first is None or second is None:
        return second if first is None else first
    spend(len(first) * len(second) * (3 + first.ring.ngens / 16))
    return first * second


def coprime(first: Polynomial, second: Polynomial) -> tuple[Polynomial, Polynomial]:
    """Both, without the factors that they share."""
    shared = tuple(map(min, zip(*first, *second, strict=True)))
    if any(shared):
        first, second = first.quo_term((shared, QQ.one)), second.quo_term((shared, QQ.one))
    return _cancelled(first, second) if len(first) > 1 and len(second) > 1 else (first, second)


def lowest_terms(top: Polynomial, bottom: Polynomial | None) -> Quotient:
    """The canonical form of top/bottom: the bottom is monic, or None for 1."""
    ring = top.ring
    spend(12 + (len(top) + len(bottom or ())) * (1 + ring.ngens / 8) * (1 if bottom is None else 2))
    if _may_hide_zero(ring):
        top = _reduce_radicals(top)
        if _is_hidden_zero(top):
            return ring.zero, None
        if bottom is not None:
            top, bottom = _rationalise(top, _reduce_radicals(bottom))
    if bottom is None or not top:
        return top, None
    top, bottom = coprime(top, bottom)
    lead = bottom.LC
    if lead != 1:
        top, bottom = top.quo_ground(lead), bottom.quo_ground(lead)
    return top, None if bottom.is_ground else bottom
