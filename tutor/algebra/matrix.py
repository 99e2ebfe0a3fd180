"""Exact null spaces. SymPy's DomainMatrix would take √2 or cos 20° for independent symbols."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar

from .exact import ONE, ZERO, Exact, total
from .numeric import Real, generic_value, real

Column = TypeVar("Column")


def null_space(rows: Sequence[Sequence[Exact]], width: int) -> list[list[Exact]]:
    """A basis of the vectors that every row is perpendicular to."""
    return sparse_null_space((dict(enumerate(row)) for row in rows), width)


def sparse_null_space(rows: Iterable[Mapping[int, Exact]], width: int) -> list[list[Exact]]:
    """Rows by column, which stay short if those of nearby columns come together."""
    pivots = _echelon_form(rows)
    basis = []
    for free in (column for column in range(width) if column not in pivots):
        vector = [ONE if column == free else ZERO for column in range(width)]
        for lead in sorted(pivots, reverse=True):
            vector[lead] = -total(entry * vector[column] for column, entry in pivots[lead].items())
        basis.append(vector)
    return basis


def _echelon_form(rows: Iterable[Mapping[int, Exact]]) -> dict[int, dict[int, Exact]]:
    """By Gaussian elimination. Each row is kept under the column of its leading 1, which is left out."""
    pivots: dict[int, dict[int, Exact]] = {}
    for given in rows:
        row = {column: entry for column, entry in given.items() if entry}
        while row and (lead := min(row)) in pivots:
            factor = row.pop(lead)
            for column, entry in pivots[lead].items():
                row[column] = row.get(column, ZERO) - factor * entry
                if not row[column]:
                    del row[column]
        if row:
            scale = row.pop(lead) ** -1
            pivots[lead] = {column: entry * scale for column, entry in row.items()}
    return pivots


def independent(rows: Iterable[Mapping[Column, Exact]]) -> list[int]:
    """The places of the rows that are no combination of earlier ones, for symbols in no special relation."""
    return roughly_independent({column: generic(entry) for column, entry in row.items()} for row in rows)


def generic(value: Exact) -> Real:
    return real(value.rational) if value.rational is not None else generic_value(value.to_sympy()).real


def roughly_independent(rows: Iterable[Mapping[Column, Real]], noise: float = 1e-40) -> list[int]:
    pivots: dict[Column, dict[Column, Real]] = {}
    kept = []
    for index, given in enumerate(rows):
        row = {column: entry for column, entry in given.items() if entry}
        floor = noise * max(map(abs, row.values()), default=0)
        for lead, other in pivots.items():
            if factor := row.pop(lead, 0):
                row |= {column: row.get(column, 0) - factor * entry for column, entry in other.items()}
        if not row:
            continue
        lead = max(row, key=lambda column: abs(row[column]))
        if abs(row[lead]) > floor:
            scale = row.pop(lead)
            pivots[lead] = {column: entry / scale for column, entry in row.items() if abs(entry) > floor}
            kept.append(index)
    return kept


def rough_solution(rows: Sequence[tuple[Mapping[Column, float], float]]) -> dict[Column, float]:
    """Of equations that agree with one another. An unknown that they leave free is zero."""
    pivots: dict[Column, tuple[dict[Column, float], float]] = {}
    for given, value in rows:
        row = dict(given)
        floor = 1e-9 * max(map(abs, given.values()), default=0)
        for lead, (other, known) in pivots.items():
            if factor := row.pop(lead, 0):
                row |= {column: row.get(column, 0) - factor * entry for column, entry in other.items()}
                value -= factor * known
        if not row:
            continue
        lead = max(row, key=lambda column: abs(row[column]))
        if abs(row[lead]) > floor:
            scale = row.pop(lead)
            pivots[lead] = {column: entry / scale for column, entry in row.items()}, value / scale
    found = {column: 0.0 for given, _ in rows for column in given}
    for lead, (other, known) in reversed(pivots.items()):
        found[lead] = known - sum(entry * found[column] for column, entry in other.items())
    return found
