"""The reason for each step, with the facts that its sentence may use."""

from typing import Literal

from ...trace.formula import Name
from ...trace.reasons import Asking, Handout, Reason, Wanted
from ...trace.steps import Balance, Cut, Evaluate, Isolate, Remark
from ..equilibrium.reasons import SetUp, SolveReactions
from ..replying.reasons import Spot

# The whole cable or arch


class OfWholeCurve(Reason):
    """Moments are taken about the end `centre`. `level_at` names any end at which a cable is level."""

    thrust: Name
    is_cable: bool
    centre: str
    level_at: str


class IsolateWholeCurve(SetUp, OfWholeCurve, id="whole_curve", step=Isolate): ...


class ThrustAtBothEnds(OfWholeCurve, id="thrust_at_both_ends", step=Remark):
    handout = Handout.SET_UP
    asking = Asking.NOTE


class BalanceWholeCurve(SetUp, OfWholeCurve, id="whole_curve", step=Balance): ...


class SolveCurveReactions(SolveReactions):
    """Between level ends, the vertical reactions need no thrust."""

    is_divisible = True


# The part to one side of a point that has no bending moment


class OfPartOfCurve(SetUp):
    """The part on that `side` of the point with this `name` is kept."""

    name: str
    side: Literal["left", "right"]
    is_cable: bool


class CutCurveAtPoint(OfPartOfCurve, id="curve_at_point", step=Cut):
    is_loaded: bool


class IsolateCurveAtPoint(OfPartOfCurve, id="curve_at_point", step=Isolate): ...


# Questions


class WantedThrust(Wanted, id="thrust"):
    thrust: Name


class ThrustAtEnd(Reason, id="thrust_at_end", step=Evaluate):
    name: str
    thrust: Name
    is_rightward: bool


class NoVerticalReaction(Reason, id="level_end", step=Evaluate):
    name: str


class HeightIsGiven(Reason, id="given_height", step=Evaluate):
    handout = Handout.SET_UP

    spot: Spot
