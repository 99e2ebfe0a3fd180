"""The loads on a dome: all that lies above a level, and what presses on its surface there."""

from typing import NamedTuple

from ...mechanics.working.arithmetic import Signed
from ...trace.formula import PI_SIGN, Formula, Quantity, added, number
from .vault import Level


class DomeLoads(NamedTuple):
    """`w` is per area of surface and `s` per area of plan. An oculus has radius `r`, and a lantern `Q`.

    Snow lies only on what faces up: not on the opening, nor on the `side` of the equator that is -1.
    """

    R: Quantity
    w: Quantity | None
    s: Quantity | None
    rim: Level | None = None
    r: Quantity | None = None
    Q: Quantity | None = None

    def above(self, level: Level, side: int | None) -> Formula:
        terms: list[Signed] = []
        if self.w:
            top = self.rim.cosine if self.rim else number(1)
            terms.append((1, 2 * PI_SIGN * self.R**2 * self.w * (top - level.cosine)))
        if self.s:
            reach_squared = self.R**2 if side == -1 else self.R**2 * level.sine_squared
            terms.append((1, PI_SIGN * self.s * (reach_squared - self.r**2 if self.r else reach_squared)))
        if self.Q:
            terms.append((1, self.Q))
        return added(terms)

    def inward(self, level: Level, side: int | None) -> Formula | None:
        terms: list[Signed] = []
        if self.w:
            terms.append((1, self.w * level.cosine))
        if self.s and side != -1:
            terms.append((1, self.s * level.cosine**2))
        return added(terms) if terms else None
