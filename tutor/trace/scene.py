"""How a structure looks. No equation depends on it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from ..algebra.exact import Exact
from ..algebra.vectors import Direction, Point
from ..model.structure import Shape, Support
from .formula import Formula, Name

if TYPE_CHECKING:
    from .illustration import Illustration


@dataclass(frozen=True, slots=True, eq=False)
class DistributedLoad:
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
class Angle:
    """The lesser angle at a point between two directions. It reads `name = label` if it has a name."""

    at: Point
    first: Direction
    second: Direction
    label: Formula
    name: Name | None = None


@dataclass(frozen=True, slots=True)
class Axes:
    """A pair of axes at a point. The second is a quarter turn counter-clockwise from `along`."""

    at: Point
    along: Direction
    names: tuple[str, str] = ("x′", "y′")


@dataclass(frozen=True, slots=True)
class Rigidity:
    """A stretch of a bar, drawn deeper for a greater `value`, with its EI as the `label` beside it."""

    start: Point
    end: Point
    value: Exact
    label: Formula | None = None


@dataclass(frozen=True, slots=True)
class Diameter:
    """The size of a circle. The `label` gives its diameter, or its radius if it `is_radius`.

    Without a `name` it is called D or r.
    """

    centre: Point
    radius: Exact
    label: Formula
    is_radius: bool = False
    name: Name | None = None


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


@dataclass(frozen=True, slots=True)
class Scene:
    """All that is drawn of a structure or free body, other than its forces and couples.

    `dimensions` are the distances between neighbouring points, and `distances` any others worth showing.
    Both are measured up if their ends have one x, and otherwise across.
    `lengths` are measured straight from end to end, and drawn close by: along a rafter, or over a flange.
    `cuts` are where it is, or is about to be, cut through. Where x appears, it is drawn at `x_drawn`.
    `pins` pass through members that stay continuous. `ties` are two-force members, drawn thin.
    One that `is_level` lies along the x axis; any other is drawn to scale in the plane.
    One that `is_slender` is of thin bars or a cable, and its `cuts` lie on one section line.
    `regions` are the parts of a cross-section, whose `distances` are drawn as `lengths` are.
    An `outline` holds the corners of a convex plate, counter-clockwise.
    If it `has_anchored_links`, even a level link runs from the body the way that its line points.
    The lines of `deflected_shape` are not to scale.
    An `illustration` is drawn in place of all the rest, and of the forces and couples too.
    """

    bars: tuple[tuple[Point, Point], ...] = ()
    distributed_loads: tuple[DistributedLoad, ...] = ()
    supports: tuple[Support, ...] = ()
    hinges: tuple[Point, ...] = ()
    marks: tuple[Mark, ...] = ()
    dimensions: tuple[Distance, ...] = ()
    distances: tuple[Distance, ...] = ()
    cuts: tuple[Point, ...] = ()
    x_drawn: Exact | None = None
    pins: tuple[Point, ...] = ()
    is_level: bool = True
    is_slender: bool = False
    curves: tuple[Curve, ...] = ()
    guides: tuple[tuple[Point, Point], ...] = ()
    notes: tuple[Note, ...] = ()
    regions: tuple[Shape, ...] = ()
    deflected_shape: tuple[tuple[tuple[float, float], ...], ...] = ()
    lengths: tuple[Distance, ...] = ()
    angles: tuple[Angle, ...] = ()
    axes: tuple[Axes, ...] = ()
    ties: tuple[tuple[Point, Point], ...] = ()
    rigidities: tuple[Rigidity, ...] = ()
    diameters: tuple[Diameter, ...] = ()
    numbers_parts: bool = True
    outline: tuple[Point, ...] = ()
    has_anchored_links: bool = False
    illustration: "Illustration | None" = None
