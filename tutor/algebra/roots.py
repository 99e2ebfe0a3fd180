"""Where a function of x changes sign: exactly where a closed form exists, to 30 digits otherwise."""

from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction
from functools import cmp_to_key, partial
from itertools import pairwise
from math import comb
from operator import mul

import sympy

from . import numeric
from .exact import ONE, ZERO, Exact, X, monomial, names_in, total
from .numeric import Real, mp
from .order import Order, UndecidedError
from .quotients import Powers
from .work_budget import spend

_GRID = 240
_DEEPEST_DERIVATIVE = 4


def crossings(function: Exact, start: Exact, end: Exact, order: Order, depth: int = 0) -> list[Exact]:
    """The points strictly between start and end at which the sign changes, from left to right.

    Raises UndecidedError if they depend on the symbols, or have no closed form in them.
    """
    coefficients = function.coefficients()
    if coefficients is not None and len(coefficients) <= 2:
        return _of_line(coefficients, start, end, order)
    if function.symbols != {"x"} and _count_is_open(function, start, end, order):
        raise UndecidedError
    if coefficients is None:
        return _of_any(function, start, end, order, depth)
    if _keeps_its_sign(function, start, end, order):
        return []
    found: list[Exact] = []
    for factor, power in function.factors()[1]:
        if power % 2 and factor.varies:
            roots = _in_closed_form(factor, start, end, order)
            found += _of_any(factor, start, end, order, depth) if roots is None else roots

    def compare(first: Exact, second: Exact) -> int:
        return order.known_sign(first - second)

    return sorted(found, key=cmp_to_key(compare))


def opening_sign(function: Exact, start: Exact, end: Exact, roots: list[Exact], order: Order) -> int:
    """The sign just after `start`, given the crossings before `end`; 0 if the function is zero."""
    if not function:
        return 0
    if sign := order.sign(function.at(start)):
        return sign
    if sign := order.sign(function.at(end)):
        return -sign if len(roots) % 2 else sign
    first = roots[0] if roots else end
    for parts in (2, 3, 7, 97):
        if sign := order.known_sign(function.at(start + (first - start) / parts)):
            return sign
    raise UndecidedError


def _count_is_open(function: Exact, start: Exact, end: Exact, order: Order) -> bool:
    """Whether some values of the symbols give an odd number of crossings, and others an even one."""
    try:
        return order.takes_both_signs(function.at(start), function.at(end))
    except ArithmeticError:
        return False


def _of_line(coefficients: list[Exact], start: Exact, end: Exact, order: Order) -> list[Exact]:
    if len(coefficients) < 2:
        return []
    constant, slope = coefficients
    # A line's root may lie on either side, yet surely outside: its end values tell, with no dividing.
    ends = [constant + slope * x for x in (start, end)]
    first, last = map(order.sign, ends)
    if first == 0 or last == 0 or (first and first == last):
        return []
    if first and last:
        return [-constant / slope]
    if order.takes_both_signs(*ends):
        raise UndecidedError
    if order.sign(ends[0] * ends[1]) == 1:
        return []
    return _between([-constant / slope], start, end, order)


def _between(roots: list[Exact], start: Exact, end: Exact, order: Order) -> list[Exact]:
    inside = []
    for root in roots:
        after, before = order.sign(root - start), order.sign(end - root)
        if after in (0, -1) or before in (0, -1):
            continue
        if after is None or before is None:
            raise UndecidedError
        inside.append(root)
    return inside


def _keeps_its_sign(function: Exact, start: Exact, end: Exact, order: Order) -> bool:
    """A polynomial lies within the range of its Bernstein coefficients."""
    signs = {order.sign(function.at(x)) for x in (start, end)}
    if None in signs or {1, -1} <= signs:
        return False
    scaled = function.at(start + (end - start) * X).coefficients() or []
    degree = len(scaled) - 1
    for k in range(1, degree):
        shares = (Exact.of(Fraction(comb(k, j), comb(degree, j))) for j in range(k + 1))
        signs.add(order.sign(total(map(mul, scaled, shares))))
        if None in signs or {1, -1} <= signs:
            return False
    return True


def _in_closed_form(factor: Exact, start: Exact, end: Exact, order: Order) -> list[Exact] | None:
    """The roots of a(x - b)ⁿ + c, which every quadratic is; None for other polynomials."""
    coefficients = factor.coefficients() or []
    degree = len(coefficients) - 1
    if degree == 1:
        return _of_line(coefficients, start, end, order)
    centre = -coefficients[-2] / (coefficients[-1] * degree)
    constant, *middle, lead = factor.at(X + centre).coefficients() or []
    if any(middle):
        return None
    if _keeps_its_sign(factor, start, end, order):
        return []
    power = -constant / lead
    sign = order.sign(power)
    if sign is None:
        return None
    if sign <= 0 and degree % 2 == 0:
        return []
    offset = positive_root(power * sign, degree, order) * sign
    roots = [centre + offset] if degree % 2 else [centre - offset, centre + offset]
    return _between(roots, start, end, order)


