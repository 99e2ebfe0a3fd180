"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple, Self

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...mechanics.equilibrium.reasons import SetUp
from ...mechanics.working.reasons import Signs, Solved
from ...model.structure import Member
from ...skills import DEFLECTIONS, GREATEST_VALUES
from ...trace.equations import Derivation
from ...trace.formula import Formula, Name
from ...trace.prompts import DrawResults
from ...trace.reasons import Asking, GoesWith, Greatest, Handout, Prompt, Reason, Statement
from ...trace.roles import TRIANGLE_BASE
from ...trace.steps import Balance, Depict, Evaluate, FrameDiagram, Heading, Isolate, Remark, Replace, Solve
from .roles import FORCE_ACROSS, FORCE_ALONG, INTENSITY_ACROSS, INTENSITY_ALONG

if TYPE_CHECKING:
    from .bodies import Piece
    from .parts import Part
    from .problem import MemberLoad


class GivenStiffness(NamedTuple):
    """An EI or EA, by its `key`, as letters with their values. It has no `members` if all have it."""

    key: str
    data: Sequence[tuple[str, Formula]]
    members: Sequence[Member]


class FrameStatement(Statement, id="frame"):
    """`runs` are the members as they were listed. `load_points` letter the point loads between joints.

    It asks for the `greatest` of V and M, unless the symbols leave that open. That `is_of_girders` alone
    where an approximate method cannot be trusted for the columns, and one that `stops_at_girders` asks
    nothing of those.
    """

    noun = "frame"

    V: Name
    M: Name
    N: Name
    runs: Sequence[Sequence[Member]]
    pin_joints: Sequence[str]
    has_corners: bool
    masses: Mapping[Exact, Formula] = {}
    load_points: Mapping["MemberLoad", str]
    stiffnesses: Sequence[GivenStiffness]
    greatest: Sequence[Name]
    has_end_moments: bool
    is_of_girders: bool = False
    stops_at_girders: bool = False
    column_areas: Sequence[tuple[Exact, Sequence[Member]]] = ()


class GivenCouple(Reason, id="given_couple", step=Remark):
    """Each couple is a size, with the pin and the member whose end it acts on."""

    handout = Handout.GIVEN

    couples: Sequence[tuple[Exact, str, Member]]


# Reactions and the forces at pins


class PositionOfPoint(Reason, id="position_of_point", step=Evaluate):
    """Of a lettered `point`, or else of a resultant, `on` an inclined member, from the `origin`."""

    handout = Handout.SET_UP
    asking = Asking.NEVER

    on: Member
    slope: Sequence[Formula]
    origin: str
    point: str
    reach: Name | None
    height: Name | None


class AxialResultant(Reason, id="axial_resultant", step=Replace): ...


class SupportReleased(Reason, id="support_released", step=Remark):
    handout = Handout.SET_UP

    names: Sequence[str]


class IsolateWholeFrame(SetUp, id="whole_frame", step=Isolate):
    """It `is_known` what the redundants are."""

    is_known: bool


class Exploded(Reason, id="exploded", step=Depict):
    handout = Handout.SET_UP
    goes_with = GoesWith.NEXT
    asking = Asking.NEVER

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
    is_just_drawn: bool = False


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


class SignsOfMembers(Signs, id="signs_of_members", step=Remark):
    has_end_moments: bool


class MemberLength(Reason, id="member_length", step=Evaluate):
    """`shares` are the cosine and the sine of its angle, which is its `tilt` if that was given."""

    handout = Handout.SET_UP

    tilt: Exact | None
    shares: Sequence[Formula]

    @property
    def rests_on_results(self) -> bool:
        return False


class EndForces(Reason, id="end_forces", step=Evaluate):
    """`members` are those beyond the joint."""

    handout = Handout.EXPLAINED

    joint: str
    members: Sequence[Member]


class AlongAndAcross(Reason, id="along_and_across", step=Evaluate):
    """One that `has_spreads` resolves distributed loads."""

    handout = Handout.EXPLAINED
    is_divisible = True

    is_projected: bool
    has_ends: bool
    has_spreads: bool
    has_forces: bool = True
    has_along: bool = True
    has_across: bool = True

    def for_only(self, derivations: Sequence[Derivation]) -> Self:
        roles = {derivation.outcome.name.role for derivation in derivations}
        return self.with_facts(
            has_forces=bool(roles & {FORCE_ALONG, FORCE_ACROSS}),
            has_spreads=bool(roles & {INTENSITY_ALONG, INTENSITY_ACROSS}),
            has_along=bool(roles & {FORCE_ALONG, INTENSITY_ALONG}),
            has_across=bool(roles & {FORCE_ACROSS, INTENSITY_ACROSS}),
        )


