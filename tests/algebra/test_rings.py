"""The short cuts give what SymPy's own gcd and factoring give."""

import random
from math import prod

import pytest
import sympy
from sympy.polys.domains import QQ

from tutor.algebra.rings import factored, lowest_terms, ring_of

RING = ring_of(sympy.symbols("a b c d", positive=True))
A, B, C, _ = RING.gens
FACTORS = [A, B, A - B, A + 1, A**2 + 4 * C**2, A * B - C / 3, 2 * C + 4, (A - B) * (A + 1), RING(QQ(-3, 7))]


def some_product(chance):
    return prod(chance.choices(FACTORS, k=chance.randint(1, 5)))


@pytest.mark.parametrize("seed", range(5))
def test_lowest_terms(seed):
    chance = random.Random(seed)
    for _ in range(20):
        top, bottom = some_product(chance), some_product(chance)
        above, below = top.cancel(bottom)
        wanted = above.quo_ground(below.LC), None if below.is_ground else below.monic()
        assert lowest_terms(top, bottom) == wanted


@pytest.mark.parametrize("seed", range(20))
def test_factors(seed):
    polynomial = some_product(random.Random(seed))
    (content, factors), (number, wanted) = factored(polynomial), polynomial.factor_list()
    assert (content, set(factors)) == (number, set(wanted))


@pytest.mark.parametrize(
    "text",
    [
        "a*b + c",
        "(a + b)*(c + 1)",
        "(a*b + c)*(a + b*c)",
        "a**2 + b**2 - c**2",
        "(a + b + c)**2",
        "1 - a*b*c/2",
    ],
)
def test_factors_in_several_symbols_are_those_of_sympy(text):
    expression = sympy.expand(text)
    polynomial = ring_of(expression.free_symbols).from_expr(expression)
    assert factored(polynomial) == polynomial.factor_list()
