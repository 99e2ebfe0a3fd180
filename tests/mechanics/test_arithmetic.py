"""The fine lines of adding up."""

import pytest

from tests.support.solving import exact, solved
from tutor.mechanics.working.arithmetic import adding_up
from tutor.trace.equations import FINE
from tutor.trace.formula import Name, Quantity, Ratio, Sum, times
from tutor.trace.steps import Solve


def written(formula):
    match formula:
        case Sum():
            return " ".join(f"{'+' if s > 0 else '-'} {written(t)}" for s, t in formula.terms).lstrip("+ ")
        case Ratio():
            return f"({written(formula.top)})/{written(formula.bottom)}"
    return str(formula.value.to_sympy())


def lines(*terms):
    return [(line.reason, written(line.sides[1])) for line in adding_up(Name("R"), terms)]


def term(text):
    return -1 if text[0] == "-" else 1, Quantity(exact(text.lstrip("-")))


@pytest.mark.parametrize(
    ("terms", "wanted"),
    [
        ("w*L/3 -w*L/18", [("common_denominator", "(6*L*w)/18 - (L*w)/18")]),
        ("P/2 -P/6", [("common_denominator", "(3*P)/6 - (P)/6"), ("add", "(2*P)/6")]),
        ("-P/3 -5*P/3", [("add", "- (6*P)/3")]),
        ("2 1/3", [("common_denominator", "(6)/3 + (1)/3")]),
        ("P/3 -P/3", []),
        ("P/3 Q/2", []),
        ("2*P 3*P", []),
        ("P/3 0", []),
        ("x/3 x/2", []),
        ("P/101 P/103", []),
    ],
)
def test_like_fractions_come_to_a_common_denominator_and_are_added(terms, wanted):
    assert lines(*map(term, terms.split())) == wanted


def test_products_are_multiplied_out_first():
    product = times(Quantity(exact("4*P")), Quantity(exact("L/3")))
    assert lines((1, product), term("P*L/2")) == [
        ("multiply", "4*L*P/3 + L*P/2"),
        ("common_denominator", "(8*L*P)/6 + (3*L*P)/6"),
    ]


def test_they_are_fine_lines_in_the_working_of_a_reaction():
    solve = next(step for step in solved("part-loaded-span-reactions").steps() if isinstance(step, Solve))
    (line,) = (
        line
        for derivation in solve.derivations
        for line in derivation.lines
        if line.reason == "common_denominator"
    )
    assert (written(line.sides[1]), line.depth) == ("(6*L*w)/18 - (L*w)/18", FINE)
