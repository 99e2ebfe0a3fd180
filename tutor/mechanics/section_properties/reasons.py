"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Sequence

from ...skills import SECTIONS
from ...trace.formula import Formula, Name
from ...trace.reasons import Asking, Handout, Reason, Word
from ...trace.steps import Depict, Evaluate, Listing, Remark


class DepictSection(Reason, id="section", step=Depict):
    skill = SECTIONS
    handout = Handout.GIVEN
    asking = Asking.PICTURE


class Moduli(Reason, id="moduli", step=Evaluate):
    skill = SECTIONS

    axis: str
    is_even: bool


class FibresUndecided(Reason, id="fibres_undecided", step=Remark):
    skill = SECTIONS

    axis: str
    is_even: bool


class AreasOfParts(Reason, id="areas_of_parts", step=Evaluate):
    skill = SECTIONS

    kinds: Sequence[str]
    has_holes: bool
    is_single: bool
    needs_corners: bool


class CentroidsOfParts(Reason, id="centroids_of_parts", step=Evaluate):
    skill = SECTIONS

    kinds: Sequence[str]
    has_holes: bool
    is_single: bool
    needs_corners: bool


class FindCentroid(Reason, id="centroid", step=Evaluate):
    skill = SECTIONS


class OwnMoments(Reason, id="own_moments", step=Evaluate):
    skill = SECTIONS

    axis: str
    is_single: bool
    needs_corners: bool
    is_zero: bool


class WholeSecondMoment(Reason, id="second_moment", step=Evaluate):
    skill = SECTIONS

    axis: str
    is_single: bool
    needs_corners: bool
    is_zero: bool
    is_shifted: bool


class TableOfParts(Reason, id="parts", step=Listing):
    skill = SECTIONS


class TableOfParallelAxes(Reason, id="parallel_axes", step=Listing):
    skill = SECTIONS

    axis: str
    is_single: bool
    needs_corners: bool
    is_zero: bool


class PartLabel(Word, id="part"): ...


class OfPartsLabel(Word, id="of_parts"):
    heading: Formula | Name
    unit: str
