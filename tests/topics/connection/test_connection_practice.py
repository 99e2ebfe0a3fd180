"""The tutor on connections: true lines in other books' notation, and each known mistake."""

import random

import pytest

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
