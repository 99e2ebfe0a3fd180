"""Dimension lines, in rows under the body and in a column beside it."""

from collections.abc import Sequence
from functools import cache

from ..trace.body import FreeBody
from ..trace.drawing import Box, Caption, Measure, Spot, Stroke
from ..trace.scene import Distance
from .scale import Scale
from .sheet import BELOW, Sheet


def room_for(label_width: float) -> float:
    """The length of a dimension line that holds its label."""
    return label_width + 3


def draw_dimensions(sheet: Sheet, scale: Scale, body: FreeBody) -> None:
    heights = [each for each in body.scene.dimensions if each.start.x == each.end.x]
    widths = [
        each
        for each in body.scene.dimensions
        if each.start.x != each.end.x and scale.spot(each.start) != scale.spot(each.end)
    ]
    if heights:
        _draw_heights(sheet, scale, heights)
    _draw_widths(sheet, scale, body.with_scene(dimensions=tuple(widths)))


def _draw_heights(sheet: Sheet, scale: Scale, heights: Sequence[Distance]) -> None:
    """In one column, on whichever side has more room."""
    bounds, is_grid = sheet.bounds, sheet.medium.is_grid
    side = 1 if sheet.medium.width - bounds.right >= bounds.left else -1
    x = sheet.medium.snap(
        Spot(min(bounds.right + 2, sheet.medium.width - 1) if side > 0 else max(bounds.left - 2, 0), 0)
    ).x
    levels = [(scale.spot(each.start).y, scale.spot(each.end).y) for each in heights]
    for y in () if is_grid else {y for pair in levels for y in pair}:
        beside = [box for box in sheet.obstacles if box.bottom - 0.3 < y < box.top + 0.3]
        edge = (
            max((box.right * side if side > 0 else -box.left for box in beside), default=x * side - 2) + 0.4
        )
        sheet.add_guide(Stroke((Spot(edge * side, y), Spot(x + 0.6 * side, y)), "thin", "note"))
    for low, high in levels:
        if low != high:
            sheet.add(
                Measure(Spot(x, low), Spot(x, high)),
                sheet.along(Spot(x, low - is_grid), Spot(x, high + is_grid)),
            )
    for each, (low, high) in zip(heights, levels, strict=True):
        sheet.label_near(Caption((each.label,)), "note", Spot(x, (low + high) / 2), Spot(side, 0))


def _draw_widths(sheet: Sheet, scale: Scale, body: FreeBody) -> None:
    @cache
    def ends(distance: Distance) -> tuple[float, float]:
        left, right = sorted(scale.spot(point).x for point in (distance.start, distance.end))
        return left, right

    # The shortest go first, so that extension lines cross no dimension line needlessly.
    rows: list[list[Distance]] = []
    chained = {ends(each) for each in body.scene.dimensions}
    for distance in sorted(body.scene.distances, key=lambda each: ends(each)[1] - ends(each)[0]):
        left, right = ends(distance)
        if (left, right) in chained:
            continue
        chained.add((left, right))
        clear = (row for row in rows if all(ends(each)[1] <= left or right <= ends(each)[0] for each in row))
        if row := next(clear, None):
            row.append(distance)
        else:
            rows.append([distance])
    spans = [
        [(*ends(each), Caption((each.label,))) for each in row]
        for row in (body.scene.dimensions, *rows)
        if row
    ]
    # An extension line starts below whatever hangs from its point.
    tops = {
        x: min(
            (
                box.bottom
                for box in sheet.obstacles.near(x - 0.3, x + 0.3)
                if box.left - 0.3 < x < box.right + 0.3
            ),
            default=0,
        )
        - 0.4
        for x in {x for pair in chained for x in pair}
    }
    for index, level in enumerate(spans):
        y = _draw_row(sheet, level, [x for later in spans[index + 1 :] for span in later for x in span[:2]])
        for x in () if sheet.medium.is_grid else {x for span in level for x in span[:2]}:
            sheet.add_guide(
                Stroke(
                    (Spot(x, min(tops[x], 0) if scale.is_level else tops[x]), Spot(x, y - 0.6)),
                    "thin",
                    "note",
                )
            )


def _draw_row(sheet: Sheet, row: Sequence[tuple[float, float, Caption]], crossing: Sequence[float]) -> float:
    """Returns its level. Labels keep clear of the extension lines `crossing` it, where they can."""
    is_grid = sheet.medium.is_grid
    y = sheet.medium.snap(Spot(0, sheet.bounds.bottom - (1 if is_grid else 1.15))).y
    crowded = []
    for left, right, caption in row:
        size = sheet.medium.measure(caption)
        sheet.add(Measure(Spot(left, y), Spot(right, y)))
        middle = Spot((left + right) / 2, y)
        if room_for(size[0]) <= right - left + (0 if is_grid else 0.8):
            slack = (right - left - room_for(size[0])) / 2
            shifts = () if is_grid else (0, -1, 1, -2, 2, -3, 3)
            boxes = (sheet.box_at(Spot(middle.x + slack * n / 3, y), size) for n in shifts)
            clear = (box for box in boxes if not any(box.left - 1 < x < box.right + 1 for x in crossing))
            sheet.put(caption, next(clear, None) or sheet.box_at(middle, size), "note")
        else:
            crowded.append((caption, Spot(sheet.medium.snap(middle).x, y - (1 if is_grid else 0.3))))
        depth = 1 if is_grid else 0.6
        sheet.obstacles.extend(
            [Box(left - is_grid / 2, y - (1 if is_grid else 0.3), right + is_grid / 2, y + depth)]
        )
    for caption, anchor in crowded:
        sheet.label(caption, sheet.around(anchor, sheet.medium.measure(caption), BELOW), "note", anchor, -1)
    return y
