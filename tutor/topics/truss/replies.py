"""The working that answers a truss's questions."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...errors import UnsupportedError
from ...mechanics.internal_forces.profile import index_of_greatest, of_greatest_magnitude
from ...mechanics.replying.forces import Replied, reaction_reply
from ...model.questions import GreatestOf, MemberForce, ReactionAt
from ...trace.equations import Derivation, Result
from ...trace.roles import GREATEST_NORMAL
from ...trace.steps import Evaluate, Listing, Step
from ...trace.trace import Answer, Reply
from . import reasons
from .findings import Findings
from .questions import lists_only_members

_SUBSCRIPTS = {"N": "max", "tension": "t,max", "compression": "c,max"}
_SIGNS = {"tension": 1, "compression": -1}


def truss_replies(findings: Findings, pages: Sequence[Sequence[Step]]) -> tuple[list[Step], list[Reply]]:
    """With the steps that must follow these pages."""
    model, truss = findings.model, findings.model.truss
    earlier = [step for page in pages for step in page]
    replied = []
    for question in truss.questions:
        if isinstance(question, MemberForce):
            replied.append(Replied([], _member_reply(question, findings)))
        elif isinstance(question, GreatestOf):
            replied.append(_greatest_reply(question, findings, earlier))
        elif isinstance(question, ReactionAt):
            actions = model.reactions_at[question.support]
            replied.append(reaction_reply(question, actions, findings.results, model.names, truss.order))

    shown = _always_shown(findings, earlier)
    replies = [replace(reply, steps=(*reply.steps, *shown)) for _, reply in replied]
    return [step for steps, _ in replied for step in steps], replies


def _always_shown(findings: Findings, steps: Sequence[Step]) -> Sequence[Step]:
    if lists_only_members(findings.model.truss.questions):
        return steps
    # An indeterminate truss's method starts from the count.
    return [step for step in steps if findings.model.degree and isinstance(step.reason, reasons.CountTruss)]


def _member_reply(question: MemberForce, findings: Findings) -> Reply:
    """A run of members has one value only if they all carry the same force."""
    force_in = {member.name: name for member, name in findings.model.name_of.items()}
    results = {member.name: findings.results[force_in[member.name]] for member in question.members}
    first, *others = results.values()
    answers: dict[str, Answer] = {}
    if all(other.value == first.value for other in others):
        answers["value"] = first.name
    if others:
        answers |= {member: result.name for member, result in results.items()}
    wanted = reasons.WantedInMembers(members=question.members)
    return Reply(question, wanted, answers, tuple(results.values()))


def _greatest_reply(question: GreatestOf, findings: Findings, earlier: Sequence[Step]) -> Replied:
    model, key = findings.model, question.quantity
    forces = {member: findings.values[name] for member, name in model.name_of.items()}
    value = _greatest_force(question, list(forces.values()), model.truss.order)
    members = [member for member, force in forces.items() if value and force == value]
    opposite = [member for member, force in forces.items() if value and key == "N" and force == -value]

    name = model.names.of(GREATEST_NORMAL, letter="F", subscript=_SUBSCRIPTS[key])
    comparing = Derivation((), Result(name, value, "tension"), uses=tuple(model.member_of))
    step = Evaluate(reasons.GreatestInTruss(what=key, members=members, opposite=opposite), (comparing,))
    tables = tuple(
        table
        for table in earlier
        if isinstance(table, Listing) and isinstance(table.reason, reasons.TableOfMemberForces)
    )
    reply = Reply(
        question,
        reasons.WantedGreatestInTruss(what=key),
        {"value": name},
        (comparing.outcome,),
        tables,
        reasons.InMembers(members=members) if members else None,
    )
    return Replied([step], reply)


def _greatest_force(question: GreatestOf, forces: Sequence[Exact], order: Order) -> Exact:
    """Zero if no member has a force of the sign that is asked for."""
    if sign := _SIGNS.get(question.quantity):
        forces = [ZERO, *forces]
        index = index_of_greatest([force * sign for force in forces], order)
    else:
        index = of_greatest_magnitude(forces, order)
    if index is None:
        raise UnsupportedError(
            "which member has the greatest force depends on the symbols; give them values, "
            "or say how they compare with 'assume'",
            question.place,
        )
    return forces[index]
