"""The columns and walls must carry the whole floor; and results that are unlike a usual floor's."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ...algebra.exact import total
from ...algebra.units import AREA, FORCE, INTENSITY, LENGTH, STRESS, Dimension, unit_named
from ...errors import Doubt
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Formula, Quantity, times, value_of
from ...trace.steps import Check
from . import reasons
from .cases import sum_of
from .columns import Columns, counted
from .problem import Floor

_MOST_TERMS = 8
_LONGEST_TWO_WAY = 2
# In pascals. The heaviest warehouses are designed for about half of it.
_HEAVIEST = 100_000


def area_check(columns: Columns) -> Iterator[Check]:
    """Of the first column whose area was found without its load."""
    for column in columns.routes.shown_columns:
        has_own_term = column in columns.weights or not columns.routes.column_burden(column).weight
        if column in columns.half_way and has_own_term:
            on_area = columns.on_area(column, columns.case, columns.case.pressure, storeys=1)
            line = Line((on_area, columns.loads[""][column].load.quantity), "check")
            yield Check(reasons.CheckArea(column=column), derivations=(Derivation((line,)),))
            return


def whole_check(columns: Columns) -> Check:
    floor, members, routes = columns.floor, columns.members, columns.routes
    held: list[tuple[int, Result]] = [
        (len(group), columns.loads[""][column].load) for column, group in routes.column_groups.items()
    ]
    for model, group in routes.groups.items():
        if wall_load := members.worked[model].total:
            held.append((len(group), wall_load))
    carried = _briefly([counted(count, load.quantity) for count, load in held], FORCE)
    grid = floor.framing.grid
    decks = Counter((deck.extent.side(0, grid), deck.extent.side(1, grid)) for deck in floor.decks)
    areas = [counted(n, Quantity(a, LENGTH) * Quantity(b, LENGTH)) for (a, b), n in decks.items()]
    applied = [times(columns.case.pressure, _briefly(areas, AREA))]
    for weight in dict.fromkeys(beam.weight for beam in floor.framing.beams if beam.weight):
        length = total(beam.line.length for beam in floor.framing.beams if beam.weight == weight)
        applied.append(Quantity(weight, INTENSITY) * Quantity(length, LENGTH))
    whole = Quantity(value_of(sum_of(applied), {}), FORCE)
    line = Line((carried, _briefly(applied, FORCE), whole), "check")
    uses = tuple(load.name for _, load in held)
    return Check(reasons.CheckWhole(), derivations=(Derivation((line,), uses=uses),))


def _briefly(terms: Sequence[Formula], dimension: Dimension) -> Formula:
    formula = sum_of(terms)
    return formula if len(terms) <= _MOST_TERMS else Quantity(value_of(formula, {}), dimension)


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
