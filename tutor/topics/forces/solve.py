"""Forces in a plane: their resultant, or the unknown ones that hold them in equilibrium."""

from typing import Any

from ...mechanics.equilibrium.reactions import reaction_answers
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...trace.body import FreeBody
from ...trace.steps import Isolate, Remark, Step, Summarise
from ...trace.trace import Trace
from . import reasons
from .balancing import find_unknowns
from .problem import ForceSystem
from .replies import Replying
from .resultant import find_resultant
from .system import ORIGIN, System, system_of


def solve_forces(problem: ForceSystem) -> Trace:
    system = system_of(problem)
    steps: list[Step] = [*preliminaries(problem), Remark(reasons.SignsOfForces(turns=system.has_moments))]
    if problem.is_located and any(force.at == ORIGIN for force in problem.forces):
        steps.append(Remark(reasons.AtOrigin(origin=system.origin)))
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
    return Trace(problem, Isolate(statement, as_given(system)), (tuple(steps),), answers, replies=replies)


def as_given(system: System) -> FreeBody:
    """On its supports, if it has any."""
    if not system.by_support:
        return system.body
    reactions = [reaction for reactions in system.by_support.values() for reaction in reactions]
    loads = (action for action in system.body.actions if action not in reactions)
    return system.body.with_actions(loads).with_scene(supports=system.problem.supports)
