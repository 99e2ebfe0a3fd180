"""Reading one problem's values: its units, its symbols, and the order they stand in."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction

from ..algebra import units
from ..algebra.exact import ONE, Exact
from ..algebra.lexer import Token, tokens
from ..algebra.order import ContradictionError, Order, TooLooseError
from ..algebra.parser import Reading, parse
from ..algebra.typography import ValueTextError
from ..algebra.units import ANGLE, FORCE, LENGTH, MOMENT, STRESS, Dimension, Shown, UnitSystem
from ..algebra.vectors import Point
from ..errors import Doubt, LimitError
from ..files.forms import text_of
from ..files.node import Node
from ..files.spelling import short
from .ambiguities import has_loose_divisor, require_no_phrase, require_one_meaning
from .angles import Angles
from .measures import MEASURES, check_dimension
from .plausibility import doubts_about_material
from .problem import Conversion, Given, Notation
from .sought import Bound, Measure, Sought, Use, measure_of
from .symbols import Symbols, as_printed, symbol_table

_MOST_CONSTANTS = 6
# The size at which a span in symbols is drawn.
_SPAN = 5
# In 1.2D + 1.6L, or alone as a load, L is the live load and not the length.
_LOADS_ADDED = re.compile(r"\(?-?[0-9. *]*[A-Z](?: ?[-+][0-9. *]*[A-Z])*\)?(?: [A-Za-z/*]+)?")


@dataclass
class _LengthL:
    """What L stands for, unless it is a symbol of the problem's. `as_given` is set once it has been used."""

    of_the_whole: Node | None
    of_a_member: Exact | None = None
    as_given: Given | None = None
    is_being_read: bool = False

    @contextmanager
    def being_read(self) -> Iterator[None]:
        self.is_being_read = True
        try:
            yield
        finally:
            self.is_being_read = False


