"""The answers to those questions that are not simply for a result by its name."""

from collections.abc import Iterator, Sequence

from ...model.questions import NamedResult
from ...trace.steps import Step, Working
from ...trace.trace import Reply
from . import reasons
from .problem import Shell
from .roles import HOOP_ZERO, STRESS_OF, TOGETHER


def shell_replies(shell: Shell, steps: Sequence[Step]) -> Iterator[Reply]:
    for question in shell.questions:
        if not isinstance(question, NamedResult):
            continue
        if question.name == HOOP_ZERO.meaning:
            yield from _on_hoop_zero(question, steps)
        elif question.name in TOGETHER:
            yield from _on_both_directions(question, steps)


def _on_hoop_zero(question: NamedResult, steps: Sequence[Step]) -> Iterator[Reply]:
    """The question is worded alike whether there are two such angles, or one, or none."""
    for step in steps:
        if isinstance(step.reason, reasons.NoHoopZero):
            verdict = reasons.KeepsItsSign(sign=step.reason.sign)
            yield Reply(question, reasons.WantedHoopZero(), {}, steps=(step,), verdict=verdict)
        elif isinstance(step.reason, reasons.HoopZero) and isinstance(step, Working):
            results = tuple(step.found.values())
            yield Reply(question, reasons.WantedHoopZero(), {"value": results[-1].name}, results)


def _on_both_directions(question: NamedResult, steps: Sequence[Step]) -> Iterator[Reply]:
    noun, point = TOGETHER[question.name]
    sought = STRESS_OF.values() if noun == "stresses" else STRESS_OF.keys()
    found = (result for step in steps if isinstance(step, Working) for result in step.found.values())
    results = tuple(
        one for one in found if one.name.role in sought and (not point or point in one.name.place)
    )
    if results:
        names = {result.name.letter + result.name.subscript: result.name for result in results}
        yield Reply(question, reasons.WantedBothWays(noun=noun, point=point), names, results)
