"""Whether a problem is an exact one, or a measured one that is printed in decimals throughout."""

from dataclasses import replace
from fractions import Fraction

import sympy

from ..algebra.exact import Exact, Powers, names_in
from ..algebra.rounding import significant_digits
from ..algebra.units import ANGLE
from ..mechanics.equilibrium.roles import SLOPE_ANGLE
from ..trace.equations import Result
from ..trace.formula import Quantity
from ..trace.roles import POSITION_FOUND
from ..trace.trace import Trace

# 20/3 and 5√2 say as much as their decimals do; 115/3 and 33√26 do not.
_LARGEST_NUMERATOR = 99
_LARGEST_RADICAND = 13
_LARGEST_DENOMINATOR = 12


def with_number_form(trace: Trace) -> Trace:
    """It is decided from the whole working, so that a handout's gaps cannot change it."""
    return replace(trace, is_measured=trace.is_measured or _is_measured(trace))


def _is_measured(trace: Trace) -> bool:
    notation = trace.problem.notation
    angles = (result.value for name, result in trace.results.items() if name.role is SLOPE_ANGLE)
    if notation.has_decimals or any(not angle.symbols and not (angle / 15).is_whole for angle in angles):
        return True
    # An allowable in figures is met or not by a figure.
    if any(not (limit.demand.value.symbols and limit.capacity.value.symbols) for limit in trace.limits):
        return True
    results = [result for result in trace.results.values() if not _is_rarely_exact(result)]
    if any(result.value.symbols - notation.stiffnesses - {"x"} for result in results):
        return False
    return not all(_is_short(result, notation.digits) for result in results)


def _is_rarely_exact(result: Result) -> bool:
    """Angles, roots and the values at roots are decimals in the tidiest of problems."""
    name = result.name
    is_at_a_root = isinstance(name.argument, Quantity) and name.argument.value.rational is None
    is_such_a_peak = name.role.extreme_of is not None and result.value.rational is None
    return name.role is POSITION_FOUND or name.dimension == ANGLE or is_at_a_root or is_such_a_peak


def _is_short(result: Result, digits: int) -> bool:
    value = result.value / result.unit.size if result.unit else result.value
    if (number := value.rational) is not None:
        return _is_short_term(abs(number), (), digits)
    below = list(value.denominator.terms())
    if len(below) > 1 or _has_like_terms(value):
        return False
    return all(_is_short_term(abs(number / below[0][0]), powers, digits) for number, powers in value.terms())


def _has_like_terms(value: Exact) -> bool:
    """As 14 − 2√5 has."""
    shapes = [frozenset(pair for pair in powers if names_in(pair[0])) for _, powers in value.terms()]
    return len(set(shapes)) < len(shapes)


def _is_short_term(number: Fraction, powers: Powers, digits: int) -> bool:
    constants = [atom for atom, _ in powers if not names_in(atom)]
    is_like_x_cubed_over_36 = number.numerator == 1 and len(constants) < len(powers)
    is_small = number.numerator <= _LARGEST_NUMERATOR and number.denominator <= _LARGEST_DENOMINATOR
    if constants:
        return is_small and len(constants) == 1 and _is_familiar(constants[0])
    length = significant_digits(number)
    return is_small or is_like_x_cubed_over_36 or (length is not None and length <= digits + 1)


def _is_familiar(constant: sympy.Expr) -> bool:
    is_small_root = constant.is_Pow and constant.base.is_Integer and constant.base <= _LARGEST_RADICAND
    return constant is sympy.pi or bool(is_small_root)
