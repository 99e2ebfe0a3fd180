"""The loaded member with its diagrams stacked under it, on one x axis."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from math import ceil

from ..algebra.exact import ZERO, Exact
from ..algebra.units import LENGTH
from ..problem.model import Problem
from ..trace.drawing import Area, Box, Caption, Drawing, Spot, Stroke, Symbol
from ..trace.formula import POSITION, Quantity
from ..trace.steps import Diagram, Piece, Plot
from .bodies import MARGIN, draw_structure
from .scale import Scale, Sizes
from .sheet import BELOW, Bearing, Medium, Sheet

_LONGEST_AXIS = 90


@dataclass(frozen=True)
class _Key:
    """A value to be labelled. `lean` is the side on which its own stretch of the curve lies."""

    position: float
    value: Exact
    lean: int
    is_level: bool = False


def draw_plot(plot: Plot, problem: Problem, medium: Medium) -> Drawing:
    units, sizes = problem.notation.units, Sizes(problem.order, None)

    def title(diagram: Diagram) -> Caption:
        has_symbols = any(piece.function.symbols - {"x"} for piece in diagram.pieces)
        return Caption((diagram.name,), unit="" if has_symbols else units.name(diagram.name.dimension))

    widest = max(medium.measure(title(diagram))[0] for diagram in plot.diagrams)
    left = max(ceil(widest) + 2, MARGIN) if medium.width >= 60 else MARGIN
    extent = (left, min(medium.width - MARGIN - 1, left + _LONGEST_AXIS))
    # Nearly to scale, so that a straight line stays straight.
    scale = Scale(plot.body, sizes, medium, extent, 2 if medium.is_grid else 0.8)
    sheet = Sheet(medium)
    draw_structure(sheet, scale, plot.body)
    tops = {piece.interval.start: -1.0 for piece in plot.diagrams[0].pieces}
    tops[plot.diagrams[0].pieces[-1].interval.end] = -1.0
    height = 14 if medium.is_grid else 21 - 2 * len(plot.diagrams)
    for diagram in plot.diagrams:
        base = _Panel(sheet, scale, diagram, height, extent).draw(title(diagram))
        peaks = (peak for piece in diagram.pieces for peak in piece.peaks)
        for position in (*diagram.crossings, *peaks):
            tops.setdefault(position, base)
    has_symbols = any(position.symbols for position in tops)
    _draw_axis(
        sheet, scale, tops, Caption((POSITION,), unit="" if has_symbols else units.name(LENGTH)), extent
    )
    return sheet.finish()


class _Panel:
    """One diagram, laid out on a sheet of its own and then moved under what is already drawn."""

    def __init__(
        self, page: Sheet, scale: Scale, diagram: Diagram, height: float, extent: tuple[float, float]
    ) -> None:
        self.page, self.scale, self.diagram, self.extent = page, scale, diagram, extent
        self.sheet, self.is_grid = Sheet(page.medium), page.medium.is_grid
        self.samples = [list(self._sample(piece)) for piece in diagram.pieces]
        values = [0.0, *(value for samples in self.samples for _, value in samples)]
        spread = max(values) - min(values)
        height /= 2 if len(set(values)) == 2 else 1
        self.factor = (-1 if diagram.positive_down else 1) * (height / spread if spread else 0.0)

    def draw(self, title: Caption) -> float:
        """Returns the level of its axis on the page."""
        sheet, (left, right) = self.sheet, self.extent
        curve = [Spot(x, self._level(value)) for samples in self.samples for x, value in samples]
        sheet.add(Area(tuple(curve), 0.0), self._cover(curve))
        axis = Spot(left, 0), Spot(right, 0)
        sheet.add(Stroke(axis, "outline", "structure"), sheet.along(*axis))
        if not self.is_grid:
            sheet.add(Stroke((axis[0], *curve, axis[1]), "curve", "diagram"))
        for crossing in self.diagram.crossings:
            sheet.add(Symbol("dot", self._spot(self.scale.sizes.of(crossing), 0)))
        size = sheet.medium.measure(title)
        beside = list(sheet.around(Spot(left - 0.5, 0), size, [(-1, 0)]))
        is_titled = sheet.try_label(title, beside, "structure")
        for key in sorted(self._keys(), key=lambda key: -abs(self.scale.sizes.of(key.value))):
            self._label(key)
        if not is_titled:
            sheet.put(title, sheet.box_at(Spot(size[0] / 2, sheet.bounds.top + 1), size), "structure")
        base = self.page.bounds.bottom - sheet.bounds.top - (2 if self.is_grid else 1.5)
        base = sheet.medium.snap(Spot(0, base)).y
        self.page.paste(sheet, base)
        return base

    def _sample(self, piece: Piece) -> Iterator[tuple[float, float]]:
        sizes = self.scale.sizes
        start, end = sizes.of(piece.interval.start), sizes.of(piece.interval.end)
        coefficients = piece.function.coefficients()
        is_straight = coefficients is not None and len(coefficients) < 3
        count = 1 if is_straight else max(4, ceil(self.scale.column(end) - self.scale.column(start)))
        inner = {start + (end - start) * n / count for n in range(1, count)} | set(map(sizes.of, piece.peaks))
        yield self.scale.column(start), sizes.of(piece.function.at(piece.interval.start))
        for x in sorted(inner):
            yield self.scale.column(x), sizes.order.size(piece.function, x)
        yield self.scale.column(end), sizes.of(piece.function.at(piece.interval.end))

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

    def _keys(self) -> list[_Key]:
        size = self.scale.sizes.of
        keys: list[_Key] = []
        level: Exact | None = None
        for function, group in groupby(self.diagram.pieces, key=lambda piece: piece.function):
            pieces = list(group)
            start, end = pieces[0].interval.start, pieces[-1].interval.end
            if not function.varies:
                if keys and level is None and keys[-1].value == function:
                    keys.pop()
                keys.append(_Key((size(start) + size(end)) / 2, function, 0, True))
                level = function
                continue
            first = function.at(start)
            if not keys or keys[-1].value != first:
                keys.append(_Key(size(start), first, 1))
            elif level is None:
                keys[-1] = replace(keys[-1], lean=0)
            for piece in pieces:
                keys += [_Key(size(peak), function.at(peak), 0) for peak in piece.peaks]
                keys.append(_Key(size(piece.interval.end), function.at(piece.interval.end), -1))
            level = None
        shown = [key for key in keys if key.value]
        return shown or [_Key(size(self.diagram.pieces[-1].interval.end) / 2, ZERO, 0, True)]

    def _label(self, key: _Key) -> None:
        sheet, caption = self.sheet, Caption((Quantity(key.value),), is_result=True)
        size, level = sheet.medium.measure(caption), self._level(self.scale.sizes.of(key.value))
        up = -1 if level < 0 else 1
        if self.is_grid:
            level = up * (1 + 2 * ceil(max(round(abs(level)), bool(key.value)) / 2))
        anchor, lean = self._spot(key.position, level), key.lean or 1
        bearings: list[Bearing] = [(0, up), (lean / 2, up), (-lean / 2, up), (lean, up), (-lean, up)]
        boxes = list(sheet.around(anchor, size, bearings))
        inward = Spot(anchor.x, anchor.y - up * self.is_grid)
        boxes += sheet.around(inward, size, [(-lean, 0), (lean, 0)])
        for lift in (2,) if self.is_grid else (0.5, 1, 1.5):
            boxes += sheet.around(Spot(anchor.x, level + up * lift), size, [(lean, up), (-lean, up)])
        if abs(level) < 4:
            boxes += sheet.around(
                Spot(anchor.x, -up * sheet.medium.edge), size, [(lean / 2, -up), (lean, -up)]
            )
        sheet.label(caption, boxes, "diagram", anchor, up)
        if not (self.is_grid or key.is_level):
            sheet.add(Symbol("dot", anchor))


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
    beside = (box for gap in (0, 1, 2) for box in sheet.around(Spot(extent[1] + gap, y), size, [(1, 0)]))
    sheet.label(title, beside, "structure", Spot(extent[1] - 4, sheet.bounds.bottom), -1)
