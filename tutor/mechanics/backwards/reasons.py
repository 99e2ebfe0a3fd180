"""What is asked for in working backwards, and the reasons for its steps."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...algebra.vectors import Point
from ...model.questions import Question
from ...trace.formula import Formula, Name, Quantity
from ...trace.prompts import CheckResults
from ...trace.reasons import Asking, Handout, Prompt, Reason, Wanted
from ...trace.steps import Balance, Check, Solve
from ..equilibrium.reasons import SetUp
from ..working.reasons import Solved


class WordedTerm(NamedTuple):
    """A value, or the answer to a `question` times any `factor`. `name` is that answer's."""

    sign: int
    factor: Formula | None
    question: Question | None = None
    name: Name | None = None


class WantedSymbol(Wanted, id="symbol"):
    """With no sides, the condition is equilibrium."""

    symbol: Name
    left: Sequence[WordedTerm] = ()
    right: Sequence[WordedTerm] = ()
    is_mass: bool = False
    wants_mass: bool = False


class Rejected(NamedTuple):
    """`why` is negative, reversed, false, unbalanced, or the kind of the bound that it breaks."""

    root: Quantity
    why: str


class Reversing(NamedTuple):
    """A root at which these unknown forces act against their arrows, though at another none does."""

    root: Quantity
    forces: Sequence[Name]


# A place, and one further along.
InOrder = Sequence[tuple[Quantity, Quantity]]


class OtherOrder(Reason, id="other_order", step=Solve):
    asking = Asking.NEVER
    handout = Handout.OMITTED

    supposed: InOrder


class SolveCondition(Reason, id="for_symbol", step=Solve):
    """`method` is linear, power, quadratic, factors, tangent, sine, wave or numerical."""

    symbol: Name
    method: str
    is_equilibrium: bool
    is_cleared: bool
    is_squared: bool
    count: int
    rejected: Sequence[Rejected]
    supposed: InOrder = ()
    reversing: Sequence[Reversing] = ()


class AsMass(Reason, id="as_mass", step=Solve): ...


class PutIn(Reason, id="put_in", step=Solve):
    """It first `solves` the equations before it for these forces."""

    is_divisible = True

    symbol: Name
    solves: Sequence[Name] = ()


class CheckCondition(Reason, id="condition", step=Check):
    """It `goes_on` if the rest is worked afresh with the value."""

    symbol: Name
    count: int
    goes_on: bool = False

    def prompt(self) -> Prompt:
        return CheckResults(symbol=self.symbol)


class BalanceLever(SetUp, id="lever", step=Balance):
    """Of a whole beam. The `passing` forces have no moment about the one of its `centres`."""

    centres: Sequence[str]
    passing: Sequence[Name]
    sums_forces: bool
    has_supports: bool


class BalanceSystem(SetUp, id="system", step=Balance):
    """Of its `centres`, those that are `lettered` on the figure need no placing."""

    axes: Sequence[str]
    centres: Mapping[str, Point]
    lettered: Sequence[str] = ()


class SolveMechanism(Solved, id="in_symbol", step=Solve):
    is_divisible = True
    is_minor = True
    is_always_asked = True

    symbol: Name
    has_symbol: bool = False
