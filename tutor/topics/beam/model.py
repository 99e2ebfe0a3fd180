"""What every stage of a beam's solution works from."""

from dataclasses import dataclass

from ...algebra.order import Order
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.span import Span
from ...mechanics.working.names import Names
from ...trace.body import FreeBody
from .problem import Beam
from .restraints import Restraints
from .stiffness import BendingStiffness


@dataclass(frozen=True, eq=False)
class BeamModel:
    """`span` carries the loads and the reactions, and `structure` is the beam drawn on its supports."""

    beam: Beam
    span: Span
    structure: FreeBody
    restraints: Restraints
    stiffness: BendingStiffness
    resultants: Resultants
    names: Names

    @property
    def order(self) -> Order:
        return self.beam.order
