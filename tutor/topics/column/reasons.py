"""The reason for each step, with the facts that its sentence may use."""

from ...trace.formula import Formula, Quantity
from ...trace.reasons import Caution, Handout, Reason, Statement
from ...trace.steps import Depict, Evaluate, Remark
from .exercises import COLUMNS


class ColumnStatement(Statement, id="column"):
    noun = "column"

    second_moment: Quantity | None
    area: Quantity | None
    limit: Quantity | None
    modulus: Quantity
    factor: Formula


class EffectiveLength(Reason, id="effective_length", step=Evaluate):
    skill = COLUMNS


class Gyration(Reason, id="gyration", step=Evaluate):
    skill = COLUMNS


class Slenderness(Reason, id="slenderness", step=Evaluate):
    skill = COLUMNS


class EulerStress(Reason, id="euler_stress", step=Evaluate):
    skill = COLUMNS


class DepictBuckled(Reason, id="buckled", step=Depict):
    skill = COLUMNS


class WeakestAxis(Reason, id="weakest_axis", step=Evaluate):
    skill = COLUMNS
    is_about_the_picture = True

    sign: int | None
    is_skew: bool


class StaysElastic(Reason, id="stays_elastic", step=Remark):
    skill = COLUMNS

    sign: int | None
    limit: Quantity | None
    has_area: bool


class YieldsFirst(Reason, id="yields_first", step=Evaluate):
    skill = COLUMNS
    handout = Handout.OMITTED

    sign: int
    limit: Quantity
    has_area: bool


class Yields(Caution, id="yields"): ...


class EulerLoad(Reason, id="euler_load", step=Evaluate):
    skill = COLUMNS
