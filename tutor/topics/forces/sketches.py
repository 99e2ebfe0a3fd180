"""The forces drawn with their components and tip to tail, and their resultant on its line of action."""

from collections.abc import Iterator, Sequence

from ...algebra.exact import ZERO
from ...algebra.order import Order
from ...algebra.vectors import Direction, Point
from ...trace.body import Force, FreeBody
from ...trace.dimensioning import dimensions_between
from ...trace.equations import Result
from ...trace.formula import Name
from ...trace.scene import Mark, Scene, Vector
from ...trace.steps import Depict, Sketch
from . import reasons
from .resolving import ResolvedForce
from .scene import ORIGIN


def sketch_components(forces: Sequence[ResolvedForce]) -> Iterator[Sketch]:
    """Only if a force is inclined."""
    vectors = tuple(
        Vector(ORIGIN, Point(force.x.value, force.y.value), force.name, "load", (force.x.name, force.y.name))
        for force in _other_than_zero(forces)
    )
    if any(vector.tip.x and vector.tip.y for vector in vectors):
        yield Sketch(reasons.SketchComponents(count=len(vectors)), vectors)


def sketch_polygon(forces: Sequence[ResolvedForce], resultant: Name | None = None) -> Iterator[Sketch]:
    """Only if the forces are not all along one line. The `resultant` closes it, where there is one."""
    sides, tip = [], ORIGIN
    for force in _other_than_zero(forces):
        tail, tip = tip, Point(tip.x + force.x.value, tip.y + force.y.value)
        sides.append(Vector(tail, tip, force.name, "load"))
    if all(_are_in_line_with_origin(sides[0].tip, side.tip) for side in sides):
        return
    if resultant:
        sides.append(Vector(ORIGIN, tip, resultant, "reaction"))
    yield Sketch(reasons.SketchPolygon(resultant=resultant), tuple(sides), has_axes=False)


def depict_on_its_line(
    resultant: Result, parts: Point, angle: Result, crossing: Result, order: Order
) -> Iterator[Depict]:
    """At its `crossing` of the x axis, or of y if it is horizontal. Symbols leave that place open."""
    if parts.x.symbols or parts.y.symbols or crossing.value.symbols:
        return
    at = Point(crossing.value) if parts.y else Point(ZERO, crossing.value)
    direction = Direction(parts.x / resultant.value, parts.y / resultant.value, degrees=angle.value)
    scene = Scene(
        marks=(Mark("O", ORIGIN),),
        guides=((ORIGIN, at),),
        dimensions=dimensions_between((ORIGIN, at), order),
        is_level=False,
    )
    force = Force(resultant.quantity, direction, at, "reaction", name=resultant.name)
    yield Depict(reasons.DepictLineOfAction(resultant=resultant.name), FreeBody((force,), scene))


def _other_than_zero(forces: Sequence[ResolvedForce]) -> list[ResolvedForce]:
    return [force for force in forces if force.x.value or force.y.value]


def _are_in_line_with_origin(first: Point, second: Point) -> bool:
    return not first.x * second.y - first.y * second.x
