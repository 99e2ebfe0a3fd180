"""The greatest tension and compression from bending, by the flexure formula σ = Mc/I."""

from collections.abc import Sequence
from typing import NamedTuple

from ...algebra.exact import Exact
from ...mechanics.internal_forces.profile import index_of_greatest
from ...mechanics.working.defining import by_formula
from ...trace.equations import Derivation, Result
from ...trace.formula import added
from ...trace.steps import Evaluate, Remark, Step, Stresses
from . import stress_reasons
from .roles import FIBRE_STRESS, GREATEST_COMPRESSIVE_STRESS, GREATEST_TENSILE_STRESS, MOMENT_MAGNITUDE
from .stress_working import LoadedSection, StressWorking

_KINDS = (("tension", GREATEST_TENSILE_STRESS, 1), ("compression", GREATEST_COMPRESSIVE_STRESS, -1))


class _FibreStress(NamedTuple):
    stress: Result
    at: Exact
    fibre: str


def bending_stresses(loaded: LoadedSection) -> StressWorking:
    undecided = Remark(stress_reasons.StressUndecided(what="bending"))
    fibres, distances = loaded.section.fibres(0)
    governing = _governing_moments(loaded, is_symmetric=len(set(distances)) == 1)
    if not (governing and fibres):
        return StressWorking([undecided])

    c_top, c_bottom = (fibre.outcome for fibre in fibres)
    steps: list[Step] = [Evaluate(stress_reasons.Fibres(), tuple(fibres))]
    candidates: list[_FibreStress] = []
    diagrams = []
    for number, key in enumerate(governing, 1):
        index = str(number) if len(governing) > 1 else ""
        step = _flexure(loaded, key, index, c_top, c_bottom)
        top, bottom = step.found.values()
        at = loaded.forces.extremes[key].at
        steps.append(step)
        candidates += [_FibreStress(top, at, "top"), _FibreStress(bottom, at, "bottom")]
        axis = loaded.neutral_axis.value
        diagrams.append(_diagram(loaded, index, [(axis + c_top.value, top), (axis - c_bottom.value, bottom)]))

    greatest = {}
    compared = tuple(candidate.stress.name for candidate in candidates)
    for kind, role, sign in _KINDS:
        sizes = [candidate.stress.value * sign for candidate in candidates]
        best = index_of_greatest(sizes, loaded.beam.order)
        if best is None:
            steps.append(undecided)
            break
        greatest[kind] = Result(loaded.names.of(role), sizes[best], unit=loaded.stress_unit)
        reason = stress_reasons.GreatestStress(
            what=kind, at=candidates[best].at, fibre=candidates[best].fibre
        )
        steps.append(Evaluate(reason, (Derivation((), greatest[kind], uses=compared),), is_answer=True))
    return StressWorking(steps, greatest, tuple(diagrams))


def _governing_moments(loaded: LoadedSection, *, is_symmetric: bool) -> list[str]:
    """The keys of the extreme moments that may give the greatest stress. None, if symbols leave it open."""
    extremes, order = loaded.forces.extremes, loaded.beam.order
    if "M" not in extremes or order.sign(extremes["M"].value) is None:
        return []
    if is_symmetric or not extremes["M"].value:
        return ["M"]
    governing = []
    for key, sign in (("sagging", 1), ("hogging", -1)):
        if key in extremes:
            governing.append(key)
        elif any(order.sign(moment.value) in (sign, None) for moment in loaded.forces.moment.candidates):
            return []
    return governing


def _flexure(loaded: LoadedSection, key: str, index: str, c_top: Result, c_bottom: Result) -> Evaluate:
    """The stresses at the top and the bottom, under one extreme moment."""
    moment = loaded.forces.extremes[key]
    sagging, _ = loaded.beam.order.magnitude(moment.value)
    M, conversion = loaded.magnitude(MOMENT_MAGNITUDE, moment.value)
    I_x = loaded.second_moment.quantity
    working = []
    for fibre, c, sign in (("top", c_top.quantity, -sagging), ("bot", c_bottom.quantity, sagging)):
        name = loaded.names.of(FIBRE_STRESS, index=fibre + index)
        stress = by_formula(name, added([(sign, M * c / I_x)]), unit=loaded.stress_unit)
        working.append(stress.using(loaded.source_of(key)))
    reason = stress_reasons.BendingStress(at=moment.at, sign=sagging, is_only=not index)
    return Evaluate(reason, (*conversion, *working))


def _diagram(loaded: LoadedSection, index: str, stresses: Sequence[tuple[Exact, Result]]) -> Stresses:
    """A straight line through the stresses at these heights."""
    size = loaded.beam.order.size
    return Stresses(
        loaded.names.of(FIBRE_STRESS, index=index),
        samples=tuple((size(height), size(stress.value)) for height, stress in stresses),
        keys=tuple((height, stress.quantity) for height, stress in stresses),
    )
