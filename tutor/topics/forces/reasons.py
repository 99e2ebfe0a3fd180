"""The reason for each step, with the facts that its sentence may use.

Wherever it is a fact, `turns` says that the system has moments: it has couples, or forces at given points.
"""

from collections.abc import Mapping, Sequence
from typing import Self

from ...algebra.vectors import Point
from ...mechanics.equilibrium.reasons import DerivedData, SetUp
from ...mechanics.working.reasons import Signs
from ...trace.equations import Derivation
from ...trace.formula import Name
from ...trace.reasons import Handout, Prompt, Reason, Statement, Wanted
from ...trace.steps import Balance, Check, Depict, Evaluate, Isolate, Remark, Sketch, Solve


class ForcesStatement(Statement, id="forces"):
    noun = "system"

    unknowns: Sequence[Name]
    turns: bool
    count: int


class SignsOfForces(Signs, id="signs_of_forces", step=Remark):
    turns: bool


class WeightOfMass(DerivedData, id="weight_of_mass", step=Evaluate):
    is_divisible = True

    count: int


class OfComponents(Reason):
    """Where only some of its working is shown, `axes` are those of the components that are left."""

    is_divisible = True

    axes: Sequence[str] = ()

    def for_only(self, derivations: Sequence[Derivation]) -> Self:
        return self.with_facts(axes=sorted({derivation.outcome.name.axis for derivation in derivations}))


# Each force and its components


class Slopes(Reason, id="slopes", step=Evaluate):
    is_always_asked = True
    is_divisible = True
    handout = Handout.SET_UP


class Resolve(OfComponents, id="resolve", step=Evaluate):
    is_always_asked = True

    by_angle: bool
    by_slope: bool
    count: int


class GivenComponents(OfComponents, id="given_components", step=Evaluate):
    is_always_asked = True
    handout = Handout.SET_UP


class Magnitudes(Reason, id="magnitudes", step=Evaluate):
    is_always_asked = True
    is_divisible = True


class SketchComponents(Reason, id="components", step=Sketch):
    count: int


class CheckComponents(Reason, id="components", step=Check):
    handout = Handout.EXPLAINED


# The resultant


class SumOfComponents(OfComponents, id="sum_of_components", step=Evaluate):
    count: int
    by_angle: bool = False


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


class Quadrant(OfDirection, id="quadrant", step=Evaluate):
    is_minor = True


class AlongAnAxis(OfDirection, id="along_an_axis", step=Evaluate): ...


class AnyQuadrant(OfDirection, id="any_quadrant", step=Evaluate): ...


# Its moment and line of action


class MomentAboutOrigin(Reason, id="moment_about_origin", step=Evaluate): ...


class LocateResultant(Prompt, id="locate"):
    """The same words whether the system comes to a force, a couple or nothing."""

    room = 25.0
    asks_for_working = True


class DepictLineOfAction(Reason, id="line_of_action", step=Depict):
    handout = Handout.OMITTED

    resultant: Name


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


class IsolateBody(SetUp, id="body", step=Isolate):
    has_supports: bool = True


class FreeToMove(Reason, id="free_to_move", step=Remark):
    handout = Handout.SET_UP


class BalanceForces(SetUp, id="forces", step=Balance):
    centres: Mapping[str, Point]
    has_moments: bool


class SolveUnknowns(Reason, id="unknowns", step=Solve):
    is_divisible = True

    unknowns: Sequence[Name]
    is_simultaneous: bool

    def for_only(self, derivations: Sequence[Derivation]) -> Self:
        found = [derivation.subject for derivation in derivations]
        return self.with_facts(
            unknowns=[name for name in self.unknowns if name in found], is_simultaneous=None in found
        )


class OppositeSense(Reason, id="opposite_sense", step=Remark):
    names: Sequence[Name]


class StateOfLink(Reason, id="state_of_link", step=Remark):
    link: str
    force: Name
    is_tension: bool


class CheckForces(Reason, id="forces", step=Check):
    """Every centre is on the figure, so there are no `centres` for a sentence to place."""

    centres: Mapping[str, Point]
    about: str = ""
    sums_forces: bool = True


# Questions


class WantedOfResultant(Wanted, id="of_resultant"):
    part: str


class WantedOfForce(Wanted, id="of_force"):
    """With no `name`, it is of each force. The `part` of an unknown is its size."""

    name: Name | None
    part: str
