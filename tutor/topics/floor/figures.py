"""The framing plan, the tributary areas on it, and a strip or a beam seen from the side."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...mechanics.plan_beams.loaded import LoadedBeam
from ...mechanics.plan_beams.stepped_loads import labelled_once
from ...model.structure import Support
from ...trace.body import FreeBody
from ...trace.formula import Name, Quantity
from ...trace.illustration import (
    ArrowField,
    DimensionLine,
    Face,
    ForceArrow,
    Illustration,
    Line,
    Marker,
    Part,
    Place,
    SpanArrow,
    Tag,
    View,
    rectangle_of,
)
from ...trace.pictures import pictured
from ...trace.reasons import Subject
from . import reasons
from .half_way import HalfWayArea
from .layout import Carrier, Cell, Deck, Rectangle
from .panels import Panel, Share
from .problem import Floor
from .questions import FloorQuestion

_MOST_ARROWS, _MOST_JOISTS = 6, 60
_MOST_NAMED, _MOST_DIMENSIONS = 40, 7
_STRIP_ARROWS = 12


def framing_plan(floor: Floor) -> FreeBody:
    plan = _Plan(floor)
    decks = (Face(plan.corners_of(deck.extent), "tint", is_outlined=False) for deck in floor.decks)
    joists = (line for deck in floor.decks for line in plan.joists(deck))
    parts: list[Part] = [*decks, *joists, *plan.span_arrows()]
    return plan.drawn(reasons.FramingPlan(), parts, _joints_to_name(floor))


def is_crowded(floor: Floor) -> bool:
    return len(floor.framing.grid.joints) > _MOST_NAMED


def _joints_to_name(floor: Floor) -> list[str]:
    """On a crowded plan: those that are asked about, and the columns along two edges."""
    joints = floor.framing.grid.joints
    named = [column for column in floor.framing.columns if 0 in joints[column]]
    for question in floor.questions:
        subject = question.subject if isinstance(question, FloorQuestion) else None
        if isinstance(subject, Carrier):
            named += subject.line.start, subject.line.end
        elif isinstance(subject, str):
            named.append(subject)
    return named


def tributary_plan(floor: Floor, shaded: Sequence[Carrier]) -> FreeBody:
    """Neighbouring areas are told apart by their fills, as far as two fills can."""
    plan = _Plan(floor)
    parts: list[Part] = []
    for index, carrier in enumerate(shaded):
        outlines = map(plan.outline_of, floor.shares[carrier])
        parts += (Face(corners, "grey" if index % 2 else "tint", is_outlined=False) for corners in outlines)
    parts += (line for panel in floor.panels for line in plan.dividing_lines(panel))
    ends = [joint for carrier in shaded for joint in (carrier.line.start, carrier.line.end)]
    return plan.drawn(reasons.TributaryPlan(carriers=shaded), parts, ends)


def column_plan(floor: Floor, areas: Mapping[str, HalfWayArea]) -> FreeBody:
    plan, size = _Plan(floor), floor.order.size
    faces: list[Part] = []
    edges: list[Part] = []
    for index, (column, area) in enumerate(areas.items()):
        x, y = plan.at(floor.framing.grid.joints[column])
        for across, up in area.quarters:
            far_x, far_y = x + across.way * size(across.reach), y + up.way * size(up.reach)
            faces.append(
                Face(rectangle_of(x, y, far_x, far_y), "grey" if index % 2 else "tint", is_outlined=False)
            )
            edges.append(Line(((far_x, y), (far_x, far_y), (x, far_y)), "hidden"))
    return plan.drawn(reasons.ColumnPlan(columns=list(areas)), [*faces, *edges], list(areas))


def openings_in(floor: Floor) -> list[set[Cell]]:
    """The parts within the plan's outermost grid lines that have no deck."""
    xs, ys = floor.framing.grid.lines
    bare = set(Rectangle((0, 0), (len(xs) - 1, len(ys) - 1)).cells())
    bare.difference_update(cell for deck in floor.decks for cell in deck.extent.cells())
    openings = []
    while bare:
        opening, waiting = set(), [min(bare)]
        while waiting:
            if (cell := waiting.pop()) in bare:
                bare.remove(cell)
                opening.add(cell)
                i, j = cell
                waiting += ((i - 1, j), (i + 1, j), (i, j - 1), (i, j + 1))
        openings.append(opening)
    return openings


