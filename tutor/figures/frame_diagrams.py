"""One internal force drawn along the members of a structure."""

from itertools import pairwise
from math import dist

from ..model.problem import Problem
from ..trace.drawing import Drawing, Spot, Stroke
from ..trace.steps import Diagram, FrameDiagram
from .bodies import draw_members, draw_pins, name_points
from .curves import key_values, samples
from .legend import Legend
from .scale import PlaneScale, Sizes, unit
from .sheet import Medium, Sheet

_GREATEST_ORDINATE = 6.0


def draw_outline(outline: FrameDiagram, problem: Problem, medium: Medium) -> Drawing:
    body, sizes = outline.structure, Sizes(problem.order, None)
    points = [point for bar in body.scene.bars for point in bar]
    scale = PlaneScale(
        points, body.scene.bars, sizes, medium, (min(44, medium.width - 26), 24 if medium.is_grid else 20)
    )
    sheet = Sheet(medium)
    legend = Legend(sheet)
    curves = [
        [each for piece in diagram.pieces for each in samples(piece, sizes, 16)]
        for _, diagram in outline.diagrams
    ]
    factor = _GREATEST_ORDINATE / (max(abs(value) for curve in curves for _, value in curve) or 1.0)
    placed = [
        _Along(scale.spot(a), scale.spot(b), diagram, sizes, factor, medium)
        for (a, b), diagram in outline.diagrams
    ]
    for along, curve in zip(placed, curves, strict=True):
        edge = [along.start, *(along.spot(*each) for each in curve), along.end]
        boxes = [box for pair in pairwise(edge) if pair[0] != pair[1] for box in sheet.along(*pair)]
        sheet.add(Stroke(tuple(edge), "shade", "diagram"), boxes)
    draw_members(sheet, scale, body)
    draw_pins(sheet, scale, body)
    name_points(sheet, scale, body)
    for along in placed:
        for key in filter(lambda key: key.value, key_values(along.diagram, sizes)):
            value = sizes.of(key.value)
            at, away = along.spot(key.position, value), along.side(value)
            # It leans towards its own member, to be told from the next member's value at the same joint.
            way = unit(away.moved(along.way, 0.5 * key.lean))
            sheet.label_near(legend.caption(along.diagram.name, key.value), "diagram", at, way)
    legend.write()
    return sheet.finish()


class _Along:
    def __init__(
        self, start: Spot, end: Spot, diagram: Diagram, sizes: Sizes, factor: float, medium: Medium
    ) -> None:
        self.start, self.end, self.diagram, self.factor = start, end, diagram, factor
        self.way = unit(Spot(end.x - start.x, end.y - start.y)) if start != end else Spot(1, 0)
        self._stretch = dist(start, end) / sizes.of(diagram.pieces[-1].interval.end)
        # In cells the member is thick, and would hide a small value.
        self._lift = medium.edge if medium.is_grid else 0.0

    def side(self, value: float) -> Spot:
        sign = -1 if (value < 0) != self.diagram.positive_down else 1
        return Spot(-self.way.y * sign, self.way.x * sign)

    def spot(self, position: float, value: float) -> Spot:
        height = abs(value) * self.factor
        foot = self.start.moved(self.way, position * self._stretch)
        return foot.moved(self.side(value), height + self._lift * (height > 0.05))
