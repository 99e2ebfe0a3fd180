"""The reasons for the steps of the slope-deflection method."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from ...mechanics.working.reasons import Solved
from ...model.structure import Member
from ...skills import INDETERMINATE
from ...trace.formula import Formula, Name
from ...trace.reasons import Asking, GoesWith, Handout, Reason
from ...trace.steps import Balance, Depict, Evaluate, Isolate, Remark, Solve

if TYPE_CHECKING:
    from .sway import Mode


# End moments


class OfSlopeDeflection(Reason):
    skill = INDETERMINATE


class Freedoms(OfSlopeDeflection, id="freedoms", step=Remark):
    handout = Handout.SET_UP
    goes_with = GoesWith.METHOD

    turns: Sequence[Name]
    sways: Mapping["Mode", Name]
    settles: bool
    is_sway_ruled_out: bool


class Symmetric(OfSlopeDeflection, id="symmetric", step=Remark):
    """Each of the `rotations` is given in terms of another."""

    handout = Handout.OMITTED
    goes_with = GoesWith.METHOD

    rotations: Sequence[tuple[Name, Formula]]
    cannot_sway: bool


class BySymmetry(OfSlopeDeflection, id="by_mirror", step=Evaluate):
    handout = Handout.OMITTED
    is_divisible = True
    is_minor = True


class Overhang(OfSlopeDeflection, id="overhang", step=Evaluate): ...


class FixedEndMoments(OfSlopeDeflection, id="frame_fixed_end_moments", step=Evaluate):
    """One that `has_distances` has formulas in a and b."""

    handout = Handout.EXPLAINED

    has_distances: bool


class SwaySketch(OfSlopeDeflection, id="sway", step=Depict):
    handout = Handout.EXPLAINED
    goes_with = GoesWith.NEXT
    asking = Asking.PICTURE


class ChordRotations(OfSlopeDeflection, id="chord_rotations", step=Evaluate):
    """It first finds the `movements` of any joints that sloping members or surfaces lead."""

    handout = Handout.EXPLAINED
    is_minor = True

    movements: Sequence[Name]
    has_sloping: bool


class OfEquations(OfSlopeDeflection):
    """The `clamped` joints do not turn, and the `loose` ones turn freely."""

    handout = Handout.EXPLAINED

    clamped: Sequence[str]
    loose: Sequence[str]
    has_equations: bool


class SlopeDeflectionEquations(OfEquations, id="slope_deflection_equations", step=Evaluate): ...


class ShortEquations(OfEquations, id="short_equations", step=Evaluate): ...


class BalanceJointMoments(OfSlopeDeflection, id="joint_moments", step=Balance):
    handout = Handout.EXPLAINED

    joints: Sequence[str]
    has_couples: bool


class OfStorey(OfSlopeDeflection):
    """The part that sways has these `members`, or is one of the `joints` alone. The `columns` hold it."""

    members: Sequence[Member]
    joints: Sequence[str]
    columns: Sequence[Member]


class IsolateStorey(OfStorey, id="storey", step=Isolate):
    handout = Handout.SET_UP

    is_first: bool


class ColumnShears(OfSlopeDeflection, id="column_shears", step=Evaluate):
    handout = Handout.EXPLAINED
    is_minor = True

    count: int


class BalanceStorey(OfStorey, id="storey", step=Balance):
    handout = Handout.EXPLAINED
    is_minor = True


class UnitSway(OfSlopeDeflection, id="unit_sway", step=Depict):
    handout = Handout.EXPLAINED
    goes_with = GoesWith.METHOD
    asking = Asking.PICTURE

    sway: Name
    is_first: bool


class OfSway(OfSlopeDeflection):
    """`work` is that of the loads, if they do any. Springs and members that stretch resist the sway."""

    sway: Name
    work: Name | None
    is_resisted: bool
    is_first: bool


class VirtualWork(OfSway, id="virtual_work", step=Evaluate):
    handout = Handout.EXPLAINED
    is_minor = True
    is_about_the_picture = True


class BalanceSway(OfSway, id="sway", step=Balance):
    handout = Handout.EXPLAINED
    is_minor = True

    law: Formula


class MemberEndMoments(OfSlopeDeflection, id="member_end_moments", step=Evaluate):
    """A stiffness that is only a letter `cancels`."""

    goes_with = GoesWith.METHOD
    is_divisible = True

    cancels: bool


# Shears, axial forces and reactions


class IsolateMembers(OfSlopeDeflection, id="members", step=Isolate):
    members: Sequence[Member]
    is_first: bool


class EndShears(OfSlopeDeflection, id="end_shears", step=Evaluate):
    handout = Handout.EXPLAINED
    is_minor = True

    is_loaded: bool


class IsolateFrameJoint(OfSlopeDeflection, id="frame_joint", step=Isolate):
    joint: str
    is_first: bool


class BalanceAxialLoads(OfSlopeDeflection, id="axial_loads", step=Balance):
    handout = Handout.EXPLAINED


class BalanceStretching(OfSlopeDeflection, id="stretching", step=Balance):
    handout = Handout.EXPLAINED


class BalanceSprings(OfSlopeDeflection, id="springs", step=Balance):
    handout = Handout.EXPLAINED


class BalanceAxialSharing(OfSlopeDeflection, id="axial_sharing", step=Balance):
    handout = Handout.EXPLAINED


class SolveAxialForces(Solved, OfSlopeDeflection, id="axial_forces", step=Solve):
    is_divisible = True


class ReactionsFromEnds(OfSlopeDeflection, id="reactions_from_ends", step=Evaluate):
    handout = Handout.EXPLAINED
    is_divisible = True
