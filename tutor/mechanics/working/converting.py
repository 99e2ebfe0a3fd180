"""Lines that put a value in other units, so that the next line checks on a calculator."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...algebra.exact import ONE, Exact
from ...algebra.units import Shown
from ...trace.equations import Line
from ...trace.formula import Alias, Name, Quantity


def size_of(unit: Shown | None) -> Exact:
    return unit.size if unit else ONE


def conversion(value: Quantity, unit: Shown | None) -> Iterator[Line]:
    """As in t = 6 in = 0.5 ft. There is none if the figures stay, or the value has no name or no number."""
    is_new = size_of(value.unit) != size_of(unit)
    if is_new and isinstance(value.symbol, Name) and value.value and not value.value.symbols:
        yield Line((Alias(value.symbol, value.value), value, replace(value, unit=unit)), "define")


def to_own_units(values: Iterable[Quantity]) -> tuple[Line, ...]:
    """To the problem's own, which are those of any number beside a symbol."""
    by_name = {value.symbol: value for value in values}
    return tuple(line for value in by_name.values() for line in conversion(value, None))
