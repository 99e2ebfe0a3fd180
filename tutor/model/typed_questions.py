"""A question in the teacher's own words."""

from .fields import peek
from .problem import Problem
from .questions import Question


def as_typed(question: Question, problem: Problem) -> str:
    """Its entry of `find`, which is the same in every version. One within a condition has none."""
    find = peek(problem.source, "find")
    entries = (find.items or (find,)) if find else ()
    if not 0 < question.number <= len(entries):
        return ""
    return " ".join((entries[question.number - 1].text or "").split())
