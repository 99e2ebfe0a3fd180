"""Where the places of an illustration fall on the sheet."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import cos, hypot, radians, sin

from ..trace.drawing import Spot
from ..trace.illustration import ArrowField, DimensionLine, Face, Line, Part, Place, SpanArrow, View
from .geometry import bounding_box
from .sheet import Medium, Size

_TURN, _TILT = radians(28), radians(30)
# What a unit along x, y and z becomes. In cells x stays level, and y climbs a row for each column.
_ON_PAPER = (
    Spot(cos(_TURN), -sin(_TURN) * sin(_TILT)),
    Spot(sin(_TURN), cos(_TURN) * sin(_TILT)),
    Spot(0, cos(_TILT)),
)
_IN_CELLS = Spot(1, 0), Spot(0.3, 0.6), Spot(0, 1)
# The usual room of a view, and the width that its labels need around it.
_FULL_ROOM, _COMPACT_ROOM, _ROOM_IN_CELLS = (30, 19), (23, 14.5), (38, 18)
_LABEL_MARGINS = 26
_ROWS_FOR_LABELS = 6


@dataclass(frozen=True)
class Projection:
    medium: Medium
    origin: Spot = Spot(0, 0)  # noqa: RUF009
    factor: float = 1.0

    def flat(self, place: Place) -> Spot:
        if len(place) == 2:
            return Spot(*place)
        spot = Spot(0, 0)
        for length, axis in zip(place, _IN_CELLS if self.medium.is_grid else _ON_PAPER, strict=True):
            spot = spot.moved(axis, length)
        return spot

    def placed(self, place: Place) -> Spot:
        x, y = self.origin.moved(self.flat(place), self.factor)
        return Spot(round(x, 6), round(y, 6))

    def spot(self, place: Place) -> Spot:
        return self.medium.snap(self.placed(place))

    def heading(self, direction: Place) -> Spot:
        """A unit vector on the sheet. One that points at the reader is drawn up the page."""
        x, y = self.flat(direction)
        length = hypot(x, y)
        return Spot(round(x / length, 9), round(y / length, 9)) if length else Spot(0, 1)


def projection_of(view: View, medium: Medium, centre: float) -> Projection:
    """As large as its room allows, and centred on that column."""
    unscaled = Projection(medium)
    places = [unscaled.flat(place) for part in view.parts for place in _places_of(part)]
    left, bottom, right, top = bounding_box(places)
    spans = right - left, top - bottom
    room = room_for(view.size, medium)
    factor = min((most / span for most, span in zip(room, spans, strict=True) if span), default=1.0)
    origin = Spot(medium.snap_x(centre - spans[0] / 2 * factor) - left * factor, -bottom * factor)
    return replace(unscaled, origin=origin, factor=factor)


def room_for(size: float, medium: Medium) -> Size:
    low, high = medium.limits
    widest = max(high - low - _LABEL_MARGINS, (high - low) / 2.2)
    if not medium.is_grid:
        width, height = _COMPACT_ROOM if medium.is_compact else _FULL_ROOM
        # Arrows and labels do not shrink with it, so a small view is spared some of its smallness.
        size = max(size, size**0.6)
        return min(width * size, widest), height * size
    width, height = _ROOM_IN_CELLS
    tallest = max(2 * (medium.rows - _ROWS_FOR_LABELS), 8) if medium.rows else height * size
    return min(width * size, widest), min(height * size, tallest)


def _places_of(part: Part) -> Iterator[Place]:
    match part:
        case Line():
            yield from part.points
        case Face():
            yield from part.corners
        case ArrowField():
            yield from (at for at, _ in part.arrows)
        case SpanArrow() | DimensionLine():
            yield from (part.start, part.end)
        case _:
            yield part.at
