"""EIθ and EIv, by integrating M twice: segment by segment, or all at once in Macaulay's brackets."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...algebra.calculus import antiderivative
from ...algebra.exact import ONE, Exact, X
from ...mechanics.equilibrium.span import Span
from ...mechanics.internal_forces.macaulay import by_segment, moment_brackets, terms_of
from ...mechanics.working.conditions import Part, as_formula
from ...trace.equations import Derivation, Line
from ...trace.formula import POSITION, Alias, Formula, Macaulay, Name, added
from ...trace.roles import DEFLECTION
from ...trace.steps import Evaluate, SegmentForces, Step
from . import reasons
from .layout import rigidities_of
from .model import BeamModel


@dataclass(frozen=True, eq=False)
class Curve:
    """The slope or the deflection over one segment, with its constants still unknown.

    `parts` add up to EI times it.
    """

    name: Name
    parts: list[Part]
    rigidity: Exact
    segment: SegmentForces

    @property
    def constants(self) -> list[Name]:
        return [constant for _, constant in self.parts if constant]

    def at(self, x: Exact, factor: Exact = ONE) -> list[Part]:
        return [(function.at(x) * factor, constant) for function, constant in self.parts]


@dataclass(frozen=True, eq=False)
class Integration:
    """`steps` give each segment a slope and a deflection.

    Brackets keep those continuous. Otherwise it `needs_continuity` to be imposed where segments meet.
    """

    steps: list[Step]
    slopes: list[Curve]
    deflections: list[Curve]
    needs_continuity: bool


def integrate_twice(model: BeamModel, loaded_span: Span, segments: Sequence[SegmentForces]) -> Integration:
    if model.beam.method.name == "singularity" and _is_prismatic(model):
        return _by_brackets(model, loaded_span, segments)
    return _by_segments(model, segments)


def _is_prismatic(model: BeamModel) -> bool:
    return len({part.value for part in model.beam.rigidities}) == 1


def _by_segments(model: BeamModel, segments: Sequence[SegmentForces]) -> Integration:
    names = model.names
    steps: list[Step] = []
    slopes, deflections = [], []
    for segment, rigidity in zip(segments, rigidities_of(model.beam, model.span), strict=True):
        C1, C2 = names.constant(), names.constant()
        once = antiderivative(segment.moment.value)
        twice = antiderivative(once)
        slope = Curve(names.rotation(), [(once, None), (ONE, C1)], rigidity, segment)
        deflection = Curve(names.of(DEFLECTION), [(twice, None), (X, C1), (ONE, C2)], rigidity, segment)
        working = tuple(
            _integrated(model, curve, as_formula(curve.parts, model.order)).using(segment.moment.name)
            for curve in (slope, deflection)
        )
        steps.append(Evaluate(reasons.IntegrateTwice(result=segment.moment), working))
        slopes.append(slope)
        deflections.append(deflection)
    return Integration(steps, slopes, deflections, needs_continuity=len(segments) > 1)


def _by_brackets(model: BeamModel, span: Span, segments: Sequence[SegmentForces]) -> Integration:
    names, rigidity = model.names, model.beam.rigidities[0].value
    once = [bracket.integral() for bracket in moment_brackets(span)]
    twice = [bracket.integral() for bracket in once]
    C1, C2 = names.constant(), names.constant()
    # The slope may jump at a hinge, by a constant of its own.
    jumps = {hinge: names.constant() for hinge in span.hinges}

    slopes, deflections = [], []
    integrals = zip(segments, by_segment(span, once), by_segment(span, twice), strict=True)
    for index, (segment, first_integral, second_integral) in enumerate(integrals):
        slope: list[Part] = [(first_integral, None), (ONE, C1)]
        deflection: list[Part] = [(second_integral, None), (X, C1), (ONE, C2)]
        for hinge, jump in jumps.items():
            if span.rank[hinge] <= index:
                slope.append((ONE, jump))
                deflection.append((X - hinge, jump))
        slopes.append(Curve(names.rotation(), slope, rigidity, segment))
        deflections.append(Curve(names.of(DEFLECTION), deflection, rigidity, segment))

    slope_terms = [*terms_of(once, model.order), (1, C1)]
    deflection_terms = [*terms_of(twice, model.order), (1, C1 * POSITION), (1, C2)]
    for hinge, jump in jumps.items():
        slope_terms.append((1, jump * Macaulay(hinge, 0)))
        deflection_terms.append((1, jump * Macaulay(hinge, 1)))
    moments = [segment.moment.name for segment in segments]
    working = (
        _integrated(model, slopes[-1], added(slope_terms)).using(*moments),
        _integrated(model, deflections[-1], added(deflection_terms)).using(*moments),
    )
    step = Evaluate(reasons.IntegrateBrackets(has_hinges=bool(jumps)), working)
    return Integration([step], slopes, deflections, needs_continuity=False)


def _integrated(model: BeamModel, curve: Curve, integral: Formula) -> Derivation:
    """EIθ or EIv. A stiffness that is one number all along is written as its letters."""
    EI: Formula = model.stiffness.bare(curve.rigidity)
    if _is_prismatic(model) and not curve.rigidity.symbols:
        EI = Alias(model.stiffness.name, curve.rigidity)
    return Derivation((Line((EI * curve.name, integral), "integrate"),), drops_unit_factors=True)
