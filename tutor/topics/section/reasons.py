"""The reason for each step, with the facts that its sentence may use."""

from ...mechanics.section_properties.reasons import OfSection
from ...trace.reasons import Reason, Statement
from ...trace.steps import Depict, Evaluate, Remark


class SectionStatement(Statement, id="section"):
    noun = "section"


class OfFibres(OfSection):
    """A section `is_even` if its extreme fibres are equally far from the `axis`."""

    axis: str
    is_even: bool


class FibreDistances(OfFibres, id="fibre_distances", step=Evaluate):
    is_divisible = True


class Moduli(OfFibres, id="moduli", step=Evaluate):
    """A section that `is_skew` has a product of inertia."""

    is_minor = True

    is_skew: bool


class SameModuli(OfSection, id="same_moduli", step=Evaluate):
    is_minor = True


class FibresUndecided(OfFibres, id="fibres_undecided", step=Remark): ...


class DepictCentroid(Reason, id="centroid", step=Depict): ...
