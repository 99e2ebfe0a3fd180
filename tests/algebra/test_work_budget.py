"""What would take too long is refused with its cause, and what is merely awkward is solved."""

import pytest
import sympy

import tutor
from tests.support.solving import beam, expression, frame, simple, solved
from tutor.algebra.work_budget import GaveUpError, attempted, limited
from tutor.errors import Place, UnsupportedError

SURDS = "+".join(f"sqrt({prime})" for prime in sympy.primerange(45))
SPRINGS = [{"type": "spring", "at": n, "stiffness": f"k{n}"} for n in range(1, 9)]
NESTED = {"a0": 2, **{f"a{n + 1}": f"sqrt(a{n} + 1) + sin(a{n})" for n in range(50)}}


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        (beam(8, [("pin", 0), *SPRINGS], {"distributed": "w"}), "limit on its length"),
        (simple(4, {"force": "a50", "at": 1}, given=NESTED), "nest at most 4"),
        (simple("L", {"force": "exp(1e30*L)", "at": "L/2"}), "too large"),
        (simple("1e30*1e30", {"distributed": "x^12"}), "too large"),
        (simple(4, {"distributed": "tan(x/3)"}), "no integral in closed form"),
    ],
)
def test_refusals(problem, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        tutor.render(tutor.solve(tutor.load(problem)))


def test_a_long_sum_of_surds_goes_over_to_decimals():
    found = solved(simple(4, {"force": f"1/({SURDS})", "at": 1})).answers["reactions"]["B"]["y"]
    assert abs(found.to_sympy() * 4 * expression(SURDS).n(60) - 1) < 1e-50


def test_an_endless_call_is_stopped():
    def endless():
        while True:
            abs(1)

    with pytest.raises(GaveUpError):
        attempted(10_000, endless)
    with pytest.raises(UnsupportedError, match=r"beam\.yaml"), limited(10_000, Place("beam.yaml")):
        attempted(10**6, endless)


@pytest.mark.parametrize("load", ["sin(x)*cos(3*x)", "cos(x)*sin(2*x)*x", "sin(x)**6", "cos(x)*cos(2*x)"])
def test_products_of_waves_are_integrated(load):
    reactions = solved(simple(2, {"distributed": load}, find="reactions")).answers["reactions"]
    x = expression("x")
    assert (
        abs(reactions["B"]["y"].to_sympy() - sympy.Integral(x * expression(load) / 2, (x, 0, 2)).n()) < 1e-12
    )


def test_many_forces_at_odd_angles_have_a_resultant():
    forces = [{"force": n, "direction": 7 * n} for n in range(1, 31)]
    found = tutor.solve(tutor.load({"kind": "forces", "forces": forces})).answers["resultant"]["magnitude"]
    assert abs(found - abs(sum(n * sympy.exp(sympy.I * sympy.rad(7 * n)).n() for n in range(1, 31)))) < 1e-9


def test_a_two_hinged_gable_in_symbols_agrees_with_numbers():
    joints = {"A": [0, 0], "B": [0, "h"], "C": ["a", "h + f"], "D": ["2a", "h"], "E": ["2a", 0]}
    gable = frame(joints, "A-B B-C C-D D-E", {"A": "pin", "E": "pin"}, {"force": "P", "at": "C"})
    values = {"a": 4, "f": 3, "h": 5, "P": 7}
    general, particular = (
        solved(problem).answers["reactions"]["A"]["x"].to_sympy()
        for problem in (gable, gable | {"given": values})
    )
    assert general.subs({expression(name): value for name, value in values.items()}) == particular


def test_joints_with_unrelated_symbols_are_drawn_apart():
    joints = {name: [f"a{n}", f"b{n}"] for n, name in enumerate("ABC")}
    problem = frame(joints, "A-B B-C", {"A": "pin", "C": "roller"}, {"force": 1, "at": "B"})
    order = tutor.load(problem).order
    assert order.sample["a0"] < order.sample["a1"] < order.sample["a2"]


def test_figures_of_absurd_proportions_stay_on_the_page():
    sliver = {"shape": "pratt", "span": "1e-4", "height": 20, "panels": 6, "find": "U1-U2"}
    parts = [
        {"shape": "polygon", "points": [[0, 40], ["h", 40], [0, 130]]},
        {"shape": "circle", "diameter": "1e6", "at": [90, 0], "hole": True},
        {"shape": "rectangle", "width": 120, "height": 40, "at": [0, 0]},
    ]
    truss = {"kind": "truss", **sliver, "loads": [{"force": 24, "at": "bottom"}]}
    for problem in (truss, {"kind": "section", "parts": parts}):
        assert max(map(len, tutor.render(tutor.solve(tutor.load(problem))).splitlines())) < 90


def test_an_approximate_root_beside_pi_passes_the_check():
    keys = {"EI": 1000, "find": "deflection"}
    found = solved(
        beam(14, [("pin", "pi"), ("roller", 5)], {"force": 18, "at": 14}, {"distributed": 1}, **keys)
    )
    assert found.answers["extremes"]["deflection"]["at"] == 14
