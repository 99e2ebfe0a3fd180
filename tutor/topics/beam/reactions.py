"""A beam's reactions: the whole free body, the hinge equations, their solution and its check."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ...algebra.exact import ZERO
from ...algebra.vectors import Point
from ...errors import UnsupportedError
from ...mechanics.equilibrium.reactions import component_steps, support_remarks
from ...mechanics.equilibrium.reasons import CheckEquilibrium, ForceAndCouple, SolveReactions
from ...mechanics.equilibrium.resultants import Replacement
from ...mechanics.equilibrium.span import Span, offsets
from ...mechanics.equilibrium.sums import force_sum, moment_sum
from ...mechanics.working.elimination import Solver
from ...model.problem import Goal
from ...model.structure import LineLoad, Support
from ...trace.body import Action, Force, FreeBody
from ...trace.equations import Equation, Result
from ...trace.formula import Name
from ...trace.steps import Balance, Check, Isolate, Landmark, Remark, Solve, Step
from . import indeterminate_reasons, reasons, reply_reasons
from .hinges import hinge_pages
from .links import resting_on
from .model import BeamModel
from .problem import Beam
from .restraints import name_of
from .sharing import share_equations
from .short_ways import by_symmetry, is_symmetric, supports_needed
from .span_loads import loads_on


@dataclass(frozen=True, eq=False)
class Reactions:
    """`pages` find the `results`, and `loaded_span` carries them beside the loads."""

    pages: list[list[Step]]
    results: list[Result]
    loaded_span: Span


def find_reactions(model: BeamModel, known: Sequence[Result] = ()) -> Reactions:
    """`known` are the reactions that did not come from equilibrium."""
    restraints = model.restraints
    found = {result.name: result for result in known}
    model = replace(model, span=model.span.with_values({result.name: result.value for result in known}))
    unknowns = [reaction for reaction in restraints.unknowns if name_of(reaction) not in found]
    if known and not unknowns and not restraints.has_axial_forces and model.span.actions:
        return _checked_by_total(model, [found[name_of(reaction)] for reaction in restraints.unknowns])
    needed = None if known else supports_needed(model)
    centre = _moment_centre(model.beam.supports, unknowns, needed or ())
    replacements = list(_replace_line_loads(model))
    resultants = [action for replacement in replacements for action in replacement.actions]
    body = _whole_beam(model, model.span, resultants, centre)

    steps = [step for replacement in replacements for step in replacement.steps]
    steps.append(Isolate(reasons.IsolateWholeBeam(is_known=bool(known)), body))
    if not known:
        steps += remarks_on_supports(model, is_determinate=True)
    pages = [steps]
    if not known and is_symmetric(model):
        balancing_forces, solving = by_symmetry(model, body, is_answer=_are_asked(model.beam))
        steps += [balancing_forces, solving]
        found |= solving.found
    elif unknowns:
        is_pruned = needed is not None
        balancing, equations = _balance_whole_beam(model, body, unknowns, centre, is_pruned=is_pruned)
        steps += balancing
        for page, hinge_equation in hinge_pages(model):
            pages.append(page)
            equations.append(hinge_equation)
        solving = _solve(model, equations, known, is_pruned=is_pruned)
        pages[-1].append(solving)
        found |= solving.found

    results = [found[name_of(reaction)] for reaction in restraints.unknowns]
    values = {result.name: result.value for result in results}
    loaded_span = model.span.with_values(values)
    pages[-1] += component_steps(restraints.by_support, values, model.names, model.order)
    pages[-1].append(_check(model, _whole_beam(model, loaded_span, resultants, centre), centre))
    return Reactions(pages, results, loaded_span)


def _checked_by_total(model: BeamModel, results: list[Result]) -> Reactions:
    """Where all came from the spans' end shears. The diagrams go on to check their moments."""
    loads = loads_on(model.span, model)
    reactions_first = sorted(loads.actions, key=lambda action: action.role != "reaction")
    equation = force_sum(FreeBody(tuple(reactions_first)), "y", model.order)
    return Reactions(
        [[*loads.steps, Check(indeterminate_reasons.CheckTotalLoad(), (equation,))]], results, model.span
    )


def remarks_on_supports(model: BeamModel, *, is_determinate: bool) -> Iterator[Step]:
    yield from support_remarks(model.beam.supports, is_determinate=is_determinate)
    if any(isinstance(action, Force) and action.root for action in model.span.actions):
        yield Remark(reasons.Arms())
    if not model.restraints.has_axial_forces:
        yield Remark(
            reasons.NothingAlong(holds=[support.name for support in model.restraints.axial_supports])
        )


def _moment_centre(
    supports: Sequence[Support], unknowns: Sequence[Action], needed: Collection[str]
) -> Support:
    """The support about which most unknown forces have no moment. On a tie, one whose own
    reactions are not `needed`, and then a pin or a wall.
    """
    pinned = [support.at for support in supports if support.kind in ("pin", "fixed")]

    def merit(support: Support) -> tuple[int, bool, bool]:
        eliminated = [force for force in _forces_at(support.at, unknowns) if force.direction.y]
        return len(eliminated), support.name not in needed, support.at in pinned

    return max(supports, key=merit)


