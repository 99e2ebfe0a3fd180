"""Mathematics as it is written: nothing here is reordered or collapsed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from ..algebra.exact import ZERO, Exact, X, product
from ..algebra.plane import cosine, sine
from ..algebra.triangles import arctangent
from ..algebra.units import ANGLE, NUMBER, Dimension, Shown


@dataclass(frozen=True, slots=True)
class Quantity:
    """A value, written with its unit unless its dimension is NUMBER.

    A `unit` takes the place of the usual one.
    """

    value: Exact
    dimension: Dimension = NUMBER
    unit: Shown | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Name:
    """Something to be found. Names are compared by identity: each segment has a V of its own.

    `side` is -1 or 1 for a value just left or right of its `argument`.
    """

    letter: str
    subscript: str = ""
    dimension: Dimension = NUMBER
    argument: Formula | None = None
    side: int = 0


@dataclass(frozen=True, slots=True)
class Sum:
    """Each term with the sign written before it."""

    terms: tuple[tuple[int, Formula], ...]


@dataclass(frozen=True, slots=True)
class Product:
    factors: tuple[Formula, ...]


@dataclass(frozen=True, slots=True)
class Ratio:
    top: Formula
    bottom: Formula


@dataclass(frozen=True, slots=True)
class Power:
    base: Formula
    exponent: int


@dataclass(frozen=True, slots=True)
class Root:
    """`value` is the root as the solver took it, with any whole powers brought outside."""

    radicand: Formula
    order: int
    value: Exact


@dataclass(frozen=True, slots=True)
class Trig:
    function: Literal["sin", "cos"]
    degrees: Exact


@dataclass(frozen=True, slots=True)
class Substituted:
    """A function with a value in the place of x, not yet worked out."""

    function: Exact
    at: Exact


@dataclass(frozen=True, slots=True)
class ArcTan:
    """In degrees."""

    ratio: Formula


@dataclass(frozen=True, slots=True)
class Integral:
    """∫ integrand, and with `evaluated` the bracket [primitive] between the same limits.

    Both are functions of x, written with the letter `variable`.
    """

    integrand: Formula
    primitive: Exact
    start: Exact
    end: Exact
    variable: str = "x"
    evaluated: bool = False


@dataclass(frozen=True, slots=True)
class Typed:
    """A value in the words of the problem file, or in a unit outside the problem's system."""

    text: str
    value: Exact


@dataclass(frozen=True, slots=True)
class Alias:
    """A known value that is written as something else, such as its name."""

    shown: Formula
    value: Exact


@dataclass(frozen=True, slots=True)
class Applied:
    function: str
    argument: Formula
    value: Exact


@dataclass(frozen=True, slots=True)
class Macaulay:
    """A bracket that is zero left of `start`. Its value is the one that it has beyond."""

    start: Exact
    power: int


Operation = Sum | Product | Ratio | Power | Root | Trig | ArcTan | Substituted | Integral | Applied
Formula = Quantity | Name | Typed | Alias | Macaulay | Operation

POSITION = Quantity(X)


def number(value: int) -> Quantity:
    return Quantity(Exact.of(value))


def angle(degrees: Exact) -> Quantity:
    return Quantity(degrees, ANGLE)


def times(*factors: Formula | None) -> Formula:
    present = tuple(filter(None, factors))
    return present[0] if len(present) == 1 else Product(present)


def added(terms: Iterable[tuple[int, Formula]]) -> Formula:
    written = tuple(terms)
    if not written:
        return number(0)
    return written[0][1] if len(written) == 1 and written[0][0] > 0 else Sum(written)


def minus(first: Formula, second: Formula) -> Formula:
    return Sum(((1, first), (-1, second)))


def value_of(formula: Formula, known: Mapping[Name, Exact]) -> Exact:
    if type(formula) is Quantity:
        return formula.value
    match formula:
        case Sum():
            so_far = ZERO
            for sign, term in formula.terms:
                so_far += value_of(term, known) if sign > 0 else -value_of(term, known)
            return so_far
        case Product():
            return product([value_of(factor, known) for factor in formula.factors])
        case Name():
            return known[formula]
        case Quantity() | Typed() | Alias() | Applied():
            return formula.value
        case Ratio():
            return value_of(formula.top, known) / value_of(formula.bottom, known)
        case Power():
            return value_of(formula.base, known) ** formula.exponent
        case Root():
            radicand = value_of(formula.radicand, known)
            return formula.value if formula.value**formula.order == radicand else radicand.root(formula.order)
        case Trig():
            return sine(formula.degrees) if formula.function == "sin" else cosine(formula.degrees)
        case Macaulay():
            return (X - formula.start) ** formula.power
        case Substituted():
            return formula.function.at(formula.at)
        case ArcTan():
            return arctangent(value_of(formula.ratio, known))
        case Integral():
            return formula.primitive.at(formula.end) - formula.primitive.at(formula.start)


def without_units(formula: Formula) -> Formula:
    match formula:
        case Quantity():
            return Quantity(formula.value)
        case Sum():
            return Sum(tuple((sign, without_units(term)) for sign, term in formula.terms))
        case Product():
            return Product(tuple(map(without_units, formula.factors)))
        case Ratio():
            return Ratio(without_units(formula.top), without_units(formula.bottom))
        case Power():
            return Power(without_units(formula.base), formula.exponent)
    return formula
