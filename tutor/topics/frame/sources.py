"""Saying which results a step rests on, where its own lines do not show them."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from ...algebra.exact import Exact
from ...trace.body import Action, Force
from ...trace.equations import Derivation, Term
from ...trace.formula import Name
from ...trace.steps import Step, Working


def zero_actions(actions: Iterable[Action], values: Mapping[Name, Exact]) -> tuple[Action, ...]:
    """Those that were found to be zero. They are left off a free body, but its equations rest on them."""
    named = ((action, action.size) for action in actions if isinstance(action.size, Name))
    return tuple(action for action, name in named if name in values and not values[name])


def results_in(terms: Iterable[Term]) -> tuple[Name, ...]:
    """Those that give the size of a term's action, or its moment arm."""
    names = []
    for term in terms:
        action = term.action
        if name := action.size if isinstance(action.size, Name) else action.name:
            names.append(name)
        if term.arm and isinstance(action, Force) and action.placed_by:
            names.append(action.placed_by)
    return tuple(names)


def resting_on(steps: Iterable[Step], sources: Mapping[Name, Iterable[Name]]) -> list[Step]:
    """The same steps, in which each of these results also uses its sources."""

    def linked(derivation: Derivation) -> Derivation:
        subject = derivation.subject
        return derivation.using(*sources[subject]) if subject and subject in sources else derivation

    return [
        replace(step, derivations=tuple(map(linked, step.derivations))) if isinstance(step, Working) else step
        for step in steps
    ]
