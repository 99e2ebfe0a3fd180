"""Numbers, and polynomials in x alone, as whole coefficients over one denominator.

Most values are of this kind, and Python's integers handle them many times faster than a general ring.
"""

import operator
from collections.abc import Sequence
from itertools import zip_longest
from math import gcd, isqrt

# The coefficients of 1, x, x², ... with no zero last, and a positive denominator that shares no factor.
Dense = tuple[tuple[int, ...], int]

# Where approximate values cancel to less than one part in this, only their error is left.
NOISE = 10**22
# An approximate value keeps 60 digits. An exact one is rounded to that once its denominator passes 190.
_BITS = 200
LONGEST_DENOMINATOR = 1 << 640


def reduced(wholes: Sequence[int], over: int) -> Dense:
    while wholes and not wholes[-1]:
        wholes = wholes[:-1]
    if over == 1 or (shared := gcd(over, *wholes)) == 1:
        return tuple(wholes), over
    return tuple([whole // shared for whole in wholes]), over // shared


def add(first: Dense, second: Dense, is_rough: bool) -> Dense:
    (left, over), (right, under) = first, second
    if over == under == 1 == len(left) == len(right) and not is_rough:
        whole = left[0] + right[0]
        return ((whole,), 1) if whole else ((), 1)
    if over != under:
        left = tuple([a * under for a in left])
        right = tuple([b * over for b in right])
        over *= under
    if is_rough:
        pairs = zip_longest(left, right, fillvalue=0)
        return reduced([0 if abs(a + b) * NOISE < abs(a) else a + b for a, b in pairs], over)
    return reduced((*map(operator.add, left, right), *left[len(right) :], *right[len(left) :]), over)


def multiply(first: Dense, second: Dense) -> Dense:
    (left, over), (right, under) = first, second
    if over == under == 1 == len(left) == len(right):
        return (left[0] * right[0],), 1
    if len(left) == 1:
        return reduced(tuple(map(left[0].__mul__, right)), over * under)
    if len(right) == 1:
        return reduced(tuple(map(right[0].__mul__, left)), over * under)
    wholes = [0] * (len(left) + len(right) - 1)
    for power, a in enumerate(left):
        for other, b in enumerate(right, power):
            wholes[other] += a * b
    return reduced(wholes, over * under)


def is_plainly_irreducible(wholes: tuple[int, ...]) -> bool:
    """A line, or a quadratic with no rational root."""
    if len(wholes) != 3:
        return len(wholes) == 2
    discriminant = wholes[1] ** 2 - 4 * wholes[0] * wholes[2]
    return discriminant < 0 or isqrt(discriminant) ** 2 != discriminant


def value_at(polynomial: Dense, top: int, bottom: int) -> tuple[int, int]:
    """At x = top/bottom, as a fraction that is not in lowest terms."""
    wholes, over = polynomial
    value, scale = 0, 1
    for whole in reversed(wholes):
        value, scale = value * top + whole * scale, scale * bottom
    return value * bottom, over * scale


def rounded_fraction(top: int, bottom: int) -> tuple[int, int]:
    """To `_BITS` binary digits, over a power of two."""
    shift = max(_BITS + bottom.bit_length() - top.bit_length(), 0)
    return (top << shift) // bottom, 1 << shift


def rounded(polynomial: Dense) -> Dense:
    """Even its smallest coefficient keeps `_BITS` binary digits."""
    wholes, over = polynomial
    _, scale = rounded_fraction(min(abs(whole) for whole in wholes if whole), over)
    return reduced([whole * scale // over for whole in wholes], scale)
