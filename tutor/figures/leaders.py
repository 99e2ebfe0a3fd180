"""Arrows and stalks that carry a label at their far end, and grow until it has room."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import dist
from typing import Literal

from ..trace.drawing import Arrow, Box, Caption, Ink, Spot, Stroke
from .boxes import Boxes
from .sheet import ENDLESS, Bearing, Sheet, Size

_ROUNDS = 4
_MOST_SLANTING_GROWTH = 9


@dataclass(eq=False)
class Leader:
    """It runs along `out` from `near` to `far`, both measured from `at`. A `stalk` has no head."""

    at: Spot
    out: Spot
    near: float
    far: float
    kind: Literal["push", "pull", "stalk"]
    caption: Caption
    ink: Ink

    def point(self, distance: float) -> Spot:
        return self.at.moved(self.out, distance)

    def shares_line_with(self, other: "Leader") -> bool:
        return dist(self.at, other.at) < 0.6 and dist(self.out, other.out) < 0.1


def reserve(sheet: Sheet, leaders: Sequence[Leader]) -> None:
    """Keeps other labels off the lines along which these may grow."""
    sheet.reserved = Boxes(box for leader in leaders for box in _line_of(sheet, leader))
    sheet.promised = Boxes(box for leader in leaders for box in _shaft(sheet, leader, leader.far))


def raise_leaders(sheet: Sheet, leaders: Sequence[Leader]) -> None:
    """Crowded ones end up as a staircase, each label passing over the shorter leaders beside it."""
    # Level ones cannot grow, so they choose first.
    waiting = sorted(leaders, key=lambda leader: (abs(leader.out.y) > 0.3, leader.at.x))
    for _ in range(_ROUNDS):
        for leader in list(waiting):
            _try_raise(sheet, leader, waiting)
        waiting.reverse()
    reserve(sheet, waiting)
    for leader in waiting:
        _pass_labels(sheet, leader)
        _draw(sheet, leader, leader.far)
        sheet.label(leader.caption, (), leader.ink, leader.point(leader.far), -1 if leader.out.y < 0 else 1)
    reserve(sheet, [])


def _shaft(sheet: Sheet, leader: Leader, far: float) -> list[Box]:
    return sheet.along(leader.point(leader.near), leader.point(far)) if far > leader.near else []


def _line_of(sheet: Sheet, leader: Leader) -> list[Box]:
    if abs(leader.out.x) >= 1e-6:
        return _shaft(sheet, leader, leader.far)
    return sheet.along(
        leader.point(leader.near), Spot(leader.point(leader.near).x, leader.point(leader.far + ENDLESS).y)
    )


def _try_raise(sheet: Sheet, leader: Leader, waiting: list[Leader]) -> None:
    """If it is raised, it is no longer `waiting`."""
    size = sheet.medium.measure(leader.caption)
    beside = (each for each in waiting if abs(each.at.x - leader.at.x) < 0.6 and each is not leader)
    sharing = [each for each in beside if each.shares_line_with(leader)]
    others = [each for each in waiting if each is not leader and each not in sharing]
    if not leader.out.x:
        # Of the upright ones, only its neighbours can be in its way.
        level = [each for each in others if not each.out.x and each.out.y * leader.out.y > 0]
        left = max((each for each in level if each.at.x < leader.at.x), key=_column, default=None)
        right = min((each for each in level if each.at.x > leader.at.x), key=_column, default=None)
        others = [each for each in others if each.out.x or each in (left, right)]
    kept = Boxes(box for each in others for box in _line_of(sheet, each))
    for far, box in _lengths(sheet, leader, size, kept):
        shaft = _shaft(sheet, leader, far)
        if not any(sheet.labels.meeting(part) or box.meets(part) for part in shaft):
            _draw(sheet, leader, far)
            sheet.put(leader.caption, box, leader.ink)
            waiting.remove(leader)
            for other in sharing:
                _start_beyond(sheet, other, box, far)
            return


def _column(leader: Leader) -> float:
    return leader.at.x


def _lengths(sheet: Sheet, leader: Leader, size: Size, kept: Boxes) -> Iterator[tuple[float, Box]]:
    """Those at which its label has room, the shortest first."""
    alongside = ((leader.far, box) for box in _alongside(sheet, leader, size) if sheet.is_free(box, kept))
    if abs(leader.out.x) < 1e-6:
        # One that lies along a member cannot grow, or its label would end up at another arrow.
        if leader.kind != "stalk" and _is_buried(sheet, leader):
            yield from alongside
        up = -1 if leader.out.y < 0 else 1
        found = []
        for box in dict.fromkeys(_places(sheet, leader, leader.far, size)):
            if (shift := sheet.clearance(box, up, kept)) == 0:
                yield leader.far, box
            elif shift:
                found.append((shift, box))
        for shift, box in sorted(found, key=lambda pair: pair[0]):
            yield leader.far + shift, box._replace(bottom=box.bottom + up * shift, top=box.top + up * shift)
        return
    for growth in range(_MOST_SLANTING_GROWTH if abs(leader.out.y) > 0.3 else 1):
        far = leader.far + growth * (2 if sheet.medium.is_grid else 0.75)
        if 0 <= leader.point(far).x < sheet.medium.width - 1:
            yield from ((far, box) for box in _places(sheet, leader, far, size) if sheet.is_free(box, kept))
    yield from alongside if leader.kind != "stalk" and abs(leader.out.y) > 0.3 else ()


def _is_buried(sheet: Sheet, leader: Leader) -> bool:
    end = leader.point(leader.far - 0.5)
    return any(box.left < end.x < box.right and box.bottom < end.y < box.top for box in sheet.solids)


def _alongside(sheet: Sheet, leader: Leader, size: Size) -> Iterator[Box]:
    """Beside the shaft, for a label that has no room at its end."""
    for share in (0.6, 0.8, 0.4, 1):
        at = leader.point(leader.near + (leader.far - leader.near) * share)
        for across in (1, -1):
            up = 0 if abs(leader.out.x) < 1e-6 else -across if leader.out.x * leader.out.y > 0 else across
            yield from sheet.around(Spot(at.x + across * sheet.medium.edge / 2, at.y), size, [(across, up)])


def _places(sheet: Sheet, leader: Leader, far: float, size: Size) -> list[Box]:
    across = 0 if abs(leader.out.x) < 1e-6 else 1 if leader.out.x > 0 else -1
    up = -1 if leader.out.y < 0 else 1
    end = leader.point(far)
    bearings: list[Bearing] = [(0, up), (-0.5, up), (0.5, up)]
    if abs(leader.out.y) > 0.3:
        if across and sheet.medium.is_grid:
            # Clear of the row that its head is in.
            end = Spot(end.x, up * max(up * end.y, up * sheet.medium.snap(end).y + 1))
        if across:
            bearings = [(0.5 * across, up), (across, up), (0, up), (-0.5 * across, up)]
        return list(sheet.around(end, size, bearings))
    boxes = list(sheet.around(Spot(end.x - across * sheet.medium.is_grid / 2, end.y), size, [(across, 0)]))
    middle, edge = leader.point((leader.near + far) / 2), sheet.medium.edge
    for side, lift in ((1, edge), (-1, edge), (1, edge + 2)):
        for anchor in (middle, end):
            beside = Spot(anchor.x, anchor.y + side * lift)
            boxes += sheet.around(beside, size, [(0, side), (0.5 * across, side), (-0.5 * across, side)])
    return boxes


def _start_beyond(sheet: Sheet, leader: Leader, label: Box, far: float) -> None:
    """Two on one line stand one beyond the other."""
    if abs(leader.out.y) > 0.3:
        far = max(far, ((label.top if leader.out.y > 0 else label.bottom) - leader.at.y) / leader.out.y)
    length = min(leader.far - leader.near, 4)
    leader.near, leader.far = far, far + length
    _pass_labels(sheet, leader)


def _pass_labels(sheet: Sheet, leader: Leader) -> None:
    while any(map(sheet.labels.meeting, _shaft(sheet, leader, leader.far))):
        leader.near, leader.far = leader.near + 2, leader.far + 2


def _draw(sheet: Sheet, leader: Leader, far: float) -> None:
    near, end, shaft = leader.point(leader.near), leader.point(far), _shaft(sheet, leader, far)
    if leader.kind != "stalk":
        sheet.add(
            Arrow(end, near, leader.ink) if leader.kind == "push" else Arrow(near, end, leader.ink), shaft
        )
    elif shaft:
        sheet.add(Stroke((near, end), "leader", leader.ink), shaft)
