"""The greatest shear stress, by the shear formula τ = VQ/(It)."""

from collections.abc import Iterator

from ...algebra.exact import Exact
from ...algebra.units import AREA, STRESS
from ...mechanics.equilibrium.resultants import HALF
from ...mechanics.section_properties.parts import measured
from ...mechanics.section_properties.roles import PART_AREA
from ...mechanics.section_properties.shear_flow import Level, ShearFlow
from ...mechanics.working.defining import by_formula, defined
from ...model.shape_properties import properties_of
from ...model.structure import Shape
from ...trace.equations import Derivation
from ...trace.formula import Alias, Formula, Quantity, Total, added, name_for, times, value_of
from ...trace.roles import Role
from ...trace.steps import Evaluate, Remark, Stresses
from . import stress_reasons
from .problem import Beam
from .roles import (
    CENTROID_ABOVE_AXIS,
    FIRST_MOMENT_ABOVE,
    GREATEST_SHEAR_STRESS,
    SHEAR_MAGNITUDE,
    SHEAR_STRESS,
    WIDTH,
)
from .stress_working import LoadedSection, StressWorking

_ABOVE, _BELOW = 1, -1


def shear_stress(loaded: LoadedSection) -> StressWorking:
    beam, order = loaded.beam, loaded.beam.order
    flow = ShearFlow(beam.cross_section, loaded.neutral_axis.value, order)
    if not flow.is_joined:
        return StressWorking([Remark(stress_reasons.PartsApart())])
    level, extreme = flow.greatest, loaded.forces.extremes.get("V")
    if not (level and extreme) or order.sign(extreme.value) is None:
        return StressWorking([Remark(stress_reasons.StressUndecided(what="shear"))])

    at_level = first_moment_step(loaded, level)
    V, conversion = loaded.magnitude(SHEAR_MAGNITUDE, extreme.value)
    Q, t = (result.quantity for result in at_level.found.values())
    I_x = loaded.second_moment.quantity
    stress = by_formula(loaded.names.of(GREATEST_SHEAR_STRESS), V * Q / (I_x * t), unit=loaded.stress_unit)
    stress = stress.using(loaded.source_of("V"))
    return StressWorking(
        steps=[
            at_level,
            Evaluate(stress_reasons.ShearStress(at=extreme.at), (*conversion, stress), is_answer=True),
        ],
        greatest={"shear": stress.outcome},
        diagrams=(_diagram(loaded, flow, level, V.value / I_x.value),),
    )


def first_moment_step(loaded: LoadedSection, level: Level) -> Evaluate:
    """Q and t."""
    beam, order = loaded.beam, loaded.beam.order
    beyond = {side: list(_first_moments(loaded, level, side)) for side in (_ABOVE, _BELOW)}
    simpler = min(beyond, key=lambda side: len(beyond[side]))
    area_moments = added(beyond[simpler])
    A_y = name_for(PART_AREA) * name_for(CENTROID_ABOVE_AXIS)
    general = Alias(Total(A_y) if len(beyond[simpler]) > 1 else A_y, value_of(area_moments, {}))
    first_moment = _at_level(loaded, FIRST_MOMENT_ABOVE, general, area_moments)
    width = _at_level(loaded, WIDTH, measured(beam, level.width))
    side, offset = order.magnitude(level.height - loaded.neutral_axis.value)
    where = stress_reasons.FirstMoment(
        offset=measured(beam, offset) if offset else None,
        sign=side,
        side="above" if simpler == _ABOVE else "below",
    )
    return Evaluate(where, (first_moment, width))


def _at_level(loaded: LoadedSection, role: Role, *forms: Formula) -> Derivation:
    """Q or t, at a level that was chosen by where the neutral axis lies."""
    unit = loaded.beam.notation.units.display_unit(role.written_dimension)
    return defined(loaded.names.of(role), *forms, unit=unit).using(loaded.neutral_axis.name)


def _first_moments(loaded: LoadedSection, level: Level, side: int) -> Iterator[tuple[int, Formula]]:
    """Ay for each part on one side of the level, with y measured that way. A hole counts against the rest."""
    beam = loaded.beam
    for shape, above in zip(beam.cross_section, level.band.above, strict=True):
        area, moment = above.at(level.height)
        if side == _BELOW:
            whole = properties_of(shape)
            area, moment = whole.area - area, whole.area * whole.centroid.y - moment
        if not area:
            continue
        sign, size = beam.order.magnitude(area)
        sides, height = _as_sides(beam, shape, size), moment / area
        arm = (height - loaded.neutral_axis.value) * side
        if "y" in loaded.section.symmetry.centroid:
            yield sign, times(*sides, measured(beam, arm))
        elif shape.kind == "rectangle" and sides[1].value == arm * 2:
            # It reaches from the neutral axis to its own edge.
            depth = _from_axis(loaded, height + arm * side, side)
            yield sign, times(HALF, sides[0], depth**2)
        else:
            yield sign, times(*sides, _from_axis(loaded, height, side))


def _from_axis(loaded: LoadedSection, height: Exact, side: int) -> Formula:
    """How far a level lies to that side of the neutral axis, as the difference of their heights."""
    axis = loaded.neutral_axis.quantity
    heights = ((side, measured(loaded.beam, height)), (-side, axis))
    upper_first = heights if side == _ABOVE else heights[::-1]
    return added((sign, level) for sign, level in upper_first if level.value)


def _as_sides(beam: Beam, shape: Shape, area: Exact) -> tuple[Quantity, ...]:
    """The area of a slice of a rectangle is its width times its depth."""
    if shape.kind != "rectangle":
        return (measured(beam, area, AREA),)
    left, right = sorted({corner.x for corner in shape.points}, key=beam.order.size)
    return measured(beam, right - left), measured(beam, area / (right - left))


def _diagram(loaded: LoadedSection, flow: ShearFlow, greatest: Level, V_over_I: Exact) -> Stresses:
    scale = loaded.beam.order.size(V_over_I)
    levels = (level for level in (greatest, *flow.levels) if level.ratio)
    labelled = dict.fromkeys((level.height, level.ratio * V_over_I) for level in levels)
    return Stresses(
        loaded.names.of(SHEAR_STRESS),
        samples=tuple((height, Q_over_t * scale) for height, Q_over_t in flow.samples()),
        keys=tuple((height, Quantity(stress, STRESS, loaded.stress_unit)) for height, stress in labelled),
    )
