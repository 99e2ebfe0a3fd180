"""Statically determinate beams, by the method of sections."""

from dataclasses import replace

from ...problem.model import Beam, Goal
from ...statics.integrable import require_integrable
from ...statics.names import Names
from ...statics.opening import preliminaries
from ...statics.resultants import Resultants
from ...statics.sections import Sections
from ...statics.survey import Survey
from ...trace.steps import Collect, Isolate, Remark, Solve, Step, Trace
from .determinacy import require_determinate
from .layout import span_of, structure_of
from .reactions import Reactions
from .restraints import Restraints


def solve_beam(beam: Beam) -> Trace:
    names = Names(beam)
    restraints = Restraints(beam, names)
    require_determinate(beam, restraints)
    span = span_of(beam, restraints.unknowns)
    for load in span.line_loads:
        require_integrable(load, beam.order)
    structure = structure_of(beam, span)
    resultants = Resultants(names, beam.order)
    reactions = Reactions(beam, span, structure, restraints, resultants, names)
    pages = reactions.pages
    pages[0][:0] = preliminaries(beam)
    answers = {"reactions": reactions.answers()}
    letters = {"V": names.internal("V"), "M": names.internal("M")}
    if beam.goal == Goal.REACTIONS:
        pages[0].insert(0, Remark("signs_of_reactions"))
    else:
        sections = Sections(reactions.solved, structure, resultants, names)
        survey = Survey(reactions.solved, sections.segments, names, beam)
        normal = names.internal("N") if reactions.solved.has_axial_forces else None
        opening: list[Step] = [Remark("signs", facts=letters | {"N": normal})]
        if beam.method != "sections":
            opening.insert(0, Remark("method_not_used", facts={"method": beam.method}))
        sections.pages[0][:0] = opening
        pages += sections.pages
        findings = [survey.closing(), *survey.key_points()]
        if len(sections.segments) > 1:
            pages += [[Collect("segments", tuple(sections.segments)), *findings], [survey.plot(structure)]]
        else:
            # With one segment there is nothing to collect: its results are the answer.
            pages[-1] = [
                replace(step, is_answer=True) if isinstance(step, Solve) else step for step in pages[-1]
            ]
            pages[-1].append(findings.pop(0))
            pages.append([*findings, survey.plot(structure)])
        answers |= survey.answers()
    statement = Isolate("beam", structure, facts={"beam": beam, **letters})
    return Trace(beam, statement, tuple(map(tuple, pages)), answers)
