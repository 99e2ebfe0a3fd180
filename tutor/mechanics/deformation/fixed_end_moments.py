"""A straight span between two joints: what its loads do when its ends are held, and its end forces."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from ...algebra.calculus import antiderivative
from ...algebra.exact import ZERO, Exact, X
from ...algebra.units import MOMENT
from ...algebra.vectors import UP, Point
from ...trace.body import Action, Couple, Force
from ...trace.equations import Result
from ...trace.formula import (
    POSITION,
    Formula,
    Integral,
    Name,
    Power,
    Product,
    Quantity,
    Ratio,
    added,
    minus,
    number,
    times,
    value_of,
)
from ...trace.roles import END_SHEAR, Role
from ...trace.steps import Balance, Isolate, Step
from ..equilibrium.reasons import SolveCut
from ..equilibrium.resultants import Resultants, spread
from ..equilibrium.span import Span, offsets, station_of
from ..equilibrium.sums import force_sum, moment_sum, unit_effect
from ..working.elimination import Solver
from ..working.names import Names
from .reasons import BalanceBay, IsolateBay

Terms = list[tuple[int, Formula]]


def multiple(factor: int, rigidity: Exact) -> Formula:
    """4EI, but 4(2EI) and 4(5000)."""
    is_bare = rigidity.symbols and [number for number, _ in rigidity.terms()] == [1]
    return Quantity(rigidity * factor) if is_bare else Product((number(factor), Quantity(rigidity)))


@dataclass(frozen=True, eq=False)
class Bay:
    """`span` holds only its own loads, and runs from the joint named `first` to the one named `last`."""

    first: str
    last: str
    span: Span
    rigidity: Exact

    @property
    def start(self) -> Exact:
        return self.span.stations[0]

    @property
    def length(self) -> Exact:
        return self.span.length - self.start

    def label(self, end: int) -> str:
        """AB for end 0, and BA for end 1."""
        return self.last + self.first if end else self.first + self.last

    def name(self, names: Names, role: Role, end: int) -> Name:
        joints = (self.last, self.first) if end else (self.first, self.last)
        return names.of(role, *joints)

    def fixed_end_moment(self, end: int) -> Formula:
        """Counter-clockwise on the member, with both ends held from turning."""
        length = Quantity(self.length)

        def point(size: Formula, near: Exact) -> Formula:
            return Ratio(
                Product((size, Quantity(near), Power(Quantity(self.length - near), 2))), Power(length, 2)
            )

        def uniform(size: Formula) -> Formula:
            return Ratio(Product((size, Power(length, 2))), number(12))

        def weight(near: Formula, far: Formula) -> Formula:
            return Ratio(Product((near, Power(far, 2))), Power(length, 2))

        terms = self._weighted(end, weight, point, uniform)
        return added((sign * (1 - 2 * end), term) for sign, term in terms)

    def load_term(self, end: int) -> Formula:
        """Six EI times the turn of that end, were it simply supported."""
        length = Quantity(self.length)

        def point(size: Formula, near: Exact) -> Formula:
            far = Quantity(self.length - near)
            return Ratio(Product((size, far, added([(1, Power(length, 2)), (-1, Power(far, 2))]))), length)

        def uniform(size: Formula) -> Formula:
            return Ratio(Product((size, Power(length, 3))), number(4))

        def weight(_: Formula, far: Formula) -> Formula:
            return Ratio(Product((far, minus(Power(length, 2), Power(far, 2)))), length)

        return added(self._weighted(end, weight, point, uniform))

    def _weighted(
        self,
        end: int,
        kernel: Callable[[Formula, Formula], Formula],
        point: Callable[[Formula, Exact], Formula],
        uniform: Callable[[Formula], Formula],
    ) -> Terms:
        """Each downward load times `kernel`, which takes the distances from that end and from the other."""
        order, terms = self.span.order, list[tuple[int, Formula]]()
        reaches = Quantity(X - self.start), minus(Quantity(self.span.length), POSITION)
        near, far = reaches[::-1] if end else reaches
        distance, weight = value_of(near, {}), value_of(kernel(near, far), {})
        for action in self.span.actions:
            at, size = station_of(action), value_of(action.size, {})
            _, lift, turn = unit_effect(action, Point(at))
            if lift and weight.at(at):
                sign, force = order.magnitude(-lift * size)
                terms.append((sign, point(Quantity(force), distance.at(at))))
            if factor := turn * weight.derivative().at(at):
                sign, factor = order.magnitude(-factor)
                terms.append((sign, Product((Quantity(size), Quantity(factor)))))
        for load in (each for each in self.span.line_loads if each.direction.y):
            sign, share = order.magnitude(-load.direction.y)
            intensity = load.intensity * share
            if not intensity.varies and (load.start, load.end) == (self.start, self.span.length):
                terms.append((sign, uniform(Quantity(intensity))))
            else:
                integrand = times(Quantity(intensity), kernel(near, far))
                terms.append(
                    (sign, Integral(integrand, antiderivative(intensity * weight), load.start, load.end))
                )
        return terms

    def end_forces(
        self, moments: Sequence[Result], resultants: Resultants, names: Names
    ) -> tuple[list[Step], list[Result]]:
        """The upward force on each end, given the counter-clockwise moments there."""
        span, order, ends = self.span, self.span.order, (Point(self.start), Point(self.span.length))
        replacements = [
            resultants.of(load, load.start, load.end) for load in span.line_loads if load.direction.y
        ]
        lifts = [self.name(names, END_SHEAR, end) for end in (0, 1)]
        actions: list[Action] = [Force(name, UP, at, "joint") for name, at in zip(lifts, ends, strict=True)]
        actions += [
            *span.actions,
            *(action for each in replacements for action in each.actions),
            *self._couples(moments, ends),
        ]
        distributed_loads = [
            spread(load, load.start, load.end, order) for load in span.line_loads if load.direction.y
        ]
        body = span.body(0, len(span.stations) - 1, span.in_order(actions), distributed_loads)
        body = body.with_scene(distances=offsets(actions, order, self.start))
        equations = moment_sum(body, ends[0], self.first, order), force_sum(body, "y", order)
        solving = Solver(order).step(SolveCut(unknowns=lifts), equations)
        steps = [
            *(step for each in replacements for step in each.steps),
            Isolate(IsolateBay(bay=self), body),
            Balance(BalanceBay(bay=self), equations),
            solving,
        ]
        return steps, [solving.found[name] for name in lifts]

    def _couples(self, moments: Sequence[Result], ends: Sequence[Point]) -> Iterator[Couple]:
        for moment, at in zip(moments, ends, strict=True):
            sign, size = self.span.order.magnitude(moment.value)
            if size != ZERO:
                yield Couple(Quantity(size, MOMENT), sign, at, "joint")
