"""A cross-section, alone with its dimensions or beside its stresses."""

from itertools import pairwise
from math import cos, pi, sin

from ..algebra.order import Order
from ..algebra.plane import Point
from ..problem.model import Shape
from ..trace.body import Body
from ..trace.drawing import Caption, Drawing, Spot, Stroke, Symbol
from ..trace.formula import Quantity
from ..trace.steps import Distribute, Stresses
from .dimensions import draw_dimensions
from .scale import PlaneScale, Sizes
from .sheet import Medium, Sheet


def draw_section(body: Body, order: Order, medium: Medium) -> Drawing:
    sheet = Sheet(medium)
    height = 20 if medium.rows is None else min(20, max(2 * medium.rows - 10, 8))
    scale = PlaneScale(
        _corners(body), (), Sizes(order, None), medium, (max(12, min(40, medium.width - 30)), height)
    )
    _draw_regions(sheet, scale, body)
    for index, shape in enumerate(body.regions, 1) if len(body.regions) > 1 and not body.marks else ():
        _number(sheet, scale, shape, index, body)
    if not body.marks:
        _draw_origin(sheet, scale)
    draw_dimensions(sheet, scale, body)
    return sheet.finish()


def draw_stresses(step: Distribute, order: Order, medium: Medium) -> Drawing:
    sheet, share = Sheet(medium), min(medium.width / (len(step.stresses) + 1), 24)
    left = (medium.width - share * (len(step.stresses) + 1)) / 2
    scale = PlaneScale(_corners(step.section), (), Sizes(order, None), medium, (share - 6, 16), left=left + 3)
    _draw_regions(sheet, scale, step.section)
    for index, stresses in enumerate(step.stresses, 1):
        _draw_spread(sheet, scale, stresses, left + share * (index + 0.5), share / 4)
    level = scale.spot(step.section.marks[0].at).y
    sheet.add_guide(
        Stroke((Spot(left + share, level), Spot(medium.width - left - 2, level)), "guide", "note")
    )
    return sheet.finish()


def _corners(body: Body) -> list[Point]:
    return [
        Point(point.x + each.radius * side, point.y + each.radius * side)
        for each in body.regions
        for point in each.points
        for side in (-1, 1)
    ]


def _outline(shape: Shape, scale: PlaneScale) -> tuple[Spot, ...]:
    if shape.kind != "circle":
        return tuple(map(scale.spot, shape.points))
    centre, radius = Spot(*map(scale.sizes.of, shape.points[0])), scale.sizes.of(shape.radius)
    return tuple(
        scale.placed(centre.moved(Spot(cos(pi * n / 32), sin(pi * n / 32)), radius)) for n in range(64)
    )


def _draw_regions(sheet: Sheet, scale: PlaneScale, body: Body) -> None:
    """The largest first, so that a hole shows in its part, and a part in its hole."""
    outlines = {shape: _outline(shape, scale) for shape in body.regions}

    def size(shape: Shape) -> float:
        spots = outlines[shape]
        return abs(sum(a.x * b.y - b.x * a.y for a, b in pairwise((*spots, spots[0]))))

    for shape in sorted(body.regions, key=lambda each: (-round(size(each), 6), each.is_hole)):
        spots = outlines[shape]
        boxes = [
            box for pair in pairwise((*spots, spots[0])) if pair[0] != pair[1] for box in sheet.along(*pair)
        ]
        sheet.add_solid(
            Stroke(spots, "solid" if shape.is_hole else "shade", "structure"),
            boxes or [sheet.box_at(spots[0], (1, 1))],
        )
    bounds = sheet.bounds
    for mark in body.marks:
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


def _number(sheet: Sheet, scale: PlaneScale, shape: Shape, index: int, body: Body) -> None:
    """In its middle, or just inside its edge if a hole is there."""
    spots = _outline(shape, scale)
    middle = Spot(*(sum(each) / len(spots) for each in zip(*spots, strict=True)))
    caption = Caption(name=str(index))
    holes = (
        zip(*_outline(each, scale), strict=True)
        for each in body.regions
        if each.is_hole and not shape.is_hole
    )
    if any(min(xs) < middle.x < max(xs) and min(ys) < middle.y < max(ys) for xs, ys in holes):
        corner = max(spots, key=lambda each: each.y - each.x)
        sheet.label_near(caption, "structure", corner, Spot(0.7, -0.7))
    elif not sheet.try_label(caption, [sheet.box_at(middle, sheet.medium.measure(caption))], "structure"):
        sheet.label_near(caption, "structure", middle, Spot(0.7, 0.7))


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
