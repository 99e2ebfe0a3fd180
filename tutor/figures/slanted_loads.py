"""A distributed load on a member that is not level."""

from itertools import pairwise
from math import dist

from ..trace.drawing import Arrow, Caption, Spot, Stroke
from ..trace.scene import DistributedLoad
from .scale import Scale, unit
from .sheet import Sheet


class SlantedField:
    """`tier` counts the loads already drawn on the same stretch, which this one stands clear of."""

    def __init__(
        self, sheet: Sheet, scale: Scale, spread: DistributedLoad, profile: list[float], tier: int
    ) -> None:
        self.sheet, self.spread, self.profile = sheet, spread, profile
        self.start, self.end = scale.spot(spread.start), scale.spot(spread.end)
        is_grid = sheet.medium.is_grid
        way = unit(Spot(self.end.x - self.start.x, self.end.y - self.start.y))
        self.heading = scale.sizes.heading(spread.direction)
        across = abs(way.x * self.heading.y - way.y * self.heading.x)
        self.is_along = across < 0.3
        self.out = Spot(-way.y, way.x) if self.is_along else Spot(-self.heading.x, -self.heading.y)
        self.height = (2.8 if not is_grid else 3.0 if self.out.y else 3.9) + 1.6 * spread.intensity.varies
        self.gap = sheet.medium.edge / (1 if self.is_along else across) + tier * (self.height + 2.5)
        if spread.is_projected:
            # Books draw it on the projection itself, clear of the member.
            lag = (self.end.x - self.start.x) * self.out.x + (self.end.y - self.start.y) * self.out.y
            self.start, self.end = (
                self.start.moved(self.out, max(lag, 0)),
                self.end.moved(self.out, max(-lag, 0)),
            )
            self.gap = sheet.medium.edge + 0.4 * (not is_grid) + tier * (self.height + 2.5)
        self._draw()

    def _column(self, share: float) -> tuple[Spot, Spot, float]:
        last = len(self.profile) - 1
        index = min(int(share * last), last - 1)
        value = self.profile[index] + (self.profile[index + 1] - self.profile[index]) * (share * last - index)
        on_member = Spot(*(a + (b - a) * share for a, b in zip(self.start, self.end, strict=True)))
        side = -1 if value < -1e-9 * max(map(abs, self.profile)) and not self.is_along else 1
        foot = on_member.moved(self.out, side * self.gap)
        return (
            foot,
            foot.moved(self.out, side * self.height * abs(value) / (max(map(abs, self.profile)) or 1)),
            value,
        )

    def _draw(self) -> None:
        sheet, is_grid = self.sheet, self.sheet.medium.is_grid
        length = dist(self.start, self.end)
        arrows = max(
            1,
            round(
                length
                / (2 if is_grid and self.start.x == self.end.x else 3 if is_grid or self.is_along else 1.9)
            ),
        )
        for foot, top, value in (self._column(n / arrows) for n in range(arrows + 1)):
            if self.is_along and dist(foot, top) > 1:
                middle, sense = foot.moved(self.out, 1), 0.9 if value > 0 else -0.9
                sheet.add(
                    Arrow(middle.moved(self.heading, -sense), middle.moved(self.heading, sense), "load", True)
                )
            elif dist(foot, top) > (1.5 if is_grid else 0.6):
                sheet.add(Arrow(top, foot, "load", True))
        count = max(2, round(length))
        columns = [self._column(n / count) for n in range(count + 1)]
        sheet.add(Stroke(tuple(top for _, top, _ in columns), "outline", "load"))
        sheet.obstacles.extend(
            box for (_, a, _), (_, b, _) in pairwise(columns) if a != b for box in sheet.along(a, b)
        )
        if self.spread.is_projected and not is_grid:
            sheet.add(Stroke((columns[0][0], columns[-1][0]), "thin", "load"))
        sheet.obstacles.extend(
            box for foot, top, _ in columns if foot != top for box in sheet.along(foot, top, 0.5)
        )

    def label(self) -> None:
        labels = self.spread.labels
        for formula, share in zip(labels, (0.5,) if len(labels) == 1 else (0, 1), strict=True):
            if formula:
                foot, top, _ = self._column(share)
                way = unit(Spot(top.x - foot.x, top.y - foot.y)) if dist(foot, top) > 0.1 else self.out
                self.sheet.label_near(Caption((formula,)), "load", top, way)
