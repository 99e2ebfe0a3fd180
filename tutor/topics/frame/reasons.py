"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...mechanics.equilibrium.reasons import SetUp
from ...mechanics.working.reasons import Signs, Solved
from ...model.structure import Member
from ...skills import DEFLECTIONS, GREATEST_VALUES, INDETERMINATE
from ...trace.formula import Formula, Name
from ...trace.prompts import DrawResults
from ...trace.reasons import Asking, Greatest, Handout, Prompt, Reason, Statement
from ...trace.steps import Balance, Check, Evaluate, FrameDiagram, Heading, Isolate, Remark, Solve

if TYPE_CHECKING:
    from .bodies import Piece

from .sway import Mode


class FrameStatement(Statement, id="frame"):
    noun = "frame"

    V: Name
    M: Name
    N: Name


class IsolateFrameJoint(Reason, id="frame_joint", step=Isolate):
    skill = INDETERMINATE

    joint: str
    is_first: bool


class SolveAxialForces(Solved, id="axial_forces", step=Solve):
    skill = INDETERMINATE


class CheckFrameJoint(Reason, id="frame_joint", step=Check):
    skill = INDETERMINATE

    joint: str


class WallCouples(Reason, id="wall_couples", step=Evaluate):
    skill = INDETERMINATE


class AlongAndAcross(Reason, id="along_and_across", step=Evaluate):
    handout = Handout.EXPLAINED

    is_projected: bool
    has_ends: bool
    has_spreads: bool


class IsolateMember(SetUp, id="member", step=Isolate):
    is_turned: bool


class MemberLength(Reason, id="member_length", step=Evaluate):
    tilt: Exact | None
    shares: Sequence[Formula]


class EndForces(Reason, id="end_forces", step=Evaluate):
    handout = Handout.EXPLAINED

    joint: str
    members: Sequence[Member]


class Freedoms(Reason, id="freedoms", step=Remark):
    skill = INDETERMINATE
    handout = Handout.SET_UP

    turns: Sequence[Name]
    sways: Mapping[Mode, Name]
    settles: bool


class SolveMovements(Solved, id="movements", step=Solve): ...


class MemberEndMoments(Reason, id="member_end_moments", step=Evaluate):
    skill = INDETERMINATE


class HeldMember(Reason, id="held_member", step=Evaluate):
    skill = INDETERMINATE
    handout = Handout.EXPLAINED


class SlopeDeflection(Reason, id="slope_deflection", step=Evaluate):
    skill = INDETERMINATE

    loose: Sequence[str]
    chord: Name | None


class BalanceJointMoments(Reason, id="joint_moments", step=Balance):
    skill = INDETERMINATE

    joints: Sequence[str]


class VirtualWork(Reason, id="virtual_work", step=Evaluate):
    skill = INDETERMINATE
    handout = Handout.EXPLAINED

    sway: Name
    work: Name
    is_resisted: bool
    is_first: bool


class BalanceSway(Reason, id="sway", step=Balance):
    skill = INDETERMINATE

    sway: Name
    work: Name | None
    is_resisted: bool
    is_first: bool


class HeadingOfMember(Reason, id="member", step=Heading):
    handout = Handout.KEPT


class SignsOfMembers(Signs, id="signs_of_members", step=Remark): ...


class GivenCouple(Reason, id="given_couple", step=Remark):
    handout = Handout.GIVEN

    couples: Sequence[Sequence[Exact | Member | str]]


class GreatestInFrame(Greatest, id="greatest_in_frame", step=Evaluate):
    skill = GREATEST_VALUES
    question = "greatest_in_frame"
    is_over_all_members = True

    what: str
    at: Exact


class DiagramOnFrame(Reason, id="diagram", step=FrameDiagram):
    shows_peaks = True

    what: str
    side: str
    is_typical: bool


class AllZero(Reason, id="all_zero", step=Remark):
    what: str
    side: str
    is_typical: bool

    def prompt(self) -> Prompt:
        return DrawResults()


class IsolateWholeFrame(SetUp, id="whole_frame", step=Isolate):
    is_known: bool


class TakeApart(Reason, id="take_apart", step=Remark):
    handout = Handout.SET_UP

    has_reactions_left: bool


class LinkSense(Reason, id="link_sense", step=Remark):
    force: Name
    members: Sequence[Member]
    sign: int


class TwoForceMember(Reason, id="two_force_member", step=Remark):
    handout = Handout.SET_UP
    asking = Asking.NOTE

    force: Name
    members: Sequence[Member]
    pins: Sequence[str]


class IsolatePiece(SetUp, id="piece", step=Isolate):
    question = "piece"

    members: Sequence[Member]
    pin: str
    is_first: bool


class BalancePiece(SetUp, id="piece", step=Balance):
    members: Sequence[Member]
    pin: str
    centres: Mapping[str, Point]


class SolveFrame(Solved, id="frame", step=Solve):
    acting: Mapping["Piece", Sequence[Name]] = {}


class SupportReleased(Reason, id="support_released", step=Remark):
    handout = Handout.SET_UP

    names: Sequence[str]


class BalanceHeldJoints(Reason, id="held_joints", step=Balance):
    skill = DEFLECTIONS

    names: Sequence[Name]
    turn: Name


class MemberBending(Reason, id="member_bending", step=Evaluate):
    skill = DEFLECTIONS
    handout = Handout.EXPLAINED


class BalanceMemberTies(Reason, id="member_ties", step=Balance):
    skill = DEFLECTIONS


class MemberCurve(Reason, id="member_curve", step=Evaluate):
    skill = DEFLECTIONS

    is_first: bool


class Overhang(Reason, id="overhang", step=Evaluate):
    skill = INDETERMINATE


class BalanceAxialLoads(Reason, id="axial_loads", step=Balance):
    skill = INDETERMINATE


class BalanceStretching(Reason, id="stretching", step=Balance):
    skill = INDETERMINATE


class BalanceSprings(Reason, id="springs", step=Balance):
    skill = INDETERMINATE


class BalanceAxialSharing(Reason, id="axial_sharing", step=Balance):
    skill = INDETERMINATE
