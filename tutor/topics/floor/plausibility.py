"""Results that are unlike a usual floor's."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...algebra.exact import total
from ...algebra.units import STRESS, unit_named
from ...errors import Doubt
from .problem import Floor

_LONGEST_TWO_WAY = 2
# In pascals. The heaviest warehouses are designed for about half of it.
_HEAVIEST = 100_000


def doubts_about_floor(floor: Floor, answers: Mapping[str, Any]) -> Iterator[Doubt]:
    yield from _long_panels(floor)
    yield from _uplifts(floor, answers)
    yield from _absurd_load(floor)


def _long_panels(floor: Floor) -> Iterator[Doubt]:
    order, grid = floor.order, floor.framing.grid
    long_panels = {
        panel.deck
        for panel in floor.panels
        for axis in (0, 1)
        if panel.deck.axis is None
        and order.sign(panel.extent.side(axis, grid) - panel.span * _LONGEST_TWO_WAY) == 1
    }
    for deck in (deck for deck in floor.decks if deck in long_panels):
        yield Doubt(
            deck.place,
            f"deck {deck.number} has a panel more than twice as long as it is wide; it is worked as two-way, "
            "but is usually taken to span one way",
        )


def _uplifts(floor: Floor, answers: Mapping[str, Any]) -> Iterator[Doubt]:
    for beam in floor.framing.beams:
        for joint, reaction in answers["beams"][beam.name]["reactions"].items():
            if floor.order.sign(reaction["y"]) == -1:
                yield Doubt(beam.line.place, f"{beam} lifts off at {joint}, unless it is tied down there")


def _absurd_load(floor: Floor) -> Iterator[Doubt]:
    units, pressure = floor.notation.units, total(floor.loading.floor.values())
    if units.force and units.length and not pressure.symbols:
        pascal = unit_named("Pa")
        if pascal and floor.order.size(pressure / units.size_of(pascal)) > _HEAVIEST:
            cause = f"a load of {units.describe(pressure, STRESS)} is far more than any floor carries"
            yield Doubt(floor.place, f"{cause}; check its unit")
