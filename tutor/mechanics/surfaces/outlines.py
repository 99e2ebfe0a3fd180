"""Points along arcs and circles, for figures. Angles are in degrees."""

from math import cos, radians, sin

_DEGREES_PER_CHORD = 5


def spaced(start: float, end: float, count: int) -> list[float]:
    """That many values, with both ends among them."""
    return [start + (end - start) * index / (count - 1) for index in range(count)]


def _angles(start: float, end: float) -> list[float]:
    return spaced(start, end, max(9, round(abs(end - start) / _DEGREES_PER_CHORD) + 1))


def on_arc(radius: float, degrees: float) -> tuple[float, float]:
    """In a section with its centre at the origin. The angle is from the crown, and positive to the right."""
    return radius * sin(radians(degrees)), radius * cos(radians(degrees))


def arc_points(radius: float, start: float, end: float) -> tuple[tuple[float, float], ...]:
    return tuple(on_arc(radius, degrees) for degrees in _angles(start, end))


def on_sphere(radius: float, from_crown: float, around: float) -> tuple[float, float, float]:
    """With z up, and `around` measured in plan from the x axis."""
    reach, height = on_arc(radius, from_crown)
    return reach * cos(radians(around)), reach * sin(radians(around)), height


def parallel(
    radius: float, from_crown: float, start: float = 0, end: float = 360
) -> tuple[tuple[float, float, float], ...]:
    """A level circle on a sphere, or part of one."""
    return tuple(on_sphere(radius, from_crown, around) for around in _angles(start, end))


def meridian(
    radius: float, around: float, start: float, end: float
) -> tuple[tuple[float, float, float], ...]:
    return tuple(on_sphere(radius, from_crown, around) for from_crown in _angles(start, end))
