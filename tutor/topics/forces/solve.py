"""Forces in a plane: their resultant, or the unknown ones that hold them in equilibrium."""

from ...mechanics.working.preliminaries import preliminaries
from ...trace.steps import Isolate, Remark, Step
from ...trace.trace import Known, Trace
from . import reasons
from .balancing import balanced
from .problem import ForceSystem
from .resultant import reduced
from .system import System


def solve_forces(problem: ForceSystem) -> Trace:
    system = System(problem)
    steps: list[Step] = [*preliminaries(problem), Remark(reasons.SignsOfForces(turns=system.turns))]
    if problem.is_located and any(not (each.at.x or each.at.y) for each in problem.forces):
        steps.append(Remark(reasons.AtOrigin()))
    working, resultant = balanced(system) if system.unknowns else reduced(system)
    facts = {"unknowns": system.unknowns, "turns": system.turns, "count": len(problem.forces)}
    answers = {
        "forces": system.answers(),
        "resultant": {key: Known(value) for key, value in resultant.items()},
    }
    return Trace(
        problem, Isolate(reasons.ForcesStatement(**facts), system.body), ((*steps, *working),), answers
    )
