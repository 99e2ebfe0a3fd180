"""A truss's reactions, from the whole of it and from the parts that hang on one joint."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algebra.exact import ZERO
from ...algebra.matrix import null_space
from ...mechanics.equilibrium.crossings import resting_on
from ...mechanics.equilibrium.plan import Choice, choices_for, plan, spare_name
from ...mechanics.equilibrium.reactions import support_remarks
from ...mechanics.equilibrium.reasons import SolveReactions
from ...mechanics.equilibrium.sums import force_sum
from ...trace.body import FreeBody
from ...trace.equations import FINEST
from ...trace.steps import Balance, Isolate, Step, deeper
from . import reasons
from .cuts import hinged_parts
from .findings import Findings
from .method_of_sections import cut_step
from .model import Side, TrussModel
from .moment_centres import showing_centres
from .symmetry import half_the_load_each, shares_load_equally


class _HingedPart(NamedTuple):
    hinge: str
    side: Side
    moments_about_hinge: Choice


def reaction_steps(findings: Findings) -> list[Step]:
    """There are none if those free bodies do not give every reaction."""
    model, truss = findings.model, findings.model.truss
    whole = model.body(model.whole, {})
    if shares_load_equally(model):
        return _by_symmetry(findings, whole)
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

    steps: list[Step] = []
    for body, own in chosen.items():
        steps += _body_and_equations(model, body, own, parts.get(body), numbered=bool(parts))
    equations = [equation for step in steps if isinstance(step, Balance) for equation in step.equations]
    return [*steps, findings.solve(SolveReactions(), equations), findings.check_whole_truss(equations)]


def _body_and_equations(
    model: TrussModel, body: FreeBody, choices: Sequence[Choice], part: _HingedPart | None, *, numbered: bool
) -> Iterator[Step]:
    """Those of a hinged part, or else of the whole truss."""
    crossings = {choice.about: choice.centre for choice in choices if choice.is_crossing}
    drawn, locating = showing_centres(model, model.whole, {}, crossings) if crossings else (body, {})
    if part:
        isolating = reasons.IsolateHingedPart(hinge=part.hinge, is_one_member=len(model.cut(part.side)) == 1)
        yield from (cut_step(model, part.side), Isolate(isolating, drawn))
    else:
        yield from _free_body_steps(model, drawn)
    yield from locating.values()
    written = (replace(choice, body=drawn).equation(model.truss.order, numbered) for choice in choices)
    if equations := tuple(resting_on(equation, locating.get(equation.about)) for equation in written):
        reason = reasons.BalanceHingedPart if part else reasons.BalanceWholeTruss
        unplaced = {name: at for name, at in crossings.items() if name not in locating}
        yield Balance(reason(centres=unplaced), equations)


def _free_body_steps(model: TrussModel, whole: FreeBody) -> list[Step]:
    return [
        Isolate(reasons.IsolateWholeTruss(), whole),
        *support_remarks(list(model.truss.supports.values())),
    ]


def _by_symmetry(findings: Findings, whole: FreeBody) -> list[Step]:
    """No moments are needed, so a check by moments is only for those who ask for detail."""
    across = force_sum(whole, "x", findings.model.truss.order)
    steps = [
        *_free_body_steps(findings.model, whole),
        Balance(reasons.BalanceSideways(), (across,)),
        findings.solve(reasons.SolveSideways(), [across]),
        half_the_load_each(findings),
    ]
    return [*steps, *deeper(FINEST, [findings.check_whole_truss([across])])]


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
