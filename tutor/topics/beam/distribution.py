"""Moment distribution: its stiffnesses, distribution factors and fixed-end moments, and its table."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ...algebra.exact import ONE, ZERO, Exact, monomial, names_in
from ...mechanics.deformation.fixed_end_moments import Bay, Terms, multiple
from ...mechanics.working.defining import defined
from ...mechanics.working.reasons import NameLabel
from ...model.structure import Support
from ...trace.body import Couple
from ...trace.equations import FINE, Derivation, Result
from ...trace.formula import Quantity, added, value_of
from ...trace.roles import FIXED_END_MOMENT
from ...trace.steps import Cell, Evaluate, Listing, Remark, Step, deeper
from . import reasons
from .continuous import ContinuousBeam, length_of, settlement_below
from .distribution_table import Column, distribution_table
from .roles import DISTRIBUTION_FACTOR, END_STIFFNESS

_COLUMNS_TO_A_TABLE = 6


@dataclass(frozen=True, eq=False)
class _BayEnd:
    """End 0 of a bay is its left end. It is `at` one support, and may carry over to the other."""

    bay: Bay
    end: int
    at: Support
    carries_over: bool
    stiffness: Derivation
    fixed_end_moment: Derivation


def why_not_in_numbers(continuous: ContinuousBeam) -> str:
    """Empty if the table can be worked in plain numbers."""
    ends = list(_bay_ends(continuous))
    stiffnesses = [end.stiffness.outcome.value for end in ends]
    moments = [*(end.fixed_end_moment.outcome.value for end in ends), *_overhang_moments(continuous).values()]
    for values in (stiffnesses, moments):
        unit = _common_symbols(values)
        if any((value / unit).symbols for value in values):
            return "its table needs numbers, or multiples of one product of symbols"
    return ""


def by_moment_distribution(
    continuous: ContinuousBeam, exact_steps: Sequence[Step], moments: Mapping[str, Result]
) -> list[Step]:
    """`exact_steps` find the support `moments` that the table closes in on."""
    ends = list(_bay_ends(continuous))
    inner_ends = [end for end in ends if not _is_outer(continuous, end.at)]
    factors = {end: _distribution_factor(continuous, end, inner_ends) for end in inner_ends}
    steps: list[Step] = []
    if inner_ends:
        working = (*(end.stiffness for end in inner_ends), *factors.values())
        steps.append(Evaluate(reasons.DistributionFactors(), working))
    fixing = reasons.FixedEndMoments(
        settles=continuous.settles, has_couples=_has_couple_at_inner_support(continuous)
    )
    return [
        *steps,
        Evaluate(fixing, tuple(end.fixed_end_moment for end in ends)),
        *_listings(continuous, ends, factors, moments),
        Remark(reasons.DistributionLimit()),
        *deeper(FINE, exact_steps),
    ]


def _bay_ends(continuous: ContinuousBeam) -> Iterator[_BayEnd]:
    for index, bay in enumerate(continuous.bays):
        left, right = continuous.supports[index : index + 2]
        settlement = settlement_below(right, left)
        for end, near, far in ((0, left, right), (1, right, left)):
            is_far_end_pinned = _is_outer(continuous, far) and far.kind != "fixed"
            yield _BayEnd(
                bay,
                end,
                near,
                carries_over=not is_far_end_pinned,
                stiffness=_end_stiffness(continuous, bay, end, 3 if is_far_end_pinned else 4),
                fixed_end_moment=_fixed_end_moment(continuous, bay, end, settlement),
            )


def _is_outer(continuous: ContinuousBeam, support: Support) -> bool:
    return any(overhang.support is support for overhang in continuous.overhangs)


def _end_stiffness(continuous: ContinuousBeam, bay: Bay, end: int, factor: int) -> Derivation:
    """K = 4EI/L, or 3EI/L."""
    model = continuous.model
    name = bay.name(model.names, END_STIFFNESS, end)
    return defined(name, multiple(factor, bay.rigidity) / length_of(bay)).using(*model.stiffness.sources)


def _fixed_end_moment(continuous: ContinuousBeam, bay: Bay, end: int, settlement: Quantity) -> Derivation:
    """`settlement` is how far the bay's right end sinks below its left."""
    stiffness = continuous.model.stiffness
    name = bay.name(continuous.model.names, FIXED_END_MOMENT, end).without_unit()
    from_loads = bay.fixed_end_moment(end)
    terms: Terms = [(1, from_loads)] if value_of(from_loads, {}) else []
    if not settlement.value:
        return defined(name, added(terms))
    EI, L = stiffness.bare(bay.rigidity), length_of(bay)
    return defined(name, added([*terms, (1, 6 * EI * settlement / L**2)])).using(*stiffness.sources)


