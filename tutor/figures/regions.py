"""A cross-section, alone with its dimensions or beside its stresses."""

from itertools import pairwise
from math import cos, pi, sin

from ..algebra.order import Order
from ..algebra.vectors import Point
from ..model.shape_properties import corners_of
from ..model.structure import Shape
from ..trace.body import FreeBody
from ..trace.drawing import Box, Caption, Drawing, Spot, Stroke, Symbol
from ..trace.formula import Quantity
from ..trace.steps import StressDiagram, Stresses
from .dimensions import draw_dimensions
from .scale import PlaneScale, Sizes
from .sheet import Medium, Sheet


def draw_section(body: FreeBody, order: Order, medium: Medium) -> Drawing:
    sheet = Sheet(medium)
    height = 20 if medium.rows is None else min(20, max(2 * medium.rows - 10, 8))
    scale = PlaneScale(
        _points_of(body),
        (),
        Sizes(order, None),
        medium,
        (max(12, min(40, medium.width - 30)), height),
    )
    _draw_regions(sheet, scale, body)
    if not body.scene.marks:
        _draw_origin(sheet, scale)
        for index, shape in enumerate(body.scene.regions, 1) if len(body.scene.regions) > 1 else ():
            _number(sheet, scale, shape, index, body)
    draw_dimensions(sheet, scale, body)
    return sheet.finish()


def draw_stresses(step: StressDiagram, order: Order, medium: Medium) -> Drawing:
    sheet, share = Sheet(medium), min(medium.width / (len(step.stresses) + 1), 24)
    left = (medium.width - share * (len(step.stresses) + 1)) / 2
    scale = PlaneScale(
        _points_of(step.section), (), Sizes(order, None), medium, (share - 6, 16), left=left + 3
    )
    _draw_regions(sheet, scale, step.section)
    for index, stresses in enumerate(step.stresses, 1):
        _draw_spread(sheet, scale, stresses, left + share * (index + 0.5), share / 4)
    level = scale.spot(step.section.scene.marks[0].at).y
    sheet.add_guide(
        Stroke((Spot(left + share, level), Spot(medium.width - left - 2, level)), "guide", "note")
    )
    return sheet.finish()


def _points_of(body: FreeBody) -> list[Point]:
    return [*corners_of(body.scene.regions), *(mark.at for mark in body.scene.marks)]


def _outline(shape: Shape, scale: PlaneScale) -> tuple[Spot, ...]:
    if shape.kind != "circle":
        return tuple(map(scale.spot, shape.points))
    centre, radius = Spot(*map(scale.sizes.of, shape.points[0].in_plane)), scale.sizes.of(shape.radius)
    return tuple(
        scale.placed(centre.moved(Spot(cos(pi * n / 32), sin(pi * n / 32)), radius)) for n in range(64)
    )


def _draw_regions(sheet: Sheet, scale: PlaneScale, body: FreeBody) -> None:
    """The largest first, so that a hole shows in its part, and a part in its hole."""
    outlines = {shape: _outline(shape, scale) for shape in body.scene.regions}

    def size(shape: Shape) -> float:
        spots = outlines[shape]
        return abs(sum(a.x * b.y - b.x * a.y for a, b in pairwise((*spots, spots[0]))))

    for shape in sorted(body.scene.regions, key=lambda each: (-round(size(each), 6), each.is_hole)):
        spots = outlines[shape]
        boxes = [
            box for pair in pairwise((*spots, spots[0])) if pair[0] != pair[1] for box in sheet.along(*pair)
        ]
        sheet.add_solid(
            Stroke(spots, "solid" if shape.is_hole else "shade", "structure"),
            boxes or [sheet.box_at(spots[0], (1, 1))],
        )
    bounds = sheet.bounds
    for mark in body.scene.marks:
        at = scale.spot(mark.at)
        for ends in (
            ()
            if sheet.medium.is_grid
            else (
                (Spot(bounds.left - 1, at.y), Spot(bounds.right + 1, at.y)),
                (Spot(at.x, bounds.bottom - 0.5), Spot(at.x, bounds.top + 1)),
            )
        ):
            sheet.add(Stroke(ends, "axis", "note"), sheet.along(*ends))
        sheet.add(Symbol("dot", at))
        sheet.label_near(Caption(name=mark.name), "structure", at, Spot(0.7, 0.7))


def _draw_origin(sheet: Sheet, scale: PlaneScale) -> None:
    at = sheet.medium.snap(scale.placed(Spot(0, 0)))
    if sheet.bounds.meets(sheet.box_at(at, (2, 2))):
        sheet.add(Symbol("dot", at), [sheet.box_at(at, (0.6, 0.6))])
        sheet.label_near(Caption(name="O"), "note", at, Spot(-0.9, 0.4))


def _number(sheet: Sheet, scale: PlaneScale, shape: Shape, index: int, body: FreeBody) -> None:
    """In its middle or to one side of that, clear of any hole; failing that, beside it."""
    spots = _outline(shape, scale)
    middle = Spot(*(sum(each) / len(spots) for each in zip(*spots, strict=True)))
    caption = Caption(name=str(index))
    holes = [
        _box_of(_outline(each, scale)) for each in body.scene.regions if each.is_hole and not shape.is_hole
    ]
    own, size = _box_of(spots), sheet.medium.measure(caption)
    places = [middle]
    if shape.kind != "polygon":
        places += [middle.moved(Spot(own.right - own.left, 0), share) for share in (-0.25, 0.25)]
        places += [middle.moved(Spot(0, own.top - own.bottom), share) for share in (0.25, -0.25)]
    clear = [each for each in places if not any(Box(*each, *each).meets(hole) for hole in holes)]
    if not sheet.try_label(caption, (sheet.box_at(each, size) for each in clear), "structure"):
        corner = max(spots, key=lambda each: each.y - each.x)
        at, way = (clear[0], Spot(0.7, 0.7)) if clear else (corner, Spot(-0.7, 0.7))
        sheet.label_near(caption, "structure", at, way)


def _box_of(spots: tuple[Spot, ...]) -> Box:
    xs, ys = zip(*spots, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def _draw_spread(sheet: Sheet, scale: PlaneScale, stresses: Stresses, axis: float, reach: float) -> None:
    factor = reach / (max(abs(value) for _, value in stresses.samples) or 1.0)

    def spot(height: float, value: float) -> Spot:
        return Spot(axis + value * factor, scale.placed(Spot(0, height)).y)

    edge = [
        spot(stresses.samples[0][0], 0),
        *(spot(*each) for each in stresses.samples),
        spot(stresses.samples[-1][0], 0),
    ]
    boxes = [box for pair in pairwise((*edge, edge[0])) if pair[0] != pair[1] for box in sheet.along(*pair)]
    sheet.add(Stroke(tuple(edge), "shade", "diagram"), boxes)
    sheet.add(Stroke((edge[0], edge[-1]), "outline", "structure"))
    for height, stress in stresses.keys:
        value = stress.value / stress.unit.size if stress.unit and not stress.value.symbols else stress.value
        caption, size = Caption((Quantity(value),), is_result=True), scale.sizes.of(stress.value)
        at = spot(scale.sizes.of(height), size)
        sides = [
            *((-1 if size < 0 else 1, up) for up in (0, 1)),
            *((0, up) for up in (1, -1) if at.y == edge[(up - 1) // 2].y),
        ]
        sheet.try_label(caption, sheet.around(at, sheet.medium.measure(caption), sides), "diagram")
    sheet.label_near(Caption((stresses.name,)), "structure", Spot(axis, edge[0].y + 2), Spot(0, 1))
