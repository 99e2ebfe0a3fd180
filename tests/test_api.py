import json

import pytest
import sympy

import tutor
from tests.support.solving import simple


def test_answers_are_sympy_values():
    answers = tutor.solve(tutor.load(simple("L", {"distributed": "w"}))).answers
    w, length = sympy.symbols("w L", positive=True)
    assert answers["reactions"]["A"]["y"] == w * length / 2
    assert answers["extremes"]["M"] == {"value": w * length**2 / 8, "at": length / 2}


def test_pages_are_those_of_the_json():
    solution = tutor.solve(tutor.load("two-couples"))
    assert solution.pages == json.loads(tutor.render(solution, "json"))["pages"]


def test_a_root_with_no_closed_form_has_at_least_twelve_digits():
    solution = tutor.solve(tutor.load(simple(1, {"distributed": "x^3"}, {"distributed": 1})))
    (text,) = json.loads(tutor.render(solution, "json"))["answers"]["zero_shear"]
    root = float(text)
    assert abs(0.55 - root - root**4 / 4) < 1e-13


def test_e_is_not_confused_with_a_symbol():
    solution = tutor.solve(tutor.load(simple(1, {"distributed": "exp(x)"}, find="reactions")))
    assert json.loads(tutor.render(solution, "json"))["answers"]["reactions"]["A"]["y"] == "-2 + exp(1)"


@pytest.mark.parametrize(
    "call",
    [
        lambda: tutor.load({"kind": "beam"}),
        lambda: tutor.load(7),
        lambda: tutor.solve("two-couples"),
        lambda: tutor.render(tutor.solve(tutor.load("two-couples")), "docx"),
        lambda: tutor.render(tutor.solve(tutor.load("two-couples")), width=5),
        lambda: tutor.render(tutor.solve(tutor.load("two-couples")), style="comic"),
    ],
)
def test_misuse_raises_a_problem_error(call):
    with pytest.raises(tutor.ProblemError):
        call()


def test_a_notebook_shows_the_walkthrough():
    class Printer(list):
        text = list.append

    shown = Printer()
    tutor.solve(tutor.load("two-couples"))._repr_pretty_(shown, False)
    assert "Example 4, page 6 of 6" in shown[0]
