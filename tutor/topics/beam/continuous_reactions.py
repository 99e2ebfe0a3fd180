"""A continuous beam's reactions, from the bending moments at its supports."""

from collections.abc import Iterator, Mapping

from ...mechanics.deformation.fixed_end_moments import Bay, Terms
from ...mechanics.equilibrium.sums import component
from ...mechanics.working.defining import defined
from ...model.structure import Support
from ...trace.body import Couple
from ...trace.equations import Derivation, Result
from ...trace.formula import Formula, added, name_for
from ...trace.roles import COUNTER_CLOCKWISE, END_MOMENT
from ...trace.steps import Evaluate, Solve, Step
from . import reasons
from .continuous import ContinuousBeam, negated
from .links import resting_on
from .model import BeamModel
from .restraints import name_of


def reactions_from_moments(
    continuous: ContinuousBeam, moments: Mapping[str, Result]
) -> tuple[list[Step], list[Result]]:
    """The working, and the vertical reactions and walls' couples that it finds."""
    carried: dict[str, Terms] = {support.name: [] for support in continuous.supports}
    for overhang in continuous.overhangs:
        carried[overhang.support.name] += negated(overhang.upward_forces)
    steps: list[Step] = []
    for bay in continuous.bays:
        bay_steps, end_shears = _end_shears(continuous.model, bay, moments[bay.first], moments[bay.last])
        steps += bay_steps
        for support_name, shear in zip((bay.first, bay.last), end_shears, strict=True):
            carried[support_name].append((1, shear.quantity))

    working: list[Derivation] = []
    for support in continuous.supports:
        working += _reactions_at(continuous, support, carried[support.name], moments[support.name])
    steps.append(Evaluate(reasons.ReactionsFromBays(), tuple(working), is_answer=True))
    return steps, [derivation.outcome for derivation in working]


def _end_shears(model: BeamModel, bay: Bay, left: Result, right: Result) -> tuple[list[Step], list[Result]]:
    # A sagging moment turns a bay's left end clockwise.
    end_moments = [
        Result(name_for(END_MOMENT, bay.first, bay.last), -left.value),
        Result(name_for(END_MOMENT, bay.last, bay.first), right.value),
    ]
    steps, shears = bay.end_forces(end_moments, model.resultants, model.names)
    sources = (left.name, right.name)
    return [resting_on(step, sources) if isinstance(step, Solve) else step for step in steps], shears


def _reactions_at(
    continuous: ContinuousBeam, support: Support, carried: Terms, moment: Result
) -> Iterator[Derivation]:
    model = continuous.model
    for reaction in model.restraints.by_support[support.name]:
        if isinstance(reaction, Couple):
            yield defined(
                name_of(reaction), _wall_couple(continuous, support, moment), sense=COUNTER_CLOCKWISE
            )
        elif vertical := component(reaction.direction, "y", model.order):
            sign, share = vertical
            if share:
                size: Formula = added(carried) / added([(sign, share)])
            else:
                size = added(carried if sign > 0 else negated(carried))
            yield defined(name_of(reaction), size, sense=reaction.direction)


def _wall_couple(continuous: ContinuousBeam, wall: Support, moment: Result) -> Formula:
    """A load at the right-hand wall lies beyond the support moment, so that wall takes it too."""
    if wall is continuous.right_overhang.support:
        return added([(1, moment.quantity), *negated(continuous.right_overhang.moments)])
    return -moment.quantity
