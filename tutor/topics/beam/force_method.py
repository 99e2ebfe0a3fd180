"""An indeterminate beam by the force method."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.exact import ONE, ZERO
from ...problem.model import Beam
from ...statics.brackets import by_segment, moment_brackets
from ...statics.flexibility import Compatibility, Seat, Strand, with_senses
from ...statics.names import Names
from ...statics.reactions import reaction_answers
from ...statics.resultants import Resultants
from ...statics.span import Span
from ...trace.body import Action, Body
from ...trace.equations import FINEST, Interval, Result
from ...trace.formula import Name
from ...trace.steps import Depict, Remark, Step, Word, deeper
from .layout import rigidities_of, structure_of
from .reactions import Reactions
from .restraints import Restraints


def by_force(
    beam: Beam, span: Span, structure: Body, restraints: Restraints, spare: Sequence[Action], names: Names
) -> tuple[list[list[Step]], list[Result]]:
    redundants = [each.size for each in spare if isinstance(each.size, Name)]
    steps: list[Step] = [Remark("release", facts={"redundants": redundants})]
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
            picture.spreads,
        )
        steps.append(Depict("case", body, facts={"case": case, "unit": unit and unit.size}))
        steps += deeper(FINEST, (step for page in found.pages for step in page))
        moments.append(by_segment(solved, moment_brackets(solved)))
        lifts.append(reaction_answers(own.by_support, found.values))
    intervals = [Interval(*span.stations[index : index + 2]) for index in range(len(span.stations) - 1)]
    rows = zip(intervals, rigidities_of(beam, span), zip(*moments, strict=True), strict=True)
    strands = [
        Strand(Word("stretch", {"interval": interval, "name": ""}), interval, rigidity, forces)
        for interval, rigidity, forces in rows
    ]
    seats = [Seat(each, tuple(case[each.name]["y"] for case in lifts)) for each in beam.supports]
    closing = Compatibility(redundants, strands, (), seats, names, beam.order)
    return [steps, closing.steps], with_senses(spare, closing.values)
