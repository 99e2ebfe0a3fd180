"""Antiderivatives: directly for polynomials, and by SymPy within a budget for the rest."""

import sys
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import sympy

from .exact import POSITION, ZERO, Exact, by_function_of_x, polynomial, total

# Counting calls, not seconds, gives the same outcome on every machine.
_CALL_BUDGET = 4_000_000
_PRIMITIVES = {sympy.sin: (-1, sympy.cos), sympy.cos: (1, sympy.sin), sympy.exp: (1, sympy.exp)}


class NoClosedFormError(Exception):
    """No antiderivative in elementary functions was found promptly."""


class _OutOfBudget(BaseException):
    """Not an Exception, so that SymPy cannot catch it and carry on."""


def antiderivative(value: Exact) -> Exact:
    coefficients = value.coefficients()
    if coefficients is not None:
        return polynomial([ZERO, *(each / (power + 1) for power, each in enumerate(coefficients))])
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
    from sympy.integrals.manualintegrate import manualintegrate

    # The textbook rules give real, readable forms; the general algorithm knows more.
    for method in (manualintegrate, sympy.integrate):
        try:
            found = _within_budget(method, integrand, POSITION)
            real = found.replace(sympy.Piecewise, _real_branch)
            return Exact.from_sympy(real.replace(sympy.log, lambda inner: sympy.log(abs(inner))))
        except (_OutOfBudget, ArithmeticError, NotImplementedError, RecursionError, sympy.PolynomialError):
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


def _within_budget(work: Callable[..., sympy.Expr], *arguments: sympy.Expr) -> sympy.Expr:
    calls = 0

    def count(*_: object) -> None:
        nonlocal calls
        calls += 1
        if calls > _CALL_BUDGET:
            raise _OutOfBudget

    previous = sys.getprofile()
    sys.setprofile(count)
    try:
        return work(*arguments)
    finally:
        sys.setprofile(previous if callable(previous) else None)
