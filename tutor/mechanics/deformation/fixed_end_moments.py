"""A straight span between two joints: what its loads do when its ends are held, and its end forces."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...algebra.calculus import antiderivative
from ...algebra.exact import Exact, X
from ...algebra.units import LENGTH, MOMENT, RIGIDITY, Dimension
from ...algebra.vectors import UP, Point
from ...model.structure import LineLoad
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Result
from ...trace.formula import (
    POSITION,
    Formula,
    Integral,
    Name,
    Quantity,
    added,
    bare,
    value_of,
)
from ...trace.rewriting import in_symbols
from ...trace.roles import END_SHEAR, MEMBER_LENGTH, Role
from ...trace.steps import Balance, Isolate, Step
from ..equilibrium.reasons import SolveCut
from ..equilibrium.resultants import Replacement, Resultants, spread
from ..equilibrium.roles import GIVEN_INTENSITY
from ..equilibrium.span import Span, offsets, station_of
from ..equilibrium.sums import force_sum, moment_sum, unit_effect
from ..working.arithmetic import Signed
from ..working.elimination import Solver
from ..working.names import Names
from ..working.symbols import given, multiple_of, per
from .reasons import BalanceBay, IsolateBay
from .roles import (
    APPLIED_COUPLE,
    BENDING_STIFFNESS,
    DISTANCE_FROM_FAR_END,
    DISTANCE_FROM_NEAR_END,
    POINT_LOAD,
)

Terms = list[Signed]


def multiple(factor: int, rigidity: Exact) -> Formula:
    """4EI, but 4(2EI) and 4(5000)."""
    stiffness = given(BENDING_STIFFNESS, rigidity)
    is_one_symbol = rigidity.symbols and [coefficient for coefficient, _ in rigidity.terms()] == [1]
    if is_one_symbol:
        return Quantity(rigidity * factor, symbol=factor * in_symbols(stiffness), unwritten=RIGIDITY)
    return factor * stiffness


class _LoadFormulas(NamedTuple):
    """What downward loads do at one end of a span L. A point load is a from that end, b from the other."""

    dimension: Dimension
    of_point_load: Callable[[Formula, Formula, Formula, Formula], Formula]
    of_unit_load: Callable[[Formula, Formula, Formula], Formula]
    of_uniform_load: Callable[[Formula, Formula], Formula]


_FIXED_END_MOMENT = _LoadFormulas(
    MOMENT,
    of_point_load=lambda P, a, b, L: P * a * b**2 / L**2,
    of_unit_load=lambda a, b, L: a * b**2 / L**2,
    of_uniform_load=lambda w, L: w * L**2 / 12,
)
_LOAD_TERM = _LoadFormulas(
    Dimension(force=1, length=2),
    of_point_load=lambda P, _a, b, L: P * b * (L**2 - b**2) / L,
    of_unit_load=lambda _a, b, L: b * (L**2 - b**2) / L,
    of_uniform_load=lambda w, L: w * L**3 / 4,
)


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
        turn = -1 if end else 1
        return added((sign * turn, term) for sign, term in self._effects(end, _FIXED_END_MOMENT))

    def load_term(self, end: int) -> Formula:
        """Six EI times the turn of that end, were it simply supported."""
        return added(self._effects(end, _LOAD_TERM))

    def _effects(self, end: int, formulas: _LoadFormulas) -> Terms:
        """A term for each load. The influence line is the effect of a unit load at x."""
        from_first = bare(X - self.start, LENGTH)
        from_last = bare(self.span.length, LENGTH) - POSITION
        near, far = (from_last, from_first) if end else (from_first, from_last)
        influence_line = formulas.of_unit_load(near, far, given(MEMBER_LENGTH, self.length))
        terms: Terms = []
        for action in self.span.actions:
            terms += self._effects_of_action(
                action, value_of(near, {}), value_of(influence_line, {}), formulas
            )
        for load in self._transverse_loads:
            terms.append(self._effect_of_line_load(load, influence_line, formulas))
        return terms

    def _effects_of_action(
        self, action: Action, from_near_end: Exact, influence_line: Exact, formulas: _LoadFormulas
    ) -> Iterator[Signed]:
        """A force acts through the ordinate of the influence line, and a moment through its slope."""
        order, x, size = self.span.order, station_of(action), value_of(action.size, {})
        _, upward, moment = unit_effect(action, Point(x))
        if upward and influence_line.at(x):
            sign, force = order.magnitude(-upward * size)
            a = given(DISTANCE_FROM_NEAR_END, from_near_end.at(x))
            b = given(DISTANCE_FROM_FAR_END, self.length - a.value)
            yield (
                sign,
                formulas.of_point_load(given(POINT_LOAD, force), a, b, given(MEMBER_LENGTH, self.length)),
            )
        if effect := moment * influence_line.derivative().at(x):
            sign, factor = order.magnitude(-effect)
            role = APPLIED_COUPLE if isinstance(action, Couple) else POINT_LOAD
            yield sign, given(role, size) * bare(factor, per(formulas.dimension, role.dimension))

    def _effect_of_line_load(
        self, load: LineLoad, influence_line: Formula, formulas: _LoadFormulas
    ) -> Signed:
        sign, share = self.span.order.magnitude(-load.direction.y)
        w = given(GIVEN_INTENSITY, load.intensity * share)
        if not w.value.varies and (load.start, load.end) == (self.start, self.span.length):
            return sign, formulas.of_uniform_load(w, given(MEMBER_LENGTH, self.length))
        primitive = antiderivative(w.value * value_of(influence_line, {}))
        return sign, Integral(w * influence_line, primitive, load.start, load.end)

    @property
    def _transverse_loads(self) -> list[LineLoad]:
        return [load for load in self.span.line_loads if load.direction.y]

    def end_forces(
        self, moments: Sequence[Result], resultants: Resultants, names: Names
    ) -> tuple[list[Step], list[Result]]:
        """The upward force on each end, given the counter-clockwise moments there."""
        order = self.span.order
        replacements = [resultants.of(load, load.start, load.end) for load in self._transverse_loads]
        shears = [self.name(names, END_SHEAR, end) for end in (0, 1)]
        body = self._free_body(shears, moments, replacements)
        about_first = moment_sum(body, Point(self.start), self.first, order)
        # An end moment of zero is not on the body, but it had to be found.
        about_first = replace(about_first, uses=(*about_first.uses, *(moment.name for moment in moments)))
        equations = about_first, force_sum(body, "y", order)
        solving = Solver(order).step(SolveCut(unknowns=shears), equations)
        steps = [
            *(step for replacement in replacements for step in replacement.steps),
            Isolate(IsolateBay(bay=self), body),
            Balance(BalanceBay(bay=self), equations),
            solving,
        ]
        return steps, [solving.found[name] for name in shears]

    def _free_body(
        self, shears: Sequence[Name], moments: Sequence[Result], replacements: Sequence[Replacement]
    ) -> FreeBody:
        span, order = self.span, self.span.order
        ends = Point(self.start), Point(span.length)
        actions: list[Action] = [Force(name, UP, at, "joint") for name, at in zip(shears, ends, strict=True)]
        actions += span.actions
        for replacement in replacements:
            actions += replacement.actions
        for moment, at in zip(moments, ends, strict=True):
            if moment.value:
                turn, size = order.magnitude(moment.value)
                actions.append(
                    Couple(Quantity(size, MOMENT, symbol=multiple_of(moment.name, turn)), turn, at, "joint")
                )
        pictures = [spread(load, load.start, load.end, order) for load in self._transverse_loads]
        body = span.body(0, len(span.stations) - 1, span.in_order(actions), pictures)
        return body.with_scene(distances=offsets(actions, order, self.start))
