"""The moment at a support of a continuous beam, which its method finds before any reaction."""

from collections.abc import Sequence

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...mechanics.equilibrium.sums import jumps_from
from ...mechanics.replying.cuts import name_at, value_reply
from ...mechanics.replying.reasons import Spot
from ...mechanics.working.defining import defined
from ...model.questions import EndMoments, ValueAt
from ...trace.equations import Derivation, Result
from ...trace.formula import Alias
from ...trace.roles import BENDING_MOMENT, END_MOMENT
from ...trace.steps import Evaluate, Step, Working
from ...trace.trace import Reply
from . import indeterminate_reasons, reply_reasons
from .model import BeamModel


def moments_already_found(
    model: BeamModel, questions: Sequence[ValueAt], earlier: Sequence[Step]
) -> tuple[list[Step], list[Reply]]:
    """Replies to those of the questions that need no cut."""
    wanted = [question for question in questions if question.quantity == "M"]
    found = {
        x: moment
        for x, moment in _support_moments(model, earlier).items()
        if any(question.x == x for question in wanted) and not _has_couple(model, x)
    }
    readings = {
        x: _as_sagging(model, x, moment) for x, moment in found.items() if moment.name.role is END_MOMENT
    }
    steps: list[Step] = []
    if readings:
        steps.append(Evaluate(reply_reasons.MomentsFromTable(), tuple(readings.values())))
        found |= {x: reading.outcome for x, reading in readings.items()}
    at_supports = (question for question in wanted if question.x in found)
    return steps, [value_reply(question, {("M", 0): found[question.x]}) for question in at_supports]


def _support_moments(model: BeamModel, earlier: Sequence[Step]) -> dict[Exact, Result]:
    """That at an outer pin or roller needs no such method, unless it is wanted with all the others."""
    supports = model.beam.supports
    finding = (
        indeterminate_reasons.SolveSupportMoments,
        indeterminate_reasons.EndMoments,
        indeterminate_reasons.DistributedMoments,
    )
    moments: dict[str, Result] = {}
    for step in earlier:
        if isinstance(step, Working) and isinstance(step.reason, finding):
            for name, result in step.found.items():
                moments.setdefault(name.place[0], result)
    if not any(isinstance(question, EndMoments) for question in model.beam.questions):
        for outer in (supports[0], supports[-1]):
            if outer.kind != "fixed":
                moments.pop(outer.name, None)
    return {support.at.x: moments[support.name] for support in supports if support.name in moments}


def _has_couple(model: BeamModel, x: Exact) -> bool:
    loads = [action for action in model.span.actions_at(model.span.rank[x]) if action.role == "load"]
    return bool(jumps_from(loads, Point(x), model.order)["M"])


def _as_sagging(model: BeamModel, x: Exact, end_moment: Result) -> Derivation:
    """It is on a span's right end, except at the first support."""
    name = name_at(BENDING_MOMENT, Spot(x, end_moment.name.place[0], 0), 0, model.names)
    by_name = Alias(end_moment.name, end_moment.value)
    return defined(name, -by_name if x == model.beam.supports[0].at.x else by_name)
