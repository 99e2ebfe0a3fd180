"""The working that answers a cable's questions."""

from collections.abc import Sequence

from ...errors import UnsupportedError
from ...mechanics.curved.at_place import by_place
from ...mechanics.curved.replies import Answering, support_replies
from ...mechanics.curved.supports import Reactions
from ...mechanics.working.names import Names
from ...model.questions import GreatestOf, Question
from ...trace.steps import Check, Evaluate, Step
from ...trace.trace import Reply
from . import reasons
from .at_place import values_at_place
from .extremes import Steepest, greatest_reply, least_reply
from .problem import Cable
from .questions import LeastTension, Length
from .segments import Segment


def cable_replies(
    cable: Cable,
    reactions: Reactions,
    segments: Sequence[Segment],
    steepest: Steepest | None,
    earlier: Sequence[Step],
    names: Names,
) -> Answering:
    """There are `segments` if any question needs them all."""
    answering = support_replies(cable, reactions, names)
    for asked in by_place(cable.questions):
        answering.add(values_at_place(asked, cable, reactions, names))
    for question in cable.questions:
        if isinstance(question, GreatestOf):
            answering.replies.append(greatest_reply(question, steepest, reactions))
        elif isinstance(question, LeastTension):
            answering.add(least_reply(question, reactions, segments, names))
        elif isinstance(question, Length):
            answering.replies.append(_length_reply(question, earlier))
    return answering


def _length_reply(question: Question, earlier: Sequence[Step]) -> Reply:
    measuring = [
        step
        for step in earlier
        if isinstance(step, Evaluate)
        and isinstance(step.reason, reasons.CableLength | reasons.ArcLength | reasons.WholeLength)
    ]
    if not measuring:
        raise UnsupportedError(
            "the length of this curve has no closed form; give the symbols values", question.place
        )
    result = measuring[-1].derivations[-1].outcome
    checks = tuple(step for step in earlier if isinstance(step, Check))
    return Reply(question, reasons.WantedLength(), {"value": result.name}, (result,), checks)
