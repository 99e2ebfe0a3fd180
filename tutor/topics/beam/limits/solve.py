"""What a beam's solution gains from its allowables."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ....algebra.exact import Exact
from ....algebra.units import FIRST_MOMENT, SECOND_MOMENT, STRESS
from ....errors import InputError
from ....mechanics.deformation.bending import Bending
from ....mechanics.equilibrium.resultants import Resultants
from ....mechanics.equilibrium.span import Span
from ....mechanics.internal_forces.critical_points import CriticalPoints
from ....mechanics.internal_forces.pages import internal_forces
from ....mechanics.internal_forces.profile import index_of_greatest
from ....mechanics.internal_forces.reasons import PlotDiagrams
from ....mechanics.section_properties.cross_section import SectionWorking
from ....mechanics.section_properties.parts import as_modulus, measured
from ....mechanics.working.names import Names
from ....mechanics.working.worksheet import Worksheet
from ....trace.equations import Result
from ....trace.formula import Name, Quantity
from ....trace.limits import Limit
from ....trace.reasons import Reason
from ....trace.steps import Evaluate, Step
from ....trace.trace import Reply
from ..model import BeamModel
from ..problem import Beam
from ..reasons import Modulus
from ..route import integrates_segments
from ..stress_working import LoadedSection
from . import reasons
from .critical import greatest_of, greatest_of_each_sign
from .deflecting import Deflecting
from .demands import Demands
from .given import BeamLimits, CheckLimits, LightestSection
from .listed import select_lightest
from .resistance import Resistances
from .working import LimitWorking


@dataclass(frozen=True)
class AgainstLimits:
    steps: list[Step]
    limits: Sequence[Limit] = ()
    replies: Sequence[Reply] = ()
    answers: dict[str, Any] = field(default_factory=dict)
    greatest_deflection: Name | None = None


def method_for_limits(model: BeamModel, loaded_span: Span, usual: str) -> str:
    """The short way, unless the places that matter can be found only from functions of x."""
    beam = model.beam
    if beam.method.name in ("sections", "areas", "singularity") or beam.keep or integrates_segments(model):
        return usual
    if beam.notation.symbols:
        names = Names(beam)
        trying = internal_forces(
            loaded_span, model.structure, Resultants(names, beam.order), names, beam, "ordinates"
        )
        points = trying.critical_points
        if None in (greatest_of(points, "V"), greatest_of(points, "M"), greatest_of_each_sign(points)):
            return "sections"
    return "ordinates"


def limits_data(beam: Beam, limits: BeamLimits) -> list[Reason]:
    data: list[Reason] = []
    if limits.deflection and limits.modulus and limits.second_moment:
        is_given = not (beam.cross_section or limits.second_moment == Exact.symbol("I"))
        second_moment = measured(beam, limits.second_moment, SECOND_MOMENT) if is_given else None
        data.append(Modulus(modulus=as_modulus(beam, limits.modulus), second_moment=second_moment))
    modulus = limits.section_modulus
    allowables = reasons.BeamAllowables(
        stresses={name: measured(beam, stress, STRESS) for name, stress in limits.stresses.items()},
        deflection=measured(beam, limits.deflection) if limits.deflection else None,
        span_divisor=Quantity(limits.span_divisor) if limits.span_divisor else None,
        section_modulus=measured(beam, modulus, FIRST_MOMENT) if modulus else None,
    )
    return [*data, allowables]


def against_limits(
    model: BeamModel,
    section: SectionWorking | None,
    points: CriticalPoints,
    bending: Bending | None,
    earlier: Sequence[Step],
) -> AgainstLimits:
    beam, given = model.beam, model.beam.limits
    assert given
    sheet, steps = Worksheet(beam, model.names), list[Step]()
    loaded = LoadedSection(beam, section, points, model.names) if section else None
    resistances, deflecting = (
        Resistances(given, loaded, sheet, steps),
        Deflecting(beam, given, section, sheet),
    )
    working = LimitWorking(Demands(beam, given, points, bending, resistances, deflecting, steps), sheet)
    # Diagrams that change their shape with the symbol would only mislead.
    plots = tuple(
        step for step in earlier if isinstance(step.reason, PlotDiagrams) and not step.reason.is_typical
    )

    plots = plots if given.of_bending else ()
    question = next(
        (asked for asked in beam.questions if isinstance(asked, LightestSection | CheckLimits)), None
    )
    if isinstance(question, LightestSection):
        selection = select_lightest(working, question, plots)
        return AgainstLimits(steps, replies=[selection.reply], answers={"limits": selection.answers})
    limits = [replace(limit, shown=plots) for limit in working.limits()]
    if not limits:
        raise InputError("nothing bends this beam, so it changes no limit; give it a load", given.place)
    replies = [Reply(question, reasons.WantedCheck(), {}, _demands(limits, steps), plots)] if question else []
    return AgainstLimits(
        steps, limits, replies, _stress_answers(limits, beam), working.answers.get("deflection")
    )


def _demands(limits: Sequence[Limit], steps: Sequence[Step]) -> tuple[Result, ...]:
    found = {
        name: result for step in steps if isinstance(step, Evaluate) for name, result in step.found.items()
    }
    names = dict.fromkeys(limit.demand.symbol for limit in limits)
    return tuple(found[name] for name in names if isinstance(name, Name))


def _stress_answers(limits: Sequence[Limit], beam: Beam) -> dict[str, Any]:
    """As `find: stress` gives them, where it is plain which is the greatest."""
    stresses = {}
    for key, names in (("bending", ("bending", "tension", "compression")), ("shear", ("shear",))):
        own = [limit.demand for limit in limits if limit.name in names and limit.demand.dimension == STRESS]
        index = index_of_greatest([stress.value for stress in own], beam.order) if own else None
        if index is not None:
            stresses[key] = own[index].symbol
    return {"stress": stresses} if stresses else {}
