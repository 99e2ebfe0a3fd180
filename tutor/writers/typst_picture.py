"""A figure for Typst. Its lines go in as SVG, which is quick to read and light on memory."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import ceil, dist, radians

from ..figures.geometry import at_angle, normal, way_from
from ..figures.symbols import on_paper
from ..trace.drawing import Arrow, Label, Primitive, Spot, Turn
from .document import Figure
from .paper import coordinate, drawn

# In degrees: an arc is drawn as chords that span no more than this.
_CHORD = 6


@dataclass(frozen=True)
class Picture:
    """Lengths are in a drawing's columns. `lines` are from back to front, each with the name of its kind."""

    centre: Spot
    width: float
    height: float
    lines: Sequence[tuple[str, Primitive]]
    labels: Sequence[Label]


def picture_of(figure: Figure) -> Picture:
    drawing = drawn(figure)
    left, bottom, right, top = drawing.bounds
    parts = list(on_paper(drawing))
    lines = [(type(part).__name__.lower(), part) for part in parts if not isinstance(part, Label)]
    labels = [part for part in parts if isinstance(part, Label)]
    return Picture(drawing.bounds.centre, right - left, top - bottom, lines, labels)


def lines_of(spots: Iterable[Spot]) -> str:
    """The data of an SVG path through them."""
    return "M" + " ".join(f"{coordinate(x)},{coordinate(y)}" for x, y in spots)


def arrow_parts(
    arrow: Arrow | Turn, length: float, breadth: float, notch: float
) -> tuple[list[Spot], list[Spot]]:
    """Its shaft, and a head of that size."""
    shaft = _arc(arrow) if isinstance(arrow, Turn) else [arrow.tail, arrow.tip]
    tip = shaft.pop()
    while len(shaft) > 1 and dist(shaft[-1], tip) < 0.8 * length:
        shaft.pop()
    reach = dist(shaft[-1], tip)
    if not reach:
        return [tip], [tip]
    way = way_from(shaft[-1], tip)
    base, side = tip.moved(way, -length), normal(way)
    head = [tip, base.moved(side, breadth / 2), base.moved(way, notch), base.moved(side, -breadth / 2)]
    return [*shaft, tip.moved(way, -min(reach, 0.6 * length))], head


def _arc(turn: Turn) -> list[Spot]:
    first, last = map(radians, turn.angles)
    count = max(ceil(abs(turn.sweep) / _CHORD), 1)
    angles = (first + (last - first) * n / count for n in range(count + 1))
    return [turn.centre.moved(at_angle(angle), turn.radius) for angle in angles]
