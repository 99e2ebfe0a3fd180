"""A determinate truss, by joints or by sections."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import chain
from typing import assert_never

from ...mechanics.equilibrium.reactions import component_steps
from ...model.problem import Goal
from ...trace.equations import FINEST
from ...trace.formula import Name
from ...trace.steps import Remark, Step, deeper
from . import reasons
from .findings import Findings
from .inspection import zero_force_steps
from .method_of_joints import check_at_last_joint, joint_steps, simultaneous_steps
from .method_of_sections import section_steps
from .model import TrussModel
from .problem import Truss
from .reactions import reaction_steps
from .route import Move, Router, met_by, needed
from .symmetry import by_symmetry, mirrored_joints, mirrored_members


def method_of(truss: Truss) -> str:
    if truss.method.name:
        return truss.method.name
    return "sections" if len(truss.wanted) < len(truss.members) else "joints"


def by_equilibrium(findings: Findings, wanted: Sequence[Name]) -> list[list[Step]]:
    """Where only some members are wanted, and they need no reaction, it leaves `reactions_at_last`."""
    model = findings.model
    if pages := _without_reactions(findings, wanted):
        return pages
    reactions = [] if _is_worked_from_free_end(model, wanted) else reaction_steps(findings)
    if not reactions:
        later: list[Step] = [Remark(reasons.ReactionsLater(count=len(model.reactions)))]
        return [later, *_member_pages(findings, wanted)]
    first = [*reactions, *component_steps_of(findings)]
    return [first, *_member_pages(findings, wanted)] if wanted else [first]


def reactions_at_last(findings: Findings) -> list[Step]:
    """Any that the members did not need."""
    model = findings.model
    if all(name in findings.values for name in model.reactions):
        return []
    steps = reaction_steps(findings)
    if not steps:
        route = list(Router(model, findings.values).by_joints())
        for move in needed(model, route, model.reactions):
            steps += _steps_of(findings, move)
        steps.append(findings.check_whole_truss())
    return [*steps, *component_steps_of(findings)]


def _without_reactions(findings: Findings, wanted: Sequence[Name]) -> list[list[Step]]:
    """No pages if the wanted members cannot be found so."""
    model, method = findings.model, method_of(findings.model.truss)
    if not 0 < len(wanted) < len(model.truss.members):
        return []
    inspections = list(zero_force_steps(model, {}))
    zeros = {name: result for step in inspections for name, result in step.found.items()}
    moves = Router(model, zeros).clear_of_supports(wanted, method)
    if not moves:
        return []
    opening: list[Step] = [Remark(reasons.SignsOfTruss())]
    if _meets_any(model, moves, wanted, zeros):
        findings.record(zeros.values())
        opening += inspections
    first, *rest = _paged(opening, findings, moves, {}, is_by_joints=method == "joints")
    return [[Remark(reasons.NoReactionsNeeded(count=len(wanted)))], first, *rest]


def every_joint(model: TrussModel) -> list[Step]:
    """The whole method of joints, unless the walkthrough is that already."""
    truss = model.truss
    wants_all = truss.goal > Goal.REACTIONS and len(truss.wanted) == len(truss.members)
    findings = Findings(model)
    if wants_all and method_of(truss) == "joints" and not mirrored_joints(model):
        return []
    steps = reaction_steps(findings)
    for move in Router(model, findings.values).by_joints():
        steps += _steps_of(findings, move)
    return steps


def component_steps_of(findings: Findings) -> list[Step]:
    """Equations resolve an inclined reaction in place, so its components are only for more detail."""
    model = findings.model
    return deeper(
        FINEST, component_steps(model.reactions_at, findings.values, model.names, model.truss.order)
    )


def _is_worked_from_free_end(model: TrussModel, wanted: Sequence[Name]) -> bool:
    """A cantilever has too many reactions for the whole truss to give, and needs none of them to start."""
    truss = model.truss
    if len(model.reactions) <= 3 or len(wanted) < len(truss.members) or method_of(truss) != "joints":
        return False
    found = sum(len(move.finds) for move in Router(model, ()).joint_by_joint())
    return found == 2 * len(truss.joints)


def _member_pages(findings: Findings, wanted: Sequence[Name]) -> list[list[Step]]:
    """With any reactions that are still unknown."""
    model = findings.model
    wants_all, has_reactions = len(wanted) == len(model.truss.members), bool(findings.values)
    inspections = list(zero_force_steps(model, findings.values))
    zeros = {name: result for step in inspections for name, result in step.found.items()}
    known = [*findings.values, *zeros]
    twins = _twins_worth_using(findings, zeros) if wants_all else {}

    opening: list[Step] = [Remark(reasons.SignsOfTruss())]
    sections = None
    if method_of(model.truss) == "sections":
        sections = Router(model, known, twins).by_sections(wanted) if has_reactions else None
        if sections is None:
            opening.append(Remark(reasons.NoSection()))
    moves = _route_by_joints(model, known, wanted, twins) if sections is None else sections
    if wants_all or _meets_any(model, moves, wanted, zeros):
        findings.record(zeros.values())
        opening += inspections
    if twins:
        opening.append(Remark(reasons.SolveHalf()))

    pages = _paged(opening, findings, moves, twins, is_by_joints=sections is None)
    pages[-1] += by_symmetry(findings, twins, twins)
    if wants_all:
        images = mirrored_joints(model) if twins else {}
        pages[-1] += check_at_last_joint(findings, list(chain.from_iterable(pages)), images)
    if not has_reactions:
        pages[-1] += (*component_steps_of(findings), findings.check_whole_truss())
    return pages


def _twins_worth_using(findings: Findings, zeros: Collection[Name]) -> dict[Name, Name]:
    """Symmetry saves nothing where inspection has found every pair."""
    twins = mirrored_members(findings.model, findings.values)
    return {} if all(name in zeros for name in twins) else twins


def _paged(
    opening: Sequence[Step],
    findings: Findings,
    moves: Sequence[Move],
    twins: Mapping[Name, Name],
    *,
    is_by_joints: bool,
) -> list[list[Step]]:
    """Each section starts a page, unless only the sign convention would be left on the one before."""
    pages = [list(opening)]
    for move in moves:
        pages[-1] += by_symmetry(findings, twins, met_by(findings.model, move))
        if move.kind == "section" and len(pages[-1]) > 1:
            pages.append([])
        if is_by_joints:
            pages[-1] += _why_no_joint(move)
        pages[-1] += _steps_of(findings, move)
    return pages


def _route_by_joints(
    model: TrussModel, known: Collection[Name], wanted: Sequence[Name], twins: Mapping[Name, Name]
) -> list[Move]:
    """For only some members, it starts from whichever end of the truss is nearer to them."""
    from_the_left = list(Router(model, known, twins).by_joints())
    if len(wanted) == len(model.truss.members):
        return from_the_left
    routes = from_the_left, list(Router(model, known).by_joints(from_the_right=True))
    return min((needed(model, route, [*wanted, *model.reactions]) for route in routes), key=len)


def _meets_any(
    model: TrussModel, moves: Sequence[Move], wanted: Sequence[Name], zeros: Collection[Name]
) -> bool:
    """Whether the zero-force members bear on what is wanted."""
    if any(move.kind == "together" for move in moves):
        return True
    met = {*wanted, *(name for move in moves for name in model.unknowns(move.side))}
    return not met.isdisjoint(zeros)


def _why_no_joint(move: Move) -> Iterator[Step]:
    if move.kind == "section":
        yield Remark(reasons.NoJointSection(count=len(move.finds)))
    elif move.kind == "together":
        yield Remark(reasons.NoJointTogether(count=len(move.finds)))


def _steps_of(findings: Findings, move: Move) -> list[Step]:
    match move.kind:
        case "joint":
            return joint_steps(findings, move)
        case "section":
            return section_steps(findings, move)
        case "together":
            return simultaneous_steps(findings, move)
        case _:
            assert_never(move.kind)
