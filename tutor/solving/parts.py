"""A question in parts: each is solved alone, and a table compares them."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..algebra.exact import Exact
from ..model.problem import Parts, Problem
from ..trace.body import FreeBody
from ..trace.formula import Name, name_for
from ..trace.reasons import Reason, Statement
from ..trace.roles import REACTION, REACTION_COUPLE, Role
from ..trace.steps import Compare, Isolate, Summarise
from ..trace.trace import Trace


class QuestionInParts(Statement, id="parts"): ...


class CompareParts(Reason, id="parts", step=Compare): ...


class _Row(NamedTuple):
    """What makes a result of one part the same quantity as a result of another."""

    role: Role
    letter: str
    subscript: str


def solve_parts(question: Parts, solve: Callable[[Problem], Trace]) -> Trace:
    traces = {letter: solve(part) for letter, part in question.parts.items()}
    names: dict[_Row, Name] = {}
    columns: list[dict[_Row, Exact]] = []
    for trace in traces.values():
        columns.append({})
        for name, value in _headlines(trace):
            row = _Row(name.role, name.letter, name.subscript)
            names.setdefault(row, name)
            columns[-1][row] = value
    # A component that is zero throughout says nothing.
    shown = [
        row
        for row in names
        if not row.subscript or row.role.extreme_of or any(column.get(row) for column in columns)
    ]
    shown.sort(key=lambda row: row.role.extreme_of is not None)
    rows = tuple((names[row], tuple(column.get(row) for column in columns)) for row in shown)
    pages = ((Compare(CompareParts(), rows),),) if rows else ()
    return Trace(question, Isolate(QuestionInParts(), FreeBody()), pages, {}, traces)


def _headlines(trace: Trace) -> Iterator[tuple[Name, Exact]]:
    """Reactions by their components, so that unlike supports can be compared."""
    if trace.replies:
        yield from ((result.name, result.value) for reply in trace.replies for result in reply.results)
        return
    reactions = trace.answers.get("reactions", {})
    for support, reaction in reactions.items():
        yield name_for(REACTION, support, axis="x"), reaction["x"]
        yield name_for(REACTION, support, axis="y"), reaction["y"]
        yield name_for(REACTION_COUPLE, support), reaction["moment"]
    for step in trace.steps():
        for result in step.results if isinstance(step, Summarise) else ():
            if not reactions or result.name.role.extreme_of:
                yield result.name, result.value
