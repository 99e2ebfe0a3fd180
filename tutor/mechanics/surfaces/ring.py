"""The force in a ring, from half of it as a free body."""

from ...trace.formula import Name, Quantity
from ...trace.steps import Balance, Isolate, Step
from ..working.defining import balance
from . import reasons
from .figures import half_of_ring
from .sheet import SurfaceSheet


def half_ring(
    sheet: SurfaceSheet, name: Name, thrust: Quantity, radius: Quantity, *, is_outward: bool
) -> tuple[Quantity, list[Step]]:
    """Its force, with tension positive. The `thrust` on it is per length, and is positive the way stated."""
    assert isinstance(thrust.symbol, Name)
    sign = 1 if is_outward else -1
    force = sheet.define(name, thrust * radius if is_outward else -(thrust * radius))
    sheet.mark_state(force)
    body = half_of_ring(name, thrust.symbol, radius, is_outward=is_outward)
    equation = balance("y", body, [(sign, thrust * (2 * radius)), (-1, 2 * force)])
    return force, [
        Isolate(reasons.HalfRing(thrust=thrust.symbol, force=name, is_outward=is_outward), body),
        Balance(reasons.BalanceHalfRing(), (equation,)),
        sheet.solved(reasons.Balanced(unknowns=[name]), (force, equation), is_answer=True),
    ]
