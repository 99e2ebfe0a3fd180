"""A straight member along its own x axis, and the free bodies that can be cut from it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Self

from ...algebra.exact import ZERO, Exact, X
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...model.structure import LineLoad
from ...trace.body import Action, Force, FreeBody
from ...trace.equations import Interval
from ...trace.formula import POSITION, Name, Quantity
from ...trace.rewriting import names_within
from ...trace.scene import Distance, DistributedLoad, Mark, Scene
from ...trace.steps import Cut, Landmark
from .reasons import CutSegment
from .sums import distance_to_cut, found_to_be_zero, jumps_from, with_values

# With more segments than this, the loads would hide the cut in the picture that is there to show it.
_MOST_LOADED_PICTURES = 12


@dataclass(frozen=True, eq=False)
class Span:
    """`actions` are the point forces and couples, reactions among them. `landmarks` name the stations.

    `points` are those that the problem names, beyond its supports and hinges. They are only drawn.
    `zero_actions` were found to be zero, and so are no longer among the `actions`.
    """

    stations: tuple[Exact, ...]
    actions: tuple[Action, ...]
    line_loads: tuple[LineLoad, ...]
    hinges: tuple[Exact, ...]
    marks: tuple[Mark, ...]
    landmarks: Mapping[Exact, Landmark]
    order: Order
    points: tuple[Mark, ...] = field(default=(), kw_only=True)
    zero_actions: tuple[Action, ...] = field(default=(), kw_only=True)

    @property
    def length(self) -> Exact:
        return self.stations[-1]

    @cached_property
    def rank(self) -> dict[Exact, int]:
        """Each station's place in the row, so that comparing two needs no algebra."""
        return {station: index for index, station in enumerate(self.stations)}

    @cached_property
    def _dimensions(self) -> tuple[Distance, ...]:
        return tuple(
            Distance(Point(start), Point(end), Quantity(end - start, LENGTH))
            for start, end in pairwise(self.stations)
        )

    @cached_property
    def has_axial_forces(self) -> bool:
        directions = [action.direction for action in self.actions if isinstance(action, Force)]
        directions += [load.direction for load in self.line_loads]
        return any(direction.x for direction in directions)

    def with_values(self, values: Mapping[Name, Exact]) -> Self:
        return replace(
            self,
            actions=tuple(with_values(self.actions, values, self.order)),
            zero_actions=(*self.zero_actions, *found_to_be_zero(self.actions, values)),
        )

    def actions_at(self, index: int) -> list[Action]:
        """Those that reach the axis at the station of that rank."""
        return [action for action in self.actions if self.rank[station_of(action)] == index]

    def zeros_in(self, letter: str, first: int, last: int, cut: Point) -> list[Name]:
        """The results between two stations that would add to V, M or N at a cut, were they not zero."""
        zeros = [action for action in self.zero_actions if first <= self.rank[station_of(action)] <= last]
        if not zeros:
            return []
        return [name for _, term in jumps_from(zeros, cut, self.order)[letter] for name in names_within(term)]

    def body(
        self,
        first: int,
        last: int,
        actions: Iterable[Action],
        distributed_loads: Iterable[DistributedLoad],
        x_drawn: Exact | None = None,
    ) -> FreeBody:
        """The part from one station to another, and on to the cut at x if `x_drawn` is given."""
        start, end = Point(self.stations[first]), Point(self.stations[last])
        dimensions = self._dimensions[first:last]
        if x_drawn is not None:
            dimensions += (Distance(end, Point(X), distance_to_cut(end.x, self.order)),)
            end = Point(X)
        return FreeBody(
            tuple(actions),
            Scene(
                bars=((start, end),),
                distributed_loads=tuple(distributed_loads),
                hinges=tuple(Point(hinge) for hinge in self.hinges if first <= self.rank[hinge] <= last),
                marks=tuple(
                    mark
                    for mark in (*self.marks, *self.points)
                    if first <= self.rank.get(mark.at.x, -1) <= last
                ),
                dimensions=dimensions,
                x_drawn=x_drawn,
            ),
        )

    def cut_in(self, interval: Interval, structure: FreeBody, face: Point, x_drawn: Exact) -> Cut:
        reach = () if self.stations[0] else (Distance(Point(ZERO), face, POSITION),)
        marked = structure.with_scene(cuts=(face,), x_drawn=x_drawn, dimensions=(), distances=reach)
        after, before = self.landmarks[interval.start], self.landmarks[interval.end]
        is_crowded = len(self.stations) - 1 > _MOST_LOADED_PICTURES
        return Cut(CutSegment(after=after, before=before, interval=interval), marked, is_crowded=is_crowded)

    def in_order(self, actions: Iterable[Action], x_drawn: Exact = ZERO) -> list[Action]:
        """From left to right as drawn, which is how their terms are written."""
        x = self.order.size(x_drawn)
        return sorted(actions, key=lambda action: self.order.size(station_of(action), x))


def station_of(action: Action) -> Exact:
    """Where it reaches the axis."""
    return action.root.x if isinstance(action, Force) and action.root else action.at.x


def offsets(actions: Iterable[Action], order: Order, origin: Exact) -> tuple[Distance, ...]:
    """The reach of each arm, and the distance of each resultant from the moment centre at `origin`."""
    distances = []
    for force in actions:
        if not (isinstance(force, Force) and force.drawn):
            continue
        if force.root and force.root.x != force.at.x:
            distances.append(_between(force.root.x, force.at.x, order))
        elif force.role == "resultant" and origin is X:
            distances.append(
                Distance(force.at, Point(X), force.moment_arm or distance_to_cut(force.at.x, order))
            )
        elif force.role == "resultant" and force.at.x != origin:
            distances.append(_between(origin, force.at.x, order))
    return tuple(distances)


def _between(first: Exact, second: Exact, order: Order) -> Distance:
    return Distance(Point(first), Point(second), Quantity(order.magnitude(second - first)[1], LENGTH))
