"""Each result beside its allowable, and whether it passes."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.order import Order
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Formula, Name, Quantity
from ...trace.limits import Limit
from ...trace.steps import Cell, Check, Listing
from . import reasons
from .rearranging import Rearranger
from .sized import Sized

# A root with no closed form meets its limit only to so many digits.
_JUST_REACHED = 1e-12
_COLUMNS = ("limit", "demand", "capacity", "ratio", "verdict")


def is_met(limit: Limit, order: Order) -> bool | None:
    """None where symbols leave it open."""
    excess = limit.demand.value / limit.capacity.value - 1
    if not excess.symbols:
        return order.size(excess) <= _JUST_REACHED
    sign = order.sign(excess)
    return None if sign is None else sign <= 0


def verdict_on(limits: Sequence[Limit], order: Order) -> reasons.WithinAllowables:
    verdicts = [(limit.name, is_met(limit, order)) for limit in limits]
    return reasons.WithinAllowables(
        exceeded=list(dict.fromkeys(name for name, passes in verdicts if passes is False)),
        is_open=any(passes is None for _, passes in verdicts),
    )


def table_of(limits: Sequence[Limit], order: Order) -> Listing:
    rows: list[tuple[Cell, ...]] = []
    for limit in limits:
        passes, ratio = is_met(limit, order), limit.demand.value / limit.capacity.value
        name = reasons.LimitName(limit=limit.name, label=limit.label)
        share = Quantity(ratio if ratio.symbols else ratio.in_decimals())
        verdict = None if passes is None else reasons.Passes(passes=passes)
        rows.append((name, limit.demand, limit.capacity, share, verdict))
    header = tuple(reasons.LimitHeading(column=column) for column in _COLUMNS)
    return Listing(reasons.AgainstAllowables(), header, tuple(rows))


def checked_at(
    limits: Sequence[Limit], found: Result, sized: Sized, rearranger: Rearranger
) -> tuple[Check, list[Limit]]:
    """The working with the value put in, and the limits as they then stand."""
    derivations: dict[Formula, Derivation] = {}

    def put_in(side: Quantity) -> Quantity:
        if not sized.is_in(side.value):
            return side
        if side.value == sized.value:
            return replace(side, value=found.value, symbol=found.name)
        key = side.symbol or side
        if key not in derivations:
            derivations[key] = _with_value(side, found, sized, rearranger)
        return derivations[key].outcome.quantity

    at_value = [
        replace(limit, demand=put_in(limit.demand), capacity=put_in(limit.capacity)) for limit in limits
    ]
    reason = reasons.CheckChosen(symbol=sized.name(), value=found.quantity)
    return Check(reason, derivations=tuple(derivations.values())), at_value


def _with_value(side: Quantity, found: Result, sized: Sized, rearranger: Rearranger) -> Derivation:
    assert isinstance(side.symbol, Name)
    name, value = replace(side.symbol), sized.at(side.value, found.value)
    forms: list[Formula] = [sized.written_at(side.value, found)]
    if powers := rearranger.powers_of(side):
        forms = [powers.written(found.quantity)]
    elif side.unit and side.unit.size != 1:
        forms.append(Quantity(value, side.dimension))
    return Derivation(
        tuple(Line((name, form), "substitute") for form in forms),
        Result(name, value, unit=side.unit),
        uses=(side.symbol,),
        drops_unit_factors=True,
        holds_for=sized.settings(found.value),
    )
