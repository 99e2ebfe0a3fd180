"""Euler's formula, as both ways of working a column write it."""

# The formulas use the book's letters, I among them.
# ruff: noqa: E741

from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.units import FORCE, NUMBER
from ...mechanics.working.worksheet import Worksheet
from ...trace.formula import PI_SIGN, Formula, Quantity, Typed
from ...trace.reasons import Reason
from ...trace.steps import Evaluate
from .problem import Column
from .roles import ELASTIC_MODULUS, LENGTH_FACTOR
from .unit_changes import converting


class Buckling(NamedTuple):
    """About one axis."""

    second_moment: Quantity
    effective_length: Quantity
    load: Quantity


def euler_formula(column: Column, sheet: Worksheet, I: Quantity, effective_length: Quantity) -> Formula:
    E = sheet.given(ELASTIC_MODULUS, column.modulus)
    return PI_SIGN**2 * E * I / effective_length**2


def load_step(reason: Reason, load: Quantity, column: Column, sheet: Worksheet) -> Evaluate:
    """Stresses in MPa give a force in N, which is then put in kN."""
    return converting(sheet.step(reason, load), column.notation.units.for_stresses(FORCE), column)


def length_factor(factor: Exact, sheet: Worksheet) -> Quantity | Typed:
    """K is written as 0.7, never as 7/10."""
    return in_decimals(sheet.given(LENGTH_FACTOR, factor))


def in_decimals(factor: Quantity) -> Quantity | Typed:
    number = factor.value.rational
    if number and (number * 1000).denominator == 1:
        return Typed(f"{float(number):g}", factor.value, NUMBER, factor.symbol)
    return factor
