"""The working that answers a frame's questions."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TypeGuard

from ...algebra.exact import ONE
from ...mechanics.equilibrium.sums import unit_effect
from ...mechanics.replying.forces import Replied, reaction_reply
from ...model.questions import EndMoments, MemberForce, Question, ReactionAt
from ...model.structure import Member
from ...trace.body import Action
from ...trace.formula import Name
from ...trace.roles import FORCE_ANGLE
from ...trace.steps import Step
from ...trace.trace import Reply
from . import reasons
from .bodies import FreeBodies
from .cutting import Cutter
from .end_moments import end_moments_reply
from .greatest import GreatestValues
from .labels import Labels
from .members import Members
from .methods import FrameForces
from .movements_at_places import MovementsAtPlaces, from_displacements
from .pin_forces import forces_from_pin, held_by_pin, link_force, link_reply, pin_reply
from .questions import MOVEMENTS, ForceAtPin, GreatestInRun, ValueInFrame
from .unit_load import by_unit_load
from .values_at_places import ValuesAtPlaces, forces_needed, value_reply


def forces_wanted(bodies: FreeBodies) -> list[Name]:
    """The reactions and pin forces that the questions start from."""
    wanted: list[Name] = []
    for question in bodies.frame.questions:
        if isinstance(question, MemberForce):
            wanted.append(link_force(question, bodies))
        elif isinstance(question, ReactionAt):
            wanted += _names_in(bodies.reactions[question.support], question.part)
        elif isinstance(question, ForceAtPin):
            wanted += _names_in(forces_from_pin(held_by_pin(question, bodies), bodies, {}), question.axis)
        elif _is_at_a_cut(question) and not any(part.closed_rings for part in bodies.connectivity.parts):
            wanted += forces_needed(question, bodies)
    return wanted


def _names_in(actions: Sequence[Action], part: str) -> Iterator[Name]:
    for action in actions:
        effects = dict(zip(("x", "y", "moment"), unit_effect(action, action.at), strict=True))
        if isinstance(action.size, Name) and effects.get(part, ONE):
            yield action.size


def _is_at_a_cut(question: Question) -> TypeGuard[ValueInFrame]:
    return isinstance(question, ValueInFrame) and question.quantity not in MOVEMENTS


def replies_from_forces(
    bodies: FreeBodies, forces: FrameForces, labels: Labels
) -> tuple[list[Step], list[Reply]]:
    """Those that need no more than the reactions and the forces on the ends of the members."""
    frame, results, end_forces = bodies.frame, forces.by_name(), forces.end_forces
    steps: list[Step] = []
    replies = []
    for question in frame.questions:
        if isinstance(question, ReactionAt):
            _keep_angle_apart(question.support, bodies)
            found = reaction_reply(
                question, bodies.reactions[question.support], results, bodies.names, frame.order
            )
        elif isinstance(question, ForceAtPin):
            found = pin_reply(question, bodies, results, end_forces)
        elif isinstance(question, MemberForce):
            found = link_reply(question, bodies, results, end_forces)
        elif isinstance(question, EndMoments):
            found = end_moments_reply(question, bodies, results, end_forces)
        elif swayed := _from_sways(question, forces, labels):
            found = swayed
        else:
            continue
        steps += found.steps
        replies.append(found.reply)

    if at_cuts := list(filter(_is_at_a_cut, frame.questions)):
        places = ValuesAtPlaces(at_cuts, Cutter(bodies, results, end_forces), labels)
        replies += map(places.reply, at_cuts)
        steps += places.steps
    return steps, replies


def _from_sways(question: Question, forces: FrameForces, labels: Labels) -> Replied | None:
    """A movement that the slope-deflection method has found already."""
    if forces.model and isinstance(question, ValueInFrame) and question.quantity in MOVEMENTS:
        return from_displacements(question, forces.model, forces.by_name(), labels)
    return None


def _keep_angle_apart(support: str, bodies: FreeBodies) -> None:
    """Beside the joint's rotation θ, the angle of its force is θ′."""
    angle = bodies.names.of(FORCE_ANGLE, support)
    if bodies.names.is_ambiguous(angle):
        bodies.names.take(angle)


def replies_from_members(
    bodies: FreeBodies, forces: FrameForces, members: Members, labels: Labels, earlier: Sequence[Reply]
) -> tuple[list[Step], list[Reply]]:
    """Those that need N, V and M along whole members, and are not among the `earlier`."""
    frame = bodies.frame
    bending = members.deflections.bending if members.deflections else {}
    greatest = GreatestValues(bodies, members.forces, bending)
    replied = []
    for question in frame.questions:
        if any(reply.question is question for reply in earlier):
            continue
        if isinstance(question, GreatestInRun):
            is_local = question.run and question.quantity != "deflection"
            worked = question.run.members if question.run and is_local else frame.members
            replied.append(_introduced(greatest.reply(question), worked, members))
        elif isinstance(question, ValueInFrame) and question.quantity in MOVEMENTS:
            replied.append(_movement_reply(question, bodies, forces, members, labels))
    return [step for found in replied for step in found.steps], [found.reply for found in replied]


def _movement_reply(
    question: ValueInFrame, bodies: FreeBodies, forces: FrameForces, members: Members, labels: Labels
) -> Replied:
    """By a unit load, or else from the elastic curves."""
    assert members.deformation
    assert members.deflections
    movements = MovementsAtPlaces(members.deformation, members.deflections, labels)
    if any(part.closed_rings for part in bodies.connectivity.parts):
        return _introduced(movements.reply(question), bodies.frame.members, members)
    steps: list[Step] = []
    results = []
    worked: set[Member] = set()
    for face, expected in movements.values(question):
        unit_load = by_unit_load(face, expected, members.deformation, forces.by_name(), labels.of(face))
        steps += unit_load.steps
        results.append(unit_load.result)
        worked |= unit_load.members
    return _introduced(Replied(steps, value_reply(question, results, labels)), worked, members)


def _introduced(replied: Replied, worked: Iterable[Member], members: Members) -> Replied:
    """With the heading and the picture of each member whose working it rests on."""
    steps = (step for member in worked for step in members.forces[member].steps)
    openings = [
        step for step in steps if isinstance(step.reason, reasons.HeadingOfMember | reasons.IsolateMember)
    ]
    return Replied(replied.steps, replace(replied.reply, steps=(*replied.reply.steps, *openings)))
