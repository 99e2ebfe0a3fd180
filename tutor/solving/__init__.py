"""From a problem to its audited trace, by its topic's method."""

from functools import partial

from ..algebra.work_budget import limited
from ..mechanics.equilibrium.geometry import with_geometry
from ..model.integrable import integrals_found
from ..model.problem import Parts, Problem
from ..topic import Topic
from ..topic_table import topic_named
from ..trace.trace import Trace
from .audit import audit
from .backwards import worked_backwards
from .cases import sought_in
from .cross_checks import require_agreement
from .number_forms import with_number_form
from .parts import solve_parts
from .replies import as_asked, with_every_reply
from .sizing import sized_by_limits, with_limits_checked
from .stability import with_stability


def trace_of(problem: Problem) -> Trace:
    if isinstance(problem, Parts):
        return solve_parts(problem, trace_of)
    topic = topic_named(problem.kind)
    with limited(problem.work_budget, problem.place), integrals_found(problem.place):
        sought, forwards = sought_in(problem), partial(_worked_forwards, topic=topic)
        if sought is None:
            trace = with_limits_checked(forwards(problem))
        elif sought.is_sizing:
            trace = sized_by_limits(problem, sought, forwards)
        else:
            trace = worked_backwards(problem, sought, topic, forwards)
    return with_number_form(with_geometry(as_asked(trace) if problem.questions else trace))


def _worked_forwards(problem: Problem, topic: Topic) -> Trace:
    trace = with_stability(problem, topic)
    if problem.questions:
        trace = with_every_reply(trace)
    audit(trace)
    if topic.cross_check:
        require_agreement(topic.load(topic.cross_check)(problem, trace.answers))
    return trace
