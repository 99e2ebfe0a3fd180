"""Distributed loads, as fields of arrows. Loads that overlap are stacked."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import groupby, pairwise
from math import dist

from ..trace.body import FreeBody
from ..trace.drawing import Arrow, Box, Caption, Spot, Stroke
from ..trace.scene import DistributedLoad
from .scale import Scale
from .sheet import ABOVE, BELOW, Sheet, Size
from .slanted_loads import SlantedField

_SAMPLES = 24
_FROM_THE_MIDDLE = sorted(range(_SAMPLES + 1), key=lambda n: abs(n - _SAMPLES / 2))
_LABEL_ROOM = 2


@dataclass(frozen=True)
class Field:
    """A drawn load: its outline from start to end, and the side of the member that its labels are on."""

    sheet: Sheet
    spread: DistributedLoad
    outline: Callable[[int], Spot]
    sides: tuple[int, ...]
    level: float

    def label(self) -> None:
        """A single label goes as near the middle as there is room; a pair go at the ends."""
        labels = self.spread.labels
        for formula, places in zip(
            labels, [_FROM_THE_MIDDLE] if len(labels) == 1 else [[0], [_SAMPLES]], strict=True
        ):
            if formula is not None:
                caption = Caption((formula,))
                boxes = self._boxes(places, self.sheet.medium.measure(caption))
                self.sheet.label(caption, boxes, "load", self._anchor(places[0]), self.sides[places[0]])

    def _anchor(self, place: int) -> Spot:
        return _just_outside(self.sheet, self.outline(place), self.sides[place], self.level)

    def _boxes(self, places: list[int], size: Size) -> Iterator[Box]:
        around, side = self.sheet.around, self.sides[places[0]]
        bearings = (ABOVE if side > 0 else BELOW)[: 1 if len(places) > 1 else 3]
        for lift in (0, 0.5, 1):
            for x, y in map(self._anchor, places):
                yield from around(Spot(x, y + side * lift), size, bearings)
        onward = 1 if self.outline(0).x < self.outline(_SAMPLES).x else -1
        for end, across in ((0, -onward), (_SAMPLES, onward)):
            if end in places:
                yield from around(self.outline(end), size, [(across, 0)])
                yield from around(self._anchor(end), size, [(across, side), (-across, side)])


def draw_spreads(sheet: Sheet, scale: Scale, body: FreeBody) -> list[Field | SlantedField]:
    distributed_loads, is_replaced = (
        body.scene.distributed_loads,
        any(action.role == "resultant" for action in body.actions),
    )
    profiles = [_profile(spread, scale) for spread in distributed_loads]
    greatest = max((abs(value) for profile in profiles for value in profile), default=0)
    # The longest lie nearest the member, so that none hangs over a gap needlessly.
    order = sorted(
        range(len(distributed_loads)),
        key=lambda n: scale.spot(distributed_loads[n].start).x - scale.spot(distributed_loads[n].end).x,
    )
    fields: list[Field | SlantedField] = []
    for n in order:
        start, end = scale.spot(distributed_loads[n].start), scale.spot(distributed_loads[n].end)
        if start.y == end.y:
            fields.append(_draw(sheet, scale, distributed_loads[n], profiles[n], greatest, is_replaced))
        else:
            tier = sum(_overlap(scale, distributed_loads[n], each.spread) for each in fields)
            fields.append(SlantedField(sheet, scale, distributed_loads[n], profiles[n], tier))
    return fields


def _overlap(scale: Scale, first: DistributedLoad, second: DistributedLoad) -> bool:
    """Whether the middle of one lies on the other, and they point alike."""
    a, b, c, d = (scale.spot(point) for each in (first, second) for point in (each.start, each.end))
    middles = ((Spot((a.x + b.x) / 2, (a.y + b.y) / 2), c, d), (Spot((c.x + d.x) / 2, (c.y + d.y) / 2), a, b))
    is_alike = scale.sizes.of(first.direction.dot(second.direction)) > 0.5
    return is_alike and any(dist(m, p) + dist(m, q) < dist(p, q) + 0.3 for m, p, q in middles)


def _profile(spread: DistributedLoad, scale: Scale) -> list[float]:
    start, end = map(scale.sizes.of, spread.reach)
    if not spread.intensity.varies:
        return [scale.sizes.of(spread.intensity)] * (_SAMPLES + 1)
    # Just inside the ends, where a function may be undefined.
    shares = (min(max(n / _SAMPLES, 1e-9), 1 - 1e-9) for n in range(_SAMPLES + 1))
    return [scale.sizes.order.size(spread.intensity, start + (end - start) * share) for share in shares]


def _draw(
    sheet: Sheet,
    scale: Scale,
    spread: DistributedLoad,
    profile: list[float],
    greatest: float,
    is_replaced: bool,
) -> Field:
    is_grid = sheet.medium.is_grid
    (left, level), (right, _) = scale.spot(spread.start), scale.spot(spread.end)
    heading = scale.sizes.heading(spread.direction)
    is_along = abs(heading.y) < 0.35
    peak = max(map(abs, profile)) or 1.0
    if not spread.intensity.varies:
        height = 3.0 if is_grid else 2.0 + 1.2 * peak / (greatest or 1.0)
    else:
        height = 6.9 if is_grid else 3.0 + 1.6 * peak / (greatest or 1.0)
    home = -1 if heading.y > 0 or is_along else 1
    sides = tuple(home if is_along or value > -1e-6 * peak else -home for value in profile)
    bases = {side: _base(sheet, min(left, right), max(left, right), level, side) for side in sides}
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

    arrows = max(1, round(abs(right - left) / (3 if is_grid or is_along else 1.9)))
    for foot, top, value in (column(n / arrows) for n in range(arrows + 1)):
        x = sheet.medium.snap(foot).x
        way = Spot(*(part * (1 if value > 0 else -1) for part in heading))
        if is_along or (is_grid and heading.x):
            middle = Spot(x, foot.y + (1 if is_grid else 0.7) * (1 if top.y > foot.y else -1))
            if abs(top.y - foot.y) > 1:
                sheet.add(Arrow(middle.moved(way, -0.9), middle.moved(way, 0.9), "load", light=True))
        elif abs(top.y - foot.y) > (1.5 if is_grid else 0.6):
            sheet.add(Arrow(Spot(x, top.y) if is_grid else top, Spot(x, foot.y), "load", light=True))
    # A level outline needs only its ends.
    steps = _SAMPLES if spread.intensity.varies or slant else 1
    columns = [column(n / steps) for n in range(steps + 1)]
    for _, group in groupby(columns, key=lambda each: each[0].y):
        run = list(group)
        sheet.add(Stroke(tuple(top for _, top, _ in run), "outline", "load"))
        if abs(run[0][0].y - level) > sheet.medium.edge + 1e-6 and not is_grid:
            sheet.add(Stroke((run[0][0], run[-1][0]), "thin", "load"))
    for (foot, first, _), (_, second, _) in pairwise(columns):
        low, high = min(foot.y, first.y, second.y), max(foot.y, first.y, second.y)
        if is_grid:
            low, high = (sheet.medium.snap(Spot(0, y)).y + d for y, d in ((low + 0.01, -1), (high - 0.01, 1)))
        pad = 0.5 if is_grid else 0.1
        box = Box(min(foot.x, first.x, second.x) - pad, low, max(first.x, second.x, foot.x) + pad, high)
        sheet.obstacles.extend([box])
        sheet.fields.setdefault(level, []).append(box)
    if is_replaced and len(spread.labels) == 2 and all(spread.labels) and len(bases) == 1 and not is_grid:
        # The rectangle of a trapezoid. At a cut it keeps the height that the load starts with.
        (_, first, _), (_, last, _) = columns[0], columns[-1]
        y = first.y if spread.reach[1].varies or abs(profile[0]) < abs(profile[-1]) else last.y
        sheet.add(Stroke((Spot(first.x, y), Spot(last.x, y), last), "guide", "load"))
    return Field(sheet, spread, cache(lambda place: column(place / _SAMPLES)[1]), sides, level)


def _base(sheet: Sheet, left: float, right: float, level: float, side: int) -> float:
    """On the member, or else clear of the loads already on it."""
    beneath = [
        box for box in sheet.fields.get(level, ()) if box.left < right - 0.7 and box.right > left + 0.7
    ]
    reach = max((box.top - level if side > 0 else level - box.bottom for box in beneath), default=0.0)
    if reach <= sheet.medium.edge + 1e-6:
        return level + side * sheet.medium.edge
    return level + side * (reach + _LABEL_ROOM + (0 if sheet.medium.is_grid else 0.5))


def _just_outside(sheet: Sheet, spot: Spot, side: int, level: float) -> Spot:
    if not sheet.medium.is_grid:
        return spot
    cell = sheet.medium.snap(Spot(spot.x, spot.y + 0.01 * side * (1 if abs(spot.y - level) <= 1.01 else -1)))
    return Spot(cell.x, cell.y + side)
