"""Lines about a level of the shell that has no letter. The problem is worked again, with C put there."""

import re
from dataclasses import replace
from fractions import Fraction

from ...algebra.exact import Exact
from ...errors import ProblemError
from ...practice.judging.judgement import Judgement, Judging, Situation
from ...practice.judging.lesson import Lesson
from ...solving import trace_of
from .book import ShellBook
from .problem import BASE, BETWEEN, TOP, Tank, Vault

_WITH_NO_PLACE = re.compile(r" *(?:[NTσ]|sigma)_?(?:[φθxh12]|phi|theta|hoop)? *=")
_ANGLE_IN_WORKING = re.compile(r"(?:sin|cos)(?:\^2|²)? ?\(?(\d+(?:\.\d+)?)")
_ROUNDING_OF_AN_ANGLE = 0.6


def judged_at(book: ShellBook, place: str, name: str, rest: str, judge: Judging) -> Judgement | None:
    """None unless it is true there. It establishes nothing that the lesson asks for."""
    shell, level = book.lesson.problem, Exact.of(Fraction(place))
    assert isinstance(shell, Vault | Tank)
    places, sign = book.places(), shell.order.sign
    if sign(places[BASE] - level) != 1 or sign(level - places[TOP]) != 1:
        return None
    try:
        there = Lesson(trace_of(replace(shell, at=level, point_at=BETWEEN, questions=())))
    except ProblemError:
        return None
    judged = judge(there, Situation(), f"{name}{BETWEEN} {rest}")
    return Judgement("correct", "right") if judged.verdict == "correct" else None


def unless_of_another_level(
    book: ShellBook, situation: Situation, typed: str, judged: Judgement
) -> Judgement:
    """A force with no place may be at any level, unless it answers the question on the screen."""
    is_wrong = judged.reason in ("off", "mistaken") and judged.statements and not judged.question
    if not (is_wrong and book.places() and _WITH_NO_PLACE.match(typed)):
        return judged
    size = book.lesson.problem.order.size
    lettered = [size(place) for place in book.places().values() if not place.symbols]
    has_other_angle = any(
        all(abs(float(angle) - place) > _ROUNDING_OF_AN_ANGLE for place in lettered)
        for angle in _ANGLE_IN_WORKING.findall(typed)
    )
    is_asked = judged.statements[0][0].lone in situation.asked
    doubts = has_other_angle, not is_asked
    # It takes both to outweigh a known mistake.
    is_in_doubt = all(doubts) if judged.findings else any(doubts)
    return Judgement("unreadable", "which_level") if is_in_doubt else judged
