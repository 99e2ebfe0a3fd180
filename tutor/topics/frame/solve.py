"""Frames: reactions, the forces at pins, and then each member as a beam."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ...errors import Doubt
from ...mechanics.deformation.flexibility import require_stiffness
from ...mechanics.equilibrium.reactions import component_steps, reaction_answers
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.integrable import require_integrable
from ...model.problem import Goal
from ...model.structure import CoupleLoad
from ...solving.plausibility import absurd_movements
from ...trace.equations import Result
from ...trace.roles import GREATEST_MOMENT, GREATEST_SHEAR
from ...trace.steps import Remark, Step, Summarise
from ...trace.trace import Trace
from . import reasons
from .bodies import FreeBodies, free_bodies
from .connectivity import Connectivity, connectivity_of
from .determinacy import degree_of_indeterminacy
from .labels import Labels
from .members import members_of
from .methods import frame_forces
from .problem import Frame
from .reactions import check_whole_frame
from .replies import forces_wanted, replies_from_forces, replies_from_members
from .statement import statement_of


def solve_frame(frame: Frame) -> Trace:
    require_integrable((given.load for given in frame.member_loads), frame.order)
    names = Names(frame)
    bodies = free_bodies(connectivity_of(frame), names)
    degree = degree_of_indeterminacy(bodies.connectivity, bodies.reactions)
    if frame.assumptions and degree:
        # No other frame need wait for these modules.
        from .approximate.solve import solve_approximately

        return solve_approximately(bodies, solve_frame)
    deforms = degree > 0 or "deflection" in frame.extras
    if deforms:
        require_stiffness(list(frame.supports.values()), frame.has_stiffness)

    forces = frame_forces(bodies, degree, forces_wanted(bodies))
    values = {result.name: result.value for result in forces.results}
    opening = [*preliminaries(frame), *_couples_at_pins(bodies.connectivity)]
    pages = [opening + forces.pages[0], *forces.pages[1:]]
    pages[-1] += component_steps(bodies.reactions, values, names, frame.order)
    pages[-1].append(check_whole_frame(bodies, forces.whole, values, forces.centres))
    answers: dict[str, object] = {"reactions": reaction_answers(bodies.reactions)}
    headlines = _forces_at_supports_and_pins(bodies, forces.results)

    members = None
    if frame.goal > Goal.REACTIONS:
        members = members_of(bodies, forces, values, is_indeterminate=degree > 0)
        answers["members"] = members.answers
        headlines = [*forces.end_moments, *headlines, *members.headlines]

    labels = Labels(bodies)
    steps, replies = replies_from_forces(bodies, forces, labels)
    if steps:
        pages.append(steps)
    if members:
        closing, later_replies = replies_from_members(bodies, forces, members, labels, replies)
        pages += members.pages
        pages[-1] = [*pages[-1], *closing]
        replies += later_replies
    pages[-1].append(Summarise(Summary(), tuple(headlines)))
    greatest = [result.name for result in headlines if result.name.role in (GREATEST_SHEAR, GREATEST_MOMENT)]
    return Trace(
        frame,
        statement_of(bodies, deforms=deforms, has_end_moments=bool(forces.end_moments), greatest=greatest),
        tuple(map(tuple, pages)),
        answers,
        aside=lambda: (*forces.aside(), *(members.aside() if members else ())),
        doubts=partial(_doubts, frame),
        replies=tuple(replies),
    )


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
