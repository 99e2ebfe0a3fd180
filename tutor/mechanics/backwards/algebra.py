"""From an equation in one symbol to its roots, line by line as a book goes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import lcm
from typing import NamedTuple

import sympy

from ...algebra.exact import ONE, PI, ZERO, Exact, product
from ...algebra.order import UndecidedError
from ...algebra.roots import positive_root
from ...algebra.searching import positive_roots
from ...algebra.substituting import atoms_with, by_powers_of, with_atoms, with_symbol
from ...algebra.triangles import arctangent, hypotenuse
from ...algebra.vectors import cosine, sine
from ...trace.equations import Line
from ...trace.formula import Applied, ArcTan, Formula, Quantity, Root, added, angle, number, times, value_of
from ..working.roots import raised
from .unknown import Unknown

_MOST_SQUARINGS = 2
_LONGEST_FACTOR = 10**9


class Candidate(NamedTuple):
    """A root that may or may not be physical. The symbol equals each of its `forms`."""

    value: Exact
    forms: tuple[Formula, ...] = ()


@dataclass(frozen=True)
class Route:
    """Its `lines` hold for every one of its `candidates`."""

    method: str
    lines: tuple[Line, ...]
    candidates: Sequence[Candidate]
    is_cleared: bool = False
    is_squared: bool = False

    def after(self, *lines: Line) -> "Route":
        return replace(self, lines=(*lines, *self.lines))


def route_to_roots(left: Exact, right: Exact, unknown: Unknown) -> Route:
    """Raises UndecidedError where other symbols leave the roots open."""
    if unknown.symbol not in (left - right).denominator.symbols:
        return _of_whole(left - right, unknown)
    divisor = (left - right).denominator
    divisor *= _common_denominator(left * divisor)
    cleared = Line((Quantity(left * divisor), Quantity(right * divisor)), "multiply")
    return replace(_of_whole((left - right) * divisor, unknown).after(cleared), is_cleared=True)


def _common_denominator(value: Exact) -> int:
    """Of its coefficients, unless that would be too long to be of use."""
    common = lcm(*(share.denominator for share, _ in value.terms()))
    return 1 if value.approximate or common > _LONGEST_FACTOR else common


def _of_whole(gap: Exact, unknown: Unknown, squarings: int = 0) -> Route:
    """The symbol is in no denominator."""
    atoms = atoms_with(gap, unknown.symbol)
    if not atoms:
        if not gap:
            raise UndecidedError
        return Route("linear", (), ())
    if atoms == unknown.value.atoms:
        return _of_polynomial(gap, unknown)
    radical = next((atom for atom in atoms if _is_square_root(atom)), None)
    if radical is not None and squarings < _MOST_SQUARINGS:
        return _by_squaring(gap, radical, unknown, squarings)
    return _of_wave(gap, unknown) or _numerically(gap, unknown)


def _is_square_root(atom: sympy.Expr) -> bool:
    return atom.func is sympy.Abs or bool(atom.is_Pow and atom.exp == sympy.S.Half)


def _by_squaring(gap: Exact, radical: sympy.Expr, unknown: Unknown, squarings: int) -> Route:
    square = Exact.from_sympy(radical.base if radical.is_Pow else radical.args[0] ** 2)
    parts = [ZERO, ZERO]
    for power, coefficient in enumerate(by_powers_of(gap, radical)):
        parts[power % 2] += coefficient * square ** (power // 2)
    sign, factor = unknown.order.magnitude(parts[1])
    rest = -parts[0] * sign
    lines = (
        Line((Quantity(factor * Exact.atom(radical)), Quantity(rest)), "move"),
        Line((Quantity(factor**2 * square), Quantity(rest**2)), "multiply"),
    )
    route = _of_whole((factor**2 * square - rest**2).numerator, unknown, squarings + 1)
    return replace(route.after(*lines), is_squared=True)


def _numerically(gap: Exact, unknown: Unknown) -> Route:
    roots = positive_roots(gap, unknown.symbol, unknown.turn)
    return Route("numerical", (Line((Quantity(gap), number(0)), "move"),), [*map(Candidate, roots)])


def _of_polynomial(gap: Exact, unknown: Unknown) -> Route:
    rising = by_powers_of(gap, unknown.value.atoms[0])
    sign, _ = unknown.order.magnitude(rising[-1])
    lowest = next(power for power, coefficient in enumerate(rising) if coefficient)
    if lowest == len(rising) - 1:
        alone = Line((Quantity(gap * sign), number(0)), "move")
        return Route("linear", (alone,), [Candidate(ZERO)])
    # The symbol is not zero, so any power of it may be divided out.
    constant, *middle, leading = (coefficient * sign for coefficient in rising[lowest:])
    reduced = gap * sign / unknown.value**lowest
    if not any(middle):
        route = _of_power(leading, len(middle) + 1, -constant, unknown)
    elif len(middle) == 1:
        route = _of_quadratic(leading, middle[0], constant, unknown)
    else:
        route = _by_factors(reduced, unknown) or _numerically(reduced, unknown)
    return route.after(Line((Quantity(reduced), number(0)), "divide")) if lowest else route


def _of_power(coefficient: Exact, degree: int, constant: Exact, unknown: Unknown) -> Route:
    power = raised(Quantity(unknown.value), degree)
    assert power
    moved = Line((Quantity(coefficient * unknown.value**degree), Quantity(constant)), "move")
    quotient: Formula = Quantity(constant) / Quantity(coefficient)
    value = constant / coefficient
    if degree == 1:
        if coefficient == 1:
            return Route("linear", (), [Candidate(value, (Quantity(value),))])
        is_plain = coefficient.denominator == 1 and constant.denominator == 1
        return Route("linear", (moved,), [Candidate(value, (quotient,) if is_plain else ())])
    lines = (moved,) if coefficient == 1 else (moved, Line((power, Quantity(value)), "divide"))
    if unknown.order.known_sign(value) < 0:
        return Route("power", lines, ())
    root = positive_root(value, degree, unknown.order)
    return Route("power", lines, [Candidate(root, (Root(Quantity(value), degree, root),))])


def _of_quadratic(leading: Exact, linear: Exact, constant: Exact, unknown: Unknown) -> Route:
    linear, constant = linear / leading, constant / leading
    monic = unknown.value**2 + linear * unknown.value + constant
    lines = (Line((Quantity(monic), number(0)), "move"),)
    discriminant = linear**2 - constant * 4
    sign = unknown.order.known_sign(discriminant)
    if sign < 0:
        return Route("quadratic", lines, ())
    size = positive_root(discriminant, 2, unknown.order) if sign else ZERO
    radical = Root(Quantity(linear) ** 2 - 4 * Quantity(constant), 2, size)
    candidates = [
        Candidate((size * side - linear) / 2, (added([(1, Quantity(-linear)), (side, radical)]) / 2,))
        for side in ((-1, 1) if sign else (1,))
    ]
    return Route("quadratic", lines, candidates)


def _by_factors(gap: Exact, unknown: Unknown) -> Route | None:
    """Where it is a product of lines and quadratics, or has a repeated factor."""
    if gap.approximate:
        return None
    factors = [(factor, power) for factor, power in gap.factors()[1] if unknown.symbol in factor.symbols]
    if [power for _, power in factors] in ([], [1]):
        return None
    routes = [_of_polynomial(factor, unknown) for factor, _ in factors]
    written = [Quantity(factor) if power == 1 else Quantity(factor) ** power for factor, power in factors]
    lines = (
        Line((Quantity(product(factor**power for factor, power in factors)), number(0)), "move"),
        Line((times(*written), number(0)), "factor"),
    )
    method = "numerical" if any(route.method == "numerical" for route in routes) else "factors"
    return Route(method, lines, [candidate for route in routes for candidate in route.candidates])


def _of_wave(gap: Exact, unknown: Unknown) -> Route | None:
    """a cos θ + b sin θ = c, for an angle in degrees."""
    if unknown.turn != 360:
        return None
    expanded = with_atoms(gap, lambda atom: _expanded(atom, unknown))
    along, across = cosine(unknown.value), sine(unknown.value)
    coefficients = _of_cosine_and_sine(expanded, unknown)
    if coefficients is None:
        return None
    a, b, c = coefficients
    collected = Line((Quantity(a * along + b * across), Quantity(c)), "move")
    if not (a and b):
        return _of_one_function("cos" if a else "sin", c / (a or b), unknown).after(collected)
    if c:
        return _of_both_functions(a, b, c, unknown).after(collected)
    ratio = Quantity(-a / b)
    tangent = Line((Applied("tan", angle(unknown.value), across / along), ratio), "divide")
    candidates = [_within_a_turn([(1, ArcTan(ratio))], half_turns, unknown) for half_turns in (0, 1)]
    return Route("tangent", (tangent,) if expanded == gap else (collected, tangent), candidates)


def _of_cosine_and_sine(gap: Exact, unknown: Unknown) -> tuple[Exact, Exact, Exact] | None:
    """a, b and c, where it is a cos θ + b sin θ − c. The first that is not zero is made positive."""
    (cos,), (sin,) = cosine(unknown.value).atoms, sine(unknown.value).atoms
    if not set(atoms_with(gap, unknown.symbol)) <= {cos, sin}:
        return None
    rest, a, *higher = [*by_powers_of(gap, cos), ZERO]
    minus_c, b, *also_higher = [*by_powers_of(rest, sin), ZERO]
    if any(higher) or any(also_higher) or unknown.symbol in a.symbols or not (a or b):
        return None
    sign = unknown.order.known_sign(a or b)
    return a * sign, b * sign, -minus_c * sign


def _expanded(atom: sympy.Expr, unknown: Unknown) -> Exact:
    """cos(θ + 30°) in terms of cos θ and sin θ."""
    if atom.func not in (sympy.cos, sympy.sin) or unknown.symbol not in Exact.atom(atom).symbols:
        return Exact.atom(atom)
    degrees = Exact.from_sympy(atom.args[0]) * 180 / PI
    shift = with_symbol(degrees, unknown.symbol, ZERO)
    own = degrees - shift
    if atom.func is sympy.sin:
        return sine(own) * cosine(shift) + cosine(own) * sine(shift)
    return cosine(own) * cosine(shift) - sine(own) * sine(shift)


def _of_one_function(function: str, ratio: Exact, unknown: Unknown) -> Route:
    own = cosine(unknown.value) if function == "cos" else sine(unknown.value)
    lines = (Line((Quantity(own), Quantity(ratio)), "divide"),)
    inverse = _inverse(function, ratio, unknown)
    if inverse is None:
        return Route("sine", lines, ())
    mirrored = _within_a_turn([(-1, inverse)], 0 if function == "cos" else 1, unknown)
    return Route("sine", lines, [_within_a_turn([(1, inverse)], 0, unknown), mirrored])


def _of_both_functions(a: Exact, b: Exact, c: Exact, unknown: Unknown) -> Route:
    """It is R cos(θ − φ) = c, where a is positive."""
    size = hypotenuse(a, b, unknown.order)
    phase = ArcTan(Quantity(b) / Quantity(a))
    shifted = (a * cosine(unknown.value) + b * sine(unknown.value)) / size
    wave = Applied("cos", angle(unknown.value) - phase, shifted)
    amplitude = Root(Quantity(a) ** 2 + Quantity(b) ** 2, 2, size)
    lines = (Line((amplitude * wave, Quantity(c)), "collect"), Line((wave, Quantity(c / size)), "divide"))
    inverse = _inverse("cos", c / size, unknown)
    if inverse is None:
        return Route("wave", lines, ())
    return Route(
        "wave", lines, [_within_a_turn([(1, phase), (side, inverse)], 0, unknown) for side in (-1, 1)]
    )


def _inverse(function: str, ratio: Exact, unknown: Unknown) -> Formula | None:
    """In degrees. None if the ratio is beyond ±1."""
    rest = ONE - ratio**2
    sign = unknown.order.known_sign(rest)
    if sign < 0:
        return None
    if not ratio.symbols and rest.rational is None:
        ratio, rest = ratio.in_decimals(), rest.in_decimals()
    degrees = arctangent(ratio / rest.root()) if sign else ratio * 90
    return Applied(f"arc{function}", Quantity(ratio), degrees if function == "sin" else -degrees + 90)


def _within_a_turn(terms: Sequence[tuple[int, Formula]], half_turns: int, unknown: Unknown) -> Candidate:
    """The angle that is these terms and so many half turns, taken from 0 up to 360°."""
    value = value_of(added(terms), {})
    offset = 180 * half_turns
    offset -= 360 * int((round(unknown.order.size(value), 9) + offset) // 360)
    turned = [(1, angle(Exact.of(offset)))] if offset else []
    return Candidate(value + offset, (added([*turned, *terms]),))
