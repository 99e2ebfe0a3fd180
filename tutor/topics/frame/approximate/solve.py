"""A frame by the portal method, the cantilever method or assumed inflection points."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from ....errors import Doubt, InputError
from ....mechanics.equilibrium.reactions import component_steps, reaction_answers
from ....mechanics.working.preliminaries import preliminaries
from ....mechanics.working.reasons import Summary
from ....model.problem import Goal
from ....model.questions import EndMoments
from ....trace.equations import FINE, FINEST, USUAL, Result
from ....trace.reasons import Reason
from ....trace.roles import END_MOMENT, GREATEST_MOMENT
from ....trace.steps import FrameDiagram, Remark, Step, Summarise, Working, about_member, deeper
from ....trace.trace import Reply, Trace
from .. import inline_loads
from ..bodies import FreeBodies
from ..by_displacements import held_by_its_ends
from ..diagrams import greatest_in_frame
from ..labels import Labels
from ..level_member import laid_level
from ..members import Members, members_of
from ..methods import FrameForces
from ..problem import Frame
from ..reactions import check_whole_frame, is_to_be_cut_down
from ..reasons import GreatestInFrame, MirroredMembers, OfDiagram, Unloaded
from ..replies import replies_from_forces, replies_from_members
from ..statement import statement_of, stiffness_steps
from . import INFLECTION_POINTS, reasons
from .balancing import Balancing
from .diagrams import floor_by_floor, of_girders
from .exact import exact_solution
from .hinged_frame import HingedFrame
from .member_ends import forces_reply, reactions_step
from .questions import ForcesInMembers
from .storeys import storeys_of
from .tables import against_exact, has_one_stiffness
from .working import Worked, by_inflection_points, under_sideways_load


def solve_approximately(bodies: FreeBodies, solve_exactly: Callable[[Frame], Trace]) -> Trace:
    frame = bodies.frame
    _require_plain_statics(bodies)
    storeys = None if frame.method.name == INFLECTION_POINTS else storeys_of(frame)
    hinged = HingedFrame(bodies)
    balancing = Balancing(hinged)
    worked = under_sideways_load(balancing, storeys) if storeys else by_inflection_points(balancing)
    forces = _with_reactions(balancing, worked)
    answers: dict[str, object] = {"reactions": reaction_answers(bodies.reactions)}
    headlines = [*_end_moments(worked), *([] if worked.stops_at_girders else forces.results)]

    labels = Labels(bodies)
    steps, replies = replies_from_forces(bodies, forces, labels)
    replies += (forces_reply(it, balancing) for it in frame.questions if isinstance(it, ForcesInMembers))
    members = None
    if frame.goal > Goal.REACTIONS:
        members = members_of(bodies, forces, balancing.values, is_indeterminate=False)
        members = replace(members, opening=[Remark(reasons.SignOfBending())])
        if worked.drops_axial_forces:
            members = _with_greatest_of_girders(members, frame, worked)
        answers["members"] = members.answers
        closing, later_replies = replies_from_members(bodies, forces, members, labels, replies)
        steps += [*_members_briefly(members, hinged, worked), *closing]
        replies += later_replies
        if not storeys:
            headlines += _greatest_moments(members.headlines)
    if worked.storeys:
        answers["storeys"] = worked.storeys

    exact = exact_solution(frame, solve_exactly)
    if exact:
        answers["exact"] = exact
    comparison = _comparison(balancing, worked, exact)
    caution = (
        reasons.TrustGirdersOnly(stops_at_girders=worked.stops_at_girders)
        if worked.drops_axial_forces
        else None
    )
    pages = [*forces.pages[0], *steps, *comparison, Summarise(Summary(), tuple(headlines), caution)]
    greatest = [result.name for result in _greatest_moments(headlines)]
    opening = statement_of(
        bodies, deforms=not has_one_stiffness(frame), has_end_moments=True, greatest=greatest
    )
    return Trace(
        frame,
        opening.with_facts(is_of_girders=worked.drops_axial_forces, stops_at_girders=worked.stops_at_girders),
        (tuple(pages),),
        answers,
        aside=lambda: members.aside() if members else (),
        doubts=lambda _answers: _doubts(hinged, worked, exact),
        replies=tuple(_with_comparison(reply, comparison) for reply in replies),
    )


def _greatest_moments(results: Iterable[Result]) -> list[Result]:
    return [result for result in results if result.name.role is GREATEST_MOMENT]


def _require_plain_statics(bodies: FreeBodies) -> None:
    frame, method = bodies.frame, bodies.frame.method
    exactly = "remove 'method' for the exact solution"
    if "deflection" in frame.extras:
        raise InputError(
            f"the {method.name} method gives forces, and no slopes or deflections; {exactly}",
            frame.extras["deflection"],
        )
    for support in frame.supports.values():
        if support.settlement or support.stiffness:
            cause = f"the {method.name} method takes no account of a support that moves; {exactly}"
            raise InputError(cause, support.place)
    for joint in filter(bodies.connectivity.is_pin, frame.joints):
        pinned = (it for it in bodies.connectivity.rigid_joints_at[joint] if it.is_pinned)
        if any(
            len(bodies.connectivity.ends_at(it)) > 1 or bodies.connectivity.applied_couple(it)
            for it in pinned
        ):
            raise InputError(
                f"the {method.name} method does not cover a pin, as at {joint}, that a member runs on "
                f"through or that has a couple beside it; {exactly}",
                method.place,
            )


def _with_reactions(balancing: Balancing, worked: Worked) -> FrameForces:
    hinged = balancing.hinged
    bodies, frame = hinged.bodies, hinged.frame
    reactions = reactions_step(balancing)
    values = balancing.values
    at_joints = [action for actions in bodies.external.values() for action in actions]
    between = [action for member in frame.members for action in inline_loads.on_member(frame, member)]
    whole = bodies.whole.body.with_actions([*at_joints, *between])
    at_supports: list[Step] = [
        reactions,
        *component_steps(bodies.reactions, values, bodies.names, frame.order),
        check_whole_frame(bodies, whole, values, ()),
    ]
    steps = [*preliminaries(frame), *worked.steps]
    steps += deeper(FINE, at_supports) if worked.stops_at_girders else at_supports
    beams = {member: laid_level(member, bodies) for member in frame.members}
    if frame.goal > Goal.REACTIONS or frame.questions:
        # A cut may need the resultant of a whole load, and a sloping member its length.
        for_cuts = bodies.loading.steps if frame.questions else ()
        lengths = bodies.loading.lengths.values()
        steps += dict.fromkeys((*lengths, *for_cuts))
        for member, beam in beams.items():
            steps += about_member((step for step in beam.steps if step not in lengths), member)
    return FrameForces(
        pages=[steps],
        results=list(reactions.found.values()),
        whole=whole,
        centres=(),
        as_beam=lambda member: held_by_its_ends(beams[member], hinged.end_forces, values),
        end_forces=hinged.end_forces,
    )


def _end_moments(worked: Worked) -> Iterator[Result]:
    """Those that are worked, and any that are said to follow in the same way."""
    are_others_named = False
    for step in (step for step in worked.steps if isinstance(step, Working)):
        is_shown = step.depth == USUAL
        if is_shown or (are_others_named and isinstance(step.reason, reasons.OtherMomentsFromShears)):
            yield from (result for name, result in step.found.items() if name.role is END_MOMENT)
        are_others_named = is_shown


def _with_greatest_of_girders(members: Members, frame: Frame, worked: Worked) -> Members:
    """In place of the greatest values in the whole frame."""
    girders = {
        member: own.critical_points
        for member, own in members.forces.items()
        if not member.direction.y and member not in worked.repeated
    }
    greatest = [
        replace(step, reason=reasons.GreatestInGirders(**step.reason.facts))
        for step in greatest_in_frame(girders, frame)
        if step.reason.facts["what"] == "M"
    ]
    (page,) = members.later_pages
    others = (step for step in page if not isinstance(step.reason, GreatestInFrame))
    headlines = [result for step in greatest for result in step.found.values()]
    return replace(members, later_pages=[[*others, *greatest]], headlines=headlines)


def _members_briefly(members: Members, hinged: HingedFrame, worked: Worked) -> Iterator[Step]:
    """A girder that repeats another is not worked."""
    frame = hinged.frame
    for step in (step for page in members.pages for step in page):
        reason = step.reason
        if isinstance(reason, OfDiagram):
            yield from _diagrams(step, hinged, worked)
        elif is_to_be_cut_down(frame):
            yield step
        elif isinstance(reason, GreatestInFrame) and (reason.what != "M" or worked.storeys):
            yield from deeper(FINE, [step])
        elif step.member in worked.repeated:
            yield from deeper(FINEST, [step])
        elif not _is_needless(reason, hinged, worked):
            yield step


def _is_needless(reason: Reason, hinged: HingedFrame, worked: Worked) -> bool:
    assert hinged.frame.assumptions
    if isinstance(reason, Unloaded):
        return bool(worked.storeys) or worked.stops_at_girders or hinged.is_large
    # Hinges of the user's own may spoil the symmetry of a frame.
    return isinstance(reason, MirroredMembers) and bool(
        worked.repeated or hinged.frame.assumptions.inflections
    )


def _diagrams(step: Step, hinged: HingedFrame, worked: Worked) -> list[Step]:
    """Only M is drawn unless the diagrams are asked for. Girders alone have V too."""
    frame, letter = hinged.frame, step.reason.facts["what"]
    if isinstance(step, FrameDiagram) and worked.stops_at_girders and letter != "N":
        return of_girders(step, frame, worked.repeated)
    steps = floor_by_floor(step, frame) if isinstance(step, FrameDiagram) and hinged.is_large else [step]
    return steps if letter == "M" or frame.goal == Goal.DIAGRAMS else deeper(FINE, steps)


def _comparison(balancing: Balancing, worked: Worked, exact: Trace | None) -> list[Step]:
    if not exact:
        return []
    hinged, frame = balancing.hinged, balancing.hinged.frame
    table = against_exact(hinged, balancing.found, exact.answers, is_of_girders=worked.drops_axial_forces)
    if not table:
        return []
    is_stated = has_one_stiffness(frame) or frame.is_described or frame.questions
    return [table] if is_stated else [*stiffness_steps(frame), table]


def _with_comparison(reply: Reply, comparison: Iterable[Step]) -> Reply:
    if isinstance(reply.question, EndMoments):
        return replace(reply, steps=(*reply.steps, *comparison))
    return reply


def _doubts(hinged: HingedFrame, worked: Worked, exact: Trace | None) -> Iterator[Doubt]:
    frame = hinged.frame
    if not exact:
        yield Doubt(
            frame.method.place,
            "in these symbols the exact solution is too long to compare with, so it is left out; "
            "put numbers in place of some lengths to have it",
        )
    if worked.drops_axial_forces and hinged.has_sideways_load:
        yield Doubt(
            frame.method.place,
            "with no axial force in the girders, a sideways load is left to the column that it acts on; "
            "for such a load use method: portal, or put hinges in the columns with 'inflection'",
        )
