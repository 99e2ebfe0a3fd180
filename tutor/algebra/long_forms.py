"""When an exact form has grown too long to be of use, and the decimals that then take its place.

Each new root doubles the terms of a quotient, so a few odd slopes would make pages of surds.
"""

from collections import Counter
from functools import lru_cache
from typing import Any

import sympy
from sympy.polys.domains import QQ
from sympy.polys.rings import PolyRing

from . import dense, numeric
from .quotients import POSITION, atoms
from .rings import Polynomial, Quotient, lowest_terms, ring_of

# Like terms differ only in their constants, as in 2P + √3P + P cos 20°.
_MOST_LIKE_TERMS = 8
_MOST_LIKE_TERMS_BELOW = 2
_LONGEST_BESIDE_A_CONSTANT = 1 << 64


@lru_cache(maxsize=1024)
def _constants(ring: PolyRing) -> dict[int, numeric.Real]:
    """The generators that are plain numbers, such as √2, π and cos 20°, by their positions."""
    return {
        position: numeric.generic_value(generator).real
        for position, generator in enumerate(ring.symbols)
        if not generator.free_symbols
    }


@lru_cache(maxsize=1024)
def _others(ring: PolyRing) -> tuple[PolyRing, list[int | None]]:
    """The ring of the other generators, and where each of them stands in this one."""
    smaller = ring_of(generator for generator in ring.symbols if generator.free_symbols)
    return smaller, [ring.symbols.index(atom) if atom in ring.symbols else None for atom in smaller.symbols]


def _without_constants(ring: PolyRing, powers: tuple[int, ...]) -> tuple[int, ...]:
    return tuple([0 if at is None else powers[at] for at in _others(ring)[1]])


def _like_terms(polynomial: Polynomial) -> Counter[tuple[int, ...]]:
    return Counter(_without_constants(polynomial.ring, powers) for powers in polynomial)


def is_too_long(quotient: Quotient) -> bool:
    """Never for one with a sum of symbols below: rounding would keep its factors from cancelling."""
    top, bottom = quotient
    if not _constants(top.ring) or (len(top) < 2 and not bottom):
        return False
    below = _like_terms(bottom) if bottom else Counter()
    if len(below) > 1:
        return False
    like_terms = max(_like_terms(top).values())
    # A circular hole brings π into every denominator, where it does not multiply the terms.
    if all(atom is sympy.pi or atom.free_symbols for atom in atoms(quotient)):
        return max(like_terms, below.total()) > _MOST_LIKE_TERMS
    has_long_figures = any(
        coefficient.denominator > _LONGEST_BESIDE_A_CONSTANT for coefficient in top.values()
    )
    if like_terms > 1 and has_long_figures:
        return True
    return like_terms > _MOST_LIKE_TERMS or below.total() > _MOST_LIKE_TERMS_BELOW


def is_too_long_for_a_root(quotient: Quotient) -> bool:
    """SymPy can take minutes to differentiate the root of a polynomial in x whose coefficients are sums."""
    top, _ = quotient
    used = atoms(quotient)
    constants = [atom for atom in used if not atom.free_symbols]
    has_symbols = bool(set(used) - {*constants, POSITION})
    return POSITION in used and not has_symbols and (len(constants) > 1 or max(_like_terms(top).values()) > 1)


def in_decimals(quotient: Quotient) -> Quotient:
    """With its constants multiplied into its coefficients, and none of those longer than it need be."""
    top, bottom = quotient
    if not _constants(top.ring):
        return _shortened(top), bottom and _shortened(bottom)
    return lowest_terms(_folded(top), bottom and _folded(bottom))


def _shortened(polynomial: Polynomial) -> Polynomial:
    if all(coefficient.denominator < dense.LONGEST_DENOMINATOR for coefficient in polynomial.values()):
        return polynomial
    return polynomial.ring.from_dict(
        {powers: _rounded(coefficient) for powers, coefficient in polynomial.items()}
    )


def _rounded(number: Any) -> Any:
    return QQ(*dense.rounded_fraction(int(number.numerator), int(number.denominator)))


def _folded(polynomial: Polynomial) -> Polynomial:
    ring = polynomial.ring
    groups: dict[tuple[int, ...], list[numeric.Real]] = {}
    for powers, coefficient in polynomial.items():
        size = numeric.real(coefficient)
        for position, constant in _constants(ring).items():
            if powers[position]:
                size *= constant ** powers[position]
        groups.setdefault(_without_constants(ring, powers), []).append(size)
    folded = _others(ring)[0].zero
    for powers, sizes in groups.items():
        whole = numeric.mp.fsum(sizes)
        if abs(whole) * dense.NOISE**2 > max(map(abs, sizes)):
            folded[powers] = QQ(*numeric.fraction(whole).as_integer_ratio())
    return folded
