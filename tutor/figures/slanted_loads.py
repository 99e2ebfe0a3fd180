"""A distributed load on a member that is not level."""

from dataclasses import dataclass
from math import dist

from ..trace.drawing import Arrow, Caption, Spot, Stroke
from ..trace.scene import DistributedLoad
from .boxes import Boxes
from .geometry import dot, midpoint, normal, offset, opposite, square_around, way_from
from .load_profiles import Ordinate, Profile
from .scale import Scale
from .sheet import Sheet


@dataclass(frozen=True)
class SlantedLoad:
    """It stands a `gap` off the line from `start` to `end`, on the side that `out` points to."""

    sheet: Sheet
    load: DistributedLoad
    profile: Profile
    start: Spot
    end: Spot
    heading: Spot
    is_axial: bool
    out: Spot
    gap: float
    height: float

    def ordinate(self, share: float) -> Ordinate:
        intensity, greatest = self.profile.at(share), self.profile.greatest
        side = -1 if intensity < -1e-9 * greatest and not self.is_axial else 1
        on_member = self.start.moved(offset(self.start, self.end), share)
        foot = on_member.moved(self.out, side * self.gap)
        top = foot.moved(self.out, side * self.height * abs(intensity) / (greatest or 1))
        return Ordinate(foot, top, intensity)

    def draw(self) -> None:
        sheet, length = self.sheet, dist(self.start, self.end)
        count = max(1, round(length / self._arrow_spacing()))
        shares = [n / count for n in range(count + 1)]
        if self.is_axial:
            # One at an end would stick out beyond the load.
            shares = [(n + 0.5) / count for n in range(count)]
        for share in shares:
            self._draw_arrow(self.ordinate(share))
        steps = max(2, round(length))
        ordinates = [self.ordinate(n / steps) for n in range(steps + 1)]
        outline = tuple(ordinate.top for ordinate in ordinates)
        sheet.add(Stroke(outline, "outline", "load"), sheet.along_path(outline))
        if self.load.is_projected and not sheet.is_grid:
            sheet.add(Stroke((ordinates[0].foot, ordinates[-1].foot), "thin", "load"))
        sheet.obstacles.extend(
            box for foot, top, _ in ordinates if foot != top for box in sheet.along(foot, top, 0.5)
        )

    def _arrow_spacing(self) -> float:
        if self.sheet.is_grid:
            return 2 if self.start.x == self.end.x else 3
        return 3 if self.is_axial else 1.9 * self.sheet.medium.sizes.couples

    def _draw_arrow(self, ordinate: Ordinate) -> None:
        foot, top, intensity = ordinate
        if self.is_axial and dist(foot, top) > 1:
            middle, half = foot.moved(self.out, 1), 0.9 if intensity > 0 else -0.9
            tail, tip = middle.moved(self.heading, -half), middle.moved(self.heading, half)
            self.sheet.add(Arrow(tail, tip, "load", light=True))
        elif dist(foot, top) > (1.5 if self.sheet.is_grid else 0.6):
            self.sheet.add(Arrow(top, foot, "load", light=True))

    def label(self, wished: Boxes) -> None:
        labels = self.load.labels
        shares = (self._clear_share(wished),) if len(labels) == 1 else (0, 1)
        for formula, share in zip(labels, shares, strict=True):
            if formula:
                foot, top, _ = self.ordinate(share)
                way = way_from(foot, top) if dist(foot, top) > 0.1 else self.out
                self.sheet.label_near(Caption((formula,)), "load", top, way)

    def _clear_share(self, wished: Boxes) -> float:
        """The middle, unless another label has `wished` for that."""
        for share in (0.5, 0.25, 0.75):
            if not wished.meeting(square_around(self.ordinate(share).top.moved(self.out, 2), 1.2)):
                return share
        return 0.5


def slanted_load(
    sheet: Sheet, scale: Scale, load: DistributedLoad, profile: Profile, tier: int
) -> SlantedLoad:
    """`tier` counts the loads already drawn on the same segment, which this one stands clear of."""
    start, end = scale.spot(load.start), scale.spot(load.end)
    heading, across = scale.sizes.heading(load.direction), normal(way_from(start, end))
    share_across = abs(dot(across, heading))
    is_axial = share_across < 0.3
    out = across if is_axial else opposite(heading)
    height = 2.8
    if sheet.is_grid:
        height = 3.0 if out.y else 3.9
    if load.intensity.varies:
        height += 1.6
    height *= sheet.medium.sizes.loads
    gap = sheet.face_at(midpoint(start, end))
    if load.is_projected:
        # Books draw it on the projection itself, clear of the member.
        lead = dot(offset(start, end), out)
        start, end = start.moved(out, max(lead, 0)), end.moved(out, max(-lead, 0))
        gap += 0 if sheet.is_grid else 0.4
    elif not is_axial:
        gap /= share_across
    gap += tier * (height + 2.5)
    return SlantedLoad(sheet, load, profile, start, end, heading, is_axial, out, gap, height)
