"""What a beam's bending depends on, as it was given."""

from collections.abc import Iterator

from ...algebra.units import RIGIDITY, SECOND_MOMENT
from ...problem.model import Beam
from ...statics.cross_section import SectionWorking
from ...statics.defining import defined
from ...statics.flexibility import movement_remarks
from ...statics.section_parts import as_modulus, measured
from ...trace.equations import Interval
from ...trace.formula import Name, Product, Quantity
from ...trace.steps import Evaluate, Remark, Step


def stiffness_steps(beam: Beam, section: SectionWorking | None) -> Iterator[Step]:
    yield from section.steps if section else ()
    rigidity = beam.rigidities[0].value
    if beam.modulus and not rigidity.symbols:
        factors = as_modulus(beam, beam.modulus), measured(beam, rigidity / beam.modulus, SECOND_MOMENT)
        yield Remark(
            "modulus", facts={"modulus": factors[0], "second_moment": None if section else factors[1]}
        )
        units = beam.notation.units
        # Inches must become feet, where metric units only move the point.
        between = [Quantity(rigidity, RIGIDITY, units.for_stresses(RIGIDITY))] * (
            units.length in ("ft", "yd")
        )
        yield Evaluate("rigidity", (defined(Name("EI", dimension=RIGIDITY), Product(factors), *between),))
    else:
        stretches = [
            (Quantity(each.value, RIGIDITY), Interval(each.start, each.end)) for each in beam.rigidities
        ]
        yield Remark("stiffness", facts={"stretches": stretches})
    yield from movement_remarks(beam.supports)
