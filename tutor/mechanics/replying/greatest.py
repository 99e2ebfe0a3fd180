"""The greatest N, V or M along a member, as the answer to a question."""

from collections.abc import Sequence

from ...algebra.exact import ZERO
from ...errors import UnsupportedError
from ...model.questions import GreatestOf, Question, WholeSolution
from ...trace.equations import Derivation, Result
from ...trace.roles import GREATEST_NORMAL, GREATEST_SHEAR
from ...trace.steps import Evaluate, Step
from ...trace.trace import Answer, Known, Reply
from ..internal_forces.critical_points import CriticalPoints
from ..internal_forces.greatest_values import GREATEST_ROLES, OF_ONE_SIGN, greatest_step
from ..internal_forces.profile import Candidate, Profile
from ..internal_forces.reasons import KeyValues, Peaks
from .forces import Replied
from .reasons import NoneAnywhere, WantedGreatest

_NOTHING_OF_ONE_SIGN = {"sagging": -1, "hogging": 1}


def greatest_reply(question: GreatestOf, points: CriticalPoints, steps: Sequence[Step]) -> Replied:
    """`steps` are those that `points.key_points` gave."""
    key, wanted = question.quantity, WantedGreatest(question=question)
    profile = points.profiles.get(key, points.moment if key in OF_ONE_SIGN else None)
    best = points.extremes.get(key) or (profile.greatest if profile and key == "N" else None)
    table = tuple(step for step in steps if isinstance(step.reason, KeyValues | Peaks))
    if not profile or (best and not best.value):
        return _none_at_all(question, points, ())
    if _has_none(key, profile):
        return _none_at_all(question, points, table)
    if best is None:
        raise undecided(question)
    if key == "N" or (key == "V" and not _compares_moments(points.problem.questions)):
        return _from_its_own_values(question, points, best)
    return Replied(
        [], Reply(question, wanted, points.answers()["extremes"][key], (points.greatest[key],), table)
    )


def undecided(question: GreatestOf) -> UnsupportedError:
    return UnsupportedError(
        f"where the greatest {question.quantity} lies depends on the symbols; give them values, "
        "or say how they compare with 'assume'",
        question.place,
    )


def _compares_moments(questions: Sequence[Question]) -> bool:
    """Whether the table of V and M together is shown anyway."""
    return any(
        (isinstance(question, GreatestOf) and question.quantity in ("M", *OF_ONE_SIGN))
        or (isinstance(question, WholeSolution) and question.word != "reactions")
        for question in questions
    )


def _from_its_own_values(question: GreatestOf, points: CriticalPoints, best: Candidate) -> Replied:
    key = question.quantity
    profile = points.profiles[key]
    result = Result(points.names.of(GREATEST_NORMAL if key == "N" else GREATEST_SHEAR), best.value)
    table = points.table_of(key)
    answers: dict[str, Answer] = {"value": result.name, "at": Known(best.at)}
    steps: list[Step] = [*table, greatest_step(key, result, best, profile, points.ordinates)]
    return Replied(steps, Reply(question, WantedGreatest(question=question), answers, (result,), table))


def _has_none(key: str, profile: Profile) -> bool:
    if key not in OF_ONE_SIGN or None in profile.peaks:
        return False
    return all(
        profile.order.sign(candidate.value) in (0, _NOTHING_OF_ONE_SIGN[key])
        for candidate in profile.candidates
    )


def _none_at_all(question: GreatestOf, points: CriticalPoints, shown: tuple[Step, ...]) -> Replied:
    key = question.quantity
    role = GREATEST_NORMAL if key == "N" else GREATEST_ROLES[key]
    profile = points.profiles.get("M" if key in OF_ONE_SIGN else key)
    result = Result(points.names.of(role), ZERO)
    functions = [function.name for function in profile.results] if profile else []
    compared = (*functions, *(name for name in points.ordinates if name.role is role.family))
    step = Evaluate(NoneAnywhere(quantity=key), (Derivation((), result, uses=compared),))
    answers: dict[str, Answer] = {"value": result.name, "at": Known(points.span.stations[0])}
    return Replied([step], Reply(question, WantedGreatest(question=question), answers, (result,), shown))
