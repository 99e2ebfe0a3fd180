"""The loaded member with its diagrams stacked under it, on one x axis."""

from collections.abc import Iterator
from itertools import pairwise
from math import ceil

from ..algebra.exact import Exact
from ..algebra.units import LENGTH
from ..model.problem import Problem
from ..trace.drawing import Area, Box, Caption, Drawing, Spot, Stroke, Symbol
from ..trace.formula import POSITION, Quantity
from ..trace.steps import Diagram, Piece, Plot
from .bodies import MARGIN, draw_structure
from .boxes import Boxes
from .curves import Key, apart_from_peaks, key_values, samples
from .legend import Legend
from .scale import LevelScale, PlaneScale, Scale, Sizes
from .sheet import BELOW, Bearing, Medium, Sheet

_LONGEST_AXIS = 90


def draw_plot(plot: Plot, problem: Problem, medium: Medium) -> Drawing:
    units, sizes = problem.notation.units, Sizes(problem.order, None)

    def title(diagram: Diagram) -> Caption:
        has_symbols = any(piece.function.symbols - {"x"} for piece in diagram.pieces)
        unit = diagram.unit.name if diagram.unit else units.name(diagram.name.dimension)
        has_symbols |= plot.is_blank and bool(problem.notation.symbols)
        return Caption((diagram.name,), unit="" if has_symbols else unit)

    widest = max(medium.measure(title(diagram))[0] for diagram in plot.diagrams)
    left = max(ceil(widest) + 2, MARGIN) if medium.width >= 60 else MARGIN
    extent = (left, min(medium.width - MARGIN - 1, left + _LONGEST_AXIS))
    # Nearly to scale, so that a straight line stays straight.
    scale: Scale
    if plot.body.scene.is_level:
        scale = LevelScale(plot.body, sizes, medium, extent, 2 if medium.is_grid else 0.8)
    else:
        scale = PlaneScale(
            (), (), sizes, medium, (extent[1] - extent[0], 22), plot.body.scene.curves, extent[0]
        )
        extent = extent[0], scale.column(sizes.of(plot.body.scene.curves[-1].end))
    sheet = Sheet(medium)
    legend = Legend(sheet)
    draw_structure(sheet, scale, plot.body)
    tops = {piece.interval.start: -1.0 for piece in plot.diagrams[0].pieces}
    tops[plot.diagrams[0].pieces[-1].interval.end] = -1.0
    height = 14 if medium.is_grid else 21 - 2 * len(plot.diagrams)
    height = 10 if plot.diagrams[0].inflections is not None else height
    for diagram in plot.diagrams:
        panel = _Panel(sheet, scale, diagram, height, extent)
        base = (
            panel.leave_blank(title(diagram), height) if plot.is_blank else panel.draw(title(diagram), legend)
        )
        peaks = (peak for piece in diagram.pieces for peak in piece.peaks)
        for position in (*diagram.crossings, *peaks, *(diagram.inflections or ())):
            tops.setdefault(position, base)
    has_symbols = any(position.symbols for position in tops)
    _draw_axis(
        sheet, scale, tops, Caption((POSITION,), unit="" if has_symbols else units.name(LENGTH)), extent
    )
    legend.write()
    return sheet.finish()


