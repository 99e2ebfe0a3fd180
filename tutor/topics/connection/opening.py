"""A connection as it is given: its figure, and the facts of its statement."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ...algebra.exact import ZERO, Exact
from ...algebra.units import FORCE, LENGTH, MOMENT
from ...algebra.vectors import Direction, Point
from ...model.plane_forces import PlaneCouple, PlaneForce
from ...trace.body import FreeBody
from ...trace.formula import Formula, Name, Quantity, angle, bare
from ...trace.illustration import (
    AngleMark,
    DimensionLine,
    ForceArrow,
    Legend,
    Marker,
    MomentArrow,
    Part,
    Tag,
    View,
)
from ...trace.rewriting import in_symbols
from ...trace.roles import Role
from ...trace.steps import Isolate
from . import joint_figures, roles
from .drawing import DOWNWARD, LEFTWARD, extent_of, picture_of, place
from .geometry import given_size
from .group_figures import centroid_parts, group_parts, view_size
from .problem import Bolts
from .reasons import ConnectionStatement, Placed, Slanting
from .resultant import arrows_of
from .sheet import Sheet

_ORIGIN = Point(ZERO)
# Beyond these, coordinates are clearer than dimensions.
_MOST_DIMENSIONS, _LEAST_GAP = 9, 0.04


def opening_of(sheet: Sheet, centroid: Point, stresses: Sequence[str]) -> Isolate:
    """`stresses` are the checks that the working makes."""
    connection = sheet.connection
    group = connection.group
    is_along_load = not group.places and connection.lone_force is not None
    facts = {
        "has_central_force": bool(group.places)
        and any(force.name not in connection.located for force in connection.forces),
        "is_sketch": is_along_load and isinstance(group, Bolts) and not joint_figures.is_drawn_in_full(group),
        "slanting": [] if is_along_load else list(_slanting(connection.forces)),
        "placed": list(_placed(sheet)) if group.places and not _is_dimensioned(sheet) else [],
        "at_origin": _label_at_origin(sheet),
        "stresses": stresses,
    }
    statement = _of_group(sheet).with_facts(**facts)
    if is_along_load:
        return Isolate(statement, _along_load(sheet, statement))
    return Isolate(statement, _to_scale(sheet, centroid) if group.places else _at_one_point(sheet))


def _of_group(sheet: Sheet) -> ConnectionStatement:
    def given(role: Role, value: Exact | None) -> Quantity | None:
        return sheet.given(role, value) if value else None

    group = sheet.connection.group
    statement = ConnectionStatement(fastener="weld", amount=given_size(sheet))
    if not isinstance(group, Bolts):
        return statement.with_facts(
            amount=None if group.lines else statement.amount, leg=given(roles.LEG, group.leg)
        )
    cut = group.net_section
    return statement.with_facts(
        fastener=group.noun,
        planes=group.planes,
        diameter=given(roles.DIAMETER, group.diameter),
        thickness=given(roles.THICKNESS, group.thickness),
        width=given(roles.WIDTH, cut.width if cut else None),
        holes_in_cut=cut.holes if cut else 0,
        hole=given(roles.HOLE_DIAMETER, cut.hole if cut else None),
    )


def legend_of(given: Quantity | None) -> Legend:
    """Its letter and its value, unless it is only a letter."""
    if given is None:
        return ()
    return (given,) if given.value.symbols else (in_symbols(given), given)


def _load_legend(load: PlaneForce | PlaneCouple, size: Formula, sheet: Sheet) -> Legend:
    if load.name not in sheet.connection.named or load.size is None or load.size.symbols:
        return (size,)
    first, rest = load.name[0], load.name[1:]
    is_a_word = rest[:1].isalpha()
    return Name("F", load.name) if is_a_word else Name(first, rest.lstrip("_")), size


def _along_load(sheet: Sheet, statement: ConnectionStatement) -> FreeBody:
    group, (force,) = sheet.connection.group, sheet.connection.forces
    load = _load_legend(force, Quantity(force.size or ZERO, FORCE), sheet)
    if not isinstance(group, Bolts):
        return joint_figures.welded_joint(load)
    count = () if joint_figures.is_drawn_in_full(group) else legend_of(statement.amount)
    labels = joint_figures.JointLabels(
        load, count, legend_of(statement.thickness), legend_of(statement.width)
    )
    return joint_figures.bolted_joint(group, labels)


def _at_one_point(sheet: Sheet) -> FreeBody:
    """The group is only a point, since how it is laid out is not given."""
    return picture_of("loads", View((*centroid_parts(0j), *_loads(sheet, 0j)), 0.5))


def _to_scale(sheet: Sheet, centroid: Point) -> FreeBody:
    connection, centre = sheet.connection, sheet.floats(centroid)
    loads: list[PlaneForce | PlaneCouple] = [*connection.forces, *connection.couples]
    acted_on = [sheet.floats(load.at) for load in loads if load.name in connection.located]
    parts = list(group_parts(sheet, acted_on, is_labelled=True))
    if any(force.name not in connection.located for force in connection.forces):
        parts += centroid_parts(centre)
    parts += _loads(sheet, centre)
    if _is_dimensioned(sheet):
        parts += _dimensions(sheet)
    return picture_of("group", View(tuple(parts), view_size(sheet) + 0.2))


def _loads(sheet: Sheet, centre: complex) -> Iterator[Part]:
    connection = sheet.connection
    for force in connection.forces:
        at = place(sheet.floats(force.at) if force.name in connection.located else centre)
        if force.name in connection.located and force.at not in connection.group.places:
            yield Marker(at)
        for arrow in arrows_of(force, sheet):
            way = place(sheet.floats(Point(arrow.direction.x, arrow.direction.y)))
            yield ForceArrow(at, way, _load_legend(force, arrow.size, sheet), length=1.2)
            if tilt := _marked_angle(arrow.direction):
                yield AngleMark(at, (1 if way[0] > 0 else -1, 0), way, (angle(tilt),))
    for couple in connection.couples:
        at = place(sheet.floats(couple.at) if couple.name in connection.located else centre)
        yield MomentArrow(at, couple.turn, _load_legend(couple, Quantity(couple.size or ZERO, MOMENT), sheet))


def _marked_angle(direction: Direction) -> Exact | None:
    return direction.tilt if direction.is_inclined and direction.degrees is not None else None


def _slanting(forces: Sequence[PlaneForce]) -> Iterator[Slanting]:
    for force in forces:
        way = force.direction
        if not (force.size and way and way.is_inclined) or _marked_angle(way):
            continue
        size = Quantity(force.size, FORCE)
        if way.slope:
            yield Slanting(size, run=bare(way.slope.x, LENGTH), rise=bare(way.slope.y, LENGTH))
        elif way.degrees:
            # A negative size has turned it about, though an angle in symbols does not say so.
            is_reversed = way.x != Direction.at_angle(way.degrees).x
            yield Slanting(size, degrees=angle(way.degrees + 180 if is_reversed else way.degrees))


def _points(sheet: Sheet) -> list[Point]:
    """Those whose positions matter."""
    connection = sheet.connection
    return [
        *connection.group.places,
        *(force.at for force in connection.forces if force.name in connection.located),
    ]


def _stations(sheet: Sheet, axis: int) -> list[Exact]:
    return sorted({point[axis] for point in (*_points(sheet), _ORIGIN)}, key=sheet.size)


def _is_dimensioned(sheet: Sheet) -> bool:
    reach = extent_of(map(sheet.floats, _points(sheet)))
    for axis in (0, 1):
        stations = list(map(sheet.size, _stations(sheet, axis)))
        gaps = [second - first for first, second in pairwise(stations)]
        if len(gaps) > _MOST_DIMENSIONS or any(not _LEAST_GAP * reach < gap <= 1.001 * reach for gap in gaps):
            return False
    return True


def _dimensions(sheet: Sheet) -> Iterator[Part]:
    """From the origin, since the centroid is measured from there."""
    if len(_points(sheet)) == 1:
        return
    across, up = _stations(sheet, 0), _stations(sheet, 1)
    left, bottom = sheet.size(across[0]), sheet.size(up[0])
    for first, second in pairwise(across):
        label = (Quantity(second - first, LENGTH),)
        yield DimensionLine((sheet.size(first), bottom), (sheet.size(second), bottom), label, DOWNWARD)
    for first, second in pairwise(up):
        label = (Quantity(second - first, LENGTH),)
        yield DimensionLine((left, sheet.size(first)), (left, sheet.size(second)), label, LEFTWARD)
    if _ORIGIN not in sheet.connection.group.places:
        yield from (Marker((0, 0)), Tag((0, 0), "O"))


def _placed(sheet: Sheet) -> Iterator[Placed]:
    connection = sheet.connection
    for label, at in zip(connection.labels, connection.group.places, strict=True):
        yield Placed(bare(at.x, LENGTH), bare(at.y, LENGTH), label)
    for force in connection.forces:
        for arrow in arrows_of(force, sheet) if force.name in connection.located else ():
            yield Placed(bare(force.at.x, LENGTH), bare(force.at.y, LENGTH), size=arrow.size)


def _label_at_origin(sheet: Sheet) -> str:
    """That of the bolt or the end that is at the origin, if any is."""
    labels = dict(zip(sheet.connection.group.places, sheet.connection.labels, strict=True))
    return labels.get(_ORIGIN, "")
