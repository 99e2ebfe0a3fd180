"""The columns and walls must carry the whole floor."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ...algebra.exact import total
from ...algebra.units import AREA, FORCE, INTENSITY, LENGTH, Dimension
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Formula, Quantity, times, value_of
from ...trace.steps import Check
from . import reasons
from .cases import sum_of
from .columns import Columns, counted

_MOST_TERMS = 8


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
