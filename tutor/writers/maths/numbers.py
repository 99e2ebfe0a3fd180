"""One positive number: whole, a decimal, a short fraction, or rounded."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from ...algebra.rounding import exact_decimal, is_short_fraction, rounded
from .layout import Kind, Math, Token, raised

_PLAIN_EXPONENTS = range(-5, 10)
# Data such as 12500.25 is never rounded, long as it is.
_LONGEST_WITH_CENTS = 10


@dataclass(frozen=True)
class Precision:
    """`exact` keeps π and surds, `working` keeps surds among symbols, and `decimal` keeps no fraction."""

    digits: int
    form: Literal["exact", "working", "decimal"]
    keeps_units: bool = False


def number_parts(
    number: Fraction, precision: Precision, *, prefers_decimals: bool, with_symbols: bool
) -> tuple[Math, Math]:
    """What goes above and below the fraction bar."""
    longest = _LONGEST_WITH_CENTS if (number * 100).denominator == 1 else precision.digits
    decimal = exact_decimal(number, longest, precision.form == "decimal")
    if decimal is not None and len(decimal.normalize().as_tuple().digits) > max(_LONGEST_WITH_CENTS, longest):
        decimal = None
    may_divide = precision.form != "decimal" and number.denominator > 1
    if may_divide and is_short_fraction(number, with_symbols) and not (prefers_decimals and decimal):
        return (Token("number", str(number.numerator)),), (Token("number", str(number.denominator)),)
    if decimal is not None:
        return _decimal(decimal.normalize(), "number"), ()
    # Rounding away whole units would spoil the sums in the working.
    whole = len(str(int(number))) if precision.keeps_units and number < 10**_PLAIN_EXPONENTS.stop else 0
    return _decimal(rounded(number, max(precision.digits, whole)), "rounded"), ()


def _decimal(number: Decimal, kind: Kind) -> Math:
    exponent = number.adjusted()
    if exponent in _PLAIN_EXPONENTS:
        return (Token(kind, format(number, "f")),)
    mantissa = Token(kind, format(number.scaleb(-exponent), "f"))
    return (mantissa, Token("mark", "×"), *raised((Token("number", "10"),), exponent))
