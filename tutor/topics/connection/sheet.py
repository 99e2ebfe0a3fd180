"""A connection's calculation sheet. Statics is in the problem's units, and stresses in MPa or the like."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property

from ...algebra.exact import ONE, Exact
from ...algebra.numeric import Real, real
from ...algebra.order import Order
from ...algebra.units import Dimension, Shown
from ...algebra.vectors import Point
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.defining import balance, defined, in_letters
from ...mechanics.working.names import Names
from ...mechanics.working.worksheet import Worksheet
from ...trace.body import FreeBody
from ...trace.equations import Axis, Sense
from ...trace.formula import Formula, Name, Quantity, Root, Typed, added, value_of
from ...trace.reasons import Reason
from ...trace.rewriting import in_symbols, with_values_changed
from ...trace.roles import Role
from ...trace.steps import Balance, Solve
from . import roles
from .problem import Bolts, Connection, Welds


class Sheet(Worksheet):
    """Its `roles` are those of forces on bolts, or of forces per length along welds."""

    def __init__(self, connection: Connection) -> None:
        super().__init__(connection, Names(connection))
        self.connection, self.order = connection, connection.order
        self.roles = roles.AMONG_BOLTS if isinstance(connection.group, Bolts) else roles.ALONG_WELDS

    def given(self, role: Role, value: Exact, *place: str) -> Quantity:
        """One that is just a symbol goes by that symbol, so as not to have two letters."""
        quantity = super().given(role, value, *place)
        stated = {given.symbol: given.value for given in self.problem.givens}
        if isinstance(quantity.symbol, Name) and stated.get(role.letter + role.subscript) == value:
            # It is the very value that the problem calls by this letter, so it needs no prime.
            return replace(quantity, symbol=replace(quantity.symbol, letter=role.letter))
        is_own_letter = value == Exact.symbol(role.letter) and not role.subscript
        if value.is_symbol and not is_own_letter:
            return replace(quantity, symbol=Quantity(value, unwritten=role.dimension))
        return quantity

    def name_of(self, role: Role, otherwise: str) -> Name:
        """With that subscript, if its plain letter is one of the problem's symbols."""
        name = self.names.of(role)
        return name if name.letter == role.letter else self.names.of(role, subscript=otherwise)

    def datum(self, role: Role, value: Exact) -> Quantity:
        """A given value of the statics."""
        return replace(self.given(role, value), unit=None)

    def find(
        self, name: Name, *forms: Formula, uses: Iterable[Formula] = (), sense: Sense = None
    ) -> Quantity:
        """A result of the statics, with its forms as they are to be written."""
        unit = self.unit_of_statics(name.dimension)
        if unit:
            forms = tuple(map(self.in_small_units, forms))
        return self.keep(defined(name, *forms, sense=sense, unit=unit), uses)

    def by_formula(self, name: Name, formula: Formula, uses: Iterable[Formula] = ()) -> Quantity:
        return self.find(name, in_letters(formula), formula, uses=uses)

    def unit_of_statics(self, dimension: Dimension) -> Shown | None:
        """Forces along a weld are in N/mm or per inch, ready for its stress."""
        is_along_weld = isinstance(self.connection.group, Welds) and dimension.force and dimension.length < 0
        return self.problem.notation.units.for_stresses(dimension) if is_along_weld else None

    def in_small_units(self, formula: Formula) -> Formula:
        """Stresses in MPa go with N and mm. Beside a symbol, the problem's own units are clearer."""

        def converted(value: Quantity | Typed) -> Formula:
            if isinstance(value, Typed) or not any(value.dimension[:2]):
                return value
            return replace(
                value, unit=self.problem.notation.units.for_stresses(value.dimension) or value.unit
            )

        return formula if value_of(formula, {}).symbols else with_values_changed(formula, converted)

    def solving(self, reason: Reason, *results: Quantity, is_answer: bool = False) -> Solve:
        return Solve(reason, self.derivations(*results), is_answer=is_answer)

    def magnitude(self, signed: Quantity) -> Quantity:
        """Of a result whose sign is known. In letters it is that result, or minus that result."""
        sign, size = self.order.magnitude(signed.value)
        symbol = in_symbols(signed)
        return replace(signed, value=size, symbol=symbol if sign > 0 else -symbol)

    def floats(self, point: Point) -> complex:
        return complex(self.size(point.x), self.size(point.y))

    def size(self, value: Exact) -> float:
        """For drawing."""
        if self._drawn_at and value.symbols:
            return float(value.evaluate(self._drawn_at).real)
        return self.order.size(value)

    @cached_property
    def _drawn_at(self) -> dict[str, Real]:
        """A length in symbols is drawn like the numbers beside it, if nothing assumed forbids that."""
        connection = self.connection
        points = (*connection.group.places, *(force.at for force in connection.forces))
        coordinates = [coordinate for point in points for coordinate in point.in_plane]
        reach = max((abs(self.order.size(at)) for at in coordinates if not at.symbols), default=0)
        symbols = {symbol for coordinate in coordinates for symbol in coordinate.symbols}
        values = self.order.sample_reals | dict.fromkeys(symbols, real(Fraction(reach) * Fraction(7, 10)))
        is_allowed = reach and symbols and all(fact.evaluate(values) > 0 for fact in self.order.facts)
        return values if is_allowed else {}


def root_of(square: Exact, order: Order) -> Exact:
    """In symbols, every factor that is squared and whose sign is known comes out from under the root."""
    if not square.symbols or square.approximate:
        return square.root()
    outside = ONE
    for factor, power in square.factors()[1]:
        if sign := order.sign(factor):
            # What is left under the root is then free of fractions.
            outside *= (factor * sign) ** (power // 2)
    return outside * (square / outside**2).root()


def length_of(parts: Sequence[Formula], order: Order) -> Root:
    """The root of the sum of their squares."""
    squares = added((1, part**2) for part in parts)
    return Root(squares, 2, root_of(value_of(squares, {}), order))


def balance_step(reason: Reason, axis: Axis, body: FreeBody, *terms: Signed) -> Balance:
    return Balance(reason, (balance(axis, body, terms),))
