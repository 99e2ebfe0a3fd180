"""The dimensions of a cable or arch: as it is given, and as a free body with its moment arms."""

from collections.abc import Iterable, Iterator, Sequence

from ...algebra.exact import ZERO, Exact, X
from ...algebra.order import Order
from ...algebra.vectors import Point
from ...model.curved import Curved
from ...trace.body import Action, Force, FreeBody
from ...trace.dimensioning import dimensions_between
from ...trace.formula import Alias, Formula, Quantity, added
from ...trace.scene import Distance
from ..equilibrium.sums import distance_to_cut
from .span import chord_of, length


def with_arms(body: FreeBody, centre: Point, order: Order, height: Formula | None = None) -> FreeBody:
    """With each force's arm about the centre, and no other size. A `height` labels that of the thrust."""
    arms = []
    for force in _drawn_forces(body.actions):
        if force.direction.y and force.at.x != centre.x:
            arms.append(_across(force.at.x, centre.x, order))
        elif force.direction.x and force.at.y != centre.y:
            arms.append(_up(force.at, centre.y, order, height))
    return body.with_scene(dimensions=(), distances=tuple(dict.fromkeys(arms)))


def arms_to_cut(actions: Iterable[Action], order: Order) -> Iterator[Distance]:
    """From each vertical force to a cut at x."""
    for force in _drawn_forces(actions):
        if force.direction.y:
            yield Distance(
                Point(force.at.x), Point(X), force.moment_arm or distance_to_cut(force.at.x, order)
            )


def height_above(support: Point, y: Formula, order: Order) -> Formula:
    if not support.y:
        return y
    sign, level = order.magnitude(support.y)
    return added([(1, y), (-sign, length(level))])


def height_between(support: Point, y: Alias | Quantity, order: Order) -> Formula:
    """As a dimension, which is never negative: −y where the point lies below a support at y = 0."""
    if order.size(y.value) >= order.size(support.y):
        return height_above(support, y, order)
    return length(support.y) - y if support.y else -y


def as_given(
    picture: FreeBody, problem: Curved, levels: Sequence[Point], stations: Iterable[Exact]
) -> FreeBody:
    """With its span, the distances between `stations`, and the heights of its ends and of these `levels`.

    Heights are measured from y = 0 if any of those points lies there.
    """
    order, (left, right) = problem.order, (end.at for end in problem.ends)
    points = [left, right, *levels]
    datum = ZERO if any(not point.y for point in points) else left.y
    by_level = {point.y: point for point in points if point.y != datum}
    chain = dimensions_between((Point(x) for x in stations), order)
    overall = [_across(left.x, right.x, order)] if len(chain) > 1 else []
    heights = [_up(point, datum, order) for point in by_level.values()]
    return picture.with_scene(dimensions=chain, distances=(*overall, *heights))


def with_offset_from_chord(picture: FreeBody, problem: Curved, midspan: Point) -> FreeBody:
    """A sag or a rise, where it is given from a sloping line between the ends."""
    left, right = (end.at for end in problem.ends)
    on_chord = Point(midspan.x, chord_of(problem).at(midspan.x))
    offset = Distance(on_chord, midspan, length(problem.order.magnitude(on_chord.y - midspan.y)[1]))
    return picture.with_scene(guides=((left, right),), lengths=(offset,))


def _drawn_forces(actions: Iterable[Action]) -> Iterator[Force]:
    return (action for action in actions if isinstance(action, Force) and action.drawn)


def _across(first: Exact, second: Exact, order: Order) -> Distance:
    start, end = sorted((first, second), key=order.size)
    return Distance(Point(start), Point(end), length(end - start))


def _up(point: Point, level: Exact, order: Order, label: Formula | None = None) -> Distance:
    low, high = sorted((point.y, level), key=order.size)
    return Distance(Point(point.x, low), Point(point.x, high), label or length(high - low))
