"""Columns that are held differently about their two axes, their margins of safety, and their sizing."""

import random
from math import pi

import pytest

import tutor
from tests.support.asked_columns import ASKED
from tests.support.bundled import solution_of, trace_named
from tests.support.seeds import seeds
from tests.support.solving import assert_answers, solved
from tests.support.source_faults import plant
from tests.support.student import Student
from tutor.errors import SelfCheckError
from tutor.topics.column.two_axes import TwoAxes


def column(ends="pinned-pinned", **about_y):
    axes = {"x": {"I": "5I"}, "y": {"I": "I", **about_y}}
    return {"kind": "column", "length": "L", "E": "E", "ends": ends, "axes": axes}


def size(value):
    return float(value.evaluate({}))


@pytest.mark.parametrize(
    ("ends", "braces", "effective_length"),
    [
        ("pinned-pinned", ["L/2"], "L/2"),
        ("pinned-pinned", ["2L/3", "L/4"], "5*L/12"),
        ("fixed-fixed", ["L/2"], "7*L/20"),
        ("fixed-fixed", ["L/3", "2L/3"], "L/3"),
        ("fixed-pinned", ["3L/4"], "21*L/40"),
        ("pinned-fixed", ["3L/4"], "3*L/4"),
        ({"top": "fixed", "bottom": "pinned"}, ["3L/4"], "3*L/4"),
        ("fixed at the base, pinned at the top", ["3L/4"], "21*L/40"),
    ],
)
def test_the_longest_effective_length_governs_an_axis(ends, braces, effective_length):
    answers = solved(column(ends, braces=braces)).answers
    assert_answers(answers, {"axes.y.critical_load": f"pi**2*E*I/({effective_length})**2"})


def test_the_stiffer_axis_governs_where_the_other_is_braced_enough():
    answers = solved(column(braces=["L/3", "2L/3"]) | {"A": "A", "safety": 2}).answers
    expected = {"critical_load": "5*pi**2*E*I/L**2", "allowable_load": "5*pi**2*E*I/(2*L**2)"}
    assert_answers(answers, expected | {"slenderness": "L*sqrt(A/(5*I))"})


def test_where_symbols_leave_the_axis_open_both_loads_are_the_answer():
    answers = trace_named("column-with-either-axis").answers
    assert_answers(answers, {"critical_load": None, "axes.x.critical_load": "pi**2*E*I1/(0.8*L)**2"})


def test_the_factor_of_safety_is_taken_on_yielding_where_that_comes_first():
    stub = {"kind": "column", "length": 1, "ends": "fixed-fixed", "E": 1000, "I": 1, "A": 2, "yield": 30}
    assert_answers(solved(stub | {"safety": 3}).answers, {"allowable_load": "20"})
    assert_answers(solved(stub | {"load": 15}).answers, {"safety": "4"})


