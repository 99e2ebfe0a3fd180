"""The values that a lesson finds for the symbol that is sized."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from ...algebra.exact import Exact
from ...mechanics.sizing.choosing import to_step
from ...mechanics.sizing.reaching import reach_of
from ...mechanics.sizing.reasons import OfSizing, ReachLimit, RoundToStep, WantedSafe
from ...mechanics.sizing.sized import Sized, values_in
from ...model.questions import SolveFor
from ...model.sought import spelling_of
from ...trace.formula import Name, Quantity
from ...trace.steps import Evaluate
from ..judging.variables import Variable, key_of

if TYPE_CHECKING:
    from ..judging.lesson import Lesson

# What books add to the symbol, for any one of its values.
_ENDINGS = ("", "min", "max", "req", "reqd", "required", "all", "allow", "safe", "perm")
_INITIALS = {"bending": "b", "shear": "v s τ", "deflection": "d δ Δ", "bearing": "b br", "tension": "t"}


@dataclass(frozen=True, eq=False)
class SizingValues:
    """`reached` holds the value that just reaches each limit, with the name of that limit."""

    lesson: "Lesson"
    question: SolveFor
    is_least: bool
    reached: Mapping[Variable, str]
    governing: Variable | None
    chosen: Variable | None

    @cached_property
    def final(self) -> list[Variable]:
        return [variable for variable in (self.governing, self.chosen) if variable]

    @cached_property
    def every_value(self) -> list[Variable]:
        return list(dict.fromkeys((*self.final, *self.reached)))

    @property
    def key(self) -> str:
        return spelling_of(self.question.symbol)

    @cached_property
    def shared_keys(self) -> list[str]:
        """Those that may stand for any of its values."""
        taken = {key_of(other.name) for other in self.lesson.variables if other not in self.every_value}
        return [key for ending in _ENDINGS if (key := self.key + ending) not in taken or not ending]

    @cached_property
    def own_keys(self) -> dict[str, Variable]:
        """Such as h_bending and h_v, where only one value can be meant."""
        meanings: dict[str, list[Variable]] = {}
        for variable, limit in self.reached.items():
            for ending in (limit, *_INITIALS.get(limit, "").split()):
                meanings.setdefault(self.key + ending, []).append(variable)
        taken = {key_of(other.name) for other in self.lesson.variables}
        return {key: own[0] for key, own in meanings.items() if len(own) == 1 and key not in taken}

    @cached_property
    def governed_by(self) -> list[str]:
        """The names of the limits that the governing value just reaches."""
        return [
            name for own, name in self.reached.items() if self.governing and own.value == self.governing.value
        ]

    def of_limits(self, *names: str) -> list[Variable]:
        return [own for own, name in self.reached.items() if name in names]

    def if_demand_times(self, variable: Variable, share: Exact) -> Iterator[Exact]:
        """What it comes to for one who has the demand of its limit wrong by that factor."""
        reached = (own for own in self.reached if own.value == variable.value and variable is not self.chosen)
        names = [self.reached[own] for own in reached]
        limits = [limit for limit in self.lesson.trace.limits if limit.name in names]
        if len(limits) != len(names) or variable.value.symbols:
            return
        sized = Sized(self.lesson.problem, self.question)
        for limit in limits:
            mistaken = replace(limit, demand=replace(limit.demand, value=limit.demand.value * share))
            if root := reach_of(mistaken, sized).safest(is_least=self.is_least):
                yield root.value

    def rounded(self, value: Exact, *, is_safe: bool) -> Exact | None:
        step = self.question.step
        return to_step(value, step, is_up=self.is_least == is_safe) if step and not value.symbols else None


def sizing_values(lesson: "Lesson") -> SizingValues | None:
    reply = next((reply for reply in lesson.trace.replies if isinstance(reply.wanted, WantedSafe)), None)
    if not (reply and isinstance(reply.question, SolveFor) and isinstance(reply.wanted, WantedSafe)):
        return None
    variables = lesson.variables
    governing = (lesson.trace.whole or lesson.trace).asked["limits"].get("governing")
    return SizingValues(
        lesson,
        reply.question,
        reply.wanted.is_least,
        reached={own: own.reason.limit for own in variables if isinstance(own.reason, ReachLimit)},
        governing=lesson.by_name.get(governing),
        chosen=next((own for own in variables if isinstance(own.reason, RoundToStep)), None),
    )


def letters_of_limits(lesson: "Lesson") -> dict[str, Exact]:
    """The data that the formulas of the limits give letters to."""
    limits = (limit for limit in lesson.trace.limits if not limit.is_checked)
    sides = (side for limit in limits for side in (limit.demand, limit.capacity))
    letters: dict[str, Exact] = {}
    for value in (*sides, *_values_worked_with(lesson.steps)):
        name = value.symbol
        if isinstance(name, Name) and name not in lesson.by_name and not value.value.symbols:
            letters |= {key: value.value for key in (key_of(name), *name.other_names) if key not in letters}
    return letters


def _values_worked_with(steps: Sequence[object]) -> Iterator[Quantity]:
    for step in steps:
        if isinstance(step, Evaluate) and isinstance(step.reason, OfSizing):
            lines = (line for derivation in step.derivations for line in derivation.lines)
            yield from (value for line in lines for side in line.sides for value in values_in(side))
