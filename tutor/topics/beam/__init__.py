"""Statically determinate beams, by the method of sections."""

from ...problem.model import Beam, Goal
from ...statics.integrable import require_integrable
from ...statics.internal_forces import internal_forces
from ...statics.names import Names
from ...statics.opening import preliminaries
from ...statics.reactions import reaction_answers
from ...statics.resultants import Resultants
from ...trace.steps import Isolate, Remark, Step, Summarise, Trace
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
    answers = {"reactions": reaction_answers(restraints.by_support, reactions.values)}
    letters = {"V": names.internal("V"), "M": names.internal("M")}
    headlines = reactions.results
    if beam.goal == Goal.REACTIONS:
        pages[0].insert(0, Remark("signs_of_reactions"))
    else:
        found = internal_forces(reactions.solved, structure, resultants, names, beam)
        normal = names.internal("N") if reactions.solved.has_axial_forces else None
        opening: list[Step] = [Remark("signs", facts=letters | {"N": normal})]
        if beam.method != "sections":
            opening.insert(0, Remark("method_not_used", facts={"method": beam.method}))
        found.pages[0][:0] = opening
        plot = found.survey.plot(structure)
        pages += found.pages
        pages += [found.findings, [plot]] if len(found.pages) > 1 else [[*found.findings, plot]]
        answers |= found.survey.answers()
        headlines = [*headlines, *found.survey.headlines()]
    pages[-1].append(Summarise("results", tuple(headlines)))
    statement = Isolate("beam", structure, facts={"beam": beam, **letters})
    return Trace(beam, statement, tuple(map(tuple, pages)), answers)
