"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Sequence
from typing import Literal, Self

from ...algebra.exact import Exact
from ...model.curved import Curved
from ...trace.formula import Formula, Name, Quantity
from ...trace.reasons import Asking, Handout, Reason, Statement, Wanted
from ...trace.steps import Balance, Evaluate, Isolate, Remark, Solve
from ..equilibrium.reasons import SetUp
from ..replying.reasons import Spot
from ..working.reasons import Solved


class CurveStatement(Statement):
    """Its right end is `span` across from its left, and `step` up or down, as any `step_sign` says.

    `depth` is the sag or the rise that the statement gives, if it gives one.
    """

    span: Exact
    step: Exact
    step_sign: int | None
    depth: Exact | None = None

    @classmethod
    def of(cls, problem: Curved, **facts: object) -> Self:
        left, right = (end.at for end in problem.ends)
        _, step = problem.order.magnitude(right.y - left.y)
        step_sign = problem.order.sign(right.y - left.y)
        return cls(span=right.x - left.x, step=step, step_sign=step_sign).with_facts(**facts)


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


class MomentsOnWholeCurve(SetUp, OfWholeCurve, id="moments_on_whole_curve", step=Balance): ...


class ForcesOnWholeCurve(SetUp, OfWholeCurve, id="forces_on_whole_curve", step=Balance):
    is_minor = True


class SolveCurveReactions(Solved, id="curve_reactions", step=Solve):
    is_minor = True
    is_divisible = True


class ReactionsBySymmetry(Reason, id="reactions_by_symmetry", step=Evaluate):
    is_minor = True
    is_divisible = True


# The part to one side of a point that has no bending moment


class OfPartOfCurve(SetUp):
    """The part on that `side` of the point with this `name` is kept."""

    name: str
    side: Literal["left", "right"]
    is_cable: bool


class IsolateCurveAtPoint(OfPartOfCurve, id="curve_at_point", step=Isolate):
    is_loaded: bool


# A uniform load over the whole span


class WithLetters(Reason):
    """Its sentence says what the letters of the `given` values stand for."""

    given: Sequence[tuple[Name, Quantity]]


class BesideApex(OfPartOfCurve, WithLetters):
    """Its `end` is `reach` across from the point, and `height` up or down."""

    end: str
    thrust: Name
    reach: Formula
    height: Formula


class IsolateHalf(BesideApex, id="half_of_curve", step=Isolate): ...


class BalanceBesideApex(SetUp, id="beside_apex", step=Balance):
    centre: str


class ByStandardResult(Reason, id="standard_result", step=Evaluate):
    is_minor = True
    is_divisible = True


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
