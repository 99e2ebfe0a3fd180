"""The reason for each step, with the facts that its sentence may use."""

from ...trace.formula import Name
from ...trace.reasons import Asking, Handout, Reason
from ...trace.steps import Balance, Cut, Isolate, Remark
from ..equilibrium.reasons import SetUp


class IsolateWholeCurve(SetUp, id="whole_curve", step=Isolate):
    thrust: Name
    is_cable: bool
    centre: str
    level_at: str


class ThrustAtBothEnds(Reason, id="thrust_at_both_ends", step=Remark):
    handout = Handout.SET_UP
    asking = Asking.NOTE

    thrust: Name
    is_cable: bool
    centre: str
    level_at: str


class BalanceWholeCurve(SetUp, id="whole_curve", step=Balance):
    thrust: Name
    is_cable: bool
    centre: str
    level_at: str


class CutCurveAtPoint(SetUp, id="curve_at_point", step=Cut):
    name: str
    side: str
    is_cable: bool
    is_loaded: bool


class IsolateCurveAtPoint(SetUp, id="curve_at_point", step=Isolate):
    name: str
    side: str
    is_cable: bool
