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
class Pole:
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

    def shares_line_with(self, other: "Pole") -> bool:
        return dist(self.at, other.at) < 0.6 and dist(self.out, other.out) < 0.1


def reserve(sheet: Sheet, poles: Sequence[Pole]) -> None:
    """Keeps other labels off the lines along which these may grow."""
    sheet.reserved = Boxes(box for pole in poles for box in _line_of(sheet, pole))
    sheet.promised = Boxes(box for pole in poles for box in _shaft(sheet, pole, pole.far))


def raise_poles(sheet: Sheet, poles: Sequence[Pole]) -> None:
    """Crowded ones end up as a staircase, each label passing over the shorter poles beside it."""
    # Level ones cannot grow, so they choose first.
    waiting = sorted(poles, key=lambda pole: (abs(pole.out.y) > 0.3, pole.at.x))
    for _ in range(_ROUNDS):
        for pole in list(waiting):
            _try_raise(sheet, pole, waiting)
        waiting.reverse()
    reserve(sheet, waiting)
    for pole in waiting:
        _pass_labels(sheet, pole)
        _draw(sheet, pole, pole.far)
        sheet.label(pole.caption, (), pole.ink, pole.point(pole.far), -1 if pole.out.y < 0 else 1)
    reserve(sheet, [])


def _shaft(sheet: Sheet, pole: Pole, far: float) -> list[Box]:
    return sheet.along(pole.point(pole.near), pole.point(far)) if far > pole.near else []


def _line_of(sheet: Sheet, pole: Pole) -> list[Box]:
    if abs(pole.out.x) >= 1e-6:
        return _shaft(sheet, pole, pole.far)
    return sheet.along(pole.point(pole.near), Spot(pole.point(pole.near).x, pole.point(pole.far + ENDLESS).y))


def _try_raise(sheet: Sheet, pole: Pole, waiting: list[Pole]) -> None:
    """If it is raised, it is no longer `waiting`."""
    size = sheet.medium.measure(pole.caption)
    beside = (each for each in waiting if abs(each.at.x - pole.at.x) < 0.6 and each is not pole)
    sharing = [each for each in beside if each.shares_line_with(pole)]
    others = [each for each in waiting if each is not pole and each not in sharing]
    if not pole.out.x:
        # Of the upright ones, only its neighbours can be in its way.
        level = [each for each in others if not each.out.x and each.out.y * pole.out.y > 0]
        left = max((each for each in level if each.at.x < pole.at.x), key=_column, default=None)
        right = min((each for each in level if each.at.x > pole.at.x), key=_column, default=None)
        others = [each for each in others if each.out.x or each in (left, right)]
    kept = Boxes(box for each in others for box in _line_of(sheet, each))
    for far, box in _lengths(sheet, pole, size, kept):
        shaft = _shaft(sheet, pole, far)
        if not any(sheet.labels.meeting(part) or box.meets(part) for part in shaft):
            _draw(sheet, pole, far)
            sheet.put(pole.caption, box, pole.ink)
            waiting.remove(pole)
            for other in sharing:
                _start_beyond(sheet, other, box, far)
            return


def _column(pole: Pole) -> float:
    return pole.at.x


def _lengths(sheet: Sheet, pole: Pole, size: Size, kept: Boxes) -> Iterator[tuple[float, Box]]:
    """Those at which its label has room, the shortest first."""
    alongside = ((pole.far, box) for box in _alongside(sheet, pole, size) if sheet.is_free(box, kept))
    if abs(pole.out.x) < 1e-6:
        # One that lies along a member cannot grow, or its label would end up at another arrow.
        if pole.kind != "stalk" and _is_buried(sheet, pole):
            yield from alongside
        up = -1 if pole.out.y < 0 else 1
        found = []
        for box in dict.fromkeys(_places(sheet, pole, pole.far, size)):
            if (shift := sheet.clearance(box, up, kept)) == 0:
                yield pole.far, box
            elif shift:
                found.append((shift, box))
        for shift, box in sorted(found, key=lambda pair: pair[0]):
            yield pole.far + shift, box._replace(bottom=box.bottom + up * shift, top=box.top + up * shift)
        return
    for growth in range(_MOST_SLANTING_GROWTH if abs(pole.out.y) > 0.3 else 1):
        far = pole.far + growth * (2 if sheet.medium.is_grid else 0.75)
        if 0 <= pole.point(far).x < sheet.medium.width - 1:
            yield from ((far, box) for box in _places(sheet, pole, far, size) if sheet.is_free(box, kept))
    yield from alongside if pole.kind != "stalk" and abs(pole.out.y) > 0.3 else ()


