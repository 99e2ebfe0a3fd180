"""A system of forces as exact, checked data."""

from dataclasses import dataclass

from ...algebra.exact import Exact
from ...algebra.vectors import Direction, Point
from ...errors import Place
from ...model.problem import Conversion, Problem
from ...model.structure import Support


@dataclass(frozen=True)
class PlaneForce:
    """Given by its `components`, or by a `direction` and a `size`, which is None if it is unknown.

    That size may be the weight of a `mass`.
    """

    name: str
    at: Point
    place: Place
    size: Exact | None = None
    direction: Direction | None = None
    components: Point | None = None
    mass: Conversion | None = None


@dataclass(frozen=True)
class PlaneCouple:
    name: str
    size: Exact | None
    turn: int
    at: Point
    place: Place


@dataclass(frozen=True)
class ForceSystem(Problem):
    """Unless it `is_located`, all its forces pass through the origin."""

    forces: tuple[PlaneForce, ...]
    couples: tuple[PlaneCouple, ...]
    is_located: bool
    supports: tuple[Support, ...] = ()
