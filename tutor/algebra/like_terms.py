"""Gathering a sum's like terms."""

from fractions import Fraction
from functools import cache

from .exact import ONE, POSITION, ZERO, Exact, Powers, X, monomial, names_in

_power_of_x = cache(X.__pow__)


def by_function_of_x(value: Exact) -> list[tuple[Exact, Exact]]:
    """A sum as (coefficient, function of x) pairs: functions, then falling powers, then the constant."""
    coefficients = value.coefficients()
    if coefficients is not None:
        rising = [(factor, _power_of_x(power)) for power, factor in enumerate(coefficients) if factor]
        return rising[::-1]
    if value.denominator.varies:
        return [(ONE, value)]
    groups: dict[Powers, Exact] = {}
    for coefficient, powers in value.terms():
        varying = tuple(pair for pair in powers if "x" in names_in(pair[0]))
        fixed = tuple(pair for pair in powers if pair not in varying)
        groups[varying] = groups.get(varying, ZERO) + monomial(coefficient, fixed)
    ordered = sorted(groups, key=_written_order)
    return [(groups[powers] / value.denominator, monomial(Fraction(1), powers)) for powers in ordered]


def _written_order(powers: Powers) -> tuple[bool, int, str]:
    is_power_of_x = all(atom == POSITION for atom, _ in powers)
    return is_power_of_x, -dict(powers).get(POSITION, 0), str(powers)
