"""Moment distribution, in rounded figures as it is done by hand."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from math import floor, log10

from ...algebra.exact import ONE, ZERO, Exact, monomial, names_in, total
from ...algebra.numeric import fraction
from ...mechanics.deformation.fixed_end_moments import multiple
from ...mechanics.working.defining import defined
from ...mechanics.working.reasons import NameLabel, Total
from ...trace.body import Couple
from ...trace.equations import FINE, Derivation
from ...trace.formula import Formula, Power, Product, Quantity, Ratio, Typed, added, number, value_of
from ...trace.roles import FIXED_END_MOMENT
from ...trace.steps import Cell, Evaluate, Listing, Remark, Step, deeper
from . import reasons
from .continuous import Continuous
from .roles import DISTRIBUTION_FACTOR, END_STIFFNESS

_ROW_LABELS = {
    "fixed_end": reasons.FixedEndLabel(),
    "balance": reasons.BalanceLabel(),
    "carry_over": reasons.CarryOverLabel(),
    "total": Total(),
    "exact": reasons.ExactLabel(),
}
_MOST_CYCLES = 20
_COLUMNS_TO_A_TABLE = 6


@dataclass(frozen=True)
class _End:
    """A column of the table: one end of a bay. `far` is the column that it carries over to."""

    joint: int
    label: str
    stiffness: Formula
    moment: Formula
    far: int | None


def _ends(continuous: Continuous) -> list[_End]:
    supports, found = continuous.beam.supports, list[_End]()
    is_loose = [
        index in (0, len(supports) - 1) and each.kind != "fixed" for index, each in enumerate(supports)
    ]
    for index, bay in enumerate(continuous.bays):
        drop = supports[index + 1].settlement - supports[index].settlement
        settling = Ratio(
            Product((number(6), Quantity(bay.rigidity), Quantity(drop))), Power(Quantity(bay.length), 2)
        )
        for end in (0, 1):
            far_is_loose = is_loose[index + 1 - end]
            stiffness = Ratio(multiple(3 if far_is_loose else 4, bay.rigidity), Quantity(bay.length))
            loaded = bay.fixed_end_moment(end)
            terms = [(1, loaded)] * bool(value_of(loaded, {})) + [(1, settling)] * bool(drop)
            label = bay.label(end)
            found.append(
                _End(
                    index + end,
                    label,
                    stiffness,
                    added(terms),
                    None if far_is_loose else len(found) + 1 - 2 * end,
                )
            )
    return found


def _applied(continuous: Continuous) -> list[Exact]:
    """The counter-clockwise moment of each overhang on its support."""
    return [value_of(added(continuous.overhang_terms(side)[1]), {}) for side in (0, 1)]


def _common(values: Sequence[Exact]) -> Exact:
    """The symbols in the first that is not zero."""
    first = next((each for each in values if each.symbols), ONE)
    top, bottom = (
        monomial(Fraction(1), tuple(p for p in next(part.terms())[1] if names_in(p[0])))
        for part in (first, first.denominator)
    )
    return top / bottom


def why_not_in_numbers(continuous: Continuous) -> str:
    ends = _ends(continuous)
    groups = (
        [value_of(each.stiffness, {}) for each in ends],
        [*(value_of(each.moment, {}) for each in ends), *_applied(continuous)],
    )
    is_open = any((each / _common(group)).symbols for group in groups for each in group)
    return "its table needs numbers, or multiples of one product of symbols" * is_open


def distributed(
    continuous: Continuous, exact_steps: Sequence[Step], moments: Mapping[str, Exact]
) -> list[Step]:
    """`exact_steps` find the `moments` that the table closes in on."""
    ends, names, supports = _ends(continuous), continuous.names, continuous.beam.supports
    stiffnesses = {each.label: value_of(each.stiffness, {}) for each in ends}
    inner = [each for each in ends if 0 < each.joint < len(supports) - 1]
    sharing: list[Derivation] = [
        defined(names.of(END_STIFFNESS, subscript=each.label), each.stiffness) for each in inner
    ]
    factors = []
    for end in ends:
        meeting = [stiffnesses[each.label] for each in ends if each.joint == end.joint]
        factors.append(
            ZERO if supports[end.joint].kind == "fixed" else stiffnesses[end.label] / total(meeting)
        )
        if end in inner:
            share = Ratio(Quantity(stiffnesses[end.label]), added((1, Quantity(each)) for each in meeting))
            sharing.append(defined(names.of(DISTRIBUTION_FACTOR, subscript=end.label), share))
    fixed, applied = [value_of(each.moment, {}) for each in ends], _applied(continuous)
    unit = _common([*fixed, *applied])
    exact = [moments[supports[each.joint].name] * (1 if index % 2 else -1) for index, each in enumerate(ends)]
    table = _Table(ends, factors, [each / unit for each in fixed], [each / unit for each in applied])
    rows = [*table.rows, ("exact", table.rounded([each / unit for each in exact]))]
    facts = {
        "unit": unit if unit != 1 else None,
        "applied": [(supports[-side].name, each) for side, each in enumerate(applied) if each],
    }
    has_couples = any(
        isinstance(action, Couple) and action.at.x == bay.start
        for bay in continuous.bays[1:]
        for action in bay.span.actions
    )
    return [
        *[Evaluate(reasons.DistributionFactors(), tuple(sharing))] * bool(sharing),
        Evaluate(
            reasons.FixedEndMoments(settles=any(s.settlement for s in supports), has_couples=has_couples),
            tuple(
                defined(names.of(FIXED_END_MOMENT, subscript=e.label).without_unit(), e.moment) for e in ends
            ),
        ),
        *_listings(ends, factors, rows, table.places, facts),
        Remark(reasons.DistributionLimit()),
        *deeper(FINE, exact_steps),
    ]


class _Table:
    def __init__(
        self, ends: Sequence[_End], factors: Sequence[Exact], fixed: Sequence[Exact], applied: Sequence[Exact]
    ) -> None:
        largest = max(abs(each.evaluate({})) for each in (*fixed, *applied)) or 1
        self.places = max(3 - floor(log10(largest)), 0)
        self.rows: list[tuple[str, list[Fraction]]] = [("fixed_end", self.rounded(fixed))]
        outer = dict(zip((0, ends[-1].joint), self.rounded(applied), strict=True))
        shares = [fraction(each.evaluate({})) for each in factors]
        for _ in range(_MOST_CYCLES):
            left = dict.fromkeys((each.joint for each in ends), Fraction(0)) | outer
            for end, column in zip(ends, self._totals(), strict=True):
                left[end.joint] -= column
            balance = [
                round(left[each.joint] * share, self.places) for each, share in zip(ends, shares, strict=True)
            ]
            # Where two ends meet, the second takes what is left, so that rounding leaves the joint balanced.
            for index in range(2, len(ends), 2):
                if shares[index]:
                    balance[index] = left[ends[index].joint] - balance[index - 1]
            if max(map(abs, balance)) <= Fraction(2, 10**self.places):
                break
            carried = {e.far: round(each / 2, self.places) for e, each in zip(ends, balance, strict=True)}
            self.rows += [
                ("balance", balance),
                ("carry_over", [carried.get(n, Fraction(0)) for n in range(len(ends))]),
            ]
        self.rows = [
            row for row in (*self.rows, ("balance", balance)) if any(row[1]) or row[0] == "fixed_end"
        ]
        self.rows.append(("total", self._totals()))

    def rounded(self, values: Sequence[Exact]) -> list[Fraction]:
        return [round(fraction(each.evaluate({})), self.places) for each in values]

    def _totals(self) -> list[Fraction]:
        return [sum(column, Fraction(0)) for column in zip(*(row for _, row in self.rows), strict=True)]


def _listings(
    ends: Sequence[_End],
    factors: Sequence[Exact],
    rows: Sequence[tuple[str, list[Fraction]]],
    places: int,
    facts: Mapping[str, object],
) -> Iterator[Listing]:
    def cell(value: Fraction, is_needed: bool) -> Cell:
        text = f"{Decimal(value.numerator) / value.denominator:.{places}f}".replace("-", "−")
        return Typed(text, Exact.of(value)) if value or is_needed else None

    cells: list[list[Cell]] = [[reasons.FactorLabel(), *map(Quantity, factors)]]
    cells += [
        [_ROW_LABELS[kind], *(cell(each, kind not in ("balance", "carry_over")) for each in row)]
        for kind, row in rows
    ]
    header: list[Cell] = [reasons.EndLabel(), *(NameLabel(name=each.label) for each in ends)]
    for first in range(1, len(header), _COLUMNS_TO_A_TABLE):
        head, *body = ((row[0], *row[first : first + _COLUMNS_TO_A_TABLE]) for row in (header, *cells))
        yield Listing(reasons.TableOfDistribution(is_first=first == 1, **facts), head, tuple(body))
