"""A beam's slope and deflection, by integrating M twice."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from ...algebra.calculus import antiderivative
from ...algebra.exact import ONE, ZERO, Exact, X
from ...algebra.units import LENGTH
from ...mechanics.deformation.bending import Bending, curve_of, put_in
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.internal_forces.macaulay import by_segment, moment_brackets, terms_of
from ...mechanics.working.conditions import Part, as_formula, condition, solved, substituted, sufficient
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...model.structure import Support
from ...skills import DEFLECTIONS
from ...trace.body import FreeBody
from ...trace.equations import Derivation, Equation, Line
from ...trace.formula import (
    POSITION,
    Alias,
    Formula,
    Macaulay,
    Name,
    Quantity,
    Ratio,
    added,
    minus,
    name_for,
    times,
)
from ...trace.roles import DEFLECTION, HORIZONTAL_MOVEMENT
from ...trace.steps import Balance, Check, Evaluate, Plot, Remark, Step, under
from . import reasons
from .layout import rigidities_of
from .problem import Beam
from .roles import FLEXURAL_RIGIDITY, SUPPORT_MOVEMENT


@dataclass(frozen=True, eq=False)
class _Curve:
    """One of slope and deflection over one segment. `parts` add up to EI times it."""

    name: Name
    parts: list[Part]
    rigidity: Exact

    def at(self, x: Exact, factor: Exact = ONE) -> list[Part]:
        return [(each.at(x) * factor, name) for each, name in self.parts]


class Deflection:
    def __init__(
        self,
        beam: Beam,
        critical_points: CriticalPoints,
        reactions: Mapping[str, Mapping[str, Exact]],
        structure: FreeBody,
        names: Names,
    ) -> None:
        self.beam, self.order, self.names, self.span = beam, beam.order, names, critical_points.span
        self.segments, self.reactions = critical_points.segments, reactions
        self.rigidities = rigidities_of(beam, self.span)
        self.slopes: list[_Curve] = []
        self.deflections: list[_Curve] = []
        is_whole = beam.method.name == "singularity" and len(set(self.rigidities)) == 1
        integrals = list(self._by_brackets() if is_whole else self._by_segments())
        moved = list(self._movements())
        self._moved = {name: each.result.value for name, each in moved if each.result}
        self._sides: dict[Equation, tuple[Exact, list[_Curve]]] = {}
        self._slide: Name | None = None
        every = [*self._at_supports(), *(() if is_whole else self._between_segments())]
        equations = sufficient(every)
        solving, values = solved(reasons.SolveConstants(), equations, self.order)
        self._values = {
            each: substituted(each.parts, values) / each.rigidity
            for each in (*self.slopes, *self.deflections)
        }
        found = [
            [
                curve_of(curve.name, self._values[curve], segment.interval, curve.rigidity)
                for curve, segment in zip(curves, self.segments, strict=True)
            ]
            for curves in (self.slopes, self.deflections)
        ]
        self._results = dict(zip((*self.slopes, *self.deflections), (*found[0], *found[1]), strict=True))
        self.bending = Bending(found[0], found[1], self.rigidities, beam)
        letters = {"slope": self.slopes[0].name, "deflection": self.deflections[0].name}
        facts = {"is_joined": len(self.segments) > 1 and not is_whole, "has_hinges": bool(beam.hinges)}
        first = [Remark(reasons.SignsOfBending(**letters)), *integrals]
        first += [Evaluate(reasons.SupportMovements(), tuple(each for _, each in moved))] * bool(moved)
        first += [Remark(reasons.BeamSlides(slide=self._slide))] * bool(self._slide)
        first += [Balance(reasons.BalanceBending(**facts), tuple(equations)), solving]
        second: list[Step] = [
            Evaluate(
                reasons.ElasticCurve(is_first=not n),
                tuple(Derivation((), each) for each in pair),
                is_answer=True,
            )
            for n, pair in enumerate(zip(*found, strict=True))
        ]
        second += [
            *self._check([each for each in every if each not in equations]),
            *self._turns(),
            *self.bending.steps(),
        ]
        diagram = self.bending.diagram([each.at for each in critical_points.moment.crossings or ()])
        drawn = {
            "names": [diagram.name],
            "side": "",
            "is_typical": critical_points.shape_depends_on_symbols(),
            "has_inflections": bool(diagram.inflections),
        }
        second.append(
            Plot(
                reasons.PlotDeflected(**drawn), structure.with_scene(dimensions=(), distances=()), (diagram,)
            )
        )
        self.pages = [under(DEFLECTIONS, page) for page in (first, second)]

    def _add(self, slope: list[Part], deflection: list[Part], rigidity: Exact) -> None:
        self.slopes.append(_Curve(self.names.rotation(), slope, rigidity))
        self.deflections.append(_Curve(self.names.of(DEFLECTION), deflection, rigidity))

    def _line(self, curve: _Curve, formula: Formula) -> Derivation:
        is_named = not curve.rigidity.symbols and len(set(self.rigidities)) == 1
        stiffness = (
            Alias(name_for(FLEXURAL_RIGIDITY), curve.rigidity) if is_named else Quantity(curve.rigidity)
        )
        return Derivation(
            (Line((times(stiffness, curve.name), formula), "integrate"),), drops_unit_factors=True
        )

    def _by_segments(self) -> Iterator[Step]:
        for segment, rigidity in zip(self.segments, self.rigidities, strict=True):
            first, second = self.names.constant(), self.names.constant()
            once = antiderivative(segment.moment.value)
            self._add(
                [(once, None), (ONE, first)],
                [(antiderivative(once), None), (X, first), (ONE, second)],
                rigidity,
            )
            lines = (
                self._line(each, as_formula(each.parts, self.order))
                for each in (self.slopes[-1], self.deflections[-1])
            )
            yield Evaluate(reasons.IntegrateTwice(result=segment.moment), tuple(lines))

    def _by_brackets(self) -> Iterator[Step]:
        span, once = self.span, [each.integral() for each in moment_brackets(self.span)]
        twice = [each.integral() for each in once]
        first, second = self.names.constant(), self.names.constant()
        turns = {hinge: self.names.constant() for hinge in span.hinges}
        for index, (slope, deflection) in enumerate(
            zip(by_segment(span, once), by_segment(span, twice), strict=True)
        ):
            passed = [(hinge, name) for hinge, name in turns.items() if span.rank[hinge] <= index]
            self._add(
                [(slope, None), (ONE, first), *((ONE, name) for _, name in passed)],
                [
                    (deflection, None),
                    (X, first),
                    (ONE, second),
                    *((X - hinge, name) for hinge, name in passed),
                ],
                self.rigidities[0],
            )
        lines = []
        for power, curves, brackets, rest in (
            (0, self.slopes, once, [first]),
            (1, self.deflections, twice, [times(first, POSITION), second]),
        ):
            kinks = (times(name, Macaulay(hinge, power)) for hinge, name in turns.items())
            lines.append(
                self._line(
                    curves[-1],
                    added([*terms_of(brackets, self.order), *((1, each) for each in (*rest, *kinks))]),
                )
            )
        yield Evaluate(reasons.IntegrateBrackets(has_hinges=bool(turns)), tuple(lines))

    def _movements(self) -> Iterator[tuple[str, Derivation]]:
        for support in self.beam.supports:
            terms: list[tuple[int, Formula]] = [(-1, Quantity(support.settlement, LENGTH))] * bool(
                support.settlement
            )
            if support.stiffness:
                terms.append(
                    (-1, Ratio(Quantity(self.reactions[support.name]["y"]), Quantity(support.stiffness)))
                )
            if terms and _holds_up(support):
                yield support.name, defined(self.names.of(SUPPORT_MOVEMENT, support.name), added(terms))

    def _beside(self, curves: list[_Curve], x: Exact) -> list[tuple[int, _Curve]]:
        index = self.span.rank[x]
        found = [(side, curves[n]) for side, n in ((-1, index - 1), (1, index)) if 0 <= n < len(curves)]
        return found if len(found) > 1 else [(0, found[0][1])]

    def _at_supports(self) -> Iterator[Equation]:
        supports = self.beam.supports
        slides = all(each.line and each.line.y for each in supports)
        slide = self.names.of(HORIZONTAL_MOVEMENT)
        for support in supports:
            x, line = support.at.x, support.line
            targets = [(self.slopes, ZERO)] * (support.kind in ("fixed", "slider"))
            targets += [(self.deflections, self._moved.get(support.name, ZERO))] * _holds_up(support)
            for curves, target in targets:
                for side, curve in self._beside(curves, x):
                    # With nothing to hold it along its length, the beam slides on a sloping support.
                    sliding: list[Part] = [(-line.x / line.y, slide)] if slides and line and line.x else []
                    self._slide = slide if sliding else self._slide
                    stated = as_formula([(target, None), *sliding], self.order)
                    right = [(each * curve.rigidity, name) for each, name in ((target, None), *sliding)]
                    equation = condition(curve.at(x), right, self.order, (curve.name.at(x, side), stated))
                    if not sliding:
                        self._sides[equation] = x, [curve]
                    yield equation

    def _between_segments(self) -> Iterator[Equation]:
        held = {
            each.at.x for each in self.beam.supports if _holds_up(each) and not (each.line and each.line.x)
        }
        for x in self.span.stations[1:-1]:
            for curves in [self.slopes] * (x not in self.span.hinges) + [self.deflections] * (x not in held):
                (_, left), (_, right) = self._beside(curves, x)
                states = left.name.at(x, -1), right.name.at(x, 1)
                equation = condition(
                    left.at(x), right.at(x, left.rigidity / right.rigidity), self.order, states
                )
                self._sides[equation] = x, [left, right]
                yield equation

    def _check(self, unused: list[Equation]) -> list[Step]:
        """Against the conditions that were not needed, or else against the last that was."""
        working = []
        for equation in [each for each in unused if each in self._sides] or list(self._sides)[-1:]:
            x, curves = self._sides[equation]
            sides = (-1, 1) if len(curves) > 1 else (0,)
            found = [
                put_in(self._results[each], x, self.order, side)
                for each, side in zip(curves, sides, strict=True)
            ]
            values = [Alias(each.result.name, each.result.value) for each in found if each.result]
            agreed = Line((*values, *equation.states[len(values) :]), "check")
            working += (
                [*found, Derivation((agreed,))]
                if len(values) > 1
                else [replace(found[0], lines=(*found[0].lines, agreed))]
            )
        return [Check(reasons.CheckBending(), derivations=tuple(working))] * bool(working)

    def _turns(self) -> Iterator[Step]:
        for hinge in self.span.hinges:
            (_, left), (_, right) = self._beside(self.slopes, hinge)
            values = [Quantity(self._values[each].at(hinge)) for each in (right, left)]
            named = (
                Alias(each.name.at(hinge, side), v.value)
                for each, side, v in zip((right, left), (1, -1), values, strict=True)
            )
            turn = self.names.rotation(self.span.landmarks[hinge].name)
            yield Evaluate(reasons.TurnAtHinge(at=hinge), (defined(turn, minus(*named), minus(*values)),))


def _holds_up(support: Support) -> bool:
    return bool(support.line.y) if support.line else support.kind != "slider"
