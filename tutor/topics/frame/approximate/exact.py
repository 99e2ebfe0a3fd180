"""The same frame solved exactly, for comparison. Its working is audited, but never printed."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from ....algebra.work_budget import WORKING, limited
from ....errors import InputError, UnsupportedError
from ....model.problem import Goal, Method
from ....model.questions import NamedResult
from ....solving.replies import with_every_reply
from ....trace.trace import Trace
from ..problem import Frame

# The approximate answer is what was asked for, so a long comparison in symbols is given up early.
_SHARE_OF_BUDGET = 0.25


def exact_solution(frame: Frame, solve: Callable[[Frame], Trace]) -> Trace | None:
    """It answers the same questions if it can. None if its symbols make it too long."""
    plain = replace(
        frame,
        method=Method("slope-deflection", frame.method.place),
        assumptions=None,
        goal=max(frame.goal, Goal.DIAGRAMS),
    )
    questions = tuple(
        question
        for question in frame.questions
        if question.number > 0 and not isinstance(question, NamedResult)
    )
    budget = frame.work_budget if frame.is_numeric else WORKING * _SHARE_OF_BUDGET
    for asked in dict.fromkeys((questions, ())):
        with suppress(InputError, UnsupportedError), limited(budget, frame.place):
            trace = solve(replace(plain, questions=asked))
            return with_every_reply(trace) if asked else trace
    return None
