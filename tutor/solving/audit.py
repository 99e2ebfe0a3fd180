"""Every solution proves itself before anything is shown."""

from collections.abc import Mapping

from ..algebra.exact import ZERO, Exact
from ..algebra.order import Order
from ..algebra.substituting import agree_for
from ..algebra.units import FORCE, LENGTH, MOMENT
from ..errors import SelfCheckError
from ..trace.body import Force
from ..trace.equations import Derivation, Equation, Line
from ..trace.formula import Name, Quantity, number, value_of
from ..trace.rewriting import in_symbols, names_within
from ..trace.roles import LETTER
from ..trace.steps import Balance, Check, Summarise, Working
from ..trace.trace import Answer, Known, Trace, leaves_of
from .dimensions import DimensionError, common_dimension

_APPROXIMATE_TOLERANCE = 1e-15


def audit(trace: Trace) -> None:
    """With the results put in, each recorded equation and line must hold, in value and in dimension."""
    known = {name: result.value for name, result in trace.results.items()}
    for step in trace.steps():
        if step.reason.file != step.kind:
            raise SelfCheckError(f"the reason '{step.reason.id}' is not declared for this kind of step")
        try:
            for equation in step.equations if isinstance(step, Balance | Check) else ():
                _audit_equation(equation, known, trace.problem.order)
            for derivation in step.derivations if isinstance(step, Working | Check) else ():
                _audit_derivation(derivation, known, trace.problem.order)
        except DimensionError:
            raise SelfCheckError(f"the dimensions in a step do not agree ({step.reason.id})") from None
    _audit_answers(trace)


def _audit_equation(equation: Equation, known: dict[Name, Exact], order: Order) -> None:
    formula = equation.formula
    # A condition's coefficients are bare numbers, and a 1 among them is not written.
    if equation.axis != "condition":
        whole = MOMENT if equation.axis == "moment" else FORCE
        common_dimension([formula], whole.times(LENGTH, -1) if equation.is_per_length else whole)
    if not _is_zero(value_of(formula, known), equation.holds_for, order):
        raise SelfCheckError("a free body does not balance")


def _is_zero(value: Exact, settings: Mapping[str, Exact] | None, order: Order) -> bool:
    return not value or bool(settings and agree_for(value, ZERO, settings, order.sample_reals))


def _audit_derivation(derivation: Derivation, known: dict[Name, Exact], order: Order) -> None:
    if derivation.result and derivation.result.name.role is LETTER:
        raise SelfCheckError(f"the result {derivation.result.name.letter} has no role")
    is_from_condition = derivation.source and derivation.source.axis == "condition"
    for line in derivation.lines:
        if not (derivation.drops_unit_factors or is_from_condition):
            common_dimension(line.sides)
        if not _holds(line, known, order, derivation.holds_for):
            raise SelfCheckError(f"a line of the working is false ({line.reason})")


def _audit_answers(trace: Trace) -> None:
    """No answer may come from anywhere but the steps."""
    stated = _stated_values(trace)
    for step in trace.steps():
        for result in step.results if isinstance(step, Summarise) else ():
            held = trace.results.get(result.found_as)
            if not (held.value == result.value if held else result.value in stated):
                raise SelfCheckError(f"no step finds the {result.name.role.meaning} in the summary")
    for answer in leaves_of(trace.asked):
        if isinstance(answer, Trace):
            audit(answer)
        elif not _is_held(answer, trace, stated):
            raise SelfCheckError("an answer is not one that a step finds")


def _is_held(answer: Answer, trace: Trace, stated: set[Exact]) -> bool:
    if isinstance(answer, Name):
        return answer in trace.results
    if isinstance(answer, Known) and answer.zero_of:
        function = trace.results[answer.zero_of].quantity
        return _holds(Line((function, number(0)), "root", answer.value), {}, trace.problem.order)
    if isinstance(answer, Known):
        if answer.value in stated or -answer.value in stated:
            return True
        return any(result.value == answer.value for result in trace.results.values())
    if isinstance(answer, Exact):
        return not answer
    names = list(names_within(answer))
    if not names or any(name not in trace.results for name in names):
        return False
    values = {name: trace.results[name].value for name in names}
    return value_of(in_symbols(answer), values) == value_of(answer, values)


def _stated_values(trace: Trace) -> set[Exact]:
    """Zero, the values that the problem gives, and the places that results belong to."""
    values = {ZERO, *(value for value in vars(trace.problem).values() if isinstance(value, Exact))}
    for action in trace.opening.body.actions:
        if isinstance(action.size, Quantity):
            values.add(action.size.value)
        if isinstance(action, Force) and action.direction.degrees:
            values.add(action.direction.degrees)
    for result in trace.results.values():
        if result.interval:
            values |= {result.interval.start, result.interval.end}
        if isinstance(result.name.argument, Quantity):
            values.add(result.name.argument.value)
    return values


def _holds(
    line: Line, known: dict[Name, Exact], order: Order, settings: Mapping[str, Exact] | None = None
) -> bool:
    first, *rest = line.sides
    values = [value_of(side, known) for side in rest]
    # A name that is only ever defined, such as a lever arm, takes its value from here.
    subject = known.setdefault(first, values[0]) if isinstance(first, Name) else value_of(first, known)
    if settings:
        return all(agree_for(value, subject, settings, order.sample_reals) for value in values)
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
