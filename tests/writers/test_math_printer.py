import random
import re
from dataclasses import replace

import pytest

from tests.support.awkward import AWKWARD
from tests.support.beams import random_beam
from tests.support.reading_back import from_latex, from_text
from tests.support.seeds import seeds
from tests.support.solving import exact, solved
from tutor.algebra.exact import Exact
from tutor.algebra.order import Order
from tutor.algebra.units import FORCE, LENGTH, MOMENT, UnitSystem
from tutor.algebra.vectors import UP
from tutor.model.problem import Notation
from tutor.trace.equations import Result
from tutor.trace.formula import (
    POSITION,
    Alias,
    ArcTan,
    Integral,
    Name,
    Power,
    Product,
    Quantity,
    Ratio,
    Root,
    Sum,
    Typed,
    value_of,
)
from tutor.writers.maths.as_latex import latex
from tutor.writers.maths.as_text import TextMath
from tutor.writers.maths.formulas import Printer
from tutor.writers.maths.layout import Script, Token
from tutor.writers.maths.symbols import symbol

TEXT = TextMath()


def printer(**notation):
    return Printer(Notation(lengths=frozenset("Lah"), **notation), Order([exact("L - a")]))


@pytest.mark.parametrize(
    ("value", "text"),
    [
        ("5*L*w/18", "5wL/18"),
        ("25*w*L**2/648", "25wL²/648"),
        ("P*L/(2*h)", "PL/(2h)"),
        ("P - P*a/L", "P(L − a)/L"),
        ("P*a/L - P", "−P(L − a)/L"),
        ("P + w*L/2", "P + wL/2"),
        ("w*L*x/2 - w*x**2/2", "wLx/2 − wx²/2"),
        ("-x**2/12 - 2*x + 32", "−x²/12 − 2x + 32"),
        ("x + 27", "x + 27"),
        ("-x", "−x"),
        ("0", "0"),
        ("15/2", "7.5"),
        ("10/3", "10/3"),
        ("24/pi", "24/π"),
        ("720999/8", "90125"),
        ("3675/124", "29.64"),
        ("5*sqrt(3)/2", "4.330"),
        ("sqrt(6)*P/4", "√6·P/4"),
        ("P*L/sqrt(L**2 + h**2)", "PL/√(L² + h²)"),
        ("w0*L**2*sin(pi*x/L)/pi**2", "(w₀L²/π²) sin(πx/L)"),
        ("P*cos(pi*theta/180)", "P cos θ"),
        ("12*10**11", "1.2×10¹²"),
        ("1250025/100", "12500.25"),
    ],
)
def test_values_are_written_as_a_teacher_would(value, text):
    assert TEXT.line(printer().formula(Quantity(exact(value)))) == text


def test_decimals_in_the_problem_bring_decimals_in_the_working():
    written = [
        printer(has_decimals=True).formula(Quantity(exact(value))) for value in ("P/2", "10/3", "x**3/6")
    ]
    assert [TEXT.line(math) for math in written] == ["0.5P", "3.333", "x³/6"]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        ("-3", "−3 kip, so 3 kip ↓"),
        ("0", "0"),
        ("10/3", "10/3 kip ≈ 3.33 kip ↑"),
        ("5*sqrt(3)/2", "(5√3/2) kip ≈ 4.33 kip ↑"),
        ("25*w*L/648", "25wL/648 ≈ 0.0386wL ↑"),
    ],
)
def test_a_result_is_exact_then_rounded_then_turned_its_true_way(value, text):
    result = Result(Name("R", "A", FORCE), exact(value), UP)
    assert TEXT.line(printer(units=UnitSystem("kip", "ft")).result(result).math) == text


def test_a_subscript_with_a_comma_does_not_run_into_the_next_letter():
    assert TEXT.line(printer().formula(Product((Name("β", "x,edge"), Name("q"))))) == "β_x,edge q"


