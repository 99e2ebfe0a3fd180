"""Q/t over the depth of a section, and the levels at which it may be greatest."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order, UndecidedError
from ...algebra.roots import crossings
from ...model.structure import Shape
from ..internal_forces.profile import index_of_greatest
from .slices import Band, bands_of, levels_of

_SAMPLES = 24


@dataclass(frozen=True)
class Level:
    height: Exact
    band: Band
    width: Exact
    first_moment: Exact

    @property
    def ratio(self) -> Exact:
        return self.first_moment / self.width if self.first_moment else ZERO


class ShearFlow:
    """`levels` run from the top down.

    There is no `greatest` if symbols leave it open, or unless it `is_joined`.
    """

    def __init__(self, shapes: Sequence[Shape], axis: Exact, order: Order) -> None:
        self.axis, self.order = axis, order
        self.bands = list(bands_of(shapes, levels_of(shapes, order, [axis]) or (), order))
        self.levels = [self._level(band, height) for band in self.bands for height in (band.top, band.bottom)]
        self.is_joined = all(each.width or not each.first_moment for each in self.levels)
        self.greatest: Level | None = None
        if self.bands and self.is_joined:
            try:
                self.levels += [
                    self._level(band, height) for band in self.bands for height in self._peaks(band)
                ]
            except UndecidedError:
                return
            self.levels.sort(key=lambda each: -order.size(each.height))
            index = index_of_greatest([each.ratio for each in self.levels], order)
            self.greatest = None if index is None else self.levels[index]

    def samples(self) -> Iterator[tuple[float, float]]:
        for band in (each for each in self.bands if each.width):
            yield from ((y, self._ratio(band, y)) for y in self._heights(band))

    def _heights(self, band: Band) -> list[float]:
        """A little within its ends, where a width may come to nothing."""
        top, bottom = self.order.size(band.top), self.order.size(band.bottom)
        return [top + (bottom - top) * (n + 1e-6) / (_SAMPLES + 2e-6) for n in range(_SAMPLES + 1)]

    def _ratio(self, band: Band, y: float) -> float:
        moments = (
            self.order.size(moment, y) - self.order.size(area, y) * self.order.size(self.axis)
            for area, moment in band.above
        )
        return sum(moments) / self.order.size(band.width, y)

    def _level(self, band: Band, height: Exact) -> Level:
        return Level(height, band, band.width.at(height), band.first_moment(self.axis).at(height))

    def _peaks(self, band: Band) -> list[Exact]:
        """With one width, Q/t only grows towards the neutral axis, which is the edge of a band."""
        width, moment = band.width, band.first_moment(self.axis)
        if not width.varies:
            return []
        if width.coefficients() is not None:
            return crossings(
                moment.derivative() * width - moment * width.derivative(), band.bottom, band.top, self.order
            )
        heights = self._heights(band)
        best = max(range(len(heights)), key=lambda n: self._ratio(band, heights[n]))
        high, low = heights[max(best - 1, 0)], heights[min(best + 1, _SAMPLES)]
        for _ in range(45):
            third = (high - low) / 3
            low, high = (
                (low + third, high)
                if self._ratio(band, low + third) < self._ratio(band, high - third)
                else (low, high - third)
            )
        if self._ratio(band, low) < (1 + 1e-9) * max(self._ratio(band, heights[end]) for end in (0, -1)):
            return []
        if (width.symbols | moment.symbols) - {"x"}:
            raise UndecidedError
        return [Exact.of(Fraction(low), approximate=True)]
