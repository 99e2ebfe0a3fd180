"""The answers of a column that yields before it can buckle."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...model.questions import NamedResult
from ...solving.replies import usual_reply
from ...trace.equations import Result
from ...trace.roles import Role
from ...trace.trace import Reply, Trace
from .roles import CRITICAL_LOAD, CRITICAL_STRESS, FAILURE_STRESS, SQUASH_LOAD


def replies_on_yielding(trace: Trace, found: Mapping[Role, Result]) -> Iterator[Reply]:
    """The load or the stress that governs is marked as the answer. The JSON still gives Euler's."""
    governing = {CRITICAL_LOAD: found[SQUASH_LOAD], CRITICAL_STRESS: found[FAILURE_STRESS]}
    for question in trace.problem.questions:
        if isinstance(question, NamedResult):
            reply = usual_reply(trace, question)
            results = (governing.get(result.name.role, result) for result in reply.results)
            yield replace(reply, results=tuple(results))
