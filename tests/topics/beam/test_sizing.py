"""Beams that are sized or checked: answers worked by hand, the route, and what is refused."""

from math import pi, sqrt

import pytest

import tutor
from tests.support.asked_sizing import ASKED, OVERHANG, SECTIONS, rectangle, span
from tests.support.bundled import solution_of
from tests.support.solving import assert_answers, route, solved
from tutor.errors import ProblemError

UNIFORM = {"distributed": "4 kN/m"}
TIMBER = {"bending": "12 MPa", "shear": "1 MPa"}


def joist(**keys):
    own = {"cross_section": rectangle("100 mm", "h"), "allowable": TIMBER, "solve_for": "h"} | keys
    return span("5 m", UNIFORM, **{key: value for key, value in own.items() if value is not None})


def listed(**keys):
    return joist(
        **{"cross_section": None, "solve_for": None, "allowable": "160 MPa", "sections": SECTIONS} | keys
    )


def limits_of(problem):
    return {key: float(value.evaluate({})) for key, value in solved(problem).answers["limits"].items()}


def test_deflection_governs_a_joist():
    trace = solved(joist(E="10 GPa", allowable=TIMBER | {"deflection": "span/250"}, step="20 mm"))
    # 5wL⁴/(384EI) = 0.02 m needs I = 162.76e-6 m⁴.
    depth = (12 * 5 * 4 * 5**4 / (384 * 10e6 * 0.02) / 0.1) ** (1 / 3)
    assert float(trace.answers["limits"]["governing"].evaluate({})) == pytest.approx(depth)
    expected = {"limits.bending": "1/4", "limits.shear": "3/20", "limits.chosen": "7/25"}
    assert_answers(trace.answers, expected | {"stress.bending": "750/h**2", "extremes.M.value": "25/2"})
    assert " ".join(route(trace)).endswith(
        "reach_limit reach_limit governing round_to_step chosen against_allowables chosen_section results"
    )


def test_a_load_is_rounded_down_unless_it_is_a_whole_step():
    problem = span("4 m", {"force": "P", "at": "1 m"}, S="600e3 mm^3", allowable="10 MPa", solve_for="P")
    assert limits_of(problem | {"step": "3 kN"}) == {"bending": 8, "governing": 8, "chosen": 6}
    assert limits_of(problem | {"step": "2 kN"})["chosen"] == 8


def test_the_lightest_section_must_be_stiff_enough_too():
    heavy = {"loads": [{"distributed": "22 kN/m"}], "E": "200 GPa"}
    assert limits_of(listed(**heavy)) == pytest.approx({"S": 68.75 / 160e3, "row": 2})
    needed = 5 * 22 * 5**4 / (384 * 200e6 * 0.01)
    stiff = listed(**heavy, allowable={"bending": "160 MPa", "deflection": "span/500"})
    assert limits_of(stiff) == pytest.approx({"S": 68.75 / 160e3, "I": needed, "row": 1})


@pytest.mark.sweep
def test_the_peak_moves_with_a_load_beside_a_fixed_one():
    problem = span("6 m", {"force": "P", "at": "2 m"}, {"distributed": "3 kN/m"}, solve_for="P")
    limits = limits_of(problem | {"cross_section": rectangle("150 mm", "300 mm"), "allowable": "10 MPa"})
    # From the right, M = R²/2w with R = 9 + P/3.
    assert limits["bending"] == pytest.approx(3 * (sqrt(2 * 3 * 22.5) - 9))


@pytest.mark.sweep
def test_a_load_that_relieves_the_span_is_bounded_both_ways():
    trace = solved(ASKED["sizing a load that must not be too small"])
    assert_answers(trace.answers, {"limits.governing": 12})
    (other_way,) = (step.reason for step in trace.steps() if step.reason.id == "bounds_other_way")
    assert float(other_way.value.value.evaluate({})) == pytest.approx(3 * (18 - sqrt(2 * 8 * 18)))


