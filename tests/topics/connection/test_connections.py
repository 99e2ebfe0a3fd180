"""Bolted and welded connections: answers worked by hand, the route, and what is refused."""

import re
from math import hypot, pi, sqrt

import pytest
from click.testing import CliRunner

import tutor
from tests.support.solving import assert_answers, route, solved
from tutor.cli import main
from tutor.errors import InputError

METRIC = {"force": "N", "length": "mm"}
SQUARE = [[0, 0], [0, 80], [60, 0], [60, 80]]
PULL = {"force": 120_000, "direction": "right"}
PLATE = {"thickness": 10, "width": 150, "holes": 2}


def connection(*loads, **keys):
    return {"kind": "connection", "units": METRIC, "loads": list(loads), **keys}


def down(size, x, y=0):
    return {"force": size, "direction": "down", "at": [x, y]}


def number(answers, path):
    for key in path.split("."):
        answers = answers[key]
    return float(answers.evaluate({}))


def test_a_butt_joint():
    answers = solved(connection(PULL, bolts=4, diameter=20, planes=2, plate=PLATE | {"hole": 22})).answers
    stresses = {"stress.shear": "150/pi", "stress.bearing": 150, "stress.tension": "120000/1060"}
    assert_answers(answers, {"max_force": 30000, "bolts.4.x": 30000, "bolts.4.y": 0, "moment": 0, **stresses})


def test_a_metric_bolt_by_its_name():
    assert_answers(solved(connection(PULL, bolts=4, diameter="M20")).answers, {"stress.shear": "300/pi"})


@pytest.mark.sweep
def test_a_given_load_keeps_its_letter():
    problem = connection(PULL | {"force": "P"}, bolts=4, given={"P": 8000})
    assert "F = P/n" in tutor.render(tutor.solve(tutor.load(problem)), style="manual")


def test_a_bracket_on_four_bolts():
    # M = −12000(200) and J = 4(50²), so the bolt at (30, 40) from C takes (9600, −7200 − 3000).
    trace = solved(connection(down(12000, 230), bolts=SQUARE, diameter=16))
    expected = {"centroid.x": 30, "centroid.y": 40, "J": 10000, "moment": -2400000}
    assert_answers(trace.answers, expected | {"bolts.4.x": 9600, "bolts.4.y": -10200, "bolts.1.y": 4200})
    assert number(trace.answers, "stress.shear") == pytest.approx(hypot(9600, 10200) / (64 * pi))
    assert route(trace) == [
        "signs_of_connection centroid_of_bolts moment_of_loads bolt_offsets polar_moment "
        "under_force direct_force "
        "direct_part under_moment twisting per_radius forces_in_group bolt_forces critical two_parts "
        "torsional_components add_vectors shank_area shank shank shear_stress results"
    ]


def test_a_line_of_bolts_in_symbols():
    bolts = [[0, 0], [0, "s"], [0, "2s"]]
    answers = solved({"kind": "connection", "bolts": bolts, "loads": [down("P", "e")]}).answers
    assert_answers(answers, {"J": "2*s**2", "bolts.3.x": "P*e/(2*s)"})
    assert_answers({"square": answers["max_force"] ** 2}, {"square": "(P/3)**2 + (P*e/(2*s))**2"})


@pytest.mark.sweep
def test_an_angle_of_welds_has_the_tabulated_properties():
    welds = [[[0, 0], ["b", 0]], [[0, "d"], [0, 0]]]
    answers = solved({"kind": "connection", "welds": welds, "loads": [down("P", "2b")]}).answers
    expected = {"centroid.x": "b**2/(2*(b + d))", "J": "((b + d)**4 - 6*b**2*d**2)/(12*(b + d))"}
    assert_answers(answers, expected | {"max_force": None})


def test_a_load_whose_line_passes_through_the_centroid_is_shared_equally():
    load = {"force": 100_000, "direction": [3, 4], "at": [90, 120]}
    trace = solved(connection(load, bolts=SQUARE, diameter=20, plate=PLATE))
    assert_answers(trace.answers, {"moment": 0, "bolts.2.x": 15000, "stress.tension": "1000/11"})
    assert "moment_of_loads shared_equally" in route(trace)[0]


