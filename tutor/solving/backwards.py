"""Working backwards: solve with a symbol left in, find it from a condition, and answer the rest with it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ..algebra.exact import Exact
from ..algebra.order import UndecidedError
from ..algebra.units import ANGLE
from ..errors import Doubt, InputError, UnsupportedError
from ..mechanics.backwards import reasons
from ..mechanics.backwards.dimensions import with_unknown_dimensioned
from ..mechanics.backwards.finding import Roots, mass_step
from ..mechanics.backwards.unknown import Unknown
from ..mechanics.working.reasons import (
    Bearings,
    Conversions,
    GivenReading,
    GivenValues,
    NumbersBesideSymbols,
    Weights,
)
from ..model.problem import Goal, Problem
from ..model.questions import NamedResult, Question, SolveFor, WholeSolution
from ..model.restating import with_given
from ..topic import Topic
from ..trace.equations import Result
from ..trace.formula import Name
from ..trace.roles import FORCE_ANGLE
from ..trace.steps import Step, Summarise
from ..trace.trace import Reply, Trace
from .audit import audit
from .cases import Case, asking_only, case_of, orders_of, sought_in
from .conditions import ConditionWorking, working_of
from .no_solution import no_solution, not_affected, place_of
from .putting_in import with_root_put_in
from .reactions_again import with_reactions_put_in

Solver = Callable[[Problem], Trace]
_SAID_ALREADY = (Bearings, Conversions, GivenReading, GivenValues, NumbersBesideSymbols, Weights)


def worked_backwards(problem: Problem, question: SolveFor, topic: Topic, solve: Solver) -> Trace:
    """`solve` gives an audited trace with a reply to every question."""
    cases, waits = _cases_of(problem, question, topic, solve)
    solved = _with_roots(cases)
    case, _ = solved[0]
    working = working_of(solved)
    has_other_questions = any(asked.number > 0 for asked in problem.questions)
    if len(working.found) > 1 and (waits or (len(solved) > 1 and has_other_questions)):
        roots = " and ".join(case.unknown.describe(result.value) for result in working.found)
        raise UnsupportedError(
            f"there are several solutions, {roots}, and 'find' must be worked for each by itself; "
            "choose one with 'assume'",
            question.place,
        )
    unknown, found = case.unknown, working.found[0]
    trace = replace(_with_answer(case, working), problem=replace(problem, order=unknown.order))
    if len(working.found) == 1 and not waits:
        trace = replace(with_root_put_in(trace, unknown, found), solved=unknown.settings(found.value))
    audit(trace)
    if waits:
        return _forwards(trace, unknown, found, problem, solve)
    return replace(trace, doubts=partial(_doubts_of, replace(case.trace, solved=trace.solved)))


def _doubts_of(in_symbols: Trace, _answers: Mapping[str, Any]) -> Iterable[Doubt]:
    """The topic knows only the questions that it was asked."""
    return in_symbols.doubts(in_symbols.answers)


def _cases_of(problem: Problem, question: SolveFor, topic: Topic, solve: Solver) -> tuple[list[Case], bool]:
    """And whether `find` waits for the value, as it must for what cannot be told in symbols."""
    orders = orders_of(problem)
    asked = [other for other in problem.questions if other.number > 0]
    may_wait = bool(question.condition and question.is_written and asked)
    if not (may_wait and any(map(_needs_numbers, asked))):
        try:
            cases = [_case(order, supposed, topic, solve, waits=False) for order, supposed in orders]
        except (InputError, UnsupportedError):
            if not may_wait:
                raise
        else:
            if not (may_wait and _has_open_angle(cases[0])):
                return cases, False
    return [_case(order, supposed, topic, solve, waits=True) for order, supposed in orders], True


def _has_open_angle(case: Case) -> bool:
    """An angle whose quadrant is not known has an unwieldy formula. That of a force at a point is redone."""
    replies = (reply for reply in case.trace.replies if reply.question.number > 0)
    results = (result for reply in replies for result in reply.results if result.name.role is not FORCE_ANGLE)
    return any(result.name.dimension == ANGLE and case.unknown.is_in(result.value) for result in results)


def _needs_numbers(question: Question) -> bool:
    if isinstance(question, WholeSolution):
        return question.word != "reactions"
    return question.goal > Goal.REACTIONS and not isinstance(question, NamedResult)


def _case(problem: Problem, supposed: Sequence[Exact], topic: Topic, solve: Solver, *, waits: bool) -> Case:
    question = sought_in(problem)
    assert question
    if waits:
        problem = asking_only(problem, [asked for asked in problem.questions if asked.number < 0])
    else:
        problem = replace(problem, questions=tuple(asked for asked in problem.questions if asked.number))
    return case_of(Unknown(problem, question), supposed, topic, solve)


def _with_roots(cases: Sequence[Case]) -> list[tuple[Case, Roots]]:
    """Those that have any. One on the border of two cases counts in the first."""
    first = cases[0]
    if always := next((case for case in cases if case.demands.left == case.demands.right), None):
        raise not_affected(always)
    if not any(case.is_affected for case in cases):
        raise not_affected(first)
    try:
        solved = [(case, case.roots()) for case in cases if case.is_affected]
    except UndecidedError:
        raise UnsupportedError(
            f"whether there is a solution for {first.unknown.symbol} depends on the other symbols; "
            "give them values, or say how they compare with 'assume'",
            place_of(first),
        ) from None
    met: list[Exact] = []
    distinct = []
    for case, roots in solved:
        if kept := [candidate for candidate in roots.kept if candidate.value not in met]:
            distinct.append((case, replace(roots, kept=kept)))
            met += [candidate.value for candidate in kept]
    if not distinct:
        raise no_solution(solved)
    return sorted(distinct, key=lambda pair: first.unknown.order.size(pair[1].kept[0].value))


def _with_answer(case: Case, working: ConditionWorking) -> Trace:
    """The questions within the condition give way to the one that it answers."""
    trace, unknown, question = case.trace, case.unknown, case.unknown.question
    steps, results = list(working.steps), list(working.found)
    solved = {question.symbol: _one_or_all(working.found)}
    if question.wants_mass:
        steps.append(weighing := mass_step(unknown, working.found))
        results += weighing.found.values()
        solved["mass"] = _one_or_all(list(weighing.found.values()))
    left, right = case.stated.in_words() if case.stated else ((), ())
    wanted = reasons.WantedSymbol(
        symbol=unknown.name(), left=left, right=right, is_mass=unknown.is_mass, wants_mass=question.wants_mass
    )
    shown = tuple(step for reply in trace.replies if reply.question.number < 0 for step in reply.steps)
    answer = Reply(question, wanted, {"value": results[0].name}, tuple(results), shown)
    asked = {number: own for number, own in trace.asked["asked"].items() if int(number) > 0}
    others = {key: own for key, own in trace.asked.items() if key != "asked"}

    pages = [list(page) for page in trace.pages]
    pages.insert(1 if case.held else len(pages), steps)
    return replace(
        trace,
        opening=replace(trace.opening, body=with_unknown_dimensioned(trace.opening.body, unknown)),
        pages=tuple(map(tuple, pages)),
        asked={"solved": solved, **others, **({"asked": asked} if asked else {})},
        replies=(answer, *(reply for reply in trace.replies if reply.question.number > 0)),
    )


def _one_or_all(results: Sequence[Result]) -> Name | list[Name]:
    return results[0].name if len(results) == 1 else [result.name for result in results]


def _forwards(trace: Trace, unknown: Unknown, found: Result, problem: Problem, solve: Solver) -> Trace:
    """What `find` asks is worked afresh, with the value given."""
    known = with_given(problem, unknown.symbol, found.value)
    words = tuple(question for question in problem.questions if question.number > 0)
    forwards = solve(replace(known, questions=known.questions or words))
    forwards = with_reactions_put_in(forwards, trace, unknown, found)

    def is_new(step: Step) -> bool:
        return not isinstance(step.reason, _SAID_ALREADY)

    later = (tuple(filter(is_new, page)) for page in forwards.pages)
    *earlier, last = (step for step in trace.steps() if not isinstance(step, Summarise))
    return replace(
        trace,
        pages=((*earlier, last.with_facts(goes_on=True)), *later),
        asked={"solved": trace.asked["solved"], **{key: own for key, own in forwards.asked.items() if own}},
        replies=(*trace.replies, *forwards.replies),
        doubts=forwards.doubts,
    )
