import pytest

import tutor
from tests.support.grids import crossing, grid, regular
from tests.support.seeds import few_of
from tests.support.solving import solved
from tests.support.student import Student
from tutor.practice.generating import Recipe, generated

METRIC = {"force": "kN", "length": "m"}
LOAD = {"force": 35, "at": "E"}
TWO_GIRDERS = {"A": [0, 0], "B": [6, 0], "C": [0, 4], "D": [6, 4], "E": [2, 0], "F": [2, 4]}
PROBLEMS = {
    "plain": crossing(4, 6, LOAD, units=METRIC, EI=8000),
    "unlike": crossing(4, 6, LOAD, units=METRIC, beams=["A-B", {"name": "C-D", "EI": "3EI"}]),
    "spread": crossing(8, 6, {"distributed": 5, "member": "A-B"}, units=METRIC),
    "symbols": crossing("L", "2L", {"force": "P", "at": "E"}),
    "walled": crossing(4, 4, LOAD, units=METRIC, supports="A* B* C D"),
    "resting": grid(
        TWO_GIRDERS, "A-B C-D E-F", "A B C D", {"distributed": 5, "member": "E-F"}, {"force": 9, "at": "E"}
    ),
    "asked": crossing(
        4,
        6,
        LOAD,
        units=METRIC,
        EI=8000,
        find=["greatest deflection", "M at 1 m in A-B", "deflection at 1 m in A-B"],
    ),
    "four": regular(2, 2, 3, 2, 35, units=METRIC),
}
TRUE_LINES = [
    ("plain", "P_AB = 27 kN"),
    ("plain", "W2 = 8000 N"),
    ("plain", "F_BA + F_DC = P"),
    ("plain", "F_AB*4^3/(48*EI) = F_CD*6^3/(48*EI)"),
    ("plain", "(35 - F_CD)*64 = 216*F_CD"),
    ("plain", "F_AB/F_CD = (6/4)^3"),
    ("plain", "F_AB*L_AB^3 = F_CD*L_CD^3"),
    ("plain", "delta_AB = delta_CD"),
    ("plain", "delta_AB = F_AB*4^3/(48*EI)"),
    ("plain", "delta_E = 4.5 mm"),
    ("plain", "delta = 0.0045 m"),
    ("plain", "delta_E = -4.5 mm"),
    ("plain", "P_1 L_1^3 = P_2 L_2^3"),
    ("plain", "(35 - X)*4^3 = X*6^3"),
    ("plain", "M_E,CD = 12"),
    ("plain", "M_E = 27"),
    ("plain", "v_E = -4.5 mm"),
    ("plain", "k_AB = 48*8000/4^3"),
    ("plain", "k_AB = 6000 kN/m"),
    ("plain", "F_AB = 35*k_AB/(k_AB + k_CD)"),
    ("plain", "f_AB*F_AB = f_CD*F_CD"),
    ("plain", "A_y = 13.5"),
    ("plain", "R_C + R_D = F_CD"),
    ("plain", "Mmax_CD = 12 kNm"),
    ("plain", "M_AB = F_AB*4/4"),
    ("unlike", "F_AB*4^3/(48EI) = F_CD*6^3/(48*3EI)"),
    ("spread", "5*5*8^4/(384EI) - X*8^3/(48EI) = X*6^3/(48EI)"),
    ("spread", "F_AB = 17.6 kN up"),
    ("spread", "R_E = 17.58"),
    ("symbols", "F_CD = P/9"),
    ("symbols", "delta_E = PL^3/(54EI)"),
    ("walled", "M_A = -14 kN m"),
    ("resting", "R_E = 10"),
    ("asked", "v_max = -4.5 mm"),
    ("asked", "M_AB(1) = 13.5"),
    ("asked", "delta_AB(1) = 3.09 mm"),
    ("four", "R_W2 = 8"),
    ("four", "F_J22,S2N2 = 27"),
]
MISTAKES = [
    ("plain", "F_AB = 17.5", "shared-equally"),
    ("plain", "F_AB = F_CD", "shared-equally"),
    ("spread", "F_CD = 20", "shared-equally"),
    ("plain", "F_CD = 27", "longer-takes-more"),
    ("plain", "F_AB*6^3 = F_CD*4^3", "longer-takes-more"),
    ("symbols", "F_CD = 8P/9", "longer-takes-more"),
    ("plain", "F_AB = 21", "span-not-cubed"),
    ("plain", "4*F_AB = 6*F_CD", "span-not-cubed"),
    ("plain", "f_AB = 4/(48*8000)", "span-not-cubed"),
    ("plain", "R_A = 17.5", "whole-load-on-one-beam"),
    ("plain", "delta_E = 35*4^3/(48*8000) m", "whole-load-on-one-beam"),
    ("spread", "F_CD = 25", "supporting-beam-taken-as-rigid"),
    ("asked", "delta_max = 4.5 mm up", "deflection-taken-upward"),
    ("unlike", "F_AB = 27", "stiffness-ignored"),
    ("plain", "f_AB = 4^3/(192*8000)", "wrong-standard-case"),
]


