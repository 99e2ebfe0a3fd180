"""A membrane that air holds taut, and a net that pretension does."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...algebra.exact import Exact
from ...algebra.units import Shown
from ...model.arcs import Arc
from ...model.problem import Problem


@dataclass(frozen=True)
class Membrane(Problem):
    """`load` is a uniform pressure from outside. `typed_units` are those of some values, by their keys."""

    shape: str
    load: Exact
    typed_units: Mapping[str, Shown]


@dataclass(frozen=True)
class Inflated(Membrane):
    """A sphere or a cylinder. It is a roof if it has an `arc`, and otherwise a closed vessel.

    It may be limited by an `allowable` stress, or by a `strength`, which is a force per length.
    """

    radius: Exact
    has_diameter: bool
    arc: Arc | None
    pressure: Exact
    thickness: Exact | None
    allowable: Exact | None
    strength: Exact | None
    is_sized: bool

    @property
    def is_sphere(self) -> bool:
        return self.shape == "sphere"


@dataclass(frozen=True)
class Cables:
    """One set of like cables, side by side."""

    span: Exact
    sag: Exact
    spacing: Exact

    @property
    def pressure_per_thrust(self) -> Exact:
        return self.sag * 8 / (self.spacing * self.span**2)

    @property
    def stiffness(self) -> Exact:
        """Only its ratio to that of the other set has a meaning."""
        return self.sag**2 / (self.spacing * self.span**4)


@dataclass(frozen=True)
class Net(Membrane):
    """`pretension` is that of the set that is `pulled`, which is hanging or arching."""

    hanging: Cables
    arching: Cables
    pulled: str
    pretension: Exact
