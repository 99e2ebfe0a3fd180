"""A cable is worked as a book works it."""

import random

import pytest

import tutor
from tests.support.curve_statics import LEVEL
from tests.support.curves import arms_not_drawn, curved, printed, random_curve
from tests.support.seeds import seeds
from tests.support.solving import reasons, solved

DECK = {"distributed": 0.65}
SAGGING = {"kind": "cable", "span": 87.5, "sag": 6.4, "loads": [DECK]}
UNEQUAL = curved("cable", ([0, 0], [125, 8.5]), DECK, lowest=-11)


@pytest.mark.parametrize(
    ("problem", "formulas"),
    [
        (SAGGING, ["H = wL²/(8f)", "R_By = wL/2", "s = (H/w)[u₂√(1 + u₂²) + asinh u₂]"]),
        (UNEQUAL, ["H = wL_B²/(2h_B)", "R_Ay = wL_A", "T_max = √(H² + R_By²)", "y = y₀ + w(x − x₀)²/(2H)"]),
        (curved("cable", ([-20, 5], [0, 0]), DECK, lowest=0), ["H = wL²/(2h)", "R_Ay = wL"]),
        (SAGGING | {"span": "L", "sag": "h", "loads": [{"distributed": "q"}]}, ["H = qL²/(8h)"]),
    ],
)
def test_a_uniform_load_takes_the_standard_results(problem, formulas):
    text = printed(problem)
    assert [formula for formula in formulas if formula not in text] == []
    assert "whole_curve" not in reasons(solved(problem).steps())


def test_a_tension_that_varies_is_not_multiplied_out():
    assert "√(150² + (3x − 60)²) kN" in printed("footbridge-cable")


def test_no_more_than_two_equations_are_solved_together():
    steps = solved("cable-with-three-loads").steps()
    assert [len(step.found) for step in steps if step.reason.id == "curve_reactions"] == [2, 1]


def test_each_straight_piece_has_its_slope_derived():
    assert printed("cable-with-three-loads").count("tan⁻¹(T_y/H)") == 4


@pytest.mark.parametrize(("loads", "is_symmetric"), [([(3, 5), (7, 5)], True), ([(3, 5), (6, 5)], False)])
def test_symmetric_loads_share_the_reactions(loads, is_symmetric):
    route = reasons(solved(curved("cable", LEVEL, *loads, through=[3, -1])).steps())
    assert ("reactions_by_symmetry" in route) == is_symmetric


@pytest.mark.parametrize(
    ("problem", "sizes"),
    [
        (UNEQUAL, {125, 8.5, 11}),
        (SAGGING, {87.5, 6.4}),
        (curved("cable", ([0, 0], [30, 3]), DECK, sag=4), {30, 3, 4}),
    ],
)
@pytest.mark.filterwarnings("ignore:.*is measured at midspan")
def test_the_figure_and_the_statement_have_the_sizes_as_given(problem, sizes):
    scene = solved(problem).opening.body.scene
    drawn = {
        float(size.label.value.rational) for size in (*scene.dimensions, *scene.distances, *scene.lengths)
    }
    assert sizes <= drawn
    statement, _, _ = printed(problem).partition("Find the reactions")
    assert all(f" {size:g}" in statement for size in sizes)


@pytest.mark.parametrize("seed", seeds(12, 2))
def test_every_arm_is_on_its_free_body(seed):
    assert arms_not_drawn(solved(random_curve("cable", seed))) == []


@pytest.mark.parametrize(
    "line", ["F1 = 150", "x1 = 25", "RAy + RBy = 150", "x0 = 20", "H = w*20^2/(2*4)", "50RAy + 5H = 150*25"]
)
def test_the_long_way_is_still_taken_from_a_student(line):
    assert tutor.check(tutor.solve(tutor.load("footbridge-cable")), line)


@pytest.mark.parametrize(
    ("loads", "working"),
    [
        ([(2, 6), (7, 9)], ["T_y(7⁻) = −7.5 + 6 = −1.5", "T_y(7⁺) = −1.5 + 9 = 7.5"]),
        ([(2, 5), {"distributed": 2}], ["T_y = −14 + 2x + 5 = 0", "4.5"]),
    ],
)
def test_between_level_ends_the_reactions_place_the_lowest_point(loads, working):
    text = printed(curved("cable", LEVEL, *loads, lowest=-2))
    assert [line for line in working if line not in text] == []


def test_the_simple_beam_is_worked_before_its_moments_are_compared():
    text = printed(curved("cable", ([0, 0], [12, 2]), (3, 6), (6, 2), (9, 4), lowest=-2))
    assert "R₀ = [6(9) + 2(6) + 4(3)]/12 = 6.5" in text
    assert "M₀(6) = 6.5(6) − 6(3) = 21" in text


@pytest.mark.parametrize("seed", seeds(10, 2))
def test_each_trial_thrust_is_its_worked_moment_over_its_worked_sag(seed):
    chance = random.Random(seed)
    loads = [
        {"distributed": [0, chance.randint(1, 3)], "to": 3},
        {"distributed": 0.3, "from": chance.choice((1, 2, 4, 5))},
        (chance.randint(7, 11), 90),
        (15, chance.choice((-2, 3))),
    ]
    trace = solved(curved("cable", ([-3, 1], [20, chance.choice((-0.5, 2.25))]), *loads, lowest=-3.2))
    (table,) = (step for step in trace.steps() if step.reason.id == "lowest_trials")
    assert len(table.rows) == 4
    for _, moment, sag, thrust in table.rows:
        assert moment.value / sag.value == thrust.value


def test_the_least_tension_is_the_thrust_where_the_cable_is_level():
    text = printed(UNEQUAL | {"find": ["least tension"]})
    assert "T_y is zero, and the cable is level" in text
    assert "T_y(" not in text
