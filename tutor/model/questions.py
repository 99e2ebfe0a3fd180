"""What a problem may ask, beyond a whole solution."""

from dataclasses import dataclass
from typing import NamedTuple

from ..algebra.exact import Exact
from ..algebra.units import Dimension
from ..errors import Place
from .problem import Goal
from .sought import Bound, Measure
from .structure import Member


class Origin(NamedTuple):
    """`number` is the entry of `find`, counted from 1. Questions within a condition count down from -1."""

    number: int
    place: Place


@dataclass(frozen=True)
class Question:
    """It needs the usual walkthrough as far as its `goal`, and anything that it names in `extras`."""

    origin: Origin

    @property
    def number(self) -> int:
        return self.origin.number

    @property
    def place(self) -> Place:
        return self.origin.place

    @property
    def goal(self) -> Goal:
        return Goal.REACTIONS

    @property
    def extras(self) -> tuple[str, ...]:
        return ()


@dataclass(frozen=True, kw_only=True)
class WholeSolution(Question):
    """One of the words that say how far to go, where it stands beside questions."""

    word: str


@dataclass(frozen=True, kw_only=True)
class ValueAt(Question):
    """`quantity` is N, V, M, slope, deflection, y or tension.

    `x` is along the `member`, if there is one. `label` is the name of that place, if it has one, and
    `side` is -1 or 1 for just before or just after it.
    """

    quantity: str
    x: Exact
    label: str = ""
    side: int = 0
    member: Member | None = None


@dataclass(frozen=True, kw_only=True)
class GreatestOf(Question):
    """`quantity` is N, V, M, sagging, hogging, deflection or tension. With no `member`, it is over all."""

    quantity: str
    member: Member | None = None

    @property
    def goal(self) -> Goal:
        return Goal.EXTREMES

    @property
    def extras(self) -> tuple[str, ...]:
        return ("deflection",) if self.quantity == "deflection" else ()


@dataclass(frozen=True, kw_only=True)
class ReactionAt(Question):
    """`part` is force, x, y or moment, or else whole for the force and any couple."""

    support: str
    part: str


@dataclass(frozen=True, kw_only=True)
class PinForce(Question):
    """The force that a pin or hinge puts on a `member`, or on the part to one `side` of it."""

    pin: str
    side: int = 0
    member: Member | None = None


@dataclass(frozen=True, kw_only=True)
class MemberForce(Question):
    """The tension in a two-force member, which may run through several `members`."""

    members: tuple[Member, ...]


@dataclass(frozen=True, kw_only=True)
class EndMoments(Question):
    @property
    def goal(self) -> Goal:
        return Goal.DIAGRAMS


@dataclass(frozen=True, kw_only=True)
class Stability(Question): ...


@dataclass(frozen=True, kw_only=True)
class NamedResult(Question):
    """A result of the whole solution, by its name or by what it is: H, P_cr, centroid.

    `choices` are examples of what may be asked, for a refusal.
    """

    name: str
    choices: str

    @property
    def goal(self) -> Goal:
        return Goal.EXTREMES


class ConditionTerm(NamedTuple):
    """sign · factor · the answer to any `question`. `dimension` is that of the factor's units."""

    sign: int
    factor: Exact
    dimension: Dimension
    typed_factor: str
    question: Question | None
    typed_question: str


class Condition(NamedTuple):
    left: tuple[ConditionTerm, ...]
    right: tuple[ConditionTerm, ...]
    place: Place

    @property
    def questions(self) -> list[Question]:
        return [term.question for term in (*self.left, *self.right) if term.question]


@dataclass(frozen=True, kw_only=True)
class SolveFor(Question):
    """The value of `symbol` for which the `condition` holds, or else equilibrium. Its number is 0.

    A stiffness need not be one that `is_written` in the file.
    One that `is_sizing` is found from the topic's limits instead, and rounded to any `step`.
    """

    symbol: str
    condition: Condition | None
    wants_mass: bool = False
    measure: Measure = Measure()  # noqa: RUF009
    bounds: tuple[Bound, ...] = ()
    is_written: bool = True
    is_sizing: bool = False
    step: Exact | None = None
    is_count: bool = False
