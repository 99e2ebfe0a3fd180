"""A bolted or welded connection as exact, checked data."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...errors import Place
from ...model.plane_forces import PlaneCouple, PlaneForce
from ...model.problem import Problem


@dataclass(frozen=True)
class NetSection:
    """A straight cut across the plate, through `holes` of diameter `hole`. None is the bolts' own."""

    width: Exact
    holes: int
    hole: Exact | None


@dataclass(frozen=True)
class Bolts:
    """`noun` is bolt, rivet or pin. They have no `places` if only their count is given.

    `thickness` is that of the plies that pull one way.
    """

    noun: str
    count: Exact
    places: tuple[Point, ...]
    diameter: Exact | None
    planes: int
    thickness: Exact | None
    net_section: NetSection | None


@dataclass(frozen=True)
class WeldLine:
    start: Point
    end: Point
    length: Exact

    @property
    def middle(self) -> Point:
        return Point((self.start.x + self.end.x) / 2, (self.start.y + self.end.y) / 2)


@dataclass(frozen=True)
class Welds:
    """They have no `lines` if only their total `length` is given."""

    length: Exact
    lines: tuple[WeldLine, ...]
    leg: Exact | None

    @property
    def places(self) -> tuple[Point, ...]:
        """The ends of the lines."""
        return tuple(dict.fromkeys(end for line in self.lines for end in (line.start, line.end)))


@dataclass(frozen=True)
class Connection(Problem):
    """`located` names the loads that have a place of their own. Any other acts at the centroid.

    `named` are those whose names the problem itself gives.
    """

    group: Bolts | Welds
    forces: tuple[PlaneForce, ...]
    couples: tuple[PlaneCouple, ...]
    located: frozenset[str]
    named: frozenset[str]
    loads_place: Place
    allowable: Mapping[str, Exact]

    @property
    def may_twist(self) -> bool:
        return bool(self.couples) or any(force.name in self.located for force in self.forces)

    @property
    def lone_force(self) -> PlaneForce | None:
        """The only force, if it is given by its size and direction."""
        return self.forces[0] if len(self.forces) == 1 and self.forces[0].size else None

    @property
    def place_noun(self) -> str:
        return self.group.noun if isinstance(self.group, Bolts) else "end"

    @property
    def labels(self) -> list[str]:
        """The bolts, or the ends of the welds, are numbered as they are listed."""
        return [str(number) for number in range(1, len(self.group.places) + 1)]
