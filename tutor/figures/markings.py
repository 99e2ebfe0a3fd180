"""Angle arcs and slope triangles, and the ways in which each may be set out."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import atan2, ceil, dist, hypot
from typing import NamedTuple

from ..trace.drawing import Box, Caption, Ink, Spot, Stroke
from .boxes import Boxes
from .geometry import at_angle, cross, divided, dot, midpoint, normal, side_of, square_around, unit
from .sheet import Sheet, Size

_LEAST_RADIUS = 2.0
# From the vertex. A label any further into a narrow angle would lose touch with its arc.
_DEEPEST_LABEL = 6.2
_CLEARANCE = 0.75


class Marking(NamedTuple):
    """Thin lines, of which the `exposed` points must lie on nothing else, and for each label its choices."""

    lines: list[tuple[Spot, ...]]
    exposed: list[Spot]
    places: list[list[Box]]


def try_marking(
    sheet: Sheet, marking: Marking, captions: Sequence[Caption], kept_clear: Boxes, ink: Ink = "note"
) -> bool:
    """It is drawn only if there is room for its first two labels. A third is a hypotenuse."""
    for spot in marking.exposed:
        speck = square_around(spot, 0.05)
        if sheet.obstacles.meeting(speck) or sheet.promised.meeting(speck):
            return False
    boxes: list[Box] = []
    for choices in marking.places:
        free = (box for box in choices if sheet.is_free(box, kept_clear))
        box = next((box for box in free if not any(map(box.meets, boxes))), None)
        if box:
            boxes.append(box)
        elif len(boxes) < 2:
            return False
    for caption, box in zip(captions, boxes, strict=False):
        sheet.put(caption, box, ink)
    for line in marking.lines:
        sheet.add(Stroke(line, "thin", "note"), _thinly_covered(line))
    return True


def _thinly_covered(line: Sequence[Spot]) -> list[Box]:
    spots = [spot for start, end in pairwise(line) for spot in _steps(start, end)]
    return [square_around(spot, 0.1) for spot in spots]


def _steps(start: Spot, end: Spot) -> list[Spot]:
    return divided(start, end, max(1, ceil(dist(start, end) / 0.7)))


def arc(centre: Spot, first: Spot, second: Spot, radius: float) -> tuple[Spot, ...]:
    """The shorter way round from one direction to another."""
    start, sweep = atan2(first.y, first.x), atan2(cross(first, second), dot(first, second))
    count = max(4, ceil(abs(sweep) * 6))
    return tuple(centre.moved(at_angle(start + sweep * n / count), radius) for n in range(count + 1))


def roomy_angles(
    sheet: Sheet, vertex: Spot, reference: Spot, side: Spot, size: Size, longest: float
) -> Iterator[Marking]:
    """With a line along `reference`, and an arc of at most the radius `longest` from it to `side`.

    The label stands inside the angle unless that is too narrow.
    """
    inside = list(_inside_angle(sheet, vertex, reference, side, size))
    for box in inside:
        radius = _distance_to(box, vertex) - 0.35
        if radius >= longest + 0.5:
            return
        if not sheet.labels.meeting(box):
            yield _angle(vertex, reference, side, min(radius, longest), [box])
    if not inside and longest > 3:
        yield from cramped_angles(sheet, vertex, reference, side, size, longest)


def cramped_angles(
    sheet: Sheet, vertex: Spot, reference: Spot, side: Spot, size: Size, longest: float
) -> Iterator[Marking]:
    """With the label at the mouth of the angle, or else just outside one of its sides."""
    radius = min(longest, 4.0)
    turn = side_of(cross(reference, side))
    outward, past_side = (
        normal(Spot(way.x * sense, way.y * sense)) for way, sense in ((reference, -turn), (side, turn))
    )
    beyond = vertex.moved(reference, radius + 1.1 + _reach(size, reference))
    centres = [beyond.moved(outward, shift) for shift in (-0.6, -0.25, 0.1)]
    beside = vertex.moved(outward, _reach(size, outward) + 0.3)
    centres += [beside.moved(reference, radius + shift) for shift in (0, 1)]
    centres += [
        vertex.moved(side, radius).moved(past_side, _reach(size, past_side) + gap) for gap in (0.45, 0.8)
    ]
    yield _angle(vertex, reference, side, radius, [sheet.box_at(centre, size) for centre in centres])


def _angle(vertex: Spot, reference: Spot, side: Spot, radius: float, places: list[Box]) -> Marking:
    curve = arc(vertex, reference, side, radius)
    exposed = [spot for spot in curve if min(dist(spot, curve[0]), dist(spot, curve[-1])) > 0.9]
    return Marking([curve, (vertex, vertex.moved(reference, radius + 0.8))], exposed, [places])


def _inside_angle(sheet: Sheet, vertex: Spot, first: Spot, second: Spot, size: Size) -> Iterator[Box]:
    """Clear of both sides, the nearest to the vertex first."""
    sine = abs(cross(first, second))
    if dot(first, second) < 0:
        middle = unit(first.moved(second)) if sine > 1e-6 else normal(first)
        centre = vertex.moved(middle, _reach(size, middle) + _LEAST_RADIUS)
    elif sine > 0.1:
        middle = unit(first.moved(second))
        off_first, off_second = (_reach(size, normal(side)) + _CLEARANCE for side in (first, second))
        centre = vertex.moved(first, off_second / sine).moved(second, (off_first - 0.3) / sine)
    else:
        return
    boxes = (sheet.box_at(centre.moved(middle, 0.75 * step), size) for step in range(5))
    yield from (box for box in boxes if _LEAST_RADIUS + 0.35 <= _distance_to(box, vertex) <= _DEEPEST_LABEL)


def _reach(size: Size, way: Spot) -> float:
    """How far a label reaches that way from its centre."""
    return (size[0] * abs(way.x) + size[1] * abs(way.y)) / 2


def _distance_to(box: Box, spot: Spot) -> float:
    return hypot(max(box.left - spot.x, spot.x - box.right, 0), max(box.bottom - spot.y, spot.y - box.top, 0))


def triangles(sheet: Sheet, start: Spot, end: Spot, sizes: Sequence[Size]) -> Iterator[Marking]:
    """On either side of a hypotenuse. `sizes` are those of the run, the rise and perhaps the hypotenuse."""
    middle = midpoint(start, end)
    for level_end, upright_end in ((start, end), (end, start)):
        corner = Spot(upright_end.x, level_end.y)
        across, up = side_of(corner.x - middle.x), side_of(corner.y - middle.y)
        run = midpoint(level_end, corner).raised(up * (sizes[0][1] / 2 + 0.15))
        rise = midpoint(upright_end, corner).moved(Spot(across, 0), sizes[1][0] / 2 + 0.4)
        places = [
            [
                sheet.box_at(run.moved(way, shift), sizes[0])
                for way, shift in _nudges(Spot(across, 0), Spot(0, up))
            ],
            [
                sheet.box_at(rise.moved(way, shift), sizes[1])
                for way, shift in _nudges(Spot(0, up), Spot(across, 0))
            ],
        ]
        if len(sizes) > 2:
            away = unit(Spot(-across * abs(end.y - start.y), -up * abs(end.x - start.x)))
            reach = _reach(sizes[2], away)
            places.append([sheet.box_at(middle.moved(away, reach + gap), sizes[2]) for gap in (0.45, 0.75)])
        is_slim = min(abs(end.x - start.x), abs(end.y - start.y)) < 0.9
        yield Marking([(level_end, corner, upright_end)], [] if is_slim else [corner], places)


def _nudges(along: Spot, away: Spot) -> list[tuple[Spot, float]]:
    """How a label may move off the middle of its side: towards the right angle, or a little further out."""
    return [(along, 0), (away, 0.3), (along, 0.4), (along, 0.8), (away, 0.8), (along, 1.4)]
