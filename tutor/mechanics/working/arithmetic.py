"""The small steps of adding up a sum, as a patient solutions manual shows them."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import lcm

from ...algebra.exact import ONE, Exact, monomial, names_in
from ...algebra.rounding import exact_decimal
from ...algebra.units import NUMBER, Dimension
from ...trace.equations import FINE, Line
from ...trace.formula import Formula, Quantity, Ratio, added, number, value_of

_LARGEST_DENOMINATOR = 9999


def adding_up(
    subject: Formula, terms: Sequence[tuple[int, Formula]], dimension: Dimension = NUMBER
) -> Iterator[Line]:
    """Multiplies each term out, brings like terms to a common denominator, and adds the numerators."""
    if len(terms) < 2:
        return
    values = [(sign, value_of(term, {})) for sign, term in terms]
    values = [(sign, value) for sign, value in values if value]
    if len(values) < 2 or any(value.varies for _, value in values):
        return
    if not all(isinstance(term, Quantity) for _, term in terms):
        yield Line((subject, added((s, Quantity(v, dimension)) for s, v in values)), "multiply", depth=FINE)
    if all(value.is_whole for _, value in values):
        return
    like = _as_multiples([value * sign for sign, value in values])
    if like is None:
        return
    unit, shares = like
    common = lcm(*(share.denominator for share in shares))
    are_decimals = unit == 1 and all(exact_decimal(share, 0) is not None for share in shares)
    if common == 1 or common > _LARGEST_DENOMINATOR or are_decimals:
        return

    def over_common(share: Fraction) -> tuple[int, Formula]:
        top = Quantity(unit * Exact.of(abs(share) * common), dimension)
        return (1 if share > 0 else -1), Ratio(top, number(common))

    if any(share.denominator != common for share in shares):
        yield Line((subject, added(map(over_common, shares))), "common_denominator", depth=FINE)
    if (whole := sum(shares, Fraction(0))) and whole.denominator != common:
        yield Line((subject, added([over_common(whole)])), "add", depth=FINE)


def _as_multiples(values: Sequence[Exact]) -> tuple[Exact, list[Fraction]] | None:
    """The product of symbols that they share, and how many of it each one is."""
    numbers = [number for value in values if (number := value.rational) is not None]
    if len(numbers) == len(values):
        return ONE, numbers
    terms = [list(value.terms()) for value in values]
    if any(len(each) != 1 for each in terms) or any(value.denominator != 1 for value in values):
        return None
    powers = terms[0][0][1]
    if any(set(each[0][1]) != set(powers) for each in terms) or not all(names_in(a) for a, _ in powers):
        return None
    return monomial(Fraction(1), powers), [each[0][0] for each in terms]
