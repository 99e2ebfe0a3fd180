"""Small beams of every kind, with answers worked by hand."""

import math

import pytest

from tests.support.solving import assert_answers, beam, cantilever, exact, expression, reasons, simple, solved

PROPPED = [("fixed", 0), ("roller", 10)]
SINE = "w*sin(pi*x/L)"

CASES = {
    "rollers alone": (
        beam(8, [("roller", 0), ("roller", 8)], {"force": 16, "at": 3}),
        {"reactions.A.y": 10, "reactions.B.y": 6, "reactions.A.x": 0},
    ),
    "wall at the right end": (
        beam(4, [("fixed", 4)], {"force": 5, "at": 0}),
        {"reactions.A.moment": -20, "V": [-5], "M": ["-5*x"], "extremes.sagging": None},
    ),
    "wall in the middle": (
        beam(5, [("fixed", 2)], {"force": 3, "at": 0}, {"force": 4, "at": 5}),
        {"reactions.A.y": 7, "reactions.A.moment": 6, "M": ["-3*x", "4*x - 20"]},
    ),
    "slider": (
        beam("L", [("slider", 0), ("roller", "L")], {"distributed": "w"}),
        {"reactions.A.y": 0, "reactions.A.moment": "-w*L**2/2", "M": ["w*(L**2 - x**2)/2"]},
    ),
    "link": (
        beam(4, [("pin", 0), {"type": "link", "at": 4, "direction": [-3, 4]}], {"force": 8, "at": 2}),
        {"reactions.B.x": -3, "reactions.B.y": 4, "reactions.A.x": 3, "N": [-3, -3]},
    ),
    "three links": (
        beam(
            6,
            [
                {"type": "link", "at": at, "direction": way}
                for at, way in ((0, [1, 1]), (2, "up"), (6, [-1, 1]))
            ],
            {"force": 8, "at": 4},
        ),
        {"reactions.A.y": 8, "reactions.A.x": 8, "reactions.B.y": -8, "reactions.C.x": -8},
    ),
    "spring and settlement change nothing": (
        beam(
            4,
            [{"type": "pin", "at": 0, "settlement": 0.01}, {"type": "spring", "at": 4, "stiffness": 500}],
            {"force": 8, "at": 1},
        ),
        {"reactions.A.y": 6, "reactions.B.y": 2},
    ),
    "roller on a slope": (
        beam("L", [("pin", 0), {"type": "roller", "at": "L", "surface": "45 deg"}], {"distributed": "w"}),
        {
            "reactions.A.x": "w*L/2",
            "reactions.B.x": "-w*L/2",
            "N": ["-w*L/2"],
            "extremes.M.value": "w*L**2/8",
        },
    ),
    "roller against a wall": (
        beam(
            6,
            [("roller", 0), ("roller", 4), {"type": "roller", "at": 6, "surface": 90}],
            {"force": 10, "at": 2, "direction": [3, -4]},
        ),
        {"reactions.C.x": -6, "reactions.C.y": 0, "reactions.A.y": 4, "N": [0, -6, -6]},
    ),
    "two pins share a push as a bar does": (
        beam(8, [("pin", 0), ("pin", 8)], {"force": 12, "at": 2, "direction": "right"}),
        {"reactions.A.x": -9, "reactions.B.x": -3, "N": [9, -3]},
    ),
    "named supports in any order": (
        beam(5, [{"type": "roller", "at": 5}, {"name": "Q", "type": "pin", "at": 0}], {"force": 5, "at": 1}),
        {"reactions.Q.y": 4, "reactions.B.y": 1},
    ),
    "force on a hinge counts once": (
        beam(6, [("pin", 0), ("roller", 2), ("roller", 6)], {"force": "F", "at": 4}, hinges=[4]),
        {"reactions.A.y": "-F", "reactions.B.y": "2*F", "reactions.C.y": 0, "M": ["-F*x", "F*(x - 4)", 0]},
    ),
    "couple left of a hinge": (
        beam(10, PROPPED, {"couple": 12, "at": 4, "direction": "cw", "side": "left"}, hinges=[4]),
        {"reactions.B.y": 0, "M": [-12, 0]},
    ),
    "couple right of a hinge": (
        beam(10, PROPPED, {"couple": 12, "at": 4, "direction": "cw", "side": "right"}, hinges=[4]),
        {"reactions.B.y": 2, "M": ["8 - 2*x", "20 - 2*x"]},
    ),
    "suspended span": (
        beam(
            12, [("pin", 0), ("roller", 3), ("roller", 9), ("roller", 12)], {"distributed": 3}, hinges=[4, 8]
        ),
        {"reactions.A.y": 2, "reactions.B.y": 16, "reactions.D.y": 2, "inflection": ["4/3", 4, 8, "32/3"]},
    ),
    "hinge over a support": (
        beam(8, [("pin", 0), ("roller", 4), ("roller", 8)], {"distributed": 2}, hinges=[4]),
        {"reactions.B.y": 8, "inflection": [], "zero_shear": [2, 4, 6], "extremes.M.at": 2},
    ),
    "force over a support": (
        simple(5, {"force": 10, "at": 0}),
        {"reactions.A.y": 10, "reactions.B.y": 0, "V": [0], "extremes.M.value": 0},
    ),
    "no load": (simple(5), {"reactions.A.y": 0, "M": [0], "zero_shear": []}),
    "negative force points up": (simple(4, {"force": -8, "at": 1}), {"reactions.A.y": -6}),
    "force at an angle": (
        simple(4, {"force": 8, "at": 2, "direction": "-30 deg"}),
        {"reactions.A.x": "-4*sqrt(3)", "reactions.B.y": 2, "N": ["4*sqrt(3)", 0]},
    ),
    "force at a symbolic angle": (
        cantilever("L", {"force": "P", "at": "L", "direction": "theta"}),
        {"N": ["P*cos(pi*theta/180)"], "M": ["P*sin(pi*theta/180)*(L - x)"]},
    ),
    "push on a raised arm": (
        simple(4, {"force": 6, "at": 1, "attached_at": 1, "height": 2, "direction": "right"}),
        {"reactions.B.y": 3, "M": ["-3*x", "12 - 3*x"], "N": [6, 0]},
    ),
    "arm reaching past the end": (
        cantilever(4, {"force": 2, "at": 6, "attached_at": 4}),
        {"reactions.A.moment": 12, "M": ["2*x - 12"]},
    ),
    "couples at both ends": (
        simple(
            12,
            {"distributed": 5},
            {"couple": 20, "at": 0, "direction": "ccw"},
            {"couple": 20, "at": 12, "direction": "cw"},
        ),
        {"M": ["30*x - 5*x**2/2 - 20"], "extremes.M.value": 70, "extremes.hogging.at": 0},
    ),
    "greatest moment beside a couple": (
        simple(5, {"couple": 10, "at": 1, "direction": "ccw"}),
        {"extremes.M.value": -8, "extremes.M.at": 1, "extremes.sagging.value": 2, "inflection": [1]},
    ),
    "a tie goes to the left": (
        simple(6, {"force": 3, "at": 2}, {"force": 3, "at": 4}),
        {"extremes.M.at": 2, "extremes.V.value": 3, "zero_shear": []},
    ),
    "ramp ending inside the span": (
        simple(9, {"distributed": [0, 4], "from": 3, "to": 6}),
        {"reactions.A.y": "8/3", "reactions.B.y": "10/3", "extremes.M.at": 5},
    ),
    "ramp with no resultant": (
        simple(6, {"distributed": [5, -5]}),
        {"reactions.A.y": 5, "reactions.B.y": -5, "inflection": [3]},
    ),
    "overlapping loads": (
        cantilever(6, {"distributed": 2, "to": 4}, {"distributed": 1, "from": 2}),
        {"reactions.A.moment": 32, "V": ["12 - 2*x", "14 - 3*x", "6 - x"]},
    ),
    "load along the beam": (
        cantilever("L", {"distributed": "q", "direction": "right"}),
        {"N": ["q*(L - x)"], "M": [0]},
    ),
    "ramp peaks at a surd": (
        simple("L", {"distributed": [0, "w"]}),
        {"extremes.M.at": "L/sqrt(3)", "extremes.M.value": "w*L**2/(9*sqrt(3))"},
    ),
    "parabolic load": (
        simple("L", {"distributed": "w0*x^2/L^2"}),
        {"reactions.A.y": "w0*L/12", "reactions.B.y": "w0*L/4", "zero_shear": ["L/4**(1/3)"]},
    ),
    "half a sine wave": (
        simple("L", {"distributed": SINE}),
        {"reactions.A.y": "w*L/pi", "M": [f"{SINE}*L**2/pi**2"], "extremes.M.at": "L/2"},
    ),
    "a whole sine wave": (
        simple("L", {"distributed": "w*sin(2*pi*x/L)"}),
        {"reactions.A.y": "w*L/(2*pi)", "zero_shear": ["L/4", "3*L/4"], "inflection": ["L/2"]},
    ),
    "decaying load": (cantilever(1, {"distributed": "exp(-x)"}), {"reactions.A.moment": "1 - 2*exp(-1)"}),
    "load with a kink": (
        simple(4, {"distributed": "sqrt((x - 2)^2)"}),
        {"reactions.A.y": 2, "zero_shear": [2], "extremes.M.value": "4/3"},
    ),
    "pole beyond the end": (cantilever(4, {"distributed": "1/(5 - x)"}), {"reactions.A.y": "log(5)"}),
    "symbolic pole beyond the end": (
        cantilever("L", {"distributed": "w*L/(2L - x)"}),
        {"reactions.A.y": "w*L*log(2)", "extremes.M.value": "w*L**2*(1 - 2*log(2))"},
    ),
    "position under a root": (
        cantilever(8, {"force": 3, "at": "sqrt(a)"}),
        {"to": ["sqrt(a)", 8], "extremes.M.value": "-3*sqrt(a)"},
    ),
    "ten symbolic loads": (
        simple(
            "L",
            *({"force": f"P{i}", "at": f"a{i}"} for i in range(10)),
            assume=[" < ".join(f"a{i}" for i in range(10))],
        ),
        {"reactions.B.y": " + ".join(f"P{i}*a{i}/L" for i in range(10)), "zero_shear": None},
    ),
    "x is measured from the left end": (
        cantilever(4, {"distributed": "x", "from": 2}),
        {"reactions.A.y": 6, "reactions.A.moment": "56/3"},
    ),
    "decimals are exact": (
        beam("6.2 + 1.3", [("pin", 0), ("roller", 6.2)], {"distributed": 10, "to": 7.5}),
        {"reactions.A.y": "3675/124", "extremes.M.at": "735/248", "extremes.hogging.value": -8.45},
    ),
    "mixed units": (
        simple(
            "4500 mm",
            {"force": "900 N", "at": "150 cm"},
            {"distributed": "2 N/mm"},
            units={"force": "kN", "length": "m"},
        ),
        {"reactions.A.y": 5.1, "reactions.B.y": 4.8},
    ),
    "feet and inches": (cantilever("10 ft", {"force": "2 k", "at": "3 ft 6 in"}), {"reactions.A.moment": 7}),
    "a mass weighs": (cantilever("2 m", {"force": "50 kg", "at": "50%"}), {"reactions.A.moment": 490.5}),
    "given values": (
        simple("L", {"force": "2P", "at": "L/3"}, given={"L": "6 m", "P": "9 kN"}),
        {"reactions.A.y": 12, "extremes.M.value": 24},
    ),
    "symbolic overhang": (
        beam("3L", [("pin", 0), ("roller", "2L")], {"force": "2P", "at": "L"}, {"force": "P", "at": "3L"}),
        {"reactions.B.y": "5*P/2", "inflection": ["4*L/3"], "extremes.M.value": "-P*L"},
    ),
    "symbolic partial load": (
        simple("L", {"distributed": "w", "to": "L/3"}),
        {"zero_shear": ["5*L/18"], "extremes.M.value": "25*w*L**2/648"},
    ),
    "one free position needs no assume": (
        simple("L", {"force": "P", "at": "a"}),
        {"extremes.M.value": "P*a*(L - a)/L", "zero_shear": ["a"], "extremes.V": None},
    ),
    "assume decides the greatest shear": (
        simple("L", {"force": "P", "at": "a"}, assume=["a < L/2"]),
        {"extremes.V.value": "P*(L - a)/L"},
    ),
    "symbols leave the peak open": (
        simple("L", {"force": "P", "at": "a"}, {"force": "Q", "at": "b"}, assume=["a < b"]),
        {"reactions.B.y": "(P*a + Q*b)/L", "extremes.M": None, "zero_shear": None},
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_answers(name):
    problem, expected = CASES[name]
    assert_answers(solved(problem).answers, expected)


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("slider", ["support_slider"]),
        ("link", ["support_link", "components"]),
        ("spring and settlement change nothing", ["support_settling", "support_spring"]),
        ("two pins share a push as a bar does", ["share"]),
        ("ramp ending inside the span", ["triangle", "intensity", "cut_triangle"]),
        ("ramp with no resultant", ["two_triangles", "cut_trapezoid_falling"]),
        ("half a sine wave", ["function", "cut_function"]),
        ("a whole sine wave", ["force_and_couple"]),
        ("mixed units", ["conversions"]),
        ("a mass weighs", ["weights"]),
        ("given values", ["given"]),
        ("symbols leave the peak open", ["zero_shear_undecided", "greatest_undecided"]),
    ],
)
def test_the_working_takes_these_steps_in_order(name, wanted):
    taken = dict.fromkeys(reasons(solved(CASES[name][0]).steps()))
    assert [reason for reason in taken if reason in wanted] == wanted


