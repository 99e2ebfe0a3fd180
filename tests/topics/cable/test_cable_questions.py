import random

import pytest

from tests.support.asked_curved import CABLE, LEVEL_AT_A
from tests.support.curve_statics import LEVEL, number
from tests.support.curves import curved, random_curve, value_at
from tests.support.pruned import asked
from tests.support.seeds import seeds
from tests.support.solving import assert_answers, reasons, solved
from tutor import ProblemError

HAIR = 1e-9


@pytest.mark.parametrize("seed", seeds(18, 3))
def test_answers_are_those_of_the_whole_solution(seed):
    problem = random_curve("cable", seed)
    whole, (first, last) = solved(problem).answers, (end[0] for end in problem["ends"].values())

    def tension(x):
        return value_at(whole, "N", min(max(x, first + HAIR), last - HAIR))

    loaded = [load["at"] for load in problem["loads"] if "at" in load]
    for x in (first, last, *loaded, first + random.Random(seed).randint(1, 23) / 2):
        _, (height, answer) = asked(problem, f"y at {x}", f"tension at {x}")
        assert height["value"] == pytest.approx(value_at(whole, "y", x), abs=1e-9)
        left, right = tension(x - HAIR), tension(x + HAIR)
        assert answer == pytest.approx(
            {"left": left, "right": right} if abs(left - right) > 1e-5 else {"value": left}
        )

    _, (greatest, least, length, at_end) = asked(problem, "T_max", "least tension", "length", "force at A")
    assert greatest["value"] == pytest.approx(number(whole["max_tension"]))
    assert length["value"] == pytest.approx(number(whole["length"]))
    along = [tension(first + (last - first) * step / 300) for step in range(301)]
    assert least["value"] <= min(along) + 1e-9
    for extreme in (greatest, least):
        assert any(tension(extreme["at"] + step) == pytest.approx(extreme["value"]) for step in (-HAIR, HAIR))
    assert [at_end[axis] for axis in "xy"] == pytest.approx(
        [number(whole["reactions"]["A"][axis]) for axis in "xy"]
    )


@pytest.mark.parametrize(
    "question", ["tension in C-D", "T_CD", "tension in DC", "tension just left of D", "T(9 m)"]
)
def test_the_tension_in_a_piece(question):
    assert_answers(solved({**CABLE, "find": question}).answers, {"asked.1.value": "4*sqrt(10)"})


def test_under_downward_loads_the_greatest_tension_needs_no_cuts():
    trace, (answer,) = asked(LEVEL_AT_A, "greatest tension")
    assert answer == pytest.approx({"value": 40 * 5**0.5, "at": 20})
    assert "cable_cut" not in reasons(trace.steps())


@pytest.mark.parametrize(
    ("loads", "at"),
    [
        ([(4, 12), {"force": 12, "at": 6, "direction": "up"}], 4),
        ([{"distributed": [6, -6]}], 0),
        ([{"force": 5, "at": 1}, {"distributed": [9, -9], "from": 3, "to": 7}], 5),
    ],
)
def test_with_upward_loads_it_may_be_anywhere(loads, at):
    problem = curved("cable", LEVEL, *loads, thrust=20)
    _, (answer,) = asked(problem, "greatest tension")
    assert answer == pytest.approx({"value": number(solved(problem).answers["max_tension"]), "at": at})


def test_symbols_are_kept():
    problem = {"kind": "cable", "span": "L", "sag": "h", "loads": [{"distributed": "w"}]}
    answers = solved({**problem, "find": ["y at L/4", "tension at midspan", "minimum tension", "H"]}).answers
    thrusts = {f"asked.{index}.value": "w*L**2/(8*h)" for index in (2, 3, 4)}
    assert_answers(answers, {"asked.1.value": "-3*h/4", **thrusts})


@pytest.mark.parametrize(
    ("problem", "placing"),
    [
        (LEVEL_AT_A, "lowest_at_end"),
        (curved("cable", ([0, 0], [10, 1]), (4, 6), lowest=-2), "lowest_at_load"),
        (curved("cable", LEVEL, (4, 6), {"distributed": 2}, lowest=-2), "stops_falling"),
        (curved("cable", ([0, 0], [10, 1]), (4, 6), (7, 6), lowest=-2), "lowest_trials"),
        (curved("cable", ([0, 0], [10, 1]), {"distributed": 2}, lowest=-2), "vertex"),
    ],
)
@pytest.mark.parametrize("question", ["thrust", "force at B"])
def test_the_lowest_point_is_still_placed(problem, placing, question):
    assert placing in reasons(asked(problem, question)[0].steps())


@pytest.mark.parametrize(
    ("question", "words"),
    [
        ("M at C", "not a question that a cable can answer"),
        ("tension", "tension at 5 m"),
        ("tension in A-D", "a load acts between A and D"),
        ("tension in A-Q", "no piece of the cable"),
        ("force at C", "no support at C"),
        ("y at 19 m", "off the cable"),
    ],
)
def test_refusals(question, words):
    with pytest.raises(ProblemError, match=words):
        solved({**CABLE, "find": [question]})
