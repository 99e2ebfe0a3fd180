"""Free bodies and equations in which earlier results go by their names, and not by their values."""

from collections.abc import Iterator
from dataclasses import replace

from ..algebra.exact import ZERO
from ..trace.body import Action, Couple, FreeBody
from ..trace.equations import Amount, Equation
from ..trace.formula import Name
from ..trace.steps import Balance, Isolate, Remark, Step
from ..trace.trace import Trace

_FOUND = ("reaction", "member", "internal")


def by_name(step: Step) -> Step:
    if isinstance(step, Remark):
        return replace(step, reason=step.reason.on_handout())
    if isinstance(step, Isolate):
        return replace(step, body=step.body.with_actions(map(_unknown_again, step.body.actions)))
    if isinstance(step, Balance):
        return replace(step, equations=tuple(map(_equation_by_name, step.equations)))
    return step


def telling_of_zeros(trace: Trace) -> set[Step]:
    """The free bodies, and their equations, that leave a force out because it was found to be zero."""
    zeros = set(_zeros_to_find(trace))
    balances = [step for step in trace.steps() if isinstance(step, Balance)]
    bodies = {
        equation.body
        for step in balances
        for equation in step.equations
        if zeros.intersection(equation.uses) - _names_on(equation.body)
    }
    drawings = (step for step in trace.steps() if isinstance(step, Isolate) and step.body in bodies)
    return {*drawings, *(step for step in balances if step.equations[0].body in bodies)}


def _zeros_to_find(trace: Trace) -> Iterator[Name]:
    """One that stands alone in its equation is plain for all to see."""
    for derivation in trace.derivations():
        is_plain = derivation.source is not None and len(derivation.source.terms) == 1
        if derivation.result and derivation.result.value == ZERO and not is_plain:
            yield derivation.result.name


def _names_on(body: FreeBody) -> set[object]:
    return {action.name or action.size for action in body.actions}


def _unknown_again(action: Action) -> Action:
    if action.role not in _FOUND or action.name is None:
        return action
    named = replace(action, size=action.name, name=None, is_reversed=False)
    if not action.is_reversed:
        return named
    return (
        replace(named, turn=-named.turn)
        if isinstance(named, Couple)
        else replace(named, direction=-named.direction)
    )


def _equation_by_name(equation: Equation) -> Equation:
    terms = (
        replace(
            term,
            action=term.action if isinstance(term.action, Amount) else _unknown_again(term.action),
            sign=term.sign * (-1 if term.action.is_reversed and term.action.role in _FOUND else 1),
        )
        for term in equation.terms
    )
    return replace(equation, terms=tuple(terms))
