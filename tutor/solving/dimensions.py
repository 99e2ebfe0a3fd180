"""The dimension of a formula, as far as its values and names tell."""

from collections.abc import Iterable
from typing import assert_never

from ..algebra.units import LENGTH, NUMBER, Dimension
from ..trace.formula import (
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


class DimensionError(Exception):
    """Unlike things are added or set equal."""


def dimension_of(formula: Formula) -> Dimension | None:
    """None where it is not known. An angle counts as a pure number, and zero may be anything."""
    match formula:
        case Quantity():
            stated = formula.unwritten if formula.dimension == NUMBER else formula.dimension
            return _without_angle(stated) if formula.value else None
        case Sum():
            return common_dimension([term for _, term in formula.terms])
        case Product():
            return _product_of([dimension_of(factor) for factor in formula.factors])
        case Name():
            return _without_angle(formula.role.dimension)
        case Ratio():
            return _product_of([dimension_of(formula.top), _raised(dimension_of(formula.bottom), -1)])
        case Power():
            return _raised(dimension_of(formula.base), formula.exponent)
        case Root():
            return _root_of(dimension_of(formula.radicand), formula.order)
        case Integral():
            return _product_of([dimension_of(formula.integrand), LENGTH])
        case Total():
            return _product_of([dimension_of(formula.term), LENGTH if formula.is_integral else NUMBER])
        case Macaulay():
            return _raised(LENGTH, formula.power)
        case Alias():
            return dimension_of(formula.shown)
        case Typed():
            return _without_angle(formula.dimension)
        case ArcTan():
            return common_dimension([formula.ratio], NUMBER)
        case Applied():
            return common_dimension([formula.argument], NUMBER)
        case Trig():
            return NUMBER
        case Substituted():
            return None
        case _:
            assert_never(formula)


def common_dimension(formulas: Iterable[Formula], required: Dimension | None = None) -> Dimension | None:
    for formula in formulas:
        found = dimension_of(formula)
        if required is None:
            required = found
        elif found is not None and found != required:
            raise DimensionError
    return required


def _without_angle(dimension: Dimension | None) -> Dimension | None:
    return dimension._replace(angle=0) if dimension and dimension.angle else dimension


def _product_of(factors: list[Dimension | None]) -> Dimension | None:
    force = length = 0
    for factor in factors:
        if factor is None:
            return None
        force, length = force + factor.force, length + factor.length
    return Dimension(force, length)


def _raised(dimension: Dimension | None, power: int) -> Dimension | None:
    return None if dimension is None else NUMBER.times(dimension, power)


def _root_of(dimension: Dimension | None, order: int) -> Dimension | None:
    if dimension is None:
        return None
    if dimension.force % order or dimension.length % order:
        raise DimensionError
    return Dimension(dimension.force // order, dimension.length // order)
