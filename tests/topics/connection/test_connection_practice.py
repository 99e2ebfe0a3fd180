"""The tutor on connections: true lines in other books' notation, and each known mistake."""

import random

import pytest

import tutor
from tests.support.bundled import trace_named
from tests.support.solving import solved
from tests.support.student import Student
from tutor.mechanics.sizing.reasons import ReachLimit
from tutor.topics.connection.exercises import EXERCISES

pytestmark = pytest.mark.sweep

SPLICE, BRACKET, WELDED = "bolted-splice", "bolted-bracket", "welded-bracket"


def after(example, question, line):
    student = Student(trace_named(example)).go_to(question)
    student.enter(line)
    return student


@pytest.mark.parametrize(
    ("example", "question", "line"),
    [
        (SPLICE, "equal_share", "ΣFx = 0: 330 - 6F = 0"),
        (SPLICE, "equal_share", "V = 27.5"),
        (SPLICE, "shank_area", "As = 628 mm^2"),
        (SPLICE, "fastener_shear", "tau = V/A"),
        (SPLICE, "fastener_shear", "tau = P/A = 330000/3770 = 87.5"),
        (SPLICE, "bearing_stress", "A = 20*16"),
        (SPLICE, "net_tension", "sigma = 330000/((220 - 3*22)*16)"),
        (BRACKET, "twisting_moment", "M = Pe = 54*250 = 13500"),
        (BRACKET, "twisting_moment", "13.5 kN*m cw"),
        (BRACKET, "polar_moment", "Σr² = 47200"),
        (BRACKET, "polar_moment", "Σx² = 21600"),
        (BRACKET, "direct_part", "F' = 9 kN"),
        (BRACKET, "critical_place", "bolt 6"),
        (BRACKET, "torsional_part", "F2 = 28.6"),
        (BRACKET, "greatest_force", "F5 = 26.2"),
        (BRACKET, "greatest_force", "R = sqrt(9^2 + 28.6^2 + 2*9*28.6*0.6)"),
        (BRACKET, "greatest_force", "θ = 53.1°"),
        (BRACKET, "greatest_force", "cos θ = 0.6"),
        (BRACKET, "greatest_force", "F_max = sqrt(F_mx^2 + (F_d + F_my)^2)"),
        (SPLICE, "net_tension", "330000 = 2464*sigma_t"),
        (WELDED, "polar_moment", "J = 17.44e6 mm^4"),
        (WELDED, "direct_part", "q = 112.5 N/mm"),
        (WELDED, "throat", "t = 0.7*8"),
        ("welded-tie", "reach_limit", "L = 180000/(0.7*6*110)"),
    ],
)
def test_a_true_line_is_accepted(example, question, line):
    assert after(example, question, line).tone == "correct"


@pytest.mark.parametrize(
    ("example", "question", "line", "mistake"),
    [
        (SPLICE, "equal_share", "330", "load-not-shared"),
        (SPLICE, "equal_share", "F = 27.5", "shear-plane-added"),
        (SPLICE, "shank_area", "pi*20^2", "diameter-for-radius"),
        (SPLICE, "fastener_shear", "175", "shear-plane-missed"),
        (SPLICE, "fastener_shear", "tau = F/A", "shear-plane-missed"),
        (SPLICE, "bearing_stress", "85.9", "wrong-bearing-area"),
        (SPLICE, "net_area", "A = 220*16", "gross-width"),
        (SPLICE, "net_area", "2560", "wrong-holes"),
        (SPLICE, "net_tension", "93.75", "gross-width"),
        (SPLICE, "net_tension", "22.3", "share-for-load"),
        (BRACKET, "twisting_moment", "54*310", "not-from-centroid"),
        (BRACKET, "twisting_moment", "54*190", "not-from-centroid"),
        (BRACKET, "twisting_moment", "13500 ccw", "wrong-turn"),
        (BRACKET, "polar_moment", "107200", "not-from-centroid"),
        (BRACKET, "greatest_force", "37.6", "magnitudes-added"),
        (BRACKET, "greatest_force", "28.6", "part-of-force-left-out"),
        (BRACKET, "greatest_force", "24.3", "less-loaded-place"),
        (BRACKET, "fastener_shear", "55.3", "shear-plane-added"),
        (WELDED, "throat", "8", "leg-for-throat"),
        (WELDED, "fastener_shear", "tau = 370.4/8", "leg-for-throat"),
    ],
)
def test_a_known_mistake_is_named(example, question, line, mistake):
    student = after(example, question, line)
    assert student.tone == "incorrect"
    assert mistake in student.mistakes


@pytest.mark.parametrize(
    ("example", "line", "mistake"),
    [("hanger-pin", "1.382", "shear-plane-missed"), ("welded-tie", "272.7", "leg-for-throat")],
)
def test_a_size_that_comes_of_the_wrong_area_is_named(example, line, mistake):
    student = Student(trace_named(example))
    while not (student.task.step and isinstance(student.task.step.reason, ReachLimit)):
        student.enter("show")
    student.enter(line)
    assert mistake in student.mistakes


@pytest.mark.parametrize("generator", EXERCISES[0].generators)
def test_fresh_problems_are_plausible_and_can_be_worked_through(generator):
    for seed in range(12):
        trace = solved({"kind": "connection", **generator(random.Random(seed))})
        assert not (*trace.problem.doubts, *trace.doubts(trace.answers))
    Student(trace).work_through()


# At bolt 2, the direct part is (3, −4) and the torsional part is (15, 0).
SLANTED = {
    "kind": "connection",
    "units": {"force": "kN", "length": "mm"},
    "bolts": [[-50, 0], [-50, 80]],
    "loads": [{"x": 6, "y": -8, "at": [100, 40]}],
}
CHANNEL = {
    "kind": "connection",
    "welds": [[[0, 0], [0, 200]], [[0, 0], [-50, 0]], [[0, 200], [-50, 200]]],
    "loads": [{"force": 20, "direction": "down", "at": [100, 0]}],
}
COUNTED = {
    "kind": "connection",
    "bolts": "n",
    "diameter": "20 mm",
    "loads": [{"force": "100 kN", "direction": "right"}],
    "allowable": {"shear": "100 MPa"},
    "solve_for": "n",
}


@pytest.mark.parametrize(
    ("problem", "line", "verdict"),
    [
        (SLANTED, "F_x = F_dx + F_mx", "correct"),
        (SLANTED, "F_x = F_dx - F_mx", "incorrect"),
        (SLANTED, "Py = 8", "correct"),
        (SLANTED, "Py = 8 kN down", "correct"),
        (SLANTED, "Py = 8 kN up", "incorrect"),
        (SLANTED, "Px = -6", "incorrect"),
        (SLANTED, "θ = 20°", "unreadable"),
        (CHANNEL, "xbar = 50^2/300", "correct"),
        (CHANNEL, "x_C = 8.33", "incorrect"),
        (COUNTED, "n = 4 bolts", "correct"),
        (COUNTED, "Rs = 314.2*100 = 31.4 kN", "correct"),
        (COUNTED, "Rs = 62.8 kN", "incorrect"),
    ],
)
def test_a_free_choice_of_sign_or_wording_passes_only_what_is_true(problem, line, verdict):
    assert tutor.check(tutor.solve(tutor.load(problem)), line).verdict == verdict


def test_a_reversed_component_is_taken_as_the_force_on_the_plate():
    solution = tutor.solve(tutor.load(SLANTED))
    assert "on the plate" in tutor.check(solution, "F_2x = -18").message
    assert "on the plate" not in tutor.check(solution, "F_2y = 4").message