@pytest.mark.sweep
def test_the_wall_of_a_tube_is_the_root_that_fits():
    tube = [
        {"shape": "circle", "diameter": "100 mm"},
        {"shape": "circle", "diameter": "100 mm - 2t", "hole": True},
    ]
    limits = limits_of(joist(cross_section=tube, allowable="200 MPa", solve_for="t"))
    inner = (0.1**4 - 32 * 0.1 * 12.5 / 200e3 / pi) ** 0.25
    assert limits["governing"] == pytest.approx((0.1 - inner) / 2)


@pytest.mark.sweep
def test_the_greatest_span():
    problem = span("L", UNIFORM, cross_section=rectangle("100 mm", "250 mm"), E="10 GPa", solve_for="L")
    limits = limits_of(problem | {"allowable": TIMBER | {"deflection": "L/360"}})
    by_deflection = (384 * 10e6 * 0.1 * 0.25**3 / 12 / (5 * 4 * 360)) ** (1 / 3)
    expected = {"bending": 5, "shear": 25 / 3, "deflection": by_deflection, "governing": by_deflection}
    assert limits == pytest.approx(expected)


@pytest.mark.sweep
def test_letters_may_leave_the_governing_limit_open():
    limits = solved(ASKED["sizing in letters"]).answers["limits"]
    assert set(limits) == {"bending", "shear"}
    assert_answers(
        {"square": limits["bending"] ** 2, **limits}, {"square": "3*w*L**2/(4*b*f)", "shear": "3*w*L/(4*b*s)"}
    )


@pytest.mark.sweep
def test_a_limit_that_the_symbol_does_not_change_is_only_checked():
    limits = limits_of(ASKED["sizing a modulus that shear ignores"])
    assert limits == pytest.approx({"deflection": 12.8e6, "governing": 12.8e6})


@pytest.mark.sweep
def test_a_check_names_the_limit_that_fails():
    *_, summary = solved(ASKED["sizing checked and failed"]).steps()
    assert summary.caution.exceeded == ["deflection"]


@pytest.mark.sweep
@pytest.mark.parametrize("size", ["15 mm", "-15 mm"])
def test_a_greatest_deflection_is_meant_by_its_magnitude(size):
    problem = span("5 m", {"distributed": "w"}, EI="5000 kN*m^2", solve_for="w")
    answers = solved(problem | {"such_that": f"greatest deflection = {size}"}).answers
    assert_answers(answers, {"solved.w": "1152/125"})


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (listed(loads=[{"distributed": "90 kN/m"}]), "no section in the list passes"),
        (listed(solve_for="h"), "not both"),
        (listed(allowable=None), "needs 'allowable'"),
        (listed(allowable={"shear": "1 MPa"}), "leave 'shear' out"),
        (listed(sections=[{"name": "B", "weight": "9 kg/m", "I": "9e6 mm^4"}]), "needs 'S'"),
        (listed(sections=[SECTIONS[0], SECTIONS[0]]), "two sections have this name"),
        (listed(sections=[SECTIONS[0] | {"S": "0 mm^3"}]), "greater than zero"),
        (listed(sections=[SECTIONS[0] | {"S": "9 mm^2"}]), "'S' must be"),
        (listed(loads=[{"distributed": "w"}]), "only in numbers"),
        (joist(E="E", cross_section=rectangle("100 mm", "300 mm"), solve_for="E"), "E changes no limit"),
        (
            ASKED["sizing a modulus that shear ignores"] | {"loads": [{"distributed": "9 kN/m"}]},
            "shear is exceeded whatever E",
        ),
        (joist(allowable={"deflection": "span/360"}), "give 'E'"),
        (joist(E="9 GPa", allowable={"deflection": 360}), "like span/360"),
        (joist(E="9 GPa", allowable={"deflection": "1/360"}), "like span/360"),
        (joist(E="9 GPa", allowable={"deflection": "span/0"}), "greater than zero"),
        (joist(step="-5 mm"), "'step' must be a size greater than zero"),
        (joist(step="5 kN"), "'step' must be"),
        (joist(solve_for=None, step="5 mm"), "needs 'solve_for'"),
        (joist(such_that="R_A = 5 kN"), "not both"),
        (joist(loads=[]), "give it a load"),
        (joist(find="stability"), "ask for it separately"),
        (
            span("6 m", {"force": "10 kN", "at": "a"}, S="1e6 mm^3", allowable="12 MPa", solve_for="a"),
            "safe both up to a = 1.658 m and from a = 4.342 m on",
        ),
        (joist(cross_section=None, loads=[{"distributed": "h"}]), "needs the beam's 'cross_section'"),
        (
            joist(
                cross_section=rectangle("100 mm", "300 mm"), loads=[{"distributed": "h kN/m"}], step="50 kN/m"
            ),
            "smaller step",
        ),
        (
            OVERHANG
            | {"loads": [{"force": "P", "at": "6 m"}, {"distributed": "20 kN/m", "to": "4.5 m"}]}
            | {"S": "2e6 mm^3", "allowable": "8 MPa", "solve_for": "P"},
            "bending is exceeded whatever P",
        ),
    ],
)
def test_refusals(problem, words):
    with pytest.raises(ProblemError) as refusal:
        solved(problem)
    assert words in str(refusal.value)


