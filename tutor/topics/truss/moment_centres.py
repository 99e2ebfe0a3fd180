"""A part of a truss drawn with its moment centres, and how those that are no joints are placed."""

from collections.abc import Mapping
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...mechanics.equilibrium.crossings import crossing_step, distances_from, forces_through
from ...trace.body import FreeBody
from ...trace.formula import Name
from ...trace.scene import Mark
from ...trace.steps import Evaluate
from .model import Side, TrussModel


class WithCentres(NamedTuple):
    """`locating` has the step that places each centre, where one is needed."""

    body: FreeBody
    locating: Mapping[str, Evaluate]


def showing_centres(
    model: TrussModel, side: Side, values: Mapping[Name, Exact], centres: Mapping[str, Point]
) -> WithCentres:
    """Each line of action is drawn on to its centre. One off the truss has every arm drawn from it."""
    order, body = model.truss.order, model.body(side, values, centres)
    guides: list[tuple[Point, Point]] = []
    distances = list(body.scene.distances)
    locating = {}
    for name, at in centres.items():
        guides += ((force.at, at) for force in forces_through(at, body) if force.at != at)
        if at in model.joint_at:
            continue
        distances += distances_from(at, body, order)
        if step := crossing_step(Mark(name, at), body, model.joint_at, model.names, order):
            locating[name] = step
    return WithCentres(body.with_scene(guides=tuple(guides), distances=tuple(distances)), locating)
