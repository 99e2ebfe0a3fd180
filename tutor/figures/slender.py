"""Trusses, cables and arches: thin bars and curves, the line of a section, and values beside the bars."""

from itertools import pairwise
from math import dist
from typing import Literal

from ..trace.body import FreeBody
from ..trace.drawing import Caption, Spot, Stroke, Symbol
from .scale import PlaneScale, Scale, unit
from .sheet import Sheet

_STYLES: dict[int | None, Literal["strut", "slack", "bar"]] = {-1: "strut", 0: "slack"}
# In columns. Beside a shorter bar, a value could not be told from its neighbour's.
_SHORTEST_NOTED = 5


def draw_slender(sheet: Sheet, scale: PlaneScale, body: FreeBody) -> None:
    is_grid = sheet.medium.is_grid
    states = {note.bar: note.state for note in body.scene.notes}
    for bar in () if is_grid else body.scene.guides:
        sheet.add_guide(Stroke(tuple(map(scale.spot, bar)), "guide", "note"))
    # In cells, level and upright bars go on top, so that they stay unbroken.
    for bar in sorted(body.scene.bars, key=lambda each: each[0].x == each[1].x or each[0].y == each[1].y):
        ends = scale.spot(bar[0]), scale.spot(bar[1])
        style = _STYLES.get(states.get(bar), "bar")
        sheet.add_solid(Stroke(ends, style, "structure"), sheet.along(*ends) if ends[0] != ends[1] else [])
    for curve in body.scene.curves:
        spots = tuple(map(scale.placed, scale.sizes.along(curve)))
        boxes = [box for pair in pairwise(spots) for box in sheet.along(*pair)]
        sheet.add_solid(Stroke(spots, "bar" if body.scene.is_slender else "strut", "structure"), boxes)
    if body.scene.bars and body.scene.cuts:
        _draw_section(sheet, [scale.spot(cut) for cut in body.scene.cuts])


def _draw_section(sheet: Sheet, cuts: list[Spot]) -> None:
    """Cells are too coarse for the line, so there each cut is marked."""
    if sheet.medium.is_grid:
        for cut in cuts:
            sheet.add(Symbol("cross", cut))
        return
    if len(set(cuts)) < 2:
        sheet.add(Symbol("section", cuts[0]))
        return
    first, last = (
        end.moved(unit(Spot(end.x - near.x, end.y - near.y)), 2.5) for end, near in (cuts[:2], cuts[:-3:-1])
    )
    line = (first, *cuts, last)
    sheet.add(
        Stroke(line, "axis", "internal"), [box for pair in pairwise(line) for box in sheet.along(*pair)]
    )


def write_notes(sheet: Sheet, scale: Scale, body: FreeBody) -> None:
    """Each stands on the middle of its bar, or else just beside it."""
    for note in body.scene.notes:
        start, end = map(scale.spot, note.bar)
        if dist(start, end) < _SHORTEST_NOTED:
            continue
        caption = Caption((note.value,), is_result=True, state=note.state or 0)
        size, way = sheet.medium.measure(caption), unit(Spot(end.x - start.x, end.y - start.y))
        spots = [start.moved(way, dist(start, end) * share) for share in (0.5, 0.38, 0.62, 0.27, 0.73)]
        if note.state is None:
            sheet.label_near(caption, "internal", spots[0], Spot(-way.y, way.x))
            continue
        joints = [sheet.box_at(scale.spot(mark.at), (1, 1)) for mark in body.scene.marks]
        for box in (sheet.box_at(spot, size) for spot in spots):
            if not (sheet.labels.meeting(box, 0.6) or any(map(box.meets, joints))):
                sheet.put(caption, box, "note")
                break
