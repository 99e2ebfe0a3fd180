"""A cable or arch as a span along x, whose free bodies follow its curve."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace

from ...algebra.exact import Exact, X
from ...algebra.order import Order
from ...algebra.units import FORCE, LENGTH
from ...algebra.vectors import Point
from ...model.curved import Curved, letter_at
from ...model.structure import LineLoad, PointLoad
from ...trace.body import Action, Force, FreeBody
from ...trace.dimensioning import dimensions_between
from ...trace.formula import Quantity
from ...trace.scene import Curve, Distance, DistributedLoad, Mark
from ...trace.steps import Landmark
from ..equilibrium.resultants import pictures
from ..equilibrium.span import Span
from ..internal_forces.kept_side import right_part


@dataclass(frozen=True, eq=False, kw_only=True)
class CurvedSpan(Span):
    """`heights` holds y as a function of x, for each segment. `named_points` gives the x of the problem's."""

    heights: tuple[Exact, ...]
    is_cable: bool
    named_points: Mapping[str, Exact]

    def point(self, station: Exact) -> Point:
        segment = min(self.rank[station], len(self.heights) - 1)
        return Point(station, self.heights[segment].at(station))

    def with_station(self, x: Exact) -> "CurvedSpan":
        if x in self.rank:
            return self
        stations, heights = list(self.stations), list(self.heights)
        segment = segment_at(x, self.stations, self.order)
        stations.insert(segment + 1, x)
        heights.insert(segment + 1, heights[segment])
        return replace(self, stations=tuple(stations), heights=tuple(heights))

    def with_point(self, mark: Mark) -> "CurvedSpan":
        """With a station at this point too, which on an arch is a hinge."""
        x = mark.at.x
        return replace(self.with_station(x), marks=(*self.marks, mark), hinges=() if self.is_cable else (x,))

    def structure(self, problem: Curved) -> FreeBody:
        """On its supports, with its loads."""
        loads = [action for action in self.actions if action.role == "load"]
        return self.body(0, len(self.stations) - 1, loads, pictures(self)).with_scene(supports=problem.ends)

    def body(
        self,
        first: int,
        last: int,
        actions: Iterable[Action],
        distributed_loads: Iterable[DistributedLoad],
        x_drawn: Exact | None = None,
    ) -> FreeBody:
        straight = super().body(first, last, actions, distributed_loads, x_drawn)
        return self._curved(straight, self._curves(first, last, is_cut=x_drawn is not None), first, last)

    def right_of_cut(
        self,
        index: int,
        actions: Sequence[Action],
        distributed_loads: Sequence[DistributedLoad],
        x_drawn: Exact,
    ) -> FreeBody:
        """From a cut at x in that segment to the far end."""
        last = len(self.stations) - 1
        plain = Span(**{field.name: getattr(self, field.name) for field in fields(Span)})
        first_curve, *others = self._curves(index, last, is_cut=False)
        straight = right_part(plain, index, actions, distributed_loads, x_drawn)
        return self._curved(straight, [replace(first_curve, start=X), *others], index + 1, last)

    def _curved(self, straight: FreeBody, curves: Sequence[Curve], first: int, last: int) -> FreeBody:
        scene = straight.scene
        load_level = self._level_above(curves, scene.x_drawn)

        def raised(point: Point) -> Point:
            return Point(point.x, load_level)

        between_marks = dimensions_between([mark.at for mark in scene.marks], self.order)
        curved = straight.with_scene(
            bars=(),
            curves=tuple(curves),
            distributed_loads=tuple(
                replace(load, start=raised(load.start), end=raised(load.end))
                for load in scene.distributed_loads
            ),
            marks=(*scene.marks, *self._points_within(first, last, scene.marks)),
            hinges=tuple(self.point(hinge.x) for hinge in scene.hinges),
            dimensions=(*scene.dimensions, *filter(is_vertical, between_marks)),
            is_level=False,
            is_slender=self.is_cable,
        )
        return curved.with_actions(
            replace(action, at=raised(action.at)) if action.role == "resultant" else action
            for action in straight.actions
        )

    def _curves(self, first: int, last: int, *, is_cut: bool) -> list[Curve]:
        """Neighbouring segments of one height function are one curve."""
        bounds = list(self.stations[first : last + 1])
        if is_cut:
            bounds.append(X)
        curves: list[Curve] = []
        for height, start, end in zip(self.heights[first:], bounds, bounds[1:], strict=False):
            if curves and curves[-1].height == height:
                curves[-1] = Curve(height, curves[-1].start, end)
            else:
                curves.append(Curve(height, start, end))
        return curves

    def _level_above(self, curves: Sequence[Curve], x_drawn: Exact | None) -> Exact:
        """A height just clear of the curves, at which distributed loads are drawn."""

        def drawn(x: Exact) -> Exact:
            return x_drawn if x_drawn is not None and x is X else x

        size = self.order.size
        quarter_points = (
            (curve.height, drawn(curve.start) + (drawn(curve.end) - drawn(curve.start)) * quarter / 4)
            for curve in curves
            for quarter in range(5)
        )
        height, x = max(quarter_points, key=lambda place: size(place[0], size(place[1])))
        clearance = (drawn(curves[-1].end) - drawn(curves[0].start)) / 30
        return height.at(x) + clearance

    def _points_within(self, first: int, last: int, marks: Sequence[Mark]) -> Iterator[Mark]:
        """They get no dimensions, since a cable's heights are answers."""
        size = self.order.size
        for name, x in self.named_points.items():
            is_within = size(self.stations[first]) <= size(x) <= size(self.stations[last])
            if is_within and all(mark.name != name for mark in marks):
                height = self.heights[segment_at(x, self.stations, self.order)]
                yield Mark(name, Point(x, height.at(x)))


