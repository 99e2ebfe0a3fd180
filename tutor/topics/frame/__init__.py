"""Frames: reactions, the forces at pins, and then each member as a beam."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...problem.model import CoupleLoad, Frame, Goal, Member
from ...statics.flexibility import require_stiffness
from ...statics.integrable import require_integrable
from ...statics.internal_forces import internal_forces
from ...statics.names import Names
from ...statics.opening import preliminaries
from ...statics.profile import of_greatest_magnitude
from ...statics.reactions import component_steps, reaction_answers
from ...statics.survey import Survey
from ...trace.body import Body
from ...trace.equations import Derivation, Result
from ...trace.formula import Name
from ...trace.steps import Evaluate, Heading, Isolate, Outline, Remark, Step, Summarise, Trace
from .anatomy import Anatomy
from .bodies import Bodies
from .deflection import Deflection
from .determinacy import degree_of
from .loading import about_member
from .methods import end_forces
from .reactions import check


def solve_frame(frame: Frame) -> Trace:
    require_integrable((each.load for each in frame.member_loads), frame.order)
    names = Names(frame)
    bodies = Bodies(Anatomy(frame), names)
    held, degree = bodies.held, degree_of(bodies.anatomy, bodies.held)
    bends = bool(degree) or "deflection" in frame.extras
    require_stiffness(list(frame.supports.values()) if bends else (), frame.has_stiffness)
    found = end_forces(bodies, degree)
    pages, values = found.pages, {each.name: each.value for each in found.results}
    pages[0][:0] = [*preliminaries(frame), *_couples_at_pins(bodies.anatomy), Remark("signs_of_reactions")]
    pages[-1] += [*component_steps(held, values, names, frame.order), check(bodies, values, found.centres)]
    answers: dict[str, Any] = {"reactions": reaction_answers(held, values)}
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
        surveys: dict[Member, Survey] = {}
        for member in frame.members:
            steps, level, resultants = found.laid_level(member)
            drawn = level.isolated()
            cut = internal_forces(level.span, drawn.body, resultants, names, frame)
            opening = [Heading("member"), *([] if surveys else [Remark("signs_of_members")]), *steps, drawn]
            own = [opening, *cut.pages, cut.findings]
            if len(cut.pages) == 1:
                own = [[step for page in own for step in page]]
            pages += [about_member(page, member) for page in own]
            surveys[member] = cut.survey
        answers["members"] = {
            m.name: {"length": m.length, **survey.answers()} for m, survey in surveys.items()
        }
        greatest = list(_greatest(surveys, frame))
        pages.append([*_outlines(surveys, frame, bodies.structure), *(greatest if len(surveys) > 1 else ())])
        headlines += [each.result for step in greatest for each in step.derivations if each.result]
        if bends:
            deflection = Deflection(bodies, surveys, answers["reactions"])
            pages += deflection.pages(answers["members"], not degree) if "deflection" in frame.extras else []
            pages[-1] += deflection.picture()
            headlines += deflection.headlines
    pages[-1].append(Summarise("results", tuple(headlines)))
    statement = Isolate("frame", bodies.structure, facts=letters)
    return Trace(frame, statement, tuple(map(tuple, pages)), answers)


def _couples_at_pins(anatomy: Anatomy) -> list[Remark]:
    """The figure cannot show which side of its pin each acts on."""
    couples = [
        (each.load.size, each.joint, each.member)
        for each in anatomy.frame.joint_loads
        if isinstance(each.load, CoupleLoad) and each.member and len(anatomy.knots_at[each.joint]) > 1
    ]
    return [Remark("given_couple", facts={"couples": couples})] * bool(couples)


def _greatest(surveys: Mapping[Member, Survey], frame: Frame) -> Iterator[Evaluate]:
    """Over the whole frame, where every member's is known and they can be compared."""
    for letter in "VM":
        bests = {m: r for m, s in surveys.items() for r in s.headlines() if r.name.letter.startswith(letter)}
        index = of_greatest_magnitude([each.value for each in bests.values()], frame.order)
        if len(bests) == len(surveys) and index is not None:
            member, best = list(bests.items())[index]
            facts = {"what": letter, "member": member, "at": surveys[member].extremes[letter].at}
            yield Evaluate(
                "greatest_in_frame", (Derivation((), Result(best.name, best.value)),), True, facts=facts
            )


def _outlines(surveys: Mapping[Member, Survey], frame: Frame, structure: Body) -> Iterator[Step]:
    bare = replace(structure, actions=(), spreads=(), supports=(), chain=())
    drawn = {member: survey.diagrams() for member, survey in surveys.items()}
    is_typical = any(survey.shape_depends_on_symbols() for survey in surveys.values())
    for letter in "NVM":
        diagrams = tuple(
            ((frame.joints[member.start], frame.joints[member.end]), each[letter])
            for member, each in drawn.items()
            if letter in each and any(piece.function for piece in each[letter].pieces)
        )
        facts = {"what": letter, "side": frame.moment_side, "is_typical": is_typical}
        yield Outline("diagram", bare, diagrams, facts=facts) if diagrams else Remark("all_zero", facts=facts)
