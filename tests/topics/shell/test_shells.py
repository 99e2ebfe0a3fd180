"""Known answers, questions and refusals."""

import re

import pytest
from click.testing import CliRunner

from tests.support.asked_shells import dome, shell
from tests.support.solving import assert_answers, route, solved
from tutor.cli import main
from tutor.errors import InputError, UnsupportedError
from tutor.model.read import read_problem
from tutor.writers.formats import Options, written

TANK = shell("tank", diameter="D", depth="H", liquid="gamma")
SADDLE = shell("saddle", plan=["a", "b"], rise="h", load="w")
BARREL = shell("barrel", radius="R", angle="90 deg", length="L", load="w")


def number(answers, path):
    for key in path.split("."):
        answers = answers[key]
    return float(answers.evaluate({}))


@pytest.mark.parametrize(
    ("problem", "expected"),
    [
        (
            dome(radius="R", angle="90 deg", load="w", thickness="t", at=0),
            {"at.hoop": "-w*R/2", "base.meridional": "-w*R", "stress.base.hoop": "w*R/t", "ring.base": 0},
        ),
        (
            dome(radius="R", load=0, snow="s"),
            {"base.meridional": "-s*R/2", "base.hoop": "s*R/4", "hoop_zero": 45, "weight": "3*pi*s*R**2/4"},
        ),
        (
            dome(radius="R", angle="120 deg", load=0, snow="s"),
            {"weight": "pi*s*R**2", "base.hoop": "2*s*R/3", "base.thrust": "-s*R/3"},
        ),
        (
            dome(radius="R", load=0, oculus={"radius": "R/2", "load": "P"}),
            {"top.meridional": "-2*P", "top.hoop": "2*P", "ring.top": "-sqrt(3)*P*R/2", "hoop_zero": None},
        ),
        (TANK | {"at": "H/3"}, {"base.hoop": "gamma*H*D/2", "at.hoop": "gamma*H*D/6", "top.hoop": 0}),
        (BARREL, {"moment": "pi*w*R*L**2/8", "base.longitudinal": "pi*w*L**2/(2*R*(pi**2 - 8))"}),
        (SADDLE, {"shear": "w*a*b/(4*h)", "tie": "w*a*b*sqrt(a**2 + b**2)/(4*h)", "valley": None}),
        (
            SADDLE | {"shape": "umbrella", "plan": ["2a", "2b"]},
            {"edge.x": "w*a**2*b/(2*h)", "valley.y": "-w*a*b*sqrt(b**2 + h**2)/h", "tie": None},
        ),
    ],
)
def test_answers_in_symbols(problem, expected):
    assert_answers(solved(problem).answers, expected)


@pytest.mark.sweep
def test_an_angle_in_symbols_gives_the_formula_of_the_books():
    answers = solved(dome(radius="R", angle="alpha rad", load="w")).answers
    assert_answers(answers, {"base.meridional": "-w*R/(1 + cos(alpha))"})
    assert number(answers, "hoop_zero") == pytest.approx(51.8273, abs=1e-4)


def test_pounds_per_square_foot_give_pounds_and_feet():
    answers = solved(shell("tank", radius="20 ft", depth="10 ft", liquid="62.4 pcf")).answers
    assert number(answers, "base.hoop") == pytest.approx(12480)
    assert number(solved(dome(radius="50 ft", load="40 psf")).answers, "top.hoop") == pytest.approx(-1000)


@pytest.mark.sweep
def test_a_heavy_lantern_makes_the_hoops_change_sign_twice():
    problem = dome(angle="80 deg", oculus={"diameter": "3 m", "load": "90 kN"})
    answers = solved(problem).answers
    upper, lower = number(answers, "upper_hoop_zero"), number(answers, "hoop_zero")
    assert upper < lower
    for angle in (upper, lower):
        hoop = number(solved(problem | {"at": f"{angle:.6f} deg"}).answers, "at.hoop")
        assert hoop == pytest.approx(0, abs=1e-4)


@pytest.mark.sweep
def test_a_difference_of_cosines_keeps_its_brackets():
    page = str(written(solved(dome(oculus={"radius": "2 m"})), "terminal", Options(style="manual")))
    assert "2πR²w(cos φ_A − cos α)" in page


