"""True lines as books write them, and each mistake that the tutor can name."""

import random

import pytest

from tests.support.bundled import trace_named
from tests.support.sheets import blocks_of, documents
from tests.support.solving import solved
from tests.support.student import Student, text_of
from tutor.mechanics.surfaces.roles import HOOP_FORCE
from tutor.practice.judging.judge import Judge, Situation
from tutor.practice.teaching.tasks import Find
from tutor.topics.shell.exercises import EXERCISES
from tutor.writers.document import Paragraph

pytestmark = pytest.mark.sweep


def asked_for(example, name):
    """`name` is that of a result, or else the question of a choice."""
    student = Student(trace_named(example))
    while name != (_letters(student.task) if isinstance(student.task, Find) else student.task.reason):
        student.enter("show")
    student.mistakes.clear()
    return student


def _letters(task):
    return task.variable.name.letter + task.variable.name.subscript


@pytest.mark.parametrize(
    ("example", "name", "lines"),
    [
        ("concrete-dome", "WB", ["W = 2*pi*R*h*w", "A = 2*pi*24*12 = 1810", "4.52 MN"]),
        ("concrete-dome", "NφB", ["40 (C)", "N_phi = -wR/(1 + cos 60)", "N_phi*2*pi*r*sin(phi) + W = 0"]),
        ("concrete-dome", "WC", ["W = 2*pi*R*h*w"]),
        ("concrete-dome", "FB", ["T = W/(2*pi*tan(60))", "T = -N cos(alpha) a = 416", "T_B = 416"]),
        ("concrete-dome", "σφB", ["sigma = N/t = -0.4 MPa", "400 kPa (C)"]),
        ("concrete-dome", "NφB", ["N_phi(60°) = -40", "C = 40", "Nφmax = 40 (C)", "V = 34.6 kN/m"]),
        ("concrete-dome", "NθB", ["Nθ = wR(cos φ - 1/(1 + cos φ)) = -10 kN/m, so tension"]),
        ("concrete-dome", "FB", ["T = N_phi a cos(alpha) = 416"]),
        ("water-tank", "NθB", ["Tmax = 24960"]),
        ("saddle-roof", "T", ["V = 240 kN", "R = 240 kN"]),
        ("umbrella-roof", "Fva", ["C = 75500", "C = 75500 (C)"]),
        ("water-tank", "NθB", ["T = gamma*H*R", "H = 24960", "2*T = p*D", "25 kip/ft"]),
        ("barrel-roof", "e", ["e = R sin(alpha)/alpha", "ybar = 0.555"]),
        ("barrel-roof", "I1", ["I = 0.1886 m^4", "I = 2.358"]),
        ("saddle-roof", "k", ["0.0417 /m", "k = 2h/(ab)"]),
        ("saddle-roof", "H", ["(w*d/2)*u*(u/2) - H*d*k*u^2/2 = 0"]),
        ("saddle-roof", "Nxy", ["S = -30 kN/m"]),
        ("umbrella-roof", "k", ["k = h/(ab)", "k = 4h/(ab)"]),
    ],
)
def test_true_lines(example, name, lines):
    student = asked_for(example, name)
    before = student.state
    for line in lines:
        student.state = before
        said = student.enter(line)
        assert student.tone == "correct", (line, said)


