"""Antiderivatives: directly for polynomials, and by SymPy within a budget for the rest."""

import sys
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import sympy

from .exact import POSITION, ZERO, Exact, by_function_of_x, polynomial, total

# Counting calls, not seconds, gives the same outcome on every machine.
_CALL_BUDGET = 4_000_000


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
    from sympy.integrals.manualintegrate import manualintegrate

    integrand = function.to_sympy()
    # The textbook rules give real, readable forms; the general algorithm knows more.
    for method in (manualintegrate, sympy.integrate):
        try:
            found = _within_budget(method, integrand, POSITION)
            return Exact.from_sympy(found.replace(sympy.Piecewise, _real_branch))
        except (_OutOfBudget, ArithmeticError, NotImplementedError, RecursionError, sympy.PolynomialError):
            continue
    raise NoClosedFormError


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
