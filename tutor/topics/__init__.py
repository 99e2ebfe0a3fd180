"""Each topic turns its kind of problem into a trace."""

from collections.abc import Callable
from typing import Any

from ..problem.model import Beam, Problem
from ..statics.audit import audit
from ..trace.steps import Trace
from .beam import solve_beam

_METHODS: dict[type[Problem], Callable[[Any], Trace]] = {Beam: solve_beam}


def trace_of(problem: Problem) -> Trace:
    trace = _METHODS[type(problem)](problem)
    audit(trace)
    return trace
