"""The couples on the ends of a frame's members, as the answer to a question."""

from collections.abc import Mapping

from ...algebra.exact import ZERO, Exact
from ...mechanics.equilibrium.sums import moment_terms, signed, with_values
from ...mechanics.replying.forces import Replied
from ...mechanics.working.defining import summed
from ...model.questions import EndMoments
from ...trace.body import Couple
from ...trace.equations import Derivation, Result
from ...trace.formula import Name
from ...trace.roles import COUNTER_CLOCKWISE, END_MOMENT
from ...trace.steps import Evaluate, Step
from ...trace.trace import Reply
from . import reply_reasons
from .bodies import FreeBodies
from .connectivity import START, MemberEnd, ends_of
from .cutting import part_to_keep
from .parts import stub_loads
from .pin_forces import EndForcesOf
from .places import BEFORE, PAST, Face
from .sources import results_in, zero_actions


def end_moments_reply(
    question: EndMoments, bodies: FreeBodies, results: Mapping[Name, Result], end_forces: EndForcesOf
) -> Replied:
    ends = [end for member in bodies.frame.members for end in ends_of(member)]
    steps: list[Step] = []
    if end_forces:
        moments = [results[end_forces[end].moment] for end in ends]
    else:
        values = {name: result.value for name, result in results.items()}
        working = [_by_statics(end, bodies, values) for end in ends]
        moments = [step.derivations[0].outcome for step in working]
        steps += working
    return Replied(steps, Reply(question, reply_reasons.WantedEndCouples(), {}, tuple(moments)))


def _by_statics(end: MemberEnd, bodies: FreeBodies, values: Mapping[Name, Exact]) -> Evaluate:
    """It is the moment of all that lies beyond that end, and so balances that of all on its other side."""
    member, order = end.member, bodies.frame.order
    name = bodies.names.of(END_MOMENT, end.joint, end.far_end.joint)
    face = Face(member, ZERO, PAST) if end.side == START else Face(member, member.length, BEFORE)
    rigid_joint = bodies.connectivity.rigid_joint(end)
    is_alone = len(bodies.connectivity.ends_at(rigid_joint)) == 1
    if is_alone and not any(isinstance(action, Couple) for action in bodies.acting_on(rigid_joint)):
        zero = Derivation((), Result(name, ZERO, COUNTER_CLOCKWISE))
        return Evaluate(reply_reasons.FreeEnd(face=face), (zero,))

    part, at = part_to_keep([face], bodies), bodies.frame.joints[end.joint]
    actions = [*with_values(part.actions, values, order), *stub_loads(part, bodies).actions]
    terms = list(moment_terms(actions, at, order))
    zeros = moment_terms(zero_actions(part.actions, values), at, order)
    total = summed(name, signed(terms, -1 if part.has_stub else 1), COUNTER_CLOCKWISE)
    return Evaluate(
        reply_reasons.EndCouple(part=part, has_terms=bool(terms)),
        (total.using(*results_in([*terms, *zeros])),),
    )
