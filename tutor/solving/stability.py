"""A question of stability, which needs no loads, beside any others that do."""

from dataclasses import replace

from ..model.problem import Problem
from ..model.questions import Stability
from ..topic import Topic
from ..trace.trace import Trace
from .replies import with_every_reply


def with_stability(problem: Problem, topic: Topic) -> Trace:
    """The topic's solver never sees that question, and is not called if there is no other."""
    solve = topic.load(topic.solver)
    asked = [question for question in problem.questions if isinstance(question, Stability)]
    if not asked:
        whole: Trace = solve(problem)
        return whole

    classified: Trace = topic.load(topic.stability)(problem, asked[0])
    (reply,) = classified.replies
    replies = tuple(replace(reply, question=question) for question in asked)
    others = tuple(question for question in problem.questions if question not in asked)
    if not others:
        # These would warn that statics alone solves it, which may be false.
        doubts = tuple(doubt for doubt in problem.doubts if not doubt.about_stiffness)
        return replace(classified, problem=replace(problem, doubts=doubts), replies=replies)

    # Replied to before the joining, so that no count is taken for a result of the same name.
    solved = with_every_reply(solve(replace(problem, questions=others)))
    return replace(
        solved,
        problem=replace(solved.problem, questions=problem.questions),
        pages=(reply.steps, *solved.pages),
        replies=(*replies, *solved.replies),
    )
