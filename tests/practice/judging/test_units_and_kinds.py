"""Slopes, deflections, sections and columns, whose sizes and units are unlike those of forces."""

from functools import cache

import pytest

import tutor
from tests.support.bundled import solution_of, trace_named
from tests.support.deforming import column, rectangle, section
from tests.support.solving import beam, cantilever, frame, simple
from tutor.algebra.units import FORCE, MOMENT
from tutor.practice.judging.lesson import Lesson
from tutor.topics.frame.roles import VIRTUAL_WORK

PROPPED = {
    "kind": "beam",
    "units": {"force": "kN", "length": "m"},
    "length": 4,
    "supports": [{"type": "fixed", "at": 0}, {"type": "roller", "at": 4}],
    "loads": [{"distributed": 4}],
}


PROBLEMS = {
    # θ_A = −wL³/24EI = −0.004, and v_max = −7.5 mm.
    "span": simple("6 m", {"distributed": "4 kN/m"}, EI="9000 kN*m^2", find="deflection"),
    "tip": cantilever("4 m", {"force": "10 kN", "at": 4}, E="200 GPa", I="80e6 mm^4", find="deflection"),
    "prop": beam("L", [("fixed", 0), ("roller", "L")], {"distributed": "w"}),
    "joist": simple(
        "12 ft", {"force": "4 kip", "at": 6}, cross_section=[rectangle("6 in", "12 in")], find="stress"
    ),
    "plate": section(rectangle("20 mm", "60 mm")),
    # P_cr = π²(200 GPa)(1.8e6 mm⁴)/(6 m)² = 98.7 kN.
    "post": column(length="3 m", ends="fixed-free", cross_section=[rectangle("60 mm", "100 mm")]),
    "arch": {
        "kind": "arch",
        "ends": {"A": [0, 0], "B": [40, 0]},
        "crown": [20, 8],
        "loads": [{"force": 60, "at": 12}],
    },
    # R_Ay = 301, and F_EC = 5/3 is small beside it.
    "bridge": {
        "kind": "truss",
        "joints": {"A": [0, 0], "B": [4, 0], "C": [8, 0], "D": [12, 0], "E": [4, 3], "F": [8, 3]},
        "members": ["AB", "BC", "CD", "AE", "EF", "FD", "BE", "CF", "EC"],
        "supports": [{"at": "A", "type": "pin"}, {"at": "D", "type": "roller"}],
        "loads": [{"force": 300, "at": "B"}, {"force": 303, "at": "C"}],
        "find": ["BC", "EF", "EC"],
    },
    # V is 1000 near the wall, and 2 beyond x = 1.
    "stub": cantilever(4, {"force": 998, "at": 1}, {"force": 2, "at": 4}),
    "ladder": frame(
        {"A": [0, 0], "B": ["L*cos(theta)", "L*sin(theta)"]}, "A-B", {"A": "fixed"}, {"force": "W", "at": "B"}
    ),
    # Under the moment of 2, A-B sways by 9; B-C drops by 6(2) + 8/3.
    "gallows": frame(
        {"A": [0, 0], "B": [0, 3], "C": [2, 3]},
        "B-C A-B",
        {"A": "fixed"},
        {"force": 1, "at": "C"},
        EI=1,
        find="deflection",
    ),
    "spans": beam(
        8, [("pin", 0), ("roller", 4), ("roller", 8)], {"distributed": 3}, method="moment-distribution"
    ),
    "lamp": {
        "kind": "forces",
        "forces": [
            {"force": "50 kg", "direction": "down"},
            {"name": "T1", "force": "unknown", "direction": 150},
            {"name": "T2", "force": "unknown", "direction": 50},
        ],
    },
    "pull": {"kind": "forces", "forces": [{"force": "500 N", "direction": [-4, 3]}, {"x": 100, "y": 100}]},
}
EXPECTED = """
span | θA = -0.004 rad | correct
span | θA = -0.229° | correct
span | θA = 4 mrad cw | correct
span | θA = -0.004° | unit-slip
span | θA = -0.004 kN | unit-slip
span | θA = 0.004 | deflection-sign
span | θA = 0 | incorrect
span | θ(3) = 0 | correct
span | θ(3) = 0.001 | incorrect
span | v(3) = 0 | incorrect
span | vB = 0.005 | incorrect
span | y(3) = -7.5 mm | correct
span | v(3) = 7.5 mm down | correct
span | v(3) = 7.5 mm | deflection-sign
span | v(3) = -67.5 | stiffness-left-out
span | vmax = 7.5 m | unit-slip
span | EIθ = -2x^3/3 + 6x^2 + C1 | correct
span | M = 12x - 2x^2 for 0 < x < 3 | correct
span | M = 12x - 2x^2 for 6 < x < 9 | wrong-segment
tip | EIv = -20x^2 + 5x^3/3 | correct
tip | E*I*θ = -40x + 5x^2 | correct
tip | EIθ = 40x - 5x^2 | deflection-sign
tip | EI\\frac{d^2v}{dx^2} = -40 + 10x | correct
tip | EI = 16000 | correct
tip | MA = 0 | reaction-couple-left-out
prop | v_B = 0 | correct
prop | v_B = L | incorrect
prop | MA = wL^2/8 hogging | correct
prop | MA = wL^2/8 sagging | moment-sign
prop | RB L - wL^2/2 = 0 | reaction-couple-left-out
prop | RA = wb | unreadable
joist | σmax = 1 ksi | correct
joist | σ = 1 | correct
joist | σmax = 0 | incorrect
joist | c = 6 in | correct
plate | Ix = 36 cm⁴ | correct
plate | Ix = 360000 mm^3 | unit-slip
plate | \\bar{y} = 30 | correct
plate | ybar = 30 mm^2 | unit-slip
post | Pcr = 98.7 kN | correct
post | Pcr = pi^2 EI/(KL)^2 | correct
post | Le = 2L | correct
post | K = 2 m | unit-slip
post | Pcr = 395 kN | wrong-effective-length
post | λ = 173 | wrong-effective-length
post | Pcr = 274 kN | wrong-axis
arch | y(12) = 6.72 | correct
arch | 20Ay - 8H = 0 | force-left-out
arch | yD = 3 | unreadable
bridge | Ay - 300 - 0.6EC = 0 | correct
bridge | Ay - 300 + 0.6EC = 0 | tension-for-compression
bridge | Ay - 300 - 0.8EC = 0 | sin-for-cos
bridge | BC + EF = 0 | member-left-out
bridge | E-C = 1.67 in tension | correct
stub | V(2) = 2 | correct
stub | V(1⁻) = 1000 | correct
stub | V(1^{+}) = 2 | correct
stub | V(1⁺) = 1000 | incorrect
stub | V(2) = 0 | incorrect
stub | V(2) = -2 | cut-convention
ladder | MA = WL cos θ | correct
ladder | MA = WL sin(pi/2 - theta) | correct
ladder | MA = WL/sec θ | correct
ladder | MA = WL sin θ | incorrect
gallows | vmax = 14.7 | correct
gallows | vmax = 9 | incorrect
gallows | v_max,AB = 9 right | correct
gallows | u_B = 9 right | correct
spans | M_BA = 6 cw | correct
spans | M_BC = -6 | moment-sign
spans | FEM_AB = 4 | correct
spans | DF_BA = 0.5 | correct
post | Pcr = 98.7 kN C | correct
post | Pcr = 98.7 kN T | incorrect
joist | σ_c = -1 ksi | correct
joist | σ_c = 1 ksi T | incorrect
joist | A = 72 in^2 | correct
span | v(3) = 0.295 in down | correct
span | v(3) = 0.0075 in down | incorrect
span | C1 = -36 kN | unit-slip
lamp | T1 sin30 + T2 sin50 = 50g | correct
lamp | T1 + T2 = 490.5 | force-not-resolved
lamp | T1 cos30 + T2 cos50 = 490.5 | sin-for-cos
pull | F1x = 400 N left | correct
pull | F1x = 400 N right | force-sign
pull | θ = 126.9 | correct
pull | θ = 53.1 | wrong-quadrant
"""


