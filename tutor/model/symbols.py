"""A problem's symbols: those that are given values, those that are varied, and those left free."""

from collections.abc import Callable, Collection
from dataclasses import dataclass

from ..algebra.exact import ZERO, Exact
from ..algebra.lexer import is_symbol_name
from ..algebra.parser import Reading
from ..files.forms import pairs_of
from ..files.node import Node
from ..files.spelling import short
from .problem import Given


@dataclass(frozen=True, slots=True)
class Solved(Node):
    """A value that was solved for, and then given. Its text would be too short of digits."""

    reading: Reading = Reading(ZERO)  # noqa: RUF009


def as_printed(symbol: str) -> str:
    """w0 and w_0 print alike, so they must be one symbol."""
    return symbol.replace("_", "")


def symbol_table(node: Node | None, what: str) -> dict[str, Node]:
    table: dict[str, Node] = {}
    if node is None or node.text == "":
        return table
    for key, value in pairs_of(node, f"'{what}'"):
        name = key.text or ""
        if not is_symbol_name(name):
            raise key.fault(
                f"'{short(name)}' cannot be a symbol in '{what}': use a letter that is not x or a unit"
            )
        if as_printed(name) in map(as_printed, table):
            raise key.fault(f"'{name}' is given twice in '{what}'; keep one")
        table[name] = value
    return table


class Symbols:
    """`read` reads the value that a symbol is given. `free` holds the first spelling of each free symbol."""

    def __init__(
        self, given: dict[str, Node], varied: Collection[str], read: Callable[[Node, str], Reading]
    ) -> None:
        self.given, self._varied, self._read = given, varied, read
        self.free: dict[str, str] = {}
        self._readings: dict[str, Reading] = {}
        self._being_read: set[str] = set()
        self._used: set[str] = set()
        self._typed_in_other_case: dict[str, str] = {}

    def read_givens(self) -> None:
        for name in self.given:
            self._value_of(name)
            self._used.discard(name)

    def meaning(self, typed: str) -> Reading:
        for name in self.given:
            if as_printed(name) == as_printed(typed):
                return self._value_of(name)
        for name in self.given:
            if name.swapcase() == typed:
                self._typed_in_other_case[name] = typed
        return Reading(Exact.symbol(self.free.setdefault(as_printed(typed), typed)))

    def _value_of(self, name: str) -> Reading:
        self._used.add(name)
        if name in self._being_read:
            raise self.given[name].fault(f"'{name}' is given in terms of itself")
        if name not in self._readings:
            self._being_read.add(name)
            node = self.given[name]
            self._readings[name] = node.reading if isinstance(node, Solved) else self._read(node, name)
            self._being_read.remove(name)
        return self._readings[name]

    def is_declared(self, symbol: str) -> bool:
        return as_printed(symbol) in map(as_printed, (*self.given, *self._varied))

    def unused(self) -> dict[str, Node]:
        return {name: node for name, node in self.given.items() if name not in self._used}

    def givens(self) -> tuple[Given, ...]:
        for name, node in self.unused().items():
            if typed := self._typed_in_other_case.get(name):
                raise node.fault(f"'{name}' is given but never used; did you mean '{typed}'?")
        return tuple(
            Given(name, self._readings[name].value, self._readings[name].dimension) for name in self.given
        )
