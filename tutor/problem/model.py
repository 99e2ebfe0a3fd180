"""A problem as exact, checked data. Every value is in the problem's own units."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from math import inf
from typing import Literal

from ..algebra.effort import WORKING
from ..algebra.exact import ZERO, Exact
from ..algebra.order import Order
from ..algebra.plane import Direction, Point
from ..algebra.units import Dimension, UnitSystem
from ..errors import Doubt, Place
from ..files.node import Node

SupportKind = Literal["pin", "roller", "fixed", "slider", "link", "spring"]
Side = Literal["left", "right"]


class Goal(IntEnum):
    """How far a walkthrough goes. Each goal brings those before it."""

    REACTIONS = 1
    DIAGRAMS = 2
    EXTREMES = 3


@dataclass(frozen=True)
class Conversion:
    """A value that was not typed in the problem's units."""

    typed: str
    value: Exact
    dimension: Dimension
    is_mass: bool


@dataclass(frozen=True)
class Given:
    symbol: str
    value: Exact
    dimension: Dimension


@dataclass(frozen=True)
class Notation:
    """How the problem writes its values, so that the working can do the same.

    `stiffnesses` are symbols, such as E and I, that statics alone never meets.
    `radians` are those that stand for angles in radians. Function loads are those that are no polynomials.
    """

    units: UnitSystem = UnitSystem()  # noqa: RUF009
    digits: int = 3
    has_decimals: bool = False
    symbols: frozenset[str] = frozenset()
    lengths: frozenset[str] = frozenset()
    stiffnesses: frozenset[str] = frozenset()
    radians: frozenset[str] = frozenset()
    has_function_loads: bool = False


@dataclass(frozen=True)
class Problem:
    """What every kind of problem has. `extras` says where deflection or stress is asked for.

    `readings` are the values, as typed and as read, that could have been grouped in another way.
    `source` is the file that it was read from, as typed.
    """

    place: Place
    title: str
    heading: str
    label: str
    statement: str
    goal: Goal
    extras: Mapping[str, Place]
    moment_side: Literal["compression", "tension"]
    notation: Notation
    order: Order
    givens: tuple[Given, ...]
    conversions: tuple[Conversion, ...]
    readings: tuple[tuple[str, Exact], ...]
    doubts: tuple[Doubt, ...]
    source: Node = field(repr=False)

    @property
    def is_numeric(self) -> bool:
        """Whether every value of its working is a number or a polynomial in x, times any common EI or EA."""
        notation = self.notation
        has_one_stiffness = notation.stiffnesses <= {"E", "I", "A"}
        return has_one_stiffness and not (notation.symbols or notation.has_function_loads)

    @property
    def work_budget(self) -> float:
        """Numbers go over to decimals when they grow long, so only symbols need a limit."""
        return inf if self.is_numeric else WORKING

    def __reduce__(self) -> tuple[object, ...]:
        """SymPy's rings cannot be pickled, so the problem is read again."""
        from .read import problem_of

        return problem_of, (self.source,)


@dataclass(frozen=True)
class Parts(Problem):
    """One question, with its parts by their letters."""

    parts: Mapping[str, Problem]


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


@dataclass(frozen=True)
class OwnWeight:
    """A beam's weight per length, where it was given for the whole or per volume."""

    intensity: Exact
    whole: Exact | None = None
    density: Conversion | None = None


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


@dataclass(frozen=True)
class Rigidity:
    """EI over a stretch of a beam."""

    start: Exact
    end: Exact
    value: Exact


@dataclass(frozen=True)
class Method:
    """`name` is empty if none was asked for."""

    name: str
    place: Place


@dataclass(frozen=True)
class Beam(Problem):
    """`stations` are the ends and every point where something acts or changes, from left to right."""

    length: Exact
    supports: tuple[Support, ...]
    hinges: tuple[Exact, ...]
    loads: tuple[Load, ...]
    stations: tuple[Exact, ...]
    method: Method
    rigidities: tuple[Rigidity, ...]
    has_stiffness: bool
    modulus: Exact | None
    cross_section: tuple[Shape, ...]
    allowable: Mapping[str, Exact]
    points: Mapping[str, Exact]
    own_weight: OwnWeight | None


@dataclass(frozen=True)
class PlaneForce:
    """Given by its `components`, or by a `direction` and a `size`, which is None if it is unknown."""

    name: str
    at: Point
    place: Place
    size: Exact | None = None
    direction: Direction | None = None
    components: Point | None = None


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


@dataclass(frozen=True)
class MemberLoad:
    """Placed by distances along the member. `projection` is a projected length's share of the true one."""

    member: Member
    load: Load
    projection: Exact | None = None


@dataclass(frozen=True)
class Frame(Problem):
    joints: Mapping[str, Point]
    members: tuple[Member, ...]
    supports: Mapping[str, Support]
    hinges: frozenset[str]
    joint_loads: tuple[JointLoad, ...]
    member_loads: tuple[MemberLoad, ...]
    stations: Mapping[Member, tuple[Exact, ...]]
    method: Method
    has_stiffness: bool

    @property
    def is_numeric(self) -> bool:
        """Beside an EA in figures, EI is a symbol like any other."""
        stiffnesses = (each for member in self.members for each in (member.bending, member.axial) if each)
        return super().is_numeric and len({frozenset(each.symbols) for each in stiffnesses}) == 1


@dataclass(frozen=True)
class Truss(Problem):
    """`wanted` are the members whose forces are asked for."""

    joints: Mapping[str, Point]
    members: tuple[Member, ...]
    supports: Mapping[str, Support]
    loads: tuple[JointLoad, ...]
    wanted: tuple[Member, ...]
    method: Method
    has_stiffness: bool


@dataclass(frozen=True)
class Curved(Problem):
    """Pinned at both ends, with vertical loads placed by their x. `fixed_by` is where its shape is given."""

    ends: tuple[Support, Support]
    loads: tuple[PointLoad | LineLoad, ...]
    stations: tuple[Exact, ...]
    fixed_by: Place
    points: Mapping[str, Exact]


@dataclass(frozen=True)
class Cable(Curved):
    """One of the first three is given. A `sag` is the way in which `through` was given."""

    through: Point | None = None
    lowest: Exact | None = None
    thrust: Exact | None = None
    sag: Exact | None = None


@dataclass(frozen=True)
class Arch(Curved):
    shape: str
    crown: Point


@dataclass(frozen=True)
class Section(Problem):
    shapes: tuple[Shape, ...]


@dataclass(frozen=True)
class Column(Problem):
    """It has `shapes`, or else its `second_moment` and perhaps its `area`.

    `ends` is empty where K is given.
    """

    length: Exact
    ends: str
    factor: Exact
    modulus: Exact
    shapes: tuple[Shape, ...]
    second_moment: Exact | None
    area: Exact | None
    yield_stress: Exact | None
