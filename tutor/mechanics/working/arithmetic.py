"""The small steps of adding up a sum, as a patient solutions manual shows them."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import lcm

from ...algebra.exact import ONE, Exact, monomial, names_in
from ...algebra.rounding import significant_digits
from ...algebra.units import NUMBER, Dimension
from ...trace.equations import FINE, Line
from ...trace.formula import Formula, Quantity, added, value_of

# A term, with the sign that is written before it.
Signed = tuple[int, Formula]

_LARGEST_DENOMINATOR = 9999


def adding_up(subject: Formula, terms: Sequence[Signed], dimension: Dimension = NUMBER) -> Iterator[Line]:
    """Multiplies each term out, brings like terms to a common denominator, and adds the numerators."""
    if len(terms) < 2:
        return
    values = [(sign, value) for sign, term in terms if (value := value_of(term, {}))]
    if len(values) < 2 or any(value.varies for _, value in values):
        return
    if not all(isinstance(term, Quantity) for _, term in terms):
        products = added((sign, Quantity(value, dimension)) for sign, value in values)
        yield Line((subject, products), "multiply", depth=FINE)
    if not all(value.is_whole for _, value in values):
        yield from _adding_fractions(subject, [value * sign for sign, value in values], dimension)


def _adding_fractions(subject: Formula, values: Sequence[Exact], dimension: Dimension) -> Iterator[Line]:
    like_terms = _as_multiples(values)
    if like_terms is None:
        return
    common_factor, fractions = like_terms
    denominator = lcm(*(fraction.denominator for fraction in fractions))
    are_decimals = common_factor == 1 and all(
        significant_digits(fraction) is not None for fraction in fractions
    )
    if denominator == 1 or denominator > _LARGEST_DENOMINATOR or are_decimals:
        return

    def over_denominator(fraction: Fraction) -> Signed:
        numerator = Quantity(common_factor * Exact.of(abs(fraction) * denominator), dimension)
        return (1 if fraction > 0 else -1), numerator / denominator

    if any(fraction.denominator != denominator for fraction in fractions):
        yield Line((subject, added(map(over_denominator, fractions))), "common_denominator", depth=FINE)
    whole = sum(fractions, Fraction(0))
    if whole and whole.denominator != denominator:
        yield Line((subject, added([over_denominator(whole)])), "add", depth=FINE)


def _as_multiples(values: Sequence[Exact]) -> tuple[Exact, list[Fraction]] | None:
    """The product of symbols that they share, and how many of it each one is."""
    numbers = [rational for value in values if (rational := value.rational) is not None]
    if len(numbers) == len(values):
        return ONE, numbers
    monomials = []
    for value in values:
        terms = list(value.terms())
        if len(terms) != 1 or value.denominator != 1:
            return None
        monomials += terms
    _, shared = monomials[0]
    if any(set(powers) != set(shared) for _, powers in monomials):
        return None
    if not all(names_in(atom) for atom, _ in shared):
        return None
    return monomial(Fraction(1), shared), [coefficient for coefficient, _ in monomials]
