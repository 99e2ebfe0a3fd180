"""Replacing a length of distributed load by its resultants, with the working."""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from ...algebra.calculus import antiderivative
from ...algebra.exact import Exact, X
from ...algebra.order import Order
from ...algebra.units import INTENSITY, LENGTH, MOMENT
from ...algebra.vectors import Direction, Point
from ...model.structure import LineLoad
from ...trace.body import Action, Couple, Force, Patch
from ...trace.equations import Derivation, Interval, Line, Result
from ...trace.formula import (
    POSITION,
    Formula,
    Integral,
    Name,
    Quantity,
    name_for,
    number,
    value_of,
)
from ...trace.scene import DistributedLoad
from ...trace.steps import Replace, Step
from ..working.defining import defined
from ..working.names import Names
from ..working.symbols import multiple_of, sign_and_size
from .reasons import ForceAndCouple, LoadCurve, Rectangle, Trapezoid, Triangle, TwoTriangles, WholeLoad
from .roles import GIVEN_INTENSITY, LOAD_START, LOADED_LENGTH
from .span import Span
from .sums import distance_to_cut

HALF = number(1) / 2
Shape = Literal["uniform", "linear", "function"]

# The letters of the book's formulas. The intensity is w, or w₁ where the load starts and w₂ where it ends.
W = name_for(GIVEN_INTENSITY)
W_1, W_2 = replace(W, subscript="1"), replace(W, subscript="2")
L = name_for(LOADED_LENGTH)
_START = name_for(LOAD_START)


@dataclass(frozen=True)
class Replacement:
    """The actions that stand for a length of load, and the steps that find them."""

    actions: tuple[Action, ...]
    steps: tuple[Step, ...]


class Part(NamedTuple):
    """Some of what stands for a load, with its working."""

    actions: tuple[Action, ...]
    derivations: tuple[Derivation, ...]


class _Base(NamedTuple):
    """The length on which a rectangle or triangle stands."""

    start: Quantity
    end: Exact
    length: Quantity


def shape_of(load: LineLoad) -> Shape:
    coefficients = load.intensity.coefficients()
    if coefficients is None or len(coefficients) > 2:
        return "function"
    return "uniform" if len(coefficients) == 1 else "linear"


def spread(
    load: LineLoad, start: Exact, end: Exact, order: Order, at_cut: Formula | None = None
) -> DistributedLoad:
    """The picture of a length of load. `at_cut` labels a varying load where the cut divides it."""
    labels: tuple[Formula | None, ...] = (Quantity(load.intensity, INTENSITY),)
    if shape_of(load) == "linear":
        labels = tuple(at_cut if x is X else _height_label(load, x, order) for x in (start, end))
    return DistributedLoad(load.intensity, load.direction, Point(start), Point(end), labels, (start, end))


def _height_label(load: LineLoad, x: Exact, order: Order) -> Quantity | None:
    _, height = order.magnitude(load.intensity.at(x))
    return Quantity(height, INTENSITY) if height else None


def pictures(span: Span) -> list[DistributedLoad]:
    return [spread(load, load.start, load.end, span.order) for load in span.line_loads]


def intensity_under_integral(load: LineLoad) -> Quantity:
    return Quantity(load.intensity, symbol=W, unwritten=INTENSITY)


def integrated(name: Name, integral: Integral) -> Derivation:
    lines = (Line((name, integral), "define"), Line((name, replace(integral, evaluated=True)), "integrate"))
    return Derivation(lines, Result(name, value_of(integral, {})))


def couples_of(
    first_moment: Result, direction: Direction, at: Point, order: Order, *, drawn: bool
) -> list[Action]:
    """The couple, if any, of a load with this first moment about `at`. Only its y part turns."""
    turn, size = order.magnitude(first_moment.value * direction.y)
    if not size:
        return []
    is_first_moment = not direction.is_inclined and order.sign(first_moment.value) != -1
    moment = Quantity(size, MOMENT, symbol=multiple_of(first_moment.name, direction.y * turn))
    return [
        Couple(moment, turn, at, "resultant", first_moment.name if is_first_moment else None, drawn=drawn)
    ]


