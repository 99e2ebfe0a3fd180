"""Numbers as a teacher writes them."""

from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

_MOST_PLACES = 40


def rounded(number: Fraction, digits: int) -> Decimal:
    """To significant digits, halves away from zero, trailing zeros kept."""
    context = Context(prec=digits, rounding=ROUND_HALF_UP)
    close = context.divide(Decimal(number.numerator), Decimal(number.denominator))
    return close.quantize(Decimal(1).scaleb(close.adjusted() - digits + 1), context=context)


def significant_digits(number: Fraction) -> int | None:
    """Those of its exact decimal, or None if that never ends or is too long to print."""
    if 10**_MOST_PLACES % number.denominator:
        return None
    figures = abs(number.numerator) * (10**_MOST_PLACES // number.denominator)
    return len(str(figures).rstrip("0"))


def is_short_fraction(number: Fraction, with_symbols: bool) -> bool:
    """Beside symbols a fraction such as 25/648 is the usual form, so longer ones are kept."""
    size = len(str(abs(number.numerator))) + len(str(number.denominator))
    if with_symbols:
        return size <= 8
    return size <= 5 and abs(number.numerator) < 1000
