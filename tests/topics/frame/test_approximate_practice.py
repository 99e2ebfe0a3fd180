"""The tutor on frames by the approximate methods."""

import pytest

import tutor
from tests.support.buildings import building, push, with_areas
from tests.support.bundled import solution_of, trace_named
from tests.support.solving import solved
from tests.support.student import Student, practise
from tutor.practice.generating import Recipe, generated

pytestmark = pytest.mark.sweep

PORTAL, CANTILEVER, GIRDERS = "portal-method", "cantilever-method", "girders-by-inflection-points"


@pytest.mark.parametrize(
    ("example", "line"),
    [
        (PORTAL, "V_AD = 12 kN"),
        (PORTAL, "V_DA = 48/4"),
        (PORTAL, "V_EH = 2 V_DG"),
        (PORTAL, "18 - V_DG - V_EH - V_FJ = 0"),
        (PORTAL, "V_GH = -3"),
        (PORTAL, "V_GH = 3 kN"),
        (PORTAL, "V_GH*3 = 4.5*2"),
        (PORTAL, "N_GH = 13.5 kN C"),
        (PORTAL, "M_DA = 30000 N*m"),
        (PORTAL, "M_DE = 39"),
        (PORTAL, "M_A = 30"),
        (CANTILEVER, "x = 14 ft"),
        (CANTILEVER, "x̄ = (16 + 40)/4"),
        (CANTILEVER, "I = 2*14^2 + 2^2 + 26^2"),
        (CANTILEVER, "N_AD = 4.49 kip T"),
        (CANTILEVER, "N_DG/(2*14) = -N_FJ/26"),
        (GIRDERS, "V_1 = 15*6.4/2"),
        (GIRDERS, "M_DE = 0.045*15*8^2"),
        (GIRDERS, "M_ED = 43.2"),
        (GIRDERS, "M_max = 76.8"),
    ],
)
def test_a_true_line_is_accepted(example, line):
    verdict = tutor.check(solution_of(example), line)
    assert verdict.verdict == "correct", verdict.message


@pytest.mark.parametrize(
    ("example", "line", "mistake"),
    [
        (PORTAL, "S_1 = 30", "one-floor-only"),
        (PORTAL, "V_AD = 30/4", "one-floor-only"),
        (PORTAL, "V_DG = 18/3", "equal-column-shears"),
        (PORTAL, "M_AD = 12*5", "full-height-arm"),
        (PORTAL, "V_GH = 6", "full-height-arm"),
        (CANTILEVER, "M_O1 = 9*8", "one-floor-only"),
        (CANTILEVER, "M_O1 = 5*28 + 9*16", "full-height-arm"),
        (CANTILEVER, "xbar = 56/3", "areas-ignored"),
        (CANTILEVER, "N_DG = 30*14/1072", "areas-ignored"),
        (CANTILEVER, "N_DG = 0.691", "areas-ignored"),
        (GIRDERS, "V_1 = 15*8/2", "whole-span-between-hinges"),
    ],
)
def test_each_usual_mistake_is_named(example, line, mistake):
    verdict = tutor.check(solution_of(example), line)
    assert (verdict.verdict, verdict.mistakes) == ("incorrect", [mistake])


@pytest.mark.parametrize("line", ["M_GH + M_DE = 30", "M_GH = -3V_GH", "M_AD = -2.5V_AD", "V_GH = +3"])
def test_a_line_that_is_true_neither_by_signs_nor_by_sizes_is_wrong(line):
    assert tutor.check(solution_of(PORTAL), line).verdict == "incorrect"


def test_untidy_areas_keep_their_figures_and_a_near_miss_is_not_taken_for_rounding():
    areas = {"A-E": "100 cm^2", "B-F": "80 cm^2", "C-G": "60 cm^2", "D-H": "100 cm^2"}
    problem = with_areas(building([20, 15, 25], [6], push(10, "E"), method="cantilever"), areas)
    solution = tutor.solve(tutor.load(problem))
    assert tutor.check(solution, "I = 188765").verdict == "correct"
    assert tutor.check(solution, "xbar = 28.5").verdict == "correct"
    assert tutor.check(solution, "xbar = 28.75").mistakes == ["areas-ignored"]


def test_many_questions_make_no_long_lesson():
    find = ["force at A", "force at B", "M at D in D-E", "V at H in G-H", "column shears", "girder moments"]
    student = Student(solved(building([6, 8], [5, 4], push(9, "G"), method="portal", find=find)))
    assert len(student.session.plan.tasks) <= 13
    student.work_through()


def test_the_exact_solution_is_neither_right_nor_a_route():
    exact = trace_named(GIRDERS).answers["exact"]["reactions"]["A"]["moment"]
    assert tutor.check(solution_of(GIRDERS), f"M_A = {exact.rational}").verdict == "incorrect"
    student = Student(trace_named(PORTAL))
    assert "asks for the portal method" in student.enter("use slope deflection")


def test_a_storey_may_be_balanced_in_one_letter_and_a_size_is_enough():
    student = Student(trace_named(PORTAL))
    for line in ("18 - V - 2V - V = 0", "4.5", "9", "V = 48", "12", "3"):
        said = student.enter(line)
        assert student.tone == "correct", (line, said)
    assert "by its size" in said


@pytest.mark.parametrize("level", [1, 2, 3, 4])
def test_a_fresh_problem_has_a_short_lesson(level):
    student = Student(solved(generated(Recipe("approximate-frames", level, 1))))
    assert 5 <= len(student.session.plan.tasks) <= 13
    student.work_through()


@pytest.mark.parametrize(
    ("example", "line", "verdict"),
    [
        (PORTAL, "M_GH(3) = 0", "correct"),
        (PORTAL, "M_GH(1) = 6", "correct"),
        (PORTAL, "M_GH(1) = 9", "incorrect"),
        (PORTAL, "V_GH(3) = 4.5(2)", "correct"),
        (PORTAL, "S_GH = 3", "correct"),
        (PORTAL, "F_GH = 13.5", "unreadable"),
        (PORTAL, "N_GH = 13.5", "incorrect"),
        (PORTAL, "V_D = 13", "unreadable"),
        (GIRDERS, "M_DE(4) = 76.8", "correct"),
        (GIRDERS, "M_DE = 76.8", "unreadable"),
        (GIRDERS, "M_DE = 70", "incorrect"),
    ],
)
def test_a_name_is_taken_as_books_mean_it_or_else_not_judged(example, line, verdict):
    assert tutor.check(solution_of(example), line).verdict == verdict


def test_outer_and_inner_columns_have_names_of_their_own():
    student = Student(trace_named(PORTAL))
    for line, tone in (("V_ext = 9", "incorrect"), ("V_ext = 4.5", "correct"), ("V_int = 9", "correct")):
        student.enter(line)
        assert student.tone == tone, line


@pytest.mark.sweep
def test_the_opening_screen_gives_the_columns_areas():
    said = practise("--topic", "approximate-frames", "--level", "4", "--seed", "1", "--fresh")
    assert "relative areas are 2 for AD and DG" in said
