"""The positive values of one symbol at which a value vanishes, found numerically."""

from collections.abc import Iterator
from itertools import groupby

from . import numeric
from .exact import ONE, Exact, X, approximately
from .numeric import Real, mp
from .order import UndecidedError
from .roots import bracketed, polynomial_roots, shape_of
from .substituting import as_found, with_symbol
from .work_budget import spend

_DECADES, _STEPS_IN_A_DECADE = 12, 25
_STEPS_IN_A_TURN = 720


def positive_roots(value: Exact, symbol: str, turn: Exact | None = None) -> list[Exact]:
    """Within one `turn`, for an angle. They are undecided unless numbers, or multiples of one symbol."""
    for scale in (ONE, *map(Exact.symbol, sorted(value.symbols - {symbol}))):
        if shape := shape_of(with_symbol(value.numerator, symbol, scale * X)):
            return [scale * _tidied(root) for root in _roots_of(shape, turn)]
    raise UndecidedError


def _tidied(root: Real) -> Exact:
    return as_found(root) or approximately(root)


def _roots_of(function: Exact, turn: Exact | None) -> Iterator[Real]:
    if coefficients := function.coefficients():
        falling = [coefficient.evaluate({}) for coefficient in reversed(coefficients)]
        # No root is larger than Cauchy's bound.
        bound = 2 + max(abs(coefficient / falling[0]) for coefficient in falling)
        yield from polynomial_roots(falling, [mp.mpf(10) ** -30, bound], noise=0)
        return
    expression, cost = function.to_sympy(), 12 * len(list(function.terms()))

    def value(x: Real) -> Real:
        spend(cost)
        return numeric.evaluate(expression, {"x": x})

    def slope(x: Real) -> Real:
        return value(x * (1 + mp.mpf(10) ** -20)).real - value(x).real

    for is_real, points in groupby(_grid(turn), key=lambda x: not value(x).imag):
        if is_real:
            stretch = list(points)
            # Two roots in one cell of the grid have a turning point between them.
            yield from bracketed(value, sorted(stretch + bracketed(slope, stretch, noise=0)), noise=0)


def _grid(turn: Exact | None) -> list[Real]:
    """Its points are no round numbers, at which a root or a pole is likely."""
    offset = 1 / mp.pi
    if turn:
        return [turn.evaluate({}) * (step + offset) / _STEPS_IN_A_TURN for step in range(_STEPS_IN_A_TURN)]
    steps = _DECADES * _STEPS_IN_A_DECADE
    return [mp.mpf(10) ** ((step + offset) / _STEPS_IN_A_DECADE) for step in range(-steps, steps)]
