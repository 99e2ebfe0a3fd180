"""The symbol that is solved for, as the working writes it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import sympy

from ...algebra.exact import PI, ZERO, Exact, monomial
from ...algebra.lexer import GREEK
from ...algebra.order import Order
from ...algebra.substituting import with_symbol, with_symbols
from ...algebra.units import ANGLE, AREA, FORCE, LENGTH, NUMBER, SECOND_MOMENT, STRESS, Shown
from ...model.problem import Problem
from ...model.questions import SolveFor
from ...trace.equations import Result
from ...trace.formula import Applied, Formula, Name, Quantity, Root, Typed, added, angle, times
from ...trace.rewriting import with_values_changed
from ...trace.roles import Role
from ..working.roots import raised
from ..working.worksheet import unit_for

_MEANINGS = {FORCE: "force", LENGTH: "distance", ANGLE: "angle"}


@dataclass(frozen=True)
class Unknown:
    problem: Problem
    question: SolveFor

    @property
    def symbol(self) -> str:
        return self.question.symbol

    @property
    def order(self) -> Order:
        return self.problem.order

    @property
    def value(self) -> Exact:
        return Exact.symbol(self.symbol)

    @property
    def is_mass(self) -> bool:
        return bool(self.unit and self.unit.name == "kg")

    @property
    def turn(self) -> Exact | None:
        """A whole turn in its own unit, if it is an angle."""
        if self.symbol in self.problem.notation.radians:
            return PI * 2
        return Exact.of(360) if self.question.measure.dimension == ANGLE else None

    @cached_property
    def unit(self) -> Shown | None:
        measure = self.question.measure
        if measure.is_of_section and measure.dimension in (LENGTH, AREA, SECOND_MOMENT, STRESS):
            return unit_for(self.problem, measure.dimension)
        return measure.unit

    @cached_property
    def role(self) -> Role:
        dimension = self.question.measure.dimension
        meaning = "mass" if self.is_mass else _MEANINGS.get(dimension, "value")
        return Role(f"{meaning} that is solved for", self.symbol, dimension)

    def name(self) -> Name:
        """A new one each time, since each root is a result of its own."""
        letter, subscript = re.split(r"_|(?=\d)|$", self.symbol, maxsplit=1)
        return Name(GREEK.get(letter, letter), subscript, self.role.written_dimension, role=self.role)

    def result(self, root: Exact) -> Result:
        return Result(self.name(), root, unit=self.unit)

    def describe(self, root: Exact) -> str:
        """For a refusal."""
        units, dimension = self.problem.notation.units, self.question.measure.dimension
        if root.symbols:
            return f"{self.symbol} = {units.describe(root)}"
        size, unit = (root / self.unit.size, self.unit.name) if self.unit else (root, units.name(dimension))
        rounded = float(f"{float(size.evaluate({})):.4g}")
        return f"{self.symbol} = {rounded:.10g} {unit}".replace(" °", "°").strip()

    @property
    def _is_product(self) -> bool:
        """EI is E times I to the rest of the working."""
        return self.symbol in ("EI", "EA") and not self.question.is_written

    def as_function(self, value: Exact) -> Exact:
        """Of the unknown."""
        if not self._is_product:
            return value
        return with_symbol(value, self.symbol[1], self.value / Exact.symbol("E"))

    def settings(self, root: Exact) -> dict[str, Exact]:
        factor = {self.symbol[1]: root / Exact.symbol("E")} if self._is_product else {}
        return {self.symbol: root, **factor}

    def is_in(self, value: Exact) -> bool:
        return self.symbol in self.as_function(value).symbols

    def at(self, value: Exact, root: Exact) -> Exact:
        return with_symbols(value, self.settings(root))

    def written_at(self, value: Exact, found: Result) -> Formula:
        """With the root in the place of the symbol, not yet worked out."""
        value = self.as_function(value)
        if self.symbol not in value.symbols:
            return Quantity(value)
        if self.symbol not in value.denominator.symbols:
            return added(self._terms(value, found))
        return self.written_at(value.numerator, found) / self.written_at(value.denominator, found)

    def put_into(self, formula: Formula, found: Result) -> Formula:
        """Each of its values with the root in the place of the symbol."""

        def changed(part: Quantity | Typed) -> Formula:
            if isinstance(part, Typed) or not self.is_in(part.value):
                return part
            if part.dimension == NUMBER:
                return self.written_at(part.value, found)
            return Quantity(self.at(part.value, found.value), part.dimension, symbol=found.name)

        return with_values_changed(formula, changed)

    def _terms(self, value: Exact, found: Result) -> Iterator[tuple[int, Formula]]:
        groups: dict[tuple[tuple[sympy.Expr, int], ...], Exact] = {}
        for number, powers in value.terms():
            own = tuple(pair for pair in powers if self.symbol in Exact.atom(pair[0]).symbols)
            rest = monomial(number, tuple(pair for pair in powers if pair not in own))
            groups[own] = groups.get(own, ZERO) + (rest.in_decimals() if value.approximate else rest)
        signed = [(*self.order.magnitude(part / value.denominator), own) for own, part in groups.items()]
        for sign, size, own in sorted(signed, key=lambda term: (-term[0], -sum(dict(term[2]).values()))):
            factors = [raised(self._atom(atom, found), power) for atom, power in own]
            yield sign, times(Quantity(size) if size != 1 or not own else None, *factors)

    def _atom(self, atom: sympy.Expr, found: Result) -> Formula:
        if atom.is_Symbol:
            is_plain = found.value.symbols or found.value.rational is not None
            return Quantity(found.value if is_plain else found.value.in_decimals(), symbol=found.name)
        value = self.at(Exact.atom(atom), found.value)
        if atom.is_Pow:
            return Root(self.written_at(Exact.from_sympy(atom.base), found), int(atom.exp.q), value)
        if atom.func in (sympy.sin, sympy.cos):
            argument = Quantity(self.at(Exact.from_sympy(atom.args[0]), found.value))
            if self.question.measure.dimension == ANGLE:
                argument = angle(argument.value * 180 / PI)
            return Applied(atom.func.__name__, replace(argument, symbol=found.name), value)
        return Quantity(value, NUMBER, symbol=found.name)
