"""A frame as exact, checked data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...model.problem import Method, Problem
from ...model.stiffness import Factors
from ...model.structure import JointLoad, Load, Member, Support


@dataclass(frozen=True, eq=False)
class MemberLoad:
    """Placed by distances along the member. `projection` is a projected length's share of the true one."""

    member: Member
    load: Load
    projection: Exact | None = None


@dataclass(frozen=True)
class Assumptions:
    """Those of an approximate method. `areas` are relative, and `inflections` None for the usual places."""

    shares_by_bays: bool
    areas: Mapping[Member, Exact]
    inflections: Mapping[Member, Sequence[Exact]] | None
    has_find: bool


@dataclass(frozen=True)
class Frame(Problem):
    joints: Mapping[str, Point]
    members: tuple[Member, ...]
    supports: Mapping[str, Support]
    hinges: frozenset[str]
    joint_loads: tuple[JointLoad, ...]
    member_loads: tuple[MemberLoad, ...]
    stations: Mapping[Member, tuple[Exact, ...]]
    method: Method
    has_stiffness: bool
    products: tuple[Factors, ...]
    assumptions: Assumptions | None

    @property
    def is_numeric(self) -> bool:
        """Beside an EA in figures, EI is a symbol like any other."""
        rigidities = (rigidity for member in self.members for rigidity in (member.bending, member.axial))
        sets_of_symbols = {frozenset(rigidity.symbols) for rigidity in rigidities if rigidity}
        return super().is_numeric and len(sets_of_symbols) == 1
