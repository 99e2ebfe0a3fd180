"""The greatest N, V or M in an arch, from a table of that one quantity."""

from collections.abc import Sequence

from ...mechanics.curved.replies import Answering, asks_for_everything
from ...mechanics.internal_forces.greatest_values import GREATEST_ROLES, OF_ONE_SIGN, greatest_step
from ...mechanics.replying.greatest import greatest_reply
from ...mechanics.replying.reasons import WantedGreatest
from ...model.questions import GreatestOf
from ...trace.equations import Result
from ...trace.roles import GREATEST_NORMAL
from ...trace.steps import Step, Tabulate
from ...trace.trace import Answer, Known, Reply
from . import reasons
from .key_points import ArchPoints

_ROLES = {**GREATEST_ROLES, "N": GREATEST_NORMAL}


def greatest_replies(points: ArchPoints, earlier: Sequence[Step]) -> Answering:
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
            steps, reply = greatest_reply(question, points, earlier if is_shown_already else ())
            answering.add(Answering(steps, [reply]))
            continue
        if letter not in tables:
            listing = reasons.TableOfCandidates(
                name=points.names.internal(letter), has_peaks=any(profile.peaks)
            )
            tables[letter] = points.table(listing, letter, letter)
            answering.steps += [*(points.force_peaks("N") if letter == "N" else ()), tables[letter]]
        result = Result(points.names.of(_ROLES[key]), best.value)
        answers: dict[str, Answer] = {"value": result.name, "at": Known(best.at)}
        reply = Reply(question, WantedGreatest(question=question), answers, (result,), (tables[letter],))
        answering.add(Answering([greatest_step(key, result, best, profile, points.peaks)], [reply]))
    return answering
