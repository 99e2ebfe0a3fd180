"""A beam's slope and deflection, by double integration."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...mechanics.deformation.bending import Bending, curve_of, put_in
from ...mechanics.deformation.reasons import GreatestDeflection
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.working.conditions import solved, substituted, sufficient
from ...mechanics.working.defining import defined
from ...trace.dependencies import names_in_derivation
from ...trace.equations import FINEST, USUAL, Derivation, Equation, Line, Result
from ...trace.formula import Alias, Name
from ...trace.roles import SLOPE
from ...trace.steps import Balance, Check, Evaluate, Plot, Remark, Step, Working
from . import reasons
from .boundary_conditions import (
    Condition,
    boundary_conditions,
    curves_beside,
    spelt_out,
    stiffness_ratios,
    support_movements,
)
from .integration import Curve, InBrackets, Integration, integrated
from .model import BeamModel
from .reactions import Reactions
from .restraints import restrains_rotation
from .roles import RADIANS
from .route import MANY_SEGMENTS

# In terms.
_LONGEST_RESTATED = 4


@dataclass(frozen=True, eq=False)
class ElasticCurves:
    """`steps` go as far as the `constants`, and `results` are the curves with those put in.

    Of the `conditions`, only those with these `equations` were needed.
    """

    steps: list[Step]
    integration: Integration
    conditions: list[Condition]
    equations: list[Equation]
    constants: Mapping[Name, Exact]
    results: Mapping[Curve, Result]


@dataclass(frozen=True, eq=False)
class Deflection:
    """`steps` go on from those of the curves."""

    steps: list[Step]
    bending: Bending


def elastic_curves(
    model: BeamModel, integration: Integration, reactions: Reactions, stating: Sequence[Step] = ()
) -> ElasticCurves:
    """Steps `stating` the stiffness follow the signs, so that they keep no earlier signs in a question."""
    movements = support_movements(model, reactions.results)
    conditions = boundary_conditions(model, integration, movements)
    conditions = [spelt_out(model, condition) for condition in conditions]
    equations = sufficient([condition.equation for condition in conditions])
    solving, constants = solved(reasons.SolveConstants(), equations, model.order)

    solving = replace(solving, derivations=tuple(map(_without_restating, solving.derivations)))
    signs = reasons.SignsOfBending(
        slope=integration.slopes[0].name, deflection=integration.deflections[0].name
    )
    steps: list[Step] = [Remark(signs), *stating, *integration.steps]
    if movements:
        steps.append(Evaluate(reasons.SupportMovements(), tuple(movements.values())))
    if slide := next((condition.slide for condition in conditions if condition.slide), None):
        steps.append(Remark(reasons.BeamSlides(slide=slide)))
    balancing = reasons.BalanceBending(
        is_joined=integration.needs_continuity,
        has_hinges=bool(model.beam.hinges),
        holds_slope=any(map(restrains_rotation, model.beam.supports)),
        ratios=stiffness_ratios(condition for condition in conditions if condition.equation in equations),
    )
    steps += [Balance(balancing, tuple(equations)), solving]
    results = {
        curve: _with_constants(curve, constants) for curve in (*integration.slopes, *integration.deflections)
    }
    return ElasticCurves(steps, integration, conditions, equations, constants, results)


def _without_restating(solving: Derivation) -> Derivation:
    """A long condition is not written again just to put a zero into it."""
    if not solving.source or len(solving.source.terms) <= _LONGEST_RESTATED:
        return solving
    lines = (replace(line, depth=FINEST) if line.reason == "substitute" else line for line in solving.lines)
    return replace(solving, lines=tuple(lines))


def find_deflection(
    model: BeamModel,
    curves: ElasticCurves,
    critical_points: CriticalPoints,
    check: Sequence[Step],
    at_places: Sequence[Step],
) -> Deflection:
    """The `check` is for curves that are left in brackets. The steps `at_places` will read from them."""
    integration, results = curves.integration, curves.results
    bending = Bending(
        [results[slope] for slope in integration.slopes],
        [results[deflection] for deflection in integration.deflections],
        [slope.rigidity for slope in integration.slopes],
        model.beam,
    )
    readings = [*_turns_at_hinges(model, integration.slopes, results), *bending.steps()]
    if integration.whole and len(integration.slopes) >= MANY_SEGMENTS:
        stating = [
            _in_brackets(model, curves, integration.whole),
            *check,
            *_multiplied_out(model, curves, [*readings, *at_places]),
        ]
    else:
        stating = [
            *curve_steps(model, curves),
            *_check(curves.conditions, curves.equations, results, model.order),
        ]
    return Deflection([*stating, *readings, _deflected_shape(model, bending, critical_points)], bending)


def _in_brackets(model: BeamModel, curves: ElasticCurves, whole: Sequence[InBrackets]) -> Evaluate:
    last = curves.integration.slopes[-1], curves.integration.deflections[-1]
    working = (
        integrated(model, curve, expression.with_constants(curves.constants, model.order)).using(
            *expression.multipliers
        )
        for curve, expression in zip(last, whole, strict=True)
    )
    return Evaluate(reasons.CurveInBrackets(), tuple(working), is_answer=True)


def _multiplied_out(model: BeamModel, curves: ElasticCurves, readings: Sequence[Step]) -> Iterator[Step]:
    """Only a segment that one of the `readings` puts a place into is for the usual detail."""
    read = {
        name
        for step in readings
        if isinstance(step, Working) and not isinstance(step.reason, GreatestDeflection)
        for derivation in step.derivations
        for name in names_in_derivation(derivation)
    }
    for step in curve_steps(model, curves):
        reason = reasons.CurveMultipliedOut(interval=step.reason.facts["interval"])
        yield replace(
            step, reason=reason, is_answer=False, depth=FINEST if read.isdisjoint(step.found) else USUAL
        )


def _with_constants(curve: Curve, constants: Mapping[Name, Exact]) -> Result:
    value = substituted(curve.parts, constants) / curve.rigidity
    result = curve_of(curve.name, value, curve.interval, curve.rigidity)
    return replace(result, unit=RADIANS) if curve.name.role is SLOPE else result


def curve_steps(model: BeamModel, curves: ElasticCurves) -> Iterator[Evaluate]:
    integration = curves.integration

    def stated(curve: Curve) -> Derivation:
        sources = (curve.moment, *curve.constants, *model.stiffness.sources)
        return Derivation((), curves.results[curve], uses=sources)

    for index, (slope, deflection) in enumerate(
        zip(integration.slopes, integration.deflections, strict=True)
    ):
        yield Evaluate(
            reasons.ElasticCurve(
                is_first=index == 0, interval=slope.interval if len(integration.slopes) > 1 else None
            ),
            (stated(slope), stated(deflection)),
            is_answer=True,
        )


def _check(
    conditions: Sequence[Condition], used: Sequence[Equation], results: Mapping[Curve, Result], order: Order
) -> Iterator[Step]:
    """Against the conditions that were not needed, or else against the last that was."""
    checkable = [condition for condition in conditions if not condition.slide]
    unused = [condition for condition in checkable if condition.equation not in used]
    working: list[Derivation] = []
    for condition in unused or checkable[-1:]:
        working += _checked(condition, results, order)
    if working:
        yield Check(reasons.CheckBending(), derivations=tuple(working))


def _checked(condition: Condition, results: Mapping[Curve, Result], order: Order) -> list[Derivation]:
    if len(condition.curves) == 1:
        found = put_in(results[condition.curves[0]], condition.at, order)
        _, prescribed = condition.equation.states
        agreement = Line((_by_name(found.outcome), prescribed), "check")
        return [replace(found, lines=(*found.lines, agreement))]
    left_curve, right_curve = condition.curves
    left = put_in(results[left_curve], condition.at, order, side=-1)
    right = put_in(results[right_curve], condition.at, order, side=1)
    agreement = Line((_by_name(left.outcome), _by_name(right.outcome)), "check")
    return [left, right, Derivation((agreement,))]


def _by_name(result: Result) -> Alias:
    return Alias(result.name, result.value)


def _turns_at_hinges(
    model: BeamModel, slopes: Sequence[Curve], results: Mapping[Curve, Result]
) -> Iterator[Step]:
    for hinge in model.span.hinges:
        beside = curves_beside(model.span, slopes, hinge)
        left, right = (
            Result(slope.name.at(hinge, side), results[slope].value.at(hinge)) for side, slope in beside
        )
        name = model.names.rotation(model.span.landmarks[hinge].name)
        turn = defined(name, _by_name(right) - _by_name(left), right.bare - left.bare, unit=RADIANS)
        yield Evaluate(reasons.TurnAtHinge(at=hinge), (turn.using(*(slope.name for _, slope in beside)),))


def _deflected_shape(model: BeamModel, bending: Bending, critical_points: CriticalPoints) -> Plot:
    diagram = bending.diagram([crossing.at for crossing in critical_points.moment.crossings or ()])
    reason = reasons.PlotDeflected(
        names=[diagram.name],
        side="",
        is_typical=critical_points.shape_depends_on_symbols(),
        has_inflections=bool(diagram.inflections),
    )
    return Plot(reason, model.structure.with_scene(dimensions=(), distances=()), (diagram,))
