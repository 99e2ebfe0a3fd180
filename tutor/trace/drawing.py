"""The primitives that every figure is made of.

Lengths are in columns: a terminal cell is 1 wide and 2 tall, and on paper a column is about 2 mm.
y points up.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from .formula import Formula

Ink = Literal["load", "reaction", "resultant", "internal", "structure", "note", "diagram"]
Shape = Literal["pin", "roller", "fixed", "slider", "link", "spring", "hinge", "dot", "cut", "section"]


class Spot(NamedTuple):
    x: float
    y: float

    def moved(self, towards: "Spot", distance: float = 1.0) -> "Spot":
        return Spot(self.x + towards.x * distance, self.y + towards.y * distance)


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


@dataclass(frozen=True)
class Stroke:
    """A member, an arm fixed to one, an outline, an axis, or a guide for the eye."""

    points: tuple[Spot, ...]
    style: Literal["member", "arm", "outline", "thin", "axis", "guide", "leader"]
    ink: Ink


@dataclass(frozen=True)
class Arrow:
    """`light` arrows make up the field of a distributed load."""

    tail: Spot
    tip: Spot
    ink: Ink
    light: bool = False


@dataclass(frozen=True)
class Turn:
    """A curved arrow around `centre`, whose middle lies `facing` degrees from the x axis."""

    centre: Spot
    radius: float
    facing: float
    turn: int
    ink: Ink


@dataclass(frozen=True)
class Area:
    """The shaded region between a curve and the level `base`."""

    curve: tuple[Spot, ...]
    base: float


@dataclass(frozen=True)
class Symbol:
    """A support or mark at a point. A support lies `towards` that unit vector from the point."""

    shape: Shape
    at: Spot
    towards: Spot = Spot(0, -1)  # noqa: RUF009


@dataclass(frozen=True)
class Measure:
    """A dimension line."""

    start: Spot
    end: Spot


@dataclass(frozen=True)
class Caption:
    """What a label says: a point's name, or equal formulas, with an optional turn, angle or unit."""

    formulas: tuple[Formula, ...] = ()
    name: str = ""
    turn: int = 0
    incline: tuple[Formula, ...] = ()
    unit: str = ""
    is_result: bool = False


@dataclass(frozen=True)
class Label:
    caption: Caption
    box: Box
    ink: Ink


Primitive = Stroke | Arrow | Turn | Area | Symbol | Measure | Label


@dataclass(frozen=True)
class Drawing:
    primitives: tuple[Primitive, ...]
    bounds: Box
