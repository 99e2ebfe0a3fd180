"""Showing how steep an inclined force is."""

from dataclasses import replace
from math import atan2, cos, sin
from typing import NamedTuple

from ..algebra.order import Order
from ..algebra.vectors import Direction
from ..trace.drawing import Box, Caption, Spot, Stroke
from ..trace.formula import Formula, Quantity, angle
from .leaders import Leader
from .sheet import Bearing, Sheet


class _Marking(NamedTuple):
    """Lines to draw, and for each label the anchors to try and its bearing from them."""

    lines: list[tuple[Spot, ...]]
    label_places: list[tuple[list[Spot], Bearing]]


def incline_of(direction: Direction, order: Order) -> tuple[Formula, ...]:
    """Its angle with the horizontal, or its run and rise."""
    if not direction.is_inclined:
        return ()
    if direction.slope:
        return tuple(Quantity(order.magnitude(side)[1]) for side in direction.slope.in_plane)
    turned = direction.tilt or direction.degrees
    return (angle(turned),) if turned else ()


def mark_incline(sheet: Sheet, leader: Leader, direction: Direction, order: Order, *, may_draw: bool) -> None:
    """By a slope triangle or an angle where paper has room for one, and otherwise in the leader's label."""
    incline = incline_of(direction, order)
    if incline and may_draw and not sheet.is_grid and (direction.slope or direction.tilt):
        marking = _triangle(leader) if direction.slope else _angle(leader)
        if _try_marking(sheet, marking, [Caption((formula,)) for formula in incline]):
            return
    leader.caption = replace(leader.caption, incline=incline)


def _try_marking(sheet: Sheet, marking: _Marking, captions: list[Caption]) -> bool:
    """It is drawn only if there is room for all its labels."""
    boxes: list[Box] = []
    for caption, (anchors, bearing) in zip(captions, marking.label_places, strict=True):
        size = sheet.medium.measure(caption)
        for anchor in anchors:
            (box,) = sheet.around(anchor, size, [bearing])
            if sheet.is_free(box, sheet.reserved) and not any(map(box.meets, boxes)):
                boxes.append(box)
                break
        else:
            return False
    for caption, box in zip(captions, boxes, strict=True):
        sheet.put(caption, box, "note")
    for line in marking.lines:
        sheet.add(Stroke(line, "thin", "note"))
    return True


def _quadrant(leader: Leader) -> tuple[int, int]:
    return 1 if leader.out.x > 0 else -1, 1 if leader.out.y > 0 else -1


def _triangle(leader: Leader) -> _Marking:
    across, up = _quadrant(leader)
    is_long = leader.far > 9
    far = leader.far - (1.8 if leader.kind == "pull" and is_long else 0.6)
    near = far - 3.4
    if is_long:
        near -= 1
    inner, outer = leader.point(near), leader.point(far)
    corner = Spot(outer.x, inner.y)
    run = Spot(0.4 * inner.x + 0.6 * corner.x, corner.y + 0.1 * up)
    rise = Spot(corner.x - 0.3 * across, (corner.y + outer.y) / 2)
    return _Marking(
        [(inner, corner, outer)], [([run, Spot(corner.x, run.y)], (0, -up)), ([rise], (across, 0))]
    )


def _angle(leader: Leader) -> _Marking:
    across, up = _quadrant(leader)
    tilt = atan2(abs(leader.out.y), abs(leader.out.x))
    arc = tuple(
        leader.at.moved(Spot(across * cos(tilt * n / 8), up * sin(tilt * n / 8)), 3.2) for n in range(9)
    )
    anchors = [Spot(arc[4].x + across * (n / 2 - 0.2), leader.at.y + up * 1.55) for n in range(5)]
    horizontal = leader.at, leader.at.moved(Spot(across, 0), 4.2)
    return _Marking([arc, horizontal], [(anchors, (across, 0))])