def _forces_at(point: Point, actions: Sequence[Action]) -> list[Force]:
    return [action for action in actions if isinstance(action, Force) and action.at == point]


def _replace_line_loads(model: BeamModel) -> Iterator[Replacement]:
    for load in model.span.line_loads:
        if model.restraints.shares_axial_load and load.direction.x:
            yield from _replace_shared_load(model, load)
        else:
            yield model.resultants.of(load, load.start, load.end)


def _replace_shared_load(model: BeamModel, load: LineLoad) -> Iterator[Replacement]:
    """A load along the beam is shared span by span, so it is divided at each support that takes a share."""
    rank = model.span.rank
    places = [support.at.x for support in model.restraints.axial_supports]
    divisions = [x for x in places if rank[load.start] < rank[x] < rank[load.end]]
    for start, end in pairwise([load.start, *divisions, load.end]):
        replacement = model.resultants.of(load, start, end)
        if any(isinstance(step.reason, ForceAndCouple) for step in replacement.steps):
            raise UnsupportedError(
                "a load along the beam that changes sign cannot be shared between two holds; "
                "split it where it changes sign",
                load.place,
            )
        yield replacement


def _whole_beam(model: BeamModel, span: Span, resultants: Sequence[Action], centre: Support) -> FreeBody:
    actions = span.in_order([*span.actions, *resultants])
    body = span.body(0, len(span.stations) - 1, actions, model.structure.scene.distributed_loads)
    return body.with_scene(distances=offsets(actions, model.order, centre.at.x))


def _equilibrium(
    model: BeamModel, body: FreeBody, centre: Point, about: str, *, numbered: bool = False
) -> Iterator[Equation]:
    if model.restraints.has_axial_forces:
        yield force_sum(body, "x", model.order, numbered=numbered)
    yield force_sum(body, "y", model.order, numbered=numbered)
    yield moment_sum(body, centre, about, model.order, numbered=numbered)


def _balance_whole_beam(
    model: BeamModel, body: FreeBody, unknowns: Sequence[Action], centre: Support, *, is_pruned: bool
) -> tuple[list[Step], list[Equation]]:
    restraints, hinges = model.restraints, model.beam.hinges
    more_follow = bool(hinges) or restraints.shares_axial_load
    sums = _equilibrium(model, body, centre.at, centre.name, numbered=more_follow)
    equations = [equation for equation in sums if _has_unknown(equation)]
    takes_moments = any(equation.axis == "moment" for equation in equations)
    kind = reply_reasons.BalanceAsNeeded if is_pruned and not more_follow else reasons.BalanceWholeBeam
    reason = kind(
        centre=centre.name if takes_moments else None,
        passing=[name_of(force) for force in _forces_at(centre.at, unknowns)],
    )
    steps: list[Step] = [Balance(reason, tuple(equations))]
    if restraints.shares_axial_load:
        shares = tuple(share_equations(body, restraints.axial_supports, model.order))
        sharing = reasons.BalanceShare(holds=[support.name for support in restraints.axial_supports])
        steps.append(Balance(sharing, shares))
        equations += shares
    if hinges:
        count = reasons.CountEquations(equations=len(equations), unknowns=len(unknowns), hinges=len(hinges))
        steps.append(Remark(count))
    return steps, equations


def _has_unknown(equation: Equation) -> bool:
    return any(isinstance(term.action.size, Name) for term in equation.terms)


def _are_asked(beam: Beam) -> bool:
    return beam.goal == Goal.REACTIONS or not beam.statement


def _solve(
    model: BeamModel, equations: Sequence[Equation], known: Sequence[Result], *, is_pruned: bool
) -> Solve:
    reason = reply_reasons.SolveSomeReactions() if is_pruned else SolveReactions()
    solving = Solver(model.order).step(reason, equations, is_answer=_are_asked(model.beam))
    # A reaction that was found to be zero has no term in the equations.
    return resting_on(solving, [result.name for result in known if not result.value])


def _check(model: BeamModel, body: FreeBody, first_centre: Support) -> Check:
    """With moments about an end of the beam that was not the first centre."""
    beam = model.beam
    end = ZERO if first_centre.at.x == beam.length else beam.length
    marks = (*model.span.marks, *model.span.points)
    about = next((mark.name for mark in marks if mark.at.x == end), "end")
    point = model.span.landmarks[end]
    if about != "end" and not point.name:
        point = Landmark("point", name=about)
    equations = tuple(_equilibrium(model, body, Point(end), about))
    with_terms = tuple(equation for equation in equations if equation.terms)
    return Check(CheckEquilibrium(point=point), equations=with_terms or equations)
