"""The four sorts of shell, as checked data."""

from dataclasses import dataclass

from ...algebra.exact import Exact
from ...model.arcs import Arc
from ...model.problem import Problem

# The points at which forces are given: the highest, the lowest, and the one that `at` names.
TOP, BASE, BETWEEN = "A", "B", "C"


@dataclass(frozen=True)
class Shell(Problem):
    """`point_at` is the letter of the point that `at` names, which may be the top or the base."""

    shape: str
    thickness: Exact | None
    point_at: str


@dataclass(frozen=True)
class Vault(Shell):
    """A shell whose section is an arc. `load` is per area of surface, and `snow` per area of plan.

    Either may be zero. `at` is in degrees from the crown, for a point between the top and the base.
    """

    arc: Arc
    radius: Exact
    load: Exact
    snow: Exact
    at: Exact | None


@dataclass(frozen=True)
class Oculus:
    """Its `lantern` is per length of the rim, unless it `is_whole_weight`."""

    radius: Exact
    is_by_diameter: bool
    lantern: Exact
    is_whole_weight: bool


@dataclass(frozen=True)
class Dome(Vault):
    oculus: Oculus | None


@dataclass(frozen=True)
class Barrel(Vault):
    length: Exact


@dataclass(frozen=True)
class Tank(Shell):
    """`at` is a depth between the surface and the base."""

    radius: Exact
    is_by_diameter: bool
    depth: Exact
    liquid: Exact
    at: Exact | None


@dataclass(frozen=True)
class Hypar(Shell):
    """`plan` is that of the whole roof. `load` and `snow` are both per area of plan."""

    plan: tuple[Exact, Exact]
    rise: Exact
    load: Exact
    snow: Exact

    @property
    def is_umbrella(self) -> bool:
        return self.shape == "umbrella"
