"""A clamp, a crank or another frame that is free to move, and that only one value of a symbol holds still."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import repeat

from ...mechanics.backwards.mechanism import Held, Mechanism, held_by, require_only
from ...mechanics.backwards.unknown import Unknown
from ...mechanics.equilibrium.plan import Choice, choices_for, spare_name
from ...mechanics.equilibrium.reactions import reaction_answers
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...mechanics.replying.forces import reaction_reply
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.integrable import require_integrable
from ...model.questions import MemberForce, ReactionAt
from ...trace.dimensioning import dimensions_between
from ...trace.equations import Equation, Sense
from ...trace.formula import Name
from ...trace.steps import Balance, Isolate, Remark, Step, Summarise
from ...trace.trace import Reply, Trace
from . import reasons
from .bodies import FreeBodies, Piece, free_bodies
from .connectivity import connectivity_of
from .pin_forces import link_reply, pin_reply
from .problem import Frame
from .questions import ForceAtPin
from .reactions import remarks_on_supports
from .statement import statement_of

_QUESTIONS = (
    "reactions, the force at a support or a pin, a two-force member such as B-D, or a result by its name"
)


def as_mechanism(frame: Frame, unknown: Unknown) -> Mechanism:
    require_only((ReactionAt, ForceAtPin, MemberForce), _QUESTIONS, unknown)
    require_integrable((given.load for given in frame.member_loads), frame.order)
    names = Names(frame)
    bodies = free_bodies(connectivity_of(frame), names)
    held = _held(bodies, unknown)
    replying, replies = _replies(bodies, held)
    opening = [*preliminaries(frame), Remark(SignsOfReactions()), *_remarks(bodies), *bodies.loading.steps]
    opening += held.opening
    summary = Summarise(Summary(), tuple(held.results.values()))
    trace = Trace(
        frame,
        statement_of(bodies),
        (tuple(opening), (*held.closing, *replying, summary)),
        {"reactions": reaction_answers(bodies.reactions)},
        replies=tuple(replies),
    )
    return Mechanism(trace, held)


def _held(bodies: FreeBodies, unknown: Unknown) -> Held:
    pieces = {piece.body: piece for piece in map(_dimensioned, bodies.in_equilibrium(), repeat(bodies))}
    crossing_name = spare_name(bodies.frame.joints)
    # A body with no support or pin may still turn about any of its joints.
    any_joint = dict(list(bodies.frame.joints.items())[:1])
    choices = [
        choice
        for piece in pieces.values()
        for choice in choices_for(
            piece.body, piece.centres or ({} if piece.pin else any_joint), crossing_name
        )
    ]

    def introduce(chosen: Sequence[Choice], equations: tuple[Equation, ...]) -> Balance:
        piece = pieces[chosen[0].body]
        crossings = {choice.about: choice.centre for choice in chosen if choice.is_crossing}
        return Balance(
            reasons.BalancePiece(centres=crossings, members=piece.members, pin=piece.pin), equations
        )

    drawing = {body: [_drawn(piece, bodies)] for body, piece in pieces.items()}
    senses: dict[Name, Sense] = dict.fromkeys(bodies.pin_forces)
    # A pin's force points one way on each piece, and a link's is a tension at either end.
    senses |= dict.fromkeys(bodies.link_forces, "tension")
    held = held_by(choices, drawing, introduce, unknown, senses)
    # The first piece to be drawn says how a force at a pin is drawn on the next.
    first = next((step for step in held.opening if isinstance(step.reason, reasons.IsolatePiece)), None)
    opening = [
        step.with_facts(is_first=bool(bodies.pin_forces)) if step is first else step for step in held.opening
    ]
    return replace(held, opening=opening)


def _dimensioned(piece: Piece, bodies: FreeBodies) -> Piece:
    """Which moment centre will serve is not yet known, so a chain places every force."""
    points = [action.at for action in piece.body.actions] or [mark.at for mark in piece.body.scene.marks]
    return replace(
        piece, body=piece.body.with_scene(dimensions=dimensions_between(points, bodies.frame.order))
    )


def _drawn(piece: Piece, bodies: FreeBodies) -> Step:
    if not (piece.members or piece.pin):
        return Isolate(reasons.IsolateWholeFrame(is_known=False), piece.body)
    return Isolate(reasons.IsolatePiece(is_first=False, members=piece.members, pin=piece.pin), piece.body)


def _remarks(bodies: FreeBodies) -> list[Step]:
    steps = list(remarks_on_supports(bodies, is_determinate=True))
    for name, link in bodies.link_forces.items():
        pins = [pin.joint for pin in bodies.connectivity.links[link]]
        steps.append(Remark(reasons.TwoForceMember(force=name, members=link.members, pins=pins)))
    return steps


def _replies(bodies: FreeBodies, held: Held) -> tuple[list[Step], list[Reply]]:
    steps: list[Step] = []
    replies = []
    for question in bodies.frame.questions:
        if isinstance(question, ReactionAt):
            actions = bodies.reactions[question.support]
            replied = reaction_reply(question, actions, held.results, bodies.names, bodies.frame.order)
        elif isinstance(question, ForceAtPin):
            replied = pin_reply(question, bodies, held.results, {})
        elif isinstance(question, MemberForce):
            replied = link_reply(question, bodies, held.results, {})
        else:
            continue
        steps += replied.steps
        replies.append(replied.reply)
    return steps, replies
