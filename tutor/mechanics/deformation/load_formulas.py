"""The standard results for the loads on one span, as a handbook's table gives them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algebra.calculus import antiderivative
from ...algebra.exact import Exact, X
from ...algebra.vectors import Point
from ...model.structure import LineLoad
from ...trace.body import Action
from ...trace.equations import FINE, Derivation, Line, Result
from ...trace.formula import POSITION, Alias, Formula, Integral, Name, Quantity, added, name_for, value_of
from ...trace.rewriting import in_symbols, without_units
from ...trace.roles import MEMBER_LENGTH, Role
from ..equilibrium.roles import GIVEN_INTENSITY
from ..equilibrium.span import Span, station_of
from ..equilibrium.sums import unit_effect
from ..working.arithmetic import Signed
from .roles import APPLIED_COUPLE, DISTANCE_FROM_FIRST_END, DISTANCE_FROM_LAST_END, POINT_LOAD

DISTANCES = DISTANCE_FROM_FIRST_END, DISTANCE_FROM_LAST_END


class LoadFormulas(NamedTuple):
    """What downward loads, or a counter-clockwise couple, do at one end of a span L.

    A load is a from the span's first end and b from its last. A triangular load peaks `here`, or `there` at
    the other end.
    """

    point: Callable[[Formula, Formula, Formula, Formula], Formula]
    central: Callable[[Formula, Formula], Formula]
    couple: Callable[[Formula, Formula, Formula, Formula], Formula]
    uniform: Callable[[Formula, Formula], Formula]
    peak_here: Callable[[Formula, Formula], Formula]
    peak_there: Callable[[Formula, Formula], Formula]


_FIXING_FIRST = LoadFormulas(
    point=lambda P, a, b, L: P * a * b**2 / L**2,
    central=lambda P, L: P * L / 8,
    couple=lambda M, a, b, L: M * b * (2 * a - b) / L**2,
    uniform=lambda w, L: w * L**2 / 12,
    peak_here=lambda w, L: w * L**2 / 20,
    peak_there=lambda w, L: w * L**2 / 30,
)
_FIXING_LAST = _FIXING_FIRST._replace(
    point=lambda P, a, b, L: P * a**2 * b / L**2,
    couple=lambda M, a, b, L: M * a * (a - 2 * b) / L**2,
)
_TURNING_FIRST = LoadFormulas(
    point=lambda P, _a, b, L: P * b * (L**2 - b**2) / L,
    central=lambda P, L: 3 * P * L**2 / 8,
    couple=lambda M, _a, b, L: M * (L**2 - 3 * b**2) / L,
    uniform=lambda w, L: w * L**3 / 4,
    peak_here=lambda w, L: 2 * w * L**3 / 15,
    peak_there=lambda w, L: 7 * w * L**3 / 60,
)
_TURNING_LAST = _TURNING_FIRST._replace(
    point=lambda P, a, _b, L: P * a * (L**2 - a**2) / L,
    couple=lambda M, a, _b, L: M * (3 * a**2 - L**2) / L,
)
# For end 0 and for end 1: the hogging moment that holds it, and six EI times its turn if it is not held.
FIXING = _FIXING_FIRST, _FIXING_LAST
TURNING = _TURNING_FIRST, _TURNING_LAST


def effects_at_end(span: Span, end: int, formulas: LoadFormulas) -> list[Signed]:
    """A term for each load that has any effect."""
    terms = [term for action in span.actions for term in _of_action(span, action, formulas)]
    for load in span.line_loads:
        if load.direction.y:
            terms += _of_line_load(span, load, end, formulas)
    return [(sign, term) for sign, term in terms if value_of(term, {})]


def by_standard_formulas(name: Name, terms: Sequence[Signed]) -> Derivation:
    """In letters, then with the numbers, and then term by term if there are several."""
    value = value_of(added(terms), {})
    if not terms:
        return Derivation((Line((name, added(terms)), "define"),), Result(name, value))
    letters = Alias(added((sign, _in_letters(term)) for sign, term in terms), value)
    lines = [Line((name, letters, added(terms)), "define")]
    if any(isinstance(term, Integral) for _, term in terms):
        brackets = added((sign, _integrated(term)) for sign, term in terms)
        lines.append(Line((name, brackets), "integrate", depth=FINE))
    if len(terms) > 1:
        values = added((sign, Quantity(value_of(term, {}), name.dimension)) for sign, term in terms)
        lines.append(Line((name, values), "multiply"))
    return Derivation(tuple(lines), Result(name, value))


def _in_letters(term: Formula) -> Formula:
    return (
        replace(term, integrand=in_symbols(term.integrand))
        if isinstance(term, Integral)
        else in_symbols(term)
    )


def _integrated(term: Formula) -> Formula:
    return replace(term, evaluated=True) if isinstance(term, Integral) else term


def _given(role: Role, value: Exact) -> Quantity:
    return name_for(role).valued(value)


def _length(span: Span) -> Quantity:
    return _given(MEMBER_LENGTH, span.length - span.stations[0])


def _of_action(span: Span, action: Action, formulas: LoadFormulas) -> Iterator[Signed]:
    """A force on an arm is a force on the span and a couple."""
    x, size, L = station_of(action), value_of(action.size, {}), _length(span)
    a = _given(DISTANCE_FROM_FIRST_END, x - span.stations[0])
    b = _given(DISTANCE_FROM_LAST_END, span.length - x)
    _, upward, moment = unit_effect(action, Point(x))
    if upward:
        sign, force = span.order.magnitude(-upward * size)
        P = _given(POINT_LOAD, force)
        yield sign, formulas.central(P, L) if a.value == b.value else formulas.point(P, a, b, L)
    if moment:
        sign, couple = span.order.magnitude(moment * size)
        yield sign, formulas.couple(_given(APPLIED_COUPLE, couple), a, b, L)


def _of_line_load(span: Span, load: LineLoad, end: int, formulas: LoadFormulas) -> Iterator[Signed]:
    """A straight load over the whole span is a rectangle and a triangle. Any other is integrated."""
    sign, share = span.order.magnitude(-load.direction.y)
    intensity, start, L = load.intensity * share, span.stations[0], _length(span)
    is_straight = not intensity.derivative().varies
    if not (is_straight and (load.start, load.end) == (start, span.length)):
        yield sign, _by_integration(span, load, intensity, formulas)
        return
    ends = intensity.at(start), intensity.at(span.length)
    here, there = ends[end], ends[1 - end]
    is_greater_here = not there or (bool(here) and span.order.sign(here - there) == 1)
    if is_greater_here:
        parts = (formulas.uniform, there), (formulas.peak_here, here - there)
    else:
        parts = (formulas.uniform, here), (formulas.peak_there, there - here)
    is_trapezoid = all(height for _, height in parts)
    for index, (formula, height) in enumerate(parts, 1):
        own_sign, size = span.order.magnitude(height)
        w = replace(name_for(GIVEN_INTENSITY), subscript=str(index) if is_trapezoid else "")
        yield sign * own_sign, formula(w.valued(size), L)


def _by_integration(span: Span, load: LineLoad, intensity: Exact, formulas: LoadFormulas) -> Integral:
    """Each strip of it is a point load w da."""
    start, L = span.stations[0], without_units(_length(span))
    w = without_units(_given(GIVEN_INTENSITY, intensity.at(X + start)))
    integrand = formulas.point(w, POSITION, L - POSITION, L)
    primitive = antiderivative(value_of(integrand, {}))
    values = intensity, start, span.length, load.start, load.end
    is_taken = any("a" in value.symbols for value in values)
    return Integral(integrand, primitive, load.start - start, load.end - start, "s" if is_taken else "a")
