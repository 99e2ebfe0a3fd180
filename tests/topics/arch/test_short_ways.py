"""An arch is worked as a book works it."""

import re

import pytest

import tutor
from tests.support.asked_curved import ARCH, CIRCLE
from tests.support.curves import arms_not_drawn, printed, random_curve
from tests.support.seeds import seeds
from tests.support.solving import reasons, solved
from tutor.trace.steps import Tabulate

UNIFORM = {**ARCH, "loads": [{"distributed": "12.5 kN/m"}]}


@pytest.mark.parametrize(
    ("problem", "formulas"),
    [
        (ARCH, ["y = 4fx(L − x)/L²", "tan θ = 4f(L − 2x)/L²", "M = M₀ − Hy", "V = (32 cos θ − 16 sin θ) kN"]),
        (CIRCLE, ["r = L²/(8f) + f/2", "y = y_O + √(r² − (x − x_O)²)", "M = M₀ − Hy"]),
        (UNIFORM, ["H = wL²/(8f)", "funicular"]),
        (ARCH | {"find": ["N at 5 m"]}, ["θ₁ = tan⁻¹(0.5) = 26.57°", "cos 26.57°"]),
    ],
)
def test_the_formulas_are_those_of_the_book(problem, formulas):
    text = printed(problem)
    assert [formula for formula in formulas if formula not in text] == []


@pytest.mark.parametrize("seed", seeds(10, 2))
def test_no_root_is_multiplied_out_and_every_arm_is_drawn(seed):
    problem = random_curve("arch", seed)
    assert not re.search(r"√\(−?[\d.]*x²", printed(problem))
    assert arms_not_drawn(solved(problem)) == []


def test_the_greatest_moment_needs_no_other_force():
    trace = solved(ARCH | {"find": ["greatest M"]})
    assert not {name.letter for name in trace.results} & {"V", "N"}
    assert "tangent_of_parabola" not in reasons(trace.steps())


def test_the_simpler_part_is_kept():
    steps = solved(ARCH).steps()
    assert [step.reason.kept for step in steps if step.reason.id == "arch_left_of_cut"] == ["left", "right"]


def test_the_shear_is_exactly_zero_where_the_moment_turns():
    (table,) = (step for step in solved("circular-arch").steps() if isinstance(step, Tabulate))
    column = [name.letter for name in table.columns].index("V")
    assert sum(not row.values[column] for row in table.rows) == 2


def test_the_factor_of_the_parabola_is_still_known():
    assert tutor.check(tutor.solve(tutor.load(ARCH)), "k = 0.05")
