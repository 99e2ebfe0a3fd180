"""Every result in a frame knows which earlier results it came from."""

import pytest

from tests.support.solving import frame, solved
from tests.support.sources import results_named, sources
from tutor.trace.dependencies import Dependencies

PORTAL = {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]}
ROOF = {"distributed": 2, "member": "B-C"}
WIND = {"force": 3, "at": "B", "direction": "right"}
SIMPLE = {"A": "pin", "D": "roller"}
WALLS = {"A": "fixed", "D": "fixed"}


def portal(supports, *loads, **keys):
    return solved(frame(PORTAL, "A-B B-C C-D", supports, *loads, **keys))


def test_a_member_starts_from_the_forces_on_the_simpler_side_of_its_first_end():
    trace = portal(SIMPLE, ROOF, WIND)
    assert sources(trace, "VAB") == {"RAx"}
    assert sources(trace, "NAB") == {"RAy"}
    assert sources(trace, "MB", "A-B") == {"MA", "VAB"}
    assert sources(trace, "VBC") == {"RDy", "F1"}
    assert sources(trace, "MB", "B-C") == {"MB"}
    assert sources(trace, "NCD") == {"RDy"}


def test_a_reaction_that_is_zero_is_still_used():
    assert sources(portal(SIMPLE, ROOF), "VAB") == {"RAx"}


def test_a_resolved_load_is_used_only_from_where_it_acts():
    loads = {"force": 5, "member": "A-B", "at": 2}, {"distributed": 2, "member": "A-B", "from": 2}
    trace = solved(frame({"A": [0, 0], "B": [3, 4]}, "A-B", {"A": "pin", "B": "roller"}, *loads))
    assert not {"Q1", "q2"} & sources(trace, "V", index=0)
    assert {"Q1", "q2", "LAB"} <= sources(trace, "V")
    assert {"S1", "s2"} <= sources(trace, "N")
    assert "LAB" in sources(trace, "F1")
    assert trace.asked["members"]["A-B"]["length"] is results_named(trace, "LAB")[0]


def test_a_gap_rests_on_its_own_two_cases():
    trace = portal({"A": "pin", "D": "pin"}, ROOF, WIND)
    under_loads, under_unit, final = results_named(trace, "RAx")
    behind = Dependencies(trace).behind
    assert {under_loads, under_unit} <= behind(results_named(trace, "δ10"))
    assert under_unit in behind(results_named(trace, "δ11"))
    assert not {under_loads, final} & behind(results_named(trace, "δ11"))


def test_a_redundant_that_is_zero_is_still_used():
    trace = portal({"A": "pin", "D": "pin"}, {"force": 5, "at": "B"})
    assert not trace.answers["reactions"]["D"]["x"]
    assert sources(trace, "RAx") == {"RDx"}


def test_the_slope_deflection_method_is_linked_from_end_to_end():
    trace = portal(WALLS, ROOF, WIND, method="slope-deflection")
    assert sources(trace, "MBC") == {"FEMBC", "θB", "θC"}
    assert {"VBA", "VCD"} <= sources(trace, "Δ")
    assert sources(trace, "VAB") == {"MAB", "MBA"}
    assert sources(trace, "NAB") == {"VBC"}
    assert sources(trace, "MA", index=0) == {"MAB"}
    assert sources(trace, "MB", "B-C") == {"MBC"}


def test_deflections_rest_on_moments_and_on_the_movement_of_joints():
    trace = solved(
        frame({"A": [0, 0], "B": [0, 4], "C": [6, 4]}, "A-B B-C", {"A": "fixed"}, ROOF, find="deflection")
    )
    assert sources(trace, "αAB") == {"M"}
    assert sources(trace, "θB") == {"αAB", "θA"}
    assert "tBC" in sources(trace, "wC")
    assert sources(trace, "θ", "B-C") == {"M", "θB"}
    assert sources(trace, "v", "B-C") == {"θ", "wB"}


@pytest.mark.parametrize("method", ["force", "slope-deflection"])
@pytest.mark.parametrize("keys", [{}, {"EI": 1, "EA": 1}, {"EI": 1, "units": {"force": "kN", "length": "m"}}])
def test_values_of_one_raise_no_false_alarm(method, keys):
    joints = {"A": [0, 0], "B": [0, 1], "C": [1, 1], "D": [1, 0], "E": [2, 1]}
    loads = WIND | {"force": 1}, ROOF | {"distributed": 1}, {"force": 1, "at": "E"}
    problem = frame(joints, "A-B B-C C-D C-E", {"A": "fixed", "D": "pin"}, *loads, find="deflection", **keys)
    reactions = solved(problem | {"method": method}).answers["reactions"]
    assert reactions["A"]["y"] + reactions["D"]["y"] == 2
