"""Choosing how to find a frame's reactions and the forces on the ends of its members."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...errors import InputError
from ...mechanics.deformation.flexibility import HIGHEST_DEGREE
from ...mechanics.deformation.reasons import Indeterminate
from ...mechanics.equilibrium.reasons import FixedSupports, SignsOfReactions
from ...model.structure import Member
from ...skills import INDETERMINATE
from ...trace.body import FreeBody
from ...trace.equations import Result
from ...trace.formula import Name
from ...trace.steps import Remark, Step, Working, under
from . import inline_loads
from .bodies import FreeBodies
from .by_displacements import by_displacements
from .connectivity import MemberEnd
from .displacement_model import DisplacementModel, displacement_model
from .force_method import by_force_method
from .level_member import LevelMember, with_end_forces
from .reactions import reactions_of, remarks_on_supports
from .standing import MemberEndForces
from .statement import stiffness_steps
from .sway import Sway, sway_of


@dataclass(frozen=True)
class FrameForces:
    """`results` hold the reactions, for which moments on the `whole` frame were taken about `centres`.

    `as_beam` gives a member with all its forces. The rest is only from the slope-deflection method.
    """

    pages: list[list[Step]]
    results: Sequence[Result]
    whole: FreeBody
    centres: Collection[str]
    as_beam: Callable[[Member], LevelMember]
    end_forces: Mapping[MemberEnd, MemberEndForces] = field(default_factory=dict)
    end_moments: Sequence[Result] = ()
    model: DisplacementModel | None = None
    aside: Callable[[], Iterable[Step]] = tuple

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
    opening = [*stiffness_steps(frame), Remark(Indeterminate(degree=degree, method=method))]
    if method == "force":
        opening[-1:-1] = remarks_on_supports(bodies, is_determinate=False)
        redundants = by_force_method(bodies)
        statics = _by_equilibrium(bodies, redundants.results, wanted)
        first, *rest = _indeterminate(opening, redundants.pages)
        loading = bodies.loading
        geometry = list(dict.fromkeys([*loading.steps, *loading.lengths.values()]))
        return replace(statics, pages=[[*geometry, *first], *rest, *statics.pages])
    opening[-1:-1] = (
        remark
        for remark in remarks_on_supports(bodies, is_determinate=False)
        if not isinstance(remark.reason, FixedSupports)
    )
    found = by_displacements(displacement_model(bodies, sway))
    pages = _indeterminate(opening, found.pages)
    if frame.questions:
        # A cut may need the resultant of a whole load.
        pages[-1] += (step for step in bodies.loading.steps if step not in bodies.loading.lengths.values())
    at_joints = [action for actions in bodies.external.values() for action in actions]
    between = [action for member in frame.members for action in inline_loads.on_member(frame, member)]
    return FrameForces(
        pages=pages,
        results=found.results,
        whole=bodies.whole.body.with_actions([*at_joints, *between]),
        centres=(),
        as_beam=found.as_beam,
        end_forces=found.end_forces,
        end_moments=found.end_moments,
        model=found.model,
        aside=found.aside,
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

    def as_beam(member: Member) -> LevelMember:
        return with_end_forces(member, bodies, reactions.values)

    # The force method has begun with these.
    opening = [] if redundants else [Remark(SignsOfReactions()), *bodies.loading.steps]
    pages = [[*opening, *first], *rest]
    return FrameForces(pages, reactions.results, bodies.whole.body, reactions.centres, as_beam)
