"""The buckling of columns."""

import pytest

import tutor
from tests.support.bundled import trace_named
from tests.support.deforming import circle, column, rectangle
from tests.support.sections import formulas_in_symbols, sources
from tests.support.solving import assert_answers, reasons, solved
from tutor import ProblemError
from tutor.publish.blanks import without_results
from tutor.trace.steps import Summarise
from tutor.writers.formats import Options, written


@pytest.mark.parametrize(
    ("ends", "factor"), [("pinned-pinned", 1), ("fixed-free", 2), ("fixed-pinned", 0.7), ("fixed-fixed", 0.5)]
)
def test_euler_load(ends, factor):
    answers = solved(column(length="L", ends=ends, E="E", cross_section=[rectangle("b", "2b")])).answers
    load = f"pi**2*E*b**4/(6*({factor}*L)**2)"
    assert_answers(
        answers,
        {
            "critical_load": load,
            "critical_stress": f"{load}/(2*b**2)",
            "slenderness": f"{factor}*L*sqrt(12)/b",
        },
    )


def test_an_angle_buckles_about_its_weaker_principal_axis():
    problem = column(
        length=10, ends="pinned-pinned", E=1, cross_section=[rectangle(4, 1), rectangle(1, 3, 0, 1)]
    )
    assert_answers(solved(problem).answers, {"critical_load": "pi**2*(793/84 - 36/7)/100"})


def test_a_warning_when_yielding_comes_first():
    assert "yields_first" in reasons(trace_named("stub-column").steps())
    assert "yields_first" not in reasons(trace_named("tubular-column").steps())


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (column(K=0, I=1), "greater than zero"),
        (column(ends="pinned-pinned", K=1, I=1), "not both"),
        (column(K=1, I=1, **{"yield": 5}), "needs its area"),
    ],
)
def test_refusals(problem, words):
    with pytest.raises(ProblemError, match=words):
        solved(problem)


def test_formulas_in_symbols_are_those_of_the_book():
    assert formulas_in_symbols(trace_named("stub-column")) == {
        "L_e": "KL",
        "r": "√(I/A)",
        "λ": "L_e/r",
        "P_cr": "π²EI/L_e²",
        "σ_cr": "P_cr/A",
        "σ_max": "σ_Y",
        "P_Y": "σ_Y A",
    }


def test_a_given_is_primed_only_where_its_letter_means_something_else():
    formulas = formulas_in_symbols(solved(column(length="2L", ends="fixed-free", E="E", I="I")))
    assert formulas == {"L_e": "KL′", "P_cr": "π²EI/L_e²"}


def test_results_know_what_they_came_from():
    found = sources(trace_named("tubular-column"))
    assert found["I_min"] == {"I_x", "I_y"}
    assert found["r"] == {"I_min", "A"}
    assert found["λ"] == {"L_e", "r"}
    assert found["P_cr"] == {"I_min", "L_e"}
    assert found["σ_cr"] == {"P_cr", "A"}


PIPE = column(
    length="14.5 ft",
    ends="fixed-pinned",
    E="29000 ksi",
    cross_section=[circle("4.5 in"), circle("4.026 in", hole=True)],
)


def marked(trace):
    (summary,) = (step for step in trace.steps() if isinstance(step, Summarise))
    return [result.name.letter + result.name.subscript for result in summary.results]


def test_a_pipe_needs_only_its_area_and_one_second_moment():
    assert list(formulas_in_symbols(solved(PIPE))) == ["A", "I_x", "L_e", "r", "λ", "P_cr", "σ_cr"]


@pytest.mark.parametrize(
    ("keys", "answers"),
    [
        ({"yield": "50 ksi"}, ["λ", "Pcr", "σcr"]),
        ({"yield": "36 ksi"}, ["λ", "σmax", "PY"]),
        ({"yield": "36 ksi", "find": "critical load"}, ["PY"]),
        ({"yield": "36 ksi", "find": "critical stress"}, ["σmax"]),
    ],
)
def test_the_answer_is_what_governs(keys, answers):
    assert marked(solved(PIPE | keys)) == answers


def test_units_are_converted_in_the_open():
    text = " ".join(tutor.render(tutor.solve(tutor.load("tubular-column")), "terminal", width=200).split())
    for conversion in ("4.2 m = 4200 mm", "200 GPa = 200000 MPa", " N = 256"):
        assert conversion in text


def test_a_teachers_own_statement_is_followed_by_the_data():
    assert reasons(solved(PIPE | {"statement": "Find the load."}).steps())[0] == "column_data"


@pytest.mark.parametrize("limit", ["36 ksi", "50 ksi"])
def test_a_sheet_asks_what_governs_without_telling(limit):
    sheet = without_results(solved(PIPE | {"yield": limit}))
    text = " ".join(str(written(sheet, "terminal", Options())).split())
    assert "Decide whether the column buckles or yields first" in text
    assert "P_Y" not in text
