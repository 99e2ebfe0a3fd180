"""The greatest and the least tension in a cable, as answers to questions."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact
from ...errors import UnsupportedError
from ...mechanics.curved.replies import Answering, asks_for_everything
from ...mechanics.curved.supports import Reactions
from ...mechanics.internal_forces.profile import Candidate, Profile, index_of_greatest
from ...mechanics.replying.reasons import WantedGreatest
from ...mechanics.working.defining import by_formula
from ...mechanics.working.names import Names
from ...mechanics.working.roots import root_working, value_at
from ...model.questions import GreatestOf, Question
from ...model.structure import PointLoad
from ...trace.equations import Derivation, Result
from ...trace.formula import Name
from ...trace.steps import Evaluate
from ...trace.trace import Answer, Known, Reply
from . import reasons
from .problem import Cable
from .roles import GREATEST_TENSION, LEAST_TENSION
from .segments import Segment, tension_from


class Steepest(NamedTuple):
    """The `step` that finds the greatest tension, and the x at which that is."""

    step: Evaluate
    at: Exact


def greatest_tension(
    cable: Cable, reactions: Reactions, segments: Sequence[Segment], names: Names
) -> Steepest | None:
    """None where the symbols leave its place open."""
    lifts = Profile([segment.vertical_tension for segment in segments], cable.order)
    steepest = lifts.greatest
    if steepest is None:
        return None
    name, within = names.of(GREATEST_TENSION), steepest.result
    shows_every_piece = not cable.questions or asks_for_everything(cable.questions)
    is_found_already = shows_every_piece and not within.value.varies
    if _is_steepest_at_a_support(cable, lifts) and not is_found_already:
        return Steepest(_at_a_support(name, steepest, cable, reactions), steepest.at)
    working = _at_candidate(name, steepest, lifts, reactions.thrust)
    if is_found_already:
        (tension,) = (segment.tension for segment in segments if segment.vertical_tension is within)
        compared = tuple(segment.tension.name for segment in segments)
        working = (Derivation((), Result(name, tension.value), uses=compared),)
    reason = reasons.GreatestTension(
        at=steepest.at, throughout=None if within.value.varies else within.interval, lift=within.name
    )
    return Steepest(Evaluate(reason, working, is_answer=True), steepest.at)


def greatest_reply(question: GreatestOf, steepest: Steepest | None, reactions: Reactions) -> Reply:
    if steepest is None:
        raise _undecided(question, "greatest")
    result = steepest.step.derivations[-1].outcome
    answers: dict[str, Answer] = {"value": result.name, "at": Known(steepest.at)}
    return Reply(question, WantedGreatest(question=question), answers, (result,), reactions.checks)


def least_reply(
    question: Question, reactions: Reactions, segments: Sequence[Segment], names: Names
) -> Answering:
    order, thrust, name = reactions.span.order, reactions.thrust, names.of(LEAST_TENSION)
    lifts = Profile([segment.vertical_tension for segment in segments], order)
    if None in lifts.roots or None in lifts.peaks:
        raise _undecided(question, "least")
    level = [
        Candidate(root, 0, ZERO, result)
        for result, roots in zip(lifts.results, lifts.roots, strict=True)
        for root in roots or ()
    ]
    candidates = sorted([*lifts.candidates, *level], key=lambda candidate: order.size(candidate.at))
    best = index_of_greatest([-(candidate.value**2) for candidate in candidates], order)
    if best is None:
        raise _undecided(question, "least")
    flattest = candidates[best]
    within = flattest.result
    reason = reasons.LeastTension(
        is_level=not flattest.value,
        at=flattest.at,
        throughout=None if within.value.varies else within.interval,
        lift=within.name,
    )
    if flattest in level:
        place = root_working(within.value, flattest.at, order).using(within.name)
        working = [place, by_formula(name, thrust.quantity).using(place.outcome.name)]
    else:
        working = list(_at_candidate(name, flattest, lifts, thrust))
    step = Evaluate(reason, tuple(working))
    result = step.derivations[-1].outcome
    answers: dict[str, Answer] = {"value": result.name, "at": Known(flattest.at)}
    reply = Reply(question, reasons.WantedLeastTension(), answers, (result,), reactions.checks)
    return Answering([step], [reply])


def _is_steepest_at_a_support(cable: Cable, lifts: Profile) -> bool:
    """Where every load is downward and on the cable itself, so that its slope only ever rises."""
    ends = [end.at.x for end in cable.ends]
    if any(isinstance(load, PointLoad) and load.root in ends for load in cable.loads):
        return False
    return all(
        cable.order.sign(after.value - before.value) in (0, 1) for before, after in pairwise(lifts.candidates)
    )


def _at_a_support(name: Name, steepest: Candidate, cable: Cable, reactions: Reactions) -> Evaluate:
    vertical = {result.name.place: result for result in reactions.found.values() if result.name.axis == "y"}
    sizes = {end.name: vertical[end.name,].value if (end.name,) in vertical else ZERO for end in cable.ends}
    left, right = cable.ends
    is_at_left = sizes[left.name] == -steepest.value and cable.order.sign(steepest.value) != 1
    end = left if is_at_left else right
    working = tension_from(name, reactions.thrust, vertical[end.name,], cable.order)
    reason = reasons.GreatestAtSupport(name=end.name, is_tied=sizes[left.name] == sizes[right.name])
    return Evaluate(reason, (working.using(*(result.name for result in vertical.values())),), is_answer=True)


def _at_candidate(name: Name, place: Candidate, lifts: Profile, thrust: Result) -> tuple[Derivation, ...]:
    """The last gives the tension there. It rests on every segment, since they were compared."""
    working, lift = [], place.result
    if place.result.value.varies:
        working.append(value_at(place.result, place.at, place.value, lifts.order))
        lift = working[0].outcome
    if lift.value:
        tension = tension_from(name, thrust, lift, lifts.order)
    else:
        tension = by_formula(name, thrust.quantity).using(lift.name)
    return (*working, tension.using(*(result.name for result in lifts.results)))


def _undecided(question: Question, which: str) -> UnsupportedError:
    return UnsupportedError(
        f"where the tension is {which} depends on the symbols; give them values, "
        "or say how they compare with 'assume'",
        question.place,
    )
