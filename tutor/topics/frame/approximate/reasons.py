"""The reason for each step of an approximate method, with the facts that its sentence may use."""

from collections.abc import Sequence
from typing import Self

from ....algebra.exact import Exact
from ....mechanics.equilibrium.reasons import SetUp
from ....mechanics.working.reasons import Signs, Solved
from ....model.structure import Member
from ....trace.equations import Derivation
from ....trace.formula import Formula, Name
from ....trace.reasons import Asking, Caution, GoesWith, Handout, Reason, Wanted, Word
from ....trace.steps import Balance, Depict, Evaluate, FrameDiagram, Isolate, Listing, Remark, Solve
from ..reasons import DiagramOnFrame, GreatestInFrame
from .exercises import APPROXIMATE


class Approximate(Reason):
    """A lesson may take up working that a large frame's pages leave to a table."""

    is_always_asked = True


# What is assumed


class Assumed(Reason):
    skill = APPROXIMATE
    handout = Handout.GIVEN
    goes_with = GoesWith.EVERYTHING


class AssumedSideways(Assumed, id="assumed_sideways", step=Remark):
    """There are no `areas` if the columns are all alike."""

    method: str
    is_on_pins: bool
    by_bays: bool
    has_inner_columns: bool
    areas: Sequence[tuple[Exact, Sequence[Member]]]


class AssumedInflections(Assumed, id="assumed_inflections", step=Remark):
    """There are no `places` if they are the usual ones. Each is a distance, with any short percentage."""

    places: Sequence[tuple[Member, Sequence[tuple[Exact, Exact | None]]]]
    has_free_ends: bool


class DrawHinges(Reason, id="assumed_hinges", step=Depict):
    """`cuts` are the numbers of the points that are no hinges."""

    handout = Handout.SET_UP
    goes_with = GoesWith.EVERYTHING
    asking = Asking.NEVER

    is_numbered: bool
    cuts: Sequence[str]


class SignsAtHinges(Signs, id="signs_at_hinges", step=Remark):
    goes_with = GoesWith.EVERYTHING


class SignOfBending(Signs, id="sign_of_bending", step=Remark): ...


class NoAxialForce(Approximate, id="no_axial_force", step=Evaluate):
    handout = Handout.SET_UP
    is_divisible = True

    members: Sequence[Member]


class TrustGirdersOnly(Caution, id="trust_girders_only"):
    stops_at_girders: bool


# A storey


class OfStorey(Approximate):
    """They are numbered from the ground, and `count` is how many there are."""

    number: int
    count: int


class IsolateStorey(OfStorey, SetUp, id="above_hinges", step=Isolate):
    joints: Sequence[str]
    is_at_pins: bool


class BalanceStorey(OfStorey, SetUp, id="above_hinges", step=Balance):
    """It is of moments if it has a `centre`."""

    is_minor = True

    total: Name
    centre: str = ""


class SolveStorey(OfStorey, Solved, id="above_hinges", step=Solve):
    is_minor = True


class ShareShear(OfStorey, id="share_shear", step=Evaluate):
    skill = APPROXIMATE
    is_divisible = True

    bays: int
    by_bays: bool
    is_first: bool


class FindCentroid(OfStorey, id="centroid_of_columns", step=Evaluate):
    skill = APPROXIMATE
    handout = Handout.EXPLAINED

    centre: str
    origin: str
    is_for_lower_storeys: bool


class ColumnOffsets(OfStorey, id="column_offsets", step=Listing):
    handout = Handout.EXPLAINED

    offset: tuple[Formula, Formula]


class SecondMomentOfColumns(OfStorey, id="second_moment_of_columns", step=Evaluate):
    skill = APPROXIMATE
    handout = Handout.EXPLAINED
    is_minor = True


class ShareMoment(OfStorey, id="share_moment", step=Evaluate):
    skill = APPROXIMATE
    is_divisible = True

    is_first: bool


# A part between hinges


class OfPart(Approximate):
    """`kind` is that of the `Part`, and `joints` are its points. Only a joint has a `joint`."""

    kind: str
    joint: str
    joints: Sequence[str]
    on: Member | None


class IsolatePart(OfPart, SetUp, id="between_hinges", step=Isolate):
    is_first: bool


class BalancePart(OfPart, SetUp, id="between_hinges", step=Balance):
    is_divisible = True

    is_drawn: bool


class BalanceDrawnPart(BalancePart):
    is_minor = True


class BalanceEndForces(Approximate, SetUp, id="end_forces", step=Balance):
    is_minor = True
    is_divisible = True


class SolvePart(Approximate, Solved, id="between_hinges", step=Solve):
    is_minor = True
    is_divisible = True


class LikeGirders(Reason, id="like_girders", step=Remark):
    handout = Handout.OMITTED

    members: Sequence[Member]
    original: Member


# The ends of the members


class MomentsFromShears(Approximate, id="moments_from_shears", step=Evaluate):
    """A member with a hinge at its middle may go by one end only, since the other `is_alike`."""

    handout = Handout.EXPLAINED
    is_divisible = True

    arm: Name
    has_cuts: bool
    is_alike: bool
    has_others: bool

    def for_only(self, derivations: Sequence[Derivation]) -> Self:
        return self.with_facts(is_alike=False)


class OtherMomentsFromShears(Approximate, id="other_moments_from_shears", step=Evaluate):
    is_minor = True


class SameAtFarEnd(Approximate, id="same_at_far_end", step=Evaluate):
    is_minor = True


class MirroredEnd(Approximate, id="mirrored_end", step=Evaluate):
    is_minor = True

    is_moment: bool


class NoMomentAtEnds(Approximate, id="no_moment_at_ends", step=Evaluate):
    is_minor = True
    is_divisible = True


class ReactionsFromEnds(Reason, id="reactions_from_ends", step=Evaluate):
    handout = Handout.EXPLAINED
    is_divisible = True


class TableOfForces(Reason, id="forces_by_level", step=Listing):
    goes_with = GoesWith.NOTHING
    handout = Handout.EXPLAINED

    is_first: bool


class DiagramOfGirders(DiagramOnFrame, id="diagram_of_girders", step=FrameDiagram):
    """Those of one floor. Each other floor that is `alike` goes by one of its joints."""

    girders: Sequence[Member]
    alike: Sequence[str]


class WantedForces(Wanted, id="forces_in_members"):
    force: str
    members: Sequence[Member]


class GreatestInGirders(GreatestInFrame, id="greatest_in_girders", step=Evaluate):
    """Where the columns' moments cannot be trusted."""


# Against the exact solution


class AgainstExact(Reason, id="against_exact", step=Listing):
    """One that `is_selection` has only the greatest end moment of the girders or columns at each level."""

    handout = Handout.OMITTED
    goes_with = GoesWith.NOTHING

    is_selection: bool
    is_of_girders: bool
    has_one_stiffness: bool
    ignores_areas: bool


class ColumnHeading(Word, id="column_heading"):
    """`of` is member, column, end, approximate, exact, difference, percent, first or last."""

    of: str


class MemberLabel(Word, id="member_label"):
    member: Member
    name: str
