"""Formulas as the terminal prints them."""

from functools import cache

from tests.support.solving import simple, solved
from tutor.writers.maths.as_text import TextMath
from tutor.writers.maths.formulas import Printer


@cache
def _plain_trace():
    return solved(simple(4, {"force": 1, "at": 2}))


def text(formula, trace=None):
    """In the units of that trace's problem, or with none."""
    problem = (trace or _plain_trace()).problem
    return TextMath().line(Printer(problem.notation, problem.order).formula(formula))
