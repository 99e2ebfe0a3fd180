"""Every problem can be worked to its end, with help at every step."""

import pytest

from tests.support.bundled import NAMES, trace_named
from tests.support.seeds import few_of
from tests.support.solving import simple, solved
from tests.support.student import Student
from tutor.practice.curriculum import subjects
from tutor.practice.generating import Recipe, generated
from tutor.practice.judging.lesson import Lesson
from tutor.practice.teaching.sketching import has_sketches
from tutor.practice.teaching.views import Views
from tutor.skills import SUPPORTS

RECIPES = [Recipe(topic, level, 1) for topic, levels in subjects().items() for level in levels]


def assert_can_be_worked(trace, mode="solve"):
    student = Student(trace, mode)
    assert student.task
    student.work_through(in_small_steps=True)


def on(name, *entries):
    student = Student(trace_named(name))
    if entries:
        student.enter(*entries)
    return student


@pytest.mark.parametrize("name", few_of(NAMES, every=40))
def test_the_printed_working_is_accepted_step_by_step(name):
    whole = trace_named(name)
    for trace in whole.parts.values() or [whole]:
        assert_can_be_worked(trace)
        if has_sketches(Lesson(trace)):
            assert_can_be_worked(trace, "sketch")


@pytest.mark.parametrize("recipe", few_of(RECIPES, every=7), ids=str)
def test_so_is_that_of_a_fresh_problem(recipe):
    assert_can_be_worked(solved(generated(recipe)))


def test_a_student_may_jump_straight_to_results():
    assert on("partial-uniform-load", "RA = 40, RB = 60").task.reason == "segments"


def test_the_same_equation_twice_is_not_two():
    student = on("two-point-loads", "a b", "b", "RA + RB = 15")
    assert "follows from what you have" in student.enter("2RA + 2RB - 30 = 0")
    assert student.task.reason == "equations"


def test_an_equation_with_one_unknown_is_solved_before_another_is_asked_for():
    student = on("two-point-loads", "a b", "b", "15RB = 75")
    assert "Find R_B" in student.question
    student.enter("5")
    assert "equation of equilibrium (2 of 2) in R_A." in student.question


def test_only_a_readable_first_attempt_counts():
    student = on("two-point-loads", "= ) what", "a b", "a", "b")
    assert student.attempts == [("supports", True), ("supports", False)]


def test_a_wrong_value_carried_forward_is_recognised():
    assert on("two-point-loads", "a b", "b", "RB = 4", "RA = 11").mistakes == ["carried-forward"]


def test_going_back_forgets_the_result():
    student = on("two-point-loads", "a b", "b", "RA + RB = 15", "15RB = 75", "5", "back")
    assert (student.task.variable.name.subscript, student.state.known) == ("B", set())


def test_the_figure_fills_in():
    student, seen = on("partial-uniform-load"), []
    for line in ("a b", "b", "steps", "100", "12", "RB = 60", "RA + 60 = 100"):
        actions = Views(student.session).filled_in(student.task).actions
        seen.append(sorted((action.role, type(action.size).__name__) for action in actions))
        student.enter(line)
    unknown, known, resultant = ("reaction", "Name"), ("reaction", "Quantity"), ("resultant", "Quantity")
    assert seen == [
        [],
        [unknown],
        *[[unknown] * 2] * 3,
        [unknown, unknown, resultant],
        [unknown, known, resultant],
    ]


@pytest.mark.parametrize("find", ["extremes", "deflection"])
def test_right_reactions_spare_the_steps_that_lead_to_them(find):
    student = Student(solved(simple(4, {"distributed": 3}, find=find)))
    assert "Correct" in student.enter("RA = 6; RB = 6")
    assert student.task.segment


def test_right_reactions_of_a_truss_lead_on_to_its_members():
    keys = {"shape": "warren", "span": 8, "height": 3, "panels": 2, "loads": [{"force": 6, "at": "bottom"}]}
    student = Student(solved({"kind": "truss", **keys}))
    assert "Correct" in student.enter("RL0x = 0; RL0y = 3; RL2y = 3")
    assert student.task.skill != SUPPORTS


def test_a_wrong_number_after_the_right_equation_is_put_down_to_arithmetic():
    student = on("two-point-loads", "a b", "b", "15R_B - 9(3) - 6(8) = 0")
    assert "arithmetic of solving" in student.enter("R_B = 4")
    assert "arithmetic of solving" not in student.enter("R_A = 123")


def test_a_true_aside_is_not_counted_as_an_equation_of_equilibrium():
    student = on("two-point-loads", "a b", "b")
    assert "still to be written" in student.enter("M(3) = 30")
    assert "(1 of 2)" in student.question


@pytest.mark.parametrize(
    ("pin", "roller"),
    [
        ("Ax and Ay", "By"),
        ("R_Ax, R_Ay", "RB"),
        ("HA, VA", "V_B only"),
        ("A_{x} and A_{y}", "just a vertical force"),
    ],
)
def test_reactions_may_be_picked_by_their_names(pin, roller):
    assert on("two-point-loads", pin, roller).attempts == [("supports", True)] * 2


@pytest.mark.parametrize("typed", ["Ay", "Ax, Ay and MA", "RA"])
def test_the_wrong_names_are_a_wrong_pick(typed):
    assert on("two-point-loads", typed).attempts == [("supports", False)]


@pytest.mark.parametrize("typed", ["R_A", "Ay"])
def test_what_acts_on_a_part_may_be_picked_by_its_name(typed):
    student = on("two-point-loads").go_to("internal")
    assert "Correct" in student.enter("steps", typed)


def test_the_joint_is_named_in_the_question():
    student = on("roof-truss")
    while not student.task.facts.get("joint"):
        student.enter("skip")
    assert "for joint" in student.question
