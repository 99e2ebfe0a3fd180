"""A continuous beam's reactions, from the bending moments at its supports."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algebra.units import FORCE, LENGTH
from ...algebra.vectors import UP, Point
from ...mechanics.deformation.fixed_end_moments import Bay, Terms
from ...mechanics.equilibrium.resultants import spread
from ...mechanics.equilibrium.span import offsets
from ...mechanics.equilibrium.sums import component, force_terms, moment_terms, signed
from ...mechanics.working.defining import defined
from ...mechanics.working.symbols import sign_and_size
from ...model.structure import Support
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Derivation, Result
from ...trace.formula import Alias, Formula, Product, Quantity, added, value_of
from ...trace.roles import COUNTER_CLOCKWISE, END_SHEAR
from ...trace.steps import Evaluate, Isolate, Step
from . import indeterminate_reasons
from .continuous import ContinuousBeam, negated
from .model import BeamModel
from .restraints import name_of
from .roles import SUPPORT_MOMENT
from .span_loads import loads_on, positions_of, transverse_loads


def reactions_from_moments(
    continuous: ContinuousBeam, moments: Mapping[str, Result]
) -> tuple[list[Step], list[Result]]:
    """The working, and the vertical reactions and walls' couples that it finds.

    `moments` go by the label of a span's end, such as AB.
    """
    carried: dict[str, Terms] = {support.name: [] for support in continuous.supports}
    for overhang in continuous.overhangs:
        carried[overhang.support.name] += negated(overhang.upward_forces)
    steps: list[Step] = []
    for bay in continuous.bays:
        end_moments = [_on_end(moments[bay.label(end)], end) for end in (0, 1)]
        bay_steps, end_shears = _end_shears(continuous.model, bay, end_moments)
        steps += bay_steps
        for support_name, shear in zip((bay.first, bay.last), end_shears, strict=True):
            carried[support_name].append((1, shear.quantity))
    working: list[Derivation] = []
    for support in continuous.supports:
        working += _reactions_at(continuous, support, carried[support.name], moments)
    has_wall = any(support.kind == "fixed" for support in continuous.supports)
    steps.append(
        Evaluate(indeterminate_reasons.ReactionsFromBays(has_wall=has_wall), tuple(working), is_answer=True)
    )
    return steps, [derivation.outcome for derivation in working]


class _EndMoment(NamedTuple):
    """The counter-clockwise moment on a span's end is `sign` times this result."""

    sign: int
    result: Result


def _on_end(moment: Result, end: int) -> _EndMoment:
    """A sagging moment turns a span's left end clockwise."""
    is_reversed = moment.name.role is SUPPORT_MOMENT and not end
    return _EndMoment(-1 if is_reversed else 1, moment)


def _end_shears(model: BeamModel, bay: Bay, moments: Sequence[_EndMoment]) -> tuple[list[Step], list[Result]]:
    """Moments about the right end give the left one, and the forces then give the other."""
    order, ends = model.order, (Point(bay.start), Point(bay.span.length))
    left, right = (bay.name(model.names, END_SHEAR, end) for end in (0, 1))
    loads = loads_on(bay.span, model)
    couples = []
    for (sign, moment), at in zip(moments, ends, strict=True):
        if moment.value:
            turn, size = sign_and_size(moment.name, moment.value, order)
            couples.append(Couple(size, sign * turn, at, "joint"))
    turning = added(signed(moment_terms([*loads.actions, *couples], ends[1], order)))
    on_left = defined(left, turning / Quantity(bay.length, LENGTH), sense=UP)
    on_left = on_left.using(*positions_of(loads.actions), *(moment.name for _, moment in moments))
    downward = signed(force_terms(loads.actions, "y", order), -1)
    on_right = defined(right, added([*downward, (-1, on_left.outcome.quantity)]), sense=UP)
    shears = [Force(name, UP, at, "joint") for name, at in zip((left, right), ends, strict=True)]
    body = _free_body(bay, [*shears, *map(_as_drawn, loads.actions), *couples])
    finding = Evaluate(indeterminate_reasons.EndShears(bay=bay), (on_left, on_right))
    drawing = Isolate(
        indeterminate_reasons.IsolateSpan(bay=bay, is_first=bay.first == model.beam.supports[0].name), body
    )
    return [*loads.steps, drawing, finding], list(finding.found.values())


def _as_drawn(action: Action) -> Action:
    if isinstance(action.size, Product):
        return replace(action, size=Quantity(value_of(action.size, {}), FORCE))
    return action


def _free_body(bay: Bay, actions: Sequence[Action]) -> FreeBody:
    span = bay.span
    pictures = [spread(load, load.start, load.end, span.order) for load in transverse_loads(span)]
    body = span.body(0, len(span.stations) - 1, span.in_order(actions), pictures)
    return body.with_scene(distances=offsets(actions, span.order, span.length))


def _reactions_at(
    continuous: ContinuousBeam, support: Support, carried: Terms, moments: Mapping[str, Result]
) -> Iterator[Derivation]:
    model = continuous.model
    for reaction in model.restraints.by_support[support.name]:
        if isinstance(reaction, Couple):
            yield defined(
                name_of(reaction), _wall_couple(continuous, support, moments), sense=COUNTER_CLOCKWISE
            )
        elif vertical := component(reaction.direction, "y", model.order):
            sign, share = vertical
            if share:
                size: Formula = added(carried) / added([(sign, share)])
            else:
                size = added(carried if sign > 0 else negated(carried))
            yield defined(name_of(reaction), size, sense=reaction.direction)


def _wall_couple(continuous: ContinuousBeam, wall: Support, moments: Mapping[str, Result]) -> Formula:
    """A load at the right-hand wall lies beyond the last span, so that wall takes it too."""
    is_on_right = wall is continuous.right_overhang.support
    end = 1 if is_on_right else 0
    sign, moment = _on_end(moments[continuous.bays[-end].label(end)], end)
    beyond = negated(continuous.right_overhang.moments) if is_on_right else []
    return added([(sign, Alias(moment.name, moment.value)), *beyond])
