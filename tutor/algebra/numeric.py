"""Numerical values of SymPy expressions, found by walking them: no code is generated or run."""

import zlib
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache, reduce
from operator import add, mul
from typing import Any

import mpmath
import sympy

# A context of our own leaves the caller's mpmath precision alone.
mp = mpmath.mp.clone()
mp.dps = 60

Real = Any  # an mpmath number

_CONSTANTS = {sympy.pi: mp.pi, sympy.E: mp.e, sympy.I: mp.j}
FUNCTIONS = {
    getattr(sympy, name): getattr(mp, name)
    for name in ("sin", "cos", "tan", "exp", "log", "asin", "acos", "atan", "asinh", "sinh", "cosh")
} | {sympy.Abs: abs}


def real(number: Any) -> Real:
    """Any rational type as an mpmath number."""
    return mp.mpf(int(number.numerator)) / int(number.denominator)


def fraction(number: Real) -> Fraction:
    is_negative, mantissa, exponent, _ = mp.mpf(number)._mpf_
    size = int(mantissa) * Fraction(2) ** int(exponent)
    return -size if is_negative else size


def evaluate(expression: sympy.Expr, values: Mapping[str, Real]) -> Real:
    """The value of an expression; a symbol missing from `values` takes an arbitrary fixed one."""
    return _evaluator(expression)(values)


@lru_cache(maxsize=4096)
def _evaluator(expression: sympy.Expr) -> Callable[[Mapping[str, Real]], Real]:
    """Works out the constant parts once, since a search for roots asks for hundreds of values."""
    if expression.is_Symbol:
        name = expression.name
        arbitrary = 1 + mp.sqrt(2 + zlib.crc32(name.encode()) % 9973) / 101
        return lambda values: values.get(name, arbitrary)
    parts = [_evaluator(part) for part in expression.args]

    def value(values: Mapping[str, Real]) -> Real:
        if expression.is_Add or expression.is_Mul:
            return reduce(add if expression.is_Add else mul, [part(values) for part in parts])
        function = mp.power if expression.is_Pow else FUNCTIONS[expression.func]
        return function(*(part(values) for part in parts))

    if expression.free_symbols:
        return value
    if expression.is_Rational:
        constant = mp.mpf(expression.p) / expression.q
    else:
        constant = +_CONSTANTS[expression] if expression in _CONSTANTS else value({})
    return lambda _: constant


@lru_cache(maxsize=4096)
def generic_value(expression: sympy.Expr) -> Real:
    """The value at one arbitrary point: an expression that vanishes there vanishes everywhere."""
    return evaluate(expression, {})


def is_known(expression: sympy.Expr) -> bool:
    """Whether the expression is made only of what we can evaluate and print."""
    return all(
        node.is_Rational
        or node.is_Symbol
        or node.is_Add
        or node.is_Mul
        or node.is_Pow
        or node.func in FUNCTIONS
        or node in (sympy.pi, sympy.E)
        for node in sympy.preorder_traversal(expression)
    )
