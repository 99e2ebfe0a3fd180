"""Each topic turns its kind of problem into a trace."""

from collections.abc import Callable
from typing import Any

from ..problem.model import Arch, Beam, Cable, Column, ForceSystem, Frame, Parts, Problem, Section, Truss
from ..statics.audit import audit
from ..statics.integrable import integrals_found
from ..trace.steps import Trace
from .beam import solve_beam
from .column import solve_column
from .curved import solve_arch, solve_cable
from .forces import solve_forces
from .frame import solve_frame
from .parts import solve_parts
from .section import solve_section
from .truss import solve_truss

_METHODS: dict[type[Problem], Callable[[Any], Trace]] = {
    Beam: solve_beam,
    ForceSystem: solve_forces,
    Frame: solve_frame,
    Truss: solve_truss,
    Cable: solve_cable,
    Arch: solve_arch,
    Section: solve_section,
    Column: solve_column,
}


def trace_of(problem: Problem) -> Trace:
    if isinstance(problem, Parts):
        return solve_parts(problem, trace_of)
    with integrals_found(problem.place):
        trace = _METHODS[type(problem)](problem)
    audit(trace)
    return trace
