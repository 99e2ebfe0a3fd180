"""What the dialogue adds to a bare check: a question, and what the student has said before."""

import pytest

from tests.practice.judging.test_typed_answers import ROWS
from tests.support.bundled import trace_named
from tutor.algebra.exact import Exact
from tutor.practice.judging.judge import Judge, Situation
from tutor.practice.judging.lesson import Lesson
from tutor.practice.judging.variables import key_of
from tutor.practice.voice import Voice

MISTAKES = [
    *("force-left-out", "reaction-couple-left-out", "force-from-other-part", "force-sign", "moment-sign"),
    *("cut-convention", "arm-left-out", "arm-wrong-origin", "couple-times-distance", "couple-in-force-sum"),
    *("intensity-as-force", "triangle-as-rectangle", "wrong-centroid", "whole-load-at-cut", "wrong-segment"),
    *("peak-intensity-at-cut", "peak-misplaced", "sin-for-cos", "force-not-resolved", "radians-for-degrees"),
    *("tension-for-compression", "member-left-out", "unit-slip", "carried-forward"),
]


@pytest.fixture(scope="module")
def lesson():
    return Lesson(trace_named("two-point-loads"))


def reaction(lesson, key):
    return next(unknown for unknown in lesson.unknowns if key_of(unknown.name) == key)


@pytest.mark.parametrize("mistake", MISTAKES)
def test_every_mistake_has_its_words(lesson, mistake):
    assert Voice(lesson).say("mistakes", mistake.replace("-", "_"), {"about": None})


def test_every_mistake_has_a_typed_example():
    assert set(MISTAKES) - {expected for _, _, expected in ROWS} == {"carried-forward"}


@pytest.mark.parametrize("text", ["10", "= 10 kip", "10k up", "150/15"])
def test_a_bare_value_answers_the_question(lesson, text):
    asked = reaction(lesson, "RA")
    assert Judge(lesson, Situation(asked=[asked])).judge(text).claimed == {asked: Exact.of(10)}


def test_a_wrong_reaction_is_carried_into_the_other(lesson):
    judge = Judge(lesson, Situation(believed={reaction(lesson, "RB"): Exact.of(7)}))
    assert judge.judge("R_A = 8").mistakes == ["carried-forward"]
    assert "carried-forward" not in judge.judge("R_B = 7").mistakes
    assert judge.judge("R_A = 10").verdict == "correct"


@pytest.mark.parametrize("text", ["V = 8 - 9", "M = 8x - 9(x - 3)"])
def test_a_wrong_reaction_is_carried_into_a_segment(lesson, text):
    situation = Situation(lesson.segments[1], believed={reaction(lesson, "RA"): Exact.of(8)})
    assert Judge(lesson, situation).judge(text).mistakes == ["carried-forward"]


def test_a_calculation_owns_up_to_the_unknowns_in_it(lesson):
    side = Judge(lesson, Situation()).reader.value("atan(R_A)")
    assert reaction(lesson, "RA") in side.mentioned
