"""A question in parts: each is solved alone, and a table compares them."""

from collections.abc import Callable, Iterator

from ..algebra.exact import Exact
from ..algebra.units import FORCE, MOMENT, Dimension
from ..problem.model import Parts, Problem
from ..trace.body import Body
from ..trace.formula import Name
from ..trace.steps import Compare, Isolate, Summarise, Trace

Key = tuple[str, str, Dimension]


def solve_parts(question: Parts, solve: Callable[[Problem], Trace]) -> Trace:
    traces = {letter: solve(part) for letter, part in question.parts.items()}
    columns = [dict(_headlines(trace)) for trace in traces.values()]
    keys = dict.fromkeys(key for column in columns for key in column)
    # A reaction that is zero throughout says nothing.
    shown = [key for key in keys if key[1] in ("", "max") or any(column.get(key) for column in columns)]
    shown.sort(key=lambda key: key[1] == "max")
    rows = tuple((Name(*key), tuple(column.get(key) for column in columns)) for key in shown)
    answers = {"parts": {letter: trace.answers for letter, trace in traces.items()}}
    sections = ((Compare("parts", rows),),) if rows else ()
    return Trace(question, Isolate("parts", Body(())), sections, answers, traces)


def _headlines(trace: Trace) -> Iterator[tuple[Key, Exact]]:
    """Reactions by their components, so that unlike supports can be compared."""
    for name, reaction in trace.answers.get("reactions", {}).items():
        yield ("R", f"{name}x", FORCE), reaction["x"]
        yield ("R", f"{name}y", FORCE), reaction["y"]
        yield ("M", name, MOMENT), reaction["moment"]
    for step in trace.steps():
        for result in step.results if isinstance(step, Summarise) else ():
            if "reactions" not in trace.answers or result.name.subscript == "max":
                yield (result.name.letter, result.name.subscript, result.name.dimension), result.value
