"""All that follows a frame's reactions: each member as a beam, the diagrams, and any deflections."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...algebra.exact import Exact
from ...mechanics.equilibrium.reactions import reaction_components
from ...mechanics.internal_forces.reasons import WithoutCut
from ...model.structure import Member
from ...trace.equations import USUAL, Result
from ...trace.formula import Name
from ...trace.steps import Remark, Step, Working, about_member
from ...trace.trace import Known
from . import reasons
from .bodies import FreeBodies
from .deflected_shape import deflected_shape
from .deflection import Deflections, deflections
from .deformation import Deformation, deformation_of
from .diagrams import diagrams_on_frame, greatest_in_frame
from .internal_forces import MemberForces, MemberWorking
from .methods import FrameForces
from .reactions import is_to_be_cut_down
from .symmetry import Mirror, mirror_of


@dataclass(frozen=True)
class Members:
    """`answers` are by the members' names. `later_pages` follow the members' own steps."""

    opening: Sequence[Step]
    forces: Mapping[Member, MemberForces]
    later_pages: list[list[Step]]
    answers: Mapping[str, object]
    headlines: Sequence[Result]
    deformation: Deformation | None
    deflections: Deflections | None

    @property
    def pages(self) -> list[list[Step]]:
        steps = [*self.opening, *(step for found in self.forces.values() for step in found.steps)]
        return [[*steps, *self.later_pages[0]], *self.later_pages[1:]]

    def aside(self) -> Iterator[Step]:
        """What a student may work out, though the short way does not."""
        for member, found in self.forces.items():
            yield from about_member(found.beam.end_steps, member)
            deep = (step for step in found.steps if step.depth > USUAL and isinstance(step, Working))
            yield from (step for step in deep if not isinstance(step.reason, WithoutCut))


def members_of(
    bodies: FreeBodies, forces: FrameForces, reactions: Mapping[Name, Exact], *, is_indeterminate: bool
) -> Members:
    frame, working = bodies.frame, MemberWorking(bodies, forces, reactions)
    shortcuts = _shortcuts(bodies, forces, reactions)
    of_members = {member: working.of(member, is_shown=member not in shortcuts) for member in frame.members}
    points = {member: found.critical_points for member, found in of_members.items()}
    answers: dict[str, dict[str, Any]] = {
        member.name: {"length": found.beam.length or Known(member.length), **points[member].answers()}
        for member, found in of_members.items()
    }
    greatest = list(greatest_in_frame(points, frame))
    headlines = [result for step in greatest for result in step.found.values()]
    pages = [[*dict.fromkeys(shortcuts.values()), *diagrams_on_frame(points, bodies), *greatest]]

    deformation = deflected = None
    if is_indeterminate or "deflection" in frame.extras:
        deformation = deformation_of(
            bodies, {member: own.segments for member, own in points.items()}, reactions
        )
        if "deflection" in frame.extras:
            deflected = deflections(deformation, is_stiffness_stated=is_indeterminate)
            pages += deflected.pages
            headlines += [*deflected.movements, *deflected.greatest()]
            for member, bending in deflected.bending.items():
                bending.add_to(answers[member.name])
        pages[-1] += deflected_shape(deformation)
    signs = Remark(reasons.SignsOfMembers(has_end_moments=bool(forces.end_forces)))
    return Members([signs], of_members, pages, answers, headlines, deformation, deflected)


def _shortcuts(
    bodies: FreeBodies, forces: FrameForces, reactions: Mapping[Name, Exact]
) -> dict[Member, Step]:
    """The members that need no working of their own, each with the remark that says why."""
    frame = bodies.frame
    if is_to_be_cut_down(frame) or "deflection" in frame.extras:
        return {}
    shortcuts: dict[Member, Step] = {}
    if forces.end_forces:
        loaded = {given.member for given in frame.member_loads}
        unloaded = [member for member in frame.members if member not in loaded]
        shortcuts |= dict.fromkeys(unloaded, Remark(reasons.Unloaded(members=unloaded)))
    else:
        for force, link in bodies.link_forces.items():
            if len(link.members) == 1:
                shortcuts[link.members[0]] = Remark(reasons.OnlyAxial(force=force, members=link.members))
    mirror = mirror_of(bodies.connectivity)
    if mirror and _is_held_alike(bodies, mirror, reactions):
        rank = frame.members.index
        images = [it for it in frame.members if rank(mirror.member(it)) < rank(it) and it not in shortcuts]
        originals = list(map(mirror.member, images))
        shortcuts |= dict.fromkeys(
            images, Remark(reasons.MirroredMembers(members=images, originals=originals))
        )
    return shortcuts


def _is_held_alike(bodies: FreeBodies, mirror: Mirror, reactions: Mapping[Name, Exact]) -> bool:
    """A pin opposite a roller will do, if it gives no sideways force."""
    components = reaction_components(bodies.reactions, reactions)
    return all(
        components.get(mirror.joints[joint]) == {"x": -own["x"], "y": own["y"], "moment": -own["moment"]}
        for joint, own in components.items()
    )