def test_a_load_with_no_place_needs_no_centroid_in_the_working():
    trace = solved(connection(PULL, welds=[[[0, 0], [90, 120]], [[0, 50], [150, 50]]], leg=8))
    assert route(trace)[0].startswith("signs_of_connection length_of_welds shared_equally")
    assert_answers(trace.answers, {"centroid.x": 60, "max_force": 400, "stress.shear": "50*sqrt(2)"})


def test_the_tension_is_not_found_under_an_eccentric_load():
    trace = solved(connection(down(12000, 230), bolts=SQUARE, diameter=16, plate=PLATE))
    assert list(trace.answers["stress"]) == ["shear", "bearing"]
    assert "no_net_section" in route(trace)[0]


SIZED = {
    "d": ({"bolts": 4, "diameter": "d"}, {"shear": 100}, sqrt(1200 / pi)),
    "t": (
        {"bolts": 4, "diameter": 20, "plate": PLATE | {"thickness": "t"}},
        {"bearing": 200, "tension": 100},
        120 / 11,
    ),
    "b": ({"bolts": 4, "diameter": 20, "plate": PLATE | {"width": "b"}}, {"tension": 150}, 120),
    "n": ({"bolts": "n", "diameter": 20, "planes": 2}, {"shear": 80}, 7.5 / pi),
    "s": ({"welds": 300, "leg": "s"}, {"shear": 100}, 4 * sqrt(2)),
    "L": ({"welds": [[[0, 0], ["L", 0]], [[0, 90], ["L", 90]]], "leg": 6}, {"shear": 100}, 100 * sqrt(2)),
}


@pytest.mark.sweep
@pytest.mark.parametrize("symbol", SIZED)
def test_each_size_can_be_solved_for(symbol):
    keys, allowable, least = SIZED[symbol]
    answers = solved(connection(PULL, **keys, allowable=allowable, solve_for=symbol)).answers
    assert number(answers, "limits.governing") == pytest.approx(least)


@pytest.mark.sweep
def test_the_greatest_load_beside_a_fixed_one_just_reaches_the_allowable():
    def loaded(size, **keys):
        fixed = {"force": 9000, "direction": "left", "at": [0, 200]}
        return solved(connection(down(size, 230), fixed, bolts=SQUARE, diameter=20, **keys)).answers

    greatest = number(loaded("P", allowable={"shear": 100}, solve_for="P"), "limits.governing")
    assert number(loaded(round(greatest, 4)), "stress.shear") == pytest.approx(100)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("question", "value"),
    [
        ("the force on bolt 1", hypot(9600, 4200)),
        ("maximum bolt force", hypot(9600, 10200)),
        ("F_max", hypot(9600, 10200)),
        ("primary shear", 3000),
        ("the moment about the centroid", -2400000),
        ("secondary shear", 12000),
        ("polar moment of inertia", 10000),
        ("average bearing stress in the plate", hypot(9600, 10200) / 160),
        ("tau", hypot(9600, 10200) / (64 * pi)),
    ],
)
def test_a_question_in_a_book_s_words(question, value):
    problem = connection(
        down(12000, 230), bolts=SQUARE, diameter=16, plate={"thickness": 10}, find=[question]
    )
    assert number(solved(problem).answers, "asked.1.value") == pytest.approx(value)


def test_a_question_cuts_the_working_down():
    trace = solved(connection(PULL, bolts=4, diameter=20, plate=PLATE, find=["tensile stress"]))
    assert route(trace) == ["signs_of_connection net_area net_section net_section tensile_stress results"]