class _Panel:
    """One diagram, laid out on a sheet of its own and then moved under what is already drawn."""

    def __init__(
        self, page: Sheet, scale: Scale, diagram: Diagram, height: float, extent: tuple[float, float]
    ) -> None:
        self.page, self.scale, self.diagram, self.extent = page, scale, diagram, extent
        self.sheet, self.is_grid = Sheet(page.medium), page.medium.is_grid
        self.samples = [
            each for piece in diagram.pieces for each in samples(piece, scale.sizes, self._width(piece))
        ]
        self.keys, self.lines = key_values(diagram, scale.sizes), Boxes()
        if diagram.inflections is not None:
            self.keys = apart_from_peaks(self.keys, diagram, scale.sizes)
        values = [0.0, *(value for _, value in self.samples)]
        spread = max(values) - min(values)
        height /= 2 if len(set(values)) == 2 else 1
        self.factor = (-1 if diagram.positive_down else 1) * (height / spread if spread else 0.0)

    def leave_blank(self, title: Caption, height: float) -> float:
        """As much room above the axis as below, whatever the answer."""
        upright = Spot(self.extent[0], -height / 2), Spot(self.extent[0], height / 2)
        self.sheet.add(Stroke(upright, "outline", "structure"), self.sheet.along(*upright))
        self.keys = []
        return self.draw(title, Legend(self.page))

    def draw(self, title: Caption, legend: Legend) -> float:
        """Returns the level of its axis on the page."""
        sheet, (left, right) = self.sheet, self.extent
        curve = [Spot(self.scale.column(x), self._level(value)) for x, value in self.samples]
        is_shape = self.diagram.inflections is not None
        sheet.obstacles.extend(self._cover(curve))
        if self.is_grid or not is_shape:
            sheet.add(Area(tuple(curve), 0.0))
        axis = Spot(left, 0), Spot(right, 0)
        sheet.add(Stroke(axis, "outline", "structure"), sheet.along(*axis))
        self.lines.extend(sheet.along(*axis))
        if self.keys and not self.is_grid:
            self.lines.extend(
                box for pair in pairwise(curve) if pair[0] != pair[1] for box in sheet.along(*pair)
            )
            sheet.add(Stroke(tuple(curve) if is_shape else (axis[0], *curve, axis[1]), "curve", "diagram"))
        for crossing in self.diagram.crossings:
            sheet.add(Symbol("dot", self._spot(self.scale.sizes.of(crossing), 0)))
        for position in map(self.scale.sizes.of, self.diagram.inflections or ()):
            piece = next(p for p in self.diagram.pieces if position <= self.scale.sizes.of(p.interval.end))
            value = self.scale.sizes.order.size(piece.function, position)
            sheet.add(Symbol("hinge", self._spot(position, self._level(value))))
        size = sheet.medium.measure(title)
        beside = list(sheet.around(Spot(left - 0.5, 0), size, [(-1, 0)]))
        is_titled = sheet.try_label(title, beside, "structure")
        for key in sorted(self.keys, key=lambda key: -abs(self.scale.sizes.of(key.value))):
            self._label(key, legend)
        if not is_titled:
            sheet.put(title, sheet.box_at(Spot(size[0] / 2, sheet.bounds.top + 1), size), "structure")
        base = self.page.bounds.bottom - sheet.bounds.top - (2 if self.is_grid else 1.5)
        base = sheet.medium.snap(Spot(0, base)).y
        self.page.paste(sheet, base)
        return base

    def _width(self, piece: Piece) -> int:
        start, end = (
            self.scale.column(self.scale.sizes.of(x)) for x in (piece.interval.start, piece.interval.end)
        )
        return max(4, ceil(end - start))

    def _level(self, value: float) -> float:
        return value * self.factor

    def _spot(self, position: float, level: float) -> Spot:
        return Spot(self.sheet.medium.snap(Spot(self.scale.column(position), 0)).x, level)

    def _cover(self, curve: list[Spot]) -> Iterator[Box]:
        if self.is_grid:
            for x, halves in bars(Area(tuple(curve), 0.0)).items():
                reach = 1 + 2 * ceil(abs(halves) / 2)
                yield Box(x - 0.5, -reach if halves < 0 else 0, x + 0.5, reach if halves > 0 else 0)
            return
        for start, end in pairwise(curve):
            count = ceil((end.x - start.x) / 0.6) if start.y != end.y else 1
            spots = (
                [
                    Spot(*(a + (b - a) * n / count for a, b in zip(start, end, strict=True)))
                    for n in range(count + 1)
                ]
                if count
                else []
            )
            for first, second in pairwise(spots):
                yield Box(first.x, min(first.y, second.y, 0), second.x, max(first.y, second.y, 0))

    def _label(self, key: Key, legend: Legend) -> None:
        sheet, caption = self.sheet, legend.caption(self.diagram.name, key.value, self.diagram.unit)
        size, level = sheet.medium.measure(caption), self._level(self.scale.sizes.of(key.value))
        up = -1 if level < 0 else 1
        if self.is_grid:
            level = up * (1 + 2 * ceil(max(round(abs(level)), bool(key.value)) / 2))
        anchor, lean = self._spot(key.position, level), key.lean or 1
        # At a jump, a label keeps to the side of its own stretch.
        bearings: list[Bearing] = [(0, up), (lean / 2, up), (lean, up)]
        bearings += [] if self._jumps_at(key) else [(-lean / 2, up), (-lean, up)]
        boxes = list(sheet.around(anchor, size, bearings))
        inward = Spot(anchor.x, anchor.y - up * self.is_grid)
        boxes += sheet.around(inward, size, [(-lean, 0), (lean, 0)])
        for lift in (2,) if self.is_grid else (0.5, 1, 1.5):
            boxes += sheet.around(Spot(anchor.x, level + up * lift), size, [(lean, up)])
        if not (self.is_grid or key.is_level):
            sheet.add(Symbol("dot", anchor))
        if not (sheet.try_label(caption, boxes, "diagram") or self._label_within(caption, inward, lean, up)):
            across = sheet.around(
                Spot(anchor.x, -up * sheet.medium.edge), size, [(lean / 2, -up), (lean, -up)]
            )
            sheet.label(caption, across if abs(level) < 4 else (), "diagram", anchor, up)

    def _jumps_at(self, key: Key) -> bool:
        return sum(each.position == key.position for each in self.keys) > 1

    def _label_within(self, caption: Caption, anchor: Spot, lean: int, up: int) -> bool:
        """On the shading itself, beside its point and clear of the curve and the axis."""
        sheet = self.sheet
        for bearing in ((lean, -up), (-lean, 0), (-lean, -up)):
            (box,) = sheet.around(
                Spot(anchor.x, anchor.y + up * self.is_grid * bool(bearing[1])),
                sheet.medium.measure(caption),
                [bearing],
            )
            is_inside = self.extent[0] < box.left and box.right < self.extent[1]
            if is_inside and not (self.lines.meeting(box) or sheet.labels.meeting(box, 1)):
                sheet.put(caption, box, "diagram")
                return True
        return False


