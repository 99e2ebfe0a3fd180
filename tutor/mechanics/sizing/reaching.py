"""The value of the symbol at which each limit is just reached."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.numeric import real
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Quantity, Root, value_of
from ...trace.limits import Limit
from ...trace.rewriting import names_within
from ...trace.steps import Evaluate
from ..backwards.algebra import Candidate
from ..backwards.finding import Roots, roots_meeting, solving_step
from ..backwards.physical import Demands
from ..working.converting import to_own_units
from ..working.defining import defined, in_letters
from .rearranging import Rearranger
from .reasons import ReachLimit
from .sized import Sized
from .tubes import TubeRearranger


class Crossing(NamedTuple):
    """A root of one limit. One that `is_least` has the safe values above it."""

    candidate: Candidate
    is_least: bool


@dataclass(frozen=True)
class Reach:
    """A limit, and the values that the structure can really have at which it is just met."""

    limit: Limit
    crossings: Sequence[Crossing] = ()
    roots: Roots | None = None

    def safest(self, *, is_least: bool) -> Candidate | None:
        """The crossings rise."""
        own = [crossing.candidate for crossing in self.crossings if crossing.is_least == is_least]
        if not own:
            return None
        return own[-1] if is_least else own[0]


def reach_of(limit: Limit, sized: Sized) -> Reach:
    """Raises UndecidedError where other symbols leave its roots open."""
    if not sized.is_in(limit.margin):
        return Reach(limit)
    bounds = (*sized.question.bounds, *limit.bounds)
    roots = roots_meeting(Demands(sized, limit.demand.value, limit.capacity.value, bounds))
    crossings = [Crossing(root, _is_safe_above(limit, root.value, sized)) for root in roots.kept]
    return Reach(limit, crossings, roots)


def _is_safe_above(limit: Limit, root: Exact, sized: Sized) -> bool:
    others = sized.order.sample_reals
    above = root.evaluate(others) * real(1_000_001) / 1_000_000
    return bool(sized.as_function(limit.margin).evaluate(others | {sized.symbol: above}).real > 0)


def reaching_step(reach: Reach, sized: Sized, rearranger: Rearranger, *, is_least: bool) -> Evaluate:
    """Its one result is named as `sized` names it."""
    limit, root = reach.limit, reach.safest(is_least=is_least)
    assert root and reach.roots
    reason = ReachLimit(
        limit=limit.name,
        symbol=sized.called("", "").name(),
        demand=limit.demand.symbol or limit.demand,
        capacity=limit.capacity.symbol or limit.capacity,
        is_least=is_least,
        method="rearranged",
    )
    derivations = _rearranged(limit, root.value, sized, rearranger)
    derivations = derivations or TubeRearranger(rearranger.trace, sized).working(limit, root.value, sized)
    if not derivations:
        opening = Line((Quantity(limit.demand.value), Quantity(limit.capacity.value)), "define")
        solving = solving_step(replace(reach.roots, unknown=sized, kept=[root]), [opening])
        converted = (Derivation((line,)) for line in to_own_units([limit.capacity]))
        derivations = (*converted, *solving.derivations)
        reason = reason.with_facts(method=reach.roots.route.method, rejected=solving.reason.facts["rejected"])
    used = (*names_within(limit.demand), *names_within(limit.capacity))
    return Evaluate(reason, (*derivations[:-1], derivations[-1].using(*used)))


def _rearranged(limit: Limit, root: Exact, sized: Sized, rearranger: Rearranger) -> tuple[Derivation, ...]:
    """The limit in letters, and then the symbol by its own formula."""
    demand, capacity = rearranger.powers_of(limit.demand), rearranger.powers_of(limit.capacity)
    if not (demand and capacity):
        return ()
    equal_to_one, conversions = rearranger.in_like_units(demand.times(capacity, -1))
    formula = rearranger.solved(equal_to_one)
    sides = tuple(in_letters(side.written(sized.letter)) for side in (demand, capacity))
    condition = Derivation((Line(sides, "define"),), drops_unit_factors=True, holds_for=sized.settings(root))
    name, value, unit = sized.name(), value_of(formula, {}), rearranger.unit_beside(equal_to_one)
    is_converted = unit and unit.size != (sized.unit.size if sized.unit else 1)
    as_worked = [Quantity(value, name.dimension, unit)] if is_converted and not value.symbols else []
    solution = defined(name, in_letters(formula), formula, *as_worked, unit=sized.unit)
    if not value.symbols:
        return condition, *(Derivation((line,)) for line in conversions), solution
    result = solution.outcome
    if isinstance(formula, Root):
        # One root of the whole reads better than a root of each symbol.
        result = replace(result, form=replace(formula, radicand=Quantity(value_of(formula.radicand, {}))))
    return condition, replace(solution, result=result, drops_unit_factors=True)


def result_of(step: Evaluate) -> Result:
    return step.derivations[-1].outcome
