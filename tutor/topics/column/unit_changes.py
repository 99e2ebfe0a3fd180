"""Changes of unit, shown in the lines where they are made."""

from dataclasses import replace

from ...algebra.units import Shown
from ...mechanics.section_properties.parts import as_modulus
from ...mechanics.working.worksheet import Worksheet
from ...trace.equations import Derivation, Line
from ...trace.formula import Alias, Quantity
from ...trace.steps import Evaluate
from .problem import Column
from .roles import ELASTIC_MODULUS


def converting(step: Evaluate, first_in: Shown | None, column: Column) -> Evaluate:
    """Its last result comes out `first_in` that unit, or in the problem's own, and is then converted."""
    *earlier, working = step.derivations
    result = working.outcome
    first_name = first_in.name if first_in else column.notation.units.name(result.name.dimension)
    if result.value.symbols or not result.unit or result.unit.name == first_name:
        return step
    line = Line((result.name, Quantity(result.value, result.name.dimension, first_in)), "define")
    return replace(step, derivations=(*earlier, replace(working, lines=(*working.lines, line))))


def modulus_converted(column: Column, sheet: Worksheet) -> list[Derivation]:
    """From the GPa of the statement to the MPa of the working."""
    E = sheet.given(ELASTIC_MODULUS, column.modulus)
    stated = as_modulus(column, E.value)
    if E.value.symbols or stated.unit == E.unit or not E.symbol:
        return []
    return [Derivation((Line((Alias(E.symbol, E.value), stated, E), "define"),))]
