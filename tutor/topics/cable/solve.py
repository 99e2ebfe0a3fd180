"""A cable: its thrust, and then its shape and tension, segment by segment."""

from collections.abc import Sequence

from ...algebra.vectors import Point
from ...mechanics.curved.cutting import left_parts
from ...mechanics.curved.replies import Answering
from ...mechanics.curved.span import CurvedSpan, is_vertical, span_of
from ...mechanics.curved.thrust import Reactions, find_reactions
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.integrable import require_integrable
from ...model.problem import Goal
from ...trace.body import FreeBody
from ...trace.dimensioning import dimensions_between
from ...trace.scene import Distance, Note
from ...trace.steps import Depict, Evaluate, Isolate, Remark, Summarise
from ...trace.trace import Answer, Known, Trace
from . import reasons
from .hanging import hang
from .lengths import length_steps
from .problem import Cable
from .replies import cable_replies
from .segments import Segment, greatest_tension, heights_at_stations, solve_segment


def solve_cable(cable: Cable) -> Trace:
    require_integrable(cable.loads, cable.order)
    names = Names(cable)
    hanging = hang(cable, names)
    span = span_of(cable, hanging.heights, is_cable=True)
    reactions = find_reactions(cable, span, names, hanging.condition)
    first_page, *later_pages = reactions.pages
    pages = [[*preliminaries(cable), Remark(SignsOfReactions()), *hanging.steps, *first_page], *later_pages]
    answers, headlines = reactions.answers(), reactions.headlines()
    segments: list[Segment] = []
    if cable.goal > Goal.REACTIONS:
        segments = [solve_segment(cable, part, reactions, names) for part in left_parts(reactions, names)]
        heights = list(heights_at_stations(cable, segments, names))
        greatest = greatest_tension(reactions.thrust, segments, names, cable.order)
        lengths = length_steps(segments, names, cable.order)
        pages += [list(segment.steps) for segment in segments]
        pages.append([*heights, greatest, *lengths, _solved_picture(reactions, segments)])
        answers["segments"] = [_answers_in(segment) for segment in segments]
        for key, step in (("max_tension", greatest), ("length", lengths[-1])):
            # It is only a remark where the symbols leave it open.
            if isinstance(step, Evaluate):
                result = step.derivations[-1].outcome
                answers[key] = result.name
                headlines.append(result)
    answering = Answering()
    if cable.questions:
        earlier = [step for page in pages for step in page]
        answering = cable_replies(cable, reactions, segments, earlier, names)
        pages.append(answering.steps)
    pages[-1] = [*pages[-1], Summarise(Summary(), tuple(headlines))]
    statement = reasons.CableStatement(thrust=reactions.thrust.name)
    opening = Isolate(statement, _given_picture(cable, span, reactions))
    return Trace(cable, opening, tuple(map(tuple, pages)), answers, replies=tuple(answering.replies))


def _answers_in(segment: Segment) -> dict[str, Answer]:
    return {
        "from": Known(segment.interval.start),
        "to": Known(segment.interval.end),
        "y": segment.height.name,
        "N": segment.tension.name,
    }


def _given_picture(cable: Cable, span: CurvedSpan, reactions: Reactions) -> FreeBody:
    """A lowest point is for the student to place, so only its level is shown."""
    if cable.through:
        return reactions.structure
    picture = span.structure(cable)
    if cable.lowest is None:
        return picture
    points = [*(end.at for end in cable.ends), Point(span.length, cable.lowest)]
    to_lowest = dimensions_between(points, cable.order)

    def is_shown(dimension: Distance) -> bool:
        return dimension in to_lowest if is_vertical(dimension) else dimension not in to_lowest

    dimensions = dict.fromkeys([*picture.scene.dimensions, *to_lowest])
    return picture.with_scene(dimensions=tuple(filter(is_shown, dimensions)))


def _solved_picture(reactions: Reactions, segments: Sequence[Segment]) -> Depict:
    """To scale, with the tension in each straight piece."""
    span, picture = reactions.span, reactions.structure
    notes = tuple(
        Note((span.point(segment.interval.start), span.point(segment.interval.end)), segment.tension.quantity)
        for segment in segments
        if not segment.tension.value.varies
    )
    points = [*map(span.point, span.stations), *(mark.at for mark in picture.scene.marks)]
    return Depict(
        reasons.DepictCable(has_notes=bool(notes)),
        picture.with_scene(notes=notes, dimensions=dimensions_between(points, span.order)),
    )
