"""An indeterminate beam by the force method."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.exact import ONE, ZERO
from ...mechanics.deformation.flexibility import (
    SupportTerm,
    WorkSegment,
    close_gaps,
    with_senses,
)
from ...mechanics.deformation.reasons import DepictCase, Release, SegmentLabel
from ...mechanics.equilibrium.reactions import reaction_components
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.span import Span
from ...mechanics.internal_forces.macaulay import by_segment, moment_brackets
from ...mechanics.working.names import Names
from ...trace.body import Action, FreeBody
from ...trace.equations import FINEST, Interval, Result
from ...trace.formula import Name
from ...trace.steps import Depict, Remark, Step, deeper
from .layout import rigidities_of, structure_of
from .problem import Beam
from .reactions import Reactions
from .restraints import Restraints


def by_force(
    beam: Beam, span: Span, structure: FreeBody, restraints: Restraints, spare: Sequence[Action], names: Names
) -> tuple[list[list[Step]], list[Result]]:
    redundants = [each.size for each in spare if isinstance(each.size, Name)]
    steps: list[Step] = [Remark(Release(redundants=redundants))]
    moments, lifts = [], []
    for case, unit in enumerate((None, *spare)):
        # Each case has reactions of its own, under the same letters.
        own = Restraints(beam, names)
        twins = dict(zip(restraints.unknowns, own.unknowns, strict=True))
        loads = () if unit else tuple(each for each in span.actions if each not in twins)
        released = replace(span, actions=(*own.unknowns, *loads), line_loads=() if unit else span.line_loads)
        known = [
            Result(name, ONE if each is unit else ZERO)
            for each in spare
            if isinstance(name := twins[each].size, Name)
        ]
        picture = structure_of(beam, released)
        found = Reactions(beam, released, picture, own, Resultants(Names(beam), beam.order), names, known)
        solved = found.solved
        body = solved.body(
            0,
            len(span.stations) - 1,
            (replace(a, name=None) for a in solved.in_order(solved.actions)),
            picture.scene.distributed_loads,
        )
        steps.append(Depict(DepictCase(case=case, unit=unit and unit.size), body))
        steps += deeper(FINEST, (step for page in found.pages for step in page))
        moments.append(by_segment(solved, moment_brackets(solved)))
        lifts.append(reaction_components(own.by_support, found.values))
    intervals = [Interval(*span.stations[index : index + 2]) for index in range(len(span.stations) - 1)]
    rows = zip(intervals, rigidities_of(beam, span), zip(*moments, strict=True), strict=True)
    strands = [
        WorkSegment(SegmentLabel(interval=interval, name=""), interval, rigidity, forces)
        for interval, rigidity, forces in rows
    ]
    seats = [SupportTerm(each, tuple(case[each.name]["y"] for case in lifts)) for each in beam.supports]
    closing = close_gaps(redundants, strands, (), seats, names, beam.order)
    return [steps, closing.steps], with_senses(spare, closing.values)
