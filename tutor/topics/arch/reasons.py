"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Sequence

from ...mechanics.equilibrium.reasons import SetUp
from ...mechanics.internal_forces.reasons import LeftOfCut
from ...mechanics.replying.reasons import Spot
from ...mechanics.working.reasons import Signs
from ...trace.formula import Name, Quantity
from ...trace.reasons import Reason, Statement
from ...trace.steps import Balance, Check, Evaluate, Isolate, Remark, Solve, Tabulate


class ArchStatement(Statement, id="arch"):
    noun = "arch"

    V: Name
    M: Name
    N: Name
    crown: str


# A parabolic axis


class OfParabola(Reason):
    """It `has_chord` unless both ends are at y = 0."""

    factor: Name
    has_chord: bool
    angle: Name


class Parabola(OfParabola, id="parabola", step=Evaluate): ...


class TangentOfParabola(OfParabola, id="tangent_of_parabola", step=Evaluate): ...


# A circular axis


class BalanceCircle(SetUp, id="circle", step=Balance):
    centre: tuple[Name, Name]


class SolveCircle(Reason, id="circle", step=Solve): ...


class Circle(Reason, id="circle", step=Evaluate): ...


class TangentOfCircle(Reason, id="tangent_of_circle", step=Evaluate):
    angle: Name


# Internal forces


class SignsOfArch(Signs, id="signs_of_arch", step=Remark): ...


class IsolateArchLeftOfCut(LeftOfCut, id="arch_left_of_cut", step=Isolate): ...


class BalanceArchCut(SetUp, id="arch_cut", step=Balance): ...


class CheckHinges(Reason, id="hinges", step=Check): ...


class Funicular(Reason, id="funicular", step=Remark): ...


# Values at one place


class HeightAtPlace(Reason, id="height_at_place", step=Evaluate):
    spot: Spot


class SlopeAtPlace(Reason, id="slope_at_place", step=Evaluate):
    """`slope` is dy/dx, as a function of x."""

    spot: Spot
    slope: Quantity
    angle: Name


class RadiusAtPlace(Reason, id="radius_at_place", step=Evaluate):
    spot: Spot
    angle: Name


class IsolateArchAtPlace(SetUp, id="arch_at_place", step=Isolate):
    spot: Spot
    kept: str
    unknowns: Sequence[Name]
    is_at_an_end: bool


class BalanceArchAtPlace(SetUp, id="arch_at_place", step=Balance):
    """`letters` are those of N, V and M that are asked for."""

    is_minor = True
    is_divisible = True

    letters: Sequence[str]


# The force at the crown


class IsolateAtCrown(SetUp, id="at_crown", step=Isolate):
    name: str
    side: str
    unknowns: Sequence[Name]
    is_loaded: bool


class CheckCrownForce(Reason, id="crown_force", step=Check):
    name: str


# Greatest values


class PeaksOfNormalForce(Reason, id="peaks_N", step=Evaluate):
    shows_peaks = True

    positions: Sequence[Quantity]


class TableOfCandidates(Reason, id="candidates", step=Tabulate):
    shows_peaks = True

    name: Name
    has_peaks: bool
