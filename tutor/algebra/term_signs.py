"""The signs that can be read straight from the terms of a value, since every symbol is positive."""

from collections.abc import Iterable
from fractions import Fraction

from .exact import Exact, Powers, numbers_folded

Terms = dict[Powers, Fraction]

# A sum that is this small beside its terms is only their rounding error.
ROUNDING_ERROR = Fraction(1, 10**40)


def symbolic_terms(value: Exact) -> Terms:
    """Those of its numerator, with constants such as π and √2 multiplied into the coefficients."""
    terms: Terms = {}
    for coefficient, powers in numbers_folded(value):
        terms[powers] = terms.get(powers, 0) + coefficient
    return terms


def has_positive_atoms(terms: Terms) -> bool:
    return all(atom.is_Symbol or atom.is_Pow or atom.is_positive for powers in terms for atom, _ in powers)


def shared_sign(numbers: Iterable[Fraction]) -> int | None:
    signs = {1 if number > 0 else -1 for number in numbers if number}
    return signs.pop() if len(signs) == 1 else None


def evident_sign(value: Exact) -> int:
    """Its sign if the terms of its top share one, and so do those of its bottom; else 0."""
    sign = 1
    for terms in (symbolic_terms(value), symbolic_terms(value.denominator)):
        if not has_positive_atoms(terms):
            return 0
        sign *= shared_sign(terms.values()) or 0
    return sign
