"""The working that answers a beam's questions."""

from collections.abc import Sequence

from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.replying.cuts import replies_at_places
from ...mechanics.replying.forces import reaction_reply
from ...mechanics.replying.greatest import greatest_reply
from ...mechanics.replying.reasons import SignsAtCut
from ...model.questions import GreatestOf, ReactionAt, ValueAt
from ...trace.roles import INTERNAL_FORCES
from ...trace.steps import Remark, Step
from ...trace.trace import Reply
from .model import BeamModel
from .reactions import Reactions


def beam_replies(
    model: BeamModel, reactions: Reactions, points: CriticalPoints | None, earlier: Sequence[Step]
) -> tuple[list[Step], list[Reply]]:
    """`points` is there if any question needs every segment."""
    questions, names = model.beam.questions, model.names
    results = {result.name: result for result in reactions.results}
    replied = [
        reaction_reply(question, model.restraints.by_support[question.support], results, names, model.order)
        for question in questions
        if isinstance(question, ReactionAt)
    ]
    if points:
        replied += [
            greatest_reply(question, points, earlier)
            for question in questions
            if isinstance(question, GreatestOf)
        ]
    steps = [step for found in replied for step in found.steps]
    replies = [found.reply for found in replied]
    if at_places := [
        question
        for question in questions
        if isinstance(question, ValueAt) and question.quantity in INTERNAL_FORCES
    ]:
        cutting, values = replies_at_places(at_places, reactions.loaded_span, model.resultants, names)
        steps += [Remark(SignsAtCut(letters={question.quantity for question in at_places})), *cutting]
        replies += values
    return steps, replies
