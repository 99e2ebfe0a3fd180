"""The reasons for the steps that draw the diagrams by areas, ordinate by ordinate."""

from collections.abc import Collection, Sequence

from ...model.structure import LineLoad
from ...trace.formula import Name
from ...trace.reasons import Asking, GoesWith, Handout, Reason
from ...trace.steps import Check, Evaluate


class LoadPerLength(Reason, id="load_per_length", step=Evaluate):
    handout = Handout.KEPT
    asking = Asking.NEVER
    goes_with = GoesWith.NEXT
    is_minor = True

    load: LineLoad


class Ordinates(Reason):
    """A diagram's values from the left, each from the one before. Each of the `bases` leads to a peak."""

    asking = Asking.NEVER
    shows_peaks = True

    bases: Sequence[Name]

    def names_to_find(self, found: list[Name]) -> list[Name]:
        """The place of a peak is itself a result."""
        peaks = {found[found.index(base) + 1] for base in self.bases}
        return [name for name in found if name not in self.bases and name not in peaks]


class ShearOrdinates(Ordinates, id="shear_ordinates", step=Evaluate):
    is_loaded: bool


class MomentOrdinates(Ordinates, id="moment_ordinates", step=Evaluate):
    has_couples: bool


class NormalOrdinates(Ordinates, id="normal_ordinates", step=Evaluate): ...


class CheckOrdinates(Reason, id="ordinates", step=Check):
    handout = Handout.EXPLAINED


class InflectionsByAreas(Reason, id="inflections", step=Evaluate):
    """Each is found in one of three `ways`: from a "peak", along a "straight" line, or by an "equation"."""

    asking = Asking.NEVER
    handout = Handout.OMITTED

    count: int
    ways: Collection[str]
    x0: Name
