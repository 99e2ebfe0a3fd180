"""A truss as exact, checked data."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...algebra.vectors import Point
from ...model.problem import Method, Problem
from ...model.stiffness import Factors
from ...model.structure import JointLoad, Member, Support


@dataclass(frozen=True)
class Truss(Problem):
    """`wanted` are the members whose forces are asked for. `products` are each E and A that make an EA."""

    joints: Mapping[str, Point]
    members: tuple[Member, ...]
    supports: Mapping[str, Support]
    loads: tuple[JointLoad, ...]
    wanted: tuple[Member, ...]
    method: Method
    has_stiffness: bool
    products: tuple[Factors, ...] = ()
