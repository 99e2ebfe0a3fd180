"""Antiderivatives: directly for polynomials, and by SymPy within a budget for the rest."""

from functools import lru_cache
from itertools import repeat
from typing import Any

import sympy

from .exact import POSITION, ZERO, Exact, polynomial, total
from .like_terms import by_function_of_x
from .work_budget import GaveUpError, attempted

_ALLOWANCE = 1_600_000
_PRIMITIVES = {sympy.sin: (-1, sympy.cos), sympy.cos: (1, sympy.sin), sympy.exp: (1, sympy.exp)}


class NoClosedFormError(Exception):
    """No antiderivative in elementary functions was found promptly."""


def antiderivative(value: Exact) -> Exact:
    coefficients = value.coefficients()
    if coefficients is not None:
        integrated = (coefficient / power for power, coefficient in enumerate(coefficients, 1))
        return polynomial([ZERO, *integrated])
    return total(coefficient * _antiderivative(function) for coefficient, function in by_function_of_x(value))


def integral(value: Exact, start: Exact, end: Exact) -> Exact:
    primitive = antiderivative(value)
    return primitive.at(end) - primitive.at(start)


@lru_cache(maxsize=256)
def _antiderivative(function: Exact) -> Exact:
    if function.coefficients() is not None:
        return antiderivative(function)
    integrand = function.to_sympy()
    if (by_parts := _by_parts(integrand)) is not None:
        return Exact.from_sympy(by_parts)
    if (flat := _without_products_of_waves(integrand)) != integrand:
        return antiderivative(Exact.from_sympy(flat))
    from sympy.integrals.manualintegrate import manualintegrate

    # The textbook rules give real, readable forms; the general algorithm knows more.
    for method in (manualintegrate, sympy.integrate):
        try:
            found = attempted(_ALLOWANCE, method, integrand, POSITION)
            real = found.replace(sympy.Piecewise, _real_branch)
            return Exact.from_sympy(real.replace(sympy.log, lambda inner: sympy.log(abs(inner))))
        except (GaveUpError, ArithmeticError, NotImplementedError, RecursionError, sympy.PolynomialError):
            continue
    raise NoClosedFormError


def _by_parts(integrand: sympy.Expr) -> sympy.Expr | None:
    """For a power of x times the sine, cosine or exponential of a line, as most curved loads are."""
    power = integrand.as_powers_dict().get(POSITION, sympy.S.Zero)
    wave = integrand / POSITION**power
    if wave.func not in _PRIMITIVES or power < 0 or power % 1:
        return None
    rate = wave.args[0].diff(POSITION)
    if rate.has(POSITION) or not rate:
        return None
    sign, function = _PRIMITIVES[wave.func]
    primitive = function(wave.args[0])
    rest = antiderivative(Exact.from_sympy(power * POSITION ** (power - 1) * primitive))
    return sign * (POSITION**power * primitive - rest.to_sympy()) / rate


def _real_branch(*branches: Any) -> sympy.Expr:
    return next((form for form, _ in branches if not form.has(sympy.I)), branches[-1][0])


def _without_products_of_waves(integrand: sympy.Expr) -> sympy.Expr:
    """sin² u is (1 − cos 2u)/2, and likewise for any product of sines and cosines."""
    powers = integrand.as_powers_dict()
    waves: list[sympy.Expr] = []
    for base, power in powers.items():
        if base.func in (sympy.sin, sympy.cos):
            waves += repeat(base, int(power))
    if len(waves) < 2:
        return integrand
    first, second = waves[:2]
    rest = integrand / (first * second)
    a, b = first.args[0], second.args[0]
    if first.func is second.func is sympy.cos:
        return rest * (sympy.cos(a - b) + sympy.cos(a + b)) / 2
    if first.func is second.func:
        return rest * (sympy.cos(a - b) - sympy.cos(a + b)) / 2
    if first.func is sympy.sin:
        return rest * (sympy.sin(a + b) + sympy.sin(a - b)) / 2
    return rest * (sympy.sin(a + b) + sympy.sin(b - a)) / 2
