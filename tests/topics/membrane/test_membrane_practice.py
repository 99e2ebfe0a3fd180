"""The lines that students type about membranes and nets, and the lessons that they are given."""

from functools import cache

import pytest
import yaml

import tutor
from tests.support.student import Student
from tutor.practice.generating import Recipe, generated

pytestmark = pytest.mark.sweep

PROBLEMS = {
    "tube": "shape: cylinder, radius: 0.6 m, pressure: 900 kPa, thickness: 12 mm",
    "ball": "shape: sphere, diameter: 4 ft, pressure: 200 psi, thickness: 0.5 in",
    "dome": "shape: sphere, span: 36 m, rise: 6 m, pressure: 0.4 kPa, load: -0.6 kPa",
    "bulb": "shape: sphere, radius: 15 m, rise: 24 m, pressure: 0.7 kPa, load: 0.3 kPa",
    "checked": "shape: sphere, radius: 2 m, pressure: 12 bar, thickness: 15 mm, allowable: 100 MPa",
    "sized": "shape: sphere, radius: 20 m, rise: 8 m, pressure: p, load: -0.3 kPa, allowable: 10 kN/m, "
    "solve_for: p",
    "net": "shape: net, hanging: {span: 50 m, sag: 5 m, spacing: 2 m, pretension: 150 kN}, "
    "arching: {span: 25 m, sag: 2.5 m, spacing: 2 m}, load: 0.8 kPa",
}
TRUE_LINES = {
    "tube": "σ1 = 45 MPa|sigma_2 = pr/2t|σ_h = pd/(2t)|σ_L = pd/4t|N_theta = pR|T = 540 kN/m (T)|2N = 2pR"
    "|σ_h = 0.9*600/12 = 45|σ2(2πrt) = pπr^2|longitudinal stress = 22.5 N/mm^2|τ_max = 22.5 MPa",
    "ball": "σ = pd/4t|σ = 4.8 ksi|σ2 = 200*24/(2*0.5)|N = 2400 lb/in|r = 24 in",
    "dome": "R = L^2/(8f) + f/2|p = 1 kPa|T = pR/2 = 15 kN/m|sin θ = 0.6|V = T sin α|V = 9 kN/m up"
    "|H = 12 inward|F_ring = 216 kN (C)|C = H r|r = 18|U = pπa^2",
    "bulb": "α = 126.9|H = -1.8|H = 1.8 kN/m outward|F = 21.6 kN (T)|θ = 53.1",
    "checked": "σ = 80 MPa < 100 MPa|σ = pr/2t = 80 ≤ 100|σ = 80 MPa < σ_allow = 100 MPa",
    "sized": "p = 0.7 kPa|p <= 7 mbar|p_net = 1 kPa",
    "net": "p = 8Hf/(sL^2)|w = 2.4 kN/m|H_a0 = 75|q_h + q_a = 0.8|H_h = 150 + 20|ΔH_a = -40|T_max = 183"
    "|k_h = 5^2/(2*50^4)|k_h/k_a = 0.25",
}


@cache
def solution_of(name):
    return tutor.solve(tutor.load(yaml.safe_load(f"{{kind: membrane, {PROBLEMS[name]}}}")))


@pytest.mark.parametrize(
    ("name", "line"), [(name, line) for name, lines in TRUE_LINES.items() for line in lines.split("|")]
)
def test_true_lines(name, line):
    assert tutor.check(solution_of(name), line).verdict == "correct"


@pytest.mark.parametrize(
    ("name", "line", "mistake"),
    [
        ("tube", "σ2 = pr/t", "hoop-for-meridional"),
        ("tube", "σ1 = pr/2t", "meridional-for-hoop"),
        ("ball", "R = 4 ft", "diameter-for-radius"),
        ("dome", "N = pR", "hoop-for-meridional"),
        ("dome", "N = 1*36/2", "span-for-radius"),
        ("dome", "R = 18", "span-for-radius"),
        ("dome", "p_net = 0.4 - 0.6", "suction-subtracted"),
        ("dome", "N = 3", "suction-subtracted"),
        ("dome", "H = N sin α", "sin-for-cos"),
        ("dome", "F_ring = 216 kN (T)", "ring-taken-as-tensile"),
        ("dome", "F_ring = H*a", "ring-taken-as-tensile"),
        ("dome", "F_ring = -12*30", "sphere-radius-for-ring"),
        ("bulb", "p_net = 0.7 + 0.3", "load-added-to-pressure"),
        ("bulb", "F_ring = 21.6 kN (C)", "tension-for-compression"),
        ("net", "q_h = 0.4", "net-shared-wrongly"),
        ("net", "H_a = 115", "wrong-set-tightened"),
    ],
)
def test_mistakes_are_named(name, line, mistake):
    verdict = tutor.check(solution_of(name), line)
    assert (verdict.verdict, verdict.mistakes[0]) == ("incorrect", mistake)


@pytest.mark.parametrize(
    ("name", "line", "said"),
    [
        ("checked", "80 < 100", "That is true"),
        ("sized", "9 < 10", "That is true"),
        ("checked", "σ = 80 MPa > 100 MPa", "Not yet"),
        ("checked", "σ = 60 MPa < 100 MPa", "Not yet"),
        ("sized", "p < 0.5 kPa", "Not yet"),
        ("net", "k_h = 5^2/50^4", "any scale"),
    ],
)
def test_comparisons_and_scales(name, line, said):
    assert said in tutor.check(solution_of(name), line).message


def test_the_net_pressure_does_not_pass_for_the_greatest_pressure():
    student = Student(solution_of("sized")._trace).go_to("reach_limit")
    student.enter("p = 1 kPa")
    assert student.tone == "incorrect"


def test_a_plain_sigma_is_the_stress_that_is_asked_for():
    student = Student(solution_of("tube")._trace).go_to("skin_stress")
    assert "formula for a sphere" in student.enter("σ = pr/2t")
    student.enter("σ = pr/t")
    assert student.tone == "correct"


def test_the_ring_is_not_in_tension():
    student = Student(solution_of("dome")._trace).go_to("ring_state")
    student.enter("tension")
    assert student.mistakes == ["ring-taken-as-tensile"]


@pytest.mark.parametrize("level", [1, 2, 3, 4])
def test_fresh_problems_are_solved_with_no_doubt_and_can_be_worked_through(level, recwarn):
    solutions = [tutor.solve(tutor.load(generated(Recipe("membrane", level, seed)))) for seed in range(12)]
    assert not recwarn
    student = Student(solutions[0]._trace)
    student.work_through()
    assert 4 <= len(student.attempts) <= 12


@pytest.mark.parametrize(
    ("name", "line", "verdict"),
    [
        ("net", "q_h = 20%", "correct"),
        ("net", "q_h = 0.16 kPa down", "correct"),
        ("net", "q_h = 0.16 kPa up", "unreadable"),
        ("net", "q_h = 50%", "unreadable"),
        ("checked", "FS = 100/80 = 1.25", "correct"),
        ("checked", "FS = 250/80", "unreadable"),
    ],
)
def test_shares_and_margins_in_other_words(name, line, verdict):
    assert tutor.check(solution_of(name), line).verdict == verdict
