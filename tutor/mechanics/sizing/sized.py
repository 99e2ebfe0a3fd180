"""The symbol that is sized, and the names of the values that are found for it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from ...algebra.exact import Exact
from ...algebra.units import Shown
from ...trace.formula import Formula, Name, Quantity
from ...trace.rewriting import parts_of
from ...trace.roles import Role
from ...trace.trace import Trace
from ..backwards.unknown import Unknown


@dataclass(frozen=True)
class Sized(Unknown):
    """Its results add a `tag` to the symbol's subscript, and have a `meaning` of their own."""

    shown_in: Shown | None = None
    tag: str = ""
    meaning: str = "value that is chosen"

    @cached_property
    def unit(self) -> Shown | None:
        return self.shown_in or Unknown(self.problem, self.question).unit

    @cached_property
    def role(self) -> Role:
        return Role(self.meaning, self.symbol, self.question.measure.dimension)

    def name(self) -> Name:
        name = super().name()
        return replace(name, subscript=",".join(filter(None, (name.subscript, self.tag))))

    def called(self, tag: str, meaning: str) -> "Sized":
        return replace(self, tag=tag, meaning=meaning)

    @property
    def letter(self) -> Quantity:
        """The symbol as a factor of a formula."""
        return Quantity(self.value, unwritten=self.question.measure.dimension)

    def quantity(self, value: Exact) -> Quantity:
        return Quantity(value, self.role.written_dimension, self.unit)


def sized_in(trace: Trace, unknown: Unknown) -> Sized:
    """In the unit that the working gives to the symbol, where it stands alone."""
    lines = (line for derivation in trace.derivations() for line in derivation.lines)
    given = (value for line in lines for side in line.sides for value in values_in(side))
    dimension = unknown.question.measure.dimension
    own = (value for value in given if value.dimension == dimension and value.value == unknown.value)
    return Sized(unknown.problem, unknown.question, next((value.unit for value in own if value.unit), None))


def values_in(formula: Formula) -> Iterator[Quantity]:
    if isinstance(formula, Quantity):
        yield formula
    for part in parts_of(formula):
        yield from values_in(part)
