"""Floors whose answers were worked by hand, their questions and their refusals."""

from fractions import Fraction

import pytest

from tests.support.asked_floors import ASKED, BAY, COMBINATIONS, ON_A_WALL, UPLIFT
from tutor.algebra.exact import Exact
from tutor.errors import ProblemError
from tutor.model.read import read_problem
from tutor.solving import trace_of
from tutor.topics.floor.reasons import EndShear, MidspanMoment
from tutor.trace.equations import USUAL
from tutor.trace.formula import value_of
from tutor.trace.steps import Heading, Plot

PLAIN = {**BAY, "load": "4 kPa"}
JOINTS = BAY["joints"]
TWO_WAY = [{"corners": ["A", "F"], "span": "two-way"}]


def solved(keys):
    return trace_of(read_problem(keys))


def assert_answers(keys, expected):
    answers = solved(keys).answers
    for path, value in expected.items():
        found = answers
        for key in path.split("."):
            found = found[key]
        assert found == (value if isinstance(value, Exact) else Exact.of(Fraction(value))), path


def doubts_of(keys):
    trace = solved(keys)
    return " ".join(doubt.cause for doubt in (*trace.problem.doubts, *trace.doubts(trace.answers)))


def test_unequal_panels():
    expected = {"beams.A-D.peak": 4, "beams.B-E.peak": 10, "beams.A-C.peak": 0, "beams.A-C.reactions.A.y": 18}
    assert_answers(PLAIN, expected | {"beams.A-C.extremes.M.value": 36, "columns.F.load": 30})


def test_a_two_way_panel_beside_a_narrower_one():
    # The shares of B-E are trapezoids of 5 m² and 6.75 m².
    expected = {"beams.B-E.peak": 10, "beams.B-E.reactions.B.y": "23.5", "beams.A-C.peak": 6}
    assert_answers({**PLAIN, "decks": TWO_WAY}, expected)
    assert "twice as long" in doubts_of({**PLAIN, "decks": TWO_WAY})


def test_a_beam_that_stops_part_way_takes_only_the_strips_that_cross_it():
    joints = {**JOINTS, "G": [0, "2 m"], "H": ["2 m", "2 m"], "J": ["5 m", "2 m"]}
    keys = {**PLAIN, "joints": joints, "beams": ["A-D", "C-F", "A-C", "G-J", "B-H"]}
    assert_answers(keys, {"beams.B-H.peak": 10, "beams.A-D.peak": 10, "beams.G-J.reactions.G.y": 6})


def test_beams_in_a_line_share_the_edge_of_one_two_way_panel():
    keys = {**PLAIN, "columns": list("ABCDF"), "beams": ["A-B", "B-C", "D-F", "A-D", "C-F"], "decks": TWO_WAY}
    # A-B has a triangle 2 m by 2 m of the panel's edge.
    assert_answers(keys, {"beams.A-B.peak": 8, "beams.A-B.reactions.A.y": "8/3", "beams.B-C.peak": 10})


def test_a_beam_that_runs_the_other_way_has_its_own_x():
    keys = {**PLAIN, "beams": ["A-D", "B-E", "C-F", "A-C", "F-D"]}
    assert_answers(
        keys, {"beams.F-D.reactions.F.y": 12, "beams.F-D.extremes.M.at": 3, "beams.A-C.extremes.M.at": 2}
    )


def test_an_overhang_lifts_its_far_column():
    keys = {**UPLIFT, "load": "4 kPa"}
    assert_answers(
        keys, {"columns.A.load": -15, "columns.B.area": "18.75", "beams.A-C.extremes.M.value": -54}
    )
    assert "lifts off at A" in doubts_of(keys)


def test_a_wall_takes_the_deck_and_the_beams_on_it():
    assert_answers({**ON_A_WALL, "load": "4 kPa"}, {"walls.A-C.peak": 6, "walls.A-C.load": "61.8"})


def test_a_deck_on_walls_alone():
    keys = {**BAY, "columns": [], "beams": [], "walls": ["A-D", "F-C"], "combinations": "1.2D + 1.6L"}
    assert_answers(keys, {"walls.F-C.load": "91.5", "combinations.U1.walls.A-D.peak": "20.8"})


@pytest.mark.sweep
def test_symbols():
    joints = {"A": [0, 0], "B": ["a", 0], "C": ["2a", 0], "D": [0, "L"], "E": ["a", "L"], "F": ["2a", "L"]}
    keys = {**BAY, "joints": joints, "load": "q", "decks": TWO_WAY, "assume": ["a < L"]}
    q, a, span = map(Exact.symbol, "qaL")
    assert_answers(keys, {"beams.B-E.extremes.M.value": q * a * (span**2 * 3 - a**2) / 24})


