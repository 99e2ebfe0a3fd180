"""A slope is a ratio of small numbers, or else an angle that is derived once before it is used."""

import math
import re

import pytest

import tutor
from tests.support.seeds import seeds
from tests.support.solving import beam, exact, reasons, solved
from tests.support.structures import FINK
from tests.support.untidy import untidy
from tutor.algebra.order import Order
from tutor.algebra.triangles import heading
from tutor.algebra.vectors import Direction, Point
from tutor.mechanics.equilibrium.sums import component
from tutor.trace.formula import Trig, value_of

ORDER = Order()


def along(run, rise):
    return Direction.along(exact(run), exact(rise))


def printed(problem, **choices):
    return tutor.render(tutor.solve(tutor.load(problem)), width=400, **choices)


@pytest.mark.parametrize(
    ("run", "rise", "ratio"),
    [("3/2", "-2", (3, -4)), ("-5", "12", (-5, 12)), ("4", "2", (2, 1)), ("21", "20", (21, 20))],
)
def test_a_tidy_slope_keeps_its_ratio(run, rise, ratio):
    assert along(run, rise).ratio.in_plane == ratio
    assert along(run, rise).found_angle is None


@pytest.mark.parametrize(("run", "rise"), [("9/4", "13/10"), ("-7", "5"), ("-1", "-12"), ("9*a", "-7*a")])
def test_any_other_is_an_angle_that_keeps_its_exact_value(run, rise):
    direction, _ = heading(Point(exact("0")), Point(exact(run), exact(rise)), Order())
    for way in (direction, -direction, direction.turned(), direction.turned().turned()):
        for axis, share in zip("xy", (way.x, way.y), strict=True):
            sign, factor = component(way, axis, ORDER)
            assert isinstance(factor, Trig)
            assert factor.degrees == direction.found_angle.degrees
            assert value_of(factor, {}) * sign == share
            on_a_calculator = getattr(math, factor.function)(math.radians(ORDER.size(factor.degrees)))
            assert on_a_calculator == pytest.approx(abs(ORDER.size(share)))


def test_equal_angles_share_one_name_and_come_from_the_given_dimensions():
    text = printed(FINK)
    assert "θ₁ for A-H, H-C, C-D and D-B; θ₂ for H-G, C-G, C-F and D-F" in text
    assert "θ₁ = tan⁻¹(1.3/2.25) = 30.02°" in text
    assert "θ₂ = tan⁻¹(1.3/(3 − 2.25)) = 60.02°" in text
    assert text.count("tan⁻¹") == 2


def test_a_tidy_slope_in_other_numbers_is_reduced_in_words():
    load = {"force": 5, "at": 2, "direction": [1.5, -2]}
    text = printed(beam(5, [("pin", 0), ("roller", 5)], load))
    assert "is 2/1.5, or 4 vertical to 3 horizontal, with a hypotenuse of √(3² + 4²) = 5" in text
    plain = solved(beam(5, [("pin", 0), ("roller", 5)], load | {"direction": [3, -4]}))
    assert "slope_triangles" not in reasons(plain.steps())


def test_the_angle_takes_a_letter_that_the_problem_does_not_use():
    loads = {"force": 5, "at": 2, "direction": [2.2, -1.5]}, {"force": 3, "at": 3, "direction": "-theta"}
    assert "α = tan⁻¹(1.5/2.2)" in printed(beam(5, [("pin", 0), ("roller", 5)], *loads, find="reactions"))


def test_only_the_angles_that_a_question_needs_are_derived():
    assert printed(FINK | {"find": "force in A-G"}).count("tan⁻¹") == 1


@pytest.mark.parametrize("kind", ["beam", "frame", "truss"])
@pytest.mark.parametrize("seed", seeds(12, 1))
def test_no_angle_is_used_before_it_is_found(kind, seed):
    problem = untidy(kind, seed)
    text = printed(problem)
    assert not re.search(r"√\d{3}", text)
    given = [float(degrees) for degrees in re.findall(r"(\d+) deg", str(problem))]
    known = [min(degrees % 180, -degrees % 180) for degrees in given]
    for found in re.finditer(r"(sin|cos|=) ([\d.]+)°", text):
        degrees = float(found[2])
        if found[1] == "=":
            known.append(degrees)
        else:
            assert min(abs(degrees - other) for other in known) < 0.06, found[0]
