"""A formula as a product of powers, which can be turned round to give the symbol as a book does."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from ...algebra.exact import ONE, PI, Exact
from ...algebra.roots import positive_root
from ...algebra.units import NUMBER, STRESS, Dimension, Shown
from ...trace.equations import Line
from ...trace.formula import (
    PI_SIGN,
    Formula,
    Name,
    Power,
    Product,
    Quantity,
    Ratio,
    Root,
    Sum,
    number,
    times,
    value_of,
)
from ...trace.rewriting import written_names
from ...trace.trace import Trace
from ..working.converting import conversion, size_of
from ..working.roots import raised
from .sized import Sized, values_in

_HIGHEST_POWER = 6
_LONGEST_WHOLE = 999


@dataclass(frozen=True)
class Powers:
    """A `coefficient`, times `factors` that are free of the symbol, times the symbol to a `degree`."""

    coefficient: Fraction = Fraction(1)
    factors: tuple[tuple[Formula, int], ...] = ()
    degree: int = 0

    def times(self, other: "Powers", power: int = 1) -> "Powers":
        factors = list(self.factors)
        for factor, own in other.factors:
            alike = (index for index, (met, _) in enumerate(factors) if _are_alike(met, factor))
            if (index := next(alike, None)) is None:
                factors.append((factor, own * power))
            else:
                factors[index] = (factors[index][0], factors[index][1] + own * power)
        return Powers(
            self.coefficient * other.coefficient**power,
            tuple(pair for pair in factors if pair[1]),
            self.degree + other.degree * power,
        )

    def written(self, symbol: Formula) -> Formula:
        top, bottom = Exact.of(self.coefficient.numerator), Exact.of(self.coefficient.denominator)
        of_pi = [pair for pair in self.factors if pair[0] == PI_SIGN]
        if max(self.coefficient.numerator, self.coefficient.denominator) > _LONGEST_WHOLE:
            top, bottom = (Exact.of(self.coefficient) * PI ** sum(dict(of_pi).values())).in_decimals(), ONE
            of_pi = []
        others = (pair for pair in self.factors if pair[0] != PI_SIGN)
        factors = [*of_pi, *others, (symbol, self.degree)]
        above = [raised(factor, power) for factor, power in factors if power > 0]
        below = [raised(factor, -power) for factor, power in factors if power < 0]
        if top != 1:
            above.insert(0, Quantity(top, unwritten=NUMBER))
        if bottom != 1:
            below.insert(0, Quantity(bottom, unwritten=NUMBER))
        numerator = times(*above) if above else number(1)
        return numerator / times(*below) if below else numerator


def _are_alike(first: Formula, second: Formula) -> bool:
    """Equal values are kept apart if they stand for different things."""
    return first == second and getattr(first, "symbol", None) == getattr(second, "symbol", None)


class Rearranger:
    """A result that holds the symbol gives way to the formula that defined it."""

    def __init__(self, trace: Trace, sized: Sized) -> None:
        self.trace, self.sized = trace, sized
        self.results = trace.results
        self._definitions = _definitions_in(trace)

    def powers_of(self, formula: Formula) -> Powers | None:
        """None unless it varies as one power of the symbol, and that has the dimension of its unit."""
        if self.sized.question.measure.unit:
            return None
        match formula:
            case Product():
                return self._product([(factor, 1) for factor in formula.factors])
            case Ratio():
                return self._product([(formula.top, 1), (formula.bottom, -1)])
            case Power():
                return self._product([(formula.base, formula.exponent)])
            case Sum(terms=((1, only),)):
                return self.powers_of(only)
        value = value_of(formula, {})
        if not self.sized.is_in(value):
            return _constant(formula, value)
        if not isinstance(formula, Quantity):
            return None
        definition = self.definition_of(formula)
        if definition and (powers := self.powers_of(definition)):
            return powers
        return self._of_value(formula)

    def definition_of(self, value: Quantity) -> Formula | None:
        definition = self._definitions.get(value.symbol)
        return definition if definition and value_of(definition, {}) == value.value else None

    def unfolded(self, formula: Formula) -> Iterator[Name]:
        """The results whose own formulas, with other sizes in them, its powers are taken from."""
        for value in values_in(formula):
            definition = self.definition_of(value)
            powers = self.powers_of(definition) if definition and self.sized.is_in(value.value) else None
            if definition and powers and isinstance(value.symbol, Name):
                if self._is_plainer_in_letters(powers):
                    yield value.symbol
                yield from self.unfolded(definition)

    def _is_plainer_in_letters(self, powers: Powers) -> bool:
        return any(factor != PI_SIGN for factor, _ in powers.factors)

    def solved(self, equal_to_one: Powers) -> Formula:
        """The symbol, from a product that has it to some power."""
        degree = abs(equal_to_one.degree)
        rest = Powers().times(replace(equal_to_one, degree=0), -degree // equal_to_one.degree)
        formula = rest.written(self.sized.letter)
        if degree == 1:
            return formula
        return Root(formula, degree, positive_root(value_of(formula, {}), degree, self.sized.order))

    def unit_beside(self, powers: Powers) -> Shown | None:
        """The symbol's unit where all the factors are in those of a stress, such as inches and kips."""
        values = [
            value for factor, _ in powers.factors for value in values_in(factor) if value.dimension != NUMBER
        ]
        dimension = self.sized.question.measure.dimension
        for value in values:
            own = self.unit_for(value.dimension)
            if not own or own.size != (value.unit.size if value.unit else 1):
                return self.sized.unit
        return self.unit_for(dimension) if values and dimension != NUMBER else self.sized.unit

    def in_like_units(self, powers: Powers, whole: Shown | None = None) -> tuple[Powers, list[Line]]:
        """If its figures would not give a result in the unit of the `whole`, they go into those of a stress.

        The lines show each conversion.
        """
        scale = size_of(self.unit_beside(powers)) ** powers.degree
        factors: list[tuple[Formula, int]] = []
        lines: list[Line] = []
        for factor, power in powers.factors:
            if isinstance(factor, Quantity) and factor.dimension != NUMBER:
                unit = self.unit_for(factor.dimension)
                scale *= size_of(factor.unit) ** power
                lines += conversion(factor, unit)
                factors.append((replace(factor, unit=unit), power))
            elif any(value.dimension != NUMBER for value in values_in(factor)):
                return powers, []
            else:
                factors.append((factor, power))
        restated = replace(powers, factors=tuple(factors))
        is_in_numbers = not any(value_of(factor, {}).symbols for factor, _ in factors)
        return (restated, lines) if lines and is_in_numbers and scale != size_of(whole) else (powers, [])

    def _product(self, factors: list[tuple[Formula, int]]) -> Powers | None:
        product = Powers()
        for factor, power in factors:
            powers = self.powers_of(factor)
            if powers is None:
                return None
            product = product.times(powers, power)
        return product

    def _of_value(self, quantity: Quantity) -> Powers | None:
        sized = self.sized
        degrees = sorted(range(-_HIGHEST_POWER, _HIGHEST_POWER + 1), key=abs)
        degree = next((own for own in degrees if not sized.is_in(quantity.value / sized.value**own)), None)
        whole = quantity.unwritten if quantity.dimension == NUMBER else quantity.dimension
        if degree is None:
            return None
        coefficient = sized.as_function(quantity.value / sized.value**degree)
        dimension = (whole or NUMBER).times(sized.question.measure.dimension, -degree)
        if whole is None or dimension == NUMBER:
            if (share := (coefficient / PI).rational) is not None:
                return Powers(share, ((PI_SIGN, 1),), degree)
            factor = Quantity(coefficient)
        else:
            factor = Quantity(coefficient, dimension, self.unit_for(dimension) if quantity.unit else None)
        return replace(_constant(factor, coefficient), degree=degree)

    def unit_for(self, dimension: Dimension) -> Shown | None:
        units = self.sized.problem.notation.units
        return units.display_unit(STRESS) if dimension == STRESS else units.for_stresses(dimension)


def _constant(formula: Formula, value: Exact) -> Powers:
    is_bare = isinstance(formula, Quantity) and formula.dimension == NUMBER and not formula.symbol
    if is_bare and value.rational and not value.approximate:
        return Powers(value.rational)
    return Powers(factors=((formula, 1),))


def _definitions_in(trace: Trace) -> Mapping[Formula | None, Formula]:
    """The formula of each result that has one, with its values put in."""
    definitions: dict[Formula | None, Formula] = {}
    for derivation in trace.derivations():
        if not (derivation.result and derivation.lines):
            continue
        line, name = derivation.lines[0], derivation.result.name
        with_values = [side for side in line.sides[1:] if not any(written_names(side))]
        if line.reason == "define" and line.sides[0] is name and with_values:
            definitions[name] = with_values[0]
    return definitions
