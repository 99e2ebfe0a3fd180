"""What a beam's bending depends on, as it was given."""

from collections.abc import Iterator

from ...algebra.units import RIGIDITY, SECOND_MOMENT
from ...mechanics.deformation.flexibility import movement_remarks
from ...mechanics.section_properties.cross_section import SectionWorking
from ...mechanics.section_properties.parts import as_modulus, measured
from ...mechanics.working.defining import defined
from ...trace.equations import Interval
from ...trace.formula import Product, Quantity, name_for
from ...trace.steps import Evaluate, Remark, Step
from . import reasons
from .problem import Beam
from .roles import FLEXURAL_RIGIDITY


def stiffness_steps(beam: Beam, section: SectionWorking | None) -> Iterator[Step]:
    yield from section.steps if section else ()
    rigidity = beam.rigidities[0].value
    if beam.modulus and not rigidity.symbols:
        factors = as_modulus(beam, beam.modulus), measured(beam, rigidity / beam.modulus, SECOND_MOMENT)
        yield Remark(reasons.Modulus(modulus=factors[0], second_moment=None if section else factors[1]))
        units = beam.notation.units
        # Inches must become feet, where metric units only move the point.
        between = [Quantity(rigidity, RIGIDITY, units.for_stresses(RIGIDITY))] * (
            units.length in ("ft", "yd")
        )
        yield Evaluate(
            reasons.Rigidity(), (defined(name_for(FLEXURAL_RIGIDITY), Product(factors), *between),)
        )
    else:
        stretches = [
            (Quantity(each.value, RIGIDITY), Interval(each.start, each.end)) for each in beam.rigidities
        ]
        yield Remark(reasons.Stiffness(stretches=stretches))
    yield from movement_remarks(beam.supports)
