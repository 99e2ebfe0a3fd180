"""A topic's limits, checked as they stand, or solved for the symbol that is sized."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any

from ..algebra.order import UndecidedError
from ..errors import Doubt, InputError, SelfCheckError, UnsupportedError
from ..mechanics.backwards.dimensions import with_unknown_dimensioned
from ..mechanics.backwards.finding import mass_step
from ..mechanics.backwards.unknown import Unknown
from ..mechanics.sizing import reasons
from ..mechanics.sizing.checking import checked_at, is_met, table_of, verdict_on
from ..mechanics.sizing.choosing import Choice, choose, wants_least
from ..mechanics.sizing.in_letters import with_plain_units
from ..mechanics.sizing.reaching import Reach, reach_of
from ..mechanics.sizing.rearranging import Rearranger
from ..mechanics.sizing.roles import ALLOWABLE_PULL, ALLOWABLES
from ..mechanics.sizing.sized import Sized, sized_in
from ..mechanics.sizing.tubes import TubeRearranger
from ..mechanics.working.reasons import NumbersBesideSymbols
from ..model.problem import Problem
from ..model.questions import NamedResult, Question, SolveFor, Stability
from ..model.restating import with_given, without_find
from ..trace.equations import Result
from ..trace.formula import Name, Quantity
from ..trace.limits import Limit
from ..trace.steps import Depict, Remark, Step, Summarise
from ..trace.trace import Reply, Trace
from .audit import audit

Solver = Callable[[Problem], Trace]
_MOST_GAINED_BY_ROUNDING = 5
_EXTREME = "min|minimum|least|smallest|max|maximum|greatest|largest|req|required|safe|allowable"


def with_limits_checked(trace: Trace) -> Trace:
    """Where nothing is solved for, each result is set beside its allowable."""
    if all(limit.is_checked for limit in trace.limits):
        return trace
    order = trace.problem.order
    verdict = verdict_on(trace.limits, order)
    table = table_of(trace.limits, order)
    pages = _with_data(trace, _allowables(trace))
    summary = pages[-1][-1]
    if not isinstance(summary, Summarise):
        pages[-1] += [table, Remark(verdict)]
    elif summary.caution or (verdict.is_open and not verdict.exceeded):
        pages[-1][-1:] = [table, Remark(verdict), summary]
    else:
        pages[-1][-1:] = [table, replace(summary, caution=reasons.AllowablesMet(exceeded=verdict.exceeded))]
    return replace(trace, pages=tuple(map(tuple, pages)))


def sized_by_limits(problem: Problem, question: SolveFor, solve: Solver) -> Trace:
    """`solve` gives an audited trace with a reply to every question."""
    trace = _in_symbols(problem, question, solve)
    sized = sized_in(trace, Unknown(problem, question))
    reaches = _reaches(trace.limits, sized)
    is_least, rearranger = wants_least(reaches, sized), Rearranger(trace, sized)
    choice = choose(reaches, sized, rearranger, is_least=is_least)
    steps = [*choice.steps, *_checks(trace.limits, choice, sized, rearranger)]
    found = choice.chosen or choice.governing
    results, forwards = choice.results, None
    if found and question.wants_mass:
        steps.append(weighing := mass_step(sized, [found]))
        results += tuple(weighing.found.values())
    if found and not found.value.symbols and question.is_written:
        forwards = _solved_again(found, sized, solve)
        steps += _chosen_section(trace, forwards, sized)
    trace = _with_plain_units(trace, sized, rearranger)
    shown = (*dict.fromkeys(step for limit in trace.limits for step in limit.shown), *steps)

    step = sized.quantity(question.step) if question.step else None
    wanted = reasons.WantedSafe(symbol=sized.name(), is_least=is_least, is_count=question.is_count, step=step)
    answer = Reply(question, wanted, {"value": choice.results[-1].name}, results, shown)
    data = _allowables(trace)
    if not problem.is_described and question.step and not (question.is_count and question.step == 1):
        data = data.with_facts(symbol=sized.name(), step=step)
    trace = replace(
        trace,
        problem=problem,
        opening=replace(trace.opening, body=with_unknown_dimensioned(trace.opening.body, sized)),
        pages=(*map(tuple, _with_data(trace, data)), tuple(steps)),
        asked={"limits": choice.answers, **_asked(trace, problem, question, answer)},
        replies=(answer, *trace.replies),
    )
    audit(trace)
    return replace(trace, doubts=partial(_doubts_of, forwards, choice, sized)) if forwards else trace


def _is_for(asked: Question, sought: SolveFor) -> bool:
    """Whether an entry of `find` only names the symbol, as h, h_min and required h do."""
    pattern = rf"(?:(?:the|{_EXTREME}) )*{re.escape(sought.symbol)}(?:[_ ]?(?:{_EXTREME}))?"
    return isinstance(asked, NamedResult) and bool(re.fullmatch(pattern, asked.name))


def _asked(trace: Trace, problem: Problem, sought: SolveFor, answer: Reply) -> dict[str, Any]:
    repeated = {str(asked.number): answer.answers for asked in problem.questions if _is_for(asked, sought)}
    return (
        {**trace.asked, "asked": {**trace.asked.get("asked", {}), **repeated}}
        if repeated
        else {**trace.asked}
    )


def _in_symbols(problem: Problem, question: SolveFor, solve: Solver) -> Trace:
    others = tuple(asked for asked in problem.questions if asked.number > 0 and not _is_for(asked, question))
    if others and all(isinstance(asked, Stability) for asked in others):
        raise InputError(
            "stability is not found together with a size; ask for it separately", others[0].place
        )
    trace = solve(replace(problem, questions=others))
    if not trace.limits:
        raise UnsupportedError(
            f"'solve_for' needs 'such_that' here, to state the condition that {question.symbol} must meet; "
            "or give the limits that it is to be sized by",
            question.place,
        )
    return trace


def _with_plain_units(trace: Trace, sized: Sized, rearranger: Rearranger) -> Trace:
    sides = [side for limit in trace.limits for side in (limit.demand, limit.capacity)]
    in_letters = _left_in_letters(sides, (rearranger, TubeRearranger(trace, sized)))
    new = {step: with_plain_units(step, sized, in_letters or ()) for step in trace.steps()}
    pages = [[new[step] for step in page] for page in trace.pages]
    is_said = any(isinstance(step.reason, NumbersBesideSymbols) for step in new)
    has_bare_numbers = in_letters is None or bool(trace.replies)
    if has_bare_numbers and not is_said and trace.problem.notation.units.length:
        pages[0].insert(0, Remark(NumbersBesideSymbols()))
    return replace(
        trace,
        pages=tuple(map(tuple, pages)),
        replies=tuple(
            replace(reply, steps=tuple(new.get(step, step) for step in reply.steps))
            for reply in trace.replies
        ),
    )


def _left_in_letters(sides: Sequence[Quantity], rearrangers: Sequence[Rearranger]) -> set[Name] | None:
    """None unless every limit can be turned round."""
    for rearranger in rearrangers:
        if all(map(rearranger.powers_of, sides)):
            return {name for side in sides for name in rearranger.unfolded(side)}
    return None


def _chosen_section(in_symbols: Trace, in_numbers: Trace, sized: Sized) -> list[Step]:
    """Its picture, if the symbol is one of its sizes and has been rounded."""
    before, after = (
        [step.body for step in trace.steps() if isinstance(step, Depict) and step.body.scene.regions]
        for trace in (in_symbols, in_numbers)
    )
    shapes = before[0].scene.regions if before and after and sized.question.step else ()
    sizes = (value for shape in shapes for point in shape.points for value in (*point, shape.radius))
    return [Depict(reasons.DepictChosen(), after[0])] if any(map(sized.is_in, sizes)) else []


def _allowables(trace: Trace) -> reasons.Allowables:
    """A capacity that a step works out is not data."""
    kinds = {role: kind for kind, role in ALLOWABLES.items()} | {ALLOWABLE_PULL: "tension"}
    limits = () if trace.problem.states_allowables else trace.limits
    given = {
        kinds[name.role]: limit.capacity
        for limit in limits
        if isinstance(name := limit.capacity.symbol, Name) and name.role in kinds
    }
    return reasons.Allowables(allowables=list(given.items()))


def _with_data(trace: Trace, data: reasons.Allowables) -> list[list[Step]]:
    pages = [list(page) for page in trace.pages]
    if data.allowables or data.step:
        pages[0].insert(0, Remark(data))
    return pages


def _reaches(limits: Sequence[Limit], sized: Sized) -> list[Reach]:
    symbol, place = sized.symbol, sized.question.place
    if not any(sized.is_in(limit.margin) for limit in limits):
        names = ", ".join(dict.fromkeys(limit.name for limit in limits))
        raise InputError(
            f"{symbol} changes no limit ({names}), so it cannot be sized; "
            "solve for another symbol, or give an allowable that it does change",
            place,
        )
    try:
        reaches = [reach_of(limit, sized) for limit in limits]
    except UndecidedError:
        raise UnsupportedError(
            f"whether there is a safe {symbol} depends on the other symbols; "
            "give them values, or say how they compare with 'assume'",
            place,
        ) from None
    for reach in reaches:
        for below, above in pairwise(reach.crossings):
            if above.is_least:
                low, high = (sized.describe(crossing.candidate.value) for crossing in (below, above))
                raise InputError(
                    f"it is safe both up to {low} and from {high} on; "
                    f"say which is meant with 'assume', by a bound on {symbol} that lies between them",
                    place,
                )
        if not reach.crossings and _always_fails(reach.limit, sized):
            raise InputError(
                f"no solution: the limit on {reach.limit.name} is exceeded whatever {symbol} is; "
                "change the other sizes, the loads or that allowable",
                place,
            )
    if not any(reach.crossings for reach in reaches):
        raise InputError(
            f"no solution: no possible value of {symbol} reaches any limit; check the loads and allowables",
            place,
        )
    return reaches


def _always_fails(limit: Limit, sized: Sized) -> bool:
    """Of one that is never just reached, so that any possible value of the symbol will tell."""
    if not sized.is_in(limit.margin):
        return is_met(limit, sized.order) is False
    return not limit.bounds and sized.order.size(limit.margin) < 0


def _checks(limits: Sequence[Limit], choice: Choice, sized: Sized, rearranger: Rearranger) -> list[Step]:
    found, place = choice.chosen or choice.governing, sized.question.place
    if not (found and choice.governing):
        return []
    if not found.value:
        raise InputError(
            f"no solution: the greatest safe value is {sized.describe(choice.governing.value)}, "
            "which is less than one 'step'; take a smaller step",
            place,
        )
    check, at_value = checked_at(limits, found, sized, rearranger)
    verdict = verdict_on(at_value, sized.order)
    if verdict.exceeded:
        raise InputError(
            f"no solution: one limit calls for {sized.describe(found.value)}, but then the limit on "
            f"{verdict.exceeded[0]} is exceeded; change the other sizes, the loads or the allowables",
            place,
        )
    if found.value.symbols:
        return []
    steps: list[Step] = [check] if check.derivations else []
    # A candidate that mattered at another value may have changed its sign.
    acting = [limit for limit in at_value if sized.order.size(limit.demand.value) > 0]
    if len(acting) > 1 or choice.chosen:
        steps.append(table_of(acting, sized.order))
    return steps


def _solved_again(found: Result, sized: Sized, solve: Solver) -> Trace:
    """In numbers, the topic may take another route, and must still find every limit met."""
    value = found.value if found.value.rational is not None else found.value.in_decimals()
    try:
        known = with_given(without_find(sized.problem), sized.symbol, value)
    except InputError as fault:
        cause = f"no solution: the limits call for {sized.describe(found.value)}, but then {fault.cause}"
        raise InputError(cause, sized.question.place) from None
    forwards = solve(known)
    if verdict_on(forwards.limits, known.order).exceeded:
        raise SelfCheckError("the value that is chosen exceeds a limit when the problem is solved with it")
    return forwards


def _doubts_of(forwards: Trace, choice: Choice, sized: Sized, _answers: Mapping[str, Any]) -> Iterator[Doubt]:
    yield from forwards.doubts(forwards.answers)
    if choice.chosen and choice.governing and not sized.question.is_count:
        least, chosen = choice.governing.value, choice.chosen.value
        if sized.order.size(chosen / least) > _MOST_GAINED_BY_ROUNDING:
            cause = f"the 'step' takes {sized.describe(least)} up to {sized.describe(chosen)}; check its unit"
            yield Doubt(sized.question.place, cause)
