"""Curves on one pair of axes, such as the forces down a dome's meridian."""

from collections.abc import Callable

from ..trace.drawing import Caption, Ink, Spot, Stroke, Symbol
from ..trace.illustration import Graph, GraphCurve
from .geometry import dot, normal, offset, opposite, side_of, way_from
from .projection import room_for
from .sheet import Sheet
from .symbols import extent

_INKS: tuple[Ink, ...] = ("diagram", "load", "internal")
_OVERRUN, _TICK = 2.0, 0.35

Plotter = Callable[[float, float], Spot]


def draw_graph(sheet: Sheet, graph: Graph, centre: float) -> None:
    abscissas = [abscissa for curve in graph.curves for abscissa, _ in curve.samples]
    values = [0.0, *(value for curve in graph.curves for _, value in curve.samples)]
    first, last, least, greatest = min(abscissas), max(abscissas), min(values), max(values)
    plot = _plotter(sheet, graph, centre, (first, last), (least, greatest))
    along, across = (Spot(0, -1), Spot(1, 0)) if graph.is_downward else (Spot(1, 0), Spot(0, 1))
    snap = sheet.medium.snap

    axis_end = snap(plot(last, 0).moved(along, _OVERRUN))
    scale_end = snap(plot(first, greatest).moved(across, _OVERRUN))
    for ends in ((snap(plot(first, 0)), axis_end), (snap(plot(first, least)), scale_end)):
        sheet.add(Stroke(ends, "outline", "structure"), sheet.along(*ends))
    inked = [(curve, _INKS[index % len(_INKS)]) for index, curve in enumerate(graph.curves)]
    for curve, ink in inked:
        spots = tuple(plot(*sample) for sample in curve.samples)
        sheet.add(Stroke(spots, "curve", ink), sheet.along_path(spots))

    is_single = len(graph.curves) == 1
    names = (graph.curves[0].name,) if is_single else ()
    sheet.label_near(Caption((graph.abscissa,)), "structure", axis_end, along)
    if names or graph.unit:
        sheet.label_near(Caption(names, unit=graph.unit), "structure", scale_end, across)
    for curve, ink in inked:
        _write_keys(sheet, plot, curve, ink, across)
    # The ticks are lettered on the side of the axis that has less drawn on it.
    free_side = across if -least > greatest else opposite(across)
    for abscissa, label in graph.ticks:
        at = snap(plot(abscissa, 0))
        if not sheet.is_grid:
            sheet.add(Stroke((at.moved(across, _TICK), at.moved(across, -_TICK)), "thin", "structure"))
        sheet.label_near(Caption((label,), is_result=True), "note", at, free_side)
    for curve, ink in () if is_single else inked:
        _name_curve(sheet, plot, curve, ink, graph)


def _plotter(
    sheet: Sheet, graph: Graph, centre: float, abscissas: tuple[float, float], values: tuple[float, float]
) -> Plotter:
    width, height = room_for(1.0, sheet.medium)
    if graph.is_downward:
        width *= 0.6
    length, breadth = (height, width) if graph.is_downward else (width, height)
    per_abscissa = length / (abscissas[1] - abscissas[0] or 1.0)
    per_value = breadth / (values[1] - values[0] or 1.0)
    left = sheet.medium.snap_x(centre - width / 2)
    zero = sheet.medium.snap_x(left - values[0] * per_value)

    def plot(abscissa: float, value: float) -> Spot:
        along, across = (abscissa - abscissas[0]) * per_abscissa, value * per_value
        return Spot(zero + across, -along) if graph.is_downward else Spot(left + along, across)

    return plot


def _write_keys(sheet: Sheet, plot: Plotter, curve: GraphCurve, ink: Ink, across: Spot) -> None:
    for abscissa, value, label in curve.keys:
        point = Symbol("dot", sheet.medium.snap(plot(abscissa, value)))
        if point in sheet.primitives:
            continue
        sheet.add(point, extent(point, is_grid=sheet.is_grid))
        outward = across if side_of(value) > 0 else opposite(across)
        sheet.label_near(Caption((label,), is_result=True), ink, point.at, outward)


def _name_curve(sheet: Sheet, plot: Plotter, curve: GraphCurve, ink: Ink, graph: Graph) -> None:
    """On its side away from the other curves, where they have parted."""

    def sample_of(drawn: GraphCurve, further: int = 0) -> Spot:
        return plot(*drawn.samples[min(2 * len(drawn.samples) // 3 + further, len(drawn.samples) - 1)])

    at, before = sample_of(curve), sample_of(curve, -1)
    side = normal(way_from(before, at)) if before != at else Spot(0, 1)
    other = sample_of(next(other for other in graph.curves if other is not curve))
    faces_other = dot(offset(at, other), side) > 0
    sheet.label_near(Caption((curve.name,)), ink, at, opposite(side) if faces_other else side)
