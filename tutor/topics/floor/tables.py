"""The tables of a floor: its storeys, its combinations, and the members that are not worked in full."""

from collections.abc import Iterator, Mapping, Sequence

from ...algebra.units import FORCE, INTENSITY, LENGTH
from ...mechanics.working.reasons import NameLabel
from ...trace.equations import Result
from ...trace.formula import Name, Quantity
from ...trace.steps import Cell, Listing
from . import reasons
from .columns import Columns
from .layout import Carrier, Seat
from .members import Members

_MOST_ACROSS, _MOST_STOREYS, _MOST_NAMED = 5, 20, 4


def _titles(*words: str) -> tuple[Cell, ...]:
    return tuple(reasons.Title(what=what) for what in words)


def _cell(result: Result) -> Quantity:
    return Quantity(result.value, result.name.dimension)


def _rows(names: Sequence[str], cells: Sequence[Cell]) -> Iterator[tuple[Cell, ...]]:
    """A long list of names goes on in rows of its own."""
    for start in range(0, len(names), _MOST_NAMED):
        yield NameLabel(name=", ".join(names[start : start + _MOST_NAMED])), *cells


def other_carriers(members: Members) -> Iterator[Listing]:
    beams: list[tuple[Cell, ...]] = []
    walls: list[tuple[Cell, ...]] = []
    for model, group in members.routes.groups.items():
        if model in members.shown:
            continue
        length, peak = Quantity(model.line.length, LENGTH), _cell(members.peak(model))
        if total := members.worked[model].total:
            walls += _rows([wall.name for wall in group], (length, peak, _cell(total)))
            continue
        by_reactions: dict[tuple[Quantity, ...], list[str]] = {}
        for beam in group:
            reactions = tuple(_cell(members.reaction(Seat(beam, joint))) for joint in beam.rests)
            by_reactions.setdefault(reactions, []).append(beam.name)
        for reactions, names in by_reactions.items():
            beams += _rows(names, (length, peak, *reactions))
    if beams:
        header = _titles("beam", "length", "peak", "first", "second")
        yield Listing(reasons.OtherCarriers(are_walls=False), header, tuple(beams))
    if walls:
        header = _titles("wall", "length", "peak", "total")
        yield Listing(reasons.OtherCarriers(are_walls=True), header, tuple(walls))


def other_columns(columns: Columns) -> Iterator[Listing]:
    routes, rows = columns.routes, list[tuple[Cell, ...]]()
    has_storeys = columns.storeys > 1
    for column, group in routes.column_groups.items():
        if column not in routes.shown_columns:
            own = columns.loads[""][column]
            results = (
                [columns.areas[column], own.load, own.base]
                if has_storeys
                else [columns.areas[column], own.load]
            )
            rows += _rows(group, [_cell(result) for result in results])
    if rows:
        header = (
            _titles("column", "area", "floor", "base") if has_storeys else _titles("column", "area", "floor")
        )
        yield Listing(reasons.OtherColumns(), header, tuple(rows))


def take_down(columns: Columns) -> Iterator[Listing]:
    shown = columns.routes.shown_columns[:_MOST_ACROSS]
    if not shown or not 1 < columns.storeys <= _MOST_STOREYS:
        return
    loads = [columns.loads[""][column] for column in shown]
    rows: list[tuple[Cell, ...]] = []
    for floors in range(columns.storeys):
        forces = ((own.roof or own.load).value + own.load.value * floors for own in loads)
        rows.append((reasons.Storey(number=columns.storeys - floors), *(Quantity(f, FORCE) for f in forces)))
    header = (*_titles("storey"), *(NameLabel(name=column) for column in shown))
    yield Listing(reasons.TakeDown(), header, tuple(rows))


def under_combinations(columns: Columns) -> Iterator[Listing]:
    """The greatest line load on each beam and wall, and the load at the base of each column."""
    members, loading = columns.members, columns.floor.loading
    on_carriers: dict[str, list[Quantity]] = {}
    for model in members.routes.groups:
        width = max(members.worked[model].line_loads, key=columns.floor.order.size)
        if model in members.shown and (width or model.weight):
            on_carriers[model.name] = [
                Quantity(
                    combination.of(loading.floor) * width + combination.on_weights * model.weight, INTENSITY
                )
                for combination in loading.combinations
            ]
    names = [combination.name for combination in loading.combinations]
    yield from _by_combination(on_carriers, names, are_columns=False)
    on_columns = {
        column: [_cell(columns.loads[name][column].base) for name in names]
        for column in columns.routes.column_groups
    }
    if len(on_columns) > (1 if len(names) > 1 else len(columns.routes.shown_columns)):
        yield from _by_combination(on_columns, names, are_columns=True)


def rivals(carrier: Carrier, by_case: Mapping[str, Sequence[Result]], names: Sequence[Name]) -> Listing:
    """What each combination gives for the quantities with these `names`."""
    rows: list[tuple[Cell, ...]] = [(NameLabel(name=case), *map(_cell, own)) for case, own in by_case.items()]
    return Listing(reasons.Rivals(carrier=carrier), (*_titles("combination"), *names), tuple(rows))


def _by_combination(
    values: Mapping[str, Sequence[Quantity]], names: Sequence[str], *, are_columns: bool
) -> Iterator[Listing]:
    for start in range(0, len(names) if values else 0, _MOST_ACROSS):
        some = slice(start, start + _MOST_ACROSS)
        header = (
            *_titles("column" if are_columns else "member"),
            *(NameLabel(name=name) for name in names[some]),
        )
        rows: list[tuple[Cell, ...]] = [(NameLabel(name=name), *row[some]) for name, row in values.items()]
        yield Listing(reasons.UnderCombinations(are_columns=are_columns), header, tuple(rows))
