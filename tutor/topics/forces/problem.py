"""A system of forces as exact, checked data."""

from dataclasses import dataclass

from ...model.plane_forces import PlaneCouple, PlaneForce
from ...model.problem import Problem
from ...model.structure import Support


@dataclass(frozen=True)
class ForceSystem(Problem):
    """Unless it `is_located`, all its forces pass through the origin."""

    forces: tuple[PlaneForce, ...]
    couples: tuple[PlaneCouple, ...]
    is_located: bool
    supports: tuple[Support, ...] = ()
