"""Dimension lines, in rows under the body and in a column beside it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..trace.drawing import Box, Caption, Measure, Spot, Stroke
from ..trace.scene import Distance, Scene
from .scale import Scale
from .sheet import BELOW, Sheet, Size


class _Span(NamedTuple):
    left: float
    right: float
    caption: Caption


def room_for(label_width: float) -> float:
    """The length of a dimension line that holds its label."""
    return label_width + 3


def draw_dimensions(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    heights, widths = [], []
    for distance in scene.dimensions:
        if distance.start.x == distance.end.x:
            heights.append(distance)
        elif scale.spot(distance.start) != scale.spot(distance.end):
            widths.append(_span(scale, distance))
    if heights:
        _draw_heights(sheet, scale, heights)
    _draw_rows(sheet, scale, _in_rows(widths, [_span(scale, distance) for distance in scene.distances]))


def _draw_heights(sheet: Sheet, scale: Scale, heights: Sequence[Distance]) -> None:
    """In one column, on whichever side has more room."""
    bounds, medium = sheet.bounds, sheet.medium
    if medium.width - bounds.right >= bounds.left:
        side, x = 1, medium.snap_x(min(bounds.right + 2, medium.width - 1))
    else:
        side, x = -1, medium.snap_x(max(bounds.left - 2, 0))
    levels = [(scale.spot(height.start).y, scale.spot(height.end).y) for height in heights]
    if not medium.is_grid:
        for y in {y for pair in levels for y in pair}:
            _draw_level_extension_line(sheet, Spot(x, y), side)
    overrun = 1 if medium.is_grid else 0
    for low, high in levels:
        if low != high:
            boxes = sheet.along(Spot(x, low - overrun), Spot(x, high + overrun))
            sheet.add(Measure(Spot(x, low), Spot(x, high)), boxes)
    for height, (low, high) in zip(heights, levels, strict=True):
        sheet.label_near(Caption((height.label,)), "note", Spot(x, (low + high) / 2), Spot(side, 0))


def _draw_level_extension_line(sheet: Sheet, end: Spot, side: int) -> None:
    """It starts clear of whatever is drawn at its level."""
    x, y = end
    beside = [box for box in sheet.obstacles if box.bottom - 0.3 < y < box.top + 0.3]
    if side > 0:
        start = max((box.right for box in beside), default=x - 2) + 0.4
    else:
        start = min((box.left for box in beside), default=x + 2) - 0.4
    sheet.add_guide(Stroke((Spot(start, y), Spot(x + 0.6 * side, y)), "thin", "note"))


def _span(scale: Scale, distance: Distance) -> _Span:
    left, right = sorted((scale.spot(distance.start).x, scale.spot(distance.end).x))
    return _Span(left, right, Caption((distance.label,)))


def _in_rows(first_row: list[_Span], others: Sequence[_Span]) -> list[list[_Span]]:
    """The shortest go first, so that extension lines cross no dimension line needlessly."""
    rows: list[list[_Span]] = []
    shown = {(span.left, span.right) for span in first_row}
    for span in sorted(others, key=lambda span: span.right - span.left):
        if (span.left, span.right) in shown:
            continue
        shown.add((span.left, span.right))
        for row in rows:
            if all(other.right <= span.left or span.right <= other.left for other in row):
                row.append(span)
                break
        else:
            rows.append([span])
    return [first_row, *rows] if first_row else rows


def _ends(rows: Iterable[Sequence[_Span]]) -> set[float]:
    return {x for row in rows for span in row for x in (span.left, span.right)}


def _draw_rows(sheet: Sheet, scale: Scale, rows: Sequence[Sequence[_Span]]) -> None:
    tops = {x: _top_of_extension_line(sheet, scale, x) for x in _ends(rows)}
    for index, row in enumerate(rows):
        y = _draw_row(sheet, row, _ends(rows[index + 1 :]))
        if not sheet.is_grid:
            for x in _ends([row]):
                sheet.add_guide(Stroke((Spot(x, tops[x]), Spot(x, y - 0.6)), "thin", "note"))


def _top_of_extension_line(sheet: Sheet, scale: Scale, x: float) -> float:
    """Below whatever hangs from its point."""
    hanging = (box for box in sheet.obstacles.near(x - 0.3, x + 0.3) if box.left - 0.3 < x < box.right + 0.3)
    top = min((box.bottom for box in hanging), default=0) - 0.4
    return min(top, 0) if scale.is_level else top


def _draw_row(sheet: Sheet, row: Sequence[_Span], crossing: set[float]) -> float:
    """Returns its level. Labels keep clear of the extension lines `crossing` it, where they can."""
    medium = sheet.medium
    y = medium.snap_y(sheet.bounds.bottom - (1 if medium.is_grid else 1.15))
    below, above, beyond = (1, 1, 0.5) if medium.is_grid else (0.3, 0.6, 0)
    squeeze = 0 if medium.is_grid else 0.8
    crowded = []
    for span in row:
        left, right, caption = span
        size = medium.measure(caption)
        sheet.add(Measure(Spot(left, y), Spot(right, y)))
        if room_for(size[0]) <= right - left + squeeze:
            sheet.put(caption, _place_on_line(sheet, span, y, size, crossing), "note")
        else:
            crowded.append((caption, Spot(medium.snap_x((left + right) / 2), y - below)))
        sheet.obstacles.extend([Box(left - beyond, y - below, right + beyond, y + above)])
    for caption, anchor in crowded:
        sheet.label(caption, sheet.around(anchor, medium.measure(caption), BELOW), "note", anchor, -1)
    return y


def _place_on_line(sheet: Sheet, span: _Span, y: float, size: Size, crossing: set[float]) -> Box:
    middle = (span.left + span.right) / 2
    if not sheet.is_grid:
        slack = (span.right - span.left - room_for(size[0])) / 2
        for thirds in (0, -1, 1, -2, 2, -3, 3):
            box = sheet.box_at(Spot(middle + slack * thirds / 3, y), size)
            if not any(box.left - 1 < x < box.right + 1 for x in crossing):
                return box
    return sheet.box_at(Spot(middle, y), size)
