"""Exact null spaces. SymPy's DomainMatrix would take √2 or cos 20° for independent symbols."""

from collections.abc import Sequence

from .exact import ONE, ZERO, Exact


def null_space(rows: Sequence[Sequence[Exact]], width: int) -> list[list[Exact]]:
    """A basis of the vectors that every row is perpendicular to."""
    pivots: dict[int, list[Exact]] = {}
    for given in rows:
        row = list(given)
        for column, pivot_row in pivots.items():
            row = _cleared(row, pivot_row, column)
        lead = next((column for column, entry in enumerate(row) if entry), None)
        if lead is not None:
            scale = row[lead] ** -1
            row = [entry * scale for entry in row]
            pivots = {column: _cleared(other, row, lead) for column, other in pivots.items()} | {lead: row}
    return [
        [
            -pivots[column][free] if column in pivots else ONE if column == free else ZERO
            for column in range(width)
        ]
        for free in range(width)
        if free not in pivots
    ]


def _cleared(row: list[Exact], pivot_row: list[Exact], column: int) -> list[Exact]:
    factor = row[column]
    return [entry - factor * other for entry, other in zip(row, pivot_row, strict=True)] if factor else row
