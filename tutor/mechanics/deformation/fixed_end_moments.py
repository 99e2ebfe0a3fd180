"""A straight span between two joints: what its loads do when its ends are held."""

from dataclasses import dataclass

from ...algebra.exact import Exact
from ...algebra.units import RIGIDITY
from ...trace.equations import Derivation
from ...trace.formula import (
    Formula,
    Integral,
    Name,
    Quantity,
    Sum,
    added,
    value_of,
)
from ...trace.rewriting import in_symbols, names_within
from ...trace.roles import FIXED_END_MOMENT, Role
from ..equilibrium.span import Span
from ..working.arithmetic import Signed
from ..working.names import Names
from ..working.symbols import given
from .load_formulas import DISTANCES, FIXING, TURNING, by_standard_formulas, effects_at_end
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
