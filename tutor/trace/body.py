"""One planar body with what acts on it. It serves the equations and the figures alike."""

from dataclasses import dataclass
from typing import Literal

from ..algebra.exact import Exact
from ..algebra.plane import Direction, Point
from ..problem.model import LineLoad, Shape, Support
from .formula import Formula, Name

Role = Literal["load", "reaction", "resultant", "internal", "joint", "member"]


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

    `root` is where the arm that carries it meets the body. `lever` is its distance from the cut as
    a teacher writes it, for a force that moves with the cut. A force that is not `drawn` stands,
    with a couple, for a distributed load that has no simple centroid.
    """

    size: Formula
    direction: Direction
    at: Point
    role: Role
    name: Name | None = None
    root: Point | None = None
    lever: Formula | None = None
    side: int = 0
    drawn: bool = True
    is_reversed: bool = False
    patch: Patch | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Couple:
    """`turn` is 1 for counter-clockwise. `side` is -1 or 1 for one just left or right of a hinge."""

    size: Formula
    turn: int
    at: Point
    role: Role
    name: Name | None = None
    side: int = 0
    drawn: bool = True
    is_reversed: bool = False


Action = Force | Couple


@dataclass(frozen=True, slots=True, eq=False)
class Spread:
    """A distributed load, for the figure; in the equations its resultants stand for it.

    `labels` are its intensities at both ends, or one for the whole of it. `reach` holds the x of both ends.
    """

    intensity: Exact
    direction: Direction
    start: Point
    end: Point
    labels: tuple[Formula | None, ...]
    reach: tuple[Exact, Exact]
    is_projected: bool = False


@dataclass(frozen=True, slots=True)
class Vector:
    """An arrow in a diagram of forces. `components` names its x and y parts, if they are to be shown."""

    tail: Point
    tip: Point
    name: Name
    role: Literal["load", "reaction"]
    components: tuple[Name, Name] | None = None
    angle: Formula | None = None


@dataclass(frozen=True, slots=True)
class Distance:
    start: Point
    end: Point
    label: Formula


@dataclass(frozen=True, slots=True)
class Mark:
    name: str
    at: Point


@dataclass(frozen=True, slots=True)
class Curve:
    """Its height as a function of x, from one x to another."""

    height: Exact
    start: Exact
    end: Exact


@dataclass(frozen=True, slots=True)
class Note:
    """A value written beside a bar.

    `state` is 1 for tension and -1 for compression, if that is to be shown.
    """

    bar: tuple[Point, Point]
    value: Formula
    state: int | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Body:
    """A structure on its supports, or a free body.

    `chain` holds the distances between neighbouring points, and `distances` any others worth showing.
    `cuts` are where it is, or is about to be, cut through. Where x appears, it is drawn at `x_drawn`.
    `rivets` are pins through members that stay continuous.
    A body that `is_level` lies along the x axis; any other is drawn to scale in the plane.
    One that `is_slender` is of thin bars or a cable, and its `cuts` lie on one section line.
    `regions` are the parts of a cross-section. `bent` holds lines that show it deflected, not to scale.
    """

    bars: tuple[tuple[Point, Point], ...]
    actions: tuple[Action, ...] = ()
    spreads: tuple[Spread, ...] = ()
    supports: tuple[Support, ...] = ()
    hinges: tuple[Point, ...] = ()
    marks: tuple[Mark, ...] = ()
    chain: tuple[Distance, ...] = ()
    distances: tuple[Distance, ...] = ()
    cuts: tuple[Point, ...] = ()
    x_drawn: Exact | None = None
    rivets: tuple[Point, ...] = ()
    is_level: bool = True
    is_slender: bool = False
    curves: tuple[Curve, ...] = ()
    guides: tuple[tuple[Point, Point], ...] = ()
    notes: tuple[Note, ...] = ()
    regions: tuple[Shape, ...] = ()
    bent: tuple[tuple[tuple[float, float], ...], ...] = ()
