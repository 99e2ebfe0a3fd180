"""Every load on a floor is a pressure times a piece of the plan. These are the pieces, and the pressures."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from ...algebra.exact import ONE, ZERO, total
from ...algebra.units import Dimension
from ...trace.roles import GREATEST_MOMENT, GREATEST_SHEAR, LOAD_RESULTANT, REACTION, Role
from . import roles, unworked
from .layout import Carrier, Seat
from .loading import DEAD_LOADS
from .owners import Owners
from .rivals import panel_areas
from .routes import Burden

LIVE_LOADS = "L", "LL", "Q"
UNLOADED = roles.TRIBUTARY_AREA, roles.TRIBUTARY_WIDTH
# On the dead and the live load. A student may bring these from a code, though the problem has none.
_USUAL_FACTORS = (
    *((1, 1), (1.2, 1.6), (1.35, 1.5), (1.2, 1.5), (1.4, 1.6)),
    *((dead, 0) for dead in (1, 1.2, 1.35, 1.4)),
    *((0, live) for live in (1, 1.5, 1.6)),
)


class Piece(NamedTuple):
    """Its `owner` is a beam, a wall or a column, or else the whole floor. `at` is a joint, or a word."""

    role: Role
    owner: Carrier | str
    burden: Burden
    at: str = ""


def of_floor(owners: Owners) -> Iterator[Piece]:
    area = total(owners.routes.own_burden(carrier).area for carrier in owners.floor.framing.carriers)
    weight = total(beam.weight * beam.line.length for beam in owners.floor.framing.beams)
    yield Piece(roles.PRESSURE, "", Burden(ONE, ZERO))
    yield from (
        Piece(role, "", Burden(area, weight), "floor") for role in (LOAD_RESULTANT, roles.TRIBUTARY_AREA)
    )


def of_column(owners: Owners, column: str) -> Iterator[Piece]:
    burden = owners.routes.column_burden(column)
    yield from (Piece(role, column, burden) for role in (roles.COLUMN_LOAD, roles.TRIBUTARY_AREA))
    if owners.floor.loading.storeys > 1:
        yield Piece(roles.BASE_LOAD, column, burden)


def of_carrier(owners: Owners, carrier: Carrier) -> Iterator[Piece]:
    routes = owners.routes
    widths = (end.value for one in owners.floor.stretches[carrier] for end in (one.first, one.last))
    for width in list(dict.fromkeys(filter(None, widths))) or [ZERO]:
        for role in (roles.LINE_LOAD, roles.TRIBUTARY_WIDTH):
            yield Piece(role, carrier, Burden(width, carrier.weight))
    yield Piece(roles.OWN_WEIGHT, carrier, Burden(ZERO, carrier.weight))
    for role in (LOAD_RESULTANT, roles.TRIBUTARY_AREA):
        yield Piece(role, carrier, routes.whole_burden(carrier))
        if routes.own_burden(carrier).area:
            yield Piece(role, carrier, routes.own_burden(carrier))
        for area in panel_areas(owners, carrier):
            yield Piece(role, carrier, Burden(area, ZERO), "panel")
    for joint, burden in routes.point_burdens(carrier).items():
        yield Piece(roles.POINT_LOAD, carrier, burden, joint)
    if not carrier.is_wall:
        for joint in carrier.rests:
            yield Piece(REACTION, carrier, routes.burdens[Seat(carrier, joint)], joint)
        yield from _greatest(owners, carrier)


def _greatest(owners: Owners, beam: Carrier) -> Iterator[Piece]:
    floor, length = owners.floor, beam.line.length
    stretches, pressure = floor.stretches[beam], total(floor.loading.floor.values())
    is_simple = set(beam.rests) == {beam.line.start, beam.line.end} and not floor.framing.borne[beam]
    for role, share in ((GREATEST_MOMENT, length / 8), (GREATEST_SHEAR, ONE / 2)):
        if is_simple and len(stretches) == 1 and not stretches[0].slope:
            area, weight = owners.routes.own_burden(beam)
            yield Piece(role, beam, Burden(area * share, weight * share))
        elif pressure and not floor.has_weights:
            for service in unworked.greatest(owners, beam, role.letter)[:1]:
                yield Piece(role, beam, Burden(service.value / pressure, ZERO))


def sizes_of(owners: Owners, dimension: Dimension | None) -> Iterator[float]:
    """Of every piece with this dimension, if it is known, under any load and any number of storeys."""
    floor, routes, size = owners.floor, owners.routes, owners.floor.order.size
    pieces = [*of_floor(owners)]
    pieces += (piece for carrier in routes.groups for piece in of_carrier(owners, carrier))
    pieces += (piece for column in routes.column_groups for piece in of_column(owners, column))
    cases = list(_cases(owners))
    for role, _, burden, _ in pieces:
        if dimension not in (None, role.written_dimension):
            continue
        area, weight = map(size, burden)
        if role in UNLOADED:
            yield area
            continue
        storeys = range(floor.loading.storeys if role is roles.BASE_LOAD else 1)
        for (on_floor, on_roof, on_weights), below, own in product(cases, storeys, (weight, 0)):
            for top in (on_floor, on_roof):
                yield (top + on_floor * below) * area + on_weights * own * (below + 1)


def _cases(owners: Owners) -> Iterator[tuple[float, float, float]]:
    """The pressure on a floor, that on the roof, and the factor on the beams' weight."""
    loading, size = owners.floor.loading, owners.floor.order.size
    levels = loading.floor, loading.roof or loading.floor
    for dead, live in _USUAL_FACTORS:
        on_floor, on_roof = (
            sum(size(value) * (dead if load in DEAD_LOADS else live) for load, value in level.items())
            for level in levels
        )
        yield on_floor, on_roof, dead
    for one in loading.combinations:
        yield size(one.of(levels[0])), size(one.of(levels[1])), size(one.on_weights)
