"""The reasons for steps that any topic may take."""

from collections.abc import Sequence

from ...trace.equations import Equation
from ...trace.formula import Name, Quantity, Typed
from ...trace.reasons import Handout, Reason, Word
from ...trace.steps import Evaluate, Remark, Summarise

# Before any statics.


class GivenValues(Reason, id="given", step=Remark):
    handout = Handout.GIVEN

    givens: Sequence[tuple[Quantity, Quantity]]


class GivenReading(Reason, id="given_reading", step=Remark):
    handout = Handout.SET_UP

    readings: Sequence[tuple[Typed, Quantity]]


class NumbersBesideSymbols(Reason, id="numbers_beside_symbols", step=Remark):
    handout = Handout.SET_UP


class Weights(Reason, id="weights", step=Evaluate):
    handout = Handout.SET_UP


class Conversions(Reason, id="conversions", step=Evaluate):
    handout = Handout.SET_UP


class Bearings(Reason, id="bearings", step=Evaluate):
    handout = Handout.SET_UP


# Signs, solving and summing up.


class Signs(Reason):
    """A sign convention."""

    handout = Handout.SET_UP
    is_said_once = True


class Solved(Reason):
    """Unknowns found by elimination. `Solver.step` fills in these facts."""

    equations: Sequence[Equation] = ()
    unknowns: Sequence[Name] = ()
    is_simultaneous: bool = False


class Summary(Reason, id="results", step=Summarise): ...


# Cells of tables.


class NameLabel(Word, id="member"):
    """The name of a member or the number of a part."""

    name: str


class Total(Word, id="total"): ...
