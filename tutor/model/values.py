"""Reading one problem's values: its units, its symbols, and the order they stand in."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from fractions import Fraction

from ..algebra import units
from ..algebra.exact import ONE, Exact
from ..algebra.lexer import Token, is_symbol_name, tokens
from ..algebra.order import ContradictionError, Order, TooLooseError
from ..algebra.parser import Reading, parse
from ..algebra.typography import ValueTextError
from ..algebra.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER, STRESS, Dimension, UnitSystem
from ..algebra.vectors import Point
from ..errors import Doubt, LimitError
from ..files.forms import pairs_of, text_of
from ..files.node import Node
from ..files.spelling import short
from .ambiguities import has_loose_divisor, require_no_phrase, require_one_meaning
from .angles import Angles
from .plausibility import doubts_about_material
from .problem import Conversion, Given, Notation

_KINDS = {
    FORCE: "a force, such as 9 kN",
    LENGTH: "a length, such as 3 m",
    MOMENT: "a moment, such as 12 kN*m",
    ANGLE: "an angle, such as 30 deg",
    STRESS: "a force per area, such as 200 GPa",
    units.INTENSITY: "a force per length, such as 2 kN/m",
    units.AREA: "an area, such as 2400 mm^2",
    units.UNIT_WEIGHT: "a weight or mass per volume, such as 24 kN/m^3",
    NUMBER: "a pure number, such as 0.8",
    units.RIGIDITY: "a flexural rigidity, such as 5000 kN*m^2",
    units.SECOND_MOMENT: "a length to the fourth power, such as 4e6 mm^4",
}
_MEASURES = {"force": FORCE, "length": LENGTH, "position": LENGTH, "moment": MOMENT, "stress": STRESS}
_MEASURES |= {"intensity": units.INTENSITY, "load": units.INTENSITY, "area": units.AREA, "number": NUMBER}
_MEASURES |= {"rigidity": units.RIGIDITY, "second moment": units.SECOND_MOMENT}
_MOST_CONSTANTS = 6
_THE_LENGTH = "the length"
# In 1.2D + 1.6L, or alone as a load, L is the live load and not the length.
_LOADS_ADDED = re.compile(r"\(?-?[0-9. *]*[A-Z](?: ?[-+][0-9. *]*[A-Z])*\)?(?: [A-Za-z/*]+)?")


class Values:
    """Turns nodes into exact values, noting what the walkthrough must say about how they were read."""

    def __init__(
        self,
        system: UnitSystem,
        given: Node | None,
        has_decimal_commas: bool = False,
        length: Node | None = None,
        varied: Collection[str] = (),
    ) -> None:
        self.system, self._has_decimal_commas = system, has_decimal_commas
        self.doubts: list[Doubt] = []
        self.bare: dict[str, Node] = {}
        self._varied, self._length_node = varied, length
        self._length: Exact | None = None
        self._length_as_given: Given | None = None
        self.readings: dict[str, Exact] = {}
        self.order = Order()
        self.conversions: list[Conversion] = []
        self._has_decimals = self._has_function_loads = False
        self._spellings: dict[str, str] = {}
        self._lengths: set[str] = set()
        self._stiffnesses: set[str] = set()
        self._typical: dict[str, Fraction] = {}
        self._angles = Angles()
        self._given_nodes = symbol_table(given, "given")
        self._given: dict[str, Reading] = {}
        self._being_read: list[str] = []
        self._case_twins: dict[str, str] = {}
        self._used: set[str] = set()
        self._constants: set[object] = set()
        for name in self._given_nodes:
            self._symbol(name)
            self._used.discard(name)

    @property
    def givens(self) -> tuple[Given, ...]:
        for name in self._case_twins.keys() - self._used:
            raise self._given_nodes[name].fault(
                f"'{name}' is given but never used; did you mean '{self._case_twins[name]}'?"
            )
        readings = {name: self._given[name] for name in self._given_nodes}
        stated = [Given(name, each.value, each.dimension) for name, each in readings.items()]
        return (*stated, self._length_as_given) if self._length_as_given else tuple(stated)

    def unused_givens(self) -> dict[str, Node]:
        return {name: node for name, node in self._given_nodes.items() if name not in self._used}

    def is_declared(self, symbol: str) -> bool:
        declared = (*self._given_nodes, *self._varied)
        return symbol.replace("_", "") in (each.replace("_", "") for each in declared)

    def note_symbols(self, value: Exact) -> None:
        """For a load that is made of values which were read quietly."""
        self._spellings |= {name.replace("_", ""): name for name in value.symbols}

    def doubt(self, node: Node, cause: str) -> None:
        self.doubts.append(Doubt(node.place, cause))

    @contextmanager
    def along(self, length: Exact) -> Iterator[None]:
        """Within it, L stands for this length, unless L is a symbol of the problem's."""
        is_free = not (length.symbols or "L" in self._spellings)
        self._length = length if is_free else None
        try:
            yield
        finally:
            self._length = None

    def notation(self, digits: int) -> Notation:
        symbols = frozenset(self._spellings.values())
        return Notation(
            self.system,
            digits,
            self._has_decimals,
            symbols,
            frozenset(self._lengths),
            frozenset(self._stiffnesses - symbols),
            self._angles.radians,
            self._has_function_loads,
        )

    def has_met(self, symbol: str) -> bool:
        return symbol in self._given_nodes or symbol in self._spellings.values()

    def final_order(self) -> Order:
        typical = self._typical | self._angles.typical
        # A bound such as θ < 90 deg settles no sign, and would only misplace an angle in radians.
        facts = (each for each in self.order.facts if not self._angles.in_radians(each))
        return Order(facts, typical) if typical else self.order

    def value(
        self, node: Node, what: str, dimension: Dimension, whole: Exact | None = None, may_vary: bool = False
    ) -> Exact:
        typed = text_of(node, what)
        reading = self._read(node, typed, what, dimension, whole)
        if reading.value.varies and not may_vary:
            raise node.fault(
                f"'{what}' cannot depend on x, which is the position along the beam; use another letter"
            )
        self._check_dimension(node, what, reading, dimension)
        self._note_conversion(typed, reading, dimension)
        if what != "direction":
            self._note_if_bare(node, reading, dimension)
        self._has_function_loads |= may_vary and reading.value.coefficients() is None
        if symbols := reading.value.symbols:
            self._angles.note(reading.value, node, dimension == ANGLE)
            self._lengths |= symbols - self._angles.units.keys() if dimension == LENGTH else set()
        return self.shortened(reading.value) if dimension == LENGTH else reading.value

    def length(self, node: Node, what: str) -> Exact:
        """The one that L stands for, in which L can only be a symbol."""
        self._being_read.append(_THE_LENGTH)
        try:
            return self.value(node, what, LENGTH)
        finally:
            self._being_read.pop()

    def shortened(self, length: Exact) -> Exact:
        """Once the geometry has its fill of roots and sines, a length with a new one is kept in decimals."""
        constants = self._constants | {atom for atom in length.atoms if not atom.free_symbols}
        if len(constants) > _MOST_CONSTANTS and not length.symbols:
            return length.in_decimals()
        self._constants = constants if len(constants) <= _MOST_CONSTANTS else self._constants
        return length

    def check(self, node: Node, what: str, measure: str) -> None:
        """Reads a value only to see whether it is sound."""
        if measure:
            self.value(
                node, what, _MEASURES[measure], ONE if measure == "position" else None, measure == "load"
            )
        else:
            self.unused(node, what, None)

    def dimension_of(self, node: Node, what: str) -> Dimension:
        """That of the units written in it."""
        return self._read(node, text_of(node, what), what, None).dimension

    def unused(self, node: Node, what: str, dimension: Dimension | None) -> Exact:
        """Checks a value that the working does not need, leaving no mark on its notation."""
        before = self._has_decimals, dict(self._spellings)
        reading = self._read(node, text_of(node, what), what, dimension)
        if dimension:
            self._check_dimension(node, what, reading, dimension)
        self._has_decimals, self._spellings = before
        return reading.value

    def quietly(self, node: Node, what: str, dimension: Dimension) -> Exact:
        """A stiffness or the like, which leaves the notation of the statics as it is."""
        value = self.unused(node, what, dimension)
        if value.varies:
            raise node.fault(f"'{what}' cannot depend on x; give it one value, or one for each stretch")
        self._stiffnesses |= value.symbols
        self._lengths |= value.symbols if dimension == LENGTH else set()
        return value

    def positive(self, node: Node, what: str, dimension: Dimension) -> Exact:
        value = self.quietly(node, what, dimension)
        self.require_positive(value, node, f"'{what}' must be greater than zero")
        if dimension == STRESS:
            self.doubts += doubts_about_material(node, what, value, self.system)
        return value

    def point(self, node: Node, what: str) -> Point:
        point = Point(*(self.value(item, what, LENGTH) for item in node.children))
        self.suggest_sizes(point)
        return point

    def suggest_sizes(self, point: Point, flatness: int = 2) -> None:
        """For drawing: spans are long, and each further height is less than the one before."""
        across, up = (each.symbols - self._angles.units.keys() for each in point.in_plane)
        is_afresh = not across & self._typical.keys()
        for name in sorted(across - self._typical.keys()):
            self._typical[name] = Fraction(5) + (max(self._typical.values(), default=0) // 5 * 5) * is_afresh
        for name in sorted(up - self._typical.keys()):
            self._typical[name] = Fraction(5, flatness + 2 * sum(each < 5 for each in self._typical.values()))

    def assume(self, node: Node) -> None:
        typed = text_of(node, "assume").replace("≤", "<").replace("≥", ">")
        parts = re.split("([<>])=?", typed)
        if len(parts) < 3:
            raise node.fault(f"'{typed}' is not an inequality; write it like a < b")
        sides = [self._read(node, part, "assume", None).value for part in parts[::2]]
        if any(side.varies for side in sides):
            raise node.fault("an assumption cannot hold x, which is the position along the beam")
        for left, relation, right in zip(sides, parts[1::2], sides[1:], strict=False):
            gap = right - left if relation == "<" else left - right
            if gap or not re.search("[≤≥=]", node.text or ""):
                self.require_positive(gap, node, f"'{typed}' cannot hold together with the other values")

    def require_positive(self, value: Exact, node: Node, otherwise: str) -> None:
        """Takes it for granted where the symbols leave it open."""
        try:
            self.order = self.order.given(value)
        except ContradictionError:
            raise node.fault(otherwise) from None
        except TooLooseError:
            cause = "too many symbols stand in no known order; put them in a row with assume: [a < b < c]"
            raise LimitError(cause, node.place) from None

    def _read(
        self, node: Node, typed: str, what: str, dimension: Dimension | None, whole: Exact | None = None
    ) -> Reading:
        if not typed.strip():
            raise node.fault(f"'{what}' has no value")
        try:
            require_no_phrase(typed)
            found = tokens(typed, self._given_nodes, dimension)
            require_one_meaning(typed, self._given_nodes, dimension, self._has_decimal_commas)
            is_live_load = bool(dimension and dimension.force and _LOADS_ADDED.fullmatch(typed))
            reading = parse(
                found, self.system, self._symbol if is_live_load else self._symbol_or_length, whole
            )
        except ValueTextError as error:
            word = re.match("'(.+?)'", str(error))
            cause = f"cannot read '{short(typed)}' as '{what}': {error}"
            raise node.fault(cause, word[1] if word else "") from None
        self._has_decimals |= any(map(_is_decimal, found))
        if has_loose_divisor(found):
            self.readings[typed] = reading.value
        return reading

    def _symbol_or_length(self, typed: str) -> Reading:
        if typed != "L" or self.is_declared("L") or _THE_LENGTH in self._being_read:
            return self._symbol(typed)
        length = self._length
        if length is None and (node := self._length_node):
            self._being_read.append(_THE_LENGTH)
            length = self._read(node, text_of(node, "length"), "length", LENGTH).value
            self._being_read.pop()
            self._length_as_given = None if length.symbols else Given("L", length, LENGTH)
        if length is None or length.symbols:
            return self._symbol(typed)
        unit = units.unit_named(self.system.length or "")
        return Reading(length, LENGTH, units=frozenset([unit])) if unit else Reading(length)

    def _symbol(self, typed: str) -> Reading:
        # w0 and w_0 print alike, so they must be one symbol.
        key = typed.replace("_", "")
        name = next((name for name in self._given_nodes if name.replace("_", "") == key), None)
        if name is None:
            if twin := next((each for each in self._given_nodes if each.swapcase() == typed), None):
                self._case_twins[twin] = typed
            return Reading(Exact.symbol(self._spellings.setdefault(key, typed)))
        node = self._given_nodes[name]
        self._used.add(name)
        if name in self._being_read:
            raise node.fault(f"'{name}' is given in terms of itself")
        if name not in self._given:
            self._being_read.append(name)
            self._given[name] = self._read(node, text_of(node, name), name, None)
            self._note_conversion(node.text or "", self._given[name], self._given[name].dimension)
            self._being_read.pop()
        return self._given[name]

    def _check_dimension(self, node: Node, what: str, reading: Reading, wanted: Dimension) -> None:
        found = reading.dimension
        if not reading.units or (reading.x_power and reading.with_x_as_length == wanted):
            return
        if found == NUMBER and (
            reading.value.varies or reading.has_free_symbols or ANGLE in _dimensions(reading)
        ):
            return
        if found == wanted:
            others = {unit.length for unit in reading.units} - {None, self.system.length}
            if reading.x_power and others and not reading.has_free_symbols:
                raise node.fault(
                    f"in '{node.text}' it is unclear whether x is in {self.system.length} or {others.pop()}; "
                    "divide x by a length, as in (2 kN/m)*x/(3 m)"
                )
            return
        # A free symbol may supply the force (P*2 m) or a length (10 kN/L), but not undo a wrong unit.
        symbol_helps = found.force == 0 or (found == FORCE and wanted.force == 1) or self._has_length(reading)
        if reading.has_free_symbols and found.force in (0, wanted.force) and not found.angle and symbol_helps:
            return
        raise node.fault(f"'{what}' must be {_KINDS[wanted]}, but '{node.text}' is {_kind_of(found)}")

    def _has_length(self, reading: Reading) -> bool:
        return any(
            name in (*self._lengths, "I", "A") or name.islower()
            for name in reading.value.symbols - {"x", "w", "q"}
        )

    def _note_if_bare(self, node: Node, reading: Reading, dimension: Dimension) -> None:
        if reading.value and not (
            reading.units or reading.value.symbols or re.search("[%L]", node.text or "")
        ):
            if dimension.force:
                self.bare.setdefault("force", node)
            elif dimension.length:
                self.bare.setdefault("length", node)

    def _note_conversion(self, typed: str, reading: Reading, dimension: Dimension) -> None:
        if dimension not in (FORCE, LENGTH, MOMENT, units.INTENSITY) or reading.value.symbols:
            return
        if any(each.typed == typed for each in self.conversions):
            return
        written = [
            units.unit_named(t.text) for t in tokens(typed, self._given_nodes, dimension) if t.kind == "unit"
        ]
        is_mass = any(unit and unit.is_mass for unit in written) and not self.system.is_gravitational
        if reading.value and (is_mass or any(unit and self.system.size_of(unit) != 1 for unit in written)):
            self.conversions.append(Conversion(typed, reading.value, dimension, is_mass))


def symbol_table(node: Node | None, what: str) -> dict[str, Node]:
    table: dict[str, Node] = {}
    for key, value in pairs_of(node, f"'{what}'") if node and node.text != "" else ():
        name = key.text or ""
        if not is_symbol_name(name):
            raise key.fault(
                f"'{short(name)}' cannot be a symbol in '{what}': use a letter that is not x or a unit"
            )
        if name.replace("_", "") in (each.replace("_", "") for each in table):
            raise key.fault(f"'{name}' is given twice in '{what}'; keep one")
        table[name] = value
    return table


def _dimensions(reading: Reading) -> set[Dimension]:
    return {unit.dimension for unit in reading.units}


def _is_decimal(token: Token) -> bool:
    return token.kind == "number" and bool(re.search(r"\.[0-9]*[1-9]", token.text)) and "e" not in token.text


def _kind_of(dimension: Dimension) -> str:
    if dimension == NUMBER:
        return "a pure number"
    return _KINDS[dimension].split(",")[0] if dimension in _KINDS else "something else"
