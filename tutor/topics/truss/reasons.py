"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Self

from ...algebra.vectors import Point
from ...mechanics.equilibrium.reasons import BalanceJoint, DerivedData, SetUp
from ...mechanics.equilibrium.turned_axes import AngleWithAxis
from ...mechanics.working.reasons import Signs, Solved
from ...model.structure import Member
from ...skills import INDETERMINATE
from ...trace.formula import Formula, Name
from ...trace.reasons import Asking, GoesWith, Handout, Reason, Statement, Verdict, Wanted, Word
from ...trace.steps import Balance, Check, Cut, Depict, Evaluate, Isolate, Listing, Remark, Solve


class GivenMass(NamedTuple):
    mass: Formula
    joints: Sequence[str]


class GivenStiffness(NamedTuple):
    """`data` are EA, or E and A, by their letters. With no `members`, it is that of them all."""

    data: Sequence[tuple[str, Formula]]
    members: Sequence[Member]


class TrussStatement(Statement, id="truss"):
    noun = "truss"

    method: str
    masses: Sequence[GivenMass] = ()
    stiffnesses: Sequence[GivenStiffness] = ()


class CountTruss(Reason, id="count_truss", step=Remark):
    handout = Handout.SET_UP
    goes_with = GoesWith.NOTHING

    members: int
    reactions: int
    joints: int
    degree: int


class SignsOfTruss(Signs, id="signs_of_truss", step=Remark):
    asking = Asking.NOTE

    by_name: bool = False

    def on_handout(self) -> Self:
        return self.with_facts(by_name=True)


# Reactions


class ReactionsLater(Reason, id="reactions_later", step=Remark):
    count: int


class NoReactionsNeeded(Reason, id="no_reactions_needed", step=Remark):
    """For any of the `count` members that are wanted."""

    handout = Handout.SET_UP
    goes_with = GoesWith.WHAT_FOLLOWS

    count: int


class IsolateWholeTruss(SetUp, id="whole_truss", step=Isolate): ...


class IsolateHingedPart(SetUp, id="hinged_part", step=Isolate):
    hinge: str
    is_one_member: bool = False


class BalanceForReactions(SetUp):
    """`centres` are the moment centres where the lines of two reactions cross."""

    centres: Mapping[str, Point]


class BalanceWholeTruss(BalanceForReactions, id="whole_truss", step=Balance): ...


class BalanceHingedPart(BalanceForReactions, id="hinged_part", step=Balance): ...


# Symmetry


class BalanceSideways(SetUp, id="sideways", step=Balance): ...


class SolveSideways(Solved, id="sideways", step=Solve):
    is_minor = True


class HalfTheLoadEach(Reason, id="half_the_load", step=Evaluate):
    handout = Handout.EXPLAINED
    is_divisible = True


class SolveHalf(Reason, id="solve_half", step=Remark):
    handout = Handout.SET_UP
    asking = Asking.NOTE
    goes_with = GoesWith.WHAT_FOLLOWS


class BySymmetry(Reason, id="by_symmetry", step=Evaluate):
    handout = Handout.EXPLAINED
    is_divisible = True


# Zero-force members


class ZeroForce(Reason):
    """The `members` carry nothing. One that `is_later` leaves out members that were found to before."""

    asking = Asking.BY_INSPECTION

    joint: str
    members: Sequence[Member]
    others: Sequence[Member]
    is_later: bool


class ZeroForceOne(ZeroForce, id="zero_force_one", step=Evaluate): ...


class ZeroForceTwo(ZeroForce, id="zero_force_two", step=Evaluate): ...


class ZeroForceThree(ZeroForce, id="zero_force_three", step=Evaluate): ...


class ZeroForceLoaded(ZeroForce, id="zero_force_loaded", step=Evaluate): ...


# The method of joints


class IsolateJoint(SetUp, id="joint", step=Isolate):
    joint: str
    unknowns: Sequence[Name]


class BalanceTurnedJoint(BalanceJoint, id="turned_joint", step=Balance):
    """The axis t lies `along` one unknown."""

    along: Name
    angles: Sequence[AngleWithAxis]


class SolveJoint(Solved, id="joint", step=Solve):
    is_minor = True


class NoJoint(Reason):
    """Every joint has too many unknowns. The way round that finds `count` of them."""

    handout = Handout.SET_UP

    count: int


class NoJointSection(NoJoint, id="no_joint_section", step=Remark): ...


class NoJointTogether(NoJoint, id="no_joint_together", step=Remark): ...


class SolveTogether(Solved, id="together", step=Solve): ...


class IsolateLastJoint(SetUp, id="last_joint", step=Isolate):
    joint: str
    is_unused: bool


class CheckJoint(Reason, id="joint", step=Check): ...


# The method of sections


class NoSection(Reason, id="no_section", step=Remark): ...


class CutSection(SetUp, id="section", step=Cut):
    members: Sequence[Member]


class IsolateSection(SetUp, id="section", step=Isolate):
    is_minor = True

    joints: Sequence[str]
    is_whole: bool


class BalanceSection(SetUp, id="section", step=Balance):
    """It leaves out the `others`. A moment `centre` that is no joint has a `place`."""

    unknown: Name
    others: Sequence[Name]
    axis: str
    centre: str
    place: Point | None
    angles: Sequence[AngleWithAxis] | None = None


class SolveSection(Solved, id="section", step=Solve):
    is_minor = True


# The force method


class JointGives(NamedTuple):
    joint: str
    members: Sequence[Member]


class RouteOfCase(Reason, id="route_of_case", step=Remark):
    """How the forces on the picture of a released truss are found. The `idle` members carry nothing."""

    skill = INDETERMINATE
    handout = Handout.OMITTED
    goes_with = GoesWith.METHOD

    has_reactions: bool
    reactions_come_first: bool
    idle: Sequence[Member]
    joints: Sequence[JointGives]
    has_section: bool
    is_simultaneous: bool
    uses_symmetry: bool


class Superposed(Reason, id="superposed", step=Evaluate):
    """It `keeps_reactions` if no redundant gives any."""

    skill = INDETERMINATE
    is_divisible = True

    in_letters: Formula
    keeps_reactions: bool = False


class SlopingLengths(DerivedData, id="sloping_lengths", step=Evaluate):
    """It `has_repeats` if other sloping members are as long as those that it names."""

    goes_with = GoesWith.METHOD

    has_repeats: bool


# The results


class DepictTruss(Reason, id="truss", step=Depict):
    has_zeros: bool


class TableOfMemberForces(Reason, id="member_forces", step=Listing): ...


class MembersLabel(Word, id="members"): ...


class ForceLabel(Word, id="force"): ...


class StateLabel(Word, id="state"): ...


class TensionLabel(Word, id="tension"): ...


class CompressionLabel(Word, id="compression"): ...


class IdleLabel(Word, id="idle"): ...


class EitherLabel(Word, id="either"): ...


# Questions


class WantedInMembers(Wanted, id="in_members"):
    members: Sequence[Member]


class WantedGreatestInTruss(Wanted, id="greatest_in_truss"):
    """`what` is N, tension or compression."""

    what: str


class GreatestInTruss(Reason, id="greatest_in_truss", step=Evaluate):
    """The `members` carry it, if any do. The `opposite` have as great a force of the other sign."""

    what: str
    members: Sequence[Member]
    opposite: Sequence[Member]


class InMembers(Verdict, id="in_members"):
    members: Sequence[Member]
