"""What must hold of every solved beam. `values` gives numbers to a symbolic beam's symbols."""

import cmath
from itertools import pairwise

import sympy
from pytest import approx

from tests.support.plain_statics import PlainBeam
from tutor.algebra.exact import POSITION

_SAMPLES = 200
_CLOSE = {"rel": 1e-7, "abs": 1e-7}


def as_function(value, values=None):
    """An exact value as a function of x in floating point, by way of SymPy."""
    expression = value.to_sympy()
    numbers = {s: sympy.Rational(values[s.name]) for s in expression.free_symbols if s.name != "x"}
    # Rounding can take a radicand just below zero at the end of a load.
    modules = [{"sqrt": cmath.sqrt}, "math"]
    function = sympy.lambdify([POSITION], expression.xreplace(numbers), modules, docstring_limit=0)
    return lambda x: complex(function(x)).real


def as_float(value, values=None):
    expression = value.to_sympy()
    numbers = {s: sympy.Rational(values[s.name]) for s in expression.free_symbols}
    return float(expression.xreplace(numbers).evalf(30, chop=True))


def pieces(answers, letter, values=None):
    return [
        (as_float(each["from"], values), as_float(each["to"], values), as_function(each[letter], values))
        for each in answers["segments"]
    ]


def reactions_of(answers, values=None):
    return [
        as_float(each[axis], values)
        for each in answers["reactions"].values()
        for axis in ("x", "y", "moment")
    ]


def assert_agrees_with_plain_statics(beam, answers, values=None):
    plain = PlainBeam(beam)
    assert reactions_of(answers, values) == approx(
        [part for each in plain.reactions for part in each], **_CLOSE
    )
    for letter in "NVM":
        found = pieces(answers, letter, values)
        assert [start for start, _, _ in found] + [beam["length"]] == approx(
            [0, *(end for _, end, _ in found)]
        )
        for start, end, function in found:
            for x in (start + (end - start) * share for share in (0.13, 0.58, 0.91)):
                assert function(x) == approx(plain.internal(x)[letter], **_CLOSE), f"{letter}({x})"


def assert_key_points_agree_with_sampling(answers, values=None):
    """With symbols a finding may be absent, but one that is given must be right."""
    for letter, key in (("V", "zero_shear"), ("M", "inflection")):
        found = pieces(answers, letter, values)
        if not values or key in answers:
            _assert_crossings(found, [as_float(x, values) for x in answers[key]], key)
        samples = [(x, f(x)) for a, b, f in found for x in _grid(a, b)]
        for name, measure in {
            letter: abs,
            **({"sagging": float, "hogging": float.__neg__} if letter == "M" else {}),
        }.items():
            if name in answers["extremes"]:
                value, at = (as_float(answers["extremes"][name][part], values) for part in ("value", "at"))
                assert any(
                    f(at) == approx(value, **_CLOSE) for a, b, f in found if a - 1e-9 <= at <= b + 1e-9
                ), name
                assert max(measure(each) for _, each in samples) <= measure(value) + 1e-7, name
                assert name == letter or measure(value) > 0, name
                ties = [x for x, each in samples if abs(measure(each) - measure(value)) < 1e-11]
                assert values or all(x > at - 0.02 for x in ties), f"{name} is not the leftmost"
            elif not values:
                assert name != letter and max(measure(each) for _, each in samples) < 1e-7, name


def _grid(start, end):
    return [start + (end - start) * step / _SAMPLES for step in range(_SAMPLES + 1)]


def _assert_crossings(found, claimed, key):
    """The sign changes over a cell of the grid just when it holds an odd number of the claimed points."""
    assert claimed == sorted(set(claimed)), key
    signs = []
    for start, end, function in found:
        # Midway between claimed points too, so that two close ones cannot hide each other.
        marks = sorted({start, end, *(x for x in claimed if start < x < end)})
        places = sorted([*_grid(start, end)[1:-1], *((a + b) / 2 for a, b in pairwise(marks))])
        places = [start + (end - start) * 1e-6, *places, end - (end - start) * 1e-6]
        clear = [(x, value > 0) for x in sorted(places) if abs(value := function(x)) > 1e-9]
        signs += clear or [(start, None), (end, None)]
    counted = 0
    for (left, before), (right, after) in pairwise(signs):
        if None not in (before, after):
            between = sum(left < x < right for x in claimed)
            assert between == (before != after), f"{key} between {left} and {right}"
            counted += between
    assert counted == len(claimed), key
