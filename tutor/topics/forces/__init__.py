"""Forces in a plane: their resultant, or the unknown ones that hold them in equilibrium."""

from ...problem.model import ForceSystem
from ...statics.opening import preliminaries
from ...trace.steps import Isolate, Remark, Step, Trace
from .balancing import balanced
from .resultant import reduced
from .system import System


def solve_forces(problem: ForceSystem) -> Trace:
    system = System(problem)
    steps: list[Step] = [*preliminaries(problem), Remark("signs_of_forces", facts={"turns": system.turns})]
    if problem.is_located and any(not (each.at.x or each.at.y) for each in problem.forces):
        steps.append(Remark("at_origin"))
    working, resultant = balanced(system) if system.unknowns else reduced(system)
    facts = {"unknowns": system.unknowns, "turns": system.turns, "count": len(problem.forces)}
    answers = {"forces": system.answers(), "resultant": resultant}
    return Trace(problem, Isolate("forces", system.body, facts=facts), ((*steps, *working),), answers)
