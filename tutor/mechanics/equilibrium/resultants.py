"""Replacing a stretch of distributed load by its resultants, with the working."""

from dataclasses import dataclass
from typing import Literal

from ...algebra.calculus import antiderivative
from ...algebra.exact import ZERO, Exact, X
from ...algebra.order import Order
from ...algebra.units import FORCE, INTENSITY, LENGTH, MOMENT
from ...algebra.vectors import Direction, Point
from ...model.structure import LineLoad
from ...trace.body import Action, Couple, Force, Patch
from ...trace.equations import Derivation, Interval, Line, Result
from ...trace.formula import (
    POSITION,
    Formula,
    Integral,
    Name,
    Product,
    Quantity,
    Ratio,
    added,
    minus,
    number,
    times,
    value_of,
)
from ...trace.scene import DistributedLoad
from ...trace.steps import Replace, Step
from ..working.names import Names
from .reasons import ForceAndCouple, LoadCurve, Rectangle, Trapezoid, Triangle, TwoTriangles, WholeLoad
from .span import Span
from .sums import distance_to_cut

HALF = Ratio(number(1), number(2))
Shape = Literal["uniform", "linear", "function"]


@dataclass(frozen=True)
class Replacement:
    """The actions that stand for a stretch of load, and the steps that find them."""

    actions: tuple[Action, ...]
    steps: tuple[Step, ...]


def shape_of(load: LineLoad) -> Shape:
    coefficients = load.intensity.coefficients()
    if coefficients is None or len(coefficients) > 2:
        return "function"
    return "uniform" if len(coefficients) == 1 else "linear"


def spread(
    load: LineLoad, start: Exact, end: Exact, order: Order, at_cut: Formula | None = None
) -> DistributedLoad:
    """The picture of a stretch of load. `at_cut` labels a varying load where the cut divides it."""
    labels: tuple[Formula | None, ...] = (Quantity(load.intensity, INTENSITY),)
    if shape_of(load) == "linear":
        first, last = (order.magnitude(load.intensity.at(x))[1] if x is not X else ZERO for x in (start, end))
        labels = (
            Quantity(first, INTENSITY) if first else None,
            Quantity(last, INTENSITY) if last else at_cut,
        )
    return DistributedLoad(load.intensity, load.direction, Point(start), Point(end), labels, (start, end))


def pictures(span: Span) -> list[DistributedLoad]:
    return [spread(load, load.start, load.end, span.order) for load in span.line_loads]


def integrated(name: Name, integral: Integral) -> Derivation:
    bracket = Integral(
        integral.integrand, integral.primitive, integral.start, integral.end, integral.variable, True
    )
    lines = (Line((name, integral), "define"), Line((name, bracket), "integrate"))
    return Derivation(lines, Result(name, value_of(integral, {})))


def moment_of(
    load: LineLoad, first_moment: Exact, at: Point, name: Name, drawn: bool, order: Order
) -> list[Action]:
    """The couple of a load whose intensity has this first moment about `at`. Only its y part turns."""
    turn, size = order.magnitude(first_moment * load.direction.y)
    label = None if load.direction.is_inclined else name
    if order.sign(first_moment) == -1:
        label = None
    return [Couple(Quantity(size, MOMENT), turn, at, "resultant", label, drawn=drawn)] if size else []


