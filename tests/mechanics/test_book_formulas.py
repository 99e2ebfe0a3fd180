"""The working keeps its formulas in symbols, and the audit can check their dimensions."""

import pytest

from tests.support.formula_text import text
from tests.support.solving import beam, cantilever, simple, solved
from tutor.solving.dimensions import dimension_of
from tutor.trace.rewriting import in_symbols

TRAPEZOID = simple(6, {"distributed": [2, 5], "from": 1, "to": 4})
TWO_SPANS = beam(9, [("pin", 0), ("roller", 4), ("roller", 9)], {"force": 6, "at": 6})


def first_formula(problem, name):
    for derivation in solved(problem).derivations():
        if derivation.subject and text(derivation.subject) == name:
            return derivation.subject, derivation.lines[0].sides[-1]
    raise LookupError(name)


@pytest.mark.parametrize(
    ("problem", "name", "formula"),
    [
        (simple(6, {"distributed": 2}), "F₁", "wL"),
        (TRAPEZOID, "F₂", "(1/2)L(w₂ − w₁)"),
        (TRAPEZOID, "x₂", "a + (2/3)L"),
        (TRAPEZOID, "k", "(w₂ − w₁)/L"),
        (cantilever(6, {"distributed": [0, 3]}, keep="left"), "F₂", "(k/2)x²"),
        ("diagrams-by-areas", "V(4)", "V(0⁺) − wL"),
        ("diagrams-by-areas", "b₁", "V(0)/w"),
        ("three-spans-by-distribution", "FEM_AB", "wL²/12"),
        ("three-spans-by-distribution", "FEM_BC", "PL/8"),
        (TWO_SPANS, "T_BC", "Pb(L² − b²)/L"),
    ],
)
def test_a_formula_is_the_books_and_has_its_dimension(problem, name, formula):
    subject, found = first_formula(problem, name)
    assert text(in_symbols(found)) == formula
    assert dimension_of(found) == subject.role.dimension


@pytest.mark.parametrize("method", ["sections", "areas", "singularity"])
@pytest.mark.parametrize(
    "load", [{"distributed": 1}, {"distributed": [0, 1]}, {"distributed": "x**2"}, {"force": 1, "at": 1}]
)
def test_factors_of_one_raise_no_false_alarm(load, method):
    units = {"force": "kN", "length": "m"}
    assert solved(cantilever(1, load, EI=1, units=units, method=method, find="deflection")).answers
