"""The working that answers a beam's questions about forces and moments."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...algebra.exact import ZERO
from ...mechanics.equilibrium.span import Span
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.replying.cuts import replies_at_places
from ...mechanics.replying.forces import Replied, reaction_reply
from ...mechanics.replying.greatest import greatest_reply
from ...mechanics.replying.reasons import MagnitudeAndAngle, SignsAtCut, WantedReaction
from ...model.questions import EndMoments, GreatestOf, Question, ReactionAt, ValueAt, WholeSolution
from ...trace.equations import FINEST, Derivation, Result
from ...trace.roles import INTERNAL_FORCES, REACTION
from ...trace.steps import Evaluate, Remark, Step
from ...trace.trace import Reply
from . import reply_reasons
from .hinge_forces import hinge_replies
from .model import BeamModel
from .reactions import Reactions
from .support_moments import moments_already_found


def force_replies(model: BeamModel, reactions: Reactions) -> tuple[list[Step], list[Reply]]:
    """At supports and hinges."""
    asked = (question for question in model.beam.questions if isinstance(question, ReactionAt))
    steps, replies = _gathered(_reaction_reply(question, model, reactions) for question in asked)
    hinge_steps, at_hinges = hinge_replies(model, reactions.loaded_span)
    steps, replies = [*steps, *hinge_steps], [*replies, *at_hinges]
    if any(
        isinstance(question, WholeSolution) and question.word != "reactions"
        for question in model.beam.questions
    ):
        # Nothing is pruned from a whole solution, and the magnitude of an upright force is only for the JSON.
        steps = [replace(step, depth=FINEST) if _is_idle(step, replies) else step for step in steps]
    return steps, replies


def _is_idle(step: Step, replies: Sequence[Reply]) -> bool:
    answers = {result.name for reply in replies for result in reply.results}
    return (
        isinstance(step, Evaluate)
        and isinstance(step.reason, MagnitudeAndAngle)
        and answers.isdisjoint(step.found)
    )


def _reaction_reply(question: ReactionAt, model: BeamModel, reactions: Reactions) -> Replied:
    restraints = model.restraints
    holds_along = any(support.name == question.support for support in restraints.axial_supports)
    if question.part == "x" and holds_along and not restraints.has_axial_forces:
        zero = Result(model.names.of(REACTION, question.support, axis="x"), ZERO)
        reply = Reply(question, WantedReaction(question=question), {"value": zero.name}, (zero,))
        return Replied([Evaluate(reply_reasons.NoLoadAlong(), (Derivation((), zero),))], reply)
    results = {result.name: result for result in reactions.results}
    return reaction_reply(
        question, restraints.by_support[question.support], results, model.names, model.order
    )


def greatest_replies(
    model: BeamModel, points: CriticalPoints, earlier: Sequence[Step]
) -> tuple[list[Step], list[Reply]]:
    """Of N, V and M."""
    return _gathered(
        greatest_reply(question, points, earlier)
        for question in model.beam.questions
        if isinstance(question, GreatestOf) and question.quantity != "deflection"
    )


def _gathered(replied: Iterable[Replied]) -> tuple[list[Step], list[Reply]]:
    steps, replies = [], []
    for found in replied:
        steps += found.steps
        replies.append(found.reply)
    return steps, replies


def cut_replies(model: BeamModel, span: Span, earlier: Sequence[Step]) -> tuple[list[Step], list[Reply]]:
    """N, V and M at places. To ask for the end moments is to ask for M at each support."""
    questions = model.beam.questions
    asked = [
        question
        for question in questions
        if isinstance(question, ValueAt) and question.quantity in INTERNAL_FORCES
    ]
    for_every_support = [question for question in questions if isinstance(question, EndMoments)]
    at_supports = _moments_at_supports(model, for_every_support[0]) if for_every_support else []
    steps, by_question = _at_places(model, [*asked, *at_supports], span, earlier)
    moments = tuple(result for question in at_supports for result in by_question[question].results)
    return steps, [
        *(by_question[question] for question in asked),
        *(
            Reply(question, reply_reasons.WantedSupportMoments(), {}, moments)
            for question in for_every_support
        ),
    ]


def _moments_at_supports(model: BeamModel, question: EndMoments) -> list[ValueAt]:
    labels = {support.at.x: support.name for support in model.beam.supports}
    return [ValueAt(question.origin, quantity="M", x=x, label=label) for x, label in labels.items()]


def _at_places(
    model: BeamModel, questions: Sequence[ValueAt], span: Span, earlier: Sequence[Step]
) -> tuple[list[Step], dict[Question, Reply]]:
    steps, replies = moments_already_found(model, questions, earlier)
    answered = {reply.question for reply in replies}
    if to_cut := [question for question in questions if question not in answered]:
        cutting, from_cuts = replies_at_places(to_cut, span, model.resultants, model.names)
        steps += [Remark(SignsAtCut(letters={question.quantity for question in to_cut})), *cutting]
        replies += from_cuts
    return steps, {reply.question: reply for reply in replies}
