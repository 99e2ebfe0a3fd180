"""True lines in the forms that books use, and each usual mistake."""

from functools import cache

import pytest

import tutor
from tests.support.asked_floors import ASKED
from tests.support.seeds import few_of
from tests.support.student import Student, right_lines
from tutor.model.read import read_problem
from tutor.practice.generating import Recipe, generated
from tutor.solving import trace_of

BAY, TWO_WAY, TAKE_DOWN = "office-floor-bay", "two-way-slab-on-beams", "column-take-down"


@cache
def asked_for(example, name):
    source = example
    if example == "two-bays":
        # Its beams are 9 m and 5 m long, 3 m apart, under 8 kPa.
        source = generated(Recipe("floor", 2, 1))
    student = Student(trace_of(read_problem(source)))
    while student.task.variable.name.letter + student.task.variable.name.subscript != name:
        student.enter(*right_lines(student.task, student.session.voice.printer))
    return student


def turn(example, name, line):
    student = asked_for(example, name)
    _, view, _, mistakes = student.tutor.turn(student.state, line)
    return view.tone, mistakes


@pytest.mark.parametrize(
    "case",
    few_of(
        [
            (BAY, "RA,AE", "R = wL/2 = 22.5"),
            (BAY, "q", "q = q_D + q_L = 6 kPa"),
            (BAY, "bAE", "b = s/2 = 1250 mm"),
            (BAY, "wAE", "w = (D + L)*b = 7.5"),
            (BAY, "wAE", "w_L = 2.4*1.25"),
            (BAY, "wAE", "q = 7.5 kN/m"),
            (BAY, "wAE", "w_HD = 7.5"),
            (BAY, "RA,AE", "R = F/2"),
            (BAY, "RA,AE", "Mmax = wL^2/8 = 33.75"),
            (BAY, "RA,AD", "R_A*7.5 - 45*5 - 45*2.5 = 0"),
            (BAY, "PA", "P = q*A = 6*11.25"),
            (BAY, "PA", "P_D = 3.6*11.25"),
            (TAKE_DOWN, "NE,U2", "Pu = 1.2P_D + 1.6P_L + 0.5P_S"),
        ],
        every=20,
    ),
)
def test_a_true_line_is_correct(case):
    assert turn(*case)[0] == "correct"


@pytest.mark.parametrize(
    "case",
    few_of(
        [
            (BAY, "wAE", "w = 6*2.5", "full-tributary-width"),
            (BAY, "wAE", "w = q", "pressure-as-line-load"),
            (BAY, "wAE", "w = 6*6", "length-as-width"),
            (BAY, "bAE", "2.5", "full-tributary-width"),
            (BAY, "AA", "45", "full-tributary-width"),
            (BAY, "bBF", "1.25", "panel-left-out"),
            (BAY, "wAE", "6", "pressure-as-line-load"),
            (BAY, "RA,AE", "6*6/2", "pressure-as-line-load"),
            (BAY, "wAD", "18", "deck-counted-twice"),
            (BAY, "RA,AD", "45 + 18*7.5/2", "deck-counted-twice"),
            (BAY, "PA", "45", "reactions-from-one-side"),
            ("two-bays", "PE", "108", "reactions-from-one-side"),
            ("two-bays", "RD,DF", "54", "reactions-from-one-side"),
            (TWO_WAY, "RB,BE", "90", "peak-taken-as-uniform"),
            (TAKE_DOWN, "NE", "1280", "roof-as-floor"),
            (TAKE_DOWN, "NE,u", "1064", "lesser-combination"),
        ],
        every=20,
    ),
)
def test_a_mistake_is_named(case):
    *asked, mistake = case
    tone, mistakes = turn(*asked)
    assert tone == "incorrect" and mistakes[0] == mistake


@pytest.mark.sweep
@pytest.mark.parametrize("level", range(1, 5))
def test_fresh_problems_are_tidy_and_can_be_worked(level):
    for seed in range(12):
        trace = trace_of(read_problem(generated(Recipe("floor", level, seed))))
        assert not (*trace.problem.doubts, *trace.doubts(trace.answers))
    assert 5 <= sum(len(goal.tasks) for goal in Student(trace).session.lesson.tutoring.goals([], None)) <= 12
    Student(trace).work_through()


@pytest.mark.sweep
def test_a_product_of_symbols_is_not_taken_for_pounds():
    joints = {"A": [0, 0], "B": ["L", 0], "C": [0, "b"], "D": ["L", "b"]}
    decks = [{"corners": ["A", "D"], "span": "y"}]
    keys = {"joints": joints, "columns": list(joints), "beams": ["A-B", "C-D"], "decks": decks, "load": "q"}
    student = Student(trace_of(read_problem({"kind": "floor", **keys})))
    student.enter("b/2", "qb/2", "R = qLb/4")
    assert student.tone == "correct" and student.task.reason == "column_load"


