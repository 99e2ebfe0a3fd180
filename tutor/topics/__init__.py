"""Each topic turns its kind of problem into a trace."""

from importlib import import_module

from ..algebra.effort import limited
from ..problem.model import Arch, Beam, Cable, Column, ForceSystem, Frame, Parts, Problem, Section, Truss
from ..statics.audit import audit
from ..statics.integrable import integrals_found
from ..trace.steps import Trace
from .parts import solve_parts

# By name, so that only the topic that is wanted is loaded.
_METHODS: dict[type[Problem], tuple[str, str]] = {
    Beam: ("beam", "solve_beam"),
    ForceSystem: ("forces", "solve_forces"),
    Frame: ("frame", "solve_frame"),
    Truss: ("truss", "solve_truss"),
    Cable: ("curved", "solve_cable"),
    Arch: ("curved", "solve_arch"),
    Section: ("section", "solve_section"),
    Column: ("column", "solve_column"),
}


def trace_of(problem: Problem) -> Trace:
    if isinstance(problem, Parts):
        return solve_parts(problem, trace_of)
    module, function = _METHODS[type(problem)]
    method = getattr(import_module(f".{module}", __name__), function)
    with limited(problem.work_budget, problem.place), integrals_found(problem.place):
        trace: Trace = method(problem)
        audit(trace)
    return trace
