import re

import pytest

import tutor
from tests.support.bundled import NAMES, solution_of
from tests.support.seeds import few_of
from tests.support.tex import compiled, needs_tex


def lines(name, style="manual", detail="normal"):
    text = tutor.render(solution_of(name), style=style, detail=detail, width=120)
    return [" ".join(line.split()) for line in text.splitlines()]


def assert_in_order(wanted, found):
    rest = iter(found)
    assert [line for line in wanted if not any(line in each for each in rest)] == []


def test_at_full_detail_one_line_of_algebra_stands_under_another():
    wanted = [
        "Question 2.19:",
        "Step 1:",
        "R_B L = wL²/18",
        "R_B = wL/18 ↑",
        "R_A = 6wL/18 − wL/18",
        "R_A = 5wL/18 ↑",
        "For 0 < x < L/3:",
        "When x = L/3:",
        "M(L/3) = −3wL²/54 + 5wL²/54",
        "M(L/3) = 2wL²/54",
        "M(L/3) = wL²/27",
        "Check: when x = L",
        "M(L) = 0",
        "wx = 5wL/18",
        "x = 5L/18",
        "Summary",
        "M_max = 25wL²/648 ≈ 0.0386wL²",
    ]
    assert_in_order(wanted, lines("part-loaded-span-diagrams", detail="full"))


def test_a_manual_spells_out_algebra_in_symbols_and_leaves_arithmetic_to_a_calculator():
    assert "R_A = wL/3 − wL/18 = 6wL/18 − wL/18 = 5wL/18 ↑" in lines("part-loaded-span-diagrams")
    collecting = [line for line in lines("two-point-loads", detail="full") if line.endswith("collect")]
    assert collecting
    assert not {line.removesuffix(" collect") for line in collecting} & set(lines("two-point-loads"))


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("three-forces-in-one-quadrant", ["= 2.073P ↑", "R = 2.93P", "θ = 45°"]),
        ("resultant-in-the-third-quadrant", ["= 1.33P", "= 12.76°", "third quadrant", "θ = 192.8°"]),
        ("four-beams-diagrams", ["(b) Inclined", "L_AB = √(L² + L²) = √2·L", "M_max PL/4 PL/4 PL/4 PL/4"]),
    ],
)
def test_only_what_is_shown_is_rounded(name, wanted):
    assert_in_order(wanted, lines(name))


@pytest.mark.parametrize("style", ["textbook", "manual"])
def test_more_detail_shows_more_lines(style):
    counts = [
        sum("=" in line for line in lines("overhang-diagrams", style, each))
        for each in ("brief", "normal", "full")
    ]
    assert counts == sorted(set(counts))


def test_full_detail_gives_each_lines_reason():
    assert "R_A = 6wL/18 − wL/18 common denominator" in lines("part-loaded-span-reactions", detail="full")


@pytest.mark.parametrize("name", few_of(NAMES, every=20))
def test_every_problem_in_the_manual_style(name):
    for detail in ("brief", "full"):
        text = tutor.render(solution_of(name), style="manual", detail=detail)
        steps = [int(number) for number in re.findall(r"^ Step (\d+):", text, re.MULTILINE)]
        assert steps == list(range(1, len(steps) + 1))
        assert "Summary" in text
        assert max(map(len, text.splitlines())) < 80


@needs_tex
@pytest.mark.parametrize(
    "name", few_of(["four-beams-diagrams", "three-hinged-gable", "crowded", "line-of-action"])
)
def test_the_manual_style_keeps_its_page_numbers_on_paper(name, tmp_path):
    options = {"style": "manual", "detail": "full"}
    sheets = compiled(tutor.render(solution_of(name), "latex", **options), tmp_path)
    assert f"page {len(sheets)} of {len(sheets)}" in sheets[-1]
    assert f"page {len(sheets)} of {len(sheets)}" in tutor.render(solution_of(name), **options)
