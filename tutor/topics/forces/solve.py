"""Forces in a plane: their resultant, or the unknown ones that hold them in equilibrium."""

from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...trace.steps import Isolate, Remark, Step, Summarise
from ...trace.trace import Trace
from . import reasons
from .balancing import find_unknowns
from .problem import ForceSystem
from .resultant import find_resultant
from .system import ORIGIN, system_of


def solve_forces(problem: ForceSystem) -> Trace:
    system = system_of(problem)
    steps: list[Step] = [*preliminaries(problem), Remark(reasons.SignsOfForces(turns=system.has_moments))]
    if problem.is_located and any(force.at == ORIGIN for force in problem.forces):
        steps.append(Remark(reasons.AtOrigin()))
    solution = find_unknowns(system) if system.unknowns else find_resultant(system)
    steps += [*solution.steps, Summarise(Summary(), tuple(solution.headlines))]
    statement = reasons.ForcesStatement(
        unknowns=system.unknowns, turns=system.has_moments, count=len(problem.forces)
    )
    answers = {"forces": solution.forces, "resultant": solution.resultant}
    return Trace(problem, Isolate(statement, system.body), (tuple(steps),), answers)