def _distribution_factor(continuous: ContinuousBeam, end: _BayEnd, ends: Sequence[_BayEnd]) -> Derivation:
    """D = K/ΣK."""
    at_joint = added((1, other.stiffness.outcome.bare) for other in ends if other.at is end.at)
    name = end.bay.name(continuous.model.names, DISTRIBUTION_FACTOR, end.end)
    return defined(name, end.stiffness.outcome.bare / at_joint)


def _has_couple_at_inner_support(continuous: ContinuousBeam) -> bool:
    return any(
        isinstance(load, Couple) and load.at.x == bay.start
        for bay in continuous.bays[1:]
        for load in bay.span.actions
    )


def _overhang_moments(continuous: ContinuousBeam) -> dict[str, Exact]:
    """The counter-clockwise moment of each overhang on its support."""
    return {overhang.support.name: value_of(added(overhang.moments), {}) for overhang in continuous.overhangs}


def _common_symbols(values: Sequence[Exact]) -> Exact:
    """The product of symbols in the first value that has any, such as wL²."""
    first = next((value for value in values if value.symbols), ONE)
    return _symbols_of_first_term(first) / _symbols_of_first_term(first.denominator)


def _symbols_of_first_term(value: Exact) -> Exact:
    _, powers = next(value.terms())
    return monomial(Fraction(1), tuple((atom, power) for atom, power in powers if names_in(atom)))


def _listings(
    continuous: ContinuousBeam,
    ends: Sequence[_BayEnd],
    factors: Mapping[_BayEnd, Derivation],
    moments: Mapping[str, Result],
) -> Iterator[Listing]:
    """The table, a few columns at a time so that it fits the page."""
    applied = _overhang_moments(continuous)
    unit = _common_symbols([*(end.fixed_end_moment.outcome.value for end in ends), *applied.values()])
    columns = [_column(end, factors.get(end), moments[end.at.name].value, unit) for end in ends]
    rows = distribution_table(columns, {joint: moment / unit for joint, moment in applied.items()})
    header: list[Cell] = [reasons.EndLabel(), *(NameLabel(name=end.bay.label(end.end)) for end in ends)]
    for first in range(1, len(header), _COLUMNS_TO_A_TABLE):
        reason = reasons.TableOfDistribution(
            is_first=first == 1,
            unit=None if unit == 1 else unit,
            applied=[(joint, moment) for joint, moment in applied.items() if moment],
        )
        shown = slice(first, first + _COLUMNS_TO_A_TABLE)
        yield Listing(reason, (header[0], *header[shown]), tuple((row[0], *row[shown]) for row in rows))


def _column(end: _BayEnd, factor: Derivation | None, support_moment: Exact, unit: Exact) -> Column:
    """An outer end has no `factor` to work out: a pin gives it the whole balance, and a wall none."""
    outer_factor = ZERO if end.at.kind == "fixed" else ONE
    # A sagging moment turns a bay's left end clockwise.
    end_moment = support_moment if end.end else -support_moment
    return Column(
        joint=end.at.name,
        factor=factor.outcome.value if factor else outer_factor,
        carries_over=end.carries_over,
        fixed_end_moment=end.fixed_end_moment.outcome.value / unit,
        exact_moment=end_moment / unit,
    )