def test_each_axis_and_yielding_is_a_limit_in_sizing():
    limits = trace_named("timber-post-sized").answers["limits"]
    required = 2.8 * 85 / (pi**2 * 11e6)
    assert size(limits["x"]) == pytest.approx(required * 3.6**2 * 12 / 0.175**3)
    assert size(limits["y"]) == pytest.approx((required * 1.8**2 * 12 / 0.175) ** (1 / 3))
    assert size(limits["chosen"]) == pytest.approx(0.1)
    limits = trace_named("column-sized-against-yield").answers["limits"]
    assert limits["x"] == limits["y"]
    assert (
        size(limits["governing"]) == size(limits["yield"]) == pytest.approx((4 * 840 / (pi * 250e3)) ** 0.5)
    )


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        (column("fixed-free", braces=["L/2"]), "braced fixed-free"),
        (column(braces=["L"]), "below the head"),
        (column(braces=[0]), "above the foot"),
        (column(braces=["L/2", "0.5L"]), "already"),
        (column(braces=["L/2"], K=0.8), "one K cannot serve"),
        (column(braces=["a"]), "depends on the symbols"),
        (column() | {"axes": {"x": {"I": "I"}}}, "needs its own 'I'"),
        (column() | {"safety": 0.4}, "at least 1"),
        (column() | {"load": -3}, "greater than zero"),
        (column() | {"solve_for": "L"}, "needs 'load'"),
        (
            ASKED["column-with-uneven-braces"]
            | {"cross_section": [{"shape": "polygon", "points": [[0, 0], ["4 in", 0], [0, "6 in"]]}]},
            "principal axes",
        ),
    ],
)
def test_refusals(problem, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        solved(problem)


def test_the_greater_load_taken_is_caught(monkeypatch):
    plant(monkeypatch, TwoAxes._lesser, "if sign > 0 else", "if sign < 0 else")
    with pytest.raises(SelfCheckError, match="critical load comes out differently"):
        solved(column(braces=["L/2"]))


@pytest.mark.parametrize("seed", seeds(12, 1))
def test_a_column_turned_over_or_round_carries_the_same(seed):
    chance = random.Random(seed)
    braces = sorted(chance.sample(range(7, 60), chance.randint(1, 3)))
    weak, strong = {"I": chance.randint(10, 99) / 7}, {"I": chance.randint(100, 400) / 7}

    def load(ends, **axes):
        return solved({"kind": "column", "length": 67, "E": 13, "ends": ends, "axes": axes}).answers[
            "critical_load"
        ]

    upright = load("fixed-pinned", x=strong, y=weak | {"braces": braces})
    assert upright == load("pinned-fixed", y=strong, x=weak | {"braces": [67 - brace for brace in braces]})


@pytest.mark.parametrize(
    ("line", "mistake"),
    [
        ("L_e,x = 4.5 m", "brace-on-both-axes"),
        ("(Pcr)x = 5157 kN", "brace-on-both-axes"),
        ("Pcry = 434 kN", "brace-left-out"),
        ("Pcr = 1735 kN", "least-second-moment"),
        ("Pcrx = pi^2*200e6*17.8e-6/9^2", "wrong-axis"),
        ("Pallow = 2836 kN", "safety-factor"),
    ],
)
def test_mistakes_are_named(line, mistake):
    assert mistake in tutor.check(solution_of("column-braced-one-way"), line).mistakes


@pytest.mark.parametrize(
    "line",
    [
        "(KL)_y = 4.5 m",
        "Ky = 1",
        "P_cr,y = pi^2*E*Iy/Ley^2",
        "ry = sqrt(Iy/A) = 51.7 mm",
        "(KL/r)_y = 87.0",
        "P_all = Pcr/FS = 586 kN",
        "safe load = 586 kN",
        "P = 1289/2.2 = 586 kN",
        "KL/ry = 87",
        "KL = 4.5 m",
    ],
)
def test_true_lines_are_accepted(line):
    assert tutor.check(solution_of("column-braced-one-way"), line).verdict == "correct"


def test_a_name_with_no_axis_is_of_the_axis_in_hand():
    student = Student(trace_named("column-braced-one-way"))
    for line in ("KL = 9 m", "Pcr = 1289 kN", "Le = 4.5 m", "Pcr = 1735 kN"):
        student.enter(line)
    assert student.task.reason == "governing_axis"


@pytest.mark.parametrize("brace", ["mid-height", "midspan", "50%"])
def test_a_brace_may_be_placed_in_words(brace):
    assert_answers(solved(column(braces=[brace])).answers, {"axes.y.critical_load": "4*pi**2*E*I/L**2"})


@pytest.mark.sweep
def test_a_wall_is_sized_by_its_bore_and_stated_in_full():
    solution = tutor.solve(tutor.load(ASKED["column-sized-by-its-wall"]))
    text = " ".join(tutor.render(solution, "terminal", style="manual", width=200).split())
    bore = (4**4 - 64 * 100 * 100.8**2 / (pi**3 * 29000)) ** 0.25
    assert float(solution.answers["limits"]["governing"]) * 12 == pytest.approx((4 - bore) / 2)
    for words in ("d = 4 in − 2t", "(FS)P", "t_min = (D − d)/2", "only buckling is checked"):
        assert words in text
    assert text.endswith("t = 0.1875 in")


@pytest.mark.sweep
def test_the_load_at_yield_may_be_typed_with_a_small_y():
    problem = {
        **column(braces=["12 ft"]),
        **{"length": "24 ft", "E": "29000 ksi", "A": "9 in^2", "yield": "36 ksi", "given": {"I": "30 in^4"}},
    }
    assert tutor.check(tutor.solve(tutor.load(problem)), "Py = 36*9 = 324 kip")
