"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Sequence
from typing import NamedTuple

from ...mechanics.working.reasons import Signs
from ...trace.formula import Formula, Name, Quantity
from ...trace.reasons import Asking, GoesWith, Handout, Prompt, Reason, Statement, Subject, Word
from ...trace.steps import Balance, Depict, Evaluate, Isolate, Listing, Remark, Solve
from .exercises import CONNECTIONS


class Slanting(NamedTuple):
    """A force whose direction the figure has no angle for. It has `degrees`, or else a `run` and a `rise`."""

    size: Quantity
    degrees: Quantity | None = None
    run: Quantity | None = None
    rise: Quantity | None = None


class Placed(NamedTuple):
    """A point with no dimensions in the figure: a bolt or end by its `label`, or a force by its `size`."""

    x: Quantity
    y: Quantity
    label: str = ""
    size: Formula | None = None


class ConnectionStatement(Statement, id="connection"):
    """`fastener` is bolt, rivet, pin or weld. What the problem does not give is None.

    `amount` is how many bolts there are, or the length of weld where that is all that is given.
    The figure `is_sketch` if it has only a few bolts, to stand for many or for an unknown number.
    """

    noun = "connection"
    foretells_answers = True

    fastener: str
    amount: Quantity | None
    planes: int = 1
    diameter: Quantity | None = None
    thickness: Quantity | None = None
    width: Quantity | None = None
    holes_in_cut: int = 0
    hole: Quantity | None = None
    leg: Quantity | None = None
    is_sketch: bool = False
    has_central_force: bool = False
    slanting: Sequence[Slanting] = ()
    placed: Sequence[Placed] = ()
    at_origin: str = ""
    stresses: Sequence[str] = ()


class ConnectionData(Reason, id="connection_data", step=Remark):
    handout = Handout.GIVEN


class SignsOfConnection(Signs, id="signs_of_connection", step=Remark):
    goes_with = GoesWith.EVERYTHING

    is_eccentric: bool


class OfConnection(Reason):
    skill = CONNECTIONS


class LeadsOn(OfConnection):
    """A free body or an equation in letters, which goes with the result that comes from it."""

    handout = Handout.SET_UP
    asking = Asking.NEVER
    goes_with = GoesWith.NEXT


class InLetters(LeadsOn):
    is_minor = True


class FromEquation(OfConnection):
    is_minor = True


# The group, and the load at its centroid.


class CentroidOfBolts(OfConnection, id="centroid_of_bolts", step=Evaluate): ...


class WeldLengths(OfConnection, id="weld_lengths", step=Listing):
    handout = Handout.EXPLAINED


class CentroidOfWelds(OfConnection, id="centroid_of_welds", step=Evaluate):
    is_minor = True


class LengthOfWelds(OfConnection, id="length_of_welds", step=Evaluate): ...


class Resolve(OfConnection, id="resolve_load", step=Evaluate):
    is_divisible = True


class AddLoads(OfConnection, id="add_loads", step=Evaluate): ...


class MomentOfLoads(OfConnection, id="moment_of_loads", step=Evaluate):
    is_zero: bool
    is_clockwise: bool


class BoltOffsets(OfConnection, id="bolt_offsets", step=Listing):
    handout = Handout.EXPLAINED


class WeldOffsets(OfConnection, id="weld_offsets", step=Listing):
    """A line's polar moment is its `own`, about its middle, and what is added as that is `moved` to C."""

    handout = Handout.EXPLAINED

    own: Formula
    moved: Formula


class PolarMoment(OfConnection, id="polar_moment", step=Evaluate):
    is_minor = True


# A load through the centroid.


class SharedEqually(LeadsOn, id="shared_equally", step=Isolate):
    share: Name


class BalanceShares(InLetters, id="shares", step=Balance): ...


class EqualShare(FromEquation, id="equal_share", step=Solve): ...


# A load with a moment about it.


class UnderForce(LeadsOn, id="under_force", step=Isolate):
    handout = Handout.EXPLAINED

    direct: Name


class BalanceForce(InLetters, id="direct_force", step=Balance): ...


class DirectPart(FromEquation, id="direct_part", step=Solve): ...


class UnderMoment(LeadsOn, id="under_moment", step=Isolate):
    handout = Handout.EXPLAINED

    k: Formula


class BalanceMoment(InLetters, id="twisting", step=Balance):
    k: Formula
    J: Formula


class PerRadius(FromEquation, id="per_radius", step=Solve):
    k: Formula


class TableOfForces(OfConnection, id="forces_in_group", step=Listing):
    """`formulas` give the components of the torsional part."""

    handout = Handout.EXPLAINED

    formulas: Sequence[tuple[Name, Formula]]
    has_direct: bool


class DepictForces(OfConnection, id="bolt_forces", step=Depict):
    goes_with = GoesWith.NEXT


class Critical(OfConnection, id="critical", step=Evaluate):
    """`ties` are the places that take just as much as the one with that `label`."""

    label: str
    ties: Sequence[str]


class DepictVectors(OfConnection, id="two_parts", step=Depict):
    goes_with = GoesWith.NEXT


class TorsionalComponents(OfConnection, id="torsional_components", step=Evaluate):
    is_minor = True


class AddVectors(OfConnection, id="add_vectors", step=Evaluate):
    is_minor = True


class FindCandidates(Prompt, id="candidates"):
    """Their names would tell where the force is greatest."""

    room = 30.0
    asks_for_working = True


class Candidates(OfConnection, id="candidates", step=Evaluate):
    labels: Sequence[str]

    def prompt(self) -> Prompt | None:
        return FindCandidates() if len(self.labels) > 1 else None


class ForceOnBolts(OfConnection, id="force_on_bolts", step=Evaluate):
    is_divisible = True

    is_central: bool


# Stresses.


class ShankArea(OfConnection, id="shank_area", step=Evaluate): ...


class CutShank(LeadsOn, id="shank", step=Isolate): ...


class BalanceShank(InLetters, id="shank", step=Balance): ...


class ShearStress(FromEquation, id="shear_stress", step=Solve): ...


class Contact(LeadsOn, id="contact", step=Isolate):
    d: Formula
    t: Formula


class BalanceContact(InLetters, id="contact", step=Balance): ...


class BearingStress(FromEquation, id="bearing_stress", step=Solve): ...


class NetArea(OfConnection, id="net_area", step=Evaluate): ...


class CutPlate(LeadsOn, id="net_section", step=Isolate): ...


class BalancePlate(InLetters, id="net_section", step=Balance): ...


class TensileStress(FromEquation, id="tensile_stress", step=Solve): ...


class NoNetSection(OfConnection, id="no_net_section", step=Remark):
    goes_with = GoesWith.EVERYTHING


class Throat(OfConnection, id="throat", step=Evaluate): ...


class CutThroat(LeadsOn, id="throat", step=Isolate):
    piece: Formula


class BalanceThroat(InLetters, id="throat", step=Balance): ...


class ThroatStress(FromEquation, id="throat_stress", step=Solve): ...


class RowHeading(Word, id="row_heading"):
    row: str


class Pictured(Subject, id="connection"):
    """`part` says which picture it is."""

    part: str
