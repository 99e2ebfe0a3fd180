"""Showing how steep an inclined force is."""

from dataclasses import replace
from math import atan2, cos, sin

from ..algebra.order import Order
from ..algebra.plane import Direction
from ..trace.drawing import Box, Caption, Spot, Stroke
from ..trace.formula import Formula, Quantity, angle
from .poles import Pole
from .sheet import Bearing, Sheet

# Lines to draw, and for each label the anchors to try and its bearing from them.
Marking = tuple[list[tuple[Spot, ...]], list[tuple[list[Spot], Bearing]]]


def incline_of(direction: Direction, order: Order) -> tuple[Formula, ...]:
    """Its angle with the horizontal, or its run and rise."""
    if not direction.is_inclined:
        return ()
    if direction.slope:
        return tuple(Quantity(order.magnitude(side)[1]) for side in direction.slope)
    turned = direction.tilt or direction.degrees
    return (angle(turned),) if turned else ()


def mark_incline(sheet: Sheet, pole: Pole, direction: Direction, order: Order, may_draw: bool) -> None:
    """By a slope triangle or an angle where paper has room for one, and otherwise in the pole's label."""
    incline = incline_of(direction, order)
    if incline and may_draw and not sheet.medium.is_grid and (direction.slope or direction.tilt):
        lines, places = _triangle(pole) if direction.slope else _angle(pole)
        captions = [Caption((formula,)) for formula in incline]
        boxes: list[Box] = []
        for caption, (anchors, bearing) in zip(captions, places, strict=True):
            size = sheet.medium.measure(caption)
            choices = (box for anchor in anchors for box in sheet.around(anchor, size, [bearing]))
            boxes += [
                box
                for box in choices
                if sheet.is_free(box, sheet.reserved) and not any(map(box.meets, boxes))
            ][:1]
        if len(boxes) == len(captions):
            for caption, box in zip(captions, boxes, strict=True):
                sheet.put(caption, box, "note")
            for line in lines:
                sheet.add(Stroke(line, "thin", "note"))
            return
    pole.caption = replace(pole.caption, incline=incline)


def _quadrant(pole: Pole) -> tuple[int, int]:
    return 1 if pole.out.x > 0 else -1, 1 if pole.out.y > 0 else -1


def _triangle(pole: Pole) -> Marking:
    across, up = _quadrant(pole)
    far = pole.far - (1.8 if pole.kind == "pull" and pole.far > 9 else 0.6)
    inner, outer = pole.point(far - 3.4 - (pole.far > 9)), pole.point(far)
    corner = Spot(outer.x, inner.y)
    run = Spot(0.4 * inner.x + 0.6 * corner.x, corner.y + 0.1 * up)
    rise = Spot(corner.x - 0.3 * across, (corner.y + outer.y) / 2)
    return [(inner, corner, outer)], [([run, Spot(corner.x, run.y)], (0, -up)), ([rise], (across, 0))]


def _angle(pole: Pole) -> Marking:
    across, up = _quadrant(pole)
    tilt = atan2(abs(pole.out.y), abs(pole.out.x))
    arc = tuple(
        pole.at.moved(Spot(across * cos(tilt * n / 8), up * sin(tilt * n / 8)), 3.2) for n in range(9)
    )
    anchors = [Spot(arc[4].x + across * (n / 2 - 0.2), pole.at.y + up * 1.55) for n in range(5)]
    return [arc, (pole.at, pole.at.moved(Spot(across, 0), 4.2))], [(anchors, (across, 0))]