class IsolateMember(SetUp, id="member", step=Isolate):
    is_turned: bool


class FirstEnd(Reason, id="first_end", step=Evaluate):
    """From the forces on a `part`, though M may come round a `corner` from that member."""

    handout = Handout.EXPLAINED
    is_divisible = True
    is_minor = True

    part: "Part"
    corner: Member | None
    unknowns: Sequence[Name]

    def for_only(self, derivations: Sequence[Derivation]) -> Self:
        return self.with_facts(unknowns=[derivation.outcome.name for derivation in derivations])


class FromEndMoment(Reason, id="from_end_moment", step=Evaluate):
    handout = Handout.EXPLAINED
    asking = Asking.NEVER


class AlongMember(Reason, id="along_member", step=Evaluate):
    """`letters` are those of the forces that it follows. M peaks at each of the `bases` into a stretch."""

    asking = Asking.NEVER
    shows_peaks = True
    is_divisible = True
    is_minor = True

    letters: Sequence[str] = ()
    bases: Sequence[Name] = ()
    jumps: bool = False

    def for_only(self, derivations: Sequence[Derivation]) -> Self:
        found = [derivation.outcome.name for derivation in derivations]
        bases = [name for name in found if name.role is TRIANGLE_BASE]
        jumps = any(name.subscript.endswith(("+", "−")) for name in found)
        return self.with_facts(letters=[name.role.letter for name in found], bases=bases, jumps=jumps)

    def names_to_find(self, found: list[Name]) -> list[Name]:
        """The place of a peak is itself a result."""
        return [name for name in found if name.argument is None and name not in self.bases]


class Shortcut(Reason):
    """Why these members need no working of their own."""

    handout = Handout.OMITTED

    members: Sequence[Member]


class OnlyAxial(Shortcut, id="only_axial", step=Remark):
    force: Name


class Unloaded(Shortcut, id="unloaded", step=Remark): ...


class MirroredMembers(Shortcut, id="mirrored_members", step=Remark):
    originals: Sequence[Member]


# Diagrams and greatest values


class OfDiagram(Reason):
    """`what` is N, V or M, and `side` is that on which M is drawn."""

    what: str
    side: str
    is_typical: bool


class DiagramOnFrame(OfDiagram, id="diagram", step=FrameDiagram):
    """That of a large frame may be drawn one `floor` at a time, counted from the top."""

    shows_peaks = True

    floor: int = 0


class AllZero(OfDiagram, id="all_zero", step=Remark):
    def prompt(self) -> Prompt:
        return DrawResults()


class GreatestInFrame(Greatest, id="greatest_in_frame", step=Evaluate):
    skill = GREATEST_VALUES
    question = "greatest_in_frame"
    is_over_all_members = True
    is_minor = False

    what: str
    at: Exact
    is_throughout: bool


# Deflections


class OfFrameDeflection(Reason):
    skill = DEFLECTIONS


class SolveMovements(Solved, id="movements", step=Solve):
    """The slope-deflection method uses it too, so it has no skill of its own."""


class BalanceHeldJoints(OfFrameDeflection, id="held_joints", step=Balance):
    """`names` are one joint's displacements, and `turn` is the letter for a rotation."""

    handout = Handout.EXPLAINED

    names: Sequence[Name]
    turn: Name
    is_first: bool


class HeldMovements(OfFrameDeflection, id="held_movements", step=Evaluate):
    handout = Handout.EXPLAINED
    asking = Asking.NOTE

    turn: Name


class MemberBending(OfFrameDeflection, id="member_bending", step=Evaluate):
    handout = Handout.EXPLAINED


class BalanceMemberTies(OfFrameDeflection, id="member_ties", step=Balance):
    """`ways` are those in which either end is free: turning, across and along."""

    handout = Handout.EXPLAINED
    is_minor = True

    ways: Sequence[str]


class JointMovements(OfFrameDeflection, id="joint_movements", step=Evaluate):
    handout = Handout.OMITTED
    asking = Asking.NEVER
    is_minor = True


class MemberCurve(OfFrameDeflection, id="member_curve", step=Evaluate):
    is_first: bool
