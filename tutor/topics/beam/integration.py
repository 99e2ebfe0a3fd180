"""EIθ and EIv, by integrating M twice: segment by segment, or all at once in Macaulay's brackets."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ...algebra.calculus import antiderivative
from ...algebra.exact import ONE, Exact, X
from ...algebra.order import Order
from ...mechanics.equilibrium.span import Span
from ...mechanics.internal_forces.macaulay import (
    MacaulayTerm,
    bracket_rules,
    by_segment,
    moment_brackets,
    moment_in_brackets,
    terms_of,
)
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.conditions import Part, as_formula
from ...mechanics.working.roots import raised, scaled_term, substitution
from ...trace.equations import Derivation, Interval, Line
from ...trace.formula import (
    POSITION,
    Alias,
    Formula,
    Macaulay,
    Name,
    Quantity,
    Substituted,
    Sum,
    added,
    times,
)
from ...trace.roles import DEFLECTION
from ...trace.steps import Evaluate, SegmentForces, Step
from . import reasons, reply_reasons
from .layout import rigidities_of
from .model import BeamModel
from .route import is_prismatic, suits_one_expression


@dataclass(frozen=True, eq=False)
class Curve:
    """The slope or the deflection over one segment, with its constants still unknown.

    `parts` add up to EI times it, and come from integrating `moment`.
    If it was found from one expression, its first part is the sum of the `brackets` that have opened.
    """

    name: Name
    parts: list[Part]
    rigidity: Exact
    interval: Interval
    moment: Name
    brackets: Sequence[MacaulayTerm] | None = None

    @property
    def constants(self) -> list[Name]:
        return [constant for _, constant in self.parts if constant]

    def at(self, x: Exact, factor: Exact = ONE) -> list[Part]:
        return [(function.at(x) * factor, constant) for function, constant in self.parts]

    def known_terms_at(self, x: Exact, order: Order) -> list[Signed]:
        """Those with no constant, each with the place put in."""
        if self.brackets is not None:
            return [_bracket_at(bracket, x, order) for bracket in self.brackets if bracket.start != x]
        function, _ = self.parts[0]
        if not function or not (x or function.at(x)):
            return []
        formula = substitution(function, x, None, order)
        return list(formula.terms) if isinstance(formula, Sum) else [(1, formula)]


def _bracket_at(bracket: MacaulayTerm, x: Exact, order: Order) -> Signed:
    if bracket.factor.varies:
        return 1, Substituted(bracket.factor, x)
    sign, size = order.magnitude(bracket.factor)
    place = Quantity(x, symbol=POSITION)
    reach = place - Quantity(bracket.start) if bracket.start else place
    return sign, scaled_term(Quantity(size), raised(reach, bracket.power))


@dataclass(frozen=True, eq=False)
class InBrackets:
    """EIθ or EIv for the whole beam: the `known` terms, and each constant with what multiplies it."""

    known: Sequence[Signed]
    multipliers: Mapping[Name, Formula | None]

    def in_letters(self) -> Formula:
        unknown = ((1, times(constant, multiplier)) for constant, multiplier in self.multipliers.items())
        return added([*self.known, *unknown])

    def with_constants(self, constants: Mapping[Name, Exact], order: Order) -> Formula:
        terms = list(self.known)
        for constant, multiplier in self.multipliers.items():
            sign, size = order.magnitude(constants[constant])
            if size:
                value = Quantity(size, symbol=constant if sign > 0 else -constant)
                terms.append((sign, scaled_term(value, multiplier)))
        return added(terms)


@dataclass(frozen=True, eq=False)
class Integration:
    """`steps` give each segment a slope and a deflection.

    Brackets keep those continuous, and give one expression for each that holds over the `whole` beam.
    Otherwise it `needs_continuity` to be imposed where segments meet.
    """

    steps: list[Step]
    slopes: list[Curve]
    deflections: list[Curve]
    needs_continuity: bool
    whole: tuple[InBrackets, InBrackets] | None = None


def integrate_twice(model: BeamModel, span: Span, segments: Sequence[SegmentForces]) -> Integration:
    """There need be no `segments` if it `suits_one_expression`."""
    if not suits_one_expression(model):
        return integrate_segments(model, segments)
    intervals = [segment.interval for segment in segments] or [
        Interval(*ends) for ends in pairwise(span.stations)
    ]
    if segments and model.beam.method.name == "singularity":
        return _by_brackets(model, span, {segment.interval: segment.moment.name for segment in segments})
    M, brackets = model.names.internal("M"), moment_brackets(span)
    reason = reply_reasons.MomentInBrackets(
        has_spreads=any(load.end != span.length for load in span.line_loads), rules=bracket_rules(brackets)
    )
    writing = Evaluate(reason, (moment_in_brackets(span, M, brackets),))
    integration = _by_brackets(model, span, dict.fromkeys(intervals, M))
    return replace(integration, steps=[writing, *integration.steps])


def integrate_segments(model: BeamModel, segments: Sequence[SegmentForces]) -> Integration:
    names = model.names
    steps: list[Step] = []
    slopes, deflections = [], []
    for segment, rigidity in zip(segments, rigidities_of(model.beam, model.span), strict=True):
        C1, C2 = names.constant(), names.constant()
        once = antiderivative(segment.moment.value)
        twice = antiderivative(once)
        interval, M = segment.interval, segment.moment.name
        slope = Curve(names.rotation(), [(once, None), (ONE, C1)], rigidity, interval, M)
        deflection = Curve(names.of(DEFLECTION), [(twice, None), (X, C1), (ONE, C2)], rigidity, interval, M)
        working = tuple(
            integrated(model, curve, as_formula(curve.parts, model.order)).using(M)
            for curve in (slope, deflection)
        )
        curvature = _curvature(model, deflection, Quantity(segment.moment.value))
        steps.append(
            Evaluate(
                reasons.IntegrateTwice(
                    result=segment.moment, rigidity=None if is_prismatic(model.beam) else rigidity
                ),
                (curvature, *working),
            )
        )
        slopes.append(slope)
        deflections.append(deflection)
    return Integration(steps, slopes, deflections, needs_continuity=len(segments) > 1)


def _by_brackets(model: BeamModel, span: Span, moments: Mapping[Interval, Name]) -> Integration:
    """`moments` name M in each segment."""
    names, rigidity = model.names, model.beam.rigidities[0].value
    once = [bracket.integral() for bracket in moment_brackets(span)]
    twice = [bracket.integral() for bracket in once]
    C1, C2 = names.constant(), names.constant()
    # The slope may jump at a hinge, by a constant of its own.
    jumps = {hinge: names.constant() for hinge in span.hinges}

    slopes, deflections = [], []
    integrals = zip(moments.items(), by_segment(span, once), by_segment(span, twice), strict=True)
    for index, ((interval, M), first_integral, second_integral) in enumerate(integrals):
        slope: list[Part] = [(first_integral, None), (ONE, C1)]
        deflection: list[Part] = [(second_integral, None), (X, C1), (ONE, C2)]
        for hinge, jump in jumps.items():
            if span.rank[hinge] <= index:
                slope.append((ONE, jump))
                deflection.append((X - hinge, jump))
        opened = sum(span.rank[bracket.start] <= index for bracket in once)
        slopes.append(Curve(names.rotation(), slope, rigidity, interval, M, once[:opened]))
        deflections.append(Curve(names.of(DEFLECTION), deflection, rigidity, interval, M, twice[:opened]))

    turns = {jump: Macaulay(hinge, 0) for hinge, jump in jumps.items()}
    rises = {jump: Macaulay(hinge, 1) for hinge, jump in jumps.items()}
    whole_slope = InBrackets(terms_of(once, model.order), {C1: None, **turns})
    whole_deflection = InBrackets(terms_of(twice, model.order), {C1: POSITION, C2: None, **rises})
    working = (
        _curvature(model, deflections[-1]),
        integrated(model, slopes[-1], whole_slope.in_letters()).using(*moments.values()),
        integrated(model, deflections[-1], whole_deflection.in_letters()).using(*moments.values()),
    )
    step = Evaluate(reasons.IntegrateBrackets(has_hinges=bool(jumps)), working)
    return Integration(
        [step], slopes, deflections, needs_continuity=False, whole=(whole_slope, whole_deflection)
    )


def _curvature(model: BeamModel, deflection: Curve, *written_out: Formula) -> Derivation:
    """EIv″ = M, and then M `written_out` unless that has just been done."""
    second_derivative = Name(deflection.name.letter + "′′")
    forms = (rigidity_in(model, deflection) * second_derivative, model.names.internal("M"))
    moment = deflection.parts[0][0].derivative().derivative()
    line = Line((*(Alias(form, moment) for form in forms), *written_out), "define")
    return Derivation((line,), uses=(deflection.moment,), drops_unit_factors=True)


def integrated(model: BeamModel, curve: Curve, integral: Formula) -> Derivation:
    """EIθ or EIv."""
    line = Line((rigidity_in(model, curve) * curve.name, integral), "integrate")
    return Derivation((line,), drops_unit_factors=True)


def rigidity_in(model: BeamModel, curve: Curve) -> Formula:
    """A stiffness that is one number all along is written as its letters."""
    if is_prismatic(model.beam) and not curve.rigidity.symbols:
        return Alias(model.stiffness.name, curve.rigidity)
    return model.stiffness.bare(curve.rigidity)
