"""Thin bars and curves, the line of a section, and values beside the bars."""

from itertools import pairwise
from math import dist

from ..algebra.vectors import Point
from ..trace.drawing import Box, Caption, Spot, Stroke, StrokeStyle, Symbol
from ..trace.scene import Scene
from .geometry import bounding_box, cross, normal, offset, way_from
from .scale import PlaneScale, Scale
from .sheet import Sheet

_STYLES: dict[int | None, StrokeStyle] = {-1: "strut", 0: "slack"}
# In columns. Beside a shorter bar, a value could not be told from its neighbour's.
_SHORTEST_NOTED = 5


def draw_slender(sheet: Sheet, scale: PlaneScale, scene: Scene) -> None:
    states = {note.bar: note.state for note in scene.notes}
    draw_guides(sheet, scale, scene)
    # In cells, level and upright bars go on top, so that they stay unbroken.
    for bar in sorted(scene.bars, key=_is_level_or_upright):
        ends = scale.spot(bar[0]), scale.spot(bar[1])
        style = _STYLES.get(states.get(bar), "bar")
        sheet.add_solid(Stroke(ends, style, "structure"), sheet.along_path(ends))
    for curve in scene.curves:
        spots = tuple(map(scale.placed, scale.sizes.along(curve)))
        boxes = [box for pair in pairwise(spots) for box in sheet.along(*pair)]
        sheet.add_solid(Stroke(spots, "bar" if scene.is_slender else "strut", "structure"), boxes)
    if scene.bars and scene.cuts:
        _draw_section_line(sheet, [scale.spot(cut) for cut in scene.cuts])


def draw_guides(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    if not sheet.is_grid:
        for bar in scene.guides:
            sheet.add_guide(Stroke(tuple(map(scale.spot, bar)), "guide", "note"))


def _is_level_or_upright(bar: tuple[Point, Point]) -> bool:
    start, end = bar
    return start.x == end.x or start.y == end.y


def _draw_section_line(sheet: Sheet, cuts: list[Spot]) -> None:
    """Cells are too coarse for the line, so there each cut is marked."""
    if sheet.medium.is_grid:
        for cut in cuts:
            sheet.add(Symbol("cross", cut))
        return
    if len(set(cuts)) < 2:
        sheet.add(Symbol("section", cuts[0]))
        return
    first = cuts[0].moved(way_from(cuts[1], cuts[0]), 2.5)
    last = cuts[-1].moved(way_from(cuts[-2], cuts[-1]), 2.5)
    line = (first, *cuts, last)
    sheet.add(
        Stroke(line, "axis", "internal"), [box for pair in pairwise(line) for box in sheet.along(*pair)]
    )


def write_notes(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    """Each stands on its bar, as near the middle as is clear of other bars, or else just beside it."""
    if not scene.notes:
        return
    bars = {bar: (scale.spot(bar[0]), scale.spot(bar[1])) for bar in scene.bars}
    joints = [sheet.box_at(scale.spot(mark.at), (1, 1)) for mark in scene.marks]
    for note in scene.notes:
        start, end = map(scale.spot, note.bar)
        if dist(start, end) < _SHORTEST_NOTED:
            continue
        caption = Caption((note.value,), is_result=True, state=note.state or 0)
        size, way = sheet.medium.measure(caption), way_from(start, end)
        spots = [
            start.moved(way, dist(start, end) * share) for share in (0.5, 0.38, 0.62, 0.27, 0.73, 0.2, 0.8)
        ]
        if note.state is None:
            sheet.label_near(caption, "internal", spots[0], normal(way))
            continue
        others = [ends for bar, ends in bars.items() if bar != note.bar]
        _write_on_bar(sheet, caption, [sheet.box_at(spot, size) for spot in spots], joints, others)


def _write_on_bar(
    sheet: Sheet, caption: Caption, places: list[Box], joints: list[Box], others: list[tuple[Spot, Spot]]
) -> None:
    boxes = [box for box in places if not (sheet.labels.meeting(box, 0.6) or any(map(box.meets, joints)))]
    clear = (box for box in boxes if not any(_crosses(box, *bar) for bar in others))
    if boxes:
        best = next(clear, None) or min(boxes, key=lambda box: sum(_crosses(box, *bar) for bar in others))
        sheet.put(caption, best, "note")


def _crosses(box: Box, start: Spot, end: Spot) -> bool:
    """Whether a bar passes through a box, or close by."""
    box = Box(box.left - 0.5, box.bottom - 0.5, box.right + 0.5, box.top + 0.5)
    if not box.meets(bounding_box((start, end))):
        return False
    way = offset(start, end)
    corners = [Spot(x, y) for x in (box.left, box.right) for y in (box.bottom, box.top)]
    return len({cross(way, offset(start, corner)) > 0 for corner in corners}) > 1
