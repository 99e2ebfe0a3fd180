"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Mapping, Sequence

from ...mechanics.section_properties.reasons import DepictSection
from ...trace.formula import Formula, Quantity, Typed
from ...trace.reasons import Caution, GoesWith, Handout, Prompt, Reason, Statement, Subject
from ...trace.steps import Depict, Evaluate, Remark
from .axes import Axis
from .exercises import COLUMNS


class ColumnStatement(Statement, id="column"):
    """`limit` is the yield stress, and `factor` is K. What the problem does not give is None."""

    noun = "column"

    second_moment: Quantity | None
    area: Quantity | None
    limit: Quantity | None
    modulus: Quantity
    factor: Quantity | Typed
    second_moments: Mapping[str, Quantity]
    axis_factors: Sequence[Quantity | Typed]
    load: Quantity | None
    safety: Quantity | Typed | None


class TwoAxesStatement(ColumnStatement, id="two_axes"):
    """`second_moments` and `axis_factors` are about x and y."""


class HeldBothWays(Subject, id="held_both_ways"): ...


class BuckledBothWays(Subject, id="buckled_both_ways"): ...


class ColumnData(Reason, id="column_data", step=Remark):
    handout = Handout.GIVEN


class DepictColumnSection(DepictSection):
    """The statement points to it."""

    goes_with = GoesWith.EVERYTHING


class OfColumn(Reason):
    skill = COLUMNS


class WeakestAxis(OfColumn, id="weakest_axis", step=Evaluate):
    """`sign` is that of Ix − Iy. It is None if the principal axes are skew, or if symbols leave it open."""

    is_about_the_picture = True

    sign: int | None
    is_skew: bool


class EffectiveLength(OfColumn, id="effective_length", step=Evaluate): ...


class Gyration(OfColumn, id="gyration", step=Evaluate): ...


class Slenderness(OfColumn, id="slenderness", step=Evaluate):
    is_minor = True


class EulerLoad(OfColumn, id="euler_load", step=Evaluate):
    """A section that is alike every way has one second moment, which is the `same_about_every_axis`."""

    same_about_every_axis: Formula | None


class AxisLength(OfColumn, id="axis_length", step=Evaluate):
    """`factors` are the K of its distinct stretches."""

    axis: Axis
    factors: Sequence[Quantity | Typed]


class AxisLoad(OfColumn, id="axis_load", step=Evaluate):
    is_minor = True

    axis: Axis
    is_first: bool


class LesserLoad(OfColumn, id="lesser_load", step=Evaluate):
    """`sign` is that of the load about x less that about y."""

    sign: int
    is_about_stiffer_axis: bool


class EitherAxis(OfColumn, id="either_axis", step=Remark):
    loads: Sequence[Quantity]


class AllowableLoad(OfColumn, id="allowable_load", step=Evaluate): ...


class RequiredLoad(OfColumn, id="required_load", step=Evaluate): ...


class TakenAsElastic(OfColumn, id="taken_as_elastic", step=Remark):
    goes_with = GoesWith.PREVIOUS


class SquashLoad(OfColumn, id="squash_load", step=Evaluate): ...


class SafetyUnderLoad(OfColumn, id="safety_under_load", step=Evaluate):
    """`sign` is that of the factor less 1."""

    sign: int | None


class EulerStress(OfColumn, id="euler_stress", step=Evaluate):
    is_minor = True


class StressToCompare(EulerStress):
    """With a yield stress, the critical load is not given without it."""

    goes_with = GoesWith.PREVIOUS


class CompareWithYield(Prompt, id="against_yield"):
    """The same words whichever governs."""

    room = 20.0
    asks_for_working = True


class AgainstYield(OfColumn):
    """`sign` is that of the critical stress less the yield stress `limit`, where it is known."""

    goes_with = GoesWith.PREVIOUS

    sign: int | None
    limit: Quantity | None
    has_area: bool

    def prompt(self) -> Prompt | None:
        return CompareWithYield() if self.limit else None


class StaysElastic(AgainstYield, id="stays_elastic", step=Remark): ...


class YieldsFirst(AgainstYield, id="yields_first", step=Evaluate):
    is_divisible = True


class DepictBuckled(OfColumn, id="buckled", step=Depict):
    goes_with = GoesWith.PREVIOUS


class DepictBuckledBothWays(OfColumn, id="buckled_both_ways", step=Depict):
    goes_with = GoesWith.PREVIOUS


class Yields(Caution, id="yields"):
    euler_load: Quantity
