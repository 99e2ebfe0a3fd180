"""The statics of each case of the force method and of a unit load, and the movements of joints."""

import random

import pytest

from tests.support import elastic
from tests.support.asked_frames import (
    GABLE,
    PORTAL,
    ROOF,
    SIMPLE,
    UNITS,
    WALLS,
    WIND,
    a_frame,
    ell,
    portal,
    strutted_bracket,
)
from tests.support.frames import random_frame
from tests.support.seeds import seeds
from tests.support.solving import frame, solved
from tests.topics.frame.test_frame_pages import shown, text_of
from tutor.errors import InputError
from tutor.trace.formula import value_of
from tutor.trace.steps import Balance, Listing, Working

PINS = {"A": "pin", "D": "pin"}
TWO_HINGED = frame(PORTAL, "A-B B-C C-D", PINS, WIND, ROOF, units=UNITS, method="force")


def found(problem, role):
    steps = (step for step in solved(problem).steps() if isinstance(step, Working))
    results = (result for step in steps for result in step.found.values())
    return {result.name.place[0]: result.value for result in results if result.name.role.letter == role}


def asked(problem):
    (reply,) = solved(problem).replies
    return reply.results[0].value


def assert_lines_hold(trace):
    steps = [step for step in trace.steps() if step.reason.id in ("sums_in_case", "cuts_in_case")]
    assert steps
    for line in (line for step in steps for derivation in step.derivations for line in derivation.lines):
        assert len({value_of(side, {}) for side in line.sides}) == 1


def test_each_case_derives_its_reactions_and_its_moments():
    text = text_of(TWO_HINGED)
    assert "R_Dy = [(10 kN)(4 m) + (12 kN)(3 m)]/(6 m) = 12.67 kN" in text
    assert "M_0,BC = 12.6667(6 − x) − 2(6 − x)²/2" in text
    assert "m_1,CD = 1(4 − x)" in text
    assert text.count("F₁ = (2 kN/m)(6 m)") + text.count("F_1 = (2 kN/m)(6 m)") == 1


def test_the_signs_are_given_once_before_the_cases_whatever_is_asked():
    for problem in (TWO_HINGED, TWO_HINGED | {"find": ["force at D"]}):
        before, after = text_of(problem).split("Case 0")
        assert "Signs: forces" in before
        assert "Signs: forces" not in after


def test_a_case_with_a_hinge_names_the_piece_that_it_takes():
    load = ROOF | {"member": "C-D"}
    problem = frame(GABLE, "A-B B-C C-D D-E", {"A": "fixed", "E": "pin"}, load, hinges=["C"], units=UNITS)
    assert "On CDE, sum the moments about C." in text_of(problem)


def test_a_table_has_a_column_for_the_stiffness_only_if_that_says_something():
    stiffer = TWO_HINGED | {"members": ["A-B", {"name": "B-C", "EI": "2EI"}, "C-D"]}
    tables = [
        step for it in (TWO_HINGED, stiffer) for step in solved(it).steps() if isinstance(step, Listing)
    ]
    assert [len(table.header) for table in tables] == [3, 4]


def test_a_unit_load_derives_its_reactions_and_its_moments():
    text = text_of(portal(SIMPLE, "horizontal deflection at C"))
    assert "Apply a unit force to the right" in text
    assert "R_Dy = (1 kN)(4 m)/(6 m) = 0.6667 kN" in text
    assert "m_BC = 0.6667(6 − x)" in text


@pytest.mark.parametrize("seed", seeds(60, quick=2))
def test_every_line_of_a_case_holds(seed):
    problem = elastic.elastic_frame(seed) | {"method": "force"}
    try:
        trace = solved(problem)
    except InputError as refusal:
        pytest.skip(str(refusal))
    assert_lines_hold(trace)


@pytest.mark.parametrize("seed", seeds(60, quick=2))
def test_a_unit_load_agrees_with_the_movements_of_all_the_joints(seed):
    chance = random.Random(seed)
    problem = random_frame(chance, most_loads=2) | {"EI": 900}
    joint = chance.choice(list(problem["joints"]))
    one = problem | {"find": [f"horizontal deflection at {joint}"]}
    assert asked(one) == found(problem | {"find": "deflection"}, "u")[joint]
    assert_lines_hold(solved(one))


def test_the_corner_of_an_ell_moves_as_a_cantilever_under_a_couple():
    # ML²/2EI, with M = 9 kN·m on a column 4 m high.
    assert asked(ell("horizontal displacement of C", EI=7200)) * 100 == 1
    assert asked(ell("vertical deflection at B", EI=7200)) == 0


def test_a_sway_needs_no_work_on_the_members_and_agrees_with_the_force_method():
    problem = portal(WALLS, "horizontal deflection at C", method="slope-deflection")
    assert asked(problem) == asked(problem | {"method": "force"})
    assert "positive in tension" not in text_of(problem)


def test_movements_that_the_supports_hold_get_no_equations():
    steps = shown(solved(ell("deflection", EI=5000)))
    ties = [step for step in steps if isinstance(step, Balance) and step.reason.skill]
    assert [len(step.equations) for step in ties] == [3, 3]


def test_the_force_at_a_pin_has_its_magnitude_and_angle():
    (reply,) = solved(a_frame("force at C on A-C")).replies
    assert [result.name.letter for result in reply.results] == ["F", "F", "F", "θ"]


def test_the_pin_under_a_strut_is_not_drawn_apart():
    trace = solved(strutted_bracket("B-D", {"force": 5, "at": "C"}))
    (apart,) = (step for step in trace.steps() if step.reason.id == "exploded")
    assert sum(action.role == "reaction" for action in apart.body.actions) == 2


@pytest.mark.parametrize(
    ("intensity", "written"),
    [("0 to 9", "9x³/[6(6)]"), ("9 to 0", "9(6 − x)³/[6(6)]"), ("x^2", "M_0,BC = ")],
)
def test_a_varying_load_enters_a_cut_as_it_was_given(intensity, written):
    problem = TWO_HINGED | {"loads": [ROOF | {"distributed": intensity}]}
    assert written in text_of(problem)
    assert_lines_hold(solved(problem))


def test_a_mass_is_stated_as_a_mass():
    problem = ell("reactions") | {"loads": [{"force": "265 kg", "at": "C"}]}
    assert "It carries a mass of 265 kg at C." in text_of(problem)
