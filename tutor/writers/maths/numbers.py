"""One positive number: whole, a decimal, a short fraction, or rounded."""

import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from ...algebra.rounding import is_short_fraction, rounded, significant_digits
from .layout import Kind, Math, Token, raised

_PLAIN_EXPONENTS = range(-5, 10)
# Exact decimals such as 1.0625 and 12500.25 are written in full, long as they are.
_LONGEST_DATUM = 6
_LONGEST_WITH_CENTS = 10


@dataclass(frozen=True)
class Precision:
    """`exact` keeps π and surds, `working` keeps surds among symbols, and `decimal` keeps no fraction.

    With `most_exact_digits`, a longer number is rounded even if it could be written exactly.
    """

    digits: int
    form: Literal["exact", "working", "decimal"]
    keeps_units: bool = False
    most_exact_digits: int | None = None

    def writes_in_full(self, number: Fraction) -> bool:
        length = significant_digits(number)
        if length is None:
            return False
        if self.most_exact_digits is not None:
            longest_whole = _LONGEST_WITH_CENTS if self.keeps_units else self.digits + 1
            return length <= max(self.most_exact_digits, longest_whole if number.denominator == 1 else 0)
        has_only_cents = (number * 100).denominator == 1
        return length <= max(self.digits, _LONGEST_WITH_CENTS if has_only_cents else _LONGEST_DATUM)

    def rounded(self, number: Fraction) -> Decimal:
        # Rounding away whole units would spoil the sums in the working.
        keeps_units = self.keeps_units and number < 10**_PLAIN_EXPONENTS.stop
        return rounded(number, max(self.digits, len(str(int(number))) if keeps_units else 0))

    def for_angle(self, degrees: float) -> "Precision":
        """192.8°, not 193°: an angle keeps its tenths."""
        return Precision(max(self.digits, len(str(int(abs(degrees)))) + 1), "decimal")


def number_parts(
    number: Fraction, precision: Precision, *, prefers_decimals: bool, with_symbols: bool
) -> tuple[Math, Math]:
    """What goes above and below the fraction bar."""
    is_in_full = precision.writes_in_full(number)
    may_divide = precision.form != "decimal" and number.denominator > 1
    if may_divide and is_short_fraction(number, with_symbols) and not (prefers_decimals and is_in_full):
        return (Token("number", str(number.numerator)),), (Token("number", str(number.denominator)),)
    if is_in_full:
        return _decimal(rounded(number, significant_digits(number) or 1).normalize(), "number"), ()
    return _decimal(precision.rounded(number), "rounded"), ()


def in_thousands(number: str, space: str) -> str:
    """From six whole digits up, they are set in groups of three."""
    whole, point, decimals = number.partition(".")
    if len(whole) > 5:
        whole = space.join(re.split(r"(?<=\d)(?=(?:\d{3})+$)", whole))
    return whole + point + decimals


def _decimal(number: Decimal, kind: Kind) -> Math:
    exponent = number.adjusted()
    if exponent in _PLAIN_EXPONENTS:
        return (Token(kind, format(number, "f")),)
    mantissa = Token(kind, format(number.scaleb(-exponent), "f"))
    return (mantissa, Token("mark", "×"), *raised((Token("number", "10"),), exponent))
