"""How much room a student needs for a step's working, in millimetres of handwriting."""

from math import ceil

from ..trace.equations import FINE, Derivation, Equation
from ..trace.steps import Balance, Check, Step, Working

_LINE = 7.0
_TERMS_TO_A_LINE = 5
# The lines of one result that a student writes out, however many we print.
_MOST_LINES = 4
# With its sentence and its answer lines, a gap must fit on a page.
MOST = 20 * _LINE


def room_for(step: Step) -> float:
    lines = 0
    if isinstance(step, Balance | Check):
        lines += sum(map(_lines_of_equation, step.equations))
    if isinstance(step, Working | Check):
        lines += sum(map(_lines_of_derivation, step.derivations))
    return (lines + 1) * _LINE if lines else 0


def _lines_of_equation(equation: Equation) -> int:
    return max(1, ceil(len(equation.terms) / _TERMS_TO_A_LINE))


def _lines_of_derivation(derivation: Derivation) -> int:
    """Even a result that we state at once gets a line, so that the room does not tell that it is zero."""
    return min(max(1, sum(line.depth <= FINE for line in derivation.lines)), _MOST_LINES)
