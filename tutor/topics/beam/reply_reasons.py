"""The reasons for the steps that only a question calls for."""

from collections.abc import Mapping, Sequence

from ...algebra.exact import Exact
from ...mechanics.deformation.reasons import OfDeflection, OfIndeterminate
from ...mechanics.equilibrium.reasons import SetUp, SolveReactions
from ...trace.equations import Interval, Result
from ...trace.formula import Formula, Name
from ...trace.reasons import (
    Handout,
    Reason,
    Wanted,
)
from ...trace.steps import Balance, Check, Evaluate, Isolate, Solve
from .reasons import BalanceWholeBeam


class WantedHingeForce(Wanted, id="hinge_force"):
    pin: str
    side: str
    axis: str


class WantedSupportMoments(Wanted, id="support_moments"): ...


class BalanceAsNeeded(BalanceWholeBeam, id="as_needed", step=Balance):
    is_divisible = True


class SolveSomeReactions(SolveReactions, id="some_reactions", step=Solve):
    is_divisible = True


class NoLoadAlong(Reason, id="no_load_along", step=Evaluate): ...


class IsolateBesideHinge(SetUp, id="beside_hinge", step=Isolate):
    name: str
    side: str
    unknowns: Sequence[Name]
    is_pin_loaded: bool


class ThroughPin(Reason, id="through_pin", step=Evaluate):
    is_divisible = True

    side: str
    is_pin_loaded: bool


class MomentsFromTable(OfIndeterminate, id="moments_from_table", step=Evaluate): ...


class MomentInBrackets(OfDeflection, id="moment_in_brackets", step=Evaluate):
    has_spreads: bool
    rules: Mapping[str, Formula]


class CheckConstants(OfDeflection, id="constants", step=Check):
    handout = Handout.EXPLAINED


class PutPlaceIn(OfDeflection, id="put_place_in", step=Evaluate):
    """`interval` is that of the expression for this `function`, if there are several."""

    label: str
    at: Exact
    side: int
    function: Name
    interval: Interval | None
    has_brackets: bool


class ReadCurve(OfDeflection, id="read_curve", step=Evaluate):
    at: Exact
    side: int
    result: Result


class HeldBySupport(Reason, id="held_by_support", step=Evaluate):
    support: str
    is_slope: bool
