"""A question of stability, which needs no loads, beside any others that do."""

from ..model.problem import Problem
from ..topic import Topic
from ..trace.trace import Trace


def with_stability(problem: Problem, topic: Topic) -> Trace:
    """TO BE FINISHED."""
    solve = topic.load(topic.solver)
    trace: Trace = solve(problem)
    return trace