def span_of(problem: Curved, heights: Sequence[Exact], *, is_cable: bool) -> CurvedSpan:
    """It has no reactions on it yet."""
    point_loads = [load for load in problem.loads if isinstance(load, PointLoad)]
    line_loads = [load for load in problem.loads if isinstance(load, LineLoad)]
    span = CurvedSpan(
        stations=segment_ends(problem),
        actions=(),
        line_loads=tuple(sorted(line_loads, key=lambda load: problem.stations.index(load.start))),
        hinges=(),
        marks=tuple(Mark(end.name, end.at) for end in problem.ends),
        landmarks=_landmarks(problem, point_loads, line_loads),
        order=problem.order,
        heights=tuple(heights),
        is_cable=is_cable,
        named_points=problem.points,
    )
    forces = (
        Force(Quantity(load.size, FORCE), load.direction, span.point(load.root), "load")
        for load in point_loads
    )
    return replace(span, actions=tuple(span.in_order(forces)))


def _landmarks(
    problem: Curved, point_loads: Sequence[PointLoad], line_loads: Sequence[LineLoad]
) -> dict[Exact, Landmark]:
    landmarks = {end.at.x: Landmark("support", name=end.name) for end in problem.ends}
    for point_load in point_loads:
        landmarks.setdefault(point_load.root, Landmark("force", Quantity(point_load.size, FORCE)))
    for line_load in line_loads:
        landmarks.setdefault(line_load.start, Landmark("load_start"))
        landmarks.setdefault(line_load.end, Landmark("load_end"))
    return landmarks


def segment_ends(problem: Curved) -> tuple[Exact, ...]:
    """The stations at which the loading changes."""
    places = {end.at.x for end in problem.ends}
    for load in problem.loads:
        places |= {load.start, load.end} if isinstance(load, LineLoad) else {load.root}
    return tuple(station for station in problem.stations if station in places)


def segment_at(x: Exact, stations: Sequence[Exact], order: Order) -> int:
    """The index of the segment that holds x; at a station, of the one that ends there."""
    return sum(order.size(station) < order.size(x) for station in stations[1:-1])


def chord_of(problem: Curved) -> Exact:
    """The height of the line between the ends."""
    left, right = (end.at for end in problem.ends)
    return left.y + (right.y - left.y) * (X - left.x) / (right.x - left.x)


def third_point(problem: Curved, at: Point) -> Mark:
    """A crown, or a cable's known point."""
    return Mark(letter_at(at.x, problem.points, problem.ends), at)


def is_vertical(dimension: Distance) -> bool:
    return dimension.start.x == dimension.end.x


def length(value: Exact) -> Quantity:
    return Quantity(value, LENGTH)
