"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Sequence
from typing import Any, Self

from ...algebra.vectors import Point
from ...mechanics.equilibrium.reasons import SetUp
from ...mechanics.working.reasons import Signs, Solved
from ...model.structure import Member
from ...skills import INDETERMINATE
from ...trace.formula import Name
from ...trace.reasons import Asking, Handout, Reason, Statement, Word
from ...trace.steps import Balance, Check, Cut, Depict, Evaluate, Isolate, Listing, Remark, Solve


class TrussStatement(Statement, id="truss"):
    noun = "truss"

    method: str


class ReactionsLater(Reason, id="reactions_later", step=Remark):
    count: int


class SignsOfTruss(Signs, id="signs_of_truss", step=Remark):
    asking = Asking.NOTE

    by_name: bool = False

    def on_handout(self) -> Self:
        return self.with_facts(by_name=True)


class NoSection(Reason, id="no_section", step=Remark): ...


class TableOfMemberForces(Reason, id="member_forces", step=Listing): ...


class DepictTruss(Reason, id="truss", step=Depict):
    has_zeros: bool


class CountTruss(Reason, id="count_truss", step=Remark):
    handout = Handout.SET_UP

    members: int
    reactions: int
    joints: int
    degree: int


class IsolateWholeTruss(SetUp, id="whole_truss", step=Isolate): ...


class IsolateHingedPart(SetUp, id="hinged_part", step=Isolate):
    hinge: str


class IsolateLastJoint(SetUp, id="last_joint", step=Isolate):
    joint: str
    is_unused: bool


class CheckJoint(Reason, id="joint", step=Check): ...


class IsolateJoint(SetUp, id="joint", step=Isolate):
    joint: str
    unknowns: Sequence[Name]


class IsolateSection(SetUp, id="section", step=Isolate):
    joints: Sequence[str]
    is_whole: bool


class BalanceSection(SetUp, id="section", step=Balance):
    unknown: Name
    others: Sequence[Name]
    axis: str
    centre: str
    place: Point | None


class CutSection(SetUp, id="section", step=Cut):
    members: Sequence[Member]


class Superposed(Reason, id="superposed", step=Evaluate):
    skill = INDETERMINATE


class NoJointSection(Reason, id="no_joint_section", step=Remark):
    handout = Handout.SET_UP

    count: int


class NoJointTogether(Reason, id="no_joint_together", step=Remark):
    handout = Handout.SET_UP

    count: int


class BalanceWholeTruss(SetUp, id="whole_truss", step=Balance):
    centres: Any


class BalanceHingedPart(SetUp, id="hinged_part", step=Balance):
    centres: Any


class ZeroForceOne(Reason, id="zero_force_one", step=Evaluate):
    asking = Asking.BY_INSPECTION

    joint: str
    members: Sequence[Member]
    others: Sequence[Any]
    is_later: bool


class ZeroForceTwo(Reason, id="zero_force_two", step=Evaluate):
    asking = Asking.BY_INSPECTION

    joint: str
    members: Sequence[Member]
    others: Sequence[Any]
    is_later: bool


class ZeroForceThree(Reason, id="zero_force_three", step=Evaluate):
    asking = Asking.BY_INSPECTION

    joint: str
    members: Sequence[Member]
    others: Sequence[Member]
    is_later: bool


class ZeroForceLoaded(Reason, id="zero_force_loaded", step=Evaluate):
    asking = Asking.BY_INSPECTION

    joint: str
    members: Sequence[Member]
    others: Sequence[Member]
    is_later: bool


class SolveJoint(Solved, id="joint", step=Solve): ...


class SolveTogether(Solved, id="together", step=Solve): ...


class SolveSection(Solved, id="section", step=Solve): ...


class MembersLabel(Word, id="members"): ...


class ForceLabel(Word, id="force"): ...


class StateLabel(Word, id="state"): ...


class TensionLabel(Word, id="tension"): ...


class CompressionLabel(Word, id="compression"): ...


class IdleLabel(Word, id="idle"): ...


class EitherLabel(Word, id="either"): ...
