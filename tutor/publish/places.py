"""Places that the student is to find, which no figure, sentence or range of x may give away."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from itertools import dropwhile

from ..algebra.exact import Exact
from ..model.questions import SolveFor
from ..model.read import problem_of
from ..trace.body import FreeBody
from ..trace.equations import Interval
from ..trace.formula import Name, Quantity
from ..trace.prompts import Body, PlaceIsOpen
from ..trace.reasons import Handout
from ..trace.replied import solved_for
from ..trace.roles import POSITION_FOUND
from ..trace.steps import Balance, Check, Cut, Gap, Isolate, Replace, Step
from ..trace.trace import Trace
from .sheet import Sheet


def showing_the_stretch(trace: Trace) -> set[Step]:
    """Where an unknown place might lie in any of several stretches, the statics is that of the right one."""
    if not _has_open_order(trace):
        return set()
    statics = dropwhile(lambda step: not isinstance(step, Replace | Cut | Isolate), trace.steps())
    return {step for step in statics if step.reason.handout is not Handout.GIVEN}


def with_stretch_hidden(sheet: Sheet) -> Sheet:
    """The unknown place is drawn where it was first supposed to be, whatever the answer is."""
    key = sheet.key
    if not (_has_open_order(key) and key.opening.body.scene.is_level):
        return sheet
    as_read = replace(key.problem, order=problem_of(key.problem.source).order)
    warning = Gap(PlaceIsOpen(symbol=solved_for(key)[0][1].name))
    return replace(sheet, problem=as_read, pages=((warning, *sheet.steps()),))


def _has_open_order(trace: Trace) -> bool:
    sought = (question for question in trace.problem.questions if isinstance(question, SolveFor))
    return any(bound.kind == "order" for question in sought for bound in question.bounds)


def places_among(names: Iterable[Name], trace: Trace) -> set[Exact]:
    """The x of each that is a position, unless the problem's own figure has a point there."""
    found = (trace.results.get(name) for name in names if name.role is POSITION_FOUND)
    return {result.value for result in found if result} - _places_on(trace.opening.body)


def shows_any(places: Collection[Exact], step: Step) -> bool:
    if not places:
        return False
    shown = {place for fact in step.reason.facts.values() for place in _places_in(fact)}
    if isinstance(step, Isolate):
        shown |= _places_on(step.body)
    if isinstance(step, Balance | Check):
        shown |= {place for equation in step.equations for place in _places_on(equation.body)}
    return not shown.isdisjoint(places)


def _places_in(fact: object) -> tuple[Exact, ...]:
    match fact:
        case Exact():
            return (fact,)
        case Quantity():
            return (fact.value,)
        case Interval():
            return fact.start, fact.end
        case Body():
            return _places_in(fact.interval)
    return ()


def _places_on(body: FreeBody) -> set[Exact]:
    scene = body.scene
    ends = (end for line in scene.dimensions for end in (line.start, line.end))
    return {point.x for point in (*ends, *(mark.at for mark in scene.marks))}
