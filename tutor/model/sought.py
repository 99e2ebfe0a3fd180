"""The symbol that `solve_for` names: what it measures, and the bounds that it must keep within."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..algebra.exact import ONE, Exact
from ..algebra.lexer import GREEK
from ..algebra.parser import Reading
from ..algebra.substituting import atoms_with, by_powers_of
from ..algebra.units import LENGTH, NUMBER, Dimension, Shown, unit_named
from .symbols import as_printed

_AS_MASS = re.compile(r"(?:the )?mass (?:of )?(?P<before>\S+)|(?P<after>\S+) (?:in kg|as (?:a )?mass|\(kg\))")


class Bound(NamedTuple):
    """`value` must be positive, or else `cause`. That of a place may be zero too.

    An `order` is one that was chosen for a place whose order among others was left open.
    """

    value: Exact
    cause: str
    kind: Literal["size", "place", "assumed", "order"] = "size"


class Measure(NamedTuple):
    """A symbol that is written before a `unit`, as in M kg, is a pure number.

    One that `is_of_section` is read quietly, as sizes of sections and stiffnesses are.
    """

    dimension: Dimension = NUMBER
    unit: Shown | None = None
    is_of_section: bool = False


class Use(NamedTuple):
    """A value with symbols in it, and the dimension that its key wants."""

    typed: str
    reading: Reading
    wanted: Dimension
    is_quiet: bool


@dataclass(frozen=True)
class Sought:
    """The `symbol` as `solve_for` spells it, or else nothing, and what the reading has met of it so far."""

    symbol: str
    uses: list[Use] = field(default_factory=list)
    bounds: list[Bound] = field(default_factory=list)
    counts: list[Exact] = field(default_factory=list)

    def is_in(self, value: Exact) -> bool:
        return spelling_of(self.symbol) in map(spelling_of, value.symbols)

    def note_use(self, use: Use) -> None:
        if self.symbol and self.is_in(use.reading.value):
            self.uses.append(use)

    def note_bound(self, bound: Bound) -> None:
        if self.symbol and self.is_in(bound.value) and bound not in self.bounds:
            self.bounds.append(bound)


def spelling_of(symbol: str) -> str:
    """The same for theta and θ, and for w0 and w_0."""
    return GREEK.get(symbol, as_printed(symbol))


def named_in(typed: str) -> tuple[str, bool]:
    """The symbol as typed, and whether its mass is wanted."""
    match = _AS_MASS.fullmatch(typed)
    return (match["before"] or match["after"], True) if match else (typed, False)


def measure_of(symbol: str, uses: Sequence[Use], lengths: Collection[str]) -> Measure:
    """From its plainest use. It is a pure number if none tells."""
    own = [use for use in uses if symbol in use.reading.value.symbols]
    for use in sorted(own, key=lambda use: (use.reading.value.varies, len(use.reading.value.symbols))):
        if measure := _measure_in(use, symbol, lengths):
            return measure
    return Measure()


def _measure_in(use: Use, symbol: str, lengths: Collection[str]) -> Measure | None:
    value, atom = use.reading.value, Exact.symbol(symbol).atoms[0]
    if atoms_with(value, symbol) != [atom] or symbol in value.denominator.symbols:
        return None
    _, factor, *higher = by_powers_of(value, atom)
    if higher:
        return None
    written = use.reading.dimension
    if written == use.wanted and not factor.symbols:
        last = re.search(rf"{re.escape(symbol)}(?:[^()]*\))? \*? ?([A-Za-z][\w*/^·-]*)$", use.typed)
        if last and unit_named(re.split(r"\W", last[1])[0]):
            return Measure(NUMBER, Shown(as_printed_unit(last[1]), ONE))
        # Its units are those of another term, as in P + 2 kN.
        written = NUMBER
    power = _power_of_lengths(factor, {*lengths, "x"})
    if power is None or (factor.varies and not factor.symbols - {"x"} and written == NUMBER):
        # In wx/3 the 3 may be a length or a number.
        return None
    return Measure(use.wanted.times(written, -1).times(LENGTH, -power), is_of_section=use.is_quiet)


def as_printed_unit(unit: str) -> str:
    for power, raised in zip("234", "²³⁴", strict=True):
        unit = unit.replace(f"^{power}", raised)
    return re.sub("(?<=[A-Za-z])[-*](?=[A-Za-z])", "·", unit)


def _power_of_lengths(factor: Exact, lengths: Collection[str]) -> int | None:
    """None unless it is a product of lengths and numbers."""
    degrees = []
    for part in (factor, factor.denominator):
        atoms = [[pair for pair in powers if pair[0].free_symbols] for _, powers in part.terms()]
        if any(not atom.is_Symbol or atom.name not in lengths for term in atoms for atom, _ in term):
            return None
        degrees.append(max(sum(power for _, power in term) for term in atoms))
    return degrees[0] - degrees[1]
