"""Every solution proves itself before anything is shown."""

from ..algebra.exact import ZERO, Exact
from ..algebra.order import Order
from ..errors import SelfCheckError
from ..trace.equations import Derivation, Equation, Line
from ..trace.formula import Name, value_of
from ..trace.steps import Balance, Check, Trace, Working

_APPROXIMATE_TOLERANCE = 1e-15


def audit(trace: Trace) -> None:
    """With the results put in, each recorded equation and line must hold, the visible checks among them."""
    equations: list[Equation] = []
    derivations: list[Derivation] = []
    for step in trace.steps():
        equations += step.equations if isinstance(step, Balance | Check) else ()
        derivations += step.derivations if isinstance(step, Working | Check) else ()
    known = {each.result.name: each.result.value for each in derivations if each.result}
    for equation in equations:
        if value_of(equation.formula, known):
            raise SelfCheckError("a free body does not balance")
    for derivation in derivations:
        for line in derivation.lines:
            if not _holds(line, known, trace.problem.order):
                raise SelfCheckError(f"a line of the working is false ({line.reason})")


def _holds(line: Line, known: dict[Name, Exact], order: Order) -> bool:
    first, *rest = line.sides
    values = [value_of(side, known) for side in rest]
    # A name that is only ever defined, such as a lever arm, takes its value from here.
    subject = known.setdefault(first, values[0]) if isinstance(first, Name) else value_of(first, known)
    if line.at is None:
        return all(value == subject for value in values)
    gaps = [value - subject for value in values]
    if not line.at.approximate:
        return all(gap.at(line.at) == ZERO for gap in gaps)
    nearby = order.size(line.at) * 0.99
    return all(
        abs(order.size(gap.at(line.at))) <= _APPROXIMATE_TOLERANCE * abs(order.size(gap, nearby))
        for gap in gaps
    )
