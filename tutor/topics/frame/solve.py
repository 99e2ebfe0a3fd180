"""Frames: reactions, the forces at pins, and then each member as a beam."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from ...algebra.exact import Exact
from ...errors import Doubt
from ...mechanics.deformation.flexibility import require_stiffness
from ...mechanics.equilibrium.reactions import component_steps, reaction_answers
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.integrable import require_integrable
from ...model.problem import Goal
from ...model.structure import CoupleLoad
from ...solving.plausibility import absurd_movements
from ...trace.equations import Result
from ...trace.formula import Name
from ...trace.steps import Isolate, Remark, Step, Summarise
from ...trace.trace import Trace
from . import reasons
from .bodies import FreeBodies, free_bodies
from .connectivity import Connectivity, connectivity_of
from .deflected_shape import deflected_shape
from .deflection import deflections
from .deformation import deformation_of
from .determinacy import degree_of_indeterminacy
from .internal_forces import diagrams_on_frame, greatest_in_frame, member_forces
from .methods import FrameForces, frame_forces
from .problem import Frame
from .reactions import check_whole_frame


@dataclass(frozen=True)
class _Members:
    """All that follows the reactions. `answers` are by the members' names."""

    pages: list[list[Step]]
    answers: Mapping[str, object]
    headlines: Sequence[Result]


def solve_frame(frame: Frame) -> Trace:
    require_integrable((given.load for given in frame.member_loads), frame.order)
    names = Names(frame)
    bodies = free_bodies(connectivity_of(frame), names)
    degree = degree_of_indeterminacy(bodies.connectivity, bodies.reactions)
    if degree or "deflection" in frame.extras:
        require_stiffness(list(frame.supports.values()), frame.has_stiffness)

    forces = frame_forces(bodies, degree)
    values = {result.name: result.value for result in forces.results}
    opening = [*preliminaries(frame), *_couples_at_pins(bodies.connectivity), Remark(SignsOfReactions())]
    pages = [opening + forces.pages[0], *forces.pages[1:]]
    pages[-1] += component_steps(bodies.reactions, values, names, frame.order)
    pages[-1].append(check_whole_frame(bodies, values, forces.centres))
    answers: dict[str, object] = {"reactions": reaction_answers(bodies.reactions)}
    headlines = _forces_at_supports_and_pins(bodies, forces.results)
    statement = reasons.FrameStatement(V=names.internal("V"), M=names.internal("M"), N=names.internal("N"))

    if frame.goal > Goal.REACTIONS:
        members = _members(bodies, forces, values, is_indeterminate=degree > 0)
        pages += members.pages
        answers["members"] = members.answers
        headlines += members.headlines
    pages[-1].append(Summarise(Summary(), tuple(headlines)))
    return Trace(
        frame,
        Isolate(statement, bodies.structure),
        tuple(map(tuple, pages)),
        answers,
        doubts=partial(_doubts, frame),
    )


def _members(
    bodies: FreeBodies, forces: FrameForces, reactions: Mapping[Name, Exact], *, is_indeterminate: bool
) -> _Members:
    frame = bodies.frame
    pages, answers, critical_points = [], {}, {}
    for member in frame.members:
        beam, resultants = forces.as_beam(member)
        found = member_forces(beam, resultants, bodies)
        pages += found.pages
        critical_points[member] = found.critical_points
        answers[member.name] = {"length": found.length, **found.critical_points.answers()}

    greatest = list(greatest_in_frame(critical_points, frame))
    headlines = [result for step in greatest for result in step.found.values()]
    pages.append(list(diagrams_on_frame(critical_points, bodies)))
    if len(frame.members) > 1:
        pages[-1] += greatest

    if is_indeterminate or "deflection" in frame.extras:
        segments = {member: points.segments for member, points in critical_points.items()}
        deformation = deformation_of(bodies, segments, reactions)
        if "deflection" in frame.extras:
            deflected = deflections(deformation, is_stiffness_stated=is_indeterminate)
            pages += deflected.pages
            headlines += deflected.greatest()
            for member, bending in deflected.bending.items():
                bending.add_to(answers[member.name])
        pages[-1] += deflected_shape(deformation)
    return _Members(pages, answers, headlines)


def _forces_at_supports_and_pins(bodies: FreeBodies, results: Sequence[Result]) -> list[Result]:
    result_of = {result.name: result for result in results}
    reactions = [result_of[name] for joint in bodies.reactions for name in bodies.reaction_names(joint)]
    # A pin's force points one way on each piece, so a summary can give it no arrow.
    at_pins = [replace(result, sense=None) for result in results if result.name in bodies.pin_forces]
    in_links = [result_of[name] for name in bodies.link_forces if name in result_of]
    return reactions + at_pins + in_links


def _couples_at_pins(connectivity: Connectivity) -> Iterator[Step]:
    """The figure cannot show which side of its pin each acts on."""
    couples = [
        (given.load.size, given.joint, given.member)
        for given in connectivity.frame.joint_loads
        if isinstance(given.load, CoupleLoad) and given.member and connectivity.is_pin(given.joint)
    ]
    if couples:
        yield Remark(reasons.GivenCouple(couples=couples))


def _doubts(frame: Frame, answers: Mapping[str, Any]) -> Iterator[Doubt]:
    lengths = [member.length for member in frame.members]
    return absurd_movements(frame, lengths, frame.supports.values(), answers.get("members", {}).values())