@cache
def solution_of(source):
    return tutor.solve(tutor.load(ASKED.get(source, source)))


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("source", "line", "verdict"),
    [
        (BAY, "W_BF = 15*6 = 90 kN", "correct"),
        (BAY, "W_BF = 45 kN", "incorrect"),
        (BAY, "A_BF = 15 m^2", "correct"),
        (BAY, "M_BF = 15*6^2/8", "correct"),
        (BAY, "M_BF = 15*6^2/4", "incorrect"),
        (BAY, "Mmax = wL^2/8 = 67.5", "correct"),
        (BAY, "load on column A = 67.5 kN", "correct"),
        (TAKE_DOWN, "P_D = 40(4 + 3*5) = 760 kN", "correct"),
        (TAKE_DOWN, "P_L = 360 kN", "correct"),
        (TAKE_DOWN, "qu = 1.2(5) + 1.6(3) = 10.8 kPa", "correct"),
        (TAKE_DOWN, "wu = 10.8*5 = 54 kN/m", "correct"),
        (TAKE_DOWN, "wu = 40 kN/m", "unreadable"),
        (TAKE_DOWN, "Mu = 54*8^2/8", "correct"),
        ("floor-with-weights-factored", "w_BE = 6.1*2.5 + 0.6", "correct"),
        ("floor-with-weights-factored", "w_BE = 17", "incorrect"),
    ],
)
def test_what_no_step_finds_is_judged_outside_a_lesson(source, line, verdict):
    assert tutor.check(solution_of(source), line).verdict == verdict


@pytest.mark.sweep
def test_a_weight_left_out_is_named():
    verdict = tutor.check(solution_of("floor-with-weights-factored"), "w_BE = 8.32*2.5")
    assert verdict.mistakes == ["own-weight-left-out"]


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("example", "name", "line", "tone"),
    [
        (TWO_WAY, "wBE", "w = 7.5*2 = 15 kN/m", "unreadable"),
        (TWO_WAY, "wBE", "w_BE = 15 kN/m", "incorrect"),
        (TWO_WAY, "wBE", "w = 120/6 = 20 kN/m", "unreadable"),
        (TWO_WAY, "wBE", "w = 23 kN/m", "incorrect"),
        (TWO_WAY, "bBE", "L2/L1 = 1.5", "unreadable"),
        ("two-bays", "PE", "P = 108 kN", "unreadable"),
        ("two-bays", "RB,BE", "M = 24*81/8 = 243 kN m", "correct"),
        ("two-bays", "RB,BE", "M_BE(4.5) = 243", "unreadable"),
        ("two-bays", "RD,DF", "R_D = 54 + 30 + 84", "unreadable"),
        ("two-bays", "RD,DF", "R_D,DF = 54 + 30 + 84", "incorrect"),
        (TAKE_DOWN, "qU1", "q_u = 1.2*5 + 1.6*3 = 10.8 kPa", "unreadable"),
        (TAKE_DOWN, "qU1", "P_L = 3*40 = 120 kN", "correct"),
        (TAKE_DOWN, "NE,U2", "N = 212 + 432 = 644 kN", "unreadable"),
        (TAKE_DOWN, "NE,U2", "N_E,U2 = 644 kN", "incorrect"),
    ],
)
def test_a_true_value_under_a_shared_letter_is_not_wrong_as_it_is_under_the_printed_name(
    example, name, line, tone
):
    assert turn(example, name, line)[0] == tone


@pytest.mark.sweep
def test_the_decks_share_may_be_found_before_the_beams_weight_is_added():
    keys = generated(Recipe("floor", 1, 1))
    keys["beams"] = ["A-D", {"name": "B-E", "weight": 1}, "C-F", "A-C", "D-F"]
    student = Student(trace_of(read_problem(keys)))
    assert "right for the deck alone" in student.enter("w_BE = 9*4")
    while "Find w_BE" not in student.question:
        student.enter(*right_lines(student.task, student.session.voice.printer))
    assert "with its own weight" in student.question
    assert "right for the deck alone" in student.enter("w = 36")
    student.enter("w_BE = 36")
    assert student.mistakes == ["own-weight-left-out"]


@pytest.mark.parametrize(
    "case",
    few_of(
        [
            (BAY, "wBF", "dead load on the beam = 3.6*2.5 = 9 kN/m", "correct"),
            (BAY, "wBF", "q_k = 6 kN/m", "correct"),
            (BAY, "wBF", "imposed UDL = 6 kN/m", "correct"),
            (BAY, "wBF", "imposed UDL = 15 kN/m", "unreadable"),
            (BAY, "wAE", "UDL on the interior beam = 15 kN/m", "correct"),
            (BAY, "wBF", "UDL on BF = 7.5 kN/m", "incorrect"),
            (BAY, "wBF", "M_G = 9*6^2/8", "correct"),
            (BAY, "PA", "total floor load = 270 kN", "correct"),
            (TWO_WAY, "wBE", "equivalent UDL = 25.6 kN/m", "unreadable"),
            (TAKE_DOWN, "NE,U2", "total dead load = 760 kN", "correct"),
            (TAKE_DOWN, "NE,U2", "load per floor = 432 kN", "correct"),
            (TAKE_DOWN, "qU2", "w* = 10.8 kPa", "correct"),
        ],
        every=20,
    ),
)
def test_a_line_that_says_what_it_is_about_is_judged_as_that(case):
    *asked, tone = case
    assert turn(*asked)[0] == tone


@pytest.mark.sweep
def test_a_part_of_the_load_may_be_used_under_the_students_name():
    student = Student(trace_of(read_problem(generated(Recipe("floor", 2, 3)))))
    student.enter("7", "4", "g_k = 18 kN/m", "L = 10 kN/m", "w = g_k + L = 28 kN/m", "R = wL/2 = 70 kN")
    assert student.tone == "correct" and "b_EH" in student.question and not student.mistakes


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("example", "question", "words"),
    [
        (BAY, "which way does the slab span?", "left and right"),
        (TWO_WAY, "which way does the slab span?", "Both ways"),
        (TWO_WAY, "why 45 degrees?", "nearest edge"),
        (TAKE_DOWN, "what is U1?", "load combination 1.4D"),
    ],
)
def test_a_plain_question_about_the_floor_is_answered(example, question, words):
    assert words in Student(trace_of(read_problem(example))).enter(question)
