"""The greatest N, V or M in an arch, from a table of that one quantity."""

from collections.abc import Sequence
from dataclasses import replace

from ...mechanics.curved.replies import Answering, asks_for_everything
from ...mechanics.curved.span import length
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.internal_forces.greatest_values import GREATEST_ROLES, OF_ONE_SIGN, greatest_step
from ...mechanics.internal_forces.profile import Profile
from ...mechanics.internal_forces.reasons import Peaks
from ...mechanics.replying.greatest import greatest_reply
from ...mechanics.replying.reasons import WantedGreatest
from ...mechanics.working.roots import value_at
from ...model.questions import GreatestOf, Question
from ...trace.equations import Result
from ...trace.formula import Name
from ...trace.roles import GREATEST_NORMAL, INTERNAL_FORCES
from ...trace.steps import Evaluate, Row, Step, Tabulate
from ...trace.trace import Answer, Known, Reply
from . import reasons

_ROLES = {**GREATEST_ROLES, "N": GREATEST_NORMAL}


def greatest_replies(points: CriticalPoints, earlier: Sequence[Step]) -> Answering:
    """`earlier` are the steps that have found the peaks of V and M."""
    questions, answering = points.problem.questions, Answering()
    tables: dict[str, Tabulate] = {}
    for question in questions:
        if not isinstance(question, GreatestOf):
            continue
        key = question.quantity
        letter = "M" if key in OF_ONE_SIGN else key
        profile = points.profiles[letter]
        best = profile.greatest if key == "N" else points.extremes.get(key)
        is_shown_already = key != "N" and asks_for_everything(questions)
        if is_shown_already or not (best and best.value):
            steps, reply = greatest_reply(question, points, earlier)
            answering.add(Answering([_with_shear(step, letter, points) for step in steps], [reply]))
            continue
        if letter not in tables:
            tables[letter] = _table_of(letter, points)
            answering.steps += [*(_peaks_of_normal_force(points) if letter == "N" else ()), tables[letter]]
        peaks = _peaks_among([*earlier, *answering.steps], letter)
        result = Result(points.names.of(_ROLES[key]), best.value)
        answers: dict[str, Answer] = {"value": result.name, "at": Known(best.at)}
        reply = Reply(question, WantedGreatest(question=question), answers, (result,), (tables[letter],))
        picking = greatest_step(key, result, best, profile, peaks)
        answering.add(Answering([_with_shear(picking, letter, points)], [reply]))
    return answering


def letters_compared(questions: Sequence[Question]) -> list[str]:
    """Those of V, M and N that greatest values need in every segment."""
    keys = {question.quantity for question in questions if isinstance(question, GreatestOf)}
    if not keys.isdisjoint(("M", *OF_ONE_SIGN)):
        keys |= {"V", "M"}
    return [letter for letter in "VMN" if letter in keys]


def _peaks_among(steps: Sequence[Step], letter: str) -> list[Name]:
    return [
        name
        for step in steps
        if isinstance(step, Evaluate) and isinstance(step.reason, Peaks | reasons.PeaksOfNormalForce)
        for name in step.found
        if name.role is INTERNAL_FORCES[letter]
    ]


def _with_shear(step: Step, letter: str, points: CriticalPoints) -> Step:
    """It takes V in every segment to show that M has no other peaks."""
    if letter != "M" or not isinstance(step, Evaluate):
        return step
    shears = [shear.name for shear in points.shear.results]
    return replace(step, derivations=tuple(derivation.using(*shears) for derivation in step.derivations))


def _peaks_of_normal_force(points: CriticalPoints) -> list[Step]:
    peaks = [candidate for candidate in points.profiles["N"].candidates if candidate.side == 0]
    if not peaks:
        return []
    working = tuple(value_at(peak.result, peak.at, peak.value, points.order) for peak in peaks)
    return [Evaluate(reasons.PeaksOfNormalForce(positions=[length(peak.at) for peak in peaks]), working)]


def _table_of(letter: str, points: CriticalPoints) -> Tabulate:
    name, profile = points.names.internal(letter), points.profiles[letter]
    reason = reasons.TableOfCandidates(name=name, has_peaks=any(profile.peaks))
    return Tabulate(reason, (name,), _rows_of(profile))


def _rows_of(profile: Profile) -> tuple[Row, ...]:
    """Two at a place where it jumps."""
    rows = []
    for candidate in profile.candidates:
        jumps = any(
            other.at == candidate.at and other.value != candidate.value for other in profile.candidates
        )
        rows.append(Row(candidate.at, candidate.side if jumps else 0, (candidate.value,)))
    return tuple(dict.fromkeys(rows))
