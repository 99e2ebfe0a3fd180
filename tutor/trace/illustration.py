"""A picture that a topic composes itself: a plan, a section, an axonometric view or a graph.

Places are floats in the topic's own units. With two coordinates, y is up the page.
With three, x and y are level and z is up. Arrows, marks and labels keep their size at any scale.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import ceil, cos, radians, sin
from typing import Literal

from .drawing import Ink
from .formula import Formula, Name
from .reasons import Subject

Place = tuple[float, ...]
# Formulas that are equal, such as (name, value), or just one.
Legend = tuple[Formula, ...]


@dataclass(frozen=True, slots=True)
class Line:
    """Through its points in turn. A `mesh` line only suggests a surface, and labels may cover it."""

    points: tuple[Place, ...]
    style: Literal["wall", "member", "curve", "edge", "thin", "hidden", "centre", "mesh"] = "edge"
    ink: Ink = "structure"


@dataclass(frozen=True, slots=True)
class Face:
    """A polygon, which hides the lines and faces before it."""

    corners: tuple[Place, ...]
    fill: Literal["tint", "grey", "white"] = "grey"
    is_outlined: bool = True


@dataclass(frozen=True, slots=True)
class Marker:
    """A support lies `towards` that side of its point, on the page."""

    at: Place
    shape: Literal["dot", "hinge", "bolt", "column", "pin", "roller", "slider", "fixed"] = "dot"
    towards: tuple[float, float] = (0, -1)


@dataclass(frozen=True, slots=True)
class ForceArrow:
    """Its tip is at the place if it `pushes`, and otherwise its tail. `length` is a multiple of the usual."""

    at: Place
    direction: Place
    label: Legend = ()
    ink: Ink = "load"
    pushes: bool = False
    length: float = 1.0


@dataclass(frozen=True, slots=True)
class ArrowField:
    """A pressure or a force per length, as light arrows: each a place, and a vector whose usual length is 1.

    Give them in order along the edge, since some are left out where they would crowd.
    """

    arrows: tuple[tuple[Place, Place], ...]
    label: Legend = ()
    ink: Ink = "load"
    pushes: bool = True


@dataclass(frozen=True, slots=True)
class MomentArrow:
    """`turn` is 1 for counter-clockwise on the page. It curves round the side that lies `towards`."""

    at: Place
    turn: int
    label: Legend = ()
    ink: Ink = "load"
    towards: Place = (0, 1)


@dataclass(frozen=True, slots=True)
class SpanArrow:
    """The way that a deck or a strip spans, with a head at each end."""

    start: Place
    end: Place
    label: Legend = ()


@dataclass(frozen=True, slots=True)
class DimensionLine:
    """It is set off from its points, outward or `towards` one side. Those that follow on share a line."""

    start: Place
    end: Place
    label: Legend
    towards: Place | None = None


@dataclass(frozen=True, slots=True)
class AngleMark:
    """The lesser angle between two directions from a place."""

    at: Place
    first: Place
    second: Place
    label: Legend


@dataclass(frozen=True, slots=True)
class Tag:
    """A point's `name`, or `words` and a `label`, `towards` one side of a place or else outward.

    One that `is_centred` stands on the place if there is room. `state` is 1 for tension, -1 for compression.
    """

    at: Place
    name: str = ""
    label: Legend = ()
    towards: Place | None = None
    ink: Ink = "structure"
    is_centred: bool = False
    has_leader: bool = False
    state: int = 0
    words: str = ""


Labelled = ForceArrow | ArrowField | MomentArrow | SpanArrow | DimensionLine | AngleMark | Tag
Part = Line | Face | Marker | Labelled


@dataclass(frozen=True, slots=True)
class View:
    """Parts to one scale, from back to front. `size` is a multiple of the usual, from about 0.5 to 1.8.

    A `title` of a word or two stands under it.
    """

    parts: tuple[Part, ...]
    size: float = 1.0
    title: str = ""


@dataclass(frozen=True, slots=True)
class GraphCurve:
    """`samples` are pairs of abscissa and value. Each of the `keys` is such a pair, with what to write."""

    name: Name
    samples: tuple[tuple[float, float], ...]
    keys: tuple[tuple[float, float, Formula], ...] = ()


@dataclass(frozen=True, slots=True)
class Graph:
    """Curves in one `unit` on one pair of axes. The abscissa runs down the page if it `is_downward`."""

    abscissa: Name
    curves: tuple[GraphCurve, ...]
    ticks: tuple[tuple[float, Formula], ...] = ()
    unit: str = ""
    is_downward: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Illustration:
    """Its `views` stand side by side where they fit, and otherwise one under another."""

    subject: Subject
    views: tuple[View | Graph, ...]

    def with_labels_changed(self, change: Callable[[Legend], Legend]) -> "Illustration":
        def changed(part: Part) -> Part:
            return replace(part, label=change(part.label)) if isinstance(part, Labelled) else part

        views = (
            replace(view, parts=tuple(map(changed, view.parts))) if isinstance(view, View) else view
            for view in self.views
        )
        return replace(self, views=tuple(views))


def arc_of(centre: Place, radius: float, start: float = 0, end: float = 360) -> tuple[Place, ...]:
    """Points between two angles from the x axis, in degrees. In three coordinates the arc is level."""
    count = max(ceil(abs(end - start) / 5), 2)
    angles = (radians(start + (end - start) * index / count) for index in range(count + 1))
    x, y, *height = centre
    return tuple((x + radius * cos(angle), y + radius * sin(angle), *height) for angle in angles)


def rectangle_of(left: float, bottom: float, right: float, top: float) -> tuple[Place, ...]:
    return (left, bottom), (right, bottom), (right, top), (left, top)
