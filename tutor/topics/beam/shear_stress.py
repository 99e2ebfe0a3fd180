"""The greatest shear stress, by the shear formula τ = VQ/(It)."""

from collections.abc import Iterator
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.units import AREA, STRESS
from ...mechanics.section_properties.parts import measured
from ...mechanics.section_properties.roles import PART_AREA
from ...mechanics.section_properties.shear_flow import Level, ShearFlow
from ...mechanics.working.defining import by_formula, defined
from ...trace.equations import Derivation
from ...trace.formula import Formula, Quantity, added, name_for
from ...trace.roles import Role
from ...trace.steps import Evaluate, Remark, Stresses
from . import reasons
from .roles import (
    CENTROID_ABOVE_AXIS,
    FIRST_MOMENT_ABOVE,
    GREATEST_SHEAR_STRESS,
    SHEAR_MAGNITUDE,
    SHEAR_STRESS,
    WIDTH,
)
from .stress_working import LoadedSection, StressWorking


def shear_stress(loaded: LoadedSection) -> StressWorking:
    beam, order = loaded.beam, loaded.beam.order
    flow = ShearFlow(beam.cross_section, loaded.neutral_axis.value, order)
    if not flow.is_joined:
        return StressWorking([Remark(reasons.PartsApart())])
    level, extreme = flow.greatest, loaded.forces.extremes.get("V")
    if not (level and extreme) or order.sign(extreme.value) is None:
        return StressWorking([Remark(reasons.StressUndecided(what="shear"))])

    first_moment = _at_level(loaded, FIRST_MOMENT_ABOVE, added(_first_moments(loaded, level)))
    width = _at_level(loaded, WIDTH, measured(beam, level.width))
    side, offset = order.magnitude(level.height - loaded.neutral_axis.value)
    where = reasons.FirstMoment(offset=measured(beam, offset) if offset else None, sign=side)

    V, conversion = loaded.magnitude(SHEAR_MAGNITUDE, extreme.value)
    Q, t = first_moment.outcome.quantity, width.outcome.quantity
    I_x = loaded.second_moment.quantity
    stress = by_formula(loaded.names.of(GREATEST_SHEAR_STRESS), V * Q / (I_x * t), unit=loaded.stress_unit)
    stress = stress.using(loaded.source_of("V"))
    return StressWorking(
        steps=[
            Evaluate(where, (first_moment, width)),
            Evaluate(reasons.ShearStress(at=extreme.at), (*conversion, stress), is_answer=True),
        ],
        greatest={"shear": stress.outcome},
        diagrams=(_diagram(loaded, flow, level, V.value / I_x.value),),
    )


def _at_level(loaded: LoadedSection, role: Role, formula: Formula) -> Derivation:
    """Q or t, at a level that was chosen by where the neutral axis lies."""
    unit = loaded.beam.notation.units.display_unit(role.written_dimension)
    return defined(loaded.names.of(role), formula, unit=unit).using(loaded.neutral_axis.name)


def _first_moments(loaded: LoadedSection, level: Level) -> Iterator[tuple[int, Formula]]:
    """Ay for each part above the level. A hole counts against the rest."""
    beam = loaded.beam
    for area_above, moment_above in level.band.above:
        if area := area_above.at(level.height):
            sign, size = beam.order.magnitude(area)
            centroid = moment_above.at(level.height) / area
            A = replace(measured(beam, size, AREA), symbol=name_for(PART_AREA))
            y = replace(
                measured(beam, centroid - loaded.neutral_axis.value), symbol=name_for(CENTROID_ABOVE_AXIS)
            )
            yield sign, A * y


def _diagram(loaded: LoadedSection, flow: ShearFlow, greatest: Level, V_over_I: Exact) -> Stresses:
    scale = loaded.beam.order.size(V_over_I)
    levels = (level for level in (greatest, *flow.levels) if level.ratio)
    labelled = dict.fromkeys((level.height, level.ratio * V_over_I) for level in levels)
    return Stresses(
        loaded.names.of(SHEAR_STRESS),
        samples=tuple((height, Q_over_t * scale) for height, Q_over_t in flow.samples()),
        keys=tuple((height, Quantity(stress, STRESS, loaded.stress_unit)) for height, stress in labelled),
    )
