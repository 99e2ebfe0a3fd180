import pytest
import sympy

from tests.support.solving import exact, expression
from tutor.algebra.order import Order, UndecidedError
from tutor.algebra.roots import crossings, opening_sign


def roots(function, start, end, *facts):
    return crossings(exact(function), exact(start), exact(end), Order(map(exact, facts)))


@pytest.mark.parametrize(
    ("function", "start", "end", "expected"),
    [
        ("5", 0, 4, []),
        ("2*x - 3", 0, 4, ["3/2"]),
        ("x*(x - 4)", 0, 4, []),
        ("(x - 2)**2", 0, 4, []),
        ("(x - 2)**3", 0, 4, [2]),
        ("x**2 + 1", 0, 4, []),
        ("(x - 3)*(x - 1)*(x - 2)", 0, 4, [1, 2, 3]),
        ("x**2 - 4*x + 2", 0, 4, ["2 - sqrt(2)", "2 + sqrt(2)"]),
        ("x**2 - 4*x + 2", 1, 4, ["2 + sqrt(2)"]),
        ("(x - 3)**3 + 2", 0, 4, ["3 - 2**(1/3)"]),
        ("w*(L**2 - 3*x**2)", 0, "L", ["L/sqrt(3)"]),
        ("w*cos(3*pi*x/L)", 0, "L", ["L/6", "L/2", "5*L/6"]),
        ("1 + cos(pi*x)", 0, 2, []),
        ("P + w*x**2", 0, "L", []),
        ("P + w*exp(-x/L)", 0, "L", []),
    ],
)
def test_exact_crossings(function, start, end, expected):
    assert roots(function, start, end) == list(map(exact, expected))


@pytest.mark.parametrize(
    ("function", "guesses"),
    [("x**5 - x - 1", [1.2]), ("cos(x) - x", [0.7]), ("exp(x - 1) - x - 1e-8", [0.9998, 1.0002])],
)
def test_a_root_with_no_closed_form_is_marked_and_good_to_25_digits(function, guesses):
    found = roots(function, 0, 1.9)
    assert [root.approximate for root in found] == [True] * len(guesses)
    for root, guess in zip(found, guesses, strict=True):
        assert abs(root.to_sympy() - sympy.nsolve(expression(function), guess, prec=50)) < 1e-25


@pytest.mark.parametrize("function", ["x - a", "x**2 - a**2", "P - w*x**3", "P - w*sin(pi*x/L)"])
def test_a_root_that_depends_on_the_symbols_is_undecided(function):
    with pytest.raises(UndecidedError):
        roots(function, 0, "L")


def test_a_fact_places_a_root():
    assert roots("x**2 - a**2", 0, "L", "L - a") == [exact("a")]
    assert roots("x**2 - a**2", 0, "L", "a - L") == []


@pytest.mark.parametrize(("function", "sign"), [("0", 0), ("1 - x", 1), ("x*(x - 1)", -1), ("x*(4 - x)", 1)])
def test_the_sign_just_after_the_start(function, sign):
    assert opening_sign(exact(function), exact(0), exact(4), roots(function, 0, 4), Order()) == sign