def printed(problem):
    return " ".join(
        tutor.render(tutor.solve(tutor.load(problem)), "terminal", style="manual", width=200).split()
    )


@pytest.mark.sweep
def test_a_list_is_sized_by_bending_and_says_that_shear_is_not_checked():
    with pytest.warns(UserWarning, match="shear is not checked"):
        text = printed(ASKED["sizing a list with no webs"])
    assert "Shear is not checked here" in text
    assert "Use B2" in text


@pytest.mark.sweep
def test_a_bore_comes_from_its_own_formula():
    bore = (0.12**4 - 64 * 8 * 0.06 / (pi * 150e3)) ** 0.25
    assert limits_of(ASKED["sizing a bore"])["governing"] == pytest.approx(bore)
    assert "(D⁴ − 64M_max c_top/(πσ_allow))^(1/4)" in printed(ASKED["sizing a bore"])


@pytest.mark.sweep
def test_formulas_call_a_depth_by_the_letter_that_it_was_given():
    assert "S = bd²/6" in printed(joist(cross_section=rectangle("100 mm", "d"), solve_for="d"))


@pytest.mark.sweep
def test_a_moment_that_equals_the_load_keeps_its_own_name():
    problem = ASKED["sizing a tee's load"] | {
        "length": "5.5 m",
        "loads": [{"force": "3P", "at": "2 m"}, {"force": "P", "at": "5.5 m"}],
        "solve_for": "P",
    }
    assert "Tension, M₂" in printed(problem)


@pytest.mark.sweep
def test_find_may_name_the_symbol():
    assert_answers(
        solved(joist(find=["h", "M max"])).answers, {"asked.1.value": "1/4", "asked.2.value": "25/2"}
    )


@pytest.mark.sweep
def test_allowables_may_be_greek_letters_spelt_out():
    text = printed(joist(allowable={"bending": "sigma_a", "shear": "tau"}))
    assert "σ_a in bending and τ in shear" in text


@pytest.mark.sweep
def test_a_step_in_the_wrong_unit_is_doubted():
    with pytest.warns(UserWarning, match="check its unit"):
        printed(joist(step=25))


def test_the_problems_own_symbols_are_no_book_name():
    solution = solution_of("sizing in letters")
    assert tutor.check(solution, "h_bend = sqrt(3wL^2/(4fb))").verdict == "correct"
    assert tutor.check(solution, "h_bend = sqrt(3wL^2/(8fb))").verdict == "incorrect"
