"""Every force in a truss knows which earlier results it came from."""

from tests.support.solving import solved
from tests.support.sources import results_named, sources
from tests.support.structures import SIMPLY
from tests.support.trusses import truss
from tutor.trace.dependencies import Dependencies

JOINTS = {"A": [0, 0], "B": [8, 0], "C": [4, 6], "D": [2, 3], "E": [3, 0], "F": [5, 0]}
WITH_ZEROS = truss(JOINTS, "A-E-F-B A-D-C B-C C-F D-F D-E", SIMPLY, ("C", 6))
PANEL = {"A": [0, 0], "B": [4, 0], "C": [4, 3], "D": [0, 3]}
PUSH = {"force": 12, "at": "D", "direction": "right"}


def test_a_zero_force_member_rests_on_those_found_before_it():
    trace = solved(WITH_ZEROS)
    assert sources(trace, "FDE") == set()
    assert sources(trace, "FDF") == {"FDE"}
    assert sources(trace, "FCF") == {"FDF"}


def test_a_zero_force_is_used_by_the_equations_that_it_is_left_out_of():
    trace = solved(WITH_ZEROS)
    assert sources(trace, "FAD") == {"RAy"}
    assert sources(trace, "FAE") == {"RAx", "FAD"}
    assert sources(trace, "FEF") == {"FAE", "FDE"}


def test_a_section_uses_only_the_forces_in_its_equation():
    trace = solved("pratt-bridge-by-sections")
    assert sources(trace, "FU1L2") == {"RL0y"}
    assert sources(trace, "FL1L2") == {"RL0x", "RL0y"}


def test_the_force_method_rests_on_its_cases():
    trace = solved(truss(PANEL, "A-B B-C C-D A-D A-C B-D", SIMPLY, PUSH))
    dependencies = Dependencies(trace)
    under_loads, under_unit, final = results_named(trace, "FAB")
    (redundant,) = results_named(trace, "FBD")
    (load_gap,), (unit_gap,) = results_named(trace, "δ10"), results_named(trace, "δ11")
    assert {under_loads, under_unit} <= set(dependencies.sources(load_gap))
    assert under_unit in dependencies.sources(unit_gap)
    assert under_loads not in dependencies.behind([unit_gap])
    assert set(dependencies.sources(final)) == {under_loads, under_unit, redundant}


def test_a_gap_from_settlement_rests_on_the_reaction_that_settles():
    supports = {"A": "pin", "B": {"type": "roller", "settlement": 0.01}, "D": "pin"}
    problem = truss(PANEL, "A-B B-C C-D A-C", supports, ("C", 6), EA=1000)
    assert sources(solved(problem), "Δ1") == {"RBy"}
