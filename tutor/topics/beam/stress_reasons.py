"""The reasons for the steps that find a beam's stresses."""

from collections.abc import Mapping, Sequence

from ...algebra.exact import Exact
from ...trace.formula import Quantity
from ...trace.reasons import Asking, Caution, Greatest, Handout, Reason
from ...trace.steps import Evaluate, Remark, StressDiagram
from .exercises import STRESSES

# Stresses


class OfStresses(Reason):
    skill = STRESSES


class Limits(OfStresses, id="limits", step=Remark):
    handout = Handout.GIVEN

    limits: Mapping[str, Quantity]


class Flexure(OfStresses, id="flexure", step=Remark):
    is_skew: bool
    has_normal: bool


class Fibres(OfStresses, id="fibres", step=Evaluate): ...


class BendingStress(OfStresses, id="bending_stress", step=Evaluate):
    shows_peaks = True

    at: Exact
    sign: int
    is_only: bool


class GreatestStress(Greatest, OfStresses, id="greatest_stress", step=Evaluate):
    what: str
    at: Exact
    fibre: str


class FirstMoment(OfStresses, id="first_moment", step=Evaluate):
    offset: Quantity | None
    sign: int
    side: str = "above"


class ShearStress(OfStresses, id="shear_stress", step=Evaluate):
    at: Exact


class PartsApart(OfStresses, id="parts_apart", step=Remark): ...


class StressUndecided(OfStresses, id="stress_undecided", step=Remark):
    what: str


class Allowable(OfStresses, id="allowable", step=Evaluate):
    kinds: Sequence[str]


class Verdict(OfStresses, id="verdict", step=Remark):
    asking = Asking.NEVER

    over: Sequence[str]
    is_open: bool


class DepictStresses(OfStresses, id="stresses", step=StressDiagram):
    unit: str | None


class Overstressed(Caution, id="overstressed"):
    kinds: Sequence[str]


class WithinLimits(Caution, id="within_limits"): ...
