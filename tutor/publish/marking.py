"""Each version's given values and answers, as a spreadsheet."""

import csv
import io
from collections.abc import Iterator, Sequence

from ..files.spelling import without_controls
from ..trace.formula import Quantity
from ..trace.steps import Summarise
from ..trace.trace import Trace
from .roster import Student

# A column's name, and its value: a number of ours, or text.
Cell = tuple[str, float | str]


def cells_of(trace: Trace) -> list[Cell]:
    first = next(iter(trace.parts.values()), trace)
    cells = [
        _cell(trace, given.symbol, Quantity(given.value, given.dimension)) for given in first.problem.givens
    ]
    for letter, part in trace.parts.items() or [("", trace)]:
        cells += _results(part, f"({letter}) " if letter else "")
    return cells


def _results(trace: Trace, prefix: str) -> Iterator[Cell]:
    for step in trace.steps():
        for result in step.results if isinstance(step, Summarise) else ():
            name = "_".join(filter(None, (result.name.letter, result.name.subscript)))
            yield _cell(trace, prefix + name, result.quantity)


def _cell(trace: Trace, name: str, quantity: Quantity) -> Cell:
    value, unit = quantity.value, trace.problem.notation.units.name(quantity.dimension)
    if quantity.unit and not value.symbols:
        value, unit = value / quantity.unit.size, quantity.unit.name
    content = str(value.to_sympy()) if value.symbols else float(value.evaluate({}))
    return f"{name} ({unit})" if unit else name, content


def answers_csv(
    students: Sequence[Student], problems: Sequence[str], copies: Sequence[Sequence[list[Cell]]]
) -> bytes:
    """A row for each copy. The byte-order mark tells Excel that it is UTF-8."""
    rows: list[dict[str, float | str]] = []
    for index, copy in enumerate(copies):
        row: dict[str, float | str] = {"version": index + 1}
        if students:
            row = {"student": students[index].name}
            if students[index].number:
                row["id"] = students[index].number
        for place, (problem, cells) in enumerate(zip(problems, copy, strict=True), 1):
            prefix = f"{place}. {problem}: " if len(problems) > 1 else ""
            row |= {prefix + name: value for name, value in cells}
        rows.append(row)
    columns = list(dict.fromkeys(column for row in rows for column in row))
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_safe, columns))
    writer.writerows([_safe(row.get(column, "")) for column in columns] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _safe(value: float | str) -> str:
    """A spreadsheet would run text that begins like a formula."""
    if not isinstance(value, str):
        return f"{value:.8g}"
    value = without_controls(value)
    return f"'{value}" if value.lstrip()[:1] in tuple("=+-@＝＋－＠") else value