def bars(area: Area) -> dict[int, int]:
    """An area as columns of half cells, above or below its base. At a jump the taller side shows."""
    heights: dict[int, float] = {}
    for start, end in pairwise(area.curve):
        for x in range(ceil(start.x - 1e-6), int(end.x + 1e-6) + 1) if end.x > start.x else ():
            height = start.y + (end.y - start.y) * (x - start.x) / (end.x - start.x) - area.base
            heights[x] = max(heights.get(x, 0.0), height, key=abs)
    return {x: round(h) or (0 if abs(h) < 0.02 else 1 if h > 0 else -1) for x, h in heights.items()}


def _draw_axis(
    sheet: Sheet, scale: Scale, tops: dict[Exact, float], title: Caption, extent: tuple[float, float]
) -> None:
    """The x axis, with a guide down to it from each station, crossing and peak."""
    is_grid = sheet.medium.is_grid
    y = sheet.medium.snap(Spot(0, sheet.bounds.bottom - 1.1)).y
    ends = Spot(extent[0], y), Spot(extent[1], y)
    sheet.add(Stroke(ends, "outline", "note"), sheet.along(*ends))
    for position, top in tops.items():
        x = sheet.medium.snap(Spot(scale.column(scale.sizes.of(position)), 0)).x
        foot = Spot(x, y - (1 if is_grid else 0.5))
        sheet.add_guide(Stroke((Spot(x, top), Spot(x, y)), "guide", "note"))
        sheet.add(Stroke((Spot(x, y), foot), "outline", "note"))
        caption = Caption((Quantity(position),), is_result=True)
        sheet.label(caption, sheet.around(foot, sheet.medium.measure(caption), BELOW), "note", foot, -1)
    size = sheet.medium.measure(title)
    beside = [box for gap in (0, 1, 2) for box in sheet.around(Spot(extent[1] + gap, y), size, [(1, 0)])]
    beside += sheet.around(Spot(extent[0] - 0.5, y), size, [(-1, 0)])
    if not sheet.try_label(title, beside, "structure"):
        sheet.put(title, sheet.box_at(Spot(sum(extent) / 2, sheet.bounds.bottom - 1), size), "structure")
