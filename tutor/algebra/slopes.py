"""How a slope is written: as a ratio of small whole numbers, or by an angle found from its sides."""

from dataclasses import dataclass
from fractions import Fraction
from math import isqrt

from .exact import Exact, approximately
from .numeric import fraction, mp

# Books keep 3 in 5 and 20 in 21 as ratios, but not 5 in 7.
_LONGEST_SIDE = 5
_LONGEST_WHOLE_HYPOTENUSE = 29


@dataclass(frozen=True)
class FoundAngle:
    """An angle that the problem does not give. Its `degrees` may be rounded, but not its cosine and sine.

    It is that of a slope whose `sides` are a run and a rise, or else it is `made_of` such angles.
    """

    degrees: Exact
    cosine: Exact
    sine: Exact
    sides: tuple[Exact, Exact] | None = None
    made_of: tuple["FoundAngle", ...] = ()


def in_small_numbers(gradient: Exact) -> tuple[int, int] | None:
    """The run and the rise, such as 4 and 3, of a slope that is tidy. Neither is negative."""
    ratio = gradient.rational
    if ratio is None:
        return None
    run, rise = ratio.denominator, abs(ratio.numerator)
    hypotenuse = isqrt(run**2 + rise**2)
    is_triple = hypotenuse**2 == run**2 + rise**2 and hypotenuse <= _LONGEST_WHOLE_HYPOTENUSE
    return (run, rise) if is_triple or max(run, rise) <= _LONGEST_SIDE else None


def degrees_of(gradient: Exact) -> Exact:
    """The angle with the horizontal, of a gradient with no symbols. A round one is exact."""
    degrees = mp.degrees(mp.atan(abs(gradient.evaluate({}))))
    near = fraction(degrees).limit_denominator(1000)
    return Exact.of(near) if abs(fraction(degrees) - near) < Fraction(1, 10**40) else approximately(degrees)
