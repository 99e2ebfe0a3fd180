"""Which form of a value reads best: exact or in decimals, and its factors."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from math import prod

import sympy

from ...algebra.exact import Exact, Powers, monomial, names_in, numbers_folded, total
from ...algebra.rounding import is_short_fraction


def is_tidy(value: Exact, *, most_like_terms: int = 2) -> bool:
    """Whether its exact form is short enough to help."""
    for part in (value.numerator, value.denominator):
        terms = list(part.terms())
        shapes = Counter(tuple(pair for pair in powers if names_in(pair[0])) for _, powers in terms)
        if max(shapes.values(), default=0) > most_like_terms:
            return False
        for number, powers in terms:
            constants = [atom for atom, _ in powers if not names_in(atom)]
            if constants and not (is_short_fraction(number, with_symbols=True) and _are_simple(constants)):
                return False
    return True


def is_more_than_a_plain_multiple(value: Exact) -> bool:
    """400π and π/64 are plain; 886π/5, π/16384 and 240/(416 − π) are not."""
    (number, _), *others = value.terms()
    is_long = number.denominator > 1 and max(abs(number.numerator), number.denominator // 10) >= 100
    return bool(others) or is_long or len(list(value.denominator.terms())) > 1


def _are_simple(constants: Sequence[sympy.Expr]) -> bool:
    """Roots are printed as one, so √17 and √97 would make √1649."""
    roots = [atom for atom in constants if atom is not sympy.pi]
    return (
        all(root.is_Pow and root.base.is_Integer for root in roots)
        and prod(root.base for root in roots) < 100
    )


def factors_of(value: Exact) -> tuple[Fraction, list[tuple[Exact, int]]]:
    """As `Exact.factors`, but most of the work is remembered: the same few sums recur in a solution."""
    top_number, top = _polynomial_factors(value.numerator)
    bottom_number, bottom = _polynomial_factors(value.denominator)
    return top_number / bottom_number, [*top, *((factor, -power) for factor, power in bottom)]


def _polynomial_factors(polynomial: Exact) -> tuple[Fraction, list[tuple[Exact, int]]]:
    """What its terms have in common is taken out first, so that multiples of one sum look alike."""
    terms = sorted(polynomial.terms(), key=lambda term: hash(frozenset(term[1])))
    first_number, first_powers = terms[0]
    common = {atom: min(dict(powers).get(atom, 0) for _, powers in terms) for atom, _ in first_powers}
    rest = frozenset((number / first_number, _divided(powers, common)) for number, powers in terms)
    content, sums = _factored_sum(rest)
    atoms = [(Exact.atom(atom), power) for atom, power in common.items() if power]
    return first_number * content, atoms + sums


def _divided(powers: Powers, divisor: dict[sympy.Expr, int]) -> Powers:
    return tuple(
        (atom, power - divisor.get(atom, 0)) for atom, power in powers if power > divisor.get(atom, 0)
    )


@lru_cache(maxsize=1024)
def _factored_sum(terms: frozenset[tuple[Fraction, Powers]]) -> tuple[Fraction, list[tuple[Exact, int]]]:
    return total(monomial(*term) for term in terms).factors()


def in_decimals(value: Exact) -> Exact:
    if all(map(names_in, value.atoms)):
        return value
    top, bottom = (
        total(monomial(*term) for term in numbers_folded(part)) for part in (value, value.denominator)
    )
    return top / bottom
