"""Making sure that a function load can be integrated, and that the integrals found are right."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import mpmath

from ..algebra import numeric
from ..algebra.calculus import NoClosedFormError, integral
from ..algebra.exact import Exact, X
from ..algebra.order import Order
from ..errors import InputError, Place, UnsupportedError
from .structure import LineLoad

_SAMPLES = 48
_TOLERANCE = 1e-6
_PANELS = 8


def require_integrable(loads: Iterable[object], order: Order) -> None:
    for load in loads:
        if isinstance(load, LineLoad) and load.intensity.coefficients() is None:
            _require_finite(load, order)
            _require_closed_form(load, order)


def _require_closed_form(load: LineLoad, order: Order) -> None:
    try:
        # A formula that is right on one branch only shows itself against plain quadrature.
        agrees = all(
            _agrees(function, load.start, end, order)
            for function in (load.intensity, X * load.intensity)
            for end in ((load.start + load.end) / 2, load.end)
        )
    except (NoClosedFormError, ArithmeticError):
        agrees = False
    if not agrees:
        raise UnsupportedError(
            "no integral in closed form was found for this load, so its working cannot be written; "
            "check that it stays finite, or approximate it by a polynomial or by several linear loads",
            load.place,
        )


@contextmanager
def integrals_found(place: Place) -> Iterator[None]:
    """Deflections take further integrals of a load than its statics does."""
    try:
        yield
    except NoClosedFormError:
        raise UnsupportedError(
            "the bending of this structure has no integral in closed form; approximate its load by a "
            "polynomial or by linear loads",
            place,
        ) from None


def _require_finite(load: LineLoad, order: Order) -> None:
    start, end = (bound.evaluate(order.sample_reals) for bound in (load.start, load.end))
    expression = load.intensity.to_sympy()
    try:
        for bound in (load.start, load.end):
            load.intensity.at(bound)
        points = (start + (end - start) * step / _SAMPLES for step in range(1, _SAMPLES))
        values = (numeric.evaluate(expression, order.sample_reals | {"x": x}) for x in points)
        is_finite = all(abs(value) < 1e40 and not value.imag for value in values)
    except ArithmeticError:
        is_finite = False
    if not is_finite:
        raise InputError(
            "this load is not a finite real number everywhere along its stretch; "
            "check it and its 'from' and 'to'",
            load.place,
        )


def _agrees(function: Exact, start: Exact, end: Exact, order: Order) -> bool:
    left, right = order.size(start), order.size(end)
    panels = [left + (right - left) * step / _PANELS for step in range(_PANELS + 1)]
    summed = mpmath.fp.quad(lambda x: order.size(function, x), panels, maxdegree=4)
    scale = max(abs(order.size(function, x + (right - left) / 19)) for x in panels[:-1]) * (right - left)
    exact = numeric.evaluate(integral(function, start, end).to_sympy(), order.sample_reals)
    return bool(abs(exact - summed) <= _TOLERANCE * max(scale, abs(summed)))
