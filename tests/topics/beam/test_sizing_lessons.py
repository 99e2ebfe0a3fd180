"""The tutor on sizing: true lines in other forms and units, and each known mistake."""

import pytest

import tutor
from tests.support.asked_sizing import ASKED
from tests.support.bundled import trace_named
from tests.support.solving import solved
from tests.support.student import Student
from tutor.practice.generating import Recipe, generated

pytestmark = pytest.mark.sweep

# M = 5.292 kN·m and V = 5.04 kN. Bending needs 205.8 mm, shear 112 mm and deflection 229.8 mm.
JOIST = "depth-of-a-joist"
# Bending allows 11.46 kN, and shear 20 kN.
HOIST = "greatest-load-on-an-overhang"
STEEL = "lightest-steel-beam"
# It must resist 238 kN. Buckling about x needs 63.6 mm, and about y 78.7 mm.
POST = "timber-post-sized"


def after(example, question, line):
    student = Student(trace_named(example)).go_to(question)
    student.said = student.enter(line)
    return student


@pytest.mark.parametrize(
    ("example", "question", "line"),
    [
        (JOIST, "reach_limit", "206"),
        (JOIST, "reach_limit", "h >= 0.206 m"),
        (JOIST, "reach_limit", "h = sqrt(6M/(b*sigma_allow)) = 205.8 mm"),
        (JOIST, "reach_limit", "h = sqrt(6*5.292e6/(75*10))"),
        (JOIST, "reach_limit", "sigma_allow = 6M/(bh^2)"),
        (JOIST, "reach_limit", "h_shear = 112 mm"),
        (JOIST, "governing", "h = 230 mm"),
        (JOIST, "round_to_step", "75 x 250"),
        (JOIST, "reach_limit", "I_req = 75.8e6 mm^4"),
        (JOIST, "reach_limit", "S_req = M/Fb = 5.292e6/10 = 529e3 mm^3"),
        (JOIST, "governing", "h = max(205.8, 112, 229.8) = 229.8 mm"),
        (JOIST, "governing", "h = 229.8 mm, say 250 mm"),
        (JOIST, "round_to_step", "h = 229.8 mm -> use 250 mm"),
        (JOIST, "round_to_step", "use a 75 x 250 joist"),
        (STEEL, "lightest", "use W18x40"),
        (POST, "required_load", "Pcr = 2.8*85 = 238 kN"),
        (POST, "reach_limit", "I_req = 28.4e6 mm^4"),
        (HOIST, "round_to_step", "11000 N"),
        (STEEL, "lightest", "W18x40"),
    ],
)
def test_a_true_line_is_right(example, question, line):
    assert after(example, question, line).tone == "correct"


@pytest.mark.parametrize("line", ["10 = 6*5.292e6/(75*h^2)", "S = 12.5h^2", "S_req = 5.292e6/10"])
def test_bare_numbers_may_be_in_newtons_and_millimetres(line):
    student = after(JOIST, "reach_limit", line)
    assert student.tone != "incorrect"
    assert "Yes" in student.said or student.tone == "correct"


@pytest.mark.parametrize(
    ("example", "question", "line", "mistake"),
    [
        (JOIST, "governing", "112", "least-for-greatest"),
        (JOIST, "reach_limit", "h <= 206 mm", "least-for-greatest"),
        (JOIST, "round_to_step", "225", "unsafe-rounding"),
        (JOIST, "round_to_step", "230", "unsafe-rounding"),
        (JOIST, "round_to_step", "275", "rounded-too-far"),
        (HOIST, "round_to_step", "11.5", "unsafe-rounding"),
        (JOIST, "governing", "h = 229.8 mm, say 225 mm", "unsafe-rounding"),
        (JOIST, "governing", "shear governs", "least-for-greatest"),
        (POST, "reach_limit", "15.9 mm", "brace-on-both-axes"),
        (POST, "reach_limit", "22.7 mm", "safety-factor"),
        (POST, "round_to_step", "75 x 175", "unsafe-rounding"),
        (HOIST, "governing", "20", "least-for-greatest"),
        (STEEL, "lightest", "W16x36", "limit-unchecked"),
        (STEEL, "lightest", "W16x31", "section-too-small"),
        (STEEL, "lightest", "W21x44", "not-the-lightest"),
    ],
)
def test_a_mistake_is_named(example, question, line, mistake):
    student = after(example, question, line)
    assert student.tone == "incorrect"
    assert mistake in student.mistakes


