"""The answers to questions about the forces at a frame's pins and in its two-force members."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...algebra.order import Order
from ...algebra.triangles import heading
from ...algebra.vectors import RIGHT, UP, Direction
from ...errors import InputError
from ...mechanics.equilibrium.sums import signed, with_values
from ...mechanics.replying.forces import Component, Replied, force_reply
from ...mechanics.replying.reasons import WantedMemberForce
from ...mechanics.working.defining import summed
from ...model.questions import MemberForce
from ...model.structure import Member
from ...trace.body import Force
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Name, added
from ...trace.roles import PIN_FORCE
from ...trace.steps import Evaluate, Remark, Step
from ...trace.trace import Reply
from . import reasons, reply_reasons
from .bodies import FreeBodies
from .connectivity import END, START, MemberEnd, RigidJoint, RigidPart
from .questions import ForceAtPin
from .resolving import terms_along
from .sources import results_in
from .standing import MemberEndForces

EndForcesOf = Mapping[MemberEnd, MemberEndForces]


def forces_from_pin(rigid_joint: RigidJoint, bodies: FreeBodies, end_forces: EndForcesOf) -> list[Force]:
    """All that reaches these ends through their pin. The slope-deflection method gives it end by end."""
    if not end_forces:
        return [action for action in bodies.acting_on(rigid_joint) if isinstance(action, Force)]
    at, ends = bodies.frame.joints[rigid_joint.joint], bodies.connectivity.ends_at(rigid_joint)
    return [force for end in ends for force in end_forces[end].as_forces(end, at)]


def held_by_pin(question: ForceAtPin, bodies: FreeBodies) -> RigidJoint:
    assert question.member
    side = START if question.member.start == question.pin else END
    return bodies.connectivity.rigid_joint(MemberEnd(question.member, side))


def link_force(question: MemberForce, bodies: FreeBodies) -> Name:
    """Refuses any but a two-force member, or a straight length of one."""
    for name, link in bodies.link_forces.items():
        is_whole = len(question.members) == len(link.members)
        if set(question.members) <= set(link.members) and (is_whole or _is_straight(link)):
            return name
    first, last = question.members[0], question.members[-1]
    raise InputError(
        f"{first.start}-{last.end} is not a two-force member, which joins the rest of the frame by just two "
        f"pins and is loaded nowhere else; ask for N at a place, as in N at midspan of {first.name}",
        question.place,
    )


def link_reply(
    question: MemberForce, bodies: FreeBodies, results: Mapping[Name, Result], end_forces: EndForcesOf
) -> Replied:
    name, order = link_force(question, bodies), bodies.frame.order
    link = bodies.link_forces[name]
    steps: list[Step] = []
    if not end_forces:
        result = results[name]
    elif _is_straight(link):
        result = results[end_forces[MemberEnd(question.members[0], START)].tension]
    else:
        near, far = bodies.connectivity.links[link]
        outward, _ = heading(bodies.frame.joints[far.joint], bodies.frame.joints[near.joint], order)
        total = _total(name, forces_from_pin(near, bodies, end_forces), outward, results, order)
        result = replace(total.outcome, sense="tension")
        reason = reply_reasons.AlongLink(pins=(near.joint, far.joint))
        steps.append(Evaluate(reason, (replace(total, result=result),)))
    sense = Remark(reasons.LinkSense(force=result.name, members=link.members, sign=order.sign(result.value)))
    wanted = WantedMemberForce(question=question)
    # A result with a sign ends in its own (T) or (C).
    remarks = () if order.sign(result.value) else (sense,)
    return Replied([*steps, *remarks], Reply(question, wanted, {"value": result.name}, (result,), remarks))


def pin_reply(
    question: ForceAtPin, bodies: FreeBodies, results: Mapping[Name, Result], end_forces: EndForcesOf
) -> Replied:
    names, order, pin = bodies.names, bodies.frame.order, question.pin
    rigid_joint = held_by_pin(question, bodies)
    members = [end.member for end in bodies.connectivity.ends_at(rigid_joint)]
    forces = forces_from_pin(rigid_joint, bodies, end_forces)
    # The pin acts on all that is continuous through it, which may be more than was named.
    run = question.run if set(members) <= set(question.run.members) else None
    on = question.run.joints[0] + question.run.joints[-1] if run else "".join(_far_joints(pin, members))

    totals = {
        way: _total(
            names.of(PIN_FORCE, pin, axis=axis, subscript=f"{pin}{axis},{on}"), forces, way, results, order
        )
        for axis, way in (("x", RIGHT), ("y", UP))
    }
    reason = reply_reasons.TotalAtPin(
        pin=pin,
        members=members,
        run=run,
        has_loads=any(force.role != "joint" for force in forces),
        has_end_forces=bool(end_forces),
    )
    wanted = reply_reasons.WantedAtPin(pin=pin, members=members, run=run, axis=question.axis)
    parts = [Component(total.outcome, way) for way, total in totals.items()]
    polar, reply = force_reply(question, wanted, f"{pin},{on}", parts, PIN_FORCE, names, order, question.axis)
    steps = [Evaluate(reason, tuple(totals.values())), *(step.with_facts(point=pin) for step in polar)]
    return Replied(steps, reply)


def _far_joints(pin: str, members: Sequence[Member]) -> list[str]:
    return [member.end if member.start == pin else member.start for member in members]


def _total(
    name: Name, forces: Sequence[Force], way: Direction, results: Mapping[Name, Result], order: Order
) -> Derivation:
    """First by their names, and then in numbers."""
    values = {name: result.value for name, result in results.items()}
    by_name = list(terms_along(forces, way, order))
    in_numbers = signed(terms_along(with_values(forces, values, order), way, order))
    total = summed(name, in_numbers, way).using(*results_in(by_name))
    if not results_in(by_name):
        return total
    return replace(total, lines=(Line((name, added(signed(by_name))), "define"), *total.lines))


def _is_straight(link: RigidPart) -> bool:
    across = link.members[0].direction.turned()
    return not any(member.direction.dot(across) for member in link.members)
