"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Mapping, Sequence

from ...algebra.exact import Exact
from ...mechanics.deformation.fixed_end_moments import Bay
from ...mechanics.deformation.reasons import OfDeflection, OfIndeterminate
from ...mechanics.equilibrium.reasons import SetUp, SolveReactions
from ...mechanics.working.reasons import Signs, Solved
from ...model.structure import LineLoad, Side
from ...trace.equations import Interval, Result
from ...trace.formula import Name, Quantity, Typed
from ...trace.reasons import (
    Asking,
    Caution,
    GoesWith,
    Greatest,
    Handout,
    Plotted,
    Reason,
    Statement,
    Word,
)
from ...trace.steps import (
    Balance,
    Check,
    Cut,
    Depict,
    Evaluate,
    Isolate,
    Listing,
    Plot,
    Remark,
    Solve,
    StressDiagram,
)
from . import problem
from .exercises import STRESSES
from .problem import Beam

# The problem and its data


class BeamStatement(Statement, id="beam"):
    """`letters` name places, and `ramps` hold the intensities at both ends of each linear load.

    `masses` are as they were typed, by their weights.
    Its `data` are the stiffness, the movements of supports and the allowable stresses.
    """

    noun = "beam"

    beam: Beam
    V: Name
    M: Name
    N: Name | None
    letters: Mapping[Exact, str]
    ramps: Mapping[LineLoad, Sequence[Quantity]]
    masses: Mapping[Exact, Typed]
    data: Sequence[Reason]
    asks_for_functions: bool


class OwnWeight(Reason, id="own_weight", step=Evaluate):
    goes_with = GoesWith.EVERYTHING
    handout = Handout.SET_UP

    is_by_volume: bool


class GivenWeight(Reason, id="given_weight", step=Remark):
    handout = Handout.GIVEN

    weight: problem.OwnWeight


class DepictWeighedSection(Reason, id="weighed_section", step=Depict):
    handout = Handout.GIVEN


class Modulus(Reason, id="modulus", step=Remark):
    handout = Handout.GIVEN

    modulus: Quantity
    second_moment: Quantity | None


class Rigidity(Reason, id="rigidity", step=Evaluate): ...


class Stiffness(Reason, id="stiffness", step=Remark):
    handout = Handout.GIVEN

    stretches: Sequence[tuple[Quantity, Interval]]


# Reactions and internal forces


class IsolateWholeBeam(SetUp, id="whole_beam", step=Isolate):
    is_known: bool


class Arms(Reason, id="arms", step=Remark):
    handout = Handout.SET_UP


class NothingAlong(Reason, id="nothing_along", step=Remark):
    handout = Handout.SET_UP
    asking = Asking.NOTE

    holds: Sequence[str]


class BalanceWholeBeam(SetUp, id="whole_beam", step=Balance):
    centre: str | None
    passing: Sequence[Name]


class BalanceSymmetric(SetUp, id="symmetric", step=Balance):
    reactions: Sequence[Name]


class SolveEqualReactions(SolveReactions, id="equal_reactions", step=Solve): ...


class BalanceShare(SetUp, id="share", step=Balance):
    question = "share"

    holds: Sequence[str]


class CountEquations(Reason, id="count", step=Remark):
    goes_with = GoesWith.PREVIOUS
    handout = Handout.SET_UP

    equations: int
    unknowns: int
    hinges: int


class OfHinge(SetUp):
    """The part on one `side` of a hinge is kept. It `is_tie` if the other is just as simple."""

    name: str
    side: Side
    has_fewer_unknowns: bool
    is_tie: bool


class CutHinge(OfHinge, id="hinge", step=Cut):
    is_loaded: bool


class IsolateHinge(OfHinge, id="hinge", step=Isolate):
    question = "hinge"


class HingeForceSum(Reason, id="hinge_force_sum", step=Remark):
    goes_with = GoesWith.NOTHING
    handout = Handout.SET_UP

    exposed: Sequence[Name]


class SignsOfBeam(Signs, id="signs", step=Remark):
    V: Name
    M: Name
    N: Name | None


# The force method


class DepictRedundants(OfIndeterminate, id="redundants", step=Depict):
    goes_with = GoesWith.METHOD
    handout = Handout.KEPT
    asking = Asking.NEVER

    count: int


class CaseReactions(OfIndeterminate, id="case_reactions", step=Evaluate):
    goes_with = GoesWith.METHOD
    handout = Handout.OMITTED
    asking = Asking.NEVER
    is_minor = True

    centre: str
    is_first: bool


# The equation of three moments


class IntensitiesAtSupports(OfIndeterminate, id="intensities_at_supports", step=Evaluate):
    goes_with = GoesWith.METHOD
    handout = Handout.KEPT


class OfThreeMoments(OfIndeterminate):
    """The `supports` have these `moments`, and an equation is written `at` some of them."""

    moments: Sequence[Name]
    supports: Sequence[str]
    at: Sequence[str]
    has_couples: bool
    has_wall: bool
    is_stepped: bool
    settles: bool


class SupportMoments(OfThreeMoments, id="support_moments", step=Remark):
    goes_with = GoesWith.METHOD
    handout = Handout.SET_UP


class ThreeMomentFormula(OfThreeMoments, id="three_moment", step=Evaluate):
    goes_with = GoesWith.METHOD
    handout = Handout.KEPT


