"""A force that is given as a mass: shown as that mass, and worked as its weight."""

from collections.abc import Iterator
from dataclasses import replace

from ...mechanics.working.defining import defined
from ...mechanics.working.preliminaries import as_typed
from ...model.problem import Conversion
from ...trace.body import Action
from ...trace.formula import Alias, Name, Product, Typed
from ...trace.steps import Evaluate
from . import reasons
from .system import System


def masses_of(system: System) -> dict[Name, Conversion]:
    """By the name of each one's weight."""
    return {system.name_of[force.name]: force.mass for force in system.problem.forces if force.mass}


def weight_steps(system: System) -> Iterator[Evaluate]:
    workings = tuple(
        defined(name, Alias(Name("m") * Name("g"), mass.value), Product(as_typed(mass)))
        for name, mass in masses_of(system).items()
    )
    if workings:
        yield Evaluate(reasons.WeightOfMass(count=len(workings)), workings)


def with_mass_shown(action: Action, system: System) -> Action:
    mass = masses_of(system).get(action.name) if action.name else None
    return replace(action, size=Typed(mass.typed, mass.value), name=None) if mass else action
