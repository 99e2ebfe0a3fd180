"""The properties of cross-sections."""

import pytest

from tests.support.bundled import trace_named
from tests.support.deforming import circle, polygon, rectangle, section
from tests.support.sections import AWKWARD, formulas_in_symbols, sources
from tests.support.solving import assert_answers, solved
from tutor import ProblemError


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        (
            [rectangle("b", "h")],
            {"area": "b*h", "centroid.y": "h/2", "Ix": "b*h**3/12", "Iy": "h*b**3/12", "Ixy": 0},
        ),
        (
            [polygon([0, 0], [0, "h"], ["b", 0])],
            {"centroid.x": "b/3", "Ix": "b*h**3/36", "Ixy": "-b**2*h**2/72"},
        ),
        ([polygon([0, 0], ["b", "h"], ["b", 0])], {"centroid.x": "2*b/3", "Ixy": "b**2*h**2/72"}),
        ([circle("D"), circle("d", hole=True)], {"Ix": "pi*(D**4 - d**4)/64"}),
        ([polygon([0, 0], [6, 0], [4, 3], [1, 3])], {"area": 13.5, "centroid.y": "4/3", "Ix": "39/4"}),
        ([rectangle(4, 1), rectangle(1, 3, 0, 1)], {"centroid.x": "19/14", "Ix": "793/84", "Ixy": "-36/7"}),
        ([polygon([0, 0], [4, 0], [4, 1], [1, 1], [1, 4], [0, 4])], {"Ix": "793/84", "Ixy": "-36/7"}),
    ],
)
def test_properties(parts, expected):
    assert_answers(solved(section(*parts)).answers, expected)


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (section(rectangle(4, 2), rectangle(2, 4)), "parts 1 and 2 overlap"),
        (section(circle(4), circle(4, 3)), "overlap"),
        (section(rectangle(4, 2), circle(1, 4, 1, hole=True)), "outside the section"),
        (section(rectangle(4, 2), rectangle(4, 2, hole=True)), "leave nothing"),
        (section(rectangle(4, -2)), "greater than zero"),
        (section(circle(0)), "greater than zero"),
        (section(polygon([0, 0], [4, 3], [4, 0], [0, 2])), "sides cross"),
        (section(polygon([0, 0], [1, 1], [2, 2])), "with an area"),
    ],
)
def test_refusals(problem, words):
    with pytest.raises(ProblemError, match=words):
        solved(problem)


def test_formulas_in_symbols_are_those_of_the_book():
    formulas = formulas_in_symbols(trace_named("angle-with-a-hole"))
    expected = {
        "A₁": "b₁h₁",
        "A₂": "b₂h₂/2",
        "A₃": "−πd₃²/4",
        "y_C": "ΣAy/ΣA",
        "Ī_x1": "b₁h₁³/12",
        "Ī_y2": "h₂b₂³/36",
        "Ī_x3": "−πd₃⁴/64",
        "Ī_xy2": "−b₂²h₂²/72",
        "I_x": "ΣĪ_x + ΣAd_y²",
        "c_top": "y_top − y_C",
        "S_x,top": "I_x/c_top",
    }
    assert {name: formulas[name] for name in expected} == expected


def test_results_know_what_they_came_from_through_the_tables():
    found = sources(trace_named("angle-with-a-hole"))
    assert found["y_C"] == {"A₁", "A₂", "A₃", "y₂", "A"}
    assert found["I_x"] == {"Ī_x1", "Ī_x2", "Ī_x3", "A₁", "A₂", "A₃", "y₂", "y_C"}
    assert found["S_y,left"] == {"I_y", "c_left"}


def test_a_polygon_is_measured_from_its_centroid():
    found = sources(trace_named("trapezoid"))
    assert found["y_C"] == {"A"}
    assert found["I_x"] == {"x_C", "y_C"}


def test_a_zero_that_is_not_written_is_still_a_source():
    assert sources(solved(section(*AWKWARD["about the origin"])))["c_top"] == {"y_C"}
    cancelling = polygon([0, 0], [1, 0], [0, 1]), polygon([2, 0], [3, 0], [3, 1]), rectangle(1, 1, 5, 0)
    assert {"Ī_xy1", "Ī_xy2"} <= sources(solved(section(*cancelling)))["I_xy"]
