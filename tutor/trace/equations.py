"""Equations term by term, and the lines of algebra that lead from them to results."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from ..algebra.exact import Exact
from ..algebra.units import Shown
from ..algebra.vectors import Direction
from .body import Action, FreeBody
from .formula import Formula, Name, Quantity, added, times

Axis = Literal["x", "y", "z", "n", "t", "moment", "share", "condition"]
Sense = Direction | int | Literal["tension"] | None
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
    "system",
]
# How deep in the working a line or step lies. The reader chooses how deep to go.
USUAL, FINE, FINEST = 1, 2, 3


@dataclass(frozen=True, slots=True, eq=False)
class Amount:
    """What a term is made of, where that is no force or couple."""

    size: Formula
    name: None = None
    role: Literal["amount"] = "amount"
    is_reversed: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Term:
    """sign · size · component · arm, where `component` is the cosine, sine or slope ratio, if any."""

    sign: int
    action: Action | Amount
    component: Formula | None = None
    arm: Formula | None = None

    @property
    def formula(self) -> Formula:
        """Without its sign."""
        return self.with_size(self.action.size)

    def with_size(self, size: Formula) -> Formula:
        if isinstance(self.action, Amount):
            return times(self.component, size, self.arm)
        return times(size, self.component, self.arm)


@dataclass(frozen=True, slots=True, eq=False)
class Equation:
    """The terms add up to zero. `about` names the moment centre.

    The axes `n` and `t` lie across and along a slanting member. The axis `share` is not equilibrium: it
    divides a load along a uniform bar between two holds. Nor is a `condition`, which `states` two things
    equal.
    Its last terms may be written `on_the_right`. For `uses` and `holds_for`, see `Derivation`.
    One that `is_per_length` balances a unit length of an edge.
    """

    axis: Axis
    terms: tuple[Term, ...]
    body: FreeBody
    about: str = ""
    numbered: bool = False
    states: tuple[Formula, ...] = ()
    on_the_right: int = 0
    uses: tuple[Name, ...] = ()
    holds_for: Mapping[str, Exact] | None = None
    is_per_length: bool = False

    @property
    def formula(self) -> Formula:
        return added((term.sign, term.formula) for term in self.terms)

    @property
    def sides(self) -> tuple[Formula, Formula]:
        terms = [(term.sign, term.formula) for term in self.terms]
        split = len(terms) - self.on_the_right
        return added(terms[:split]), added((-sign, term) for sign, term in terms[split:])


@dataclass(frozen=True, slots=True, eq=False)
class Line:
    """Formulas that are all equal: everywhere, or only where x is `at`."""

    sides: tuple[Formula, ...]
    reason: LineReason
    at: Exact | None = None
    depth: int = USUAL


@dataclass(frozen=True, slots=True)
class Interval:
    start: Exact
    end: Exact


@dataclass(frozen=True, slots=True, eq=False)
class Result:
    """`sense` is the direction, turn or state that a positive value stands for.

    One that is best read as a fraction is written `over` that number, and one that is best not multiplied
    out is written in that `form`. A summary may give a result a fuller name, and then `restates` it.
    One that was chosen and not measured, such as a size of 1.625 in, `keeps_its_digits` as an answer.
    """

    name: Name
    value: Exact
    sense: Sense = None
    interval: Interval | None = None
    numbered: bool = False
    unit: Shown | None = None
    over: Exact | None = None
    restates: Name | None = None
    form: Formula | None = None
    keeps_its_digits: bool = False

    @property
    def found_as(self) -> Name:
        """The name under which a step found it."""
        return self.restates or self.name

    @property
    def quantity(self) -> Quantity:
        """Its value, which remembers its name."""
        return self.name.valued(self.value, self.unit)

    @property
    def bare(self) -> Quantity:
        """The same, written with no unit."""
        return Quantity(self.value, symbol=self.name, unwritten=self.name.role.dimension)


@dataclass(frozen=True, slots=True, eq=False)
class Derivation:
    """Lines of algebra, from an equation if `source` is set, down to a result if there is one.

    `uses` are results that it rests on, but that have been worked into its values and cannot be seen there.
    One that `drops_unit_factors` writes x for (1 kN)x, so its dimensions cannot be checked.
    In working backwards, its lines may be true only with the values of symbols that it `holds_for`.
    """

    lines: tuple[Line, ...]
    result: Result | None = None
    source: Equation | None = None
    uses: tuple[Name, ...] = ()
    drops_unit_factors: bool = False
    holds_for: Mapping[str, Exact] | None = None

    @property
    def outcome(self) -> Result:
        """The result of one that is known to have one."""
        assert self.result
        return self.result

    @property
    def subject(self) -> Name | None:
        """What it finds or defines."""
        if self.result:
            return self.result.name
        first = self.lines[0].sides[0]
        return first if isinstance(first, Name) and not self.source else None

    def using(self, *names: Name) -> "Derivation":
        return replace(self, uses=(*self.uses, *names)) if names else self
