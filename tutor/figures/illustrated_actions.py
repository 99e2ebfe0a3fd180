"""The arrows of an illustration: forces, fields of pressure, moments and spans."""

from collections.abc import Callable, Iterable, Iterator
from math import atan2, degrees, dist, hypot
from typing import NamedTuple

from ..trace.drawing import Arrow, Box, Caption, Ink, Spot, Turn
from ..trace.illustration import ArrowField, ForceArrow, MomentArrow, Part, SpanArrow
from .couples import draw_turn
from .geometry import midpoint, normal, opposite, sign, way_from
from .projection import Projection
from .sheet import Sheet

# In columns, at full size.
_FIELD_LENGTH, _FIELD_SPACING, _MOMENT_RADIUS = 2.6, 1.0, 2.2
_SWEEP = 190


class _Wanted(NamedTuple):
    """A label that is yet to be placed, that `way` from its `anchor`."""

    caption: Caption
    ink: Ink
    anchor: Spot
    way: Spot


def draw_actions(sheet: Sheet, projection: Projection, parts: Iterable[Part]) -> Callable[[], None]:
    """It returns what writes their labels, which wait until the points have been named."""
    wanted = []
    for part in parts:
        match part:
            case ForceArrow():
                wanted.append(_draw_force(sheet, projection, part))
            case ArrowField() if part.arrows:
                wanted.append(_draw_field(sheet, projection, part))
            case MomentArrow():
                wanted.append(_draw_moment(sheet, projection, part))
            case SpanArrow():
                wanted.append(_draw_span(sheet, projection, part))

    def write_labels() -> None:
        for caption, ink, anchor, way in wanted:
            if caption.formulas or caption.turn:
                sheet.label_near(caption, ink, anchor, way)

    return write_labels


def _draw_force(sheet: Sheet, projection: Projection, force: ForceArrow) -> _Wanted:
    at, way = projection.spot(force.at), projection.heading(force.direction)
    out = opposite(way) if force.pushes else way
    if sheet.is_grid:
        near, far = _cells_from(at, out, max(round(2 * force.length), 1))
    else:
        near, far = at, at.moved(out, max(sheet.medium.sizes.arrow * force.length, 1.5))
    ends = (far, near) if force.pushes else (near, far)
    sheet.add(Arrow(*ends, force.ink), _covering(sheet, near, far))
    return _Wanted(Caption(force.label), force.ink, far, out)


def _cells_from(at: Spot, out: Spot, rows: int) -> tuple[Spot, Spot]:
    """The first and last cells of an arrow that leaves its point's own cell clear."""
    across, up = sign(out.x, 0.3), sign(out.y, 0.3)
    step = Spot(across, 2 * up)
    return at.moved(step), at.moved(step, max(rows, 2) if up else 2 * rows)


def _covering(sheet: Sheet, start: Spot, end: Spot) -> list[Box]:
    if not sheet.is_grid:
        return sheet.along(start, end, 0.35)
    return [*sheet.along(start, end), sheet.box_at(start, (1, 2)), sheet.box_at(end, (1, 2))]


def _draw_field(sheet: Sheet, projection: Projection, field: ArrowField) -> _Wanted:
    drawn = list(_spaced_arrows(sheet, projection, field))
    for near, far, way in drawn:
        if sheet.is_grid:
            # One character, which is a head alone.
            sheet.add(Arrow(far.moved(way, -0.4), far.moved(way, 0.4), field.ink, light=True))
            sheet.obstacles.extend([sheet.box_at(far, (1, 2))])
        else:
            ends = (far, near) if field.pushes else (near, far)
            sheet.add(Arrow(*ends, field.ink, light=True), sheet.along(near, far))
    if not drawn:
        return _Wanted(Caption(field.label), field.ink, projection.spot(field.arrows[0][0]), Spot(0, 1))
    longest = max(dist(near, far) for near, far, _ in drawn)
    full = [arrow for arrow in drawn if dist(arrow[0], arrow[1]) > 0.7 * longest]
    _, far, way = full[len(full) // 2]
    return _Wanted(Caption(field.label), field.ink, far, opposite(way) if field.pushes else way)


def _spaced_arrows(
    sheet: Sheet, projection: Projection, field: ArrowField
) -> Iterator[tuple[Spot, Spot, Spot]]:
    """The end at its place, the other end, and the way that it points."""
    spacing = 2.0 if sheet.is_grid else _FIELD_SPACING
    last: Spot | None = None
    for place, vector in field.arrows:
        at, way = projection.spot(place), projection.heading(vector)
        length = _FIELD_LENGTH * sheet.medium.sizes.loads * hypot(*vector)
        if length < 0.6 or (last and dist(last, at) < spacing):
            continue
        last, out = at, opposite(way) if field.pushes else way
        if sheet.is_grid:
            across, up = sign(way.x, 0.38), sign(way.y, 0.38)
            way, step = Spot(across, up), Spot(across * (1 if up else 2), 2 * up)
            yield at, at.moved(step, -1 if field.pushes else 1), way
        else:
            yield at, at.moved(out, length), way


def _draw_moment(sheet: Sheet, projection: Projection, moment: MomentArrow) -> _Wanted:
    """In cells it is a turning sign in its label."""
    at, out = projection.spot(moment.at), projection.heading(moment.towards)
    if sheet.is_grid:
        return _Wanted(Caption(moment.label, turn=moment.turn), moment.ink, at, out)
    radius = _MOMENT_RADIUS * sheet.medium.sizes.couples
    draw_turn(sheet, Turn(at, radius, degrees(atan2(out.y, out.x)), _SWEEP, moment.turn, moment.ink))
    return _Wanted(Caption(moment.label), moment.ink, at.moved(out, radius), out)


def _draw_span(sheet: Sheet, projection: Projection, span: SpanArrow) -> _Wanted:
    start, end = projection.spot(span.start), projection.spot(span.end)
    middle = sheet.medium.snap(midpoint(start, end))
    if start == end:
        return _Wanted(Caption(span.label), "note", middle, Spot(0, 1))
    for tail, tip in ((end, start), (start, end)):
        if sheet.is_grid:
            sheet.add(Arrow(tail, tip, "note"))
        else:
            sheet.add(Arrow(middle, tip, "note", light=True))
    sheet.obstacles.extend(_covering(sheet, start, end))
    return _Wanted(Caption(span.label), "note", middle, normal(way_from(start, end)))