@pytest.mark.parametrize(
    ("example", "name", "line", "mistake"),
    [
        ("concrete-dome", "WB", "W = 2.5*pi*20.78^2", "plan-for-surface"),
        ("concrete-dome", "NφB", "-120", "sin-for-cos"),
        ("concrete-dome", "hoop_state", "compression", "hoops-always-compressed"),
        ("concrete-dome", "NθB", "10 (C)", "hoops-always-compressed"),
        ("concrete-dome", "NφB", "-34.64", "slope-left-out"),
        ("concrete-dome", "NθB", "-30", "meridional-left-out"),
        ("concrete-dome", "HB", "34.64", "sin-for-cos"),
        ("concrete-dome", "FB", "T = H*R", "sphere-radius-for-ring"),
        ("dome-with-lantern", "WB", "4254", "surface-for-plan"),
        ("water-tank", "NθB", "49920", "one-cut-for-two"),
        ("water-tank", "pC", "374.4", "height-for-depth"),
        ("barrel-roof", "q", "26.55", "plan-for-surface"),
        ("barrel-roof", "NxA", "-4622", "centre-for-centroid"),
        ("saddle-roof", "k", "0.0208", "wrong-warp"),
        ("saddle-roof", "H", "60", "whole-load-on-arches"),
        ("saddle-roof", "Fa", "-480", "plan-length-for-true"),
        ("umbrella-roof", "Fva", "-37750", "one-panel-on-valley"),
    ],
)
def test_named_mistakes(example, name, line, mistake):
    student = asked_for(example, name)
    student.enter(line)
    assert student.tone == "incorrect"
    assert mistake in student.mistakes


@pytest.mark.parametrize("generator", EXERCISES[0].generators)
def test_fresh_problems_are_sound_and_short(generator):
    for seed in range(6):
        trace = solved({"kind": "shell", **generator(random.Random(seed))})
        assert not trace.problem.doubts
        assert 5 <= len(Student(trace).skip_through()) <= 12


def test_a_force_per_length_has_none_of_the_names_of_a_link():
    """A bar between joints goes by F, T, N or S with its joints, which here would be just one point."""
    lesson = Student(trace_named("concrete-dome")).session.lesson
    hoop = next(one for one in lesson.with_role(HOOP_FORCE) if "B" in one.name.place)
    names = Judge(lesson, Situation()).scope.names
    assert hoop in lesson.links
    assert names["NθB"] is hoop
    assert "SC" not in names


@pytest.mark.parametrize(
    ("shape", "keys", "line"),
    [
        ("barrel", {"radius": 6, "angle": 50, "length": 24, "load": 2, "find": "moment"}, "R_A = 251.3"),
        ("dome", {"radius": 15, "angle": 60, "load": 2, "find": "maximum hoop force"}, "Nθmax = -15"),
    ],
)
def test_a_lesson_that_is_cut_down_to_a_question(shape, keys, line):
    trace = solved({"kind": "shell", "shape": shape, **keys})
    student = Student(trace)
    student.enter(line)
    assert student.tone == "correct"
    Student(trace).work_through()


def _dome(angle):
    return solved({"kind": "shell", "shape": "dome", "radius": 24, "angle": f"{angle} deg", "load": 2.5})


@pytest.mark.parametrize(
    ("line", "tone"),
    [
        ("N_φ(30°) = -32.2 kN/m", "correct"),
        ("N_φ(30°) = -36 kN/m", "unreadable"),
        ("N_φ(80°) = -51.1 kN/m", "unreadable"),
        ("Nφ = -60/(1 + cos 45) = -35.1 kN/m", "unreadable"),
        ("Nφ = -35.1 kN/m", "incorrect"),
        ("Nθmax = 24.2 kN/m", "correct"),
        ("cos φ = 0.618", "correct"),
    ],
)
def test_lines_about_other_levels(line, tone):
    student = Student(_dome(70))
    student.enter(line)
    assert student.tone == tone


def test_the_angle_of_no_hoop_force_is_asked_before_a_hint_gives_it():
    questions = " ".join(Student(_dome(70)).skip_through())
    assert questions.count("changes sign") == 1
    assert questions.index("changes sign") < questions.index("in tension or in compression")


@pytest.mark.parametrize("angle", [40, 70])
def test_a_sheet_numbers_the_question_of_the_hoops_whatever_its_answer(angle):
    sheet, _ = documents(_dome(angle), "results")
    (prompt,) = (block for block in blocks_of(sheet, Paragraph) if "Decide whether" in text_of(block.text))
    assert prompt.number
