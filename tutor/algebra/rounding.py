"""Numbers as a teacher writes them."""

from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

_LONGEST_EXACT_DECIMAL = 6


def rounded(number: Fraction, digits: int) -> Decimal:
    """To significant digits, halves away from zero, trailing zeros kept."""
    context = Context(prec=digits, rounding=ROUND_HALF_UP)
    close = context.divide(Decimal(number.numerator), Decimal(number.denominator))
    return close.quantize(Decimal(1).scaleb(close.adjusted() - digits + 1), context=context)


def exact_decimal(number: Fraction, digits: int, is_result: bool = False) -> Decimal | None:
    """The number as a decimal, if a short one is exactly right. A result's may be only a little longer."""
    if number.denominator == 1:
        return Decimal(number.numerator)
    close = rounded(number, digits + 2 if is_result else max(digits, _LONGEST_EXACT_DECIMAL))
    return close.normalize() if Fraction(close) == number else None


def is_short_fraction(number: Fraction, with_symbols: bool) -> bool:
    """Beside symbols a fraction such as 25/648 is the usual form, so longer ones are kept."""
    size = len(str(abs(number.numerator))) + len(str(number.denominator))
    if with_symbols:
        return size <= 8
    return size <= 5 and abs(number.numerator) < 1000
