"""The angles and the axes that a scene marks."""

from ..trace.drawing import Arrow, Caption, Ink, Spot, Stroke
from ..trace.scene import Axes, Scene
from .geometry import dot, normal, unit
from .markings import arc, roomy_angles, try_marking
from .scale import Scale
from .sheet import Sheet

_LONGEST_RADIUS = 4.0


def mark_angles(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    for marked in scene.angles:
        first, second = scale.sizes.heading(marked.first), scale.sizes.heading(marked.second)
        caption = Caption((marked.name, marked.label) if marked.name else (marked.label,))
        mark_angle(sheet, scale.spot(marked.at), first, second, caption)


def mark_angle(
    sheet: Sheet, vertex: Spot, first: Spot, second: Spot, caption: Caption, ink: Ink = "note"
) -> None:
    """Cells are too coarse for an arc, so there the label alone stands between the sides."""
    middle = unit(first.moved(second)) if dot(first, second) > -0.999 else normal(first)
    if sheet.is_grid:
        sheet.label_near(caption, ink, vertex.moved(middle, _LONGEST_RADIUS), middle)
        return
    size = sheet.medium.measure(caption)
    for marking in roomy_angles(sheet, vertex, first, second, size, _LONGEST_RADIUS + 2):
        curve = marking.lines[0]
        second_side = vertex, curve[-1].moved(second, 0.8)
        whole = marking._replace(lines=[*marking.lines, second_side], exposed=[])
        if try_marking(sheet, whole, [caption], sheet.reserved, ink):
            return
    radius = 3.0
    sides = vertex.moved(first, radius + 0.8), vertex, vertex.moved(second, radius + 0.8)
    for line in (arc(vertex, first, second, radius), sides):
        sheet.add(Stroke(line, "thin", "note"), sheet.along_path(line))
    sheet.label_with_leader(caption, ink, vertex.moved(middle, radius), middle)


def draw_axes(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    for axes in scene.axes:
        _draw_pair(sheet, scale, axes)


def _draw_pair(sheet: Sheet, scale: Scale, axes: Axes) -> None:
    origin, along = scale.spot(axes.at), scale.sizes.heading(axes.along)
    for name, way in zip(axes.names, (along, normal(along)), strict=True):
        tip = origin.moved(way, _length_of_axis(sheet, origin, way))
        if not sheet.is_grid:
            sheet.add_guide(Stroke((origin, tip), "guide", "note"))
            sheet.add(
                Arrow(tip.moved(way, -1), tip, "note", light=True), sheet.along(tip.moved(way, -1), tip)
            )
        sheet.label_near(Caption(name=name), "note", tip, way)


def _length_of_axis(sheet: Sheet, origin: Spot, way: Spot) -> float:
    """It runs on past any arrow along it, and past that arrow's label."""
    length = sheet.medium.sizes.bar_arrow
    while sheet.obstacles.meeting(sheet.box_at(origin.moved(way, length), (2, 2))):
        length += 0.7
    return length + 0.5