def _is_buried(sheet: Sheet, pole: Pole) -> bool:
    end = pole.point(pole.far - 0.5)
    return any(box.left < end.x < box.right and box.bottom < end.y < box.top for box in sheet.solids)


def _alongside(sheet: Sheet, pole: Pole, size: Size) -> Iterator[Box]:
    """Beside the shaft, for a label that has no room at its end."""
    for share in (0.6, 0.8, 0.4, 1):
        at = pole.point(pole.near + (pole.far - pole.near) * share)
        for across in (1, -1):
            up = 0 if abs(pole.out.x) < 1e-6 else -across if pole.out.x * pole.out.y > 0 else across
            yield from sheet.around(Spot(at.x + across * sheet.medium.edge / 2, at.y), size, [(across, up)])


def _places(sheet: Sheet, pole: Pole, far: float, size: Size) -> list[Box]:
    across = 0 if abs(pole.out.x) < 1e-6 else 1 if pole.out.x > 0 else -1
    up = -1 if pole.out.y < 0 else 1
    end = pole.point(far)
    bearings: list[Bearing] = [(0, up), (-0.5, up), (0.5, up)]
    if abs(pole.out.y) > 0.3:
        if across and sheet.medium.is_grid:
            # Clear of the row that its head is in.
            end = Spot(end.x, up * max(up * end.y, up * sheet.medium.snap(end).y + 1))
        if across:
            bearings = [(0.5 * across, up), (across, up), (0, up), (-0.5 * across, up)]
        return list(sheet.around(end, size, bearings))
    boxes = list(sheet.around(Spot(end.x - across * sheet.medium.is_grid / 2, end.y), size, [(across, 0)]))
    middle, edge = pole.point((pole.near + far) / 2), sheet.medium.edge
    for side, lift in ((1, edge), (-1, edge), (1, edge + 2)):
        for anchor in (middle, end):
            beside = Spot(anchor.x, anchor.y + side * lift)
            boxes += sheet.around(beside, size, [(0, side), (0.5 * across, side), (-0.5 * across, side)])
    return boxes


def _start_beyond(sheet: Sheet, pole: Pole, label: Box, far: float) -> None:
    """Two on one line stand one beyond the other."""
    if abs(pole.out.y) > 0.3:
        far = max(far, ((label.top if pole.out.y > 0 else label.bottom) - pole.at.y) / pole.out.y)
    length = min(pole.far - pole.near, 4)
    pole.near, pole.far = far, far + length
    _pass_labels(sheet, pole)


def _pass_labels(sheet: Sheet, pole: Pole) -> None:
    while any(map(sheet.labels.meeting, _shaft(sheet, pole, pole.far))):
        pole.near, pole.far = pole.near + 2, pole.far + 2


def _draw(sheet: Sheet, pole: Pole, far: float) -> None:
    near, end, shaft = pole.point(pole.near), pole.point(far), _shaft(sheet, pole, far)
    if pole.kind != "stalk":
        sheet.add(Arrow(end, near, pole.ink) if pole.kind == "push" else Arrow(near, end, pole.ink), shaft)
    elif shaft:
        sheet.add(Stroke((near, end), "leader", pole.ink), shaft)
