"""Beams: their reactions, V and M, and then any deflection and stresses."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from ...algebra.exact import Exact
from ...mechanics.deformation.bending import Bending
from ...mechanics.deformation.flexibility import movement_remarks, require_stiffness
from ...mechanics.equilibrium.reactions import reaction_answers
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.span import Span
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.internal_forces.pages import internal_forces
from ...mechanics.internal_forces.reasons import GreatestValue
from ...mechanics.replying.reasons import SignsAtCut
from ...mechanics.section_properties.cross_section import SectionWorking, work_section
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.integrable import require_integrable
from ...model.problem import Goal
from ...skills import DEFLECTIONS
from ...trace.equations import Result
from ...trace.limits import Limit
from ...trace.reasons import Caution, Reason
from ...trace.steps import Evaluate, Isolate, Remark, Step, Summarise, under
from ...trace.trace import Reply, Trace
from . import reasons
from .bending_at import bending_replies, check_at_supports, greatest_deflection_replies
from .deflection import curve_steps, elastic_curves, find_deflection
from .determinacy import redundants_of
from .integration import integrate_twice
from .layout import span_of, structure_of
from .methods import beyond_equilibrium
from .model import BeamModel
from .other_routes import longer_working
from .plausibility import doubts_about_beam
from .problem import Beam
from .reactions import Reactions, find_reactions
from .replies import cut_replies, force_replies, greatest_replies
from .restraints import restraints_of
from .route import asks_how_it_bends, diagram_method, suits_one_expression
from .statement import opening_of
from .stiffness import bending_stiffness
from .stresses import find_stresses
from .weighing import own_weight_steps


@dataclass
class _Solution:
    """What has been found so far. `headlines` and any `caution` go into the summary."""

    pages: list[list[Step]]
    answers: dict[str, Any]
    headlines: list[Result]
    caution: Caution | None = None
    shows_functions: bool = False
    data: list[Reason] = field(default_factory=list)
    replies: list[Reply] = field(default_factory=list)
    bending: Bending | None = None
    limits: list[Limit] = field(default_factory=list)

    @property
    def steps(self) -> list[Step]:
        return [step for page in self.pages for step in page]

    def add_replies(self, steps: list[Step], replies: Sequence[Reply]) -> None:
        if steps:
            self.pages.append(steps)
        self.replies += replies


def solve_beam(beam: Beam) -> Trace:
    names = Names(beam)
    restraints = restraints_of(beam, names)
    redundants = redundants_of(beam, restraints)
    needs_stiffness = bool(redundants) or asks_how_it_bends(beam)
    span = span_of(beam, restraints.unknowns, needs_stiffness=needs_stiffness)
    require_integrable(span.line_loads, beam.order)
    if needs_stiffness:
        require_stiffness(beam.supports, beam.has_stiffness)
    section = None
    if beam.cross_section and (needs_stiffness or beam.limits or "stress" in beam.extras):
        section = work_section(beam.cross_section, beam, names, "x")
    model = BeamModel(
        beam=beam,
        span=span,
        structure=structure_of(beam, span),
        restraints=restraints,
        stiffness=bending_stiffness(beam, section),
        resultants=Resultants(names, beam.order),
        names=names,
    )

    pages, known = beyond_equilibrium(model, redundants)
    reactions = find_reactions(model, known)
    if pages and not any(isinstance(step, Isolate) for step in reactions.pages[0]):
        # A check alone does not make a page.
        pages[-1] += reactions.pages[0]
    else:
        pages += reactions.pages
    pages = _with_opening(beam, section, pages, needs_stiffness=needs_stiffness)
    solution = _Solution(pages, {"reactions": reaction_answers(restraints.by_support)}, [*reactions.results])
    if needs_stiffness:
        solution.data += model.stiffness.data
    else:
        solution.data += [remark.reason for remark in movement_remarks(beam.supports)]
    solution.add_replies(*force_replies(model, reactions))
    solution.add_replies(*cut_replies(model, reactions.loaded_span, solution.steps))
    critical_points = _add_along_the_beam(solution, model, reactions, is_indeterminate=bool(redundants))
    if critical_points and section and "stress" in beam.extras:
        _add_stresses(solution, model, critical_points, section)
    if critical_points and beam.limits:
        _add_limits(solution, model, critical_points, section)
    segments = critical_points.segments if critical_points else ()
    aside = partial(longer_working, model, reactions, segments, section, solution.steps)
    return replace(_as_trace(solution, model), aside=aside)


def _add_along_the_beam(
    solution: _Solution, model: BeamModel, reactions: Reactions, *, is_indeterminate: bool
) -> CriticalPoints | None:
    """The diagrams, and whatever needs a function of x."""
    stating = [] if is_indeterminate else model.stiffness.steps
    beam, critical_points = model.beam, None
    bends = asks_how_it_bends(beam)
    if beam.goal != Goal.REACTIONS or (bends and not suits_one_expression(model)):
        method = diagram_method(model, is_indeterminate=is_indeterminate)
        if beam.limits:
            from .limits.solve import method_for_limits

            method = method_for_limits(model, reactions.loaded_span, method)
        critical_points = _add_internal_forces(solution, model, reactions.loaded_span, method)
        solution.add_replies(*greatest_replies(model, critical_points, solution.steps))
    if critical_points and "deflection" in beam.extras:
        _add_deflection(solution, model, critical_points, reactions, stating)
    elif bends:
        _add_bending_at_places(solution, model, critical_points, reactions, stating)
    return critical_points


def _with_opening(
    beam: Beam, section: SectionWorking | None, pages: Sequence[list[Step]], *, needs_stiffness: bool
) -> list[list[Step]]:
    """A cross-section is worked first, since its picture is part of the data."""
    signs = [Remark(SignsOfReactions())] if beam.goal == Goal.REACTIONS else []
    # Where stiffness matters, these come with it.
    movements = [] if needs_stiffness or beam.is_described else movement_remarks(beam.supports)
    data = [*movements, *preliminaries(beam)]
    first = [*own_weight_steps(beam, draws_section=not section), *signs, *pages[0]]
    if section:
        return [[*data, *section.steps], first, *pages[1:]]
    return [[*data, *first], *pages[1:]]


def _add_internal_forces(
    solution: _Solution, model: BeamModel, loaded_span: Span, method: str
) -> CriticalPoints:
    beam, names = model.beam, model.names
    forces = internal_forces(
        loaded_span, model.structure, model.resultants, names, beam, method, keeps_simpler=beam.keep != "left"
    )
    solution.shows_functions = forces.shows_functions
    critical_points = forces.critical_points
    signs = reasons.SignsOfBeam(
        V=names.internal("V"),
        M=names.internal("M"),
        N=names.internal("N") if loaded_span.has_axial_forces else None,
        already_given=[
            letter
            for step in solution.steps
            if isinstance(step.reason, SignsAtCut)
            for letter in step.reason.letters
        ],
    )
    pages = forces.pages
    if method != "sections":
        pages = [[step for page in pages for step in page]]
    solution.pages += [[Remark(signs), *pages[0]], *pages[1:]]

    plot = critical_points.plot(model.structure)
    findings = [
        replace(step, is_answer=True)
        if isinstance(step, Evaluate) and isinstance(step.reason, GreatestValue)
        else step
        for step in forces.findings
    ]
    if len(forces.pages) > 1:
        solution.pages += [findings, [plot]]
    else:
        solution.pages.append([*findings, plot])
    solution.answers |= critical_points.answers()
    solution.headlines += dict.fromkeys(critical_points.greatest.values())
    return critical_points


def _add_deflection(
    solution: _Solution,
    model: BeamModel,
    critical_points: CriticalPoints,
    reactions: Reactions,
    stating: Sequence[Step],
) -> None:
    integration = integrate_twice(model, reactions.loaded_span, critical_points.segments)
    curves = elastic_curves(model, integration, reactions)
    at_places, replies = bending_replies(model, curves)
    check = list(check_at_supports(model, curves))
    deflection = find_deflection(model, curves, critical_points, check, at_places)
    solution.pages += [under(DEFLECTIONS, [*stating, *curves.steps]), under(DEFLECTIONS, deflection.steps)]
    solution.bending = deflection.bending
    deflection.bending.add_to(solution.answers)
    if deflection.bending.greatest:
        solution.headlines.append(deflection.bending.greatest)
    solution.add_replies(at_places, replies)
    solution.replies += greatest_deflection_replies(model, deflection.bending, solution.answers["extremes"])


def _add_bending_at_places(
    solution: _Solution,
    model: BeamModel,
    critical_points: CriticalPoints | None,
    reactions: Reactions,
    stating: Sequence[Step],
) -> None:
    segments = critical_points.segments if critical_points and not suits_one_expression(model) else ()
    curves = elastic_curves(
        model, integrate_twice(model, reactions.loaded_span, segments), reactions, stating
    )
    steps = [*curves.steps, *check_at_supports(model, curves), *curve_steps(model, curves)]
    solution.pages.append(under(DEFLECTIONS, steps))
    solution.add_replies(*bending_replies(model, curves))


def _add_stresses(
    solution: _Solution,
    model: BeamModel,
    critical_points: CriticalPoints,
    section: SectionWorking,
) -> None:
    stresses = find_stresses(model, section, critical_points)
    solution.pages.append(stresses.steps)
    solution.data += stresses.data
    solution.answers["stress"] = stresses.answers
    solution.headlines += stresses.greatest
    solution.caution = stresses.caution
    solution.limits += stresses.limits


def _add_limits(
    solution: _Solution, model: BeamModel, critical_points: CriticalPoints, section: SectionWorking | None
) -> None:
    # Most beams have no limits, and start sooner without these.
    from .limits.listed import list_of_sections
    from .limits.solve import against_limits, limits_data

    beam, limits = model.beam, model.beam.limits
    assert limits
    worked = against_limits(model, section, critical_points, solution.bending, solution.steps)
    solution.add_replies(worked.steps, worked.replies)
    solution.limits += worked.limits
    solution.answers = worked.answers | solution.answers
    if worked.greatest_deflection:
        solution.answers["extremes"]["deflection"] = {"value": -worked.greatest_deflection}
    data = limits_data(beam, limits)
    if limits.modulus:
        # The working has EI in letters, which is no datum.
        solution.data = [datum for datum in solution.data if not isinstance(datum, reasons.Stiffness)]
        solution.pages = [[step for step in page if not _states_stiffness(step)] for page in solution.pages]
    elif limits.deflection and model.stiffness.data[0] not in solution.data:
        data.insert(0, model.stiffness.data[0])
    solution.data += data
    stated: list[Step] = [] if beam.is_described else [Remark(datum) for datum in data]
    if limits.listed:
        stated.append(list_of_sections(limits.listed, beam))
    solution.pages[0][:0] = stated


def _states_stiffness(step: Step) -> bool:
    return isinstance(step.reason, reasons.Stiffness)


def _as_trace(solution: _Solution, model: BeamModel) -> Trace:
    beam = model.beam
    opening = opening_of(model, solution.data, asks_for_functions=solution.shows_functions)
    summary = Summarise(Summary(), tuple(solution.headlines), solution.caution)
    *earlier, last = solution.pages
    pages = (*map(tuple, earlier), (*last, summary))
    return Trace(
        beam,
        opening,
        pages,
        solution.answers,
        doubts=partial(doubts_about_beam, beam),
        replies=tuple(solution.replies),
        limits=tuple(solution.limits),
        solved=_factors_of_rigidity(beam),
        # Its table is worked in decimals.
        is_measured=(beam.method.name == "moment-distribution" or bool(beam.limits and beam.limits.listed))
        and not beam.notation.symbols,
    )


def _factors_of_rigidity(beam: Beam) -> dict[str, Exact]:
    """The answers have them in place of the letters that the working keeps."""
    limits = beam.limits
    if not (limits and limits.modulus and limits.second_moment):
        return {}
    return {"E": limits.modulus, "I": limits.second_moment}
