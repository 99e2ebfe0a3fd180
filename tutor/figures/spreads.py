"""Distributed loads, as fields of arrows. Loads that overlap are stacked."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from ..trace.body import Spread
from ..trace.drawing import Arrow, Box, Caption, Spot, Stroke
from .scale import Scale
from .sheet import ABOVE, BELOW, Sheet

_SAMPLES = 24
_LABEL_ROOM = 2


@dataclass(frozen=True)
class Field:
    """A drawn load: its outline from start to end, and the side of the member that its labels are on."""

    spread: Spread
    outline: tuple[Spot, ...]
    sides: tuple[int, ...]


def draw_spreads(sheet: Sheet, scale: Scale, spreads: Sequence[Spread]) -> list[Field]:
    profiles = [_profile(spread, scale) for spread in spreads]
    greatest = max((abs(value) for profile in profiles for value in profile), default=0)
    # The longest lie nearest the member, so that none hangs over a gap needlessly.
    order = sorted(
        range(len(spreads)), key=lambda n: scale.spot(spreads[n].start).x - scale.spot(spreads[n].end).x
    )
    return [_draw(sheet, scale, spreads[n], profiles[n], greatest) for n in order]


def _profile(spread: Spread, scale: Scale) -> list[float]:
    start, end = scale.sizes.of(spread.start.x), scale.sizes.of(spread.end.x)
    if not spread.intensity.varies:
        return [scale.sizes.of(spread.intensity)] * (_SAMPLES + 1)
    # Just inside the ends, where a function may be undefined.
    shares = (min(max(n / _SAMPLES, 1e-9), 1 - 1e-9) for n in range(_SAMPLES + 1))
    return [scale.sizes.order.size(spread.intensity, start + (end - start) * share) for share in shares]


def _draw(sheet: Sheet, scale: Scale, spread: Spread, profile: list[float], greatest: float) -> Field:
    is_grid = sheet.medium.is_grid
    left, right = scale.spot(spread.start).x, scale.spot(spread.end).x
    heading = scale.sizes.heading(spread.direction)
    is_along = abs(heading.y) < 0.35
    peak = max(map(abs, profile)) or 1.0
    if not spread.intensity.varies:
        height = 3.0 if is_grid else 2.0 + 1.2 * peak / (greatest or 1.0)
    else:
        height = 6.9 if is_grid else 3.0 + 1.6 * peak / (greatest or 1.0)
    home = -1 if heading.y > 0 and not is_along else 1
    sides = tuple(home if is_along or value > -1e-6 * peak else -home for value in profile)
    bases = {side: _base(sheet, left, right, side) for side in sides}
    slant = 0.0 if is_grid or is_along else heading.x / heading.y

    def column(share: float) -> tuple[Spot, Spot, float]:
        """The foot and the top of the field, and the intensity, so far along it."""
        index = min(int(share * _SAMPLES), _SAMPLES - 1)
        value = profile[index] + (profile[index + 1] - profile[index]) * (share * _SAMPLES - index)
        side = sides[index + (abs(profile[index + 1]) > abs(profile[index]))]
        side = -side if -side in bases and not is_along and value * side * home < 0 else side
        foot = Spot(left + (right - left) * share, bases[side])
        rise = side * height * abs(value) / peak
        return foot, Spot(foot.x + slant * rise, foot.y + rise), value

    arrows = max(1, round((right - left) / (3 if is_grid or is_along else 1.9)))
    for foot, top, value in (column(n / arrows) for n in range(arrows + 1)):
        x = sheet.medium.snap(foot).x
        way = Spot(*(part * (1 if value > 0 else -1) for part in heading))
        if is_along or (is_grid and heading.x):
            middle = Spot(x, foot.y + (1 if is_grid else 0.7) * (1 if top.y > foot.y else -1))
            if abs(top.y - foot.y) > 1:
                sheet.add(Arrow(middle.moved(way, -0.9), middle.moved(way, 0.9), "load", light=True))
        elif abs(top.y - foot.y) > (1.5 if is_grid else 0.6):
            sheet.add(Arrow(Spot(x, top.y) if is_grid else top, Spot(x, foot.y), "load", light=True))
    columns = [column(n / _SAMPLES) for n in range(_SAMPLES + 1)]
    for _, group in groupby(columns, key=lambda each: each[0].y):
        run = list(group)
        sheet.add(Stroke(tuple(top for _, top, _ in run), "outline", "load"))
        if abs(run[0][0].y) > sheet.medium.edge and not is_grid:
            sheet.add(Stroke((run[0][0], run[-1][0]), "thin", "load"))
    for (foot, first, _), (_, second, _) in pairwise(columns):
        low, high = min(foot.y, first.y, second.y), max(foot.y, first.y, second.y)
        if is_grid:
            low, high = (sheet.medium.snap(Spot(0, y)).y + d for y, d in ((low + 0.01, -1), (high - 0.01, 1)))
        pad = 0.5 if is_grid else 0.1
        box = Box(min(foot.x, first.x) - pad, low, max(second.x, foot.x) + pad, high)
        sheet.obstacles.extend([box])
        sheet.fields.append(box)
    return Field(spread, tuple(top for _, top, _ in columns), sides)


def _base(sheet: Sheet, left: float, right: float, side: int) -> float:
    beneath = [box for box in sheet.fields if box.left < right - 0.7 and box.right > left + 0.7]
    reach = max((box.top if side > 0 else -box.bottom for box in beneath), default=0.0)
    if reach <= sheet.medium.edge:
        return side * sheet.medium.edge
    return side * (reach + _LABEL_ROOM + (0 if sheet.medium.is_grid else 0.5))


def label_field(sheet: Sheet, field: Field) -> None:
    """A single label goes as near the middle as there is room; a pair go at the ends."""
    middle = sorted(range(_SAMPLES + 1), key=lambda n: abs(n - _SAMPLES / 2))
    labels = field.spread.labels
    for formula, places in zip(labels, [middle] if len(labels) == 1 else [[0], [_SAMPLES]], strict=True):
        if formula is None:
            continue
        caption, side = Caption((formula,)), field.sides[places[0]]
        size = sheet.medium.measure(caption)
        anchors = [_just_outside(sheet, field.outline[n], field.sides[n]) for n in places]
        bearings = ABOVE if side > 0 else BELOW
        boxes = [
            box
            for lift in (0, 0.5, 1)
            for anchor in anchors
            for box in sheet.around(
                Spot(anchor.x, anchor.y + side * lift), size, bearings[: 1 if len(places) > 1 else 3]
            )
        ]
        for end, across in ((0, -1), (_SAMPLES, 1)):
            if end in places:
                boxes += sheet.around(field.outline[end], size, [(across, 0)])
                boxes += sheet.around(anchors[places.index(end)], size, [(across, side), (-across, side)])
        sheet.label(caption, boxes, "load", anchors[0], side)


def _just_outside(sheet: Sheet, spot: Spot, side: int) -> Spot:
    if not sheet.medium.is_grid:
        return spot
    cell = sheet.medium.snap(Spot(spot.x, spot.y + 0.01 * side * (1 if abs(spot.y) <= 1.01 else -1)))
    return Spot(cell.x, cell.y + side)
