"""Known answers of vessels, roofs and nets, their route, and what is refused."""

import warnings
from math import hypot, pi

import pytest
import sympy
import yaml

import tutor
from tutor.trace.steps import Balance, Check, Isolate, Solve

NET = (
    "shape: net, hanging: {span: 50 m, sag: 5 m, spacing: 2 m, pretension: 150 kN}, "
    "arching: {span: 25 m, sag: 2.5 m, spacing: 2 m}"
)
DOME = "shape: sphere, span: 48 m, rise: 12 m, pressure: 0.4 kPa"
TUBE = "shape: cylinder, radius: 500 mm, pressure: 1.2 MPa, thickness: 10 mm"


def solved(text):
    return tutor.solve(tutor.load(yaml.safe_load(f"{{kind: membrane, {text}}}")))


def page_of(text):
    return " ".join(str(tutor.render(solved(text), "terminal", style="manual", width=200)).split())


def at(answers, path):
    for key in path.split("."):
        answers = answers[key]
    return answers


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (TUBE, {"hoop": 600, "meridional": 300, "stress.hoop": 60, "stress.meridional": 30}),
        # R = (24² + 12²)/24 = 30, and the skin meets the ring at 4 in 3.
        (
            f"{DOME}, load: -0.2 kPa",
            {"radius": 30, "hoop": 9, "anchor.vertical": 7.2, "anchor.horizontal": 5.4, "ring": -129.6},
        ),
        # The contact pressure is 1.2, and the shorter cables are four times as stiff.
        (
            f"{NET}, load: 1 kPa",
            {
                "contact": 1.2,
                "hanging.thrust": 175,
                "arching.thrust": 25,
                "arching.max_tension": hypot(25, 10),
            },
        ),
    ],
)
def test_known_answers(text, expected):
    answers = solved(text).answers
    assert {path: float(at(answers, path)) for path in expected} == pytest.approx(expected)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("shape: sphere, diameter: 40 in, pressure: 300 psi, thickness: 0.5 in", {"stress.meridional": 6000}),
        (f"{DOME}, load: 0.1 kPa", {"hoop": 4.5, "uplift": 0.3 * pi * 24**2}),
        # More than a hemisphere pulls its ring outward.
        ("shape: sphere, radius: 5 m, rise: 8 m, pressure: 2 kPa", {"anchor.horizontal": -3, "ring": 12}),
        ("shape: sphere, radius: 5 m, angle: 90, pressure: 2 kPa", {"anchor.vertical": 5, "ring": 0}),
        (
            "shape: cylinder, span: 20 m, angle: 30, pressure: 500 Pa",
            {"hoop": 10000, "anchor.vertical": 5000},
        ),
        (f"{NET}, load: -1 kPa", {"hanging.thrust": 125, "arching.thrust": 125}),
        (NET, {"hanging.thrust": 150, "arching.thrust": 75}),
        (
            NET.replace(", pretension: 150 kN", "").replace("2.5 m,", "2.5 m, pretension: 75 kN,"),
            {"contact": 1.2, "hanging.thrust": 150},
        ),
        (TUBE.replace("10 mm", "t") + ", allowable: 80 MPa, solve_for: t, step: 2 mm", {"limits.chosen": 8}),
        (TUBE.replace("1.2 MPa", "p") + ", allowable: 80 MPa, solve_for: p", {"limits.tension": 1.6}),
        (TUBE.replace("500 mm", "r") + ", allowable: 90 MPa, solve_for: r", {"limits.governing": 750}),
        (f"{NET}, load: q, solve_for: q, such_that: H_a = 0", {"solved.q": 1.5}),
        (
            f"{TUBE}, find: [maximum shear stress, in-plane shear stress]",
            {"asked.1.value": 30, "asked.2.value": 15},
        ),
        (TUBE.replace("1.2 MPa", "12 bar"), {"hoop": 600}),
        (TUBE.replace("1.2 MPa", "p") + ", given: {p: 12 bar}", {"hoop": 600}),
        (DOME.replace("0.4 kPa", "4 mbar"), {"hoop": 6000}),
        (DOME.replace("0.4 kPa", "p") + ", allowable: 12 kN/m, solve_for: p", {"limits.tension": 0.8}),
        # The radius may be 30 m, which a rise of 48 m would give too.
        (DOME.replace("12 m", "f") + ", allowable: {tension: 6 kN/m}, solve_for: f", {"limits.tension": 12}),
        (f"{TUBE}, find: stress", {"asked.1.σθ": 60, "asked.1.σL": 30}),
    ],
)
def test_more_known_answers(text, expected):
    test_known_answers(text, expected)


@pytest.mark.sweep
def test_answers_in_symbols():
    p, r, t = sympy.symbols("p r t", positive=True)
    stress = solved("shape: cylinder, radius: r, pressure: p, thickness: t").answers["stress"]
    assert stress == {"hoop": p * r / t, "meridional": p * r / (2 * t)}


