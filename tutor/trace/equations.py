"""Equations term by term, and the lines of algebra that lead from them to results."""

from dataclasses import dataclass
from typing import Literal

from ..algebra.exact import Exact
from ..algebra.plane import Direction
from .body import Action, Body
from .formula import Formula, Name, Quantity, added, times

Axis = Literal["x", "y", "moment", "share"]
LineReason = Literal[
    "define",
    "substitute",
    "multiply",
    "collect",
    "move",
    "divide",
    "expand",
    "integrate",
    "factor",
    "root",
    "check",
    "common_denominator",
    "add",
]
# How deep in the working a line or step lies. The reader chooses how deep to go.
USUAL, FINE, FINEST = 1, 2, 3


@dataclass(frozen=True, eq=False)
class Term:
    """sign · size · component · arm, where `component` is the cosine, sine or slope ratio, if any."""

    sign: int
    action: Action
    component: Formula | None = None
    arm: Formula | None = None

    def with_size(self, size: Formula) -> Formula:
        return times(size, self.component, self.arm)


@dataclass(frozen=True, eq=False)
class Equation:
    """The terms add up to zero. `about` names the moment centre.

    The axis `share` is not equilibrium: it divides a load along a uniform bar between two holds.
    """

    axis: Axis
    terms: tuple[Term, ...]
    body: Body
    about: str = ""
    numbered: bool = False

    @property
    def formula(self) -> Formula:
        return added((term.sign, term.with_size(term.action.size)) for term in self.terms)


@dataclass(frozen=True, eq=False)
class Line:
    """Formulas that are all equal: everywhere, or only where x is `at`."""

    sides: tuple[Formula, ...]
    reason: LineReason
    at: Exact | None = None
    depth: int = USUAL


@dataclass(frozen=True)
class Interval:
    start: Exact
    end: Exact


@dataclass(frozen=True, eq=False)
class Result:
    """`sense` is the direction, or the turn, that a positive value stands for."""

    name: Name
    value: Exact
    sense: Direction | int | None = None
    interval: Interval | None = None
    numbered: bool = False

    @property
    def quantity(self) -> Quantity:
        return Quantity(self.value, self.name.dimension)


@dataclass(frozen=True, eq=False)
class Derivation:
    """Lines of algebra, from an equation if `source` is set, down to a result if there is one."""

    lines: tuple[Line, ...]
    result: Result | None = None
    source: Equation | None = None
