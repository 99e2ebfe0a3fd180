from math import atan, cos, sin

import pytest

from tests.support.curve_statics import LEVEL, number, statics
from tests.support.curves import arch_height, curved, random_curve, value_at
from tests.support.seeds import seeds
from tests.support.solving import assert_answers, reasons, solved
from tests.support.spelt_links import reasons_behind, sources
from tests.support.structures import STRUCTURES
from tutor import ProblemError


@pytest.mark.parametrize("seed", seeds(10, 3))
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


@pytest.mark.parametrize(
    ("problem", "words"),
    [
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


def test_internal_forces_rest_on_the_reactions_and_the_axis():
    trace = solved("half-loaded-arch")
    for letter in "VMN":
        assert sources(trace, letter) >= {"y", "H", "RAy", "F2"}
    assert "standard_parabola" not in reasons_behind(trace, trace.asked["thrust"])


@pytest.mark.parametrize("start", [0, -5, -20])
def test_a_circle_rests_on_its_centre_and_radius(start):
    ends = [start, 0], [start + 10, 0]
    trace = solved(curved("arch", ends, (start + 3, 6), crown=[start + 2, 4], shape="circle"))
    assert sources(trace, "r") == {"xO", "yO"}
    assert sources(trace, "y") == {"xO", "yO", "r"}