def test_storeys_and_combinations_with_a_beam_s_weight():
    keys = {
        **BAY,
        "beams": ["A-D", {"name": "B-E", "weight": "1 kN/m"}, "C-F", "A-C", "D-F"],
        "load": {"G": "4 kPa", "Q": "2 kPa"},
        "roof": {"G": "3 kPa", "S": "1 kPa"},
        "storeys": 3,
        "combinations": ["1.35G + 1.5(Q + 0.5*S)", "U = G + 1.5S + 0.2W"],
    }
    # Column A has 7.5 m², and 1.8 kN of B-E at each level.
    expected = {"columns.A.base": "125.4", "combinations.U1.beams.B-E.peak": "22.35"}
    assert_answers(
        keys, expected | {"combinations.U2.columns.A.base": "99.15", "governing.columns.A.base": "169.29"}
    )
    assert "no load W" in doubts_of(keys)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("question", "value", "worked"),
    [
        ("the load on beam B-E", 10, ["B-E"]),
        ("tributary width of CF", "1.5", ["C-F"]),
        ("the reaction at F of girder F-D", 12, ["B-E", "D-F"]),
        ("Find the load on column C at the base.", 60, ["B-E", "C-F", "A-C"]),
        ("load on column C from one floor", 30, ["B-E", "C-F", "A-C"]),
        ("the tributary area of column D", "7.5", []),
        ("greatest moment in beam B-E", 45, ["B-E"]),
        ("reaction at A of A-C", 18, ["B-E", "A-C"]),
        ("P_F", 30, ["B-E", "C-F", "D-F"]),
    ],
)
def test_a_question_shows_only_its_path(question, value, worked):
    trace = solved({**PLAIN, "storeys": 2, "find": [question]})
    assert trace.answers["asked"]["1"]["value"] == Exact.of(Fraction(value))
    headings = (step for step in trace.steps() if isinstance(step, Heading) and step.member)
    assert [step.member.name for step in headings] == worked


def test_with_combinations_a_question_asks_for_the_governing_load():
    find = ["load on beam B-E", "load on beam B-E under U1", "unfactored load on beam B-E"]
    expected = {"asked.1.value": "20.8", "asked.2.value": "12.6", "asked.3.value": "15.25"}
    assert_answers({**BAY, "combinations": COMBINATIONS, "find": find}, expected)


def test_working_backwards():
    keys = {**BAY, "load": "q", "solve_for": "q", "such_that": "load on column A = 60 kN"}
    assert_answers(keys, {"beams.B-E.peak": 20})


def test_a_column_that_a_beam_is_said_to_pass_is_doubted():
    keys = {
        **PLAIN,
        "columns": list("ABCDF"),
        "beams": ["A-D", "B-E", "C-F", "D-F", {"name": "A-C", "rests": ["A", "C"]}],
    }
    assert "passes over column B" in doubts_of(keys)


def test_a_beam_through_a_column_is_a_row_of_simple_spans():
    beams = [{"name": "C-A", "weight": "1 kN/m"}, "D-F"]
    keys = {**PLAIN, "columns": list("ABCDF"), "beams": beams, "decks": UPLIFT["decks"]}
    expected = {
        "beams.C-B.reactions.B.y": "19.5",
        "beams.B-A.extremes.M.value": "6.5",
        "columns.B.load": "32.5",
    }
    assert_answers(keys, expected)
    assert "simple spans C-B, B-A" in doubts_of(keys)


@pytest.mark.sweep
@pytest.mark.parametrize("span", ["x", "two-way"])
@pytest.mark.parametrize("beam", ["A-D", "B-E", "A-C"])
def test_the_greatest_values_of_a_symmetric_beam_need_no_diagrams(span, beam):
    joints = {**JOINTS, "B": ["2.5 m", 0], "E": ["2.5 m", "6 m"]}
    find = [f"greatest moment in {beam}", f"greatest shear in {beam}"]
    trace = solved({**PLAIN, "joints": joints, "decks": [{**TWO_WAY[0], "span": span}], "find": find})
    assert not any(isinstance(step, Plot) for step in trace.steps())
    shear, moment = (
        s.derivations[0] for s in trace.steps() if isinstance(s.reason, EndShear | MidspanMoment)
    )
    for derivation in (shear, moment):
        assert value_of(derivation.lines[0].sides[-1], {}) == derivation.outcome.value


