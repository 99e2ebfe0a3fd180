"""Laws that hold for every determinate beam."""

import random

import pytest
import sympy
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from tests.support import laws
from tests.support.beams import random_beam
from tests.support.solving import solved
from tests.support.variations import in_symbols, mirrored
from tutor.trace import formula as f
from tutor.trace.body import Couple
from tutor.trace.steps import Check, Isolate, Working


def beams(**options):
    return st.builds(
        lambda seed, decimals: random_beam(random.Random(seed), decimals=decimals, **options),
        st.integers(0, 2**32),
        st.booleans(),
    )


def cases(count):
    # A smaller seed is no simpler beam, so there is nothing to shrink.
    return settings(
        max_examples=count, derandomize=True, deadline=None, database=None, phases=[Phase.generate]
    )


def derivations(trace):
    return [each for step in trace.steps() if isinstance(step, Working | Check) for each in step.derivations]


def results(trace):
    return {each.result.name: each.result.value.to_sympy() for each in derivations(trace) if each.result}


def in_sympy(formula, known):
    """A formula's value, found without the solver's own arithmetic."""
    match formula:
        case f.Quantity() | f.Typed():
            return formula.value.to_sympy()
        case f.Name():
            return known[formula]
        case f.Sum():
            return sum(sign * in_sympy(term, known) for sign, term in formula.terms)
        case f.Product():
            return sympy.Mul(*(in_sympy(factor, known) for factor in formula.factors))
        case f.Ratio():
            return in_sympy(formula.top, known) / in_sympy(formula.bottom, known)
        case f.Power():
            return in_sympy(formula.base, known) ** formula.exponent
        case f.Root():
            return sympy.real_root(in_sympy(formula.radicand, known), formula.order)
        case f.Trig():
            return getattr(sympy, formula.function)(sympy.rad(formula.degrees.to_sympy()))
    raise TypeError(formula)


def number(expression, x=1.2345):
    return float(expression.xreplace(dict.fromkeys(expression.free_symbols, sympy.Float(x, 30))))


@cases(40)
@given(beams())
def test_every_free_body_balances(beam):
    trace = solved(beam)
    known = results(trace)
    bodies = [step.body for step in trace.steps() if isinstance(step, Isolate)]
    assert len(bodies) == 1 + len(beam["hinges"]) + len(trace.answers["segments"])
    for body in bodies:
        # The forces at a hinge are never solved for, so only moments about it can be summed.
        unsolved = [each for each in body.actions if isinstance(each.size, f.Name) and each.size not in known]
        assert all(each.at in body.scene.hinges and not isinstance(each, Couple) for each in unsolved)
        centre = number(unsolved[0].at.x.to_sympy()) if unsolved else -0.7
        along = across = moment = 0
        for action in (each for each in body.actions if each not in unsolved):
            size = number(in_sympy(action.size, known))
            if isinstance(action, Couple):
                moment += size * action.turn
                continue
            dx, dy, x, y = (
                number(v.to_sympy()) for v in (action.direction.x, action.direction.y, *action.at)
            )
            along, across = along + size * dx, across + size * dy
            moment += size * (dy * (x - centre) - dx * y)
        assert moment == pytest.approx(0, abs=1e-7)
        assert unsolved or (along, across) == pytest.approx((0, 0), abs=1e-7)


@cases(25)
@given(beams())
def test_each_line_equals_the_one_before(beam):
    trace = solved(beam)
    known = results(trace)
    lines = [line for each in derivations(trace) for line in each.lines]
    assert lines
    for line in lines:
        if isinstance(line.sides[0], f.Name):
            known.setdefault(line.sides[0], in_sympy(line.sides[-1], known))
        x = 1.2345 if line.at is None else number(line.at.to_sympy())
        first, *rest = (number(in_sympy(side, known), x) for side in line.sides)
        assert rest == pytest.approx([first] * len(rest), abs=1e-7), line.reason


@cases(20)
@given(beams(functions=True, most_loads=2))
def test_shear_is_the_slope_of_the_moment(beam):
    for segment in solved(beam).answers["segments"]:
        gap = segment["M"].to_sympy().diff(sympy.Symbol("x", positive=True)) - segment["V"].to_sympy()
        inside = number((segment["from"] + segment["to"] * 6).to_sympy()) / 7
        assert number(gap, inside) == pytest.approx(0, abs=1e-12)


@cases(25)
@given(beams())
def test_a_mirrored_beam_gives_mirrored_answers(beam):
    front, back = solved(beam).answers, solved(mirrored(beam)).answers
    assert [(-r["x"], r["y"], -r["moment"]) for r in front["reactions"].values()] == [
        (r["x"], r["y"], r["moment"]) for r in reversed(back["reactions"].values())
    ]
    across = front["segments"][-1]["to"] - f.POSITION.value
    for one, other in zip(front["segments"], reversed(back["segments"]), strict=True):
        assert (one["N"], -one["V"], one["M"]) == tuple(other[letter].at(across) for letter in "NVM")
    for key in ("zero_shear", "inflection"):
        reflected = [beam["length"] - laws.as_float(x) for x in reversed(back[key])]
        assert list(map(laws.as_float, front[key])) == pytest.approx(reflected)


@cases(20)
@given(beams(most_loads=2, most_hinges=1), st.booleans(), st.booleans(), st.booleans())
def test_symbols_with_values_put_in_give_the_numeric_beam(beam, places, loads, angles):
    symbolic, values = in_symbols(beam, free_places=places, free_loads=loads, free_angles=angles)
    general, particular = solved(symbolic).answers, solved(beam).answers
    assert laws.reactions_of(general, values) == pytest.approx(laws.reactions_of(particular), abs=1e-9)
    laws.assert_agrees_with_plain_statics(beam, general, values)
    laws.assert_key_points_agree_with_sampling(general, values)


@cases(25)
@given(beams(functions=True, most_loads=2))
def test_answers_agree_with_floating_point_statics(beam):
    laws.assert_agrees_with_plain_statics(beam, solved(beam).answers)


@cases(40)
@given(beams())
def test_key_points_agree_with_dense_sampling(beam):
    laws.assert_key_points_agree_with_sampling(solved(beam).answers)