@pytest.mark.sweep
def test_a_vault_has_no_meridional_force_and_no_ring():
    assert set(solved(DOME.replace("sphere", "cylinder")).answers) == {"radius", "hoop", "anchor"}


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("text", "bodies"),
    [
        (TUBE, ["half_cylinder", "cylinder_end"]),
        (DOME, ["half_sphere", "anchor", "half_ring"]),
        (f"{DOME}, find: uplift", ["half_sphere", "anchor"]),
        (f"{TUBE}, find: sigma_2", ["cylinder_end"]),
        (f"{NET}, load: 1 kPa", ["half_cable"]),
    ],
)
def test_each_formula_comes_from_a_free_body(text, bodies):
    steps = list(solved(text)._trace.steps())
    cuts = [index for index, step in enumerate(steps) if isinstance(step, Isolate)]
    assert [steps[index].reason.id for index in cuts] == bodies
    assert all(
        isinstance(steps[index + 1], Balance) and isinstance(steps[index + 2], Solve) for index in cuts
    )
    assert any(isinstance(step, Check) for step in steps) == ("cylinder" not in text)


@pytest.mark.sweep
def test_a_pressure_in_psi_is_worked_in_inches():
    page = page_of("shape: cylinder, radius: 2 ft, thickness: 0.5 in, pressure: 150 psi, allowable: 6 ksi")
    assert "R = 2 ft = 24 in" in page
    assert "(150 psi)(24 in) = 3600 lb/in" in page
    assert "fails in tension" in page


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"{DOME}, load: 0.4 kPa", "slack"),
        (f"{NET}, load: 1.5 kPa", "arching cables would go slack"),
        (f"{NET}, load: -6.1 kPa", "hanging cables would go slack"),
        (NET.replace(", pretension: 150 kN", ""), "no pretension a net is slack"),
        (NET.replace("2.5 m,", "2.5 m, pretension: 150 kN,"), "do not balance"),
        (NET.replace("sag: 5", "sag: -5"), "'sag' must be greater than zero"),
        (f"{NET}, thickness: 1 mm", "not a key of a net"),
        (TUBE.replace("1.2 MPa", "-1 kPa"), "slack"),
        (TUBE.replace("1.2 MPa", "12 atm"), "'atm' is not a unit here"),
        (TUBE.replace("10 mm", "0"), "'thickness' must be greater than zero"),
        (TUBE.replace("10 mm", "10 m"), "less than the radius"),
        (f"{TUBE}, diameter: 1 m", "not both"),
        (f"{TUBE}, span: 2 m", "span cannot be more than the diameter"),
        (f"{TUBE}, length: 2 m", "do not depend on it"),
        (f"{TUBE}, find: uplift", "has no anchors"),
        (f"{DOME}, diameter: 48 m", "for a closed vessel"),
        (f"{DOME}, allowable: 20 MPa", "needs the 'thickness'"),
        (f"{DOME}, find: hoop stress", "needs the 'thickness'"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        solved(text)


@pytest.mark.sweep
def test_working_backwards_finds_no_load_that_slackens_the_net():
    with pytest.raises(tutor.ProblemError, match="slack"):
        solved(f"{NET}, load: q, solve_for: q, such_that: H_h = 300 kN")


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        (TUBE, ""),
        (NET, ""),
        (TUBE.replace("10 mm", "80 mm"), "too thick"),
        (TUBE.replace("10 mm", "t") + ", allowable: 6 MPa, solve_for: t", "too thick"),
        (NET.replace("sag: 5", "sag: 9"), "too deep"),
        (NET.replace("2 m}", "20 m}"), "too far apart"),
    ],
)
def test_doubts(text, doubt):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        solved(text)
    assert [doubt in str(warning.message) for warning in caught] == ([True] if doubt else [])


@pytest.mark.sweep
def test_a_size_is_found_by_turning_round_the_formula_of_the_cut():
    page = page_of(TUBE.replace("1.2 MPa", "p") + ", allowable: 80 MPa, solve_for: p")
    assert "p_max = tσ_t,allow/R" in page


US_DOME = "shape: sphere, span: 160 ft, rise: 40 ft, thickness: 0.06 in, allowable: 2000 psi"


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("text", "lines"),
    [
        (
            f"{US_DOME}, pressure: p, solve_for: p",
            ["R = 100 ft = 1200 in", "2(0.06 in)(2000 psi)/(1200 in) = 0.2 psi = 28.8 psf"],
        ),
        (
            f"{US_DOME}, pressure: p, load: -8 psf, solve_for: p",
            ["t = 0.06 in = 0.005 ft", "2000 psi = 288000 lb/ft²"],
        ),
        (US_DOME.replace("0.06 in", "t") + ", pressure: 12 psf, solve_for: t", ["N = 600 lb/ft = 50 lb/in"]),
        (
            "shape: cylinder, radius: 2 ft, thickness: 0.6 in, pressure: p, solve_for: p, "
            "such_that: hoop stress = 8000 psi",
            ["t = 0.6 in = 0.05 ft", "p = 200 psi"],
        ),
        (TUBE.replace("500 mm", "0.5 m"), ["R = 0.5 m = 500 mm", "(1.2 MPa)(500 mm) = 600 N/mm"]),
        (TUBE.replace("1.2 MPa", "12 bar"), ["inside is 12 bar", "p = 12 bar = 1.2 MPa"]),
    ],
)
def test_each_change_of_unit_is_shown(text, lines):
    page = page_of(text)
    assert [line for line in lines if line not in page] == []


@pytest.mark.sweep
def test_bar_may_still_be_a_name_in_given():
    supports, loads = [{"type": "fixed", "at": 0}], [{"force": "2 bar", "at": 4}]
    beam = {"kind": "beam", "length": 4, "supports": supports, "loads": loads, "given": {"bar": 3}}
    solution = tutor.solve(tutor.load(beam))
    assert solution.answers["reactions"]["A"]["y"] == 6
    assert solution._trace.problem.notation.units.force is None
