"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Mapping

from ...mechanics.surfaces.reasons import Drawn
from ...mechanics.working.reasons import Signs
from ...trace.formula import Formula, Name, Quantity
from ...trace.reasons import GoesWith, Handout, Reason, Statement
from ...trace.steps import Balance, Check, Evaluate, Isolate, Remark


class InflatedStatement(Statement, id="inflated"):
    """`data` holds what the problem gives, by its keys. A negative load is there as a `suction`."""

    noun = "membrane"
    foretells_answers = True

    data: Mapping[str, Quantity]


class NetStatement(Statement, id="net"):
    """As for a membrane, with keys such as hanging_span."""

    noun = "net"
    foretells_answers = True

    data: Mapping[str, Quantity]


class MembraneData(Reason, id="membrane_data", step=Remark):
    handout = Handout.GIVEN


class SignsOfMembrane(Signs, id="signs_of_membrane", step=Remark): ...


class WorkingUnits(Reason, id="working_units", step=Evaluate):
    handout = Handout.SET_UP
    goes_with = GoesWith.EVERYTHING


class StaysTaut(Reason, id="stays_taut", step=Remark):
    """Symbols leave it open whether anything goes slack."""

    handout = Handout.OMITTED
    goes_with = GoesWith.PREVIOUS


# Vessels and roofs.


class RadiusOfVessel(Reason, id="vessel_radius", step=Evaluate): ...


class NetPressure(Reason, id="net_pressure", step=Evaluate):
    is_suction: bool


class HalfSphere(Drawn, id="half_sphere", step=Isolate):
    force: Name


class HalfCylinder(Drawn, id="half_cylinder", step=Isolate):
    force: Name
    length: Formula


class EndOfCylinder(Drawn, id="cylinder_end", step=Isolate):
    force: Name


class OnCircle(Drawn, id="pressure_on_circle", step=Balance):
    is_minor = True


class OnRectangle(Drawn, id="pressure_on_rectangle", step=Balance):
    is_minor = True


class HoopGoverns(Reason, id="hoop_governs", step=Remark):
    handout = Handout.OMITTED


class ShearAcrossWall(Reason, id="shear_across_wall", step=Evaluate): ...


class ShearInPlane(Reason, id="shear_in_plane", step=Evaluate): ...


class Anchor(Drawn, id="anchor", step=Isolate):
    angle: Formula
    vertical: Name
    horizontal: Name


class BalanceAnchor(Drawn, id="anchor", step=Balance):
    is_minor = True
    is_divisible = True


class PullsOutward(Reason, id="pulls_outward", step=Remark):
    handout = Handout.OMITTED

    horizontal: Name


class IdleRing(Reason, id="idle_ring", step=Evaluate): ...


class Uplift(Reason, id="uplift", step=Evaluate): ...


class CheckUplift(Reason, id="uplift", step=Check):
    handout = Handout.EXPLAINED


# Nets.


class HalfCable(Drawn, id="half_cable", step=Isolate):
    """`cables` is hanging or arching, here and below."""

    cables: str
    press: Name


class BalanceHalfCable(Drawn, id="half_cable", step=Balance):
    is_minor = True


class Contact(Reason, id="contact", step=Evaluate): ...


class OtherPretension(Reason, id="other_pretension", step=Evaluate):
    cables: str


class ThrustOfCable(Reason, id="net_thrust", step=Evaluate):
    is_minor = True


class Sharing(Reason, id="sharing", step=Evaluate):
    """The formulas are in plain letters, for a cable of either set."""

    handout = Handout.EXPLAINED

    thrust: Formula
    movement: Formula
    flexibility: Formula
    ratio: tuple[Formula, Formula]


class Shares(Reason, id="shares", step=Evaluate):
    is_minor = True
    is_divisible = True


class UnderLoad(Reason, id="under_load", step=Evaluate):
    """`sign` is that of the change in their tension, where it is known."""

    cables: str
    sign: int | None


class GreatestTensions(Reason, id="net_tensions", step=Evaluate):
    is_divisible = True

    slope: Formula


class CheckNet(Reason, id="net", step=Check):
    handout = Handout.EXPLAINED
