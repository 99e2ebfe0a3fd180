"""A truss's reactions, from the whole of it and from the parts that hang on one joint."""

from collections.abc import Iterator
from typing import NamedTuple

from ...algebra.exact import ZERO
from ...algebra.matrix import null_space
from ...mechanics.equilibrium.plan import Choice, choices_for, plan, spare_name
from ...mechanics.equilibrium.reactions import support_remarks
from ...mechanics.equilibrium.reasons import SolveReactions
from ...trace.body import FreeBody
from ...trace.equations import Equation
from ...trace.steps import Balance, Isolate, Step
from . import reasons
from .cuts import hinged_parts
from .findings import Findings
from .method_of_sections import cut_step
from .model import Side, TrussModel


class _HingedPart(NamedTuple):
    hinge: str
    side: Side
    moments_about_hinge: Choice


def reaction_steps(findings: Findings) -> list[Step]:
    """There are none if those free bodies do not give every reaction."""
    model, truss = findings.model, findings.model.truss
    whole = model.body(model.whole, {})
    parts = {part.moments_about_hinge.body: part for part in _hinged_parts(model)}
    supports = {joint: truss.joints[joint] for joint in model.reactions_at}
    choices = choices_for(whole, supports, spare_name(truss.joints))
    choices += [part.moments_about_hinge for part in parts.values()]
    if not _give_every_reaction(choices, model):
        return []

    chosen: dict[FreeBody, list[Choice]] = {whole: []}
    for group in plan(choices, model.reactions):
        for choice in group:
            chosen.setdefault(choice.body, []).append(choice)

    steps: list[Step] = [Isolate(reasons.IsolateWholeTruss(), whole)]
    steps += support_remarks(list(truss.supports.values()))
    equations: list[Equation] = []
    for body, own in chosen.items():
        if part := parts.get(body):
            steps += [cut_step(model, part.side), Isolate(reasons.IsolateHingedPart(hinge=part.hinge), body)]
        if own:
            balance = _balance(own, model, is_whole=body is whole, numbered=bool(parts))
            steps.append(balance)
            equations += balance.equations
    steps.append(findings.solve(SolveReactions(), equations, is_answer=True))
    return [*steps, findings.check_whole_truss({equation.about for equation in equations})]


def _hinged_parts(model: TrussModel) -> Iterator[_HingedPart]:
    """They are needed only where the whole truss has more reactions than equations."""
    if len(model.reactions) <= 3:
        return
    for hinge, side in hinged_parts(model.members_at):
        centre = {hinge: model.truss.joints[hinge]}
        choices = choices_for(model.body(side, {}, centre), centre, "")
        yield _HingedPart(hinge, side, next(choice for choice in choices if choice.about == hinge))


def _give_every_reaction(choices: list[Choice], model: TrussModel) -> bool:
    rows = [[choice.weights.get(name, ZERO) for name in model.reactions] for choice in choices]
    return not null_space(rows, len(model.reactions))


def _balance(choices: list[Choice], model: TrussModel, *, is_whole: bool, numbered: bool) -> Balance:
    crossings = {choice.about: choice.centre for choice in choices if choice.is_crossing}
    reason = reasons.BalanceWholeTruss if is_whole else reasons.BalanceHingedPart
    equations = tuple(choice.equation(model.truss.order, numbered) for choice in choices)
    return Balance(reason(centres=crossings), equations)
