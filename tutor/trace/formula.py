"""Mathematics as it is written: nothing here is reordered or collapsed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, cast

from ..algebra.exact import PI, ZERO, Exact, X, product
from ..algebra.slopes import FoundAngle
from ..algebra.triangles import arctangent
from ..algebra.units import ANGLE, LENGTH, NUMBER, Dimension, Shown
from ..algebra.vectors import RIGHT, UP, cosine, sine
from .roles import LETTER, AssumedSense, Role


class Written:
    """Lets the code read like the book: `PI_SIGN**2 * E * I / L**2` is a formula, not its value."""

    __slots__ = ()

    def __add__(self, other: Formula | int) -> Sum:
        return Sum((*_terms_of(self), (1, _formula(other))))

    def __sub__(self, other: Formula | int) -> Sum:
        return Sum((*_terms_of(self), (-1, _formula(other))))

    def __neg__(self) -> Sum:
        return Sum(((-1, _formula(self)),))

    def __mul__(self, other: Formula | int) -> Product:
        factors = self.factors if isinstance(self, Product) else (_formula(self),)
        return Product((*factors, _formula(other)))

    def __rmul__(self, other: int) -> Product:
        return Product((number(other), _formula(self)))

    def __truediv__(self, other: Formula | int) -> Ratio:
        return Ratio(_formula(self), _formula(other))

    def __rtruediv__(self, other: int) -> Ratio:
        return Ratio(number(other), _formula(self))

    def __pow__(self, exponent: int) -> Power:
        return Power(_formula(self), exponent)


def _formula(value: Written | int) -> Formula:
    return number(value) if isinstance(value, int) else cast("Formula", value)


def _terms_of(formula: Written) -> tuple[tuple[int, Formula], ...]:
    return formula.terms if isinstance(formula, Sum) else ((1, _formula(formula)),)


@dataclass(frozen=True, slots=True)
class Quantity(Written):
    """A value, written with its unit unless its dimension is NUMBER. A `unit` replaces the usual one.

    `symbol` is the same in symbols: the name of the result or given value that it is, or a formula in those.
    One that is written with no unit may still know its `unwritten` dimension, for the audit.
    """

    value: Exact
    dimension: Dimension = NUMBER
    unit: Shown | None = None
    symbol: Formula | None = field(default=None, compare=False)
    unwritten: Dimension | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True, eq=False)
class Name(Written):
    """A quantity by its name. Names are compared by identity: each segment has a V of its own.

    `letter`, `subscript` and `dimension` are only how it is printed; its `role` says what it is.
    `place` names the supports, joints or points that it belongs to, and `axis` is that of a component.
    `argument` is the x at which it is taken, and `side` is -1 or 1 just left or right of that.
    """

    letter: str
    subscript: str = ""
    dimension: Dimension = NUMBER
    argument: Formula | None = None
    side: int = 0
    role: Role = field(default=LETTER, kw_only=True)
    place: tuple[str, ...] = field(default=(), kw_only=True)
    axis: str = field(default="", kw_only=True)

    @property
    def assumed_sense(self) -> AssumedSense:
        return {"x": RIGHT, "y": UP}.get(self.axis) or self.role.sense

    @property
    def other_names(self) -> list[str]:
        names = (pattern.format(self.subscript) for pattern in self.role.other_names)
        return [name for name in names if name[:1].isalpha()]

    def at(self, x: Exact, side: int = 0) -> Name:
        return replace(self, argument=Quantity(x, LENGTH), side=side)

    def without_unit(self) -> Name:
        return replace(self, dimension=NUMBER)

    def valued(self, value: Exact, unit: Shown | None = None) -> Quantity:
        return Quantity(value, self.dimension, unit, self, self.role.dimension)


@dataclass(frozen=True, slots=True)
class Sum(Written):
    """Each term with the sign written before it."""

    terms: tuple[tuple[int, Formula], ...]


@dataclass(frozen=True, slots=True)
class Product(Written):
    factors: tuple[Formula, ...]


@dataclass(frozen=True, slots=True)
class Ratio(Written):
    top: Formula
    bottom: Formula


@dataclass(frozen=True, slots=True)
class Power(Written):
    base: Formula
    exponent: int


@dataclass(frozen=True, slots=True)
class Root(Written):
    """`value` is the root as the solver took it, with any whole powers brought outside."""

    radicand: Formula
    order: int
    value: Exact


@dataclass(frozen=True, slots=True)
class Trig(Written):
    """An angle that was `found` from the geometry holds the exact value, which its degrees may not give.

    `symbol` is what the angle is called where the formula is stated in letters.
    """

    function: Literal["sin", "cos"]
    degrees: Exact
    found: FoundAngle | None = field(default=None, compare=False)
    symbol: Formula | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Substituted(Written):
    """A function with a value in the place of x, not yet worked out."""

    function: Exact
    at: Exact


@dataclass(frozen=True, slots=True)
class ArcTan(Written):
    """In degrees."""

    ratio: Formula


@dataclass(frozen=True, slots=True)
class Integral(Written):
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
class Total(Written):
    """Σ term, or ∫ term dx with no limits, as a book states it. Within an `Alias` it needs no `value`."""

    term: Formula
    value: Exact = ZERO
    is_integral: bool = False


@dataclass(frozen=True, slots=True)
class Typed(Written):
    """A value in the words of the problem file, or in a unit outside the problem's system."""

    text: str
    value: Exact
    dimension: Dimension | None = field(default=None, compare=False)
    symbol: Formula | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Alias(Written):
    """A known value that is written as something else, such as its name."""

    shown: Formula
    value: Exact


@dataclass(frozen=True, slots=True)
class Applied(Written):
    function: str
    argument: Formula
    value: Exact


@dataclass(frozen=True, slots=True)
class Macaulay(Written):
    """A bracket that is zero left of `start`. Its value is the one that it has beyond."""

    start: Exact
    power: int


Operation = Sum | Product | Ratio | Power | Root | Trig | ArcTan | Substituted | Integral | Applied
Formula = Quantity | Name | Typed | Alias | Macaulay | Total | Operation

POSITION = Quantity(X, unwritten=LENGTH)
PI_SIGN = Quantity(PI, unwritten=NUMBER)


def number(value: int) -> Quantity:
    return Quantity(Exact.of(value), unwritten=NUMBER)


def bare(value: Exact, dimension: Dimension | None) -> Quantity:
    """Written with no unit."""
    return Quantity(value, unwritten=dimension)


def name_for(role: Role, *place: str, axis: str = "") -> Name:
    """With its usual letters, whatever symbols the problem has. See `Names.of`."""
    subscript = role.subscript + "".join(place) + axis
    return Name(role.letter, subscript, role.written_dimension, role=role, place=place, axis=axis)


def sqrt(radicand: Formula) -> Root:
    return Root(radicand, 2, value_of(radicand, {}).root())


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
        case Quantity() | Typed() | Alias() | Applied() | Total():
            return formula.value
        case Ratio():
            return value_of(formula.top, known) / value_of(formula.bottom, known)
        case Power():
            return value_of(formula.base, known) ** formula.exponent
        case Root():
            radicand = value_of(formula.radicand, known)
            return formula.value if formula.value**formula.order == radicand else radicand.root(formula.order)
        case Trig(found=FoundAngle() as found):
            return found.sine if formula.function == "sin" else found.cosine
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
