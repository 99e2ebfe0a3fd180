from itertools import pairwise
from math import hypot

import pytest

from tests.support.curve_statics import LEVEL, number, statics
from tests.support.curves import curved, random_curve, value_at
from tests.support.seeds import seeds
from tests.support.solving import assert_answers, solved
from tests.support.spelt_links import reasons_behind, sources
from tests.support.structures import STRUCTURES
from tutor import ProblemError


@pytest.mark.parametrize("seed", seeds(18, 3))
def test_a_random_cable_balances_and_has_the_shape_asked_for(seed):
    problem = random_curve("cable", seed)
    answers, (first, last) = solved(problem).answers, problem["ends"].values()
    thrust, points, tensions = number(answers["thrust"]), [], []
    for x, lift, moment in statics(problem, answers, 2000):
        points.append((x, first[1] - moment / thrust))
        tensions.append(hypot(thrust, lift))
    for (x, y), tension in zip(points[::250], tensions[::250], strict=True):
        assert (value_at(answers, "y", x), value_at(answers, "N", x)) == pytest.approx((y, tension))
    chords = sum(hypot(b[0] - a[0], b[1] - a[1]) for a, b in pairwise((first, *points, last)))
    assert number(answers["length"]) == pytest.approx(chords, rel=2e-4)
    assert number(answers["max_tension"]) == pytest.approx(max(tensions), rel=2e-3)
    assert value_at(answers, "y", last[0]) == pytest.approx(last[1])
    if "through" in problem:
        assert value_at(answers, "y", problem["through"][0]) == pytest.approx(-3)
    elif "lowest" in problem:
        assert min(y for _, y in points) == pytest.approx(-3, abs=0.01)
    else:
        assert thrust == problem["thrust"]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        (
            "footbridge-cable",
            {"thrust": 150, "reactions.A.x": -150, "reactions.B.y": 90, "max_tension": "30*sqrt(34)"},
        ),
        ("cable-level-at-an-end", {"thrust": "w*L**2/(2*h)", "reactions.A.y": 0}),
        ("cable-with-a-corner", {"thrust": "36/5", "length": "sqrt(20) + sqrt(40)"}),
        ("symbolic-cable", {"thrust": "a*(2*P + Q)/(3*h)", "max_tension": None}),
        ("symbolic-ramp-cable", {"length": None}),
    ],
)
def test_known_answers(name, expected):
    assert_answers(solved(STRUCTURES.get(name, name)).answers, expected)


def test_ends_may_come_in_either_order_and_a_share_is_of_the_span():
    answers = solved(curved("cable", ([14, 0], [4, 0]), ("20%", 5), thrust=4)).answers
    assert_answers(answers, {"reactions.B.y": 4, "reactions.B.x": -4, "from": [4, 6]})


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (curved("cable", LEVEL, (4, 6), through=[4, 2]), "would have to push"),
        (curved("cable", LEVEL, (4, 6), thrust=-5), "would have to push"),
        (curved("cable", LEVEL, (4, -6), lowest=-1), "would have to push"),
        (curved("cable", LEVEL, (4, 6), through=[4, 0]), "in line with the ends"),
        (curved("cable", LEVEL, (4, 6), through=[14, -1]), "off the cable"),
        (curved("cable", LEVEL, (4, 6), lowest=2), "must be below the ends"),
        (curved("cable", LEVEL, (4, 6), lowest=-2, thrust=3), "exactly one of"),
        (curved("cable", LEVEL, (0, 6), thrust=3), "no load between its ends"),
        (curved("cable", LEVEL, {"force": 1, "at": 2, "direction": "left"}, thrust=3), "only vertical"),
        (curved("cable", ([0, 0], [0, 5]), (0, 6), thrust=3), "apart horizontally"),
    ],
)
def test_refusals(problem, words):
    with pytest.raises(ProblemError, match=words):
        solved(problem)


def test_the_thrust_rests_on_the_vertex_of_a_parabola():
    trace = solved("footbridge-cable")
    assert sources(trace, "LA") == {"hA", "hB"}
    assert sources(trace, "H") == {"LB", "hB"}
    assert "vertex" in reasons_behind(trace, trace.asked["thrust"])


def test_the_thrust_rests_on_the_place_where_the_cable_is_level():
    trace = solved(STRUCTURES["cable-with-both-loads"])
    assert sources(trace, "x") == {"hA", "hB", "CA", "CB"}
    assert reasons_behind(trace, trace.asked["thrust"])[0] == "level_place"


def test_tensions_and_lengths_know_what_they_came_from():
    trace = solved("cable-with-three-loads")
    assert sources(trace, "T") == {"H", "Ty"}
    assert sources(trace, "Tmax") == {"T"}
    assert sources(trace, "y") >= {"H", "Ty"}
    assert sources(trace, "s1") == {"y"}
    assert sources(trace, "s") == {"s1", "s2", "s3", "s4"}
    assert reasons_behind(trace, trace.asked["max_tension"]).count("next_piece") == 3


@pytest.mark.parametrize("intensity", [2, [0, 2]])
def test_the_length_of_a_curve_rests_on_its_shape(intensity):
    trace = solved(curved("cable", LEVEL, {"distributed": intensity}, thrust=20))
    assert "cable_cut" in reasons_behind(trace, trace.asked["length"])


def test_a_reaction_of_zero_still_goes_into_a_cut():
    trace = solved(curved("cable", ([0, 0], [10, 4]), (6, 5), thrust=5))
    assert_answers(trace.answers, {"reactions.A.y": 0})
    assert sources(trace, "Ty") == {"RAy"}