def test_shear_left_unchecked_is_named_but_the_working_for_bending_is_right():
    # Bending needs 194 mm, and shear 300 mm.
    problem = generated(Recipe("sizing", 1, 0)) | {
        "length": 2,
        "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": 2}],
        "loads": [{"distributed": 14}],
        "cross_section": [{"shape": "rectangle", "width": "100 mm", "height": "h"}],
        "allowable": {"bending": "11.2 MPa", "shear": "0.7 MPa"},
    }
    solution = tutor.solve(tutor.load(problem))
    verdict = tutor.check(solution, "h = 194 mm")
    assert verdict.mistakes[0] == "limit-unchecked"
    assert "shear" in verdict.message
    assert tutor.check(solution, "h = sqrt(6*7/(0.1*11200))")
    assert tutor.check(solution, "h = 300 mm")


def test_a_check_ends_by_asking_which_limit_fails():
    student = Student(solved(ASKED["sizing checked and failed"])).go_to("which_exceeded")
    student.enter("none")
    assert student.mistakes == ["limit-unchecked"]
    student.enter("deflection")
    assert student.task is None


@pytest.mark.parametrize("level", [1, 2, 3, 4])
def test_fresh_problems_are_never_refused_and_can_be_worked(level):
    traces = [solved(generated(Recipe("sizing", level, seed))) for seed in range(6)]
    assert 5 <= len(Student(traces[0]).skip_through()) <= 12
    Student(traces[1]).work_through()


@pytest.mark.parametrize(
    ("example", "line", "verdict"),
    [
        (STEEL, "use W18x40", "correct"),
        (STEEL, "W21x44", "incorrect"),
        (STEEL, "W16x31", "incorrect"),
        (STEEL, "S = 68.4 in^3", "correct"),
        (STEEL, "Ix = 612 in^4", "correct"),
        (JOIST, "σ_max = 10 MPa", "correct"),
        (JOIST, "deflection governs", "correct"),
        (JOIST, "I_req = 75.8e6 mm^4", "correct"),
        (JOIST, "A_req = 30000 mm^2", "incorrect"),
        (JOIST, "h = min(205.8, 112, 229.8) = 229.8 mm", "incorrect"),
        (POST, "σ = 85000/(100*175) = 4.86 MPa", "correct"),
    ],
)
def test_a_conclusion_is_judged_outside_a_lesson(example, line, verdict):
    assert tutor.check(tutor.solve(tutor.load(example)), line).verdict == verdict


@pytest.mark.parametrize("line", ["P <= 26.4 kN", "0.4167P = 11", "Mmax = Pab/L = 0.417P"])
def test_a_step_towards_a_limit_that_does_not_govern_is_right(line):
    assert tutor.check(tutor.solve(tutor.load(generated(Recipe("sizing", 2, 1)))), line)


def test_a_bound_is_no_answer_where_every_limit_is_asked_for():
    assert after(HOIST, "governing", "P <= 20 kN").tone == "incorrect"


def test_an_allowable_load_for_one_limit_is_said_to_be_so():
    assert "for one limit" in after(HOIST, "reach_limit", "Pallow = 11.46 kN").said


def test_a_critical_load_that_is_divided_by_the_factor_of_safety_is_named():
    assert "safety-factor" in tutor.check(tutor.solve(tutor.load(POST)), "Pcr = 85/2.8").mistakes


@pytest.mark.parametrize(("level", "verdict"), [(1, "correct"), (2, "unreadable")])
def test_an_allowable_bending_stress_is_not_taken_for_a_reaction(level, verdict):
    solution = tutor.solve(tutor.load(generated(Recipe("sizing", level, 1))))
    assert tutor.check(solution, "fb = 11 MPa").verdict == verdict
