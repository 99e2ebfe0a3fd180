"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Collection, Sequence
from typing import Literal, Self

from ...algebra.exact import ZERO, Exact
from ...mechanics.curved.reasons import BesideApex, CurveStatement
from ...mechanics.equilibrium.reasons import SetUp
from ...mechanics.internal_forces.reasons import LeftOfCut, WithoutCut
from ...mechanics.replying.reasons import Spot
from ...trace.equations import Derivation, Interval
from ...trace.formula import Formula, Name, Quantity, Root, number
from ...trace.reasons import Asking, GoesWith, Greatest, Handout, Reason, Wanted, Word
from ...trace.steps import Check, Depict, Evaluate, Isolate, Listing, Remark, Solve

Shape = Literal["straight", "parabola", "curve"]


class CableStatement(CurveStatement, id="cable"):
    noun = "cable"

    thrust: Name


class GivenThrust(Reason, id="given_thrust", step=Remark):
    handout = Handout.GIVEN


# Placing the lowest point


class PlacingLowest(Reason):
    """The free bodies that follow are drawn with the lowest point in its place."""

    goes_with = GoesWith.NEXT


class LowestAtEnd(PlacingLowest, id="lowest_at_end", step=Remark):
    handout = Handout.SET_UP
    asking = Asking.NOTE

    name: str


class LowestAtLoad(PlacingLowest, id="lowest_at_load", step=Remark):
    handout = Handout.SET_UP

    at: Exact


class StopsFalling(PlacingLowest, id="stops_falling", step=Evaluate):
    """`lift` is the vertical part of the tension, and `name` is that of the lowest point."""

    handout = Handout.EXPLAINED

    lift: Name
    name: str


class IsolateFromLevelEnd(BesideApex, id="from_level_end", step=Isolate): ...


class IsolateFromVertex(BesideApex, id="from_vertex", step=Isolate): ...


class Vertex(Reason, id="vertex", step=Evaluate):
    """In letters: the `thrusts` from the two parts, the `ratio` of their reaches, and those as the `span`."""

    handout = Handout.EXPLAINED
    is_divisible = True

    thrusts: Sequence[Formula] = ()
    ratio: Sequence[Formula] = ()
    span: Sequence[Formula] = ()


class ReactionsFromVertex(Reason, id="reactions_from_vertex", step=Evaluate):
    is_divisible = True


class CheckOtherSide(Reason, id="other_side", step=Check):
    handout = Handout.EXPLAINED

    name: str


class LevelPlace(PlacingLowest, id="level_place", step=Evaluate):
    handout = Handout.SET_UP

    moments: Sequence[Name]


class TrialMoments(PlacingLowest, id="trial_moments", step=Evaluate):
    """`needed` is the thrust that a point needs, as the beam's `moment` there over its `sag`."""

    handout = Handout.EXPLAINED
    asking = Asking.NEVER

    reaction: Name
    moment: Name
    sag: Name
    needed: Formula


class TrialSags(PlacingLowest, id="trial_sags", step=Evaluate):
    handout = Handout.EXPLAINED
    asking = Asking.NEVER
    is_minor = True


class TableOfLowestTrials(PlacingLowest, id="lowest_trials", step=Listing):
    is_minor = True

    at: Exact


class PositionLabel(Word, id="position"): ...


class BeamMomentLabel(Word, id="beam_moment"): ...


class SagLabel(Word, id="sag"): ...


class ThrustLabel(Word, id="thrust"): ...


# Shape and tension


class IsolateCableLeftOfCut(LeftOfCut, id="cable_left_of_cut", step=Isolate):
    is_minor = True

    is_first: bool = True


class ParabolicShape(WithoutCut, id="parabolic_shape", step=Evaluate):
    """`vertex` has the letters and the values of its x and its y."""

    vertex: Sequence[tuple[Formula | None, Quantity]]


class TensionAlongParabola(Reason, id="tension_along_parabola", step=Evaluate):
    is_minor = True
    is_divisible = True

    lift: Name


class FirstPiece(Reason, id="first_piece", step=Evaluate):
    is_minor = True
    is_divisible = True

    lift: Name


class NextPiece(WithoutCut, id="next_piece", step=Evaluate):
    is_divisible = True

    at: Exact
    lift: Name


class HeightAtLoad(Reason, id="height_at_load", step=Evaluate):
    is_minor = True


class SolveCableCut(Reason, id="cable_cut", step=Solve):
    is_minor = True
    is_divisible = True

    unknowns: Sequence[Name]
    tension: Name
    finds_tension: bool = True

    def for_only(self, derivations: Sequence[Derivation]) -> Self:
        found = [derivation.subject for derivation in derivations]
        return self.with_facts(
            unknowns=[name for name in self.unknowns if name in found],
            finds_tension=self.finds_tension and self.tension in found,
        )


class CableHeights(Reason, id="cable_heights", step=Evaluate): ...


class CheckCableClosing(Reason, id="cable_closing", step=Check):
    handout = Handout.EXPLAINED

    name: str
    level: Exact


class GreatestTension(Greatest, id="greatest_tension", step=Evaluate):
    """`lift` is the vertical part of the tension."""

    is_minor = False

    at: Exact
    throughout: Interval | None
    lift: Name


class TensionUndecided(Reason, id="tension_undecided", step=Remark): ...


class DepictCable(Reason, id="cable", step=Depict):
    has_notes: bool


# Length


class CableLength(Reason, id="cable_length", step=Evaluate):
    """One of a single piece has its `slope`, as a function of x."""

    shapes: Collection[Shape]
    slope: Quantity | None
    # In letters: an element of arc, and dx in terms of the slope.
    arc: tuple[Formula, Formula] = (Name("ds"), Root(number(1) + Name("u") ** 2, 2, ZERO) * Name("dx"))
    gradient: Formula = Name("dy") / Name("dx")
    by_slope: tuple[Formula, Formula] = (Name("dx"), Name("H") / Name("w") * Name("du"))


class ArcLength(Reason, id="arc_length", step=Evaluate):
    is_minor = True


class WholeLength(Reason, id="whole_length", step=Evaluate):
    is_minor = True


class LengthUndecided(Reason, id="length_undecided", step=Remark): ...


# Questions


class WantedLength(Wanted, id="length"): ...


class WantedLeastTension(Wanted, id="least_tension"): ...


class WantedTensionInPiece(Wanted, id="tension_in_piece"):
    between: tuple[str, str]


class IsolateCableAtPlace(SetUp, id="cable_at_place", step=Isolate):
    """`lift` is the vertical part of the tension. It has a `height` if that is to be found."""

    spot: Spot
    kept: str
    lift: Name
    height: Name | None
    is_at_an_end: bool


class LiftPastLoad(Reason, id="lift_past_load", step=Evaluate):
    spot: Spot
    lift: Name


class TensionAtPlace(Reason, id="tension_at_place", step=Evaluate):
    is_divisible = True


class GreatestAtSupport(Greatest, id="greatest_at_support", step=Evaluate):
    is_minor = False

    name: str
    is_tied: bool


class LeastTension(Greatest, id="least_tension", step=Evaluate):
    is_minor = False

    is_level: bool
    at: Exact
    throughout: Interval | None
    lift: Name
