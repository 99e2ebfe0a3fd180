"""What acts on a span to one side of a hinge, or of any other point that passes no moment."""

from collections.abc import Sequence

from ...algebra.exact import Exact
from ...trace.body import Action, FreeBody
from ...trace.steps import Step
from .resultants import Resultants, spread
from .span import Span, offsets, station_of


def actions_on(span: Span, hinge: Exact, side: int) -> list[Action]:
    """A force on the hinge itself stays with the other part."""
    places = ((action, span.rank[station_of(action)] - span.rank[hinge]) for action in span.actions)
    return [action for action, place in places if (place or action.side) * side > 0]


def stretches(span: Span, hinge: Exact, side: int) -> list[tuple[int, Exact, Exact]]:
    """Each line load's index and its stretch on one side of the hinge."""
    found = []
    for index, load in enumerate(span.line_loads):
        start = max(load.start, hinge, key=span.rank.__getitem__) if side > 0 else load.start
        end = load.end if side > 0 else min(load.end, hinge, key=span.rank.__getitem__)
        if span.rank[start] < span.rank[end]:
            found.append((index, start, end))
    return found


def body_on(
    span: Span, hinge: Exact, side: int, exposed: Sequence[Action], resultants: Resultants
) -> tuple[FreeBody, list[Step]]:
    """With the steps that replace its distributed loads. What is `exposed` acts at the hinge."""
    actions, distributed_loads = actions_on(span, hinge, side), []
    steps: list[Step] = []
    for index, start, end in stretches(span, hinge, side):
        replacement = resultants.of(span.line_loads[index], start, end)
        actions += replacement.actions
        steps += replacement.steps
        distributed_loads.append(spread(span.line_loads[index], start, end, span.order))
    first, last = (span.rank[hinge], len(span.stations) - 1) if side > 0 else (0, span.rank[hinge])
    body = span.body(first, last, [*span.in_order(actions), *exposed], distributed_loads)
    return body.with_scene(distances=offsets(actions, span.order, hinge)), steps
