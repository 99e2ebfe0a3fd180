import pytest
import sympy

from tests.support.solving import exact, expression
from tutor.algebra.exact import Exact
from tutor.algebra.lexer import tokens
from tutor.algebra.parser import Reading, parse
from tutor.algebra.typography import ValueTextError
from tutor.algebra.units import (
    ANGLE,
    FORCE,
    INTENSITY,
    LENGTH,
    MOMENT,
    RIGIDITY,
    STRESS,
    UnitSystem,
    unit_named,
)

SI, US = UnitSystem("kN", "m"), UnitSystem("kip", "ft")


def read(text, system=SI, whole=None):
    return parse(tokens(text), system, lambda name: Reading(Exact.symbol(name)), whole)


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("0.1 + 0.2", "3/10"), ("4e6", "4000000"), (".5", "1/2"), ("010", "10"),
        ("8/4/2", "1"), ("2 - 3 - 4", "-5"),
        ("-2^2", "-4"), ("2^3^2", "512"), ("2^-1", "1/2"), ("2**3", "8"), ("2*-3", "-6"), ("−3 × 2", "-6"),
        ("2P", "2*P"), ("wL^2/8", "w*L**2/8"), ("wL²/8", "w*L**2/8"), ("PL/2h", "P*L/(2*h)"), ("Pa", "P*a"),
        ("EI", "E*I"), ("S + Q", "S + Q"), ("w0L", "w0*L"), ("F_1", "F_1"),
        ("L-a", "L - a"), ("2(a + b)", "2*a + 2*b"),
        ("w0*sin(pi*x/L)", "w0*sin(pi*x/L)"), ("Pcos(60 deg)", "P/2"), ("tan(45°)", "1"), ("sin(π/6)", "1/2"),
        ("sqrt(8)", "2*sqrt(2)"), ("sqrt(4L^2)", "2*L"), ("8^(1/3)", "2"),
        ("exp(0)", "1"), ("2theta", "2*theta"),
    ],
)  # fmt: skip
def test_expressions(text, meaning):
    assert sympy.expand(read(text).value.to_sympy() - expression(meaning)) == 0


@pytest.mark.parametrize(
    ("text", "system", "size", "dimension"),
    [
        ("900 N", SI, "0.9", FORCE),
        ("1/2 kN", SI, "1/2", FORCE),
        ("1 kip", SI, "4.4482216152605", FORCE),
        ("100 kg", SI, "0.981", FORCE),
        ("1 MN + 1 mN", SI, "1000.000001", FORCE),
        ("500 lb", US, "1/2", FORCE),
        ("9 k", US, "9", FORCE),
        ("3 ft 6 in", US, "7/2", LENGTH),
        ("1 ft", SI, "0.3048", LENGTH),
        ("27 kip·ft", US, "27", MOMENT),
        ("24 kip-in", US, "2", MOMENT),
        ("500 N.m", SI, "1/2", MOMENT),
        ("3 kNm", SI, "3", MOMENT),
        ("2 N/mm", SI, "2", INTENSITY),
        ("10 kN/2 m", SI, "5", INTENSITY),
        ("250 plf", US, "1/4", INTENSITY),
        ("200 GPa", SI, "2e8", STRESS),
        ("1 ksi", US, "144", STRESS),
        ("144 kip*in^2", US, "1", RIGIDITY),
        ("pi/4 rad", SI, "45", ANGLE),
    ],
)
def test_units_convert_exactly(text, system, size, dimension):
    reading = read(text, system)
    assert (reading.value.to_sympy(), reading.dimension) == (expression(size), dimension)


@pytest.mark.parametrize("letter", ["L", "h", "E", "I", "S", "Q", "w", "P", "a", "g", "t"])
def test_other_letters_are_no_units(letter):
    assert unit_named(letter) is None


def test_a_percentage_is_a_share_of_the_whole():
    assert read("25%", whole=exact("2*L")).value == exact("L/2")


def test_units_are_named_from_the_system():
    assert [US.name(dimension) for dimension in (MOMENT, INTENSITY, STRESS, ANGLE)] == [
        "kip·ft",
        "kip/ft",
        "kip/ft²",
        "°",
    ]
    assert UnitSystem(length="m").name(MOMENT) == ""


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,500", "may be 1500 or 1.500"),
        ("2/3L", "ambiguous"),
        ("2 3", "operator is missing"),
        ("(1 + 2", "not closed"),
        ("1 + 2)", "not expected"),
        ("2 +", "ends where"),
        ("1/(a - a)", "divides by zero"),
        ("sqrt(-4)", "not a finite real"),
        ("tan(pi/2)", "not a finite real"),
        ("sin x", "needs brackets"),
        ("sin(2 m)", "pure number or an angle"),
        ("2 kN + 3 m", "different kinds"),
        ("2 + 3 ft", "only one of its terms"),
        ("sqrt(2 m)", "root of a unit"),
        ("5 kipp", "did you mean 'kip'"),
        ("2^a", "plain number"),
        ("50%", "only a position"),
        ("a.b", "no meaning"),
        ("print(1)", "not a known unit or function"),
        ("9^9^9", "exponent may be at most"),
        ("1e999", "at most 30 digits"),
        ("(a+b+c+d)^12", "too large"),
        ("(" * 30 + "1" + ")" * 30, "nest at most"),
        ("1+" * 200 + "1", "at most 300 characters"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(ValueTextError, match=cause):
        read(text)
