"""Dimension lines, in rows under the body and in a column beside it."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..trace.drawing import Box, Caption, Measure, Spot
from ..trace.scene import Distance, Scene
from .extension_lines import ExtensionLines
from .label_rows import fit_side_by_side, label_under
from .scale import Scale
from .sheet import Medium, Sheet, Size


class _Span(NamedTuple):
    """From left to right or, for a height, from bottom to top."""

    left: float
    right: float
    caption: Caption

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


def room_for(label_width: float, medium: Medium) -> float:
    """The length of a dimension line that holds its label."""
    return label_width + (2.2 if medium.is_compact else 3)


def draw_dimensions(sheet: Sheet, scale: Scale, scene: Scene, points: Sequence[Spot]) -> None:
    """They measure to some of the `points`."""
    widths, heights = _spans(scale, scene.dimensions)
    other_widths, other_heights = _spans(scale, scene.distances)
    lines = ExtensionLines(sheet, points)
    if columns := _in_rows(heights, other_heights):
        side = _side_for_heights(sheet, lines, _ends(columns))
        for column in columns:
            _draw_heights(sheet, lines, column, side)
    if rows := _in_rows(widths, other_widths):
        _draw_rows(sheet, lines, rows)


def _spans(scale: Scale, distances: Iterable[Distance]) -> tuple[list[_Span], list[_Span]]:
    """Those across, and those up."""
    widths, heights = [], []
    for distance in distances:
        start, end, caption = scale.spot(distance.start), scale.spot(distance.end), Caption((distance.label,))
        if distance.start.x != distance.end.x:
            if start != end or scale.sizes.of(distance.start.x) != scale.sizes.of(distance.end.x):
                widths.append(_Span(min(start.x, end.x), max(start.x, end.x), caption))
        elif distance.start.y != distance.end.y:
            heights.append(_Span(min(start.y, end.y), max(start.y, end.y), caption))
    return widths, heights


def _side_for_heights(sheet: Sheet, lines: ExtensionLines, levels: set[float]) -> int:
    """1 for the right. Where both sides have room, it is the one that needs shorter extension lines."""
    bounds, (low, high) = sheet.bounds, sheet.medium.limits
    on_left, on_right = bounds.left - low, high - bounds.right
    if sheet.is_grid or min(on_left, on_right) < 10:
        return 1 if on_right >= on_left - 1 else -1
    between = [box for box in sheet.obstacles if box.top > min(levels) - 1 and box.bottom < max(levels) + 1]
    left, right = min(box.left for box in between or [bounds]), max(box.right for box in between or [bounds])
    longer_on_right = 0.0
    for y in levels:
        rightmost, leftmost = lines.start_at_level(y, 1) or 0, lines.start_at_level(y, -1) or 0
        longer_on_right += (right - rightmost) - (leftmost - left)
    wider_on_right = (right - bounds.right) - (bounds.left - left)
    return -1 if longer_on_right / len(levels) + wider_on_right > 3 else 1


def _draw_heights(sheet: Sheet, lines: ExtensionLines, column: Sequence[_Span], side: int) -> None:
    """On paper a label stands on its line, if the line is long enough, and otherwise beside it."""
    medium = sheet.medium
    sizes = [medium.measure(span.caption) for span in column]
    on_line = [not medium.is_grid and span.right - span.left > 3.7 for span in column]
    x = _column_of_heights(sheet, column, side, sizes, on_line)
    if not medium.is_grid:
        for y in _ends([column]):
            lines.draw_level(Spot(x, y), side)
    overrun = 1 if medium.is_grid else 0
    beside = []
    for span, size, is_on_line in zip(column, sizes, on_line, strict=True):
        box = sheet.box_at(Spot(x, span.middle), size)
        if not (is_on_line and sheet.try_label(span.caption, [box], "note")):
            beside.append(span)
    for low, high, _ in column:
        if low != high:
            boxes = sheet.along(Spot(x, low - overrun), Spot(x, high + overrun))
            sheet.add(Measure(Spot(x, low), Spot(x, high)), boxes)
    for span in beside:
        place = sheet.label_near if medium.is_grid else sheet.label_with_leader
        place(span.caption, "note", Spot(x, span.middle), Spot(side, 0))


def _column_of_heights(
    sheet: Sheet, column: Sequence[_Span], side: int, sizes: Sequence[Size], on_line: Sequence[bool]
) -> float:
    """Just clear of all that is drawn between its levels."""
    medium, (low, high) = sheet.medium, sheet.medium.limits

    def reach(bottom: float, top: float) -> float:
        level = (box for box in sheet.obstacles if box.top > bottom and box.bottom < top)
        return max((box.right if side > 0 else -box.left for box in level), default=-high)

    if medium.is_grid:
        outermost = (sheet.bounds.right if side > 0 else -sheet.bounds.left) + 2
    else:
        ends = _ends([column])
        outermost = reach(min(ends) - 1, max(ends) + 1) + 1.4
        for span, (width, height), is_on_line in zip(column, sizes, on_line, strict=True):
            if is_on_line:
                outermost = max(
                    outermost, reach(span.middle - height, span.middle + height) + width / 2 + 1.1
                )
    return medium.snap_x(min(max(side * outermost, low + 0.5), high - 0.5))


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


def _draw_rows(sheet: Sheet, lines: ExtensionLines, rows: Sequence[Sequence[_Span]]) -> None:
    columns = () if sheet.is_grid else _ends(rows)
    uprights = {x: lines.upright(x, sheet.bounds.bottom) for x in columns}
    lowest: dict[float, float] = {}
    for index, row in enumerate(rows):
        lowest |= dict.fromkeys(_ends([row]), _draw_row(sheet, row, _ends(rows[index + 1 :])))
    for x, pieces in uprights.items():
        lines.draw_upright(x, pieces, lowest[x])


def _draw_row(sheet: Sheet, row: Sequence[_Span], crossing: set[float]) -> float:
    """Returns its level. Labels keep clear of the extension lines `crossing` it, where they can."""
    medium = sheet.medium
    y = medium.snap_y(sheet.bounds.bottom - (1 if medium.is_grid else 1.15))
    below, above, beyond = (1, 1, 0.5) if medium.is_grid else (0.3, 0.6, 0)
    squeeze = room_for(0, medium) - (3 if medium.is_grid else 2.0)
    crowded = [
        span
        for span in row
        if room_for(medium.measure(span.caption)[0], medium) > span.right - span.left + squeeze
    ]
    anchors = {span: (Spot(medium.snap_x(span.middle), y - below), span.caption) for span in row}
    if (
        not medium.is_grid
        and 2 * len(crowded) > len(row)
        and fit_side_by_side(medium, list(anchors.values()))
    ):
        crowded = list(row)
    for span in row:
        left, right, caption = span
        sheet.add(Measure(Spot(left, y), Spot(right, y)))
        if span not in crowded:
            sheet.put(caption, _place_on_line(sheet, span, y, medium.measure(caption), crossing), "note")
        sheet.obstacles.extend([Box(left - beyond, y - below, right + beyond, y + above)])
    label_under(sheet, [anchors[span] for span in crowded], 0.1 if len(crowded) == len(row) else 0.6)
    return y


def _place_on_line(sheet: Sheet, span: _Span, y: float, size: Size, crossing: set[float]) -> Box:
    """In the middle or, if an extension line crosses there, in the widest stretch that is clear of them."""
    stops = sorted({span.left, span.right, *(x for x in crossing if span.left < x < span.right)})
    is_crossed = any(abs(x - span.middle) < size[0] / 2 + 1 for x in stops[1:-1])
    left, right = max(pairwise(stops), key=lambda stretch: stretch[1] - stretch[0])
    # In a lesser part of its line, it would seem to measure only that part.
    is_usable = right - left > max(size[0] + 1.8, 0.6 * (span.right - span.left))
    if is_crossed and is_usable and not sheet.is_grid:
        return sheet.box_at(Spot((left + right) / 2, y), size)
    if is_crossed and not sheet.is_grid:
        # It stands squarely on the line nearest the middle, which gives way to it.
        nearest = min(stops[1:-1], key=lambda x: abs(x - span.middle))
        if span.left + 1 < nearest - size[0] / 2 and nearest + size[0] / 2 < span.right - 1:
            return sheet.box_at(Spot(nearest, y), size)
    return sheet.box_at(Spot(span.middle, y), size)
