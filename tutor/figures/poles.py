"""Arrows and stalks that carry a label at their far end, and grow until it has room."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ..trace.drawing import Arrow, Box, Caption, Ink, Spot, Stroke
from .sheet import Bearing, Sheet

_MOST_GROWTH = 24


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
        gaps = (a - b for a, b in zip((*self.at, *self.out), (*other.at, *other.out), strict=True))
        return all(abs(gap) < limit for gap, limit in zip(gaps, (0.6, 0.6, 0.1, 0.1), strict=True))


def reserve(sheet: Sheet, poles: Sequence[Pole]) -> None:
    """Keeps other labels off the lines along which these may grow."""
    sheet.reserved = [box for pole in poles for box in _line_of(sheet, pole)]
    sheet.promised = [box for pole in poles for box in _shaft(sheet, pole, pole.far)]


def raise_poles(sheet: Sheet, poles: Sequence[Pole]) -> None:
    """Crowded ones end up as a staircase, each label passing over the shorter poles beside it."""
    # Level ones cannot grow, so they choose first.
    waiting = sorted(poles, key=lambda pole: abs(pole.out.y) > 0.3)
    while waiting:
        before = len(waiting)
        for pole in list(waiting):
            others = [each for each in waiting if not each.shares_line_with(pole)]
            if _try_raise(sheet, pole, [box for each in others for box in _line_of(sheet, each)], waiting):
                waiting.remove(pole)
        if len(waiting) == before:
            pole = waiting.pop(0)
            _draw(sheet, pole, pole.far)
            reserve(sheet, waiting)
            sheet.label(pole.caption, (), pole.ink, pole.point(pole.far), -1 if pole.out.y < 0 else 1)
    reserve(sheet, [])


def _shaft(sheet: Sheet, pole: Pole, far: float) -> list[Box]:
    return sheet.along(pole.point(pole.near), pole.point(far)) if far > pole.near else []


def _line_of(sheet: Sheet, pole: Pole) -> list[Box]:
    return _shaft(sheet, pole, pole.far + (1000 if abs(pole.out.x) < 1e-6 else 0))


def _try_raise(sheet: Sheet, pole: Pole, kept: list[Box], waiting: Sequence[Pole]) -> bool:
    size = sheet.medium.measure(pole.caption)
    step = 2 if sheet.medium.is_grid else 0.75
    for growth in range(1 if abs(pole.out.y) <= 0.3 else 9 if pole.out.x else _MOST_GROWTH):
        far = pole.far + growth * step
        shaft = _shaft(sheet, pole, far)
        is_astray = not 0 <= pole.point(far).x < sheet.medium.width - 1
        if is_astray or any(part.meets(label) for part in shaft for label in sheet.labels):
            return False
        for box in _places(sheet, pole, far, size):
            if sheet.is_free(box, kept) and not any(box.meets(part) for part in shaft):
                _draw(sheet, pole, far)
                sheet.put(pole.caption, box, pole.ink)
                for other in waiting:
                    if other is not pole and other.shares_line_with(pole):
                        _start_beyond(sheet, other, box, far)
                return True
    return False


def _places(sheet: Sheet, pole: Pole, far: float, size: tuple[float, float]) -> list[Box]:
    across = 0 if abs(pole.out.x) < 1e-6 else 1 if pole.out.x > 0 else -1
    up = -1 if pole.out.y < 0 else 1
    end = pole.point(far)
    bearings: list[Bearing] = [(0, up), (-0.5, up), (0.5, up)]
    if abs(pole.out.y) > 0.3:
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
    while any(part.meets(other) for part in _shaft(sheet, pole, pole.far) for other in sheet.labels):
        pole.near, pole.far = pole.near + 2, pole.far + 2


def _draw(sheet: Sheet, pole: Pole, far: float) -> None:
    near, end, shaft = pole.point(pole.near), pole.point(far), _shaft(sheet, pole, far)
    if pole.kind != "stalk":
        sheet.add(Arrow(end, near, pole.ink) if pole.kind == "push" else Arrow(near, end, pole.ink), shaft)
    elif shaft:
        sheet.add(Stroke((near, end), "leader", pole.ink), shaft)
