"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Collection, Mapping, Sequence
from typing import Self

from ...skills import SECTIONS
from ...trace.equations import Derivation
from ...trace.formula import Formula, Name, Quantity
from ...trace.reasons import Asking, Handout, Reason, Word
from ...trace.steps import Depict, Evaluate, Listing

_CENTROID = {axis: Name(axis, "C") for axis in "xy"}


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


class AreaOfShape(AreasOfParts):
    """That of a rectangle, a circle, a pipe or a box, which needs no step of its own."""

    is_minor = True


class CentroidBySymmetry(OfSection, id="centroid_by_symmetry", step=Evaluate):
    """`mirrors` are the coordinates that axes of symmetry fix. With none, it has a centre of symmetry."""

    is_divisible = True

    mirrors: str

    def for_only(self, derivations: Sequence[Derivation]) -> Self:
        found = {derivation.outcome.name.role.letter for derivation in derivations}
        return self.with_facts(mirrors="".join(axis for axis in self.mirrors if axis in found))


class CentroidsOfParts(OfShapes, id="centroids_of_parts", step=Evaluate): ...


class WholeArea(OfSection, id="whole_area", step=Evaluate):
    is_minor = True


class OfTable(OfSection):
    """Its parts are placed `along` x or y, and the section starts there at `edge`."""

    handout = Handout.EXPLAINED
    # Its offsets would give the centroid away.
    asking = Asking.NEVER

    along: str
    edge: Quantity
    # The letters of the centroid's coordinates, and of each offset with what it is equal to.
    centroid: Mapping[str, Name] = _CENTROID
    offsets: Mapping[str, tuple[Name, Formula]] = {
        axis: (Name("d", axis), Name(axis) - _CENTROID[axis]) for axis in "xy"
    }


class TableOfParts(OfTable, id="parts", step=Listing):
    """One that `has_offsets` goes on to the parallel-axis theorem."""

    has_offsets: bool


class FindCentroid(OfSection, id="centroid", step=Evaluate):
    is_minor = True


# Second moments


class OfSecondMoment(OfSection):
    """`axis` is "xy" for the product of inertia, which `is_zero` if no part has one of its own."""

    axis: str
    is_single: bool
    needs_corners: bool
    is_zero: bool


class OwnMoments(OfSecondMoment, id="own_moments", step=Evaluate): ...


class MomentOfShape(OwnMoments):
    """That of a rectangle, a circle, a pipe or a box, which needs no step of its own."""

    is_minor = True


class SameAboutY(OfSection, id="same_about_y", step=Evaluate):
    is_minor = True


class NoProduct(OfSection, id="no_product", step=Evaluate):
    is_minor = True


class TableOfParallelAxes(OfTable, id="parallel_axes", step=Listing):
    axis: str


class WholeSecondMoment(OfSecondMoment, id="second_moment", step=Evaluate):
    """It `is_shifted` if the parallel-axis theorem adds anything for some part."""

    is_minor = True

    is_shifted: bool


# The headings of a table


class PartLabel(Word, id="part"): ...


class OfPartsLabel(Word, id="of_parts"):
    heading: Formula
    unit: str
