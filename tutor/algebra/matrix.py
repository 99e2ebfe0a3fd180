"""Exact null spaces. SymPy's DomainMatrix would take √2 or cos 20° for independent symbols."""

from collections.abc import Iterable, Mapping, Sequence

from .exact import ONE, ZERO, Exact, total


def null_space(rows: Sequence[Sequence[Exact]], width: int) -> list[list[Exact]]:
    """A basis of the vectors that every row is perpendicular to."""
    return sparse_null_space((dict(enumerate(row)) for row in rows), width)


def sparse_null_space(rows: Iterable[Mapping[int, Exact]], width: int) -> list[list[Exact]]:
    """Rows by column, which stay short if those of nearby columns come together."""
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
    basis = []
    for free in (column for column in range(width) if column not in pivots):
        vector = [ONE if column == free else ZERO for column in range(width)]
        for lead in sorted(pivots, reverse=True):
            vector[lead] = -total(entry * vector[column] for column, entry in pivots[lead].items())
        basis.append(vector)
    return basis
