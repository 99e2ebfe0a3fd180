"""Dimension lines that lie along what they measure, and close to it."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from math import dist
from typing import NamedTuple

from ..trace.drawing import Arrow, Box, Caption, Measure, Spot, Stroke
from ..trace.scene import Distance
from .geometry import dot, is_inside, midpoint, normal, offset, opposite, side_of, square_around, way_from
from .scale import Scale
from .sheet import Sheet

_OFFSETS = (1.6, 2.2, 2.8, 3.5, 4.3, 5.2, 6.2, 7.4, 8.8, 10.4, 12, 14, 17, 20, 24)
_LEAST_IN_CELLS = 3
# A shorter line has its arrows outside, each as long as the tail.
_SHORTEST_WITH_HEADS, _TAIL = 2.2, 1.5
# In columns of offset: what is worth giving to avoid each of these.
_CROSSING_COST, _INNER_SIDE_COST, _LABEL_ASIDE_COST = 5.0, 1.5, 1.2


class Length(NamedTuple):
    """It is set off to that `side`, if one is given."""

    start: Spot
    end: Spot
    caption: Caption
    side: Spot | None = None

    @property
    def way(self) -> Spot:
        return way_from(self.start, self.end)

    @property
    def is_short(self) -> bool:
        return dist(self.start, self.end) < _SHORTEST_WITH_HEADS


class _Setting(NamedTuple):
    """A chain moved a `distance` to one `side`, with a box for each label."""

    cost: float
    side: Spot
    distance: float
    boxes: list[Box]


def draw_lengths(
    sheet: Sheet, scale: Scale, distances: Sequence[Distance], outlines: Sequence[Sequence[Spot]] = ()
) -> None:
    """They keep out of the `outlines` of a cross-section, where they can."""
    draw_chains(sheet, [_length(scale, distance) for distance in distances], outlines)


def draw_chains(sheet: Sheet, lengths: Sequence[Length], outlines: Sequence[Sequence[Spot]]) -> None:
    middle = sheet.bounds.centre
    for chain in _chains([length for length in lengths if length.start != length.end]):
        outward = normal(chain[0].way)
        if dot(offset(middle, midpoint(chain[0].start, chain[-1].end)), outward) < 0:
            outward = opposite(outward)
        _draw_chain(sheet, chain, _best_setting(sheet, chain, chain[0].side or outward, outlines))


def _length(scale: Scale, distance: Distance) -> Length:
    """One whose ends fall in the same cell is drawn a cell long."""
    start, end = scale.spot(distance.start), scale.spot(distance.end)
    run, rise = offset(scale.sizes.place(distance.start), scale.sizes.place(distance.end))
    if start == end and (run or rise):
        end = start.moved(Spot(side_of(run), 0) if abs(run) > abs(rise) else Spot(0, 2 * side_of(rise)))
    return Length(start, end, Caption((distance.label,)))


def _chains(lengths: list[Length]) -> list[list[Length]]:
    """Lengths that follow on in one line share a dimension line. The shortest chains lie nearest."""
    chains: list[list[Length]] = []
    for length in lengths:
        last = chains[-1][-1] if chains else None
        if last and last.end == length.start and dot(last.way, length.way) > 0.995:
            chains[-1].append(length)
        else:
            chains.append([length])
    return sorted(chains, key=lambda chain: dist(chain[0].start, chain[-1].end))


def _best_setting(
    sheet: Sheet, chain: list[Length], outward: Spot, outlines: Sequence[Sequence[Spot]]
) -> _Setting:
    best = _Setting(float("inf"), outward, _OFFSETS[1], [])
    in_place = (0.0,) if _can_lie_in_place(sheet, chain, outlines) else ()
    offsets = [distance for distance in _OFFSETS if distance > _LEAST_IN_CELLS or not sheet.is_grid]
    sides = [(outward, 0.0), (opposite(outward), _INNER_SIDE_COST)]
    if chain[0].side:
        in_place, sides = (), sides[:1]
    for distance in (*in_place, *offsets):
        if distance >= best.cost:
            break
        for side, side_cost in sides:
            if distance + side_cost >= best.cost:
                continue
            setting = _setting(sheet, chain, side, distance, outlines)
            if setting and setting.cost + side_cost < best.cost:
                best = setting._replace(cost=setting.cost + side_cost)
    return best


def _can_lie_in_place(sheet: Sheet, chain: list[Length], outlines: Sequence[Sequence[Spot]]) -> bool:
    """As a sag can, or the thickness of a web; but not the length of a member, or of an edge."""
    start, end = chain[0].start, chain[-1].end
    if sheet.is_grid:
        return False
    if outlines:
        return not any(
            dist(corner, tip) < 1e-3 for line in outlines for corner in line for tip in (start, end)
        )
    return not sheet.obstacles.meeting(square_around(midpoint(start, end), 0.1))


def _setting(
    sheet: Sheet, chain: list[Length], side: Spot, distance: float, outlines: Sequence[Sequence[Spot]]
) -> _Setting | None:
    start, end = chain[0].start.moved(side, distance), chain[-1].end.moved(side, distance)
    low, high = sheet.medium.limits
    before, after = (_TAIL if length.is_short else 0 for length in (chain[0], chain[-1]))
    line = sheet.along(start.moved(chain[0].way, -before), end.moved(chain[0].way, after), 0.35)
    if not (low < start.x < high and low < end.x < high) or any(map(sheet.labels.meeting, line)):
        return None
    cost = distance
    boxes: list[Box] = []
    for length in chain:
        for box, label_cost in _places(sheet, length, side, distance, _tails(chain, length)):
            if sheet.is_free(box, sheet.reserved) and not any(box.meets(other, 0.9) for other in boxes):
                boxes.append(box)
                cost += label_cost / len(chain)
                break
        else:
            return None
    if distance:
        cost += _CROSSING_COST * _crossings(sheet, start, end)
        if any(is_inside(midpoint(start, end), outline) for outline in outlines):
            cost += 2 * _CROSSING_COST
    return _Setting(cost, side, distance, boxes)


def _crossings(sheet: Sheet, start: Spot, end: Spot) -> float:
    """One for each thing that a line crosses, and more for one that it runs along."""
    way, steps = way_from(start, end), int(dist(start, end) / 0.7) + 1
    hits = (
        bool(sheet.obstacles.meeting(square_around(start.moved(way, 0.7 * n), 0.35))) for n in range(steps)
    )
    return sum(max(1.0, len(list(run)) / 3) for is_hit, run in groupby(hits) if is_hit)


def _tails(chain: list[Length], length: Length) -> list[int]:
    """Where a short one has an arrow outside: 1 past its end, -1 before its start. Not on a neighbour."""
    outermost = {1: chain[-1], -1: chain[0]}
    return [sense for sense, last in outermost.items() if last is length and length.is_short]


def _places(
    sheet: Sheet, length: Length, side: Spot, distance: float, tails: Sequence[int]
) -> Iterator[tuple[Box, float]]:
    """On the line if that leaves its heads showing; beside it; or, for a short one, at the end of a tail."""
    size = width, height = sheet.medium.measure(length.caption)
    way, span = length.way, dist(length.start, length.end)
    middle = midpoint(length.start, length.end).moved(side, distance)
    hidden = min(width / max(abs(way.x), 1e-6), height / max(abs(way.y), 1e-6))
    slack = (span - hidden) / 2 - 1.3
    if slack > 0:
        for share in (0, -0.6, 0.6):
            yield sheet.box_at(middle.moved(way, share * slack), size), abs(share)
    reach = span / 2 + _TAIL + (width * abs(way.x) + height * abs(way.y)) / 2 + 0.35
    # In cells there is no tail to lead the eye to a label above or below.
    for sense in () if sheet.is_grid and way.y else tails:
        yield sheet.box_at(middle.moved(way, sense * reach), size), 0.0
    gap = 1.0 if sheet.is_grid else 0.4
    aside = middle.moved(side, (width * abs(side.x) + height * abs(side.y)) / 2 + gap)
    for shift in (0, -span / 4, span / 4):
        yield sheet.box_at(aside.moved(way, shift), size), _LABEL_ASIDE_COST


def _draw_chain(sheet: Sheet, chain: list[Length], setting: _Setting) -> None:
    _, side, distance, boxes = setting
    snap = sheet.medium.snap
    for length in chain:
        start, end = snap(length.start.moved(side, distance)), snap(length.end.moved(side, distance))
        sheet.add(Measure(start, end), sheet.along(start, end))
        for sense in () if sheet.is_grid else _tails(chain, length):
            tip = end if sense > 0 else start
            tail = tip.moved(length.way, sense * _TAIL)
            sheet.add(Arrow(tail, tip, "note", light=True), sheet.along(tail, tip))
    if distance and not sheet.is_grid:
        for foot in (chain[0].start, *(length.end for length in chain)):
            ends = foot.moved(side, 0.7), foot.moved(side, distance + 0.5)
            sheet.add_guide(Stroke(ends, "thin", "note"))
            sheet.obstacles.extend([square_around(ends[1], 0.05)])
    for length, box in zip(chain, boxes, strict=False):
        sheet.put(length.caption, box, "note")
    for length in chain[len(boxes) :]:
        middle = midpoint(length.start, length.end).moved(side, distance)
        sheet.label_with_leader(length.caption, "note", middle, side)
