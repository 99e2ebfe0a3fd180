"""What a calculator makes of a line as it is printed, beside what the line is exactly."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from ...algebra.exact import POSITION, Exact
from ...algebra.units import ANGLE
from ...trace.formula import (
    Alias,
    Applied,
    ArcTan,
    Formula,
    Integral,
    Macaulay,
    Name,
    Power,
    Product,
    Quantity,
    Ratio,
    Root,
    Substituted,
    Sum,
    Total,
    Trig,
    Typed,
)
from ...trace.rewriting import parts_of, written_names
from .forms import in_decimals
from .formulas import Printer
from .layout import has, is_rounded
from .numbers import Precision

# Names and symbols, each with its power.
Letters = frozenset[tuple[Hashable, int]]
_FUNCTIONS = {"asinh": math.asinh, "ln": math.log, "sinh": math.sinh, "cosh": math.cosh}


class Reading(NamedTuple):
    """One term: a number times some letters.

    `last_place` is the worth of the last digit where the number stands alone and is rounded, and otherwise 0.
    """

    exact: float
    printed: float
    letters: Letters = frozenset()
    last_place: float = 0.0

    def negated(self) -> "Reading":
        return self._replace(exact=-self.exact, printed=-self.printed)

    def inverted(self) -> "Reading":
        return Reading(1 / self.exact, 1 / self.printed, frozenset((key, -n) for key, n in self.letters))

    def times(self, other: "Reading") -> "Reading":
        powers = Counter(dict(self.letters))
        powers.update(dict(other.letters))
        # A number stands alone still if it only gains letters.
        last_place = max(
            (one.last_place for one, rest in ((self, other), (other, self)) if abs(rest.exact) == 1),
            default=0,
        )
        letters = frozenset((key, power) for key, power in powers.items() if power)
        return Reading(self.exact * other.exact, self.printed * other.printed, letters, last_place)

    @property
    def unknowns(self) -> list[Name]:
        return [key for key, _ in self.letters if isinstance(key, Name)]


def collected(terms: Iterable[Reading]) -> list[Reading]:
    """With like terms added up."""
    like: dict[Letters, list[Reading]] = defaultdict(list)
    for term in terms:
        like[term.letters].append(term)
    return [
        Reading(math.fsum(term.exact for term in group), math.fsum(term.printed for term in group), letters)
        for letters, group in like.items()
    ]


def _product(first: list[Reading], second: list[Reading]) -> list[Reading]:
    return [one.times(other) for one in first for other in second]


def _letter(key: Hashable) -> list[Reading]:
    return [Reading(1.0, 1.0, frozenset({(key, 1)}))]


def _number(terms: list[Reading]) -> Reading | None:
    """Their total, if they hold no letters."""
    match collected(terms):
        case [total] if not total.letters:
            return total
    return None


class Calculator:
    """It multiplies a formula out into terms. What it cannot work out counts as one more letter."""

    def __init__(self, printer: Printer) -> None:
        self.printer = printer

    def terms(self, formula: Formula) -> list[Reading]:
        match formula:
            case Quantity():
                return self._quantity(formula)
            case Sum():
                return [
                    term if sign > 0 else term.negated()
                    for sign, part in formula.terms
                    for term in self.terms(part)
                ]
            case Product():
                return reduce(_product, map(self.terms, formula.factors))
            case Ratio() | Power():
                return self._quotient_or_power(formula)
            case Macaulay():
                return _letter((formula.start, formula.power))
            case Alias() if not any(written_names(formula.shown)):
                return self.terms(formula.shown)
            case Typed() | Alias() | Total():
                return self.value(formula.value, None)
            case Substituted():
                return self._at(formula.function, formula.at) or _letter(formula)
            case Integral() if formula.evaluated:
                start, end = (self._at(formula.primitive, x) for x in (formula.start, formula.end))
                return [*end, *(term.negated() for term in start)] if end else _letter(formula)
            case Root() | Trig() | ArcTan() | Applied():
                return self._function(formula) or _letter(formula)
        return _letter(formula)

    def value(self, value: Exact, precision: Precision | None, unit: float = 1.0) -> list[Reading]:
        """Its terms, with each number rounded to that precision. They are printed in units of `unit`."""
        decimal = in_decimals(value)
        below = list(decimal.denominator.terms())
        if len(below) > 1:
            return _letter(value)
        divisor, powers_below = below[0]
        terms = []
        for number, powers in decimal.terms():
            letters = frozenset((*powers, *((atom, -power) for atom, power in powers_below)))
            terms.append(_reading(number / divisor, precision, unit)._replace(letters=letters))
        return terms

    def quantity(self, quantity: Quantity, precision: Precision) -> list[Reading]:
        if quantity.dimension == ANGLE and not quantity.value.symbols:
            precision = precision.for_angle(self.printer.order.size(quantity.value))
        if not quantity.unit or quantity.value.symbols - {"x"}:
            return self.value(quantity.value, precision)
        size = quantity.unit.size
        return self.value(quantity.value / size, precision, self.printer.order.size(size))

    def _quantity(self, quantity: Quantity) -> list[Reading]:
        written = self.printer.formula(quantity)
        if not is_rounded(written):
            return self.value(quantity.value, None)
        precision = self.printer.precision_of(quantity)
        if has(written, "mark") and quantity.dimension != ANGLE:
            # It is written with a power of ten.
            precision = replace(precision, keeps_units=False)
        return self.quantity(quantity, precision)

    def _quotient_or_power(self, formula: Ratio | Power) -> list[Reading]:
        if isinstance(formula, Ratio):
            top, bottom = self.terms(formula.top), collected(self.terms(formula.bottom))
        else:
            base = collected(self.terms(formula.base))
            power = [Reading(1.0, 1.0)]
            for _ in range(abs(formula.exponent)):
                power = collected(_product(power, base))
            if formula.exponent >= 0:
                return power
            top, bottom = [Reading(1.0, 1.0)], power
        if len(bottom) != 1 or not (bottom[0].exact and bottom[0].printed):
            return _letter(formula)
        return _product(top, [bottom[0].inverted()])

    def _at(self, function: Exact, x: Exact) -> list[Reading]:
        place = _number(self._quantity(Quantity(x)))
        if function.coefficients() is None or x.symbols:
            return []
        place = place or Reading(0.0, 0.0)
        terms = []
        for term in self._quantity(Quantity(function)):
            power = dict(term.letters).get(POSITION, 0)
            others = term.letters - {(POSITION, power)}
            terms.append(
                Reading(term.exact * place.exact**power, term.printed * place.printed**power, others)
            )
        return terms

    def _function(self, formula: Root | Trig | ArcTan | Applied) -> list[Reading]:
        inside = Quantity(formula.degrees, ANGLE) if isinstance(formula, Trig) else parts_of(formula)[0]
        argument = _number(self.terms(inside))
        if isinstance(formula, Applied) and not (argument and formula.function in _FUNCTIONS):
            return self.value(formula.value, None)
        if not argument:
            return []
        return [Reading(_applied(formula, argument.exact), _applied(formula, argument.printed))]


def _applied(formula: Root | Trig | ArcTan | Applied, argument: float) -> float:
    match formula:
        case Root():
            return math.copysign(abs(argument) ** (1 / formula.order), argument)
        case Trig():
            return (math.sin if formula.function == "sin" else math.cos)(math.radians(argument))
        case ArcTan():
            return math.degrees(math.atan(argument))
        case Applied():
            return _FUNCTIONS[formula.function](argument)


def _reading(number: Fraction, precision: Precision | None, unit: float) -> Reading:
    exact = float(number) * unit
    if precision is None or precision.writes_in_full(abs(number)):
        return Reading(exact, exact)
    figures = precision.rounded(abs(number))
    last_place = 10.0 ** (figures.adjusted() - len(figures.as_tuple().digits) + 1)
    return Reading(exact, math.copysign(float(figures) * unit, exact), last_place=last_place * unit)
