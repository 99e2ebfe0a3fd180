"""What questions ask of a frame, and the reasons for the steps that answer them."""

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING

from ...algebra.exact import Exact
from ...mechanics.equilibrium.reasons import SetUp
from ...mechanics.working.reasons import Signs
from ...model.structure import Member
from ...trace.formula import Formula, Name
from ...trace.reasons import Asking, GoesWith, Greatest, Handout, Reason, Verdict, Wanted
from ...trace.steps import Balance, Check, Depict, Evaluate, Isolate, Listing, Remark
from .reasons import OfFrameDeflection

if TYPE_CHECKING:
    from .parts import Part
    from .places import Face, NamedRun
    from .questions import GreatestInRun, ValueInFrame


# What they ask for


class WantedInFrame(Wanted, id="in_frame"):
    """The first question about a place that is no joint `says_where` its letter is."""

    question: "ValueInFrame"
    label: str
    says_where: bool


class WantedGreatestInFrame(Wanted, id="greatest_in_frame"):
    question: "GreatestInRun"


class WantedAtPin(Wanted, id="at_pin"):
    """The `members` are continuous there. They are called by the `run` that was named, if it has them all."""

    pin: str
    members: Sequence[Member]
    run: "NamedRun | None"
    axis: str


class WantedEndCouples(Wanted, id="end_couples"): ...


class AlongRun(Verdict, id="along_run"):
    run: "NamedRun"
    at: Exact


# One cut


class SignsAtFrameCut(Signs, id="signs_at_frame_cut", step=Remark):
    letters: Collection[str]


class IsolateAtCut(SetUp, id="at_cut", step=Isolate):
    """One that `has_end_forces` is held by those that the slope-deflection method gave."""

    part: "Part"
    label: str
    unknowns: Sequence[Name]
    has_end_forces: bool
    is_at_load: bool


class BalanceAtCut(SetUp, id="at_cut", step=Balance):
    """`shares` are the cosine and the sine of a slanting member, if forces are to be resolved."""

    is_minor = True
    is_divisible = True

    cut_member: Member
    shares: Sequence[Formula | None]


class AcrossLoad(Reason, id="across_load", step=Evaluate):
    is_divisible = True

    face: "Face"
    label: str


class FromEndForces(Reason, id="from_end_forces", step=Evaluate):
    is_divisible = True

    face: "Face"


class CheckOtherSide(Reason, id="other_side", step=Check):
    part: "Part"
    label: str


class CheckAboutJoint(Reason, id="about_joint", step=Check):
    joint: str


# Pins, end moments, greatest values and movements


class TotalAtPin(Reason, id="total_at_pin", step=Evaluate):
    """One that `has_loads` counts the loads and reactions on the pin itself."""

    is_divisible = True

    pin: str
    members: Sequence[Member]
    run: "NamedRun | None"
    has_loads: bool
    has_end_forces: bool


class AlongLink(Reason, id="along_link", step=Evaluate):
    pins: Sequence[str]


class FreeEnd(Reason, id="free_end", step=Evaluate):
    face: "Face"


class EndCouple(Reason, id="end_couple", step=Evaluate):
    part: "Part"
    has_terms: bool


class GreatestAsked(Greatest, id="greatest_asked", step=Evaluate):
    """It is `at` that distance along the `run`, `within` one member. The `ties` reach the same magnitude."""

    is_over_all_members = True
    is_divisible = True

    what: str
    run: "NamedRun"
    within: Member
    at: Exact
    is_compared: bool
    is_zero: bool
    ties: Sequence[Member]


class DepictUnitLoad(OfFrameDeflection, id="unit_load", step=Depict):
    """An indeterminate frame has these redundants `released`."""

    handout = Handout.EXPLAINED
    goes_with = GoesWith.NEXT
    asking = Asking.PICTURE

    face: "Face"
    label: str
    is_slope: bool
    axis: str
    released: Sequence[Name]


class TableForUnitLoad(OfFrameDeflection, id="unit_load", step=Listing):
    handout = Handout.EXPLAINED

    what: str


class ByUnitLoad(OfFrameDeflection, id="unit_load", step=Evaluate):
    is_about_the_picture = True

    has_terms: bool
    has_supports: bool


class MovementAtPlace(OfFrameDeflection, id="movement_at_place", step=Evaluate):
    face: "Face"
    label: str
    what: str
    axis: str = ""
