"""What is asked for in sizing, and the reasons for its steps."""

from collections.abc import Sequence

from ...skills import SIZING
from ...trace.formula import Formula, Name, Quantity
from ...trace.reasons import Asking, Caution, GoesWith, Handout, Prompt, Reason, Wanted, Word
from ...trace.steps import Check, Depict, Evaluate, Listing, Remark
from ..backwards.reasons import Rejected


class WantedSafe(Wanted, id="safe_value"):
    symbol: Name
    is_least: bool
    is_count: bool
    step: Quantity | None


class OfSizing(Reason):
    skill = SIZING


class Allowables(Reason, id="allowables", step=Remark):
    """Each by the name of its limit. A `step` is that of the `symbol`."""

    handout = Handout.GIVEN

    allowables: Sequence[tuple[str, Quantity]]
    symbol: Name | None = None
    step: Quantity | None = None


class ReachLimit(OfSizing, id="reach_limit", step=Evaluate):
    """`method` is rearranged, or else as for `SolveCondition`."""

    limit: str
    symbol: Name
    demand: Formula
    capacity: Formula
    is_least: bool
    method: str
    rejected: Sequence[Rejected] = ()


class LimitNotReached(OfSizing, id="limit_not_reached", step=Remark):
    """The symbol does not change it, unless it `varies`. Other symbols may leave it `open`."""

    asking = Asking.NEVER

    limit: str
    symbol: Name
    demand: Quantity
    capacity: Quantity
    varies: bool
    is_open: bool


class BoundsOtherWay(OfSizing, id="bounds_other_way", step=Remark):
    """Where the least value is wanted, a limit sets a greatest one too, or the other way about."""

    asking = Asking.NEVER

    limit: str
    symbol: Name
    value: Quantity
    is_least: bool


class Governing(OfSizing, id="governing", step=Evaluate):
    """Of the `compared` values, that of the `limits` that govern."""

    symbol: Name
    is_least: bool
    limits: Sequence[str]
    compared: Sequence[Name]


class GoverningIsOpen(OfSizing, id="governing_is_open", step=Remark):
    asking = Asking.NEVER

    is_least: bool


class RoundToStep(OfSizing, id="round_to_step", step=Evaluate):
    symbol: Name
    is_least: bool
    is_count: bool
    is_exact: bool
    step: Quantity


class CheckEachLimit(Prompt, id="each_limit"):
    room = 20.0

    symbol: Name


class CheckChosen(OfSizing, id="chosen", step=Check):
    """The `value` is stated if it is a rounded one."""

    symbol: Name
    value: Quantity | None
    count: int

    def prompt(self) -> Prompt:
        return CheckEachLimit(symbol=self.symbol)


class DepictChosen(OfSizing, id="chosen_section", step=Depict): ...


class AgainstAllowables(OfSizing, id="against_allowables", step=Listing):
    goes_with = GoesWith.EVERYTHING

    count: int


class WithinAllowables(OfSizing, id="within_allowables", step=Remark):
    """The limits that are `exceeded`. Symbols may leave others `open`."""

    asking = Asking.NEVER
    goes_with = GoesWith.EVERYTHING

    exceeded: Sequence[str]
    is_open: bool


class AllowablesMet(Caution, id="allowables_met"):
    exceeded: Sequence[str]


# Cells of tables.


class LimitHeading(Word, id="limit_heading"):
    column: str


class LimitName(Word, id="limit_name"):
    limit: str
    label: str | Formula | None = None


class Passes(Word, id="passes"):
    passes: bool
