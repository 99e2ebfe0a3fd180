"""Laws that hold for every determinate beam."""

import random
from itertools import product

import pytest
import sympy

from tests.support import laws
from tests.support.beams import random_beam
from tests.support.seeds import seeds
from tests.support.solving import solved
from tests.support.variations import in_symbols, mirrored
from tutor.trace import formula as f
from tutor.trace.body import Couple
from tutor.trace.steps import Isolate

# Whether places, loads and angles get symbols of their own.
FREEDOMS = list(product((True, False), repeat=3))


def beam_for(seed, **options):
    """Every other one has decimals."""
    return random_beam(random.Random(seed), decimals=seed % 2 == 1, **options)


def results(trace):
    return {name: result.value.to_sympy() for name, result in trace.results.items()}


def in_sympy(formula, known):
    """A formula's value, found without the solver's own arithmetic."""
    match formula:
        case f.Quantity() | f.Typed():
            return formula.value.to_sympy()
        case f.Name():
            return known[formula]
        case f.Alias():
            return in_sympy(formula.shown, known)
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


def net_effect(actions, known, centre):
    """Their force along the beam and across it, and their moment about a point on its axis."""
    along = across = moment = 0
    for action in actions:
        size = number(in_sympy(action.size, known))
        if isinstance(action, Couple):
            moment += size * action.turn
            continue
        dx, dy = number(action.direction.x.to_sympy()), number(action.direction.y.to_sympy())
        x, y = number(action.at.x.to_sympy()), number(action.at.y.to_sympy())
        along, across = along + size * dx, across + size * dy
        moment += size * (dy * (x - centre) - dx * y)
    return along, across, moment


def is_unsolved(action, known):
    return isinstance(action.size, f.Name) and action.size not in known


@pytest.mark.parametrize("seed", seeds(40, quick=4))
def test_every_free_body_balances(seed):
    beam = beam_for(seed)
    trace = solved(beam)
    known = results(trace)
    bodies = [step.body for step in trace.steps() if isinstance(step, Isolate)]
    assert len(bodies) == 1 + len(beam["hinges"]) + len(trace.answers["segments"])
    for body in bodies:
        # The forces at a hinge are never solved for, so only moments about it can be summed.
        unsolved = [action for action in body.actions if is_unsolved(action, known)]
        assert all(action.at in body.scene.hinges and not isinstance(action, Couple) for action in unsolved)
        centre = number(unsolved[0].at.x.to_sympy()) if unsolved else -0.7
        others = [action for action in body.actions if action not in unsolved]
        along, across, moment = net_effect(others, known, centre)
        assert moment == pytest.approx(0, abs=1e-7)
        assert unsolved or (along, across) == pytest.approx((0, 0), abs=1e-7)


@pytest.mark.parametrize("seed", seeds(25, quick=4))
def test_each_line_equals_the_one_before(seed):
    beam = beam_for(seed)
    trace = solved(beam)
    known = results(trace)
    lines = [line for derivation in trace.derivations() for line in derivation.lines]
    assert lines
    for line in lines:
        if isinstance(line.sides[0], f.Name):
            known.setdefault(line.sides[0], in_sympy(line.sides[-1], known))
        x = 1.2345 if line.at is None else number(line.at.to_sympy())
        first, *rest = (number(in_sympy(side, known), x) for side in line.sides)
        assert rest == pytest.approx([first] * len(rest), abs=1e-7), line.reason


@pytest.mark.parametrize("seed", seeds(20, quick=4))
def test_shear_is_the_slope_of_the_moment(seed):
    beam = beam_for(seed, functions=True, most_loads=2)
    for segment in solved(beam).answers["segments"]:
        gap = segment["M"].to_sympy().diff(sympy.Symbol("x", positive=True)) - segment["V"].to_sympy()
        inside = number((segment["from"] + segment["to"] * 6).to_sympy()) / 7
        assert number(gap, inside) == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("seed", seeds(25, quick=4))
def test_a_mirrored_beam_gives_mirrored_answers(seed):
    beam = beam_for(seed)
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


@pytest.mark.parametrize("seed", seeds(20, quick=4))
def test_symbols_with_values_put_in_give_the_numeric_beam(seed):
    beam = beam_for(seed, most_loads=2, most_hinges=1)
    places, loads, angles = FREEDOMS[seed // 2 % len(FREEDOMS)]
    symbolic, values = in_symbols(beam, free_places=places, free_loads=loads, free_angles=angles)
    general, particular = solved(symbolic).answers, solved(beam).answers
    assert laws.reactions_of(general, values) == pytest.approx(laws.reactions_of(particular), abs=1e-9)
    laws.assert_agrees_with_plain_statics(beam, general, values)
    laws.assert_key_points_agree_with_sampling(general, values)


@pytest.mark.parametrize("seed", seeds(25, quick=4))
def test_answers_agree_with_floating_point_statics(seed):
    beam = beam_for(seed, functions=True, most_loads=2)
    laws.assert_agrees_with_plain_statics(beam, solved(beam).answers)


@pytest.mark.parametrize("seed", seeds(40, quick=4))
def test_key_points_agree_with_dense_sampling(seed):
    beam = beam_for(seed)
    laws.assert_key_points_agree_with_sampling(solved(beam).answers)
