"""A cable: its thrust, and then its shape and tension, segment by segment."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.vectors import Point
from ...mechanics.curved.arms import as_given, with_offset_from_chord
from ...mechanics.curved.cutting import cut_parts
from ...mechanics.curved.replies import Answering
from ...mechanics.curved.span import CurvedSpan, span_of
from ...mechanics.curved.supports import Reactions, Supported, found_in, on_its_supports
from ...mechanics.curved.thrust import find_reactions
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.integrable import require_integrable
from ...model.problem import Goal
from ...trace.body import FreeBody
from ...trace.roles import HEIGHT
from ...trace.scene import Note
from ...trace.steps import Depict, Evaluate, Isolate, Remark, Step, Summarise
from ...trace.trace import Answer, Known, Trace
from . import reasons
from .extremes import greatest_tension
from .hanging import hang
from .lengths import length_steps
from .level_ends import falls_and_then_rises, with_lowest_point
from .parabola import Parabola, as_parabola, parabolic_segment
from .polygon import straight_segments
from .problem import Cable
from .replies import cable_replies
from .segments import Segment, heights_at_stations, solve_segment


def solve_cable(cable: Cable) -> Trace:
    require_integrable(cable.loads, cable.order)
    names = Names(cable)
    hanging = hang(cable, names)
    span = span_of(cable, hanging.heights, is_cable=True)
    supported = on_its_supports(cable, span, names, hanging.condition)
    parabola = as_parabola(cable, supported, hanging.steps, names)
    reactions = parabola.reactions if parabola else _by_equilibrium(cable, supported, hanging.steps, names)
    steps = [*_data_not_drawn(cable), *preliminaries(cable), Remark(SignsOfReactions()), *reactions.steps]
    answers, headlines = reactions.answers(), reactions.headlines()
    segments: list[Segment] = []
    steepest = None
    if cable.goal > Goal.REACTIONS:
        segments = _segments(cable, reactions, parabola, names)
        shape = [
            *(step for segment in segments for step in segment.steps),
            *heights_at_stations(cable, segments, names),
        ]
        steepest = greatest_tension(cable, reactions, segments, names)
        greatest = steepest.step if steepest else Remark(reasons.TensionUndecided())
        lengths = length_steps(segments, reactions.thrust, names, cable.order)
        steps += [*shape, greatest, *lengths, *_solved_pictures(cable, reactions, segments)]
        answers["segments"] = [_answers_in(segment) for segment in segments]
        headlines += [
            result for name, result in found_in(shape).items() if name.role is HEIGHT and name.argument
        ]
        for key, step in (("max_tension", greatest), ("length", lengths[-1])):
            # It is only a remark where the symbols leave it open.
            if isinstance(step, Evaluate):
                result = step.derivations[-1].outcome
                answers[key] = result.name
                headlines.append(result)
    answering = Answering()
    if cable.questions:
        answering = cable_replies(cable, reactions, segments, steepest, steps, names)
    page = (*steps, *answering.steps, Summarise(Summary(), tuple(headlines)))

    depth = None if cable.lowest is None else cable.ends[0].at.y - cable.lowest
    statement = reasons.CableStatement.of(cable, thrust=reactions.thrust.name, depth=depth)
    opening = Isolate(statement, _given_picture(cable, span, reactions))
    return Trace(cable, opening, (page,), answers, aside=reactions.aside, replies=tuple(answering.replies))


def _data_not_drawn(cable: Cable) -> list[Step]:
    """A teacher's own statement may leave out a given thrust."""
    return [] if cable.thrust is None or cable.is_described else [Remark(reasons.GivenThrust())]


def _by_equilibrium(cable: Cable, supported: Supported, placing: Sequence[Step], names: Names) -> Reactions:
    """`placing` finds any lowest point before the reactions, which only level ends can do without."""
    reactions = find_reactions(supported, names)
    if falls_and_then_rises(cable, supported):
        return replace(with_lowest_point(cable, supported, reactions, names), aside=lambda: placing)
    return replace(reactions, steps=[*placing, *reactions.steps])


def _segments(cable: Cable, reactions: Reactions, parabola: Parabola | None, names: Names) -> list[Segment]:
    parts = cut_parts(reactions, names)
    if parabola:
        return [parabolic_segment(parabola, part, names) for part in parts]
    if not reactions.span.line_loads:
        return straight_segments(cable, parts, reactions, names)
    return [solve_segment(cable, part, reactions, names) for part in parts]


def _answers_in(segment: Segment) -> dict[str, Answer]:
    return {
        "from": Known(segment.interval.start),
        "to": Known(segment.interval.end),
        "y": segment.height.name,
        "N": segment.tension.name,
    }


def _given_picture(cable: Cable, span: CurvedSpan, reactions: Reactions) -> FreeBody:
    """A lowest point is for the student to place, so only its level is shown."""
    left, right = (end.at for end in cable.ends)
    stations = {*span.stations, *cable.points.values()}
    if cable.through and cable.sag and left.y != right.y:
        picture = as_given(reactions.structure, cable, [], {*stations, cable.through.x})
        return with_offset_from_chord(picture, cable, cable.through)
    if cable.through:
        return as_given(reactions.structure, cable, [cable.through], {*stations, cable.through.x})
    levels = [] if cable.lowest is None else [Point(right.x, cable.lowest)]
    return as_given(span.structure(cable), cable, levels, stations)


def _solved_pictures(cable: Cable, reactions: Reactions, segments: Sequence[Segment]) -> list[Step]:
    """To scale, with the tension in each straight piece. One curve would only repeat the problem's figure."""
    if len(segments) == 1:
        return []
    span, picture = reactions.span, reactions.structure
    notes = tuple(
        Note((span.point(segment.interval.start), span.point(segment.interval.end)), segment.tension.quantity)
        for segment in segments
        if not segment.tension.value.varies
    )
    solved = as_given(picture, cable, list(map(span.point, span.stations)), span.stations).with_scene(
        notes=notes
    )
    return [Depict(reasons.DepictCable(has_notes=bool(notes)), solved)]
