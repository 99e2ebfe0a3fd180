"""Whole-number arithmetic on polynomials in x agrees with SymPy's."""

import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.algebra.exact import POSITION, Exact, polynomial

numbers = st.fractions(-9, 9, max_denominator=6).map(Exact.of)
polynomials = st.lists(numbers, max_size=4).map(polynomial)


@settings(derandomize=True, deadline=None, database=None)
@given(polynomials, polynomials, numbers)
def test_arithmetic(first, second, place):
    a, b, at = (value.to_sympy() for value in (first, second, place))
    assert ((first - second) * first + second**2).to_sympy() == sympy.expand((a - b) * a + b**2)
    assert first.at(place).to_sympy() == a.subs(POSITION, at)
    assert first.derivative().to_sympy() == a.diff(POSITION)
    number, factors = first.factors()
    assert sympy.expand(number * sympy.prod(factor.to_sympy() ** n for factor, n in factors)) == a


@settings(derandomize=True, deadline=None, database=None)
@given(polynomials)
def test_a_value_has_one_form_however_it_was_reached(value):
    symbol = Exact.symbol("L") + 1
    back = (value * symbol + symbol) / symbol - 1
    assert (back, hash(back), back.rational) == (value, hash(value), value.rational)
