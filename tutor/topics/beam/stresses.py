"""The greatest bending and shear stresses in a beam, set against any allowable ones."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...algebra.order import Order
from ...algebra.vectors import Point
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.internal_forces.profile import index_of_greatest
from ...mechanics.section_properties.cross_section import SectionWorking
from ...mechanics.working.defining import by_formula
from ...model.shape_properties import whole_of
from ...trace.equations import Result
from ...trace.formula import Name, Quantity
from ...trace.limits import Limit
from ...trace.reasons import Caution, Reason
from ...trace.steps import Evaluate, Remark, Step, StressDiagram, Stresses, under
from . import stress_reasons
from .bending_stress import bending_stresses
from .exercises import STRESSES
from .model import BeamModel
from .roles import ALLOWABLE_SHEAR_STRESS, ALLOWABLE_STRESS, UTILISATION
from .shear_stress import shear_stress
from .stress_working import LoadedSection


@dataclass(frozen=True, eq=False)
class BeamStresses:
    """`greatest` are the tension, compression and shear, as magnitudes, where the symbols allow."""

    steps: list[Step]
    greatest: list[Result]
    answers: dict[str, Name]
    caution: Caution | None
    data: list[Reason]
    limits: list[Limit]


def find_stresses(model: BeamModel, section: SectionWorking, forces: CriticalPoints) -> BeamStresses:
    loaded = LoadedSection(model.beam, section, forces, model.names)
    whole = whole_of(model.beam.cross_section)
    limits = _allowable_stresses(loaded)
    bending, shear = bending_stresses(loaded), shear_stress(loaded)
    greatest = {**bending.greatest, **shear.greatest}

    data: list[Reason] = [stress_reasons.Limits(limits=limits)] if limits else []
    steps: list[Step] = [] if model.beam.is_described else [Remark(reason) for reason in data]
    has_normal = any(segment.normal and segment.normal.value for segment in forces.segments)
    steps.append(Remark(stress_reasons.Flexure(is_skew=bool(whole.product), has_normal=has_normal)))
    steps += [*bending.steps, *shear.steps]
    verdict = _verdict(greatest, limits, model.order)
    if greatest.keys() & limits.keys():
        steps += [_utilisations(loaded, greatest, limits), Remark(verdict)]
    if diagrams := (*bending.diagrams, *shear.diagrams):
        steps.append(_stress_diagram(loaded, Point(whole.centroid.x, loaded.neutral_axis.value), diagrams))
    return BeamStresses(
        steps=under(STRESSES, steps),
        greatest=list(greatest.values()),
        answers=_answers(greatest, model.order),
        caution=_caution(verdict) if limits else None,
        data=data,
        limits=[
            Limit(kind, greatest[kind].quantity, limit, is_checked=True)
            for kind, limit in limits.items()
            if kind in greatest
        ],
    )


def _allowable_stresses(loaded: LoadedSection) -> dict[str, Quantity]:
    limits = {}
    for kind, limit in loaded.beam.allowable.items():
        name = loaded.names.of(ALLOWABLE_SHEAR_STRESS if kind == "shear" else ALLOWABLE_STRESS)
        limits[kind] = name.valued(limit, loaded.stress_unit)
    return limits


def _utilisations(
    loaded: LoadedSection, greatest: Mapping[str, Result], limits: Mapping[str, Quantity]
) -> Evaluate:
    kinds = [kind for kind in limits if kind in greatest]
    working = (
        by_formula(loaded.names.of(UTILISATION, index=kind[0]), greatest[kind].quantity / limits[kind])
        for kind in kinds
    )
    return Evaluate(stress_reasons.Allowable(kinds=kinds), tuple(working))


def _verdict(
    greatest: Mapping[str, Result], limits: Mapping[str, Quantity], order: Order
) -> stress_reasons.Verdict:
    signs_of_excess = {
        kind: order.sign(greatest[kind].value - limit.value) if kind in greatest else None
        for kind, limit in limits.items()
    }
    return stress_reasons.Verdict(
        over=[kind for kind, sign in signs_of_excess.items() if sign == 1],
        is_open=None in signs_of_excess.values(),
    )


def _caution(verdict: stress_reasons.Verdict) -> Caution | None:
    if verdict.over:
        return stress_reasons.Overstressed(kinds=verdict.over)
    return None if verdict.is_open else stress_reasons.WithinLimits()


def _stress_diagram(loaded: LoadedSection, centroid: Point, diagrams: Sequence[Stresses]) -> StressDiagram:
    is_in_numbers = not any(stress.value.symbols for diagram in diagrams for _, stress in diagram.keys)
    unit = loaded.stress_unit
    reason = stress_reasons.DepictStresses(unit=unit.name if unit and is_in_numbers else None)
    return StressDiagram(reason, loaded.section.picture(centroid).with_scene(dimensions=()), tuple(diagrams))


def _answers(greatest: Mapping[str, Result], order: Order) -> dict[str, Name]:
    """The bending stress is the greater of the tension and the compression."""
    answers = {}
    if "tension" in greatest and "compression" in greatest:
        both = greatest["tension"], greatest["compression"]
        greater = index_of_greatest([stress.value for stress in both], order)
        if greater is not None:
            answers["bending"] = both[greater].name
    if "shear" in greatest:
        answers["shear"] = greatest["shear"].name
    return answers
