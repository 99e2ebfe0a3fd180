"""Each topic turns its kind of problem into a trace."""

from collections.abc import Callable
from typing import Any

from ..problem.model import Beam, ForceSystem, Frame, Parts, Problem
from ..statics.audit import audit
from ..trace.steps import Trace
from .beam import solve_beam
from .forces import solve_forces
from .frame import solve_frame
from .parts import solve_parts

_METHODS: dict[type[Problem], Callable[[Any], Trace]] = {
    Beam: solve_beam,
    ForceSystem: solve_forces,
    Frame: solve_frame,
}


def trace_of(problem: Problem) -> Trace:
    if isinstance(problem, Parts):
        return solve_parts(problem, trace_of)
    trace = _METHODS[type(problem)](problem)
    audit(trace)
    return trace
