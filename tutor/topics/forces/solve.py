"""Forces in a plane: their resultant, or the unknown ones that hold them in equilibrium."""

from dataclasses import replace
from typing import Any

from ...mechanics.equilibrium.reactions import reaction_answers
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...trace.body import FreeBody
from ...trace.steps import Isolate, Remark, Step, Summarise
from ...trace.trace import Trace
from . import reasons
from .balancing import find_unknowns
from .links import as_anchored
from .masses import masses_of, weight_steps, with_mass_shown
from .problem import ForceSystem
from .replies import Replying
from .resultant import find_resultant
from .system import System, system_of


def solve_forces(problem: ForceSystem) -> Trace:
    system = system_of(problem)
    steps = opening_steps(system)
    solution = find_unknowns(system) if system.unknowns else find_resultant(system)
    replying = Replying(system, solution)
    replies = replying.replies()
    steps += [*replying.steps, Summarise(Summary(), tuple(solution.headlines))]
    statement = reasons.ForcesStatement(
        unknowns=system.unknowns, turns=system.has_moments, count=len(problem.forces)
    )
    answers: dict[str, Any] = {"forces": solution.forces, "resultant": solution.resultant}
    if system.by_support:
        answers["reactions"] = reaction_answers(system.by_support)
    opening = Isolate(statement, as_given(system))
    return Trace(problem, opening, (tuple(steps),), answers, aside=lambda: solution.aside, replies=replies)


def opening_steps(system: System) -> list[Step]:
    """A force's mass is weighed under that force's own name."""
    problem, masses = system.problem, masses_of(system).values()
    others = tuple(conversion for conversion in problem.conversions if conversion not in masses)
    return [
        *preliminaries(replace(problem, conversions=others)),
        *weight_steps(system),
        Remark(reasons.SignsOfForces(turns=system.has_moments)),
    ]


def as_given(system: System) -> FreeBody:
    """On its supports, if it has any, and with each mass as it is given."""
    reactions = [reaction for reactions in system.by_support.values() for reaction in reactions]
    loads = (with_mass_shown(action, system) for action in system.body.actions if action not in reactions)
    supports = tuple(as_anchored(support, system) for support in system.problem.supports)
    return system.body.with_actions(loads).with_scene(supports=supports, has_anchored_links=True)
