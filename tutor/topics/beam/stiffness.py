"""A beam's bending stiffness EI, as it was given or from E and I."""

from dataclasses import dataclass, replace

from ...algebra.exact import Exact
from ...algebra.units import RIGIDITY, SECOND_MOMENT
from ...mechanics.deformation.flexibility import movement_remarks
from ...mechanics.deformation.roles import BENDING_STIFFNESS
from ...mechanics.section_properties.cross_section import SectionWorking
from ...mechanics.section_properties.parts import as_modulus, measured
from ...mechanics.section_properties.roles import SECOND_MOMENT_X
from ...mechanics.working.defining import defined
from ...trace.equations import Interval
from ...trace.formula import Name, Quantity, name_for
from ...trace.reasons import Reason
from ...trace.steps import Evaluate, Remark, Step
from . import reasons
from .problem import Beam
from .roles import ELASTIC_MODULUS


@dataclass(frozen=True, eq=False)
class BendingStiffness:
    """`steps` state EI or find it. `sources` are those of their results that anything using EI rests on.

    The `data` are in the statement, or else among the steps.
    """

    steps: list[Step]
    name: Name
    sources: tuple[Name, ...]
    data: list[Reason]

    def bare(self, rigidity: Exact) -> Quantity:
        """The EI of some part of the beam, written with no unit."""
        return Quantity(rigidity, symbol=self.name, unwritten=RIGIDITY)


def bending_stiffness(beam: Beam, section: SectionWorking | None) -> BendingStiffness:
    name = name_for(BENDING_STIFFNESS)
    if section and beam.is_stiffened_by_section:
        second_moment = section.found["Ix"].outcome.name
        sources: tuple[Name, ...] = (second_moment,)
    else:
        second_moment, sources = name_for(SECOND_MOMENT_X), ()

    working: list[Step] = []
    if beam.modulus and not beam.rigidities[0].value.symbols:
        rigidity = beam.rigidities[0].value
        E = replace(as_modulus(beam, beam.modulus), symbol=name_for(ELASTIC_MODULUS))
        I_x = replace(measured(beam, rigidity / beam.modulus, SECOND_MOMENT), symbol=second_moment)
        stating = Remark(reasons.Modulus(modulus=E, second_moment=None if sources else I_x))
        working.append(Evaluate(reasons.Rigidity(), (defined(name, E * I_x, *_in_inches(beam, rigidity)),)))
        sources = (name,)
    else:
        stating = _as_given(beam)
    data = [stating, *movement_remarks(beam.supports)]
    steps = working if beam.is_described else [*data, *working]
    return BendingStiffness(steps, name, sources, [remark.reason for remark in data])


def _in_inches(beam: Beam, rigidity: Exact) -> list[Quantity]:
    """Inches must become feet, which takes a line of its own. Metric units only move the point."""
    units = beam.notation.units
    if units.length not in ("ft", "yd"):
        return []
    return [Quantity(rigidity, RIGIDITY, units.for_stresses(RIGIDITY))]


def _as_given(beam: Beam) -> Remark:
    parts = [(Quantity(part.value, RIGIDITY), Interval(part.start, part.end)) for part in beam.rigidities]
    return Remark(reasons.Stiffness(stretches=parts))
