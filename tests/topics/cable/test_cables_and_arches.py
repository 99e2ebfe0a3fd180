from itertools import pairwise
from math import atan, cos, hypot, sin

import pytest

from tests.support.curves import arch_height, curved, loads_left_of, random_curve, value_at
from tests.support.solving import assert_answers, reasons, solved
from tests.support.structures import STRUCTURES
from tutor import ProblemError

LEVEL = [0, 0], [10, 0]


def number(value):
    return float(value.evaluate({}))


def statics(problem, answers, count):
    """At points along it: x, the upward force left of x, and that part's moment about x with no thrust."""
    (start, _), (end, _) = problem["ends"].values()
    lift = number(answers["reactions"]["A"]["y"])
    for x in (start + (end - start) * (n + 0.37) / count for n in range(count)):
        force, moment = loads_left_of(problem, x)
        yield x, lift - force, lift * (x - start) - moment


@pytest.mark.parametrize("seed", range(18))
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


@pytest.mark.parametrize("seed", range(10))
def test_a_random_arch_balances(seed):
    problem = random_curve("arch", seed)
    answers, height = solved(problem).answers, arch_height(problem)
    thrust, level, found = number(answers["reactions"]["A"]["x"]), problem["ends"]["A"][1], []
    for x, lift, moment in statics(problem, answers, 1500):
        angle = atan((height(x + 1e-6) - height(x - 1e-6)) / 2e-6)
        across, along = lift * cos(angle) - thrust * sin(angle), -lift * sin(angle) - thrust * cos(angle)
        found.append((x, across, float(moment - thrust * (height(x) - level)), along))
    for x, *forces in found[::200]:
        assert [value_at(answers, key, x) for key in "VMN"] == pytest.approx(forces, abs=1e-5)
    for key, column in (("V", 1), ("M", 2)):
        greatest = max(abs(row[column]) for row in found)
        assert abs(number(answers["extremes"][key]["value"])) == pytest.approx(greatest, rel=0.02, abs=1e-5)
    assert [
        value_at(answers, "M", at[0]) for at in (problem["crown"], problem["ends"]["B"])
    ] == pytest.approx([0, 0])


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
        (
            "half-loaded-arch",
            {"reactions.B.x": -25, "extremes.M.value": 50, "extremes.M.at": 10, "inflection": [20]},
        ),
        ("funicular-arch", {"thrust": "w*L**2/(8*h)", "M": [0], "V": [0]}),
        ("semicircle", {"thrust": "P/2", "reactions.A.y": "P/2"}),
    ],
)
def test_known_answers(name, expected):
    assert_answers(solved(STRUCTURES.get(name, name)).answers, expected)


def test_only_a_funicular_arch_is_called_so():
    assert "funicular" in reasons(solved(STRUCTURES["funicular-arch"]).steps())
    assert "funicular" not in reasons(solved("half-loaded-arch").steps())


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
        (
            curved("arch", ([0, 0], [10, 2]), (4, 6), crown=[5, 1]),
            "unstable: its crown is in line with its ends",
        ),
        (curved("arch", LEVEL, (4, 6), crown=[5, -1]), "below the line"),
        (curved("arch", LEVEL, (4, 6), crown=[10, 3]), "between the ends"),
        (curved("arch", LEVEL, (4, 6), crown=[5, 7], shape="circle"), "bulges beyond an end"),
    ],
)
def test_refusals(problem, words):
    with pytest.raises(ProblemError, match=words):
        solved(problem)


def test_a_circle_in_two_symbols_gives_its_reactions_or_says_why_not():
    shape = {"kind": "arch", "shape": "circle", "ends": {"A": [0, 0], "B": ["L", 0]}, "crown": ["L/2", "h"]}
    arch = shape | {"loads": [{"force": "P", "at": "L/4"}]}
    assert_answers(solved(arch | {"find": "reactions"}).answers, {"thrust": "P*L/(8*h)"})
    with pytest.raises(ProblemError, match="multiples of one symbol"):
        solved(arch)
