"""A line is called wrong only where it is clear what it is about."""

import pytest

import tutor
from tests.support.solving import solved
from tests.support.student import Student
from tutor.practice.generating import Recipe, generated

VESSEL = {"kind": "membrane", "shape": "cylinder", "diameter": "1500 mm", "pressure": "2.4 MPa"}
VESSEL |= {"thickness": "12 mm"}
DOME = {"kind": "shell", "shape": "dome", "radius": 24, "angle": "70 deg", "load": 2.5}
BARREL = {"kind": "shell", "shape": "barrel", "radius": 5, "angle": "50 deg", "length": 15, "load": 2.5}


def verdict(problem, line):
    return tutor.check(tutor.solve(tutor.load(problem)), line)


@pytest.mark.parametrize(
    ("problem", "line"),
    [(VESSEL, "A = 1500*1000 = 1500000 mm^2"), (BARREL, "R = 700 kN"), (DOME, "V = 77 kN")],
)
def test_a_lone_letter_may_be_of_something_else(problem, line):
    judged = verdict(problem, line)
    assert judged.verdict == "unreadable"
    assert "cannot tell what" in judged.message


@pytest.mark.parametrize("line", ["σ_θ = 140 MPa", "σ_h = 140 MPa", "hoop stress = 140 MPa", "σ = 300 MPa"])
def test_a_clear_name_or_a_known_mistake_leaves_no_doubt(line):
    assert verdict(VESSEL, line).verdict == "incorrect"


def test_a_chain_under_a_subscript_x_is_not_a_value_at_a_place():
    assert verdict(BARREL, "N_x = -613.6*0.611/2.521 = -148.7 kN/m")


def test_a_student_who_runs_ahead_is_not_called_wrong():
    student = Student(solved(DOME))
    assert "N_φA" in student.question
    assert "the question is about N_φA" in student.enter("N_φ = -44.7 kN/m")
    assert student.tone == "unreadable"
    student.enter("N_φA = -44.7 kN/m")
    assert student.tone == "incorrect"
    student.enter("T = 345 kN")
    assert student.tone == "correct"


def test_a_ratio_of_the_data_is_not_taken_for_the_answer():
    student = Student(solved(BARREL))
    student.enter("L/R = 4")
    assert student.tone == "incorrect"
    student = Student(solved(generated(Recipe("floor", 3, 5))))
    student.enter("L2/L1 = 1.5")
    assert student.tone != "incorrect"
