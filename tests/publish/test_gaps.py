"""What a gap says, how much room it leaves, and how problems are numbered."""

import re

import pytest

from tests.support.bundled import trace_named
from tests.support.commands import BEAM, done
from tests.support.sheets import blanked, blocks_of, documents, entries_of, sentences_of, text_of
from tests.support.solving import beam, frame, simple, solved
from tutor.algebra.units import FORCE
from tutor.publish.answer_key import answers_of
from tutor.publish.meanings import sought
from tutor.trace.formula import name_for
from tutor.trace.roles import Role
from tutor.trace.steps import Gap, Isolate
from tutor.writers.document import Room, Table
from tutor.writers.formats import Options
from tutor.writers.maths.as_text import plain

TRUSS = frame(
    {"A": [0, 0], "B": [4, 0], "C": [8, 0], "D": [4, 3]},
    "AB BC AD CD BD",
    {"A": "pin", "C": "roller"},
    {"force": 6, "at": "D"},
    kind="truss",
)


@pytest.mark.parametrize(
    ("name", "sentence"),
    [
        ("tubular-column", "Find the effective length L_e."),
        ("tubular-column", "Find the radius of gyration r."),
        ("two-point-loads", "Draw the free body of the whole beam."),
        ("two-point-loads", "Find the reactions R_"),
        ("two-point-loads", "Draw the free body of the part left of a cut in 0 < x < "),
        ("backwards-mass", "Find the bending moment M(2 m), in terms of W."),
        ("roof-truss", "Draw the free body of joint A."),
        ("portal-frame", "Draw the free body of BC."),
    ],
)
def test_a_gap_says_what_is_wanted(name, sentence):
    assert any(said.startswith(sentence) for said in sentences_of(documents(trace_named(name), 99)[0]))


@pytest.mark.parametrize(
    ("meaning", "places", "words"),
    [
        ("length of a column", [()], ("length", " of the column", [])),
        ("radius of gyration", [()], ("radius of gyration", "", [])),
        ("constant of integration", ["1", "2"], ("constants of integration", "", [])),
        ("area of one part", ["1", "2"], ("areas", " of the parts", [])),
        ("moment on a member's end", ["AB", "BA"], ("moments", " on the member's ends", [])),
        ("moment on a member's end", ["AB", "BC"], ("moments", " on the members' ends", [])),
        ("force in a two-force member", ["AB", "BC"], ("forces", " in members", [("A", "B"), ("B", "C")])),
        ("rotation, in radians", ["B"], ("rotation", " (in radians)", [])),
        ("x of the centroid", ["C"], ("coordinate", " of the centroid", [])),
        ("intensity of a load at the cut", ["1", "2"], ("intensities", " of the loads at the cut", [])),
    ],
)
def test_the_meaning_of_a_role_becomes_a_phrase(meaning, places, words):
    role = Role(meaning, "Q", FORCE)
    (group,) = sought(name_for(role, *place) for place in places)
    assert (group.before, group.after, list(group.places)) == words


@pytest.mark.parametrize("style", ["textbook", "manual"])
def test_the_table_of_moment_distribution_keeps_its_headings(style):
    sheet, key = documents(trace_named("three-spans-by-distribution"), "results", style)
    (empty,), (full,) = blocks_of(sheet, Table), blocks_of(key, Table)
    assert empty.header == full.header
    assert [row[0] for row in empty.rows] == [row[0] for row in full.rows]
    assert {cell.spans for row in empty.rows for cell in row[1:]} == {()}


@pytest.mark.parametrize("blank", ["all", "results"])
def test_longer_working_gets_more_room(blank):
    def room(*loads):
        return sum(block.height for block in blocks_of(documents(solved(simple(9, *loads)), blank)[0], Room))

    assert room(*({"force": 3 + at, "at": at} for at in range(1, 8))) > 2 * room({"force": 4, "at": 1})


@pytest.mark.parametrize("count", [1, 2, 3, 4])
def test_the_last_steps_are_those_that_find_something(count):
    sheet, _ = documents(trace_named("tubular-column"), count)
    assert sum(isinstance(entry.step, Gap) and bool(entry.step.names) for entry in entries_of(sheet)) == count


def test_a_member_that_is_found_to_carry_nothing_is_missing_from_no_free_body():
    drawn = [step for step in blanked(solved(TRUSS), "results").steps() if isinstance(step, Isolate)]
    for step in drawn:
        forces = {action.size.subscript for action in step.body.actions if action.role == "member"}
        assert step.reason.facts.get("joint") not in ("B", "D") or "BD" in forces
    assert any(step.reason.facts.get("joint") for step in drawn)


def test_a_reaction_that_is_found_to_be_zero_is_missing_from_no_free_body():
    # The overhang's load just lifts the beam off A.
    loads = {"force": 6, "at": 2}, {"force": 6, "at": 6}
    sheet, key = documents(solved(beam(6, [("pin", 0), ("roller", 4)], *loads)), "results")
    assert "R_A = 6 − 12 + 6 = 0" in text_of(key)
    assert "Draw the free body of the part left of a cut in 0 < x < 2." in sentences_of(sheet)


@pytest.mark.parametrize("blank", ["results", 1])
@pytest.mark.parametrize(
    "problem",
    [
        simple(6, {"force": 5, "at": 2}, find=["stability", "M at 3"]),
        beam(6, [("fixed", 0), ("roller", 6)], {"force": 5, "at": 2}, find=["stability", "reactions"]),
        TRUSS | {"find": ["stability", "A-B"]},
    ],
)
def test_no_verdict_is_told_when_other_questions_follow(problem, blank):
    sheet, key = map(text_of, documents(solved(problem), blank))
    told = re.compile(r"is (stable and|indeterminate)|Verdict|\bi = u")
    assert told.search(key)
    assert not told.search(sheet)
    assert "Decide whether" in sheet


def answers(name):
    return [" ".join(plain(line.spans).split()) for line in answers_of(trace_named(name), Options())]


def test_an_answer_key_has_the_last_form_of_what_was_asked():
    assert answers("k-truss") == ["(a) F_FG = 32 kN (C); (b) F_JG = 15 kN (C)"]
    assert answers("stable-or-not")[0] == "(a) Stable and determinate"
    assert "yields before it can buckle" in answers("stub-column")[0]
    assert re.fullmatch(r"0 < x < \d+ ft: V = 10 kip; M = 10x.*", answers("two-point-loads")[1])


@pytest.mark.parametrize(
    ("labels", "heads"),
    [
        (["", "", ""], ["Problem 1", "Problem 2", "Problem 3"]),
        (["", "4.7", ""], ["Problem 1", "4.7", "Problem 3"]),
        (["Q2", "", ""], ["Q2", "Problem 3", "Problem 4"]),
    ],
)
def test_problems_are_numbered_alike_everywhere(labels, heads, folder):
    for name, label in zip("abc", labels, strict=True):
        (folder / f"{name}.yaml").write_text(BEAM + (f"label: '{label}'\n" if label else ""))
    done("handout", "a.yaml", "b.yaml", "c.yaml", "-o", "q.html")
    done("manual", "a.yaml", "b.yaml", "c.yaml", "-o", "book.html")
    for name in ("q.html", "q-key.html", "book.html"):
        assert re.findall(r">([^<>]*), page 1 of", (folder / name).read_text("utf-8")) == heads
    links = re.findall(r'<a [^>]*href="#p\d+">(?:<div>)?([^<:]*)', (folder / "book.html").read_text("utf-8"))
    assert links == [*heads, "Answers", *heads]
