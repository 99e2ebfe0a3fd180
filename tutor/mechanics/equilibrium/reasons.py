"""The reasons for steps with free bodies, supports and resultants."""

from collections.abc import Sequence
from typing import ClassVar, Literal, NamedTuple

from ...skills import RESULTANTS
from ...trace.equations import Interval, Result
from ...trace.formula import Formula, Name
from ...trace.reasons import Asking, Handout, Reason
from ...trace.steps import Balance, Check, Cut, Evaluate, Landmark, Remark, Replace, Solve
from ..working.reasons import Signs, Solved


class SetUp(Reason):
    """A cut, a free body or its equations."""

    handout = Handout.SET_UP


class SignsOfReactions(Signs, id="signs_of_reactions", step=Remark): ...


# Geometry.


class Sloping(NamedTuple):
    """All that slopes alike. A member goes by the joints at its ends.

    It `is_every_member` if there are several, and no other member slopes.
    """

    members: Sequence[tuple[str, str]]
    forces: Sequence[Formula]
    supports: Sequence[str]
    is_every_member: bool


class NamedAngle(NamedTuple):
    name: Name
    of: Sloping


class SlopeTriangle(NamedTuple):
    """`gradient` is the rise over the run as they were given, if that is not in the same small numbers."""

    of: Sloping
    gradient: Formula | None
    run: Formula
    rise: Formula
    hypotenuse: tuple[Formula, Formula]


class DerivedData(Reason):
    """An angle, a length or a weight. The tutor does not ask for it, since its free bodies show it."""

    handout = Handout.SET_UP
    asking = Asking.NEVER


class AnglesOfSlopes(DerivedData, id="angles_of_slopes", step=Evaluate):
    angles: Sequence[NamedAngle]


class AnglesOnTheWay(DerivedData, id="angle_on_the_way", step=Evaluate):
    """Its sides may be results."""

    handout = Handout.OMITTED

    angle: Name


class SlopeTriangles(DerivedData, id="slope_triangles", step=Remark):
    triangles: Sequence[SlopeTriangle]


class Offset(NamedTuple):
    """`sign` is 1 to the right or upward."""

    name: Name
    sign: int


class LocateCrossing(DerivedData, id="crossing", step=Evaluate):
    """The lines of two `forces` cross at the `centre`. It is placed from the `start` of the first."""

    centre: str
    forces: tuple[Formula, Formula]
    start: str
    across: Offset | None
    up: Offset | None


# What each kind of support gives.


class AboutSupports(Reason):
    handout = Handout.SET_UP

    names: Sequence[str]
    is_determinate: bool


class FixedSupports(AboutSupports, id="support_fixed", step=Remark): ...


class SlopingRollers(AboutSupports, id="support_roller", step=Remark):
    """Where their one surface is given by its angle, the `tilt` of the reaction is worked from it."""

    tilt: tuple[Formula, Formula] | None = None


class Sliders(AboutSupports, id="support_slider", step=Remark): ...


class Links(AboutSupports, id="support_link", step=Remark): ...


class Springs(AboutSupports, id="support_spring", step=Remark): ...


class SettlingSupports(AboutSupports, id="support_settling", step=Remark): ...


# Free bodies and their equations.


class CutSegment(SetUp, id="segment", step=Cut):
    after: Landmark
    before: Landmark
    interval: Interval


class BalanceCut(SetUp, id="cut", step=Balance):
    is_minor = True
    is_divisible = True

    # Questions may need only one or the other.
    takes_forces: bool = True
    takes_moments: bool = True
    # A normal force that needs no equation.
    plain_normal: Result | None = None


class BalanceJoint(SetUp, id="joint", step=Balance):
    joint: str | None = None


class BalanceHinge(SetUp, id="hinge", step=Balance):
    question = "one_part"

    name: str
    side: Literal["left", "right"]


class SolveReactions(Solved, id="reactions", step=Solve): ...


class SolveCut(Solved, id="cut", step=Solve):
    is_minor = True
    is_divisible = True


class CheckEquilibrium(Reason, id="equilibrium", step=Check):
    point: Landmark
    sums_forces: bool = False


class Components(Reason, id="components", step=Evaluate):
    handout = Handout.OMITTED
    is_always_asked = True

    force: Formula


# Distributed loads.


class OfLoad(Reason):
    """A step on the way from a distributed load to its resultants."""

    skill = RESULTANTS
    handout = Handout.SET_UP
    asking = Asking.WITH_FREE_BODY
    is_split: ClassVar[bool] = False


class WholeLoad(OfLoad):
    """One that `is_as_given` is on its member as the problem draws it, before any result is known."""

    interval: Interval
    is_part: bool
    is_projected: bool = False
    is_as_given: bool = False

    @property
    def rests_on_results(self) -> bool:
        return self.member is not None and not self.is_as_given


class Rectangle(WholeLoad, id="rectangle", step=Replace): ...


class Triangle(WholeLoad, id="triangle", step=Replace): ...


class Trapezoid(WholeLoad, id="trapezoid", step=Replace):
    is_split = True


class TwoTriangles(WholeLoad, id="two_triangles", step=Replace): ...


class LoadCurve(WholeLoad, id="function", step=Replace): ...


class ForceAndCouple(WholeLoad, id="force_and_couple", step=Replace): ...
