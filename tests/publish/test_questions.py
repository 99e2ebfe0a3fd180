"""Sheets, keys and marks follow a problem's questions."""

import csv
from dataclasses import replace

import pytest
import yaml

from tests.support.asked_tutor import ASKED
from tests.support.commands import done
from tests.support.solving import solved
from tutor.publish.blanks import bare, without_last, without_results
from tutor.publish.marking import cells_of
from tutor.writers.formats import Options, written
from tutor.writers.styles import Style

SPAN = ASKED["asked-of-a-span"]
VARIED = {
    "kind": "beam",
    "length": "10 m",
    "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": "10 m"}],
    "loads": [{"force": "20 kN", "at": "a"}],
    "vary": {"a": ["2 m", "3 m", "6 m"]},
    "find": ["V at a", "M at a", "vertical reaction at B"],
}


def text_of(trace):
    return " ".join(str(written(trace, "terminal", Options(width=200))).split())


def test_a_bare_sheet_asks_the_questions_and_has_a_line_for_each_answer():
    asking, _, lines = text_of(bare(solved(SPAN))).partition("Answers:")
    assert "Find (a) the shear force at C, (b) the bending moment at D" in asking
    assert lines.replace("_", "").split() == (
        "(a) V(4⁻) = V(4⁺) = (b) MD = (c) RAx = RAy = RA = θA =".split()  # noqa: SIM905
    )


def test_no_answer_or_reaction_is_on_a_sheet_of_gaps():
    trace = solved(SPAN)
    key, sheet = text_of(trace), text_of(without_results(trace))
    for figures in ("12.89", "4.43", "34.3", "16.3", "127.8"):
        assert figures in key
        assert figures not in sheet
    assert "Cut at D" in sheet


def test_the_last_step_leaves_a_line_for_just_its_answer():
    sheet = text_of(without_last(solved(SPAN), 1, Style()))
    assert "34.3" not in sheet
    assert sheet.partition("Answer:")[2].split()[:2] == ["(b)", "M_D"]


def test_a_check_does_not_give_away_the_last_answer():
    trace = solved(ASKED["asked-at-a-roller"] | {"find": ["M at 2.37 m"]})
    assert "33.18" in text_of(trace)
    assert "33.18" not in text_of(without_last(trace, 1, Style()))


def test_a_table_of_values_goes_with_the_greatest_of_them():
    trace = solved(ASKED["asked-at-a-roller"] | {"find": ["greatest M"]})
    assert "42 kN·m" in text_of(trace)
    assert "42 kN·m" not in text_of(without_last(trace, 1, Style()))


def test_each_asked_value_has_a_column():
    assert [name for name, _ in cells_of(solved(SPAN))] == [
        *("V at C, left (kN)", "V at C, right (kN)", "M at D (kN·m)"),
        *("R_Ax (kN)", "R_Ay (kN)", "R_A (kN)", "θ_A (°)"),
    ]


def test_results_of_one_name_have_columns_of_their_own():
    trace = solved(ASKED["asked-of-an-uplift"])
    first, second = trace.replies
    alike = replace(second.results[0], name=replace(first.results[-1].name))
    trace = replace(trace, replies=(first, replace(second, results=(alike,))))
    assert dict(cells_of(trace)).items() >= {("force at A: R_A (kN)", -14), ("force at B: R_A (kN)", -6)}


def test_a_place_that_varies_keeps_its_column(folder):
    (folder / "quiz.yaml").write_text(yaml.safe_dump(VARIED))
    done("handout", "quiz.yaml", "-o", "q.html", "--variants", "3")
    rows = list(csv.DictReader((folder / "q-answers.csv").read_text("utf-8-sig").splitlines()))
    assert len(rows) == 3
    for row in rows:
        a = float(row["a (m)"])
        expected = {"V at a, left (kN)": 20 - 2 * a, "V at a, right (kN)": -2 * a, "R_B (kN)": 2 * a}
        expected["M at a (kN·m)"] = (20 - 2 * a) * a
        assert {name: float(row[name]) for name in list(row)[2:]} == expected


@pytest.mark.parametrize("style", ["textbook", "manual"])
def test_the_answer_key_of_a_manual_has_the_letters(style, folder):
    problem = ASKED["asked-beside-a-support"]
    (folder / "one.yaml").write_text(yaml.safe_dump(problem))
    (folder / "two.yaml").write_text(yaml.safe_dump(problem | {"parts": [{}, {"length": "12 m"}]}))
    done("manual", "one.yaml", "two.yaml", "-o", "book.tex", "--style", style)
    key = (folder / "book.tex").read_text("utf-8").rpartition("Answer")[2]
    assert [key.count(letter) for letter in ("(a)", "(b)", "(i)", "(ii)")] == [2, 2, 2, 2]
