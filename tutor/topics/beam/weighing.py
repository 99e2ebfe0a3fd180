"""The working that turns a beam's own weight, given for the whole or per volume, into a uniform load."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from ...algebra.units import AREA, INTENSITY
from ...mechanics.equilibrium.roles import GIVEN_INTENSITY
from ...mechanics.section_properties.cross_section import work_section
from ...mechanics.section_properties.parts import measured
from ...mechanics.section_properties.roles import SECTION_AREA
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import as_typed
from ...trace.equations import Derivation, Line
from ...trace.formula import Alias, Quantity, name_for, times
from ...trace.roles import MEMBER_LENGTH
from ...trace.steps import Depict, Evaluate, Remark, Step
from . import reasons
from .problem import Beam
from .roles import WHOLE_WEIGHT

OWN_WEIGHT = name_for(GIVEN_INTENSITY)


def is_weighed(beam: Beam) -> bool:
    return bool(beam.own_weight and (beam.own_weight.whole or beam.own_weight.density))


def own_weight_steps(beam: Beam, *, draws_section: bool = True) -> Iterator[Step]:
    weight = beam.own_weight
    if not (weight and is_weighed(beam)):
        return
    if not beam.is_described:
        yield Remark(reasons.GivenWeight(weight=weight))
    if weight.density:
        if draws_section:
            section = work_section(beam.cross_section, beam, Names(beam), "x")
            pictures = (step.body for step in section.steps if isinstance(step, Depict))
            yield from (Depict(reasons.DepictWeighedSection(), picture) for picture in islice(pictures, 1))
        area = measured(beam, weight.intensity / weight.density.value, AREA)
        formula = times(*as_typed(weight.density), replace(area, symbol=name_for(SECTION_AREA)))
    else:
        whole = name_for(WHOLE_WEIGHT).valued(weight.intensity * beam.length)
        formula = whole / name_for(MEMBER_LENGTH).valued(beam.length)
    line = Line(
        (Alias(OWN_WEIGHT, weight.intensity), formula, Quantity(weight.intensity, INTENSITY)), "define"
    )
    yield Evaluate(reasons.OwnWeight(is_by_volume=bool(weight.density)), (Derivation((line,)),))
