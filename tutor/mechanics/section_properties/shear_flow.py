"""Q/t over the depth of a section, and the levels at which it may be greatest."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order, UndecidedError
from ...algebra.roots import crossings
from ...errors import UnsupportedError
from ...model.structure import Shape
from ..internal_forces.profile import index_of_greatest
from .quadrature import integrate_section
from .slices import Band, bands_of, levels_of

_SAMPLES = 24
_SEARCH_STEPS = 45
# A peak that is no further than this share above the edges of its band is only rounding.
_LEAST_RISE = 1e-9


@dataclass(frozen=True)
class Level:
    """A level cut through the section, with its width t and the first moment Q of what lies above it."""

    height: Exact
    band: Band
    width: Exact
    first_moment: Exact

    @property
    def ratio(self) -> Exact:
        """Q/t."""
        return self.first_moment / self.width if self.first_moment else ZERO


@dataclass(frozen=True)
class ShearFlow:
    """`axis` is the height of the neutral axis."""

    shapes: Sequence[Shape]
    axis: Exact
    order: Order

    @cached_property
    def bands(self) -> list[Band]:
        """From the top down. There are none if symbols leave their order open."""
        if integrate_section(self.shapes, self.order) is None:
            raise UnsupportedError(
                "this section's walls are too thin beside its size for the shear stress to be found; "
                "check the size of its hole",
                self.shapes[-1].place,
            )
        heights = levels_of(self.shapes, self.order, [self.axis]) or ()
        return list(bands_of(self.shapes, heights, self.order))

    @cached_property
    def is_joined(self) -> bool:
        """Whether there is material at every level that has shear to carry."""
        return all(level.width or not level.first_moment for level in self._edges)

    @cached_property
    def levels(self) -> list[Level]:
        """The edges of the bands and any peaks within them, from the top down."""
        if self._peaks is None:
            return self._edges
        return sorted([*self._edges, *self._peaks], key=lambda level: -self.order.size(level.height))

    @cached_property
    def greatest(self) -> Level | None:
        """None if symbols leave it open, or unless the section `is_joined`."""
        if self._peaks is None:
            return None
        index = index_of_greatest([level.ratio for level in self.levels], self.order)
        return None if index is None else self.levels[index]

    def samples(self) -> Iterator[tuple[float, float]]:
        """Heights with their Q/t, for drawing."""
        for band in self.bands:
            if band.width:
                yield from ((y, self._ratio(band, y)) for y in self._heights(band))

    @cached_property
    def _edges(self) -> list[Level]:
        return [self._level(band, height) for band in self.bands for height in (band.top, band.bottom)]

    @cached_property
    def _peaks(self) -> list[Level] | None:
        """None where they cannot be found."""
        if not (self.bands and self.is_joined):
            return None
        try:
            return [self._level(band, height) for band in self.bands for height in self._peak_heights(band)]
        except UndecidedError:
            return None

    def _level(self, band: Band, height: Exact) -> Level:
        return Level(height, band, band.width.at(height), band.first_moment(self.axis).at(height))

    def _peak_heights(self, band: Band) -> list[Exact]:
        width = band.width
        # With one width, Q/t only grows towards the neutral axis, which is the edge of a band.
        if not width.varies:
            return []
        moment = band.first_moment(self.axis)
        if width.coefficients() is not None:
            top_of_slope = moment.derivative() * width - moment * width.derivative()
            return crossings(top_of_slope, band.bottom, band.top, self.order)
        peak = self._search_for_peak(band)
        if peak is None:
            return []
        if (width.symbols | moment.symbols) - {"x"}:
            raise UndecidedError
        return [Exact.of(Fraction(peak), approximate=True)]

    def _search_for_peak(self, band: Band) -> float | None:
        """By ternary search round the best sample, since beside a circle there is no closed form."""
        heights = self._heights(band)
        ratios = [self._ratio(band, y) for y in heights]
        best = ratios.index(max(ratios))
        high, low = heights[max(best - 1, 0)], heights[min(best + 1, _SAMPLES)]
        for _ in range(_SEARCH_STEPS):
            third = (high - low) / 3
            if self._ratio(band, low + third) < self._ratio(band, high - third):
                low += third
            else:
                high -= third
        at_edges = max(ratios[0], ratios[-1])
        return None if self._ratio(band, low) < (1 + _LEAST_RISE) * at_edges else low

    def _heights(self, band: Band) -> list[float]:
        """From a little below its top to a little above its bottom, where a width may come to nothing."""
        top, bottom = self.order.size(band.top), self.order.size(band.bottom)
        return [top + (bottom - top) * (n + 1e-6) / (_SAMPLES + 2e-6) for n in range(_SAMPLES + 1)]

    def _ratio(self, band: Band, y: float) -> float:
        size = self.order.size
        first_moment = sum(size(moment, y) - size(area, y) * size(self.axis) for area, moment in band.above)
        return first_moment / size(band.width, y)
