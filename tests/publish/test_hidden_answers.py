"""What a student's sheet keeps and hides, beyond simple beams."""

import html
import re

import pytest
import yaml

from tests.support.bundled import trace_named
from tests.support.commands import done
from tests.support.solving import beam, frame, simple
from tutor.publish.blanks import without_last
from tutor.resources import worked_examples
from tutor.trace.steps import Gap, Summarise, Working
from tutor.writers.styles import Style

# H = 50(25)²/(2·2.5) = 6250, and y = x²/250 − x/5.
CABLE = {
    "kind": "cable",
    "ends": {"A": [0, 0], "B": [100, 20]},
    "loads": [{"distributed": 50}],
    "lowest": -2.5,
}
PORTAL = {"A": [0, 0], "B": [0, 3], "C": [4, 3], "D": [8, 3], "E": [8, 0]}


def words(problem, blank, folder):
    """Of the sheet and of the key, with the descriptions of their figures."""
    (folder / "quiz.yaml").write_text(yaml.safe_dump(problem))
    done("handout", "quiz.yaml", "-o", "q.html", "--blank", blank)
    for name in ("q.html", "q-key.html"):
        page = (folder / name).read_text("utf-8").partition("<body")[2]
        page = re.sub(r'<svg[^>]*aria-label="([^"]*)".*?</svg>', r"\1", page, flags=re.S)
        yield html.unescape(re.sub("<[^>]+>", "", page))


@pytest.mark.parametrize("blank", ["all", "results"])
def test_a_cable_gives_away_neither_shape_nor_thrust(blank, folder):
    sheet, key = words(CABLE, blank, folder)
    assert "6250" in key
    assert "6250" not in sheet
    assert "/250" not in sheet


def test_a_zero_force_member_is_left_to_find(folder):
    joints = {"A": [0, 0], "B": [4, 0], "C": [8, 0], "D": [4, 3]}
    truss = frame(joints, "AB BC AD CD BD", {"A": "pin", "C": "roller"}, {"force": 6, "at": "D"})
    sheet, key = words(truss | {"kind": "truss"}, "results", folder)
    assert "Nothing could balance" in key
    assert "Nothing could balance" not in sheet


def test_the_redundant_and_its_flexibilities_are_defined(folder):
    sheet, _ = words(beam(4, [("fixed", 0), ("roller", 4)], {"distributed": 3}), "results", folder)
    assert "as the redundant" in sheet
    assert "the first index is the redundant" in sheet


def test_the_side_of_a_couple_at_a_pin_is_stated(folder):
    couple = {"couple": 7, "at": "C", "member": "C-D", "direction": "cw"}
    problem = frame(PORTAL, "AB BC CD DE", {"A": "pin", "E": "pin"}, couple, hinges=["C"])
    assert "acts on the end of CD" in next(words(problem, "all", folder))


def test_the_last_steps_of_a_frame_leave_worked_the_members_that_give_nothing_away(folder):
    problem = frame(PORTAL, "AB BC CD DE", {"A": "pin", "E": "roller"}, {"force": 6.2, "at": "C"})
    sheet, key = words(problem, "last:2", folder)
    greatest = re.search(r"M\s*max\s*=\s*([\d.]+)", key)[1]
    assert greatest not in sheet
    assert 2 <= sheet.count("as a free body") < key.count("as a free body")
    assert "of greatest magnitude is in BC" in key
    assert "of greatest magnitude" not in sheet
    assert re.search(r"Find the greatest bending moment M\s*max\.", sheet)


def test_a_peak_found_by_areas_is_hidden_with_the_greatest_moment(folder):
    # M_max = 6(7)²/8 = 36.75.
    sheet, key = words(simple(7, {"distributed": 6}, method="areas"), "last:2", folder)
    assert "36.75" in key
    assert "36.75" not in sheet


@pytest.mark.parametrize("style", ["textbook", "manual"])
@pytest.mark.parametrize("name", worked_examples())
def test_the_last_step_left_to_do_is_an_answer(name, style):
    whole = trace_named(name)
    sheet = without_last(whole, 1, Style(style))
    for key, part in zip(whole.parts.values() or [whole], sheet.parts.values() or [sheet], strict=True):
        answers = {each.name for step in key.steps() if isinstance(step, Summarise) for each in step.results}
        answers |= {name for step in key.steps() if getattr(step, "is_answer", False) for name in step.found}
        worked = {name for step in part.steps() if isinstance(step, Working) for name in step.found}
        assert answers - worked
        assert any(isinstance(step, Gap) and step.reason.id in ("find", "locate") for step in part.steps())


@pytest.mark.parametrize("style", ["textbook", "manual"])
def test_the_greatest_moment_is_nowhere_on_a_sheet_that_asks_for_it(style, folder):
    # M_max = 13(2.5)(4.5)/7 = 20.89.
    (folder / "quiz.yaml").write_text(yaml.safe_dump(simple(7, {"force": 13, "at": 2.5})))
    done("handout", "quiz.yaml", "-o", "q.tex", "--blank", "last:1", "--style", style)
    sheet, key = ((folder / name).read_text() for name in ("q.tex", "q-key.tex"))
    assert "20.9" in key
    assert not re.search(r"20\.9|20\.89|585", sheet)
