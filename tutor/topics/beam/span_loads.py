"""The loads on part of a continuous beam, as forces and couples."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ...algebra.order import Order
from ...mechanics.equilibrium.resultants import Resultants, shape_of
from ...mechanics.equilibrium.span import Span
from ...mechanics.working.names import Names
from ...model.structure import LineLoad
from ...trace.body import Action, Force
from ...trace.formula import Name
from ...trace.steps import Replace, Step
from .model import BeamModel


class SpanLoads(NamedTuple):
    """`steps` find the resultants of awkward loads. Any other is written as an area where it is used."""

    actions: list[Action]
    steps: list[Step]


def loads_on(span: Span, model: BeamModel) -> SpanLoads:
    actions = list(span.actions)
    steps: list[Step] = []
    for load in transverse_loads(span):
        if is_by_areas(load, span.order):
            actions += _written_out(load, model)
        else:
            replacement = model.resultants.of(load, load.start, load.end)
            actions += replacement.actions
            steps += replacement.steps
    return SpanLoads(span.in_order(actions), steps)


def is_by_areas(load: LineLoad, order: Order) -> bool:
    """Whether it is a rectangle, a triangle or a trapezoid."""
    signs = {order.sign(load.intensity.at(x)) for x in (load.start, load.end)}
    return shape_of(load) != "function" and signs != {1, -1}


def _written_out(load: LineLoad, model: BeamModel) -> Iterator[Action]:
    """Its resultants, each with its area for its size and no name."""
    replacement = Resultants(Names(model.beam), model.order).of(load, load.start, load.end)
    (replacing,) = replacement.steps
    assert isinstance(replacing, Replace)
    areas = {working.outcome.name: working.lines[0].sides[-1] for working in replacing.derivations}
    for force in replacement.actions:
        if isinstance(force, Force) and force.name:
            yield replace(force, size=areas[force.name], name=None, placed_by=None, patch=None)


def transverse_loads(span: Span) -> list[LineLoad]:
    return [load for load in span.line_loads if load.direction.y]


def positions_of(actions: Iterable[Action]) -> list[Name]:
    """The results that place the resultants among them."""
    return [action.placed_by for action in actions if isinstance(action, Force) and action.placed_by]
