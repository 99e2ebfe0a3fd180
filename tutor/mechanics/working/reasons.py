"""The reasons for steps that any topic may take."""

from collections.abc import Sequence
from typing import Self

from ...trace.equations import Derivation, Equation
from ...trace.formula import Name, Quantity, Typed
from ...trace.reasons import GoesWith, Handout, Reason, Word
from ...trace.steps import Evaluate, Remark, Summarise

# Before any statics.


class GivenValues(Reason, id="given", step=Remark):
    handout = Handout.GIVEN

    givens: Sequence[tuple[Quantity, Quantity]]


class GivenReading(Reason, id="given_reading", step=Remark):
    handout = Handout.SET_UP
    goes_with = GoesWith.EVERYTHING

    readings: Sequence[tuple[Typed, Quantity]]


class NumbersBesideSymbols(Reason, id="numbers_beside_symbols", step=Remark):
    handout = Handout.SET_UP
    goes_with = GoesWith.EVERYTHING


class Weights(Reason, id="weights", step=Evaluate):
    handout = Handout.SET_UP
    goes_with = GoesWith.EVERYTHING


class Conversions(Reason, id="conversions", step=Evaluate):
    handout = Handout.SET_UP
    goes_with = GoesWith.EVERYTHING


class Bearings(Reason, id="bearings", step=Evaluate):
    handout = Handout.SET_UP
    goes_with = GoesWith.EVERYTHING


# Signs, solving and summing up.


class Signs(Reason):
    """A sign convention."""

    handout = Handout.SET_UP
    is_said_once = True
    goes_with = GoesWith.WHAT_FOLLOWS


class Solved(Reason):
    """Unknowns found by elimination. `Solver.step` fills in these facts."""

    equations: Sequence[Equation] = ()
    unknowns: Sequence[Name] = ()
    is_simultaneous: bool = False

    def for_only(self, derivations: Sequence[Derivation]) -> Self:
        sources = {derivation.source for derivation in derivations}
        found = [derivation.result.name for derivation in derivations if derivation.result]
        equations = [equation for equation in self.equations if equation in sources]
        return self.with_facts(
            equations=equations, unknowns=found, is_simultaneous=len(found) < len(derivations)
        )


class Summary(Reason, id="results", step=Summarise): ...


# Cells of tables.


class NameLabel(Word, id="member"):
    """The name of a member or the number of a part."""

    name: str


class Total(Word, id="total"): ...
