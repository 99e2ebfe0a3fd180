"""How much room a student needs for a step's working, in millimetres of handwriting."""

from collections.abc import Mapping
from math import ceil

from ..skills import GREATEST_VALUES
from ..trace.dependencies import Dependencies
from ..trace.equations import FINE, Derivation, Equation
from ..trace.prompts import WorkHere
from ..trace.steps import Balance, Check, Gap, Step, Tabulate, Working
from ..trace.trace import Trace
from .gaps import Gaps

_LINE = 7.0
_TERMS_TO_A_LINE = 5
# The lines of one result that a student writes out, however many we print.
_MOST_LINES = 4
# With its sentence and its answer lines, a gap must fit on a page.
_MOST = 20 * _LINE
# Room for a whole solution comes in strips, so that it can run on over pages.
_STRIP = 5 * _LINE
_FEWEST_STRIPS, _MOST_STRIPS = 2, 20
# A student who is led by no steps writes less than we do.
_SHARE_OF_OUR_WORKING = 0.5


def with_room(trace: Trace, stand_ins: Mapping[Step, Step | None]) -> dict[Step, Step]:
    """Working that has no gap of its own is done in the first gap that needs it."""
    dependencies = Dependencies(trace)
    shown: dict[Step, Step] = {}
    unplaced: list[Working] = []
    for step, stand_in in stand_ins.items():
        if isinstance(stand_in, Gap):
            needed = _needed_for(step, unplaced, dependencies)
            unplaced = [working for working in unplaced if working not in needed]
            room = max(stand_in.reason.room, _room_for(step)) + sum(map(_room_for, needed))
            shown[step] = stand_in.with_facts(room=min(room, _MOST))
        elif stand_in:
            shown[step] = stand_in
        elif isinstance(step, Working):
            unplaced.append(step)
    return shown


def room_to_solve(trace: Trace) -> list[Step]:
    gaps, room = Gaps(trace), 0.0
    for step in trace.steps():
        gap = gaps.for_step(step)
        if isinstance(gap, Gap):
            room += max(gap.reason.room, _room_for(step))
    strips = min(max(ceil(room * _SHARE_OF_OUR_WORKING / _STRIP), _FEWEST_STRIPS), _MOST_STRIPS)
    return [Gap(WorkHere(room=_STRIP)) for _ in range(strips)]


def _needed_for(step: Step, earlier: list[Working], dependencies: Dependencies) -> list[Working]:
    if isinstance(step, Tabulate):
        return [working for working in earlier if working.reason.skill is GREATEST_VALUES]
    behind = dependencies.behind(step.found) if earlier and isinstance(step, Working) else set()
    return [working for working in earlier if behind & working.found.keys()]


def _room_for(step: Step) -> float:
    lines = 0
    if isinstance(step, Balance | Check):
        lines += sum(map(_lines_of_equation, step.equations))
    if isinstance(step, Working | Check):
        lines += sum(map(_lines_of_derivation, step.derivations))
    return (lines + 1) * _LINE if lines else 0


def _lines_of_equation(equation: Equation) -> int:
    return max(1, ceil(len(equation.terms) / _TERMS_TO_A_LINE))


def _lines_of_derivation(derivation: Derivation) -> int:
    """Even a result that we state at once gets a line, so that the room does not tell that it is zero."""
    return min(max(1, sum(line.depth <= FINE for line in derivation.lines)), _MOST_LINES)