def test_a_question_keeps_only_its_own_working():
    (steps,) = route(solved(dome(find="meridional force at base")))
    assert steps == "signs_of_shell cap cap any_level load_above results"


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("problem", "question", "path"),
    [
        (dome(), "the tension in the ring", "ring.base"),
        (dome(), "horizontal thrust", "base.thrust"),
        (dome(), "angle at which the hoop force changes sign", "hoop_zero"),
        (dome(at="20 deg"), "hoop force at 20 deg", "at.hoop"),
        (dome(at="60 deg"), "at.meridional", "base.meridional"),
        (dome(thickness="80 mm"), "meridional stress at the crown", "stress.top.meridional"),
        (dome(), "N_thetaB", "base.hoop"),
        (dome(oculus={"radius": "2 m", "load": "3 kN/m"}), "ring.top", "ring.top"),
        (dome(), "maximum hoop force", "top.hoop"),
        (dome(), "greatest hoop tension", "base.hoop"),
        (dome(radius="R", angle="90 deg", load="w"), "max N_theta", "base.hoop"),
        (dome(thickness="80 mm"), "maximum compressive stress", "stress.base.meridional"),
        (dome(oculus={"radius": "1 m", "load": "9 kN/m"}), "maximum meridional force", "top.meridional"),
        (dome(oculus={"radius": "1 m", "load": "9 kN/m"}), "maximum hoop tension", "top.hoop"),
        (dome(oculus={"radius": "2 m"}), "maximum hoop compression", "top.hoop"),
        (BARREL | {"thickness": "t"}, "maximum tensile stress", "stress.base.longitudinal"),
        (BARREL | {"thickness": "t"}, "max stress", "stress.base.longitudinal"),
        (BARREL | {"thickness": "t"}, "stress at the crown", "stress.top.longitudinal"),
        (TANK, "reactions", "weight"),
        (TANK, "ring tension", "base.hoop"),
        (TANK, "maximum hoop tension", "base.hoop"),
        (BARREL, "bending moment at midspan", "moment"),
        (SADDLE, "force in the tie", "tie"),
        (SADDLE, "edge.y", "edge.y"),
    ],
)
def test_questions_in_words(problem, question, path):
    answers = expected = solved(problem | {"find": question}).answers
    for key in path.split("."):
        expected = expected[key]
    assert answers["asked"]["1"]["value"] == expected


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("problem", "question", "expected"),
    [
        (dome(angle="40 deg"), "greatest hoop tension", {"value": 0}),
        (dome(), "membrane forces at the base", {"NφB": -20, "NθB": 5}),
        (dome(), "reactions", {"value": "10*sqrt(3)"}),
        (BARREL, "reactions", {"value": "pi*w*R*L/2"}),
        (SADDLE, "reactions", {"value": "w*a*b/2"}),
        (SADDLE | {"shape": "umbrella"}, "column load", {"value": "w*a*b"}),
    ],
)
def test_questions_with_no_path(problem, question, expected):
    assert_answers(solved(problem | {"find": question}).answers["asked"]["1"], expected)


@pytest.mark.sweep
def test_a_peak_between_the_ends_is_refused_with_its_angle():
    problem = dome(angle="80 deg", oculus={"diameter": "3 m", "load": "90 kN"})
    with pytest.raises(UnsupportedError, match="part of the way down") as refusal:
        solved(problem | {"find": "greatest hoop compression"})
    peak = float(re.search(r"at: ([\d.]+) deg", str(refusal.value))[1])
    above, there, below = (
        number(solved(problem | {"at": f"{peak + step:.1f} deg"}).answers, "at.hoop") for step in (-1, 0, 1)
    )
    assert there < min(above, below)


@pytest.mark.sweep
@pytest.mark.parametrize("problem", [dome(), TANK])
def test_the_first_line_of_working_has_a_step_of_its_own(problem):
    page = str(written(solved(problem), "terminal", Options(style="manual")))
    assert "Step 1: Find the radius" in page


@pytest.mark.sweep
def test_a_sheet_of_results_keeps_the_free_bodies(tmp_path):
    sheet = tmp_path / "sheet.html"
    CliRunner().invoke(main, ["handout", "concrete-dome", "--blank", "results", "-o", str(sheet)])
    assert "Cut the dome along a level circle" in sheet.read_text(encoding="utf-8")


@pytest.mark.sweep
def test_working_backwards_keeps_only_an_angle_that_a_dome_can_have():
    trace = solved(dome(angle="alpha", solve_for="alpha", such_that="hoop force at base = 0"))
    page = str(written(trace, "terminal", Options(style="manual")))
    assert "51.8°" in page.rpartition("Summary")[2]
    assert "308" not in page.rpartition("Summary")[2]


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (shell("dome", radius=5, span=11, load=1), "span"),
        (shell("dome", radius=5, load=1), "needs two of"),
        (dome(load=0), "greater than zero"),
        (dome(load="-2 kPa"), "not negative"),
        (dome(load="20 kN"), "point load"),
        (dome(loads=[{"force": 1}]), "point loads"),
        (dome(at="70 deg"), "outside the shell"),
        (dome(at="-5 deg"), "outside the shell"),
        (dome(at="base"), "always worked"),
        (dome(at="5 deg", oculus={"radius": "3 m"}), "in the opening"),
        (dome(oculus={"radius": "14 m"}), "narrower than the dome"),
        (dome(thickness=0), "greater than zero"),
        (dome(diameter="10 m"), "give the 'span'"),
        (dome(unit_weight="24 kN/m^3"), "multiply it by the thickness"),
        (dome(load="24 kN/m^3"), "multiply it by the thickness"),
        (dome(find="forces at C"), "give that place as 'at'"),
        (dome(find="hoop stress"), "thickness"),
        (dome(find="hoop force at 10 deg"), "give that place as 'at'"),
        (TANK | {"radius": 2}, "not both"),
        (TANK | {"liquid": "water"}, "9.81"),
        (TANK | {"load": 2}, "not a key of a tank"),
        (shell("barrel", radius=5, angle=40, length=12, load=1), "2.5 times"),
        (SADDLE | {"rise": 0}, "flat"),
        (SADDLE | {"plan": [3, -2]}, "greater than zero"),
        (SADDLE | {"shape": "hypar"}, "saddle for one panel"),
    ],
)
def test_refusals(problem, words):
    with pytest.raises(InputError, match=words):
        solved(problem)


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (dome(thickness="2 m"), "no thin shell"),
        (dome(angle="4 deg"), "so flat a shell bends"),
        (dome(load="2 MPa"), "unlike that on any roof"),
        (shell("tank", radius="3 m", depth="2 m", liquid="1000 kN/m^3"), "no liquid weighs that"),
    ],
)
def test_doubts(problem, words):
    (doubt,) = read_problem(problem).doubts
    assert words in doubt.cause