class _Plan:
    def __init__(self, floor: Floor) -> None:
        self.floor, self.grid, self.size = floor, floor.framing.grid, floor.order.size
        self.lines = [[self.size(at) for at in line] for line in self.grid.lines]

    def at(self, cell: Cell) -> tuple[float, float]:
        return self.lines[0][cell[0]], self.lines[1][cell[1]]

    def corners_of(self, extent: Rectangle) -> tuple[Place, ...]:
        return rectangle_of(*self.at(extent.low), *self.at(extent.high))

    def drawn(self, subject: Subject, under: Iterable[Part], named: Sequence[str]) -> FreeBody:
        """The framing, over whatever else is to be shown. If it is crowded, only some joints are `named`."""
        framing, joints = self.floor.framing, self.grid.joints
        parts = [*under, *self._openings()]
        for carrier in framing.carriers:
            ends = self.at(joints[carrier.line.start]), self.at(joints[carrier.line.end])
            parts.append(Line(ends, "wall" if carrier.is_wall else "member"))
        parts += (Marker(self.at(joints[column]), "column") for column in framing.columns)
        parts += (
            Tag(self.at(cell), name)
            for name, cell in joints.items()
            if name in named or not is_crowded(self.floor)
        )
        parts += self._dimensions()
        most_lines = max(map(len, self.lines))
        view = View(tuple(parts), min(0.85 + 0.08 * most_lines, 1.8))
        return pictured(subject, view)

    def _dimensions(self) -> Iterator[DimensionLine]:
        """Where there are many, equal spaces in a row share one. On a crowded plan they avoid the names."""
        edge = -1 if is_crowded(self.floor) else 0
        way = 1 if edge else -1
        for axis, towards in ((0, (0, way)), (1, (way, 0))):
            spaces = [self.grid.between(axis, n, n + 1) for n in range(len(self.lines[axis]) - 1)]
            runs = [(space, 1) for space in spaces]
            if len(spaces) > _MOST_DIMENSIONS:
                runs = [(space, len(list(alike))) for space, alike in groupby(spaces)]
            first = 0
            for space, count in runs:
                start, end = (self.at((edge, n) if axis else (n, edge)) for n in (first, first + count))
                length = Quantity(space, LENGTH)
                yield DimensionLine(start, end, (count * length if count > 1 else length,), towards)
                first += count

    def _openings(self) -> Iterator[Line]:
        """A rectangular one with framing all round it is crossed."""
        framed = {
            (carrier.axis, carrier.level, station)
            for carrier in self.floor.framing.carriers
            for station in range(carrier.low, carrier.high)
        }
        for opening in openings_in(self.floor):
            low, (last_i, last_j) = min(opening), max(opening)
            extent = Rectangle(low, (last_i + 1, last_j + 1))
            rim = {
                (axis, level, station)
                for axis in (0, 1)
                for level in (low[1 - axis], extent.high[1 - axis])
                for station in range(low[axis], extent.high[axis])
            }
            if opening == set(extent.cells()) and rim <= framed:
                first, second, third, fourth = self.corners_of(extent)
                yield from (Line((first, third), "thin"), Line((second, fourth), "thin"))

    def span_arrows(self) -> Iterator[SpanArrow]:
        """In every panel of a small floor, and otherwise in the largest of each deck."""
        panels = list(self.floor.panels)
        if len(panels) > _MOST_ARROWS:
            panels = list({panel.deck: panel for panel in sorted(panels, key=self._area_of)}.values())
        for panel in panels:
            (left, bottom), (right, top) = self.at(panel.extent.low), self.at(panel.extent.high)
            x, y, across, up = (left + right) / 2, (bottom + top) / 2, (right - left) / 3, (top - bottom) / 3
            if panel.deck.axis != 1:
                yield SpanArrow((x - across, y), (x + across, y))
            if panel.deck.axis != 0:
                yield SpanArrow((x, y - up), (x, y + up))

    def _area_of(self, panel: Panel) -> float:
        return self.size(panel.extent.side(0, self.grid) * panel.extent.side(1, self.grid))

    def joists(self, deck: Deck) -> Iterator[Line]:
        if not deck.spacing or deck.axis is None:
            return
        low, high, across = self.at(deck.extent.low), self.at(deck.extent.high), 1 - deck.axis
        width = high[across] - low[across]
        count = min(round(width / self.size(deck.spacing)), _MOST_JOISTS)
        for index in range(1, count):
            level = low[across] + width * index / count
            yield Line(tuple(_placed(deck.axis, end[deck.axis], level) for end in (low, high)), "mesh")

    def outline_of(self, share: Share) -> tuple[Place, ...]:
        axis = share.carrier.axis
        level = self.lines[1 - axis][share.carrier.level]
        outline = [(self.size(at), level + share.side * self.size(reach)) for at, reach in share.outline]
        corners = dict.fromkeys([(outline[0][0], level), *outline, (outline[-1][0], level)])
        return tuple(_placed(axis, along, across) for along, across in corners)

    def dividing_lines(self, panel: Panel) -> Iterator[Line]:
        low, high = self.at(panel.extent.low), self.at(panel.extent.high)
        axis = panel.deck.axis
        if axis is not None:
            middle = (low[axis] + high[axis]) / 2
            yield Line(tuple(_placed(axis, middle, end[1 - axis]) for end in (low, high)), "hidden")
            return
        half = self.size(panel.span) / 2
        near, far = (low[0] + half, low[1] + half), (high[0] - half, high[1] - half)
        is_wide = high[0] - low[0] > high[1] - low[1]
        first, second, third, fourth = self.corners_of(panel.extent)
        yield Line((first, near, fourth if is_wide else second), "hidden")
        yield Line((third, far, second if is_wide else fourth), "hidden")
        if panel.extent.side(0, self.grid) != panel.extent.side(1, self.grid):
            yield Line((near, far), "hidden")


