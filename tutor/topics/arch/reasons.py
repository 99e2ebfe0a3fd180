"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Sequence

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


class Parabola(Reason, id="parabola", step=Evaluate):
    factor: Name
    has_chord: bool
    angle: Name


class TangentOfParabola(Reason, id="tangent_of_parabola", step=Evaluate):
    factor: Name
    has_chord: bool
    angle: Name


class BalanceCircle(SetUp, id="circle", step=Balance):
    centre: Sequence[Name]


class SolveCircle(Reason, id="circle", step=Solve): ...


class Circle(Reason, id="circle", step=Evaluate): ...


class TangentOfCircle(Reason, id="tangent_of_circle", step=Evaluate):
    angle: Name


class SignsOfArch(Signs, id="signs_of_arch", step=Remark): ...


class Funicular(Reason, id="funicular", step=Remark): ...


class BalanceArchCut(SetUp, id="arch_cut", step=Balance): ...


class CheckHinges(Reason, id="hinges", step=Check): ...


class IsolateArchLeftOfCut(LeftOfCut, id="arch_left_of_cut", step=Isolate): ...
