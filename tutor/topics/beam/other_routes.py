"""Working that the short ways leave out, but whose results a student on a longer way may name."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.section_properties.cross_section import SectionWorking
from ...mechanics.working.names import Names
from ...skills import DEFLECTIONS
from ...trace.formula import Name
from ...trace.steps import SegmentForces, Step, Working, under
from .continuous import continuous_beam
from .deflection import elastic_curves
from .indeterminate_reasons import EndShears
from .integration import integrate_segments
from .model import BeamModel
from .reactions import Reactions
from .reasons import SolveConstants
from .route import suits_one_expression
from .span_loads import transverse_loads


def longer_working(
    model: BeamModel,
    reactions: Reactions,
    segments: Sequence[SegmentForces],
    section: SectionWorking | None,
    shown: Sequence[Step],
) -> Iterator[Step]:
    """A name that the walkthrough already has keeps its meaning there."""
    if section:
        yield from section.aside()
    names = Names(model.beam)
    afresh = replace(model, names=names, resultants=Resultants(names, model.order))
    steps: list[Step] = []
    if any(isinstance(step.reason, EndShears) for step in shown):
        steps += _resultants_by_span(afresh)
    if segments and "deflection" in model.beam.extras and suits_one_expression(model):
        curves = elastic_curves(afresh, integrate_segments(afresh, segments), reactions)
        steps += under(
            DEFLECTIONS, (step for step in curves.steps if isinstance(step.reason, SolveConstants))
        )
    taken = {_letters(name) for step in shown if isinstance(step, Working) for name in step.found}
    for step in steps:
        if isinstance(step, Working):
            found = (working for working in step.derivations if working.result)
            if new := tuple(working for working in found if _letters(working.outcome.name) not in taken):
                yield replace(step, derivations=new)


def _resultants_by_span(model: BeamModel) -> Iterator[Step]:
    spans = [bay.span for bay in continuous_beam(model).bays]
    for load in (load for span in (*spans, model.span) for load in transverse_loads(span)):
        yield from model.resultants.of(load, load.start, load.end).steps


def _letters(name: Name) -> tuple[str, str]:
    return name.letter, name.subscript
