"""What every kind of problem has, as exact, checked data in the problem's own units."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from math import inf
from typing import TYPE_CHECKING, ClassVar, Literal

from ..algebra.exact import Exact
from ..algebra.order import Order
from ..algebra.units import Dimension, UnitSystem
from ..algebra.work_budget import WORKING
from ..errors import Doubt, Place
from ..files.node import Node

if TYPE_CHECKING:
    from .questions import Question


class Goal(IntEnum):
    """How far a walkthrough goes. Each goal brings those before it."""

    REACTIONS = 1
    DIAGRAMS = 2
    EXTREMES = 3


@dataclass(frozen=True)
class Conversion:
    """A value that was not typed in the problem's units."""

    typed: str
    value: Exact
    dimension: Dimension
    is_mass: bool


@dataclass(frozen=True)
class Given:
    symbol: str
    value: Exact
    dimension: Dimension


@dataclass(frozen=True)
class Notation:
    """How the problem writes its values, so that the working can do the same.

    `stiffnesses` are symbols, such as E and I, that statics alone never meets.
    `radians` are those that stand for angles in radians. Function loads are those that are no polynomials.
    The `longest_datum` is the most significant digits that any number was typed with.
    """

    units: UnitSystem = UnitSystem()  # noqa: RUF009
    digits: int = 3
    has_decimals: bool = False
    symbols: frozenset[str] = frozenset()
    lengths: frozenset[str] = frozenset()
    stiffnesses: frozenset[str] = frozenset()
    radians: frozenset[str] = frozenset()
    has_function_loads: bool = False
    longest_datum: int = 0


@dataclass(frozen=True)
class Problem:
    """What every kind of problem has. `kind` names its topic.

    `extras` says where deflection or stress is asked for.
    It has no `questions` unless `find` asks for something less than a whole solution.
    `readings` are the values, as typed and as read, that could have been grouped in another way.
    `source` is the file that it was read from, as typed.
    A part `has_shared_statement` if the teacher wrote one for the whole question.
    """

    # A cross-section that is the whole problem is worked in the problem's units, not in mm or inches.
    sets_section_units: ClassVar[bool] = False
    # Otherwise they are stated from its limits.
    states_allowables: ClassVar[bool] = False

    kind: str
    place: Place
    title: str
    heading: str
    label: str
    statement: str
    goal: Goal
    extras: Mapping[str, Place]
    moment_side: Literal["compression", "tension"]
    notation: Notation
    order: Order
    givens: tuple[Given, ...]
    conversions: tuple[Conversion, ...]
    readings: tuple[tuple[str, Exact], ...]
    doubts: tuple[Doubt, ...]
    questions: tuple["Question", ...]
    source: Node = field(repr=False)
    has_shared_statement: bool = field(default=False, kw_only=True)

    @property
    def is_described(self) -> bool:
        """Whether its topic's own statement is printed, and with it all the data."""
        return not (self.statement or self.has_shared_statement)

    @property
    def is_numeric(self) -> bool:
        """Whether every value of its working is a number or a polynomial in x, times any common EI or EA."""
        notation = self.notation
        has_one_stiffness = notation.stiffnesses <= {"E", "I", "A"}
        return has_one_stiffness and not (notation.symbols or notation.has_function_loads)

    @property
    def work_budget(self) -> float:
        """Numbers go over to decimals when they grow long, so only symbols need a limit."""
        return inf if self.is_numeric else WORKING

    def __reduce__(self) -> tuple[object, ...]:
        """SymPy's rings cannot be pickled, so the problem is read again."""
        from .read import problem_of

        return problem_of, (self.source,)


@dataclass(frozen=True)
class Parts(Problem):
    """One question, with its parts by their letters."""

    parts: Mapping[str, Problem]


@dataclass(frozen=True)
class Method:
    """`name` is empty if none was asked for. Only a lesson chooses `redundants`, by labels such as M_A."""

    name: str
    place: Place
    redundants: tuple[str, ...] = ()
