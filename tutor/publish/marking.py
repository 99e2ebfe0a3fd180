"""Each version's given values and answers, as a spreadsheet."""

import csv
import io
from collections.abc import Iterator, Sequence

from ..files.spelling import without_controls
from ..model.questions import ValueAt
from ..model.typed_questions import as_typed
from ..trace.equations import Result
from ..trace.formula import Name, Quantity
from ..trace.replied import only_lists_members, solved_for
from ..trace.steps import Summarise
from ..trace.trace import Reply, Trace
from ..writers.blocks import Blocks
from ..writers.maths.as_text import plain
from ..writers.styles import Style
from .roster import Student

# A column's name, and its value: a number of ours, or text.
Cell = tuple[str, float | str]


def cells_of(trace: Trace) -> list[Cell]:
    first = next(iter(trace.parts.values()), trace)
    cells = [
        _cell(trace, given.symbol, Quantity(given.value, given.dimension)) for given in first.problem.givens
    ]
    for letter, part in trace.parts.items() or [("", trace)]:
        prefix = f"({letter}) " if letter else ""
        if part.replies and not only_lists_members(part):
            cells += _replies(part, prefix)
        else:
            cells += _results(part.whole or part, prefix)
    return cells


def _results(trace: Trace, prefix: str) -> Iterator[Cell]:
    for step in trace.steps():
        if isinstance(step, Summarise):
            others = (result for result in step.results if result not in step.recorded)
            for result in (*step.recorded, *others):
                yield _cell(trace, prefix + _spelt(result.name), result.quantity)


def _spelt(name: Name) -> str:
    return "_".join(filter(None, (name.letter, name.subscript)))


def _replies(trace: Trace, prefix: str) -> Iterator[Cell]:
    """A name that two results share, or that a given value has, takes its question's words before it."""
    bearers: dict[str, set[Name | None]] = {given.symbol: {None} for given in trace.problem.givens}
    for reply in trace.replies:
        for result in reply.results:
            bearers.setdefault(_column(trace, reply, result), set()).add(result.found_as)
    roots = [root for _, root in solved_for(trace)]
    for reply in trace.replies:
        if reply.verdict:
            verdict = Blocks(trace, Style(), {}, None).narrator.phrase(reply.verdict)
            yield prefix + _question(trace, reply), plain(verdict.spans)
        for result in reply.results:
            column = _column(trace, reply, result)
            is_clear = len(bearers[column]) == 1 or reply.question.number <= 0
            column = column if is_clear else f"{_question(trace, reply)}: {column}"
            if result in roots[1:]:
                column += f", solution {roots.index(result) + 1}"
            yield _cell(trace, prefix + column, result.quantity)


def _column(trace: Trace, reply: Reply, result: Result) -> str:
    """A value at a place goes by its question, since the place in its name may vary."""
    name = result.found_as
    if reply.verdict and "value" not in reply.answers:
        meanings = (meaning for meaning, answer in reply.answers.items() if answer is name)
        return next(meanings, _spelt(result.name))
    if not isinstance(reply.question, ValueAt):
        return _spelt(result.name)
    sides = [side for side in ("left", "right") if reply.answers.get(side) is name]
    if sides or len(reply.results) == 1:
        return ", ".join((_question(trace, reply), *sides))
    return f"{_question(trace, reply)}: {_spelt(result.name)}"


def _question(trace: Trace, reply: Reply) -> str:
    return as_typed(reply.question, trace.problem) or "answer"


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
