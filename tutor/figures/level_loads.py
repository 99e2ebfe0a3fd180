"""A distributed load on a level member."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, groupby, islice, pairwise

from ..trace.drawing import Arrow, Box, Caption, Spot, Stroke
from ..trace.scene import DistributedLoad
from .boxes import Boxes
from .geometry import opposite, side_of
from .load_profiles import SAMPLES, Ordinate, Profile, sample_before
from .scale import Scale
from .sheet import ABOVE, BELOW, Sheet, Size

_FROM_THE_MIDDLE = sorted(range(SAMPLES + 1), key=lambda n: abs(n - SAMPLES / 2))
_LABEL_ROOM = 2


@dataclass(frozen=True)
class LevelLoad:
    """Sides are 1 above the member and -1 below it. `sides` holds that of each sample of the profile.

    `bases` holds the level that the load stands on, for each side that it reaches.
    `slant` is the run of its arrows for a unit rise.
    """

    sheet: Sheet
    load: DistributedLoad
    profile: Profile
    start: Spot
    end: Spot
    heading: Spot
    is_axial: bool
    height: float
    slant: float
    positive_side: int
    sides: list[int]
    bases: dict[int, float]

    def ordinate(self, share: float) -> Ordinate:
        intensity = self.profile.at(share)
        side = self._side_at(share, intensity)
        foot = Spot(self.start.x + (self.end.x - self.start.x) * share, self.bases[side])
        rise = side * self.height * abs(intensity) / (self.profile.greatest or 1.0)
        return Ordinate(foot, Spot(foot.x + self.slant * rise, foot.y + rise), intensity)

    def _side_at(self, share: float, intensity: float) -> int:
        """That of the greater sample next to it, unless the load has changed sign since then."""
        index, intensities = sample_before(share), self.profile.intensities
        if abs(intensities[index + 1]) > abs(intensities[index]):
            index += 1
        side = self.sides[index]
        has_crossed = intensity * side * self.positive_side < 0
        return -side if has_crossed and -side in self.bases else side

    def draw(self, forces: Sequence[Spot], links: Sequence[Box]) -> None:
        """On paper its arrows make way for those of the `forces` at these points, and for `links`."""
        spacing = 3 if self.sheet.is_grid or self.is_axial else 1.9 * self.sheet.medium.sizes.couples
        count = max(1, round(abs(self.end.x - self.start.x) / spacing))
        for n in range(count + 1):
            ordinate = self.ordinate(n / count)
            if self.sheet.is_grid or n in (0, count) or not self._is_in_the_way(ordinate, forces, links):
                self._draw_arrow(ordinate)
        # A level outline needs only its ends.
        steps = SAMPLES if self.load.intensity.varies or self.slant else 1
        ordinates = [self.ordinate(n / steps) for n in range(steps + 1)]
        self._draw_outline(ordinates)
        boxes = [self._box_between(first, second) for first, second in pairwise(ordinates)]
        self.sheet.obstacles.extend(boxes)
        self.sheet.loads.setdefault(self.start.y, []).extend(boxes)

    def _is_in_the_way(self, ordinate: Ordinate, forces: Sequence[Spot], links: Sequence[Box]) -> bool:
        foot, top, _ = ordinate
        if any(abs(force.x - foot.x) < 0.7 for force in forces):
            return True
        if self.is_axial or not links:
            return False
        low, high = sorted((foot.y, top.y))
        shaft = Box(foot.x - 0.1, low + 0.6, foot.x + 0.1, high - 0.6)
        return any(map(shaft.meets, links))

    def _draw_arrow(self, ordinate: Ordinate) -> None:
        sheet = self.sheet
        foot, top, intensity = ordinate
        x, depth = sheet.medium.snap_x(foot.x), abs(top.y - foot.y)
        if self.is_axial or (sheet.is_grid and self.heading.x):
            if depth > 1:
                lift = 1 if sheet.is_grid else 0.7
                middle = Spot(x, foot.y + lift if top.y > foot.y else foot.y - lift)
                way = self.heading if intensity > 0 else opposite(self.heading)
                sheet.add(Arrow(middle.moved(way, -0.9), middle.moved(way, 0.9), "load", light=True))
        elif depth > (1.5 if sheet.is_grid else 0.6):
            tail = Spot(x, top.y) if sheet.is_grid else top
            tip = Spot(x, foot.y)
            if sheet.stepped and abs(foot.y - self.start.y) < sheet.medium.edge + 1e-6:
                face = sheet.face_at(Spot(x, self.start.y))
                tip = Spot(x, self.start.y + side_of(foot.y - self.start.y) * face)
            sheet.add(Arrow(tail, tip, "load", light=True))

    def _draw_outline(self, ordinates: Sequence[Ordinate]) -> None:
        sheet = self.sheet
        for base, group in groupby(ordinates, key=lambda ordinate: ordinate.foot.y):
            on_one_side = list(group)
            sheet.add(Stroke(tuple(ordinate.top for ordinate in on_one_side), "outline", "load"))
            is_off_the_member = abs(base - self.start.y) > sheet.medium.edge + 1e-6
            if is_off_the_member and not sheet.is_grid:
                sheet.add(Stroke((on_one_side[0].foot, on_one_side[-1].foot), "thin", "load"))

    def _box_between(self, first: Ordinate, second: Ordinate) -> Box:
        xs = first.foot.x, first.top.x, second.top.x
        ys = first.foot.y, first.top.y, second.top.y
        if not self.sheet.is_grid:
            return Box(min(xs) - 0.1, min(ys), max(xs) + 0.1, max(ys))
        snap_y = self.sheet.medium.snap_y
        return Box(min(xs) - 0.5, snap_y(min(ys) + 0.01) - 1, max(xs) + 0.5, snap_y(max(ys) - 0.01) + 1)

    def divide_trapezoid(self) -> None:
        """Into a rectangle and a triangle. At a cut the rectangle has the load's starting height."""
        labels, intensities = self.load.labels, self.profile.intensities
        is_trapezoid = len(labels) == 2 and all(labels) and len(self.bases) == 1
        if self.sheet.is_grid or not is_trapezoid:
            return
        first, last = self.ordinate(0.0).top, self.ordinate(1.0).top
        ends_at_cut = self.load.reach[1].varies
        y = first.y if ends_at_cut or abs(intensities[0]) < abs(intensities[-1]) else last.y
        self.sheet.add(Stroke((Spot(first.x, y), Spot(last.x, y), last), "guide", "load"))

    def label(self, wished: Boxes) -> None:
        """A single label goes as near the middle as there is room; a pair go at the ends.

        If it can, it leaves the places `wished` for by other labels.
        """
        labels = self.load.labels
        choices = [_FROM_THE_MIDDLE] if len(labels) == 1 else [[0], [SAMPLES]]
        for formula, samples in zip(labels, choices, strict=True):
            if formula is not None:
                caption = Caption((formula,))
                size = self.sheet.medium.measure(caption)
                nearest = islice(self._places(samples, size), max(len(samples), len(ABOVE)))
                unwished = (box for box in nearest if not wished.meeting(box, 1))
                boxes = chain(() if self.sheet.is_grid else unwished, self._places(samples, size))
                self.sheet.label(caption, boxes, "load", self._anchor(samples[0]), self.sides[samples[0]])

    def _top(self, sample: int) -> Spot:
        return self.ordinate(sample / SAMPLES).top

    def _anchor(self, sample: int) -> Spot:
        """On the outline, or at the outer edge of the cell that the outline is in."""
        top, side = self._top(sample), self.sides[sample]
        if not self.sheet.is_grid:
            return top
        touches_member = abs(top.y - self.start.y) <= 1.01
        nudge = 0.01 * side if touches_member else -0.01 * side
        return self.sheet.medium.snap(top.raised(nudge)).raised(side)

    def _places(self, samples: list[int], size: Size) -> Iterator[Box]:
        around, side = self.sheet.around, self.sides[samples[0]]
        bearings = ABOVE if side > 0 else BELOW
        if len(samples) > 1:
            bearings = bearings[:1]
        anchors: dict[int, Spot] = {}
        for lift in (0, 0.5, 1):
            for sample in samples:
                if sample not in anchors:
                    anchors[sample] = self._anchor(sample)
                yield from around(anchors[sample].raised(side * lift), size, bearings)
        onward = 1 if self._top(0).x < self._top(SAMPLES).x else -1
        for end, across in ((0, -onward), (SAMPLES, onward)):
            if end in samples:
                yield from around(self._top(end), size, [(across, 0)])
                yield from around(anchors[end], size, [(across, side), (-across, side)])


