"""A problem solved with its symbol left in, once for each order that its places may stand in."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from ..algebra.exact import ZERO, Exact
from ..errors import InputError, UnsupportedError
from ..mechanics.backwards.finding import Roots, roots_meeting
from ..mechanics.backwards.mechanism import Held
from ..mechanics.backwards.physical import Demands
from ..mechanics.backwards.stating import Stated, stated
from ..mechanics.backwards.unknown import Unknown
from ..model.problem import Goal, Problem
from ..model.questions import GreatestOf, NamedResult, Question, SolveFor
from ..model.restating import assuming
from ..model.sought import Bound
from ..topic import Topic
from ..trace.formula import Quantity, value_of
from ..trace.trace import Trace
from .replies import with_every_reply

_MOST_ORDERS = 12


@dataclass(frozen=True)
class Case:
    """`supposed` are the distances that its order takes to be positive. It is `held`, or else `stated`."""

    unknown: Unknown
    supposed: Sequence[Exact]
    trace: Trace
    demands: Demands
    stated: Stated | None = None
    held: Held | None = None

    @property
    def is_affected(self) -> bool:
        return self.unknown.is_in(self.demands.left - self.demands.right)

    def roots(self) -> Roots:
        return roots_meeting(self.demands)


def sought_in(problem: Problem) -> SolveFor | None:
    return next((question for question in problem.questions if isinstance(question, SolveFor)), None)


def orders_of(problem: Problem) -> list[tuple[Problem, list[Exact]]]:
    """Each with the distances that it takes to be positive."""
    orders = list(islice(_orders(problem, []), _MOST_ORDERS + 1))
    if len(orders) > _MOST_ORDERS:
        raise InputError(
            "the places may stand in too many orders to try; say where the unknown one lies, "
            "as in assume: [2 m < a < 4 m]",
            problem.place,
        )
    return orders


def _orders(original: Problem, supposed: list[Exact]) -> Iterator[tuple[Problem, list[Exact]]]:
    problem = assuming(original, supposed) if supposed else original
    question = sought_in(problem)
    assert question
    chosen = [bound.value for bound in question.bounds if bound.kind == "order"]
    yield problem, [*supposed, *chosen]
    for index in reversed(range(len(chosen))):
        yield from _orders(original, [*supposed, *chosen[:index], -chosen[index]])


def asking_only(problem: Problem, questions: Sequence[Question]) -> Problem:
    """It goes no further than they need."""
    if any(isinstance(question, NamedResult) for question in questions):
        return replace(problem, questions=tuple(questions))
    return replace(
        problem,
        questions=tuple(questions),
        goal=max((question.goal for question in questions), default=Goal.REACTIONS),
        extras={word: question.place for question in questions for word in question.extras},
    )


def _in_symbols(unknown: Unknown, solve: Callable[[Problem], Trace]) -> Trace:
    try:
        return solve(unknown.problem)
    except UnsupportedError as refusal:
        greatest = [asked for asked in unknown.problem.questions if isinstance(asked, GreatestOf)]
        if not any(asked.number < 0 and asked.place == refusal.place for asked in greatest):
            raise
        raise UnsupportedError(
            f"where the greatest value lies depends on {unknown.symbol}, which is not yet known; "
            "state the condition at the place that you expect, as in M at C = 50 kN*m, "
            "and add the greatest value to 'find' to confirm it",
            refusal.place,
        ) from None


def case_of(
    unknown: Unknown, supposed: Sequence[Exact], topic: Topic, solve: Callable[[Problem], Trace]
) -> Case:
    """The problem of the `unknown` has only the questions that are to be answered in symbols."""
    problem, question = unknown.problem, unknown.question
    bounds = [bound for bound in question.bounds if bound.value not in supposed]
    bounds += [Bound(distance, "it lies outside the stretch that gave it", "order") for distance in supposed]
    if question.condition:
        trace = _in_symbols(unknown, solve)
        condition = stated(question.condition, trace)
        values = {result.name: Quantity(result.value) for result in condition.results}
        left, right = (value_of(side, {}) for side in condition.with_values(values))
        return Case(unknown, supposed, trace, Demands(unknown, left, right, bounds), stated=condition)
    if not topic.mechanism:
        raise UnsupportedError(
            f"'solve_for' needs 'such_that' here, to state the condition that {question.symbol} must meet",
            question.place,
        )
    trace, held = topic.load(topic.mechanism)(problem, unknown)
    unbalanced = value_of(held.equation.formula, held.values)
    demands = Demands(unknown, unbalanced, ZERO, bounds, held.must_vanish, held.must_be_positive)
    return Case(unknown, supposed, with_every_reply(trace), demands, held=held)
