from fractions import Fraction

import pytest
import sympy

from tests.support.solving import exact, expression
from tutor.algebra.calculus import antiderivative, integral
from tutor.algebra.exact import ONE, ZERO, total
from tutor.algebra.matrix import null_space
from tutor.algebra.rounding import rounded, significant_digits
from tutor.algebra.vectors import Direction, cosine, sine


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("(a**2 - b**2)/(a - b)", "a + b"),
        ("1/a + 1/b", "(a + b)/(a*b)"),
        ("1/(1 + sqrt(2))", "sqrt(2) - 1"),
        ("(sqrt(2) + sqrt(3))**2", "5 + 2*sqrt(6)"),
        ("(sqrt(a + b) + 1)*(sqrt(a + b) - 1)", "a + b - 1"),
        ("(a + 1) - a*(1 + 1/a)", "0"),
    ],
)
def test_equal_values_are_one_key(first, second):
    assert {exact(first): "found"}[exact(second)] == "found"


def test_a_hidden_zero_is_seen_and_a_small_number_is_not_one():
    assert not exact("sin(t)**2 + cos(t)**2 - 1")
    assert exact("sqrt(2) - 1.41421356237309504880168872420969807")


def test_dividing_by_zero_raises():
    with pytest.raises(ZeroDivisionError):
        ONE / exact("sin(t)**2 + cos(t)**2 - 1")


def test_a_polynomial_in_x():
    value = exact("w*x**2/L + P")
    assert value.coefficients() == [exact("P"), ZERO, exact("w/L")]
    assert value.at(exact("2*L")) == exact("4*w*L + P")
    assert value.derivative() == exact("2*w*x/L")
    assert [exact(text).coefficients() for text in ("1/x", "sin(x)")] == [None, None]


@pytest.mark.parametrize(
    "text",
    ["w*x**3 - 2", "x**2*sin(pi*x/L + 1)", "x*cos(2 - 3*x)", "x**3*exp(-x/L)", "x*sqrt(x)", "1/(1 + x)"],
)
def test_an_antiderivative_differentiates_back(text):
    slope = antiderivative(exact(text)).to_sympy().diff(expression("x"))
    assert sympy.simplify(slope - expression(text)) == 0


def test_a_definite_integral():
    assert integral(exact("sin(pi*x/L)"), ZERO, exact("L")) == exact("2*L/pi")


@pytest.mark.parametrize("degrees", [0, 3, 20, 45, 90, 110, 200, 315, -70, 725])
def test_sine_and_cosine_in_every_quadrant(degrees):
    for ours, theirs in ((sine, sympy.sin), (cosine, sympy.cos)):
        assert float(ours(exact(degrees)).to_sympy()) == pytest.approx(float(theirs(sympy.rad(degrees))))


def test_a_direction_is_a_unit_vector_with_an_acute_tilt():
    slope = Direction.along(exact(-3), exact(4))
    assert (slope.x, slope.y) == (exact("-3/5"), exact("4/5"))
    assert [Direction.at_angle(exact(degrees)).tilt for degrees in (20, 160, 200, -20)] == [exact(20)] * 4


def test_the_tilt_is_exact_after_many_turns():
    assert Direction.at_angle(exact(10**25)).tilt == exact(80)


def test_rank_knows_that_a_surd_is_a_number():
    rows = [[exact("sqrt(2)"), exact(2)], [ONE, exact("sqrt(2)")]]
    (vector,) = null_space(rows, 2)
    assert any(vector)
    assert [total(a * b for a, b in zip(row, vector, strict=True)) for row in rows] == [0, 0]
    assert null_space([rows[0], [ONE, ONE]], 2) == []


@pytest.mark.parametrize(
    ("number", "text"), [("2.345", "2.35"), ("-2.345", "-2.35"), ("9.996", "10.0"), ("1/3000", "0.000333")]
)
def test_rounding_takes_halves_away_from_zero(number, text):
    assert str(rounded(Fraction(number), 3)) == text


def test_only_a_short_decimal_counts_as_exact():
    assert [significant_digits(Fraction(text)) for text in ("17/16", "1200", "1/3")] == [5, 2, None]
