"""Grids: the share that each beam takes at its crossings, then each beam, and then the deflections."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ...algebra.exact import ZERO
from ...mechanics.deformation.rigidities import rigidity_steps
from ...mechanics.plan_beams.working import BeamWorking
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import data_restated, preliminaries
from ...mechanics.working.reasons import Summary
from ...model.plan import PlanBeam
from ...model.problem import Goal
from ...trace.equations import FINEST, USUAL, Result
from ...trace.formula import Name
from ...trace.steps import Heading, Remark, Step, Summarise, Working, deeper
from ...trace.trace import Trace
from . import reasons
from .beam_steps import beam_steps
from .beams import beam_working, total_load_check
from .deflections import JointDeflections
from .elastic_line import ElasticLine
from .model import GridModel
from .plausibility import doubts_about_grid
from .problem import Contact, Grid
from .replies import GridReplies
from .sharing import Sharing
from .sharing_steps import SharingSteps
from .stability import require_stable
from .statement import opening_of


def solve_grid(grid: Grid) -> Trace:
    require_stable(grid)
    model = GridModel(grid, Names(grid))
    sharing = [*_data_steps(grid), *SharingSteps(Sharing(model)).steps()]
    found = {
        name: result for step in sharing if isinstance(step, Working) for name, result in step.found.items()
    }
    workings = {beam: beam_working(model, beam, found) for beam in grid.beams}

    deflections = JointDeflections(model, found)
    moving = list(deflections.steps())
    if not (grid.questions or grid.goal == Goal.EXTREMES):
        moving = deeper(FINEST, moving)
    curved = grid.beams if "deflection" in grid.extras else ()
    lines = {beam: ElasticLine(model, workings[beam], deflections.found) for beam in curved}
    moving += _line_steps(model, lines)
    replies = GridReplies(model, workings, deflections, lines)
    beam_pages = [[*beam_steps(model, workings[beam]), *replies.steps_of[beam]] for beam in grid.beams]
    closing = [
        *_closing_heading(grid),
        total_load_check(model, workings),
        *moving,
        *replies.steps,
    ]
    greatest = [line.greatest for beam, line in lines.items() if line.greatest and _is_shown(model, beam)]
    summary = Summarise(Summary(), (*_headlines(model, workings, deflections.found), *greatest))
    return Trace(
        grid,
        opening_of(model),
        _pages(sharing, beam_pages, [*closing, summary]),
        _answers(model, workings, lines),
        aside=partial(_left_to_detail, [*(step for page in beam_pages for step in page), *moving]),
        doubts=partial(doubts_about_grid, grid),
        replies=tuple(replies.replies),
    )


def _data_steps(grid: Grid) -> Iterator[Step]:
    yield from data_restated(grid, reasons.GridData())
    yield from preliminaries(grid)
    members = [replace(beam.member, bending=rigidity) for beam, rigidity in grid.rigidities.items()]
    yield from rigidity_steps(grid, members, [factors for factors in grid.products if factors.key == "EI"])
    yield Remark(reasons.SignsOfGrid())


def _is_shown(model: GridModel, beam: PlanBeam) -> bool:
    """A beam that is like another is not, unless a question may be about it."""
    return bool(model.grid.questions) or beam in model.beams


def _line_steps(model: GridModel, lines: Mapping[PlanBeam, ElasticLine]) -> Iterator[Step]:
    for beam, line in lines.items():
        yield from line.steps() if _is_shown(model, beam) else deeper(FINEST, line.steps())


def _closing_heading(grid: Grid) -> Iterator[Step]:
    """Two beams that are loaded only where they cross end in a few lines, beside the last diagrams."""
    if grid.questions or len(grid.beams) > 2 or any(map(grid.own_loads, grid.beams)):
        yield Heading(reasons.HeadingOfDeflections())


def _left_to_detail(steps: Sequence[Step]) -> list[Step]:
    """A student may name the results of a beam that is like another."""
    deep = (step for step in steps if isinstance(step, Working) and step.depth > USUAL)
    return [step for step in deep if any(name.place or name.role.extreme_of for name in step.found)]


def _pages(
    first: Sequence[Step], beam_pages: Sequence[Sequence[Step]], last: Sequence[Step]
) -> tuple[tuple[Step, ...], ...]:
    """Steps that are only for detail make no page of their own."""
    pages = [list(first)]
    for page in beam_pages:
        if page[0].depth == FINEST:
            pages[-1] += page
        else:
            pages.append(list(page))
    return tuple(tuple(page) for page in (*pages, last) if page)


def _headlines(
    model: GridModel, workings: Mapping[PlanBeam, BeamWorking], found: Mapping[Name, Result]
) -> Iterator[Result]:
    yield from (found[name] for name in dict.fromkeys(model.shares.values()))
    for beam in model.grid.beams if model.grid.questions else model.beams:
        yield from workings[beam].results.values()
        if moment := workings[beam].greatest.get("M"):
            yield moment
    if model.grid.questions or model.grid.goal == Goal.EXTREMES:
        yield from (found[name] for name in dict.fromkeys(model.deflections.values()))


def _answers(
    model: GridModel, workings: Mapping[PlanBeam, BeamWorking], lines: Mapping[PlanBeam, ElasticLine]
) -> dict[str, Any]:
    """A deflection is positive upward there, as every other is."""
    grid = model.grid
    beams = {
        beam.name: working.answers
        | {"share": {joint: model.shares[Contact(joint, beam)] for joint in grid.crossings_of(beam)}}
        for beam, working in workings.items()
    }
    for beam, line in lines.items():
        line.add_to(beams[beam.name])
    moving = {joint: -name for joint, name in model.deflections.items()}
    return {"beams": beams, "deflections": {joint: moving.get(joint, ZERO) for joint in grid.joints}}
