"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Collection

from ...skills import SECTIONS
from ...trace.formula import Formula
from ...trace.reasons import Asking, Handout, Reason, Word
from ...trace.steps import Depict, Evaluate, Listing, Remark


class OfSection(Reason):
    skill = SECTIONS


class DepictSection(OfSection, id="section", step=Depict):
    handout = Handout.GIVEN
    asking = Asking.PICTURE


# The area and the centroid


class OfShapes(OfSection):
    """A section `needs_corners` if no standard formula gives the area of one of its parts."""

    kinds: Collection[str]
    has_holes: bool
    is_single: bool
    needs_corners: bool


class AreasOfParts(OfShapes, id="areas_of_parts", step=Evaluate): ...


class CentroidsOfParts(OfShapes, id="centroids_of_parts", step=Evaluate): ...


class WholeArea(OfSection, id="whole_area", step=Evaluate): ...


class TableOfParts(OfSection, id="parts", step=Listing): ...


class FindCentroid(OfSection, id="centroid", step=Evaluate): ...


# Second moments


class OfSecondMoment(OfSection):
    """`axis` is "xy" for the product of inertia, which `is_zero` if no part has one of its own."""

    axis: str
    is_single: bool
    needs_corners: bool
    is_zero: bool


class OwnMoments(OfSecondMoment, id="own_moments", step=Evaluate): ...


class TableOfParallelAxes(OfSecondMoment, id="parallel_axes", step=Listing): ...


class WholeSecondMoment(OfSecondMoment, id="second_moment", step=Evaluate):
    """It `is_shifted` if the parallel-axis theorem adds anything for some part."""

    is_shifted: bool


# Section moduli


class OfFibres(OfSection):
    """A section `is_even` if its extreme fibres are equally far from the `axis`."""

    axis: str
    is_even: bool


class Moduli(OfFibres, id="moduli", step=Evaluate): ...


class FibresUndecided(OfFibres, id="fibres_undecided", step=Remark): ...


# The headings of a table


class PartLabel(Word, id="part"): ...


class OfPartsLabel(Word, id="of_parts"):
    heading: Formula
    unit: str