def test_units_stay_inside_an_equation():
    arm = Sum(((1, POSITION), (-1, Quantity(Exact.of(3), LENGTH))))
    terms = (
        (-1, Product((Quantity(Exact.of(10), FORCE), POSITION))),
        (1, Product((Quantity(Exact.of(9), FORCE), arm))),
        (1, Quantity(Exact.of(-2), MOMENT)),
    )
    math = printer(units=UnitSystem("kip", "ft")).formula(Sum(terms))
    assert TEXT.line(math) == "−(10 kip)x + (9 kip)(x − 3 ft) − 2 kip·ft"
    assert TextMath(ascii_only=True).line(math) == "-(10 kip)x + (9 kip)(x - 3 ft) - 2 kip*ft"


def with_names_known(formula, known):
    """None where it holds an integral or the user's own words, which the reader does not parse."""
    match formula:
        case Name():
            return Quantity(known[formula], formula.dimension) if formula in known else None
        case Quantity() if "atan" in str(formula.value):
            return None
        case Integral() | Typed() | ArcTan() | Alias():
            return None
        case Sum():
            terms = [(sign, with_names_known(term, known)) for sign, term in formula.terms]
            return Sum(tuple(terms)) if all(term for _, term in terms) else None
        case Product():
            factors = all_with_names_known(formula.factors, known)
            return factors and Product(factors)
        case Ratio():
            parts = all_with_names_known((formula.top, formula.bottom), known)
            return parts and Ratio(*parts)
        case Root(order=3) | Power(base=Name()):
            return None
    return formula


def all_with_names_known(formulas, known):
    parts = tuple(with_names_known(formula, known) for formula in formulas)
    return parts if all(parts) else None


def printed_formulas(trace):
    derivations = [derivation for step in trace.steps() for derivation in getattr(step, "derivations", ())]
    results = [derivation.result for derivation in derivations if derivation.result]
    known = {result.name: result.value for result in results}
    formulas = [equation.formula for step in trace.steps() for equation in getattr(step, "equations", ())]
    formulas += [side for derivation in derivations for line in derivation.lines for side in line.sides]
    return filter(None, (with_names_known(formula, known) for formula in (*formulas, *known)))


def assert_reads_back(problem):
    trace = solved(problem)
    order, notation = trace.problem.order, trace.problem.notation
    writer = Printer(replace(notation, digits=12), order)
    values = {name.replace("theta", "θ"): order.size(Exact.symbol(name)) for name in notation.symbols}
    formulas = list(printed_formulas(trace))
    assert len(formulas) > 3
    for formula in formulas:
        math, wanted = writer.formula(formula), order.size(value_of(formula, {}), 1.3)
        text = TEXT.line(math)
        assert not re.search(r"(?<![\d./])1x|[+−] −|−0(?![.\d])", text)
        close = pytest.approx(wanted, rel=1e-8, abs=1e-5)
        assert from_text(text, values | {"x": 1.3}) == close, text
        for is_display in (True, False):
            assert from_latex(latex(math, is_display), values | {"x": 1.3}) == close, text


@pytest.mark.parametrize("name", [*AWKWARD, "three-hinged-gable", "resultant-in-the-third-quadrant"])
def test_printed_formulas_read_back_to_their_values(name):
    assert_reads_back(AWKWARD.get(name, name))


@pytest.mark.parametrize("seed", seeds(30, 4))
def test_printed_formulas_of_random_beams_read_back(seed):
    assert_reads_back(random_beam(random.Random(seed), decimals=seed % 2))


def test_a_long_root_beside_a_symbol_is_a_decimal():
    assert TEXT.line(printer().formula(Quantity(exact("28*w/sqrt(1649)")))) == "0.6895w"
    assert TEXT.line(printer().formula(Quantity(exact("sqrt(13)*w")))) == "√13·w"


@pytest.mark.parametrize(("subscript", "sort"), [("φ", "letter"), ("θB", "letter"), ("θ,max", "word")])
def test_a_greek_subscript_is_set_as_a_letter(subscript, sort):
    assert symbol("N", subscript) == (Script(Token("letter", "N"), (Token(sort, subscript),)),)
