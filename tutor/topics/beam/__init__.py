"""Beams: their reactions, V and M, and then any deflection and stresses."""

from typing import Any

from ...problem.model import Beam, Goal
from ...statics.cross_section import SectionWorking
from ...statics.flexibility import require_stiffness
from ...statics.integrable import require_integrable
from ...statics.internal_forces import internal_forces
from ...statics.names import Names
from ...statics.opening import preliminaries
from ...statics.reactions import reaction_answers
from ...statics.resultants import Resultants
from ...trace.steps import Isolate, Remark, Summarise, Trace, on_topic
from .deflection import Deflection
from .determinacy import redundants
from .layout import own_weight_steps, span_of, structure_of, with_every_point
from .methods import beyond_equilibrium
from .reactions import Reactions
from .restraints import Restraints
from .stiffness import stiffness_steps
from .stresses import BeamStresses


def solve_beam(beam: Beam) -> Trace:
    names = Names(beam)
    restraints = Restraints(beam, names)
    spare = redundants(beam, restraints)
    bends = bool(spare) or "deflection" in beam.extras
    span = span_of(beam, restraints.unknowns, bends)
    require_integrable(span.line_loads, beam.order)
    require_stiffness(beam.supports if bends else (), beam.has_stiffness)
    structure = structure_of(beam, span)
    resultants = Resultants(names, beam.order)
    has_section = beam.cross_section and (bends or "stress" in beam.extras)
    section = SectionWorking(beam.cross_section, beam, names, "x") if has_section else None
    stiffness = list(stiffness_steps(beam, section)) if bends else []
    pages, known = beyond_equilibrium(beam, span, structure, restraints, spare, resultants, names, stiffness)
    reactions = Reactions(beam, span, structure, restraints, resultants, names, known)
    pages += reactions.pages
    pages[0][:0] = [*preliminaries(beam), *own_weight_steps(beam)]
    answers: dict[str, Any] = {"reactions": reaction_answers(restraints.by_support, reactions.values)}
    letters = {"V": names.internal("V"), "M": names.internal("M")}
    headlines, caution = list(reactions.results), ""
    if beam.goal == Goal.REACTIONS:
        pages[0].insert(0, Remark("signs_of_reactions"))
    else:
        found = internal_forces(reactions.solved, structure, resultants, names, beam, beam.method.name)
        normal = names.internal("N") if reactions.solved.has_axial_forces else None
        own = (
            [[step for page in found.pages for step in page]]
            if beam.method.name in _WITHOUT_CUTS
            else found.pages
        )
        own[0].insert(0, Remark("signs", facts=letters | {"N": normal}))
        plot = found.survey.plot(structure)
        pages += [*own, found.findings, [plot]] if len(found.pages) > 1 else [*own, [*found.findings, plot]]
        answers |= found.survey.answers()
        headlines += found.survey.headlines()
        if "deflection" in beam.extras:
            deflection = Deflection(beam, found.survey, answers["reactions"], structure, names)
            opening = [] if spare else on_topic("deflection", stiffness)
            pages += [[*opening, *deflection.pages[0]], *deflection.pages[1:]]
            deflection.bending.add_to(answers)
            headlines += filter(None, [deflection.bending.greatest])
        if section and "stress" in beam.extras:
            stresses = BeamStresses(beam, section, found.survey, names)
            pages += [stresses.steps] if bends else [section.steps, stresses.steps]
            answers["stress"] = stresses.answers
            headlines += stresses.results.values()
            caution = "overstressed" * stresses.is_over
    pages[-1].append(Summarise("results", tuple(headlines), caution))
    statement = Isolate("beam", with_every_point(beam, span, structure), facts={"beam": beam, **letters})
    return Trace(beam, statement, tuple(map(tuple, pages)), answers)


_WITHOUT_CUTS = ("areas", "singularity")
