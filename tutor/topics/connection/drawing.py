"""What the figures of a connection share. A place in the plane is a complex number until it is drawn."""

from collections.abc import Iterable, Iterator

from ...trace.body import FreeBody
from ...trace.illustration import Place, View
from ...trace.pictures import pictured
from .reasons import Pictured

LEFTWARD, RIGHTWARD, UPWARD, DOWNWARD = (-1.0, 0.0), (1.0, 0.0), (0.0, 1.0), (0.0, -1.0)
_FLAT = 1e-9


def picture_of(part: str, *views: View) -> FreeBody:
    return pictured(Pictured(part=part), *views, is_level=False)


def place(point: complex) -> Place:
    return point.real, point.imag


def extent_of(points: Iterable[complex]) -> float:
    """The longer side of the rectangle that holds them."""
    held = list(points)
    across, up = [point.real for point in held], [point.imag for point in held]
    return max(max(across) - min(across), max(up) - min(up))


def outline_round(points: Iterable[complex], margin: float) -> tuple[Place, ...]:
    """The least convex plate that holds a square about each, counter-clockwise."""
    corners = {point + margin * corner for point in points for corner in (1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j)}
    in_order = sorted(corners, key=place)
    return tuple(map(place, (*_half_outline(iter(in_order)), *_half_outline(reversed(in_order)))))


def _half_outline(way: Iterator[complex]) -> list[complex]:
    corners: list[complex] = []
    for point in way:
        while len(corners) > 1 and ((point - corners[-2]) / (corners[-1] - corners[-2])).imag <= _FLAT:
            corners.pop()
        corners.append(point)
    return corners[:-1]