def verdict(problem, line):
    return tutor.check(tutor.solve(tutor.load(PROBLEMS[problem])), line)


@pytest.mark.parametrize("case", few_of(TRUE_LINES, every=30), ids=str)
def test_a_true_line_is_correct(case):
    assert verdict(*case).verdict == "correct"


@pytest.mark.parametrize("case", few_of(MISTAKES, every=12), ids=str)
def test_a_mistake_is_named(case):
    problem, line, mistake = case
    judged = verdict(problem, line)
    assert judged.verdict == "incorrect"
    assert mistake in judged.mistakes


@pytest.mark.sweep
def test_a_deflection_said_to_be_upward_is_wrong():
    assert verdict("plain", "delta_E = 4.5 mm up").verdict == "incorrect"


@pytest.mark.sweep
def test_a_place_in_brackets_is_not_taken_for_a_factor():
    judged = verdict("plain", "M_CD(1) = 4")
    assert judged.verdict != "incorrect"
    assert "(place" not in judged.message


@pytest.mark.sweep
def test_a_lesson_compares_the_beams_before_it_equates_them():
    student = Student(solved(PROBLEMS["plain"]))
    student.enter("C-D", "neither", "AB")
    assert student.mistakes == ["longer-takes-more", "shared-equally"]
    for line in (
        "L^3/(48EI)",
        "0.0005625",
        "P1 + P2 = 35",
        "64 P1 = 216 P2",
        "8",
        "27",
        "13.5",
        "PL/4",
        "4",
        "12",
    ):
        student.enter(line)
        assert student.tone == "correct", line
    student.enter("27*4^3/(48*8000) m")
    assert student.task is None


@pytest.mark.sweep
@pytest.mark.parametrize("level", [1, 2, 3, 4])
@pytest.mark.parametrize("seed", [1, 2])
def test_a_generated_lesson_can_be_finished(level, seed):
    student = Student(solved(generated(Recipe("grid", level, seed))))
    assert 5 <= len(student.session.plan.tasks) <= 14
    student.work_through()


@pytest.mark.sweep
def test_a_bare_minus_sign_on_a_downward_deflection_is_not_called_wrong():
    assert verdict("asked", "delta_max = -4.5 mm").verdict == "unreadable"
    student = Student(solved(PROBLEMS["plain"])).go_to("joint_deflection")
    assert "up or down" in student.enter("-4.5 mm")
    assert not student.mistakes


@pytest.mark.sweep
def test_delta_stays_downward_after_v_is_taken_upward():
    student = Student(solved(generated(Recipe("grid", 1, 1)))).go_to("share_taken")
    assert "Yes" in student.enter("v_E = -247/EI", "EIδ = 247")


@pytest.mark.sweep
def test_a_plain_delta_may_be_that_of_one_beam_alone():
    student = Student(solved(generated(Recipe("grid", 4, 1))))
    student.enter("δ = wL^4/(8EI) = 7.59 mm")
    assert student.tone == "correct"