def _placed(axis: int, along: float, across: float) -> Place:
    return (across, along) if axis else (along, across)


def strip_figure(subject: Subject, span: Quantity, load: Quantity, reaction: Name) -> Illustration:
    left, right = (0.0, 0.0), (1.0, 0.0)
    arrows = tuple(((n / _STRIP_ARROWS, 0.0), (0.0, -1.0)) for n in range(_STRIP_ARROWS + 1))
    parts: tuple[Part, ...] = (
        Line((left, right), "member"),
        ArrowField(arrows, (load.symbol, load) if load.symbol else (load,)),
        *(ForceArrow(end, (0, 1), (reaction,), "reaction", pushes=True) for end in (left, right)),
        DimensionLine(left, right, (span,), (0, -1)),
    )
    return Illustration(subject, (View(parts, 0.7),))


def on_its_supports(loaded: LoadedBeam, order: Order) -> FreeBody:
    """For over its diagrams. It has no loads, since those are results that blank axes must not give away."""
    span, beam = loaded.span(order), loaded.beam
    supports = tuple(
        Support(joint, "pin", Point(beam.joints[joint]), None, beam.place) for joint, *_ in loaded.bearings
    )
    return span.body(0, len(span.stations) - 1, (), ()).with_scene(supports=supports, dimensions=())


def loaded_elevation(loaded: LoadedBeam, order: Order) -> FreeBody:
    """Any reactions go by their names."""
    span = loaded.span(order)
    return span.body(0, len(span.stations) - 1, span.in_order(span.actions), labelled_once(span))
