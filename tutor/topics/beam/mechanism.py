"""A lever, or a hinged beam that is free to move, and that only one value of a symbol holds still."""

from collections.abc import Sequence

from ...algebra.exact import ZERO
from ...algebra.vectors import Point
from ...errors import UnsupportedError
from ...mechanics.backwards.mechanism import Held, Mechanism, held_by, require_only
from ...mechanics.backwards.reasons import BalanceLever
from ...mechanics.backwards.unknown import Unknown
from ...mechanics.equilibrium.plan import Choice, choices_for
from ...mechanics.equilibrium.reactions import reaction_answers
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.span import offsets
from ...mechanics.replying.cuts import replies_at_places
from ...mechanics.replying.forces import reaction_reply
from ...mechanics.replying.reasons import SignsAtCut
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.integrable import require_integrable
from ...model.questions import ReactionAt, ValueAt
from ...trace.body import FreeBody
from ...trace.equations import Equation
from ...trace.roles import INTERNAL_FORCES
from ...trace.steps import Balance, Check, Cut, Isolate, Remark, Step, Summarise
from ...trace.trace import Reply, Trace
from . import reasons
from .hinge_forces import hinge_replies
from .hinges import hinge_pages
from .layout import span_of, structure_of
from .model import BeamModel
from .problem import Beam
from .questions import HingeForce
from .reactions import remarks_on_supports
from .restraints import name_of, restraints_of
from .statement import opening_of
from .stiffness import bending_stiffness
from .weighing import own_weight_steps

_QUESTIONS = "reactions, the force at a support or a hinge, and N, V or M at a place"


def as_mechanism(beam: Beam, unknown: Unknown) -> Mechanism:
    require_only((ReactionAt, HingeForce, ValueAt), _QUESTIONS, unknown)
    model = _model_of(beam)
    replacing, held = _held(model, unknown)
    results = [held.results[name_of(reaction)] for reaction in model.restraints.unknowns]
    replying, replies = _replies(model, held)
    opening = [Remark(SignsOfReactions()), *preliminaries(beam), *own_weight_steps(beam), *replacing]
    pages = (*opening, *held.opening), (*held.closing, *replying, Summarise(Summary(), tuple(results)))
    stating = opening_of(model, asks_for_functions=False)
    answers = {"reactions": reaction_answers(model.restraints.by_support)}
    return Mechanism(Trace(beam, stating, pages, answers, replies=tuple(replies)), held)


def _model_of(beam: Beam) -> BeamModel:
    names = Names(beam)
    restraints = restraints_of(beam, names)
    span = span_of(beam, restraints.unknowns, needs_stiffness=False)
    require_integrable(span.line_loads, beam.order)
    return BeamModel(
        beam=beam,
        span=span,
        structure=structure_of(beam, span),
        restraints=restraints,
        stiffness=bending_stiffness(beam, None),
        resultants=Resultants(names, beam.order),
        names=names,
    )


def _held(model: BeamModel, unknown: Unknown) -> tuple[list[Step], Held]:
    """With the steps that replace its distributed loads."""
    replacing, whole = _whole_beam(model)
    centres = {support.name: support.at for support in model.beam.supports} or {"O": Point(ZERO)}
    choices = [choice for choice in choices_for(whole, centres, "") if not choice.is_crossing]
    isolating = Isolate(reasons.IsolateWholeBeam(is_known=False), whole)
    drawing: dict[FreeBody, list[Step]] = {
        whole: [isolating, *remarks_on_supports(model, is_determinate=True)]
    }
    at_hinges = {}
    for steps, equation in hinge_pages(model):
        hinge = next(step for step in steps if isinstance(step, Cut)).structure.scene.cuts[0]
        _, _, moments, *_ = choices_for(equation.body, {equation.about: hinge}, "")
        choices.append(moments)
        drawing[equation.body] = [step for step in steps if isinstance(step, Cut | Isolate)]
        at_hinges[equation.body] = next(step.reason for step in steps if isinstance(step, Balance))
        replacing += [
            step
            for step in steps
            if not (
                isinstance(step, Cut | Isolate | Balance) or isinstance(step.reason, reasons.HingeForceSum)
            )
        ]

    def introduce(chosen: Sequence[Choice], equations: tuple[Equation, ...]) -> Balance:
        return Balance(at_hinges.get(chosen[0].body) or _on_whole_beam(chosen, model), equations)

    return replacing, held_by(choices, drawing, introduce, unknown)


def _whole_beam(model: BeamModel) -> tuple[list[Step], FreeBody]:
    span = model.span
    replacements = [model.resultants.of(load, load.start, load.end) for load in span.line_loads]
    actions = span.in_order([*span.actions, *(action for found in replacements for action in found.actions)])
    body = span.body(0, len(span.stations) - 1, actions, model.structure.scene.distributed_loads)
    pivot = next((support.at.x for support in model.beam.supports), ZERO)
    steps = [step for found in replacements for step in found.steps]
    return steps, body.with_scene(distances=offsets(actions, model.order, pivot))


def _on_whole_beam(chosen: Sequence[Choice], model: BeamModel) -> BalanceLever:
    moments = [choice for choice in chosen if choice.axis == "moment"]
    reactions = map(name_of, model.restraints.unknowns)
    return BalanceLever(
        centres=[choice.about for choice in moments],
        passing=[name for name in reactions if len(moments) == 1 and name not in moments[0].weights],
        sums_forces=len(moments) < len(chosen),
        has_supports=bool(model.beam.supports),
    )


def _replies(model: BeamModel, held: Held) -> tuple[list[Step], list[Reply]]:
    span = model.span.with_values(held.values)
    steps, replies = hinge_replies(model, span)
    at_places = []
    for question in model.beam.questions:
        if isinstance(question, ReactionAt):
            actions = model.restraints.by_support[question.support]
            replied = reaction_reply(question, actions, held.results, model.names, model.order)
            steps += replied.steps
            replies.append(replied.reply)
        elif isinstance(question, ValueAt):
            if question.quantity not in INTERNAL_FORCES:
                raise UnsupportedError(
                    f"a beam that is free to move has no one {question.quantity}; ask for {_QUESTIONS}",
                    question.place,
                )
            at_places.append(question)
    if at_places:
        cutting, values = replies_at_places(at_places, span, model.resultants, model.names)
        steps.append(Remark(SignsAtCut(letters={question.quantity for question in at_places})))
        steps += cutting
        replies += values
    # The part across a cut does not balance until the symbol has its value.
    return [step for step in steps if not isinstance(step, Check)], replies
