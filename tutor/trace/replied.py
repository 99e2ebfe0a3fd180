"""What can be told of a walkthrough from its replies."""

from ..algebra.lexer import GREEK
from ..model.questions import MemberForce, SolveFor, WholeSolution
from .equations import Result
from .steps import Summarise
from .trace import Trace


def only_lists_members(trace: Trace) -> bool:
    """Such a truss keeps every step. Saved places and marks from release 0.1.0 count on that."""
    if not trace.whole or not any(isinstance(reply.question, MemberForce) for reply in trace.replies):
        return False
    if not all(isinstance(reply.question, MemberForce | WholeSolution) for reply in trace.replies):
        return False
    kept = {step for reply in trace.replies for step in reply.steps}
    return all(step in kept or isinstance(step, Summarise) for step in trace.whole.steps())


def solved_for(trace: Trace) -> list[tuple[str, Result]]:
    """In working backwards, each value found for one of the problem's symbols, with that symbol."""
    for reply in trace.replies:
        if isinstance(reply.question, SolveFor) and reply.question.is_sizing:
            # It has several values, each with a name of its own, so the symbol stands for them all.
            return [(reply.question.symbol, Result(reply.wanted.facts["symbol"], reply.results[-1].value))]
    notation = trace.problem.notation
    symbols = {_plain(symbol): symbol for symbol in (*notation.symbols, *notation.stiffnesses, "EI", "EA")}
    results = (result for reply in trace.replies if reply.question.number <= 0 for result in reply.results)
    spelt = ((result.name.letter + result.name.subscript, result) for result in results)
    return [(symbols[letters], result) for letters, result in spelt if letters in symbols]


def _plain(symbol: str) -> str:
    letters = symbol.partition("_")[0].rstrip("0123456789")
    return GREEK.get(letters, letters) + symbol[len(letters) :].replace("_", "")
