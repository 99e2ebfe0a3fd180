"""Frames worked by hand, each with something awkward in it."""

import pytest

from tests.support.solving import assert_answers, frame, reasons, solved
from tutor.trace.steps import Evaluate

ELL = {"A": [0, 0], "B": [0, 3], "C": [4, 3]}
SLOPE = {"A": [0, 0], "B": [3, 4]}
SIMPLE = {"A": "pin", "B": "roller"}
SNOW = {"distributed": "w", "member": "A-B", "per": "projection"}
CASES = {
    "a load on plan passes over an upright member": (
        frame(ELL, "A-B-C", {"A": "fixed"}, SNOW | {"member": "A-C"}),
        {"reactions.A.y": "4*w", "reactions.A.moment": "8*w", "members.A-B.N": ["-4*w"]},
    ),
    "a load on plan where either end may be the higher": (
        frame({"A": [0, "a"], "B": ["L", "b"]}, "A-B", SIMPLE, SNOW),
        {"reactions.B.y": "w*L/2", "members.A-B.extremes.M.value": "w*L**2/8"},
    ),
    "a load on plan at a symbolic angle": (
        frame({"A": [0, 0], "B": ["L*cos(t)", "L*sin(t)"]}, "A-B", SIMPLE, SNOW, assume=["L*cos(t) > 0"]),
        {"reactions.B.y": "w*L*cos(t)/2", "members.A-B.length": "L"},
    ),
    "a member at 20 degrees": (
        frame({"A": [0, 0], "B": ["L*cos(20 deg)", "L*sin(20 deg)"]}, "A-B", SIMPLE, SNOW),
        {"members.A-B.length": "L", "members.A-B.extremes.M.value": "w*L**2*cos(pi/9)**2/8"},
    ),
    "a member listed downward sags the other way": (
        frame(SLOPE, "B-A", SIMPLE, {"force": 8, "member": "B-A", "at": "50%"}),
        {"members.B-A.extremes.M.value": -6, "members.B-A.N": ["16/5", "-16/5"]},
    ),
    "a normal load turns the corner with its members": (
        frame(ELL, "A-B-C", {"A": "fixed"}, {"distributed": 2, "member": "A-C", "direction": "normal"}),
        {"reactions.A.x": -6, "reactions.A.y": 8, "reactions.A.moment": 25},
    ),
    "a distance may be a joint on the member": (
        frame(ELL, "A-B-C", {"A": "fixed"}, {"distributed": 2, "member": "A-C", "from": "B"}),
        {"reactions.A.y": 8, "members.B-C.M": ["-(4 - x)**2"]},
    ),
    "a symbol may share its letter with a joint elsewhere": (
        frame(ELL, "A-B B-C", {"A": "fixed"}, {"force": 1, "member": "B-C", "at": "A"}, given={"A": 2}),
        {"reactions.A.moment": 2},
    ),
    "a member listed through a hinge stays continuous": (
        frame({"A": [0, 0], "B": [2, 0], "C": [4, 0]}, "A-B-C", {"A": "pin", "C": "roller"},
              {"force": 2, "at": "B"}, hinges=["B"]),
        {"members.A-B.M": ["x"], "members.B-C.M": ["2 - x"]},
    ),
}  # fmt: skip


@pytest.mark.parametrize("name", CASES)
def test_answers(name):
    problem, expected = CASES[name]
    assert_answers(solved(problem).answers, expected)


def test_a_bent_member_with_no_load_is_a_two_force_member():
    joints = ELL | {"D": [4, 0]}
    load = {"distributed": 2, "member": "C-D", "direction": "left"}
    trace = solved(frame(joints, "A-B-C C-D", {"A": "pin", "D": "pin"}, load, hinges=["C"]))
    assert reasons(trace.steps()).count("two_force_member") == 1
    assert_answers(trace.answers, {"reactions.A.x": 3, "reactions.A.y": "9/4"})


def test_numbered_joints_and_loads_have_different_names():
    trace = solved(
        frame({"1": [0, 0], "2": [3, 4]}, "1-2", {"1": "fixed"}, {"force": 5, "member": "1-2", "at": 2})
    )
    (step,) = (
        step for step in trace.steps() if isinstance(step, Evaluate) and step.reason.id == "along_and_across"
    )
    names = [name.letter + name.subscript for name in step.found]
    assert names == ["S3", "Q3"]


def test_a_rotation_times_an_unwritten_length_of_one_is_a_displacement():
    joints = {"A": [0, 0], "B": [4, 0], "C": [2, 2], "D": [0, 4], "E": [4, 4]}
    loads = {"force": 1, "member": "A-C-E", "at": 3}, {"couple": 1, "at": "B", "direction": "cw"}
    problem = frame(joints, "A-C-E D-C-B D-E", {}, *loads, hinges=["C", "D", "E"], find="deflection")
    problem["supports"] = [{"at": "A", "type": "slider"}, {"at": "B", "type": "link", "direction": [-1, 2]}]
    assert "movements" in reasons(solved(problem).steps())
