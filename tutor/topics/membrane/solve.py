"""From a membrane or a net to its trace."""

from ...trace.trace import Trace
from .inflated import solve_inflated
from .net import solve_net
from .problem import Inflated, Net


def solve_membrane(membrane: Inflated | Net) -> Trace:
    return solve_net(membrane) if isinstance(membrane, Net) else solve_inflated(membrane)
