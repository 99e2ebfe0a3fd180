"""A free body: the forces and couples that act on it, in three dimensions."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, Literal

from ..algebra.exact import Exact
from ..algebra.vectors import OUT_OF_PAGE, Direction, Point
from ..model.structure import LineLoad
from .formula import Formula, Name
from .scene import Scene

ActionRole = Literal["load", "reaction", "resultant", "internal", "joint", "member"]


@dataclass(frozen=True, slots=True)
class Patch:
    """The stretch of load that a resultant stands for. Its `length` is as that load measures it."""

    load: LineLoad
    shape: Literal["rectangle", "triangle", "curve"]
    start: Point
    end: Point
    length: Exact


@dataclass(frozen=True, slots=True, eq=False)
class Force:
    """`size` is a Name while it is unknown, and `name` is what it is called once it is known.

    That of a `member` pulls along it, unless it `is_reversed`.
    One that `is_reversed` points against the sense of its name, so that its size is minus that name.

    `root` is where the arm that carries it meets the body. `moment_arm` is its distance from the cut as
    a teacher writes it, for a force that moves with the cut. A force that is not `drawn` stands,
    with a couple, for a distributed load that has no simple centroid.
    `placed_by` is the result that gives `at`.
    """

    size: Formula
    direction: Direction
    at: Point
    role: ActionRole
    name: Name | None = None
    root: Point | None = None
    moment_arm: Formula | None = None
    side: int = 0
    drawn: bool = True
    is_reversed: bool = False
    patch: Patch | None = None
    placed_by: Name | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Couple:
    """`turn` is 1 for counter-clockwise, seen from the tip of its `axis`.

    `side` is -1 or 1 for one just left or right of a hinge.
    """

    size: Formula
    turn: int
    at: Point
    role: ActionRole
    name: Name | None = None
    side: int = 0
    drawn: bool = True
    is_reversed: bool = False
    axis: Direction = OUT_OF_PAGE


Action = Force | Couple


@dataclass(frozen=True, slots=True, eq=False)
class FreeBody:
    """Its equations come from its `actions` alone. A structure on its supports is one with only its loads."""

    actions: tuple[Action, ...] = ()
    scene: Scene = Scene()  # noqa: RUF009

    def with_scene(self, **changes: Any) -> "FreeBody":
        return FreeBody(self.actions, replace(self.scene, **changes))

    def with_actions(self, actions: Iterable[Action]) -> "FreeBody":
        return FreeBody(tuple(actions), self.scene)
