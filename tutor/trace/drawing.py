"""The primitives that every figure is made of.

Lengths are in columns: a terminal cell is 1 wide and 2 tall, and on paper a column is about 2 mm.
y points up.
"""

from dataclasses import dataclass
from math import dist
from typing import Literal, NamedTuple

from .formula import Formula

Ink = Literal["load", "reaction", "resultant", "internal", "structure", "note", "diagram"]
StrokeStyle = Literal[
    "member",
    "arm",
    "outline",
    "curve",
    "solid",
    "shade",
    "core",
    "thin",
    "axis",
    "guide",
    "leader",
    "bar",
    "strut",
    "slack",
]
Shape = Literal[
    "pin",
    "roller",
    "fixed",
    "slider",
    "link",
    "spring",
    "hinge",
    "rivet",
    "dot",
    "cut",
    "section",
    "cross",
    "column",
]


class Spot(NamedTuple):
    x: float
    y: float

    def moved(self, towards: "Spot", distance: float = 1.0) -> "Spot":
        return Spot(self.x + towards.x * distance, self.y + towards.y * distance)

    def raised(self, rise: float) -> "Spot":
        return Spot(self.x, self.y + rise)


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def centre(self) -> Spot:
        return Spot((self.left + self.right) / 2, (self.bottom + self.top) / 2)

    def raised(self, rise: float) -> "Box":
        return Box(self.left, self.bottom + rise, self.right, self.top + rise)

    def meets(self, other: "Box", margin: float = 0.0) -> bool:
        """Boxes that only touch do not meet. `margin` is the room wanted to left and right."""
        return (
            self.left < other.right + margin
            and other.left < self.right + margin
            and self.bottom < other.top - 1e-6
            and other.bottom < self.top - 1e-6
        )


@dataclass(frozen=True)
class Stroke:
    """An `outline` bounds a load, a `curve` is plotted, and a `solid` is closed and hides what is behind.

    A `shade` is closed and tinted, and a `core` fills members so that they join without a seam.
    A slender member is a `bar`, or a `strut` in compression, or `slack` with no force.
    A `member` is drawn as a strip, out to an `edge` on either side of its line.
    """

    points: tuple[Spot, ...]
    style: StrokeStyle
    ink: Ink
    edge: float = 0.0


@dataclass(frozen=True)
class Disc:
    centre: Spot
    radius: float
    is_filled: bool = False


@dataclass(frozen=True)
class Arrow:
    """`light` arrows make up the field of a distributed load."""

    tail: Spot
    tip: Spot
    ink: Ink
    light: bool = False


@dataclass(frozen=True)
class Turn:
    """A curved arrow of `sweep` degrees around `centre`, whose middle lies at the angle `facing`."""

    centre: Spot
    radius: float
    facing: float
    sweep: float
    turn: int
    ink: Ink

    @property
    def angles(self) -> tuple[float, float]:
        """Those of its tail and its tip."""
        return self.facing - self.turn * self.sweep / 2, self.facing + self.turn * self.sweep / 2


@dataclass(frozen=True)
class Area:
    """The shaded region between a curve and the level `base`."""

    curve: tuple[Spot, ...]
    base: float

    @property
    def outline(self) -> tuple[Spot, ...]:
        return Spot(self.curve[0].x, self.base), *self.curve, Spot(self.curve[-1].x, self.base)


@dataclass(frozen=True)
class Symbol:
    """A support or mark at a point. A support lies `towards` that unit vector from the point.

    On paper it is drawn at a `scale`, and bears on a member whose face is an `edge` from the point.
    A link has a `length`.
    """

    shape: Shape
    at: Spot
    towards: Spot = Spot(0, -1)  # noqa: RUF009
    scale: float = 1.0
    edge: float = 0.0
    length: float = 4.3


@dataclass(frozen=True)
class Measure:
    """A dimension line, which its label may interrupt."""

    start: Spot
    end: Spot

    @property
    def halves(self) -> tuple[Arrow, Arrow]:
        forward = Arrow(self.start, self.end, "note", light=True)
        backward = Arrow(self.end, self.start, "note", light=True)
        return forward, backward

    @property
    def has_room_for_heads(self) -> bool:
        return dist(self.start, self.end) > 2


@dataclass(frozen=True)
class Caption:
    """What a label says: a point's name, or equal formulas, with any words, turn, angle, unit or state."""

    formulas: tuple[Formula, ...] = ()
    name: str = ""
    turn: int = 0
    incline: tuple[Formula, ...] = ()
    unit: str = ""
    is_result: bool = False
    state: int = 0
    words: str = ""


@dataclass(frozen=True)
class Label:
    caption: Caption
    box: Box
    ink: Ink


Primitive = Stroke | Disc | Arrow | Turn | Area | Symbol | Measure | Label


@dataclass(frozen=True)
class Drawing:
    """If it `keeps_order`, each line and area covers those before it."""

    primitives: tuple[Primitive, ...]
    bounds: Box
    keeps_order: bool = False
