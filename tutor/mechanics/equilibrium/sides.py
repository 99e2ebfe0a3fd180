"""What acts on a span to one side of a hinge, or of any other point that passes no moment."""

from collections.abc import Sequence

from ...algebra.exact import Exact
from ...trace.body import Action, FreeBody
from ...trace.steps import Step
from .resultants import Resultants, spread
from .span import Span, offsets, station_of


def actions_on(span: Span, hinge: Exact, side: int) -> list[Action]:
    """`side` is -1 for left and 1 for right. A force on the hinge itself stays with the other part."""
    return [action for action in span.actions if _side_of(action, span, hinge) == side]


def _side_of(action: Action, span: Span, hinge: Exact) -> int:
    stations_past = span.rank[station_of(action)] - span.rank[hinge]
    if not stations_past:
        return action.side
    return 1 if stations_past > 0 else -1


def stretches(span: Span, hinge: Exact, side: int) -> list[tuple[int, Exact, Exact]]:
    """Each line load's index, and where the part of it on one side of the hinge starts and ends."""
    parts = []
    for index, load in enumerate(span.line_loads):
        start, end = load.start, load.end
        if side > 0:
            start = max(start, hinge, key=span.rank.__getitem__)
        else:
            end = min(end, hinge, key=span.rank.__getitem__)
        if span.rank[start] < span.rank[end]:
            parts.append((index, start, end))
    return parts


def body_on(
    span: Span, hinge: Exact, side: int, exposed: Sequence[Action], resultants: Resultants
) -> tuple[FreeBody, list[Step]]:
    """With the steps that replace its distributed loads. What is `exposed` acts at the hinge."""
    actions, distributed_loads = actions_on(span, hinge, side), []
    steps: list[Step] = []
    for index, start, end in stretches(span, hinge, side):
        load = span.line_loads[index]
        replacement = resultants.of(load, start, end)
        actions += replacement.actions
        steps += replacement.steps
        distributed_loads.append(spread(load, start, end, span.order))
    first, last = (span.rank[hinge], len(span.stations) - 1) if side > 0 else (0, span.rank[hinge])
    body = span.body(first, last, [*span.in_order(actions), *exposed], distributed_loads)
    return body.with_scene(distances=offsets(actions, span.order, hinge)), steps