@pytest.mark.sweep
def test_only_the_heaviest_combination_is_worked_in_full():
    trace = solved(ASKED["floor-with-weights-factored"])
    headings = [step for step in trace.steps() if isinstance(step, Heading) and step.depth == USUAL]
    assert {heading.reason.case for heading in headings} == {"U2"}
    # U2 puts 8.32 kPa on 2.5 m of deck, and the beam weighs 0.6 kN/m.
    assert trace.answers["asked"]["1"]["value"] == Exact.of(Fraction("21.52") * 36 / 8)


PINWHEEL = {
    "kind": "floor",
    "joints": {
        "A": [0, 1],
        "B": [2, 0],
        "C": [3, 2],
        "D": [1, 3],
        "E": [2, 1],
        "F": [2, 2],
        "G": [1, 2],
        "H": [1, 1],
    },
    "columns": list("ABCD"),
    "beams": ["A-E", "B-F", "C-G", "D-H"],
    "decks": [{"corners": ["H", "F"], "span": "x"}],
    "load": 4,
}
CROSSED = {"joints": {**JOINTS, "G": [0, "2 m"], "H": ["5 m", "2 m"]}, "beams": [*BAY["beams"], "G-H"]}
STUB = {"joints": {**JOINTS, "G": ["2 m", "2 m"]}, "columns": list("ACDFG"), "decks": TWO_WAY}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"columns": ["A", "C", "D"]}, "unstable"),
        ({"columns": []}, "unstable"),
        ({"beams": ["A-D", "B-E", "A-C", "D-F"]}, "unsupported"),
        ({**STUB, "beams": ["A-D", "C-F", "A-C", "D-F", "B-G"]}, "rectangular panels"),
        ({"beams": [*BAY["beams"], "A-F"]}, "skew"),
        (PINWHEEL, "ring"),
        ({"columns": list("ABDF"), "beams": ["A-C", "B-E"]}, r"write {name: A-C, rests: \[A, B\]}"),
        ({"columns": list("ABCDF"), "find": ["load on beam A-C"]}, "A-B, B-C"),
        ({**CROSSED, "joints": {**CROSSED["joints"], "J": ["2 m", "2 m"]}}, "list it as B-J and J-E"),
        (CROSSED, "three supports"),
        ({"beams": [{"name": "A-C", "rests": ["A", "B", "C"]}]}, "indeterminate"),
        ({"beams": [{"name": "A-C", "rests": ["A"]}]}, "unstable"),
        ({"beams": [{"name": "A-C", "rests": ["A", "E"]}]}, "not on beam A-C"),
        ({"beams": [{"name": "A-C", "weight": "-1 kN/m"}]}, "greater than zero"),
        ({"walls": ["A-B"]}, "lies along wall A-B"),
        ({"decks": [*BAY["decks"], {"corners": ["B", "F"], "span": "y"}]}, "overlaps"),
        ({"decks": [{"corners": ["A", "C"], "span": "x"}]}, "opposite"),
        ({"decks": [{"corners": ["A", "F"], "span": "x", "spacing": 0}]}, "greater than zero"),
        ({"decks": [{"corners": ["A", "F"], "span": "x", "spacing": 400}]}, "check the unit"),
        ({"decks": [{**TWO_WAY[0], "spacing": "1 m"}]}, "two-way"),
        ({"load": "-2 kPa"}, "greater than zero"),
        ({"load": "2 kN/m"}, "force per area"),
        ({"roof": "1 kPa"}, "storeys"),
        ({"load": "4 kPa", "combinations": COMBINATIONS}, "name its parts"),
        ({"combinations": {"U": "1.2D - L"}}, "points down"),
        ({"combinations": {"U": "1.2D + 0.5(L or S)"}}, "each choice"),
        ({"combinations": {"U": "max(D, L)"}}, "cannot read"),
        ({"combinations": {"U": "1.2d"}}, "did you mean 'D'"),
        ({"find": ["load on column B"]}, "no column at B"),
        ({"find": ["factored load on column A"]}, "combinations"),
        ({"find": ["moment at B"]}, "not a question"),
    ],
)
def test_refusals(changes, words):
    with pytest.raises(ProblemError, match=words):
        solved({**BAY, **changes})


def test_a_question_that_is_nearly_a_word_of_find_is_no_slip():
    assert_answers({**PLAIN, "find": ["reactions of A-C"]}, {"asked.1.A": 18, "asked.1.C": 12})


def test_one_combination_governs_without_a_choice():
    keys = {**BAY, "combinations": {"U": "1.2D + 1.6L"}, "find": ["load on column A"]}
    assert_answers(keys, {"asked.1.value": "62.4", "governing.columns.F.base": "62.4"})
