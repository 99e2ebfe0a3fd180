"""The forces and couples on a free body as plain numbers, ready to be got wrong."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...algebra.calculus import integral
from ...algebra.exact import Exact, X
from ...algebra.plane import Point
from ...algebra.units import FORCE
from ...problem.model import LineLoad
from ...statics.span import station_of
from ...trace.body import Action, Body, Couple, Force, Patch
from ...trace.formula import Name, Quantity, value_of
from .lesson import Lesson, Stretch, Variable
from .samples import Samples, Vector

Pair = tuple[Vector, Vector]


@dataclass(frozen=True, eq=False)
class Item:
    """`size` is a factor on its `variable`, if it has one. A couple has no `way`, and a signed size."""

    action: Action
    variable: Variable | None
    size: Vector
    at: Pair
    way: Pair | None

    @property
    def patch(self) -> Patch | None:
        return self.action.patch if isinstance(self.action, Force) else None


@dataclass(frozen=True)
class Figure:
    """A free body: what acts on it, what acts `elsewhere`, and the points that moments are taken about."""

    items: Sequence[Item]
    elsewhere: Sequence[Item]
    centres: Sequence[Pair]
    landmarks: Sequence[Pair]


class Figures:
    def __init__(self, lesson: Lesson, samples: Samples) -> None:
        self.lesson, self.samples = lesson, samples

    def point(self, point: Point) -> Pair:
        return self.samples.of(point.x), self.samples.of(point.y)

    def item(self, action: Action) -> Item | None:
        """None for an unknown that the working never finds."""
        variables: Mapping[Name, Variable] = self.lesson.by_name
        name = action.size if isinstance(action.size, Name) else None
        if name and name not in variables:
            return None
        size = Exact.of(1) if name else value_of(action.size, {})
        variable = variables[name] if name else None
        if isinstance(action, Couple):
            return Item(action, variable, self.samples.of(size * action.turn), self.point(action.at), None)
        way = self.samples.of(action.direction.x), self.samples.of(action.direction.y)
        return Item(action, variable, self.samples.of(size), self.point(action.at), way)

    def items(self, actions: Sequence[Action]) -> list[Item]:
        return [item for item in map(self.item, actions) if item]

    def of_bodies(self) -> Iterator[Figure]:
        bodies = self.lesson.bodies
        for body in bodies:
            others = [
                action
                for action in bodies[0].actions
                if action not in body.actions and not _is_split(action, body)
            ]
            points = self._points(body)
            yield Figure(self.items(body.actions), self.items(others), points, points)
            if body is not bodies[0] and body.is_level:
                # The other side of a hinge.
                yield Figure(self.items(others), self.items(body.actions), points, self._points(bodies[0]))

    def of_stretch(self, stretch: Stretch) -> Iterator[Figure]:
        """The part on the left of the cut, and the part on the right."""
        span, body = stretch.span, stretch.isolate.body
        here = span.rank[stretch.interval.start]
        beyond = [action for action in span.actions if span.rank[station_of(action)] > here]
        for load in span.line_loads:
            if span.rank[load.end] > here:
                beyond += lumped(load, X if span.rank[load.start] <= here else load.start, load.end)
        left, right = self.items(body.actions), self.items(beyond)
        internal = [item for item in left if item.action.role == "internal"]
        opposite = [replace(item, size=tuple(-each for each in item.size)) for item in internal]
        points = [self.point(Point(station)) for station in span.stations]
        points += [item.at for item in left + right if isinstance(item.action, Force) and item.action.root]
        centres = [self.point(Point(X)), points[0], points[len(span.stations) - 1]]
        outer = [item for item in left if item not in internal]
        yield Figure(left, [item for item in right if not _is_cut(item)], centres[:2], points)
        yield Figure(right + opposite, [item for item in outer if not _is_cut(item)], centres[::2], points)

    def _points(self, body: Body) -> list[Pair]:
        points = [mark.at for mark in body.marks] + [end for bar in body.bars for end in bar]
        points += [each.at for each in body.actions] + [end for s in body.spreads for end in (s.start, s.end)]
        points += [each.root for each in body.actions if isinstance(each, Force) and each.root]
        return list(dict.fromkeys(map(self.point, points)))


def lumped(load: LineLoad, start: Exact, end: Exact) -> list[Action]:
    """One force for a stretch of load, unless it comes to none."""
    size = integral(load.intensity, start, end)
    if not size:
        return []
    ends = (load.intensity.at(start), load.intensity.at(end))
    is_triangle = len(load.intensity.coefficients() or ()) == 2 and not all(ends)
    shape = "triangle" if is_triangle else "curve" if load.intensity.varies else "rectangle"
    patch = Patch(load, shape, Point(start), Point(end), end - start)  # type: ignore[arg-type]
    centroid = Point(integral(X * load.intensity, start, end) / size)
    return [Force(Quantity(size, FORCE), load.direction, centroid, "resultant", patch=patch)]


def _is_split(action: Action, body: Body) -> bool:
    loads = [each.patch.load for each in body.actions if isinstance(each, Force) and each.patch]
    return isinstance(action, Force) and action.patch is not None and action.patch.load in loads


def _is_cut(item: Item) -> bool:
    return item.patch is not None and item.patch.length.varies