@pytest.mark.parametrize(
    ("goal", "keys"),
    [
        ("reactions", {"reactions"}),
        ("diagrams", {"reactions", "segments"}),
        ("extremes", {"reactions", "segments", "extremes", "zero_shear", "inflection"}),
    ],
)
def test_each_goal_brings_those_before_it(goal, keys):
    assert set(solved(simple(4, {"force": 1, "at": 1}, find=[goal])).answers) == keys


@pytest.mark.parametrize(
    ("load", "share"),
    [("w*sqrt(1 - x/L)", 1 - 0.4 ** (2 / 3)), ("w*L/(L + x)", 4 / math.e - 1)],
)
def test_the_scale_leaves_a_root_or_logarithm_so_that_the_peak_is_found(load, share):
    peak = solved(simple("L", {"distributed": load})).answers["extremes"]["M"]["at"]
    assert float((peak / exact("L")).to_sympy()) == pytest.approx(share, rel=1e-12)


def test_a_resultant_with_a_surd_cancels_against_its_centroid():
    moment = solved(cantilever(4, {"distributed": "sqrt(1 + x^2)"})).answers["reactions"]["A"]["moment"]
    assert moment.to_sympy() == expression("17*sqrt(17)/3 - 1/3")


def test_moment_side_flips_the_plot_and_no_sign():
    plain, flipped = (
        solved(simple(4, {"distributed": 1}, moment_side=s)) for s in ("compression", "tension")
    )
    assert flipped.answers == plain.answers
    assert [diagram.positive_down for diagram in flipped.pages[-1][-2].diagrams] == [False, True]
    assert [diagram.positive_down for diagram in plain.pages[-1][-2].diagrams] == [False, False]