class Resultants:
    """Works each length of load out once; asked again, it gives the same actions and no steps."""

    def __init__(self, names: Names, order: Order) -> None:
        self.names, self.order = names, order
        self._known: dict[tuple[LineLoad, Exact, Exact], tuple[Action, ...]] = {}

    def of(self, load: LineLoad, start: Exact, end: Exact) -> Replacement:
        key = (load, start, end)
        if key in self._known:
            return Replacement(self._known[key], ())
        work = self._by_integration if shape_of(load) == "function" else self._by_areas
        reason, parts = work(load, start, end)
        actions = self._known[key] = tuple(action for part in parts for action in part.actions)
        derivations = tuple(derivation for part in parts for derivation in part.derivations)
        is_part = (start, end) != (load.start, load.end)
        return Replacement(
            actions, (Replace(reason(interval=Interval(start, end), is_part=is_part), derivations),)
        )

    def _by_areas(self, load: LineLoad, start: Exact, end: Exact) -> tuple[type[WholeLoad], list[Part]]:
        first, last = load.intensity.at(start), load.intensity.at(end)
        signs = {self.order.sign(first), self.order.sign(last)}
        if signs == {1, -1}:
            return TwoTriangles, self._across_zero(load, start, end)
        sign = -1 if -1 in signs and None not in signs else 1
        first, last, direction = first * sign, last * sign, load.direction.signed(sign)
        base = _Base(_START.valued(start), end, L.valued(end - start))
        falls = self.order.sign(last - first) == -1 or not last
        if not (first or last):
            return Triangle, []
        if first == last:
            return Rectangle, [self._rectangle(load, base, W.valued(first), direction)]
        if not (first and last):
            return Triangle, [self._triangle(load, base, W.valued(first or last), direction, falls=falls)]
        w_1, w_2 = W_1.valued(first), W_2.valued(last)
        low, high = (w_2, w_1) if falls else (w_1, w_2)
        return Trapezoid, [
            self._rectangle(load, base, low, direction),
            self._triangle(load, base, high - low, direction, falls=falls),
        ]

    def _across_zero(self, load: LineLoad, start: Exact, end: Exact) -> list[Part]:
        """A triangle on each side of where the intensity is zero."""
        sign, first = self.order.magnitude(load.intensity.at(start))
        w_1, w_2 = W_1.valued(first), W_2.valued(-load.intensity.at(end) * sign)
        a, length = _START.valued(start), L.valued(end - start)
        finding_zero = _position(self.names.centroid("0"), a, w_1 / (w_1 + w_2) * length)
        zero = finding_zero.outcome
        left = _Base(a, zero.value, Quantity(zero.value - start, LENGTH, symbol=zero.name - _START))
        right = _Base(zero.quantity, end, Quantity(end - zero.value, LENGTH, symbol=_START + L - zero.name))
        return [
            Part((), (finding_zero,)),
            self._triangle(load, left, w_1, load.direction.signed(sign), falls=True),
            self._triangle(load, right, w_2, load.direction.signed(-sign), falls=False),
        ]

    def _rectangle(self, load: LineLoad, base: _Base, height: Quantity, direction: Direction) -> Part:
        patch = _patch(load, "rectangle", base)
        return self._resultant(height * base.length, base.start, HALF * base.length, direction, patch)

    def _triangle(
        self, load: LineLoad, base: _Base, height: Formula, direction: Direction, *, falls: bool
    ) -> Part:
        to_centroid = number(1 if falls else 2) / 3 * base.length
        patch = _patch(load, "triangle", base)
        return self._resultant(HALF * base.length * height, base.start, to_centroid, direction, patch)

    def _resultant(
        self, area: Formula, start: Quantity, to_centroid: Formula, direction: Direction, patch: Patch
    ) -> Part:
        index = self.names.next_index("resultant")
        finding_size = defined(self.names.resultant(index), area)
        finding_centroid = _position(self.names.centroid(index), start, to_centroid)
        size, centroid = finding_size.outcome, finding_centroid.outcome
        force = Force(
            size.quantity,
            direction,
            Point(centroid.value),
            "resultant",
            size.name,
            patch=patch,
            placed_by=centroid.name,
        )
        return Part((force,), (finding_size, finding_centroid))

    def _by_integration(self, load: LineLoad, start: Exact, end: Exact) -> tuple[type[WholeLoad], list[Part]]:
        index = self.names.next_index("resultant")
        name, moment_name = self.names.resultant(index), self.names.resultant_couple(index)
        w = intensity_under_integral(load)
        area = integrated(name, Integral(w, antiderivative(load.intensity), start, end))
        total = area.outcome.value
        sign, size = sign_and_size(name, total, self.order)
        force = Force(
            size, load.direction.signed(sign), Point(start), "resultant", name if sign > 0 else None
        )

        about_origin = integrated(
            moment_name, Integral(POSITION * w, antiderivative(X * load.intensity), start, end)
        )
        centroid = about_origin.outcome.value / total if total else None
        if centroid is not None and self.order.size(start) < self.order.size(centroid) < self.order.size(end):
            place = self.names.centroid(index)
            finding_centroid = Derivation(
                (Line((place, moment_name / name), "define"),), Result(place, centroid)
            )
            patch = Patch(load, "curve", Point(start), Point(end), end - start)
            placed = replace(force, at=Point(centroid), patch=patch, placed_by=place)
            return LoadCurve, [Part((placed,), (area, about_origin, finding_centroid))]

        # A load that changes sign may have no resultant, or one that misses it altogether.
        integrand = distance_to_cut(start, self.order) * w
        primitive = antiderivative((X - start) * load.intensity)
        about_start = integrated(moment_name, Integral(integrand, primitive, start, end))
        couples = couples_of(about_start.outcome, load.direction, Point(start), self.order, drawn=True)
        return ForceAndCouple, [
            Part((force,) if total else (), (area,)),
            Part(tuple(couples), (about_start,)),
        ]


def _position(name: Name, start: Quantity, beyond: Formula) -> Derivation:
    return defined(name, start + beyond if start.value else beyond)


def _patch(load: LineLoad, shape: Literal["rectangle", "triangle"], base: _Base) -> Patch:
    return Patch(load, shape, Point(base.start.value), Point(base.end), base.length.value)
