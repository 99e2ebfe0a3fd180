"""Numbers take the form that a textbook would give them."""

import pytest

import tutor
from tests.support.solving import cantilever, frame, simple
from tutor.writers.formats import Options, figures_of

KNEE = frame(
    {"A": [0, 0], "B": [3, 1], "C": [6, 0]},
    "A-B B-C A-C",
    {"A": "pin", "C": "roller"},
    {"force": 2, "at": "B"},
) | {"kind": "truss"}
HOLED = {
    "kind": "section",
    "parts": [
        {"shape": "rectangle", "width": 8, "height": 3, "at": [0, 0]},
        {"shape": "circle", "diameter": "1/4", "at": [4, 1], "hole": True},
    ],
}


@pytest.mark.parametrize(
    ("problem", "wanted", "unwanted"),
    [
        (simple(3, {"force": 1519, "at": 2}), "506.3", "1519/3"),
        (KNEE, "(3/√10)", "/3.162"),
        (KNEE, "so 3.16 (C)", "≈ 3.16 (C)"),
        (HOLED, "−0.0001917", "− π)"),
        (
            simple(6, {"distributed": 2}, {"force": 5, "at": 6, "direction": -70})
            | {"supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": 5}]},
            "−x(x − 3.860)",
            "(5x",
        ),
    ],
)
def test_forms(problem, wanted, unwanted):
    text = tutor.render(tutor.solve(tutor.load(problem)))
    assert wanted in text
    assert unwanted not in text


@pytest.mark.parametrize(("count", "has_loads"), [(11, True), (12, False)])
def test_a_crowded_beam_shows_its_cuts_on_the_bare_beam(count, has_loads):
    solution = tutor.solve(tutor.load(simple(20, *({"force": 7, "at": n + 1} for n in range(count)))))
    text, figure = figures_of(solution._trace, Options())[2]
    assert text.spans[0].startswith("Cut")
    assert bool(figure.draw.args[0].actions) == has_loads


@pytest.mark.parametrize(
    ("problem", "is_measured"),
    [
        (simple(10, {"force": 20, "at": 2}), False),
        (simple(3, {"force": 10, "at": 1}), False),
        (simple("L", {"distributed": "w", "from": 0, "to": "L/3"}), False),
        ("overhang-with-trapezoidal-load", False),
        (simple(10, {"force": 20, "at": 2.5}), True),
        (simple(16, {"force": 91, "at": 1}), True),
        (simple(3, {"force": 115, "at": 1}), True),
        (simple(10, {"force": 20, "at": 2, "direction": -70}), True),
    ],
)
def test_a_problem_is_measured_if_its_data_has_decimals_or_a_result_is_long(problem, is_measured):
    assert tutor.solve(tutor.load(problem))._trace.is_measured is is_measured


def test_an_exact_problem_keeps_its_fractions_and_a_measured_one_has_none():
    exact, measured = (
        tutor.render(tutor.solve(tutor.load(simple(3, {"force": force, "at": 1})))) for force in (10, 115)
    )
    assert "20/3 ≈ 6.67 ↑" in exact
    assert "R_A = 76.7 ↑" in measured.replace("115 − 38.33 = ", "")
    assert "230/3" not in measured
    assert "≈" not in measured.replace("≈ 0\n", "")


def test_an_answer_that_could_be_exact_is_rounded_like_its_neighbours():
    text = tutor.render(tutor.solve(tutor.load(simple(8, {"force": 14.3, "at": 3}))), style="manual")
    assert "R_A = 8.94 ↑" in text.partition("Summary")[2]


def test_a_simultaneous_system_is_set_out_and_only_full_detail_substitutes():
    lamp = {"kind": "forces", "forces": [{"force": 490.5, "direction": "down"}]}
    lamp["forces"] += [
        {"name": name, "force": "unknown", "direction": way} for name, way in (("P", 35), ("Q", 130))
    ]
    usual, full = (
        tutor.render(tutor.solve(tutor.load(lamp)), detail=detail) for detail in ("normal", "full")
    )
    assert "0.8192P − 0.6428Q = 0" in usual
    assert "0.5736P + 0.7660Q = 490.5" in usual
    assert "P = 0.7847Q" in full
    assert "P = 0.7847Q" not in usual


def test_an_answer_that_rounding_would_leave_no_decimals_is_given_both_ways():
    text = tutor.render(
        tutor.solve(tutor.load(cantilever(10.5, {"force": 1850, "at": 10.5}))), style="manual"
    )
    working, _, summary = text.partition("Summary")
    assert "19425 ≈ 19400 ↺" in working
    assert "M_A = 19400 ↺" in summary
