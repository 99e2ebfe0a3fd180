"""Gauss's rule of three points, in floats. It is exact up to the fifth degree."""

from collections.abc import Callable

# Each place as a share of the width, with its weight.
GAUSS_POINTS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))


def gauss_integral(function: Callable[[float], float], start: float, end: float, bands: int) -> float:
    width = (end - start) / bands
    places = (
        (start + width * (band + share), weight) for band in range(bands) for share, weight in GAUSS_POINTS
    )
    return width * sum(weight * function(place) for place, weight in places)
