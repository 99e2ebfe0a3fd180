"""The reasons for steps in deflections and in indeterminate structures."""

from collections.abc import Collection, Mapping, Sequence

from ...algebra.exact import Exact
from ...model.structure import Member, Support
from ...skills import DEFLECTIONS, INDETERMINATE
from ...trace.equations import Interval, Result
from ...trace.formula import Formula, Name
from ...trace.reasons import Asking, GoesWith, Greatest, Handout, Prompt, Reason, Word
from ...trace.steps import Balance, Depict, Evaluate, Listing, Remark, Solve
from ..working.reasons import Solved

# What the problem gives.


class MemberStiffness(Reason, id="member_stiffness", step=Remark):
    handout = Handout.GIVEN

    bending: Mapping[Exact | None, Sequence[Member]]
    axial: Mapping[Exact | None, Sequence[Member]]


class Rigidities(Reason, id="rigidities", step=Evaluate):
    handout = Handout.GIVEN
    asking = Asking.NEVER

    keys: Collection[str]


class RigiditiesOfStated(Rigidities):
    """The statement has the factors, so a blank sheet leaves their product to the student."""

    goes_with = GoesWith.METHOD
    handout = Handout.SET_UP


class SupportMovement(Reason, id="support_movement", step=Remark):
    handout = Handout.GIVEN

    supports: Sequence[Support]


# Deflections.


class OfDeflection(Reason):
    skill = DEFLECTIONS


class DeflectionUndecided(OfDeflection, id="deflection_undecided", step=Remark): ...


class ZeroSlope(OfDeflection, id="zero_slope", step=Solve):
    handout = Handout.OMITTED

    result: Result
    is_numerical: bool


class DeflectionValues(OfDeflection, id="deflection_values", step=Evaluate):
    handout = Handout.OMITTED
    asking = Asking.NEVER
    shows_peaks = True


class GreatestDeflection(Greatest, OfDeflection, id="greatest_deflection", step=Evaluate):
    at: Exact
    is_zero: bool


class DepictDeflected(Reason, id="deflected", step=Depict): ...


# Indeterminate structures.


class OfIndeterminate(Reason):
    skill = INDETERMINATE


class Indeterminate(OfIndeterminate, id="indeterminate", step=Remark):
    goes_with = GoesWith.METHOD
    handout = Handout.SET_UP

    degree: int
    method: str


class Release(OfIndeterminate, id="release", step=Remark):
    goes_with = GoesWith.METHOD
    handout = Handout.SET_UP

    redundants: Sequence[Name]
    cuts: Sequence[Member] = ()


class DrawCase(Prompt, id="case"):
    room = 40.0

    case: int
    unit: Formula | None


class DepictCase(OfIndeterminate, id="case", step=Depict):
    """The released structure under the loads, or under one `unit` redundant."""

    goes_with = GoesWith.METHOD
    asking = Asking.PICTURE

    case: int
    unit: Formula | None

    def prompt(self) -> Prompt:
        return DrawCase(case=self.case, unit=self.unit)


class TableOfCases(OfIndeterminate, id="cases", step=Listing):
    goes_with = GoesWith.METHOD
    handout = Handout.EXPLAINED

    what: str
    is_first: bool


class TableOfWork(OfIndeterminate, id="work", step=Listing):
    goes_with = GoesWith.METHOD
    handout = Handout.EXPLAINED

    has_forces: bool
    has_products: bool


class MemberHeading(Word, id="member_heading"): ...


class Gaps(OfIndeterminate, id="gaps", step=Evaluate):
    handout = Handout.EXPLAINED
    is_about_the_picture = True

    bends: bool
    stretches: bool
    has_springs: bool
    redundants: Sequence[Name]


class GapsFromSettlement(OfIndeterminate, id="settling", step=Evaluate):
    handout = Handout.EXPLAINED


class BalanceCompatibility(OfIndeterminate, id="compatibility", step=Balance):
    handout = Handout.EXPLAINED

    settles: bool
    count: int


class SolveRedundants(Solved, OfIndeterminate, id="redundants", step=Solve): ...


# Cells of the force method's tables.


class WhereHeading(Word, id="where"): ...


class LengthHeading(Word, id="length"): ...


class RigidityHeading(Word, id="rigidity"):
    name: str


class SegmentLabel(Word, id="stretch"):
    interval: Interval
    name: str
    member: Member | None = None
