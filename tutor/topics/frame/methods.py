"""Choosing how to find the forces on the ends of a frame's members."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from ...errors import InputError
from ...mechanics.deformation.flexibility import HIGHEST_DEGREE, movement_remarks, stiffness_remark
from ...mechanics.deformation.reasons import Indeterminate
from ...mechanics.equilibrium.resultants import Resultants
from ...model.structure import Member
from ...skills import INDETERMINATE
from ...trace.equations import Result
from ...trace.steps import Remark, Step, under
from .bodies import Bodies
from .force_method import by_force, redundants
from .joints import Joints
from .members import LaidLevel, beyond_ends
from .reactions import Reactions, remarks
from .slope_deflection import SlopeDeflection
from .sway import Sway


@dataclass(frozen=True)
class EndForces:
    """`results` hold the reactions, found by moments about `centres`.

    `laid_level` gives a member with all its forces.
    """

    pages: list[list[Step]]
    results: Sequence[Result]
    centres: Collection[str]
    laid_level: Callable[[Member], tuple[list[Step], LaidLevel, Resultants]]


def end_forces(bodies: Bodies, degree: int) -> EndForces:
    frame, asked = bodies.frame, bodies.frame.method
    if not degree:
        if asked.name:
            raise InputError(
                f"the frame is determinate, so the {asked.name} method does not apply; remove 'method'",
                asked.place,
            )
        return _by_equilibrium(bodies, [], ())
    sway = Sway(bodies.connectivity)
    obstacles = {
        "it has a closed ring of rigid joints": any(part.loops for part in bodies.connectivity.parts),
        "members that do not stretch hold it twice over along their length": sway.self_stresses,
        f"its degree is above {HIGHEST_DEGREE}": degree > HIGHEST_DEGREE,
    }
    obstacle = next((words for words, applies in obstacles.items() if applies), "")
    if obstacle and asked.name == "force":
        raise InputError(
            f"the force method does not apply to this frame, since {obstacle}; use slope-deflection",
            asked.place,
        )
    is_shorter = degree == 1 or degree < len(sway.modes) + len(sway.turning)
    method = asked.name or ("force" if is_shorter and not obstacle else "slope-deflection")
    opening = [
        *remarks(bodies, False),
        Remark(Indeterminate(degree=degree, method=method)),
        stiffness_remark(frame.members),
        *movement_remarks(frame.supports.values()),
    ]
    if method == "force":
        pages, known = by_force(bodies, redundants(bodies))
        pages[0][:0] = opening
        return _by_equilibrium(bodies, [under(INDETERMINATE, page) for page in pages], known)
    moments = SlopeDeflection(bodies, sway)
    joints = Joints(bodies, moments)
    pages = [[*opening, *moments.pages[0]], *moments.pages[1:], *joints.pages]
    return EndForces([under(INDETERMINATE, page) for page in pages], joints.results, (), joints.laid_level)


def _by_equilibrium(bodies: Bodies, before: list[list[Step]], known: Sequence[Result]) -> EndForces:
    reactions, names = Reactions(bodies, known), bodies.names
    reactions.pages[0][:0] = bodies.loading.steps

    def laid_level(member: Member) -> tuple[list[Step], LaidLevel, Resultants]:
        level = LaidLevel(member, bodies.frame, names, beyond_ends(member, bodies, reactions.values))
        return level.steps, level, Resultants(names, bodies.frame.order)

    return EndForces([*before, *reactions.pages], reactions.results, reactions.centres, laid_level)
