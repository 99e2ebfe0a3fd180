"""The supports, loads, members and shapes that problems are made of."""

from dataclasses import dataclass
from typing import Literal

from ..algebra.exact import ZERO, Exact
from ..algebra.vectors import Direction, Point
from ..errors import Place

SupportKind = Literal["pin", "roller", "fixed", "slider", "link", "spring"]
Side = Literal["left", "right"]


@dataclass(frozen=True)
class Support:
    """`line` is the direction of the one force of a roller, link or spring. `settlement` is downward."""

    name: str
    kind: SupportKind
    at: Point
    line: Direction | None
    place: Place
    settlement: Exact = ZERO
    stiffness: Exact | None = None


@dataclass(frozen=True)
class PointLoad:
    """Acts at `at`; `root` is where it reaches the axis, which differs for a force on an arm."""

    size: Exact
    direction: Direction
    at: Point
    root: Exact
    side: Side | None = None


@dataclass(frozen=True)
class CoupleLoad:
    """`turn` is 1 for counter-clockwise and -1 for clockwise."""

    size: Exact
    turn: int
    root: Exact
    side: Side | None = None


@dataclass(frozen=True, eq=False)
class LineLoad:
    """`intensity` is a function of x, and acts along `direction` where it is positive."""

    intensity: Exact
    direction: Direction
    start: Exact
    end: Exact
    place: Place
    is_own_weight: bool = False


Load = PointLoad | CoupleLoad | LineLoad


@dataclass(frozen=True)
class Shape:
    """A part of a cross-section.

    A circle has its centre for `points`; any other has its corners, counter-clockwise.
    """

    kind: Literal["rectangle", "circle", "polygon"]
    points: tuple[Point, ...]
    is_hole: bool
    place: Place
    radius: Exact = ZERO


@dataclass(frozen=True, eq=False)
class Member:
    """Straight between two joints. Members of one `run` are continuous, and pinned where `released`.

    `bending` and `axial` are its own EI and EA, where it has them.
    """

    start: str
    end: str
    direction: Direction
    length: Exact
    run: int
    released: frozenset[str]
    bending: Exact | None = None
    axial: Exact | None = None

    @property
    def name(self) -> str:
        return f"{self.start}-{self.end}"


@dataclass(frozen=True)
class JointLoad:
    """`member` is set for a load that was given on that member's end."""

    joint: str
    load: PointLoad | CoupleLoad
    member: Member | None
    place: Place
