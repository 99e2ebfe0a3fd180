"""Statically determinate frames: reactions, the forces at pins, and then each member as a beam."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...problem.model import Frame, Goal, LineLoad, Member
from ...statics.integrable import require_integrable
from ...statics.internal_forces import internal_forces
from ...statics.names import Names
from ...statics.opening import preliminaries
from ...statics.profile import of_greatest_magnitude
from ...statics.reactions import component_steps, reaction_answers, reactions_in_plane
from ...statics.resultants import Resultants
from ...statics.survey import Survey
from ...trace.body import Body
from ...trace.equations import Derivation, Result
from ...trace.steps import Evaluate, Heading, Isolate, Outline, Remark, Step, Summarise, Trace
from .anatomy import Anatomy
from .bodies import Bodies
from .determinacy import require_determinate
from .loading import Loading, about_member
from .members import LaidLevel
from .reactions import Reactions


def solve_frame(frame: Frame) -> Trace:
    names, anatomy = Names(frame), Anatomy(frame)
    held = {
        name: list(reactions_in_plane(support, bool(anatomy.clamped(name)), names))
        for name, support in frame.supports.items()
    }
    require_determinate(anatomy, held)
    for each in frame.member_loads:
        if isinstance(each.load, LineLoad):
            require_integrable(each.load, frame.order)
    loading = Loading(frame, names)
    bodies = Bodies(anatomy, loading, held, names)
    reactions = Reactions(bodies)
    pages = reactions.pages
    pages[0][:0] = [*preliminaries(frame), Remark("signs_of_reactions"), *loading.steps]
    pages[-1] += [*component_steps(held, reactions.values, names, frame.order), reactions.check()]
    answers: dict[str, Any] = {"reactions": reaction_answers(held, reactions.values)}
    outer = [action.size for actions in held.values() for action in actions]
    headlines = sorted(
        (each for each in reactions.results if each.name in outer), key=lambda r: outer.index(r.name)
    )
    letters = {letter: names.internal(letter) for letter in "VMN"}
    if frame.goal > Goal.REACTIONS:
        surveys: dict[Member, Survey] = {}
        for member in frame.members:
            level = LaidLevel(member, bodies, reactions.values, names)
            found = internal_forces(level.span, level.body, Resultants(names, frame.order), names, frame)
            opening = [Heading("member"), *([] if surveys else [Remark("signs_of_members")]), *level.steps]
            own = [opening, *found.pages, found.findings]
            if len(found.pages) == 1:
                own = [[step for page in own for step in page]]
            pages += [about_member(page, member) for page in own]
            surveys[member] = found.survey
        answers["members"] = {
            m.name: {"length": m.length, **survey.answers()} for m, survey in surveys.items()
        }
        greatest = list(_greatest(surveys, frame))
        pages.append([*_outlines(surveys, frame, bodies.structure), *(greatest if len(surveys) > 1 else ())])
        headlines += [each.result for step in greatest for each in step.derivations if each.result]
    pages[-1].append(Summarise("results", tuple(headlines)))
    statement = Isolate("frame", bodies.structure, facts=letters)
    return Trace(frame, statement, tuple(map(tuple, pages)), answers)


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
