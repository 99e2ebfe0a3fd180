"""A sheet does not tell where a place lies that the student is to find, and says plainly what it wants."""

import pytest

from tests.support.bundled import trace_named
from tests.support.sheets import blanked, documents, sentences_of, text_of
from tests.support.solving import beam, solved

BODY = {
    "kind": "forces",
    "supports": [{"type": "pin", "at": [0, 0]}, {"type": "link", "at": [2, 1], "direction": "140 deg"}],
    "forces": [{"force": 135, "direction": "down", "at": [3, 1]}],
}


def tipping(reaction):
    """R_A = 6(5 − a)/4."""
    problem = beam(8, [("pin", 1), ("roller", 5)], {"force": 6, "at": "a"})
    return solved(problem | {"solve_for": "a", "such_that": f"R_A = {reaction}"})


@pytest.mark.parametrize("blank", ["all", "results"])
def test_the_sheet_is_the_same_whichever_stretch_the_place_lies_in(blank):
    def seen(reaction):
        trace = tipping(reaction)
        sheet = blanked(trace, blank)
        (load,) = sheet.opening.body.actions
        text = text_of(documents(trace, blank)[0]).replace("−1.25", "?").replace("1.25", "?")
        return sheet.problem.order.size(load.at.x), sorted(text.split(" | "))

    assert seen(1.25) == seen(-1.25)


def test_the_unknown_place_is_dimensioned():
    scene = tipping(-1.25).opening.body.scene
    assert [line.label.value for line in scene.dimensions] == [1, 4, 3]
    assert [str(line.label.value.to_sympy()) for line in scene.distances] == ["a"]


@pytest.mark.parametrize("blank", ["results", 99])
def test_a_place_that_was_left_to_find_does_not_come_back(blank):
    sheet, key = map(text_of, documents(trace_named("cable-lowest-under-its-deck"), blank))
    for told in ("9.85", "10.15"):
        assert told in key
        assert told not in sheet


def test_a_whole_solution_has_lines_for_its_answers():
    text = text_of(documents(solved({"parts": [BODY, BODY]}), "all")[0])
    assert [text.count(f"{name} = _") for name in ("R_Ax", "R_Ay", "R_B")] == [2, 2, 2]


def test_a_sheet_names_the_answers_that_are_sure_to_be_found():
    text = text_of(documents(trace_named("concrete-dome"), "all")[0])
    assert "N_φB = _" in text
    assert "φ₀" not in text
    assert "P_cr" not in text_of(documents(trace_named("tubular-column"), "all")[0])


def test_a_gap_puts_a_symbol_before_what_it_is_for():
    sentences = sentences_of(documents(trace_named("column-braced-one-way"), "results")[0])
    assert "Find the critical load P_cr,x for bending about x." in sentences


def test_gaps_say_which_equations_and_which_check():
    assert {
        "Draw the free-body diagram, with every force on it.",
        "Write three equations of equilibrium for this free body.",
        "Check your results by taking moments about B.",
    } <= set(sentences_of(documents(solved(BODY), 99)[0]))
    said = sentences_of(documents(tipping(1.25), "results")[0])
    assert said[-1] == "Check by putting your value of a back into the equation that gave it."
