"""The reasons for the steps that work one beam of a floor or grid."""

from collections.abc import Sequence

from ...trace.formula import Name
from ...trace.reasons import Asking, Handout, Reason
from ...trace.steps import Balance, Evaluate, Isolate, Solve
from ..equilibrium.reasons import SetUp, SolveReactions


class AreaOfLoad(SetUp, id="area_of_load", step=Evaluate):
    asking = Asking.NEVER


class PiecesOfLoad(SetUp, id="pieces_of_load", step=Evaluate):
    asking = Asking.NEVER


class IsolatePlanBeam(SetUp, id="plan_beam", step=Isolate): ...


class BalancePlanBeam(SetUp, id="plan_beam", step=Balance):
    centre: str | None


class BalanceSymmetricBeam(SetUp, id="symmetric_plan_beam", step=Balance):
    reactions: Sequence[Name]


class SolveHalves(SolveReactions, id="halves", step=Solve): ...


class ReactionsInBrief(Reason, id="reactions_in_brief", step=Evaluate):
    centre: str


class ForcesInBrief(Reason, id="forces_in_brief", step=Evaluate):
    asking = Asking.NEVER
    handout = Handout.OMITTED


class GreatestInBrief(Reason, id="greatest_in_brief", step=Evaluate):
    asking = Asking.NEVER
    shows_peaks = True
