"""Walking through a formula, and writing it in other ways."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from ..algebra.units import NUMBER
from .formula import (
    Alias,
    Applied,
    ArcTan,
    Formula,
    Integral,
    Name,
    Power,
    Product,
    Quantity,
    Ratio,
    Root,
    Sum,
    Trig,
    Typed,
    value_of,
)


def parts_of(formula: Formula) -> tuple[Formula, ...]:
    match formula:
        case Sum():
            return tuple(term for _, term in formula.terms)
        case Product():
            return formula.factors
        case Ratio():
            return formula.top, formula.bottom
        case Power():
            return (formula.base,)
        case Root():
            return (formula.radicand,)
        case ArcTan():
            return (formula.ratio,)
        case Integral():
            return (formula.integrand,)
        case Applied():
            return (formula.argument,)
        case Alias():
            return (formula.shown,)
    return ()


def names_within(formula: Formula) -> Iterator[Name]:
    """Those that it is written in, and those that its values stand for."""
    if isinstance(formula, Name):
        yield formula
    elif isinstance(formula, Quantity | Typed | Trig) and formula.symbol:
        yield from names_within(formula.symbol)
    for part in parts_of(formula):
        yield from names_within(part)


def written_names(formula: Formula) -> Iterator[Name]:
    """Only those that it is written in."""
    if isinstance(formula, Name):
        yield formula
    for part in parts_of(formula):
        yield from written_names(part)


def with_values_changed(
    formula: Formula,
    change: Callable[[Quantity | Typed], Formula],
    change_trig: Callable[[Trig], Formula] | None = None,
) -> Formula:
    def changed(part: Formula) -> Formula:
        return with_values_changed(part, change, change_trig)

    match formula:
        case Trig() if change_trig:
            return change_trig(formula)
        case Quantity() | Typed():
            return change(formula)
        case Sum():
            return Sum(tuple((sign, changed(term)) for sign, term in formula.terms))
        case Product():
            return Product(tuple(map(changed, formula.factors)))
        case Ratio():
            return Ratio(changed(formula.top), changed(formula.bottom))
        case Power():
            return Power(changed(formula.base), formula.exponent)
        case Root():
            return replace(formula, radicand=changed(formula.radicand))
        case ArcTan():
            return ArcTan(changed(formula.ratio))
    return formula


def in_symbols(formula: Formula) -> Formula:
    """As a book states it before the numbers go in. A value that has no symbol stays."""
    return with_values_changed(formula, lambda value: value.symbol or value, _trig_in_symbols)


def _trig_in_symbols(trig: Trig) -> Formula:
    return Applied(trig.function, trig.symbol, value_of(trig, {})) if trig.symbol else trig


def without_units(formula: Formula) -> Formula:
    return with_values_changed(formula, _without_unit)


def _without_unit(value: Quantity | Typed) -> Formula:
    if isinstance(value, Typed) or (value.dimension == NUMBER and not value.unit):
        return value
    return Quantity(value.value, symbol=value.symbol, unwritten=value.dimension)
