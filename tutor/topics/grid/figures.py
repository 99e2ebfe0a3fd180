"""A grid seen from above and to one side: whole, and with its beams parted."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ...algebra.exact import Exact
from ...algebra.units import FORCE, INTENSITY, LENGTH
from ...algebra.vectors import Point
from ...mechanics.plan_beams.loaded import LinePiece
from ...model.plan import PlanBeam
from ...trace.body import FreeBody
from ...trace.formula import Quantity
from ...trace.illustration import (
    ArrowField,
    DimensionLine,
    Face,
    ForceArrow,
    Line,
    Marker,
    Part,
    Place,
    Tag,
    View,
)
from ...trace.pictures import pictured
from . import reasons
from .model import GridModel
from .problem import Contact, Grid

_DOWN, _UP = (0.0, 0.0, -1.0), (0.0, 0.0, 1.0)
_ARROWS_IN_A_FIELD = 9
# A wall's half width and half height, as shares of the longest beam.
_WALL_WIDTH, _WALL_HEIGHT = 0.06, 0.05
# With more shares than this in one view, their names would hide the beams.
_MOST_LABELLED = 6
# With more crossings than this, they are lettered on a plan of their own.
_MOST_LETTERED = 9


def whole_grid(grid: Grid) -> FreeBody:
    """A load that many crossings have is labelled once."""
    parts = [*_structure(grid, grid.beams), *_own_loads(grid, grid.beams)]
    usual = [load for load, count in Counter(grid.joint_loads.values()).most_common(1) if count > 2]
    last_joints = {load: joint for joint, load in grid.joint_loads.items()}
    for joint, load in grid.joint_loads.items():
        is_labelled = load not in usual or joint == last_joints[load]
        parts.append(_force(grid, _place(grid, grid.joints[joint]), load, is_labelled=is_labelled))
    if len(grid.crossings) <= _MOST_LETTERED:
        views = [View((*parts, *_dimensions(grid)), _size(grid) * 1.3)]
    else:
        views = [View(_without_crossings_lettered(parts, grid), _size(grid)), _plan(grid)]
    return pictured(reasons.WholeGrid(), *views)


def _without_crossings_lettered(parts: Sequence[Part], grid: Grid) -> tuple[Part, ...]:
    return tuple(part for part in parts if not (isinstance(part, Tag) and part.name in grid.crossings))


def _plan(grid: Grid) -> View:
    """It has the room for every letter and dimension."""
    places = {joint: _place(grid, point)[:2] for joint, point in grid.joints.items()}
    parts: list[Part] = [Line((places[beam.start], places[beam.end]), "member") for beam in grid.beams]
    parts += [
        Tag(at, joint, towards=(1, 1) if joint in grid.crossings else None) for joint, at in places.items()
    ]
    for line in _dimensions(grid):
        parts.append(
            DimensionLine(line.start[:2], line.end[:2], line.label, line.towards and line.towards[:2])
        )
    return View(tuple(parts), _size(grid))


def parted_beams(model: GridModel) -> FreeBody:
    """Beams that cross are drawn apart. Of those that symmetry makes alike, only one is drawn."""
    grid = model.grid
    layers: list[list[PlanBeam]] = []
    for beam in model.beams:
        free = (
            layer for layer in layers if all(beam.joints.keys().isdisjoint(other.joints) for other in layer)
        )
        if (layer := next(free, None)) is None:
            layers.append(layer := [])
        layer.append(beam)
    views = []
    for beams in layers:
        parts = [*_structure(grid, beams), *_own_loads(grid, beams)]
        contacts = [Contact(joint, beam) for beam in beams for joint in grid.crossings_of(beam)]
        for index, contact in enumerate(contacts):
            label = (model.shares[contact],) if len(contacts) <= _MOST_LABELLED or not index else ()
            parts.append(
                ForceArrow(_place(grid, grid.joints[contact.joint]), _DOWN, label, "internal", pushes=True)
            )
        is_crowded = len(grid.crossings) > _MOST_LETTERED
        views.append(
            View(_without_crossings_lettered(parts, grid) if is_crowded else tuple(parts), _size(grid) * 0.7)
        )
    return pictured(reasons.PartedBeams(), *views)


def _size(grid: Grid) -> float:
    return min(1 + 0.1 * max(len(grid.crossings) - 1, 0), 1.8)


def _place(grid: Grid, point: Point) -> Place:
    return grid.order.size(point.x), grid.order.size(point.y), 0.0


def _point_on(grid: Grid, beam: PlanBeam, x: Exact) -> Point:
    start = grid.joints[beam.start]
    return Point(start.x + beam.direction.x * x, start.y + beam.direction.y * x)


def _structure(grid: Grid, beams: Sequence[PlanBeam]) -> Iterator[Part]:
    places = {joint: _place(grid, grid.joints[joint]) for beam in beams for joint in beam.joints}
    for beam in beams:
        yield from (_wall(grid, beam, places[joint]) for joint in grid.walls_of(beam))
    for beam in beams:
        yield Line((places[beam.start], places[beam.end]), "member")
    for joint, place in places.items():
        if grid.supports.get(joint) == "simple":
            yield Marker(place, "pin")
        elif joint not in grid.supports:
            yield Marker(place, "dot")
    for joint, place in places.items():
        yield Tag(place, joint, towards=None if joint in grid.supports else _DOWN)


def _wall(grid: Grid, beam: PlanBeam, at: Place) -> Face:
    longest = max(grid.order.size(other.length) for other in grid.beams)
    across = beam.direction.turned()
    dx, dy = (grid.order.size(share) * longest * _WALL_WIDTH for share in (across.x, across.y))
    corners = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    x, y, _ = at
    return Face(tuple((x + dx * side, y + dy * side, longest * _WALL_HEIGHT * up) for side, up in corners))


def _own_loads(grid: Grid, beams: Sequence[PlanBeam]) -> Iterator[Part]:
    for beam in beams:
        yield from (_field(grid, beam, piece) for piece in grid.lines[beam])
        for at, size in grid.forces[beam]:
            yield _force(grid, _place(grid, _point_on(grid, beam, at)), size.value, is_labelled=True)


def _force(grid: Grid, at: Place, downward: Exact, *, is_labelled: bool) -> ForceArrow:
    sign, size = grid.order.magnitude(downward)
    label = (Quantity(size, FORCE),) if is_labelled else ()
    return ForceArrow(at, _DOWN if sign > 0 else _UP, label, pushes=sign > 0)


def _field(grid: Grid, beam: PlanBeam, piece: LinePiece) -> ArrowField:
    start, end = (_place(grid, _point_on(grid, beam, x)) for x in (piece.start, piece.end))
    first, last = grid.order.size(piece.first.value), grid.order.size(piece.last.value)
    peak = piece.first if abs(first) >= abs(last) else piece.last
    arrows = []
    for index in range(_ARROWS_IN_A_FIELD):
        share = index / (_ARROWS_IN_A_FIELD - 1)
        at = tuple(near + (far - near) * share for near, far in zip(start, end, strict=True))
        height = (first + (last - first) * share) / max(abs(first), abs(last))
        if abs(height) > 0.1:
            arrows.append((at, (0.0, 0.0, -height)))
    return ArrowField(tuple(arrows), (Quantity(grid.order.magnitude(peak.value)[1], INTENSITY),))


def _dimensions(grid: Grid) -> Iterator[DimensionLine]:
    """From each joint to the next, along the near edge and along the right."""
    size = grid.order.size
    xs, ys = (sorted({point[axis] for point in grid.joints.values()}, key=size) for axis in (0, 1))
    for first, second in pairwise(xs):
        ends = [_place(grid, Point(x, ys[0])) for x in (first, second)]
        yield DimensionLine(ends[0], ends[1], (Quantity(second - first, LENGTH),), (0, -1, 0))
    for first, second in pairwise(ys):
        ends = [_place(grid, Point(xs[-1], y)) for y in (first, second)]
        yield DimensionLine(ends[0], ends[1], (Quantity(second - first, LENGTH),), (1, 0, 0))
