"""All that follows a frame's reactions: each member as a beam, the diagrams, and any deflections."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...algebra.exact import Exact
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...model.structure import Member
from ...trace.equations import Result
from ...trace.formula import Name
from ...trace.steps import Step
from .bodies import FreeBodies
from .deflected_shape import deflected_shape
from .deflection import Deflections, deflections
from .deformation import Deformation, deformation_of
from .internal_forces import diagrams_on_frame, greatest_in_frame, member_forces
from .methods import FrameForces


@dataclass(frozen=True)
class Members:
    """`answers` are by the members' names. `later_pages` follow those of the members."""

    pages_of: Mapping[Member, list[list[Step]]]
    later_pages: list[list[Step]]
    answers: Mapping[str, object]
    headlines: Sequence[Result]
    points: Mapping[Member, CriticalPoints]
    deformation: Deformation | None
    deflections: Deflections | None

    @property
    def pages(self) -> list[list[Step]]:
        return [page for pages in self.pages_of.values() for page in pages] + self.later_pages


def members_of(
    bodies: FreeBodies, forces: FrameForces, reactions: Mapping[Name, Exact], *, is_indeterminate: bool
) -> Members:
    frame = bodies.frame
    pages_of, critical_points = {}, {}
    answers: dict[str, dict[str, Any]] = {}
    for member in frame.members:
        beam, resultants = forces.as_beam(member)
        found = member_forces(beam, resultants, bodies)
        pages_of[member] = found.pages
        critical_points[member] = found.critical_points
        answers[member.name] = {"length": found.length, **found.critical_points.answers()}

    greatest = list(greatest_in_frame(critical_points, frame))
    headlines = [result for step in greatest for result in step.found.values()]
    pages = [list(diagrams_on_frame(critical_points, bodies))]
    if len(frame.members) > 1:
        pages[-1] += greatest

    deformation = deflected = None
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
    return Members(pages_of, pages, answers, headlines, critical_points, deformation, deflected)
