"""Numbers take the form that a textbook would give them."""

import pytest

import tutor
from tests.support.solving import frame, simple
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
        (KNEE, "≈ 3.16 (C)", "= −√10"),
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
