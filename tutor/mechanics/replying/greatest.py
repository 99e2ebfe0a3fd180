"""The greatest N, V or M along a member, as the answer to a question."""

from collections.abc import Sequence

from ...algebra.exact import ZERO
from ...errors import UnsupportedError
from ...model.questions import GreatestOf
from ...trace.equations import Derivation, Result
from ...trace.roles import GREATEST_NORMAL
from ...trace.steps import Evaluate, Step, Tabulate
from ...trace.trace import Answer, Known, Reply
from ..internal_forces.critical_points import CriticalPoints
from ..internal_forces.greatest_values import GREATEST_ROLES, OF_ONE_SIGN, greatest_step
from ..internal_forces.profile import Profile
from .forces import Replied
from .reasons import NoneAnywhere, WantedGreatest

_NOTHING_OF_ONE_SIGN = {"sagging": -1, "hogging": 1}


def greatest_reply(question: GreatestOf, points: CriticalPoints, steps: Sequence[Step]) -> Replied:
    """`steps` are those that `points.key_points` gave."""
    key, wanted = question.quantity, WantedGreatest(question=question)
    profile = points.profiles.get(key, points.moment if key in OF_ONE_SIGN else None)
    best = points.extremes.get(key) or (profile.greatest if profile and key == "N" else None)
    if not profile or (best and not best.value) or _has_none(key, profile):
        return _none_at_all(question, points)
    if best is None:
        raise UnsupportedError(
            f"where the greatest {key} lies depends on the symbols; give them values, "
            "or say how they compare with 'assume'",
            question.place,
        )
    if key == "N":
        result = Result(points.names.of(GREATEST_NORMAL), best.value)
        new: list[Step] = [greatest_step(key, result, best, profile, ())]
        return Replied(new, Reply(question, wanted, {"value": result.name, "at": Known(best.at)}, (result,)))
    tables = tuple(step for step in steps if isinstance(step, Tabulate))
    return Replied(
        [], Reply(question, wanted, points.answers()["extremes"][key], (points.greatest[key],), tables)
    )


def _has_none(key: str, profile: Profile) -> bool:
    if key not in OF_ONE_SIGN or None in profile.peaks:
        return False
    return all(
        profile.order.sign(candidate.value) in (0, _NOTHING_OF_ONE_SIGN[key])
        for candidate in profile.candidates
    )


def _none_at_all(question: GreatestOf, points: CriticalPoints) -> Replied:
    key = question.quantity
    role = GREATEST_NORMAL if key == "N" else GREATEST_ROLES[key]
    profile = points.profiles.get("M" if key in OF_ONE_SIGN else key)
    result = Result(points.names.of(role), ZERO)
    compared = tuple(function.name for function in profile.results) if profile else ()
    step = Evaluate(NoneAnywhere(quantity=key), (Derivation((), result, uses=compared),))
    answers: dict[str, Answer] = {"value": result.name, "at": Known(points.span.stations[0])}
    return Replied([step], Reply(question, WantedGreatest(question=question), answers, (result,)))
