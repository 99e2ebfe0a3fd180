"""Showing how steep a force or a support is: by a slope triangle or an arc, or in cells by its label."""

from collections.abc import Iterator, Sequence
from itertools import count
from math import floor
from typing import NamedTuple

from ..algebra.exact import Exact
from ..algebra.vectors import Direction, Point
from ..trace.drawing import Caption, Spot, Stroke
from ..trace.formula import Formula, Quantity, angle
from .boxes import Boxes
from .geometry import divided, opposite, side_of, way_from
from .markings import Marking, cramped_angles, roomy_angles, triangles, try_marking
from .scale import Sizes
from .sheet import Sheet

_HEAD, _CLEAR_OF_ROOT = 1.3, 2.0


class Incline(NamedTuple):
    """One angle, or a run, a rise and perhaps a hypotenuse.

    An angle is measured from the level unless it `is_from_upright`.
    """

    values: tuple[Formula, ...]
    is_from_upright: bool = False

    @property
    def captions(self) -> list[Caption]:
        return [Caption((value,)) for value in self.values]


class Shaft(NamedTuple):
    """A drawn line, along `out` from `near` to `far`.

    An angle may be marked `at` its root only if it `is_lowest` of the lines that meet there.
    """

    at: Spot
    out: Spot
    near: float
    far: float
    is_lowest: bool = True

    def point(self, distance: float) -> Spot:
        return self.at.moved(self.out, distance)


def incline_of(direction: Direction, sizes: Sizes, *, as_given: bool = False) -> Incline | None:
    """As the equations use it, or else `as_given`, before any angle has been found from a slope."""
    if not direction.is_inclined or direction.x.varies:
        return None
    if direction.ratio:
        return _triangle(direction.ratio, sizes)
    if found := direction.found_angle:
        if as_given and direction.slope and not (direction.sides or direction.is_turned):
            return Incline(_triangle(direction.slope, sizes).values[:2])
        return Incline((angle(found.degrees),), direction.is_turned)
    if direction.tilt and as_given and direction.is_bearing:
        return Incline((angle(Exact.of(90) - direction.tilt),), is_from_upright=True)
    if direction.tilt:
        return Incline((angle(direction.tilt),))
    return _acute(direction.degrees, sizes) if direction.degrees else None


def in_label(direction: Direction, sizes: Sizes, *, as_given: bool = False) -> tuple[Formula, ...]:
    """Its angle with the horizontal, or its run and rise."""
    incline = incline_of(direction, sizes, as_given=as_given)
    if incline is None:
        return ()
    if incline.is_from_upright:
        return (angle(direction.tilt) if direction.tilt else angle(Exact.of(90)) - incline.values[0],)
    return incline.values[:2]


def _triangle(slope: Point, sizes: Sizes) -> Incline:
    run, rise = (sizes.order.magnitude(side)[1] for side in slope.in_plane)
    sides = [run, rise]
    if run.rational and rise.rational and (hypotenuse := (run**2 + rise**2).root()).rational:
        sides.append(hypotenuse)
    return Incline(tuple(map(Quantity, sides)))


def _acute(degrees: Exact, sizes: Sizes) -> Incline:
    """An angle in symbols, from whichever axis gives it most simply."""
    quadrant = floor(sizes.of(degrees) / 90)
    from_last_axis, to_next_axis = degrees - 90 * quadrant, Exact.of(90 * (quadrant + 1)) - degrees
    choices = [(from_last_axis, bool(quadrant % 2)), (to_next_axis, not quadrant % 2)]
    acute, is_from_upright = min(
        choices, key=lambda choice: (len(list(choice[0].numerator.terms())), choice[1])
    )
    return Incline((angle(acute),), is_from_upright)


def mark_incline(sheet: Sheet, shafts: Sequence[Shaft], incline: Incline, kept_clear: Boxes) -> Shaft | None:
    """On the first of the shafts that has room. Only if none has may an angle's label stand outside it."""
    captions = incline.captions
    for is_cramped in (False, True) if len(captions) == 1 else (False,):
        for shaft in shafts:
            kept_clear.extend(
                sheet.along(shaft.point(max(shaft.near, shaft.far - 2)), shaft.point(shaft.far + 1))
            )
            markings = _markings(sheet, shaft, incline, is_cramped=is_cramped)
            if any(try_marking(sheet, marking, captions, kept_clear) for marking in markings):
                return shaft
    return None


def mark_apart(sheet: Sheet, end: Spot, out: Spot, incline: Incline) -> None:
    """On a short line parallel to an arrow that has no room, with a leader to the arrow's `end`."""
    up, limits = side_of(out.y), sheet.medium.limits
    beyond = max(sheet.bounds.top - end.y, end.y - sheet.bounds.bottom) + 6
    for lift in count(1, 2):
        if lift > beyond:
            return
        for shift in (3, -3, 7, -7, 12, -12):
            shaft = Shaft(Spot(end.x + shift, end.y + up * lift), out, 0, 8.5)
            ends = shaft.at, shaft.point(shaft.far)
            boxes = sheet.along(*ends)
            is_on_page = limits[0] < shaft.at.x < limits[1]
            is_clear = is_on_page and all(sheet.is_free(box, sheet.reserved) for box in boxes)
            if is_clear and mark_incline(sheet, [shaft], incline, Boxes(boxes)):
                sheet.add(Stroke(ends, "outline", "note"), boxes)
                sheet.add_guide(Stroke((end, shaft.at), "guide", "note"))
                return


def _markings(sheet: Sheet, shaft: Shaft, incline: Incline, *, is_cramped: bool) -> Iterator[Marking]:
    sizes = list(map(sheet.medium.measure, incline.captions))
    out, outer = shaft.out, shaft.far - _HEAD
    if len(sizes) > 1:
        shortest = 2.4 if sheet.medium.is_compact else 3.2
        for_labels = max((sizes[0][0] + 0.4) / abs(out.x), 1.8 / abs(out.y))
        length = min(max(shortest, for_labels), 4.6)
        for far in (outer - 0.4, outer - 1.4):
            if far - length > max(shaft.near + 0.9, _CLEAR_OF_ROOT):
                yield from triangles(sheet, shaft.point(far - length), shaft.point(far), sizes)
        return
    reference = Spot(0, side_of(out.y)) if incline.is_from_upright else Spot(side_of(out.x), 0)
    angles = cramped_angles if is_cramped else roomy_angles
    if shaft.is_lowest:
        yield from angles(sheet, shaft.at, reference, out, sizes[0], outer)
    for radius in (2.4, 4.4):
        inner = outer - radius
        if inner < shaft.near + 1:
            return
        further_out = angles(sheet, shaft.point(inner), reference, out, sizes[0], radius)
        looking_back = angles(sheet, shaft.point(outer), opposite(reference), opposite(out), sizes[0], radius)
        for marking in (*further_out, *looking_back):
            # Away from the root, the reference line must lie on nothing.
            vertex, end = marking.lines[1]
            yield marking._replace(
                exposed=[*marking.exposed, *divided(vertex.moved(way_from(vertex, end), 1.2), end, 4)]
            )