class EndMoments(OfIndeterminate, id="end_moments", step=Evaluate): ...


class LoadTerms(OfIndeterminate, id="load_terms", step=Evaluate):
    handout = Handout.EXPLAINED

    uses_distances: bool


class BalanceThreeMoment(OfThreeMoments, id="three_moment", step=Balance):
    handout = Handout.EXPLAINED


class SolveSupportMoments(Solved, OfIndeterminate, id="support_moments", step=Solve): ...


class ReactionsFromBays(OfIndeterminate, id="reactions_from_bays", step=Evaluate):
    is_divisible = True

    has_wall: bool


class IsolateSpan(OfIndeterminate, id="span", step=Isolate):
    bay: Bay
    is_first: bool


class EndShears(OfIndeterminate, id="end_shears", step=Evaluate):
    is_minor = True

    bay: Bay


class CheckTotalLoad(Reason, id="total_load", step=Check):
    handout = Handout.EXPLAINED


# Moment distribution


class DistributionFactors(OfIndeterminate, id="distribution_factors", step=Evaluate):
    goes_with = GoesWith.METHOD
    handout = Handout.EXPLAINED

    has_outer_pin: bool


class FixedEndMoments(OfIndeterminate, id="fixed_end_moments", step=Evaluate):
    goes_with = GoesWith.METHOD
    handout = Handout.EXPLAINED

    settles: bool
    has_couples: bool
    uses_distances: bool
    has_overhang: bool


class TableOfDistribution(OfIndeterminate, id="distribution", step=Listing):
    goes_with = GoesWith.METHOD
    handout = Handout.EXPLAINED

    unit: Exact | None
    has_outer_pin: bool
    # By support, the counter-clockwise moment that an overhang puts on the span beside it.
    applied: Sequence[tuple[str, Exact]]
    is_first: bool


class DistributedMoments(OfIndeterminate, id="distributed_moments", step=Evaluate):
    is_minor = True
    is_divisible = True


class EndLabel(Word, id="end"): ...


class FactorLabel(Word, id="factor"): ...


class FixedEndLabel(Word, id="fixed_end"): ...


class BalanceLabel(Word, id="balance"): ...


class CarryOverLabel(Word, id="carry_over"): ...


# Deflection


class SignsOfBending(Signs, OfDeflection, id="signs_of_bending", step=Remark):
    slope: Name
    deflection: Name


class IntegrateTwice(OfDeflection, id="integrate_twice", step=Evaluate):
    """Its `rigidity` is given if the beam is stepped."""

    handout = Handout.EXPLAINED

    result: Result
    rigidity: Exact | None


class IntegrateBrackets(OfDeflection, id="integrate_brackets", step=Evaluate):
    handout = Handout.EXPLAINED

    has_hinges: bool


class SupportMovements(OfDeflection, id="support_movements", step=Evaluate):
    handout = Handout.EXPLAINED


class BeamSlides(OfDeflection, id="beam_slides", step=Remark):
    goes_with = GoesWith.NEXT

    slide: Name


class BalanceBending(OfDeflection, id="bending", step=Balance):
    handout = Handout.EXPLAINED

    holds_slope: bool
    is_joined: bool
    has_hinges: bool


class SolveConstants(Solved, OfDeflection, id="constants", step=Solve): ...


class ElasticCurve(OfDeflection, id="elastic_curve", step=Evaluate):
    """Its `interval` is given if there are others."""

    is_first: bool
    interval: Interval | None


class CheckBending(OfDeflection, id="bending", step=Check):
    handout = Handout.EXPLAINED


class TurnAtHinge(OfDeflection, id="turn_at_hinge", step=Evaluate):
    at: Exact


class PlotDeflected(Plotted, OfDeflection, id="deflected", step=Plot):
    is_typical: bool
    has_inflections: bool


# Stresses


class OfStresses(Reason):
    skill = STRESSES


class Limits(OfStresses, id="limits", step=Remark):
    handout = Handout.GIVEN

    limits: Mapping[str, Quantity]


class Flexure(OfStresses, id="flexure", step=Remark):
    is_skew: bool
    has_normal: bool


class Fibres(OfStresses, id="fibres", step=Evaluate): ...


class BendingStress(OfStresses, id="bending_stress", step=Evaluate):
    shows_peaks = True

    at: Exact
    sign: int
    is_only: bool


class GreatestStress(Greatest, OfStresses, id="greatest_stress", step=Evaluate):
    what: str
    at: Exact
    fibre: str


class FirstMoment(OfStresses, id="first_moment", step=Evaluate):
    offset: Quantity | None
    sign: int
    side: str = "above"


class ShearStress(OfStresses, id="shear_stress", step=Evaluate):
    at: Exact


class PartsApart(OfStresses, id="parts_apart", step=Remark): ...


class StressUndecided(OfStresses, id="stress_undecided", step=Remark):
    what: str


class Allowable(OfStresses, id="allowable", step=Evaluate):
    kinds: Sequence[str]


class Verdict(OfStresses, id="verdict", step=Remark):
    asking = Asking.NEVER

    over: Sequence[str]
    is_open: bool


class DepictStresses(OfStresses, id="stresses", step=StressDiagram):
    unit: str | None


class Overstressed(Caution, id="overstressed"):
    kinds: Sequence[str]


class WithinLimits(Caution, id="within_limits"): ...
