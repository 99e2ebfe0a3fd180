"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Mapping, Sequence

from ...algebra.exact import Exact
from ...mechanics.equilibrium.reasons import SetUp
from ...mechanics.working.reasons import Signs, Solved
from ...skills import DEFLECTIONS, INDETERMINATE
from ...trace.equations import Interval, Result
from ...trace.formula import Name, Quantity
from ...trace.reasons import Asking, Caution, Greatest, Handout, Plotted, Reason, Statement, Word
from ...trace.steps import Balance, Check, Cut, Evaluate, Isolate, Listing, Plot, Remark, Solve, StressDiagram
from .exercises import STRESSES
from .problem import Beam


class BeamStatement(Statement, id="beam"):
    noun = "beam"

    beam: Beam
    V: Name
    M: Name


class SolveSupportMoments(Solved, id="support_moments", step=Solve):
    skill = INDETERMINATE


class SupportMoments(Reason, id="support_moments", step=Remark):
    skill = INDETERMINATE
    handout = Handout.SET_UP

    moments: Sequence[Name]
    supports: Sequence[str]
    at: Sequence[str]
    has_couples: bool
    has_wall: bool
    is_stepped: bool
    settles: bool


class EndMoments(Reason, id="end_moments", step=Evaluate):
    skill = INDETERMINATE


class LoadTerms(Reason, id="load_terms", step=Evaluate):
    skill = INDETERMINATE
    handout = Handout.EXPLAINED


class BalanceThreeMoment(Reason, id="three_moment", step=Balance):
    skill = INDETERMINATE

    moments: Sequence[Name]
    supports: Sequence[str]
    at: Sequence[str]
    has_couples: bool
    has_wall: bool
    is_stepped: bool
    settles: bool


class SignsOfBeam(Signs, id="signs", step=Remark):
    V: Name
    M: Name
    N: Name | None


class ReactionsFromBays(Reason, id="reactions_from_bays", step=Evaluate):
    skill = INDETERMINATE


class Modulus(Reason, id="modulus", step=Remark):
    handout = Handout.GIVEN

    modulus: Quantity
    second_moment: Quantity


class Rigidity(Reason, id="rigidity", step=Evaluate): ...


class Stiffness(Reason, id="stiffness", step=Remark):
    handout = Handout.GIVEN

    stretches: Sequence[Sequence[Interval | Quantity]]


class Arms(Reason, id="arms", step=Remark):
    handout = Handout.SET_UP


class NothingAlong(Reason, id="nothing_along", step=Remark):
    handout = Handout.SET_UP
    asking = Asking.NOTE

    holds: Sequence[str]


class IsolateWholeBeam(SetUp, id="whole_beam", step=Isolate):
    is_known: bool


class BalanceWholeBeam(SetUp, id="whole_beam", step=Balance):
    centre: str
    passing: Sequence[Name]


class BalanceShare(SetUp, id="share", step=Balance):
    holds: Sequence[str]


class CountEquations(Reason, id="count", step=Remark):
    handout = Handout.SET_UP

    equations: int
    unknowns: int
    hinges: int


class SolveConstants(Solved, id="constants", step=Solve):
    skill = DEFLECTIONS


class SignsOfBending(Signs, id="signs_of_bending", step=Remark):
    skill = DEFLECTIONS

    slope: Name
    deflection: Name


class SupportMovements(Reason, id="support_movements", step=Evaluate):
    skill = DEFLECTIONS


class BeamSlides(Reason, id="beam_slides", step=Remark):
    skill = DEFLECTIONS

    slide: Name


class BalanceBending(Reason, id="bending", step=Balance):
    skill = DEFLECTIONS

    is_joined: bool
    has_hinges: bool


class ElasticCurve(Reason, id="elastic_curve", step=Evaluate):
    skill = DEFLECTIONS

    is_first: bool


class PlotDeflected(Plotted, id="deflected", step=Plot):
    skill = DEFLECTIONS

    is_typical: bool
    has_inflections: bool


class IntegrateTwice(Reason, id="integrate_twice", step=Evaluate):
    skill = DEFLECTIONS

    result: Result


class IntegrateBrackets(Reason, id="integrate_brackets", step=Evaluate):
    skill = DEFLECTIONS

    has_hinges: bool


class CheckBending(Reason, id="bending", step=Check):
    skill = DEFLECTIONS


class TurnAtHinge(Reason, id="turn_at_hinge", step=Evaluate):
    skill = DEFLECTIONS

    at: Exact


class OwnWeight(Reason, id="own_weight", step=Evaluate):
    handout = Handout.SET_UP

    is_by_volume: bool


class Limits(Reason, id="limits", step=Remark):
    skill = STRESSES
    handout = Handout.GIVEN

    limits: Mapping[str, Quantity]


class Flexure(Reason, id="flexure", step=Remark):
    skill = STRESSES

    is_skew: bool
    has_normal: bool


class DepictStresses(Reason, id="stresses", step=StressDiagram):
    skill = STRESSES

    unit: str | None


class StressUndecided(Reason, id="stress_undecided", step=Remark):
    skill = STRESSES

    what: str


class Fibres(Reason, id="fibres", step=Evaluate):
    skill = STRESSES


class BendingStress(Reason, id="bending_stress", step=Evaluate):
    skill = STRESSES
    shows_peaks = True

    at: Exact
    sign: int
    is_only: bool


class GreatestStress(Greatest, id="greatest_stress", step=Evaluate):
    skill = STRESSES

    what: str
    at: Exact
    fibre: str


class PartsApart(Reason, id="parts_apart", step=Remark):
    skill = STRESSES


class FirstMoment(Reason, id="first_moment", step=Evaluate):
    skill = STRESSES

    offset: Quantity | None
    sign: int


class ShearStress(Reason, id="shear_stress", step=Evaluate):
    skill = STRESSES

    at: Exact


class Allowable(Reason, id="allowable", step=Evaluate):
    skill = STRESSES

    kinds: Sequence[str]


class Verdict(Reason, id="verdict", step=Remark):
    skill = STRESSES
    asking = Asking.NEVER

    over: Sequence[str]
    is_open: bool


class DistributionFactors(Reason, id="distribution_factors", step=Evaluate):
    skill = INDETERMINATE
    handout = Handout.EXPLAINED


class FixedEndMoments(Reason, id="fixed_end_moments", step=Evaluate):
    skill = INDETERMINATE
    handout = Handout.EXPLAINED

    settles: bool
    has_couples: bool


class DistributionLimit(Reason, id="distribution_limit", step=Remark):
    skill = INDETERMINATE


class TableOfDistribution(Reason, id="distribution", step=Listing):
    skill = INDETERMINATE

    unit: None
    applied: Sequence[Sequence[Exact | str]]
    is_first: bool


class CutHinge(SetUp, id="hinge", step=Cut):
    name: str
    side: str
    has_fewer_unknowns: bool
    is_tie: bool


class IsolateHinge(SetUp, id="hinge", step=Isolate):
    question = "hinge"

    name: str
    side: str
    has_fewer_unknowns: bool
    is_tie: bool


class HingeForceSum(Reason, id="hinge_force_sum", step=Remark):
    handout = Handout.SET_UP

    exposed: Sequence[Name]


class FixedEndLabel(Word, id="fixed_end"): ...


class BalanceLabel(Word, id="balance"): ...


class CarryOverLabel(Word, id="carry_over"): ...


class ExactLabel(Word, id="exact"): ...


class FactorLabel(Word, id="factor"): ...


class EndLabel(Word, id="end"): ...


class Overstressed(Caution, id="overstressed"): ...
