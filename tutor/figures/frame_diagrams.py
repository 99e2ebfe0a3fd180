"""One internal force drawn along the members of a structure."""

from dataclasses import dataclass
from math import dist

from ..model.problem import Problem
from ..trace.drawing import Drawing, Spot, Stroke
from ..trace.steps import Diagram, FrameDiagram
from .curves import key_values, samples
from .geometry import normal, opposite, unit, way_from
from .legend import Legend
from .members import draw_members
from .point_names import name_points
from .scale import Sizes, plane_scale
from .sheet import Medium, Sheet
from .supports import draw_pins

_GREATEST_ORDINATE = 6.0


@dataclass(frozen=True)
class _MemberAxis:
    """A member as the axis of its diagram. `x_factor` and `y_factor` turn positions and values into columns.

    In cells the member is thick and would hide a small value, so ordinates start a `lift` away from it.
    """

    diagram: Diagram
    start: Spot
    end: Spot
    way: Spot
    x_factor: float
    y_factor: float
    lift: float

    def side(self, value: float) -> Spot:
        is_below = (value < 0) != self.diagram.positive_down
        return opposite(normal(self.way)) if is_below else normal(self.way)

    def spot(self, position: float, value: float) -> Spot:
        height = abs(value) * self.y_factor
        if height > 0.05:
            height += self.lift
        foot = self.start.moved(self.way, position * self.x_factor)
        return foot.moved(self.side(value), height)


def draw_outline(outline: FrameDiagram, problem: Problem, medium: Medium) -> Drawing:
    scene, sizes = outline.structure.scene, Sizes(problem.order, None)
    room = min(44, medium.width - 26), 24 if medium.is_grid else 20
    if medium.is_compact:
        room = min(22 + len(scene.bars), 60), min(11 + len(scene.bars), 28)
    scale = plane_scale([point for bar in scene.bars for point in bar], sizes, medium, room, bars=scene.bars)
    sheet = Sheet(medium)
    legend = Legend(sheet)
    curves = [_curve(diagram, sizes) for _, diagram in outline.diagrams]
    y_factor = (
        _GREATEST_ORDINATE
        * medium.sizes.loads
        / (max(abs(value) for curve in curves for _, value in curve) or 1.0)
    )
    lift = medium.edge if medium.is_grid else 0.0
    axes = []
    for (bar, diagram), curve in zip(outline.diagrams, curves, strict=True):
        start, end = map(scale.spot, bar)
        way = way_from(start, end) if start != end else Spot(1, 0)
        x_factor = dist(start, end) / sizes.of(diagram.pieces[-1].interval.end)
        axis = _MemberAxis(diagram, start, end, way, x_factor, y_factor, lift)
        edge = (start, *(axis.spot(position, value) for position, value in curve), end)
        sheet.add(Stroke(edge, "shade", "diagram"), sheet.along_path(edge))
        axes.append(axis)
    draw_members(sheet, scale, scene)
    draw_pins(sheet, scale, scene)
    name_points(sheet, scale, scene)
    for axis in axes:
        _label_key_values(sheet, axis, sizes, legend)
    legend.write()
    return sheet.finish()


def _curve(diagram: Diagram, sizes: Sizes) -> list[tuple[float, float]]:
    return [sample for piece in diagram.pieces for sample in samples(piece, sizes, 16)]


def _label_key_values(sheet: Sheet, axis: _MemberAxis, sizes: Sizes, legend: Legend) -> None:
    for key in key_values(axis.diagram, sizes):
        if key.value:
            value = sizes.of(key.value)
            # It leans towards its own member, to be told from the next member's value at the same joint.
            way = unit(axis.side(value).moved(axis.way, 0.5 * key.lean))
            caption = legend.caption(axis.diagram.name, key.value)
            sheet.label_near(caption, "diagram", axis.spot(key.position, value), way)
