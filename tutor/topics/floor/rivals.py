"""True values that books give under the same letters: of one panel, one load case, or another beam."""

from collections.abc import Iterator
from itertools import product

from ...algebra.exact import ONE, ZERO, Exact, total
from ...practice.judging.judgement import Situation
from ...practice.judging.variables import Variable, key_of
from ...trace.roles import LOAD_RESULTANT, REACTION
from . import roles
from .layout import Carrier
from .mistakes import ONE_PANEL, ONE_SIDE, WEIGHT_LEFT_OUT, wrong_values
from .owners import Owners
from .panels import Share
from .routes import Burden, added_up

# Most books find these on the way, and then add the rest. Each has a sentence of its own.
_PARTS = {ONE_PANEL: "one_panel_alone", WEIGHT_LEFT_OUT: "deck_alone"}


def rival_values(
    owners: Owners, situation: Situation, word: str, subject: Variable
) -> Iterator[tuple[str, Exact]]:
    """The value of a known mistake is none of them, unless it is only a part of the whole."""
    is_printed = word == key_of(subject.name)
    mistakes = list(wrong_values(owners, subject)) if subject in owners.lesson.variables else []
    if subject.role in (roles.LINE_LOAD, roles.TRIBUTARY_WIDTH) and (situation.in_lesson or len(word) == 1):
        yield from ((_PARTS[mistake], value) for mistake, value in mistakes if mistake in _PARTS)
    if subject.role is roles.POINT_LOAD and len(word) == 1:
        yield from (("one_beam_alone", value) for mistake, value in mistakes if mistake == ONE_SIDE)
    if is_printed and owners.case(subject):
        return
    mistaken = {value for _, value in mistakes}
    values = _like(owners, subject, word, is_printed=is_printed)
    yield from (("", value) for value in values if value and value not in mistaken)


def _like(owners: Owners, subject: Variable, word: str, *, is_printed: bool) -> Iterator[Exact]:
    role, floor, routes = subject.role, owners.floor, owners.routes
    carrier, column = owners.carrier(subject), owners.column(subject)
    burdens: list[Burden] = []
    if role in (roles.PRESSURE, roles.ROOF_PRESSURE, roles.NAMED_PRESSURE):
        burdens = [Burden(ONE, ZERO)]
    elif role is roles.TRIBUTARY_AREA:
        yield from _areas(owners) if len(word) == 1 else ()
    elif role is roles.LINE_LOAD:
        beams = [carrier] if carrier and len(word) > 1 else floor.framing.carriers
        burdens = [Burden(width, beam.weight) for beam in beams for width in _widths(owners, beam)]
    elif role in (LOAD_RESULTANT, roles.POINT_LOAD) and len(word) == 1:
        burdens = [Burden(area, ZERO) for area in _areas(owners)]
    elif role is REACTION and not is_printed:
        burdens = _of_reactions(owners, subject.name.place[0], word)
    elif column:
        burdens = [routes.column_burden(column)]
        if not is_printed:
            yield from _down_the_storeys(owners, burdens[0])
    for burden in burdens:
        yield from _under_any_load(owners, burden)


def _of_reactions(owners: Owners, joint: str, word: str) -> list[Burden]:
    """R_A may be of another beam at A, or of them all. R_D and R_G may be any beam's, under dead load."""
    is_of_a_load = word[1:] in (*owners.floor.loading.floor, "G", "Q")
    burdens = owners.routes.burdens
    there = [burden for seat, burden in burdens.items() if seat.joint == joint]
    return [*(burdens.values() if is_of_a_load else there), added_up(there)]


def _under_any_load(owners: Owners, burden: Burden) -> Iterator[Exact]:
    loading = owners.floor.loading
    for pressures in filter(None, (loading.floor, loading.roof)):
        cases = [(pressure, ONE) for pressure in (*pressures.values(), total(pressures.values()))]
        cases += ((one.of(pressures), one.on_weights) for one in loading.combinations)
        for pressure, on_weights in cases:
            yield pressure * burden.area + on_weights * burden.weight
            yield pressure * burden.area


def _down_the_storeys(owners: Owners, burden: Burden) -> Iterator[Exact]:
    """The floors without the roof, and the load in each storey under each combination."""
    loading = owners.floor.loading
    floor, roof = loading.floor, loading.roof or loading.floor
    yield from (value * (loading.storeys - 1) for value in _under_any_load(owners, burden))
    cases = [(total(roof.values()), total(floor.values()), ONE)]
    cases += ((one.of(roof), one.of(floor), one.on_weights) for one in loading.combinations)
    for (on_roof, on_floor, on_weights), below in product(cases, range(loading.storeys)):
        yield (on_roof + on_floor * below) * burden.area + on_weights * burden.weight * (below + 1)


def _areas(owners: Owners) -> Iterator[Exact]:
    yield from (burden.area for burden in owners.routes.burdens.values())
    for carrier in owners.floor.framing.carriers:
        yield owners.routes.own_burden(carrier).area
        yield from panel_areas(owners, carrier)


def panel_areas(owners: Owners, carrier: Carrier) -> list[Exact]:
    return [_length_of(share) * _even_widths(share)[0] for share in owners.floor.shares[carrier]]


def _widths(owners: Owners, carrier: Carrier) -> Iterator[Exact]:
    yield from (stretch.last.value for stretch in owners.floor.stretches[carrier])
    shares = [_even_widths(share) for share in owners.floor.shares[carrier] if len(share.outline) > 2]
    for widths in zip(*shares, strict=True):
        yield from (*widths, total(widths))


def _length_of(share: Share) -> Exact:
    return share.outline[-1][0] - share.outline[0][0]


def _even_widths(share: Share) -> tuple[Exact, Exact]:
    """Those with the same reactions, and the same greatest moment, as a triangle or a trapezium of deck."""
    if len(share.outline) == 2:
        return share.outline[0][1], share.outline[0][1]
    reach = share.outline[1][1]
    ramp = reach / _length_of(share)
    return reach * (ONE - ramp), reach * (ONE - ramp * ramp * 4 / 3)
