"""The reasons for the steps that set a beam against its allowables."""

from collections.abc import Mapping, Sequence

from ....algebra.exact import Exact
from ....mechanics.section_properties.reasons import OfSection
from ....mechanics.sizing.reasons import OfSizing
from ....trace.formula import Name, Quantity
from ....trace.reasons import Asking, GoesWith, Handout, Prompt, Verdict, Wanted, Word
from ....trace.steps import Evaluate, Listing, Remark


class WantedCheck(Wanted, id="beam_check"): ...


class WantedLightest(Wanted, id="lightest"): ...


class BeamAllowables(OfSizing, id="beam_allowables", step=Remark):
    handout = Handout.GIVEN

    stresses: Mapping[str, Quantity]
    deflection: Quantity | None
    span_divisor: Quantity | None
    section_modulus: Quantity | None


class LeftOut(OfSizing, id="left_out", step=Remark):
    asking = Asking.NEVER
    goes_with = GoesWith.EVERYTHING

    is_skew: bool
    has_normal: bool


class ShearUnchecked(OfSizing, id="shear_unchecked", step=Remark):
    asking = Asking.NEVER
    handout = Handout.GIVEN
    goes_with = GoesWith.EVERYTHING

    allowable: Quantity


class SolidModulus(OfSection, id="solid_modulus", step=Evaluate):
    is_divisible = True

    shape: str


class TubeFirstMoment(OfSizing, id="tube_first_moment", step=Evaluate): ...


class ByTrial(OfSizing, id="by_trial", step=Evaluate):
    """The place of a greatest value, where that depends on the `symbol`. `kind` is station, peak or trial."""

    shows_peaks = True
    handout = Handout.EXPLAINED

    what: str
    kind: str
    symbol: Name
    at: Exact
    is_first: bool


class Magnitude(OfSizing, id="magnitude_only", step=Evaluate):
    asking = Asking.NEVER
    handout = Handout.OMITTED
    is_minor = True

    of: Name


class StressFromMoment(OfSizing, id="stress_from_moment", step=Evaluate):
    """Unless the section is symmetric, the moment has a `sign`."""

    sign: int


class StressFromShear(OfSizing, id="stress_from_shear", step=Evaluate):
    shape: str


class AllowableMoment(OfSizing, id="allowable_moment", step=Evaluate):
    """`limits` gives the name of the one that each result is for."""

    sign: int
    limits: Mapping[Name, str]


class AllowableShear(OfSizing, id="allowable_shear", step=Evaluate):
    shape: str


class AllowableDeflection(OfSizing, id="allowable_deflection", step=Evaluate): ...


class DeflectionSize(OfSizing, id="deflection_size", step=Evaluate):
    """From the table's `cases`, if it is `held` in one of its ways."""

    held: str
    cases: Sequence[str]


class ListOfSections(OfSizing, id="list_of_sections", step=Listing):
    handout = Handout.GIVEN


class RequiredModulus(OfSizing, id="required_modulus", step=Evaluate): ...


class RequiredSecondMoment(DeflectionSize, id="required_second_moment"): ...


class ChooseLightest(Prompt, id="lightest"):
    room = 15.0
    asks_for_working = True


class WhichPass(OfSizing, id="which_pass", step=Listing):
    def prompt(self) -> Prompt:
        return ChooseLightest()


class RowChosen(OfSizing, id="row_chosen", step=Evaluate):
    asking = Asking.NEVER
    handout = Handout.OMITTED


class Lightest(OfSizing, id="lightest", step=Remark):
    """`alike` are the others that pass and weigh the same."""

    asking = Asking.NEVER

    name: str
    weight: str
    alike: Sequence[str]
    has_own_weight: bool


class UseSection(Verdict, id="use_section"):
    name: str


class SectionHeading(Word, id="section_heading"):
    column: str


class Shortfall(Word, id="shortfall"):
    """The properties that are too small."""

    short_of: Sequence[str]
