"""Frames: reactions, the forces at pins, and then each member as a beam."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from ...errors import Doubt
from ...mechanics.deformation.flexibility import require_stiffness
from ...mechanics.equilibrium.reactions import component_steps, reaction_answers, reaction_components
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.internal_forces.pages import internal_forces
from ...mechanics.internal_forces.profile import of_greatest_magnitude
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.integrable import require_integrable
from ...model.problem import Goal
from ...model.structure import CoupleLoad, Member
from ...solving.plausibility import absurd_movements
from ...trace.body import FreeBody
from ...trace.equations import Derivation, Result
from ...trace.formula import Name
from ...trace.steps import Evaluate, FrameDiagram, Heading, Isolate, Remark, Step, Summarise, about_member
from ...trace.trace import Known, Trace
from . import reasons
from .bodies import Bodies
from .connectivity import Connectivity
from .deflection import Deflection
from .determinacy import degree_of
from .methods import end_forces
from .problem import Frame
from .reactions import check


def solve_frame(frame: Frame) -> Trace:
    require_integrable((each.load for each in frame.member_loads), frame.order)
    names = Names(frame)
    bodies = Bodies(Connectivity(frame), names)
    held, degree = bodies.held, degree_of(bodies.connectivity, bodies.held)
    bends = bool(degree) or "deflection" in frame.extras
    require_stiffness(list(frame.supports.values()) if bends else (), frame.has_stiffness)
    found = end_forces(bodies, degree)
    pages, values = found.pages, {each.name: each.value for each in found.results}
    pages[0][:0] = [*preliminaries(frame), *_couples_at_pins(bodies.connectivity), Remark(SignsOfReactions())]
    pages[-1] += [*component_steps(held, values, names, frame.order), check(bodies, values, found.centres)]
    answers: dict[str, Any] = {"reactions": reaction_answers(held)}
    results = {each.name: each for each in found.results}
    headlines = [
        results[each.size] for actions in held.values() for each in actions if isinstance(each.size, Name)
    ]
    # A pin's force points one way on each piece, so a summary can give it no arrow.
    at_pins = (each for each in found.results if each.name in bodies.pin_forces)
    headlines += [replace(each, sense=None) for each in at_pins]
    headlines += [results[name] for name in bodies.link_forces if name in results]
    letters = {letter: names.internal(letter) for letter in "VMN"}
    if frame.goal > Goal.REACTIONS:
        critical_points_of: dict[Member, CriticalPoints] = {}
        for member in frame.members:
            steps, level, resultants = found.laid_level(member)
            drawn = level.isolated()
            cut = internal_forces(level.span, drawn.body, resultants, names, frame)
            opening = [
                Heading(reasons.HeadingOfMember()),
                *([] if critical_points_of else [Remark(reasons.SignsOfMembers())]),
                *steps,
                drawn,
            ]
            own = [opening, *cut.pages, cut.findings]
            if len(cut.pages) == 1:
                own = [[step for page in own for step in page]]
            pages += [about_member(page, member) for page in own]
            critical_points_of[member] = cut.critical_points
        answers["members"] = {
            m.name: {"length": Known(m.length), **critical_points.answers()}
            for m, critical_points in critical_points_of.items()
        }
        greatest = list(_greatest(critical_points_of, frame))
        pages.append(
            [
                *_outlines(critical_points_of, frame, bodies.structure),
                *(greatest if len(critical_points_of) > 1 else ()),
            ]
        )
        headlines += [derivation.outcome for step in greatest for derivation in step.derivations]
        if bends:
            deflection = Deflection(bodies, critical_points_of, reaction_components(held, values))
            pages += deflection.pages(answers["members"], not degree) if "deflection" in frame.extras else []
            pages[-1] += deflection.picture()
            headlines += deflection.headlines
    pages[-1].append(Summarise(Summary(), tuple(headlines)))
    statement = Isolate(reasons.FrameStatement(**letters), bodies.structure)
    return Trace(frame, statement, tuple(map(tuple, pages)), answers, doubts=partial(_doubts, frame))


def _doubts(frame: Frame, answers: Mapping[str, Any]) -> Iterator[Doubt]:
    lengths = [member.length for member in frame.members]
    return absurd_movements(frame, lengths, frame.supports.values(), answers.get("members", {}).values())


def _couples_at_pins(connectivity: Connectivity) -> list[Remark]:
    """The figure cannot show which side of its pin each acts on."""
    couples = [
        (each.load.size, each.joint, each.member)
        for each in connectivity.frame.joint_loads
        if isinstance(each.load, CoupleLoad) and each.member and len(connectivity.knots_at[each.joint]) > 1
    ]
    return [Remark(reasons.GivenCouple(couples=couples))] * bool(couples)


def _greatest(critical_points_of: Mapping[Member, CriticalPoints], frame: Frame) -> Iterator[Evaluate]:
    """Over the whole frame, where every member's is known and they can be compared."""
    for letter in "VM":
        bests = {
            member: points.greatest[letter]
            for member, points in critical_points_of.items()
            if letter in points.greatest
        }
        index = of_greatest_magnitude([each.value for each in bests.values()], frame.order)
        if len(bests) == len(critical_points_of) and index is not None:
            member, best = list(bests.items())[index]
            compared = tuple(result.name for result in bests.values())
            facts = {"what": letter, "member": member, "at": critical_points_of[member].extremes[letter].at}
            yield Evaluate(
                reasons.GreatestInFrame(**facts),
                (
                    Derivation(
                        (),
                        Result(replace(best.name), best.value, restates=best.name if best.value else None),
                        uses=compared,
                    ),
                ),
                is_answer=True,
            )


def _outlines(
    critical_points_of: Mapping[Member, CriticalPoints], frame: Frame, structure: FreeBody
) -> Iterator[Step]:
    bare = structure.with_scene(distributed_loads=(), supports=(), dimensions=()).with_actions(())
    drawn = {member: critical_points.diagrams() for member, critical_points in critical_points_of.items()}
    is_typical = any(
        critical_points.shape_depends_on_symbols() for critical_points in critical_points_of.values()
    )
    for letter in "NVM":
        diagrams = tuple(
            ((frame.joints[member.start], frame.joints[member.end]), each[letter])
            for member, each in drawn.items()
            if letter in each and any(piece.function for piece in each[letter].pieces)
        )
        facts = {"what": letter, "side": frame.moment_side, "is_typical": is_typical}
        yield (
            FrameDiagram(reasons.DiagramOnFrame(**facts), bare, diagrams)
            if diagrams
            else Remark(reasons.AllZero(**facts))
        )
