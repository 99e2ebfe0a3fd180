"""The diagrams of N, V and M on a frame, and their greatest values."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.internal_forces.profile import of_greatest_magnitude
from ...model.structure import Member
from ...trace.body import FreeBody
from ...trace.equations import Derivation, Result
from ...trace.steps import Diagram, Evaluate, FrameDiagram, Remark, Step
from . import reasons
from .bodies import FreeBodies
from .problem import Frame
from .scene import scene_of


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
        result = Result(replace(best.name), best.value)
        comparing = Derivation((), result, uses=tuple(candidate.name for candidate in candidates))
        at = critical_points[member].extremes[letter].at
        functions = critical_points[member].profiles[letter].results
        is_throughout = all(function.value == best.value for function in functions)
        reason = reasons.GreatestInFrame(what=letter, member=member, at=at, is_throughout=is_throughout)
        yield Evaluate(reason, (comparing,), is_answer=True)


def diagrams_on_frame(critical_points: Mapping[Member, CriticalPoints], bodies: FreeBodies) -> Iterator[Step]:
    frame, side = bodies.frame, bodies.frame.moment_side
    scene = scene_of(bodies.connectivity, bodies.loading, frame.members)
    outline = FreeBody((), replace(scene, distributed_loads=()))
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
