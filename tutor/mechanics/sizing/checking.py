"""Each result beside its allowable, and whether it passes."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from ...algebra.order import Order
from ...algebra.units import FORCE, INTENSITY, NUMBER, STRESS
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Formula, Name, Power, Product, Quantity, Ratio, Root, Sum, Typed
from ...trace.limits import Limit
from ...trace.rewriting import parts_of, with_values_changed
from ...trace.steps import Cell, Check, Listing
from . import reasons
from .rearranging import Rearranger
from .sized import Sized, values_in

# A root with no closed form meets its limit only to so many digits.
_JUST_REACHED = 1e-12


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
    sharing_name = Counter(limit.name for limit in limits)
    for limit in limits:
        passes, ratio = is_met(limit, order), limit.demand.value / limit.capacity.value
        name = reasons.LimitName(limit=limit.name, label=limit.label)
        if sharing_name[limit.name] > 1 and not limit.label:
            name = name.with_facts(label=limit.demand.symbol)
        share = Quantity(ratio if ratio.symbols else ratio.in_decimals())
        verdict = None if passes is None else reasons.Passes(passes=passes)
        rows.append((name, limit.demand, limit.capacity, share, verdict))
    capacities = (limit.capacity.symbol for limit in limits)
    are_allowables = all(isinstance(name, Name) and "allow" in name.subscript for name in capacities)
    compared = ("actual", "allowable") if are_allowables else ("demand", "capacity")
    header = tuple(reasons.LimitHeading(column=column) for column in ("limit", *compared, "ratio", "verdict"))
    return Listing(reasons.AgainstAllowables(count=len(limits)), header, tuple(rows))


def checked_at(
    limits: Sequence[Limit], found: Result, sized: Sized, rearranger: Rearranger
) -> tuple[Check, list[Limit]]:
    """The working with the value put in, and the limits as they then stand."""
    trying = _Trying(found, sized, rearranger)
    at_value = [
        replace(limit, demand=trying.put_in(limit.demand), capacity=trying.put_in(limit.capacity))
        for limit in limits
    ]
    value = found.quantity if sized.question.step else None
    reason = reasons.CheckChosen(symbol=sized.name(), value=value, count=len(limits))
    return Check(reason, derivations=tuple(trying.derivations.values())), at_value


@dataclass
class _Trying:
    """Each result that holds the symbol is worked once more, under a name of its own."""

    found: Result
    sized: Sized
    rearranger: Rearranger
    derivations: dict[Name, Derivation] = field(default_factory=dict)

    def put_in(self, quantity: Quantity) -> Quantity:
        sized, name = self.sized, quantity.symbol
        if not sized.is_in(quantity.value):
            return quantity
        value = sized.at(quantity.value, self.found.value)
        # A moment of P times 1 m has the value of P too.
        is_itself = quantity.value == sized.value and quantity.dimension in (NUMBER, sized.role.dimension)
        if is_itself or not (isinstance(name, Name) and name in self.rearranger.results):
            return replace(quantity, value=value, symbol=self.found.name)
        if name not in self.derivations:
            forms, again = self._forms(quantity), replace(name)
            self.derivations[name] = Derivation(
                tuple(Line((again, form), "substitute") for form in forms),
                Result(again, value, unit=self.rearranger.results[name].unit),
                uses=(name, self.found.name),
                drops_unit_factors=True,
                holds_for=sized.settings(self.found.value),
            )
        return replace(quantity, value=value, symbol=self.derivations[name].outcome.name)

    def _forms(self, quantity: Quantity) -> list[Formula]:
        sized, rearranger = self.sized, self.rearranger
        if powers := rearranger.powers_of(quantity):
            powers, _ = rearranger.in_like_units(powers, quantity.unit)
            return [powers.written(replace(self.found.quantity, unit=rearranger.unit_beside(powers)))]
        definition = rearranger.definition_of(quantity)
        if definition and _is_arithmetic(definition) and not sized.question.measure.unit:
            has_stress = any(value.dimension == STRESS for value in values_in(definition))
            return [with_values_changed(definition, partial(self._changed, is_in_small_units=has_stress))]
        value = sized.at(quantity.value, self.found.value)
        is_converted = quantity.unit and quantity.unit.size != 1
        in_own_units = [Quantity(value, quantity.dimension)] if is_converted else []
        return [sized.written_at(quantity.value, self.found), *in_own_units]

    def _changed(self, part: Quantity | Typed, *, is_in_small_units: bool) -> Formula:
        """A load goes in in the units of the stresses that stand beside it."""
        if not isinstance(part, Quantity):
            return part
        changed = self.put_in(part)
        if part.value.symbols and part.dimension in (FORCE, INTENSITY) and is_in_small_units:
            return replace(changed, unit=self.sized.problem.notation.units.for_stresses(part.dimension))
        return changed


def _is_arithmetic(formula: Formula) -> bool:
    """Whether every value in it can be changed."""
    is_operation = isinstance(formula, Sum | Product | Ratio | Power | Root)
    return isinstance(formula, Quantity | Typed) or (
        is_operation and all(map(_is_arithmetic, parts_of(formula)))
    )
