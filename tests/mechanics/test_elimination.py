"""The lines that the solver writes."""

from tests.support.formula_text import text
from tests.support.solving import beam, solved
from tutor.solving.dimensions import common_dimension
from tutor.trace.rewriting import names_within


def working_for(trace, name):
    return next(derivation for derivation in trace.derivations() if text(derivation.outcome.name) == name)


def lines_of(derivation, trace):
    return [" = ".join(text(side, trace) for side in line.sides) for line in derivation.lines]


def test_an_arm_of_one_unit_is_divided_out_as_the_terms_are_moved():
    loads = {"couple": 5, "at": 2, "direction": "ccw"}, {"force": "25/14", "at": 3}
    trace = solved(beam(3, [("pin", 0), ("roller", 1)], *loads, units={"force": "lb", "length": "in"}))
    derivation = working_for(trace, "R_B")
    multiplied, *moved = lines_of(derivation, trace)
    assert "lb·in" in multiplied
    assert moved[0] == "R_B = −5 lb + 75/14 lb"
    assert not any("lb·in" in line for line in moved)
    for line in derivation.lines:
        common_dimension(line.sides)


def test_a_value_that_is_put_in_remembers_its_name():
    trace = solved(beam(6, [("pin", 0), ("roller", 4)], {"force": 8, "at": 1, "direction": "up"}))
    substitution = working_for(trace, "R_A").lines[0]
    assert substitution.reason == "substitute"
    assert [text(name) for name in names_within(substitution.sides[0])] == ["R_A", "R_B"]
