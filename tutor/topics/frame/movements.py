"""Solving for the displacements and rotations of a frame's joints."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...mechanics.working.conditions import solved
from ...trace.equations import Equation
from ...trace.formula import Name
from ...trace.steps import Solve
from . import reasons


def solve_movements(equations: Sequence[Equation], order: Order) -> tuple[Solve, dict[Name, Exact]]:
    """A length of 1 is not written beside a rotation, so the lines' dimensions cannot be checked."""
    solving, values = solved(reasons.SolveMovements(), equations, order)
    derivations = tuple(replace(derivation, drops_unit_factors=True) for derivation in solving.derivations)
    return replace(solving, derivations=derivations), values