def positive_root(value: Exact, degree: int, order: Order) -> Exact:
    """Takes whole powers out from under the root where their sign is known."""
    outside = ONE
    for factor, power in value.factors()[1]:
        if factor.symbols and (sign := order.sign(factor)):
            outside *= (factor * sign) ** (power // degree)
    return outside * (value / outside**degree).root(degree)


def _of_any(function: Exact, start: Exact, end: Exact, order: Order, depth: int) -> list[Exact]:
    scaled = function.at(start + (end - start) * X)
    if shape := shape_of(scaled):
        return [start + (end - start) * share for share in _shares(shape)]
    middle = (start + end) / 2
    if depth >= _DEEPEST_DERIVATIVE or (order.takes_both_signs(scaled) and function.at(middle)):
        raise UndecidedError
    # With symbols left, all that can be shown is that it never crosses: it is monotonic between turns.
    try:
        turns = crossings(function.derivative(), start, end, order, depth + 1)
        signs = {order.known_sign(function.at(point)) for point in (start, *turns, end)}
    except ArithmeticError:
        raise UndecidedError from None
    if {1, -1} <= signs:
        if not turns and not function.at(middle):
            return [middle]
        raise UndecidedError
    return []


def shape_of(function: Exact) -> Exact | None:
    """The function of x alone that it is a constant multiple of, if there is one."""
    if function.symbols == {"x"}:
        return function
    parts = []
    for part in (function, function.denominator):
        groups: dict[Powers, list[Exact]] = {}
        for coefficient, powers in part.terms():
            symbolic = tuple(pair for pair in powers if names_in(pair[0]) - {"x"})
            rest = tuple(pair for pair in powers if pair not in symbolic)
            groups.setdefault(symbolic, []).append(monomial(coefficient, rest))
        first, *others = map(total, groups.values())
        if any("x" in names_in(atom) for powers in groups for atom, _ in powers) or not first:
            return None
        if any((other / first).varies for other in others):
            return None
        parts.append(first)
    return parts[0] / parts[1]


def _shares(function: Exact) -> list[Exact]:
    """The crossings in 0 < x < 1 of a function with no symbols."""
    edge = mp.mpf(10) ** -12
    if coefficients := function.coefficients():
        roots = polynomial_roots(
            [coefficient.evaluate({}) for coefficient in reversed(coefficients)], [edge, 1 - edge]
        )
    else:
        grid = [edge, *(mp.mpf(step) / _GRID for step in range(1, _GRID)), 1 - edge]
        # Two roots in one cell of the grid have a turning point between them.
        value = partial(_value, function.to_sympy(), 12 * len(list(function.terms())) + 30)
        step = mp.mpf(10) ** -15
        grid = sorted(grid + bracketed(lambda x: value(x + step) - value(x - step), grid))
        roots = bracketed(value, grid)
    shares = []
    for root in roots:
        close = numeric.fraction(root)
        simple = close.limit_denominator(1000)
        if abs(simple - close) < Fraction(1, 10**25) and function.at(Exact.of(simple)) == ZERO:
            shares.append(Exact.of(simple))
        else:
            shares.append(Exact.of(close.limit_denominator(10**18), approximate=True))
    return shares


def polynomial_roots(falling: list[Real], ends: list[Real], noise: float = 1e-40) -> list[Real]:
    """Between its turning points it crosses once at most."""
    degree = len(falling) - 1
    slope = [coefficient * (degree - index) for index, coefficient in enumerate(falling[:-1])]
    turns = polynomial_roots(slope, ends, noise) if len(slope) > 1 else []
    return bracketed(lambda x: mp.polyval(falling, x), [ends[0], *turns, ends[1]], noise)


def _value(expression: sympy.Expr, cost: int, x: Real) -> Real:
    spend(cost)
    try:
        return numeric.evaluate(expression, {"x": x}).real
    except ZeroDivisionError:  # such as u/|u| at u = 0
        return mp.zero


def bracketed(function: Callable[[Real], Real], grid: list[Real], noise: float = 1e-40) -> list[Real]:
    values = [function(point) for point in grid]
    floor = max(map(abs, values)) * noise
    clear = [(point, value) for point, value in zip(grid, values, strict=True) if abs(value) > floor]
    brackets = ((left, right) for (left, before), (right, after) in pairwise(clear) if before * after < 0)
    return [_root_within(function, left, right) for left, right in brackets]


def _root_within(function: Callable[[Real], Real], left: Real, right: Real) -> Real:
    """The quick method may crawl at a multiple root or a jump, where only halving is sure."""
    close = mp.mpf(10) ** -36
    with suppress(ArithmeticError):
        root = mp.findroot(function, (left, right), solver="anderson", tol=close, maxsteps=30, verify=False)
        if left < root < right and function(root - close) * function(root + close) < 0:
            return root
    return mp.findroot(function, (left, right), solver="bisect", tol=close, maxsteps=130, verify=False)
