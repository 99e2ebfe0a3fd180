"""A dome's forces in floats, from its load added up in narrow level bands. Angles are in radians."""

from collections.abc import Callable
from math import asin, cos, pi, radians, sin, tan

from ...algebra.gauss import gauss_integral
from .problem import Dome

_BANDS = 8
# The formulas have no value at the crown itself.
_NEAR_CROWN = 1e-7


def integral(function: Callable[[float], float], start: float, end: float) -> float:
    return gauss_integral(function, start, end, _BANDS)


class DomeInBands:
    """Symbols take their typical values."""

    def __init__(self, dome: Dome) -> None:
        size = dome.order.size
        self.radius, self.weight, self.snow = size(dome.radius), size(dome.load), size(dome.snow)
        self.top, self.base, self.lantern = 0.0, radians(size(dome.arc.degrees)), 0.0
        if oculus := dome.oculus:
            self.top = asin(size(oculus.radius) / self.radius)
            self.lantern = size(oculus.lantern)
            if not oculus.is_whole_weight:
                self.lantern *= 2 * pi * size(oculus.radius)

    def load_per_angle(self, angle: float) -> float:
        area = 2 * pi * self.radius**2 * sin(angle)
        return area * (self.weight + self.snow * max(cos(angle), 0))

    def load_above(self, angle: float) -> float:
        equator = min(angle, pi / 2)
        upper = integral(self.load_per_angle, self.top, equator)
        return self.lantern + upper + integral(self.load_per_angle, equator, angle)

    def meridional(self, angle: float) -> float:
        angle = angle or _NEAR_CROWN
        return -self.load_above(angle) / (2 * pi * self.radius * sin(angle) ** 2)

    def hoop(self, angle: float) -> float:
        """A band is a ring, and holds the change in thrust across it. This takes no normal to the surface."""
        angle = angle or _NEAR_CROWN
        change = self.load_per_angle(angle) / tan(angle) - self.load_above(angle) / sin(angle) ** 2
        return -change / (2 * pi * self.radius)

    def ring(self, angle: float) -> float:
        """The tension of a ring that would hold the cap above that level."""
        return self.load_above(angle) / (2 * pi * tan(angle))
