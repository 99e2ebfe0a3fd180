"""The usual mistakes in following a load down, each with the value that it gives."""

from collections.abc import Iterator

from ...algebra.exact import ONE, ZERO, Exact, total
from ...practice.judging.variables import Variable
from ...trace.roles import REACTION
from . import roles
from .half_way import HalfWayRule
from .layout import Carrier, Seat
from .owners import Owners
from .reasons import Governs
from .routes import Burden
from .tributary import Width

FULL_WIDTH = "full-tributary-width"
LENGTH_AS_WIDTH = "length-as-width"
ONE_PANEL = "panel-left-out"
PRESSURE_AS_LINE_LOAD = "pressure-as-line-load"
WEIGHT_LEFT_OUT = "own-weight-left-out"
ONE_SIDE = "reactions-from-one-side"
DECK_TWICE = "deck-counted-twice"
PEAK_THROUGHOUT = "peak-taken-as-uniform"
ROOF_AS_FLOOR = "roof-as-floor"
LESSER_COMBINATION = "lesser-combination"

_Wrong = Iterator[tuple[str, Exact]]


def wrong_values(owners: Owners, variable: Variable) -> _Wrong:
    slips = _Slips(owners, variable)
    carrier, column, role = owners.carrier(variable), owners.column(variable), variable.role
    found: _Wrong = iter(())
    if isinstance(variable.reason, Governs) and variable.derivation:
        rivals = (owners.lesson.values.get(name, variable.value) for name in variable.derivation.uses)
        found = ((LESSER_COMBINATION, value) for value in rivals)
    elif role is roles.JOIST_LOAD:
        found = iter([(PRESSURE_AS_LINE_LOAD, slips.pressure)])
    elif carrier and role is roles.TRIBUTARY_WIDTH:
        found = _in_width(_width_of(owners, carrier, variable.value), carrier)
    elif carrier and role is roles.LINE_LOAD:
        found = slips.in_line_load(carrier)
    elif carrier and role is roles.POINT_LOAD:
        seats = owners.floor.framing.borne[carrier]
        found = slips.in_sum([seat for seat in seats if seat.joint == variable.name.place[0]])
    elif carrier and role is REACTION:
        found = (
            (slip, variable.value + gain) for slip, gain in slips.gains(Seat(carrier, variable.name.place[0]))
        )
    elif column:
        found = slips.in_column(column)
    return ((mistake, value) for mistake, value in found if value != variable.value)


def _width_of(owners: Owners, carrier: Carrier, value: Exact) -> Width:
    widths = (width for stretch in owners.floor.stretches[carrier] for width in (stretch.first, stretch.last))
    return next((width for width in widths if width.value == value), Width(()))


def _in_width(width: Width, carrier: Carrier) -> _Wrong:
    if width.reaches:
        full = total(reach.span for reach in width.reaches)
        yield FULL_WIDTH, full
        lengths = carrier.line.length, carrier.line.length / 2
        yield from ((LENGTH_AS_WIDTH, length) for length in lengths if length != full)
    if len(width.reaches) > 1:
        yield from ((ONE_PANEL, reach.distance) for reach in width.reaches)


class _Slips:
    def __init__(self, owners: Owners, variable: Variable) -> None:
        self.owners, self.variable, self.floor, self.routes = owners, variable, owners.floor, owners.routes
        self.pressure, self.on_weights = owners.pressure(variable), owners.on_weights(variable)

    def _force(self, burden: Burden) -> Exact:
        return self.pressure * burden.area + self.on_weights * burden.weight

    def in_line_load(self, carrier: Carrier) -> _Wrong:
        own = self.on_weights * carrier.weight
        width = _width_of(self.owners, carrier, (self.variable.value - own) / (self.pressure or ONE))
        yield from ((mistake, self.pressure * wrong + own) for mistake, wrong in _in_width(width, carrier))
        yield WEIGHT_LEFT_OUT, self.variable.value - own
        if width.reaches:
            yield from ((PRESSURE_AS_LINE_LOAD, self.pressure + extra) for extra in (own, ZERO))
        elif passing := self._width_passing(carrier):
            yield DECK_TWICE, self.pressure * passing + own

    def _width_passing(self, girder: Carrier) -> Exact:
        """Half-way across the panels that span alongside it, and so put nothing on it."""
        axis, halves = girder.axis, {}
        for panel in self.floor.panels:
            low, high = panel.extent
            is_beside = low[axis] < girder.high and girder.low < high[axis]
            if panel.deck.axis == axis and is_beside and girder.level in (low[1 - axis], high[1 - axis]):
                halves[low[1 - axis] == girder.level] = (
                    panel.extent.side(1 - axis, self.floor.framing.grid) / 2
                )
        return total(halves.values())

    def gains(self, seat: Seat) -> _Wrong:
        """What each mistake adds to a reaction."""
        beam, joint = seat
        places, length = beam.line.joints, beam.line.length
        other = next(places[rest] for rest in beam.rests if rest != joint)

        def share_of(force: Exact, at: Exact) -> Exact:
            return force * (at - other) / (places[joint] - other)

        def with_width(change: Exact) -> Exact:
            return share_of(self.pressure * change * length, length / 2)

        yield WEIGHT_LEFT_OUT, -share_of(self.on_weights * beam.weight * length, length / 2)
        stretches = self.floor.stretches[beam]
        if len(stretches) == 1 and not stretches[0].slope and (width := stretches[0].first).reaches:
            yield PRESSURE_AS_LINE_LOAD, with_width(ONE - width.value)
        if any(stretch.slope for stretch in stretches):
            peak = max((stretch.last.value for stretch in stretches), key=self.floor.order.size)
            of_deck = (share_of(s.area, s.first_moment / s.area) for s in stretches if s.area)
            yield PEAK_THROUGHOUT, with_width(peak) - self.pressure * total(of_deck)
        if passing := self._width_passing(beam):
            yield DECK_TWICE, with_width(passing)
        sides: dict[bool, list[Exact]] = {}
        for upper in self.floor.framing.borne[beam]:
            force = self._force(self.routes.burdens[upper])
            sides.setdefault(upper.beam.high == beam.level, []).append(share_of(force, places[upper.joint]))
        if len(sides) > 1:
            yield from ((ONE_SIDE, -total(shares)) for shares in sides.values())

    def in_sum(self, seats: list[Seat]) -> _Wrong:
        value = self.variable.value
        forces = [force for seat in seats if (force := self._force(self.routes.burdens[seat]))]
        if len(forces) > 1:
            yield from ((ONE_SIDE, wrong) for force in forces for wrong in (force, value - force))
        again = (gain for seat in seats for mistake, gain in self.gains(seat) if mistake == DECK_TWICE)
        yield DECK_TWICE, value + total(again)

    def in_column(self, column: str) -> _Wrong:
        role, loading = self.variable.role, self.floor.loading
        if role is roles.COLUMN_LOAD:
            yield from self.in_sum(self.floor.framing.borne[column])
            yield WEIGHT_LEFT_OUT, self.pressure * self.routes.column_burden(column).area
        if role is roles.BASE_LOAD and loading.roof:
            yield ROOF_AS_FLOOR, self._force(self.routes.column_burden(column)) * loading.storeys
        area = HalfWayRule(self.floor).area_of(column)
        if role is roles.TRIBUTARY_AREA and area and area.value == self.variable.value:
            yield FULL_WIDTH, total(across.length * up.length for across, up in area.quarters)
            yield FULL_WIDTH, total(across.length * up.reach for across, up in area.quarters)
            yield FULL_WIDTH, total(across.reach * up.length for across, up in area.quarters)
