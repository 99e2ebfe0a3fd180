"""N, V and M in each member of a frame, their diagrams, and their greatest values."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.internal_forces.pages import internal_forces
from ...mechanics.internal_forces.profile import of_greatest_magnitude
from ...model.structure import Member
from ...trace.equations import Derivation, Result
from ...trace.formula import Name
from ...trace.steps import Diagram, Evaluate, FrameDiagram, Heading, Remark, Step, about_member
from ...trace.trace import Answer, Known
from . import reasons
from .bodies import FreeBodies
from .level_member import LevelMember
from .problem import Frame
from .sources import resting_on


@dataclass(frozen=True)
class MemberForces:
    pages: list[list[Step]]
    length: Answer
    critical_points: CriticalPoints


def member_forces(beam: LevelMember, resultants: Resultants, bodies: FreeBodies) -> MemberForces:
    frame, member = bodies.frame, beam.member
    isolated = beam.isolated()
    sections = internal_forces(beam.span, isolated.body, resultants, bodies.names, frame)
    opening: list[Step] = [Heading(reasons.HeadingOfMember())]
    if member is frame.members[0]:
        opening.append(Remark(reasons.SignsOfMembers()))
    opening += [*beam.steps, isolated]

    sources = _sources_of_segments(beam, sections.critical_points)
    sources |= beam.sources_of_resultants(step for page in sections.pages for step in page)
    cuts = [resting_on(page, sources) for page in sections.pages]
    if len(cuts) == 1:
        pages = [[*opening, *cuts[0], *sections.findings]]
    else:
        pages = [opening, *cuts, sections.findings]
    length = beam.length or Known(member.length)
    return MemberForces([about_member(page, member) for page in pages], length, sections.critical_points)


def _sources_of_segments(beam: LevelMember, critical_points: CriticalPoints) -> dict[Name, list[Name]]:
    return {
        result.name: beam.sources_of(result.name.role, segment.interval.start)
        for segment in critical_points.segments
        for result in segment.results
    }


def greatest_in_frame(critical_points: Mapping[Member, CriticalPoints], frame: Frame) -> Iterator[Evaluate]:
    """V and M, where each member's greatest is known and they can be compared."""
    for letter in "VM":
        if any(letter not in points.greatest for points in critical_points.values()):
            continue
        candidates = [points.greatest[letter] for points in critical_points.values()]
        index = of_greatest_magnitude([candidate.value for candidate in candidates], frame.order)
        if index is None:
            continue
        member, best = list(critical_points)[index], candidates[index]
        result = Result(replace(best.name), best.value, restates=best.name if best.value else None)
        comparing = Derivation((), result, uses=tuple(candidate.name for candidate in candidates))
        at = critical_points[member].extremes[letter].at
        yield Evaluate(
            reasons.GreatestInFrame(what=letter, member=member, at=at), (comparing,), is_answer=True
        )


def diagrams_on_frame(critical_points: Mapping[Member, CriticalPoints], bodies: FreeBodies) -> Iterator[Step]:
    frame, side = bodies.frame, bodies.frame.moment_side
    outline = bodies.structure.with_scene(distributed_loads=(), supports=(), dimensions=()).with_actions(())
    diagrams_of = {member: points.diagrams() for member, points in critical_points.items()}
    is_typical = any(points.shape_depends_on_symbols() for points in critical_points.values())
    for letter in "NVM":
        drawn = tuple(
            ((frame.joints[member.start], frame.joints[member.end]), diagrams[letter])
            for member, diagrams in diagrams_of.items()
            if letter in diagrams and not _is_zero(diagrams[letter])
        )
        if drawn:
            reason = reasons.DiagramOnFrame(what=letter, side=side, is_typical=is_typical)
            yield FrameDiagram(reason, outline, drawn)
        else:
            yield Remark(reasons.AllZero(what=letter, side=side, is_typical=is_typical))


def _is_zero(diagram: Diagram) -> bool:
    return not any(piece.function for piece in diagram.pieces)
