"""A straight span between two joints: what its loads do when its ends are held, and its end forces."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import Exact
from ...algebra.units import MOMENT, RIGIDITY
from ...algebra.vectors import UP, Point
from ...model.structure import LineLoad
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Derivation, Result
from ...trace.formula import (
    Formula,
    Integral,
    Name,
    Quantity,
    Sum,
    added,
    value_of,
)
from ...trace.rewriting import in_symbols, names_within, without_units
from ...trace.roles import END_SHEAR, FIXED_END_MOMENT, Role
from ...trace.steps import Balance, Isolate, Step
from ..equilibrium.reasons import SolveCut
from ..equilibrium.resultants import Replacement, Resultants, spread
from ..equilibrium.span import Span, offsets
from ..equilibrium.sums import force_sum, moment_sum
from ..working.arithmetic import Signed
from ..working.elimination import Solver
from ..working.names import Names
from ..working.symbols import given, multiple_of
from .load_formulas import DISTANCES, FIXING, TURNING, by_standard_formulas, effects_at_end
from .reasons import BalanceBay, IsolateBay
from .roles import BENDING_STIFFNESS

Terms = list[Signed]


def multiple(factor: int, rigidity: Exact) -> Formula:
    """4EI, but 4(2EI) and 4(5000)."""
    stiffness = given(BENDING_STIFFNESS, rigidity)
    is_one_symbol = rigidity.symbols and [coefficient for coefficient, _ in rigidity.terms()] == [1]
    if is_one_symbol:
        return Quantity(rigidity * factor, symbol=factor * in_symbols(stiffness), unwritten=RIGIDITY)
    return factor * stiffness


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
        """Counter-clockwise on the member, with both ends held from turning. Its values know their names."""
        turn = -1 if end else 1
        return added((sign * turn, term) for sign, term in effects_at_end(self.span, end, FIXING[end]))

    def fixing(self, names: Names, end: int, *more: Signed) -> Derivation:
        """FEM_AB in letters and then in numbers, with `more` terms such as that of a settlement."""
        from_loads = self.fixed_end_moment(end)
        terms = list(from_loads.terms) if isinstance(from_loads, Sum) else [(1, from_loads)]
        terms = [(sign, term) for sign, term in (*terms, *more) if value_of(term, {})]
        return by_standard_formulas(self.name(names, FIXED_END_MOMENT, end), terms)

    def load_term(self, end: int) -> Formula:
        """Six EI times the turn of that end, were it simply supported."""
        return without_units(added(effects_at_end(self.span, end, TURNING[end])))

    def turning(self, name: Name, end: int) -> Derivation:
        """The load term in letters and then in numbers."""
        return by_standard_formulas(name, effects_at_end(self.span, end, TURNING[end]))

    @property
    def uses_distances(self) -> bool:
        """Whether its fixed-end moments are written in a and b, the distances of a load from its ends."""
        terms = effects_at_end(self.span, 0, FIXING[0])
        return any(name.role in DISTANCES for _, term in terms for name in names_within(term)) or any(
            isinstance(term, Integral) for _, term in terms
        )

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
