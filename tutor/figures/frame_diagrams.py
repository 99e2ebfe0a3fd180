"""One internal force drawn along the members of a structure."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from math import dist

from ..algebra.exact import Exact
from ..model.problem import Problem
from ..trace.drawing import Caption, Drawing, Spot, Stroke
from ..trace.scene import Scene
from ..trace.steps import Diagram, FrameDiagram
from .curves import key_values, samples
from .geometry import bounding_box, is_inside, normal, opposite, unit, way_from
from .legend import Legend, title_of
from .members import draw_members
from .point_names import name_points
from .scale import PlaneScale, Sizes, plane_scale
from .sheet import Medium, Sheet, Size
from .supports import draw_pins

_GREATEST_ORDINATE, _COMPACT_ORDINATE = 6.0, 3.6
# The width of a bay and the height of a storey.
_BAY_IN_CELLS, _BAY_ON_PAPER, _TALLEST_BUILDING = (28, 18), (19, 12), 44
# The length of each girder in a row that is drawn without its columns.
_GIRDER = 16
# So many places are tried for a value before it may stand on the shading.
_CLOSE_PLACES = 21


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
    scale = _scale_of(scene, sizes, medium)
    sheet = Sheet(medium)
    legend = Legend(sheet)
    curves = [_curve(diagram, sizes) for _, diagram in outline.diagrams]
    greatest_ordinate = _COMPACT_ORDINATE if medium.is_compact else _GREATEST_ORDINATE
    y_factor = greatest_ordinate / (max(abs(value) for curve in curves for _, value in curve) or 1.0)
    lift = medium.edge if medium.is_grid else 0.0
    axes, shadings = [], []
    for (bar, diagram), curve in zip(outline.diagrams, curves, strict=True):
        start, end = map(scale.spot, bar)
        way = way_from(start, end) if start != end else Spot(1, 0)
        x_factor = dist(start, end) / sizes.of(diagram.pieces[-1].interval.end)
        axis = _MemberAxis(diagram, start, end, way, x_factor, y_factor, lift)
        edge = (start, *(axis.spot(position, value) for position, value in curve), end)
        sheet.add(Stroke(edge, "shade", "diagram"), sheet.along_path(edge))
        axes.append(axis)
        shadings.append(edge)
    draw_members(sheet, scale, scene)
    draw_pins(sheet, scale, scene)
    if medium.is_grid:
        name_points(sheet, scale, scene)
    labelled: set[tuple[Spot, Exact]] = set()
    for axis in axes:
        _label_key_values(sheet, axis, sizes, legend, labelled, shadings)
    if not medium.is_grid:
        # On paper the values come first, since a name has more choice of place.
        name_points(sheet, scale, scene)
        _write_title(sheet, title_of([diagram for _, diagram in outline.diagrams], problem.notation))
    legend.write()
    return sheet.finish()


def _scale_of(scene: Scene, sizes: Sizes, medium: Medium) -> PlaneScale:
    """A building has several values at each joint, so its bays and its storeys each get room for them."""
    points = [point for bar in scene.bars for point in bar]
    width, height = _room(medium, len(scene.bars))
    column_lines = {sizes.of(start.x) for start, end in scene.bars if start.x == end.x}
    is_square = all(start.x == end.x or start.y == end.y for start, end in scene.bars)
    if is_square and not column_lines and len(scene.bars) > 2:
        low, high = medium.limits
        width = max(width, min(_GIRDER * len(scene.bars), high - low - 18))
    if len(column_lines) < 3 or not is_square:
        return plane_scale(points, sizes, medium, (width, height), bars=scene.bars)
    bay, storey = _BAY_IN_CELLS if medium.is_grid else _BAY_ON_PAPER
    width = max(width, min(bay * (len(column_lines) - 1), medium.width - 18))
    height = min(storey * (len({point.y for point in points}) - 1), _TALLEST_BUILDING)
    bounds = bounding_box(map(sizes.place, points))
    stretch = height / width * (bounds.right - bounds.left) / (bounds.top - bounds.bottom)
    return plane_scale(
        points,
        sizes,
        medium,
        (width, height),
        bars=scene.bars,
        moved=lambda spot: Spot(spot.x, spot.y * stretch),
    )


def _room(medium: Medium, member_count: int) -> Size:
    if medium.is_compact:
        return min(21 + member_count, 60), min(12 + member_count, 28)
    return min(44, medium.width - 26), 24 if medium.is_grid else 20


def _curve(diagram: Diagram, sizes: Sizes) -> list[tuple[float, float]]:
    return [sample for piece in diagram.pieces for sample in samples(piece, sizes, 16)]


def _write_title(sheet: Sheet, title: Caption) -> None:
    """Within the figure where that has an empty space, and otherwise under it."""
    if not title.unit:
        # A bare letter would read as the name of a point.
        return
    bounds, (width, height) = sheet.bounds, sheet.medium.measure(title)
    bottom = bounds.bottom + height / 2
    for x in (bounds.centre.x, bounds.right - width / 2, bounds.left + width / 2):
        if sheet.is_free(sheet.box_at(Spot(x, bottom), (width + 2, height + 2)), sheet.reserved):
            sheet.put(title, sheet.box_at(Spot(x, bottom), (width, height)), "structure")
            return
    sheet.put(title, sheet.box_at(Spot(bounds.centre.x, bottom - height - 0.3), (width, height)), "structure")


def _label_key_values(
    sheet: Sheet,
    axis: _MemberAxis,
    sizes: Sizes,
    legend: Legend,
    labelled: set[tuple[Spot, Exact]],
    shadings: Sequence[Sequence[Spot]],
) -> None:
    """A value that carries on into the next member is `labelled` only once."""
    for key in sorted(key_values(axis.diagram, sizes), key=lambda key: abs(key.lean)):
        value = sizes.of(key.value)
        at = axis.spot(key.position, value)
        place = Spot(round(at.x, 2), round(at.y, 2)), key.value
        if key.value and place not in labelled:
            labelled.add(place)
            # It leans towards its own member, to be told from the next member's value at the same joint.
            way = unit(axis.side(value).moved(axis.way, 0.5 * key.lean))
            caption = legend.caption(axis.diagram.name, key.value)
            inward = 0 if sheet.is_grid else 0.9 * key.lean
            anchor = at.moved(axis.way, inward)
            close_by = islice(sheet.boxes_near(anchor, way, sheet.medium.measure(caption)), _CLOSE_PLACES)
            unshaded = (box for box in close_by if not any(is_inside(box.centre, edge) for edge in shadings))
            if sheet.is_grid or not sheet.try_label(caption, unshaded, "diagram"):
                sheet.label_near(caption, "diagram", anchor, way)
