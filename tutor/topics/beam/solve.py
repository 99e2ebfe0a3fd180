"""Beams: their reactions, V and M, and then any deflection and stresses."""

from functools import partial
from typing import Any

from ...mechanics.deformation.flexibility import require_stiffness
from ...mechanics.equilibrium.reactions import reaction_answers, reaction_components
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.internal_forces.pages import internal_forces
from ...mechanics.section_properties.cross_section import work_section
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.integrable import require_integrable
from ...model.problem import Goal
from ...skills import DEFLECTIONS
from ...trace.steps import Isolate, Remark, Summarise, under
from ...trace.trace import Trace
from . import reasons
from .deflection import Deflection
from .determinacy import redundants
from .layout import own_weight_steps, span_of, structure_of, with_every_point
from .methods import beyond_equilibrium
from .plausibility import doubts_about_beam
from .problem import Beam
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
    section = work_section(beam.cross_section, beam, names, "x") if has_section else None
    stiffness = list(stiffness_steps(beam, section)) if bends else []
    pages, known = beyond_equilibrium(beam, span, structure, restraints, spare, resultants, names, stiffness)
    reactions = Reactions(beam, span, structure, restraints, resultants, names, known)
    pages += reactions.pages
    pages[0][:0] = [*preliminaries(beam), *own_weight_steps(beam)]
    answers: dict[str, Any] = {"reactions": reaction_answers(restraints.by_support)}
    letters = {"V": names.internal("V"), "M": names.internal("M")}
    headlines, caution = list(reactions.results), None
    if beam.goal == Goal.REACTIONS:
        pages[0].insert(0, Remark(SignsOfReactions()))
    else:
        found = internal_forces(reactions.solved, structure, resultants, names, beam, beam.method.name)
        normal = names.internal("N") if reactions.solved.has_axial_forces else None
        own = (
            [[step for page in found.pages for step in page]]
            if beam.method.name in _WITHOUT_CUTS
            else found.pages
        )
        own[0].insert(0, Remark(reasons.SignsOfBeam(N=normal, **letters)))
        plot = found.critical_points.plot(structure)
        pages += [*own, found.findings, [plot]] if len(found.pages) > 1 else [*own, [*found.findings, plot]]
        answers |= found.critical_points.answers()
        headlines += found.critical_points.headlines()
        if "deflection" in beam.extras:
            deflection = Deflection(
                beam,
                found.critical_points,
                reaction_components(restraints.by_support, reactions.values),
                structure,
                names,
            )
            opening = [] if spare else under(DEFLECTIONS, stiffness)
            pages += [[*opening, *deflection.pages[0]], *deflection.pages[1:]]
            deflection.bending.add_to(answers)
            headlines += filter(None, [deflection.bending.greatest])
        if section and "stress" in beam.extras:
            stresses = BeamStresses(beam, section, found.critical_points, names)
            pages += [stresses.steps] if bends else [section.steps, stresses.steps]
            answers["stress"] = stresses.answers
            headlines += stresses.results.values()
            caution = reasons.Overstressed() if stresses.is_over else None
    pages[-1].append(Summarise(Summary(), tuple(headlines), caution))
    statement = Isolate(reasons.BeamStatement(beam=beam, **letters), with_every_point(beam, span, structure))
    return Trace(beam, statement, tuple(map(tuple, pages)), answers, doubts=partial(doubts_about_beam, beam))


_WITHOUT_CUTS = ("areas", "singularity")