COUPLE = {"couple": 500, "direction": "cw"}
BOLTED = {"bolts": 4, "diameter": 20}
REFUSED = [
    ("unstable", connection(down(10, 100), bolts=[[0, 0]])),
    ("unstable", connection(COUPLE, pins=1)),
    ("bolts 1 and 3 are at one point", connection(PULL, bolts=[[0, 0], [0, 50], [0, 0]])),
    ("not just their count", connection(down(10, 100), bolts=4)),
    ("not just their total length", connection(COUPLE, welds=300)),
    ("not both", connection(PULL, bolts=4, welds=300)),
    ("needs 'bolts' or 'welds'", connection(PULL)),
    ("at least one", connection(PULL, bolts=[])),
    ("leave no plate", connection(PULL, **BOLTED, plate=PLATE | {"width": 40})),
    ("has only 4", connection(PULL, **BOLTED, plate=PLATE | {"holes": 5})),
    ("cannot be less", connection(PULL, **BOLTED, plate=PLATE | {"hole": 18})),
    ("how many 'holes'", connection(PULL, **BOLTED, plate={"thickness": 10, "width": 150})),
    ("needs 'width'", connection(PULL, **BOLTED, plate={"thickness": 10, "holes": 2})),
    ("needs 'diameter'", connection(PULL, bolts=4, plate=PLATE)),
    ("greater than zero", connection(PULL, bolts=4, diameter=-20)),
    ("greater than zero", connection(PULL, **BOLTED, plate={"thickness": 0})),
    ("greater than zero", connection(PULL, welds=300, leg=0)),
    ("greater than zero", connection(PULL, welds=-300)),
    ("whole number", connection(PULL, bolts=2.5)),
    ("no length", connection(PULL, welds=[[[5, 5], [5, 5]]])),
    ("which way this weld runs", connection(PULL, welds=[[["a", 0], ["b", 0]]])),
    ("goes with bolts", connection(PULL, welds=300, diameter=20)),
    ("size of a weld", connection(PULL, bolts=4, leg=6)),
    ("loads cancel", connection(PULL, PULL | {"direction": "left"}, bolts=4)),
    ("load is zero", connection(PULL | {"force": 0}, bolts=4)),
    ("solve_for: P", connection(PULL | {"force": "unknown"}, bolts=4)),
    ("which way the loads pull", connection(PULL, {"force": "P", "direction": "left"}, bolts=4)),
    ("give the 'plate'", connection(PULL, **BOLTED, allowable={"bearing": 200})),
    ("only the shear stress", connection(PULL, welds=300, leg=6, find=["bearing stress"])),
    ("no bolt 5", connection(PULL, bolts=SQUARE, find=["force on bolt 5"])),
    (
        "through the centroid",
        connection(COUPLE, bolts=SQUARE, diameter=20, plate=PLATE, allowable={"tension": 99}),
    ),
    ("give the 'leg'", connection(PULL, welds=300, throat=4)),
]


@pytest.mark.parametrize(("words", "problem"), REFUSED)
def test_it_is_refused(words, problem):
    with pytest.raises(InputError, match=words):
        solved(problem)


def test_slips_in_units_are_doubted():
    trace = solved(connection(PULL, bolts=[[0, 0], [0, 0.075]], diameter=2))
    assert "run into each other" in trace.problem.doubts[0].cause
    assert "more than any steel" in next(iter(trace.doubts(trace.answers))).cause


def test_a_count_of_welds_is_doubted():
    assert "not their number" in solved(connection(PULL, welds=2, leg=6)).problem.doubts[0].cause


def printed(problem):
    return " ".join(tutor.render(tutor.solve(tutor.load(problem)), "terminal").split())


def test_sizes_in_inches_are_stated_and_chosen_as_fractions():
    pull = {"force": "40 kip", "direction": "right"}
    sizing = {"allowable": {"shear": "21 ksi"}, "solve_for": "w", "step": "1/16 in"}
    weld = printed({"kind": "connection", "welds": "10 in", "leg": "w", "loads": [pull], **sizing})
    assert "steps of 1/16 in" in weld
    assert "w = 5/16 in" in weld
    assert "1 1/8 in" in printed({"kind": "connection", "bolts": 2, "diameter": "1.125 in", "loads": [pull]})


def test_parts_are_compared_in_the_usual_unit_of_stress():
    parts, pull = [{"planes": 1}, {"planes": 2}], {"force": "120 kN", "direction": "right"}
    problem = {"kind": "connection", "bolts": 4, "diameter": "20 mm", "loads": [pull], "parts": parts}
    assert "τ 95.5 MPa 47.7 MPa" in printed(problem)


@pytest.mark.sweep
def test_a_handout_asks_for_a_stress_in_terms_of_the_symbol_itself(tmp_path):
    sheet = tmp_path / "sheet.html"
    CliRunner().invoke(main, ["handout", "hanger-pin", "--blank", "results", "-o", str(sheet)])
    words = re.sub(r"<[^>]*>|\s", "", sheet.read_text())
    assert "intermsofd." in words
