"""A problem with its masses as they were given, for a student who is to find their weights."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar

from ..algebra.exact import Exact
from ..algebra.units import FORCE, INTENSITY
from ..algebra.vectors import DOWN
from ..mechanics.working.reasons import GivenValues
from ..model.problem import Problem
from ..trace.body import Action, Force
from ..trace.formula import Formula, Quantity, Typed
from ..trace.scene import DistributedLoad
from ..trace.steps import Isolate, Plot, Step

# Each by its weight.
Masses = Mapping[Exact, Typed]
Drawn = TypeVar("Drawn", Isolate, Plot)


def masses_of(problem: Problem) -> Masses:
    return {mass.value: Typed(mass.typed, mass.value) for mass in problem.conversions if mass.is_mass}


def drawn_with(masses: Masses, step: Drawn) -> Drawn:
    body = step.body.with_actions(_action(action, masses) for action in step.body.actions)
    loads = tuple(_distributed(load, masses) for load in body.scene.distributed_loads)
    return replace(step, body=body.with_scene(distributed_loads=loads))


def with_masses(masses: Masses, step: Step) -> Step:
    if isinstance(step, Plot):
        return drawn_with(masses, step)
    if not isinstance(step.reason, GivenValues):
        return step
    return step.with_facts(givens=[(symbol, _size(value, masses)) for symbol, value in step.reason.givens])


def _action(action: Action, masses: Masses) -> Action:
    if not isinstance(action, Force) or action.direction != DOWN:
        return action
    size = _size(action.size, masses)
    return action if size is action.size else replace(action, size=size, name=None)


def _distributed(load: DistributedLoad, masses: Masses) -> DistributedLoad:
    return replace(load, labels=tuple(label and _size(label, masses) for label in load.labels))


def _size(size: Formula, masses: Masses) -> Formula:
    if isinstance(size, Quantity) and size.dimension in (FORCE, INTENSITY):
        return masses.get(size.value, size)
    return size
