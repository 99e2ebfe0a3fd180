"""The verdict on a line: every way that it may have been meant, from the plainest to the least likely."""

import re
from dataclasses import replace

from ..naming.stability_words import verdict_on_stability
from ..sizing.judging import judged_with_limits
from .judge import Judge
from .judgement import Judgement, Situation
from .lesson import Lesson
from .meanings import with_best_meanings
from .nameless import as_a_result
from .own_names import with_own_names
from .second_look import on_second_look
from .segments import FREE_X, in_its_segment
from .subjects import unless_in_doubt
from .variables import key_of

# Such as V_C, EIθ and y.
_OF_A_FUNCTION = re.compile(r"(?:EI)?(?:[VMNTvyθδΔ]|theta|delta)\w?")


def judged_in_place(lesson: Lesson, situation: Situation, answer: str) -> Judgement:
    return verdict_on_stability(lesson, answer) or judged_with_limits(
        lesson, situation, answer, _by_its_topic
    )


def _by_its_topic(lesson: Lesson, situation: Situation, answer: str) -> Judgement:
    judged = lesson.tutoring.judged(situation, answer, _judged)
    if judged.verdict == "incorrect" and not judged.is_true:
        return unless_in_doubt(lesson, situation, answer, judged, _with_usual_names)
    return judged


def _judged(lesson: Lesson, situation: Situation, answer: str) -> Judgement:
    judged = _with_usual_names(lesson, situation, answer)
    if judged.reason in ("no_progress", "arithmetic"):
        judged = as_a_result(lesson, situation, answer, judged) or judged
    if judged.verdict == "correct":
        return judged
    if _is_beyond_the_questions(lesson, judged, answer):
        return _in_full(lesson, situation, answer, judged)
    if own := with_own_names(lesson, situation, answer, judged):
        return own
    if judged.verdict == "incorrect" and not judged.is_true:
        return on_second_look(lesson, situation, answer, judged, _with_usual_names) or judged
    return judged


def _with_usual_names(lesson: Lesson, situation: Situation, answer: str) -> Judgement:
    judged = in_its_segment(lesson, situation, answer, with_best_meanings)
    if judged.reason == "arithmetic" and _has_x(judged):
        return _as_position(lesson, situation, answer) or judged
    return judged


def _has_x(judged: Judgement) -> bool:
    return any(side.value.varies for sides in judged.statements for side in sides)


def _as_position(lesson: Lesson, situation: Situation, answer: str) -> Judgement | None:
    """An equation in x alone is about a point that the working finds, such as that of zero shear."""
    places = lesson.tutoring.positions()
    tries = [Judge(lesson, replace(situation, asked=[place])).judge(answer) for place in places]
    return min(tries, key=lambda judged: judged.verdict != "correct", default=None)


def _is_beyond_the_questions(lesson: Lesson, judged: Judgement, answer: str) -> bool:
    """Whether it may be about something that the problem's questions have no need of."""
    if not lesson.questions.answers:
        return False
    has_x = any(variable.value.varies or key_of(variable.name) == "x" for variable in lesson.variables)
    is_of_missing_x = bool(FREE_X.search(answer)) and not (has_x or lesson.segments)
    return bool(judged.facts.get("word")) or is_of_missing_x


def _in_full(lesson: Lesson, situation: Situation, answer: str, judged: Judgement) -> Judgement:
    """It is judged against the whole solution, and establishes nothing that is asked for."""
    word = str(judged.facts.get("word") or "")
    if whole := lesson.in_full:
        aside = Situation(taking=situation.taking, in_lesson=situation.in_lesson)
        there = _with_usual_names(whole, aside, answer)
        is_surely_read = word[:1].isupper() and there.verdict == "incorrect"
        if there.is_true or is_surely_read:
            return replace(there, claimed={}, equations=(), terms=(), segment=None)
    if own := with_own_names(lesson, situation, answer, judged):
        return own
    if judged.verdict == "unreadable" and not _OF_A_FUNCTION.fullmatch(word):
        return judged
    return Judgement("unreadable", "left_out", facts={"names": list(lesson.questions.answers.values())})
