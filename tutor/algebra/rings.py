"""SymPy polynomial rings whose generators are symbols, roots and functions, with lowest-terms quotients."""

from collections.abc import Iterable
from functools import lru_cache
from math import prod
from typing import Any

import sympy
from sympy.polys.domains import QQ
from sympy.polys.rings import PolyRing

from .numeric import generic_value, mp, real

Polynomial = Any  # an element of a PolyRing
Quotient = tuple[Polynomial, Polynomial | None]

_NOISE = mp.mpf(10) ** -45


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
    for generator in [each for each in found if is_radical(each)]:
        found |= generator.free_symbols
    return _ring(frozenset(found))


@lru_cache(maxsize=4096)
def common_ring(first: PolyRing, second: PolyRing) -> PolyRing:
    return _ring(frozenset(first.symbols + second.symbols))


@lru_cache(maxsize=4096)
def _positions(source: PolyRing, target: PolyRing) -> tuple[int, ...]:
    return tuple(source.symbols.index(each) if each in source.symbols else -1 for each in target.symbols)


def lift(polynomial: Polynomial, ring: PolyRing) -> Polynomial:
    if polynomial.ring is ring:
        return polynomial
    positions = _positions(polynomial.ring, ring)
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
        top, bottom = _reduce_radicals(top * factor), _reduce_radicals(bottom * factor)
    return top, bottom


def lowest_terms(top: Polynomial, bottom: Polynomial | None) -> Quotient:
    """The canonical form of top/bottom: the bottom is monic, or None for 1."""
    ring = top.ring
    if _may_hide_zero(ring):
        top = _reduce_radicals(top)
        if _is_hidden_zero(top):
            return ring.zero, None
        if bottom is not None:
            top, bottom = _rationalise(top, _reduce_radicals(bottom))
    if bottom is None or not top:
        return top, None
    if len(bottom) == 1 or len(top) == 1:
        shared = tuple(map(min, zip(*top, *bottom, strict=True)))
        if any(shared):
            top, bottom = top.quo_term((shared, QQ.one)), bottom.quo_term((shared, QQ.one))
    else:
        top, bottom = top.cancel(bottom)
    lead = bottom.LC
    if lead != 1:
        top, bottom = top.quo_ground(lead), bottom.quo_ground(lead)
    return top, None if bottom.is_ground else bottom
