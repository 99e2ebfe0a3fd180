"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Mapping, Sequence

from ...mechanics.surfaces.reasons import Drawn
from ...mechanics.working.reasons import Signs, Solved
from ...trace.formula import Formula, Name, Quantity
from ...trace.reasons import Asking, GoesWith, Handout, Prompt, Reason, Statement, Subject, Verdict, Wanted
from ...trace.steps import Balance, Check, Depict, Evaluate, Isolate, Remark, Solve
from .roles import HOOP_ZERO


class ShellStatement(Statement, id="shell"):
    """`data` are the values that the problem gives, by their keys. A lesson `is_brief` in what it asks."""

    noun = "shell"
    foretells_answers = True

    data: Mapping[str, Quantity]
    is_brief: bool = False
    asks_hoop_zero: bool = True

    def names_to_find(self, found: list[Name]) -> list[Name]:
        """Whether the hoop force changes sign at all is part of the answer."""
        return [name for name in found if name.role is not HOOP_ZERO]


class ShellData(Reason, id="shell_data", step=Remark):
    handout = Handout.GIVEN


class ShellPart(Subject, id="shell_part"):
    part: str


class SignsOfShell(Signs, id="signs_of_shell", step=Remark): ...


class FromEquation(Solved, id="from_equation", step=Solve):
    is_minor = True
    is_divisible = True


class Equilibrium(Drawn):
    is_minor = True


class AtPoint(Reason):
    """Values at one lettered point."""

    is_divisible = True
    has_by_products = True

    point: str


class ForcesPlotted(Reason, id="shell_forces", step=Depict):
    asking = Asking.NEVER


class WholeLoad(Reason, id="whole_load", step=Evaluate): ...


class Reaction(Reason, id="shell_reaction", step=Evaluate): ...


class GreatestOfEnds(Reason, id="greatest_of_ends", step=Evaluate):
    """It has no `point` if nothing is in the state that was asked about."""

    meaning: str
    is_by_size: bool
    point: str


class WantedBothWays(Wanted, id="both_ways"):
    noun: str
    point: str


class HalfSpan(Reason, id="half_span", step=Evaluate): ...


# Domes.


class RimAngle(Reason, id="rim_angle", step=Evaluate): ...


class LanternLoad(Reason, id="lantern_load", step=Evaluate): ...


class Cap(Drawn, id="cap", step=Isolate):
    angle: Name
    load: Name
    force: Name


class BalanceCap(Equilibrium, id="cap", step=Balance): ...


class Element(Drawn, id="element", step=Isolate):
    side: Formula
    load: Name


class BalanceElement(Equilibrium, id="element", step=Balance): ...


class AnyLevel(Reason, id="any_level", step=Solve):
    """A formula that holds at any angle."""

    is_minor = True
    asking = Asking.NEVER

    force: Name


class AtCrown(AtPoint, id="at_crown", step=Evaluate): ...


class AtRim(AtPoint, id="at_rim", step=Evaluate): ...


class LoadAbove(AtPoint, id="load_above", step=Evaluate):
    """`side` is 1 above the equator, 0 on it and -1 below it, or None where symbols leave that open."""

    side: int | None


class HoopAt(AtPoint, id="hoop_at", step=Evaluate):
    is_minor = True

    side: int | None


class RingSection(Drawn, id="ring_section", step=Isolate):
    thrust: Name
    reaction: Name


class ThrustOnRing(AtPoint, id="thrust_on_ring", step=Evaluate):
    is_minor = True

    sign: int | None


class RingLikewise(AtPoint, id="ring_likewise", step=Evaluate):
    is_minor = True


class ThrustOnTopRing(AtPoint, id="thrust_on_top_ring", step=Evaluate): ...


class FindHoopZero(Prompt, id="hoop_zero"):
    """The same words whether or not there is such an angle."""

    room = 35.0
    asks_for_working = True


class AboutHoopZero(Reason):
    def prompt(self) -> Prompt | None:
        return FindHoopZero()


class HoopZero(AboutHoopZero, id="hoop_zero", step=Evaluate):
    """`loads` is weight, snow or mixed. `turns` are the signs of the hoop force just below each angle."""

    loads: str
    turns: Sequence[int]
    may_lie_below_base: bool


class NoHoopZero(AboutHoopZero, id="no_hoop_zero", step=Remark):
    """`sign` is that of the hoop force throughout, or None where symbols leave it open."""

    stands_for_working = True
    sign: int | None


class WantedHoopZero(Wanted, id="hoop_zero"): ...


class KeepsItsSign(Verdict, id="keeps_its_sign"):
    sign: int | None


# Tanks.


class TankRadius(Reason, id="tank_radius", step=Evaluate): ...


class HalfHoop(Drawn, id="half_hoop", step=Isolate):
    height: Formula
    pressure: Name


class BalanceHalfHoop(Equilibrium, id="half_hoop", step=Balance): ...


class AtDepth(AtPoint, id="at_depth", step=Evaluate): ...


# Barrels.


class BarrelLoad(Reason, id="barrel_load", step=Evaluate):
    is_divisible = True

    side: int | None


class HalfBarrel(Drawn, id="half_barrel", step=Isolate): ...


class BalanceHalfBarrel(Equilibrium, id="half_barrel", step=Balance): ...


class ArcSectionDrawn(Reason, id="arc_section", step=Depict):
    asking = Asking.NEVER
    handout = Handout.OMITTED
    goes_with = GoesWith.NEXT


class ArcSection(Reason, id="arc_section", step=Evaluate):
    is_minor = True
    is_divisible = True


class Flexure(AtPoint, id="flexure", step=Evaluate):
    is_first: bool


# Hypars.


class Twist(Reason, id="twist", step=Evaluate):
    handout = Handout.EXPLAINED


class Strips(Drawn, id="strips", step=Depict):
    handout = Handout.OMITTED
    goes_with = GoesWith.NEXT

    force: Name


class ArchStrip(Drawn, id="arch_strip", step=Isolate):
    width: Formula
    length: Formula
    drop: Formula


class BalanceArchStrip(Equilibrium, id="arch_strip", step=Balance): ...


class Wedge(Drawn, id="wedge", step=Isolate):
    width: Formula


class BalanceWedge(Equilibrium, id="wedge", step=Balance): ...


class SlopingLengths(Reason, id="sloping_lengths", step=Evaluate):
    is_divisible = True


class Member(Drawn, id="edge_member", step=Isolate):
    """`part` is a saddle's sloping edge, or an umbrella's level edge or valley."""

    part: str


class BalanceMember(Equilibrium, id="member", step=Balance):
    is_divisible = True


class LowCorner(Drawn, id="low_corner", step=Isolate): ...


class BalanceLowCorner(Equilibrium, id="low_corner", step=Balance): ...


class CheckSupports(Reason, id="supports_carry_load", step=Check): ...
