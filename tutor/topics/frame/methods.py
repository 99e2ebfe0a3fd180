"""Choosing how to find a frame's reactions and the forces on the ends of its members."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...errors import InputError
from ...mechanics.deformation.flexibility import HIGHEST_DEGREE, movement_remarks, stiffness_remark
from ...mechanics.deformation.reasons import Indeterminate
from ...mechanics.deformation.rigidities import rigidity_steps
from ...mechanics.equilibrium.resultants import Resultants
from ...model.structure import Member
from ...skills import INDETERMINATE
from ...trace.equations import Result
from ...trace.formula import Name
from ...trace.steps import Remark, Step, Working, under
from .bodies import FreeBodies
from .connectivity import MemberEnd, RigidJoint
from .displacement_model import displacement_model
from .force_method import by_force_method
from .joints import MemberEndForces, by_joints
from .level_member import LevelMember, with_end_forces
from .reactions import reactions_of, remarks_on_supports
from .slope_deflection import by_slope_deflection
from .sway import Sway, sway_of


@dataclass(frozen=True)
class FrameForces:
    """`results` hold the reactions, for which moments on the whole frame were taken about `centres`.

    `as_beam` gives a member with all its forces, and what is known already of its loads' resultants.
    Only the slope-deflection method has `end_forces` and `rotations`.
    """

    pages: list[list[Step]]
    results: Sequence[Result]
    centres: Collection[str]
    as_beam: Callable[[Member], tuple[LevelMember, Resultants]]
    end_forces: Mapping[MemberEnd, MemberEndForces] = field(default_factory=dict)
    rotations: Mapping[RigidJoint, Name] = field(default_factory=dict)

    def by_name(self) -> dict[Name, Result]:
        """Every result of its working."""
        working = (step for page in self.pages for step in page if isinstance(step, Working))
        found = {name: result for step in working for name, result in step.found.items()}
        return found | {result.name: result for result in self.results}


def frame_forces(bodies: FreeBodies, degree: int, wanted: Sequence[Name] = ()) -> FrameForces:
    """Equilibrium goes for the `wanted` first."""
    frame, asked = bodies.frame, bodies.frame.method
    if not degree:
        if asked.name:
            raise InputError(
                f"the frame is determinate, so the {asked.name} method does not apply; remove 'method'",
                asked.place,
            )
        return _by_equilibrium(bodies, (), wanted)
    sway = sway_of(bodies.connectivity)
    method = _method_for(bodies, sway, degree)
    opening = [
        *remarks_on_supports(bodies, is_determinate=False),
        Remark(Indeterminate(degree=degree, method=method)),
        *rigidity_steps(frame, frame.members, frame.products),
        stiffness_remark(frame.members),
        *movement_remarks(frame.supports.values()),
    ]
    if method == "force":
        redundants = by_force_method(bodies)
        statics = _by_equilibrium(bodies, redundants.results, wanted)
        return replace(statics, pages=_indeterminate(opening, redundants.pages) + statics.pages)
    model = displacement_model(bodies, sway)
    moments = by_slope_deflection(model)
    joints = by_joints(model, moments)
    pages = _indeterminate(opening, moments.pages + joints.pages)
    if frame.questions:
        # A cut may need the resultant of a whole load.
        pages[0][:0] = bodies.loading.steps
    return FrameForces(
        pages=pages,
        results=joints.results,
        centres=(),
        as_beam=lambda member: (joints.beams[member], joints.resultants[member]),
        end_forces=joints.end_forces,
        rotations=model.rotations,
    )


def _method_for(bodies: FreeBodies, sway: Sway, degree: int) -> str:
    """The one that is asked for, or else the one with fewer unknowns."""
    asked, obstacle = bodies.frame.method, _obstacle_to_force_method(bodies, sway, degree)
    if obstacle and asked.name == "force":
        raise InputError(
            f"the force method does not apply to this frame, since {obstacle}; use slope-deflection",
            asked.place,
        )
    if asked.name:
        return asked.name
    is_shorter = degree == 1 or degree < len(sway.modes) + len(sway.turning)
    return "force" if is_shorter and not obstacle else "slope-deflection"


def _obstacle_to_force_method(bodies: FreeBodies, sway: Sway, degree: int) -> str | None:
    if any(part.closed_rings for part in bodies.connectivity.parts):
        return "it has a closed ring of rigid joints"
    if sway.self_stresses:
        return "members that do not stretch hold it twice over along their length"
    if degree > HIGHEST_DEGREE:
        return f"its degree is above {HIGHEST_DEGREE}"
    return None


def _indeterminate(opening: Sequence[Step], pages: Sequence[Sequence[Step]]) -> list[list[Step]]:
    first, *rest = pages
    return [under(INDETERMINATE, page) for page in ([*opening, *first], *rest)]


def _by_equilibrium(bodies: FreeBodies, redundants: Sequence[Result], wanted: Sequence[Name]) -> FrameForces:
    reactions = reactions_of(bodies, redundants, wanted)
    first, *rest = reactions.pages

    def as_beam(member: Member) -> tuple[LevelMember, Resultants]:
        return with_end_forces(member, bodies, reactions.values), Resultants(bodies.names, bodies.frame.order)

    return FrameForces(
        [[*bodies.loading.steps, *first], *rest], reactions.results, reactions.centres, as_beam
    )
