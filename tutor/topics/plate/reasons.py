"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Sequence

from ...mechanics.working.reasons import Conversions
from ...trace.formula import Formula, Name, Quantity
from ...trace.prompts import WriteEquations
from ...trace.reasons import GoesWith, Handout, Prompt, Reason, Statement, Subject, Wanted, Word
from ...trace.steps import Balance, Depict, Evaluate, Isolate, Listing, Remark, Solve
from .exercises import PLATES


class PlateStatement(Statement, id="plate"):
    """Each datum is a name and its value. What the problem does not give is None."""

    noun = "plate"
    foretells_answers = True

    pressure: Quantity
    radius: Quantity | None
    spans: Sequence[Quantity]
    material: Sequence[Quantity]


class PlateData(Reason, id="plate_data", step=Remark):
    handout = Handout.GIVEN


class OfPlate(Reason):
    skill = PLATES
    has_by_products = True


class MomentSigns(Reason, id="moment_signs", step=Remark):
    handout = Handout.GIVEN
    is_said_once = True


class LoadConversion(Conversions, id="plate_load", step=Evaluate): ...


# Crossing strips.


class CrossingStrips(OfPlate, id="crossing_strips", step=Depict):
    handout = Handout.KEPT
    goes_with = GoesWith.NEXT


class ShareLoad(OfPlate, id="share_load", step=Evaluate):
    """`shares` are the fractions of the load."""

    handout = Handout.EXPLAINED
    is_minor = True

    shares: Sequence[Name]


class StripLoads(OfPlate, id="strip_loads", step=Evaluate):
    is_minor = True
    is_divisible = True


class SpansOneWay(OfPlate, id="spans_one_way", step=Remark):
    axis: str


class OfStrip(OfPlate):
    axis: str
    is_fixed: bool


class FixedEndMoment(OfStrip, id="fixed_end_moment", step=Evaluate): ...


class IsolateStrip(OfStrip, id="half_strip", step=Isolate): ...


class BalanceBody(OfPlate):
    """Its equations are in letters, of which only these are `unknowns`."""

    unknowns: Sequence[Name]

    def prompt(self) -> Prompt:
        return WriteEquations(body=None, count=len(self.unknowns), unknowns=self.unknowns)


class BalanceHalf(BalanceBody, id="half", step=Balance): ...


class SolveHalf(OfPlate, id="half", step=Solve): ...


class LikeStrip(OfStrip, id="like_strip", step=Evaluate):
    is_divisible = True


class StripDeflection(OfStrip, id="strip_deflection", step=Evaluate):
    is_minor = True


# Thin-plate theory.


class Theory(OfPlate, step=Evaluate):
    """It only says where the coefficients come from."""

    handout = Handout.OMITTED
    goes_with = GoesWith.NEXT


class Series(Theory, id="series"):
    """The sines run `along` one axis."""

    along: str
    across: str
    w: Name


class EdgeMomentSeries(Theory, id="edge_moment_series"): ...


class PartialSums(OfPlate, id="partial_sums", step=Listing):
    handout = Handout.OMITTED
    goes_with = GoesWith.NEXT


class Coefficients(OfPlate, id="coefficients", step=Evaluate):
    """Nobody sums a series by hand, so they count as data. `forms` say how they are used."""

    handout = Handout.GIVEN
    goes_with = GoesWith.NOTHING

    side: Quantity
    ratio: Quantity
    forms: Sequence[tuple[Formula, Formula]]


class ElasticMoments(OfPlate, id="elastic_moments", step=Evaluate):
    is_divisible = True


class ElasticDeflection(OfPlate, id="elastic_deflection", step=Evaluate):
    is_minor = True


class Comparison(OfPlate, id="comparison", step=Listing): ...


class DepictMoments(OfPlate, id="moments", step=Depict):
    """Nobody could draw the series' curves by hand."""

    handout = Handout.OMITTED


# Circles.


class IsolateDisc(OfPlate, id="disc", step=Isolate):
    r: Name


class BalanceDisc(BalanceBody, id="disc", step=Balance): ...


class SolveDisc(OfPlate, id="disc", step=Solve): ...


class ClosedForms(OfPlate, id="closed_forms", step=Evaluate):
    """A student is given these, as a book gives them."""

    handout = Handout.GIVEN
    goes_with = GoesWith.EVERYTHING

    r: Name


class CircleMoments(OfPlate, id="circle_moments", step=Evaluate):
    is_divisible = True

    r: Name


# On four columns.


class ColumnForces(OfPlate, id="column_forces", step=Evaluate): ...


class IsolateHalfPlate(OfPlate, id="half_plate", step=Isolate):
    axis: str


class OtherCut(OfPlate, id="other_cut", step=Evaluate):
    axis: str


class OnlyTotals(OfPlate, id="only_totals", step=Remark):
    goes_with = GoesWith.PREVIOUS


# Any plate.


class SimpleEdge(OfPlate, id="simple_edge", step=Evaluate):
    is_divisible = True


class Rigidity(OfPlate, id="flexural_rigidity", step=Evaluate): ...


class GreatestMoment(OfPlate, id="greatest_moment", step=Evaluate):
    """There may be a greater one elsewhere: along a long fixed edge, or by a twisting corner."""

    may_peak_on_edge: bool
    may_peak_at_corner: bool


class BendingStress(OfPlate, id="face_stress", step=Evaluate):
    """It `is_open` where the symbols do not say which moment is the greatest."""

    is_minor = True

    is_open: bool
    section_modulus: Formula


class OnlyAnEstimate(OfPlate, id="only_an_estimate", step=Remark): ...


class CornersTwist(OfPlate, id="corners_twist", step=Remark): ...


class WantedOfPlate(Wanted, id="of_plate"):
    what: str
    names: Sequence[Name]


# What the figures show.


class WholePlate(Subject, id="whole_plate"): ...


class BentStrips(Subject, id="bent_strips"): ...


class HalfStrip(Subject, id="half_strip"):
    axis: str


class CentralDisc(Subject, id="central_disc"):
    r: Name


class HalfPlate(Subject, id="half_plate"):
    axis: str


class MomentCurves(Subject, id="moment_curves"): ...


# Cells of tables.


class Terms(Word, id="terms"): ...


class TermsUpTo(Word, id="terms_up_to"):
    last: int


class MomentHeading(Word, id="moment_heading"):
    """`kind` is theory, strips or ratio."""

    kind: str


class MomentLabel(Word, id="moment_label"):
    name: Formula