@cache
def solution(name):
    return tutor.solve(tutor.load(PROBLEMS[name]))


@pytest.mark.parametrize("row", EXPECTED.strip().splitlines())
def test_the_verdict(row):
    name, text, expected = row.split(" | ")
    verdict = tutor.check(solution(name), text)
    assert expected in (verdict.verdict, *verdict.mistakes), verdict.message


def test_a_reversed_reaction_is_not_blamed_on_a_load():
    assert "R_A:" in tutor.check(solution("tip"), "RA = 10 down").message


def test_a_stiffness_is_echoed_by_name():
    assert tutor.check(solution("tip"), "EIθ = 5x^2 - 40x").message.startswith("Read as: EIθ =")


def test_the_work_in_a_unit_sway_may_be_given_as_a_force():
    lesson = Lesson(trace_named("portal-stiffness-ratio"))
    (work,) = lesson.with_role(VIRTUAL_WORK)
    assert work.may_be_in(FORCE)
    assert not work.may_be_in(MOMENT)


def test_a_greatest_shear_does_not_point_along_x():
    assert tutor.check(solution_of("two-point-loads"), "Vmax = 10 kip right").verdict == "unreadable"


def test_a_redundant_reaction_may_have_an_arrow():
    solution = tutor.solve(tutor.load(PROPPED))
    assert tutor.check(solution, "R_B = 6 kN up").verdict == "correct"
    assert tutor.check(solution, "R_B = 6 kN down").mistakes == ["force-sign"]
