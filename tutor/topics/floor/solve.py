"""A floor's loads, followed from its decks to the feet of its columns."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise

from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import data_restated, preliminaries
from ...mechanics.working.reasons import Summary
from ...trace.equations import USUAL, Result
from ...trace.steps import Balance, Isolate, Remark, Step, Summarise, Working
from ...trace.trace import Trace
from . import reasons
from .answers import answers_of
from .figures import framing_plan
from .members import Worked
from .plausibility import doubts_about_floor
from .problem import Floor
from .replies import Replies
from .statement import statement_of
from .working import FloorWorking


def solve_floor(floor: Floor) -> Trace:
    names = Names(floor)
    working = FloorWorking(floor, names)
    steps = _with_signs(working.steps())
    replying = Replies(working)
    replies = tuple(map(replying.to, working.routes.questions))
    results = tuple(dict.fromkeys(_answers_of(working)))
    answers = set(results)
    marked = [_marked(step, answers) for step in steps]
    data = data_restated(floor, reasons.FloorData())
    return Trace(
        floor,
        opening=Isolate(statement_of(floor, names), framing_plan(floor)),
        pages=((*data, *preliminaries(floor), *marked, *replying.steps, Summarise(Summary(), results)),),
        asked=answers_of(working),
        doubts=partial(doubts_about_floor, floor),
        replies=replies,
    )


def _with_signs(steps: list[Step]) -> list[Step]:
    """They are stated before the first free body that has equations."""
    for index, (step, following) in enumerate(pairwise(steps)):
        if isinstance(step, Isolate) and isinstance(following, Balance):
            return [*steps[:index], Remark(reasons.SignsOfFloor()), *steps[index:]]
    return steps


def _answers_of(working: FloorWorking) -> Iterator[Result]:
    """What the statement asks for, of the members that are worked in full."""
    members, columns = working.members[""], working.columns
    if working.routes.is_whole:
        yield from working.joists[""].values()
    for model, work in members.worked.items():
        if model in members.shown:
            yield from _answers_of_member(work, working.floor)
    for column in working.routes.shown_columns:
        own = columns.loads[""][column]
        yield from filter(None, (own.load, own.base, working.governing.get(column)))


def _answers_of_member(work: Worked, floor: Floor) -> Iterator[Result]:
    yield from (load for load in work.line_loads.values() if load.value)
    if work.total:
        yield work.total
    if work.beam and (work.loaded.lines or work.loaded.forces):
        first, second = work.beam.reactions.values()
        yield first
        # The second of two equal reactions goes without saying, unless reactions are asked for.
        if first.value != second.value or floor.questions:
            yield second
        if floor.wants_diagrams:
            yield from (work.beam.greatest[key] for key in "VM" if key in work.beam.greatest)


def _marked(step: Step, answers: set[Result]) -> Step:
    if not isinstance(step, Working) or step.depth != USUAL:
        return step
    is_answer = not answers.isdisjoint(step.found.values())
    return step if is_answer == step.is_answer else replace(step, is_answer=is_answer)
