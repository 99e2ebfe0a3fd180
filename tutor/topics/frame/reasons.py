"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Self

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...mechanics.equilibrium.reasons import SetUp
from ...mechanics.working.reasons import Signs, Solved
from ...model.structure import Member
from ...skills import DEFLECTIONS, GREATEST_VALUES, INDETERMINATE
from ...trace.equations import Derivation
from ...trace.formula import Formula, Name
from ...trace.prompts import DrawResults
from ...trace.reasons import Asking, GoesWith, Greatest, Handout, Prompt, Reason, Statement
from ...trace.steps import Balance, Check, Evaluate, FrameDiagram, Heading, Isolate, Remark, Solve

if TYPE_CHECKING:
    from .bodies import Piece
    from .sway import Mode


class FrameStatement(Statement, id="frame"):
    noun = "frame"

    V: Name
    M: Name
    N: Name


class GivenCouple(Reason, id="given_couple", step=Remark):
    """Each couple is a size, with the pin and the member whose end it acts on."""

    handout = Handout.GIVEN

    couples: Sequence[tuple[Exact, str, Member]]


# Reactions and the forces at pins


class SupportReleased(Reason, id="support_released", step=Remark):
    handout = Handout.SET_UP

    names: Sequence[str]


class IsolateWholeFrame(SetUp, id="whole_frame", step=Isolate):
    """It `is_known` what the redundants are."""

    is_known: bool


class TakeApart(Reason, id="take_apart", step=Remark):
    handout = Handout.SET_UP

    has_reactions_left: bool


class OfLink(Reason):
    force: Name
    members: Sequence[Member]


class TwoForceMember(OfLink, id="two_force_member", step=Remark):
    handout = Handout.SET_UP
    asking = Asking.NOTE

    pins: Sequence[str]
    is_repeated: bool = False


class LinkSense(OfLink, id="link_sense", step=Remark):
    """The `sign` is None where it depends on the symbols."""

    sign: int | None


class OfPiece(SetUp):
    members: Sequence[Member]
    pin: str


class IsolatePiece(OfPiece, id="piece", step=Isolate):
    question = "piece"

    is_first: bool


class BalancePiece(OfPiece, id="piece", step=Balance):
    is_divisible = True

    centres: Mapping[str, Point]


class SolveFrame(Solved, id="frame", step=Solve):
    """The arrows of the pin forces are those `acting` on these pieces."""

    is_divisible = True

    acting: Mapping["Piece", Sequence[Name]] = {}

    def for_only(self, derivations: Sequence[Derivation]) -> Self:
        narrowed = super().for_only(derivations)
        on_pieces = {
            piece: [name for name in names if name in narrowed.unknowns]
            for piece, names in self.acting.items()
        }
        return narrowed.with_facts(acting={piece: names for piece, names in on_pieces.items() if names})


# Each member as a beam


class HeadingOfMember(Reason, id="member", step=Heading):
    handout = Handout.KEPT
    # The resultant of a load on it is no cause for a heading, so a reply names those that it needs.
    goes_with = GoesWith.NOTHING


class SignsOfMembers(Signs, id="signs_of_members", step=Remark): ...


class MemberLength(Reason, id="member_length", step=Evaluate):
    """`shares` are the cosine and the sine of its angle, which is its `tilt` if that was given."""

    tilt: Exact | None
    shares: Sequence[Formula]


class EndForces(Reason, id="end_forces", step=Evaluate):
    """`members` are those beyond the joint."""

    handout = Handout.EXPLAINED

    joint: str
    members: Sequence[Member]


class AlongAndAcross(Reason, id="along_and_across", step=Evaluate):
    """One that `has_spreads` resolves distributed loads."""

    handout = Handout.EXPLAINED

    is_projected: bool
    has_ends: bool
    has_spreads: bool


class IsolateMember(SetUp, id="member", step=Isolate):
    is_turned: bool


# Diagrams and greatest values


class OfDiagram(Reason):
    """`what` is N, V or M, and `side` is that on which M is drawn."""

    what: str
    side: str
    is_typical: bool


class DiagramOnFrame(OfDiagram, id="diagram", step=FrameDiagram):
    shows_peaks = True


class AllZero(OfDiagram, id="all_zero", step=Remark):
    def prompt(self) -> Prompt:
        return DrawResults()


class GreatestInFrame(Greatest, id="greatest_in_frame", step=Evaluate):
    skill = GREATEST_VALUES
    question = "greatest_in_frame"
    is_over_all_members = True

    what: str
    at: Exact


# The slope-deflection method: end moments


class OfSlopeDeflection(Reason):
    skill = INDETERMINATE


class Freedoms(OfSlopeDeflection, id="freedoms", step=Remark):
    handout = Handout.SET_UP
    goes_with = GoesWith.METHOD

    turns: Sequence[Name]
    sways: Mapping["Mode", Name]
    settles: bool


class Overhang(OfSlopeDeflection, id="overhang", step=Evaluate): ...


class HeldMember(OfSlopeDeflection, id="held_member", step=Evaluate):
    """Its fixed-end moments."""

    handout = Handout.EXPLAINED


class SlopeDeflection(OfSlopeDeflection, id="slope_deflection", step=Evaluate):
    """The `loose` ends turn freely."""

    loose: Sequence[str]
    chord: Name | None


class BalanceJointMoments(OfSlopeDeflection, id="joint_moments", step=Balance):
    joints: Sequence[str]


class OfSway(OfSlopeDeflection):
    """`work` is that of the loads, if they do any. Springs and members that stretch resist the sway."""

    sway: Name
    work: Name | None
    is_resisted: bool
    is_first: bool


class VirtualWork(OfSway, id="virtual_work", step=Evaluate):
    handout = Handout.EXPLAINED


class BalanceSway(OfSway, id="sway", step=Balance): ...


class SolveMovements(Solved, id="movements", step=Solve):
    """Deflections use it too, so it has no skill of its own."""


class MemberEndMoments(OfSlopeDeflection, id="member_end_moments", step=Evaluate):
    goes_with = GoesWith.METHOD
    is_divisible = True


# The slope-deflection method: axial forces and reactions


class IsolateFrameJoint(OfSlopeDeflection, id="frame_joint", step=Isolate):
    joint: str
    is_first: bool


class BalanceAxialLoads(OfSlopeDeflection, id="axial_loads", step=Balance): ...


class BalanceStretching(OfSlopeDeflection, id="stretching", step=Balance): ...


class BalanceSprings(OfSlopeDeflection, id="springs", step=Balance): ...


class BalanceAxialSharing(OfSlopeDeflection, id="axial_sharing", step=Balance): ...


class SolveAxialForces(Solved, OfSlopeDeflection, id="axial_forces", step=Solve):
    is_divisible = True


class WallCouples(OfSlopeDeflection, id="wall_couples", step=Evaluate):
    is_divisible = True


class CheckFrameJoint(OfSlopeDeflection, id="frame_joint", step=Check):
    joint: str


# Deflections


class OfFrameDeflection(Reason):
    skill = DEFLECTIONS


class BalanceHeldJoints(OfFrameDeflection, id="held_joints", step=Balance):
    """`names` are one joint's displacements, and `turn` is the letter for a rotation."""

    names: Sequence[Name]
    turn: Name


class MemberBending(OfFrameDeflection, id="member_bending", step=Evaluate):
    handout = Handout.EXPLAINED


class BalanceMemberTies(OfFrameDeflection, id="member_ties", step=Balance): ...


class MemberCurve(OfFrameDeflection, id="member_curve", step=Evaluate):
    is_first: bool
