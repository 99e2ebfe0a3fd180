"""The reason for each step, with the facts that its sentence may use."""

from ...mechanics.equilibrium.reasons import SetUp
from ...mechanics.internal_forces.reasons import LeftOfCut
from ...mechanics.working.reasons import Signs
from ...trace.formula import Name
from ...trace.reasons import Reason, Statement
from ...trace.steps import Balance, Check, Evaluate, Isolate, Remark, Solve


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