class Values:
    """Turns nodes into exact values, noting what the walkthrough must say about how they were read.

    `sought` is the symbol that is solved for, if there is one.
    """

    def __init__(
        self,
        system: UnitSystem,
        given: Node | None,
        has_decimal_commas: bool = False,
        length: Node | None = None,
        varied: Collection[str] = (),
    ) -> None:
        self.system, self._has_decimal_commas = system, has_decimal_commas
        self.order = Order()
        self.doubts: list[Doubt] = []
        self.conversions: list[Conversion] = []
        self.readings: dict[str, Exact] = {}
        self.bare: dict[str, Node] = {}
        self._length = _LengthL(length)
        self._has_decimals = self._has_function_loads = False
        self._longest_datum = 0
        self._lengths: set[str] = set()
        self._stiffnesses: set[str] = set()
        self._constants: set[object] = set()
        self._typical: dict[str, Fraction] = {}
        self._angles = Angles()
        self.sought = Sought("")
        self._symbols = Symbols(symbol_table(given, "given"), varied, self._read_given)
        self._symbols.read_givens()

    @property
    def givens(self) -> tuple[Given, ...]:
        stated = self._symbols.givens()
        return (*stated, self._length.as_given) if self._length.as_given else stated

    def unused_givens(self) -> dict[str, Node]:
        return self._symbols.unused()

    def is_declared(self, symbol: str) -> bool:
        return self._symbols.is_declared(symbol)

    @property
    def given_symbols(self) -> Collection[str]:
        return self._symbols.given.keys()

    @property
    def free_symbols(self) -> set[str]:
        """Those met so far that have no value."""
        return {*self._symbols.free.values(), *self._stiffnesses}

    def measure_of(self, symbol: str) -> Measure:
        if unit := self._angles.units.get(symbol):
            return Measure(ANGLE) if unit == "deg" else Measure(unit=Shown("rad", ONE))
        return measure_of(symbol, self.sought.uses, self._lengths)

    def in_condition(self, node: Node) -> Reading:
        """Its symbols are those of the problem already, or else stiffnesses."""
        free = dict(self._symbols.free)
        reading = self._read(node, text_of(node, "such_that"), "such_that", None)
        self._symbols.free = free
        return reading

    def note_symbols(self, value: Exact) -> None:
        """For a load that is made of values which were read quietly."""
        self._symbols.free |= {as_printed(name): name for name in value.symbols}

    def doubt(self, node: Node, cause: str) -> None:
        self.doubts.append(Doubt(node.place, cause))

    @contextmanager
    def along(self, length: Exact) -> Iterator[None]:
        """Within it, L stands for this length, unless L is a symbol of the problem's."""
        is_free = not (length.symbols or "L" in self._symbols.free)
        self._length.of_a_member = length if is_free else None
        try:
            yield
        finally:
            self._length.of_a_member = None

    def notation(self, digits: int) -> Notation:
        symbols = frozenset(self._symbols.free.values())
        return Notation(
            self.system,
            digits,
            self._has_decimals,
            symbols,
            frozenset(self._lengths),
            frozenset(self._stiffnesses - symbols),
            self._angles.radians,
            self._has_function_loads,
            self._longest_datum,
        )

    def has_met(self, symbol: str) -> bool:
        return symbol in self._symbols.given or symbol in self._symbols.free.values()

    def final_order(self) -> Order:
        typical = self._typical | self._angles.typical
        # A bound such as θ < 90 deg settles no sign, and would only misplace an angle in radians.
        facts = (fact for fact in self.order.facts if not self._angles.in_radians(fact))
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
        check_dimension(node, what, reading, dimension, self.system, self._lengths)
        self._note_conversion(typed, reading, dimension)
        self.sought.note_use(Use(typed, reading, dimension, is_quiet=False))
        if what != "direction":
            self._note_if_bare(node, reading, dimension)
        if may_vary and reading.value.coefficients() is None:
            self._has_function_loads = True
        if symbols := reading.value.symbols:
            self._angles.note(reading.value, node, dimension == ANGLE)
            if dimension == LENGTH:
                self._lengths |= symbols - self._angles.units.keys()
        return self.shortened(reading.value) if dimension == LENGTH else reading.value

    def length(self, node: Node, what: str) -> Exact:
        """The one that L stands for, in which L can only be a symbol."""
        with self._length.being_read():
            return self.value(node, what, LENGTH)

    def shortened(self, length: Exact) -> Exact:
        """Once the geometry has its fill of roots and sines, a length with a new one is kept in decimals."""
        constants = self._constants | {atom for atom in length.atoms if not atom.free_symbols}
        if len(constants) <= _MOST_CONSTANTS:
            self._constants = constants
            return length
        return length if length.symbols else length.in_decimals()

    def check(self, node: Node, what: str, measure: str) -> None:
        """Reads a value only to see whether it is sound."""
        if measure:
            whole = ONE if measure == "position" else None
            self.value(node, what, MEASURES[measure], whole, may_vary=measure == "load")
        else:
            self.unused(node, what, None)

    def dimension_of(self, node: Node, what: str) -> Dimension:
        """That of the units written in it."""
        return self._read(node, text_of(node, what), what, None).dimension

    def unused(self, node: Node, what: str, dimension: Dimension | None) -> Exact:
        """Checks a value that the working does not need, leaving no mark on its notation."""
        before = self._has_decimals, dict(self._symbols.free)
        reading = self._read(node, text_of(node, what), what, dimension)
        if dimension:
            check_dimension(node, what, reading, dimension, self.system, self._lengths)
            self.sought.note_use(Use(node.text or "", reading, dimension, is_quiet=True))
        self._has_decimals, self._symbols.free = before
        return reading.value

    def quietly(self, node: Node, what: str, dimension: Dimension) -> Exact:
        """A stiffness or the like, which leaves the notation of the statics as it is."""
        value = self.unused(node, what, dimension)
        if value.varies:
            raise node.fault(f"'{what}' cannot depend on x; give it one value, or one for each stretch")
        self._stiffnesses |= value.symbols
        if dimension == LENGTH:
            self._lengths |= value.symbols
        return value

    def positive_value(self, node: Node, what: str, dimension: Dimension) -> Exact:
        """A span or the like, which counts in the notation of the statics as any `value` does."""
        value = self.value(node, what, dimension)
        self.require_positive(value, node, f"'{what}' must be greater than zero")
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
        across, up = (coordinate.symbols - self._angles.units.keys() for coordinate in point.in_plane)
        # A point with no known symbol in its x lies beyond those before it.
        lies_beyond = not across & self._typical.keys()
        for name in sorted(across - self._typical.keys()):
            spans_before = max(self._typical.values(), default=0) // _SPAN if lies_beyond else 0
            self._typical[name] = Fraction(_SPAN * (spans_before + 1))
        for name in sorted(up - self._typical.keys()):
            heights_before = sum(size < _SPAN for size in self._typical.values())
            self._typical[name] = Fraction(_SPAN, flatness + 2 * heights_before)

    def suggest_size(self, symbol: str, size: Fraction) -> None:
        """For drawing."""
        self._typical.setdefault(symbol, size)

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
                bound = Bound(gap, f"it is assumed that {node.text}", "assumed")
                self.require(bound, node, f"'{typed}' cannot hold together with the other values")

    def require_positive(self, value: Exact, node: Node, otherwise: str) -> None:
        """Takes it for granted where the symbols leave it open."""
        self.require(Bound(value, otherwise), node, otherwise)

    def require(self, bound: Bound, node: Node, otherwise: str) -> None:
        self.sought.note_bound(bound)
        try:
            self.order = self.order.given(bound.value)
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
            found = tokens(typed, self._symbols.given, dimension)
            require_one_meaning(typed, self._symbols.given, dimension, self._has_decimal_commas)
            is_live_load = bool(dimension and dimension.force and _LOADS_ADDED.fullmatch(typed))
            meaning = self._symbols.meaning if is_live_load else self._symbol_or_length
            reading = parse(found, self.system, meaning, whole)
        except ValueTextError as error:
            word = re.match("'(.+?)'", str(error))
            cause = f"cannot read '{short(typed)}' as '{what}': {error}"
            raise node.fault(cause, word[1] if word else "") from None
        self._has_decimals |= any(map(_is_decimal, found))
        self._longest_datum = max(self._longest_datum, *map(_digits_of, found), 0)
        if has_loose_divisor(found):
            self.readings[typed] = reading.value
        return reading

    def _read_given(self, node: Node, name: str) -> Reading:
        typed = text_of(node, name)
        reading = self._read(node, typed, name, None)
        self._note_conversion(typed, reading, reading.dimension)
        return reading

    def _symbol_or_length(self, typed: str) -> Reading:
        length = self._length_called_l() if typed == "L" else None
        if length is None or length.symbols:
            return self._symbols.meaning(typed)
        unit = units.unit_named(self.system.length or "")
        return Reading(length, LENGTH, units=frozenset([unit])) if unit else Reading(length)

    def _length_called_l(self) -> Exact | None:
        if self.is_declared("L") or self._length.is_being_read:
            return None
        node = self._length.of_the_whole
        if self._length.of_a_member is not None or node is None:
            return self._length.of_a_member
        with self._length.being_read():
            length = self._read(node, text_of(node, "length"), "length", LENGTH).value
        self._length.as_given = None if length.symbols else Given("L", length, LENGTH)
        return length

    def _note_if_bare(self, node: Node, reading: Reading, dimension: Dimension) -> None:
        has_scale = reading.units or reading.value.symbols or re.search("[%L]", node.text or "")
        if reading.value and not has_scale:
            if dimension.force:
                self.bare.setdefault("force", node)
            elif dimension.length:
                self.bare.setdefault("length", node)

    def _note_conversion(self, typed: str, reading: Reading, dimension: Dimension) -> None:
        has_other_symbols = reading.value.symbols and not self.sought.is_in(reading.value)
        if dimension not in (FORCE, LENGTH, MOMENT, units.INTENSITY) or has_other_symbols:
            return
        if any(conversion.typed == typed for conversion in self.conversions):
            return
        names = (
            token.text for token in tokens(typed, self._symbols.given, dimension) if token.kind == "unit"
        )
        written = list(filter(None, map(units.unit_named, names)))
        is_mass = any(unit.is_mass for unit in written) and not self.system.is_gravitational
        # A weight beside the symbol reads better as 171.7a than as 6867a/40.
        self._has_decimals |= is_mass and bool(self.sought.symbol)
        if reading.value and (is_mass or any(self.system.size_of(unit) != 1 for unit in written)):
            self.conversions.append(Conversion(typed, reading.value, dimension, is_mass))


def _digits_of(token: Token) -> int:
    """The significant digits of a number as it was typed."""
    figures = token.text.lower().partition("e")[0] if token.kind == "number" else ""
    return len(re.sub(r"\D", "", figures).strip("0"))


def _is_decimal(token: Token) -> bool:
    return token.kind == "number" and bool(re.search(r"\.[0-9]*[1-9]", token.text)) and "e" not in token.text
