"""A cable or arch as a span along x, whose free bodies follow its curve."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from string import ascii_uppercase

from ...algebra.exact import Exact, X
from ...algebra.units import FORCE, LENGTH
from ...algebra.vectors import Point
from ...model.curved import Curved
from ...model.structure import LineLoad, PointLoad
from ...trace.body import Action, Force, FreeBody
from ...trace.dimensioning import dimensions_between
from ...trace.formula import Quantity
from ...trace.scene import Curve, DistributedLoad, Mark
from ...trace.steps import Landmark
from ..equilibrium.resultants import pictures
from ..equilibrium.span import Span


@dataclass(frozen=True, eq=False)
class CurvedSpan(Span):
    """`heights` holds y as a function of x, for each segment. `named` are the problem's points."""

    heights: tuple[Exact, ...] = ()
    is_slender: bool = False
    named: Mapping[str, Exact] = field(default_factory=dict)

    def point(self, x: Exact) -> Point:
        return Point(x, self.heights[min(self.rank[x], len(self.heights) - 1)].at(x))

    def _top(self, curves: Sequence[Curve], x_drawn: Exact | None) -> Exact:
        """A level just above the curves, on which distributed loads are drawn."""
        reaches = [
            (each.height, each.start, x_drawn if x_drawn and each.end is X else each.end) for each in curves
        ]
        places = ((height, a + (b - a) * n / 4) for height, a, b in reaches for n in range(5))
        height, x = max(places, key=lambda place: self.order.size(place[0], self.order.size(place[1])))
        return height.at(x) + (reaches[-1][2] - reaches[0][1]) / 30

    def body(
        self,
        first: int,
        last: int,
        actions: Iterable[Action],
        distributed_loads: Iterable[DistributedLoad],
        x_drawn: Exact | None = None,
    ) -> FreeBody:
        level = super().body(first, last, actions, distributed_loads, x_drawn)
        bounds = [*self.stations[first : last + 1], *([] if x_drawn is None else [X])]
        curves: list[Curve] = []
        for height, start, end in zip(self.heights[first:], bounds, bounds[1:], strict=False):
            goes_on = bool(curves) and curves[-1].height == height
            curves.append(Curve(height, curves.pop().start if goes_on else start, end))
        top = self._top(curves, x_drawn)
        rises = [
            each
            for each in dimensions_between([m.at for m in level.scene.marks], self.order)
            if each.start.x == each.end.x
        ]
        return level.with_scene(
            bars=(),
            curves=tuple(curves),
            distributed_loads=tuple(
                replace(s, start=Point(s.start.x, top), end=Point(s.end.x, top))
                for s in level.scene.distributed_loads
            ),
            marks=(*level.scene.marks, *self._points_within(first, last, level.scene.marks)),
            hinges=tuple(self.point(each.x) for each in level.scene.hinges),
            dimensions=(*level.scene.dimensions, *rises),
            is_level=False,
            is_slender=self.is_slender,
        ).with_actions(
            tuple(replace(a, at=Point(a.at.x, top)) if a.role == "resultant" else a for a in level.actions)
        )

    def _points_within(self, first: int, last: int, marks: Sequence[Mark]) -> Iterator[Mark]:
        """They get no dimensions, since a cable's heights are answers."""
        size = self.order.size
        for name, x in self.named.items():
            is_within = size(self.stations[first]) <= size(x) <= size(self.stations[last])
            if is_within and all(mark.name != name for mark in marks):
                before = sum(size(each) < size(x) for each in self.stations[1:-1])
                yield Mark(name, Point(x, self.heights[before].at(x)))

    def structure(self, problem: Curved) -> FreeBody:
        loads = [action for action in self.actions if action.role == "load"]
        return self.body(0, len(self.stations) - 1, loads, pictures(self)).with_scene(supports=problem.ends)


def segment_ends(problem: Curved) -> tuple[Exact, ...]:
    """The stations at which the loading changes."""
    places = {end.at.x for end in problem.ends}
    for load in problem.loads:
        places |= {load.start, load.end} if isinstance(load, LineLoad) else {load.root}
    return tuple(each for each in problem.stations if each in places)


def span_of(problem: Curved, heights: Sequence[Exact], is_slender: bool) -> CurvedSpan:
    """It has no reactions on it yet."""
    landmarks = {end.at.x: Landmark("support", name=end.name) for end in problem.ends}
    points = [load for load in problem.loads if isinstance(load, PointLoad)]
    lines = [load for load in problem.loads if isinstance(load, LineLoad)]
    for load in points:
        landmarks.setdefault(load.root, Landmark("force", Quantity(load.size, FORCE)))
    for line in lines:
        landmarks.setdefault(line.start, Landmark("load_start"))
        landmarks.setdefault(line.end, Landmark("load_end"))
    lines.sort(key=lambda load: problem.stations.index(load.start))
    marks = tuple(Mark(end.name, end.at) for end in problem.ends)
    span = CurvedSpan(
        segment_ends(problem),
        (),
        tuple(lines),
        (),
        marks,
        landmarks,
        problem.order,
        tuple(heights),
        is_slender,
        problem.points,
    )
    forces = (
        Force(Quantity(load.size, FORCE), load.direction, span.point(load.root), "load") for load in points
    )
    return replace(span, actions=tuple(span.in_order(forces)))


def through(span: CurvedSpan, mark: Mark, is_hinge: bool) -> CurvedSpan:
    """With a station at this point too."""
    stations, heights, x = list(span.stations), list(span.heights), mark.at.x
    if x not in span.rank:
        index = sum(span.order.size(each) < span.order.size(x) for each in stations)
        stations.insert(index, x)
        heights.insert(index, heights[index - 1])
    marks, hinges = (*span.marks, mark), (x,) * is_hinge
    return replace(span, stations=tuple(stations), heights=tuple(heights), marks=marks, hinges=hinges)


def chord_of(problem: Curved) -> Exact:
    """The height of the line between the ends."""
    left, right = (end.at for end in problem.ends)
    return left.y + (right.y - left.y) * (X - left.x) / (right.x - left.x)


def third_point(problem: Curved, at: Point) -> Mark:
    taken = {*problem.points, *(end.name for end in problem.ends)}
    own = (name for name, x in problem.points.items() if x == at.x)
    free = (
        letter + index
        for index in ("", "1", "2")
        for letter in ascii_uppercase[2:]
        if letter + index not in taken
    )
    return Mark(next(own, None) or next(free), at)


def length(value: Exact) -> Quantity:
    return Quantity(value, LENGTH)
