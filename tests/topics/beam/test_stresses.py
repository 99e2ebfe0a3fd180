"""Bending and shear stresses in beams."""

import math

import pytest

from tests.support import laws
from tests.support.bundled import trace_named
from tests.support.deforming import circle, polygon, rectangle, stressed
from tests.support.solving import assert_answers, solved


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
    assert [(float(step.reason.at.rational), step.reason.fibre) for step in steps] == [
        (1.75, "bottom"),
        (4, "bottom"),
    ]


def test_a_stress_above_the_allowable_is_named():
    trace = solved(stressed(rectangle(2, 3), allowable={"bending": 5, "shear": 1}))
    assert [step.reason.over for step in trace.steps() if step.reason.id == "verdict"] == [["shear"]]


def test_parts_that_do_not_join_have_no_shear_stress():
    assert list(trace_named("flanges-alone").answers["stress"]) == ["bending"]
