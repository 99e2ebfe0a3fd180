"""Arrows and stalks that carry a label at their far end, and grow until it has room."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice
from math import dist
from typing import Literal

from ..trace.drawing import Arrow, Box, Caption, Ink, Spot, Stroke
from .boxes import Boxes
from .geometry import side_of, sign
from .sheet import ABOVE, BELOW, ENDLESS, Sheet, Size

_ROUNDS = 4
_MOST_SLANTING_GROWTH = 9


@dataclass(eq=False)
class Leader:
    """It runs along `out` from `near` to `far`, both measured from `at`. A `stalk` has no head.

    The label of a curved arrow may stand at any of its `other_ways` instead.
    """

    at: Spot
    out: Spot
    near: float
    far: float
    kind: Literal["push", "pull", "stalk"]
    caption: Caption
    ink: Ink
    other_ways: tuple[Spot, ...] = ()

    @property
    def is_upright(self) -> bool:
        return abs(self.out.x) < 1e-6

    @property
    def is_steep(self) -> bool:
        return abs(self.out.y) > 0.3

    def point(self, distance: float) -> Spot:
        return self.at.moved(self.out, distance)

    def shares_line_with(self, other: "Leader") -> bool:
        return dist(self.at, other.at) < 0.6 and dist(self.out, other.out) < 0.1


def reserve(sheet: Sheet, leaders: Sequence[Leader]) -> None:
    """Keeps other labels off the lines along which these may grow."""
    sheet.reserved = Boxes(box for leader in leaders for box in _line_of(sheet, leader))
    sheet.promised = Boxes(box for leader in leaders for box in _shaft(sheet, leader, leader.far))


def room_to_grow(sheet: Sheet, leaders: Sequence[Leader]) -> list[Box]:
    """Ahead of each slanting arrow, which may have to grow to show its slope, and has a label to come."""
    slanting = (leader for leader in leaders if leader.out.x and leader.out.y and leader.kind != "stalk")
    return [box for it in slanting for box in sheet.along(it.point(it.far), it.point(it.far + 5))]


def wished_places(sheet: Sheet, leaders: Sequence[Leader]) -> Boxes:
    """Where their labels would go if none of them had to grow."""
    return Boxes(
        next(_places(sheet, leader, leader.far, sheet.medium.measure(leader.caption))) for leader in leaders
    )


def raise_leaders(sheet: Sheet, leaders: Sequence[Leader]) -> None:
    """Crowded ones end up as a staircase, each label passing over the shorter leaders beside it."""
    # Level ones can seldom grow, so they choose first.
    waiting = sorted(leaders, key=lambda leader: (leader.is_steep, leader.at.x))
    for _ in range(_ROUNDS):
        for leader in list(waiting):
            _try_raise(sheet, leader, waiting)
        waiting.reverse()
    reserve(sheet, waiting)
    for leader in waiting:
        _pass_labels(sheet, leader)
        _draw(sheet, leader, leader.far)
        sheet.label(leader.caption, (), leader.ink, leader.point(leader.far), side_of(leader.out.y))
    reserve(sheet, [])


def _shaft(sheet: Sheet, leader: Leader, far: float) -> list[Box]:
    return sheet.along(leader.point(leader.near), leader.point(far)) if far > leader.near else []


def _line_of(sheet: Sheet, leader: Leader) -> list[Box]:
    """An upright one may grow without end."""
    if not leader.is_upright:
        return _shaft(sheet, leader, leader.far)
    start = leader.point(leader.near)
    return sheet.along(start, Spot(start.x, leader.point(leader.far + ENDLESS).y))


def _try_raise(sheet: Sheet, leader: Leader, waiting: list[Leader]) -> None:
    """If it is raised, it is no longer `waiting`."""
    on_same_line, others = [], []
    for other in waiting:
        if other is leader:
            continue
        if abs(other.at.x - leader.at.x) < 0.6 and other.shares_line_with(leader):
            on_same_line.append(other)
        else:
            others.append(other)
    kept_clear = Boxes(
        box for other in _possibly_in_the_way(leader, others) for box in _line_of(sheet, other)
    )
    lengths = _upright_lengths if leader.is_upright else _slanting_lengths
    size = sheet.medium.measure(leader.caption)
    choices = lengths(sheet, leader, size, kept_clear)
    if leader.other_ways:
        all_lines = Boxes(box for other in (*others, *on_same_line) for box in _line_of(sheet, other))
        choices = chain(_around_the_arc(sheet, leader, size, all_lines), choices)
    for far, box in choices:
        if not any(sheet.labels.meeting(part) or box.meets(part) for part in _shaft(sheet, leader, far)):
            leader.far = far
            _draw(sheet, leader, far)
            sheet.put(leader.caption, box, leader.ink)
            waiting.remove(leader)
            for other in on_same_line:
                _start_beyond(sheet, other, box, far)
            return


def _around_the_arc(
    sheet: Sheet, leader: Leader, size: Size, kept_clear: Boxes
) -> Iterator[tuple[float, Box]]:
    for way in (leader.out, *leader.other_ways):
        turned = replace(leader, out=way)
        places = islice(_places(sheet, turned, leader.far, size), 2 if turned.is_steep else 1)
        yield from ((leader.far, box) for box in places if sheet.is_free(box, kept_clear))


def _possibly_in_the_way(leader: Leader, others: list[Leader]) -> list[Leader]:
    """Among upright leaders, only its two neighbours can be."""
    if leader.out.x:
        return others
    parallel = [other for other in others if not other.out.x and other.out.y * leader.out.y > 0]
    left = max((other for other in parallel if other.at.x < leader.at.x), key=_column, default=None)
    right = min((other for other in parallel if other.at.x > leader.at.x), key=_column, default=None)
    return [other for other in others if other.out.x or other in (left, right)]


def _column(leader: Leader) -> float:
    return leader.at.x


def _upright_lengths(
    sheet: Sheet, leader: Leader, size: Size, kept_clear: Boxes
) -> Iterator[tuple[float, Box]]:
    """The lengths at which its label has room, the shortest first."""
    # One that lies along a member cannot grow, or its label would end up at another arrow.
    if leader.kind != "stalk" and _is_buried(sheet, leader):
        yield from _alongside(sheet, leader, size, kept_clear)
    up = side_of(leader.out.y)
    further_off = []
    for box in dict.fromkeys(_places(sheet, leader, leader.far, size)):
        shift = sheet.clearance(box, up, kept_clear)
        if shift == 0:
            yield leader.far, box
        elif shift is not None:
            further_off.append((shift, box))
    for shift, box in sorted(further_off, key=lambda pair: pair[0]):
        yield leader.far + shift, box.raised(up * shift)


def _slanting_lengths(
    sheet: Sheet, leader: Leader, size: Size, kept_clear: Boxes
) -> Iterator[tuple[float, Box]]:
    may_grow = leader.is_steep or not (sheet.is_grid or _is_buried(sheet, leader))
    for growth in range(_MOST_SLANTING_GROWTH if may_grow else 1):
        far = leader.far + growth * (2 if sheet.is_grid else 0.75)
        low, high = sheet.medium.limits
        if low + 0.5 <= leader.point(far).x < high - 0.5:
            yield from (
                (far, box) for box in _places(sheet, leader, far, size) if sheet.is_free(box, kept_clear)
            )
    if leader.kind != "stalk" and leader.is_steep:
        yield from _alongside(sheet, leader, size, kept_clear)


def _is_buried(sheet: Sheet, leader: Leader) -> bool:
    end = leader.point(leader.far - 0.5)
    return any(box.left < end.x < box.right and box.bottom < end.y < box.top for box in sheet.solids)


def _alongside(sheet: Sheet, leader: Leader, size: Size, kept_clear: Boxes) -> Iterator[tuple[float, Box]]:
    """Beside the shaft, for a label that has no room at its end."""
    slope = 1 if leader.out.x * leader.out.y > 0 else -1
    for share in (0.6, 0.8, 0.4, 1):
        at = leader.point(leader.near + (leader.far - leader.near) * share)
        for across in (1, -1):
            up = 0 if leader.is_upright else -across * slope
            (box,) = sheet.around(Spot(at.x + across * sheet.medium.edge / 2, at.y), size, [(across, up)])
            if sheet.is_free(box, kept_clear):
                yield leader.far, box


def _places(sheet: Sheet, leader: Leader, far: float, size: Size) -> Iterator[Box]:
    """Where its label might go, the best first."""
    if not leader.is_steep:
        return _places_for_level(sheet, leader, far, size)
    across, up = sign(leader.out.x), side_of(leader.out.y)
    end = leader.point(far)
    if not across:
        return sheet.around(end, size, ABOVE if up > 0 else BELOW)
    if sheet.is_grid:
        # Clear of the row that its head is in.
        end = Spot(end.x, up * max(up * end.y, up * sheet.medium.snap_y(end.y) + 1))
    return sheet.around(end, size, [(0.5 * across, up), (across, up), (0, up), (-0.5 * across, up)])


def _places_for_level(sheet: Sheet, leader: Leader, far: float, size: Size) -> Iterator[Box]:
    across, edge = sign(leader.out.x), sheet.medium.edge
    middle, end = leader.point((leader.near + far) / 2), leader.point(far)
    in_last_cell = Spot(end.x - across / 2, end.y) if sheet.is_grid else end
    # A long label on a compact figure goes over its arrow or under it, which saves width.
    saves_width = sheet.medium.is_compact and leader.kind != "stalk" and size[0] > 4
    inner_end = leader.point(leader.near + 1.5)
    if saves_width:
        yield from sheet.around(inner_end.raised(0.2), size, [(0.5 * across, 1)])
    yield from sheet.around(in_last_cell, size, [(across, 0)])
    if saves_width:
        yield from sheet.around(inner_end.raised(-0.2), size, [(0.5 * across, -1)])
    for side, lift in ((1, edge), (-1, edge), (1, edge + 2)):
        could_still_grow = not sheet.is_grid and far < leader.far + 5
        if lift > edge and could_still_grow and not _is_buried(sheet, leader):
            return
        bearings = [(0, side), (0.5 * across, side), (-0.5 * across, side)]
        for anchor in (middle, end):
            yield from sheet.around(anchor.raised(side * lift), size, bearings)


def _start_beyond(sheet: Sheet, leader: Leader, label: Box, far: float) -> None:
    """Two on one line stand one beyond the other."""
    if leader.is_steep:
        far = max(far, ((label.top if leader.out.y > 0 else label.bottom) - leader.at.y) / leader.out.y)
    length = min(leader.far - leader.near, 4)
    leader.near, leader.far = far, far + length
    _pass_labels(sheet, leader)


def _pass_labels(sheet: Sheet, leader: Leader) -> None:
    while any(map(sheet.labels.meeting, _shaft(sheet, leader, leader.far))):
        leader.near, leader.far = leader.near + 2, leader.far + 2


def _draw(sheet: Sheet, leader: Leader, far: float) -> None:
    near, end, shaft = leader.point(leader.near), leader.point(far), _shaft(sheet, leader, far)
    if leader.kind == "push":
        sheet.add(Arrow(end, near, leader.ink), shaft)
    elif leader.kind == "pull":
        sheet.add(Arrow(near, end, leader.ink), shaft)
    elif shaft:
        sheet.add(Stroke((near, end), "leader", leader.ink), shaft)
