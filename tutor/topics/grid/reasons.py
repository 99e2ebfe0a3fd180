"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Self

from ...algebra.exact import Exact
from ...mechanics.working.reasons import Signs, Solved
from ...model.questions import ValueAt
from ...model.structure import Member
from ...trace.equations import Derivation, Interval
from ...trace.formula import Formula, Name, Quantity
from ...trace.reasons import Asking, GoesWith, Handout, Reason, Statement, Subject, Wanted
from ...trace.steps import Balance, Check, Evaluate, Heading, Isolate, Remark, Solve
from .bending import Letters
from .exercises import GRIDS
from .model import GridModel
from .seating import Seating


class StatedLoad(NamedTuple):
    """A force at `joints` or at a distance along `bars`, or a line load on them. `last` ends a ramp."""

    size: Quantity
    is_upward: bool
    joints: Sequence[str] = ()
    bars: Sequence[Member] = ()
    at: Quantity | None = None
    stretch: tuple[Quantity, Quantity] | None = None
    last: Quantity | None = None


class StatedRigidity(NamedTuple):
    """Its `factors` are E and I, if it was given by those."""

    bars: Sequence[Member]
    rigidity: Quantity
    factors: tuple[Quantity, Quantity] | None


class GridStatement(Statement, id="grid"):
    noun = "grid"
    foretells_answers = True

    model: GridModel
    V: Name
    M: Name
    bars: Sequence[Member]
    simple: Sequence[str]
    fixed: Sequence[str]
    loads: Sequence[StatedLoad]
    rigidities: Sequence[StatedRigidity]


class GridData(Reason, id="grid_data", step=Remark):
    handout = Handout.GIVEN


class WholeGrid(Subject, id="grid"): ...


class PartedBeams(Subject, id="parted_beams"): ...


class OfGrid(Reason):
    skill = GRIDS


class SignsOfGrid(Signs, id="signs_of_grid", step=Remark): ...


class Symmetric(OfGrid, id="symmetric_grid", step=Remark):
    """Each group is of joints, or of beams, that are alike."""

    handout = Handout.SET_UP
    goes_with = GoesWith.EVERYTHING

    joints: Sequence[Sequence[str]]
    beams: Sequence[Sequence[Member]]


class PartBeams(OfGrid, id="parted_beams", step=Isolate):
    """It brings in the names of the shares, so a sheet with steps keeps it."""

    handout = Handout.KEPT

    crossings: Sequence[str]
    shares: Sequence[Name]
    first_bar: Member


class BalanceCrossings(OfGrid, id="crossings", step=Balance):
    handout = Handout.EXPLAINED

    crossings: Sequence[str]


class BalanceResting(OfGrid, id="resting", step=Balance):
    """Each beam that rests on others, with its centres of moments. The `remainders` are put in."""

    handout = Handout.EXPLAINED
    goes_with = GoesWith.NEXT

    centres: Mapping[Member, Sequence[str]]
    remainders: Sequence[tuple[Name, Formula]]


class MultiplesOfRigidity(OfGrid, id="multiples_of_rigidity", step=Evaluate):
    handout = Handout.KEPT
    asking = Asking.NEVER
    goes_with = GoesWith.NEXT

    least: Name


class BeamDeflections(OfGrid, id="beam_deflections", step=Evaluate):
    """It explains its `letters`. If the working `is_long`, its formulas are left to detail."""

    handout = Handout.EXPLAINED

    bar: Member
    seating: Seating
    at: Sequence[str]
    props: Sequence[Name]
    letters: Letters
    is_first: bool
    is_long: bool


class EquateDeflections(OfGrid, id="equal_deflections", step=Balance):
    """At `crossings`, at `props`, and at the `seats` whose sinking is unknown. Each is times the `factor`."""

    handout = Handout.EXPLAINED
    goes_with = GoesWith.NEXT

    crossings: Sequence[str]
    props: Sequence[str]
    seats: Sequence[str]
    remainders: Sequence[tuple[Name, Formula]]
    factor: Formula | None


class SolveShares(Solved, OfGrid, id="shares", step=Solve):
    is_minor = True


class Remainders(Solved, OfGrid, id="remainders", step=Solve):
    is_minor = True


class OneBeamAlone(OfGrid):
    """Only the tutor takes this step, and it has no sentence."""


class HeadingOfBeam(Reason, id="grid_beam", step=Heading):
    goes_with = GoesWith.WHAT_FOLLOWS

    alike: Sequence[Member]


class LikeProps(Reason, id="like_props", step=Evaluate):
    asking = Asking.NEVER


class WallCouples(OfGrid, id="couples_at_walls", step=Evaluate):
    handout = Handout.EXPLAINED

    case: str


class CheckTotalLoad(Reason, id="whole_grid", step=Check):
    handout = Handout.EXPLAINED


class HeadingOfDeflections(Reason, id="whole_grid", step=Heading):
    goes_with = GoesWith.WHAT_FOLLOWS


class JointDeflections(OfGrid, id="joint_deflections", step=Evaluate):
    """`bars` holds the beam from which each is found."""

    is_divisible = True

    bars: Mapping[Name, Member]
    letters: Letters

    def for_only(self, derivations: Sequence[Derivation]) -> Self:
        found = {derivation.subject for derivation in derivations}
        return self.with_facts(bars={name: bar for name, bar in self.bars.items() if name in found})


class CheckDeflection(OfGrid, id="other_beam", step=Check):
    handout = Handout.EXPLAINED

    bar: Member
    at: str


class DeflectionOfPlace(OfGrid, id="deflection_of_place", step=Evaluate):
    x: Exact
    letters: Letters


class OfElasticLine(OfGrid):
    asking = Asking.NEVER


class IntegrateBeam(OfElasticLine, id="elastic_line", step=Evaluate):
    """The `rigidity` is left out where it is just the `name`."""

    handout = Handout.EXPLAINED

    name: Name
    rigidity: Quantity | None


class HeldAt(OfElasticLine, id="held_at", step=Balance):
    """At one wall, or at two joints."""

    goes_with = GoesWith.NEXT

    joints: Sequence[str]


class SolveConstants(Solved, OfElasticLine, id="constants_of_line", step=Solve):
    is_minor = True


class CurveOfSegment(OfElasticLine, id="curve_of_segment", step=Evaluate):
    stretch: Interval
    has_peak: bool


class LevelPlace(OfElasticLine, id="level_place", step=Solve):
    handout = Handout.EXPLAINED
    is_minor = True

    is_by_trial: bool


class GreatestBetweenJoints(OfGrid, id="greatest_between_joints", step=Evaluate):
    is_minor = True


class GreatestAtJoint(OfGrid, id="greatest_at_joint", step=Evaluate):
    """It is `at` no joint if the beam does not move."""

    at: str
    is_end: bool


class GreatestOfAll(Reason, id="greatest_of_all", step=Evaluate):
    """`what` is V, M, sagging, hogging or deflection."""

    asking = Asking.NEVER

    what: str
    bars: Sequence[Member]


class UpwardDeflection(Reason, id="upward_deflection", step=Evaluate):
    asking = Asking.NEVER
    is_minor = True


class ValueFromDiagram(Reason, id="value_from_diagram", step=Evaluate):
    wanted: ValueAt
    jumps: bool


class ReactionOfCrossing(Reason, id="reaction_of_crossing", step=Evaluate):
    at: str


class WantedCrossingReaction(Wanted, id="crossing_reaction"):
    joint: str
    bar: Member


class WantedShares(Wanted, id="shares"):
    """With no `bar` it is each beam's, and with no `joint` it is at every crossing."""

    joint: str
    bar: Member | None
