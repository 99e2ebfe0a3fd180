"""Every printed line checks on a calculator, and a measured problem is in decimals throughout."""

import re
from functools import cache

import pytest

import tutor
from tests.support.calculator import lines_of, slips_in
from tests.support.seeds import seeds
from tests.support.untidy import UNTIDY_KINDS, untidy
from tutor.writers import working_digits
from tutor.writers.compose import compose
from tutor.writers.maths.as_text import TextMath
from tutor.writers.styles import Style

STYLES = [Style(name, detail) for name in ("textbook", "manual") for detail in ("normal", "full")]


@cache
def trace_of(kind, seed):
    return tutor.solve(tutor.load(untidy(kind, seed)))._trace


def slips(kind, seed, style):
    units = tuple(untidy(kind, seed)["units"].values())
    return slips_in(compose(trace_of(kind, seed), style), units)


@pytest.mark.parametrize("seed", seeds(8, quick=1))
@pytest.mark.parametrize("kind", UNTIDY_KINDS)
def test_each_line_checks_to_its_last_digit_or_one_off(kind, seed):
    for style in STYLES if seed else STYLES[::2]:
        found, comparisons = slips(kind, seed, style)
        assert not found, style
        assert comparisons > 2


def test_lines_would_not_check_with_a_fixed_number_of_digits(monkeypatch):
    monkeypatch.setattr(working_digits, "_MOST_EXTRA_DIGITS", 0)
    assert any(slips("deflecting_beam", seed, Style("textbook", "full"))[0] for seed in range(3))


@pytest.mark.parametrize("seed", seeds(8, quick=1))
@pytest.mark.parametrize("kind", UNTIDY_KINDS)
def test_measured_results_are_decimals_and_answers_have_three_digits(kind, seed):
    document = compose(trace_of(kind, seed), Style())
    for *_, last in lines_of(document):
        assert not re.fullmatch(r"\(?−?\d*(/\d+|√\d+)\)? ?\S*", TextMath().line(last))
    rows = (row for page in document.pages for block in page.blocks for row in getattr(block, "rows", ()))
    for row in (row for row in rows if getattr(row, "is_answer", False)):
        answer = TextMath().line(next(row.body.maths())).rpartition("= ")[2]
        figures = re.fullmatch(r"−?(\d+\.\d+) \D*", answer)
        assert not figures or len(figures[1].replace(".", "").lstrip("0")) <= 3, answer
