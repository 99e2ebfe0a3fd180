"""A question in parts: each is solved alone, and a table compares them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..algebra.exact import Exact
from ..model.problem import Parts, Problem
from ..trace.body import FreeBody
from ..trace.formula import Name, name_for, value_of
from ..trace.reasons import Reason, Statement
from ..trace.roles import AXIAL_FORCE, REACTION, REACTION_COUPLE, Role
from ..trace.steps import Compare, Isolate, Summarise
from ..trace.trace import Trace


class QuestionInParts(Statement, id="parts"):
    compares: bool = True


class CompareParts(Reason, id="parts", step=Compare):
    has_components: bool = True
    has_members: bool = False


class _Row(NamedTuple):
    """What makes a result of one part the same quantity as a result of another."""

    role: Role
    letter: str
    subscript: str
    at: Exact | None
    side: int


def solve_parts(question: Parts, solve: Callable[[Problem], Trace]) -> Trace:
    traces = {letter: solve(part) for letter, part in question.parts.items()}
    names: dict[_Row, Name] = {}
    columns: list[dict[_Row, Exact]] = []
    # Such as the greatest M in two members of one frame, which a row could not tell apart.
    ambiguous = set()
    for trace in traces.values():
        columns.append({})
        for name, value in _headlines(trace):
            at = value_of(name.argument, {}) if name.argument else None
            row = _Row(name.role, name.letter, name.subscript, at, name.side)
            names.setdefault(row, name)
            if columns[-1].setdefault(row, value) != value:
                ambiguous.add(row)
    has_questions = any(trace.replies for trace in traces.values())
    shown = [
        row for row in names if row not in ambiguous and (has_questions or _says_something(row, columns))
    ]
    shown.sort(key=lambda row: row.role.extreme_of is not None)
    rows = tuple((names[row], tuple(column.get(row) for column in columns)) for row in shown)
    reason = CompareParts(
        has_components=any(name.axis or name.role is REACTION_COUPLE for name, _ in rows),
        has_members=any(name.role is AXIAL_FORCE for name, _ in rows),
    )
    # Parts with no result in common have nothing to compare.
    compares = any(sum(row in column for column in columns) > 1 for row in shown)
    pages = ((Compare(reason, rows),),) if compares else ()
    return Trace(question, Isolate(QuestionInParts(compares=compares), FreeBody()), pages, {}, traces)


def _says_something(row: _Row, columns: Sequence[Mapping[_Row, Exact]]) -> bool:
    """A component that is zero throughout does not."""
    is_a_component = row.subscript and not row.role.extreme_of and row.role is not AXIAL_FORCE
    return not is_a_component or any(column.get(row) for column in columns)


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
            if not reactions or result.name.role.extreme_of or result.name.role is AXIAL_FORCE:
                yield result.name, result.value
