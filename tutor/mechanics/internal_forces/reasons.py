"""The reasons for steps that find V, M and N along a member, and what is read off them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.vectors import Direction
from ...skills import GREATEST_VALUES, Skill
from ...trace.equations import Interval, Result
from ...trace.formula import Formula, Name, Quantity
from ...trace.reasons import Greatest, Handout, Plotted, Reason
from ...trace.steps import (
    Check,
    Collect,
    Cut,
    Evaluate,
    Isolate,
    Plot,
    Remark,
    Replace,
    Solve,
    Step,
    Tabulate,
)
from ..equilibrium.reasons import OfLoad, SetUp
from ..equilibrium.span import Span

BRACKETS = Skill(75, "brackets", is_beyond_statics=True)


# The method of sections.


class LeftOfCut(SetUp):
    """The part of a cut member that is kept, which is the left unless it says otherwise."""

    unknowns: Sequence[Name]
    span: Span
    kept: str = "left"


class IsolateLeftOfCut(LeftOfCut, id="left_of_cut", step=Isolate):
    is_minor = True

    whole_loads: bool


class IsolateRightOfCut(LeftOfCut, id="right_of_cut", step=Isolate):
    is_minor = True

    kept: str = "right"
    is_first: bool


class Opening(NamedTuple):
    """A segment cut open."""

    interval: Interval
    unknowns: list[Name]
    cut: Cut
    replacements: list[Step]
    isolate: Isolate


class LoadAtCut(OfLoad):
    is_minor = True

    start: Quantity
    is_axial: bool


class LinearLoadAtCut(LoadAtCut):
    height: Result
    slope: Name
    direction: Direction


class IntensityAtCut(LinearLoadAtCut, id="intensity", step=Evaluate): ...


class TriangleAtCut(LinearLoadAtCut, id="cut_triangle", step=Replace): ...


class TrapezoidAtCut(LinearLoadAtCut, id="cut_trapezoid", step=Replace):
    is_split = True


class FallingTrapezoidAtCut(TrapezoidAtCut, id="cut_trapezoid_falling", step=Replace): ...


class RectangleAtCut(LoadAtCut, id="cut_rectangle", step=Replace): ...


class CurveAtCut(LoadAtCut, id="cut_function", step=Replace):
    variable: Name
    force: Name
    couple: Name


class LoadCutAgain(LoadAtCut, id="cut_again", step=Replace): ...


class ArmOnBody(Reason, id="arm_on_body", step=Remark):
    handout = Handout.SET_UP

    size: Formula
    reaches_past: bool


class ArmNotOnBody(Reason, id="arm_not_on_body", step=Remark):
    handout = Handout.SET_UP

    size: Formula


class BuildOn(Reason):
    """From the segment before."""

    is_minor = True

    previous: Sequence[Result]
    size: Formula | None


class BuildOnNothing(BuildOn, id="build_on_nothing", step=Evaluate): ...


class BuildOnForce(BuildOn, id="build_on_force", step=Evaluate): ...


class BuildOnCouple(BuildOn, id="build_on_couple", step=Evaluate): ...


class AtPosition(Reason, id="at_position", step=Evaluate):
    is_minor = True
    shows_peaks = True

    at: Quantity


# The methods that make no cut: areas, and Macaulay's brackets.


class WithoutCut(Reason):
    """A segment's V and M by a method that makes no cut. A student may still make that `opening`."""

    opening: Opening


class JumpAtStation(Reason, id="area_jump", step=Evaluate):
    at: Exact
    is_first: bool


class ByAreas(WithoutCut):
    """`base` is that of the first of two triangles, where the slope passes through zero."""

    is_loaded: bool
    is_pushed: bool
    has_shear: bool
    base: Name | None

    @property
    def shows_peaks(self) -> bool:
        return self.base is not None

    def names_to_find(self, found: list[Name]) -> list[Name]:
        """The way to a peak between two triangles would tell where that peak is."""
        return found[2:] if self.base else found


class ShearByAreas(ByAreas, id="area_shear", step=Solve): ...


class MomentByAreas(ByAreas, id="area_moment", step=Solve): ...


class NormalByAreas(ByAreas, id="area_normal", step=Solve): ...


class WriteBrackets(Reason, id="brackets", step=Evaluate):
    skill = BRACKETS

    has_spreads: bool
    has_normal: bool
    rules: Mapping[str, Formula]


class OpenBrackets(WithoutCut, id="brackets", step=Solve):
    is_first: bool = True


# What is read off the segments.


class CollectSegments(Reason, id="segments", step=Collect): ...


class CheckFarEnd(Reason, id="closing", step=Check):
    end: Quantity


class CheckFromBothSides(Reason, id="both_sides", step=Check):
    """Where the parts that are kept change from left to right. That may be at the left end."""

    handout = Handout.EXPLAINED

    at: Exact


class NoBending(Reason, id="no_bending", step=Remark): ...


class RootInSegment(Reason):
    """One that `is_cleared` has had a positive function multiplied out of it."""

    skill = GREATEST_VALUES
    handout = Handout.OMITTED

    result: Result
    is_numerical: bool
    is_cleared: bool


class ZeroShear(RootInSegment, id="zero_shear", step=Solve):
    question = "zero_shear"


class Inflection(RootInSegment, id="inflection", step=Solve):
    question = "inflection"


class OfShearAndMoment(Reason):
    V: Name
    M: Name


class ZeroShearUndecided(OfShearAndMoment, id="zero_shear_undecided", step=Remark): ...


class InflectionUndecided(OfShearAndMoment, id="inflection_undecided", step=Remark): ...


class SignChangeBetween(OfShearAndMoment):
    """Where two segments meet. It `rests` at zero for a while if it has both signs and never crosses."""

    jumps: Sequence[Quantity]
    passes: Sequence[Quantity]
    rests: bool


class ZeroShearBetween(SignChangeBetween, id="zero_shear_between", step=Remark): ...


class InflectionBetween(SignChangeBetween, id="inflection_between", step=Remark): ...


class Peaks(OfShearAndMoment):
    handout = Handout.OMITTED
    is_minor = True
    shows_peaks = True

    positions: Sequence[Quantity]


class PeaksOfShear(Peaks, id="peaks_V", step=Evaluate): ...


class PeaksOfMoment(Peaks, id="peaks_M", step=Evaluate): ...


class KeyValues(Reason, id="key_values", step=Tabulate):
    """Its values are those of these `functions`."""

    shows_peaks = True

    is_whole: bool
    functions: Sequence[Name]


class GreatestValue(Greatest, id="greatest", step=Evaluate):
    """`what` is N, V, M, sagging or hogging."""

    skill = GREATEST_VALUES
    question = "greatest"

    what: str
    at: Quantity
    side: int
    throughout: Interval | None
    sign: int | None
    ties: Sequence[Interval | Quantity]


class GreatestNormal(GreatestValue, id="greatest_normal", step=Evaluate):
    question = ""


class GreatestOfOneSign(GreatestValue):
    """It is found on the way, and is not marked as an answer unless a question asks for it."""

    handout = Handout.OMITTED


class GreatestUndecided(Reason, id="greatest_undecided", step=Remark):
    what: str


class PlotDiagrams(Plotted, id="diagrams", step=Plot):
    is_typical: bool
