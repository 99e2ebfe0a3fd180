"""Sections, stresses and columns."""

import math

import pytest

from tests.support import laws
from tests.support.bundled import trace_named
from tests.support.deforming import circle, column, polygon, rectangle, section, stressed
from tests.support.solving import assert_answers, reasons, solved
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
    ("parts", "bending", "shear"),
    [
        ([rectangle("b", "h")], "72/(b*h**2)", "9/(b*h)"),
        ([circle("d")], "384/(pi*d**3)", "32/(pi*d**2)"),
        ([circle(4), circle(2, hole=True)], "12*2*64/(240*pi)", "6*(56/12)*64/(240*pi*2)"),
        # Halfway up, not at the neutral axis.
        ([polygon([0, 0], [2, 0], [1, 3])], 16, 3),
        # At the top of the web, since the neutral axis is in the flange.
        ([rectangle(1, 2, 4), rectangle(9, 2, 0, 2)], "12*2.8/(208/15)", "6*3.6/(208/15)"),
        # The hole takes the whole top away.
        ([rectangle(2, 4), rectangle(2, 1, 0, 3, hole=True)], 4, 1.5),
    ],
)
def test_stresses_under_a_moment_of_12_and_a_shear_of_6(parts, bending, shear):
    assert_answers(solved(stressed(*parts)).answers, {"stress.bending": bending, "stress.shear": shear})


def test_shear_beside_a_round_hole_off_the_axis():
    def width(y):
        return 4 - 2 * math.sqrt(max(1.5**2 - (y - 7) ** 2, 0))

    heights = [(n + 0.5) / 2000 for n in range(20000)]
    axis = sum(width(y) * y for y in heights) / sum(map(width, heights))
    second_moment, first_moment, best = sum(width(y) * (y - axis) ** 2 for y in heights), 0, 0
    for y in reversed(heights):
        first_moment += width(y) * (y - axis)
        best = max(best, 6 * first_moment / second_moment / width(y))
    found = solved(stressed(rectangle(4, 10), circle(3, 2, 7, hole=True))).answers["stress"]["shear"]
    assert laws.as_float(found) == pytest.approx(best, rel=1e-3)


def test_tension_and_compression_may_peak_at_different_places():
    steps = [step for step in trace_named("stresses-in-a-tee").steps() if step.reason.id == "greatest_stress"]
    assert [(float(each.reason.at.rational), each.reason.fibre) for each in steps] == [
        (1.75, "bottom"),
        (4, "bottom"),
    ]


def test_a_stress_above_the_allowable_is_named():
    trace = solved(stressed(rectangle(2, 3), allowable={"bending": 5, "shear": 1}))
    assert [step.reason.over for step in trace.steps() if step.reason.id == "verdict"] == [["shear"]]


def test_parts_that_do_not_join_have_no_shear_stress():
    assert list(trace_named("flanges-alone").answers["stress"]) == ["bending"]


@pytest.mark.parametrize(
    ("ends", "factor"), [("pinned-pinned", 1), ("fixed-free", 2), ("fixed-pinned", 0.7), ("fixed-fixed", 0.5)]
)
def test_euler_load(ends, factor):
    answers = solved(column(length="L", ends=ends, E="E", cross_section=[rectangle("b", "2b")])).answers
    load = f"pi**2*E*b**4/(6*({factor}*L)**2)"
    assert_answers(
        answers,
        {
            "critical_load": load,
            "critical_stress": f"{load}/(2*b**2)",
            "slenderness": f"{factor}*L*sqrt(12)/b",
        },
    )


def test_an_angle_buckles_about_its_weaker_principal_axis():
    problem = column(
        length=10, ends="pinned-pinned", E=1, cross_section=[rectangle(4, 1), rectangle(1, 3, 0, 1)]
    )
    assert_answers(solved(problem).answers, {"critical_load": "pi**2*(793/84 - 36/7)/100"})


def test_a_warning_when_yielding_comes_first():
    assert "yields_first" in reasons(trace_named("stub-column").steps())
    assert "yields_first" not in reasons(trace_named("tubular-column").steps())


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
        (column(K=0, I=1), "greater than zero"),
        (column(ends="pinned-pinned", K=1, I=1), "not both"),
        (column(K=1, I=1, **{"yield": 5}), "needs its area"),
    ],
)
def test_refusals(problem, words):
    with pytest.raises(ProblemError, match=words):
        solved(problem)
