"""What a student is asked in sizing or checking: each limit, the one that governs, and the rounding."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...algebra.units import FORCE, INTENSITY, MOMENT, NUMBER
from ...mechanics.sizing.checking import verdict_on
from ...mechanics.sizing.reasons import AgainstAllowables, OfSizing
from ...skills import DEFLECTIONS, INDETERMINATE, SIZING
from ...trace.dependencies import names_in_derivation
from ..judging.lesson import Lesson
from ..judging.variables import Variable
from ..teaching.tasks import Choose, Find, Goal, Option, Task
from .values import SizingValues


def with_limits(lesson: Lesson, usual: Sequence[Goal]) -> list[Goal]:
    values = lesson.sizing
    goals = []
    for goal in usual:
        tasks = [
            _recalling(task, lesson) for task in goal.tasks if not (values and _is_left_out(task, values))
        ]
        if any(not task.is_small for task in tasks) or len(tasks) == len(goal.tasks):
            goals.append(replace(goal, tasks=tasks))
    return [*goals, *(_of_values(values) if values else _of_verdict(lesson))]


def _is_left_out(task: Task, values: SizingValues) -> bool:
    """A stress in terms of the symbol is another formula in each system of units, so it is not asked for."""
    if not isinstance(task, Find):
        return False
    variable, question = task.variable, values.question
    if variable in values.every_value:
        return True
    if question.symbol not in variable.value.symbols or variable.method in (None, DEFLECTIONS, INDETERMINATE):
        return False
    is_in_letters = bool(variable.derivation and variable.derivation.outcome.form)
    is_force = variable.role.dimension in (FORCE, INTENSITY, MOMENT, NUMBER)
    return variable not in values.lesson.questions.answers and (is_in_letters or not is_force)


def _recalling(task: Task, lesson: Lesson) -> Task:
    """Only the results that its formula takes."""
    if not (isinstance(task, Find) and isinstance(task.variable.reason, OfSizing)):
        return task
    return replace(task, recalls=_sources_of(task.variable, lesson))


def _sources_of(variable: Variable, lesson: Lesson) -> list[Variable]:
    names = names_in_derivation(variable.derivation) if variable.derivation else ()
    sources = (lesson.by_name[name] for name in dict.fromkeys(names) if name in lesson.by_name)
    found: list[Variable] = []
    for source in sources:
        is_copy = source.reason and source.reason.is_minor and isinstance(source.reason, OfSizing)
        if source is not variable and not source.interval:
            found += _sources_of(source, lesson) if is_copy else [source]
    return list(dict.fromkeys(found))


def _of_values(values: SizingValues) -> Iterator[Goal]:
    lesson = values.lesson
    for variable in values.reached:
        yield _goal("reach_limit", variable, values, _sources_of(variable, lesson))
    if values.governing and values.governing not in values.reached:
        yield _goal("governing", values.governing, values, list(values.reached))
    if values.governing and values.chosen:
        yield _goal("round_to_step", values.chosen, values, [values.governing])


def _goal(reason: str, variable: Variable, values: SizingValues, recalls: Sequence[Variable]) -> Goal:
    assert variable.step
    names = list(values.reached.values())
    facts = {
        **variable.step.reason.facts,
        "name": variable.name,
        "unit": variable.unit,
        "is_count": values.question.is_count,
        "is_one_of_several": names.count(values.reached.get(variable, "")) > 1,
    }
    task = Find(
        reason=reason,
        skill=SIZING,
        body=values.lesson.trace.opening.body,
        step=variable.step,
        serves=frozenset([variable]),
        facts=facts,
        variable=variable,
        recalls=recalls,
        is_hinted_in_words=reason != "reach_limit" or facts["method"] != "rearranged",
    )
    return Goal([task])


def _of_verdict(lesson: Lesson) -> Iterator[Goal]:
    """Where nothing is sized."""
    table = next((step for step in lesson.steps if isinstance(step.reason, AgainstAllowables)), None)
    limits = lesson.trace.limits
    verdict = verdict_on(limits, lesson.problem.order)
    if not table or verdict.is_open:
        return
    options = [
        Option(
            "limit_exceeded",
            name in verdict.exceeded,
            {
                "limit": name,
                "pairs": [(limit.demand, limit.capacity) for limit in limits if limit.name == name],
            },
            words=(name,),
            if_missed="limit-unchecked",
        )
        for name in dict.fromkeys(limit.name for limit in limits)
    ]
    options.append(
        Option(
            "none_exceeded",
            not verdict.exceeded,
            words=("none", "safe", "passes", "ok", "neither"),
            if_added="limit-unchecked",
        )
    )
    task = Choose(
        reason="which_exceeded",
        skill=SIZING,
        body=lesson.trace.opening.body,
        step=table,
        facts={"verdicts": "limits"},
        options=options,
    )
    yield Goal([task])