class Resultants:
    """Works each stretch out once; asked again, it gives the same actions and no steps."""

    def __init__(self, names: Names, order: Order) -> None:
        self.names, self.order = names, order
        self._known: dict[tuple[LineLoad, Exact, Exact], tuple[Action, ...]] = {}

    def of(self, load: LineLoad, start: Exact, end: Exact) -> Replacement:
        key = (load, start, end)
        if key in self._known:
            return Replacement(self._known[key], ())
        work = self._by_integration if shape_of(load) == "function" else self._by_areas
        reason, actions, derivations = work(load, start, end)
        self._known[key] = tuple(actions)
        is_part = (start, end) != (load.start, load.end)
        step = Replace(reason(interval=Interval(start, end), is_part=is_part), tuple(derivations))
        return Replacement(tuple(actions), (step,))

    def _by_areas(
        self, load: LineLoad, start: Exact, end: Exact
    ) -> tuple[type[WholeLoad], list[Action], list[Derivation]]:
        first, last = load.intensity.at(start), load.intensity.at(end)
        signs = {self.order.sign(first), self.order.sign(last)}
        if signs == {1, -1}:
            return self._across_zero(load, start, end)
        sign = -1 if -1 in signs and None not in signs else 1
        first, last, direction = first * sign, last * sign, load.direction.signed(sign)
        falls = self.order.sign(last - first) == -1 or not last
        low, high = (last, first) if falls else (first, last)
        parts = []
        if low:
            parts.append(self._area(load, Quantity(low, INTENSITY), direction, start, end, None))
        if high != low:
            height = Quantity(high, INTENSITY)
            above = minus(height, Quantity(low, INTENSITY)) if low else height
            parts.append(self._area(load, above, direction, start, end, 1 if falls else 2))
        reason: type[WholeLoad] = Rectangle if low else Triangle
        if len(parts) == 2:
            reason = Trapezoid
        return reason, [force for force, _ in parts], [each for _, working in parts for each in working]

    def _across_zero(
        self, load: LineLoad, start: Exact, end: Exact
    ) -> tuple[type[WholeLoad], list[Action], list[Derivation]]:
        sign, first = self.order.magnitude(load.intensity.at(start))
        last = -load.intensity.at(end) * sign
        heights = [Quantity(first, INTENSITY), Quantity(last, INTENSITY)]
        share = times(Ratio(heights[0], added((1, each) for each in heights)), Quantity(end - start, LENGTH))
        zero = self._position(self.names.centroid("0"), start, share)
        assert zero.result
        before, left = self._area(load, heights[0], load.direction.signed(sign), start, zero.result.value, 1)
        after, right = self._area(load, heights[1], load.direction.signed(-sign), zero.result.value, end, 2)
        return TwoTriangles, [before, after], [zero, *left, *right]

    def _area(
        self,
        load: LineLoad,
        height: Formula,
        direction: Direction,
        start: Exact,
        end: Exact,
        thirds: int | None,
    ) -> tuple[Force, list[Derivation]]:
        """A rectangle, or a triangle whose centroid is so many thirds of the way along."""
        index = self.names.next_index("resultant")
        name, base = self.names.resultant(index), Quantity(end - start, LENGTH)
        area = Product((HALF, base, height)) if thirds else Product((height, base))
        result = Result(name, value_of(area, {}))
        share = Ratio(number(thirds), number(3)) if thirds else HALF
        centroid = self._position(self.names.centroid(index), start, Product((share, base)))
        assert centroid.result
        patch = Patch(load, "triangle" if thirds else "rectangle", Point(start), Point(end), end - start)
        force = Force(
            result.quantity, direction, Point(centroid.result.value), "resultant", name, patch=patch
        )
        return force, [Derivation((Line((name, area), "define"),), result), centroid]

    def _position(self, name: Name, start: Exact, beyond: Formula) -> Derivation:
        formula = added([(1, Quantity(start, LENGTH)), (1, beyond)]) if start else beyond
        return Derivation((Line((name, formula), "define"),), Result(name, value_of(formula, {})))

    def _by_integration(
        self, load: LineLoad, start: Exact, end: Exact
    ) -> tuple[type[WholeLoad], list[Action], list[Derivation]]:
        index = self.names.next_index("resultant")
        name, intensity = self.names.resultant(index), Quantity(load.intensity)
        area = integrated(name, Integral(intensity, antiderivative(load.intensity), start, end))
        assert area.result
        total = area.result.value
        sign, size = self.order.magnitude(total)
        direction, label = load.direction.signed(sign), name if sign > 0 else None
        first_moment = Integral(times(POSITION, intensity), antiderivative(X * load.intensity), start, end)
        couple_name = self.names.resultant_couple(index)
        centroid = value_of(first_moment, {}) / total if total else None
        if centroid is not None and self.order.size(start) < self.order.size(centroid) < self.order.size(end):
            place = self.names.centroid(index)
            working = Derivation(
                (Line((place, Ratio(couple_name, name)), "define"),), Result(place, centroid)
            )
            patch = Patch(load, "curve", Point(start), Point(end), end - start)
            force = Force(Quantity(size, FORCE), direction, Point(centroid), "resultant", label, patch=patch)
            return LoadCurve, [force], [area, integrated(couple_name, first_moment), working]
        # A load that changes sign may have no resultant, or one that misses it altogether.
        moment_arm = times(distance_to_cut(start, self.order), intensity)
        moment = integrated(
            couple_name, Integral(moment_arm, antiderivative((X - start) * load.intensity), start, end)
        )
        assert moment.result
        actions = moment_of(load, moment.result.value, Point(start), couple_name, True, self.order)
        if total:
            actions.insert(0, Force(Quantity(size, FORCE), direction, Point(start), "resultant", label))
        return ForceAndCouple, actions, [area, moment]