def level_load(
    sheet: Sheet, scale: Scale, load: DistributedLoad, profile: Profile, greatest: float, of_outline: float
) -> LevelLoad:
    """`greatest` is the greatest intensity of any load on the body.

    `of_outline` is that of the sloping outline of which this load is a piece, and is zero if there is none.
    """
    start, end = scale.spot(load.start), scale.spot(load.end)
    heading = scale.sizes.heading(load.direction)
    is_axial = abs(heading.y) < 0.35
    peak = profile.greatest or 1.0
    if load.intensity.varies or of_outline:
        tallest = of_outline or peak
        height = 6.9 if sheet.is_grid else 3.0 + 1.6 * tallest / (greatest or 1.0)
        height *= peak / tallest
    else:
        height = 3.0 if sheet.is_grid else 2.0 + 1.2 * peak / (greatest or 1.0)
    height *= sheet.medium.sizes.loads
    positive_side = -1 if heading.y > 0 or is_axial else 1
    sides = _sides(profile, positive_side, is_axial=is_axial)
    return LevelLoad(
        sheet,
        load,
        profile,
        start,
        end,
        heading,
        is_axial=is_axial,
        height=height,
        slant=0.0 if sheet.is_grid or is_axial else heading.x / heading.y,
        positive_side=positive_side,
        sides=sides,
        bases={side: _base(sheet, start, end, side) for side in set(sides)},
    )


def _sides(profile: Profile, positive_side: int, *, is_axial: bool) -> list[int]:
    """A load across the member changes side where it changes sign."""
    least = -1e-6 * (profile.greatest or 1.0)
    return [positive_side if is_axial or value > least else -positive_side for value in profile.intensities]


def _base(sheet: Sheet, start: Spot, end: Spot, side: int) -> float:
    """On the member, or else clear of the loads already on it."""
    left, right = sorted((start.x, end.x))
    level = start.y
    beneath = [box for box in sheet.loads.get(level, ()) if box.left < right - 0.7 and box.right > left + 0.7]
    reach = max((box.top - level if side > 0 else level - box.bottom for box in beneath), default=0.0)
    if reach <= sheet.medium.edge + 1e-6:
        return level + side * sheet.medium.edge
    return level + side * (reach + _LABEL_ROOM + (0 if sheet.is_grid else 0.5))
