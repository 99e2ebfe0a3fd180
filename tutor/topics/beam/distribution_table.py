"""The cycles of moment distribution, in rounded figures as they are done by hand."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from math import floor, log10

from ...algebra.exact import Exact
from ...algebra.numeric import fraction
from ...errors import SelfCheckError
from ...mechanics.working.reasons import Total
from ...trace.formula import Typed
from ...trace.reasons import Word
from ...trace.steps import Cell
from . import indeterminate_reasons

# Decimal places beyond those of the totals. They are used only if rounding would otherwise spoil a total.
_MOST_GUARD_PLACES = 4

Moments = list[Fraction]


@dataclass(frozen=True)
class Column:
    """One end of a bay or an overhang, with its moments counter-clockwise.

    It `carries_to` the column that many to its right, if to any.
    """

    label: str
    joint: str
    carries_to: int | None
    factor: Exact
    fixed_end_moment: Exact
    exact_moment: Exact


def distribution_table(columns: Sequence[Column], digits: int) -> list[list[Cell]]:
    """Its rows, each after its label. The totals are the exact moments, to a figure more than `digits`."""
    places = _decimal_places(columns, digits)
    exact = [_as_fraction(column.exact_moment) for column in columns]
    for guard_places in range(_MOST_GUARD_PLACES + 1):
        for guard_figures in range(guard_places + 1):
            table = _Table(columns, places + guard_places, figures=digits + 1 + guard_figures)
            if table.converges_to(exact, places):
                return table.rows(exact, places)
    raise SelfCheckError("moment distribution does not agree with the equation of three moments")


class _Table:
    """Its moments have so many decimal `places`, and its factors so many `figures`."""

    def __init__(self, columns: Sequence[Column], places: int, figures: int) -> None:
        self.columns, self.places = columns, places
        self.factors = [_rounded(_as_fraction(column.factor), figures) for column in columns]
        self.fixed_end = [_rounded(_as_fraction(column.fixed_end_moment), places) for column in columns]
        self.totals = self.fixed_end
        self.cycles: list[tuple[Word, Moments]] = []

    def converges_to(self, exact: Moments, places: int) -> bool:
        """Balances and carries over in turn. It ends on a balance, which leaves each joint in equilibrium."""
        last_place = Fraction(10) ** -places
        # A total that lies halfway between two figures may be rounded to either.
        leeway = last_place / 2 if self.places > places else 0
        wanted = [_rounded(moment, places) for moment in exact]
        size_before = None
        while True:
            balance = self._balance()
            self._add(indeterminate_reasons.BalanceLabel(), balance)
            carry_over = self._carry_over(balance)
            gaps = (abs(total - moment) for total, moment in zip(self.totals, wanted, strict=True))
            if max(gaps) <= leeway and max(map(abs, carry_over)) <= last_place:
                return True
            size = sum(map(abs, carry_over))
            if not size or (size_before is not None and size >= size_before):
                return False
            self._add(indeterminate_reasons.CarryOverLabel(), carry_over)
            size_before = size

    def rows(self, totals: Moments, places: int) -> list[list[Cell]]:
        rows: list[list[Cell]] = [
            [indeterminate_reasons.FactorLabel(), *map(_factor_cell, self.factors)],
            [
                indeterminate_reasons.FixedEndLabel(),
                *(_cell(moment, self.places) for moment in self.fixed_end),
            ],
        ]
        for label, changes in self.cycles:
            rows.append([label, *(_cell(change, self.places) if change else None for change in changes)])
        return [*rows, [Total(), *(_cell(_rounded(total, places), places) for total in totals)]]

    def _add(self, label: Word, changes: Moments) -> None:
        if any(changes):
            self.cycles.append((label, changes))
            self.totals = [total + change for total, change in zip(self.totals, changes, strict=True)]

    def _balance(self) -> Moments:
        to_share = {column.joint: Fraction(0) for column in self.columns}
        for column, moment in zip(self.columns, self.totals, strict=True):
            to_share[column.joint] -= moment
        shared: dict[str, Fraction] = {}
        balance: Moments = []
        for column, factor in zip(self.columns, self.factors, strict=True):
            if factor and column.joint in shared:
                # The second end at a joint takes what is left, so that rounding leaves the joint balanced.
                balance.append(to_share[column.joint] - shared[column.joint])
            else:
                balance.append(_rounded(to_share[column.joint] * factor, self.places))
                shared[column.joint] = balance[-1]
        return balance

    def _carry_over(self, balance: Moments) -> Moments:
        received = [Fraction(0)] * len(balance)
        for index, column in enumerate(self.columns):
            if column.carries_to:
                received[index + column.carries_to] = _rounded(balance[index] / 2, self.places)
        return received


def _decimal_places(columns: Sequence[Column], digits: int) -> int:
    """Enough for a spare figure in the largest moment, and one more if a small total would lack figures."""
    totals = [abs(column.exact_moment.evaluate({})) for column in columns if column.exact_moment]
    largest = max((*totals, *(abs(column.fixed_end_moment.evaluate({})) for column in columns))) or 1
    places = digits - floor(log10(largest))
    has_small_total = bool(totals) and floor(log10(min(totals))) < floor(log10(largest)) - 1
    return places + 1 if has_small_total else places


def _as_fraction(value: Exact) -> Fraction:
    rational = value.rational
    return fraction(value.evaluate({})) if rational is None else rational


def _rounded(value: Fraction, places: int) -> Fraction:
    """A half goes away from zero, as it does by hand."""
    last_place = Fraction(10) ** -places
    size = floor(abs(value) / last_place + Fraction(1, 2)) * last_place
    return size if value > 0 else -size


def _cell(moment: Fraction, places: int) -> Typed:
    text = f"{Decimal(moment.numerator) / moment.denominator:.{max(places, 0)}f}" if moment else "0"
    return Typed(text.replace("-", "−"), Exact.of(moment))


def _factor_cell(factor: Fraction) -> Typed:
    return Typed(f"{Decimal(factor.numerator) / factor.denominator:f}", Exact.of(factor))
