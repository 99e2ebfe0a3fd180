"""The loads on part of a continuous beam, as forces and couples."""

from collections.abc import Iterable
from typing import NamedTuple

from ...algebra.vectors import Point
from ...mechanics.equilibrium.resultants import L, Resultants, W, shape_of
from ...mechanics.equilibrium.span import Span
from ...mechanics.working.symbols import sign_and_size
from ...model.structure import LineLoad
from ...trace.body import Action, Force
from ...trace.formula import Name
from ...trace.steps import Step


class SpanLoads(NamedTuple):
    """`steps` find the resultants of varying loads. That of a uniform load is written where it is used."""

    actions: list[Action]
    steps: list[Step]


def loads_on(span: Span, resultants: Resultants) -> SpanLoads:
    actions = list(span.actions)
    steps: list[Step] = []
    for load in transverse_loads(span):
        if shape_of(load) == "uniform":
            sign, intensity = sign_and_size(W, load.intensity, span.order)
            middle = Point((load.start + load.end) / 2)
            size = intensity * L.valued(load.end - load.start)
            actions.append(Force(size, load.direction.signed(sign), middle, "resultant"))
        else:
            replacement = resultants.of(load, load.start, load.end)
            actions += replacement.actions
            steps += replacement.steps
    return SpanLoads(span.in_order(actions), steps)


def transverse_loads(span: Span) -> list[LineLoad]:
    return [load for load in span.line_loads if load.direction.y]


def positions_of(actions: Iterable[Action]) -> list[Name]:
    """The results that place the resultants among them."""
    return [action.placed_by for action in actions if isinstance(action, Force) and action.placed_by]
