"""What questions ask for, and the reasons for the steps that answer them."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from ...algebra.exact import Exact
from ...model.questions import GreatestOf, MemberForce, PinForce, ReactionAt, ValueAt
from ...model.structure import Member
from ...trace.formula import Name
from ...trace.reasons import Reason, Wanted
from ...trace.steps import Balance, Check, Evaluate, Isolate, Remark, Solve
from ..equilibrium.reasons import SetUp
from ..working.reasons import Signs, Solved


class WantedValue(Wanted, id="value_at"):
    question: ValueAt


class WantedGreatest(Wanted, id="greatest"):
    question: GreatestOf


class WantedReaction(Wanted, id="reaction"):
    question: ReactionAt


class WantedPinForce(Wanted, id="pin_force"):
    question: PinForce


class WantedMemberForce(Wanted, id="member_force"):
    question: MemberForce


class Spot(NamedTuple):
    """Where a cut is made, as in `ValueAt`."""

    x: Exact
    label: str
    side: int
    member: Member | None = None


class SignsAtCut(Signs, id="signs_at_cut", step=Remark):
    letters: Collection[str]


class IsolateAtPlace(SetUp, id="at_place", step=Isolate):
    """`kept` is left or right."""

    spot: Spot
    kept: str
    unknowns: Sequence[Name]
    needs_no_reactions: bool


class BalanceAtPlace(SetUp, id="at_place", step=Balance):
    is_minor = True
    is_divisible = True


class SolveAtPlace(Solved, id="at_place", step=Solve):
    is_minor = True
    is_divisible = True


class AcrossJump(Reason, id="across_jump", step=Evaluate):
    is_divisible = True

    spot: Spot


class JustInside(Reason, id="just_inside", step=Evaluate):
    """`zeros` are the letters of the internal forces that have nothing there to balance."""

    spot: Spot
    is_start: bool
    zeros: Sequence[str]


class CheckOtherPart(Reason, id="other_part", step=Check):
    """Moments may be taken about its support, the `centre`."""

    kept: str
    centre: str = ""


class ResolveForce(Reason, id="resolve_force", step=Evaluate):
    is_divisible = True

    point: str


class MagnitudeAndAngle(Reason, id="magnitude_and_angle", step=Evaluate):
    point: str
    has_angle: bool


class NoSuchReaction(Reason, id="no_such_reaction", step=Evaluate):
    name: Name


class NoneAnywhere(Reason, id="none_anywhere", step=Evaluate):
    quantity: str


class WantedStability(Wanted, id="stability"): ...
