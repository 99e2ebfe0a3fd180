import pytest

from tests.support.solving import exact
from tutor.algebra.order import Order
from tutor.algebra.triangles import arctangent, heading, hypotenuse
from tutor.algebra.vectors import Point


@pytest.mark.parametrize(
    ("run", "rise", "length"),
    [
        ("3", "-4", "5"),
        ("0", "-L", "L"),
        ("L", "L", "sqrt(2)*L"),
        ("3*(L + a)", "4*(L + a)", "5*(L + a)"),
        ("L*cos(t)", "L*sin(t)", "L"),
    ],
)
def test_a_hypotenuse_takes_its_plainest_form(run, rise, length):
    assert hypotenuse(exact(run), exact(rise), Order()).to_sympy() == exact(length).to_sympy()


@pytest.mark.parametrize(("ratio", "degrees"), [("0", 0), ("sqrt(3)", 60), ("sin(pi/9)/cos(pi/9)", 20)])
def test_a_round_angle_is_recognised(ratio, degrees):
    assert arctangent(exact(ratio)).rational == degrees


def test_the_cosine_of_a_slope_is_positive_whichever_end_is_higher():
    order = Order()
    direction, _ = heading(Point(exact(0), exact("a")), Point(exact("L"), exact("b")), order)
    assert (order.sign(direction.x), order.sign(direction.y)) == (1, None)


@pytest.mark.parametrize("side", ["P - Q", "Q - P", "cos(t)"])
def test_a_side_of_unknown_sign_is_not_its_own_length(side):
    length = hypotenuse(exact(side), exact(0), Order())
    assert length not in (exact(side), -exact(side))
    assert length**2 == exact(side) ** 2
