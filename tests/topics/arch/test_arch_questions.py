import random
from math import hypot

import pytest

from tests.support.asked_curved import ARCH, CIRCLE
from tests.support.curve_statics import number
from tests.support.curves import arch_height, random_curve, value_at
from tests.support.pruned import asked
from tests.support.seeds import seeds
from tests.support.solving import assert_answers, reasons, solved
from tutor import ProblemError

HAIR = 1e-9


@pytest.mark.parametrize("seed", seeds(16, 3))
def test_values_at_a_place_are_those_of_the_whole_solution(seed):
    problem = random_curve("arch", seed)
    whole, (first, last) = solved(problem).answers, (end[0] for end in problem["ends"].values())
    loaded = [load["at"] for load in problem["loads"] if "at" in load]
    for x in (first, last, problem["crown"][0], *loaded, first + random.Random(seed).randint(1, 23) / 2):
        trace, (*forces, height) = asked(problem, *(f"{letter} at {x}" for letter in "NVMy"))
        assert height["value"] == pytest.approx(arch_height(problem)(x))
        for letter, answer in zip("NVM", forces, strict=True):
            left, right = (
                value_at(whole, letter, min(max(x + step, first + HAIR), last - HAIR))
                for step in (-HAIR, HAIR)
            )
            expected = {"left": left, "right": right} if abs(left - right) > 1e-4 else {"value": left}
            assert answer == pytest.approx(expected, abs=1e-5)
        assert "arch_cut" not in reasons(trace.steps())


@pytest.mark.parametrize("seed", seeds(8, 2))
def test_greatest_values_and_forces_are_those_of_the_whole_solution(seed):
    problem = random_curve("arch", seed)
    whole, (first, last) = solved(problem).answers, (end[0] for end in problem["ends"].values())
    questions = (
        "max V",
        "greatest M",
        "N_max",
        "H",
        "force at B",
        "force at crown on left",
        "force at C on C-B",
    )
    _, (V, M, N, thrust, at_end, left, right) = asked(problem, *questions)
    for answer, key in ((V, "V"), (M, "M")):
        assert answer == pytest.approx(
            {part: number(value) for part, value in whole["extremes"][key].items()}
        )
    along = [abs(value_at(whole, "N", first + (last - first) * step / 400)) for step in range(400)]
    assert max(along) - 1e-9 <= abs(N["value"]) <= 1.03 * max(along)
    assert thrust["value"] == pytest.approx(number(whole["thrust"]))
    assert [at_end[axis] for axis in "xy"] == pytest.approx(
        [number(whole["reactions"]["B"][axis]) for axis in "xy"]
    )
    for answer, step in ((left, -HAIR), (right, HAIR)):
        beside = problem["crown"][0] + step
        assert answer["magnitude"] == pytest.approx(hypot(*(value_at(whole, key, beside) for key in "NV")))
    assert (left["x"], right["x"]) == pytest.approx((-thrust["value"], thrust["value"]))


def test_a_load_on_the_crown_is_shared_by_the_two_parts():
    problem = {**ARCH, "loads": [{"force": 40, "at": "crown"}]}
    _, (left, right, shear) = asked(
        problem, "force at C on left", "force at crown on right", "V just right of C"
    )
    assert (left["y"], right["y"], shear["value"]) == (-20, -20, -20)


def test_symbols_are_kept():
    problem = {"kind": "arch", "span": "L", "rise": "h", "loads": [{"force": "P", "at": "L/4"}]}
    answers = solved({**problem, "find": ["M at L/4", "M(3L/4)", "thrust", "y at L/4"]}).answers
    expected = ("3*P*L/32", "-P*L/32", "P*L/(8*h)", "3*h/4")
    assert_answers(answers, {f"asked.{index}.value": value for index, value in enumerate(expected, 1)})


def test_a_semicircle_stands_upright_at_its_ends():
    _, (normal, shear) = asked({**CIRCLE, "rise": "10 m"}, "N at A", "V at B")
    assert (normal["value"], shear["value"]) == pytest.approx((-22.5, 7.5))


@pytest.mark.parametrize(
    ("question", "absent"),
    [
        ("y at D", "whole_curve"),
        ("M at 15 m", "slope_at_place"),
        ("thrust", "standard_parabola"),
        ("R_Ay", "curve_at_point"),
    ],
)
def test_only_the_needed_working_is_shown(question, absent):
    assert absent in reasons(asked(ARCH, "N at D", "M at D")[0].steps())
    assert absent not in reasons(asked(ARCH, question)[0].steps())


@pytest.mark.parametrize(
    ("question", "words"),
    [
        ("M at 25 m", "off the arch"),
        ("M at Q", "names no place"),
        ("V just left of A", "beyond the end"),
        ("force at C", "force at C on left"),
        ("force at D", "no support or hinge"),
        ("deflection at D", "N at D, V at D"),
        ("greatest tension", "not a question that an arch can answer"),
    ],
)
def test_refusals(question, words):
    with pytest.raises(ProblemError, match=words):
        solved({**ARCH, "find": [question]})
