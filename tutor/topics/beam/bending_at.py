"""The slope and the deflection at a place: integrate, find the constants, and put the place in."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...algebra.exact import ZERO, Exact
from ...algebra.units import LENGTH
from ...algebra.vectors import UP
from ...mechanics.deformation.bending import Bending, put_in
from ...mechanics.replying.cuts import value_reply, with_station
from ...mechanics.replying.greatest import undecided
from ...mechanics.replying.reasons import WantedGreatest
from ...mechanics.working.arithmetic import Signed
from ...model.questions import GreatestOf, ValueAt
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Alias, Name, Quantity, added, value_of
from ...trace.roles import COUNTER_CLOCKWISE, DEFLECTION, SLOPE, Role
from ...trace.steps import Check, Evaluate, Step
from ...trace.trace import Answer, Reply
from . import reply_reasons
from .boundary_conditions import Condition, curves_beside
from .deflection import ElasticCurves
from .integration import Curve, rigidity_in
from .model import BeamModel
from .questions import about_bending
from .restraints import restrains_deflection, restrains_rotation
from .roles import RADIANS


def greatest_deflection_replies(
    model: BeamModel, bending: Bending, extremes: Mapping[str, Mapping[str, Answer]]
) -> Iterator[Reply]:
    for question in model.beam.questions:
        if isinstance(question, GreatestOf) and question.quantity == "deflection":
            if not bending.greatest:
                raise undecided(question)
            yield Reply(
                question, WantedGreatest(question=question), extremes["deflection"], (bending.greatest,)
            )


def bending_replies(model: BeamModel, curves: ElasticCurves) -> tuple[list[Step], list[Reply]]:
    """The steps go after those of the `curves`."""
    found: dict[tuple[str, Exact], dict[tuple[str, int], Result]] = {}
    steps: list[Step] = []
    replies = []
    for question in about_bending(model.beam.questions):
        key = question.quantity, question.x
        if key not in found:
            finding = _steps_at(model, curves, question)
            steps += finding.values()
            found[key] = {
                (question.quantity, side): step.derivations[0].outcome for side, step in finding.items()
            }
        shown = () if _is_held(model, question) else tuple(curves.integration.steps)
        replies.append(replace(value_reply(question, found[key]), steps=shown))
    return steps, replies


def _steps_at(model: BeamModel, curves: ElasticCurves, question: ValueAt) -> dict[int, Evaluate]:
    """By side: -1 and 1 where the slope jumps at a hinge, and otherwise 0."""
    x, is_slope = question.x, question.quantity == "slope"
    if _is_held(model, question):
        zero = Derivation((), Result(_name(model, question, 0), ZERO))
        return {0: Evaluate(reply_reasons.HeldBySupport(support=question.label, is_slope=is_slope), (zero,))}
    functions = curves.integration.slopes if is_slope else curves.integration.deflections
    beside = _curves_at(model, functions, x)
    jumps = len({curves.results[curve].value.at(x) for _, curve in beside}) > 1
    return {
        side: _value_step(model, curves, curve, question, side)
        for side, curve in (beside if jumps else [(0, beside[0][1])])
    }


def _curves_at(model: BeamModel, curves: Sequence[Curve], x: Exact) -> list[tuple[int, Curve]]:
    if x in model.span.rank:
        return curves_beside(model.span, curves, x)
    return [(0, curves[with_station(model.span, x, "").rank[x] - 1])]


def _is_held(model: BeamModel, question: ValueAt) -> bool:
    """Whether a support there keeps it at zero."""
    there = [support for support in model.beam.supports if support.at.x == question.x]
    if question.quantity == "slope":
        return any(map(restrains_rotation, there))
    return any(
        restrains_deflection(support)
        and not (support.settlement or support.stiffness or (support.line and support.line.x))
        for support in there
    )


def _name(model: BeamModel, question: ValueAt, side: int) -> Name:
    """θ_C, or θ(2 m) where the place has no name, where it jumps, or where θ_C is something else."""
    names = model.names
    plain = names.rotation() if question.quantity == "slope" else names.of(DEFLECTION)
    if question.label and not side:
        name = names.of(plain.role, question.label, letter=plain.letter)
        if not names.is_ambiguous(name):
            return name
    return plain.at(question.x, side)


def _value_step(
    model: BeamModel, curves: ElasticCurves, curve: Curve, question: ValueAt, side: int
) -> Evaluate:
    x, name = question.x, _name(model, question, side)
    function = curves.results[curve]
    value = function.value.at(x)
    if name.role is SLOPE:
        result = Result(name, value, COUNTER_CLOCKWISE, unit=RADIANS)
    else:
        unit = None if value.symbols else model.beam.notation.units.display_unit(LENGTH)
        result = Result(name, value, UP, unit=unit)
    if "deflection" in model.beam.extras:
        lines = tuple(
            replace(line, sides=(name, *line.sides[1:])) for line in put_in(function, x, model.order).lines
        )
        reading = Derivation(lines, result, uses=(function.name,))
        return Evaluate(reply_reasons.ReadCurve(at=x, side=side, result=function), (reading,))

    terms = _with_constants(model, curve, x, curves.constants)
    total, EI = Quantity(value * curve.rigidity), model.stiffness.bare(curve.rigidity)
    # The quotient is in the problem's unit of length, before it is turned into a smaller one.
    quotients = (
        (total / EI, Quantity(value, LENGTH))
        if name.role is not SLOPE and result.unit and value
        else (total / EI,)
    )
    sums = (added(terms), total) if _needs_adding(terms) else (total,)
    lines = (
        Line((rigidity_in(model, curve) * name, *sums), "substitute"),
        Line((name, *quotients), "substitute"),
    )
    sources = (curve.moment, *curve.constants, *model.stiffness.sources)
    reason = reply_reasons.PutPlaceIn(
        label=question.label,
        at=x,
        side=side,
        function=curve.name,
        interval=curve.interval if curves.integration.needs_continuity else None,
        has_brackets=curve.brackets is not None,
    )
    return Evaluate(reason, (Derivation(lines, result, uses=sources, drops_unit_factors=True),))


def _needs_adding(terms: Sequence[Signed]) -> bool:
    return len(terms) > 1 or not all(isinstance(term, Quantity) for _, term in terms)


def _with_constants(
    model: BeamModel, curve: Curve, x: Exact, constants: Mapping[Name, Exact]
) -> list[Signed]:
    """EI times the curve at x, term by term."""
    terms = curve.known_terms_at(x, model.order)
    for factor, constant in curve.at(x):
        if constant and factor and constants[constant]:
            sign, size = model.order.magnitude(constants[constant])
            value = Quantity(size, symbol=constant if sign > 0 else -constant)
            terms.append((sign, value if factor == 1 else value * Quantity(factor)))
    return terms


def check_at_supports(model: BeamModel, curves: ElasticCurves) -> Iterator[Step]:
    """Against the conditions that were not needed, or else against the last that was."""
    used = curves.equations
    by_place: dict[tuple[Exact, Role], Condition] = {}
    for condition in sorted(curves.conditions, key=lambda condition: condition.equation not in used):
        curve = condition.curves[0]
        is_at_support = len(condition.curves) == 1 and not condition.slide
        if is_at_support and _with_constants(model, curve, condition.at, curves.constants):
            by_place.setdefault((condition.at, curve.name.role), condition)
    checkable = list(by_place.values())
    unused = [condition for condition in checkable if condition.equation not in used]
    if working := [_checked(model, curves, condition) for condition in unused or checkable[-1:]]:
        yield Check(reply_reasons.CheckConstants(), derivations=tuple(working))


def _checked(model: BeamModel, curves: ElasticCurves, condition: Condition) -> Derivation:
    (curve,) = condition.curves
    equation = condition.equation
    _, prescribed = equation.states
    name = Alias(curve.name.at(condition.at), value_of(prescribed, {}))
    terms = added(_with_constants(model, curve, condition.at, curves.constants))
    total = Quantity(value_of(terms, {}))
    lines = [Line((rigidity_in(model, curve) * name, terms, total), "check")]
    if total.value:
        lines.append(Line((name, total / model.stiffness.bare(curve.rigidity), prescribed), "check"))
    return Derivation(tuple(lines), uses=(*curve.constants, *equation.uses), drops_unit_factors=True)
