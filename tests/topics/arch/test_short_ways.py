"""An arch is worked as a book works it."""

import re

import pytest

import tutor
from tests.support.asked_curved import ARCH, CIRCLE
from tests.support.curves import arms_not_drawn, printed, random_curve
from tests.support.seeds import seeds
from tests.support.solving import reasons, solved
from tutor.trace.formula import value_of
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


PART_LOADED = {"kind": "arch", "span": 36, "rise": 11.5, "loads": [{"distributed": 14.5, "to": 18}]}


@pytest.mark.parametrize(
    ("shape", "working"),
    [
        ("parabola", ["dθ/dx = −0.07099", "dN/dx = (65.25 cos θ + 102.1 sin θ)(dθ/dx) = 0", "x = 27"]),
        (
            "circle",
            ["dV/dx = −14.5 cos θ + [", "θ = tan⁻¹(65.25/(−102.1)) = −32.57°", "x = 18 − 19.84 sin(−32.57°)"],
        ),
    ],
)
def test_the_places_where_a_force_turns_are_derived(shape, working):
    text = printed(PART_LOADED | {"shape": shape, "find": ["greatest N", "greatest V"]})
    assert [line for line in working if line not in text] == []


@pytest.mark.parametrize("seed", seeds(10, 2))
def test_the_written_slope_of_a_force_is_zero_where_it_turns(seed):
    problem = PART_LOADED | {"shape": ("parabola", "circle")[seed % 2], "rise": 7 + seed % 9}
    trace = solved(problem | {"find": ["greatest N", "greatest V"]})
    steps = [step for step in trace.steps() if step.reason.id in ("peaks_V", "peaks_N")]
    lines = [line for step in steps for working in step.derivations for line in working.lines]
    placing = [line for line in lines if line.at is not None]
    assert placing
    for line in placing:
        sides = [float(value_of(side, {}).at(line.at).evaluate({})) for side in line.sides]
        assert sides == pytest.approx([sides[-1]] * len(sides), abs=1e-6)


def test_an_arch_in_symbols_shows_how_its_slope_gives_the_cosine():
    text = printed({"kind": "arch", "span": "L", "rise": "h", "loads": [{"distributed": "w", "to": "L/2"}]})
    assert "cos θ = 1/√(1 + " in text
    assert "V = −(wL/8) cos θ − [wL²/(16h)] sin θ" in text
