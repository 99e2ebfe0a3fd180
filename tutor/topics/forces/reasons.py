"""The reason for each step, with the facts that its sentence may use.

Wherever it is a fact, `turns` says that the system has moments: it has couples, or forces at given points.
"""

from collections.abc import Mapping, Sequence

from ...algebra.vectors import Point
from ...mechanics.equilibrium.reasons import SetUp
from ...mechanics.working.reasons import Signs
from ...trace.formula import Name
from ...trace.reasons import Handout, Prompt, Reason, Statement
from ...trace.steps import Balance, Check, Evaluate, Remark, Sketch, Solve


class ForcesStatement(Statement, id="forces"):
    noun = "system"

    unknowns: Sequence[Name]
    turns: bool
    count: int


class SignsOfForces(Signs, id="signs_of_forces", step=Remark):
    turns: bool


class AtOrigin(Reason, id="at_origin", step=Remark):
    handout = Handout.SET_UP


# Each force and its components


class Slopes(Reason, id="slopes", step=Evaluate):
    handout = Handout.SET_UP


class Resolve(Reason, id="resolve", step=Evaluate):
    by_angle: bool
    by_slope: bool
    count: int


class GivenComponents(Reason, id="given_components", step=Evaluate):
    handout = Handout.SET_UP


class Magnitudes(Reason, id="magnitudes", step=Evaluate): ...


class SketchComponents(Reason, id="components", step=Sketch):
    count: int


class CheckComponents(Reason, id="components", step=Check): ...


# The resultant


class SumOfComponents(Reason, id="sum_of_components", step=Evaluate):
    count: int


class NoResultant(Reason, id="no_resultant", step=Remark):
    turns: bool


class Magnitude(Reason, id="magnitude", step=Evaluate): ...


class SketchResultant(Reason, id="resultant", step=Sketch):
    resultant: Name


class SketchPolygon(Reason, id="polygon", step=Sketch):
    resultant: Name | None


# Its direction


class OfDirection(Reason):
    """`across` and `up` are the signs of `x_part` and `y_part`, or None where the symbols leave them open."""

    across: int | None
    up: int | None
    x_part: Name
    y_part: Name
    theta: Name


class AcuteAngle(Reason, id="acute_angle", step=Evaluate):
    handout = Handout.OMITTED

    alpha: Name


class Quadrant(OfDirection, id="quadrant", step=Evaluate): ...


class AlongAnAxis(OfDirection, id="along_an_axis", step=Evaluate): ...


class AnyQuadrant(OfDirection, id="any_quadrant", step=Evaluate): ...


# Its moment and line of action


class MomentAboutOrigin(Reason, id="moment_about_origin", step=Evaluate): ...


class LocateResultant(Prompt, id="locate"):
    """The same words whether the system comes to a force, a couple or nothing."""

    room = 25.0
    asks_for_working = True


class LineOfAction(Reason, id="line_of_action", step=Evaluate):
    distance: Name
    crossings: Sequence[Name]
    moment: Name
    x_part: Name
    y_part: Name

    def prompt(self) -> Prompt:
        return LocateResultant()


class NoLineOfAction(Reason, id="line_of_action", step=Remark):
    has_moment: bool
    has_force: bool

    def prompt(self) -> Prompt:
        return LocateResultant()


# Equilibrium


class BalanceForces(SetUp, id="forces", step=Balance):
    centres: Mapping[str, Point]


class SolveUnknowns(Reason, id="unknowns", step=Solve):
    unknowns: Sequence[Name]
    is_simultaneous: bool


class OppositeSense(Reason, id="opposite_sense", step=Remark):
    names: Sequence[Name]


class CheckForces(Reason, id="forces", step=Check):
    centres: Mapping[str, Point]
