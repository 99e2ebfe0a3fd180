"""The cycles of moment distribution, in rounded figures as they are done by hand."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from math import floor, log10

from ...algebra.exact import Exact
from ...algebra.numeric import fraction
from ...mechanics.working.reasons import Total
from ...trace.formula import Quantity, Typed
from ...trace.reasons import Word
from ...trace.steps import Cell
from . import reasons

_MOST_CYCLES = 20
_SIGNIFICANT_FIGURES = 4
# In units of the last decimal place.
_NEGLIGIBLE_BALANCE = 2

Moments = list[Fraction]


@dataclass(frozen=True)
class Column:
    """One end of a bay, with its moments counter-clockwise. Each bay has two, its left end first."""

    joint: str
    factor: Exact
    carries_over: bool
    fixed_end_moment: Exact
    exact_moment: Exact


def distribution_table(columns: Sequence[Column], applied: Mapping[str, Exact]) -> list[list[Cell]]:
    """Its rows, each after its label. `applied` is what the end moment at each outer joint must come to."""
    places = _decimal_places([*(column.fixed_end_moment for column in columns), *applied.values()])
    fixed_end = [_rounded(column.fixed_end_moment, places) for column in columns]
    targets = {joint: _rounded(moment, places) for joint, moment in applied.items()}

    rows: list[list[Cell]] = [
        [reasons.FactorLabel(), *(Quantity(column.factor) for column in columns)],
        [reasons.FixedEndLabel(), *(_cell(moment, places) for moment in fixed_end)],
    ]
    totals = fixed_end
    for label, changes in _cycles(columns, fixed_end, targets, places):
        totals = _summed(totals, changes)
        if any(changes):
            rows.append([label, *(_cell(change, places) if change else None for change in changes)])
    exact = [_rounded(column.exact_moment, places) for column in columns]
    return [
        *rows,
        [Total(), *(_cell(moment, places) for moment in totals)],
        [reasons.ExactLabel(), *(_cell(moment, places) for moment in exact)],
    ]


def _cycles(
    columns: Sequence[Column], moments: Moments, targets: Mapping[str, Fraction], places: int
) -> Iterator[tuple[Word, Moments]]:
    """Balances and carry-overs in turn. The last is a balance, which leaves each joint in equilibrium."""
    negligible = Fraction(_NEGLIGIBLE_BALANCE, 10**places)
    balance = _balance(columns, moments, targets, places)
    for _ in range(_MOST_CYCLES):
        if max(map(abs, balance)) <= negligible:
            break
        carry_over = _carry_over(columns, balance, places)
        yield reasons.BalanceLabel(), balance
        yield reasons.CarryOverLabel(), carry_over
        moments = _summed(moments, balance, carry_over)
        balance = _balance(columns, moments, targets, places)
    yield reasons.BalanceLabel(), balance


def _balance(
    columns: Sequence[Column], moments: Moments, targets: Mapping[str, Fraction], places: int
) -> Moments:
    to_share = {column.joint: targets.get(column.joint, Fraction(0)) for column in columns}
    for column, moment in zip(columns, moments, strict=True):
        to_share[column.joint] -= moment
    balance: Moments = []
    for index, column in enumerate(columns):
        if index > 0 and columns[index - 1].joint == column.joint:
            # The second end at a joint takes what is left, so that rounding leaves the joint balanced.
            balance.append(to_share[column.joint] - balance[-1])
        else:
            balance.append(round(to_share[column.joint] * _as_fraction(column.factor), places))
    return balance


def _carry_over(columns: Sequence[Column], balance: Moments, places: int) -> Moments:
    sent = [
        round(moment / 2, places) if column.carries_over else Fraction(0)
        for column, moment in zip(columns, balance, strict=True)
    ]
    received: Moments = []
    for left_end in range(0, len(columns), 2):
        received += [sent[left_end + 1], sent[left_end]]
    return received


def _summed(*rows: Moments) -> Moments:
    return [sum(column, Fraction(0)) for column in zip(*rows, strict=True)]


def _decimal_places(moments: Sequence[Exact]) -> int:
    largest = max(abs(moment.evaluate({})) for moment in moments) or 1
    return max(_SIGNIFICANT_FIGURES - 1 - floor(log10(largest)), 0)


def _as_fraction(value: Exact) -> Fraction:
    return fraction(value.evaluate({}))


def _rounded(value: Exact, places: int) -> Fraction:
    return round(_as_fraction(value), places)


def _cell(moment: Fraction, places: int) -> Typed:
    text = f"{Decimal(moment.numerator) / moment.denominator:.{places}f}"
    return Typed(text.replace("-", "−"), Exact.of(moment))
