"""One question in several parts."""

import pytest

import tutor
from tests.support.solving import assert_answers, cantilever, exact, read_bytes, solved
from tests.support.trusses import truss
from tutor.errors import InputError, UnstableError
from tutor.solving import trace_of

QUESTION = """\
kind: beam
length: 4 m
supports: [{type: fixed, at: 0}]
parts:
  - loads: [{force: 2 kN, at: 100%}]
  - loads: [{force: 500 N, at: 100%}]
    length: 200 cm
"""
UNLIKE = [{"kind": "forces", "forces": [{"x": 3, "y": 4}]}, cantilever(2, {"force": 1, "at": 2})]


def traced(text):
    return trace_of(read_bytes(text.encode(), "parts.yaml"))


def table(trace):
    (compare,) = trace.steps()
    return {name.letter + name.subscript: list(values) for name, values in compare.rows}


def test_a_part_inherits_what_it_does_not_give_and_all_share_their_units():
    expected = {"a.reactions.A.moment": 8, "b.reactions.A.y": "1/2", "b.reactions.A.moment": 1}
    assert_answers(traced(QUESTION).answers["parts"], expected)


def test_the_table_leaves_out_a_reaction_that_is_zero_throughout():
    half = exact("1/2")
    assert table(traced(QUESTION)) == {"RAy": [2, half], "MA": [8, 1], "Vmax": [2, half], "Mmax": [-8, -1]}


def test_each_part_may_give_its_own_values():
    question = cantilever(3, {"force": "P", "at": 3}, parts=[{"given": {"P": 2}}, {}])
    assert table(solved(question))["MA"] == [6, exact("3*P")]


def test_parts_of_different_kinds_leave_gaps_in_the_table():
    trace = solved({"parts": [*UNLIKE, cantilever(3, {"force": 1, "at": 3})]})
    rows = table(trace)
    assert (rows["R"], rows["MA"]) == ([5, None, None], [None, 2, 3])
    assert trace.opening.reason.compares


def test_parts_with_no_result_in_common_are_not_compared():
    text = tutor.render(tutor.solve(tutor.load({"parts": UNLIKE})))
    assert "Solve each of the two problems below." in text
    assert "ompare" not in text


def test_load_cases_of_a_truss_are_compared_member_by_member():
    keys = truss({"A": [0, 0], "B": [8, 0], "C": [4, 3]}, "A-B B-C A-C", {"A": "pin", "B": "roller"})
    parts = [{"loads": [{"force": size, "at": "C"}]} for size in (6, 12)]
    rows = table(solved(keys | {"parts": parts}))
    assert (rows["FAB"], rows["FAC"]) == ([4, 8], [-5, -10])


@pytest.mark.parametrize(
    ("old", "new", "kind", "line", "cause"),
    [
        ("  - loads: [{force: 2 kN, at: 100%}]\n", "", InputError, 5, "a list of 2 to 8 problems"),
        ("length: 200 cm", "units: {force: N}", InputError, 7, "give it once, outside 'parts'"),
        ("length: 200 cm", "parts: []", InputError, 7, "give it once, outside 'parts'"),
        ("length: 200 cm", "lenght: 2 m", InputError, 7, "did you mean 'length'?"),
        ("supports", "suports", InputError, 3, "did you mean 'supports'?"),
        ("length: 200 cm", "supports: [{type: pin, at: 0}]", UnstableError, 7, "unstable"),
    ],
)
def test_a_fault_is_refused_at_its_own_line(old, new, kind, line, cause):
    with pytest.raises(kind) as caught:
        traced(QUESTION.replace(old, new))
    assert cause in caught.value.cause
    assert caught.value.place.line == line
